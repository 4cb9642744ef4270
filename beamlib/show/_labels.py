"""Where each label goes: fixed ones where they are told, movable ones in the nearest clear place."""

from collections.abc import Iterator, Sequence
from math import cos, inf, radians, sin
from typing import NamedTuple

import numpy as np
from matplotlib.path import Path
from matplotlib.transforms import Bbox

from beamlib.show._scene import Box, Point, Text, rect
from beamlib.show._shapes import Shape
from beamlib.show._style import WHITE
from beamlib.show._type import typeset

_GAP = 4.0  # between a point and its label
_CLEAR = (3.0, 1.0)  # kept between labels, across and up

# What a movable label pays, counted in pixels of distance from where it was asked to be.
_OVER_TEXT, _OVER_LINE = 1000.0, 45.0


class Label(NamedTuple):
    """Text in its place. `box` is (left, bottom, right, top)."""

    mark: Text
    box: Box

    def shapes(self) -> Iterator[Shape]:
        left, bottom, right, top = self.box
        mark = self.mark
        glyphs = typeset(mark.text, mark.bold, _alignment(mark))
        turn = radians(mark.rotation)
        matrix = mark.size * np.array([[cos(turn), sin(turn)], [-sin(turn), cos(turn)]])
        half = np.array([glyphs.width, glyphs.height]) / 2
        origin = np.array([left + right, bottom + top]) / 2 - half @ matrix
        if mark.backing:
            corners = np.array(rect(-0.12, -0.08, glyphs.width + 0.24, glyphs.height + 0.12))
            yield Shape(Path(corners @ matrix + origin), WHITE, alpha=0.88)
        yield Shape(Path(glyphs.vertices @ matrix + origin, glyphs.codes), mark.colour)


def place(texts: Sequence[Text], taken: Sequence[Box], lines: Sequence[Path], size: Point) -> list[Label]:
    """Place `texts` in a figure of this `size`, off the `taken` boxes and if possible off the `lines`."""
    boxes = {text: _box(text, *_direction(text)) for text in texts if not text.movable}
    for text in texts:
        if text.movable:
            boxes[text] = _best_box(text, [*taken, *boxes.values()], lines, size)
    return [Label(text, boxes[text]) for text in texts]


def _direction(text: Text) -> tuple[int, int]:
    side = text.side
    return ("right" in side) - ("left" in side), ("above" in side) - ("below" in side)


def _alignment(text: Text) -> float:
    return (1 - _direction(text)[0]) / 2


def _box(text: Text, across: int, up: int) -> Box:
    """The box of `text` on one side of its point. On the opposite side its offset is mirrored too."""
    glyphs = typeset(text.text, text.bold, _alignment(text))
    c, s = abs(cos(radians(text.rotation))), abs(sin(radians(text.rotation)))
    half_width = text.size * (c * glyphs.width + s * glyphs.height) / 2
    half_height = text.size * (s * glyphs.width + c * glyphs.height) / 2
    asked = _direction(text)
    x = text.at[0] + across * (half_width + _GAP) + text.offset[0] * (-1 if across * asked[0] < 0 else 1)
    y = text.at[1] + up * (half_height + _GAP) + text.offset[1] * (-1 if up * asked[1] < 0 else 1)
    return x - half_width, y - half_height, x + half_width, y + half_height


def _best_box(text: Text, taken: Sequence[Box], lines: Sequence[Path], size: Point) -> Box:
    best, least = (0.0, 0.0, 0.0, 0.0), inf
    for cost, box in _candidates(text):
        if cost >= least:
            break
        box = _inside(box, size)
        cost += _OVER_TEXT * sum(_touch(box, other) for other in taken)
        if cost < least and not text.backing:
            inner = Bbox([[box[0] + 1, box[1] + 1], [box[2] - 1, box[3] - 1]])
            cost += _OVER_LINE * any(line.intersects_bbox(inner, filled=False) for line in lines)
        if cost < least:
            best, least = box, cost
    return best


def _candidates(text: Text) -> Iterator[tuple[float, Box]]:
    """Places for a label with the cost of each, cheapest first."""
    across, up = _direction(text)
    yield 0.0, _box(text, across, up)
    options = []
    for i in (0, 1, -1):
        for j in (1, -1, 0):
            left, bottom, right, top = _box(text, i, j)
            turn = 10.0 * abs(i - across) + 14.0 * abs(j - up)
            if (i, j) == (0, 0) != (across, up):
                continue
            for rows in range(5) if j else (0, 1, -1, 2, -2):
                rise = rows * (j or 1) * (text.size + 3)
                options.append((turn + 2 * abs(rise), (left, bottom + rise, right, top + rise)))
    yield from sorted(options)


def _inside(box: Box, size: Point) -> Box:
    left, bottom, right, top = box
    dx = max(2 - left, 0) or min(size[0] - 2 - right, 0)
    dy = max(2 - bottom, 0) or min(size[1] - 2 - top, 0)
    return left + dx, bottom + dy, right + dx, top + dy


def _touch(a: Box, b: Box) -> bool:
    x, y = _CLEAR
    return a[0] < b[2] + x and b[0] < a[2] + x and a[1] < b[3] + y and b[1] < a[3] + y
