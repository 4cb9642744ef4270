"""Free bodies of a beam, as sums that are left unevaluated so that they read as they would on paper."""

from __future__ import annotations

from collections import defaultdict
from string import ascii_uppercase
from typing import Any, NamedTuple

import sympy as sp

from beamlib.beams import (
    Beam,
    CoupleRecord,
    ForceRecord,
    SpreadRecord,
    beam_record,
    load_records,
    peak_record,
    reaction_records,
)
from beamlib.units import Quantity, System, kinds

NEGLIGIBLE = 1e-7  # beside the largest of its kind: far below the four figures shown


class Action(NamedTuple):
    """An upward force or a counter-clockwise couple: a number, or the symbol of an unknown."""

    size: Any
    at: float


class FreeBody:
    """A beam's loads and reactions, in one consistent pair of units such as kN and m."""

    def __init__(self, beam: Beam, system: System) -> None:
        self.beam, self.layout = beam, beam_record(beam)
        self.held, self.loads = reaction_records(beam), load_records(beam)
        self.spreads = [load for load in self.loads if isinstance(load, SpreadRecord)]
        self.system = system if system.us else system._replace(short=False)
        self.force, self.length = self.system.scale(kinds.FORCE), self.system.scale(kinds.SPAN)
        count = len(beam.supports)
        self.names = list(ascii_uppercase[:count]) if count <= 26 else [str(n + 1) for n in range(count)]
        largest = max(abs(reaction.force) for reaction in self.held)
        self.least = NEGLIGIBLE * max(largest, abs(peak_record(beam.shear.peak).value))

    def place(self, x: float) -> str:
        return self.system.text(x * (x > NEGLIGIBLE * self.layout.length), kinds.SPAN)

    def reactions(self) -> list[tuple[sp.Symbol, Quantity, float]]:
        """Each reaction's symbol, value and position."""
        found = []
        for name, r in zip(self.names, self.held, strict=True):
            R = r.force * (abs(r.force) > self.least)
            found.append((sp.Symbol(f"R_{name}"), self.system.quantity(R, kinds.FORCE), r.at))
            if r.fixed:
                M = r.moment * (abs(r.moment) > self.least * self.layout.length)
                found.append((sp.Symbol(f"M_{name}"), self.system.quantity(M, kinds.MOMENT), r.at))
        return found

    def resultants(self, spread: SpreadRecord, cut: float) -> list[Action]:
        """The part of a distributed load left of `cut`, as a rectangle and a triangle."""
        start, end, w0, w1 = spread
        span = min(end, cut) - start
        w1 = w0 + (w1 - w0) * span / (end - start)
        base, centroid = (w0, 2 / 3) if abs(w0) <= abs(w1) else (w1, 1 / 3)
        parts = [(base * span, 1 / 2), ((w0 + w1 - 2 * base) * span / 2, centroid)]
        return [
            Action(-W / self.force, start + t * span) for W, t in parts if span > 0 and abs(W) > self.least
        ]

    def actions(self, cut: float, known: bool) -> tuple[list[Action], list[Action]]:
        """The forces and the couples up to and including `cut`, with the reactions as numbers if `known`."""
        forces: list[Action] = []
        couples: list[Action] = []
        for symbol, value, at in self.reactions():
            (forces if symbol.name[0] == "R" else couples).append(Action(value.m if known else symbol, at))
        for at, P in self._together(ForceRecord):
            forces.append(Action(-P / self.force, at))
        for at, M in self._together(CoupleRecord):
            couples.append(Action(M / self.force / self.length, at))
        forces = [force for force in forces if force.at <= cut]
        forces += [part for spread in self.spreads for part in self.resultants(spread, cut)]
        return forces, [couple for couple in couples if couple.at <= cut]

    def _together(self, sort: type[ForceRecord | CoupleRecord]) -> list[tuple[float, float]]:
        """The position and size of the point loads or of the couples, with those at one place added."""
        totals: dict[float, float] = defaultdict(float)
        for at, size in (load for load in self.loads if isinstance(load, sort)):
            totals[at] += size
        return sorted(totals.items())

    def upward_forces(self, cut: float, known: bool = False) -> sp.Expr:
        return _total([(force.size, None) for force in self.actions(cut, known)[0]])

    def moments(self, about: float, cut: float, sense: int, known: bool = False) -> sp.Expr:
        """The moments of everything up to `cut`: counter-clockwise if `sense` is 1, and clockwise if −1."""
        forces, couples = self.actions(cut, known)
        terms: list[tuple[Any, float | None]] = [
            (size * (sense if at > about else -sense), abs(at - about) / self.length)
            for size, at in forces
            if abs(at - about) > NEGLIGIBLE * self.layout.length
        ]
        terms += [(sense * couple.size, None) for couple in couples]
        return _total(sorted(terms, key=lambda term: not isinstance(term[0], sp.Expr)))


def figure(value: float) -> sp.Expr:
    """A factor, such that 1 x is written x."""
    return sp.Integer(round(value)) if abs(abs(value) - 1) < 1e-12 else sp.Float(value)


def _total(terms: list[tuple[Any, float | None]]) -> sp.Expr:
    """The sum of each size times its lever arm, if it has one."""
    written = []
    for size, arm in terms:
        if isinstance(size, sp.Expr):
            written.append(size if arm is None else figure(arm) * size)
        elif size:
            written.append(sp.Float(size) if arm is None else sp.Mul(size, arm, evaluate=False))
    return sp.Add(*written, evaluate=False)
