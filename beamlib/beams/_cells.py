"""The peaks and limits of one diagram through a crossing.

Think of each cell as a patch of landscape: t runs along the piece of beam, s follows the train, and the
height is the shear, moment or deflection. The envelope's peak is the highest point of the whole landscape.

A patch cannot rise above the greatest of its Bernstein coefficients (`_polynomials` says why), so the cells
are searched in order of that bound, and the search ends when no bound beats the best point found. In a cell
the peak is on an edge, as it is when M is greatest under an axle, and is then the peak of a polynomial in s.
Or it is a summit inside, as a deflection often is, and is closed in on by cutting the patch ever smaller.
"""

from __future__ import annotations

from functools import cache
from math import comb, inf
from typing import Any, NamedTuple

import numpy as np

from beamlib.beams._crossing import Crossing, samples
from beamlib.beams._polynomials import (
    BLUR,
    NOISE,
    SAME_PLACE,
    Array,
    Score,
    clean,
    contenders,
    horner,
    restriction,
    to_bernstein,
)
from beamlib.beams._solver import polynomials

SPLIT = 8  # parts that a cell is cut into at each step of the search
MOST_PARTS = 512  # kept from one step to the next; only a level ridge yields more
CUBIC = np.linalg.inv(np.vander(samples(4), increasing=True))  # from four samples to a cubic


def bernstein(s: Any, size: int) -> Array:
    """The Bernstein polynomials at s, along a new first axis."""
    return np.array([comb(size - 1, k) * s**k * (1 - s) ** (size - 1 - k) for k in range(size)])


@cache
def _fit(size: int) -> Array:
    """The matrix that turns a column of samples into Bernstein coefficients."""
    return np.asarray(np.linalg.inv(bernstein(samples(size), size).T))


@cache
def _from_bernstein(size: int) -> Array:
    return np.asarray(np.linalg.inv(to_bernstein(size)))


class Found(NamedTuple):
    score: float
    x: float
    cell: int
    s: float = 0.0
    value: float = 0.0


class Cells:
    """One diagram through a whole crossing."""

    def __init__(self, crossing: Crossing, name: str) -> None:
        self.crossing, self.size, self.length = crossing, crossing.size, crossing.model.length
        self.left, self.right = crossing.left, crossing.right
        # By cell, then Bernstein coefficient in s, then power of t.
        self.coefficients: Array = _fit(self.size) @ polynomials(crossing.table, name)
        self.hull = self.coefficients @ to_bernstein(self.coefficients.shape[2])
        self.noise = NOISE * float(np.abs(self.hull).max())

    def extreme(self, score: Score, start: float, end: float) -> tuple[float, float, Array]:
        """The value with the highest score between two breaks, its position, and where the axles stand."""
        middle = (self.left + self.right).mean(axis=1) / 2
        bounds = np.where((start <= middle) & (middle <= end), score(self.hull).max(axis=(1, 2)), -inf)
        best = Found(-inf, 0.0, 0)
        for cell in np.argsort(-bounds).tolist():
            if bounds[cell] < best.score - self.noise:
                break
            if self._beats(Found(bounds[cell], self.left[cell, 0], cell), best):
                best = self._search(cell, score, best)
        first, last = self.crossing.stages[self.crossing.stage[best.cell]]
        axles = first if first is last else first * (1 - best.s) + last * best.s
        return clean(best.value, self.noise), best.x, axles

    def _beats(self, new: Found, old: Found) -> bool:
        """Ties go to the leftmost, and then to the earliest in the crossing."""
        if abs(new.score - old.score) > self.noise:
            return new.score > old.score
        return new.x < old.x if abs(new.x - old.x) > BLUR * self.length else new.cell < old.cell

    def _search(self, cell: int, score: Score, best: Found) -> Found:
        """The better of `best` and the best point in the cell."""
        hull = self.hull[cell]
        edges = (hull.T[:: hull.shape[1] - 1] @ _from_bernstein(self.size)).tolist()
        on_edges = [point for edge in edges for point in contenders(edge, score, self.noise)]
        bar = max(best.score - 2 * self.noise, *(score(value) for value, _ in on_edges))
        (a0, a1), (b0, b1) = self.left[cell].tolist(), self.right[cell].tolist()
        for s in sorted({*(s for _, s in on_edges), _summit(hull, score, bar, self.noise)}):
            a, b = a0 + s * (a1 - a0), b0 + s * (b1 - b0)
            row = bernstein(s, self.size) @ self.coefficients[cell]
            for value, t in contenders(row.tolist(), score, self.noise):
                found = Found(score(value), a * (1 - t) + b * t, cell, s, value)
                best = found if self._beats(found, best) else best
        return best

    def limits(self, x: Array, lean: Array) -> tuple[Array, Array]:
        """The least and the greatest value that each position in the flat array `x` ever sees.

        `lean` is −1 to look just left of a position, 1 to look just right, and 0 for both.
        """
        near = SAME_PLACE * self.length
        x = np.clip(x, 0.0, self.length)
        past_left = (x + np.where(lean < 0, -near, near))[:, None] >= self.left[:, 0]
        before_right = (x + np.where(lean > 0, near, -near))[:, None] <= self.right[:, 1]
        point, cell = np.nonzero(past_left & before_right)
        at, (a, a_end), (b, b_end) = x[point], self.left[cell].T, self.right[cell].T
        # x is in the cell from when the right edge passes it until the left edge does.
        enters, leaves = _fraction(at - b, b_end - b, 0.0), _fraction(at - a, a_end - a, 1.0)
        s = enters + samples(4)[:, None] * (leaves - enters)
        a, b = a + s * (a_end - a), b + s * (b_end - b)
        rows = (bernstein(s, self.size).T @ self.coefficients[cell]).T
        values = _cubic_extremes(CUBIC @ horner(rows, _fraction(at - a, b - a, 0.0)))
        firsts = np.searchsorted(point, np.arange(len(x)))
        lower, upper = (
            np.minimum.reduceat(values.min(axis=0), firsts),
            np.maximum.reduceat(values.max(axis=0), firsts),
        )
        return clean(lower, self.noise), clean(upper, self.noise)


