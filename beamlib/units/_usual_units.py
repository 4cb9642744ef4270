"""The kinds of quantity in beam design, and the unit that each is reported in."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from beamlib.units._spelling import US_SYMBOLS, Powers, read_unit

Dimensions = tuple[float, float, float]
"""The exponents of force, length and time."""

Evidence = tuple[bool | None, bool | None, bool | None]
"""Whether a writer uses US units, kN or kip, and spans in mm or in. None is "no evidence"."""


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


@lru_cache(maxsize=1024)
def unit_for(system: Evidence, kind: Kind) -> Powers:
    """The unit in which such a writer would give a quantity of this kind."""
    us, kilo, short = system
    if us:
        unit = kind.us.format(F="kip" if kilo else "lb", L="in" if short else "ft")
        unit = {"lb/in^2": "psi", "kip/in^2": "ksi"}.get(unit, unit)
    else:
        unit = kind.si.format(F="N" if kilo is False else "kN", L="mm" if short else "m")
    return read_unit(unit) if unit else ()


def evidence(powers: Powers, kind: Kind | None) -> Evidence:
    """What a unit says about its writer."""
    symbols = {symbol for symbol, _ in powers} - {"rad", "deg", "s", "rpm", "Hz"}
    if not symbols:
        return None, None, None
    kilo = None
    if kind not in (MODULUS, RIGIDITY, STIFFNESS, UNIT_WEIGHT):  # these say nothing of the loads
        if symbols & {"kN", "MN", "kip", "ksi"}:
            kilo = True
        elif symbols & {"N", "lb", "psi"}:
            kilo = False
    short = bool(symbols & {"mm", "in"}) if kind is SPAN else None
    return bool(symbols & US_SYMBOLS), kilo, short


def base_unit(dimensions: Iterable[Any], us: bool | None) -> Powers:
    """The unit with these dimensions that is made of N, m and s, or of lb, in and s."""
    base = ("lb", "in", "s") if us else ("N", "m", "s")
    return tuple((unit, n) for unit, n in zip(base, dimensions, strict=True) if n)


def usual_unit(powers: Powers, dimensions: Dimensions) -> Powers:
    """The unit that an engineer would write in place of `powers`, which has these dimensions."""
    kind = BY_DIMENSIONS.get(dimensions)
    system = evidence(powers, kind)
    return unit_for(system, kind) if kind else base_unit(dimensions, system[0])
