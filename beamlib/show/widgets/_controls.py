"""What a student can move: a slider over a range, or a choice from a list."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Iterable, Mapping
from functools import cached_property
from numbers import Integral, Real
from typing import Any, NamedTuple

from beamlib._base import Frozen
from beamlib.units import (
    Given,
    InputError,
    Powers,
    Quantity,
    make,
    measure,
    powers_of,
    quantity,
    text,
    unit_text,
)

_USUAL_STEPS = 100  # at most, when no step is given
_MOST_STEPS = 20_000


class Setting(NamedTuple):
    """One position of a control: its key in the widget, the words shown, and what the function is given."""

    key: float
    text: str
    value: Any


class Slider(Frozen):
    """A range for `explore`, from `low` to `high`, with units or in plain numbers.

    The function is given a quantity in the unit of `high`, or a plain number. Plain whole numbers stay whole.
    Any value in range can also be typed beside the slider, where a bare number is taken in that unit.

    Args:
        low: The left end, such as "0 m" or 1.
        high: The right end, in any unit of the same kind.
        value: Where it starts. By default, in the middle.
        step: How far one press of an arrow key moves it. By default it has at most 100 round steps.
        label: The words beside it, in place of the argument's name. `*M*_{max}` is M with a subscript.

    >>> Slider("0 m", "10 m", value="5 m", step="10 cm")
    Slider from 0 m to 10 m in steps of 0.1 m, starting at 5 m
    """

    _unit: Powers
    _whole: bool
    _stride: float
    _stops: list[float]
    _start: Setting
    _label: str

    def __init__(
        self, low: Given, high: Given, value: Given | None = None, step: Given | None = None, label: str = ""
    ) -> None:
        units = [powers_of(quantity(end)) for end in (high, low) if _plain(end) is None]
        self._set(_unit=units[0] if units else (), _label=label)
        start, end = self._number(low, "low"), self._number(high, "high")
        if start >= end:
            raise InputError(
                f"Cannot run a slider from {low} up to {high}. Give a low that is less than high."
            )
        whole = all(isinstance(each, Integral | None) for each in (low, high, value, step))
        whole = whole and (step is not None or end - start > 1)
        stride = _round_step(end - start, whole) if step is None else self._number(step, "step")
        if not (end - start) / _MOST_STEPS <= stride <= (end - start) * (1 + 1e-9):
            raise InputError(
                f"Cannot use {step} for step: it must be greater than zero, fit between low and high, "
                f"and make at most {_MOST_STEPS} steps. Leave it out to have one chosen."
            )
        stops = _stops(start, end, stride, rounded=step is None)
        self._set(_stops=stops, _whole=whole, _stride=stride)
        self._set(
            _start=self._at(stops[(len(stops) - 1) // 2]) if value is None else self._setting(value, "value")
        )

    def _number(self, given: Given, name: str) -> float:
        """`given` in the slider's own unit."""
        plain = _plain(given)
        if plain is not None and (plain == 0 or not self._unit):
            return plain
        if plain is None and self._unit:
            read = quantity(given)
            (size, dimensions), (own_size, own) = measure(powers_of(read)), measure(self._unit)
            if dimensions == own:
                return float(f"{read.magnitude * (size / own_size):.15g}")
        like = f'"{text(2, self._unit)}"' if self._unit else "2"
        raise InputError(f"Cannot use {given!r} for {name}: this slider takes values such as {like}.")

    def _text(self, number: float) -> str:
        return text(number, self._unit, figures=6)

    def _at(self, number: float) -> Setting:
        if self._unit:
            return Setting(number, self._text(number), make(number, self._unit))
        return Setting(
            number, self._text(number), int(number) if self._whole and number.is_integer() else number
        )

    def _setting(self, given: Given, name: str) -> Setting:
        """The setting for any value in range, whether or not it is on a step."""
        number, low, high = self._number(given, name), self._stops[0], self._stops[-1]
        slack = 1e-9 * (high - low)
        if not low - slack <= number <= high + slack:
            raise InputError(
                f"Cannot use {given} for {name}: the slider runs from {self._text(low)} "
                f"to {self._text(high)}. Give a value in that range, or widen the slider."
            )
        return self._at(min(max(number, low), high))

    def _typed(self, words: str) -> Setting:
        """The setting for what was typed in the readout."""
        with_unit = words if _plain(words) is None else f"{words} {self._unit_text}".strip()
        try:
            setting = self._setting(with_unit, "the slider")
        except InputError:
            raise InputError(
                f"Cannot use {words}. Type a value from {self._texts[0]} to {self._texts[-1]}."
            ) from None
        if self._whole and not self._unit and not setting.key.is_integer():
            raise InputError(f"Cannot use {words}. Type a whole number.")
        return setting

    @property
    def _unit_text(self) -> str:
        return unit_text(self._unit)

    @cached_property
    def _keys(self) -> list[float]:
        """The number at each stop. The start is one, so that the handle can come back to it."""
        nearest = min(self._stops, key=lambda stop: abs(stop - self._start.key))
        return (
            self._stops
            if self._text(nearest) == self._start.text
            else sorted([*self._stops, self._start.key])
        )

    @cached_property
    def _texts(self) -> list[str]:
        return [self._text(key) for key in self._keys]

    def _stop(self, place: int) -> Setting:
        return self._at(self._keys[place])

    def _place(self, setting: Setting) -> int:
        """The stop nearest to `setting`."""
        above = bisect_left(self._keys, setting.key, 1, len(self._keys) - 1)
        return min(above - 1, above, key=lambda place: abs(self._keys[place] - setting.key))

    def __repr__(self) -> str:
        low, high, step = map(self._text, (self._stops[0], self._stops[-1], self._stride))
        return f"Slider from {low} to {high} in steps of {step}, starting at {self._start.text}"


