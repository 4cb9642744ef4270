"""Shafts: bending in two planes, with torque."""

from __future__ import annotations

import math
from collections.abc import Iterable
from functools import cached_property, reduce
from itertools import pairwise
from operator import or_

import numpy as np

from beamlib._base import Shown
from beamlib.beams import (
    SAME_PLACE,
    Along,
    Array,
    Beam,
    Diagram,
    Measure,
    Peak,
    Piecewise,
    Placement,
    Score,
    beam_record,
    breaks_of,
    off_the_beam,
    peak_record,
    polynomials_of,
    several,
    system_of_beam,
    unloaded,
    values_at,
)
from beamlib.design._case import refuse_symbols
from beamlib.design._shaft_design import THEORIES, ShaftSize, ShaftStress, read_theory
from beamlib.units import Given, InputError, Quantity, System, kinds, powers_of, quantity, read


class Torque(Placement):
    """The torque that a shaft carries, from the pulley that puts it in to the one that takes it off.

    Where two overlap, they add.

    Args:
        T: The torque, such as "1.2 kN*m".
        start: Where it begins, measured from the left end, such as "0.5 m". By default it is that end.
        end: Where it stops. By default it is the right end.

    >>> Torque("1.2 kN*m", start="0.5 m").T
    1.2 kN·m
    """

    T, start, end = Measure(kinds.MOMENT), Measure(kinds.SPAN), Measure(kinds.SPAN)
    _T: float
    _start: float | None
    _end: float | None

    def __init__(self, T: Given, start: Given | None = None, end: Given | None = None) -> None:
        value, system = read(T, kinds.MOMENT, "T")
        if system.us:  # answer lb·in with lb·in
            system |= System(short=kinds.system_of(powers_of(quantity(T)), kinds.SPAN).short)
        ends = {"start": start, "end": end}
        a, b = (None if x is None else read(x, kinds.SPAN, name)[0] for name, x in ends.items())
        self._set(_T=value, _start=a, _end=b, _system=system)

    @classmethod
    def from_power(
        cls, power: Given, speed: Given, start: Given | None = None, end: Given | None = None
    ) -> Torque:
        """T = P/ω: the torque that carries a power at a speed.

        Args:
            power: Such as "15 kW" or "20 hp".
            speed: In rpm, Hz (turns a second) or rad/s.
            start: Where the torque begins, measured from the left end. By default it is that end.
            end: Where it stops. By default it is the right end.

        Returns:
            The torque, in N·m or lb·in.

        >>> Torque.from_power("15 kW", "1200 rpm").value
        119.4 N·m
        """
        P, system = read(power, kinds.POWER, "power")
        omega = read(speed, kinds.SPEED, "speed", positive=True)[0]
        return cls(
            System(system.us, kilo=False, short=system.us).quantity(P / omega, kinds.MOMENT), start, end
        )

    @property
    def value(self) -> Quantity:
        """The same as `T`, so that a torque can be used wherever a quantity can.

        >>> Torque("1.2 kN*m").value
        1.2 kN·m
        """
        return self.T


class TorqueDiagram(Diagram):
    """The torque along a shaft. Call it with a position, or ask for its `.peak`.

    >>> import beamlib as bl
    >>> shaft = bl.Shaft(bl.Beam.simple("1 m", bl.PointLoad("2 kN", at="0.5 m")), torque="1.2 kN*m")
    >>> shaft.torque("0.75 m")
    1.2 kN·m
    """

    _shaft: Shaft

    def __init__(self, shaft: Shaft) -> None:
        middles = [(a + b) / 2 for a, b in pairwise(shaft._breaks)]
        rows = [[sum(T for start, end, T in shaft._torques if start < x < end), 0.0] for x in middles]
        super().__init__(shaft.vertical, "torque", Piecewise(shaft._breaks, np.array(rows)), kinds.MOMENT)
        self._set(_shaft=shaft, _system=shaft._system)


