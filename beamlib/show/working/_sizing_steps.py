"""The working behind a required size, a permissible load and a choice from a table."""

import math
from collections.abc import Iterator
from typing import Any

from beamlib.design import (
    Check,
    Finding,
    Limit,
    MaximumLoad,
    MinimumSize,
    Selection,
    check_at,
    check_record,
    limit_record,
    ratio_text,
)
from beamlib.sections import Composite, Stocked, as_one, peak_shear_per_force, section_record, title_of
from beamlib.show.working._capacity_steps import moment_allowed, shear_allowed
from beamlib.show.working._steps import Equation, Heading, Steps
from beamlib.show.working._steps_for import working
from beamlib.show.working._table import table
from beamlib.show.working._typeset import is_symbol, symbol
from beamlib.show.working._worked import Worked, worked
from beamlib.units import kinds

_REJECTED_SHOWN = 8


@working.register
def size_steps(size: MinimumSize) -> Steps:
    parts: list[Any] = []
    for criterion, x in limit_record(size).by.items():
        parts.append(Heading(f"Size for {criterion}"))
        check = check_at(size, x) if x else None
        if check is not None and math.isclose(check.ratios[criterion], 1, rel_tol=1e-6):
            parts += [*_required(check, criterion), "The section has just that when", _found(size, criterion)]
        elif check is not None:
            parts += [
                f"The smallest size that meets the {criterion} limit has some in hand.",
                _found(size, criterion),
            ]
        else:
            parts.append(f"Any size meets the {criterion} limit.")
    return Steps(*parts, _decision(size, "largest", "up"))


@working.register
def load_steps(load: MaximumLoad) -> Steps:
    parts: list[Any] = []
    sought = limit_record(load)
    for criterion, x in sought.by.items():
        parts.append(Heading(f"{sought.noun.capitalize()} for {criterion}"))
        check = check_at(load, x) if x < math.inf else None
        if check is not None and math.isclose(check.ratios[criterion], 1, rel_tol=1e-6):
            outcome = check_record(check)
            at = outcome.system.text(outcome.worst[criterion].at, kinds.SPAN)
            parts += [
                _capacity(check, criterion),
                f"The beam reaches that at $x$ = {at} when",
                _found(load, criterion),
            ]
        elif check is not None:
            parts += [
                f"The largest {sought.noun} that meets the {criterion} limit has some in hand.",
                _found(load, criterion),
            ]
        else:
            parts.append(f"No {sought.noun} reaches the {criterion} limit.")
    return Steps(*parts, _decision(load, "smallest", "down"))


def _name(limit: Limit) -> str:
    sought = limit_record(limit)
    return sought.symbol if is_symbol(sought.symbol) else rf"\text{{{sought.symbol.replace('_', ' ')}}}"


def _found(limit: Limit, criterion: str) -> Equation:
    return Equation(_name(limit), limit.by[criterion], note=f"for {criterion}")


def _decision(limit: Limit, extreme: str, direction: str) -> Steps:
    name = symbol(_name(limit)).tex
    sought = limit_record(limit)
    if sought.by.get(limit.governing) == sought.exact:
        reason = f"The {extreme} of these decides" if len(limit.by) > 1 else "There is one criterion"
        reason += f", so **{limit.governing} governs**: ${name}$ = {limit.exact}."
    else:
        reason = f"All the limits are first met together at ${name}$ = {limit.exact}."
    if sought.step:
        reason += f" Rounded {direction} to a multiple of {sought.step}, use **{limit.value}**."
    own_notes = [note for note in limit.notes if note not in limit.check.notes]
    return Steps(
        Heading("Answer"),
        reason,
        *own_notes,
        Heading(f"Check with ${name}$ = {limit.value}"),
        limit.check.steps(),
    )


def _action(check: Check, finding: Finding) -> Any:
    return check_record(check).system.quantity(
        abs(finding.action), kinds.MOMENT if finding.fibre else kinds.FORCE
    )


def _required_modulus(check: Check, criterion: str) -> Worked:
    return worked(
        "S_req = M_max/sigma_allow",
        M_max=_action(check, check_record(check).worst[criterion]),
        sigma_allow=check.limits[criterion],
        unit=section_record(check.section).system.label(kinds.FIRST_MOMENT),
    )


