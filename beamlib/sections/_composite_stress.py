"""Bending and shear stress in a section of several materials, part by part."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from beamlib.sections._outline import ROUNDING
from beamlib.sections._slices import Cut, most_stressed
from beamlib.sections._stress import Profile, StressAt, Stresses
from beamlib.sections._transformed import MaterialZone
from beamlib.units import Given, InputError, Kind, System, kinds

if TYPE_CHECKING:
    from beamlib.sections._composite import Composite


class CompositeStress(Stresses):
    """The bending or shear stress in a composite `section`. Pick a part by name, as in `stress["plate"]`.

    That gives a stress over the part's own depth, which can be called with a height. `max`, `min` and `peak`
    here are for all the parts together. Looping over it gives their names.

    >>> import beamlib as bl
    >>> parts = bl.BuiltUp.stack(plate=bl.Rectangle("4 in", "0.5 in"), wood=bl.Rectangle("4 in", "6 in"))
    >>> flitch = bl.Composite(parts, E={"wood": "1500 ksi", "plate": "30000 ksi"})
    >>> stress = flitch.bending_stress("60000 lb*in")
    >>> stress["wood"].min, stress["plate"]("-1.2 in")
    (-1305 psi at y = 5.031 in, 6226 psi)
    """

    section: Composite
    _kind: Kind  # of the load: a moment or a force
    _load: float
    _system: System

    def __init__(self, section: Composite, kind: Kind, load: float, system: System) -> None:
        self._set(section=section, _kind=kind, _load=load, _system=system | section._whole._system)

    def __getitem__(self, name: str) -> PartStress:
        return PartStress(self, self.section._zone(name))

    def __iter__(self) -> Iterator[str]:
        return iter(self.section.E)

    def __call__(self, *args: object, **options: object) -> None:
        """Refuse a height with no part, and say how to give one."""
        raise InputError(
            f'The stress depends on the material. Pick a part, as in stress["{next(iter(self))}"](y).'
        )

    @cached_property
    def _candidates(self) -> list[StressAt]:
        return [stress for name in self for stress in self[name]._candidates]

    @property
    def notes(self) -> tuple[str, ...]:
        """Anything assumed that the reader should know, such as that the section is held sideways.

        >>> import beamlib as bl
        >>> parts = bl.BuiltUp.stack(plate=bl.Rectangle("4 in", "0.5 in"), wood=bl.Rectangle("4 in", "6 in"))
        >>> bl.Composite(parts, E={"wood": "timber", "plate": "steel"}).shear_stress("2 kip").notes
        ()
        """
        return self.section._whole._notes

    def __repr__(self) -> str:
        action = "Bending stress under M" if self._kind is kinds.MOMENT else "Shear stress under V"
        heading = f"{action} = {self._system.text(self._load, self._kind)}"
        return "\n  ".join([heading, *(repr(self[name]) for name in self)])


class PartStress(Profile):
    """The stress in one part of a composite, with y from the neutral axis of the whole section.

    >>> import beamlib as bl
    >>> parts = bl.BuiltUp.stack(plate=bl.Rectangle("4 in", "0.5 in"), wood=bl.Rectangle("4 in", "6 in"))
    >>> flitch = bl.Composite(parts, E={"wood": "1500 ksi", "plate": "30000 ksi"})
    >>> flitch.bending_stress("5 kip*ft")["plate"]
    plate: 5.027 ksi at its top, 7.621 ksi at its bottom
    """

    _all: CompositeStress
    _zone: MaterialZone
    _bending: bool

    def __init__(self, whole: CompositeStress, zone: MaterialZone) -> None:
        super().__init__(whole.section._whole, whole._load, whole._system)
        self._set(_all=whole, _zone=zone, _bending=whole._kind is kinds.MOMENT)

    def _stress(self, cut: Cut) -> float:
        return self._load * (-self._zone.n * cut.y if self._bending else cut.ratio) / self.section._I

    def _critical(self) -> list[Cut]:
        zone = self._zone
        if self._bending:
            return [Cut(zone.bottom, 0.0, 0.0), Cut(zone.top, 0.0, 0.0)]
        return [zone.peak, min(zone.critical, key=lambda cut: cut.ratio)]

    def _cut(self, y: Given, side: str | None) -> Cut:
        zone, size, height = self._zone, self.section._size, self.section._cut(y, side).y
        if not (cuts := zone.cuts_near(height, ROUNDING * self.section._depth)):
            raise InputError(
                f'There is no "{zone.name}" at y = {size(height)}. Measure y up from the neutral axis of the '
                f"whole section: this part lies between {size(zone.bottom)} and {size(zone.top)}."
            )
        return most_stressed(cuts) if side is None else cuts[-1 if side == "above" else 0]

    def _curve(self) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
        cuts = self._critical() if self._bending else self._zone.sweep()
        return np.array([cut.y for cut in cuts]), np.array([self._stress(cut) for cut in cuts])

    def __repr__(self) -> str:
        if not self._bending:
            return f"{self._zone.name}: peak {self.peak}"
        bottom, top = (stress.value for stress in self._candidates)
        return f"{self._zone.name}: {top} at its top, {bottom} at its bottom"
