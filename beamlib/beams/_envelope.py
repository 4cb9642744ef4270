"""Envelopes: the worst shear, moment and deflection that a moving load can cause.

Stepping the load along and keeping the worst would miss a peak between two steps. Instead, `_crossing` finds
each diagram as an exact polynomial in both x and the position of the load, and `_cells` finds the highest
and lowest points of those polynomials. This file gives the results their units.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import cached_property, partial
from typing import TYPE_CHECKING

import numpy as np

from beamlib._base import Shown
from beamlib.beams._cells import Cells
from beamlib.beams._crossing import Crossing
from beamlib.beams._diagram import KINDS, Along, Peak, check_side, larger, peak_lines
from beamlib.beams._levels import meetings
from beamlib.beams._loads import Load, MovingLoad
from beamlib.beams._polynomials import SAME_PLACE, Array, Score
from beamlib.units import Given, InputError, Quantity, System, kinds

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from beamlib.beams._beam import Beam

MOST_CELLS = 50_000  # each way: this keeps an envelope to seconds, and within Binder's memory


class EnvelopePeak(Peak):
    """A peak of an envelope, which also knows where the `axles` stand to cause it.

    >>> import beamlib as bl
    >>> bl.Beam.simple("10 m").envelope(bl.MovingLoad("20 kN")).moment.peak
    50 kN·m at 5 m, with the wheel at 5 m
    """

    _axles: tuple[float, ...]
    _length: float  # of the beam

    def __init__(self, value: float, at: float, axles: Array, band: Band) -> None:
        super().__init__(value, at, band._kind, band._system)
        axles = np.where(np.abs(axles) > SAME_PLACE * band._beam._length, axles, 0.0)
        self._set(_axles=tuple(axles[np.isfinite(axles)].tolist()), _length=band._beam._length)

    @property
    def axles(self) -> tuple[Quantity, ...]:
        """The distance of each axle from the left end, in the order given; some may be off the beam.

        It is empty if the peak needs no moving load. For shear, an axle at the peak is just to one side.

        >>> import beamlib as bl
        >>> envelope = bl.Beam.simple("10 m").envelope(bl.MovingLoad("20 kN"))
        >>> envelope.moment.peak.axles
        (5 m,)
        """
        return tuple(self._system.quantity(x, kinds.SPAN) for x in self._axles)

    @property
    def _stance(self) -> str:
        half = self._length / 2
        places = ", ".join(
            self._system.text(x, kinds.SPAN) + " (off the beam)" * (abs(x - half) > half * (1 + 1e-6))
            for x in self._axles
        )
        if not places:
            return "with the moving load off the beam"
        return f"with the {'wheel' if len(self._axles) == 1 else 'axles'} at {places}"

    def __repr__(self) -> str:
        return f"{super().__repr__()}, {self._stance}"


class Band(Along):
    """The range of one diagram as the load crosses. Called with a position, it gives the larger magnitude.

    >>> import beamlib as bl
    >>> bl.Beam.simple("10 m").envelope(bl.MovingLoad("20 kN")).shear("4 m")
    12 kN
    """

    _envelope: Envelope
    _cells: Cells
    max: EnvelopePeak
    min: EnvelopePeak
    peak: EnvelopePeak

    def __init__(self, envelope: Envelope, name: str) -> None:
        self._set(_envelope=envelope, _beam=envelope.beam, _system=envelope._system)
        self._set(_name=name, _kind=KINDS[name], _cells=Cells(envelope._crossing, name))

    def upper(self, x: Given | Sequence[Given], side: str | None = None) -> Quantity:
        """The greatest value that a position ever sees.

        Args:
            x: A distance from the left end, such as "2 m"; or a list or an array of them.
            side: At a support or a standing load, "left" or "right". Without it, both sides count.

        Returns:
            A quantity with its sign, which holds an array if `x` was several positions.

        >>> import beamlib as bl
        >>> envelope = bl.Beam.simple("10 m").envelope(bl.MovingLoad("20 kN"))
        >>> envelope.shear.upper("4 m")
        12 kN
        """
        check_side(side)
        return self._quantity(self._limits(self._positions(x), side)[1])

    def lower(self, x: Given | Sequence[Given], side: str | None = None) -> Quantity:
        """The least (most negative) value that a position ever sees.

        Args:
            x: A distance from the left end, such as "2 m"; or a list or an array of them.
            side: At a support or a standing load, "left" or "right". Without it, both sides count.

        Returns:
            A quantity with its sign, which holds an array if `x` was several positions.

        >>> import beamlib as bl
        >>> envelope = bl.Beam.simple("10 m").envelope(bl.MovingLoad("20 kN"))
        >>> envelope.shear.lower("4 m")
        -8 kN
        """
        check_side(side)
        return self._quantity(self._limits(self._positions(x), side)[0])

    def _limits(self, x: Array, side: str | None = None) -> tuple[Array, Array]:
        beyond = self._beyond(x, side)
        at_an_end = np.abs(x - self._beam._length / 2) >= (0.5 - SAME_PLACE) * self._beam._length
        lean = np.where(at_an_end, 0, {"left": -1, None: 0, "right": 1}[side])
        lower, upper = (
            np.where(beyond, 0.0, edge.reshape(x.shape))
            for edge in self._cells.limits(x.ravel(), lean.ravel())
        )
        return lower, upper

    def _values(self, x: Array, side: str | None = None) -> Array:
        lower, upper = self._limits(x, side)
        return larger(upper, lower, self._cells.noise)

    def _extreme(self, score: Score, stretch: tuple[float, float] | None = None) -> EnvelopePeak:
        """A stretch must start and end at breaks of the beam, such as its supports."""
        if score is abs and not stretch:  # the max or the min, with no need to search again
            first, second = sorted((self.max, self.min), key=lambda peak: peak._at)
            return second if abs(second._value) > abs(first._value) + self._cells.noise else first
        return EnvelopePeak(*self._cells.extreme(score, *(stretch or (0.0, self._beam._length))), self)

    def _meetings(self, level: float) -> list[float]:
        """The edges are not single polynomials, so each meeting is bracketed on a fine grid."""
        x, *edges = self._curve(1000)
        found = []
        for i, edge in enumerate(edges):
            curve = partial(self._edge_between, i)
            found += meetings(
                list(zip(x.tolist(), edge.tolist(), strict=True)), curve, level, self._cells.noise
            )
        return found

    def _edge_between(self, edge: int, a: float, b: float) -> Callable[[float], float]:
        """The lower (0) or the upper (1) edge as a function of x, seen from between `a` and `b`."""
        return lambda x: float(self._limits(np.array(x), "right" if x < (a + b) / 2 else "left")[edge])

    def _curve(self, n: int = 120) -> tuple[Array, Array, Array]:
        """x, lower and upper at about `n` points, with both sides of each break, the max and the min."""
        breaks, length = np.array(self._beam._model.breaks()), self._beam._length
        others = np.append(np.linspace(0.0, length, n), (self.max._at, self.min._at))
        others = others[np.abs(others[:, None] - breaks).min(axis=1) > SAME_PLACE * length]
        x = np.concatenate([breaks[1:], breaks[:-1], others])
        lean = np.repeat([-1.0, 1.0, 0.0], [len(breaks) - 1, len(breaks) - 1, len(others)])
        order = np.argsort(x, kind="stable")
        return x[order], *self._cells.limits(x[order], lean[order])

    @property
    def _title(self) -> str:
        return f"{self._name.capitalize()} envelope"


class Envelope(Shown):
    """A `beam` under its own loads and a moving `load` that may stand anywhere, facing either way.

    It is made by `beam.envelope(load)`. Its peaks are exact, and are not sampled.

    Attributes:
        beam: The beam, with its standing loads.
        load: The moving load.

    >>> import beamlib as bl
    >>> bl.Beam.simple("10 m").envelope(bl.MovingLoad("20 kN"))
    Envelope of MovingLoad('20 kN') on a beam 10 m long
    Peak shear: 20 kN at 0 m, with the wheel at 0 m
    Peak moment: 50 kN·m at 5 m, with the wheel at 5 m
    """

    beam: Beam
    load: MovingLoad
    _system: System

    def __init__(self, beam: Beam, load: MovingLoad) -> None:
        if not isinstance(load, MovingLoad):
            raise InputError(
                f'load: {load!r} is not a moving load. Write, for example, bl.MovingLoad("20 kN").'
            )
        _check_size(beam, load)
        self._set(beam=beam, load=load, _system=beam._system | load._system)

    def _with(self, extra_loads: Iterable[Load] = (), EI: float | None = None) -> Envelope:
        return Envelope(self.beam._with(extra_loads, EI), self.load)

    @cached_property
    def _crossing(self) -> Crossing:
        # The degree, in the position of the train, of the effect under an axle. A ramp makes M cubic.
        beam = self.beam
        ramps = any(w_start != w_end for _, _, w_start, w_end in beam._model.spreads)
        degree = 6 if beam._EI else 4 if beam._redundants else 3 if ramps else 2
        return Crossing(beam._model, self.load._forces, self.load._offsets, degree + 1)

    @cached_property
    def shear(self) -> Band:
        """The range of the shear force, as a Band. A wheel just beside a support counts in full.

        >>> import beamlib as bl
        >>> envelope = bl.Beam.simple("10 m").envelope(bl.MovingLoad("20 kN"))
        >>> envelope.shear.peak.value
        20 kN
        """
        return Band(self, "shear")

    @cached_property
    def moment(self) -> Band:
        """The range of the bending moment, as a Band.

        >>> import beamlib as bl
        >>> envelope = bl.Beam.simple("10 m").envelope(bl.MovingLoad("20 kN"))
        >>> envelope.moment.upper("2 m")
        32 kN·m
        """
        return Band(self, "moment")

    @cached_property
    def deflection(self) -> Band:
        """The range of the deflection, as a Band. It is positive up, and the beam needs its EI.

        >>> import beamlib as bl
        >>> envelope = bl.Beam.simple("10 m", EI="50000 kN*m^2").envelope(bl.MovingLoad("20 kN"))
        >>> envelope.deflection.peak.value
        -8.333 mm
        """
        self.beam._require_EI("deflection")
        return Band(self, "deflection")

    def plot(self, diagrams: Sequence[str] | None = None) -> Figure:
        """Draw the beam with the axles where they bend it most, above its envelopes.

        Args:
            diagrams: A list chosen from "shear", "moment" and "deflection". By default it is all of them,
                or the first two if the beam has no EI.

        Returns:
            A matplotlib Figure, to show, change or save.

        >>> import beamlib as bl
        >>> envelope = bl.Beam.simple("10 m").envelope(bl.MovingLoad("20 kN"))
        >>> figure = envelope.plot(["moment"])
        """
        return self._drawn(diagrams=diagrams)

    def __repr__(self) -> str:
        title = f"Envelope of {self.load!r} on a beam {self._system.text(self.beam._length, kinds.SPAN)} long"
        return "\n".join([title, *peak_lines(self, self.beam)])


def _check_size(beam: Beam, load: MovingLoad) -> None:
    axles, breaks = len(load._forces), len(beam._model.breaks())
    if axles * breaks * (axles + breaks) > MOST_CELLS:
        raise InputError(
            f"load: {axles} axle(s) over {breaks} supports and load points is too large a problem for an "
            "exact envelope. Use fewer axles or spans, or replace close point loads by a distributed load."
        )
    if load._offsets[-1] > 1000 * beam._length or any(gap < 1e-9 * beam._length for gap in load._gaps):
        raise InputError(f"spacing: {load!r} is out of all proportion to the beam. Check the units.")
