"""The little algebra that a beam needs: signs, values at a point, linear equations and tidy results.

Every symbol here is positive, as it is in a textbook, unless its owner declared otherwise.
"""

from __future__ import annotations

import warnings
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from fractions import Fraction
from functools import lru_cache
from math import nan
from typing import Any, TypeAlias

import numpy as np
import sympy as sp

Expr: TypeAlias = Any  # a SymPy expression; SymPy has no type annotations to lean on

X = sp.Symbol("x", positive=True)  # the distance from the left end
NOT_FINITE = (sp.nan, sp.zoo, sp.oo, -sp.oo, sp.AccumBounds)


def exact(value: float, slack: float = 0.0) -> Expr:
    """The fraction that a decimal stands for: a simple one, if it is within rounding error or `slack`.

    >>> exact(0.25), exact(1 / 3), exact(0.1 + 0.2)
    (1/4, 1/3, 3/10)
    """
    simple = Fraction(value).limit_denominator(10_000)
    return sp.Rational(simple if abs(simple - value) <= slack + 1e-14 * abs(value) else f"{value:.15g}")


def as_function(expr: Expr, variable: Expr = X) -> Callable[[Any], Any]:
    """An expression in one variable as a function of an array. It is NaN where it has no real value."""
    function = sp.lambdify(variable, expr, ["scipy", "numpy"], docstring_limit=0)

    def value(place: float) -> float:
        try:
            return float(function(float(place)))
        except (ArithmeticError, NameError, TypeError, ValueError):
            return nan

    def values(places: Any) -> Any:
        with warnings.catch_warnings(action="ignore"):
            return np.vectorize(value, otypes=[float])(places)

    return values


class Standing(sp.Integral):  # type: ignore[misc]
    """An integral that has no closed form. Its value comes from SciPy, which is far quicker than SymPy."""

    def _eval_evalf(self, precision: int) -> Expr:
        return _quadrature(self) if self.is_number else None


def integrated(expr: Expr) -> Expr:
    """`expr` with a decimal in place of each integral that holds no symbol."""
    return expr.xreplace({each: _quadrature(each) for each in expr.atoms(sp.Integral) if each.is_number})


@lru_cache(maxsize=256)
def _quadrature(integral: Expr) -> Expr:
    return sp.Float(float(as_function(integral)(0.0)))


def masked(expressions: Iterable[Expr]) -> tuple[list[Expr], dict[Expr, Expr]]:
    """The expressions with a letter in place of each function, root and integral, and the way back.

    What is left is a ratio of polynomials, on which SymPy is quick and sure.
    """
    expressions = list(expressions)
    parts = {part for each in expressions for part in each.atoms(sp.Function, sp.Integral, sp.Pow)}
    awkward = (part for part in parts if not (part.is_Pow and part.exp.is_Integer))
    letters = {part: sp.Dummy() for part in sorted(awkward, key=sp.default_sort_key)}
    return [each.xreplace(letters) for each in expressions], {new: old for old, new in letters.items()}


def factored(expr: Expr) -> Expr:
    """`expr` as one fraction in its lowest terms, in factors."""
    if expr.is_Number:
        return expr
    (plain,), back = masked([expr])
    return sp.factor(plain).xreplace(back)


def sign(expr: Expr) -> int | None:
    """1, 0 or −1, or None if that depends on the sizes of the symbols."""
    result = 1
    for factor in sp.Mul.make_args(factored(expr)):
        terms = like_terms(factor, factor.free_symbols) if factor.is_Add else {factor: sp.S.One}
        signs = {_sign_at_sight(symbols * _rounded(size)) for symbols, size in terms.items()}
        signs = signs - {0} or {0}
        if len(signs) > 1 or (own := signs.pop()) is None:
            return None
        result *= own
    return result


def _rounded(number: Expr) -> Expr:
    """A number in decimals. A sum that cancels, as sin²1 + cos²1 − 1 does, becomes zero."""
    return integrated(number).evalf(chop=1e-13 if number.is_Add else False)