class Choice(Frozen):
    """A menu for `explore`: a list of things, or a dict from the words to show to the things.

    A bare list or dict given to `explore` is a Choice too.

    Args:
        options: The things to choose from. The function is given the chosen one, just as it is.
        value: The thing to start at, or its name. By default, the first.
        label: The words beside the menu, in place of the argument's name.

    >>> Choice({"one row": 1, "two rows": 2}, value=2)
    Choice of one row, two rows, starting at two rows
    """

    _settings: list[Setting]
    _start: Setting
    _label: str

    def __init__(
        self, options: Iterable[Any] | Mapping[Any, Any], value: Any = None, label: str = ""
    ) -> None:
        if isinstance(options, str | Quantity) or not isinstance(options, Iterable):
            raise InputError(f'Cannot use {options!r} for options: give a list, such as ["2 m", "3 m"].')
        named = options.items() if isinstance(options, Mapping) else ((thing, thing) for thing in options)
        self._set(
            _settings=[Setting(i, _name(name), thing) for i, (name, thing) in enumerate(named)], _label=label
        )
        if not self._settings:
            raise InputError("A Choice has no options. Give a list with at least one thing in it.")
        self._set(_start=self._settings[0] if value is None else self._setting(value, "value"))

    def _setting(self, given: Any, name: str) -> Setting:
        """The option that is `given`, or equals it, or is called by it."""
        tests = (
            lambda option: option.value is given,
            lambda option: type(option.value) is type(given) and (option.value == given) is True,
            lambda option: _spelling(option.text) == _spelling(_name(given)),
        )
        for test in tests:
            for option in filter(test, self._settings):
                return option
        raise InputError(f"Cannot use {_name(given)} for {name}: choose from {self._listed()}.")

    @property
    def _keys(self) -> list[float]:
        return [option.key for option in self._settings]

    @property
    def _texts(self) -> list[str]:
        return [option.text for option in self._settings]

    def _stop(self, place: int) -> Setting:
        return self._settings[place]

    def _place(self, setting: Setting) -> int:
        return int(setting.key)

    def _listed(self) -> str:
        names = self._texts
        return ", ".join(names if len(names) <= 8 else [*names[:6], "...", names[-1]])

    def __repr__(self) -> str:
        return f"Choice of {self._listed()}, starting at {self._start.text}"


def control_for(given: object, name: str) -> Slider | Choice | None:
    """The control that an argument of `explore` asks for, or None if it is a constant."""
    if isinstance(given, Slider | Choice):
        return given
    if (
        isinstance(given, tuple)
        and len(given) in (2, 3)
        and all(isinstance(each, str | Real | Quantity) for each in given)
    ):
        raise InputError(
            f"Cannot tell whether {name}={given!r} is a range or a menu. "
            "Write bl.Slider(low, high) for a range, or a list in square brackets for a menu."
        )
    if isinstance(given, Iterable) and not isinstance(given, str | Quantity):
        return Choice(given)
    return None


def _plain(given: object) -> float | None:
    """`given` if it is a finite number with no unit."""
    if isinstance(given, Quantity) and not powers_of(given):
        given = given.magnitude
    try:
        number = float(given) if isinstance(given, str | Real) else math.nan
    except ValueError:
        return None
    return number + 0.0 if math.isfinite(number) else None


def _stops(start: float, end: float, stride: float, rounded: bool) -> list[float]:
    """Both ends and the steps between them, which if `rounded` are multiples of `stride`."""
    origin = math.floor(start / stride + 1e-9) * stride if rounded else start
    steps = range(1, math.ceil((end - origin) / stride - 1e-9))
    places = 9 - math.floor(math.log10(stride))
    return [start, *(round(origin + i * stride, places) + 0.0 for i in steps), end]


def _round_step(length: float, whole: bool) -> float:
    least = max(length / _USUAL_STEPS, whole)
    decade = 10.0 ** math.floor(math.log10(least))
    return next(digit * decade for digit in (1, 2, 5, 10) if digit * decade >= least * (1 - 1e-9))


def _name(thing: object) -> str:
    name = getattr(thing, "name", None) or getattr(thing, "__name__", thing)
    return str(name).partition("\n")[0]


def _spelling(name: str) -> str:
    return name.casefold().replace("×", "x").replace(" ", "")
