"""One line of working: formula = numbers = result."""

from __future__ import annotations

import math
import re
from functools import reduce
from operator import or_
from typing import Any

import sympy as sp

from beamlib._base import Frozen, checked
from beamlib.show.working._evaluate import Measured, as_quantity, evaluate
from beamlib.show.working._formula import arrange, parse, plain_name
from beamlib.show.working._typeset import EQUALS, Ink, Setter, amount, chain, figures_for, joined, room_beside
from beamlib.units import (
    TURNING,
    InputError,
    Kind,
    Quantity,
    System,
    Valued,
    kinds,
    make,
    plain,
    powers_of,
    read_unit,
    system_of,
)

# Where two kinds share their dimensions, the letter tells them apart.
_KIND_BY_LETTER = {
    "L": kinds.SPAN,
    "x": kinds.SPAN,
    "E": kinds.MODULUS,
    "G": kinds.MODULUS,
    "q": kinds.SHEAR_FLOW,
    "k": kinds.STIFFNESS,
    "theta": kinds.ANGLE,
    "phi": kinds.ANGLE,
}
_EXPECTED = {
    "A": kinds.AREA,
    "I": kinds.INERTIA,
    "M": kinds.MOMENT,
    "Q": kinds.FIRST_MOMENT,
    "S": kinds.FIRST_MOMENT,
    "V": kinds.FORCE,
    "delta": kinds.SIZE,
}
_LARGEST_SIZE = 2.0  # m; a longer length reads better in m or ft
_LARGEST_SECTION = 0.09  # m², m³ or m⁴; a larger one is a floor or a wall, if its sides are in m or ft
_INVERSES = (sp.asin, sp.acos, sp.atan, sp.atan2)


class Worked(Valued, Frozen):
    """A formula with its numbers put in. `value` is the result."""

    value: Quantity
    _equation: Any  # what is printed, and what `value` is computed from
    _set_up: Any  # the right side before its integrals, sums and derivatives were done
    _values: dict[Any, Quantity]

    def __init__(self, equation: Any, values: dict[Any, Quantity], unit: Any, set_up: Any) -> None:
        _refuse_mistaken_angles(equation.rhs, values)
        result = evaluate(equation.rhs, {symbol: Measured.of(value) for symbol, value in values.items()})
        self._set(_equation=equation, _set_up=set_up, _values=values)
        if not math.isfinite(result.si):
            raise InputError(f"{self._name} is too large to work out. Check the values.")
        self._set(value=self._in_usual_unit(result) if unit is None else self._in_unit(result, unit))

    @property
    def _name(self) -> str:
        return plain_name(str(self._equation.lhs))

    def _in_usual_unit(self, result: Measured) -> Quantity:
        dimensions: Any = result.dimensions or (0, 0, 0)
        kind = _kind(self._equation.lhs, dimensions)
        system = reduce(or_, map(_system, self._values.items()), System())
        if re.fullmatch(r"(sigma|tau)(_\w+)?", self._name) and kind not in (kinds.STRESS, kinds.RATIO):
            self._refuse_a_forgotten_unit()
            raise InputError(
                f"{self._name} is a stress, but it comes out as {result.described()}. "
                "Check the formula and the unit of each value."
            )
        if kind is None:
            self._refuse_a_forgotten_unit()
            if any(n.denominator > 1 for n in dimensions):
                raise InputError(
                    f"{self._name} comes out {result.described()}, which is no unit. "
                    "Check the roots in the formula and the unit of each value."
                )
            return kinds.in_base_units(result.si, map(int, dimensions), system)
        if kind not in (_EXPECTED.get(self._name.partition("_")[0], kind), kinds.RATIO):
            self._refuse_a_forgotten_unit()
        units = {unit for value in self._values.values() for unit, _ in powers_of(value)}
        if not any(dimensions) and _is_an_angle(self._equation.rhs):
            return self._in_unit(result, "deg" if "deg" in units else "rad")
        if unit := _better_unit(abs(result.si), kind, system, units):
            return self._in_unit(result, unit)
        return system.quantity(result.si, kind)

    def _refuse_a_forgotten_unit(self) -> None:
        """The likeliest cause of a result with strange dimensions."""
        for symbol, value in self._values.items():
            if value.magnitude and not powers_of(value) and symbol.name[0] in "PWwVMTFEIQSAbthdL":
                raise InputError(f'{symbol} has no unit. Give it one, as in "450 lb" or "150 mm".')

    def _in_unit(self, result: Measured, unit: Any) -> Quantity:
        try:
            powers = read_unit(plain(str(unit))) if str(unit) else ()
        except InputError as cause:
            raise InputError(f'Cannot use "{unit}" for unit: {cause}. Give a unit such as "MPa".') from None
        one = Measured.of(make(1.0, powers))
        if result.dimensions not in (None, one.dimensions):
            raise InputError(
                f'{self._name} comes out as {result.described()}, but unit="{unit}" is {one.described()}. '
                "Check the formula and the unit of each value."
            )
        return make(result.si / one.si + 0.0, powers)

    def _sides(self) -> tuple[Ink, list[tuple[Ink, list[Ink]]]]:
        """The name, then the formula, the numbers and the result, each whole and cut to fit a line."""
        left, formula = Setter()(self._equation.lhs), self._equation.rhs
        result = amount(self.value, figures_for(self.value))
        numbers = {symbol: amount(value, figures_for(value)) for symbol, value in self._values.items()}
        sides = [
            (setter(formula), setter.pieces(formula, room_beside(left)))
            for setter in (Setter(), Setter(numbers))
        ]
        if self._set_up != formula:
            sides.insert(0, (Setter()(self._set_up), Setter().pieces(self._set_up, room_beside(left))))
        sides.append((result, [result]))
        distinct = {whole.tex.replace(" ", ""): (whole, pieces) for whole, pieces in sides}
        distinct.pop(left.tex.replace(" ", ""), None)  # not EI = E I = ...
        return left, list(distinct.values())

    def _tex(self) -> str:
        left, sides = self._sides()
        return chain(left, [pieces for _, pieces in sides])

    def __repr__(self) -> str:
        left, sides = self._sides()
        return joined([left, *(whole for whole, _ in sides)], EQUALS).text

    def _repr_latex_(self) -> str:
        return rf"$\displaystyle {self._tex()}$"


