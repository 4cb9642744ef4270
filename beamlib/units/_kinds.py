"""The kinds of quantity in beam design, and the unit that each is reported in."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

from beamlib.units import _printing
from beamlib.units._registry import Dimensions, Quantity, make, measure
from beamlib.units._spelling import US_SYMBOLS, Powers, read_unit


@dataclass(frozen=True, eq=False)
class Kind:
    """What a quantity is. In a unit, {F} and {L} stand for the force and span units of the input."""

    name: str
    examples: str
    si: str
    us: str
    dimensions: Dimensions


SPAN = Kind("a length", '"6 m" or "16 ft"', "{L}", "{L}", (0, 1, 0))
SIZE = Kind("a length", '"150 mm" or "5.5 in"', "mm", "in", (0, 1, 0))
AREA = Kind("an area", '"6000 mm^2" or "8.25 in^2"', "mm^2", "in^2", (0, 2, 0))
FIRST_MOMENT = Kind("a length cubed", '"345e3 mm^3" or "72.7 in^3"', "mm^3", "in^3", (0, 3, 0))
INERTIA = Kind("a second moment of area", '"60e6 mm^4" or "98 in^4"', "mm^4", "in^4", (0, 4, 0))
FORCE = Kind("a force", '"20 kN" or "450 lb"', "{F}", "{F}", (1, 0, 0))
MOMENT = Kind("a moment", '"10 kN*m" or "140 kip*ft"', "{F} m", "{F} {L}", (1, 1, 0))
LINE_LOAD = Kind("a force per length", '"12 kN/m" or "1200 lb/ft"', "{F}/m", "{F}/{L}", (1, -1, 0))
SHEAR_FLOW = Kind("a force per length", '"20 kN/m" or "120 lb/in"', "kN/m", "{F}/in", (1, -1, 0))
STIFFNESS = Kind("a force per length", '"500 kN/m" or "3 kip/in"', "{F}/m", "{F}/in", (1, -1, 0))
STRESS = Kind("a stress", '"9 MPa" or "24 ksi"', "MPa", "{F}/in^2", (1, -2, 0))
MODULUS = Kind("a modulus", '"200 GPa" or "29000 ksi"', "GPa", "ksi", (1, -2, 0))
RIGIDITY = Kind("a stiffness EI", '"9000 kN*m^2" or "2.8e6 kip*in^2"', "{F} m^2", "{F} in^2", (1, 2, 0))
UNIT_WEIGHT = Kind("a weight per volume", '"77 kN/m^3" or "490 lb/ft^3"', "kN/m^3", "lb/ft^3", (1, -3, 0))
POWER = Kind("a power", '"15 kW" or "20 hp"', "kW", "hp", (1, 1, -1))
SPEED = Kind("a speed of rotation", '"1200 rpm" or "20 Hz"', "rpm", "rpm", (0, 0, -1))
RATIO = Kind("a plain number", "0.5", "", "", (0, 0, 0))
ANGLE = Kind("an angle", '"0.01 rad" or "30 deg"', "rad", "rad", (0, 0, 0))

_USUAL = (SIZE, AREA, FIRST_MOMENT, INERTIA, FORCE, MOMENT, LINE_LOAD, STRESS, RIGIDITY, UNIT_WEIGHT)
BY_DIMENSIONS = {kind.dimensions: kind for kind in (*_USUAL, POWER, SPEED, RATIO)}


class System(NamedTuple):
    """The units that the input was written in, so that results can answer in kind. None is "no evidence"."""

    us: bool | None = None
    kilo: bool | None = None  # kN or kip, rather than N or lb
    short: bool | None = None  # spans in mm or in, rather than m or ft

    def __or__(self, other: System) -> System:
        return _merged(self, other)

    def scale(self, kind: Kind) -> float:
        """The size in SI of the unit for `kind`."""
        return measure(_unit_for(self, kind))[0]

    def label(self, kind: Kind) -> str:
        return _printing.unit_text(_unit_for(self, kind))

    def quantity(self, value: Any, kind: Kind) -> Quantity:
        """An SI number or array as a quantity. Adding zero turns −0 into 0."""
        return make(value / self.scale(kind) + 0.0, _unit_for(self, kind))

    def text(self, value: float, kind: Kind, figures: int = 4) -> str:
        return _printing.text(value / self.scale(kind), _unit_for(self, kind), figures)


SI, US = System(us=False), System(us=True)


@lru_cache(maxsize=1024)
def _merged(first: System, second: System) -> System:
    return System(
        second.us if first.us is None else first.us,
        second.kilo if first.kilo is None else first.kilo or bool(second.kilo),
        second.short if first.short is None else first.short,
    )


@lru_cache(maxsize=1024)
def _unit_for(system: System, kind: Kind) -> Powers:
    if system.us:
        unit = kind.us.format(F="kip" if system.kilo else "lb", L="in" if system.short else "ft")
        unit = {"lb/in^2": "psi", "kip/in^2": "ksi"}.get(unit, unit)
    else:
        unit = kind.si.format(F="N" if system.kilo is False else "kN", L="mm" if system.short else "m")
    return read_unit(unit) if unit else ()


def system_of(powers: Powers, kind: Kind | None) -> System:
    """What a unit says about the system its writer works in."""
    symbols = {symbol for symbol, _ in powers} - {"rad", "deg", "s", "rpm", "Hz"}
    if not symbols:
        return System()
    kilo = None
    if kind not in (MODULUS, RIGIDITY, STIFFNESS, UNIT_WEIGHT):  # these say nothing of the loads
        if symbols & {"kN", "MN", "kip", "ksi"}:
            kilo = True
        elif symbols & {"N", "lb", "psi"}:
            kilo = False
    short = bool(symbols & {"mm", "in"}) if kind is SPAN else None
    return System(bool(symbols & US_SYMBOLS), kilo, short)


def kind_of(quantity: Quantity) -> Kind | None:
    """The usual kind with this quantity's dimensions."""
    return BY_DIMENSIONS.get(measure(quantity._powers())[1])


def tidy(quantity: Quantity) -> Quantity:
    """`quantity` in the usual unit for its dimensions, or in N and m (lb and in) where there is none."""
    powers, kind = quantity._powers(), kind_of(quantity)
    system, (factor, dimensions) = system_of(powers, kind), measure(powers)
    if kind is None:
        return in_base_units(quantity.magnitude * factor, dimensions, system)
    return system.quantity(quantity.magnitude * factor, kind)


def in_base_units(value: Any, dimensions: Iterable[Any], system: System) -> Quantity:
    """An SI value that is of no usual kind."""
    base = ("lb", "in", "s") if system.us else ("N", "m", "s")
    powers = tuple((unit, n) for unit, n in zip(base, dimensions, strict=True) if n)
    return make(value / measure(powers)[0] + 0.0, powers)
