"""The pint registry: our own units, read by our own grammar and printed our own way."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import Any, cast

import numpy as np
import pint

from beamlib.units import _parsing, _printing
from beamlib.units._errors import InputError, UnitError, unreadable
from beamlib.units._spelling import Powers, is_mixed, read_unit
from beamlib.units._turning import History, follow, history_of, refuse_factor_on_speed
from beamlib.units._usual_units import Dimensions, usual_unit

_Pint: Any = pint.UnitRegistry.Quantity


def _operand(other: Any, beside: Quantity) -> Any:
    """`other` as something that pint can work with."""
    if isinstance(other, pint.Quantity):
        return other
    if isinstance(getattr(other, "value", None), Quantity):  # a peak, a required size, a worked line
        return other.value
    if isinstance(other, str):
        return _from_text(other)
    if hasattr(other, "free_symbols"):
        if other.free_symbols and beside.dimensionless:
            return other
        if other.free_symbols:
            raise UnitError(
                f"{beside} has a unit, and SymPy's {other} cannot take one. "
                'Put numbers into a formula with bl.worked, as in bl.worked("M = P*L", P="2 kN", L="3 m"). '
                "For a beam in symbols, use beamlib.symbolic, and leave the units out."
            )
        return float(other)
    return other


def _from_text(text: str) -> Quantity:
    try:
        value, powers = _parsing.parse(text)
    except InputError as cause:
        raise unreadable(text, cause) from None
    if value and not powers:
        raise unreadable(text, "it has no unit")
    return make(value, powers)


def _matching(name: str, verb: str) -> Callable[..., Any]:
    """pint's operator `name`, which needs both sides to be of one kind."""

    def apply(self: Quantity, other: Any) -> Any:
        other = _operand(other, self)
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
        other = _operand(other, self)
        if hasattr(other, "free_symbols"):
            return NotImplemented
        refuse_factor_on_speed(self, other)
        result = _tidied(getattr(_Pint, name)(_as_multiplied(self), _as_multiplied(other)))
        if isinstance(result, Quantity):
            if name != "__pow__":
                result._history = follow(result, self, other, 1 if name == "__mul__" else -1)
            elif np.isscalar(other):
                result._history = history_of(self).raised(cast(float, other))
        return result

    return apply


def _same(first: Quantity, second: Any) -> bool:
    """Whether two single values differ by rounding alone, as 12 in and 1 ft do in floating point."""
    if not isinstance(second, Quantity) or np.ndim(first.magnitude) or np.ndim(second.magnitude):
        return False
    alike = first.dimensionality == second.dimensionality
    return alike and math.isclose(first.magnitude, second.m_as(first.units), rel_tol=1e-14)


def _tidied(result: Any) -> Any:
    """`result` in the usual unit. The next product starts from the untidy form, to tidy a chain as one."""
    if not (isinstance(result, Quantity) and is_mixed(result._powers())):
        return result
    factor, dimensions = measure(result._powers())
    unit = usual_unit(result._powers(), dimensions)
    tidied = make(result.magnitude * factor / measure(unit)[0] + 0.0, unit)
    tidied._origin = result, np.copy(tidied.magnitude), tidied._powers()
    return tidied


def _as_multiplied(side: Any) -> Any:
    """The untidy form of `side`, unless `side` has been changed in place since, by whatever means."""
    if isinstance(side, Quantity) and "_origin" in vars(side):
        untidy, magnitude, powers = side._origin
        if powers == side._powers() and np.array_equal(magnitude, side.magnitude, equal_nan=True):
            return untidy
    return side


