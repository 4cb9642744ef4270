"""The sets of units that a hand calculation is done in, such as N and mm."""

from functools import cache
from typing import NamedTuple

from beamlib.homework._scheme import is_angle, kind_of, scale
from beamlib.units import kinds

_NAMED = {
    "N/mm^2": "MPa",
    "kN/mm^2": "GPa",
    "kN/m^2": "kPa",
    "N/m^2": "Pa",
    "lb/in^2": "psi",
    "kip/in^2": "ksi",
    "lb/ft^2": "psf",
}


class WorkingUnits(NamedTuple):
    """A unit of force and a unit of length. With every value in these, arithmetic needs no conversions."""

    force: str
    length: str

    def __str__(self) -> str:
        return f"{self.force} and {self.length}"

    def size(self, force: float, length: float) -> float:
        """The size in SI of the unit that has these exponents of force and length."""
        return float(scale(self.force) ** force * scale(self.length) ** length)

    def unit_for(self, unit: str) -> str:
        """What a value shown in `unit` is converted to.

        >>> WorkingUnits("lb", "in").unit_for("kip/ft"), WorkingUnits("N", "mm").unit_for("GPa")
        ('lb/in', 'MPa')
        """
        return _unit_for(self, unit)


@cache
def _unit_for(units: WorkingUnits, unit: str) -> str:
    kind = kind_of(unit)
    if kind is kinds.RATIO:
        return "rad" if is_angle(unit) else unit
    if kind is kinds.SPEED:
        return "rad/s"
    powers = list(zip((*units, "s"), kind.dimensions, strict=True))
    above = "*".join(name if n == 1 else f"{name}^{n}" for name, n in powers if n > 0)
    text = above + "".join(f"/{name}" if n == -1 else f"/{name}^{-n}" for name, n in powers if n < 0)
    return _NAMED.get(text, text)


def usual_units(us: bool) -> tuple[WorkingUnits, ...]:
    """The sets that students use, the commonest first."""
    if us:
        return tuple(WorkingUnits(force, length) for length in ("in", "ft") for force in ("lb", "kip"))
    return WorkingUnits("N", "mm"), WorkingUnits("kN", "m"), WorkingUnits("N", "m")
