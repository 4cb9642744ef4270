"""Arithmetic as a student writes it: with text, with SymPy's numbers, or with a result such as a peak."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable
from numbers import Real
from typing import TYPE_CHECKING, Any

import pint

from beamlib.units._errors import InputError

if TYPE_CHECKING:
    from beamlib.units._registry import Quantity

_TO_RADIANS = (math.pi, 2 * math.pi, math.pi / 30, math.pi / 60)
TURNING = (
    "A speed in rpm or Hz is already a rate of turning, so a factor of 2π or 60 would count twice. "
    'Leave it out: ω is speed.to("rad/s"), and T = P/ω.'
)


class UnitError(InputError, pint.DimensionalityError):
    """Units that do not agree. It is pint's own error as well, since pint and NumPy catch that."""

    __str__, __reduce__ = ValueError.__str__, ValueError.__reduce__

    def __init__(self, message: str) -> None:
        ValueError.__init__(self, message)


def operand(other: Any, beside: Quantity) -> Any:
    """`other` as something that pint can work with."""
    if isinstance(other, Valued):
        return other.value
    if isinstance(other, str):
        from beamlib.units._reading import quantity  # reading makes quantities, so it cannot come first

        return quantity(other)
    if hasattr(other, "free_symbols"):
        if other.free_symbols and beside.dimensionless:
            return other
        if other.free_symbols:
            raise UnitError(
                f"{beside} has a unit, and SymPy's {other} cannot take one. "
                'Put numbers into a formula with bl.worked, as in bl.worked("M = P*L", P="2 kN", L="3 m").'
            )
        return float(other)
    return other


def refuse_turning_twice(first: Any, second: Any) -> None:
    """Refuse the textbook's 2πf and 2πn/60, and P/f, which means different things to different readers."""
    for speed, factor in ((first, second), (second, first)):
        units = dict(speed.unit_items()) if isinstance(speed, pint.Quantity) else {}
        if "hertz" in units and isinstance(factor, pint.Quantity) and not factor.check(speed.dimensionality):
            raise InputError(TURNING)
        spun = units.keys() & {"hertz", "rpm"} and isinstance(factor, Real)
        if spun and any(math.isclose(factor, each, rel_tol=1e-3) for each in _TO_RADIANS):
            raise InputError(TURNING)


def _on_value(operation: Callable[..., Any]) -> Callable[..., Any]:
    return lambda self, *others: operation(self.value, *others)


def _reflected(operation: Callable[[Any, Any], Any]) -> Callable[..., Any]:
    return lambda self, other: operation(other, self.value)


class Valued:
    """A result with a `value`, such as a peak or a required size, that stands for it in arithmetic."""

    _op_priority = 11.0  # above SymPy's own, so that it hands the operation over
    __array_priority__ = 20  # and so does NumPy

    if TYPE_CHECKING:

        @property
        def value(self) -> Quantity: ...

    __add__, __radd__ = _on_value(operator.add), _reflected(operator.add)
    __sub__, __rsub__ = _on_value(operator.sub), _reflected(operator.sub)
    __mul__, __rmul__ = _on_value(operator.mul), _reflected(operator.mul)
    __truediv__, __rtruediv__ = _on_value(operator.truediv), _reflected(operator.truediv)
    __pow__, __round__ = _on_value(pow), _on_value(round)
    __neg__, __abs__ = _on_value(operator.neg), _on_value(abs)
    __lt__, __le__, __gt__, __ge__ = map(_on_value, (operator.lt, operator.le, operator.gt, operator.ge))
    __hash__ = object.__hash__

    def __eq__(self, other: object) -> bool:
        """Two results with one value may differ in other ways, so only a quantity or text can be equal."""
        return self is other if isinstance(other, Valued) else bool(self.value == other)

    def __format__(self, spec: str) -> str:
        return format(self.value, spec) if spec else str(self)

    def to(self, unit: Any) -> Quantity:
        """The value in another unit."""
        converted: Quantity = self.value.to(unit)
        return converted