class Quantity(pint.UnitRegistry.Quantity):  # type: ignore[type-arg]
    """A pint quantity that prints to four significant figures.

    Text, a peak or a SymPy number may stand on the other side of an operator. Leftovers of arithmetic, such
    as kN·m/MPa, become the usual unit, so `round` and `.magnitude` see the number that is printed.
    `.to("ksi")` gives it in another unit. Adding or comparing unlike units raises `InputError`.

    A speed in rpm or Hz is a rate of turning, so a torque is `power / speed`, with no 60 and no 2π.

    Args:
        value: A number or an array of numbers; or text that holds the unit too, such as "2 1/2 in".
        units: The unit of a number or array, as text such as "kN*m" or from `u`.

    >>> from beamlib import quantity
    >>> S = quantity("4 kN*m") / "12 MPa"
    >>> S, round(S.magnitude), S < "400e3 mm^3"
    (333 300 mm³, 333333, True)
    >>> Quantity([1, 2], "kip").to("lb")
    [1000, 2000] lb
    """

    _origin: tuple[Quantity, Any, Powers]  # what it was tidied from, and its own number and unit at the time
    _history: History

    # `a += b` makes a new quantity, as it does for a float, so another name for `a` keeps its value.
    __add__ = __radd__ = __iadd__ = _matching("__add__", "add")
    __sub__ = __isub__ = _matching("__sub__", "subtract")
    __rsub__ = _matching("__rsub__", "subtract")
    __mod__ = __imod__ = _matching("__mod__", "divide")
    __floordiv__ = __ifloordiv__ = _matching("__floordiv__", "divide")
    __lt__, __le__, __gt__, __ge__ = (_matching(f"__{op}__", "compare") for op in ("lt", "le", "gt", "ge"))
    __mul__ = __rmul__ = __imul__ = _scaling("__mul__")
    __truediv__ = __itruediv__ = _scaling("__truediv__")
    __pow__ = __ipow__ = _scaling("__pow__")
    __hash__ = _Pint.__hash__

    def __rtruediv__(self, other: Any) -> Any:
        return u.Quantity(_operand(other, self)) / self

    def __eq__(self, other: object) -> Any:
        with suppress(InputError):  # what cannot be read is not equal
            other = _operand(other, self)
        return _same(self, other) or super().__eq__(other)

    def __array_ufunc__(self, ufunc: Any, method: str, *inputs: Any, **options: Any) -> Any:
        result = _tidied(_Pint.__array_ufunc__(self, ufunc, method, *inputs, **options))
        if ufunc in (np.multiply, np.divide) and isinstance(result, Quantity):
            result._history = follow(result, inputs[0], inputs[1], 1 if ufunc is np.multiply else -1)
        return result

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
            "for a SymPy formula, use bl.worked; for a beam in symbols, use beamlib.symbolic with no units; "
            "for the number alone, add .magnitude."
        )

    def __int__(self) -> int:
        return int(float(self))

    def to(self, other: Any = None, *contexts: Any, **options: Any) -> Any:
        """The same quantity in another unit.

        Args:
            other: A unit of the same kind, as text such as "kip*ft" or from `u`.
            *contexts: Passed to pint. No unit here needs one.
            **options: Passed to pint likewise.

        Returns:
            A new quantity in that unit.

        >>> Quantity("18 in").to("ft")
        1.5 ft
        """
        try:
            converted = super().to(other, *contexts, **options)
        except pint.DimensionalityError:
            raise UnitError(f'Cannot give {self} in "{other}", which measures something else.') from None
        except pint.UndefinedUnitError:
            raise InputError(f'Cannot give {self} in "{other}": beamlib knows no such unit.') from None
        if "_history" in vars(self) and self.dimensionality["[force]"]:  # a speed's unit speaks for itself
            converted._history = self._history
        return converted

    def ito(self, other: Any = None, *contexts: Any, **options: Any) -> None:
        """Change this quantity to another unit, in place.

        Args:
            other: A unit of the same kind, as text such as "kip*ft" or from `u`.
            *contexts: Passed to pint. No unit here needs one.
            **options: Passed to pint likewise.

        >>> length = Quantity("18 in")
        >>> length.ito("ft")
        >>> length
        1.5 ft
        """
        converted = self.to(other, *contexts, **options)
        vars(self).clear()
        vars(self).update(vars(converted))

    def ito_base_units(self) -> None:
        """Change this quantity to newtons, metres and seconds, in place.

        >>> length = Quantity("250 mm")
        >>> length.ito_base_units()
        >>> length
        0.25 m
        """
        self.ito(self.to_root_units().units)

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
        return None if np.ndim(self.magnitude) else f"${latex(self)}$"

    def __reduce__(self) -> tuple[Any, ...]:
        return make, (self.magnitude, self._powers())


class _Registry(pint.UnitRegistry):  # type: ignore[type-arg]
    """The units that beamlib knows, as a pint registry: `u.kN`, `u.mm`, `u.psi`, `u("2 1/2 in")`.

    Multiply a number or an array by a unit to make a `Quantity`. Write `u.inch`, since `in` is a word of
    Python's. There is no mass, so `u.lb` is a force.

    Lengths are m, mm, cm, inch, ft and yd; forces N, kN, MN, lb and kip; stresses Pa, kPa, MPa, GPa, psi,
    ksi, psf and ksf; angles rad and deg; and for shafts s, rpm, Hz, W, kW and hp.

    >>> from beamlib import u
    >>> 12 * u.kN / u.m * (6 * u.m) ** 2 / 8
    54 kN·m
    """

    Quantity = Quantity


def _expression(powers: Powers) -> str:
    return " * ".join(f"{symbol} ** {power}" for symbol, power in powers)


def _for_pint(text: str) -> str:
    """Put text given straight to pint, as in `.to("kNm")` or `u("2 1/2 in")`, through our grammar."""
    try:
        return _expression(read_unit(_parsing.plain(text)))
    except InputError:
        if not text.strip() or text.strip()[0].isalpha():
            return text  # pint reports a unit it does not know
    value, powers = _parsing.parse(text)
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


def latex(quantity: Quantity, figures: int = 4) -> str:
    """A quantity as TeX, without the dollar signs."""
    return _printing.tex_text(quantity.magnitude, quantity._powers(), figures)
