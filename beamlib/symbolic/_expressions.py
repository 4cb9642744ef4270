"""The door that every argument of a symbolic beam comes in by."""

from __future__ import annotations

from collections.abc import Iterable
from numbers import Real
from typing import Any

import pint
import sympy as sp

from beamlib.symbolic._algebra import NOT_FINITE, Expr, X, exact, sign
from beamlib.units import InputError

x = sp.Symbol("x")
HIGHEST_POWER = 50

_SYMBOLS = 'Make the symbols first, as in L, w = sp.symbols("L w"), and write it with them, such as L / 2'
_NUMBERS = "For numbers with units, use bl.Beam and its loads instead"


def expression(given: Any, name: str, *, positive: bool = False, varies: bool = False) -> Expr:
    """The argument called `name`, with its decimals as fractions. Only one that `varies` may hold x."""
    try:
        expr = _as_sympy(given)
        expr = expr.xreplace({decimal: exact(float(decimal)) for decimal in expr.atoms(sp.Float)})
        _check(expr, varies)
        if positive and sign(inward(expr)) in (0, -1):
            raise InputError("it must be greater than zero")
    except InputError as cause:
        shown = f'"{given}"' if isinstance(given, str) else str(given)
        raise InputError(f"Cannot use {shown[:60]} for {name}: {cause}.") from None
    return expr


def _as_sympy(given: Any) -> Expr:
    if isinstance(given, str):
        raise InputError(
            f"a symbolic beam takes SymPy expressions, not text or units. {_SYMBOLS}. {_NUMBERS}"
        )
    is_expr = isinstance(given, sp.Expr) and given.is_commutative
    in_sympy_units = is_expr and any(hasattr(part, "scale_factor") for part in sp.preorder_traversal(given))
    if in_sympy_units or isinstance(given, pint.Quantity | pint.Unit):
        raise InputError(f"a symbolic beam has no units. Leave them off, or use a symbol. {_NUMBERS}")
    if not is_expr and (isinstance(given, bool) or not isinstance(given, Real)):
        raise InputError(f"it is not a SymPy expression or a number. {_SYMBOLS}")
    return sp.sympify(given, strict=True)


def _check(expr: Expr, varies: bool) -> None:
    if expr.has(sp.I):
        raise InputError('sp.I is √−1. Make a symbol of your own, with E, I = sp.symbols("E I")')
    if expr.has(*NOT_FINITE):
        raise InputError("it is not finite. Check it for a division by zero")
    if any(power.exp.is_Number and abs(power.exp) > HIGHEST_POWER for power in expr.atoms(sp.Pow)):
        raise InputError(f"its power is too high. Keep powers to {HIGHEST_POWER} or less")
    if expr.has(sp.DiracDelta) or any(
        each.args[2].is_negative for each in expr.atoms(sp.SingularityFunction)
    ):
        raise InputError("it acts at a single point. Give that part as a bs.PointLoad or a bs.Couple")
    if not varies and any(symbol.name == "x" for symbol in expr.free_symbols):
        raise InputError(
            "x is the distance along the beam. Use another letter, such as a; or, for a load that varies "
            "with x, use bs.DistributedLoad"
        )


def twin(symbol: Expr) -> Expr:
    """The positive symbol that stands for a reader's own while the beam is solved."""
    if symbol.name == "x":
        return X
    if symbol.is_positive is not None:
        return symbol
    return sp.Symbol(symbol.name, positive=True, **({"integer": True} if symbol.is_integer else {}))


def inward(expr: Expr) -> Expr:
    return expr.xreplace({symbol: twin(symbol) for symbol in expr.free_symbols})


def originals(expressions: Iterable[Expr]) -> dict[Expr, Expr]:
    """The way back from each twin to the reader's symbol. Two symbols of one name are refused."""
    by_name: dict[str, Expr] = {}
    for symbol in {symbol for expr in expressions for symbol in expr.free_symbols if symbol.name != "x"}:
        if by_name.setdefault(symbol.name, symbol) != symbol:
            raise InputError(
                f"There are two different symbols called {symbol}, made with different assumptions. Make it "
                f'once, with {symbol} = sp.symbols("{symbol}"), and run the cells that use it again.'
            )
    return {X: x} | {twin(symbol): symbol for symbol in by_name.values()}
