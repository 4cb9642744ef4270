"""A section of several materials. `_transformed.py` explains the method."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping
from typing import TYPE_CHECKING, Any

from beamlib._base import Shown
from beamlib.sections._capacity import SectionCapacity
from beamlib.sections._composite_stress import CompositeStress
from beamlib.sections._contact import quoted
from beamlib.sections._joint import Joint, parts_called
from beamlib.sections._materials import Stuff, as_material, read_property
from beamlib.sections._section import Section
from beamlib.sections._stress import read_moment
from beamlib.sections._transformed import MaterialZone, Transformed, Weighted
from beamlib.units import Given, InputError, Quantity, System, kinds, number, read

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_LARGEST_RATIO = 100  # the working transforms to the softest material that keeps every n within this
_MOST_SIZES = 4  # of parts, that a title has room for


class Composite(Shown):
    """A built-up section whose parts are of different materials, joined so that they bend as one.

    It has an `EI` but no `I`, which would depend on the material it was measured in: see `transformed`. It
    keeps the built-up `section`, and `E` as a quantity for each name. It can be checked and sized as any
    section can, with a `bl.Allowable` for each part.

    Args:
        section: A `bl.BuiltUp`, whose parts have names.
        E: The modulus of each part by its name: a stress such as "200 GPa", a material, or a material's
            name. Give 0 for a part that takes no bending stress, such as a soft core or cracked concrete.

    >>> import beamlib as bl
    >>> parts = bl.BuiltUp.stack(plate=bl.Rectangle("4 in", "0.5 in"), wood=bl.Rectangle("4 in", "6 in"))
    >>> flitch = Composite(parts, E={"wood": "1500 ksi", "plate": "30000 ksi"})
    >>> flitch.bending_stress("60 kip*in")
    Bending stress under M = 60 kip·in
      wood: -1.305 ksi at its top, 0.2513 ksi at its bottom
      plate: 5.027 ksi at its top, 7.621 ksi at its bottom
    """

    section: Section
    E: Mapping[str, Quantity]
    _stuffs: dict[str, Stuff]  # E, as it was given
    _moduli: dict[str, float]  # for every part, by its full name
    _whole: Weighted
    _zones: dict[str, MaterialZone]  # those asked for so far

    def __init__(self, section: Section, E: Mapping[str, Stuff]) -> None:
        real = isinstance(section, Section) and not isinstance(section, Weighted)
        if not real or len(section._parts) < 2 or section._weight:  # a shape from a table is one piece
            raise InputError(
                "section: a Composite is made from named parts, as in "
                "bl.Composite(bl.BuiltUp.stack(plate=..., wood=...), E={...})."
            )
        self._set(section=section, _moduli={}, _zones={})
        shares = self._shared(E, "E", '"200 GPa"', spared=())
        found = {name: read_property(E[name], kinds.MODULUS, f'E["{name}"]') for name in shares}
        moduli = {name: modulus for name, (modulus, _) in found.items()}
        if not any(moduli.values()):
            raise InputError(
                'E: every part has a modulus of 0. Give at least one its own, such as "200 GPa".'
            )
        self._moduli.update({part: moduli[name] for name, parts in shares.items() for part in parts})
        stiff = [name for name in moduli if moduli[name] * _LARGEST_RATIO >= max(moduli.values())]
        reference = min(stiff, key=moduli.__getitem__)
        typed = {name: (own | section._system).quantity(x, kinds.MODULUS) for name, (x, own) in found.items()}
        self._set(E=typed, _stuffs=dict(E), _whole=Weighted(self, reference, moduli[reference]))

    def _shared(
        self, given: object, argument: str, example: str, spared: Collection[str]
    ) -> dict[str, list[str]]:
        """The parts that each key of a dictionary stands for. All but the `spared` must be named once."""
        known = [part.name for part in self.section._parts]
        if not isinstance(given, Mapping):
            entries = ", ".join(f'"{name}": {example}' for name in known if name not in spared)
            raise InputError(f"{argument}: a Composite needs one for each part: {argument}={{{entries}}}.")
        try:
            shares = {name: parts_called(name, known) for name in given}
        except InputError as cause:
            raise InputError(f"{argument}: {cause}") from None
        named = [part for parts in shares.values() for part in parts]
        if twice := [part for part in known if named.count(part) > 1]:
            raise InputError(f"{argument}: more than one name covers {quoted(twice)}. Name each part once.")
        if missing := [part for part in known if part not in (*named, *spared)]:
            raise InputError(
                f'{argument}: there is none for {quoted(missing)}. Add "{missing[0]}": {example}.'
            )
        return shares

    def _zones_for(self, given: object, argument: str, example: str) -> dict[str, MaterialZone]:
        """The zone for each key of a dictionary of limits. A part with E = 0 need not have one."""
        idle = [part for part, E in self._moduli.items() if not E]
        return {name: self._zone(name) for name in self._shared(given, argument, example, idle)}

    def _zone(self, name: str) -> MaterialZone:
        parts = parts_called(name, [part.name for part in self.section._parts])
        if len({self._moduli[part] for part in parts}) > 1:
            raise InputError(
                f'"{name}" is of more than one material. Name its parts singly: {quoted(parts)}.'
            )
        if name not in self._zones:
            self._zones[name] = MaterialZone(self._whole, name, parts)
        return self._zones[name]

    def _weights(self, self_weight: Any) -> dict[str, tuple[float, float]]:
        """The unit weight and the area for each name. True takes them from the materials given as E."""
        if self_weight is True:
            if unknown := [name for name, stuff in self._stuffs.items() if not as_material(stuff, "E")]:
                raise InputError(
                    f"self_weight: a modulus does not give the weight of {quoted(unknown)}. Give each part a "
                    f'material or a unit weight, as in self_weight={{"{unknown[0]}": "timber", ...}}.'
                )
            self_weight = self._stuffs
        stuffs = self_weight if isinstance(self_weight, Mapping) else dict.fromkeys(self.E, self_weight)
        areas = {part.name: part.moments.A for part in self.section._parts}
        return {
            name: (
                read_property(stuffs[name], kinds.UNIT_WEIGHT, "self_weight")[0],
                sum(map(areas.__getitem__, parts)),
            )
            for name, parts in self._shared(stuffs, "self_weight", '"5 kN/m^3"', spared=()).items()
        }

    @property
    def EI(self) -> Quantity:
        """The bending stiffness: the sum of E·I for the parts, each about the neutral axis of the whole.

        >>> import beamlib as bl
        >>> parts = bl.BuiltUp.stack(plate=bl.Rectangle("4 in", "0.5 in"), wood=bl.Rectangle("4 in", "6 in"))
        >>> flitch = bl.Composite(parts, E={"wood": "1500 ksi", "plate": "30000 ksi"})
        >>> flitch.EI
        346,900 kip·in²
        """
        system = self._whole._system | System(kilo=True)
        return system.quantity(self._whole._E * self._whole._I, kinds.RIGIDITY)

    @property
    def centroid(self) -> Quantity:
        """The height of the neutral axis above the bottom fibre, ΣEAȳ/ΣEA, in mm or inches.

        >>> import beamlib as bl
        >>> parts = bl.BuiltUp.stack(plate=bl.Rectangle("4 in", "0.5 in"), wood=bl.Rectangle("4 in", "6 in"))
        >>> flitch = bl.Composite(parts, E={"wood": "1500 ksi", "plate": "30000 ksi"})
        >>> flitch.centroid
        1.469 in
        """
        return self._whole.centroid

    @property
    def area(self) -> Quantity:
        """The real area of all the parts together, in mm² or in².

        >>> import beamlib as bl
        >>> parts = bl.BuiltUp.stack(plate=bl.Rectangle("4 in", "0.5 in"), wood=bl.Rectangle("4 in", "6 in"))
        >>> flitch = bl.Composite(parts, E={"wood": "1500 ksi", "plate": "30000 ksi"})
        >>> flitch.area
        26 in²
        """
        return self.section.area

    @property
    def depth(self) -> Quantity:
        """The overall depth, in mm or inches.

        >>> import beamlib as bl
        >>> parts = bl.BuiltUp.stack(plate=bl.Rectangle("4 in", "0.5 in"), wood=bl.Rectangle("4 in", "6 in"))
        >>> flitch = bl.Composite(parts, E={"wood": "1500 ksi", "plate": "30000 ksi"})
        >>> flitch.depth
        6.5 in
        """
        return self.section.depth

    def transformed(self, name: str) -> Section:
        """The section of one material that bends as this one does, each part made n = E/E_name times as wide.

        Args:
            name: The part whose material it is to be made of.

        Returns:
            A section with the same depth and neutral axis. Its stresses are real in that material; in any
            other part, multiply them by n. It serves only for bending about the horizontal axis.

        >>> import beamlib as bl
        >>> parts = bl.BuiltUp.stack(plate=bl.Rectangle("4 in", "0.5 in"), wood=bl.Rectangle("4 in", "6 in"))
        >>> flitch = bl.Composite(parts, E={"wood": "1500 ksi", "plate": "30000 ksi"})
        >>> flitch.transformed("wood").I, flitch.transformed("plate").I
        (231.3 in⁴, 11.56 in⁴)
        """
        if not (E := self._zone(name).E):
            raise InputError(
                f'"{name}" has E = 0, so nothing can be made of it. Try "{self._whole._reference}".'
            )
        return Transformed(self, name, E)

    def bending_stress(self, M: Given) -> CompositeStress:
        """σ = −M·y·E/EI in each part. The strain is one straight line, and the stress jumps where E does.

        Args:
            M: The bending moment, such as "60 kip*in". Sagging is positive.

        Returns:
            The stress by part, as in `stress["plate"].max.value`. Tension is positive.

        >>> import beamlib as bl
        >>> parts = bl.BuiltUp.stack(plate=bl.Rectangle("4 in", "0.5 in"), wood=bl.Rectangle("4 in", "6 in"))
        >>> flitch = bl.Composite(parts, E={"wood": "1500 ksi", "plate": "30000 ksi"})
        >>> flitch.bending_stress("60000 lb*in")["plate"].max
        7621 psi at y = -1.469 in
        """
        self._whole._warn_if_skew()
        return CompositeStress(self, kinds.MOMENT, *read_moment(M, "M"))

    def shear_stress(self, V: Given) -> CompositeStress:
        """τ = VQ/It in each part, with Q and I from the transformed section and t the real width.

        Materials that stand side by side share the shear in proportion to E·t, which is exact when they are
        equally deep. A part with E = 0 carries it where nothing else does. For a seam, use `joint`.

        Args:
            V: The shear force, such as "2 kip".

        Returns:
            The stress by part, as in `stress["wood"].peak.value`, with the sign of V.

        >>> import beamlib as bl
        >>> parts = bl.BuiltUp.stack(plate=bl.Rectangle("4 in", "0.5 in"), wood=bl.Rectangle("4 in", "6 in"))
        >>> flitch = bl.Composite(parts, E={"wood": "1500 ksi", "plate": "30000 ksi"})
        >>> stress = flitch.shear_stress("2000 lb")
        >>> stress["wood"].peak, stress.notes
        (109.5 psi at y = 0 in, ())
        """
        self._whole._warn_if_skew()
        return CompositeStress(self, kinds.FORCE, *read(V, kinds.FORCE, "V"))

    def joint(self, *parts: str) -> Joint:
        """The seams that hold some parts to the rest. Its Q and I are those of a transformed section.

        Args:
            *parts: The names of the parts that would slide free together.

        Returns:
            A joint, which gives the real shear flow, the stress in glue and the spacing of fasteners.

        >>> import beamlib as bl
        >>> parts = bl.BuiltUp.stack(plate=bl.Rectangle("4 in", "0.5 in"), wood=bl.Rectangle("4 in", "6 in"))
        >>> flitch = bl.Composite(parts, E={"wood": "1500 ksi", "plate": "30000 ksi"})
        >>> flitch.joint("plate").shear_flow("2000 lb")
        421.6 lb/in
        """
        return self._whole.joint(*parts)

    def allowable_moment(self, sigma: Mapping[str, Given]) -> SectionCapacity:
        """The moment at which the first part reaches its allowable stress.

        Args:
            sigma: The allowable bending stress of each part by its name. One with E = 0 may be left out.

        Returns:
            The moment, as a quantity that also has `.steps()`.

        >>> import beamlib as bl
        >>> parts = bl.BuiltUp.stack(plate=bl.Rectangle("4 in", "0.5 in"), wood=bl.Rectangle("4 in", "6 in"))
        >>> flitch = bl.Composite(parts, E={"wood": "1500 ksi", "plate": "30000 ksi"})
        >>> flitch.allowable_moment({"wood": "1.2 ksi", "plate": "18 ksi"})
        4.597 kip·ft
        """
        self._whole._warn_if_skew()
        zones = self._zones_for(sigma, "sigma", '"10 MPa"').items()
        return SectionCapacity.of(
            self, kinds.MOMENT, {name: (sigma[name], min(z.S_top, z.S_bottom)) for name, z in zones}
        )

    def allowable_shear(self, tau: Mapping[str, Given]) -> SectionCapacity:
        """The shear force at which the first part reaches its allowable stress.

        Args:
            tau: The allowable shear stress of each part by its name. One with E = 0 may be left out.

        Returns:
            The force, as a quantity that also has `.steps()`.

        >>> import beamlib as bl
        >>> parts = bl.BuiltUp.stack(plate=bl.Rectangle("4 in", "0.5 in"), wood=bl.Rectangle("4 in", "6 in"))
        >>> flitch = bl.Composite(parts, E={"wood": "1500 ksi", "plate": "30000 ksi"})
        >>> flitch.allowable_shear({"wood": "100 psi", "plate": "10000 psi"})
        1827 lb
        """
        self._whole._warn_if_skew()
        zones = self._zones_for(tau, "tau", '"1 MPa"').items()
        limits = {name: (tau[name], 1 / z.tau_per_V if z.tau_per_V else math.inf) for name, z in zones}
        return SectionCapacity.of(self, kinds.FORCE, limits)

    def plot(self, properties: bool = True) -> Figure:
        """Draw the section to scale, with each material in its own colour.

        Args:
            properties: False draws the dimensions and moduli alone: the question without its answers.

        Returns:
            A matplotlib Figure, to show, change or save.

        >>> import beamlib as bl
        >>> parts = bl.BuiltUp.stack(plate=bl.Rectangle("4 in", "0.5 in"), wood=bl.Rectangle("4 in", "6 in"))
        >>> flitch = bl.Composite(parts, E={"wood": "1500 ksi", "plate": "30000 ksi"})
        >>> figure = flitch.plot(properties=False)
        """
        return self._drawn(properties=properties)

    if not TYPE_CHECKING:

        def __getattr__(self, name: str) -> object:
            advice = ""
            if name in ("I", "S", "S_top", "S_bottom", "Q"):
                advice = f' Use .EI, or choose a material: .transformed("{self._whole._reference}").{name}.'
            elif not name.startswith("_") and hasattr(Section, name):
                advice = " That is only for a section of one material."
            raise AttributeError(f"A Composite has no {name}.{advice}")

    @property
    def _title(self) -> str:
        if len(self._moduli) > _MOST_SIZES:
            return f"Composite of {len(self._moduli)} parts, {self.depth} deep"
        unit, sizes = self._whole._system.scale(kinds.SIZE), []
        for part in self.section._parts:
            left, bottom, right, top = part.outline.bounds()
            overall = f"{number((right - left) / unit)} × {self._whole._size(top - bottom)}"
            sizes.append(f"{part.name} {part.rolled or overall}")
        return f"Composite ({', '.join(sizes)})"

    def __repr__(self) -> str:
        parts = ", ".join(f"{name} (E = {E})" for name, E in self.E.items())
        return f"Composite of {parts}: neutral axis {self.centroid} up, EI = {self.EI}"
