"""The working behind a required size, a permissible load and a choice from a table."""

import math
from collections.abc import Iterator
from typing import Any

from beamlib.design import Check, Finding, Limit, MaximumLoad, MinimumSize, Selection, ratio_text
from beamlib.sections import RolledShape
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
    for criterion, x in size._by.items():
        parts.append(Heading(f"Size for {criterion}"))
        check = size._check_at(x) if x else None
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
    for criterion, x in load._by.items():
        parts.append(Heading(f"{load._noun.capitalize()} for {criterion}"))
        check = load._check_at(x) if x < math.inf else None
        if check is not None and math.isclose(check.ratios[criterion], 1, rel_tol=1e-6):
            at = check._system.text(check._worst[criterion].at, kinds.SPAN)
            parts += [
                _capacity(check, criterion),
                f"The beam reaches that at $x$ = {at} when",
                _found(load, criterion),
            ]
        elif check is not None:
            parts += [
                f"The largest {load._noun} that meets the {criterion} limit has some in hand.",
                _found(load, criterion),
            ]
        else:
            parts.append(f"No {load._noun} reaches the {criterion} limit.")
    return Steps(*parts, _decision(load, "smallest", "down"))


def _name(limit: Limit) -> str:
    return limit._symbol if is_symbol(limit._symbol) else rf"\text{{{limit._symbol.replace('_', ' ')}}}"


def _found(limit: Limit, criterion: str) -> Equation:
    return Equation(_name(limit), limit.by[criterion], note=f"for {criterion}")


def _decision(limit: Limit, extreme: str, direction: str) -> Steps:
    name = symbol(_name(limit)).tex
    if limit._by.get(limit.governing) == limit._exact:
        reason = f"The {extreme} of these decides" if len(limit.by) > 1 else "There is one criterion"
        reason += f", so **{limit.governing} governs**: ${name}$ = {limit.exact}."
    else:
        reason = f"All the limits are first met together at ${name}$ = {limit.exact}."
    if limit._step:
        reason += (
            f" Rounded {direction} to a multiple of {limit._quantity(limit._step)}, use **{limit.value}**."
        )
    own_notes = [note for note in limit.notes if note not in limit.check.notes]
    return Steps(
        Heading("Answer"),
        reason,
        *own_notes,
        Heading(f"Check with ${name}$ = {limit.value}"),
        limit.check.steps(),
    )


def _action(check: Check, finding: Finding) -> Any:
    return check._system.quantity(abs(finding.action), kinds.MOMENT if finding.fibre else kinds.FORCE)


def _required_modulus(check: Check, criterion: str) -> Worked:
    return worked(
        "S_req = M_max/sigma_allow",
        M_max=_action(check, check._worst[criterion]),
        sigma_allow=check.limits[criterion],
        unit=check.section._system.label(kinds.FIRST_MOMENT),
    )


def _required(check: Check, criterion: str) -> Iterator[Any]:
    """The section property that one criterion asks for."""
    finding, section, label = check._worst[criterion], check.section, check.section._system.label
    if check._weight or not check._case.rigid:
        yield "What the beam must carry depends on the section, so these are the figures at the size found."
    if finding.fibre:
        if not math.isclose(section._S_top, section._S_bottom):
            sense = "sagging" if finding.action > 0 else "hogging"
            yield f"The {finding.fibre} fibre decides, under the {sense} moment."
        yield _required_modulus(check, criterion)
    elif criterion == "shear":
        yield r"Write $\tau_{\mathrm{max}} = VQ/It$ as $kV/A$, where $k = AQ/It$ depends on the shape."
        yield worked(
            "A_req = k*V_max/tau_allow",
            k=section._tau_per_V * section._area,
            V_max=_action(check, finding),
            tau_allow=check.limits[criterion],
            unit=label(kinds.AREA),
        )
    elif check._case.rigid and check._case.E:
        yield r"Deflection varies as $1/EI$, so the loads and spans alone fix the product $C = EI\delta$."
        C = check._system.quantity(check._case.E * section._I, kinds.RIGIDITY) * check.values[criterion]
        force, span = check._system.label(kinds.FORCE), "in" if check._system.us else "m"
        yield worked(
            "I_req = C/(E*delta_allow)",
            C=C.to(f"{force}*{span}^3"),
            E=check._system.quantity(check._case.E, kinds.MODULUS),
            delta_allow=check.limits[criterion],
            unit=label(kinds.INERTIA),
        )
    else:
        yield f"Trying one $EI$ after another, the deflection falls to {check.limits[criterion]} at"
        yield Equation("I_req", section.I)


def _capacity(check: Check, criterion: str) -> Worked | Equation:
    """The moment, shear force or deflection at which one criterion is just met."""
    section, limit, label = check.section, check.limits[criterion], check._system.label
    if criterion == "deflection":
        return Equation("delta_allow", limit)
    if criterion == "shear":
        cut, size = section._peak_cut, section._system.quantity
        sizes = {"I": section.I, "t": size(cut.t, kinds.SIZE), "Q": size(cut.Q, kinds.FIRST_MOMENT)}
        return worked("V_allow = tau_allow*I*t/Q", tau_allow=limit, unit=label(kinds.FORCE), **sizes)
    S = "S" if math.isclose(section._S_top, section._S_bottom) else f"S_{check._worst[criterion].fibre}"
    return worked(
        f"M_allow = sigma_allow*{S}", sigma_allow=limit, unit=label(kinds.MOMENT), **{S: getattr(section, S)}
    )


@working.register
def selection_steps(selection: Selection) -> Steps:
    check, name = selection.check, selection.shape._title
    fibres = [c for c, finding in check._worst.items() if finding.fibre]
    shown, hidden = selection.rejected[-_REJECTED_SHOWN:], selection.rejected[:-_REJECTED_SHOWN]
    if (
        fibres and hidden
    ):  # the nearest misses are the lighter shapes with the most S, not merely the heaviest
        strongest = set(sorted(selection.rejected, key=lambda c: c.section._S_top)[-_REJECTED_SHOWN:])
        shown = tuple(c for c in selection.rejected if c in strongest)
    others = f" The {len(hidden)} other lighter ones fail too." if hidden else ""
    return Steps(
        *([Heading("Required section modulus")] if fibres else []),
        f"The moment includes the weight of {name} itself." if fibres and check._weight else None,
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
    heft = {"weight": section.weight} if isinstance(section, RolledShape) else {"A": section.area}
    ratios = {f"{name} ratio": ratio_text(ratio) for name, ratio in check.ratios.items()}
    result = "OK" if check.ok else f"fails in {check.governing}"
    return {"shape": section._title, **heft, "S": section.S, **ratios, "result": result}
