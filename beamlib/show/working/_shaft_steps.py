"""The working behind a shaft's moments, diameter and stresses."""

from typing import Any

from beamlib.beams import peak_record
from beamlib.design import (
    THEORIES,
    Shaft,
    ShaftSize,
    ShaftStress,
    actions_at,
    bar_record,
    diameter_record,
    shaft_record,
)
from beamlib.show.working._steps import Heading, Steps
from beamlib.show.working._steps_for import working
from beamlib.show.working._table import table
from beamlib.show.working._worked import Worked, worked
from beamlib.units import kinds

_EQUIVALENT = {
    "maximum shear": "M_e = sqrt(M**2 + T**2)",
    "distortion energy": "M_e = sqrt(M**2 + 0.75*T**2)",
}
# The equivalent moment over S is a tensile stress; these turn an allowable shear stress into one.
_AS_TENSION = {
    "maximum shear": "sigma_allow = 2*tau_allow",
    "distortion energy": "sigma_allow = sqrt(3)*tau_allow",
}


def _combined(shaft: Shaft, theory: str, x: float) -> tuple[Worked, Any, Worked]:
    """M, T and the equivalent moment at one position."""
    M_v, M_h, T = _actions(shaft, theory, x)
    unit = shaft_record(shaft).system.label(kinds.MOMENT)
    M = worked("M = sqrt(M_v**2 + M_h**2)", M_v=M_v, M_h=M_h, unit=unit)
    return M, T, worked(_EQUIVALENT[theory], M=M, T=T, unit=unit)


def _actions(shaft: Shaft, theory: str, x: float) -> list[Any]:
    return [
        shaft_record(shaft).system.quantity(action, kinds.MOMENT) for action in actions_at(shaft, theory, x)
    ]


def _critical(shaft: Shaft, theory: str) -> Steps:
    peak = shaft.equivalent_moment(theory).peak
    M, _, M_e = _combined(shaft, theory, peak_record(peak).at)
    return Steps(Heading(f"Equivalent moment by {theory}"), f"It is largest at $x$ = {peak.at}.", M, M_e)


def _stations(shaft: Shaft) -> Steps:
    """The moments and torque at every bearing and load, and at any peak between them."""
    whole = shaft_record(shaft)
    places = {*whole.breaks, *(peak_record(shaft.equivalent_moment(theory).peak).at for theory in THEORIES)}
    rows = []
    for x in sorted({float(f"{x:.14g}") for x in places}):
        M_v, M_h, T = _actions(shaft, "maximum shear", x)
        M = (M_v**2 + M_h**2) ** 0.5
        rows.append(
            {"x": whole.system.quantity(x, kinds.SPAN), "M_v": M_v, "M_h": M_h, "M": M.to(T.units), "T": T}
        )
    return Steps(
        Heading("Moments and torque"),
        "Each plane is solved as a beam of its own. A round shaft bends alike about every axis, so the two "
        "moments combine as vectors. Where a value jumps, the table gives the worse side.",
        table(rows),
    )


@working.register
def shaft_steps(shaft: Shaft) -> Steps:
    return Steps(_stations(shaft), *(_critical(shaft, theory) for theory in THEORIES))


@working.register
def diameter_steps(size: ShaftSize) -> Steps:
    chosen = diameter_record(size)
    limit, unit = chosen.limit, shaft_record(size.shaft).system.label(kinds.SIZE)
    sigma = worked(_AS_TENSION[size.theory], tau_allow=limit) if chosen.limit_name == "tau_allow" else None
    values: dict[str, Any] = {
        "M_e": _combined(size.shaft, size.theory, chosen.at)[2],
        "sigma_allow": sigma or limit,
    }
    if chosen.bore:
        d = worked("d = cbrt(32*M_e/(pi*sigma_allow*(1 - k**4)))", k=chosen.bore, unit=unit, **values)
    else:
        d = worked("d = cbrt(32*M_e/(pi*sigma_allow))", unit=unit, **values)
    return Steps(
        _stations(size.shaft),
        _critical(size.shaft, size.theory),
        Heading("Diameter"),
        "Size the shaft as if $M_e$ were a bending moment acting alone."
        + " Here $k$ is the inner diameter over the outer." * bool(chosen.bore),
        sigma,
        d,
        f"Rounded up, use **{size.value}**." if chosen.rounded else None,
        worked("d_inner = k*d", k=chosen.bore, d=size.value, unit=unit) if chosen.bore else None,
    )


@working.register
def stress_steps(stress: ShaftStress) -> Steps:
    bar = bar_record(stress)
    shaft, system = stress.shaft, bar.system
    unit, cubed = system.label(kinds.STRESS), system.label(kinds.FIRST_MOMENT)
    if bar.bore:
        S = worked("S = pi*d**3*(1 - k**4)/32", d=stress.d, k=bar.bore, unit=cubed)
    else:
        S = worked("S = pi*d**3/32", d=stress.d, unit=cubed)
    page = Steps(Heading("Section"), "In torsion, a round section has the modulus $J/r = 2S$.", S)
    for theory, peak, formula in (
        ("maximum shear", stress.tau_max, "tau_max = sqrt((sigma/2)**2 + tau**2)"),
        ("distortion energy", stress.sigma_e, "sigma_e = sqrt(sigma**2 + 3*tau**2)"),
    ):
        M, T, _ = _combined(shaft, theory, peak_record(peak).at)
        sigma = worked("sigma = M/S", M=M, S=S, unit=unit)
        tau = worked("tau = T/(2*S)", T=abs(T), S=S, unit=unit)
        if theory == "maximum shear" or peak.at != stress.tau_max.at:
            page += Steps(Heading(f"Stresses at $x$ = {peak.at}"), M, sigma, tau)
        page += Steps(f"By {theory}:", worked(formula, sigma=sigma, tau=tau, unit=unit))
    return page
