"""The working for the moment or the shear force that a section may carry."""

from __future__ import annotations

import math
from typing import Any

from beamlib.sections import AnySection, CapacityRecord, Composite, as_one, peak_cut, section_record, zone_of
from beamlib.show.working._composite_steps import fibre_stress, first_moment_once, transformation
from beamlib.show.working._property_steps import moduli, properties, size, words
from beamlib.show.working._section_steps import first_moment
from beamlib.show.working._steps import Equation, Heading, Steps
from beamlib.show.working._steps_for import working
from beamlib.show.working._worked import Worked, worked
from beamlib.units import Quantity, System, kinds


def moment_allowed(
    section: AnySection, part: str, limit: Quantity, system: System, fibre: str = ""
) -> Worked:
    """The moment that brings one fibre to its limit: "top", "bottom" or, by default, the farther."""
    unit, zone = (
        system.label(kinds.MOMENT),
        zone_of(section, part) if isinstance(section, Composite) else None,
    )
    ends = zone or section_record(section)
    fibre = fibre or ("top" if ends.S_top < ends.S_bottom else "bottom")
    if zone and isinstance(section, Composite):
        c = abs(getattr(zone, fibre))
        return fibre_stress(section, zone, "M_allow = sigma_allow*I/(n*c)", unit, sigma_allow=limit, c=c)
    S = "S" if math.isclose(ends.S_top, ends.S_bottom) else f"S_{fibre}"
    return worked(f"M_allow = sigma_allow*{S}", sigma_allow=limit, unit=unit, **{S: getattr(section, S)})


def shear_allowed(section: AnySection, part: str, limit: Quantity, system: System) -> Worked:
    """The shear force that brings the worst cut to its limit."""
    cut, whole = (
        zone_of(section, part).peak if isinstance(section, Composite) else peak_cut(section),
        as_one(section),
    )
    Q = section_record(section).system.quantity(cut.Q, kinds.FIRST_MOMENT)
    sizes = {"I": whole.I, "t": size(whole, cut.t), "Q": Q}
    return worked("V_allow = tau_allow*I*t/Q", tau_allow=limit, unit=system.label(kinds.FORCE), **sizes)


@working.register(CapacityRecord)
def _(capacity: CapacityRecord) -> Steps:
    section, kind, stresses, system = capacity
    if isinstance(section, Composite):
        return Steps(transformation(section), _part_by_part(section, capacity))
    if kind is kinds.MOMENT:
        return Steps(
            properties(section),
            moduli(section),
            Heading("Allowable moment"),
            "The fibre farthest from the neutral axis reaches the allowable stress first.",
            moment_allowed(section, "", stresses[""], system),
        )
    return Steps(
        properties(section),
        first_moment(section, peak_cut(section)),
        Heading("Allowable shear force"),
        "The stress is largest at that cut, where $Q/t$ is largest.",
        shear_allowed(section, "", stresses[""], system),
    )


def _part_by_part(section: Composite, capacity: CapacityRecord) -> Steps:
    bending, found = capacity.kind is kinds.MOMENT, {}
    parts: list[Any] = []
    done: set[float] = set()
    for name, limit in capacity.stresses.items():
        zone = zone_of(section, name)
        if not (zone.n if bending else zone.tau_per_V):
            parts.append(f"**{words(name)}** takes none of this stress, so it sets no limit.")
            continue
        if bending:
            parts.append(f"For **{words(name)}**, whose farther fibre is $c$ from the neutral axis:")
        else:
            width = "the transformed width divided by its $n$" if zone.n else "its real width"
            parts.append(first_moment_once(section, zone.peak, done))
            parts.append(
                f"For **{words(name)}**, at $y$ = {size(as_one(section), zone.peak.y)}, with $t$ {width}:"
            )
        line = (moment_allowed if bending else shear_allowed)(section, name, limit, capacity.system)
        parts.append(line)
        found[name] = line.value
    first = min(found, key=found.__getitem__)
    return Steps(
        Heading("Allowable moment") if bending else None,
        *parts,
        Heading("Answer"),
        f"The smallest decides, so **{words(first)} governs**.",
        Equation("M" if bending else "V", found[first]),
    )
