"""The beam itself: supports, loads, reactions and dimensions. x is in the span's unit and y in pixels."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from string import ascii_uppercase
from typing import NamedTuple

import numpy as np

from beamlib.beams import Beam, Couple, DistributedLoad, Load, PointLoad, Reaction, Roller, Spring, Support
from beamlib.show.canvas import (
    INK,
    LOAD,
    MUTED,
    REACTION,
    SMALL_TYPE,
    STEEL,
    Arrows,
    At,
    Dimension,
    Fill,
    Line,
    Mark,
    Panel,
    Side,
    Text,
    rect,
    tint,
    xy,
)
from beamlib.show.figures import _symbols as symbols
from beamlib.show.figures._symbols import GROUND, HALF_DEPTH
from beamlib.units import System, kinds

LEFT, BREADTH = 84, 612  # of the beam and of every diagram under it, in pixels
MOST_LABELS = 8  # of one sort; more would cover each other
_LANE = 22  # the height of a distributed load
_MOST_LANES = 3


class Spread(NamedTuple):
    start: float
    end: float
    w_start: float
    w_end: float


class BeamDrawing:
    """The marks for one beam. `wheels` are (position, weight) pairs in SI, drawn as well as `loads`."""

    def __init__(
        self, beam: Beam, system: System, loads: Sequence[Load], wheels: Sequence[tuple[float, float]] = ()
    ) -> None:
        self.beam, self.system, self.loads, self.wheels = beam, system, loads, wheels
        self.unit = system.scale(kinds.SPAN)
        self.lanes = _lanes(loads, beam._length)
        self.arrow_top = HALF_DEPTH + max(44, _LANE * len(self.lanes) + 20)

    def panel(self, reactions: bool, letters: bool = False) -> Panel:
        dimension_line = GROUND - (50 if reactions else 34)
        marks = [*self._spreads(), *self._member(), *self._point_loads(), *self._dimensions(dimension_line)]
        if reactions:
            marks += [self._reaction(reaction) for reaction in self.beam.reactions]
        if letters and len(self.beam.supports) <= MOST_LABELS:
            marks += map(self._letter, ascii_uppercase, self.beam.supports, self.beam._model.restraints)
        low, high = dimension_line - 9, self.arrow_top + 24
        span = (0, self.beam._length / self.unit)
        return Panel(marks, (LEFT, 0, BREADTH, high - low), xlim=span, ylim=(low, high))

    def _at(self, x: float, marks: Sequence[Mark]) -> At:
        return At((x / self.unit, 0), marks)

    def _end(self, x: float) -> int:
        """−1 at the left end, +1 at the right end, and 0 between."""
        return -1 if x <= 0 else int(x >= self.beam._length)

    def _member(self) -> list[Mark]:
        """The bar, drawn deeper where it is stiffer, on its supports."""
        beam = self.beam
        stretches = beam._EI or ((0.0, beam._length, 1.0),)
        stiffest = max(EI for _, _, EI in stretches)
        marks: list[Mark] = []
        for start, end, EI in stretches:
            half = HALF_DEPTH * max(0.5, (EI / stiffest) ** 0.5)
            marks.append(
                Fill(rect(start / self.unit, -half, (end - start) / self.unit, 2 * half), STEEL, INK)
            )
        places = zip(beam.supports, beam._model.restraints, strict=True)
        marks += [self._at(x, self._support(support, x)) for support, x in places]
        return marks + [self._at(x, symbols.hinge()) for x in beam._hinges]

    def _support(self, support: Support, x: float) -> list[Mark]:
        note = ""
        if isinstance(support, Spring):
            symbol, note = symbols.spring(), self.system.text(support._stiffness, kinds.STIFFNESS)
        elif support._clamped:
            symbol = symbols.wall(self._end(x)) if self._end(x) else symbols.clamp()
        else:
            symbol = symbols.roller() if isinstance(support, Roller) else symbols.pin()
        if support._settlement:
            size = self.system.text(abs(support._settlement), kinds.SIZE)
            note = f"{'sinks' if support._settlement > 0 else 'rises'} {size}"
        if note and len(self.beam.supports) <= MOST_LABELS:
            symbol.append(self._beside(x, 16, -17, note, MUTED))
        return symbol

    def _letter(self, letter: str, support: Support, x: float) -> At:
        """The name that the working gives a support. It stands outside, unless a wall is in the way."""
        on_the_right = (x > 0.8 * self.beam._length) != (support._clamped and self._end(x) != 0)
        side: Side = "right" if on_the_right else "left"
        return self._at(x, [Text((10 if on_the_right else -10, -15), letter, INK, side, movable=True)])

    def _beside(self, x: float, gap: float, y: float, text: str, colour: str) -> Text:
        """A label next to a support, on the side towards the middle of the beam."""
        side: Side = "left" if x > 0.8 * self.beam._length else "right"
        return Text((gap if side == "right" else -gap, y), text, colour, side, size=SMALL_TYPE, movable=True)

    def _reaction(self, reaction: Reaction) -> At:
        """Arrows that point the way the reaction really acts, so the labels need no sign."""
        R, M, x = reaction._force, reaction._moment, reaction._at
        marks: list[Mark] = [symbols.force(GROUND - 31, GROUND - 7, R < 0, REACTION)] if R else []
        label = self.system.text(abs(R), kinds.FORCE)
        if M:
            marks.append(symbols.couple(M > 0, REACTION, 90 - 90 * self._end(x), 140))
            label += f", {self.system.text(abs(M), kinds.MOMENT)}"
        if len(self.beam.supports) <= MOST_LABELS:
            marks.append(self._beside(x, 4, GROUND - 18, label, REACTION))
        return self._at(x, marks)

    def _point_loads(self) -> list[Mark]:
        top, text = self.arrow_top, self.system.text
        drawn: list[tuple[float, list[Mark], float, str]] = []
        for load in self.loads:
            if isinstance(load, PointLoad) and load._P:
                arrow = symbols.force(HALF_DEPTH + 1, top, load._P > 0)
                drawn.append((load._at, [arrow], top, text(abs(load._P), kinds.FORCE)))
            elif isinstance(load, Couple) and load._M:
                drawn.append((load._at, [symbols.couple(load._M > 0)], 24, text(abs(load._M), kinds.MOMENT)))
        for x, P in self.wheels:
            wheel = [*symbols.wheel(), symbols.force(HALF_DEPTH + 18, top, P > 0)]
            drawn.append((x, wheel, top, text(abs(P), kinds.FORCE)))
        if len(drawn) <= MOST_LABELS:
            for _, marks, y, label in drawn:
                marks.append(Text((0, y), label, LOAD, "above", backing=y < top, movable=True))
        return [self._at(x, marks) for x, marks, _, _ in drawn]

    def _spreads(self) -> list[Mark]:
        spreads = [(level, spread) for level, lane in enumerate(self.lanes) for spread in lane]
        largest = max((abs(w) for _, spread in spreads for w in spread[2:]), default=0.0)
        marks: list[Mark] = []
        for level, spread in spreads:
            base = HALF_DEPTH + 1 + level * _LANE
            own = max(map(abs, spread[2:]))
            per_load = max(0.55, own / largest) * (_LANE - 1) / own  # a light load must still be seen
            count = 2 + int((spread.end - spread.start) / self.beam._length * 28)
            x = np.linspace(spread.start, spread.end, count) / self.unit
            w = np.linspace(spread.w_start, spread.w_end, count)
            top = base + np.abs(w) * per_load
            tall = top > base + 6
            tails, tips = np.where(w > 0, top, base)[tall], np.where(w > 0, base, top)[tall]
            marks += [
                Fill(np.vstack([xy(x, top), [(x[-1], base), (x[0], base)]]), tint(LOAD, 0.1)),
                Line(xy(x, top), LOAD, 1.3),
                Arrows(xy(x[tall], tails), xy(x[tall], tips), LOAD),
            ]
            if len(spreads) <= MOST_LABELS:
                marks += self._spread_labels(spread, base, per_load, covered=level + 1 < len(self.lanes))
        return marks

    def _spread_labels(self, spread: Spread, base: float, per_load: float, covered: bool) -> list[Mark]:
        places = [(spread.start, spread.w_start), (spread.end, spread.w_end)]
        if spread.w_start == spread.w_end:
            inside = [x for x in self._stations() if spread.start < x < spread.end]
            a, b = max(pairwise([spread.start, *inside, spread.end]), key=lambda gap: gap[1] - gap[0])
            places = [((a + b) / 2, spread.w_start)]
        return [
            Text(
                (x / self.unit, base + abs(w) * per_load * (0.5 if covered else 1)),
                self.system.text(abs(w), kinds.LINE_LOAD),
                LOAD,
                "centre" if covered else "above",
                backing=covered,
                movable=not covered,
            )
            for x, w in places
            if w
        ]

    def _stations(self) -> list[float]:
        """Everywhere that something happens."""
        model = self.beam._model
        places = sorted([*(model.breaks() if self.loads else model.nodes()), *(x for x, _ in self.wheels)])
        return [places[0], *(b for a, b in pairwise(places) if b - a > 1e-6 * self.beam._length)]

    def _dimensions(self, y: float) -> list[Mark]:
        """The fullest chain of dimensions that there is room for."""
        length = self.beam._length
        for chain in (self._stations(), sorted({0.0, *self.beam._model.restraints, length}), [0.0, length]):
            if len(chain) <= MOST_LABELS + 1 and min(np.diff(chain)) > length / 45:
                break
        return [
            Dimension((a / self.unit, y), (b / self.unit, y), self.system.text(b - a, kinds.SPAN))
            for a, b in pairwise(chain)
        ]


def thinned(mark: Mark, count: int | None = None) -> Mark:
    """A load's arrows cut to `count`, or to about a third, for a beam drawn small. Other marks are kept."""
    if not isinstance(mark, Arrows):
        return mark
    count = count or 2 + len(mark.tips) // 3
    tails, tips = (np.linspace(ends[0], ends[-1], count) for ends in (mark.tails, mark.tips))
    return replace(mark, tails=tails, tips=tips)


def _lanes(loads: Sequence[Load], length: float) -> list[list[Spread]]:
    """The distributed loads in layers, so that none hides another. Too many layers are drawn as their sum."""
    spreads = [
        Spread(*load._extent(length), load._w_start, load._w_end)
        for load in loads
        if isinstance(load, DistributedLoad) and (load._w_start or load._w_end)
    ]
    lanes: list[list[Spread]] = []
    for spread in sorted(spreads, key=lambda s: (s.start, -s.end)):
        free = next((lane for lane in lanes if lane[-1].end <= spread.start + 1e-9 * length), None)
        if free is not None:
            free.append(spread)
        elif len(lanes) < _MOST_LANES:
            lanes.append([spread])
        else:
            return [_total(spreads)]
    return lanes


def _total(spreads: list[Spread]) -> list[Spread]:
    start, end, w_start, w_end = np.array(spreads).T
    slope = (w_end - w_start) / (end - start)
    pieces = []
    for a, b in pairwise(np.union1d(start, end).tolist()):
        on = (start <= a) & (end >= b)
        pieces.append(Spread(a, b, *(float((w_start + slope * (x - start))[on].sum()) for x in (a, b))))
    return [piece for piece in pieces if piece.w_start or piece.w_end]
