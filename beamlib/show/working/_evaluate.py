"""The value of a formula as it is shown, with its dimensions checked at every step."""

import math
from collections.abc import Mapping
from fractions import Fraction
from numbers import Real
from typing import Any, NamedTuple

import sympy as sp

from beamlib.show.working._formula import OPERATION_OF
from beamlib.show.working._grammar import FUNCTIONS, OPERATIONS
from beamlib.show.working._typeset import Setter
from beamlib.units import BY_DIMENSIONS, InputError, Quantity, make, measure, powers_of, quantity

_NONE = (Fraction(0),) * 3


class Measured(NamedTuple):
    """A number in SI, and its exponents of force, length and time. A bare zero has any dimensions."""

    si: float
    dimensions: tuple[Fraction, ...] | None = _NONE

    @classmethod
    def of(cls, value: Quantity) -> "Measured":
        if not powers_of(value) and value.magnitude == 0:
            return cls(0.0, None)
        factor, dimensions = measure(powers_of(value))
        return cls(
            float(value.magnitude) * factor, tuple(Fraction(d).limit_denominator(12) for d in dimensions)
        )

    def described(self) -> str:
        """What kind of thing this is, in words."""
        exponents = self.dimensions or _NONE
        if kind := BY_DIMENSIONS.get(exponents):  # type: ignore[arg-type]
            return kind.name
        return "in " + "·".join(f"{unit}^{n}" for unit, n in zip("Nms", exponents, strict=True) if n)


def as_quantity(value: Any, name: str) -> Quantity:
    """`value` as a quantity. A plain number has no unit."""
    exact = isinstance(value, sp.Expr) and value.is_number and value.is_real
    if exact or (isinstance(value, Real) and not isinstance(value, bool)):
        value = make(float(value), ())
    try:
        return quantity(value)
    except InputError as cause:
        raise InputError(f"{name}: {cause}") from None


def evaluate(expr: Any, values: Mapping[Any, Measured]) -> Measured:
    """`expr` with `values` for its symbols."""
    if expr in values:
        return values[expr]
    if expr.is_Number or expr.is_NumberSymbol:
        return Measured(float(expr), _NONE if expr else None)
    known = expr.func in OPERATION_OF or isinstance(expr, sp.Add | sp.Mul | sp.Pow | sp.SingularityFunction)
    if not known:
        raise InputError(
            f"Cannot put numbers into {_written(expr)}. Use + - * /, powers, {', '.join(FUNCTIONS)}, "
            "Macaulay's brackets, or an integral, sum or derivative that SymPy's .doit() can finish."
        )
    parts = [evaluate(argument, values) for argument in expr.args]
    if expr.is_Mul:
        return _product(parts)
    if expr.is_Pow:
        return _power(expr, *parts)
    if expr.is_Add:
        total, largest = math.fsum(part.si for part in parts), max(abs(part.si) for part in parts)
        return Measured(total if abs(total) > 1e-13 * largest else 0.0, _common(expr, parts))
    if isinstance(expr, sp.SingularityFunction):
        return _bracket(expr, *parts)
    return _function(expr, parts)


def _function(expr: Any, parts: list[Measured]) -> Measured:
    operation = OPERATIONS[OPERATION_OF[expr.func]]
    if operation.units == "plain":
        _plain(expr.args[0], parts[0])
    dimensions = _common(expr, parts)
    try:
        value = float(operation.on_numbers(*(part.si for part in parts)))
    except (ArithmeticError, ValueError):
        given = " and ".join(f"{part.si:.4g}" for part in parts)
        raise InputError(f"{_written(expr)} has no value for {given}. Check the values.") from None
    if operation.units == "same":
        return Measured(value, dimensions)
    return Measured(round(value, 15) if expr.func in (sp.sin, sp.cos, sp.tan) else value)  # cos 90° is 0


def _bracket(expr: Any, x: Measured, start: Measured, raised: Measured) -> Measured:
    """Macaulay's ⟨x − a⟩ⁿ, which is nothing until x reaches a."""
    power, beyond = _plain(expr.args[2], raised), x.si - start.si
    beyond = 0.0 if abs(beyond) < 1e-13 * abs(x.si) else beyond
    dimensions = _common(expr, [x, start])
    if power < 0 and beyond == 0:
        raise InputError(f"{_written(expr)} has no value just where it acts. Take a point to one side.")
    size = beyond**power if beyond >= 0 and power >= 0 else 0.0
    return Measured(size, dimensions and tuple(n * Fraction(power) for n in dimensions))


def _written(expr: Any) -> str:
    return Setter()(expr).text


def _plain(expr: Any, part: Measured) -> float:
    if any(part.dimensions or ()):
        raise InputError(
            f"{_written(expr)} must be a plain number or an angle, but it is {part.described()}."
        )
    return part.si


def _product(parts: list[Measured]) -> Measured:
    known = [part.dimensions for part in parts if part.dimensions is not None]
    if len(known) < len(parts):
        return Measured(0.0, None)
    return Measured(math.prod(part.si for part in parts), tuple(map(sum, zip(*known, strict=True))))  # type: ignore[arg-type]


def _power(expr: Any, base: Measured, raised: Measured) -> Measured:
    power = _plain(expr.exp, raised)
    exact = Fraction(power).limit_denominator(1000)
    if base.si == 0 and power < 0:
        raise InputError(f"The formula divides by {_written(expr.base)}, which is zero. Check the values.")
    if base.si < 0 and exact.denominator % 2 == 0:
        raise InputError(
            f"The formula takes a root of {_written(expr.base)}, which is negative. Check the signs."
        )
    try:
        size = abs(base.si) ** power
    except OverflowError:
        raise InputError(f"{_written(expr)} is too large to work out. Check the values.") from None
    dimensions = base.dimensions and tuple(n * exact for n in base.dimensions)
    return Measured(-size if base.si < 0 and exact.numerator % 2 else size, dimensions)


def _common(expr: Any, parts: list[Measured]) -> tuple[Fraction, ...] | None:
    """The dimensions that all the terms of a sum must share."""
    terms = [
        (term, part) for term, part in zip(expr.args, parts, strict=False) if part.dimensions is not None
    ]
    for term, part in terms[1:]:
        first, its = terms[0]
        if part.dimensions != its.dimensions:
            raise InputError(
                f"The units do not agree in {_written(expr)}: {_written(first)} is {its.described()} but "
                f"{_written(term)} is {part.described()}. Check the formula and the unit of each value."
            )
    return terms[0][1].dimensions if terms else None
