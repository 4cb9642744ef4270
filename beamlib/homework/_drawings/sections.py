"""Cross-sections with their dimensions: to scale where the sizes are given, and typical where not."""

from collections.abc import Sequence

from beamlib.homework._drawings._view import Givens, View
from beamlib.sections import Box, Channel, Circle, IShape, Polygon, Rectangle, Section, Tee, Tube
from beamlib.show.canvas import (
    INK,
    LOAD,
    MUTED,
    STEEL,
    TIMBER,
    Arrow,
    At,
    Dimension,
    Dots,
    Fill,
    Line,
    Mark,
    Point,
    Text,
    arc,
)
from beamlib.show.figures import SHORT, SectionDrawing, height_dimension, overall, symbols, thickness, walls
from beamlib.units import Quantity, u

BESIDE, ALONE = (130.0, 170.0), (240.0, 210.0)
"""The room for a section, in pixels, next to a beam and in a figure of its own."""
_ROUND = (124.0, 124.0)


def sizes(v: Givens, *formulas: str) -> list[Quantity]:
    """Lengths from formulas in the givens. A bare number is in metres, and serves for a proportion."""
    return [v._si(formula) * u.m for formula in formulas]


def drawn(v: Givens, section: Section, room: Point, **names: str) -> SectionDrawing:
    """A section in pixels, with each dimension named after a given. The web's thickness is called t."""
    names = {"b": "b", "h": "h", "d": "d", "t_w": "t", "t_f": "t_f"} | names
    return SectionDrawing(section, room=room, labels={key: v._label(name) for key, name in names.items()})


def view(drawing: SectionDrawing, marks: Sequence[Mark], left: float = 50, right: float = 112) -> View:
    """The marks and the overall dimensions, with so many pixels to spare on the `left` and `right`."""
    left = max(left, 108 * (drawing.top - drawing.bottom < SHORT))
    box = (drawing.left - left, drawing.bottom - 42, drawing.right + right, drawing.top + 24)
    return View([*marks, *overall(drawing)], box)


def _whole(drawing: SectionDrawing, colour: str = STEEL, right: float = 112) -> View:
    return view(drawing, [*drawing.body(colour), *walls(drawing)], right=right)


def rectangle(v: Givens, level: str = "") -> View:
    drawing = drawn(v, Rectangle(v.b, v.h), (110, 170))
    marks = drawing.body()
    if level:
        y = v._si(level) / drawing.unit
        marks += [
            Line([(drawing.left - 6, 0), (drawing.right + 22, 0)], MUTED, 1, "-."),
            Dots([(0, y)], INK, 5),
            *height_dimension(drawing.right, 0, y, v._label(level), gap=16),
        ]
    return view(drawing, marks)


def to_size(v: Givens, ratio: str) -> View:
    """A rectangle whose depth is a given multiple of its unknown width."""
    labels = {"b": "*b*", "h": f"{v._si(ratio):g}*b*"}
    return _whole(SectionDrawing(Rectangle(*sizes(v, "1", ratio)), room=(50, 200), labels=labels), TIMBER, 30)


def flanged(v: Givens) -> View:
    return _whole(drawn(v, IShape(v.b, v.h, v.t, v.t_f), BESIDE if v._has("L") else ALONE))


def rolled() -> View:
    """An I-section that has yet to be chosen."""
    labels = {"b": "", "h": "*h*", "t_w": "*t*_w", "t_f": ""}
    return _whole(
        SectionDrawing(IShape("68 mm", "120 mm", "6 mm", "9 mm"), room=(68, 120), labels=labels), right=36
    )


def web_to_size(v: Givens) -> View:
    drawing = drawn(v, IShape("64 mm", "160 mm", "5 mm", "7 mm"), (64, 160), b="", h="", t_f="")
    depth = drawing.upright(drawing.bottom + 7, drawing.top - 7, v._label("h_1"))
    return view(drawing, [*drawing.body(), *walls(drawing), *depth], right=30)


def tee(v: Givens) -> View:
    return _whole(drawn(v, Tee(v.b, v.h, v.t, v.t_f), ALONE))


def cross(v: Givens) -> View:
    t, b, low, high, h = map(v._si, ("t/2", "b/2", "(h - t_f)/2", "(h + t_f)/2", "h"))
    corners = mirrored([(t, 0), (t, low), (b, low), (b, high), (t, high), (t, h)])
    drawing = drawn(v, Polygon(corners, unit="m"), ALONE)
    stem = thickness(drawing.point(b - t, 0.12 * h), drawing.point(b + t, 0.12 * h), v._label("t"))
    band = thickness(drawing.point(2 * b, low), drawing.point(2 * b, high), v._label("t_f"), 16)
    return view(drawing, [*drawing.body(), *stem, *band])


