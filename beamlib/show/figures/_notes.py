"""The words that go with a picture: a column of values or a key beside it, or a line or two beneath."""

from collections.abc import Sequence
from dataclasses import replace
from textwrap import wrap
from typing import NamedTuple

from beamlib.show.canvas import (
    INK,
    OK,
    OVER,
    SMALL_TYPE,
    WIDTH,
    Box,
    Dash,
    Line,
    Mark,
    Panel,
    Scene,
    Text,
    literal,
)

LINE = 22


class Entry(NamedTuple):
    """One line of a key."""

    words: str
    colour: str
    dash: Dash = "-"
    bold: bool = False


def key(entries: Sequence[Entry], box: Box) -> Panel:
    """A sample of each curve with its words, in equal shares of the box."""
    marks: list[Mark] = []
    for row, (words, colour, dash, bold) in enumerate(entries):
        y = box[3] * (1 - (row + 0.5) / len(entries))
        marks.append(Line([(0, y), (24, y)], colour, 2.2, dash))
        marks.append(Text((26, y), words, colour, "right", size=SMALL_TYPE, bold=bold))
    return Panel.pixels(marks, box)


def column(groups: Sequence[tuple[str, Sequence[str]]], box: Box) -> Panel:
    """Groups of lines, each under its heading, flush left and centred on the height of the box."""
    y = (box[3] + sum(LINE * (len(lines) + 1.4) for _, lines in groups) - 1.4 * LINE) / 2
    marks: list[Mark] = []
    for heading, lines in groups:
        for row, words in enumerate([heading, *lines]):
            marks.append(Text((0, y), words, INK, "right", bold=not row))
            y -= LINE
        y -= 0.4 * LINE
    return Panel.pixels(marks, box)


def caption(words: str, top: float, ok: bool | None = None) -> Panel:
    """One centred line. A verdict is bold, and coloured by `ok`."""
    colour = INK if ok is None else OK if ok else OVER
    line = Text((WIDTH / 2, LINE / 2), words, colour, size=SMALL_TYPE, bold=ok is not None)
    return Panel.pixels([line], (0, top, WIDTH, LINE))


def footnotes(notes: Sequence[str], top: float) -> list[Panel]:
    """Plain sentences, as a caption for each line that they fill."""
    lines = [line for note in notes for line in wrap(note, 104)]
    return [caption(literal(line), top + LINE * row) for row, line in enumerate(lines)]


def with_notes(scene: Scene, notes: Sequence[str]) -> Scene:
    """The scene with what it assumes written beneath it, and added to its description."""
    lines = footnotes(notes, scene.height)
    alt = " ".join([scene.alt, *notes])
    return replace(scene, panels=[*scene.panels, *lines], height=scene.height + LINE * len(lines), alt=alt)


def in_a_line(result: object) -> str:
    """A result's plain text run together, for the description of its picture."""
    return "; ".join(line.strip().removesuffix(".") for line in repr(result).splitlines()) + "."


def verdict(ok: bool) -> str:
    return "OK" if ok else "over the limit"
