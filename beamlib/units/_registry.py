"""The pint registry: our own units, read by our own grammar and printed our own way."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np
import pint

from beamlib.units import _grammar, _printing
from beamlib.units._errors import InputError
from beamlib.units._operands import UnitError, operand, refuse_turning_twice
from beamlib.units._spelling import Powers, is_mixed, read_unit

Dimensions = tuple[float, float, float]
"""The exponents of force, length and time."""

_Pint: Any = pint.UnitRegistry.Quantity


def _matching(name: str, verb: str) -> Callable[..., Any]:
    """pint's operator `name`, which needs both sides to be of one kind."""

    def apply(self: Quantity, other: Any) -> Any:
        other = operand(other, self)
        if hasattr(other, "free_symbols"):
            return NotImplemented
        if verb == "compare" and _same(self, other):
            other = self
        try:
            return getattr(_Pint, name)(self, other)
        except (pint.DimensionalityError, ValueError):
            if getattr(other, "dimensionality", None) == self.dimensionality:
                raise
            raise UnitError(
                f"Cannot {verb} {self} and {other}: their units are not of one kind. "
                "Check the formula, and give every number its unit."
            ) from None

    return apply


def _scaling(name: str) -> Callable[..., Any]:
    """pint's operator `name`, with its leftover units tidied."""

    def apply(self: Quantity, other: Any) -> Any:
        other = operand(other, self)
        if hasattr(other, "free_symbols"):
            return NotImplemented
        refuse_turning_twice(self, other)
        return _tidied(getattr(_Pint, name)(*(getattr(side, "_untidy", side) for side in (self, other))))

    return apply


def _same(first: Quantity, second: Any) -> bool:
    """Whether two single values differ by rounding alone, as 12 in and 1 ft do in floating point."""
    if not isinstance(second, Quantity) or np.ndim(first.magnitude) or np.ndim(second.magnitude):
        return False
    alike = first.dimensionality == second.dimensionality
    return alike and math.isclose(first.magnitude, second.m_as(first.units), rel_tol=1e-14)


def _tidied(result: Any) -> Any:
    """`result` in the usual unit. The next product starts from the untidy form, to tidy a chain as one."""
    from beamlib.units._kinds import tidy  # the kinds are themselves made of this registry's units

    if not (isinstance(result, Quantity) and is_mixed(result._powers())):
        return result
    tidied = tidy(result)
    tidied._untidy = result
    return tidied


class Quantity(pint.UnitRegistry.Quantity):  # type: ignore[type-arg]
    """A pint quantity that prints to four significant figures.

    Text, a peak or a SymPy number may stand on the other side of an operator. Leftovers of arithmetic, such
    as kN·m/MPa, become the usual unit, so `round` and `.magnitude` see the number that is printed.

    >>> from beamlib import quantity
    >>> S = quantity("4 kN*m") / "12 MPa"
    >>> S, round(S.magnitude), S < "400e3 mm^3"
    (333 300 mm³, 333333, True)
    """

    _untidy: Quantity

    __add__ = __radd__ = __iadd__ = _matching("__add__", "add")
    __sub__ = __isub__ = _matching("__sub__", "subtract")
    __rsub__ = _matching("__rsub__", "subtract")
    __lt__, __le__, __gt__, __ge__ = (_matching(f"__{op}__", "compare") for op in ("lt", "le", "gt", "ge"))
    __mul__ = __rmul__ = __imul__ = _scaling("__mul__")
    __truediv__ = __itruediv__ = _scaling("__truediv__")
    __pow__ = __ipow__ = _scaling("__pow__")
    __hash__ = _Pint.__hash__

    def __rtruediv__(self, other: Any) -> Any:
        return u.Quantity(operand(other, self)) / self

    def __eq__(self, other: object) -> Any:
        with suppress(InputError):  # what cannot be read is not equal
            other = operand(other, self)
        return _same(self, other) or super().__eq__(other)

    def __array_ufunc__(self, *args: Any, **options: Any) -> Any:
        return _tidied(_Pint.__array_ufunc__(self, *args, **options))

    def __setitem__(self, index: Any, value: Any) -> None:
        vars(self).pop("_untidy", None)
        _Pint.__setitem__(self, index, value)

    @property
    def _op_priority(self) -> float:
        """SymPy, whose own priority is 10, hands over any operation that involves a unit."""
        if self.dimensionless:
            raise AttributeError
        return 11.0

    def __float__(self) -> float:
        if self.dimensionless:
            return super().__float__()
        raise UnitError(
            f"{self} has a unit, so it is not a plain number. For a root, write ** 0.5; "
            "for a SymPy formula, use bl.worked; for the number alone, add .magnitude."
        )

    def __int__(self) -> int:
        return int(float(self))

    def to(self, other: Any = None, *contexts: Any, **options: Any) -> Any:
        """The same quantity in another unit."""
        try:
            return super().to(other, *contexts, **options)
        except pint.DimensionalityError:
            raise UnitError(f'Cannot give {self} in "{other}", which measures something else.') from None
        except pint.UndefinedUnitError:
            raise InputError(f'Cannot give {self} in "{other}": beamlib knows no such unit.') from None

    def _powers(self) -> Powers:
        """The unit as symbols, forces first."""
        return _symbols(tuple(self.unit_items()))

    def __str__(self) -> str:
        value, powers = self.magnitude, self._powers()
        if np.ndim(value):
            numbers = ", ".join(_printing.number(float(each)) for each in np.ravel(value))
            return f"[{numbers}] {_printing.unit_text(powers)}".rstrip()
        return _printing.text(float(value), powers)

    __repr__ = __str__

    def __format__(self, spec: str) -> str:
        if re.fullmatch(r"(.?[<>^])?\d*", spec):  # at most a width
            return format(str(self), spec)
        if spec[-1] in "PLHCD~x" or np.ndim(self.magnitude):  # one of pint's own formats
            return str(super().__format__(spec))
        value, powers = self.magnitude, self._powers()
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
Quantity._REGISTRY = u  # or bl.Quantity("1,5 m") would go to pint's own registry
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


def powers_of(quantity: Quantity) -> Powers:
    """The unit of `quantity` as symbols and their powers, forces first."""
    return quantity._powers()