class Resultant(Along):
    """√(M_v² + M_h² + share·T²) along a shaft. Call it with a position, or ask for its `.peak`.

    >>> import beamlib as bl
    >>> shaft = bl.Shaft(bl.Beam.simple("1 m", bl.PointLoad("2 kN", at="0.5 m")), torque="1.2 kN*m")
    >>> shaft.moment("0.25 m")
    0.25 kN·m
    """

    _shaft: Shaft
    _share: float

    def __init__(self, shaft: Shaft, name: str, share: float) -> None:
        self._set(_shaft=shaft, _beam=shaft.vertical, _system=shaft._system)
        self._set(_name=name, _kind=kinds.MOMENT, _share=share)

    @cached_property
    def _squared(self) -> Piecewise:
        """The square is a polynomial on each piece, so its peaks can be found exactly."""
        shaft = self._shaft
        rows = np.zeros((len(shaft._breaks) - 1, 7))
        for row, (a, b) in zip(rows, pairwise(shaft._breaks), strict=True):
            for diagram, share in zip(shaft._diagrams, (1, 1, self._share), strict=True):
                piece = polynomials_of(diagram).between(a, b).coefficients[0]
                square = np.convolve(piece, piece)[: len(row)]  # M is a cubic at most
                row[: len(square)] += share * square
        return Piecewise(shaft._breaks, rows)

    def _values(self, x: Array, side: str | None = None) -> Array:
        if side is None:
            return np.maximum(self._values(x, "left"), self._values(x, "right"))
        M_v, M_h, T = (values_at(diagram, x, side) for diagram in self._shaft._diagrams)
        return np.sqrt(M_v**2 + M_h**2 + self._share * T**2)

    def _extreme(self, score: Score, stretch: tuple[float, float] | None = None) -> Peak:
        square, x = (self._squared.between(*stretch) if stretch else self._squared).extreme(score)
        return Peak(math.sqrt(max(square, 0.0)), x, self._kind, self._system)

    def _actions(self, x: float) -> tuple[float, ...]:
        """M_v, M_h and T together at x. At a pulley, they are from whichever side is worse."""
        at = np.array(x)
        side = max(("left", "right"), key=lambda side: float(self._values(at, side)))
        return tuple(float(values_at(diagram, at, side)) for diagram in self._shaft._diagrams)

    def _curve(self, n: int = 200) -> tuple[Array, Array]:
        """About `n` points to draw through, with both sides of each jump, and the peak."""
        x, square = self._squared.curve(n)
        value, at = peak_record(self.peak)
        place = np.searchsorted(x, [] if at in x else [at])
        return np.insert(x, place, at), np.insert(np.sqrt(np.abs(square)), place, value)


