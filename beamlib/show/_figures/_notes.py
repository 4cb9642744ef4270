"""The words that go with a picture: a column of values beside it, or a line or two beneath."""

from collections.abc import Sequence

from beamlib.show._scene import Box, Mark, Panel, Text
from beamlib.show._style import INK, OK, OVER, SMALL_TYPE, WIDTH

LINE = 22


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


def verdict(ok: bool) -> str:
    return "OK" if ok else "over the limit"
