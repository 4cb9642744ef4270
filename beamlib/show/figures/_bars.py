"""Ratios of demand to allowable, as bars against the limit."""

from collections.abc import Sequence
from typing import NamedTuple

from beamlib.show.canvas import (
    FAINT,
    INK,
    OK,
    OVER,
    SMALL_TYPE,
    WIDTH,
    Fill,
    Line,
    Mark,
    Panel,
    Text,
    rect,
    tint,
)

ROW, HEAD = 25, 18
_LONGEST = 1.5  # a larger ratio runs off the scale, and its bar ends in a point


class Bar(NamedTuple):
    """`name` goes on the left of the bar. `numbers` and then `verdict` go on its right."""

    name: str
    ratio: float
    numbers: str
    verdict: str
    marked: bool


def bars(rows: Sequence[Bar], left: float, top: float, length: float) -> Panel:
    """One row for each bar, on a scale that is `length` pixels long and never changes."""
    height, limit = ROW * len(rows), length / _LONGEST
    marks: list[Mark] = []
    for i, (name, ratio, numbers, verdict, marked) in enumerate(rows):
        y, end = height - ROW * (i + 0.5), limit * min(ratio, _LONGEST)
        colour = OK if ratio <= 1 else OVER
        outline = [(0, y - 7), (end, y - 7), (end + 8 * (ratio > _LONGEST), y), (end, y + 7), (0, y + 7)]
        marks += [
            Fill(rect(0, y - 7, limit, 14), tint(FAINT, 0.4)),
            Fill(outline, colour if marked else tint(colour, 0.35), colour, 1),
            Text((-4, y), name, INK, "left", size=SMALL_TYPE, bold=marked),
            Text((length + 8, y), numbers, INK, "right", size=SMALL_TYPE),
            Text((WIDTH - left - 4, y), verdict, colour, "left", size=SMALL_TYPE, bold=True),
        ]
    marks += [
        Line([(limit, 0), (limit, height)], INK, 1.5),
        Text((limit, height - 2), "limit", INK, "above", size=SMALL_TYPE),
    ]
    return Panel.pixels(marks, (left, top + HEAD, WIDTH - left, height))
