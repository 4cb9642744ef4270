"""A train of axles crossing a beam, as exact polynomials in both its position and x.

A *stage* of the crossing lasts until some axle reaches a break in the beam. Within it the pieces keep their
order, and each coefficient of each piece is a polynomial, of degree six at most, in the fraction s of the
stage that has passed. Seven solutions or fewer therefore give the whole stage exactly. One piece through one
stage is a *cell*: a polynomial in s and t, whose Bernstein coefficients bound it, so no peak can be missed.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import pairwise
from math import comb, inf

import numpy as np

from beamlib.beams._polynomials import (
    NOISE,
    SAME_PLACE,
    Array,
    Score,
    contenders,
    horner,
    restriction,
    to_bernstein,
)
from beamlib.beams._solver import FREE, Model, Solution, add_jump, polynomials

BRIEF = 1e-10  # a stage this short, as a fraction of the beam's length, is an instant
SPLIT = 8  # parts that a cell is cut into at each step of the search
MOST_PARTS = 512  # kept from one step to the next; only a level ridge yields more


@cache
def samples(n: int) -> Array:
    """Chebyshev points: they interpolate well, and avoid the ends, where an axle is on a break."""
    points: Array = (1 - np.cos(np.pi * (np.arange(n) + 0.5) / n)) / 2
    return points


def bernstein(s: Array, size: int) -> Array:
    """The Bernstein polynomials at each s, along a new last axis."""
    k = np.arange(size)
    values: Array = (
        [comb(size - 1, i) for i in range(size)] * s[..., None] ** k * (1 - s[..., None]) ** k[::-1]
    )
    return values


CUBIC = np.linalg.inv(np.vander(samples(4), increasing=True))  # from four samples to a cubic


class Crossing:
    """The beam solved `size` times in every stage, beginning with the train off the beam."""

    def __init__(self, model: Model, forces: Sequence[float], offsets: Sequence[float], size: int) -> None:
        self.model, self.forces, self.size = model, forces, size
        self.breaks = model.breaks()
        away = np.full(len(forces), -inf)
        self.stages = [(away, away), *_stages(model, forces, np.array(offsets))]
        edges = [self._edges(*stage) for stage in self.stages]
        # By cell: its stage; the x of each edge as the stage starts and ends; its rows of the tables.
        self.stage = np.repeat(np.arange(len(edges)), [len(e) - 1 for e in edges])
        self.left = np.concatenate([e[:-1] for e in edges])
        self.right = np.concatenate([e[1:] for e in edges])
        self.table = np.concatenate([np.stack(self._tables(*stage), axis=1) for stage in self.stages])

    def _edges(self, start: Array, end: Array) -> Array:
        moving = zip(start.tolist(), end.tolist(), strict=True)
        on_beam = [(a, b) for a, b in moving if 0 <= (a + b) / 2 <= self.model.length]
        return np.array(sorted({*zip(self.breaks, self.breaks, strict=True), *on_beam}, key=sum))

    def _tables(self, start: Array, end: Array) -> list[Array]:
        if start is end:
            return [self._solve(start)] * self.size
        return [self._solve(axles) for axles in start + samples(self.size)[:, None] * (end - start)]

    def _solve(self, axles: Array) -> Array:
        jumps = dict(self.model.jumps)
        for x, P in zip(axles.tolist(), self.forces, strict=True):
            if 0 <= x <= self.model.length:
                add_jump(jumps, x, P)
        return Solution(self.model._replace(jumps=jumps)).table


def _stages(model: Model, forces: Sequence[float], offsets: Array) -> Iterator[tuple[Array, Array]]:
    """Where the axles are at the start and end of each stage, with the train facing each way."""
    breaks, brief = np.array(model.breaks()), BRIEF * model.length
    tips = np.array([x for x in (0.0, model.length) if model.restraints.get(x, FREE).stiffness < inf])

    def snapped(axles: Array) -> Array:
        nearest = breaks[np.abs(axles[:, None] - breaks).argmin(axis=1)]
        return np.where(np.abs(axles - nearest) <= SAME_PLACE * breaks[-1], nearest, axles)

    gaps = np.diff(offsets)
    symmetric = list(forces) == list(forces)[::-1] and (np.abs(gaps - gaps[::-1]) <= brief).all()
    for train in [offsets] if symmetric else [offsets, -offsets]:
        for start, end in pairwise(np.unique(breaks[:, None] - train)):
            if end - start > brief:
                yield snapped(start + train), snapped(end + train)
        # An axle counts in full at the instant it stands on a free end, whatever the others stand on.
        for instant in np.unique(tips[:, None] - train) if len(train) > 1 else ():
            axles = snapped(instant + train)
            yield axles, axles


class Cells:
    """One diagram through a whole crossing."""

    def __init__(self, crossing: Crossing, name: str) -> None:
        self.crossing, self.size, self.length = crossing, crossing.size, crossing.model.length
        self.left, self.right = crossing.left, crossing.right
        fit = np.linalg.inv(bernstein(samples(self.size), self.size))
        # By cell, then Bernstein coefficient in s, then power of t.
        self.coefficients: Array = fit @ polynomials(crossing.table, name)
        self.hull = self.coefficients @ to_bernstein(self.coefficients.shape[2])
        self.noise = NOISE * float(np.abs(self.hull).max())

    def clean(self, value: Array) -> Array:
        return np.where(np.abs(value) > self.noise, value, 0.0)

    def extreme(self, score: Score, start: float, end: float) -> tuple[float, float, Array]:
        """The value with the highest score between two breaks, its position, and where the axles stand."""
        middle = (self.left + self.right).mean(axis=1) / 2
        bounds = np.where((start <= middle) & (middle <= end), score(self.hull).max(axis=(1, 2)), -inf)
        best, found = -inf, []
        for cell in np.argsort(-bounds).tolist():
            if bounds[cell] < best - self.noise:
                break
            for s in _promising(self.hull[cell], score, best - self.noise, self.noise):
                row = bernstein(np.array(s), self.size) @ self.coefficients[cell]
                a, b = (
                    edge[cell, 0] + s * (edge[cell, 1] - edge[cell, 0]) for edge in (self.left, self.right)
                )
                for value, t in contenders(row.tolist(), score, self.noise):
                    best = max(best, score(value))
                    found.append((cell, s, a * (1 - t) + b * t, value))
        tied = [point for point in found if score(point[3]) >= best - self.noise]
        leftmost = min(x for _, _, x, _ in tied) + 1e-7 * self.length
        cell, s, x, value = min(point for point in tied if point[2] <= leftmost)
        first, last = self.crossing.stages[self.crossing.stage[cell]]
        axles = first if first is last else first * (1 - s) + last * s
        return float(self.clean(np.array(value))), float(x), axles

    def limits(self, x: Array, side: str | None) -> tuple[Array, Array]:
        """The least and the greatest value that each position in the flat array `x` ever sees."""
        near = SAME_PLACE * self.length
        x = np.clip(x, 0.0, self.length)
        past_left = x[:, None] - self.left[:, 0] >= (near if side == "left" else -near)
        before_right = self.right[:, 1] - x[:, None] >= (near if side == "right" else -near)
        point, cell = np.nonzero(past_left & before_right)
        at, (a, a_end), (b, b_end) = x[point], self.left[cell].T, self.right[cell].T
        # x is in the cell from when the right edge passes it until the left edge does.
        enters, leaves = _fraction(at - b, b_end - b, 0.0), _fraction(at - a, a_end - a, 1.0)
        s = enters + samples(4)[:, None] * (leaves - enters)
        a, b = a + s * (a_end - a), b + s * (b_end - b)
        rows = np.einsum("spi,pij->jsp", bernstein(s, self.size), self.coefficients[cell])
        values = _cubic_extremes(CUBIC @ horner(_fraction(at - a, b - a, 0.0), rows))
        lower, upper = np.full(len(x), inf), np.full(len(x), -inf)
        np.minimum.at(lower, point, values.min(axis=0))
        np.maximum.at(upper, point, values.max(axis=0))
        return self.clean(lower), self.clean(upper)


def _fraction(part: Array, whole: Array, otherwise: float) -> Array:
    """part / whole, kept between 0 and 1."""
    ratio: Array = np.divide(part, whole, out=np.full(part.shape, otherwise), where=whole != 0)
    return ratio.clip(0.0, 1.0)


def _cubic_extremes(cubics: Array) -> Array:
    """Cubics at their ends and turning points. At a fixed x, every effect is cubic in s."""
    c, b, a = cubics[1], 2 * cubics[2], 3 * cubics[3]
    q = -(b + np.copysign(np.sqrt(np.abs(b * b - 4 * a * c)), b)) / 2
    places = np.stack([np.zeros_like(q), np.ones_like(q), _fraction(q, a, 0.0), _fraction(c, q, 0.0)])
    values: Array = horner(places, cubics)
    return values


@cache
def _splitter(size: int) -> Array:
    """The matrices that turn Bernstein coefficients into those of each of SPLIT equal parts."""
    basis = to_bernstein(size)
    parts = [restriction(size, k / SPLIT, (k + 1) / SPLIT) for k in range(SPLIT)]
    matrices: Array = np.linalg.inv(basis) @ np.array(parts) @ basis
    return matrices


def _promising(hull: Array, score: Score, bar: float, noise: float) -> list[float]:
    """The values of s at which a cell may score highest: both ends, and its summit if that is higher.

    The cell is cut up again and again, and every part whose bound cannot beat the best corner is dropped.
    """
    parts, starts, width = hull[None], np.zeros(1), 1.0
    at_corners = score(hull[:: len(hull) - 1, :: hull.shape[1] - 1]).max()
    best, summit = max(bar, at_corners), 0.0
    while True:
        scores = score(parts)
        corners = scores[:, :: len(hull) - 1, :: hull.shape[1] - 1].max(axis=2)
        part, end = divmod(int(corners.argmax()), 2)
        if corners[part, end] > best:
            best, summit = corners[part, end], float(starts[part] + end * width)
        bounds = scores.max(axis=(1, 2))
        keep = np.flatnonzero(bounds > best + noise / 100)
        if not len(keep):
            return [0.0, summit, 1.0] if best > at_corners + noise else [0.0, 1.0]
        keep = keep[np.argsort(-bounds[keep])[:MOST_PARTS]]
        parts, starts = parts[keep, None], starts[keep, None]
        if np.abs(np.diff(parts, 2, axis=2)).max() > np.abs(np.diff(parts, 2, axis=3)).max():
            width /= SPLIT
            parts, starts = _splitter(len(hull)).mT @ parts, starts + width * np.arange(SPLIT)
        else:
            parts, starts = parts @ _splitter(hull.shape[1]), starts.repeat(SPLIT, axis=1)
        parts, starts = parts.reshape(-1, *hull.shape), starts.ravel()
