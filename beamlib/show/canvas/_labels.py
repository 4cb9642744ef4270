"""Where each label goes: fixed ones where they are told, movable ones in the nearest clear place."""

from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from math import cos, radians, sin
from typing import NamedTuple

import numpy as np
from matplotlib.path import Path

from beamlib.show.canvas._marks import Array, Box, Point, Side, Text, rect
from beamlib.show.canvas._shapes import Shape
from beamlib.show.canvas._style import WHITE
from beamlib.show.canvas._type import typeset

_GAP = 4.0  # between a point and its label
_CLEAR = (3.0, 1.0)  # kept between labels, across and up
_MARGIN = 2.0  # kept inside the edge of the figure

# What a movable label pays: for going to another side of its point, for each row further from it,
# and for lying on a line or on other text.
_TURN_ACROSS, _TURN_UP, _ROW, _OVER_LINE, _OVER_TEXT = 10.0, 14.0, 34.0, 45.0, 1000.0


class Label(NamedTuple):
    """Text in its place. `box` is (left, bottom, right, top)."""

    mark: Text
    box: Box

    def shapes(self) -> Sequence[Shape]:
        mark = self.mark
        style = (mark.colour, mark.size, mark.bold, mark.rotation, mark.backing)
        return _lettering(mark.text, _alignment(mark.side), self.box, *style)


@lru_cache(maxsize=256)
def _lettering(
    text: str, align: float, box: Box, colour: str, size: float, bold: bool, rotation: float, backing: bool
) -> list[Shape]:
    glyphs = typeset(text, bold, align)
    turn = radians(rotation)
    matrix = size * np.array([[cos(turn), sin(turn)], [-sin(turn), cos(turn)]])
    origin = (np.add(box[:2], box[2:]) - (glyphs.width, glyphs.height) @ matrix) / 2
    letters = Shape(Path(glyphs.vertices @ matrix + origin, glyphs.codes), colour)
    if not backing:
        return [letters]
    corners = np.array(rect(-0.12, -0.08, glyphs.width + 0.24, glyphs.height + 0.12))
    return [Shape(Path(corners @ matrix + origin), WHITE, alpha=0.88), letters]


def place(texts: Sequence[Text], taken: Sequence[Box], lines: Sequence[Path], size: Point) -> list[Label]:
    """Place `texts` in a figure of this `size`, off the `taken` boxes and if possible off the `lines`."""
    boxes = {text: _box(_centre(text), _half(text)) for text in texts if not text.movable}
    movable = [text for text in texts if text.movable]
    if movable:
        segments = _segments(lines)
        blocks = [_block(box) for box in (*taken, *boxes.values())]
        for text in movable:
            boxes[text] = _best_box(text, np.reshape(blocks, (-1, 4)).T, segments, size)
            blocks.append(_block(boxes[text]))
    return [Label(text, boxes[text]) for text in texts]


@cache
def direction(side: Side) -> tuple[int, int]:
    """Which way `side` lies, across and up, each as −1, 0 or 1."""
    return ("right" in side) - ("left" in side), ("above" in side) - ("below" in side)


def _alignment(side: Side) -> float:
    return (1 - direction(side)[0]) / 2


def _half(text: Text) -> Point:
    """Half the width and height of the upright box round `text`."""
    glyphs = typeset(text.text, text.bold, _alignment(text.side))
    c, s = (abs(of(radians(text.rotation))) * text.size / 2 for of in (cos, sin))
    return c * glyphs.width + s * glyphs.height, s * glyphs.width + c * glyphs.height


def _centre(text: Text) -> Point:
    (across, up), (half_x, half_y) = direction(text.side), _half(text)
    return (
        text.at[0] + across * (half_x + _GAP) + text.offset[0],
        text.at[1] + up * (half_y + _GAP) + text.offset[1],
    )


def _box(centre: Point, half: Point) -> Box:
    return centre[0] - half[0], centre[1] - half[1], centre[0] + half[0], centre[1] + half[1]


