"""The diameter that a shaft needs, and the stresses in a given one."""

from __future__ import annotations

import math
from functools import cached_property
from numbers import Real
from typing import TYPE_CHECKING, NamedTuple

from beamlib._base import Shown
from beamlib.beams import SAME_PLACE, Along, Measure, Peak, off_the_beam, peak_record, values_at
from beamlib.sections import Circle, Section, Tube, title_of
from beamlib.units import Given, InputError, Quantity, System, Valued, kinds, read

if TYPE_CHECKING:
    from beamlib.design._shaft import Shaft


class Theory(NamedTuple):
    """A theory of yielding."""

    share: float  # of T² in the equivalent moment
    sigma_per_tau: float  # the yield stress in tension over that in shear


THEORIES = {"maximum shear": Theory(1.0, 2.0), "distortion energy": Theory(0.75, math.sqrt(3))}
_ALSO_CALLED = {
    "maximum shear": ("maximum shear stress", "max shear", "tresca"),
    "distortion energy": ("maximum distortion energy", "von mises", "mises"),
}


def read_theory(given: object) -> str:
    """The usual name of the theory of yielding that the user means."""
    words = " ".join(str(given).lower().replace("-", " ").replace("_", " ").split())
    for name, others in _ALSO_CALLED.items():
        if words in (name, *others):
            return name
    raise InputError(f'theory: {given!r:.40} is not one. Use "maximum shear" or "distortion energy".')


def _read_bore(bore: object) -> float:
    if isinstance(bore, Quantity) and bore.dimensionless:
        bore = float(bore)
    if not isinstance(bore, Real) or not 0 <= float(bore) < 1:
        raise InputError(
            f"bore: {bore!r:.40} is not the inner diameter as a fraction of the outer. "
            "Give a plain number from 0 (solid) to less than 1, such as 0.6."
        )
    return float(bore)


def shaft_modulus(d: float, bore: float) -> float:
    """S = πd³(1 − bore⁴)/32. The polar modulus, for torsion, is twice this."""
    return math.pi * d**3 * (1 - bore**4) / 32


class ShaftStress(Shown):
    """Stresses at the surface of a `shaft`, each with its `.value` and the position it is `.at`.

    `sigma` is from bending and `tau` from torque. `tau_max` is the largest shear stress on any plane, and
    `sigma_e` is the distortion-energy (von Mises) stress. All four are sizes, with no sign.

    >>> import beamlib as bl
    >>> shaft = bl.Shaft(bl.Beam.simple("1 m", bl.PointLoad("2 kN", at="0.5 m")), torque="1.2 kN*m")
    >>> shaft.stress("55 mm").sigma
    30.61 MPa at 0.5 m
    """

    d = Measure(kinds.SIZE)
    shaft: Shaft
    sigma: Peak
    tau: Peak
    tau_max: Peak
    sigma_e: Peak
    _d: float
    _bore: float
    _system: System

    def __init__(
        self, shaft: Shaft, d: float, bore: float, at: Given | None, system: System | None = None
    ) -> None:
        self._set(shaft=shaft, _d=d, _bore=_read_bore(bore), _system=shaft._system | (system or System()))
        x = None if at is None else read(at, kinds.SPAN, "at")[0]
        if x is not None and abs(x - shaft._length / 2) > shaft._length * (0.5 + SAME_PLACE):
            raise off_the_beam(shaft.vertical, "at", shaft._system.text(x, kinds.SPAN))
        S = shaft_modulus(d, self._bore)

        def stress(diagram: Along, modulus: float) -> Peak:
            where = peak_record(diagram.peak).at if x is None else x
            return Peak(abs(float(values_at(diagram, where))) / modulus, where, kinds.STRESS, self._system)

        self._set(sigma=stress(shaft.moment, S), tau=stress(shaft.torque, 2 * S))
        self._set(tau_max=stress(shaft.equivalent_moment("maximum shear"), 2 * S))
        self._set(sigma_e=stress(shaft.equivalent_moment("distortion energy"), S))

    @cached_property
    def section(self) -> Section:
        """The circle or the tube.

        >>> import beamlib as bl
        >>> shaft = bl.Shaft(bl.Beam.simple("1 m", bl.PointLoad("2 kN", at="0.5 m")), torque="1.2 kN*m")
        >>> shaft.stress("50 mm", bore=0.6).section.t
        10 mm
        """
        return Tube(d=self.d, t=self.d * (1 - self._bore) / 2) if self._bore else Circle(d=self.d)

    def __repr__(self) -> str:
        return (
            f"{title_of(self.section)}\n  bending σ = {self.sigma}\n  torsion τ = {self.tau}\n"
            f"  maximum shear τ_max = {self.tau_max}\n  distortion energy σ_e = {self.sigma_e}"
        )


