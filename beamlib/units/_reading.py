"""The door that every dimensioned argument comes in by."""

from __future__ import annotations

import math
from functools import lru_cache
from numbers import Real
from typing import Any, TypeAlias

import pint

from beamlib.units._errors import InputError, quoted, unreadable
from beamlib.units._kinds import BY_DIMENSIONS, Kind, System, system_of
from beamlib.units._parsing import in_feet_and_inches, parse
from beamlib.units._registry import Quantity, make, measure
from beamlib.units._spelling import Powers, read_unit
from beamlib.units._usual_units import Dimensions

Given: TypeAlias = "str | Quantity | float"
"""Text such as "450 lb", a pint quantity, or a bare 0."""

_LARGEST = 1e30  # in SI; beyond this, and below its inverse, the fourth powers in beam formulas overflow


def quantity(given: Given) -> Quantity:
    """Read a quantity as it would be written on paper.

    Args:
        given: A number and its unit, as text: "450 lb", "2 1/2 in", "6 ft 6 in", "60.1 × 10⁶ mm⁴" or
            "10 kN·m". SI and US units are both known, and lb is a force. It may also be a pint quantity,
            a result with a value (such as a peak), or a bare 0.

    Returns:
        A `Quantity` in the unit that was written. Feet and inches together become inches.

    Raises:
        InputError: If the unit is missing or unknown, or the text could mean two things, as "1,200 mm" could.

    >>> quantity("6 ft 6 in")
    78 in
    >>> quantity("450 lb") * quantity("6 ft")
    2700 lb·ft
    """
    try:
        value, powers = _split(given)
        if value and not powers and not isinstance(given, pint.Quantity):
            raise InputError("it has no unit")
    except InputError as cause:
        raise unreadable(given, cause) from None
    return make(value, powers)


def read(given: Given, kind: Kind, name: str, positive: bool = False) -> tuple[float, System]:
    """The argument called `name` in SI units, and the unit system it was written in."""
    try:
        value, powers = _split(given)
        if value == 0 and not powers:
            system = System()
        else:
            factor, system = _conversion(powers, kind)
            value *= factor
            if system.short and system.us and in_feet_and_inches(given):
                system = system._replace(short=False)  # whoever writes 12'6" thinks of the span in feet
        if abs(value) > _LARGEST:
            raise InputError("the number is too large")
        if positive and value < 1 / _LARGEST:
            raise InputError("it must be greater than zero")
    except InputError as cause:
        raise InputError(
            f"Cannot use {quoted(given)} for {name}: {cause}. Give {kind.name}, such as {kind.examples}."
        ) from None
    return value, system


@lru_cache(maxsize=1024)
def _conversion(powers: Powers, kind: Kind) -> tuple[float, System]:
    factor, dimensions = measure(powers)
    if dimensions != kind.dimensions:
        raise InputError(_what_it_is(dimensions) if powers else "it has no unit")
    return factor, system_of(powers, kind)


def _what_it_is(dimensions: Dimensions) -> str:
    found = BY_DIMENSIONS.get(dimensions)
    return f"it is {found.name}" if found else "its unit is of the wrong kind"


def _split(given: Any) -> tuple[float, Powers]:
    if isinstance(given, str):
        return parse(given)
    if isinstance(given, Quantity):
        return _finite(given.magnitude), given._powers()
    if isinstance(given, pint.Quantity):
        return _foreign(given)
    if isinstance(getattr(given, "value", None), Quantity):  # a peak, a required size, a worked line
        return _split(given.value)
    for part in ("peak", "force"):  # a diagram, a reaction
        if hasattr(type(given), part):
            raise InputError(f"it holds several numbers, so pick one, such as its .{part}")
    return _finite(given), ()


def _finite(value: Any) -> float:
    if getattr(value, "free_symbols", None):
        raise InputError("it is a symbol, and beams in symbols come from beamlib.symbolic")
    if isinstance(value, bool) or not (isinstance(value, Real) or getattr(value, "is_real", False)):
        raise InputError("it is not a single number with a unit")
    try:
        if math.isfinite(value):
            return float(value) + 0.0
    except (OverflowError, TypeError):
        pass
    raise InputError("it is not a finite number")


def _foreign(given: Any) -> tuple[float, Powers]:
    """A quantity from another pint registry, where mass is a dimension and `lb` is a mass."""
    of = given.dimensionality
    if of["[mass]"] and not of["[time]"]:
        raise InputError("its registry takes it as a mass: use a force unit such as lbf or kN")
    try:
        powers = tuple((s, p * power) for name, power in given.unit_items() for s, p in read_unit(name))
        if not any(name in ("pound", "hertz") for name, _ in given.unit_items()):  # these differ from ours
            return _finite(given.magnitude), powers
    except InputError:
        pass
    force, length = of["[mass]"], of["[length]"] - of["[mass]"]
    try:
        value = given.m_as(f"N ** {force} * m ** {length}")
    except pint.PintError:
        raise InputError("its unit is not one that beamlib uses") from None
    return _finite(value), tuple((symbol, power) for symbol, power in (("N", force), ("m", length)) if power)
