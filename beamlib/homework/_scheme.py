"""A marking scheme: the steps of a problem and its known wrong methods, as plain data."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from beamlib.homework._formulas import Numbers, evaluate
from beamlib.show.working import settled
from beamlib.units import InputError, Powers, Quantity, kinds, make, measure, powers_of, quantity

TOLERANCE = 0.01
"""How near an answer must be to a value to count as that value."""

EXACTLY = 0.0005
"""How near it must be to a stock size: only as far off as four figures in another unit can be."""

SEPARATION = 0.03
"""How far apart the right answer and the mistakes of a part must lie, so that each is told from the rest."""


@dataclass(frozen=True)
class Method:
    """A known wrong way to work out a part."""

    kind: str
    formula: str
    message: str
    optional: bool = False


@dataclass(frozen=True)
class Step:
    """A given, a line of working, or a part that the student is asked for.

    Instructors' keys store these fields, so none may be renamed or removed, and a new one needs a default.
    """

    name: str
    unit: str
    formula: str = ""
    what: str = ""
    how: str = ""
    symbol: str = ""
    asked: bool = False
    signed: bool = False
    exact: str = ""  # for a stock size: the formula before rounding
    looked_up: bool = False  # read from the table of shapes
    options: tuple[str, ...] = ()
    methods: tuple[Method, ...] = ()

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> Step:
        methods = tuple(Method(**method) for method in data["methods"])
        return cls(**{**data, "options": tuple(data["options"]), "methods": methods})

    @property
    def continuous(self) -> bool:
        """Whether any number can be the answer, as against a stock size or a name."""
        return not (self.exact or self.options)

    @property
    def letter(self) -> str:
        """The name as it is written in mathematics."""
        return self.symbol or self.name

    def value(self, value: float) -> Quantity | str:
        return self.options[int(value)] if self.options else self.quantity(value)

    def quantity(self, value: float) -> Quantity:
        return make(settled(value / scale(self.unit)) + 0.0, _powers(self.unit))

    def near(self, a: float, b: float, tolerance: float | None = None) -> bool:
        """Whether `a` is within `tolerance` of `b` or, with none given, near enough to count as `b`."""
        tolerance = tolerance or (EXACTLY if self.exact else TOLERANCE)
        if self.options:
            return a == b
        if not self.signed:
            a, b = abs(a), abs(b)
        return math.isfinite(b) and settled(abs(a - b)) <= settled(tolerance * abs(b))

    def confusable(self, a: float, b: float) -> bool:
        return self.near(a, b, SEPARATION) or self.near(b, a, SEPARATION)

    def decades_apart(self, a: float, b: float, tolerance: float = TOLERANCE) -> bool:
        """Whether `a` is `b` with the decimal point in the wrong place."""
        if self.options or not b or not 1e-15 < abs(a / b) < 1e15:
            return False
        power = round(math.log10(abs(a / b)))
        return power != 0 and self.near(a, b * 10.0**power, tolerance)

    def wrong_values(self, numbers: Numbers) -> list[tuple[Method, float]]:
        """What each wrong method gives. An optional one is left out if it is too like another value."""
        found: list[tuple[Method, float]] = []
        for method in sorted(self.methods, key=lambda method: method.optional):
            value = evaluate(method.formula, numbers)
            taken = [numbers[self.name], *(other for _, other in found)] if method.optional else []
            if math.isfinite(value) and not any(self.confusable(value, other) for other in taken):
                found.append((method, value))
        return found


def work_out(steps: Iterable[Step], numbers: Numbers, held: Numbers | None = None) -> dict[str, float]:
    """Every step in turn, from the givens in `numbers`. A step in `held` keeps the value it has there."""
    worked = {**numbers, **(held or {})}
    for step in steps:
        if step.formula and not (held and step.name in held):
            worked[step.name] = evaluate(step.formula, worked)
    return worked


@cache
def _powers(unit: str) -> Powers:
    return powers_of(quantity(f"1 {unit}")) if unit else ()


@cache
def kind_of(unit: str) -> kinds.Kind:
    kind = kinds.kind_of(make(1.0, _powers(unit)))
    if kind is None:
        raise InputError(f'unit: "{unit}" is not a unit of anything in this course.')
    return kind


@cache
def scale(unit: str) -> float:
    """One `unit` in SI."""
    return measure(_powers(unit))[0]


def is_angle(unit: str) -> bool:
    return any(name in ("deg", "rad") for name, _ in _powers(unit)) and kind_of(unit) is kinds.RATIO


@cache
def is_us(unit: str) -> bool:
    return bool(kinds.system_of(_powers(unit), None).us)