class ShaftSize(Valued, Shown):
    """The outer diameter that a `shaft` needs by one `theory`.

    `value` is the one to use: `exact`, rounded up if that was asked for, and `inner` goes with it. The
    critical section is `at`, where the resultant moment is `M` and the torque is `T`.

    >>> import beamlib as bl
    >>> shaft = bl.Shaft(bl.Beam.simple("1 m", bl.PointLoad("2 kN", at="0.5 m")), torque="1.2 kN*m")
    >>> size = shaft.diameter("maximum shear", tau_allow="50 MPa")
    >>> size.value, size.M, size.T
    (50.97 mm, 0.5 kN·m, 1.2 kN·m)
    """

    value, exact, inner = Measure(kinds.SIZE), Measure(kinds.SIZE), Measure(kinds.SIZE)
    at, M, T = Measure(kinds.SPAN), Measure(kinds.MOMENT), Measure(kinds.MOMENT)
    shaft: Shaft
    theory: str
    _value: float
    _exact: float
    _at: float
    _bore: float
    _step: float | None
    _allowed: tuple[str, float, System]  # "sigma_allow" or "tau_allow", as it was given
    _system: System

    def __init__(
        self,
        shaft: Shaft,
        theory: str,
        sigma: Given | None,
        tau: Given | None,
        bore: float,
        round_to: Given | None,
    ) -> None:
        given = {name: s for name, s in (("sigma_allow", sigma), ("tau_allow", tau)) if s is not None}
        if len(given) != 1:
            raise InputError(
                'Give one allowable stress: either sigma_allow="120 MPa" or tau_allow="60 MPa", say.'
            )
        name, limit = given.popitem()
        allowed, system = read(limit, kinds.STRESS, name, positive=True)
        self._set(shaft=shaft, theory=theory, _system=shaft._system, _bore=_read_bore(bore))
        self._set(_allowed=(name, allowed, system))
        M_e = shaft.equivalent_moment(theory)
        peak = peak_record(M_e.peak)
        if not peak.value:
            raise InputError(
                "The shaft has no moment and no torque, so any diameter will do. Give it its loads."
            )
        S = peak.value / (allowed if tau is None else allowed * THEORIES[theory].sigma_per_tau)
        exact = math.cbrt(S / shaft_modulus(1.0, self._bore))
        step = None if round_to is None else read(round_to, kinds.SIZE, "round_to", positive=True)[0]
        value = exact if step is None else step * math.ceil(exact / step * (1 - 1e-12))
        M_v, M_h, T = M_e._actions(peak.at)
        self._set(_exact=exact, _value=value, _inner=value * self._bore, _step=step)
        self._set(_at=peak.at, _M=math.hypot(M_v, M_h), _T=T)

    @cached_property
    def stress(self) -> ShaftStress:
        """The stresses at the diameter `value`.

        >>> import beamlib as bl
        >>> shaft = bl.Shaft(bl.Beam.simple("1 m", bl.PointLoad("2 kN", at="0.5 m")), torque="1.2 kN*m")
        >>> shaft.diameter("maximum shear", tau_allow="50 MPa").stress.tau_max.value
        50 MPa
        """
        return ShaftStress(self.shaft, self._value, self._bore, None, self._allowed[2])

    @property
    def section(self) -> Section:
        """The circle or the tube of diameter `value`.

        >>> import beamlib as bl
        >>> shaft = bl.Shaft(bl.Beam.simple("1 m", bl.PointLoad("2 kN", at="0.5 m")), torque="1.2 kN*m")
        >>> shaft.diameter("maximum shear", tau_allow="50 MPa", round_to="5 mm").section.d
        55 mm
        """
        return self.stress.section

    def __repr__(self) -> str:
        rounded = f"; use {self.value}" if self._step else ""
        bore = f", bored to {self.inner}" if self._bore else ""
        return (
            f"Minimum d = {self.exact} by {self.theory}{rounded}{bore}\n"
            f"  critical at {self.at}, where M = {self.M} and T = {self.T}"
        )
