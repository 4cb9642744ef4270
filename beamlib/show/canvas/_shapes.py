"""Marks turned into paths, in CSS pixels from the scene's lower left corner."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from matplotlib.path import Path

from beamlib.show.canvas._marks import (
    Array,
    Arrow,
    Arrows,
    At,
    Box,
    Dimension,
    Dots,
    Fill,
    Line,
    Mark,
    Point,
    Points,
    Rule,
    Side,
    Text,
)
from beamlib.show.canvas._style import INK, SMALL_TYPE

# Lengths of dash and gap, in line widths.
DASHES = {"-": None, "--": (4.5, 3.0), ":": (1.2, 2.2), "-.": (9.0, 2.5, 1.5, 2.5)}

_CIRCLE = Path.unit_circle()


class Shape(NamedTuple):
    """A path and how to paint it."""

    path: Path
    fill: str | None = None
    edge: str | None = None
    width: float = 0.0
    dash: str = "-"
    alpha: float = 1.0
    hatch: str = ""
    clipped: bool = False

    @property
    def hatch_colour(self) -> str:
        return self.edge or INK


class Viewport(NamedTuple):
    """How a panel's coordinates become pixels, and the (left, bottom, right, top) of its box."""

    scale: Point
    origin: Point
    box: Box
    clipped: bool = False

    def point(self, at: Point) -> Point:
        return at[0] * self.scale[0] + self.origin[0], at[1] * self.scale[1] + self.origin[1]

    def points(self, points: Points) -> Array:
        pixels = np.array(points, float, order="C").reshape(-1, 2)
        pixels *= self.scale
        pixels += self.origin
        return pixels


def shapes(marks: Sequence[Mark], view: Viewport) -> Iterator[Shape | Text]:
    """The shapes that draw `marks`, and their text with its position in pixels."""
    for mark in marks:
        match mark:
            case Line():
                path = Path(view.points(mark.points))
                yield Shape(path, None, mark.colour, mark.width, mark.dash, clipped=view.clipped)
            case Rule():
                yield Shape(_rule(mark, view), None, mark.colour, mark.width, mark.dash, clipped=view.clipped)
            case Fill():
                path = _polygon([view.points(ring) for ring in (mark.points, *mark.holes)])
                style = (mark.width, mark.dash, mark.alpha, mark.hatch, view.clipped)
                yield Shape(path, mark.colour, mark.edge, *style)
            case Dots():
                centres = view.points(mark.points)
                vertices = centres[:, None] + np.multiply(_CIRCLE.vertices, mark.radius)
                codes = np.tile(np.asarray(_CIRCLE.codes), len(centres))
                yield Shape(Path(vertices.reshape(-1, 2), codes), mark.colour, mark.edge, 1.3)
            case Arrow():
                yield from _arrow(view.points(mark.points), mark)
            case Arrows():
                yield from _arrows(view.points(mark.tails), view.points(mark.tips), mark)
            case Dimension():
                yield from _dimension(view.point(mark.start), view.point(mark.end), mark)
            case Text():
                yield replace(mark, at=view.point(mark.at))
            case At():
                yield from shapes(mark.marks, Viewport((1, 1), view.point(mark.at), view.box))


def _rule(rule: Rule, view: Viewport) -> Path:
    left, bottom, right, top = view.box
    x, y = view.point((rule.x or 0, rule.y or 0))
    return Path([(left, y), (right, y)] if rule.x is None else [(x, bottom), (x, top)])


def _polygon(rings: list[Array]) -> Path:
    rings = [ring for ring in rings if len(ring)]
    if not rings:
        return Path(np.empty((0, 2)))
    if len(rings) > 1:  # a hole is a ring that winds against the outline
        rings = [ring if _counter_clockwise(ring) == (i == 0) else ring[::-1] for i, ring in enumerate(rings)]
    paths = [Path(np.concatenate([ring, ring[:1]]), closed=True) for ring in rings]
    return paths[0] if len(paths) == 1 else Path.make_compound_path(*paths)


def _counter_clockwise(ring: Array) -> bool:
    x, y = ring.T
    return bool(x @ np.roll(y, -1) > y @ np.roll(x, -1))


def _head(tip: complex, back: complex) -> list[complex]:
    """An arrowhead, closed. `back` reaches from its tip to the middle of its base."""
    return [tip, tip + back * (1 + 0.38j), tip + back * (1 - 0.38j), tip]


def _path(points: Sequence[complex], each: int) -> Path:
    """A path that starts afresh after `each` points."""
    codes = np.full(len(points), Path.LINETO, Path.code_type)
    codes[::each] = Path.MOVETO
    return Path(np.array(points, complex).view(float).reshape(-1, 2), codes)


def _arrow(points: Array, arrow: Arrow) -> Iterator[Shape]:
    shaft: list[complex] = points.view(complex).ravel().tolist()
    heads = []
    for _ in range(1 + arrow.both):
        tip = shaft[-1]
        while len(shaft) > 1 and abs(shaft[-1] - tip) < arrow.head:
            shaft.pop()
        reach = shaft[-1] - tip
        if not reach:
            return
        back = reach * min(1, arrow.head / abs(reach))
        heads += _head(tip, back)
        shaft = [tip + 0.9 * back, *reversed(shaft)]
    yield Shape(_path(shaft, len(shaft)), None, arrow.colour, arrow.width)
    yield Shape(_path(heads, 4), arrow.colour)


def _arrows(tails: Array, tips: Array, arrows: Arrows) -> Iterator[Shape]:
    shafts, heads = [], []
    for tail, tip in zip(
        tails.view(complex).ravel().tolist(), tips.view(complex).ravel().tolist(), strict=True
    ):
        if reach := tail - tip:
            back = reach * min(1, arrows.head / abs(reach))
            shafts += [tail, tip + 0.9 * back]
            heads += _head(tip, back)
    yield Shape(_path(shafts, 2), None, arrows.colour, arrows.width)
    yield Shape(_path(heads, 4), arrows.colour)


def _dimension(start: Point, end: Point, dimension: Dimension) -> Iterator[Shape | Text]:
    a, b = complex(*start), complex(*end)
    if a == b:
        return
    along = (b - a) / abs(b - a)
    out = along * (1j if dimension.offset >= 0 else -1j)
    reach = abs(dimension.offset)
    p, q = a + out * reach, b + out * reach
    witness = max(reach - 4, 4)
    lines = [p, q, p - out * witness, p + 4 * out, q - out * witness, q + 4 * out]
    inward = along * (7 if abs(b - a) > 18 else -7)  # with no room between them, the heads go outside
    yield Shape(_path(lines, 2), None, dimension.colour, 1.0)
    yield Shape(_path(_head(p, inward) + _head(q, -inward), 4), dimension.colour)
    level = abs(out.imag) > abs(out.real)
    side: Side = ("above" if out.imag > 0 else "below") if level else ("right" if out.real > 0 else "left")
    middle = (p + q) / 2 + (0 if level else 3 * out)
    yield Text(
        (middle.real, middle.imag), dimension.text, dimension.colour, side, size=SMALL_TYPE, movable=True
    )
