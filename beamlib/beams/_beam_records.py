"""What other packages may know of a beam and its diagrams: plain records, in SI units.

Users get quantities from the public attributes. Design, pictures and working need bare numbers, and they
ask for them here. Positions that are meant to be the same are exactly equal in every record.
"""

from __future__ import annotations

from collections.abc import Iterable
from math import inf
from typing import Any, NamedTuple, TypeAlias, TypeVar

import numpy as np

from beamlib._base import Shown
from beamlib.beams._beam import Beam
from beamlib.beams._diagram import Along, Diagram, Peak
from beamlib.beams._envelope import Band, Envelope, EnvelopePeak
from beamlib.beams._influence import InfluenceLine
from beamlib.beams._loads import Couple, Load, PointLoad
from beamlib.beams._polynomials import Array, Piecewise, Score
from beamlib.beams._supports import Fixed, Pin, Roller, Spring
from beamlib.units import InputError, Kind, System

Carrier = TypeVar("Carrier", bound=Beam | Envelope)
_KINDS = {Fixed: "fixed", Roller: "roller", Spring: "spring"}


class InSymbols(Shown):
    """A result of `beamlib.symbolic`. Pictures know one by this class, without having to load SymPy."""


class SupportRecord(NamedTuple):
    """One support."""

    kind: str  # "pin", "roller", "fixed" or "spring"
    at: float
    stiffness: float = inf
    settlement: float = 0.0  # positive down


class BeamRecord(NamedTuple):
    """A beam without its loads."""

    length: float
    system: System  # the units to answer in
    supports: tuple[SupportRecord, ...]  # from left to right
    hinges: tuple[float, ...]
    EI: tuple[tuple[float, float, float], ...]  # (start, end, EI) for each stretch; empty if none was given
    redundants: int  # how many more reactions there are than statics can find
    rigid: bool  # true if no support is a spring or has settled

    @property
    def effects(self) -> tuple[str, ...]:
        """The diagrams whose peaks matter in design, as far as they are known."""
        return ("shear", "moment", "deflection") if self.EI else ("shear", "moment")


class ForceRecord(NamedTuple):
    """A point load or an axle, positive down."""

    at: float
    P: float


class CoupleRecord(NamedTuple):
    """A couple, positive counter-clockwise."""

    at: float
    M: float


class SpreadRecord(NamedTuple):
    """A distributed load that varies in a straight line, positive down."""

    start: float
    end: float
    w_start: float
    w_end: float


LoadRecord: TypeAlias = ForceRecord | CoupleRecord | SpreadRecord


class ReactionRecord(NamedTuple):
    """What one support does to the beam."""

    at: float
    force: float  # positive up
    moment: float  # positive counter-clockwise
    fixed: bool  # whether the support can give a moment at all


class DiagramRecord(NamedTuple):
    """What a diagram, an envelope's band or an influence line shows."""

    name: str  # such as "shear", "moment" or "influence"
    title: str
    kind: Kind  # of its values
    system: System
    beam: Beam
    effect: str | None  # of an influence line
    envelope: Envelope | None  # of a band


class PeakRecord(NamedTuple):
    """An extreme value, with its sign, and where it occurs."""

    value: float
    at: float


def beam_record(beam: Beam) -> BeamRecord:
    """The beam's length, supports, hinges and stiffness. This does not solve it."""
    record: BeamRecord | None = beam.__dict__.get("_record")  # kept, since a picture asks many times
    if record is None:
        beam._set(_record=(record := _described(beam)))
    return record


def _described(beam: Beam) -> BeamRecord:
    supports = tuple(
        SupportRecord(next((k for cls, k in _KINDS.items() if isinstance(support, cls)), "pin"), x, *held[:2])
        for support, (x, held) in zip(beam.supports, beam._model.restraints.items(), strict=True)
    )
    hinges, rigid = tuple(sorted(beam._model.hinges)), all(each._unyielding for each in beam.supports)
    return BeamRecord(beam._length, beam._system, supports, hinges, beam._EI, beam._redundants, rigid)


def load_records(beam: Beam) -> list[LoadRecord]:
    """The beam's loads, in the order given."""
    spreads = iter(beam._model.spreads)
    return [
        ForceRecord(beam._places[load._at], load._P)
        if isinstance(load, PointLoad)
        else CoupleRecord(beam._places[load._at], load._M)
        if isinstance(load, Couple)
        else SpreadRecord(*next(spreads))
        for load in beam.loads
    ]


def reaction_records(beam: Beam) -> list[ReactionRecord]:
    """The reactions, from left to right."""
    return [ReactionRecord(r._at, r._force, r._moment, r.support._clamped) for r in beam.reactions]


def breaks_of(beam: Beam, loaded: bool = True) -> list[float]:
    """The ends, supports, hinges and steps in EI and, if `loaded`, wherever the loading changes."""
    return beam._model.breaks() if loaded else beam._model.nodes()


def system_of_beam(loaded: Beam | Envelope) -> System:
    """The units that a beam or an envelope answers in."""
    return loaded._system


def diagram_record(along: Along) -> DiagramRecord:
    effect = along._effect if isinstance(along, InfluenceLine) else None
    envelope = along._envelope if isinstance(along, Band) else None
    return DiagramRecord(along._name, along._title, along._kind, along._system, along._beam, effect, envelope)


def peak_record(peak: Peak) -> PeakRecord:
    return PeakRecord(peak._value, peak._at)


def peak_between(along: Along, start: float, end: float, score: Score = abs) -> Peak:
    """The value of highest `score` between two positions. For a band, they must be breaks of the beam."""
    return along._extreme(score, (start, end))


def values_at(along: Along, x: Any, side: str | None = None) -> Array:
    """The values at one position or many: from the "left" or the "right", or else the larger."""
    return along._values(np.asarray(x, dtype=float), side)


def level_places(along: Along, level: float) -> list[float]:
    """What `where` finds: for a level of zero, the changes of sign."""
    return along._where(level)


def curves_of(along: Along, points: int) -> tuple[Array, ...]:
    """About so many positions, then the values there: one array, or a band's lower and upper edges."""
    return along._curve(points)


def polynomials_of(diagram: Diagram) -> Piecewise:
    """The diagram itself: a polynomial from each break to the next."""
    return diagram._function


def axles_at(envelope: Envelope, peak: Peak | None = None) -> list[ForceRecord]:
    """The axles as they stand to cause `peak`, or with the first at x = 0. Some may be off the beam.

    There are none if the peak needs no moving load.
    """
    places = peak._axles if isinstance(peak, EnvelopePeak) else envelope.load._offsets
    return [ForceRecord(x, P) for x, P in zip(places, envelope.load._forces, strict=False)]


def stance_of(peak: Peak) -> str:
    """Where a moving load stands to cause `peak`, in words. It is empty for any other peak."""
    return peak._stance if isinstance(peak, EnvelopePeak) else ""


def amended(loaded: Carrier, extra_loads: Iterable[Load] = (), EI: float | None = None) -> Carrier:
    """The same beam or envelope with more loads, or with a uniform EI in place of its own."""
    return loaded._with(extra_loads, EI)  # type: ignore[return-value]


def unloaded(beam: Beam) -> Beam:
    """The same beam on rigid supports, with no load and no settlement."""
    supports = [(Fixed if support._clamped else Pin)(support.at) for support in beam.supports]
    bare = Beam(beam.length, supports, hinges=beam.hinges)
    bare._set(_system=beam._system)
    return bare


def off_the_beam(beam: Beam, argument: str, what: str) -> InputError:
    """The refusal for an `argument` that puts `what` beyond the ends."""
    return beam._off_the_beam(argument, what)
