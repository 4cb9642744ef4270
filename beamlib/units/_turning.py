"""Catching a conversion to radians that is made twice.

A textbook writes T = 60P/(2πn), where n is a bare number. Here a speed in rpm or Hz is already a rate of
turning, so T = P/n, and the textbook's constants make the answer wrong. They can arrive in any order, before
the speed or after it. So each product remembers the last few plain numbers that went into it.
"""

import math
import warnings
from itertools import combinations
from numbers import Real
from typing import Any, NamedTuple, cast

import pint
from pint.util import to_units_container

from beamlib.units._errors import InputError

TURNING = (
    "A speed in rpm or Hz is already a rate of turning, so a factor of 2π or 60 would count twice. "
    'Leave it out: ω is speed.to("rad/s"), and T = P/ω.'
)

_TURN, _RPM = 2 * math.pi, 2 * math.pi / 60
_ON_A_SPEED = (_TURN, _TURN / 2, _RPM, _RPM / 2)  # the halves are for a rim's speed, πdn
# What the handbooks multiply Tn by to get a power, in W, kW or hp: 9.55, 9550, 5252 and 63,025 among them.
_IN_HANDBOOKS = (_RPM, _RPM * 1e3, _RPM / 1e3, _RPM / 1e6, _RPM / 550, _RPM / 6600)
_REMEMBERED = 6
_SPEEDS = {"rpm", "hertz"}


class History(NamedTuple):
    """The plain numbers in a product, oldest first, and the power to which it holds a speed in rpm or Hz."""

    numbers: tuple[float, ...] = ()
    speed: float = 0

    def raised(self, power: float) -> "History":
        numbers = tuple(number**power for number in self.numbers) if abs(power) == 1 else ()
        return History(numbers, self.speed * power)

    def holds(self, *constants: float) -> bool:
        """Whether some numbers that came one after another multiply the speed by one of `constants`."""
        spans = combinations(range(len(self.numbers) + 1), 2)
        return any(_among(math.prod(self.numbers[i:j]) ** self.speed, constants) for i, j in spans)


def refuse_factor_on_speed(first: Any, second: Any) -> None:
    """Refuse the textbook's 2πf and 2πn/60, and P/f, which means different things to different readers."""
    for speed, factor in ((first, second), (second, first)):
        units = dict(speed.unit_items()) if isinstance(speed, pint.Quantity) else {}
        if "hertz" in units and isinstance(factor, pint.Quantity) and not factor.check(speed.dimensionality):
            raise InputError(TURNING)
        if units.keys() & _SPEEDS and isinstance(factor, Real) and _among(factor, _ON_A_SPEED):
            raise InputError(TURNING)


def follow(result: Any, first: Any, second: Any, power: int) -> History:
    """The history of `result`, which is `first` × `second` ** `power`. It refuses a double conversion."""
    if _is_mechanical(first) and _is_mechanical(second):
        return History()  # a new quantity, such as a stress, in which π has its own business
    before, after = history_of(first), history_of(second).raised(power)
    if _is_mechanical(second):  # its own numbers are the older ones
        first, second, before, after = second, first, after, before
    # A torque that meets a speed may have come from some other speed, which no longer matters.
    speed = after.speed if _is_mechanical(first) and not _is_plain(second) else before.speed + after.speed
    is_value = _is_bare_unit(first) or _is_bare_unit(second)  # the 9.55 of `9.55 * u.kW` is no constant
    history = History(() if is_value else (before.numbers + after.numbers)[-_REMEMBERED:], speed)
    if abs(speed) == 1:
        _refuse_twice(history, result.dimensionality, _is_plain(first) or _is_plain(second))
    return history


def history_of(operand: Any) -> History:
    if _is_plain(operand):
        number = operand.m_as("") if isinstance(operand, pint.Quantity) else operand
        return History((abs(float(number)),)) if isinstance(number, Real) and number else History()
    if remembered := vars(operand).get("_history"):
        return cast(History, remembered)
    units: Any = to_units_container(operand)
    return History((), sum(units[unit] for unit in _SPEEDS))


def _refuse_twice(history: History, dimensions: Any, by_a_number: bool) -> None:
    if history.holds(*_IN_HANDBOOKS) or (not dimensions["[force]"] and history.holds(*_ON_A_SPEED)):
        raise InputError(TURNING)
    if history.holds(_TURN):
        if history.speed < 0 and not by_a_number:
            raise InputError(TURNING)
        # T/(2π) also begins a thin tube's stress, T/(2πr²t), and nothing yet tells the two apart.
        warnings.warn(f"{TURNING} If the 2π belongs to a circle, all is well.", stacklevel=4)


def _among(number: Any, constants: tuple[float, ...]) -> bool:
    """Whether `number` is one of `constants`, allowing for π written as 3.14."""
    return any(math.isclose(number, constant, rel_tol=1e-3) for constant in constants)


def _is_plain(operand: Any) -> bool:
    return not getattr(operand, "dimensionality", None)


def _is_bare_unit(operand: Any) -> bool:
    """pint multiplies by a unit as the integer 1 of it."""
    magnitude = getattr(operand, "magnitude", None)
    return isinstance(magnitude, int) and magnitude == 1 and not _is_plain(operand)


def _is_mechanical(operand: Any) -> bool:
    """Whether its unit holds a force or a length, as a speed of rotation's does not."""
    return any(dimension != "[time]" for dimension in getattr(operand, "dimensionality", ()))
