"""A train of axles crossing a beam, as exact polynomials in both its position and x.

A *stage* of the crossing lasts until some axle reaches a break in the beam: a support, a hinge, an end or a
change of loading. Let s be the fraction of the stage that has passed. Within a stage the pieces keep their
order, and each coefficient of each piece is a polynomial in s, of degree six at most. (The moment under one
wheel on a simple span, P a (L − a) / L, is of degree two.) A polynomial of degree n is fixed by n + 1 of its
values, so seven solutions or fewer give the whole stage exactly.

One piece through one stage is a *cell*: a polynomial in s, and in the fraction t of the way along the piece.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import pairwise
from math import inf

import numpy as np

from beamlib.beams._polynomials import (
    SAME_PLACE,
    Array,
)
from beamlib.beams._solver import FREE, Model, Solution, add_jump

BRIEF = 1e-10  # a stage this short, as a fraction of the beam's length, is an instant


@cache
def samples(n: int) -> Array:
    """Chebyshev points: they interpolate well, and avoid the ends, where an axle is on a break."""
    points: Array = (1 - np.cos(np.pi * (np.arange(n) + 0.5) / n)) / 2
    return points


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
