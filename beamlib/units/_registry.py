"""The pint registry: our own units, read by our own grammar and printed our own way."""

from __future__ import annotations

from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np
import pint

from beamlib.units import _grammar, _printing
from beamlib.units._errors import InputError
from beamlib.units._spelling import Powers, is_mixed, read_unit

Dimensions = tuple[float, float, float]
"""The exponents of force, length and time."""


class Quantity(pint.UnitRegistry.Quantity):  # type: ignore[type-arg]
    """A pint quantity that prints to four significant figures."""

    def _powers(self) -> Powers:
        """The unit as symbols, forces first."""
        return _symbols(tuple(self.unit_items()))

    def _printed(self) -> tuple[Any, Powers]:
        """The number and unit to print. Leftovers of arithmetic, such as kN·m/MPa, are tidied to mm³."""
        from beamlib.units._kinds import tidy  # the kinds are themselves made of this registry's units

        shown = tidy(self) if is_mixed(self._powers()) else self
        return shown.magnitude, shown._powers()

    def __str__(self) -> str:
        value, powers = self._printed()
        if np.ndim(value):
            numbers = ", ".join(_printing.number(float(each)) for each in np.ravel(value))
            return f"[{numbers}] {_printing.unit_text(powers)}".rstrip()
        return _printing.text(float(value), powers)

    __repr__ = __str__

    def __format__(self, spec: str) -> str:
        if not spec:
            return str(self)
        if spec[-1] in "PLHCD~x" or np.ndim(self.magnitude):  # one of pint's own formats
            return str(super().__format__(spec))
        value, powers = self._printed()
        return f"{value:{spec}} {_printing.unit_text(powers)}".rstrip()

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(str(self))

    def _repr_html_(self) -> Any:
        return None  # so that the notebook shows the mathematics

    def _repr_latex_(self) -> Any:
        return None if np.ndim(self.magnitude) else f"${_printing.latex(self)}$"

    def __reduce__(self) -> tuple[Any, ...]:
        return make, (self.magnitude, self._powers())


class _Registry(pint.UnitRegistry):  # type: ignore[type-arg]
    Quantity = Quantity


def _expression(powers: Powers) -> str:
    return " * ".join(f"{symbol} ** {power}" for symbol, power in powers)


def _for_pint(text: str) -> str:
    """Put text given straight to pint, as in `.to("kNm")` or `u("2 1/2 in")`, through our grammar."""
    try:
        return _expression(read_unit(_grammar.plain(text)))
    except InputError:
        if not text.strip() or text.strip()[0].isalpha():
            return text  # pint reports a unit it does not know
    value, powers = _grammar.parse(text)
    return f"{value!r} * {_expression(powers) or 1}"


u: Any = _Registry(str(Path(__file__).with_name("definitions.txt")))
u.preprocessors.append(_for_pint)
u.formatter.default_format = "~P"


@lru_cache(maxsize=512)
def _unit(powers: Powers) -> Any:
    return u.UnitsContainer({u.get_name(symbol): power for symbol, power in powers})


def make(magnitude: Any, powers: Powers) -> Quantity:
    made: Quantity = u.Quantity(magnitude, _unit(powers))
    return made


@lru_cache(maxsize=512)
def measure(powers: Powers) -> tuple[float, Dimensions]:
    """The size of a unit in newtons, metres and seconds, and its dimensions."""
    base = make(1.0, powers).to_root_units()
    of: Any = base.dimensionality
    return float(base.magnitude), (of["[force]"], of["[length]"], of["[time]"])


@lru_cache(maxsize=512)
def _symbols(names: Powers) -> Powers:
    powers = [(u.get_symbol(name), power) for name, power in names]
    return tuple(sorted(powers, key=lambda item: -measure(((item[0], 1),))[1][0]))
