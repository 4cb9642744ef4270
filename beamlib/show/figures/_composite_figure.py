"""A section of several materials: alone, beside its strain and bending stress, or beside its shear stress."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from beamlib.sections import (
    Composite,
    CompositeStress,
    PartStress,
    composite_record,
    loaded_record,
    profile_record,
    stress_at,
    stress_curve,
)
from beamlib.show.canvas import (
    DEFLECTION,
    INK,
    MOMENT,
    SHEAR,
    SMALL_TYPE,
    Box,
    Dots,
    Fill,
    Line,
    Mark,
    Panel,
    Point,
    Rule,
    Scene,
    Side,
    Text,
    tint,
    xy,
)
from beamlib.show.figures._notes import LINE, caption, column, in_a_line, with_notes
from beamlib.show.figures._picture import picture
from beamlib.show.figures._section_dimensions import details, in_words, overall, shortened
from beamlib.show.figures._section_drawing import SectionDrawing
from beamlib.show.figures._section_figure import HEIGHT, NOTES, WITH_NOTES, dimensioned
from beamlib.units import kinds, number

_SECTION: Box = (48, 26, 112, 216)
_STRAIN: Box = (236, 26, 186, 216)
_STRESS: Box = (446, 26, 300, 216)
_SHEAR: Box = (300, 26, 432, 216)
_CAPTION = 286
_MOST_MODULI = 7  # that fit in the column of notes


@picture.register
def _composite(section: Composite, properties: bool = True) -> Scene:
    drawing = SectionDrawing(section)
    moduli = [f"{shortened(name)}: {E}" for name, E in section.E.items()]
    notes = [("Modulus *E*", moduli if len(moduli) <= _MOST_MODULI else [*moduli[: _MOST_MODULI - 1], "…"])]
    alt = f"{in_words(drawing)}, drawn to scale with a colour for each material."
    if not properties:
        panel = drawing.panel([*drawing.body(), *overall(drawing), *details(drawing, WITH_NOTES)], WITH_NOTES)
        return Scene([panel, column(notes, NOTES)], HEIGHT, alt)
    found = [f"*ȳ* = {section.centroid}", f"*EI* = {section.EI}"]
    return Scene(
        [dimensioned(drawing, [], None), column([*notes, ("Whole section", found)], NOTES)],
        HEIGHT,
        f"{alt} The neutral axis is {section.centroid} above the bottom.",
        text=repr(section),
        readout=", ".join(found),
    )


@picture.register(CompositeStress)
@picture.register(PartStress)
def _stress(asked: CompositeStress | PartStress) -> Scene:
    stress, kind, load, system = loaded_record(asked)
    drawing, action = SectionDrawing(stress.section, system), system.text(load, kind)
    marks = [*drawing.body(), *drawing.neutral_axis(name=False), *overall(drawing)]
    if kind is kinds.MOMENT:
        stresses = parts_panel(stress, drawing, _STRESS, f"Stress under *M* = {action}", named=True)
        panels = [_strain(stress, drawing), replace(stresses, ylabel=None)]
        working = "The strain is one straight line. Each material turns it into its own stress, σ = *E*ε."
    else:
        panels = [parts_panel(stress, drawing, _SHEAR, f"Shear stress under *V* = {action}", named=True)]
        working = "τ = *VQ* / *It*, with *Q* and *I* from the transformed section."
    scene = Scene(
        [drawing.beside_profile(marks, _SECTION, flattest=1.0), *panels, caption(working, _CAPTION)],
        _CAPTION + LINE + 2,
        f"{in_words(drawing)}, beside {'its strain and ' * (kind is kinds.MOMENT)}its stress over the depth. "
        f"{in_a_line(stress)}",
        text=repr(asked),
        readout=", ".join(f"{shortened(name)} {stress[name].peak.value}" for name in stress),
    )
    return with_notes(scene, stress.notes)


def _strain(stress: CompositeStress, drawing: SectionDrawing) -> Panel:
    """ε = −My/EI, in millionths."""
    curvature = loaded_record(stress).load / (composite_record(stress.section).E * drawing.props.I)
    ends = [(-1e6 * curvature * y * drawing.unit, y) for y in (drawing.bottom, drawing.top)]
    outline = [(0, drawing.bottom), *ends, (0, drawing.top)]
    marks: list[Mark] = [Fill(outline, tint(DEFLECTION)), Line(outline, DEFLECTION, 2), *_axes(drawing)]
    marks += [mark for end in ends for mark in _reading(end, number(end[0]), DEFLECTION)]
    ylabel = f"*y* ({drawing.system.label(kinds.SIZE)})"
    return Panel(marks, _STRAIN, share_y=0, xlabel="ε (× 10⁻⁶)", ylabel=ylabel, title="Strain", pad=(60, 0))


def parts_panel(
    stress: CompositeStress, drawing: SectionDrawing, box: Box, title: str, named: bool = False
) -> Panel:
    """Each part's stress in its own colour, on the heights of the scene's first panel.

    With `named`, every value is given and the largest in each part has its name. Otherwise only those are.
    """
    _, kind, _, system = loaded_record(stress)
    bending, units = kind is kinds.MOMENT, (system.scale(kinds.STRESS), drawing.unit)
    colour, symbol = (MOMENT, "σ") if bending else (SHEAR, "τ")
    curves = {part.name: xy(*stress_curve(stress[part.name])[::-1]) / units for part in drawing.parts}
    marks: list[Mark] = []
    for name, curve in sorted(curves.items(), key=lambda item: -abs(item[1][:, 0]).max()):  # small over large
        outline = np.vstack([[(0, curve[0, 1])], curve, [(0, curve[-1, 1])]])
        marks += [Fill(outline, drawing.colour_of(name)), Line(outline, colour, 2)]
    marks += _axes(drawing)
    said: set[str] = set()
    for name in stress:
        part = stress[name]
        cuts = sorted(profile_record(part).critical, key=lambda cut: -round(abs(stress_at(part, cut))))
        worst, least = ((stress_at(part, cut) / units[0], cut.y / units[1]) for cut in cuts)
        if worst[0] and (value := number(worst[0])) not in said:
            marks += _reading(worst, f"{shortened(name)}\n{value}" if named else value, colour)
            said.add(value)
        if bending and named and abs(least[0]) > 0.01 * abs(worst[0]) and number(least[0]) not in said:
            marks += _reading(
                least,
                number(least[0]),
                colour,
                inner=least[1] * worst[1] > 0 or abs(least[1]) < 0.5 * abs(worst[1]),
            )
            said.add(number(least[0]))
    return Panel(
        marks,
        box,
        share_y=0,
        xlabel=f"{symbol} ({system.label(kinds.STRESS)})",
        ylabel=f"*y* ({drawing.system.label(kinds.SIZE)})",
        title=title,
        pad=(64 if bending else 52, 0),
    )


def _axes(drawing: SectionDrawing) -> list[Mark]:
    return [Rule(y=0, colour=INK, dash="-."), Line([(0, drawing.bottom), (0, drawing.top)], INK, 1.2)]


def _reading(at: Point, words: str, colour: str, inner: bool = False) -> list[Mark]:
    """A dot on a curve, with its words away from zero. An `inner` fibre's lean towards the neutral axis."""
    sides: tuple[Side, ...] = ("right", "left", "above right", "above left", "below right", "below left")
    side = sides[int(at[0] < 0) + (2 + 2 * int(at[1] > 0)) * inner]
    label = Text(at, words, colour, side, size=SMALL_TYPE, bold=not inner, movable=True, backing=not inner)
    return [Dots([at], colour), replace(label, offset=(-2 if at[0] < 0 else 2, 0))]
