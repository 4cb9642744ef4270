"""Cross-sections with their dimensions, to scale where the sizes are given."""

from collections.abc import Sequence

from beamlib.homework._drawings._view import Givens, View, across, upright
from beamlib.show.canvas import (
    INK,
    LOAD,
    MUTED,
    STEEL,
    TIMBER,
    Arrow,
    Dimension,
    Dots,
    Fill,
    Line,
    Mark,
    Point,
    Text,
    arc,
    rect,
)

BESIDE, ALONE = (130.0, 170.0), (240.0, 210.0)
"""The room for a section, in pixels, next to a beam and in a figure of its own."""
_RADIUS = 62


class Sheet:
    """A section b wide and h deep, in pixels from the middle of its bottom face."""

    def __init__(self, v: Givens, room: Point, b: str = "b", h: str = "h") -> None:
        self.v = v
        self.scale = min(room[0] / v._si(b), room[1] / v._si(h))
        self.half, self.h = self.px(b) / 2, self.px(h)

    def px(self, formula: str) -> float:
        return self.scale * self.v._si(formula)

    def plate(self, width: float, bottom: float, top: float, colour: str = TIMBER, x: float = 0) -> Fill:
        return Fill(rect(x - width / 2, bottom, width, top - bottom), colour, INK)

    def web(self, y: float, x: float = 0) -> list[Mark]:
        """The thickness t of a web centred on `x`."""
        return across(x - self.px("t/2"), x + self.px("t/2"), y, self.v._label("t"))

    def flange(self, name: str = "t_f", top: float | None = None) -> list[Mark]:
        top = self.h if top is None else top
        return upright(top - self.px(name), top, self.half, self.v._label(name))

    def view(self, marks: Sequence[Mark], depth: tuple[str, float, float] | None = None) -> View:
        """`marks` with the width above them and, on the left, h or another `depth` (name, bottom, top)."""
        name, bottom, top = depth or ("h", 0, self.h)
        sizes: list[Mark] = [
            Dimension((-self.half, self.h), (self.half, self.h), self.v._label("b"), 26),
            Dimension((-self.half, bottom), (-self.half, top), "", 16),
            Text((-self.half - 18, (bottom + top) / 2), self.v._label(name), MUTED, "left"),
        ]
        return View([*marks, *sizes], (-self.half - 112, -22, self.half + 108, self.h + 50))


def mirrored(right: Sequence[Point]) -> list[Point]:
    """A symmetric outline from its right-hand half, given bottom to top."""
    return [*right, *((-x, y) for x, y in reversed(right))]


def i_outline(half: float, h: float, t: float, t_f: float, base: float = 0) -> list[Point]:
    right = [(half, 0), (half, t_f), (t / 2, t_f), (t / 2, h - t_f), (half, h - t_f), (half, h)]
    return mirrored([(x, base + y) for x, y in right])


def rectangle(v: Givens, level: str = "") -> View:
    s = Sheet(v, (110, 170))
    marks: list[Mark] = [s.plate(2 * s.half, 0, s.h)]
    if level:
        axis, y = s.h / 2, s.h / 2 + s.px(level)
        marks += [
            Line([(-s.half - 6, axis), (s.half + 22, axis)], MUTED, 1, "-."),
            Dots([(0, y)], INK, 5),
            Dimension((s.half, axis), (s.half, y), "", -16),
            Text((s.half + 20, (axis + y) / 2), v._label(level), MUTED, "right"),
        ]
    return s.view(marks)


def to_size(v: Givens, ratio: str) -> View:
    """A rectangle whose depth is a given multiple of its unknown width."""
    b, h = 50, 50 * v._si(ratio)
    sizes: list[Mark] = [
        Dimension((0, h), (b, h), "*b*", 18),
        Dimension((b, 0), (b, h), f"{v._si(ratio):g}*b*", -24),
    ]
    return View([Fill(rect(0, 0, b, h), TIMBER, INK), *sizes], (-30, -15, b + 70, h + 42))


def flanged(v: Givens) -> View:
    s = Sheet(v, BESIDE if v._has("L") else ALONE)
    outline = i_outline(s.half, s.h, s.px("t"), s.px("t_f"))
    return s.view([Fill(outline, STEEL, INK, 1.2), *s.web(0.4 * s.h), *s.flange()])


def rolled() -> View:
    """An I-section that has yet to be chosen."""
    marks: list[Mark] = [
        Fill(i_outline(34, 120, 6, 9), STEEL, INK),
        Dimension((-34, 0), (-34, 120), "*h*", 18),
    ]
    return View([*marks, *across(-3, 3, 60, "*t*_w")], (-80, -15, 70, 135))


def web_to_size(v: Givens) -> View:
    marks: list[Mark] = [Fill(i_outline(32, 160, 5, 7), STEEL, INK), Dimension((-32, 7), (-32, 153), "", 16)]
    depth = Text((-50, 80), v._label("h_1"), MUTED, "left")
    return View([*marks, depth, *across(-2.5, 2.5, 80, "*t*")], (-160, -15, 60, 175))


def tee(v: Givens) -> View:
    s = Sheet(v, ALONE)
    half, seam = s.px("t/2"), s.px("h - t_f")
    outline = mirrored([(half, 0), (half, seam), (s.half, seam), (s.half, s.h)])
    return s.view([Fill(outline, STEEL, INK), *s.web(0.35 * s.h), *s.flange()])


