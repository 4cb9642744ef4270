"""The working behind a shaft's moments, diameter and stresses."""

from typing import Any

from beamlib.design import THEORIES, Resultant, Shaft, ShaftSize, ShaftStress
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
    M_v, M_h, T = _actions(shaft.equivalent_moment(theory), x)
    unit = shaft._system.label(kinds.MOMENT)
    M = worked("M = sqrt(M_v**2 + M_h**2)", M_v=M_v, M_h=M_h, unit=unit)
    return M, T, worked(_EQUIVALENT[theory], M=M, T=T, unit=unit)


def _actions(diagram: Resultant, x: float) -> list[Any]:
    return [diagram._system.quantity(action, kinds.MOMENT) for action in diagram._actions(x)]


def _critical(shaft: Shaft, theory: str) -> Steps:
    peak = shaft.equivalent_moment(theory).peak
    M, _, M_e = _combined(shaft, theory, peak._at)
    return Steps(Heading(f"Equivalent moment by {theory}"), f"It is largest at $x$ = {peak.at}.", M, M_e)


def _stations(shaft: Shaft) -> Steps:
    """The moments and torque at every bearing and load, and at any peak between them."""
    worst = shaft.equivalent_moment("maximum shear")
    places = {*shaft._breaks, *(shaft.equivalent_moment(theory).peak._at for theory in THEORIES)}
    rows = []
    for x in sorted({float(f"{x:.14g}") for x in places}):
        M_v, M_h, T = _actions(worst, x)
        M = (M_v**2 + M_h**2) ** 0.5
        rows.append(
            {"x": shaft._system.quantity(x, kinds.SPAN), "M_v": M_v, "M_h": M_h, "M": M.to(T.units), "T": T}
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
    name, allowed, system = size._allowed
    limit, unit = system.quantity(allowed, kinds.STRESS), size._system.label(kinds.SIZE)
    sigma = worked(_AS_TENSION[size.theory], tau_allow=limit) if name == "tau_allow" else None
    values: dict[str, Any] = {
        "M_e": _combined(size.shaft, size.theory, size._at)[2],
        "sigma_allow": sigma or limit,
    }
    if size._bore:
        d = worked("d = cbrt(32*M_e/(pi*sigma_allow*(1 - k**4)))", k=size._bore, unit=unit, **values)
    else:
        d = worked("d = cbrt(32*M_e/(pi*sigma_allow))", unit=unit, **values)
    return Steps(
        _stations(size.shaft),
        _critical(size.shaft, size.theory),
        Heading("Diameter"),
        "Size the shaft as if $M_e$ were a bending moment acting alone."
        + " Here $k$ is the inner diameter over the outer." * bool(size._bore),
        sigma,
        d,
        f"Rounded up, use **{size.value}**." if size._step else None,
        worked("d_inner = k*d", k=size._bore, d=size.value, unit=unit) if size._bore else None,
    )


@working.register
def stress_steps(stress: ShaftStress) -> Steps:
    shaft, system = stress.shaft, stress._system
    unit, cubed = system.label(kinds.STRESS), system.label(kinds.FIRST_MOMENT)
    if stress._bore:
        S = worked("S = pi*d**3*(1 - k**4)/32", d=stress.d, k=stress._bore, unit=cubed)
    else:
        S = worked("S = pi*d**3/32", d=stress.d, unit=cubed)
    page = Steps(Heading("Section"), "In torsion, a round section has the modulus $J/r = 2S$.", S)
    for theory, peak, formula in (
        ("maximum shear", stress.tau_max, "tau_max = sqrt((sigma/2)**2 + tau**2)"),
        ("distortion energy", stress.sigma_e, "sigma_e = sqrt(sigma**2 + 3*tau**2)"),
    ):
        M, T, _ = _combined(shaft, theory, peak._at)
        sigma = worked("sigma = M/S", M=M, S=S, unit=unit)
        tau = worked("tau = T/(2*S)", T=abs(T), S=S, unit=unit)
        if theory == "maximum shear" or peak.at != stress.tau_max.at:
            page += Steps(Heading(f"Stresses at $x$ = {peak.at}"), M, sigma, tau)
        page += Steps(f"By {theory}:", worked(formula, sigma=sigma, tau=tau, unit=unit))
    return page
