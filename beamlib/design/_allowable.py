"""The limits that a design must stay within."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any, TypeAlias

from beamlib._base import Frozen
from beamlib.beams import Measure
from beamlib.units import Given, InputError, Quantity, System, kinds, number, plain, read

# "1/360" is a fraction of the span, but "1/2" is half an inch with its unit forgotten.
_FRACTION_OF_SPAN = re.compile(r"(?:l|span|1(?= ?/ ?\d{3})) ?/ ?([1-9]\d{0,5}(?:\.\d+)?)", re.I | re.ASCII)


class Allowable(Frozen):
    """Allowable stresses and deflection. Only those given are checked, and each is kept under its own name.

    Deflection is measured from the unloaded beam, up or down, so it includes any settlement and the give of
    any spring. A fraction such as "L/360" is applied span by span: L is the distance between two neighbouring
    supports or, for an overhang or a cantilever, its own length. (A code that takes twice that length for a
    cantilever is asking for "L/180".)

    Args:
        bending: The bending stress allowed in tension and compression alike, such as "18 ksi".
        shear: The shear stress allowed, such as "0.8 MPa".
        deflection: A length such as "10 mm", or a fraction of the span such as "L/360".
        tension: The stress allowed in tension, where it differs. `bending` stands in if this is left out.
        compression: The stress allowed in compression, likewise, as a positive number.

    >>> Allowable(bending="18 ksi", shear="11 ksi", deflection="L/360")
    Allowable: bending 18 ksi, shear 11 ksi, deflection L/360
    """

    bending, shear = Measure(kinds.STRESS), Measure(kinds.STRESS)
    tension, compression = Measure(kinds.STRESS), Measure(kinds.STRESS)
    deflection: Quantity | str | None
    _stresses: dict[str, float]  # by criterion
    _fixed_deflection: float | None
    _divisor: float | None  # the 360 of L/360
    _system: System

    def __init__(
        self,
        bending: Given | None = None,
        shear: Given | None = None,
        deflection: Given | None = None,
        *,
        tension: Given | None = None,
        compression: Given | None = None,
    ) -> None:
        if tension is not None or compression is not None:
            if all(limit is not None for limit in (bending, tension, compression)):
                raise InputError("bending: tension and compression together replace it. Leave bending out.")
            tension, compression = (bending if limit is None else limit for limit in (tension, compression))
            bending = None
        given = {"bending": bending, "tension": tension, "compression": compression, "shear": shear}
        stresses, system = {}, System()
        for name, limit in given.items():
            if limit is not None:
                stresses[name], own = read(limit, kinds.STRESS, name, positive=True)
                system |= own
        if not stresses and deflection is None:
            raise InputError('Allowable: there is nothing to check. Give a limit, such as bending="9 MPa".')
        self._set(_stresses=stresses, _system=system, **{f"_{name}": stresses.get(name) for name in given})
        self._read_deflection(deflection)

    def _read_deflection(self, given: Given | None) -> None:
        self._set(deflection=None, _fixed_deflection=None, _divisor=None)
        if isinstance(given, str) and (fraction := _FRACTION_OF_SPAN.fullmatch(plain(given))):
            self._set(deflection=f"L/{number(float(fraction[1]), 6, '')}", _divisor=float(fraction[1]))
        elif given is not None:
            try:
                limit, system = read(given, kinds.SIZE, "deflection", positive=True)
            except InputError as cause:
                raise InputError(f'{cause} Or give a fraction of the span, such as "L/360".') from None
            self._set(deflection=system.quantity(limit, kinds.SIZE), _fixed_deflection=limit)

    def _deflection_of(self, span: float) -> float:
        return self._fixed_deflection or span / (self._divisor or 1)

    def __repr__(self) -> str:
        names = [*self._stresses, *["deflection"] * (self.deflection is not None)]
        return "Allowable: " + ", ".join(f"{name} {getattr(self, name)}" for name in names)


Limits: TypeAlias = Allowable | Mapping[str, Allowable]
"""What is allowed: in the whole section, or in each part of a composite by its name."""


def by_part(given: object) -> dict[str, Allowable]:
    """The limits for each part. Those for a whole section have the one name ""."""
    parts: dict[str, Any] = dict(given) if isinstance(given, Mapping) else {"": given}
    if not parts or not all(isinstance(limits, Allowable) for limits in parts.values()):
        each = " for each part" * isinstance(given, Mapping)
        raise InputError(f'allowable: give the limits{each} as, for example, bl.Allowable(bending="9 MPa").')
    return parts


def criteria_of(given: object) -> list[str]:
    """The name of everything to be checked, such as "bending" or "plate shear". Deflection comes last."""
    parts = by_part(given)
    stresses = [f"{part} {name}".lstrip() for part, limits in parts.items() for name in limits._stresses]
    return stresses + ["deflection"] * any(limits.deflection is not None for limits in parts.values())
