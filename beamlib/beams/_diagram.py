"""Diagrams: a result that varies along the beam, to be read at any point or at its peaks."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise
from math import inf
from operator import neg, pos
from typing import TYPE_CHECKING, Any

import numpy as np

from beamlib._base import Frozen, Shown
from beamlib.beams._levels import meetings
from beamlib.beams._part import Measure, several
from beamlib.beams._polynomials import BLUR, SAME_PLACE, Array, Piecewise, Score
from beamlib.units import Given, InputError, Kind, Quantity, System, Valued, kinds, read

if TYPE_CHECKING:
    from beamlib.beams._beam import Beam

KINDS = {"shear": kinds.FORCE, "moment": kinds.MOMENT, "slope": kinds.ANGLE, "deflection": kinds.SIZE}


class Peak(Valued, Frozen):
    """An extreme of a diagram. It can be used wherever its value can, as in `beam.moment.peak / section.S`.

    Attributes:
        at: Its distance from the left end, a length.

    >>> import beamlib as bl
    >>> peak = bl.Beam.cantilever("2 m", bl.PointLoad("5 kN", at="2 m")).moment.peak
    >>> peak.value, peak.at
    (-10 kN·m, 0 m)
    """

    at = Measure(kinds.SPAN)
    _value: float
    _at: float
    _kind: Kind
    _system: System

    def __init__(self, value: float, at: float, kind: Kind, system: System) -> None:
        self._set(_value=value, _at=at, _kind=kind, _system=system)

    @property
    def value(self) -> Quantity:
        """The value with its sign, as a quantity in the diagram's unit.

        >>> import beamlib as bl
        >>> bl.Beam.simple("4 m", bl.UniformLoad("3 kN/m")).moment.peak.value
        6 kN·m
        """
        return self._system.quantity(self._value, self._kind)

    def __repr__(self) -> str:
        return f"{self._system.text(self._value, self._kind)} at {self._system.text(self._at, kinds.SPAN)}"


def check_side(side: str | None) -> None:
    if side not in (None, "left", "right"):
        raise InputError(f'side: {side!r} is not a side. Use "left" or "right", or leave it out.')


def larger(first: Array, second: Array, noise: float) -> Array:
    """Whichever has the larger magnitude, or the first if they tie."""
    return np.where(np.abs(second) > np.abs(first) + noise, second, first)


def peak_lines(result: object, beam: Beam) -> list[str]:
    """A line of text for each peak of a beam or of an envelope on it."""
    return [f"Peak {name}: {getattr(result, name).peak}" for name in beam._effects]


class Along(Shown):
    """What a diagram and an envelope's band share: values at any position, and exact peaks."""

    _beam: Beam
    _name: str
    _kind: Kind
    _system: System

    def _values(self, x: Array, side: str | None = None) -> Array:
        raise NotImplementedError

    def _extreme(self, score: Score, stretch: tuple[float, float] | None = None) -> Peak:
        raise NotImplementedError

    def _curve(self, n: int) -> tuple[Array, ...]:
        raise NotImplementedError

    def __call__(self, x: Given | Sequence[Given], side: str | None = None) -> Quantity:
        """The value at `x`, or at each of several positions.

        Args:
            x: A distance from the left end, such as "2 m"; or a list or an array of them.
            side: At a jump, "left" or "right". Without it, the larger magnitude is given.

        Returns:
            A quantity with its sign, which holds an array if `x` was several positions.

        >>> import beamlib as bl
        >>> beam = bl.Beam.simple("4 m", bl.PointLoad("8 kN", at="1 m"))
        >>> beam.shear("1 m", side="left"), beam.shear("1 m", side="right")
        (6 kN, -2 kN)
        """
        check_side(side)
        return self._quantity(self._values(self._positions(x), side))

    def where(self, value: Given) -> tuple[Quantity, ...]:
        """Every position where the diagram, or either edge of an envelope, has a value or jumps over it.

        Args:
            value: The value with its sign, such as "100 kN*m" on a moment diagram. For 0, only changes of
                sign count, so `moment.where(0)` gives the points of contraflexure.

        Returns:
            The distances from the left end, in order. A flat stretch at that value gives its two ends.

        >>> import beamlib as bl
        >>> beam = bl.Beam("4 m", [bl.Pin("0 m"), bl.Roller("3 m")], [bl.UniformLoad("12 kN/m")])
        >>> beam.moment.where("10 kN*m")
        (1 m, 1.667 m)
        >>> beam.moment.where(0)
        (2.667 m,)
        """
        places = self._where(read(value, self._kind, "value")[0])
        return tuple(self._system.quantity(x, kinds.SPAN) for x in places)

    def _where(self, level: float) -> list[float]:
        places = sorted(self._meetings(level))
        return [b for a, b in pairwise([-inf, *places]) if b - a > BLUR * self._beam._length]

    def _meetings(self, level: float) -> list[float]:
        raise NotImplementedError

    def _quantity(self, values: Array) -> Quantity:
        return self._system.quantity(values if values.ndim else float(values), self._kind)

    def _positions(self, given: Any) -> Array:
        """One position or many, as an SI array. They must lie on the beam."""
        x: Array
        if hasattr(given, "units") and np.ndim(given):
            x = np.asarray(given.magnitude, dtype=float) * read(1.0 * given.units, kinds.SPAN, "x")[0]
        elif isinstance(given, list | tuple | np.ndarray):
            x = np.array([read(item, kinds.SPAN, "x")[0] for item in several(given)])
        else:
            x = np.array(read(given, kinds.SPAN, "x")[0])
        length = self._beam._length
        off = ~(np.abs(x - length / 2) <= length * (0.5 + SAME_PLACE))
        if off.any():
            raise self._beam._off_the_beam("x", self._system.text(float(x[off][0]), kinds.SPAN))
        return x

    def _beyond(self, x: Array, side: str | None) -> Any:
        """Where `side` points off the end of the beam, at a place with no shear or moment."""
        length = self._beam._length
        if side is None or self._name not in ("shear", "moment"):
            return False
        return np.abs(x - (0.0 if side == "left" else length)) <= SAME_PLACE * length

    @cached_property
    def max(self) -> Peak:
        """The greatest value, as a Peak with its `value` and `at`. Of equal ones, the leftmost.

        >>> import beamlib as bl
        >>> bl.Beam.simple("4 m", bl.PointLoad("8 kN", at="3 m")).shear.max
        2 kN at 0 m
        """
        return self._extreme(pos)

    @cached_property
    def min(self) -> Peak:
        """The least (most negative) value, as a Peak with its `value` and `at`. Of equal ones, the leftmost.

        >>> import beamlib as bl
        >>> bl.Beam.simple("4 m", bl.PointLoad("8 kN", at="3 m")).shear.min
        -6 kN at 3 m
        """
        return self._extreme(neg)

    @cached_property
    def peak(self) -> Peak:
        """The value of largest magnitude, as a Peak with its signed `value` and `at`.

        Of equal ones, the leftmost.

        >>> import beamlib as bl
        >>> bl.Beam.simple("4 m", bl.PointLoad("8 kN", at="3 m")).moment.peak
        6 kN·m at 3 m
        """
        return self._extreme(abs)

    @property
    def _title(self) -> str:
        return self._name.capitalize()

    def __repr__(self) -> str:
        return f"{self._title}: max {self.max}; min {self.min}"