def mirrored(right: Sequence[Point]) -> list[Point]:
    """A symmetric outline from its right-hand half, given bottom to top."""
    return [*right, *((-x, y) for x, y in reversed(right))]


def box(v: Givens) -> View:
    return _whole(drawn(v, Box(v.b, v.h, v.t, v.t_f), ALONE))


def thin_box(v: Givens) -> View:
    drawing = drawn(v, Box(*sizes(v, "b + t", "h + t", "t", "t")), ALONE, b="", h="", t_f="")
    force = _shear(v, 0, 0.4 * drawing.top, 0.2 * drawing.bottom)
    return view(drawing, [*_thin(v, drawing, closed=True), *force])


def channel(v: Givens) -> View:
    """The force stands at a set distance from the web, so that e cannot be scaled from the figure."""
    drawing = drawn(v, Channel(*sizes(v, "b + t/2", "h + t", "t", "t")), ALONE, b="", h="", t_f="")
    web, level = drawing.left + v._si("t/2") / drawing.unit, 0.16 * drawing.bottom
    force = [*_shear(v, web - 75, 0.6 * drawing.top, 0), Dimension((web - 75, level), (web, level), "*e*")]
    return view(drawing, [*_thin(v, drawing, closed=False), *force], left=135)


def _thin(v: Givens, drawing: SectionDrawing, closed: bool) -> list[Mark]:
    """A thin section, with b and h measured along the middle of its wall."""
    half, depth = v._si("t/2") / drawing.unit, v._label("h")
    left, right, top = drawing.left + half, drawing.right - half * closed, drawing.top - half
    return [
        *drawing.body(),
        *walls(drawing),
        Dimension((left, -top), (right, -top), v._label("b"), -22),
        *(drawing.upright(-top, top, depth) if closed else height_dimension(right, -top, top, depth, gap=22)),
    ]


def _shear(v: Givens, x: float, tail: float, tip: float) -> list[Mark]:
    return [symbols.pull((x, tail), (x, tip)), Text((x, tail), v._label("V"), LOAD, "above")]


def circle(v: Givens, *, hollow: bool = False, colour: str = STEEL) -> View:
    if not hollow:
        return _whole(drawn(v, Circle("1 m"), _ROUND), colour, 20)
    wall, words = ("t/d", v._label("t")) if v._has("t") else ("1/n", f"*t*_w = *d*/{v.n}")
    labels = {"d": v._label("d"), "t_w": words}
    return _whole(SectionDrawing(Tube(*sizes(v, "1", wall)), room=_ROUND, labels=labels), colour)


def thin_ring(v: Givens) -> View:
    """d is measured to the middle of the wall."""
    drawing = drawn(v, Tube("32 mm", "1 mm"), _ROUND)
    middle = 31 / 32 * drawing.right
    diameter = Dimension((-middle, 0), (middle, 0), v._label("d"), drawing.bottom - 18)
    return View([*drawing.body(STEEL), *walls(drawing), diameter], view(drawing, []).box)


def slit_ring(v: Givens) -> View:
    r = 95
    wall = [*map(tuple, arc((0, 0), r + 3, -177, 177)), *map(tuple, arc((0, 0), r - 3, 177, -177))]
    marks: list[Mark] = [
        Fill(wall, STEEL, INK),
        Text((-r - 6, 0), "slit", MUTED, "left"),
        Arrow([(0, 0), (0.6 * r, -0.8 * r)], MUTED, 1, 7),
        Text((0.3 * r - 4, -0.4 * r), v._label("r"), MUTED, "left"),
        *thickness((r - 3, 0), (r + 3, 0), v._label("t")),
        *_shear(v, 0, 48, 3),
        Dots([(0, 0)], INK, 2.5),
    ]
    return View(marks, (-r - 120, -r - 15, r + 120, r + 15))


def shaft_pair(v: Givens) -> View:
    """Both drawn the same size, since their diameters are the answers."""
    r, bore = 42, 42 * v._si("k")
    solid = SectionDrawing(Circle("1 m"), room=(2 * r, 2 * r), labels={"d": "*d*_solid"})
    hollow = SectionDrawing(
        Tube(*sizes(v, "1", "(1 - k)/2")), room=(2 * r, 2 * r), labels={"d": "*d*_hollow"}
    )
    inside = Dimension((-bore, 0), (bore, 0), f"{v.k} *d*_hollow", r + 16)
    marks = [*solid.body(STEEL), *overall(solid), At((120, 0), [*hollow.body(), *overall(hollow), inside])]
    return View(marks, (-r - 15, -r - 50, 120 + r + 30, r + 45))