def _required(check: Check, criterion: str) -> Iterator[Any]:
    """The section property that one criterion asks for."""
    outcome = check_record(check)
    finding, section, props = outcome.worst[criterion], as_one(check.section), section_record(check.section)
    label = props.system.label
    if outcome.weight or not outcome.rigid:
        yield "What the beam must carry depends on the section, so these are the figures at the size found."
    if finding.part:
        yield (
            f"The size changes the transformed section, so try one after another. The {criterion} stress "
            f"reaches its limit when the section can carry just the {_action(check, finding)} on the beam:"
        )
        yield _capacity(check, criterion)
    elif finding.fibre:
        if not math.isclose(props.S_top, props.S_bottom):
            sense = "sagging" if finding.action > 0 else "hogging"
            yield f"The {finding.fibre} fibre decides, under the {sense} moment."
        yield _required_modulus(check, criterion)
    elif finding.criterion == "shear":
        yield r"Write $\tau_{\mathrm{max}} = VQ/It$ as $kV/A$, where $k = AQ/It$ depends on the shape."
        yield worked(
            "A_req = k*V_max/tau_allow",
            k=peak_shear_per_force(section) * props.area,
            V_max=_action(check, finding),
            tau_allow=check.limits[criterion],
            unit=label(kinds.AREA),
        )
    elif outcome.rigid and outcome.E:
        if isinstance(check.section, Composite):
            yield "Here $E$ and $I$ are those of the transformed section, which is worked out below."
        yield r"Deflection varies as $1/EI$, so the loads and spans alone fix the product $C = EI\delta$."
        C = outcome.system.quantity(outcome.E * props.I, kinds.RIGIDITY) * check.values[criterion]
        force, span = outcome.system.label(kinds.FORCE), "in" if outcome.system.us else "m"
        yield worked(
            "I_req = C/(E*delta_allow)",
            C=C.to(f"{force}*{span}^3"),
            E=outcome.system.quantity(outcome.E, kinds.MODULUS),
            delta_allow=check.limits[criterion],
            unit=label(kinds.INERTIA),
        )
    else:
        yield f"Trying one $EI$ after another, the deflection falls to {check.limits[criterion]} at"
        yield Equation("I_req", section.I)


def _capacity(check: Check, criterion: str) -> Worked | Equation:
    """The moment, shear force or deflection at which one criterion is just met."""
    outcome = check_record(check)
    finding, limit = outcome.worst[criterion], check.limits[criterion]
    if finding.span:
        return Equation("delta_allow", limit)
    if finding.fibre:
        return moment_allowed(check.section, finding.part, limit, outcome.system, finding.fibre)
    return shear_allowed(check.section, finding.part, limit, outcome.system)


@working.register
def selection_steps(selection: Selection) -> Steps:
    check, name = selection.check, title_of(selection.shape)
    outcome = check_record(check)
    fibres = [c for c, finding in outcome.worst.items() if finding.fibre and not finding.part]
    shown, hidden = selection.rejected[-_REJECTED_SHOWN:], selection.rejected[:-_REJECTED_SHOWN]
    if (
        fibres and hidden
    ):  # the nearest misses are the lighter shapes with the most S, not merely the heaviest
        strongest = set(
            sorted(selection.rejected, key=lambda c: section_record(c.section).S_top)[-_REJECTED_SHOWN:]
        )
        shown = tuple(c for c in selection.rejected if c in strongest)
    others = f" The {len(hidden)} other lighter ones fail too." if hidden else ""
    return Steps(
        *([Heading("Required section modulus")] if fibres else []),
        f"The moment includes the weight of {name} itself." if fibres and outcome.weight else None,
        *(_required_modulus(check, criterion) for criterion in fibres),
        Heading("Candidates, lightest first"),
        table(map(_candidate, (*shown, check, *selection.ties))),
        f"**{name}** is the lightest that is adequate.{others}",
        "Of those that weigh the same, it has the most in hand." if selection.ties else None,
        Heading(f"Check of {name}"),
        check.steps(),
    )


def _candidate(check: Check) -> dict[str, Any]:
    section = check.section
    heft = {"weight": section.weight} if isinstance(section, Stocked) else {"A": section.area}
    ratios = {f"{name} ratio": ratio_text(ratio) for name, ratio in check.ratios.items()}
    result = "OK" if check.ok else f"fails in {check.governing}"
    strength = {"EI": section.EI} if isinstance(section, Composite) else {"S": section.S}
    return {"shape": title_of(section), **heft, **strength, **ratios, "result": result}
