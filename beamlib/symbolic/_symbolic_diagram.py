"""A diagram of a symbolic beam, to be read at any point or at its peaks."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from operator import neg, pos
from typing import Any

import sympy as sp

from beamlib._base import Frozen
from beamlib.beams import InSymbols, check_side
from beamlib.symbolic._algebra import Expr, X, sign
from beamlib.symbolic._expressions import expression, inward, originals
from beamlib.symbolic._segment_formulas import Formulas
from beamlib.symbolic._time_limit import in_good_time
from beamlib.symbolic._zeros import Undecided
from beamlib.units import InputError


class Peak(Frozen):
    """An extreme of a symbolic diagram.

    Attributes:
        value: The value, with its sign.
        at: Its distance from the left end.
    """

    value: Expr
    at: Expr

    def __init__(self, value: Expr, at: Expr) -> None:
        self._set(value=value, at=at)

    def __repr__(self) -> str:
        return f"{self.value} at {self.at}"

    def _repr_latex_(self) -> str:
        return rf"$\displaystyle {sp.latex(self.value)} \quad \text{{at}} \quad x = {sp.latex(self.at)}$"


class Diagram(InSymbols):
    """Shear, moment, slope or deflection along a symbolic beam. Call it with a position to read it there."""

    _beam: Any
    _formulas: Formulas

    def __init__(self, beam: Any, formulas: Formulas) -> None:
        self._set(_beam=beam, _formulas=formulas)

    def __call__(self, x: Expr, side: str | None = None) -> Expr:
        """The value at a position.

        Args:
            x: A distance from the left end, or a list of them. Give `bs.x` for the whole curve.
            side: At a jump, "left" or "right". Without it, the larger magnitude is given.

        Returns:
            An expression, or a list of them. The whole curve is a Piecewise if it has several segments.

        >>> import sympy as sp
        >>> from beamlib import symbolic as bs
        >>> w, L = sp.symbols("w L")
        >>> beam = bs.Beam.simple(L, bs.UniformLoad(w))
        >>> beam.moment(L / 2), beam.moment(bs.x)
        (L**2*w/8, w*x*(L - x)/2)
        """
        check_side(side)
        if isinstance(x, list | tuple):
            return [self(each, side) for each in x]
        place = self._read(x, "x", varies=True)
        found = in_good_time(lambda: self._curve(place) if place.has(X) else self._value(place, side))
        return self._outward(found, x)

    def _read(self, given: Expr, name: str, varies: bool = False) -> Expr:
        expr = expression(given, name, varies=varies)
        originals([expr, *self._formulas.posed.theirs.values()])
        return inward(expr)

    def _outward(self, found: Expr, asked: Expr) -> Expr:
        """`found` in the reader's symbols, which include any in what was `asked`."""
        own = {inward(symbol): symbol for symbol in sp.sympify(asked).free_symbols}
        return found.xreplace(self._formulas.posed.theirs | own)

    def _curve(self, place: Expr) -> Expr:
        formulas = self._formulas
        tests = [*(end >= X for _, end in formulas.spans[:-1]), True]
        return sp.Piecewise(*zip(formulas.pieces, tests, strict=True)).xreplace({X: place})

    def _value(self, place: Expr, side: str | None) -> Expr:
        formulas = self._formulas
        i, on_break = formulas.posed.locate(place, "x")
        if not on_break:
            return formulas.value(i - 1, place)
        place, segments = formulas.posed.breaks[i], {"left": i - 1, "right": i}
        values = {s: formulas.value(n, place) for s, n in segments.items() if 0 <= n < len(formulas.spans)}
        if side is not None and (side in values or formulas.name in ("shear", "moment")):
            return values.get(side, sp.S.Zero)
        left, right = (values.get(each, *list(values.values())[:1]) for each in segments)
        larger = sign((right - left) * (right + left))
        if larger is None:
            raise InputError(
                f'side: the {formulas.name} jumps from {left} to {right} at {place}. Add side="left" or '
                'side="right".'
            )
        return right if larger > 0 else left

    def _decided(self, what: str, work: Callable[[], Any]) -> Any:
        try:
            return in_good_time(work)
        except Undecided:
            name = self._formulas.name
            raise InputError(
                f"{what} cannot be decided from the symbols alone. Tie their sizes together (such as "
                f"b = 2*a, or P = w*L), or read the curve itself with beam.{name}(bs.x)."
            ) from None

    def _peak(self, word: str, score: Callable[[Any], Any]) -> Peak:
        formulas = self._formulas
        found = self._decided(f"The {word} {formulas.name}", lambda: formulas.extreme(score))
        return Peak(formulas.posed.outward(found.value), formulas.posed.outward(found.at))

    @cached_property
    def max(self) -> Peak:
        """The greatest value, as a Peak with its `value` and `at`. Of equal ones, the leftmost.

        An InputError says so if the symbols alone do not decide it.

        >>> import sympy as sp
        >>> from beamlib import symbolic as bs
        >>> P, a, b = sp.symbols("P a b")
        >>> bs.Beam.simple(a + b, bs.PointLoad(P, at=a)).moment.max
        P*a*b/(a + b) at a
        """
        return self._peak("greatest", pos)

    @cached_property
    def min(self) -> Peak:
        """The least (most negative) value, as a Peak with its `value` and `at`. Of equal ones, the leftmost.

        An InputError says so if the symbols alone do not decide it.

        >>> import sympy as sp
        >>> from beamlib import symbolic as bs
        >>> P, L = sp.symbols("P L")
        >>> bs.Beam.cantilever(L, bs.PointLoad(P, at=L)).moment.min
        -L*P at 0
        """
        return self._peak("least", neg)

    @cached_property
    def peak(self) -> Peak:
        """The value of largest magnitude, as a Peak with its signed `value` and `at`.

        Of equal ones, the leftmost. An InputError says so if the symbols alone do not decide it.

        >>> import sympy as sp
        >>> from beamlib import symbolic as bs
        >>> w, L, EI = sp.symbols("w L EI")
        >>> bs.Beam.simple(L, bs.UniformLoad(w), EI=EI).deflection.peak
        -5*L**4*w/(384*EI) at L/2
        """
        return self._peak("peak", abs)

    def where(self, value: Expr) -> tuple[Expr, ...]:
        """Every position where the diagram has a value, or jumps over it.

        Args:
            value: The value, with its sign. For 0, only changes of sign count, so `moment.where(0)` gives
                the points of contraflexure.

        Returns:
            The positions, from left to right. A flat stretch at that value gives its two ends. An InputError
            says so if the symbols alone do not decide them.

        >>> import sympy as sp
        >>> from beamlib import symbolic as bs
        >>> w, L = sp.symbols("w L")
        >>> bs.Beam(L, [bs.Fixed(0), bs.Roller(L)], [bs.UniformLoad(w)]).moment.where(0)
        (L/4,)
        """
        level, formulas = self._read(value, "value"), self._formulas
        found = self._decided(f"Where the {formulas.name} is {value}", lambda: formulas.where(level))
        return tuple(self._outward(place, value) for place in found)

    def _in_words(self, which: str) -> str:
        try:
            return repr(getattr(self, which))
        except InputError:
            return "cannot be decided from the symbols alone"

    def __repr__(self) -> str:
        return f"{self._formulas.name.capitalize()}: max {self._in_words('max')}; min {self._in_words('min')}"