class Diagram(Along):
    """Shear, moment, slope or deflection along a beam. Call it with a position to read it there.

    >>> import beamlib as bl
    >>> moment = bl.Beam.simple("4 m", bl.UniformLoad("3 kN/m")).moment
    >>> moment("1 m"), moment.peak
    (4.5 kN·m, 6 kN·m at 2 m)
    """

    _function: Piecewise

    def __init__(self, beam: Beam, name: str, function: Piecewise, kind: Kind) -> None:
        self._set(_beam=beam, _name=name, _function=function, _kind=kind, _system=beam._system)

    def _values(self, x: Array, side: str | None = None) -> Array:
        f = self._function
        if side is None:
            return larger(f(x, "left"), f(x, "right"), f.noise)
        return np.where(self._beyond(x, side), 0.0, f(x, side))

    def _extreme(self, score: Score, stretch: tuple[float, float] | None = None) -> Peak:
        function = self._function.between(*stretch) if stretch else self._function
        return Peak(*function.extreme(score), self._kind, self._system)

    def _meetings(self, level: float) -> list[float]:
        f = self._function
        return meetings(f.landmarks(), f.within_a_piece, level, f.noise)

    def _curve(self, n: int = 200) -> tuple[Array, Array]:
        """About `n` points to draw through, with both sides of each jump, the max and the min."""
        x, y = self._function.curve(n)
        peaks = sorted((p._at, p._value) for p in (self.max, self.min) if p._at not in x)
        at, values = np.array(peaks).reshape(-1, 2).T
        places = np.searchsorted(x, at)
        return np.insert(x, places, at), np.insert(y, places, values)
