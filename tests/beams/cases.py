"""Beams as plain numbers in newtons and metres, so that several solvers can be given the same one."""

from __future__ import annotations

import random
from dataclasses import dataclass, field, replace
from itertools import pairwise

import numpy as np

import beamlib as bl

DIAGRAMS = {"shear": "N", "moment": "N*m", "slope": "rad", "deflection": "m"}
SI = ("N", 1.0), ("m", 1.0)
US = ("kip", 4448.2216152605), ("ft", 0.3048)


@dataclass(frozen=True)
class Case:
    length: float
    supports: list  # (x, "pin" or "fixed", settlement) or (x, "spring", stiffness)
    EI: list  # (start, end, EI)
    forces: list = field(default_factory=list)  # (x, P)
    couples: list = field(default_factory=list)  # (x, M)
    spreads: list = field(default_factory=list)  # (start, end, w at start, w at end)
    hinges: list = field(default_factory=list)

    def beam(self, units=SI) -> bl.Beam:
        (force, newtons), (length, metres) = units

        def text(value, F, L):
            unit = " ".join(f"{name}^{power}" for name, power in ((force, F), (length, L)) if power)
            return f"{value / newtons**F / metres**L!r} {unit}"

        def at(x):
            return text(x, 0, 1)

        supports = [
            bl.Spring(at(x), text(value, 1, -1))
            if kind == "spring"
            else {"pin": bl.Pin, "fixed": bl.Fixed}[kind](at(x), settlement=at(value))
            for x, kind, value in self.supports
        ]
        loads = [bl.PointLoad(text(P, 1, 0), at(x)) for x, P in self.forces]
        loads += [bl.Couple(text(M, 1, 1), at(x)) for x, M in self.couples]
        loads += [
            bl.LinearLoad(text(w0, 1, -1), text(w1, 1, -1), at(a), at(b)) for a, b, w0, w1 in self.spreads
        ]
        EI = [(at(a), at(b), text(value, 1, 2)) for a, b, value in self.EI]
        return bl.Beam(at(self.length), supports, loads, [at(x) for x in self.hinges], EI)

    def bare(self) -> Case:
        """The same structure, with no load and no settlement."""
        supports = [(x, kind, value if kind == "spring" else 0.0) for x, kind, value in self.supports]
        return replace(self, supports=supports, forces=[], couples=[], spreads=[])

    def mirrored(self) -> Case:
        L = self.length
        return Case(
            L,
            [(L - x, kind, value) for x, kind, value in self.supports[::-1]],
            [(L - b, L - a, value) for a, b, value in self.EI],
            [(L - x, P) for x, P in self.forces],
            [(L - x, -M) for x, M in self.couples],
            [(L - b, L - a, w1, w0) for a, b, w0, w1 in self.spreads],
            [L - x for x in self.hinges],
        )

    def breaks(self) -> list[float]:
        points = [item[0] for item in self.supports + self.forces + self.couples]
        return sorted({*points, *self.hinges, *(x for item in self.spreads + self.EI for x in item[:2])})


def any_case(rng: random.Random) -> Case:
    """A random beam, which may be a mechanism. A coarse grid makes many things coincide."""
    step = rng.choice([0.125, 0.5, 1.0, 2.5])
    grid = [step * i for i in range(rng.randint(6, 16) + 1)]
    places = sorted({*rng.sample(grid, rng.randint(1, 4)), *rng.sample([0.0, grid[-1]], rng.randint(0, 2))})
    kinds = rng.choices(["pin", "fixed", "spring"], [5, 2, 2], k=len(places))
    supports = [
        (x, kind, 10 ** rng.uniform(4, 8) if kind == "spring" else rng.choice([0, 0, 0, 0.004, -0.001]))
        for x, kind in zip(places, kinds, strict=True)
    ]
    clamped = {x for x, kind, _ in supports if kind == "fixed"}
    hinges = sorted(set(rng.sample(grid[1:-1], rng.choice([0, 0, 1, 2, 3]))) - clamped)
    steps = [0.0, *sorted(rng.sample(grid[1:-1], rng.choice([0, 0, 1, 3]))), grid[-1]]

    def size():
        return rng.choice([1, 1, 1, -1]) * rng.randint(1, 200) * 100.0

    spreads = []
    for _ in range(rng.randint(0, 3)):
        w = size()
        spreads.append((*sorted(rng.sample(grid, 2)), w, rng.choice([w, w, 0.0, size()])))
    return Case(
        grid[-1],
        supports,
        [(a, b, rng.randint(1, 50) * 1e6) for a, b in pairwise(steps)],
        [(rng.choice(grid), size()) for _ in range(rng.randint(1, 4))],
        [(x, size()) for x in rng.sample(grid, rng.randint(0, 2)) if x not in hinges],
        spreads,
        hinges,
    )


def stable_case(rng: random.Random) -> Case:
    while True:
        case = any_case(rng)
        try:
            case.beam()
        except bl.InputError as refusal:
            assert "mechanism" in str(refusal)
        else:
            return case


def values(beam, name: str, x, side=None) -> np.ndarray:
    """A diagram or a band at the positions `x`, all in SI."""
    return getattr(beam, name)(np.asarray(x, dtype=float) * bl.u.m, side=side).m_as(DIAGRAMS[name])
