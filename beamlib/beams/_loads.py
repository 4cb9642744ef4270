"""Loads. Forces are positive down, and couples are positive counter-clockwise."""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce
from itertools import accumulate
from operator import or_

from beamlib._base import Frozen
from beamlib.beams._part import Measure, Placement, several
from beamlib.units import Given, InputError, Quantity, System, kinds, read


class Load(Placement):
    """Anything that can stand in a beam's list of loads."""


class PointLoad(Load):
    """A force at one point. Like every load, it keeps its arguments as attributes.

    Args:
        P: The force, positive down, such as "20 kN".
        at: Its distance from the left end, such as "2 m".

    >>> PointLoad("3000 lb", at="8 ft")
    PointLoad(P='3000 lb', at='8 ft')
    """

    P, at = Measure(kinds.FORCE), Measure(kinds.SPAN)
    _P: float
    _at: float

    def __init__(self, P: Given, at: Given) -> None:
        force, system = read(P, kinds.FORCE, "P")
        x, other = read(at, kinds.SPAN, "at")
        self._set(_P=force, _at=x, _system=system | other)


class Couple(Load):
    """A moment applied at one point.

    Args:
        M: The moment, positive counter-clockwise, such as "10 kN*m".
        at: Its distance from the left end, such as "2 m".

    >>> Couple("-10 kN*m", at="2 m")
    Couple(M='-10 kN·m', at='2 m')
    """

    M, at = Measure(kinds.MOMENT), Measure(kinds.SPAN)
    _M: float
    _at: float

    def __init__(self, M: Given, at: Given) -> None:
        moment, system = read(M, kinds.MOMENT, "M")
        x, other = read(at, kinds.SPAN, "at")
        self._set(_M=moment, _at=x, _system=system | other)


class StraightLoad(Load):
    """A force per length that varies in a straight line. None stands for the beam's own end."""

    _w_start: float
    _w_end: float
    _start: float | None
    _end: float | None

    def _cover(self, start: Given | None, end: Given | None, system: System) -> None:
        a, first = (None, system) if start is None else read(start, kinds.SPAN, "start")
        b, second = (None, system) if end is None else read(end, kinds.SPAN, "end")
        self._set(_start=a, _end=b, _system=system | first | second)
        if a is not None and b is not None and b <= a:
            raise InputError(
                f"end: {self!r} does not end after it starts. Measure both from the left end of the beam, "
                "with start the smaller."
            )

    def _extent(self, length: float) -> tuple[float, float]:
        """Where the load starts and ends on a beam of this length."""
        return self._start or 0.0, length if self._end is None else self._end


class UniformLoad(StraightLoad):
    """A force per length that is the same all along.

    Args:
        w: The force per length, positive down, such as "12 kN/m".
        start: Where it starts, as a distance from the left end. By default, at the left end.
        end: Where it ends, also from the left end. By default, at the right end.

    >>> UniformLoad("200 lb/ft", end="8 ft")
    UniformLoad(w='200 lb/ft', end='8 ft')
    """

    w, start, end = Measure(kinds.LINE_LOAD), Measure(kinds.SPAN), Measure(kinds.SPAN)
    _w: float

    def __init__(self, w: Given, start: Given | None = None, end: Given | None = None) -> None:
        value, system = read(w, kinds.LINE_LOAD, "w")
        self._set(_w=value, _w_start=value, _w_end=value)
        self._cover(start, end, system)


class LinearLoad(StraightLoad):
    """A force per length that changes in a straight line: a triangle or a trapezium.

    Args:
        w_start: The force per length where it starts, positive down, such as 0 or "4 kN/m".
        w_end: The force per length where it ends.
        start: Where it starts, as a distance from the left end. By default, at the left end.
        end: Where it ends, also from the left end. By default, at the right end.

    >>> LinearLoad(0, "20 kN/m")
    LinearLoad(w_start='0 kN/m', w_end='20 kN/m')
    """

    w_start, w_end = Measure(kinds.LINE_LOAD), Measure(kinds.LINE_LOAD)
    start, end = Measure(kinds.SPAN), Measure(kinds.SPAN)

    def __init__(
        self, w_start: Given, w_end: Given, start: Given | None = None, end: Given | None = None
    ) -> None:
        first, system = read(w_start, kinds.LINE_LOAD, "w_start")
        last, other = read(w_end, kinds.LINE_LOAD, "w_end")
        self._set(_w_start=first, _w_end=last)
        self._cover(start, end, system | other)


class MovingLoad(Frozen):
    """One wheel, or a train of axles, for `Beam.envelope`.

    Args:
        *axles: The force on each axle in turn, positive down, such as "35 kN".
        spacing: The distance from each axle to the next, such as ["4.3 m"].

    >>> MovingLoad("35 kN", "145 kN", spacing=["4.3 m"])
    MovingLoad('35 kN', '145 kN', spacing=['4.3 m'])
    """

    _forces: tuple[float, ...]
    _gaps: tuple[float, ...]
    _offsets: tuple[float, ...]  # of each axle from the first
    _system: System

    def __init__(self, *axles: Given, spacing: Sequence[Given] | Given = ()) -> None:
        forces = [read(P, kinds.FORCE, f"axle {n}") for n, P in enumerate(axles, 1)]
        gaps = [read(gap, kinds.SPAN, "spacing", positive=True) for gap in several(spacing)]
        if not forces:
            raise InputError('MovingLoad: there is no axle. Give its weight, as in MovingLoad("20 kN").')
        if len(gaps) != len(forces) - 1:
            raise InputError(
                f"spacing: give one distance from each axle to the next, which makes {len(forces) - 1} "
                f'here, not {len(gaps)}. For example, MovingLoad("50 kN", "80 kN", spacing=["4 m"]).'
            )
        self._set(
            _forces=tuple(P for P, _ in forces),
            _gaps=tuple(gap for gap, _ in gaps),
            _offsets=tuple(accumulate((gap for gap, _ in gaps), initial=0.0)),
            _system=reduce(or_, (system for _, system in forces + gaps)),
        )

    @property
    def axles(self) -> tuple[Quantity, ...]:
        """The force on each axle.

        >>> MovingLoad("35 kN", "145 kN", spacing=["4.3 m"]).axles
        (35 kN, 145 kN)
        """
        return tuple(self._system.quantity(P, kinds.FORCE) for P in self._forces)

    @property
    def spacing(self) -> tuple[Quantity, ...]:
        """The distance from each axle to the next.

        >>> MovingLoad("35 kN", "145 kN", spacing=["4.3 m"]).spacing
        (4.3 m,)
        """
        return tuple(self._system.quantity(gap, kinds.SPAN) for gap in self._gaps)

    def __repr__(self) -> str:
        axles = ", ".join(repr(self._system.text(P, kinds.FORCE)) for P in self._forces)
        gaps = [self._system.text(gap, kinds.SPAN) for gap in self._gaps]
        return f"MovingLoad({axles}, spacing={gaps})" if gaps else f"MovingLoad({axles})"
