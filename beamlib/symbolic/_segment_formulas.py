"""One diagram as a formula for each segment: its values, its peaks, and where it is at a given level.

A peak is first guessed, from sample values of the symbols, and then proved for all positive values. What
cannot be proved is `Undecided`, and is never given as an answer.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from itertools import pairwise
from typing import Any, NamedTuple

import sympy as sp
from sympy.core.function import AppliedUndef

from beamlib.beams import at_level
from beamlib.symbolic._algebra import Expr, X, in_decimals, integrated, sign, value_at
from beamlib.symbolic._hand_method import HandSolution
from beamlib.symbolic._posed_beam import Posed
from beamlib.symbolic._zeros import Undecided, zeros

TIE = 1e-10  # sample values this close, beside the largest, are equal


class Landmark(NamedTuple):
    """A point of a diagram: an end of a `segment`, or a turning point inside it."""

    segment: int
    at: Expr
    value: Expr
    inside: bool


class Formulas:
    """The diagram called `name`, in the positive twins of the reader's symbols."""

    def __init__(self, posed: Posed, solution: HandSolution, name: str) -> None:
        self.posed, self.name, self.spans = posed, name, list(pairwise(posed.breaks))
        self.pieces = [
            posed.tidy(solution.curve(name, i), (a + b) / 2) for i, (a, b) in enumerate(self.spans)
        ]
        self._extremes: dict[Callable[[Any], Any], Landmark] = {}

    def value(self, segment: int, place: Expr) -> Expr:
        side = "-" if place == self.spans[segment][1] else "+"
        value = value_at(self.pieces[segment], place, side)
        return self.posed.tidy(in_decimals(value) if place.has(sp.Float) else value)

    def number(self, expr: Expr) -> float:
        """`expr` for the sample values of the symbols."""
        if expr.has(AppliedUndef):
            raise Undecided
        return float(integrated(expr.xreplace(self.posed.sample)))

    @cached_property
    def _turning_points(self) -> list[list[Expr] | None]:
        """Where each segment turns round, or None if that is undecided."""
        found: list[list[Expr] | None] = []
        for piece, span in zip(self.pieces, self.spans, strict=True):
            rate = piece.diff(X).replace(lambda part: isinstance(part, sp.Integral), sp.factor_terms)
            try:
                found.append([self.posed.tidy(x) for x in zeros(rate, *span, self.posed.sample)])
            except Undecided:
                found.append(None)
        return found

    @cached_property
    def landmarks(self) -> list[Landmark]:
        """The ends of every segment and the turning points that can be decided, from left to right."""
        return [
            Landmark(i, place, self.value(i, place), place not in (start, end))
            for i, ((start, end), turns) in enumerate(zip(self.spans, self._turning_points, strict=True))
            for place in (start, *(turns or ()), end)
        ]

    def extreme(self, score: Callable[[Any], Any]) -> Landmark:
        """The leftmost point with the highest score: operator.pos, operator.neg or abs."""
        if score not in self._extremes:
            scores = [score(self.number(mark.value)) for mark in self.landmarks]
            bar = max(scores) - TIE * max(map(abs, scores))
            best = next(mark for mark, own in zip(self.landmarks, scores, strict=True) if own >= bar)
            height = score(best.value) if score is not abs else best.value * (sign(best.value) or 0)
            for sense in (1, -1) if score is abs else (score(1),):
                self._prove_ceiling(height, sense)
            self._extremes[score] = best
        return self._extremes[score]

    def _prove_ceiling(self, height: Expr, sense: int) -> None:
        """Show that `sense` times the diagram is nowhere above `height`."""
        for mark in self._summits(sense):
            ratio = sp.S.One if mark.value == 0 else height / mark.value
            in_proportion = ratio.is_number and mark.value != 0 and sign(mark.value) is not None
            if in_proportion and self.number(height - sense * mark.value) >= -TIE * abs(self.number(height)):
                continue
            if sign(height - sense * mark.value) not in (0, 1):
                raise Undecided
        for piece, (start, end), turns in zip(self.pieces, self.spans, self._turning_points, strict=True):
            room = height - sense * piece
            if turns is None and (
                zeros(room, start, end, self.posed.sample)
                or self.number(value_at(room, (start + end) / 2)) < 0
            ):
                raise Undecided

    def _summits(self, sense: int) -> list[Landmark]:
        """The landmarks from which the diagram is not known to climb higher."""
        marks, lower = self.landmarks, set()
        for first, second in pairwise(marks):
            if first.segment == second.segment and self._turning_points[first.segment] is not None:
                rise = sense * self.number(second.value - first.value)
                if rise and abs(rise) > TIE * abs(self.number(first.value)):
                    lower.add((first if rise > 0 else second).value)
        return [mark for mark in marks if mark.value not in lower]

    @cached_property
    def sign_changes(self) -> list[Expr]:
        """Where the diagram changes sign, or nothing if that is undecided."""
        try:
            return self.where(sp.S.Zero)
        except Undecided:
            return []

    def where(self, level: Expr) -> list[Expr]:
        """Each position where the diagram is at `level`; for a level of zero, where it changes sign."""
        marks: list[tuple[Expr, int]] = []
        for i, (piece, (start, end)) in enumerate(zip(self.pieces, self.spans, strict=True)):
            places = [start, *zeros(piece - level, start, end, self.posed.sample), end]
            sides = [sign(self.value(i, place) - level) for place in (start, end)]
            if sides[0] is None or sides[1] is None:
                raise Undecided
            marks.append((start, sides[0]))
            for a, b in pairwise(places):
                between = self.number(value_at(piece - level, (a + b) / 2))
                marks += [(a, int(sp.sign(between))), (b, int(sp.sign(between)))]
                marks.append((b, sides[1] if b == end else 0))
        return [self.posed.tidy(place) for place in at_level(marks, only_crossings=level == 0)]
