"""The moment or the shear force that a section may carry."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

from beamlib._base import checked, steps_of
from beamlib.units import Given, Kind, Quantity, System, kinds, read, u

if TYPE_CHECKING:
    from beamlib.sections._composite import Composite
    from beamlib.sections._section import Section
    from beamlib.show.working import Steps


class CapacityRecord(NamedTuple):
    """What an allowable moment or shear force was found from."""

    section: Section | Composite
    kind: Kind  # a moment or a force
    stresses: dict[str, Quantity]  # allowed in each part; a section of one material has the one name ""
    system: System


class SectionCapacity(Quantity):
    """An allowable moment or shear force. It is an ordinary quantity that can also show its `.steps()`.

    >>> import beamlib as bl
    >>> bl.Rectangle(b="100 mm", h="300 mm").allowable_moment("10 MPa") / "2 m"
    7.5 kN
    """

    _record: CapacityRecord

    def __new__(cls, *args: Any, **options: Any) -> Any:
        return u.Quantity(*args, **options)  # what arithmetic makes from a capacity is a plain quantity

    @classmethod
    def of(
        cls, section: Section | Composite, kind: Kind, parts: Mapping[str, tuple[Given, float]]
    ) -> SectionCapacity:
        """The least that any part allows, from its allowable stress and its load per unit of stress."""
        argument = "sigma" if kind is kinds.MOMENT else "tau"
        system, stresses, loads = System(), {}, []
        for name, (given, per_stress) in parts.items():
            stress, own = read(given, kinds.STRESS, f'{argument}["{name}"]' if name else argument, True)
            stresses[name], system = own.quantity(stress, kinds.STRESS), system | own
            loads.append(stress * per_stress)
        least = system.quantity(min(loads), kind)
        made: SectionCapacity = super().__new__(cls, least.magnitude, least.units)  # type: ignore[assignment]
        made._record = CapacityRecord(section, kind, stresses, system)
        return made

    @checked
    def steps(self) -> Steps:
        """Work out the section's properties, and then the load that brings it to the allowable stress.

        Returns:
            A page that is typeset in a notebook, and is plain text when printed.

        >>> import beamlib as bl
        >>> print(bl.shape("W16x45").allowable_moment("24 ksi").steps())  # doctest: +ELLIPSIS
        Section properties
        ...
        M_allow = σ_allow S = 24 ksi × 72.7 in³ = 145.4 kip·ft
        """
        return steps_of(self._record)
