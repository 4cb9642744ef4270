"""Lesson 03: the ways a beam fails, the stress couple, a joist's share of a floor, and sections compared."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from beamlib._base import checked
from beamlib.beams import Beam
from beamlib.sections import RolledShape, Section, section_record, shape
from beamlib.show.canvas import (
    DEFLECTION,
    FAINT,
    INK,
    LOAD,
    MOMENT,
    MUTED,
    OK,
    OVER,
    Q_AREA,
    SHEAR,
    TIMBER,
    WHITE,
    WIDTH,
    Arrow,
    Arrows,
    At,
    Dimension,
    Dots,
    Fill,
    Line,
    Mark,
    Panel,
    Point,
    Rule,
    Scene,
    Text,
    literal,
    rect,
    sketch,
    tint,
    xy,
)
from beamlib.show.figures import (
    BeamDrawing,
    DrawnLength,
    DrawnSpread,
    DrawnSupport,
    Elevation,
    SectionDrawing,
    elevation_of,
    picture,
    symbols,
)
from beamlib.units import Given, InputError, kinds, quantity, read

__all__ = [
    "sections_compared",
    "steel_table",
    "stress_couple",
    "three_limits",
    "timber_to_size",
    "tributary_strip",
]

_SPAN, _DEPTH = 200, 30  # of each beam in three_limits, in pixels


@checked
def timber_to_size(
    beam: Beam,
    proportion: float | None = None,
    *,
    b: Given | None = None,
    h: Given | None = None,
    diagrams: bool = False,
) -> Scene:
    """A loaded timber beam beside its rectangular section, whose size is still to be found.

    Args:
        beam: The beam, with its loads.
        proportion: Depth over width, from 1 to 6, for a section that is a wide and so many times a deep.
        b: The width, such as "50 mm", if that is known in place of a proportion.
        h: The depth, likewise. With none of the three, both sides are unknown.
        diagrams: True draws the beam's reactions, shear and moment in place of the section.

    Returns:
        The drawing.

    >>> import beamlib as bl
    >>> timber_to_size(bl.Beam.simple("3 m", bl.UniformLoad("2 kN/m")), h="150 mm").alt
    'A loaded timber beam 3 m long, beside its section: b = ? and h = 150 mm.'
    """
    if sum(each is not None for each in (proportion, b, h)) > 1:
        raise InputError("proportion, b and h: give only one, so that a size is left to find.")
    if proportion is not None and not 1 <= proportion <= 6:
        raise InputError(f"proportion: {proportion} cannot be drawn. Give depth over width, from 1 to 6.")
    drawing = BeamDrawing(elevation_of(beam, reactions=diagrams, letters=True, colour=TIMBER)).panel()
    if diagrams:
        solved = picture(beam, diagrams=("shear", "moment"))
        return replace(solved, panels=[replace(solved.panels[0], marks=drawing.marks), *solved.panels[1:]])
    across, up = ("*a* = ?", f"{proportion:g}*a*") if proportion else (_side("b", b), _side("h", h))
    height, deep = drawing.box[3], 105
    wide = deep / (proportion or 2)
    section: list[Mark] = [
        Fill(rect(20, 44, wide, deep), TIMBER, INK),
        Dimension((20, 44), (20 + wide, 44), across, -18),
        Dimension((20 + wide, 44), (20 + wide, 44 + deep), up, -24),
    ]
    return Scene(
        [replace(drawing, box=(40, 8, 480, height)), Panel.pixels(section, (560, 0, 200, 160))],
        max(height + 16, 168),
        f"A loaded timber beam {beam.length} long, beside its section: {across} and {up}.".replace("*", ""),
    )


def _side(name: str, size: Given | None) -> str:
    if size is None:
        return f"*{name}* = ?"
    value, system = read(size, kinds.SIZE, name, positive=True)
    return f"*{name}* = {system.text(value, kinds.SIZE)}"


@checked
def tributary_strip(p: Given, s: Given, L: Given) -> Scene:
    """A floor on joists, with the strip that one joist carries shaded, and that joist as a simple span.

    Args:
        p: The load on each unit of floor area, such as "60 psf" or "3 kPa".
        s: The spacing of the joists, centre to centre, such as "16 in".
        L: Their span, such as "12 ft".

    Returns:
        The drawing, which is not to scale and does not give the load on the joist.

    >>> tributary_strip("60 psf", "16 in", "12 ft")
    A floor carries 60 psf on joists 16 in apart that span 12 ft. One joist's strip is shaded.
    """
    for name, given, kind in (("p", p, kinds.STRESS), ("s", s, kinds.SIZE), ("L", L, kinds.SPAN)):
        read(given, kind, name, positive=True)
    p, s, L = map(quantity, (p, s, L))
    places, back = (60, 136, 212, 288), np.array([130, 100])
    left, right, foot, deck, top = 22, 326, 44, 82, 88

    def swept(start: Point, end: Point, colour: str) -> Fill:
        """The face that an edge at the front of the floor makes as it runs to the back."""
        return Fill([start, end, end + back, start + back], colour, INK, 1)

    marks: list[Mark] = []
    for x in places:
        marks += [swept((x + 6, foot), (x + 6, deck), TIMBER), Fill(rect(x - 6, foot, 12, 38), TIMBER, INK)]
    tips = np.array([(x, top) + share * back for x in places for share in (0.12, 0.42, 0.72)])
    marks += [
        Fill(rect(left, deck, right - left, top - deck), TIMBER, INK, 1),
        swept((right, deck), (right, top), TIMBER),
        swept((left, top), (right, top), tint(TIMBER, 0.5)),
        swept((98, top), (174, top), tint(LOAD, 0.3)),
        Arrows(tips + np.array([0, 22]), tips, LOAD),
        Text((95, 160), f"*p* = {p}", LOAD, "left"),
        Dimension((98 + back[0], top + back[1]), (174 + back[0], top + back[1]), "*s*", 14),
        Dimension((places[1], foot), (places[2], foot), f"*s* = {s}", -24),
        Dimension((places[3] + 6, foot), (places[3] + 6 + back[0], foot + back[1]), f"*L* = {L}", -26),
        Text((240, 238), "The floor", bold=True),
        Text((620, 238), "One joist", bold=True),
    ]
    joist = Elevation(
        1,
        [DrawnSupport("pin", 0), DrawnSupport("roller", 1)],
        [DrawnSpread(0, 1, ["*w* = ?"])],
        [DrawnLength(0, 1, f"{L}")],
        colour=TIMBER,
    )
    beside = BeamDrawing(joist, arrows=12).panel()
    words = f"A floor carries {p} on joists {s} apart that span {L}. One joist's strip is shaded."
    panels = [Panel.pixels(marks, (0, 0, WIDTH, 252)), replace(beside, box=(515, 50, 210, beside.box[3]))]
    return Scene(panels, 252, words, text=words)


@checked
def three_limits() -> Scene:
    """A beam that cracks in bending, one that splits in shear, and one that sags too far.

    Returns:
        The drawing.

    >>> three_limits().alt
    'Three beams: one cracked at midspan, one split along its axis at an end, one sagging.'
    """
    cases = [
        (_cracked(), "Bending", "it breaks where *M* is largest", "σ_max ≤ σ_allow", MOMENT),
        (_split(), "Shear", "it splits where *V* is largest", "τ_max ≤ τ_allow", SHEAR),
        (_sagging(), "Deflection", "it holds, but sags too far", "δ ≤ δ_allow", DEFLECTION),
    ]
    marks: list[Mark] = []
    for index, (body, name, fault, rule, colour) in enumerate(cases):
        left = 27 + 253 * index
        middle = left + _SPAN / 2
        marks += [
            At((left + 8, 105), symbols.pin()),
            At((left + _SPAN - 8, 105), symbols.roller()),
            At((left, 100), body),
            Text((middle, 190), name, colour, bold=True, size=16),
            Text((middle, 48), fault),
            Text((middle, 22), rule, colour, size=16),
        ]
    return sketch(
        marks, 208, "Three beams: one cracked at midspan, one split along its axis at an end, one sagging."
    )


def _cracked() -> list[Mark]:
    zigzag = [(-8, 0), (-2, 7), (-5, 12), (1, 23), (1, 13), (5, 8), (6, 0)]
    crack = [(_SPAN / 2 + x, y) for x, y in zigzag]
    outline: list[Point] = [(0, 0), *crack, (_SPAN, 0), (_SPAN, _DEPTH), (0, _DEPTH)]
    return [Fill(outline, TIMBER, INK), Line(crack, OVER, 2), _pressed()]


def _pressed(sag: float = 0) -> Mark:
    return At((_SPAN / 2, _DEPTH - sag), [symbols.force(1, 40, down=True)])


def _split() -> list[Mark]:
    axis, slip = _DEPTH / 2, -7
    crack = [(slip, axis + 2), (75, axis), (0, axis - 2)]
    outline: list[Point] = [(0, 0), (_SPAN, 0), (_SPAN, _DEPTH), (slip, _DEPTH), *crack]
    return [Fill(outline, TIMBER, INK), Line(crack, OVER, 2), _pressed()]


def _sagging() -> list[Mark]:
    """An arc of a ring, so that the end faces turn and stay square to the beam's axis."""
    sag, half = 24, _SPAN / 2 - 8
    radius = (half**2 + sag**2) / (2 * sag)  # of the underside, which passes through both supports
    turn = np.linspace(-1, 1, 41) * np.arcsin(_SPAN / 2 / radius)
    underside, top = (
        xy(_SPAN / 2 + r * np.sin(turn), radius - sag - r * np.cos(turn)) for r in (radius, radius - _DEPTH)
    )
    return [
        Fill(np.vstack([underside, top[::-1]]), TIMBER, INK),
        Line([(8, 0), (_SPAN - 8, 0)], MUTED, 1, "--"),
        Arrow([(_SPAN / 2, 0), (_SPAN / 2, -sag)], DEFLECTION, 1.5, 7, both=True),
        Text((_SPAN / 2 + 4, -sag / 2), "δ", DEFLECTION, "right"),
        _pressed(sag),
    ]


