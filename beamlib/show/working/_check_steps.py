"""The working behind a check."""

import math
from collections.abc import Iterator
from itertools import groupby
from operator import attrgetter
from typing import Any

from beamlib.beams import Envelope, peak_between, stance_of
from beamlib.design import Check, Finding, Span, check_record, ratio_text, settled, verdict_of
from beamlib.sections import Composite, as_one, peak_cut, section_record, title_of, zone_of
from beamlib.show.working._composite_steps import fibre_stress, shear_in, transformation
from beamlib.show.working._property_steps import words
from beamlib.show.working._steps import Equation, Heading, Steps
from beamlib.show.working._steps_for import working
from beamlib.show.working._table import Table, table
from beamlib.show.working._worked import worked
from beamlib.units import kinds


@working.register
def check_steps(check: Check) -> Steps:
    criteria = {finding.criterion for finding in check_record(check).worst.values()}
    return Steps(
        f"The section is **{title_of(check.section)}**.",
        *check.notes,
        transformation(check.section) if isinstance(check.section, Composite) else None,
        *_self_weight(check),
        *(_bending(check) if criteria - {"shear", "deflection"} else ()),
        *(_shear(check) if "shear" in criteria else ()),
        *(_deflection(check) if "deflection" in criteria else ()),
        Heading("Verdict"),
        _summary(check),
        f"**{verdict_of(check)}.**",
    )


def stress_unit(check: Check) -> str:
    return check_record(check).stresses.label(kinds.STRESS)


def _where(check: Check, finding: Finding) -> str:
    """The position of a finding and, under a moving load, where the load stands to cause it."""
    place = f"$x$ = {check_record(check).system.text(finding.at, kinds.SPAN)}"
    beam = check.beam
    if not isinstance(beam, Envelope):
        return place
    if finding.span:
        peak = peak_between(beam.deflection, finding.span.start, finding.span.end)
    elif finding.fibre:
        peak = beam.moment.max if finding.action > 0 else beam.moment.min
    else:
        peak = beam.shear.peak
    return f"{place}, {stance_of(peak)}"


def _against(check: Check, finding: Finding) -> str:
    limit = check_record(check).quantity(finding.criterion, finding.limit)
    if settled(finding.ratio) <= 1:
        return f"That is within the {limit} allowed."
    return f"That is **over** the {limit} allowed."


def _self_weight(check: Check) -> Iterator[Any]:
    section = check.section
    outcome = check_record(check)
    if not outcome.weighed:
        return
    yield Heading("Self-weight")
    yield "The beam's own weight is added to the loads, over its whole length."
    system = kinds.System(us=outcome.system.us)
    props = section_record(section)
    if outcome.parts:
        gammas, areas = zip(*outcome.parts.values(), strict=True)
        values = {f"gamma_{i}": system.quantity(x, kinds.UNIT_WEIGHT) for i, x in enumerate(gammas, 1)}
        values |= {f"A_{i}": props.system.quantity(x, kinds.AREA) for i, x in enumerate(areas, 1)}
        terms = " + ".join(f"gamma_{i + 1}*A_{i + 1}" for i in range(len(areas)))
        yield f"It comes from the real area of each part in turn: {', '.join(map(words, outcome.parts))}."
        yield worked(f"w_self = {terms}", unit=system.label(kinds.LINE_LOAD), **values)
    elif outcome.weight == props.weight:
        yield Equation("w_self", system.quantity(outcome.weight, kinds.LINE_LOAD), note="from the table")
    else:
        gamma = system.quantity(outcome.weight / props.area, kinds.UNIT_WEIGHT)
        yield worked("w_self = gamma*A", gamma=gamma, A=section.area, unit=system.label(kinds.LINE_LOAD))


def _bending(check: Check) -> Iterator[Any]:
    yield Heading("Bending")
    section, unit = check.section, stress_unit(check)
    outcome = check_record(check)
    found = [finding for finding in outcome.findings if finding.fibre and finding.action]
    props = section_record(section)
    if not found:
        yield "There is no bending moment."
    elif isinstance(section, Composite):
        for finding in (finding for finding in outcome.worst.values() if finding.fibre):
            yield from _part_in_bending(check, section, finding)
    elif "bending" in outcome.worst and math.isclose(props.S_top, props.S_bottom):
        worst = outcome.worst["bending"]
        yield f"The largest moment is at {_where(check, worst)}."
        M = outcome.system.quantity(abs(worst.action), kinds.MOMENT)
        yield worked("sigma_max = M_max/S", M_max=M, S=section.S, unit=unit)
        yield _against(check, worst)
    else:
        for action, fibres in groupby(found, key=attrgetter("action")):
            yield from _fibres(check, action, list(fibres))


