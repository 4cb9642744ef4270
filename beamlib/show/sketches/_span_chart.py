"""Lessons 03 and 07: which criterion limits the load on a simple span, as the span changes."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import combinations, groupby, pairwise
from math import floor, log10
from typing import NamedTuple

from beamlib._base import checked
from beamlib.beams import Beam, UniformLoad
from beamlib.design import Allowable, check
from beamlib.sections import Section, section_record
from beamlib.show.canvas import (
    COLOUR_OF,
    INK,
    WHITE,
    At,
    Dots,
    Fill,
    Line,
    Mark,
    Panel,
    Rule,
    Scene,
    Text,
    rect,
    tint,
)
from beamlib.show.figures import SectionDrawing, symbols
from beamlib.units import Given, InputError, kinds, number, read

_LEFT, _BREADTH = 84, 580
_GRAPH = (_LEFT, 130, _BREADTH, 240)
_SPARE = 3  # powers of ten of shading and ticks beyond the lines, for when a slider has widened the axis


class _Capacity(NamedTuple):
    """The load that one criterion permits. It is a power of the span, so its logarithm is a straight line."""

    name: str
    intercept: float
    slope: float

    def at(self, x: float) -> float:
        return self.intercept + self.slope * x


class _Range(NamedTuple):
    """The logarithms of the spans between which one line is the lowest."""

    line: _Capacity
    start: float
    end: float


@checked
def load_against_span(
    section: Section,
    allowable: Allowable,
    between: Sequence[Given],
    *,
    at: Given,
    E: Given | None = None,
    ahead: bool = True,
) -> Scene:
    """The uniform load that each criterion permits on a simple span, for spans `between` two lengths.

    The beam is drawn to scale at the span `at`, and each range of spans is named after what governs it.

    Args:
        section: The beam's section.
        allowable: A `bl.Allowable`. Each of its limits gets a line.
        between: The shortest and longest spans, such as ("1 m", "6 m").
        at: The span to draw and mark, such as "4 m".
        E: Young's modulus, such as "11 GPa". A limit on deflection needs it.
        ahead: False leaves the graph blank beyond `at`, so that a slider uncovers each changeover.

    Returns:
        The drawing.

    >>> import beamlib as bl
    >>> timber = bl.Allowable(bending="9 MPa", shear="0.6 MPa")
    >>> load_against_span(bl.Rectangle(b="100 mm", h="200 mm"), timber, ("1 m", "8 m"), at="4 m")
    Permissible w: bending 3, shear 4 kN/m. As the span grows, shear gives way to bending at 3 m.
    """
    span, system = read(at, kinds.SPAN, "at", positive=True)
    unit = system.scale(kinds.SPAN)
    ends = [log10(read(each, kinds.SPAN, "between", positive=True)[0] / unit) for each in between]
    here = log10(span / unit)
    if len(ends) != 2 or ends[0] >= ends[1] or not ends[0] - 1e-9 <= here <= ends[1] + 1e-9:
        raise InputError('between: give a span below `at` and one above, as in ("1 m", "6 m").')
    lines = _capacities(section, allowable, E, system)
    ranges = _ranges(lines, ends[0], ends[1] if ahead else here)
    loads = ", ".join(f"{line.name} {number(10 ** line.at(here), 3)}" for line in lines)
    readout = f"Permissible *w*: {loads} {system.label(kinds.LINE_LOAD)}"
    changes = [
        f"{a.line.name} gives way to {b.line.name} at {system.text(unit * 10**b.start, kinds.SPAN)}"
        for a, b in pairwise(ranges)
    ]
    steady = "nothing changes" if ahead else f"{ranges[0].line.name} governs so far"
    text = f"{readout.replace('*', '')}. As the span grows, {', and '.join(changes) or steady}."
    return Scene(
        [
            _to_scale(section, span, unit * 10 ** ends[1], system),
            _graph(lines, ranges, ends[1], here, system),
            _names(ranges, ends[1]),
        ],
        _GRAPH[1] + _GRAPH[3] + 46,
        f"A beam to scale, above a graph of permissible load against span on logarithmic axes. {text}",
        text=text,
        readout=readout,
    )


def _graph(
    lines: list[_Capacity], ranges: list[_Range], high: float, here: float, system: kinds.System
) -> Panel:
    """The lines as far as the last range reaches, on an axis that runs on to `high`."""
    low, reach = ranges[0].start, ranges[-1].end
    bottom, top = min(line.at(high) for line in lines) - 0.1, min(line.at(low) for line in lines) + 0.5
    lowest, highest = bottom - _SPARE, top + _SPARE
    marks: list[Mark] = [
        Fill(rect(start, lowest, end - start, highest - lowest), tint(COLOUR_OF[line.name], 0.1))
        for line, start, end in ranges
    ]
    for line in sorted(lines, key=lambda line: -line.at(reach)):  # so that crowded labels keep their order
        marks += [
            Line([(low, line.at(low)), (reach, line.at(reach))], COLOUR_OF[line.name], 1.5, "--"),
            Text((reach, line.at(reach)), line.name, COLOUR_OF[line.name], "right", movable=True),
        ]
    marks += [Line([(x, line.at(x)) for x in xs], COLOUR_OF[line.name], 4) for line, *xs in ranges]
    least = min(lines, key=lambda line: line.at(here))
    marks += [Rule(x=here, dash=":"), Dots([(here, least.at(here))], COLOUR_OF[least.name], 6, WHITE)]
    return Panel(
        marks,
        _GRAPH,
        xlim=(low, high),
        ylim=(bottom, top),
        xlabel=f"span *L* ({system.label(kinds.SPAN)})",
        ylabel=f"permissible *w* ({system.label(kinds.LINE_LOAD)})",
        xticks=_ticks(low, high, (1, 1.5, 2, 3, 4, 5, 6, 8)),
        yticks=_ticks(lowest, highest, (1, 3)),
    )


def _names(ranges: list[_Range], high: float) -> Panel:
    """A strip above the graph that says what governs each range."""
    marks = [
        Text(((start + end) / 2, 0.5), f"{line.name} governs", COLOUR_OF[line.name], movable=True)
        for line, start, end in ranges
    ]
    box = (_LEFT, _GRAPH[1] - 22, _BREADTH, 22)
    return Panel(marks, box, xlim=(ranges[0].start, high), ylim=(0, 1))


def _capacities(
    section: Section, allowable: Allowable, E: Given | None, system: kinds.System
) -> list[_Capacity]:
    """Each criterion's line, through what a unit load does to spans of 1 and 10."""
    w = UniformLoad(f"1 {system.label(kinds.LINE_LOAD)}")
    one, ten = (
        check(Beam.simple(f"{L} {system.label(kinds.SPAN)}", w), section, allowable, E=E).ratios
        for L in (1, 10)
    )
    return [_Capacity(name, -log10(one[name]), log10(one[name] / ten[name])) for name in one]