@checked
def stress_couple() -> Scene:
    """A rectangle with one strip marked, its bending stress, and the couple that the stress adds up to.

    Returns:
        The drawing.

    >>> figure = stress_couple().plot()
    """
    axis, c, b = 135, 90, 90
    y = np.array([-1, -0.75, -0.5, -0.25, 0.25, 0.5, 0.75, 1]) * c
    face, reach = 400, 0.8 * y
    tails, tips = face + np.maximum(reach, 0), face + np.maximum(-reach, 0)
    marks: list[Mark] = [
        Fill(rect(80, axis - c, b, 2 * c), TIMBER, INK),
        Fill(rect(80, axis + 46, b, 10), Q_AREA, INK, 1),
        Text((80 + b / 2, axis + 56), "*b* d*y*", side="above"),
        Dimension((80, axis - c), (80 + b, axis - c), "*b*", -20),
        Dimension((80, axis - c), (80, axis + c), "*h*", 26),
        Dimension((80 + b, axis), (80 + b, axis + 51), "*y*", -20),
        Dimension((80 + b, axis), (80 + b, axis + c), "*c* = *h*/2", -72),
        *(Fill(rect(left, axis - c, 60, 2 * c), TIMBER, INK) for left in (face - 60, 560)),
        *(
            Fill([(face, axis), (face, axis + edge), (face + 0.8 * c, axis + edge)], tint(MOMENT), MOMENT)
            for edge in (c, -c)
        ),
        Arrows(xy(tails, axis + y), xy(tips, axis + y), MOMENT),
        Text((face + 0.8 * c, axis + c), "σ_max", MOMENT, "right"),
        Text((face + 0.8 * c, axis - c), "σ_max", MOMENT, "right"),
        Arrow([(690, axis + 2 * c / 3), (621, axis + 2 * c / 3)], MOMENT, 3, 13),
        Arrow([(621, axis - 2 * c / 3), (690, axis - 2 * c / 3)], MOMENT, 3, 13),
        Text((672, axis + 2 * c / 3 + 5), "compression", MOMENT, "above"),
        Text((655, axis - 2 * c / 3 - 5), "tension", MOMENT, "below"),
        Dimension((694, axis - 2 * c / 3), (694, axis + 2 * c / 3), "2*h*/3", -24),
        Line([(70, axis), (680, axis)], MUTED, 1, "-."),
        Text((300, axis), "N.A.", MUTED, "below"),
    ]
    titles = {125: "The section", 410: "Its stress, from the side", 635: "The same, as a couple"}
    marks += [Text((x, 254), title, bold=True) for x, title in titles.items()]
    return sketch(
        marks,
        270,
        "A rectangle b wide and h deep. Its bending stress forms two triangles, which add up to a "
        "compression and a tension two thirds of the depth apart.",
    )


