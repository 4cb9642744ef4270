"""From a symbolic beam as it was typed to a question for the hand method, or to why there is none."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cmp_to_key
from itertools import pairwise

import sympy as sp

from beamlib.beams import Rules, couple_on_hinge, covers_nothing
from beamlib.symbolic._algebra import Expr, X, exact, factored, sign, tidy
from beamlib.symbolic._expressions import inward, originals
from beamlib.symbolic._hand_method import Hold, Question, Spreading
from beamlib.symbolic._integrals import integrals
from beamlib.symbolic._loads_and_supports import (
    Couple,
    LinearLoad,
    Load,
    PointLoad,
    SpreadOut,
    Spring,
    Support,
)
from beamlib.units import InputError

POSITIONS = ("at", "start", "end")
STEPPED = (sp.Piecewise, sp.Heaviside, sp.Abs, sp.sign, sp.Max, sp.Min, sp.SingularityFunction)


def order(first: Expr, second: Expr) -> int:
    """−1, 0 or 1 as the position `first` is left of, at or right of `second`."""
    found = sign(first - second)
    if found is None:
        raise InputError(
            f"Which is further along the beam, {first} or {second}? The symbols alone do not decide. "
            "Write each position as a sum of the lengths to its left: for a load at a on a span L, let "
            "L = a + b. Fractions of one length, such as L/3, also work."
        )
    return found


class Posed:
    """A beam in positive twins of the reader's symbols, with its positions put in order.

    Attributes:
        question: The beam, ready for the hand method.
        supports: The reader's supports, from left to right.
        sample: A number for each symbol. It serves to draw the beam, and to guess what is then proved.
        loads: The symbols that only multiply a load or a settlement.
        theirs: The reader's own symbol for each twin.
    """

    def __init__(
        self,
        length: Expr,
        supports: Sequence[Support],
        loads: Sequence[Load],
        hinges: Sequence[Expr],
        stretches: Sequence[tuple[Expr, Expr, Expr]],
    ) -> None:
        given = [(name, value) for part in (*supports, *loads) for name, value in part._given().items()]
        given += [("at", x) for x in (length, *hinges, *(x for stretch in stretches for x in stretch[:2]))]
        given += [("EI", EI) for *_, EI in stretches]
        self.theirs = originals(value for _, value in given)
        self._roles: dict[Expr, set[str]] = {symbol: set() for symbol in self.theirs if symbol != X}
        for name, value in given:
            for symbol in inward(value).free_symbols - {X}:
                self._roles[symbol].add("at" if name in POSITIONS else name)
        self.sample = self._sample()
        self.loads = [
            symbol
            for symbol, roles in self._roles.items()
            if not roles & {"at", "EI", "stiffness"}
            and all(inward(e).is_polynomial(symbol) for _, e in given)
        ]
        self.length = inward(length)
        order(sp.S.Zero, self.length)
        self.breaks = [sp.S.Zero, self.length]
        for name, value in given:
            if name in POSITIONS:
                self._add_break(inward(value), name)
        shapes = [(load, list(self._shapes(load))) for load in loads if isinstance(load, SpreadOut)]
        self.supports = tuple(sorted(supports, key=lambda support: self._index(support.at)))
        spreads = [self._spreading(load, *shape) for load, parts in shapes for shape in parts]
        self.question = self._question(loads, sorted(map(self._index, hinges)), spreads, stretches)

    def _sample(self) -> dict[Expr, Expr]:
        """Unrelated numbers near 1, but for a stiff spring and a small settlement."""
        sample = {}
        for n, symbol in enumerate(sorted(self._roles, key=lambda s: ("at" not in self._roles[s], s.name))):
            size = {"stiffness": 30.0, "settlement": 0.01}.get(" ".join(self._roles[symbol]), 1.0)
            value = sp.Integer(3) if symbol.is_integer else exact(size * round(1 + n * 0.4142 % 0.7, 3))
            sample[symbol] = value if symbol.is_positive else -value
        return sample

    def tidy(self, expr: Expr, near: Expr = sp.S.Zero) -> Expr:
        """`expr` with a term for each load, and with brackets that are positive `near` that position."""
        return tidy(expr, self.loads, self.sample | {X: near.xreplace(self.sample)})

    def outward(self, expr: Expr) -> Expr:
        """`expr` in the reader's own symbols."""
        return expr.xreplace(self.theirs)

    def locate(self, place: Expr, name: str) -> tuple[int, bool]:
        """The first break that is not left of `place`, and whether `place` is on it."""
        if order(place, sp.S.Zero) < 0 or order(place, self.length) > 0:
            raise InputError(
                f"{name}: {place} is off the beam, which runs from 0 to {self.length}. Measure positions "
                "from the left end."
            )
        sides = ((i, order(place, x)) for i, x in enumerate(self.breaks))
        return next((i, side == 0) for i, side in sides if side <= 0)

    def _add_break(self, place: Expr, name: str) -> None:
        i, known = self.locate(place, name)
        if not known:
            self.breaks.insert(i, place)

    def _index(self, given: Expr) -> int:
        place = inward(given)
        return self.breaks.index(place) if place in self.breaks else self.locate(place, "at")[0]

    def _shapes(self, load: SpreadOut) -> Iterator[tuple[Expr, Expr, Expr]]:
        """The start, end and w(x) of a load, or of each of its parts if it is written in steps."""
        start = sp.S.Zero if load.start is None else inward(load.start)
        end = self.length if load.end is None else inward(load.end)
        if order(start, end) >= 0:
            raise covers_nothing(load)
        if isinstance(load, LinearLoad):
            yield start, end, inward(load.w_start + (load.w_end - load.w_start) * (X - start) / (end - start))
            return
        w = inward(vars(load)["w"])
        cases = w.rewrite(sp.Piecewise) if w.has(*STEPPED) else w
        tests = {test: test.lhs - test.rhs for test in cases.atoms(sp.Rel) if test.has(X)}
        if not all(gap.is_polynomial(X) and sp.degree(gap, X) == 1 for gap in tests.values()):
            yield start, end, w
            return
        steps = {factored(sp.solve(gap, X)[0]) for gap in tests.values()}
        inside = sorted((x for x in steps if order(start, x) < 0 < order(end, x)), key=cmp_to_key(order))
        for a, b in pairwise([start, *inside, end]):
            self._add_break(b, "w")
            middle = self.sample | {X: ((a + b) / 2).xreplace(self.sample)}
            yield a, b, cases.xreplace({test: test.xreplace(middle) for test in tests})

    def _spreading(self, load: Load, start: Expr, end: Expr, w: Expr) -> Spreading:
        if w.has(sp.nan):
            raise InputError(f"loads: {load!r} has no value after {start}. End its cases with (0, True).")
        return Spreading(self._index(start), self._index(end), w, integrals(w, start, end, self.sample))

    def _question(
        self,
        loads: Sequence[Load],
        hinges: list[int],
        spreads: list[Spreading],
        stretches: Sequence[tuple[Expr, Expr, Expr]],
    ) -> Question:
        holds = [
            Hold(self._index(each.at), "spring", sp.S.Zero, inward(each.stiffness))
            if isinstance(each, Spring)
            else Hold(
                self._index(each.at), type(each).__name__.lower(), inward(vars(each)["settlement"]), None
            )
            for each in self.supports
        ]
        rules = Rules(len(self.breaks) - 1, lambda i: str(self.breaks[int(i)]))
        walls = rules.walls((hold.at, hold.kind == "fixed") for hold in holds)
        rules.check_hinges(walls, hinges)
        rules.check_stable(walls, hinges)
        steps = rules.rigidity((self._index(a), self._index(b), inward(EI)) for a, b, EI in stretches)
        for load in loads:
            if isinstance(load, Couple) and load.M != 0 and self._index(load.at) in hinges:
                raise couple_on_hinge(load)
        return Question(
            self.breaks,
            holds,
            hinges,
            [(self._index(load.at), inward(load.P)) for load in loads if isinstance(load, PointLoad)],
            [(self._index(load.at), inward(load.M)) for load in loads if isinstance(load, Couple)],
            spreads,
            [steps[max(start for start in steps if start <= i)] for i in range(len(self.breaks) - 1)],
        )
