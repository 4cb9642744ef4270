"""The range of x and y that each panel shows, and how it holds still under a slider."""

from collections.abc import Iterator, Sequence
from math import inf, nan
from typing import NamedTuple

import numpy as np

from beamlib.show.canvas._marks import Arrows, At, Dimension, Mark, Panel, PanelSet, Points, Range, Rule, Text

# An axis that must widen takes this much of its length in hand, so that it need not widen at every step.
_HEADROOM = 0.2
# A widened axis draws in again once less than this much of it is needed. A drawing to scale waits longer,
# because a section that leaps in size misleads more than a curve on a numbered axis does.
_LEAST_USED, _LEAST_USED_TO_SCALE = 0.5, 0.25


class _Held(NamedTuple):
    first: Range
    now: Range


class Limits:
    """Finds the limits of one scene after another, and keeps them still so that a curve is seen to grow.

    An axis widens when a scene does not fit. It draws in again when the marks have shrunk to a small part of
    it, but always covers what the first scene needed. The same scenes in the same order get the same limits.
    """

    def __init__(self) -> None:
        self._held: dict[object, _Held] = {}

    def of(self, scene: PanelSet) -> list[tuple[Range, Range]]:
        """The x and y limits of each panel."""
        panels = scene.panels
        before, self._held = self._held, {}
        bounds = [_bounds(panel) for panel in panels]
        found: list[tuple[Range, Range]] = []
        for index, panel in enumerate(panels):
            x, y = (
                found[owner][axis]
                if (owner := _owner(panels, index, axis)) != index
                else self._own(panels, index, axis, bounds, before)
                for axis in (0, 1)
            )
            found.append(_to_scale(panel, x, y) if panel.equal else (x, y))
        return found

    def _own(
        self,
        panels: Sequence[Panel],
        index: int,
        axis: int,
        bounds: list[list[Range]],
        before: dict[object, _Held],
    ) -> Range:
        """The limits along one axis of a panel, with room for the panels that share it."""
        panel, pixels = panels[index], panels[index].box[2 + axis]
        given = (panel.xlim, panel.ylim)[axis]
        if given and (given[0] > given[1] or (axis == 1 and in_pixels(panel))):
            return given
        group = [i for i in range(len(panels)) if _owner(panels, i, axis) == index]
        lows, highs = zip(*(bounds[i][axis] for i in group), strict=True)
        needed = given or (min(lows), max(highs))
        # A new label means a new quantity or unit, to which the old limits do not apply.
        key = (index, axis, *((panels[i].xlabel, panels[i].ylabel)[axis] for i in group))
        if panel.hold and (key in before or needed[0] < needed[1]):
            first, now = before.get(key, (needed, needed))
            least = _LEAST_USED_TO_SCALE if panel.equal else _LEAST_USED
            needed = _drawn_in(_widened(now, needed), first, needed, least)
            self._held[key] = _Held(first, needed)
        return _padded(needed, 0 if given else panel.pad[axis], pixels)


def in_pixels(panel: Panel) -> bool:
    """Whether the panel's y is a height in pixels, as it is in the drawing of a beam."""
    low, high = panel.ylim or (0, 0)
    return panel.ylabel is None and not panel.equal and high - low == panel.box[3]


def _owner(panels: Sequence[Panel], index: int, axis: int) -> int:
    shared = (panels[index].share_x, panels[index].share_y)[axis]
    return index if shared is None else _owner(panels, shared, axis)


def _bounds(panel: Panel) -> list[Range]:
    """The least and greatest x and y among the marks."""
    if not panel.marks or (panel.xlim and panel.ylim):
        return [(inf, -inf), (inf, -inf)]
    points = np.concatenate([np.reshape(points, (-1, 2)) for points in _positions(panel.marks)]).T
    finite = [values[np.isfinite(values)] for values in points.astype(float)]
    return [(float(values.min(initial=inf)), float(values.max(initial=-inf))) for values in finite]


def _positions(marks: Sequence[Mark]) -> Iterator[Points]:
    for mark in marks:
        match mark:
            case Text() | At():
                yield [mark.at]
            case Dimension():
                yield [mark.start, mark.end]
            case Rule():
                yield [(nan if mark.x is None else mark.x, nan if mark.y is None else mark.y)]
            case Arrows():
                yield from (mark.tails, mark.tips)
            case _:
                yield mark.points


def _widened(held: Range, needed: Range) -> Range:
    low, high = held
    length = max(high, needed[1]) - min(low, needed[0])
    slack = 1e-9 * length
    # Headroom is never more than the value itself: a curve that just dips below zero gets little.
    if needed[0] < low - slack:
        low = needed[0] - _HEADROOM * min(length, abs(needed[0]))
    if needed[1] > high + slack:
        high = needed[1] + _HEADROOM * min(length, abs(needed[1]))
    return low, high


def _drawn_in(held: Range, first: Range, needed: Range, least: float) -> Range:
    low, high = min(first[0], needed[0]), max(first[1], needed[1])
    if high - low >= least * (held[1] - held[0]):
        return held
    # With the headroom that the marks would get if they had grown from nothing.
    low, high = _widened((inf, -inf), needed) if needed[0] < needed[1] else (low, high)
    return min(first[0], low), max(first[1], high)


def _padded(limits: Range, pad: float, pixels: float) -> Range:
    low, high = limits
    if low == inf:
        return -1.0, 1.0
    if abs(high - low) <= 1e-12 * abs(high):
        return low - (abs(low) or 1.0), high + (abs(high) or 1.0)
    spare = (high - low) * pad / max(pixels - 2 * pad, 1)
    return low - spare, high + spare


def _to_scale(panel: Panel, x: Range, y: Range) -> tuple[Range, Range]:
    """Widen one range about its middle so that a unit is as long across as up. A shared range stays."""
    width, height = panel.box[2:]
    across, up = (x[1] - x[0]) / width, (y[1] - y[0]) / height
    scale = across if panel.share_x is not None else up if panel.share_y is not None else max(across, up)
    middle_x, middle_y = sum(x) / 2, sum(y) / 2
    return (
        (middle_x - scale * width / 2, middle_x + scale * width / 2),
        (middle_y - scale * height / 2, middle_y + scale * height / 2),
    )
