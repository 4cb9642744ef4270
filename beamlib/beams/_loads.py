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
    """A force `P`, positive down, at the distance `at` from the left end.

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
    """A moment `M`, positive counter-clockwise, applied at the distance `at` from the left end."""

    M, at = Measure(kinds.MOMENT), Measure(kinds.SPAN)
    _M: float
    _at: float

    def __init__(self, M: Given, at: Given) -> None:
        moment, system = read(M, kinds.MOMENT, "M")
        x, other = read(at, kinds.SPAN, "at")
        self._set(_M=moment, _at=x, _system=system | other)


class DistributedLoad(Load):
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


class UniformLoad(DistributedLoad):
    """A force per length `w`, positive down, from `start` to `end` (by default, the whole beam)."""

    w, start, end = Measure(kinds.LINE_LOAD), Measure(kinds.SPAN), Measure(kinds.SPAN)
    _w: float

    def __init__(self, w: Given, start: Given | None = None, end: Given | None = None) -> None:
        value, system = read(w, kinds.LINE_LOAD, "w")
        self._set(_w=value, _w_start=value, _w_end=value)
        self._cover(start, end, system)


class LinearLoad(DistributedLoad):
    """A force per length that runs from `w_start` at `start` to `w_end` at `end`: a ramp or a trapezium."""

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
    """One wheel, or a train of axles with the `spacing` from each to the next, for `Beam.envelope`.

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
        """The weight on each axle."""
        return tuple(self._system.quantity(P, kinds.FORCE) for P in self._forces)

    @property
    def spacing(self) -> tuple[Quantity, ...]:
        """The distance from each axle to the next."""
        return tuple(self._system.quantity(gap, kinds.SPAN) for gap in self._gaps)

    def __repr__(self) -> str:
        axles = ", ".join(repr(self._system.text(P, kinds.FORCE)) for P in self._forces)
        gaps = [self._system.text(gap, kinds.SPAN) for gap in self._gaps]
        return f"MovingLoad({axles}, spacing={gaps})" if gaps else f"MovingLoad({axles})"
