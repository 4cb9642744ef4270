"""A shaft: its moments in two planes, their resultant, its torque, and its critical section."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from math import hypot
from typing import NamedTuple

import numpy as np

from beamlib.beams import Beam, Diagram, Peak, beam_record, curves_of, diagram_record, peak_record, values_at
from beamlib.design import (
    THEORIES,
    Resultant,
    Shaft,
    ShaftSize,
    ShaftStress,
    TorqueDiagram,
    actions_at,
    bar_record,
    diameter_record,
    shaft_modulus,
    shaft_record,
)
from beamlib.show.canvas import (
    INK,
    MOMENT,
    MUTED,
    SHEAR,
    SMALL_TYPE,
    STEEL,
    Array,
    Box,
    Dash,
    Dots,
    Fill,
    Line,
    Mark,
    Panel,
    Rule,
    Scene,
    Side,
    Text,
    tint,
    xy,
)
from beamlib.show.figures._beam_drawing import BeamDrawing
from beamlib.show.figures._elevation import elevation_of
from beamlib.show.figures._notes import LINE, Entry, caption, in_a_line, key
from beamlib.show.figures._picture import picture
from beamlib.show.figures._section_dimensions import overall
from beamlib.show.figures._section_drawing import SectionDrawing
from beamlib.units import Kind, System, kinds

_LEFTS, _BREADTH = (82, 462), 268  # of the two columns
_TITLE, _HEIGHT, _GAP, _AXIS = 24, 80, 14, 44
_GRAPH: Box = (82, 28, 470, 220)
_ALONE: Box = (82, 28, 646, 150)
_KEY: Box = (578, 26, 182, 88)
_SECTION: Box = (600, 146, 120, 100)


class Curve(NamedTuple):
    """A diagram times a factor, with a dot for its `value` at `x`. All in SI units."""

    name: str
    along: Diagram | Resultant
    factor: float
    value: float
    x: float
    colour: str
    dash: Dash = "-"


class Graph:
    """Marks for quantities of one kind along a shaft, in the units of the axes."""

    def __init__(self, beam: Beam, system: System, kind: Kind = kinds.MOMENT) -> None:
        self.length, self.system, self.kind = beam_record(beam).length, system, kind
        self.units = self.system.scale(kinds.SPAN), self.system.scale(kind)

    def outline(self, along: Diagram | Resultant, factor: float = 1.0) -> Array:
        x, y = curves_of(along, 100)
        return xy(np.r_[0, x, x[-1]] / self.units[0], np.r_[0, y, 0] * factor / self.units[1])

    def diagram(self, along: Diagram | Resultant, name: str, colour: str) -> list[Mark]:
        """A shaded diagram, with its peak in words that lean towards the middle of the shaft."""
        outline, (value, x) = self.outline(along), peak_record(along.peak)
        share = x / self.length
        sides: tuple[Side, ...] = ("above", "above right", "above left", "below", "below right", "below left")
        side = sides[(share < 0.25) + 2 * (share > 0.75) + 3 * (value < 0)]
        at, words = (
            (x / self.units[0], value / self.units[1]),
            f"{name} = {self.system.text(value, self.kind)}",
        )
        return [
            Fill(outline, tint(colour)),
            Line(outline, colour, 2),
            Dots([at], colour),
            Text(at, words, colour, side, size=SMALL_TYPE, bold=True, movable=True),
        ]

    def compared(self, curves: Sequence[Curve]) -> tuple[list[Mark], Panel]:
        """The sizes of several quantities on one graph, and a key that has the value at each one's dot."""
        marks: list[Mark] = []
        entries = []
        for name, along, factor, value, x, colour, dash in curves:
            marks.append(Line(abs(self.outline(along, factor)), colour, 2, dash))
            marks.append(Dots([(x / self.units[0], value / self.units[1])], colour))
            entries.append(Entry(f"{name} = {self.system.text(value, self.kind)}", colour, dash))
        return marks, key(entries, _KEY)

    def critical(self, x: float) -> Rule:
        return Rule(x=x / self.units[0], colour=MUTED, width=1.3, dash="--")

    def reading(self, along: Diagram | Resultant, x: float, colour: str) -> list[Mark]:
        """The value at a critical section, unless the label on the peak already gives it."""
        value = float(values_at(along, x))
        words = self.system.text(value, self.kind)
        if words == self.system.text(peak_record(along.peak).value, self.kind):
            return []
        at = (x / self.units[0], value / self.units[1])
        side: Side = "below right" if value < 0 else "above right"
        return [Dots([at], colour), Text(at, words, colour, side, size=SMALL_TYPE, movable=True)]

    def panel(
        self, marks: Sequence[Mark], box: Box, name: str, x_axis: bool = True, title: str = ""
    ) -> Panel:
        return Panel(
            [*marks, Rule(y=0, colour=INK)],
            box,
            xlim=(0, self.length / self.units[0]),
            xlabel=f"*x* ({self.system.label(kinds.SPAN)})" if x_axis else None,
            ylabel=f"{name} ({self.system.label(self.kind)})",
            title=title,
            pad=(0, 21),
        )