class Shaft(Shown):
    """A round shaft in bending and torsion, seen as one beam from the side and another from above.

    The loads are steady, and transverse shear, keyways and fatigue are left out.

    Args:
        vertical: A `bl.Beam` with the vertical loads.
        horizontal: A beam with the same length and bearings, and the horizontal loads, if there are any.
        torque: One value for the whole length, such as "1.2 kN*m", a `bl.Torque`, or a list of them.

    >>> import beamlib as bl
    >>> vertical = bl.Beam.simple("1 m", bl.PointLoad("1.2 kN", at="0.5 m"))
    >>> horizontal = bl.Beam.simple("1 m", bl.PointLoad("1.6 kN", at="0.5 m"))
    >>> shaft = Shaft(vertical, horizontal, Torque("1.2 kN*m", start="0.5 m"))
    >>> shaft.equivalent_moment("maximum shear").peak
    1.3 kN·m at 0.5 m
    >>> shaft.diameter("maximum shear", tau_allow="50 MPa", round_to="5 mm").value
    55 mm
    """

    length = Measure(kinds.SPAN)
    vertical: Beam
    horizontal: Beam
    _length: float
    _system: System
    _torques: tuple[tuple[float, float, float], ...]  # start, end, T

    def __init__(
        self, vertical: Beam, horizontal: Beam | None = None, torque: Torque | Given | Iterable[Torque] = ()
    ) -> None:
        for name, beam in {
            "vertical": vertical,
            "horizontal": vertical if horizontal is None else horizontal,
        }.items():
            refuse_symbols(beam, name)
            if not isinstance(beam, Beam):
                raise InputError(
                    f"{name}: expected a bl.Beam with the {name} loads, not a {type(beam).__name__}."
                )
        horizontal = horizontal or unloaded(vertical)
        _require_same_bearings(vertical, horizontal)
        torques = [T if isinstance(T, Torque) else Torque(T) for T in several(torque)]
        system = reduce(
            or_, (torque._system for torque in torques), system_of_beam(vertical) | system_of_beam(horizontal)
        )
        self._set(
            vertical=vertical, horizontal=horizontal, _length=beam_record(vertical).length, _system=system
        )
        self._set(_torques=tuple(map(self._placed, torques)))

    def _placed(self, torque: Torque) -> tuple[float, float, float]:
        start, end = torque._start or 0.0, self._length if torque._end is None else torque._end
        slack = SAME_PLACE * self._length
        if min(start, end) < -slack or max(start, end) > self._length + slack:
            raise off_the_beam(self.vertical, "torque", repr(torque))
        if end - start <= slack:
            raise InputError(
                f"torque: {torque!r} covers no length of the shaft. Put its end after its start."
            )
        return start, end, torque._T

    @cached_property
    def _breaks(self) -> list[float]:
        places = [x for beam in (self.vertical, self.horizontal) for x in breaks_of(beam)]
        breaks = [0.0]
        for x in sorted(places + [x for *ends, _ in self._torques for x in ends]):
            if x - breaks[-1] > SAME_PLACE * self._length:
                breaks.append(x)
        return [*breaks[:-1], self._length]

    @property
    def _diagrams(self) -> tuple[Diagram, Diagram, Diagram]:
        return self.vertical.moment, self.horizontal.moment, self.torque

    @cached_property
    def torque(self) -> TorqueDiagram:
        """The torque T along the shaft, as a diagram.

        >>> import beamlib as bl
        >>> shaft = bl.Shaft(bl.Beam.simple("1 m", bl.PointLoad("2 kN", at="0.5 m")), torque="1.2 kN*m")
        >>> shaft.torque.peak.value
        1.2 kN·m
        """
        return TorqueDiagram(self)

    @cached_property
    def moment(self) -> Resultant:
        """The resultant bending moment M = √(M_v² + M_h²) along the shaft, as a diagram.

        >>> import beamlib as bl
        >>> shaft = bl.Shaft(bl.Beam.simple("1 m", bl.PointLoad("2 kN", at="0.5 m")), torque="1.2 kN*m")
        >>> shaft.moment.peak
        0.5 kN·m at 0.5 m
        """
        return Resultant(self, "resultant moment", 0.0)

    @cached_property
    def _equivalent(self) -> dict[str, Resultant]:
        return {name: Resultant(self, "equivalent moment", theory.share) for name, theory in THEORIES.items()}

    def equivalent_moment(self, theory: str) -> Resultant:
        """The moment that alone would bring the shaft as near to yielding as M and T do together.

        Args:
            theory: "maximum shear" for √(M² + T²), or "distortion energy" for √(M² + ¾T²).

        Returns:
            A diagram along the shaft. Call it with a position, or ask for its `.peak`.

        >>> import beamlib as bl
        >>> shaft = bl.Shaft(bl.Beam.simple("1 m", bl.PointLoad("2 kN", at="0.5 m")), torque="1.2 kN*m")
        >>> shaft.equivalent_moment("distortion energy").peak
        1.153 kN·m at 0.5 m
        """
        return self._equivalent[read_theory(theory)]

    def diameter(
        self,
        theory: str,
        *,
        sigma_allow: Given | None = None,
        tau_allow: Given | None = None,
        bore: float = 0.0,
        round_to: Given | None = None,
    ) -> ShaftSize:
        """The least outer diameter that the shaft needs.

        Args:
            theory: "maximum shear" or "distortion energy".
            sigma_allow: The allowable stress in tension, such as "120 MPa". Give this or `tau_allow`.
            tau_allow: The allowable stress in shear. The theory relates the two, by σ = 2τ or σ = √3 τ.
            bore: The inner diameter as a fraction of the outer: a plain number, 0 for a solid shaft.
            round_to: A stock increment, such as "5 mm". The diameter is rounded up to a multiple of it.

        Returns:
            The diameter's `.value` and `.exact` size, with where the critical section is `.at`.

        >>> import beamlib as bl
        >>> shaft = bl.Shaft(bl.Beam.simple("1 m", bl.PointLoad("2 kN", at="0.5 m")), torque="1.2 kN*m")
        >>> shaft.diameter("maximum shear", tau_allow="50 MPa", round_to="5 mm")
        Minimum d = 50.97 mm by maximum shear; use 55 mm
          critical at 0.5 m, where M = 0.5 kN·m and T = 1.2 kN·m
        """
        return ShaftSize(self, read_theory(theory), sigma_allow, tau_allow, bore, round_to)

    def stress(self, d: Given, *, bore: float = 0.0, at: Given | None = None) -> ShaftStress:
        """The stresses at the surface of a shaft of a given size.

        Args:
            d: The outer diameter, such as "55 mm".
            bore: The inner diameter as a fraction of the outer: a plain number, 0 for a solid shaft.
            at: A position along the shaft, such as "0.5 m". By default each is taken where it is worst.

        Returns:
            `.sigma`, `.tau`, `.tau_max` and `.sigma_e`, each with its `.value` and `.at`.

        >>> import beamlib as bl
        >>> shaft = bl.Shaft(bl.Beam.simple("1 m", bl.PointLoad("2 kN", at="0.5 m")), torque="1.2 kN*m")
        >>> shaft.stress("55 mm").tau_max
        39.79 MPa at 0.5 m
        """
        return ShaftStress(self, read(d, kinds.SIZE, "d", positive=True)[0], bore, at)

    def __repr__(self) -> str:
        lines = [f"Peak equivalent moment by {name}: {M_e.peak}" for name, M_e in self._equivalent.items()]
        title = f"Shaft {self.length} long"
        return "\n".join(
            [title, f"Peak resultant moment: {self.moment.peak}", f"Peak torque: {self.torque.peak}", *lines]
        )


def _require_same_bearings(vertical: Beam, horizontal: Beam) -> None:
    first, second = (
        [*(support.at for support in layout.supports), layout.length]
        for layout in map(beam_record, (vertical, horizontal))
    )
    if len(first) != len(second) or not np.allclose(first, second, rtol=0, atol=SAME_PLACE * first[-1]):
        raise InputError(
            "horizontal: its length or its supports differ from those of vertical. "
            "The two are views of one shaft, so give them the same length and bearings."
        )
