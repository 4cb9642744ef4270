"""A beam solved as the textbook solves it, by statics and double integration.

1. Name the reactions, and write the equations of statics: forces, moments, and M = 0 at each hinge.
2. Reactions that statics cannot find are *redundants*. Write the others in terms of them.
3. In each segment write M(x), and integrate EI v″ = M twice. That brings in two constants a segment.
4. Fix the constants: the segments must join, and the beam must fit the supports that are not redundant.
5. The beam must fit the redundant supports too. These *compatibility equations* give the redundants.

Every stage is kept, for `.steps()` to write out. The arithmetic is exact, in symbols or in fractions.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import count, pairwise
from string import ascii_uppercase
from typing import NamedTuple

import sympy as sp

from beamlib.symbolic._algebra import Expr, X, solved, value_at
from beamlib.symbolic._integrals import polynomial_integrals


class Hold(NamedTuple):
    """A support. Like every position in a `Question`, `at` counts the breaks from the left end."""

    at: int
    kind: str  # "pin", "roller", "fixed" or "spring"
    settlement: Expr
    stiffness: Expr  # None unless it is a spring


class Spreading(NamedTuple):
    """A load `w`(x) between two breaks, with its first four integrals."""

    start: int
    end: int
    w: Expr
    integrals: tuple[Expr, ...]

    @classmethod
    def straight(cls, start: int, end: int, breaks: Sequence[Expr], first: Expr, last: Expr) -> Spreading:
        """A load that runs in a straight line from `first` to `last`."""
        w = first + (last - first) * (X - breaks[start]) / (breaks[end] - breaks[start])
        return cls(start, end, w, polynomial_integrals(w))

    def tangent(self, place: Expr, side: str) -> Expr:
        """The straight line that touches the second integral at `place`."""
        return value_at(self.integrals[1], place, side) + value_at(self.integrals[0], place, side) * (
            X - place
        )


class Question(NamedTuple):
    """A stable beam, cut into segments at its `breaks`."""

    breaks: Sequence[Expr]
    holds: Sequence[Hold]  # from left to right
    hinges: Sequence[int]
    forces: Sequence[tuple[int, Expr]]  # positive down
    couples: Sequence[tuple[int, Expr]]  # positive counter-clockwise
    spreads: Sequence[Spreading]
    EI: Sequence[Expr]  # of each segment


class Unknown(NamedTuple):
    """One reaction: the upward force at a support, or its counter-clockwise couple."""

    symbol: Expr
    letter: str
    hold: Hold
    is_couple: bool


class Curves(NamedTuple):
    """One segment's V, M, EIθ and EIv."""

    shear: Expr
    moment: Expr
    slope: Expr
    deflection: Expr


class Condition(NamedTuple):
    """`left` = `factor` × `right`, for the slope or the deflection at one break.

    It is either the fit at the support of the reaction `unknown`, or the join between two segments.
    """

    name: str
    at: int
    unknown: Unknown | None
    left: Expr
    factor: Expr
    right: Expr

    @property
    def excess(self) -> Expr:
        return self.left - self.factor * self.right


