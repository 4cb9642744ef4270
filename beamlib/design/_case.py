"""A beam, its limits and its material: everything about a design but the section."""

from __future__ import annotations

import math
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from beamlib.beams import (
    Beam,
    Envelope,
    PeakRecord,
    UniformLoad,
    amended,
    beam_record,
    peak_between,
    peak_record,
    system_of_beam,
)
from beamlib.design._allowable import Allowable, require_allowable
from beamlib.design._materials import Stuff, as_material
from beamlib.sections import RolledShape, Section, SectionRecord, peak_shear_per_force, section_record
from beamlib.units import SI, InputError, kinds, read

Loaded: TypeAlias = Beam | Envelope


class Span(NamedTuple):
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

    @property
    def ratio(self) -> float:
        return self.value / self.limit


class Case:
    """Finds the stresses and deflections of any section, solving the beam no more often than it must."""

    def __init__(
        self, beam: Loaded, allowable: Allowable, E: Stuff | None, self_weight: Stuff | bool
    ) -> None:
        if not isinstance(beam, Beam | Envelope):
            raise InputError(f"beam: expected a bl.Beam or its envelope, not a {type(beam).__name__}.")
        self.loaded, self.allowable = beam, require_allowable(allowable)
        self.beam = beam if isinstance(beam, Beam) else beam.beam
        self.layout, self.system = beam_record(self.beam), system_of_beam(beam)
        self.rigid = self.layout.rigid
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

    def _read_material(self, E: Stuff | None, self_weight: Stuff | bool) -> None:
        self.material = as_material(E, "E")
        self.E = self.material._E if self.material else None
        if E is not None and self.material is None:
            self.E = read(E, kinds.MODULUS, "E", positive=True)[0]  # type: ignore[arg-type]
        self.weighed = self_weight is not False and self_weight is not None
        self.unit_weight = None
        if self.weighed and self_weight is not True:
            self.material = as_material(self_weight, "self_weight")
            if self.material is None:
                self.unit_weight = read(self_weight, kinds.UNIT_WEIGHT, "self_weight", positive=True)[0]  # type: ignore[arg-type]

    def require_stiffness(self, section_varies: bool) -> None:
        """Refuse a case whose answer depends on an EI that is not known."""
        if self.E or (self.layout.EI and not section_varies):
            return
        if self.allowable.deflection is not None:
            cause = "deflection"
        elif not self.rigid and self.layout.redundants:
            cause = "with a spring or a settlement, the moment"
        else:
            return
        own = " The beam's own EI cannot serve, as it changes with the section." if self.layout.EI else ""
        raise InputError(
            f'E: {cause} depends on how stiff the material is.{own} Give, say, E="200 GPa" or E="steel".'
        )

    def weight(self, section: Section) -> float:
        """The weight per length to add to the loads."""
        if not self.weighed:
            return 0.0
        props = section_record(section)
        if self.unit_weight:
            return self.unit_weight * props.area
        if self.material:
            return self.material._weight(section)
        if isinstance(section, RolledShape):
            return props.weight
        raise InputError(
            "self_weight: only a rolled shape knows its own weight. "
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
        supports = {support.at for support in self.layout.supports}
        ends = sorted({0.0, *supports, self.layout.length})
        return [Span(a, b, a not in supports or b not in supports) for a, b in pairwise(ends)]

    def findings(self, section: Section, weight: float) -> list[Finding]:
        """Both fibres at both moments, the peak shear stress, and the deflection of every span."""
        props = section_record(section)
        EI = self.E * props.I if self.E else None
        # On rigid supports V and M do not depend on EI and v varies as 1/EI, so one solution serves all.
        scaled = EI if self.rigid else None
        beam = self.solved(weight, 1.0 if scaled else EI)
        limits, found = self.allowable._stresses, []
        if limits.keys() - {"shear"}:
            found += _bending(self._peak(beam, "moment", "max"), 1, props, limits) + _bending(
                self._peak(beam, "moment", "min"), -1, props, limits
            )
        if "shear" in limits:
            V, at = self._peak(beam, "shear", "peak")
            found.append(Finding("shear", abs(V) * peak_shear_per_force(section), limits["shear"], V, at))
        if self.allowable.deflection is not None:
            if beam not in self._sags:
                self._sags[beam] = [
                    peak_record(peak_between(beam.deflection, a, b)) for a, b, _ in self.spans
                ]
            for span, peak in zip(self.spans, self._sags[beam], strict=True):
                v, limit = peak.value / (scaled or 1), self.allowable._deflection_of(span.end - span.start)
                found.append(Finding("deflection", abs(v), limit, v, peak.at, span=span))
        return found

    def _peak(self, beam: Loaded, diagram: str, which: str) -> PeakRecord:
        """One solution serves many sections, so its peaks are kept."""
        key = beam, diagram, which
        if key not in self._peaks:
            self._peaks[key] = peak_record(getattr(getattr(beam, diagram), which))
        return self._peaks[key]

    def stiffness_notes(self, section: Section) -> tuple[str, ...]:
        """What was assumed about stiffness, where the beam and the material do not settle it between them."""
        if self.stepped:
            return (
                "The beam keeps its stepped EI, but its stresses are those of this one section throughout.",
            )
        if not self.layout.EI:
            return ()
        own = self.layout.EI[0][2]
        given = self.system.text(own, kinds.RIGIDITY)
        props = section_record(section)
        if self.E and not math.isclose(own, self.E * props.I, rel_tol=1e-3):
            used = self.system.text(self.E * props.I, kinds.RIGIDITY)
            return (f"This section's EI = {used} is used in place of the beam's {given}.",)
        if not self.E and (
            self.allowable.deflection is not None or (not self.rigid and self.layout.redundants)
        ):
            return (f"The stiffness is the beam's own EI = {given}. Give E to use this section's I.",)
        return ()


def _bending(peak: PeakRecord, sign: int, props: SectionRecord, limits: dict[str, float]) -> list[Finding]:
    """Both fibres under the largest sagging (sign 1) or hogging (sign −1) moment."""
    M, at = peak
    M = M if M * sign > 0 else 0.0
    found = []
    for fibre, S, stretched in (("bottom", props.S_bottom, sign > 0), ("top", props.S_top, sign < 0)):
        criterion = "bending" if "bending" in limits else "tension" if stretched else "compression"
        if criterion in limits:
            found.append(Finding(criterion, abs(M) / S, limits[criterion], M, at, fibre))
    return found
