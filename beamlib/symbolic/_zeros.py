"""Where an expression is zero within a segment, whatever positive values its symbols have.

With x = start + t (end − start), the segment runs from t = 0 to 1. Each factor of the expression is then
a sum of (product of symbols) × (function of t alone). If there is one such term, its zeros are plain
numbers. If there are several and all keep to one sign, it has none. Failing that, a line or a parabola whose
ends have opposite signs has exactly one. In any other case the zeros depend on the sizes of the symbols.
"""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
import sympy as sp
from sympy.core.function import AppliedUndef

from beamlib.symbolic._algebra import Expr, X, as_function, factored, integrated, like_terms, sign

_T = sp.Dummy("t", positive=True)
_GRID = np.linspace(0.0, 1.0, 401)[1:-1]  # on which a curve that is not a polynomial is searched


class Undecided(Exception):
    """The answer depends on the sizes of the symbols."""


def zeros(expr: Expr, start: Expr, end: Expr, sample: Mapping[Expr, Expr]) -> list[Expr]:
    """Each x strictly between `start` and `end` at which `expr` is zero, from left to right.

    Between these, its sign is the one that it has for the `sample` values of the symbols.
    """
    found = {t for factor in _factors(expr, start, end) for t in _zeros(factor.as_base_exp()[0], sample)}
    return [start + t * (end - start) for t in sorted(found, key=lambda t: float(t.xreplace(sample)))]


def _factors(expr: Expr, start: Expr, end: Expr) -> list[Expr]:
    factors = sp.Mul.make_args(factored(expr.xreplace({X: start + _T * (end - start)})))
    if sp.Tuple(*factors).has(AppliedUndef) or sign(sp.Mul(*(f for f in factors if not f.has(_T)))) is None:
        raise Undecided
    varying = (
        factor for factor in factors if factor.has(_T) and (factor.has(sp.Integral) or not factor.is_positive)
    )
    return [factor for factor in varying if not factor.as_base_exp()[1].is_negative]


def _zeros(factor: Expr, sample: Mapping[Expr, Expr]) -> list[Expr]:
    terms = like_terms(factor, factor.free_symbols - {_T})
    if not any(symbols.has(_T) for symbols in terms):
        if len(terms) == 1:
            return _numerical_zeros(*terms.values())
        signs = {_steady_sign(symbols, shape) for symbols, shape in terms.items()}
        if signs in ({1}, {-1}):
            return []
    if factor.is_polynomial(_T) and sp.degree(factor, _T) <= 2:
        ends = {sign(factor.xreplace({_T: end})) for end in (sp.S.Zero, sp.S.One)}
        if ends == {1, -1}:
            return [t for t in sp.roots(factor, _T) if 0 < float(t.xreplace(sample)) < 1]
        if None not in ends and sp.degree(factor, _T) == 1:
            return []
    raise Undecided


def _steady_sign(symbols: Expr, shape: Expr) -> int | None:
    """The sign of `symbols` × `shape`(t), if it is the same all along."""
    return None if _numerical_zeros(shape) else sign(symbols * shape.xreplace({_T: sp.S.Half}))


def _numerical_zeros(shape: Expr) -> list[Expr]:
    """The zeros of a function of t alone: exact if they are fractions or square roots, or else decimals."""
    from scipy.optimize import brentq

    shape = integrated(shape)
    if not shape.has(_T):
        return []
    if shape.is_polynomial(_T):
        parts = [sp.Poly(part, _T) for part, _ in sp.factor_list(shape, _T)[1]]
        roots = [t for p in parts for t in (sp.roots(p) if p.degree() <= 2 else p.nroots(maxsteps=500))]
        return [t for t in roots if t.evalf().is_real and 1e-12 < t.evalf() < 1 - 1e-12]
    function = as_function(shape, _T)
    above = function(_GRID) > 0
    found = []
    for i in np.flatnonzero(above[1:] != above[:-1]):
        t = brentq(function, _GRID[i], _GRID[i + 1], xtol=1e-15)
        simple = sp.Rational(t).limit_denominator(100)
        found.append(
            simple if abs(simple - t) < _GRID[0] and sign(shape.subs(_T, simple)) == 0 else sp.Float(t)
        )
    return found