class HandSolution:
    """The stages of the method for one `question`, each worked out when it is first needed.

    `taken` holds names that the beam's own symbols have, so that no unknown is given one of them.
    """

    def __init__(self, question: Question, taken: Collection[str] = ()) -> None:
        self.question, self._taken = question, {name.replace("_", "") for name in taken}
        many = len(question.holds) > len(ascii_uppercase)
        self.letters = [str(n + 1) if many else ascii_uppercase[n] for n in range(len(question.holds))]
        self.unknowns = [
            Unknown(self._named(f"{'M' if is_couple else 'R'}_{letter}"), letter, hold, is_couple)
            for letter, hold in zip(self.letters, question.holds, strict=True)
            for is_couple in ((False, True) if hold.kind == "fixed" else (False,))
        ]
        self.constants = [self._named(f"C_{n + 1}") for n in range(2 * len(question.EI))]

    def _named(self, name: str) -> Expr:
        names = (name + "_r" * n for n in count())
        return sp.Symbol(next(each for each in names if each.replace("_", "") not in self._taken))

    @cached_property
    def _lines(self) -> list[Expr]:
        """The straight part of M(x) just right of each break: all but the curve of the loads above it."""
        question = self.question
        added = [sp.S.Zero] * len(question.breaks)
        for symbol, _, hold, is_couple in self.unknowns:
            added[hold.at] += -symbol if is_couple else symbol * (X - question.breaks[hold.at])
        for at, P in question.forces:
            added[at] -= P * (X - question.breaks[at])
        for at, M in question.couples:
            added[at] -= M
        for spread in question.spreads:
            added[spread.start] += spread.tangent(question.breaks[spread.start], "+")
            added[spread.end] -= spread.tangent(question.breaks[spread.end], "-")
        return [sp.Add(*added[: i + 1]) for i in range(len(added))]

    @cached_property
    def _curves(self) -> list[Curves]:
        """Each segment's curves, in terms of all the reactions and its own two constants."""
        curves = []
        for i, line in enumerate(self._lines[:-1]):
            V, M, (C1, C2) = line.diff(X), line.xreplace({X: sp.S.Zero}), self.constants[2 * i : 2 * i + 2]
            straight = V, M + V * X, M * X + V * X**2 / 2 + C1, M * X**2 / 2 + V * X**3 / 6 + C1 * X + C2
            above = [spread.integrals for spread in self.question.spreads if spread.start <= i < spread.end]
            curves.append(Curves(*(part - sp.Add(*W) for part, *W in zip(straight, *above, strict=True))))
        return curves

    @cached_property
    def redundants(self) -> list[Unknown]:
        """The reactions to release, so as to leave a beam that is stable and determinate.

        Walls are kept first, then the outer supports, and springs last. Whether a beam stands depends only
        on the order of its supports and hinges, so the test is made with the breaks at 0, 1, 2...
        """
        holds, ends = self.question.holds, (*self.question.hinges, len(self.question.breaks))

        def preference(unknown: Unknown) -> tuple[bool, ...]:
            hold = unknown.hold
            return hold.kind == "spring", hold.kind != "fixed", hold not in (holds[0], holds[-1])

        ranked = sorted(self.unknowns, key=preference)
        rows = [[int(not each.is_couple) for each in ranked]]
        rows += [[-1 if u.is_couple else at - u.hold.at for u in ranked] for at in ends]
        for row, at in zip(rows[1:], ends, strict=True):
            row[:] = [arm if u.hold.at < at else 0 for arm, u in zip(row, ranked, strict=True)]
        kept = [ranked[column] for column in sp.Matrix(rows).rref()[1]]
        return [unknown for unknown in self.unknowns if unknown not in kept]

    @cached_property
    def by_statics(self) -> dict[Expr, Expr]:
        """The other reactions, in terms of the redundants. Beyond the right end, V and M are zero."""
        beyond, breaks = self._lines[-1], self.question.breaks
        equations = [beyond.diff(X), beyond.xreplace({X: sp.S.Zero})]
        equations += [value_at(self._curves[at].moment, breaks[at]) for at in self.question.hinges]
        return solved(equations, [each.symbol for each in self.unknowns if each not in self.redundants])

    @cached_property
    def integrated(self) -> list[Curves]:
        """Each segment's curves, in terms of the redundants and its own two constants."""
        return _put(self.by_statics, self._curves)

    def _conditions(self) -> Iterator[Condition]:
        breaks, EI = self.question.breaks, self.question.EI

        def value(name: str, segment: int, at: int) -> Expr:
            return value_at(getattr(self.integrated[segment], name), breaks[at], "+-"[at > segment])

        for unknown in self.unknowns:
            at, _, settlement, stiffness = unknown.hold
            name, segment = "slope" if unknown.is_couple else "deflection", max(at - 1, 0)
            sinks = settlement if stiffness is None else unknown.symbol.xreplace(self.by_statics) / stiffness
            target = sp.S.Zero if unknown.is_couple else -sinks
            yield Condition(name, at, unknown, value(name, segment, at), EI[segment], target)
        for left, at in pairwise(range(len(EI))):
            for name in ("deflection",) if at in self.question.hinges else ("slope", "deflection"):
                yield Condition(name, at, None, value(name, left, at), EI[left] / EI[at], value(name, at, at))

    @cached_property
    def conditions(self) -> list[Condition]:
        """Everything that the bent beam must satisfy, from left to right."""
        return sorted(self._conditions(), key=lambda each: (each.at, not each.unknown, each.name != "slope"))

    @cached_property
    def fixed_constants(self) -> dict[Expr, Expr]:
        """The constants of integration, in terms of the redundants."""
        fixing = [each.excess for each in self.conditions if each.unknown not in self.redundants]
        return solved(fixing, self.constants)

    @cached_property
    def compatibility(self) -> list[Condition]:
        """The condition at each redundant, with the constants put in."""
        if not self.redundants:
            return []
        spare = (each for each in self.conditions if each.unknown in self.redundants)
        return [each._replace(left=each.left.xreplace(self.fixed_constants)) for each in spare]

    @cached_property
    def reactions(self) -> dict[Expr, Expr]:
        """The value of every reaction."""
        found = solved(
            [each.excess for each in self.compatibility], [each.symbol for each in self.redundants]
        )
        return {u.symbol: u.symbol.xreplace(self.by_statics).xreplace(found) for u in self.unknowns}

    def curve(self, name: str, segment: int) -> Expr:
        """V, M, θ or v in one segment, with nothing left unknown."""
        curve = getattr(self._curves[segment], name)
        if name in ("slope", "deflection"):
            curve = curve.xreplace(self.fixed_constants) / self.question.EI[segment]
        return curve.xreplace(self.reactions)


def _put(values: Mapping[Expr, Expr], segments: list[Curves]) -> list[Curves]:
    return [Curves(*(curve.xreplace(values) for curve in curves)) for curves in segments]
