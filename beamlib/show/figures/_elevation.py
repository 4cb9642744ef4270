"""A beam seen from the side, as a plain record with its labels as text.

It holds only what is drawn, so one drawing serves a solved beam, a problem's "P = 5 kN" and a beam in
symbols. Positions may be in any one unit: that of the x axis which the drawing is placed on.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from string import ascii_uppercase
from typing import NamedTuple, TypeVar

import numpy as np

from beamlib.beams import (
    Beam,
    CoupleRecord,
    ForceRecord,
    LoadRecord,
    ReactionRecord,
    SpreadRecord,
    SupportRecord,
    beam_record,
    breaks_of,
    load_records,
    reaction_records,
)
from beamlib.show.canvas import STEEL
from beamlib.units import Kind, System, kinds

MOST_LABELS = 8  # of one sort; more would cover each other
_MOST_LAYERS = 3


class DrawnSupport(NamedTuple):
    kind: str  # "pin", "roller", "fixed" or "spring"
    at: float
    name: str = ""  # such as "A"
    note: str = ""  # such as "sinks 20 mm"


class DrawnForce(NamedTuple):
    at: float
    label: str
    down: bool = True
    wheel: bool = False


class DrawnCouple(NamedTuple):
    at: float
    label: str
    counter_clockwise: bool = True


class DrawnSpread(NamedTuple):
    """A distributed load. All those on one beam are drawn to one scale."""

    start: float
    end: float
    labels: Sequence[str]  # one for the whole load, or one for each end
    w: Sequence[float] = (1.0, 1.0)  # positive down, evenly spaced from start to end; give many for a curve


class DrawnReaction(NamedTuple):
    """Only the signs matter: an arrow points the way that it really acts, and 0 draws none."""

    at: float
    label: str
    force: float = 1.0  # positive up
    moment: float = 0.0  # positive counter-clockwise


class DrawnLength(NamedTuple):
    start: float
    end: float
    label: str
    row: int = 0  # counted downwards from the beam


@dataclass(frozen=True)
class Elevation:
    """Everything in the picture of a beam. An empty label is left out."""

    length: float
    supports: Sequence[DrawnSupport] = ()
    loads: Sequence[DrawnForce | DrawnCouple | DrawnSpread] = ()
    lengths: Sequence[DrawnLength] = ()
    reactions: Sequence[DrawnReaction] = ()
    hinges: Sequence[float] = ()
    stiffness: Sequence[tuple[float, float, float]] = ()  # (start, end, EI): a stiffer stretch is deeper
    colour: str = STEEL


def elevation_of(
    beam: Beam,
    system: System | None = None,
    *,
    loads: Sequence[LoadRecord] | None = None,
    wheels: Sequence[ForceRecord] = (),
    reactions: bool = False,
    letters: bool = False,
    colour: str = STEEL,
    words: Callable[[float, Kind], str] | None = None,
) -> Elevation:
    """The picture of a real beam, with positions in the span unit of `system` (by default, its own).

    `loads` replaces the beam's own, and `wheels` are drawn as well. `letters` names the supports as the
    working does. `words` turns an SI value into its label, in place of a number and a unit.
    """
    layout = beam_record(beam)
    system = system or layout.system
    unit, text = system.scale(kinds.SPAN), words or system.text
    loads = load_records(beam) if loads is None else loads
    few = len(layout.supports) <= MOST_LABELS
    supports = [
        DrawnSupport(each.kind, each.at / unit, ascii_uppercase[i] * letters, _note(each, text))
        if few
        else DrawnSupport(each.kind, each.at / unit)
        for i, each in enumerate(layout.supports)
    ]
    held = [
        DrawnReaction(each.at / unit, _sizes(each, text) * few, each.force, each.moment)
        for each in (reaction_records(beam) if reactions else ())
    ]
    stations = [*breaks_of(beam, loaded=bool(loads)), *(wheel.at for wheel in wheels)]
    chain = _chain(stations, [support.at for support in layout.supports], layout.length)
    return Elevation(
        layout.length / unit,
        supports,
        [*_spreads(loads, unit, text), *_points(loads, wheels, unit, text)],
        [DrawnLength(a / unit, b / unit, text(b - a, kinds.SPAN)) for a, b in pairwise(chain)],
        held,
        [x / unit for x in layout.hinges],
        [(a / unit, b / unit, EI) for a, b, EI in layout.EI],
        colour,
    )


def _note(support: SupportRecord, text: Callable[[float, Kind], str]) -> str:
    if support.settlement:
        return f"{'sinks' if support.settlement > 0 else 'rises'} {text(abs(support.settlement), kinds.SIZE)}"
    return text(support.stiffness, kinds.STIFFNESS) if support.kind == "spring" else ""


def _sizes(reaction: ReactionRecord, text: Callable[[float, Kind], str]) -> str:
    force = text(abs(reaction.force), kinds.FORCE)
    return f"{force}, {text(abs(reaction.moment), kinds.MOMENT)}" if reaction.moment else force


def _points(
    loads: Sequence[LoadRecord],
    wheels: Sequence[ForceRecord],
    unit: float,
    text: Callable[[float, Kind], str],
) -> list[DrawnForce | DrawnCouple]:
    points = [(load, False) for load in loads if not isinstance(load, SpreadRecord) and load[1]]
    points += [(wheel, True) for wheel in wheels]
    drawn: list[DrawnForce | DrawnCouple] = []
    for load, on_a_wheel in points:
        (at, size), turns = load, isinstance(load, CoupleRecord)
        label = text(abs(size), kinds.MOMENT if turns else kinds.FORCE) if len(points) <= MOST_LABELS else ""
        drawn.append(
            DrawnCouple(at / unit, label, size > 0)
            if turns
            else DrawnForce(at / unit, label, size > 0, on_a_wheel)
        )
    return drawn


def _spreads(
    loads: Sequence[LoadRecord], unit: float, text: Callable[[float, Kind], str]
) -> list[DrawnSpread]:
    """The distributed loads or, if they would make too many layers, their sum."""
    spreads = [load for load in loads if isinstance(load, SpreadRecord) and (load.w_start or load.w_end)]
    if len(layers(spreads, most=_MOST_LAYERS + 1)) > _MOST_LAYERS:
        spreads = _total(spreads)
    drawn = []
    for start, end, *w in spreads:
        labelled = dict.fromkeys(w) if len(spreads) <= MOST_LABELS else ()
        labels = [text(abs(each), kinds.LINE_LOAD) if each else "" for each in labelled]
        drawn.append(DrawnSpread(start / unit, end / unit, labels, w))
    return drawn


AnySpread = TypeVar("AnySpread", SpreadRecord, DrawnSpread)


def layers(spreads: Sequence[AnySpread], most: int | None = None) -> list[list[AnySpread]]:
    """Distributed loads in layers, so that none hides another. Sorting stops once there are `most`."""
    found: list[list[AnySpread]] = []
    for spread in sorted(spreads, key=lambda each: (each.start, -each.end)):
        free = next((layer for layer in found if layer[-1].end <= spread.start + 1e-9 * spread.end), None)
        if free is None:
            found.append([spread])
        else:
            free.append(spread)
        if len(found) == most:
            break
    return found


def _total(spreads: list[SpreadRecord]) -> list[SpreadRecord]:
    start, end, w_start, w_end = np.array(spreads).T
    slope = (w_end - w_start) / (end - start)
    pieces = []
    for a, b in pairwise(np.union1d(start, end).tolist()):
        on = (start <= a) & (end >= b)
        pieces.append(SpreadRecord(a, b, *(float((w_start + slope * (x - start))[on].sum()) for x in (a, b))))
    return [piece for piece in pieces if piece.w_start or piece.w_end]


def _chain(stations: list[float], supports: list[float], length: float) -> list[float]:
    """The fullest chain of dimensions that there is room for."""
    stations = sorted(stations)
    stations = [stations[0], *(b for a, b in pairwise(stations) if b - a > 1e-6 * length)]
    for chain in (stations, sorted({0.0, *supports, length})):
        if len(chain) <= MOST_LABELS + 1 and min(b - a for a, b in pairwise(chain)) > length / 45:
            return chain
    return [0.0, length]