def _fraction(part: Array, whole: Array, otherwise: float) -> Array:
    """part / whole, kept between 0 and 1."""
    ratio: Array = np.divide(part, whole, out=np.full(part.shape, otherwise), where=whole != 0)
    return ratio.clip(0.0, 1.0)


def _cubic_extremes(cubics: Array) -> Array:
    """Cubics at their ends and turning points. At a fixed x, every effect is cubic in s."""
    c, b, a = cubics[1], 2 * cubics[2], 3 * cubics[3]
    q = -(b + np.copysign(np.sqrt(np.abs(b * b - 4 * a * c)), b)) / 2
    places = np.stack([np.zeros_like(q), np.ones_like(q), _fraction(q, a, 0.0), _fraction(c, q, 0.0)])
    values: Array = horner(cubics, places)
    return values


@cache
def _splitter(size: int) -> Array:
    """The matrices that turn Bernstein coefficients into those of each of SPLIT equal parts."""
    parts = [restriction(size, k / SPLIT, (k + 1) / SPLIT) for k in range(SPLIT)]
    matrices: Array = _from_bernstein(size) @ np.array(parts) @ to_bernstein(size)
    return matrices


def _may_be_level(parts: Array, noise: float) -> Any:
    """Which parts do not rise or fall all the way along s, or all the way along t."""
    level = True
    for steps in (parts[:, 1:] - parts[:, :-1], parts[:, :, 1:] - parts[:, :, :-1]):
        level &= (steps.min(axis=(1, 2)) <= noise) & (steps.max(axis=(1, 2)) >= -noise)
    return level


def _summit(hull: Array, score: Score, bar: float, noise: float) -> float:
    """The s of the highest point inside a cell if it scores above `bar`, and otherwise 0.

    The cell is cut up again and again. A part is dropped if it slopes, or cannot beat the best corner.
    """
    parts, starts, width = hull[None], np.zeros(1), 1.0
    best, summit = bar + noise, 0.0
    while True:
        bounds = score(parts).max(axis=(1, 2))
        keep = np.flatnonzero(bounds > best + noise / 100)
        keep = keep[_may_be_level(parts[keep], noise)] if len(keep) else keep
        if not len(keep):
            return summit
        keep = keep[np.argsort(-bounds[keep])[:MOST_PARTS]]
        parts, starts = parts[keep, None], starts[keep, None]
        if np.abs(np.diff(parts, 2, axis=2)).max() > np.abs(np.diff(parts, 2, axis=3)).max():
            width /= SPLIT
            parts, starts = _splitter(len(hull)).mT @ parts, starts + width * np.arange(SPLIT)
        else:
            parts, starts = parts @ _splitter(hull.shape[1]), starts.repeat(SPLIT, axis=1)
        parts, starts = parts.reshape(-1, *hull.shape), starts.ravel()
        corners = score(parts[:, :: len(hull) - 1, :: hull.shape[1] - 1]).max(axis=2)
        part, end = divmod(int(corners.argmax()), 2)
        if corners[part, end] > best:
            best, summit = corners[part, end], float(starts[part] + end * width)
