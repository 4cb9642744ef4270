"""Piecewise polynomials and their exact peaks.

Each piece is a polynomial in t, which runs from 0 to 1 along it; coefficients are in rising powers. Its peak
is at an end or where its derivative is zero, as in any calculus class.

To save searching every piece, each is also written as a blend of (1 − t)ⁿ, n t (1 − t)ⁿ⁻¹, ..., tⁿ, the
*Bernstein* polynomials. These are never negative and add up to 1, so the piece is a weighted average of its
coefficients in that blend, its *hull*. It cannot rise above the greatest of them, and it equals the first
and the last at its ends. A piece whose hull is below the best end value cannot hold the peak.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable, Sequence
from functools import cache, cached_property, partial
from itertools import pairwise
from math import comb, copysign, sqrt
from typing import Any

import numpy as np
from numpy.typing import NDArray

from beamlib.beams._levels import root_between

Array = NDArray[np.float64]
Indices = NDArray[np.intp]
Score = Callable[[Any], Any]  # what a search makes greatest: operator.pos, operator.neg or abs

NOISE = 1e-12  # a result this small beside the largest of its kind is rounding error
SAME_PLACE = 1e-12  # positions this close, as a fraction of the beam's length, are one position
BLUR = 1e-7  # how well the position of a smooth summit can be known, as a fraction of the beam's length


@cache
def to_bernstein(size: int) -> Array:
    """The matrix that turns a row of `size` coefficients into Bernstein coefficients."""
    return np.array([[comb(j, i) / comb(size - 1, i) for j in range(size)] for i in range(size)])


def restriction(size: int, a: float, b: float) -> Array:
    """The matrix that turns a row of coefficients into those of the part from t = a to t = b."""
    return np.array(
        [[comb(i, j) * a ** max(i - j, 0) * (b - a) ** j for j in range(size)] for i in range(size)]
    )


def horner(coefficients: Any, t: Any) -> Any:
    """The value of a polynomial. Arrays of t and of coefficients work too."""
    value = 0.0
    for c in coefficients[::-1]:
        value = value * t + c
    return value


def clean(value: Any, noise: float) -> Any:
    """A value or an array, with rounding error and −0 turned to 0."""
    return value * (abs(value) > noise) + 0.0


def turning_points(coefficients: Sequence[float]) -> list[float]:
    """Where, between 0 and 1, a polynomial turns round: in order, and with none missed."""
    rate = [power * c for power, c in enumerate(coefficients)][1:]
    while rate and not rate[-1]:
        rate.pop()
    if len(rate) < 2:
        return []
    if len(rate) == 2:
        roots = [-rate[0] / rate[1]]
    elif len(rate) == 3:
        c, b, a = rate
        discriminant = b * b - 4 * a * c
        q = -(b + copysign(sqrt(abs(discriminant)), b)) / 2  # this form of the formula loses no digits
        roots = sorted((q / a, c / q)) if discriminant > 0 else []
    else:  # between its own turning points the derivative crosses zero once at most
        marks = [(t, horner(rate, t) > 0) for t in (0.0, *turning_points(rate), 1.0)]
        crossings = [(a, b) for (a, rising), (b, still) in pairwise(marks) if rising != still]
        roots = [root_between(partial(horner, rate), a, b) for a, b in crossings]
    return [t for t in roots if 0 < t < 1]


def contenders(coefficients: Sequence[float], score: Score, noise: float) -> list[tuple[float, float]]:
    """The (value, t) at both ends of a piece, and at each turning point that really beats them."""
    first, last = coefficients[0], sum(coefficients)
    bar = max(score(first), score(last)) + noise
    inside = [(horner(coefficients, t), t) for t in turning_points(coefficients)]
    return [(first, 0.0), *(point for point in inside if score(point[0]) > bar), (last, 1.0)]


class Piecewise:
    """A function of x with one row of `coefficients` between each of its `breaks` and the next."""

    def __init__(self, breaks: list[float], coefficients: Array, noise: float = 0.0) -> None:
        self.breaks, self.coefficients = breaks, coefficients
        self.hull = coefficients.dot(to_bernstein(coefficients.shape[1]))
        self.noise = max(noise, NOISE * float(np.abs(self.hull).max()))

    @cached_property
    def x(self) -> Array:
        return np.array(self.breaks)

    def __call__(self, x: Array, side: str) -> Array:
        """The limit from the "left" or the "right". At an end, the value on the beam."""
        nudge = SAME_PLACE * self.breaks[-1] * (1 if side == "right" else -1)
        i = np.searchsorted(self.x[1:-1], x + nudge)
        return self.on_pieces(i, np.clip((x - self.x[i]) / (self.x[i + 1] - self.x[i]), 0.0, 1.0))

    def on_pieces(self, i: Indices, t: Array) -> Array:
        values: Array = clean(horner(self.coefficients.T[:, i], t), self.noise)
        return values

    def extreme(self, score: Score) -> tuple[float, float]:
        """The value with the highest score, and its position: the leftmost, if there is a tie."""
        hull = score(self.hull)
        best = float(hull[:, :: hull.shape[1] - 1].max())  # at the ends of the pieces
        found = []
        for i in dict.fromkeys((hull >= best - self.noise).nonzero()[0].tolist()):
            for value, t in contenders(self.coefficients[i].tolist(), score, self.noise):
                best = max(best, score(value))
                found.append((value, i, t))
        value, i, t = next(point for point in found if score(point[0]) >= best - self.noise)
        return clean(value, self.noise), self.breaks[i] * (1 - t) + self.breaks[i + 1] * t

    def landmarks(self) -> list[tuple[float, float]]:
        """The (x, value) at both ends of every piece and at each turning point, from left to right."""
        return [
            (start * (1 - t) + end * t, horner(row, t))
            for (start, end), row in zip(pairwise(self.breaks), self.coefficients.tolist(), strict=True)
            for t in (0.0, *turning_points(row), 1.0)
        ]

    def within_a_piece(self, a: float, b: float) -> Callable[[float], float]:
        """The polynomial of the piece that holds `a` and `b`, as a function of x."""
        i = bisect_left(self.breaks, (a + b) / 2, 1, len(self.breaks) - 1) - 1
        (start, end), row = self.breaks[i : i + 2], self.coefficients[i].tolist()
        return lambda x: horner(row, (x - start) / (end - start))

    def between(self, start: float, end: float) -> Piecewise:
        """The part from `start` to `end`."""
        nudge = min(SAME_PLACE * self.breaks[-1], (end - start) / 2)
        first, last = np.searchsorted(self.x[1:-1], (start + nudge, end - nudge)).tolist()
        rows = self.coefficients[first : last + 1].copy()
        for i in {first, last}:
            a, b = self.breaks[i : i + 2]
            part = (max(start, a) - a) / (b - a), (min(end, b) - a) / (b - a)
            if part != (0.0, 1.0):
                rows[i - first] = rows[i - first] @ restriction(rows.shape[1], *part)
        return Piecewise([start, *self.breaks[first + 1 : last + 1], end], rows, self.noise)

    def curve(self, n: int) -> tuple[Array, Array]:
        """About `n` points to draw through, with both ends of every piece."""
        widths = self.x[1:] - self.x[:-1]
        curved = np.abs(self.coefficients[:, 2:]).sum(axis=1) > self.noise
        counts = 2 + curved * np.ceil(n * widths / widths.sum()).astype(np.intp)
        i = np.repeat(np.arange(len(widths)), counts)
        t = (np.arange(len(i)) - (counts.cumsum() - counts)[i]) / (counts[i] - 1)
        return self.x[i] * (1 - t) + self.x[i + 1] * t, self.on_pieces(i, t)
