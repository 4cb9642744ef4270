"""The working for a joint: Q, the shear flow, and the glue or the fasteners."""

from __future__ import annotations

from beamlib.sections import (
    Fastening,
    Joint,
    fastening_record,
    first_moment,
    geometry_record,
    joint_record,
    section_record,
    shares_equally,
)
from beamlib.show.working._property_steps import as_worked, label, properties, words
from beamlib.show.working._section_steps import AreaRow, sum_of_moments
from beamlib.show.working._steps import Equation, Heading, Steps
from beamlib.show.working._steps_for import working
from beamlib.show.working._worked import worked
from beamlib.units import Given, InputError, System, kinds, read


@working.register(Joint)
def _(joint: Joint, V: Given | None = None, capacity: Given | None = None, lines: int = 1) -> Steps:
    if V is None and capacity is not None:
        raise InputError('A spacing needs the shear force too, as in steps(V="3.6 kN", capacity="1.5 kN").')
    if V is None:
        return _freed_area(joint)
    if capacity is not None:
        return joint.fastened(V, capacity, lines).steps()
    unit = _system_for(joint, V).label(kinds.STRESS)
    return Steps(
        _shear_flow(joint, V),
        f"If the joint is glued, that flow is spread over the $t$ = {joint.width} in contact.",
        worked("tau = q/t", unit=unit, q=joint.shear_flow(V), t=joint.width),
        _sharing(joint),
    )


def _system_for(joint: Joint, V: Given) -> System:
    return read(V, kinds.FORCE, "V")[1] | section_record(joint.section).system


def _freed_area(joint: Joint) -> Steps:
    section = as_worked(joint.section)
    side = -1 if first_moment(section, joint.parts) < 0 else 1
    free = [part for part in geometry_record(section).parts if part.name in joint.parts]
    areas = [
        AreaRow(
            label(section, part), part.moments.A, side * first_moment(section, [part.name]) / part.moments.A
        )
        for part in free
    ]
    return Steps(
        properties(section),
        Heading("First moment of the piece that the joint holds"),
        f"Without the joint, this would slide free: {', '.join(map(words, joint.parts))}. Measure $d$ from "
        "the neutral axis of the whole section, not from the seam, to the centroid of each piece.",
        sum_of_moments(section, areas) if areas else Equation("Q", joint.Q),
    )


def _shear_flow(joint: Joint, V: Given) -> Steps:
    system, count = _system_for(joint, V), joint_record(joint).seams
    shear = system.quantity(read(V, kinds.FORCE, "V")[0], kinds.FORCE)
    return Steps(
        _freed_area(joint),
        Heading("Shear flow"),
        worked("q = V*Q/I", unit=system.label(kinds.SHEAR_FLOW), V=shear, Q=joint.Q, I=joint.section.I),
        f"This is the total through all {count} seams." if count > 1 else None,
    )


def _sharing(joint: Joint) -> str | None:
    if shares_equally(joint):
        return None
    return "This takes the seams to share the flow equally. They are not symmetrical, so one may carry more."


@working.register(Fastening)
def _(fastening: Fastening) -> Steps:
    nailing = fastening_record(fastening)
    joint, system, n = fastening.joint, nailing.system, fastening.lines
    F, q = system.quantity(nailing.capacity, kinds.FORCE), abs(fastening.shear_flow)
    s, length, force = fastening.spacing, system.label(kinds.SIZE), system.label(kinds.FORCE)
    verdict = "OK" if fastening.ok else "over the limit"
    rows = "There is $n$ = 1 line" if n == 1 else f"There are $n$ = {n} lines"
    return Steps(
        _shear_flow(joint, system.quantity(nailing.V, kinds.FORCE)),
        Heading("Fasteners"),
        f"{rows} of fasteners, and each fastener can carry $F$ = {F}. The direction of $q$ does not matter.",
        worked("s_max = n*F/q", unit=length, n=n, F=F, q=q) if nailing.q else None,
        None
        if nailing.spacing == nailing.required
        else Steps(
            f"At a spacing of {s}, the force on each is:",
            worked("P = q*s/n", unit=force, q=q, s=s, n=n),
            f"That is {fastening.ratio:.1%} of its capacity: **{verdict}**.",
        ),
        _sharing(joint),
    )