@checked
def worked(equation: Any, /, *, unit: Any = None, **values: Any) -> Worked:
    """Put numbers into a formula, and show formula = numbers = result.

    Units are carried through and checked, so a formula whose terms do not agree is refused.

    Args:
        equation: A SymPy `Eq`, or text such as "tau = 4*V/(3*A)", which is shown in the order typed. Text may
            hold `+ - * / %`, `**` or `^`, `pi`, `sqrt`, `cbrt`, `abs`, `max`, `min`, `exp`, `log`, `log10`,
            `floor`, `ceil`, `sin`, `cos`, `tan`, `asin`, `acos`, `atan` and `atan2`; `up(x, step)` and
            `down(x, step)` round to a step. SymPy may also hold Macaulay's brackets, and integrals, sums
            and derivatives, which are shown before and after they are done.
        unit: The unit for the result, such as "MPa" or "deg". Without it, the usual unit for its kind and
            size is chosen, in the system that the values are in.
        **values: One for each symbol on the right: a quantity or text in any unit, such as "450 lb" or
            "30 deg", a plain number, or an earlier worked line.

    Returns:
        The line. A notebook typesets it, and `.value` holds the result unrounded.

    >>> A = worked("A = pi*d**2/4", d="2.5 in")
    >>> A
    A = π d²/4 = π × (2.5 in)²/4 = 4.909 in²
    >>> worked("tau_max = 4*V/(3*A)", V="450 lb", A=A)
    τ_max = 4 V/(3 A) = 4 × 450 lb/(3 × 4.909 in²) = 122.2 psi
    """
    left, set_up = _in_reading_order(equation)
    right = arrange(set_up.doit()) if set_up.has(sp.Integral, sp.Sum, sp.Derivative) else set_up
    symbols = set_up.free_symbols & right.free_symbols
    return Worked(sp.Eq(left, right, evaluate=False), _matched(set_up, symbols, values), unit, set_up)


def _in_reading_order(equation: Any) -> tuple[Any, ...]:
    if isinstance(equation, str):
        if len(sides := parse(equation)) > 2:
            raise InputError(
                f'"{equation}" cannot be read: worked takes one equals sign. formula takes more.'
            )
        return sides
    if not isinstance(equation, sp.Equality):
        raise InputError(
            'worked needs an equation with a symbol on its left, such as sp.Eq(tau, V / A) or "tau = V/A". '
            f"It was given {equation}."
        )
    if equation.has(sp.I, sp.E):
        raise InputError(
            "The formula uses sp.I, which is √−1, or sp.E, which is 2.718. "
            'Make your own symbols: E, I = sp.symbols("E I").'
        )
    return arrange(equation.lhs), arrange(equation.rhs)


