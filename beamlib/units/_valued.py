"""A result, such as a peak, that stands for its value in arithmetic."""

import operator
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from beamlib.units._registry import Quantity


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
        """The value in another unit.

        Args:
            unit: A unit of the same kind, as text such as "kip*ft".

        Returns:
            The value as a quantity in that unit.

        >>> import beamlib as bl
        >>> bl.Beam.simple("6 m", bl.UniformLoad("4 kN/m")).moment.peak.to("N*m")
        18 000 N·m
        """
        converted: Quantity = self.value.to(unit)
        return converted
