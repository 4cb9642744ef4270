"""The kinds of quantity, with the system of units in which results answer."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache
from typing import Any, NamedTuple

from beamlib.units import _printing
from beamlib.units._registry import Quantity, make, measure
from beamlib.units._spelling import Powers
from beamlib.units._usual_units import (
    ANGLE,
    AREA,
    BY_DIMENSIONS,
    FIRST_MOMENT,
    FORCE,
    INERTIA,
    LINE_LOAD,
    MODULUS,
    MOMENT,
    POWER,
    RATIO,
    RIGIDITY,
    SHEAR_FLOW,
    SIZE,
    SPAN,
    SPEED,
    STIFFNESS,
    STRESS,
    UNIT_WEIGHT,
    Kind,
    base_unit,
    evidence,
    unit_for,
)

__all__ = [
    "ANGLE",
    "AREA",
    "BY_DIMENSIONS",
    "FIRST_MOMENT",
    "FORCE",
    "INERTIA",
    "LINE_LOAD",
    "MODULUS",
    "MOMENT",
    "POWER",
    "RATIO",
    "RIGIDITY",
    "SHEAR_FLOW",
    "SI",
    "SIZE",
    "SPAN",
    "SPEED",
    "STIFFNESS",
    "STRESS",
    "UNIT_WEIGHT",
    "US",
    "Kind",
    "System",
    "in_base_units",
    "kind_of",
    "system_of",
]


class System(NamedTuple):
    """The units that the input was written in, so that results can answer in kind. None is "no evidence"."""

    us: bool | None = None
    kilo: bool | None = None  # kN or kip, rather than N or lb
    short: bool | None = None  # spans in mm or in, rather than m or ft

    def __or__(self, other: System) -> System:
        return _merged(self, other)

    def scale(self, kind: Kind) -> float:
        """The size in SI of the unit for `kind`."""
        return measure(unit_for(self, kind))[0]

    def label(self, kind: Kind) -> str:
        return _printing.unit_text(unit_for(self, kind))

    def quantity(self, value: Any, kind: Kind) -> Quantity:
        """An SI number or array as a quantity. Adding zero turns −0 into 0."""
        return make(value / self.scale(kind) + 0.0, unit_for(self, kind))

    def text(self, value: float, kind: Kind, figures: int = 4) -> str:
        return _printing.text(value / self.scale(kind), unit_for(self, kind), figures)


SI, US = System(us=False), System(us=True)


@lru_cache(maxsize=1024)
def _merged(first: System, second: System) -> System:
    return System(
        second.us if first.us is None else first.us,
        second.kilo if first.kilo is None else first.kilo or bool(second.kilo),
        second.short if first.short is None else first.short,
    )


def system_of(powers: Powers, kind: Kind | None) -> System:
    """What a unit says about the system its writer works in."""
    return System(*evidence(powers, kind))


def kind_of(quantity: Quantity) -> Kind | None:
    """The usual kind with this quantity's dimensions."""
    return BY_DIMENSIONS.get(measure(quantity._powers())[1])


def in_base_units(value: Any, dimensions: Iterable[Any], system: System) -> Quantity:
    """An SI value that is of no usual kind."""
    powers = base_unit(dimensions, system.us)
    return make(value / measure(powers)[0] + 0.0, powers)
