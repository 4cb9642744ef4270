"""The two ways to write a beam's working: in numbers with units, and in symbols.

Either way the beam is solved exactly by the hand method. A notation only says how its results are written.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from bisect import bisect_left
from collections.abc import Callable
from itertools import pairwise
from math import inf
from operator import neg, pos
from typing import Any

import sympy as sp

from beamlib.beams import (
    Beam,
    CoupleRecord,
    ForceRecord,
    SpreadRecord,
    beam_record,
    breaks_of,
    diagram_record,
    level_places,
    load_records,
    peak_record,
    reaction_records,
    values_at,
)
from beamlib.show.working._formula import arrange
from beamlib.show.working._typeset import Setter
from beamlib.symbolic import (
    Expr,
    HandSolution,
    Hold,
    Landmark,
    Question,
    Spreading,
    SymbolicRecord,
    Undecided,
    X,
    exact,
    like_terms,
    sign,
)
from beamlib.units import InputError, Kind, System, kinds

MOST_SEGMENTS = 60
NEGLIGIBLE = 1e-7  # beside the largest of its kind: far below the four figures shown
KIND_OF = {"shear": kinds.FORCE, "moment": kinds.MOMENT, "slope": kinds.ANGLE, "deflection": kinds.SIZE}


class Notation(ABC):
    """A solved beam, and how to write its expressions. Those that come in are exact."""

    solution: HandSolution
    has_EI: bool
    preamble: str  # what the reader must know of the units or the symbols
    deflection_unit: str  # as it is said after "the deflection v"

    @abstractmethod
    def plain(self, expr: Expr) -> Expr:
        """`expr` as it should stand in an equation."""

    @abstractmethod
    def result(self, expr: Expr, kind: Kind) -> Any:
        """`expr` as the last side of an equation."""

    @abstractmethod
    def words(self, expr: Expr, kind: Kind = kinds.SPAN) -> str:
        """`expr` as it should stand in a sentence."""

    @abstractmethod
    def sign(self, expr: Expr, kind: Kind) -> int | None:
        """1, 0 or −1, or None if the symbols do not decide."""

    @abstractmethod
    def curve(self, name: str, segment: int) -> Expr:
        """One segment of a diagram, with its terms in the order to show."""

    @abstractmethod
    def stiffness(self, segment: int) -> Expr:
        """What a segment's EI is called."""

    @abstractmethod
    def stiffnesses(self) -> str:
        """A sentence that gives the value of EI, if that is not plain from its name."""

    @abstractmethod
    def extreme(self, name: str, score: Callable[[Any], Any]) -> Landmark | None:
        """The point of a diagram with the highest score, if that can be decided."""

    @abstractmethod
    def contraflexure(self) -> list[Expr]:
        """Where the moment is known to change sign."""

    def sum(self, expr: Expr) -> Expr:
        """`expr` term by term: in rising powers of x, with the constants of integration last."""
        constants = set(self.solution.constants)
        letters = {X, *constants, *(each.symbol for each in self.solution.unknowns)}

        def place(term: Expr) -> tuple[Any, ...]:
            power = int(term.as_powers_dict()[X]) if term.is_polynomial(X) else inf
            names = sorted((len(each.name), each.name) for each in term.free_symbols - {X})
            return (1, names) if term.free_symbols & constants else (0, power, names)

        terms = sorted(like_terms(expr, letters).items(), key=lambda pair: place(pair[0]))
        parts = [arrange(part * term) for term, size in terms for part in sp.Add.make_args(self.plain(size))]
        return sp.Add(*(part for part in parts if part != 0), evaluate=False)


class InSymbolsAlone(Notation):
    """The working of a symbolic beam."""

    preamble, deflection_unit = "Every symbol is taken as positive, and $x$ is", ""

    def __init__(self, record: SymbolicRecord) -> None:
        self.record, self.solution, self.has_EI = record, record.solution, "deflection" in record.effects

    def plain(self, expr: Expr) -> Expr:
        return self.record.posed.tidy(expr)

    def result(self, expr: Expr, kind: Kind) -> Any:
        return self.plain(expr)

    def words(self, expr: Expr, kind: Kind = kinds.SPAN) -> str:
        return f"${Setter(figures=4)(arrange(self.plain(expr))).tex}$"

    def sign(self, expr: Expr, kind: Kind) -> int | None:
        return sign(expr)

    def curve(self, name: str, segment: int) -> Expr:
        return arrange(self.record.formulas(name).pieces[segment])

    def stiffness(self, segment: int) -> Expr:
        return self.solution.question.EI[segment]

    def stiffnesses(self) -> str:
        return ""

    def extreme(self, name: str, score: Callable[[Any], Any]) -> Landmark | None:
        try:
            return self.record.formulas(name).extreme(score)
        except Undecided:
            return None

    def contraflexure(self) -> list[Expr]:
        return self.record.formulas("moment").sign_changes


