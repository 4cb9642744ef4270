"""What other packages may know of a check, a required size or a shaft: plain records, in SI units."""

from __future__ import annotations

from typing import NamedTuple

from beamlib.design._case import Finding
from beamlib.design._check import Check
from beamlib.design._shaft import Shaft
from beamlib.design._shaft_design import ShaftSize, ShaftStress
from beamlib.design._sizing import Limit
from beamlib.sections import Composite, part_weights
from beamlib.units import Powers, Quantity, System, kinds


class CheckRecord(NamedTuple):
    """What a check found, and what it took the beam to be."""

    system: System  # the beam's units
    stresses: System  # those of the allowable stresses, or the beam's if there are none
    findings: list[Finding]  # both fibres at both moments, the shear, and every span's deflection
    worst: dict[str, Finding]  # by criterion
    weighed: bool  # whether self-weight was asked for
    weight: float  # per length, added to the loads
    E: float | None  # that goes with the section's I or, in a composite, with its transformed I
    rigid: bool  # true if no support is a spring or has settled
    parts: dict[str, tuple[float, float]]  # the unit weight and area of each, if a composite is weighed

    def quantity(self, criterion: str, value: float) -> Quantity:
        """A stress or a deflection, in the unit that it is reported in."""
        if criterion == "deflection":
            return self.system.quantity(value, kinds.SIZE)
        return self.stresses.quantity(value, kinds.STRESS)


class LimitRecord(NamedTuple):
    """A minimum size or a maximum load."""

    title: str  # "Minimum" or "Maximum"
    noun: str  # "size", "load" or "length"
    symbol: str  # the name that the user's function gives it
    unit: Powers
    safe_side: int  # 1 if more is safer, −1 if less is
    exact: float
    value: float  # after rounding
    step: Quantity | None  # what it was rounded to
    by: dict[str, float]  # what each criterion alone would give: 0 or infinity if it sets no limit
    by_text: dict[str, str]  # the same, in words


class ShaftRecord(NamedTuple):
    """A shaft as a whole."""

    length: float
    system: System
    breaks: list[float]  # wherever a moment or the torque changes its law


class BarRecord(NamedTuple):
    """The round bar that a shaft's stresses are for."""

    d: float
    bore: float  # the inner diameter over the outer
    system: System  # for its stresses


class DiameterRecord(NamedTuple):
    """How a shaft's diameter was chosen."""

    d: float  # after rounding
    bore: float  # the inner diameter over the outer
    at: float  # the critical section
    rounded: bool
    limit_name: str  # "sigma_allow" or "tau_allow", whichever was given
    limit: Quantity


def check_record(check: Check) -> CheckRecord:
    case, section = check._case, check.section
    return CheckRecord(
        system=check._system,
        stresses=case.stresses,
        findings=check._findings,
        worst=check._worst,
        weighed=case.weighed,
        weight=check._weight,
        E=case.modulus(check.section),
        rigid=case.rigid,
        parts=part_weights(section, case.self_weight)
        if isinstance(section, Composite) and case.weighed
        else {},
    )


def verdict_of(check: Check) -> str:
    """Such as "OK: bending governs"."""
    return check._verdict


def governing_line(check: Check) -> str:
    """The governing criterion with its value, its limit and their ratio."""
    return check._line(check.governing)


def limit_record(limit: Limit) -> LimitRecord:
    return LimitRecord(
        title=limit._title,
        noun=limit._noun,
        symbol=limit._symbol,
        unit=limit._unit,
        safe_side=limit._safe_side,
        exact=limit._exact,
        value=limit._value,
        step=limit._quantity(limit._step) if limit._step else None,
        by=limit._by,
        by_text={name: limit._by_text(name) for name in limit._by},
    )


def check_at(limit: Limit, x: float) -> Check | None:
    """The check at another size or load, or None if the user's function refuses that value."""
    check = limit._search.at(x)
    return check if isinstance(check, Check) else None


def shaft_record(shaft: Shaft) -> ShaftRecord:
    return ShaftRecord(shaft._length, shaft._system, shaft._breaks)


def actions_at(shaft: Shaft, theory: str, x: float) -> tuple[float, ...]:
    """M_v, M_h and T together at x. At a pulley, they are from the side that is worse by `theory`."""
    return shaft.equivalent_moment(theory)._actions(x)


def bar_record(stress: ShaftStress) -> BarRecord:
    return BarRecord(stress._d, stress._bore, stress._system)


def diameter_record(size: ShaftSize) -> DiameterRecord:
    name, allowed, system = size._allowed
    limit = system.quantity(allowed, kinds.STRESS)
    return DiameterRecord(size._value, size._bore, size._at, bool(size._step), name, limit)