def _part_in_bending(check: Check, section: Composite, finding: Finding) -> Iterator[Any]:
    name, zone = words(finding.part), zone_of(section, finding.part)
    if not finding.value:
        yield f"**{name}** takes no {finding.criterion} stress."
        return
    sense, y = "sagging" if finding.action > 0 else "hogging", getattr(zone, finding.fibre)
    yield (
        f"In **{name}**, {finding.criterion} is worst at its {finding.fibre} fibre, under the {sense} moment "
        f"at {_where(check, finding)}."
    )
    M = check_record(check).system.quantity(abs(finding.action), kinds.MOMENT)
    yield fibre_stress(section, zone, "sigma_max = n*M*c/I", stress_unit(check), M=M, c=abs(y))
    yield _against(check, finding)


def _fibres(check: Check, action: float, found: list[Finding]) -> Iterator[Any]:
    sense, stretched = ("sagging", "bottom") if action > 0 else ("hogging", "top")
    place = _where(check, found[0])
    yield f"The largest {sense} moment puts the {stretched} fibre in tension. It is at {place}."
    M = check_record(check).system.quantity(abs(action), kinds.MOMENT)
    for finding in found:
        S, stress = f"S_{finding.fibre}", "sigma_t" if finding.fibre == stretched else "sigma_c"
        yield worked(f"{stress} = M/{S}", M=M, unit=stress_unit(check), **{S: getattr(check.section, S)})
        yield _against(check, finding)


def _shear(check: Check) -> Iterator[Any]:
    outcome = check_record(check)
    section = check.section
    yield Heading("Shear")
    if isinstance(section, Composite):
        found = [finding for finding in outcome.findings if finding.criterion == "shear"]
        V = outcome.system.quantity(abs(found[0].action), kinds.FORCE)
        yield f"The largest shear force is at {_where(check, found[0])}."
        done: set[float] = set()
        for finding in found:
            yield shear_in(section, zone_of(section, finding.part), V, stress_unit(check), done)
            yield _against(check, finding)
        return
    finding = outcome.worst["shear"]
    props = section_record(section)
    cut, size = peak_cut(section), props.system.quantity
    level = f"at $y$ = {size(cut.y, kinds.SIZE)}, where $Q/t$ is greatest"
    yield (
        f"The largest shear force is at {_where(check, finding)}. "
        f"The stress peaks {level if abs(cut.y) > 1e-9 * props.depth else 'at the neutral axis'}."
    )
    yield worked(
        "tau_max = V_max*Q/(I*t)",
        V_max=outcome.system.quantity(abs(finding.action), kinds.FORCE),
        Q=size(cut.Q, kinds.FIRST_MOMENT),
        I=section.I,
        t=size(cut.t, kinds.SIZE),
        unit=stress_unit(check),
    )
    yield _against(check, finding)


def _deflection(check: Check) -> Iterator[Any]:
    outcome = check_record(check)
    system, worst = outcome.system, outcome.worst["deflection"]
    yield Heading("Deflection")
    if outcome.E and not isinstance(check.section, Composite):  # whose EI came with its properties
        E = system.quantity(outcome.E, kinds.MODULUS)
        yield worked("EI = E*I", E=E, I=as_one(check.section).I, unit=system.label(kinds.RIGIDITY))
    found = [(finding.span, finding) for finding in outcome.findings if finding.span]
    if len(found) > 1:
        yield "Each span and overhang is checked on its own."
        yield table(_span_row(check, span, finding) for span, finding in found)
    direction = "up" if worst.action > 0 else "down"
    yield f"On the elastic curve, the deflection that matters most is at {_where(check, worst)}."
    yield Equation("delta", system.quantity(worst.value, kinds.SIZE), note=direction if worst.action else "")
    if worst.span and (divisor := worst.divisor):
        if worst.span.overhangs:
            yield "For an overhang or a cantilever, $L$ is its own length."
        L = system.quantity(worst.span.end - worst.span.start, kinds.SPAN)
        yield worked(f"delta_allow = L/{divisor:g}", L=L, unit=system.label(kinds.SIZE))
    yield _against(check, worst)


def _span_row(check: Check, span: Span, finding: Finding) -> dict[str, Any]:
    quantity = check_record(check).system.quantity
    return {
        "part": "overhang" if span.overhangs else "span",
        "from": quantity(span.start, kinds.SPAN),
        "to": quantity(span.end, kinds.SPAN),
        "delta": quantity(finding.value, kinds.SIZE),
        "delta_allow": quantity(finding.limit, kinds.SIZE),
        "ratio": ratio_text(settled(finding.ratio)),
    }


def _summary(check: Check) -> Table:
    return table(
        {
            "criterion": name,
            "found": str(check.values[name]),
            "allowed": str(check.limits[name]),
            "ratio": ratio_text(ratio),
            "result": "OK" if ratio <= 1 else "over the limit",
        }
        for name, ratio in check.ratios.items()
    )