def _matched(formula: Any, needed: set[Any], given: dict[str, Any]) -> dict[Any, Quantity]:
    """Each symbol of `formula` with the keyword that names it, in the order the keywords were given."""
    symbols = sorted(formula.free_symbols, key=str)
    names = {symbol: plain_name(symbol.name) for symbol in symbols}
    values: dict[Any, Quantity] = {}
    unused = []
    for keyword, value in given.items():
        named = [s for s in symbols if s.name == keyword] or [
            s for s in symbols if names[s].replace("_", "") == plain_name(keyword).replace("_", "")
        ]
        if any(symbol in values for symbol in named):
            raise InputError(f"{names[named[0]]} is given twice. Remove {keyword}=.")
        values |= dict.fromkeys(named, as_quantity(value, keyword)) if named else {}
        unused += [] if named else [keyword]
    faults = [f"{keyword} is not in it" for keyword in unused]
    faults += [f"{names[symbol]} has no value" for symbol in symbols if symbol in needed - set(values)]
    if faults:
        wanted = ", ".join(f"{name}=..." for name in names.values()) or "no values"
        raise InputError(f"Cannot work out {Setter()(formula).text}: {' and '.join(faults)}. Give {wanted}")
    return values


def _refuse_mistaken_angles(formula: Any, values: dict[Any, Quantity]) -> None:
    """Refuse sin(30) meant as degrees, and a 2π put on a speed that already counts it."""
    for function in formula.atoms(sp.sin, sp.cos, sp.tan):
        angle = function.args[0]
        given = make(float(angle), ()) if angle.is_Number else values.get(angle)
        if given is not None and not powers_of(given) and abs(given.magnitude) > 2 * math.pi:
            raise InputError(f'The angle {given} has no unit. Give it as a value, such as a="{given} deg".')
    units = {unit for value in values.values() for unit, _ in powers_of(value)}
    if units & {"rpm", "Hz"} and formula.has(sp.pi):
        raise InputError(f'{TURNING} If the π belongs to something else, give the speed in "rad/s".')


def _is_an_angle(formula: Any) -> bool:
    """Whether `formula` is an inverse sine, cosine or tangent, or a sum or a multiple of them."""
    if formula.is_Add or formula.is_Mul:
        scaled_by_hand = formula.is_Mul and formula.has(sp.pi)  # as in 180*atan(x)/pi
        return not scaled_by_hand and any(map(_is_an_angle, formula.args))
    return isinstance(formula, _INVERSES)


def _better_unit(size: float, kind: Kind, system: System, units: set[str]) -> str:
    """A unit for a result whose `size`, in SI, would read badly in the usual one; `units` are the values'."""
    in_spans = bool(units & {"m", "ft"}) and not units & {"mm", "cm", "in"}
    span = "ft" if system.us else "m"
    if kind is kinds.SIZE and size > _LARGEST_SIZE:
        return system.label(kinds.SPAN)
    if kind in (kinds.AREA, kinds.FIRST_MOMENT, kinds.INERTIA) and in_spans and size >= _LARGEST_SECTION:
        return f"{span}^{kind.dimensions[1]}"
    if kind is kinds.STRESS and in_spans and 0 < size < 1e5 and not units & {"MPa", "psi", "ksi"}:
        return "psf" if system.us else "kPa"
    if kind in (kinds.FORCE, kinds.MOMENT, kinds.LINE_LOAD, kinds.STRESS):
        least = 0.1 if system.kilo else 1.0  # kN and kip are kept longer by those who gave them
        if 0 < size < least * system.scale(kind):
            return system._replace(kilo=False).label(kind)
    return ""


def _kind(symbol: Any, dimensions: Any) -> Kind | None:
    hinted = _KIND_BY_LETTER.get(plain_name(str(symbol)).partition("_")[0])
    return hinted if hinted and hinted.dimensions == dimensions else kinds.BY_DIMENSIONS.get(dimensions)


def _system(item: tuple[Any, Quantity]) -> System:
    symbol, value = item
    kind = _kind(symbol, Measured.of(value).dimensions)
    system = system_of(powers_of(value), kind)
    if kind is kinds.MOMENT:  # lb·in going in asks for lb·in coming out
        system = system._replace(short=system_of(powers_of(value), kinds.SPAN).short)
    return system if system.us else system._replace(short=None)
