"""A distributed load w(x), integrated four times: to shear, moment, slope and deflection."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from math import factorial, isfinite, nan

import sympy as sp
from sympy.core.function import AppliedUndef
from sympy.simplify.fu import TR8

from beamlib.symbolic._algebra import NOT_FINITE, Expr, Standing, X, as_function, like_terms, value_at
from beamlib.symbolic._time_limit import within
from beamlib.units import InputError

SEARCH = 4.0  # seconds that SymPy has in which to find the four integrals


def polynomial_integrals(w: Expr) -> tuple[Expr, ...]:
    """The four integrals of a polynomial load, each the integral of the one before."""
    powers = {sp.degree(term, X): c for term, c in like_terms(w, [X]).items()}
    return tuple(
        sp.Add(*(c * X ** (n + times) / sp.rf(n + 1, times) for n, c in powers.items()))
        for times in (1, 2, 3, 4)
    )


def integrals(w: Expr, start: Expr, end: Expr, sample: Mapping[Expr, Expr]) -> tuple[Expr, ...]:
    """The four integrals of any load that acts from `start` to `end`.

    They are taken in s = x / end, which clears most symbols away. A closed form is used only if it agrees
    with a numerical integral, for the `sample` values of the symbols. Otherwise the integrals are left
    standing, each as a single one by Cauchy's formula for repeated integration.
    """
    if w.is_polynomial(X):
        return polynomial_integrals(w)
    s = sp.Dummy("s", positive=True) if "s" in map(str, sample) else sp.Symbol("s", positive=True)
    if w.has(AppliedUndef):
        return _standing(w, s, start, X)
    _check_force(w, start, end, sample)
    size, shape = sp.factor_terms(w.xreplace({X: end * X})).as_independent(X, as_Add=False)
    try:
        found = within(SEARCH, partial(_closed_forms, shape, start / end, sample))
        found = tuple(each.xreplace({X: X / end}) for each in found)
    except Exception:  # SymPy gives up in many ways, and all of them mean the same here
        found = _standing(shape, s, start / end, X / end)
    return tuple(size * end**times * each for times, each in enumerate(found, 1))


def _standing(w: Expr, s: Expr, start: Expr, end: Expr) -> tuple[Expr, ...]:
    return tuple(
        Standing((end - s) ** n * w.xreplace({X: s}), (s, start, end)) / factorial(n) for n in range(4)
    )


def _area(expr: Expr, start: Expr, end: Expr, sample: Mapping[Expr, Expr]) -> float:
    """The area under a curve, in numbers, or NaN if it has none."""
    from scipy.integrate import quad

    a, b = (float(each.xreplace(sample)) for each in (start, end))
    area, doubt, _, *trouble = quad(as_function(expr.xreplace(sample)), a, b, limit=200, full_output=True)
    sound = doubt <= max(1e-4 * abs(area), 1e-7) and "divergent" not in str(trouble)
    return float(area) if sound else nan


def _check_force(w: Expr, start: Expr, end: Expr, sample: Mapping[Expr, Expr]) -> None:
    if not isfinite(_area(w, start, end, sample) + _area(sp.Abs(w, evaluate=False), start, end, sample)):
        raise InputError(
            f"w: the load {w} does not add up to a real, finite force between {start} and {end}. Look for "
            "a division by zero or the root of a negative number, and choose a start and end that avoid it."
        )


def _closed_forms(shape: Expr, start: Expr, sample: Mapping[Expr, Expr]) -> tuple[Expr, ...]:
    """The four integrals of a `shape` that runs from `start` to 1, or an ArithmeticError."""
    end, found = sp.S.One, [TR8(shape) if shape.has(sp.sin, sp.cos) else shape]  # sin² becomes a cosine
    for _ in range(4):
        terms = like_terms(found[-1], [X]).items()
        integral = sp.Add(*(c * _integral(term, (start + end) / 2) for term, c in terms))
        growth = value_at(integral, end, "-") - value_at(integral, start, "+")
        if sp.Tuple(integral, growth).has(sp.Integral, sp.Piecewise, sp.I, sp.hyper, sp.meijerg, *NOT_FINITE):
            raise ArithmeticError("there is no plain closed form")
        area, size = (
            _area(each, start, end, sample) for each in (found[-1], sp.Abs(found[-1], evaluate=False))
        )
        if not abs(complex(growth.xreplace(sample)) - area) <= 1e-6 * size:
            raise ArithmeticError("the closed form jumps between branches")
        found.append(integral)
    return tuple(found[1:])


def _integral(term: Expr, middle: Expr) -> Expr:
    """By the rules of a calculus class if they serve. An answer in cases is taken at the load's `middle`."""
    found = sp.integrate(term, X, manual=True)
    if found.has(sp.Integral, sp.I):
        found = sp.integrate(term, X)
    return found.xreplace({test: test.xreplace({X: middle}) for test in found.atoms(sp.Rel)})
