"""Lesson 03: the ways a beam fails, the stress couple, and sections compared."""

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
from beamlib.show.figures import BeamDrawing, SectionDrawing, elevation_of, symbols
from beamlib.units import Given, InputError, kinds, read

__all__ = ["sections_compared", "steel_table", "stress_couple", "three_limits", "timber_to_size"]

_SPAN, _DEPTH = 200, 30  # of each beam in three_limits, in pixels


@checked
def timber_to_size(beam: Beam, proportion: float) -> Scene:
    """A loaded timber beam beside its section, which is a wide and `proportion` times as deep."""
    if not 1 <= proportion <= 6:
        raise InputError(f"proportion: {proportion} cannot be drawn. Give depth over width, from 1 to 6.")
    drawing = BeamDrawing(elevation_of(beam, colour=TIMBER)).panel()
    height, h = drawing.box[3], 105
    b = h / proportion
    section: list[Mark] = [
        Fill(rect(20, 44, b, h), TIMBER, INK),
        Dimension((20, 44), (20 + b, 44), "*a* = ?", -18),
        Dimension((20 + b, 44), (20 + b, 44 + h), f"{proportion:g}*a*", -24),
    ]
    return Scene(
        [replace(drawing, box=(40, 8, 500, height)), Panel.pixels(section, (590, 0, 170, 160))],
        max(height + 16, 168),
        f"A loaded timber beam {beam.length} long, beside its section, a wide and {proportion:g}a deep.",
    )


@checked
def three_limits() -> Scene:
    """A beam that cracks in bending, one that splits in shear, and one that sags too far."""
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
    x, sag = np.linspace(0, _SPAN, 41), 24
    underside = -sag * np.sin(np.pi * (x - 8) / (_SPAN - 16))
    return [
        Fill(np.vstack([xy(x, underside), xy(x, underside + _DEPTH)[::-1]]), TIMBER, INK),
        Line([(8, 0), (_SPAN - 8, 0)], MUTED, 1, "--"),
        Arrow([(_SPAN / 2, 0), (_SPAN / 2, -sag)], DEFLECTION, 1.5, 7, both=True),
        Text((_SPAN / 2 + 4, -sag / 2), "δ", DEFLECTION, "right"),
        _pressed(sag),
    ]


@checked
def stress_couple() -> Scene:
    """A rectangle with one strip marked, its bending stress, and the couple that the stress adds up to."""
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
        Text((662, axis + 2 * c / 3 + 5), "push", MOMENT, "above"),
        Text((655, axis - 2 * c / 3 - 5), "pull", MOMENT, "below"),
        Dimension((694, axis - 2 * c / 3), (694, axis + 2 * c / 3), "2*h*/3", -24),
        Line([(70, axis), (680, axis)], MUTED, 1, "-."),
        Text((300, axis), "N.A.", MUTED, "below"),
    ]
    titles = {125: "The section", 410: "Its stress, from the side", 635: "The same, as a couple"}
    marks += [Text((x, 254), title, bold=True) for x, title in titles.items()]
    return sketch(
        marks,
        270,
        "A rectangle b wide and h deep. Its bending stress forms two triangles, which add up to a push "
        "and a pull two thirds of the depth apart.",
    )


@checked
def sections_compared(sections: Mapping[str, Section]) -> Scene:
    """Up to five named sections side by side at one scale, each with its area and section modulus."""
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
    """Rolled shapes as dots of S against weight, with the lightest that reaches `S_req` marked."""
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