@picture.register
def _shaft(shaft: Shaft) -> Scene:
    graph, beams = (
        Graph(shaft.vertical, shaft_record(shaft).system),
        {"Vertical plane": shaft.vertical, "Horizontal plane": shaft.horizontal},
    )
    drawn = [BeamDrawing(elevation_of(beam, graph.system)).panel() for beam in beams.values()]
    top = _TITLE + max(panel.box[3] for panel in drawn)
    panels = [
        replace(panel, box=(left, top - panel.box[3], _BREADTH, panel.box[3]), title=title)
        for panel, left, title in zip(drawn, _LEFTS, beams, strict=True)
    ]
    peaks = {theory: shaft.equivalent_moment(theory).peak for theory in THEORIES}
    places = sorted({at for value, at in map(peak_record, peaks.values()) if value})
    diagrams: list[tuple[Diagram | Resultant, str, str]] = [
        (shaft.vertical.moment, "*M*_v", MOMENT),
        (shaft.horizontal.moment, "*M*_h", MOMENT),
        (shaft.moment, "*M*", MOMENT),
        (shaft.torque, "*T*", SHEAR),
    ]
    for i, (along, name, colour) in enumerate(diagrams):
        row = i // 2
        box = (_LEFTS[i % 2], top + row * (_HEIGHT + _GAP), _BREADTH, _HEIGHT)
        marks = graph.diagram(along, name, colour)
        for x in places:
            marks += [graph.critical(x), *graph.reading(along, x, colour)]
        panel = graph.panel(marks, box, name, x_axis=bool(row))
        panels.append(panel if peak_record(along.peak).value else replace(panel, yticks=[0]))
    bottom = top + 2 * _HEIGHT + _GAP + _AXIS
    return Scene(
        [*panels, caption(f"*M* is the resultant of *M*_v and *M*_h. {_critical_places(peaks)}", bottom)],
        bottom + LINE,
        f"A shaft's loads and moments in two planes, their resultant, and its torque. {in_a_line(shaft)}",
        text=repr(shaft),
        readout=f"Peak *M* = {shaft.moment.peak}; peak *T* = {shaft.torque.peak}",
    )


@picture.register
def _resultant(resultant: Resultant) -> Scene:
    return _alone(
        resultant, "*M*_e" if diagram_record(resultant).name == "equivalent moment" else "*M*", MOMENT
    )


@picture.register
def _torque(torque: TorqueDiagram) -> Scene:
    return _alone(torque, "*T*", SHEAR)


