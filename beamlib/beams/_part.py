"""What loads and supports share: they keep SI floats, and give them back as quantities."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, TypeVar

from beamlib._base import Frozen
from beamlib.units import InputError, Kind, Quantity, System

T = TypeVar("T")


class Measure:
    """The attribute `name`: the SI float in `_name`, as a quantity in its owner's unit system."""

    def __init__(self, kind: Kind) -> None:
        self.kind = kind

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    def __get__(self, owner: Any, cls: type | None = None) -> Quantity:
        value = None if owner is None else getattr(owner, "_" + self.name)
        result: Quantity = None if value is None else owner._system.quantity(value, self.kind)  # type: ignore[assignment]
        return result


class Placement(Frozen):
    """A load or a support. It prints as the call that would make it."""

    _system: System

    def __repr__(self) -> str:
        classes = reversed(type(self).__mro__)
        measures = [m for cls in classes for m in vars(cls).values() if isinstance(m, Measure)]
        values = [(m, getattr(self, "_" + m.name)) for m in measures]
        given = [
            f"{m.name}={self._system.text(value, m.kind)!r}"
            for m, value in values
            if value is not None and (value or m.name != "settlement")
        ]
        return f"{type(self).__name__}({', '.join(given)})"


def several(given: Any) -> tuple[Any, ...]:
    """The items of a list, or a lone item as a list of one."""
    if given is None or isinstance(given, list | tuple):
        return tuple(given or ())
    lone = isinstance(given, str) or not isinstance(given, Iterable) or getattr(given, "ndim", 1) == 0
    return (given,) if lone else tuple(given)


def flattened(loads: tuple[Any, ...]) -> list[Any]:
    """Loads given one by one, or in a list."""
    return [load for given in loads for load in several(given)]


def all_of(given: Any, cls: type[T], name: str, example: str) -> tuple[T, ...]:
    """The items of the argument `name`, each of which must be a `cls`."""
    items = several(given)
    for item in items:
        if not isinstance(item, cls):
            raise InputError(f"{name}: {item!r} does not belong in this list. Write, for example, {example}.")
    return items
