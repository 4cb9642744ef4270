"""Free bodies of a beam, as sums that are left unevaluated so that they read as they would on paper."""

from __future__ import annotations

from typing import NamedTuple

import sympy as sp

from beamlib.show.working._beam_notation import Notation
from beamlib.show.working._formula import arrange
from beamlib.symbolic import Expr, Spreading, X, like_terms, sign, value_at
from beamlib.units import kinds


class Action(NamedTuple):
    """An upward force, or a counter-clockwise couple if it is not `at` any place."""

    size: Expr
    at: Expr = None


def is_straight(spread: Spreading) -> bool:
    """Whether a load is uniform, or changes in a straight line."""
    return set(like_terms(spread.w, [X])) <= {1, X}


def resultants(spread: Spreading, start: Expr, end: Expr) -> list[Action]:
    """What stands for a load between two positions: a rectangle and a triangle, or one force at its centroid.

    A curved load with no net force amounts to a couple.
    """
    if is_straight(spread):
        first, last, span = value_at(spread.w, start), value_at(spread.w, end), end - start
        base, centroid = (last, span / 3) if sign(first**2 - last**2) == 1 else (first, 2 * span / 3)
        parts = [(base * span, span / 2), ((first + last - 2 * base) * span / 2, centroid)]
        return [Action(-W, start + arm) for W, arm in parts if sign(W) != 0]
    moment = spread.tangent(end, "-") - spread.tangent(start, "+")  # about a point x beyond the load
    force, about_zero = moment.diff(X), -moment.xreplace({X: sp.S.Zero})
    return [Action(-force, about_zero / force) if sign(force) != 0 else Action(-about_zero)]


class FreeBody:
    """The part of a beam that is left of a `cut` in one `segment`, or by default the whole beam.

    Its reactions are letters, unless they are `known`.
    """

    def __init__(
        self, notation: Notation, segment: int | None = None, cut: Expr = None, known: bool = False
    ) -> None:
        self.notation, solution, question = notation, notation.solution, notation.solution.question
        breaks = question.breaks
        last = len(breaks) if segment is None else segment
        self.actions = []
        for symbol, _, hold, is_couple in solution.unknowns:
            size = solution.reactions[symbol] if known else symbol
            if hold.at <= last and not (known and notation.sign(size, _KIND[is_couple]) == 0):
                self.actions.append(Action(size, None if is_couple else breaks[hold.at]))
        points = [(at, Action(-P, breaks[at])) for at, P in question.forces]
        points += [(at, Action(M)) for at, M in question.couples]
        self.actions += [action for at, action in sorted(points, key=lambda point: point[0]) if at <= last]
        for spread in question.spreads:
            if spread.start <= last:
                end = breaks[spread.end] if spread.end <= last else cut
                covers = notation.sign(end - breaks[spread.start], kinds.SPAN) != 0
                self.actions += resultants(spread, breaks[spread.start], end) if covers else []
        self.letters = {each.symbol for each in solution.unknowns}

    def upward_forces(self) -> Expr:
        return self._total([(size, None) for size, at in self.actions if at is not None])

    def moments(self, about: Expr, sense: int) -> Expr:
        """The moments `about` a position: counter-clockwise if `sense` is 1, and clockwise if it is −1."""
        terms = []
        for size, at in self.actions:
            if at is None:
                terms.append((sense * size, None))
            elif (side := self.notation.sign(at - about, kinds.SPAN)) != 0:
                side = side or sense
                terms.append((size * sense * side, (at - about) * side))
        return self._total(sorted(terms, key=lambda term: self.letters.isdisjoint(term[0].free_symbols)))

    def _total(self, terms: list[tuple[Expr, Expr]]) -> Expr:
        """The sum of each size times its lever arm, if it has one."""
        written = []
        for size, arm in terms:
            lever = sp.S.One if arm is None else self.notation.plain(arm)
            if size.free_symbols & self.letters:
                written.append(arrange(size * lever) if not lever.is_Add else _product(size, lever))
            elif size != 0:
                size = self.notation.plain(size)
                written += [*map(arrange, sp.Add.make_args(size))] if arm is None else [_product(size, lever)]
        return sp.Add(*written, evaluate=False)


_KIND = {False: kinds.FORCE, True: kinds.MOMENT}


def _product(size: Expr, arm: Expr) -> Expr:
    """A force times its arm, each kept whole, with the sign in front."""
    negative = not size.is_Add and size.could_extract_minus_sign()
    factors = [sp.S.NegativeOne] * negative + [arrange(-size if negative else size), arrange(arm)]
    return sp.Mul(*(sp.Float(each) if each == 1 else each for each in factors), evaluate=False)
