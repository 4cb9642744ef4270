"""The value of a formula, with its dimensions checked at every step."""

import math
from collections.abc import Mapping
from fractions import Fraction
from numbers import Real
from typing import Any, NamedTuple

import sympy as sp

from beamlib.show.working._typeset import Setter
from beamlib.units import BY_DIMENSIONS, InputError, Quantity, make, measure, powers_of, quantity

_NONE = (Fraction(0),) * 3
_TRIGONOMETRY = {sp.sin: math.sin, sp.cos: math.cos, sp.tan: math.tan}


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
    parts = [evaluate(argument, values) for argument in expr.args]
    if expr.is_Mul:
        return _product(parts)
    if expr.is_Pow:
        return _power(expr, *parts)
    if expr.is_Add:
        total, largest = math.fsum(part.si for part in parts), max(abs(part.si) for part in parts)
        return Measured(total if abs(total) > 1e-13 * largest else 0.0, _common(expr, parts))
    if expr.func in (sp.Max, sp.Min):
        return Measured(
            (max if expr.func is sp.Max else min)(part.si for part in parts), _common(expr, parts)
        )
    if expr.func is sp.Abs:
        return parts[0]._replace(si=abs(parts[0].si))
    if expr.func in _TRIGONOMETRY:
        return Measured(round(_TRIGONOMETRY[expr.func](_plain(expr.args[0], parts[0])), 15))
    raise InputError(
        f"Cannot put numbers into {expr}. Use +, -, *, /, powers, roots, abs, max, min, sin, cos and tan; "
        "finish an integral or a derivative first with .doit()."
    )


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
    terms = [(term, part) for term, part in zip(expr.args, parts, strict=True) if part.dimensions is not None]
    for term, part in terms[1:]:
        first, its = terms[0]
        if part.dimensions != its.dimensions:
            raise InputError(
                f"The units do not agree in {_written(expr)}: {_written(first)} is {its.described()} but "
                f"{_written(term)} is {part.described()}. Check the formula and the unit of each value."
            )
    return terms[0][1].dimensions if terms else None