def _block(box: Box) -> Box:
    """The centre and half sizes of a box, with the clearance round it."""
    left, bottom, right, top = box
    return (
        (left + right) / 2,
        (bottom + top) / 2,
        (right - left) / 2 + _CLEAR[0],
        (top - bottom) / 2 + _CLEAR[1],
    )


def _segments(lines: Sequence[Path]) -> Array:
    """Rows of x and y at the middle of each straight piece, and of the x and y from there to its end."""
    if not lines:
        return np.empty((4, 0))
    x, y = np.concatenate([line.vertices for line in lines]).T
    lifted = np.concatenate([_pen_lifts(line) for line in lines])[1:]
    doubled = np.array([x[1:] + x[:-1], y[1:] + y[:-1], x[1:] - x[:-1], y[1:] - y[:-1]])
    return np.asarray(doubled[:, ~lifted] / 2)


def _pen_lifts(line: Path) -> np.ndarray:
    return np.arange(len(line)) == 0 if line.codes is None else np.equal(line.codes, Path.MOVETO)


@cache
def _moves(side: Side) -> Array:
    """The places that a label may take. Rows: across, up, rows further up, mirror x, mirror y, cost."""

    def each(across: int, up: int) -> Iterator[tuple[float, ...]]:
        for i in (0, 1, -1):
            for j in (1, -1, 0):
                if (i, j) == (0, 0) != (across, up):
                    continue
                mirror = (-1 if i * across < 0 else 1), (-1 if j * up < 0 else 1)
                turn = _TURN_ACROSS * abs(i - across) + _TURN_UP * abs(j - up)
                for rows in [j * n for n in range(5)] if j else (0, 1, -1, 2, -2):
                    yield i, j, rows, *mirror, turn + _ROW * abs(rows)

    return np.array(list(each(*direction(side)))).T.copy()


def _best_box(text: Text, blocks: Array, segments: Array, size: Point) -> Box:
    """Weigh every place at once. On the far side of its point, a label's offset is mirrored too."""
    across, up, rows, mirror_x, mirror_y, cost = _moves(text.side)
    half_x, half_y = _half(text)
    x = text.at[0] + across * (half_x + _GAP) + mirror_x * text.offset[0]
    y = text.at[1] + up * (half_y + _GAP) + mirror_y * text.offset[1] + rows * (text.size + 3)
    x = np.maximum(np.minimum(x, size[0] - half_x - _MARGIN), half_x + _MARGIN)[:, None]
    y = np.maximum(np.minimum(y, size[1] - half_y - _MARGIN), half_y + _MARGIN)[:, None]
    touching = (abs(x - blocks[0]) < half_x + blocks[2]) & (abs(y - blocks[1]) < half_y + blocks[3])
    cost = cost + _OVER_TEXT * touching.sum(axis=1)
    if not text.backing:
        rivals = cost <= cost.min() + _OVER_LINE
        cost[rivals] += _OVER_LINE * _crossed(x[rivals], y[rivals], (half_x - 1, half_y - 1), segments)
    best = cost.argmin()
    return _box((float(x[best, 0]), float(y[best, 0])), (half_x, half_y))


def _crossed(x: Array, y: Array, half: Point, segments: Array) -> np.ndarray:
    """Whether any segment meets the box centred at each (x, y): it does unless some axis separates them."""
    reach = abs(segments[3]) + half[1]
    near = (segments[1] + reach > y.min()) & (segments[1] - reach < y.max())
    middle_x, middle_y, run, rise = segments[:, near]
    dx, dy = middle_x - x, middle_y - y
    meets = (abs(dx) < half[0] + abs(run)) & (abs(dy) < reach[near])
    meets &= abs(dx * rise - dy * run) <= half[0] * abs(rise) + half[1] * abs(run)
    return np.asarray(meets.any(axis=1))