class InNumbers(Notation):
    """The working of a numeric beam, in one consistent pair of units such as kN and m."""

    def __init__(self, beam: Beam, system: System) -> None:
        self.beam, self.layout, self.breaks = beam, beam_record(beam), breaks_of(beam)
        if len(self.breaks) - 1 > MOST_SEGMENTS:
            raise InputError(
                f"steps: this beam has {len(self.breaks) - 1} segments, and working is written out for "
                f"{MOST_SEGMENTS} at most. Read the results from its reactions, shear and moment instead."
            )
        self.system = system if system.us else system._replace(short=False)
        self.force, self.length = self.system.scale(kinds.FORCE), self.system.scale(kinds.SPAN)
        self.solution, self.has_EI = HandSolution(self._question()), bool(self.layout.EI)
        self._steps = list(dict.fromkeys(self.solution.question.EI))
        self._units = self.system.label(kinds.FORCE), self.system.label(kinds.SPAN)
        self.preamble = "The units are {} and {}, with $x$".format(*self._units)
        self.deflection_unit = f" ({self.system.label(kinds.SIZE)})"
        force = max(abs(peak_record(beam.shear.peak).value), *(abs(r.force) for r in reaction_records(beam)))
        span = self.layout.length
        self._typical = {kinds.FORCE: force, kinds.MOMENT: force * span, kinds.SPAN: span}

    def _question(self) -> Question:
        """The beam in exact fractions of the working's units."""
        F, L, layout, loads = self.force, self.length, self.layout, load_records(self.beam)
        index = {x: i for i, x in enumerate(self.breaks)}
        spreads = [load for load in loads if isinstance(load, SpreadRecord)]
        # An envelope stands its axles a hair from round positions. Other breaks must stay distinct.
        firm = {*breaks_of(self.beam, loaded=False), *(x for spread in spreads for x in spread[:2])}
        breaks = [exact(x / L, 0.0 if x in firm else 2e-10 * layout.length / L) for x in self.breaks]
        holds = [
            Hold(index[at], kind, exact(settlement / L), exact(k * L / F) if k < inf else None)
            for kind, at, k, settlement in layout.supports
        ]
        middles = [(a + b) / 2 for a, b in pairwise(self.breaks)]
        EI = [next((EI / F / L**2 for a, b, EI in layout.EI if a <= x <= b), 1.0) for x in middles]
        return Question(
            breaks,
            holds,
            [index[x] for x in layout.hinges],
            [(index[each.at], exact(each.P / F)) for each in loads if isinstance(each, ForceRecord)],
            [(index[each.at], exact(each.M / F / L)) for each in loads if isinstance(each, CoupleRecord)],
            [
                Spreading.straight(index[a], index[b], breaks, exact(first * L / F), exact(last * L / F))
                for a, b, first, last in spreads
            ],
            [exact(each) for each in EI],
        )

    def _unit(self, kind: Kind) -> float:
        """The size in SI of the working's unit for `kind`."""
        return float(self.force ** kind.dimensions[0] * self.length ** kind.dimensions[1])

    def _in_si(self, expr: Expr, kind: Kind) -> float:
        value = float(expr) * self._unit(kind)
        return value * (abs(value) > NEGLIGIBLE * self._typical.get(kind, 0.0))

    def plain(self, expr: Expr) -> Expr:
        return expr if expr.is_Integer and abs(expr) < 10**7 else sp.Float(float(expr))

    def result(self, expr: Expr, kind: Kind) -> Any:
        return self.system.quantity(self._in_si(expr, kind), kind)

    def words(self, expr: Expr, kind: Kind = kinds.SPAN) -> str:
        return self.system.text(self._in_si(expr, kind), kind)

    def sign(self, expr: Expr, kind: Kind) -> int:
        return int(sp.sign(self._in_si(expr, kind)))

    def curve(self, name: str, segment: int) -> Expr:
        kind = KIND_OF[name]
        return self.sum(
            self.solution.curve(name, segment) * exact(self._unit(kind) / self.system.scale(kind))
        )

    def stiffness(self, segment: int) -> Expr:
        step = self._steps.index(self.solution.question.EI[segment]) + 1
        return sp.Symbol("EI" if len(self._steps) == 1 else f"EI_{step}")

    def stiffnesses(self) -> str:
        setter, question = Setter(figures=4), self.solution.question
        values = [
            f"${setter(self.stiffness(question.EI.index(EI))).tex}$ = {setter(self.plain(EI)).text} "
            + "{}·{}²".format(*self._units)
            for EI in self._steps
        ]
        return f"In these units, {listed(values)}." if self.has_EI else ""

    def extreme(self, name: str, score: Callable[[Any], Any]) -> Landmark:
        diagram = getattr(self.beam, name)
        value, at = peak_record(getattr(diagram, {abs: "peak", pos: "max", neg: "min"}[score]))
        i = min(bisect_left(self.breaks, at), len(self.breaks) - 1)
        size = exact(value / self._unit(diagram_record(diagram).kind))
        if at != self.breaks[i]:
            return Landmark(i - 1, exact(at / self.length), size, True)
        left, right = (abs(float(values_at(diagram, at, side)) - value) for side in ("left", "right"))
        on_the_left = i == len(self.breaks) - 1 or (i > 0 and left < right)
        return Landmark(i - on_the_left, self.solution.question.breaks[i], size, False)

    def contraflexure(self) -> list[Expr]:
        return [exact(x / self.length) for x in level_places(self.beam.moment, 0.0)]


def listed(words: list[str]) -> str:
    """Such as "A, B and C"."""
    return " and ".join(filter(None, [", ".join(words[:-1]), words[-1]]))