@checked
def sections_compared(sections: Mapping[str, Section]) -> Scene:
    """Up to five named sections side by side at one scale, each with its area and section modulus.

    Args:
        sections: The sections, each under the words to write above it.

    Returns:
        The drawing.

    >>> import beamlib as bl
    >>> sections_compared({"On edge": bl.Rectangle(b="2 in", h="6 in")})
    On edge: A = 12 in², S = 12 in³
    """
    if not 1 <= len(sections) <= 5:
        raise InputError('sections: give one to five, as in {"flat": bl.Rectangle(b="6 in", h="2 in")}.')
    system = section_record(next(iter(sections.values()))).system
    column, room, axis = WIDTH / len(sections), 170, 150
    scale = min(
        min(room / each.depth, (column - 20) / each.breadth)
        for each in map(section_record, sections.values())
    )
    panels, labels, facts = [], [], []
    for index, (name, section) in enumerate(sections.items()):
        drawing, middle = SectionDrawing(section), (index + 0.5) * column
        b, h = drawing.props.breadth * scale, drawing.props.depth * scale
        across, up = (drawing.left, drawing.right), (drawing.bottom, drawing.top)
        box = (middle - b / 2, 270 - axis - h / 2, b, h)
        panels.append(Panel(drawing.body(), box, xlim=across, ylim=up, hold=False))
        A = system.text(drawing.props.area, kinds.AREA)
        S = system.text(min(drawing.props.S_top, drawing.props.S_bottom), kinds.FIRST_MOMENT)
        labels += [
            Text((middle, 254), literal(name), bold=True),
            Text((middle, 44), f"*A* = {A}"),
            Text((middle, 20), f"*S* = {S}", MOMENT, bold=True),
        ]
        facts.append(f"{name}: A = {A}, S = {S}")
    return Scene(
        [*panels, Panel.pixels(labels, (0, 0, WIDTH, 270))],
        270,
        f"Sections side by side at one scale. {'; '.join(facts)}.",
        text="\n".join(facts),
    )