@picture.register
def _size(size: ShaftSize) -> Scene:
    shaft, graph = size.shaft, Graph(size.shaft.vertical, shaft_record(size.shaft).system)
    M_e = shaft.equivalent_moment(size.theory)
    chosen = diameter_record(size)
    M_v, M_h, T = actions_at(shaft, size.theory, chosen.at)
    marks, legend = graph.compared(
        [
            Curve("*M*_e", M_e, 1, *peak_record(M_e.peak), INK),
            Curve("*M*", shaft.moment, 1, hypot(M_v, M_h), chosen.at, MOMENT),
            Curve("|*T*|" if T < 0 else "*T*", shaft.torque, 1, abs(T), chosen.at, SHEAR),
        ]
    )
    answer = f"Minimum *d* = {size.exact} by {size.theory}" + (
        f"; use {size.value}" if chosen.rounded else ""
    )
    share = "" if THEORIES[size.theory].share == 1 else "¾"
    working = f"*M*_e = √(*M*² + {share}*T*²) is largest at the critical section, *x* = {size.at} (dashed)."
    panel = graph.panel([graph.critical(chosen.at), *marks], _GRAPH, "moment", title=answer)
    return _beside_section(size, [panel, legend], working, "moment, torque and equivalent moment", answer)


@picture.register
def _stress(stress: ShaftStress) -> Scene:
    bar = bar_record(stress)
    shaft, graph = stress.shaft, Graph(stress.shaft.vertical, bar.system, kinds.STRESS)
    S = shaft_modulus(bar.d, bar.bore)
    mises, tresca = (shaft.equivalent_moment(theory) for theory in ("distortion energy", "maximum shear"))
    curves = [
        Curve("σ_e", mises, 1 / S, *peak_record(stress.sigma_e), INK),
        Curve("σ", shaft.moment, 1 / S, *peak_record(stress.sigma), MOMENT),
        Curve("τ_max", tresca, 0.5 / S, *peak_record(stress.tau_max), SHEAR, "--"),
        Curve("τ", shaft.torque, 0.5 / S, *peak_record(stress.tau), SHEAR),
    ]
    marks, legend = graph.compared(curves)
    panel = graph.panel(marks, _GRAPH, "stress", title="Stresses at the surface")
    words = "σ is from bending and τ from torque. τ_max is the largest shear, σ_e the von Mises stress."
    readout = ", ".join(f"{curve.name} = {graph.system.text(curve.value, kinds.STRESS)}" for curve in curves)
    return _beside_section(stress, [panel, legend], words, "surface stresses", readout)


def _alone(along: Resultant | TorqueDiagram, name: str, colour: str) -> Scene:
    about = diagram_record(along)
    graph, title = Graph(about.beam, about.system), f"{about.title}: peak {along.peak}"
    return Scene(
        [graph.panel(graph.diagram(along, name, colour), _ALONE, name, title=title)],
        _ALONE[1] + _ALONE[3] + _AXIS,
        f"A graph along a shaft. {in_a_line(along)}",
        text=repr(along),
        readout=f"Peak {name} = {along.peak}",
    )


def _critical_places(peaks: dict[str, Peak]) -> str:
    first, second = peaks.values()
    if not peak_record(first).value:
        return "The shaft is unloaded."
    if str(first.at) == str(second.at):
        return f"Dashed: the critical section, at {first.at}."
    return f"Critical at {first.at} (maximum shear), {second.at} (distortion energy)."


def _beside_section(
    result: ShaftSize | ShaftStress, graph: list[Panel], words: str, shows: str, readout: str
) -> Scene:
    stress = result.stress if isinstance(result, ShaftSize) else result
    drawing = SectionDrawing(result.section)
    marks = [*drawing.body(STEEL), *overall(drawing)]
    bar = bar_record(stress)
    if bar.bore:
        bore = f"bore {drawing.size(bar.bore * bar.d)}"
        marks.append(Text((0, drawing.top), bore, MUTED, "above", size=SMALL_TYPE))
    bottom = _GRAPH[1] + _GRAPH[3] + _AXIS
    return Scene(
        [*graph, drawing.panel(marks, _SECTION), caption(words, bottom)],
        bottom + LINE,
        f"A graph of a shaft's {shows} along its length, beside its section. {in_a_line(result)}",
        text=repr(result),
        readout=readout,
    )
