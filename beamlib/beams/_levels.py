"""Where a diagram is at a given level, in numbers or in symbols."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import groupby, pairwise
from typing import Any


def root_between(f: Callable[[float], float], a: float, b: float) -> float:
    """Where `f`, which changes sign between `a` and `b`, is zero.

    The chord across the bracket cuts the axis near the root, and that point becomes one end of a new bracket.
    The height of an end that stays put is halved, so that it is soon replaced too (the Illinois method).
    SciPy's `brentq` does the same job, but takes longer to load than a first picture takes to draw.

    >>> round(root_between(lambda x: x * x - 2, 1.0, 2.0), 12)
    1.414213562373
    """
    at_a, at_b, close = f(a), f(b), 1e-15 * max(abs(a), abs(b))
    while at_b != at_a and abs(step := at_b * (b - a) / (at_b - at_a)) > close:
        height = f(b - step)
        a, at_a = (a, at_a / 2) if (height > 0) == (at_b > 0) else (b, at_b)
        b, at_b = b - step, height
    return b


def meetings(
    points: Sequence[tuple[float, float]],
    curve: Callable[[float, float], Callable[[float], float]],
    level: float,
    noise: float,
) -> list[float]:
    """`at_level` in numbers, for a diagram that only rises or falls from each of its `points` to the next.

    `curve(a, b)` is the diagram between two of the points, as a function of x.
    """
    sides = [(x, (y > level + noise) - (y < level - noise)) for x, y in points]
    marks = sides[:1]
    for (a, before), (b, after) in pairwise(sides):
        if before * after < 0 and a < b:
            f = curve(a, b)
            marks.append((root_between(lambda x: f(x) - level, a, b), 0))  # noqa: B023 (it is used at once)
        marks.append((b, after))
    return at_level(marks, only_crossings=level == 0)


def at_level(marks: Sequence[tuple[Any, int]], only_crossings: bool) -> list[Any]:
    """The positions where a diagram meets a level or jumps over it. A flat stretch gives its two ends.

    `marks` run from left to right, and each is a position with 1, 0 or −1 for above, on or below the level.
    With `only_crossings`, a meeting counts only if the diagram goes on to the other side.

    >>> marks = [(0, 0), (1, 1), (2, 0), (3, -1), (4, -1), (4, 1), (5, 0)]
    >>> at_level(marks, only_crossings=False), at_level(marks, only_crossings=True)
    ([0, 2, 4, 5], [2, 4])
    """
    runs = [(side, [x for x, _ in run]) for side, run in groupby(marks, key=lambda mark: mark[1])]
    sides = [0, *(side for side, _ in runs), 0]
    found = []
    for before, (side, places), after in zip(sides, runs, sides[2:], strict=False):
        if side == 0 and (before * after < 0 or not only_crossings):
            found += [places[0], places[-1]]
        elif side * before < 0:
            found.append(places[0])
    return list(dict.fromkeys(found))
