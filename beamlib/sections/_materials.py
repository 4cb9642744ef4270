"""A few materials, for deflection and self-weight."""

from __future__ import annotations

from typing import TypeAlias

from beamlib._base import Frozen, checked
from beamlib.sections._section import Section, require_section
from beamlib.units import Given, InputError, Quantity, System, kinds, read

# Round, typical values. Timber and concrete vary widely with grade: use the problem's own where it has them.
TYPICAL = {
    "steel": ("200 GPa", "77 kN/m^3"),
    "aluminium": ("70 GPa", "27 kN/m^3"),
    "cast iron": ("100 GPa", "71 kN/m^3"),
    "concrete": ("25 GPa", "24 kN/m^3"),
    "timber": ("11 GPa", "5 kN/m^3"),
}
_ALSO_CALLED = {"aluminum": "aluminium", "wood": "timber", "softwood": "timber", "structural steel": "steel"}


class Material(Frozen):
    """A material of your own, which keeps its `name`, `E` and `unit_weight`. `bl.material` has common ones.

    Args:
        name: What to call it.
        E: The modulus of elasticity, such as "200 GPa" or "29000 ksi".
        unit_weight: The weight per volume, such as "77 kN/m^3" or "490 lb/ft^3".

    >>> Material("oak", E="1.8e6 psi", unit_weight="45 lb/ft^3")
    oak: E = 1800 ksi, unit weight 45 lb/ft³
    """

    name: str
    E: Quantity
    unit_weight: Quantity
    _E: float
    _unit_weight: float

    def __init__(self, name: str, E: Given, unit_weight: Given) -> None:
        modulus, system = read(E, kinds.MODULUS, "E", positive=True)
        gamma, other = read(unit_weight, kinds.UNIT_WEIGHT, "unit_weight", positive=True)
        self._set(name=str(name), _E=modulus, E=system.quantity(modulus, kinds.MODULUS))
        self._set(_unit_weight=gamma, unit_weight=other.quantity(gamma, kinds.UNIT_WEIGHT))

    def _weight(self, section: Section) -> float:
        tabulated = self.name == "steel" and section._weight and section._pieces[0].rolled
        return section._weight if tabulated else self._unit_weight * section._area

    def weight(self, section: Section) -> Quantity:
        """The weight per length of a beam of this material.

        Args:
            section: The beam's section. A rolled shape in "steel" has the weight in its table.

        Returns:
            The weight in kN/m or lb/ft, ready for a `UniformLoad`.

        >>> import beamlib as bl
        >>> bl.material("timber").weight(bl.Rectangle(b="100 mm", h="300 mm"))
        0.15 kN/m
        """
        system = System(us=require_section(section)._system.us)
        return system.quantity(self._weight(section), kinds.LINE_LOAD)

    def __repr__(self) -> str:
        return f"{self.name}: E = {self.E}, unit weight {self.unit_weight}"


Stuff: TypeAlias = "Material | Given"
"""A material, the name of one, or the one property of it that is needed."""


@checked
def material(name: str) -> Material:
    """Round, typical values for a common material. Use the problem's own where it gives them.

    Args:
        name: "steel", "aluminium", "cast iron", "concrete" or "timber".

    Returns:
        A material, with its `E` and `unit_weight`.

    >>> material("steel")
    steel: E = 200 GPa, unit weight 77 kN/m³
    """
    usual = " ".join(str(name).lower().replace("-", " ").split())
    usual = _ALSO_CALLED.get(usual, usual)
    if usual not in TYPICAL:
        raise InputError(
            f"There is no material called {name!r:.40}. Choose from {', '.join(TYPICAL)}, "
            "or make your own with bl.Material(name, E=..., unit_weight=...)."
        )
    return Material(usual, *TYPICAL[usual])


def as_material(given: object, argument: str) -> Material | None:
    """The material that `given` is or names, or None if it should be read as a quantity."""
    if isinstance(given, str) and given.strip()[:1].isalpha():
        try:
            return material(given)
        except InputError as cause:
            raise InputError(f"{argument}: {cause}") from None
    return given if isinstance(given, Material) else None


def read_property(given: object, kind: kinds.Kind, argument: str) -> tuple[float, System]:
    """A modulus or a unit weight in SI units, typed or taken from a material. It may be zero."""
    if stuff := as_material(given, argument):
        given = stuff.E if kind is kinds.MODULUS else stuff.unit_weight
    value, system = read(given, kind, argument)  # type: ignore[arg-type]
    if value < 0:
        raise InputError(f"{argument} cannot be negative. Give {kind.name}, such as {kind.examples}, or 0.")
    return value, system