def _sign_at_sight(term: Expr) -> int | None:
    term = _rounded(term) if term.is_number else term
    return 0 if term.is_zero else 1 if term.is_positive else -1 if term.is_negative else None


def value_at(expr: Expr, place: Expr, side: str = "+") -> Expr:
    """`expr` with x = `place`. Where that gives 0/0, as x log x does at 0, it is the limit from `side`."""
    value = expr.xreplace({X: place})
    empty = {each: sp.S.Zero for each in value.atoms(sp.Integral) if len(set(each.limits[0][1:])) == 1}
    value = value.xreplace(empty)
    return sp.limit(expr, X, place, side) if value.has(*NOT_FINITE) else value


def solved(equations: Sequence[Expr], unknowns: Sequence[Expr]) -> dict[Expr, Expr]:
    """The `unknowns` that make each of the linear `equations` zero."""
    if not unknowns:
        return {}
    plain, back = masked(equations)
    # linsolve may pivot on a coefficient that is zero in disguise, such as a (b + c) − a b − a c.
    gathered = [like_terms(each, set(unknowns)).items() for each in plain]
    plain = [sp.Add(*(sp.cancel(size) * unknown for unknown, size in terms)) for terms in gathered]
    (values,) = sp.linsolve(plain, list(unknowns))
    return {unknown: value.xreplace(back) for unknown, value in zip(unknowns, values, strict=True)}


def like_terms(expr: Expr, letters: Collection[Expr]) -> dict[Expr, Expr]:
    """`expr` as a sum, with its like terms in `letters` gathered: each such term, and its coefficient.

    >>> w, L = sp.symbols("w L")
    >>> like_terms(w * X * (L - X) + X, [X]) == {X: w * L + 1, X**2: -w}
    True
    """
    (plain,), back = masked([expr])
    wanted = {*letters, *(new for new, old in back.items() if not old.free_symbols.isdisjoint(letters))}
    below = {
        power: sp.Dummy() for power in plain.atoms(sp.Pow) if power.exp.is_negative and power.base.is_Add
    }  # a sum below the line is better not multiplied out
    wanted |= {new for old, new in below.items() if not wanted.isdisjoint(old.free_symbols)}
    back |= {new: old.xreplace(back) for old, new in below.items()}
    gathered = defaultdict(list)
    for term in sp.Add.make_args(sp.expand(plain.xreplace(below))):
        inside, outside = sp.sift(sp.Mul.make_args(term), lambda f: bool(f.free_symbols & wanted), True)
        gathered[sp.Mul(*inside).xreplace(back)].append(sp.Mul(*outside))
    sums = {term: sp.Add(*parts).xreplace(back) for term, parts in gathered.items()}
    return {term: total for term, total in sums.items() if total != 0}


def in_decimals(expr: Expr) -> Expr:
    """`expr` with one decimal in front of each product of symbols."""
    terms = like_terms(expr, expr.free_symbols).items()
    return sp.Add(*(symbols * integrated(size).evalf() for symbols, size in terms))


def is_awkward(expr: Expr) -> bool:
    """Whether `expr` holds a number that is hard to take in, such as 39 + 55√33 or an integral."""
    return any(size.is_Add or size.has(sp.Integral) for size in like_terms(expr, expr.free_symbols).values())


def tidy(expr: Expr, loads: Collection[Expr], sample: Mapping[Expr, Expr]) -> Expr:
    """`expr` as a textbook gives it: a term for each of the `loads`, in factors.

    Each bracket is turned so as to be positive for the `sample` values: (L − x), and never −(x − L).
    """
    if expr.is_Number:
        return expr
    terms = []
    for load, coefficient in like_terms(expr, loads).items():
        factors = [load]
        for factor in sp.Mul.make_args(factored(coefficient)):
            base, power = factor.as_base_exp()
            turn = base.is_Add and power.is_Integer and integrated(base.xreplace(sample)).evalf().is_negative
            factors += [sp.S.NegativeOne**power, (-base) ** power] if turn else [factor]
        terms.append(sp.Mul(*factors))
    return sp.Add(*terms)
