"""The working for a section of several materials, by the method of the transformed section."""

from __future__ import annotations

import math
from typing import Any

from beamlib.sections import (
    Composite,
    CompositeStress,
    Cut,
    MaterialZone,
    PartStress,
    as_one,
    composite_record,
    loaded_record,
    section_record,
    zone_of,
)
from beamlib.show.working._property_steps import as_worked, properties, size, words
from beamlib.show.working._section_steps import first_moment
from beamlib.show.working._steps import Heading, Steps
from beamlib.show.working._steps_for import working
from beamlib.show.working._worked import Worked, worked
from beamlib.units import Quantity, kinds, powers_of, unit_text


@working.register(Composite)
def transformation(section: Composite) -> Steps:
    """The modular ratios, and the transformed section's neutral axis, I and EI."""
    whole = as_one(section)
    E_0 = section_record(whole).system.quantity(composite_record(section).E, kinds.MODULUS)
    return Steps(
        properties(whole), worked("EI = E_0*I", unit=unit_text(powers_of(section.EI)), E_0=E_0, I=whole.I)
    )


def fibre_stress(section: Composite, zone: MaterialZone, formula: str, unit: str, **values: Any) -> Worked:
    """A formula in n and the transformed I. An n of 1 is left out. Plain numbers are lengths in metres."""
    whole = as_one(section)
    values = {name: size(whole, x) if isinstance(x, float) else x for name, x in values.items()}
    if math.isclose(zone.n, 1):
        return worked(formula.replace("n*", ""), unit=unit, I=whole.I, **values)
    return worked(formula, unit=unit, n=zone.n, I=whole.I, **values)


def first_moment_once(section: Composite, cut: Cut, done: set[float]) -> Steps:
    """Q at a cut, unless its height is among those `done`. Parts that stand side by side share their cuts."""
    if cut.y in done:
        return Steps()
    done.add(cut.y)
    return first_moment(as_worked(as_one(section)), cut)


def shear_in(section: Composite, zone: MaterialZone, V: Quantity, unit: str, done: set[float]) -> Steps:
    """Q at the worst cut through one part, and the shear stress there."""
    whole, cut, name = as_one(section), zone.peak, words(zone.name)
    if not cut.ratio:
        return Steps(f"**{name}** has $E$ = 0 and stiff material beside it, so it takes no shear.")
    Q = section_record(whole).system.quantity(cut.Q, kinds.FIRST_MOMENT)
    if zone.n:
        width = "$t$ the width of the transformed section"
        line = fibre_stress(section, zone, "tau_max = n*V*Q/(I*t)", unit, V=V, Q=Q, t=zone.n * cut.t)
    else:
        width = "$t$ the real width, since nothing else carries the shear across"
        line = worked("tau_max = V*Q/(I*t)", unit=unit, V=V, Q=Q, I=whole.I, t=size(whole, cut.t))
    return Steps(
        first_moment_once(section, cut, done),
        f"The shear stress in **{name}** peaks at $y$ = {size(whole, cut.y)}. With {width}:",
        line,
    )


@working.register(CompositeStress)
@working.register(PartStress)
def _(stress: CompositeStress | PartStress) -> Steps:
    whole, kind, load, system = loaded_record(stress)
    section, action, unit = whole.section, system.quantity(load, kind), system.label(kinds.STRESS)
    zones = [zone_of(section, name) for name in whole]
    if kind is kinds.FORCE:
        done: set[float] = set()
        return Steps(
            transformation(section), *(shear_in(section, zone, action, unit, done) for zone in zones)
        )
    lines: list[Any] = []
    for zone in (zone for zone in zones if zone.n):
        lines.append(f"In **{words(zone.name)}**:")
        for fibre, y in (("top", zone.top), ("bottom", zone.bottom)):
            lines.append(fibre_stress(section, zone, f"sigma_{fibre} = -n*M*y/I", unit, M=action, y=y))
    return Steps(
        transformation(section),
        Heading("Bending stress"),
        "The real stress in a part is $n$ times that in the transformed section. Measure $y$ up from the "
        "neutral axis. Tension is positive.",
        *lines,
    )