@checked
def steel_table(shapes: Sequence[RolledShape], S_req: Given, named: Sequence[str] = ()) -> Scene:
    """Rolled shapes as dots of S against weight, with the lightest that reaches `S_req` marked.

    Args:
        shapes: The shapes to choose from, such as `bl.shapes("W")`.
        S_req: The section modulus required, such as "70 in^3".
        named: The names of other shapes to label.

    Returns:
        The graph.

    >>> import beamlib as bl
    >>> steel_table(bl.shapes("W"), "70 in^3")
    The lightest shape with S of at least 70 in³ is W21x44.
    """
    needed, system = read(S_req, kinds.FIRST_MOMENT, "S_req", positive=True)
    strong = [each for each in shapes if section_record(each).S_top >= needed]
    if not strong:
        raise InputError(f"S_req: none of these shapes reaches {system.text(needed, kinds.FIRST_MOMENT)}.")
    best = min(strong, key=lambda each: (section_record(each).weight, -section_record(each).S_top))
    up = system.scale(kinds.FIRST_MOMENT)
    across, unit = section_record(best).weight / best.weight.magnitude, f"{best.weight}".split()[-1]

    def dot(each: RolledShape) -> Point:
        return section_record(each).weight / across, section_record(each).S_top / up

    (x, y), level = dot(best), needed / up
    chosen = [shape(name) for name in named]
    xs, ys = zip((0.6 * x, 0.6 * level), (1.35 * x, 1.15 * y), *map(dot, chosen), strict=True)
    xlim, ylim = (0.9 * min(xs), 1.1 * max(xs)), (0.9 * min(ys), 1.1 * max(ys))

    def in_view(at: Point) -> bool:
        return bool(xlim[0] < at[0] < xlim[1] and ylim[0] < at[1] < ylim[1])

    required = system.text(needed, kinds.FIRST_MOMENT)
    marks: list[Mark] = [
        Fill(rect(0, level, xlim[1], ylim[1]), tint(OK, 0.1)),
        Rule(y=level, colour=OK, width=1.5),
        Dots([at for at in map(dot, shapes) if in_view(at)], FAINT, 3, MUTED),
        Text((xlim[0], level), f"*S*_req = {required}", OK, "above right", offset=(6, 0)),
        Text(dot(best), f"{best.name}, the lightest", OK, "above left", bold=True),
        Dots([dot(best)], OK, 6, WHITE),
    ]
    for each in chosen:
        marks.append(Dots([dot(each)], LOAD, 5, WHITE))
        marks.append(Text(dot(each), each.name, LOAD, "right", offset=(4, -3), movable=True))
    panel = Panel(
        marks,
        (84, 12, 640, 290),
        xlim=xlim,
        ylim=ylim,
        xlabel=f"weight ({unit})",
        ylabel=f"*S* ({system.label(kinds.FIRST_MOMENT)})",
    )
    found = f"The lightest shape with S of at least {required} is {best.name}."
    return Scene([panel], 348, f"Section modulus against weight, one dot for each shape. {found}", text=found)
