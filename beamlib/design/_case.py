"""A beam, its limits and its material: everything about a design but the section."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from functools import cached_property, partial, reduce
from itertools import pairwise
from operator import itemgetter, or_
from typing import Any, NamedTuple, TypeAlias

from beamlib.beams import (
    Beam,
    Envelope,
    InSymbols,
    PeakRecord,
    UniformLoad,
    amended,
    beam_record,
    peak_between,
    peak_record,
    system_of_beam,
)
from beamlib.design._allowable import Limits, by_part, criteria_of
from beamlib.sections import (
    AnySection,
    Composite,
    Stuff,
    as_material,
    as_one,
    composite_record,
    part_weights,
    peak_shear_per_force,
    require_section,
    section_record,
    weight_of,
    zone_of,
    zones_for,
)
from beamlib.units import SI, InputError, System, kinds, read

Loaded: TypeAlias = Beam | Envelope
SelfWeight: TypeAlias = "Stuff | bool | Mapping[str, Stuff]"
_SOFT = 100  # a part this many times less stiff than another shears enough to add to the deflection


class Span(NamedTuple):
    """A stretch between two supports, or from a support to a free end, in metres."""

    start: float
    end: float
    overhangs: bool


class Finding(NamedTuple):
    """One stress or deflection beside its limit, in SI units. Both are sizes, with no sign."""

    criterion: str
    value: float
    limit: float
    action: float  # the M, V or v that causes it, with its sign
    at: float
    fibre: str = ""  # "top" or "bottom", for a bending stress
    span: Span | None = None  # for a deflection
    divisor: float | None = None  # the 360 of L/360, if that is where its limit comes from
    part: str = ""  # for a stress in a composite

    @property
    def name(self) -> str:
        """The criterion as the user reads it, such as "bending" or "plate shear"."""
        return f"{self.part} {self.criterion}".lstrip()

    @property
    def ratio(self) -> float:
        """The value over its limit. Above 1 fails."""
        return self.value / self.limit


def require_any_section(given: object, argument: str = "section") -> AnySection:
    """`given`, unless it is neither a section nor a composite."""
    return given if isinstance(given, Composite) else require_section(given, argument)


def refuse_symbols(beam: object, argument: str) -> None:
    """Refuse a beam in symbols, which has the same class name as the one that is wanted."""
    if isinstance(beam, InSymbols):
        raise InputError(
            f"{argument}: this is in symbols, and design needs numbers. Make it with bl.Beam, with units."
        )


class Case:
    """Finds the stresses and deflections of any section, solving the beam no more often than it must.

    `section_varies` is true in a search for a section, where the beam's own EI cannot stand for them all.
    """

    def __init__(
        self, beam: Loaded, allowable: Limits, E: Stuff | None, self_weight: SelfWeight, section_varies: bool
    ) -> None:
        refuse_symbols(beam, "beam")
        if not isinstance(beam, Beam | Envelope):
            raise InputError(f"beam: expected a bl.Beam or its envelope, not a {type(beam).__name__}.")
        self.limits, self.criteria = by_part(allowable), criteria_of(allowable)
        self.loaded, self.allowable = beam, dict(allowable) if isinstance(allowable, Mapping) else allowable
        self.beam = beam if isinstance(beam, Beam) else beam.beam
        self.layout, self.system = beam_record(self.beam), system_of_beam(beam)
        systems = [limits._system for limits in self.limits.values() if limits._stresses]
        self.stresses: System = reduce(or_, systems or [self.system])  # the units to report them in
        self.rigid, self.section_varies = self.layout.rigid, section_varies
        self.stepped = len({EI for *_, EI in self.layout.EI}) > 1
        self._read_material(E, self_weight)
        self._solved: dict[tuple[float, float | None], Loaded] = {(0.0, None): beam}
        self._peaks: dict[tuple[Loaded, str, str], PeakRecord] = {}
        self._sags: dict[Loaded, list[PeakRecord]] = {}
        if self.E and self.stepped:
            raise InputError(
                "E: the beam's EI changes along its length, and one section cannot stand for that. "
                "Leave E out to keep the beam's own EI, or take the steps out of the beam."
            )

    def _read_material(self, E: Stuff | None, self_weight: SelfWeight) -> None:
        if isinstance(E, Mapping):
            raise InputError(
                "E: a modulus for each part belongs to the section, as bl.Composite(built_up, E={...})."
            )
        self.material = as_material(E, "E")
        modulus: Any = self.material.E if self.material else E
        self.E = None if modulus is None else read(modulus, kinds.MODULUS, "E", positive=True)[0]
        self.self_weight, self.weighed = self_weight, self_weight is not False and self_weight is not None
        self.unit_weight = None
        if self.weighed and self_weight is not True and not isinstance(self_weight, Mapping):
            self.material = as_material(self_weight, "self_weight")
            if self.material is None:
                self.unit_weight = read(self_weight, kinds.UNIT_WEIGHT, "self_weight", positive=True)[0]  # type: ignore[arg-type]

    def admit(self, section: AnySection) -> None:
        """Refuse a section that the limits do not fit, or whose answer depends on an EI that is not known."""
        if isinstance(section, Composite):
            if self.E:
                raise InputError("E: a Composite has its own modulus for each part. Leave E out.")
            if self.criteria != ["deflection"] or "" not in self.limits:
                zones_for(section, self.allowable, "allowable", "bl.Allowable(...)")
            if self.stepped and self.section_varies:
                raise InputError(
                    "beam: a Composite brings one EI of its own. Take the steps out of the beam's EI."
                )
        elif isinstance(self.allowable, Mapping) or isinstance(self.self_weight, Mapping):
            raise InputError(
                "This section is of one material, so give it one Allowable and one self_weight. "
                "For parts that differ, make it a bl.Composite(built_up, E={...})."
            )
        elif self.needs_stiffness and not self.E and (self.section_varies or not self.layout.EI):
            cause = (
                "deflection" if "deflection" in self.criteria else "with a spring or a settlement, the moment"
            )
            own = " The beam's own EI cannot serve, as it changes with the section." if self.layout.EI else ""
            raise InputError(
                f'E: {cause} depends on how stiff the material is.{own} Give, say, E="200 GPa" or E="steel".'
            )

    @property
    def needs_stiffness(self) -> bool:
        """Whether the answer depends on EI."""
        return "deflection" in self.criteria or (not self.rigid and bool(self.layout.redundants))

    def modulus(self, section: AnySection) -> float | None:
        """The E that goes with the section's I, or None if the beam is to keep its own EI."""
        return composite_record(section).E if isinstance(section, Composite) and not self.stepped else self.E

    def stiffness(self, section: AnySection) -> float | None:
        """The EI that replaces the beam's own, if any does."""
        E = self.modulus(section)
        return E * section_record(section).I if E else None

    def weight(self, section: AnySection) -> float:
        """The weight per length to add to the loads."""
        if not self.weighed:
            return 0.0
        if isinstance(section, Composite):
            return sum(gamma * A for gamma, A in part_weights(section, self.self_weight).values())
        props = section_record(section)
        if self.unit_weight:
            return self.unit_weight * props.area
        if self.material:
            return weight_of(section, self.material)
        if props.weight:
            return props.weight
        raise InputError(
            "self_weight: only a rolled shape knows its own weight, or lumber from bl.shape. "
            'Say what this section is made of, as in self_weight="timber" or self_weight="5 kN/m^3".'
        )

    def solved(self, weight: float, EI: float | None) -> Loaded:
        """The beam carrying this weight as well, and with this EI in place of its own."""
        if (weight, EI) not in self._solved:
            extra = [UniformLoad(SI.quantity(weight, kinds.LINE_LOAD))] if weight else []
            self._solved[weight, EI] = amended(self.loaded, extra, EI)
        return self._solved[weight, EI]

    @cached_property
    def spans(self) -> list[Span]:
        """Each span and overhang, from left to right."""
        supports = {support.at for support in self.layout.supports}
        ends = sorted({0.0, *supports, self.layout.length})
        return [Span(a, b, a not in supports or b not in supports) for a, b in pairwise(ends)]

    def findings(self, section: AnySection, weight: float) -> list[Finding]:
        """Each part's fibres at both moments and its peak shear stress, and the deflection of every span."""
        EI = self.stiffness(section)
        # On rigid supports V and M do not depend on EI and v varies as 1/EI, so one solution serves all.
        scaled = EI if self.rigid else None
        beam = self.solved(weight, 1.0 if scaled else EI)
        found: list[Finding] = []
        for part, limits in self.limits.items():
            if limits._stresses:
                found += self._stresses(beam, section, part, limits._stresses)
        if "deflection" in self.criteria:
            if beam not in self._sags:
                self._sags[beam] = [
                    peak_record(peak_between(beam.deflection, a, b)) for a, b, _ in self.spans
                ]
            for span, peak in zip(self.spans, self._sags[beam], strict=True):
                v, (limit, divisor) = peak.value / (scaled or 1), self._strictest(span)
                found.append(Finding("deflection", abs(v), limit, v, peak.at, span=span, divisor=divisor))
        return found

    def _stresses(
        self, beam: Loaded, section: AnySection, part: str, limits: dict[str, float]
    ) -> Iterator[Finding]:
        """Both fibres under the largest sagging moment, then the largest hogging one; and the peak shear."""
        zone = zone_of(section, part) if isinstance(section, Composite) else None
        moduli = zone or section_record(section)
        for which, sign in (("max", 1), ("min", -1)) if limits.keys() - {"shear"} else ():
            M, at = self._peak(beam, "moment", which)
            M = M if M * sign > 0 else 0.0
            for fibre, S, stretched in (
                ("bottom", moduli.S_bottom, sign > 0),
                ("top", moduli.S_top, sign < 0),
            ):
                criterion = "bending" if "bending" in limits else "tension" if stretched else "compression"
                if criterion in limits:
                    yield Finding(criterion, abs(M) / S, limits[criterion], M, at, fibre, part=part)
        if "shear" in limits:
            V, at = self._peak(beam, "shear", "peak")
            per_force = zone.tau_per_V if zone else peak_shear_per_force(as_one(section))
            yield Finding("shear", abs(V) * per_force, limits["shear"], V, at, part=part)

    def _peak(self, beam: Loaded, diagram: str, which: str) -> PeakRecord:
        """One solution serves many sections, so its peaks are kept."""
        key = beam, diagram, which
        if key not in self._peaks:
            self._peaks[key] = peak_record(getattr(getattr(beam, diagram), which))
        return self._peaks[key]

    def _strictest(self, span: Span) -> tuple[float, float | None]:
        """The least deflection that any part's limits allow in a span, with the 360 of its L/360."""
        given = (limits for limits in self.limits.values() if limits.deflection is not None)
        allowed = ((limits._deflection_of(span.end - span.start), limits._divisor) for limits in given)
        return min(allowed, key=itemgetter(0))

    def stiffness_notes(self, section: AnySection) -> Iterator[str]:
        """What was assumed about stiffness, where the beam and the material do not settle it between them."""
        EI, text = self.stiffness(section), partial(self.system.text, kind=kinds.RIGIDITY)
        own = self.layout.EI[0][2] if self.layout.EI else None
        if self.stepped:
            yield "The beam keeps its stepped EI, but its stresses are those of this one section throughout."
        elif own and EI and not math.isclose(own, EI, rel_tol=1e-3):
            yield f"This section's EI = {text(EI)} is used in place of the beam's {text(own)}."
        elif own and not EI and self.needs_stiffness:
            yield f"The stiffness is the beam's own EI = {text(own)}. Give E to use this section's I."
        mixed = composite_record(section)
        if (
            mixed
            and "deflection" in self.criteria
            and _SOFT * min(mixed.moduli.values()) < max(mixed.moduli.values())
        ):
            yield "The deflection is from bending alone. A soft core shears as well, which adds to it."