def _ranges(lines: list[_Capacity], low: float, high: float) -> list[_Range]:
    crossings = [
        (b.intercept - a.intercept) / (a.slope - b.slope)
        for a, b in combinations(lines, 2)
        if abs(a.slope - b.slope) > 0.5
    ]
    pieces = pairwise([low, *sorted(x for x in crossings if low < x < high), high])
    runs = groupby(pieces, lambda piece: min(lines, key=lambda line: line.at(sum(piece) / 2)))
    return [_Range(line, run[0][0], run[-1][1]) for line, group in runs if (run := list(group))]


def _ticks(low: float, high: float, steps: Sequence[float]) -> dict[float, str]:
    values = [step * 10.0**power for power in range(floor(low), floor(high) + 1) for step in steps]
    return {log10(value): f"{value:g}" for value in values if low - 1e-9 <= log10(value) <= high + 1e-9}


def _to_scale(section: Section, span: float, longest: float, system: kinds.System) -> Panel:
    props = section_record(section)
    scale = min(_BREADTH / longest, 40 / props.depth)
    L, h = span * scale, props.depth * scale
    left = (_BREADTH - L) / 2
    proportions = f"*L* = {system.text(span, kinds.SPAN)},  *L*/*h* = {number(span / props.depth, 3)}"
    marks: list[Mark] = [
        At((left, 45), symbols.pin()),
        At((left + L, 45), symbols.roller()),
        Fill(rect(left, 40, L, h), SectionDrawing(section).colour, INK),
        Text((_BREADTH / 2, 40 + h), proportions, side="above"),
    ]
    return Panel.pixels(marks, (_LEFT, 4, _BREADTH, 104))