def cross(v: Givens) -> View:
    s = Sheet(v, ALONE)
    half, low, high = s.px("t/2"), s.px("(h - t_f)/2"), s.px("(h + t_f)/2")
    outline = mirrored([(half, 0), (half, low), (s.half, low), (s.half, high), (half, high), (half, s.h)])
    return s.view([Fill(outline, STEEL, INK), *s.web(0.12 * s.h), *s.flange(top=high)])


def box(v: Givens) -> View:
    s = Sheet(v, ALONE)
    t, t_f = s.px("t"), s.px("t_f")
    hole = rect(t - s.half, t_f, 2 * (s.half - t), s.h - 2 * t_f)
    walls = Fill(rect(-s.half, 0, 2 * s.half, s.h), STEEL, INK, 1.2, holes=[hole])
    return s.view([walls, *s.web(0.4 * s.h, s.half - t / 2), *s.flange()])


def thin_box(v: Givens) -> View:
    s = Sheet(v, ALONE)
    t = s.px("t")
    outside, inside = (rect(-s.half - e, -e, 2 * (s.half + e), s.h + 2 * e) for e in (t / 2, -t / 2))
    walls = Fill(outside, STEEL, INK, 1.2, holes=[inside])
    return s.view([walls, *s.web(0.3 * s.h, s.half), *_shear(v, 0, 0.7 * s.h, 0.4 * s.h)])


def channel(v: Givens) -> View:
    """The force stands at a set distance from the web, so that e cannot be scaled from the figure."""
    s = Sheet(v, ALONE)
    e, web = s.px("t/2"), -s.half
    lower = [(web - e, -e), (s.half, -e), (s.half, e), (web + e, e)]
    outline = [*lower, *((x, s.h - y) for x, y in reversed(lower))]
    marks: list[Mark] = [
        Fill(outline, STEEL, INK, 1.2),
        Dimension((web, s.h), (s.half, s.h), v._label("b"), 22),
        Dimension((s.half, 0), (s.half, s.h), "", -18),
        Text((s.half + 22, 0.6 * s.h), v._label("h"), MUTED, "right"),
        *across(web - e, web + e, 0.15 * s.h, ""),
        Text((web - e - 16, 0.15 * s.h), v._label("t"), MUTED, "left"),
        *_shear(v, web - 75, 0.8 * s.h, 0.5 * s.h),
        Dimension((web - 75, 0.42 * s.h), (web, 0.42 * s.h), "*e*"),
    ]
    return View(marks, (web - 135, -26, s.half + 130, s.h + 46))


def _shear(v: Givens, x: float, tail: float, tip: float) -> list[Mark]:
    return [Arrow([(x, tail), (x, tip)], LOAD, 2.4, 11), Text((x, tail), v._label("V"), LOAD, "above")]


def _ring(centre: Point, outer: float, inner: float, colour: str = STEEL) -> Fill:
    return Fill(arc(centre, outer), colour, INK, holes=[arc(centre, inner)] if inner else [])


def _diameter(radius: float, label: str, x: float = 0) -> Dimension:
    return Dimension((x - radius, 0), (x + radius, 0), label, radius + 18)


def circle(v: Givens, *, hollow: bool = False, colour: str = STEEL) -> View:
    wall = 2 * _RADIUS * v._si("t/d" if v._has("t") else "1/n") if hollow else _RADIUS
    marks: list[Mark] = [_ring((0, 0), _RADIUS, _RADIUS - wall, colour), _diameter(_RADIUS, v._label("d"))]
    if hollow:
        marks += across(_RADIUS - wall, _RADIUS, -8, v._label("t") if v._has("t") else f"*t* = *d*/{v.n}")
    return View(marks, (-_RADIUS - 20, -_RADIUS - 15, _RADIUS + (110 if hollow else 20), _RADIUS + 42))


def thin_ring(v: Givens) -> View:
    marks: list[Mark] = [_ring((0, 0), _RADIUS + 2, _RADIUS - 2), _diameter(_RADIUS, v._label("d"))]
    marks += across(_RADIUS - 2, _RADIUS + 2, -8, v._label("t"))
    return View(marks, (-_RADIUS - 20, -_RADIUS - 15, _RADIUS + 120, _RADIUS + 42))


def slit_ring(v: Givens) -> View:
    r = 95
    wall = [*map(tuple, arc((0, 0), r + 3, -177, 177)), *map(tuple, arc((0, 0), r - 3, 177, -177))]
    marks: list[Mark] = [
        Fill(wall, STEEL, INK),
        Text((-r - 6, 0), "slit", MUTED, "left"),
        Arrow([(0, 0), (0.6 * r, -0.8 * r)], MUTED, 1, 7),
        Text((0.3 * r - 4, -0.4 * r), v._label("r"), MUTED, "left"),
        *across(r - 3, r + 3, 0, v._label("t")),
        *_shear(v, 0, 48, 3),
        Dots([(0, 0)], INK, 2.5),
    ]
    return View(marks, (-r - 120, -r - 15, r + 120, r + 15))


def shaft_pair(v: Givens) -> View:
    """Both drawn the same size, since their diameters are the answers."""
    r, bore = 42, 42 * v._si("k")
    marks: list[Mark] = [
        _ring((0, 0), r, 0),
        _diameter(r, "*d*_solid"),
        _ring((120, 0), r, bore),
        _diameter(r, "*d*_hollow", 120),
        Dimension((120 - bore, 0), (120 + bore, 0), f"{v.k} *d*_hollow", -r - 24),
    ]
    return View(marks, (-r - 15, -r - 50, 120 + r + 30, r + 45))
