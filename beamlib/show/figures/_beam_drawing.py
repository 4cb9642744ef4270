"""The one drawing of a beam: supports, loads, reactions and dimensions. y is in pixels from its axis."""

from __future__ import annotations

from itertools import accumulate, pairwise

import numpy as np

from beamlib.show.canvas import (
    INK,
    LOAD,
    MUTED,
    REACTION,
    SMALL_TYPE,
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
from beamlib.show.figures._elevation import (
    DrawnCouple,
    DrawnForce,
    DrawnReaction,
    DrawnSpread,
    DrawnSupport,
    Elevation,
    layers,
)
from beamlib.show.figures._symbols import GROUND, HALF_DEPTH

LEFT, BREADTH = 84, 612  # of the beam and of every diagram under it, in pixels
_TALLEST, _TALLER = 21, 33  # the heaviest distributed load; and the same, beside one under half as heavy
_LEAST_LAYER = 18  # room for a label
_SHORTEST_ARROW = 6
_ROW = 26  # from one row of dimensions to the next


class BeamDrawing:
    """The marks for an elevation. A load over the whole beam has about so many `arrows`.

    A piece of a beam is drawn `like` the whole, so that its loads keep their size as the cut moves.
    `low` and `high` are the levels, in pixels, that the drawing lies between.
    """

    def __init__(self, elevation: Elevation, arrows: int = 30, like: BeamDrawing | None = None) -> None:
        self.elevation, self.arrows = elevation, arrows
        spreads = [load for load in elevation.loads if isinstance(load, DrawnSpread) and any(load.w)]
        self.layers = layers(spreads)
        peaks = [_heaviest(spread) for spread in spreads] or [1.0]
        per_load = (_TALLEST if 2 * min(peaks) >= max(peaks) else _TALLER) / max(peaks)
        self.per_load: float = like.per_load if like else per_load
        heights = [
            max(_LEAST_LAYER, round(max(map(_heaviest, each)) * self.per_load) + 1) for each in self.layers
        ]
        self.bases = list(accumulate(heights, initial=HALF_DEPTH + 1))
        self.arrow_top: float = like.arrow_top if like else HALF_DEPTH + max(44, sum(heights) + 20)
        self.dimension_line = GROUND - (50 if elevation.reactions else 34)
        self.low = self.dimension_line - 9 - _ROW * max((each.row for each in elevation.lengths), default=0)
        self.high = self.arrow_top + 24

    def panel(self) -> Panel:
        """The whole drawing, at the top of a scene and in line with the diagrams that go under it."""
        box, span = (LEFT, 0, BREADTH, self.high - self.low), (0, self.elevation.length)
        return Panel(self.marks(), box, xlim=span, ylim=(self.low, self.high))

    def marks(self) -> list[Mark]:
        reactions = map(self._reaction, self.elevation.reactions)
        names = (self._name(support) for support in self.elevation.supports if support.name)
        return [*self.spreads(), *self.member(), *self.points(), *self._dimensions(), *reactions, *names]

    def member(self) -> list[Mark]:
        """The bar, drawn deeper where it is stiffer, on its supports."""
        beam = self.elevation
        stretches = beam.stiffness or [(0.0, beam.length, 1.0)]
        stiffest = max(EI for _, _, EI in stretches)
        marks: list[Mark] = []
        for start, end, EI in stretches:
            half = HALF_DEPTH * max(0.5, (EI / stiffest) ** 0.5)
            marks.append(Fill(rect(start, -half, end - start, 2 * half), beam.colour, INK))
        marks += map(self._support, beam.supports)
        return marks + [At((x, 0), symbols.hinge()) for x in beam.hinges]

    def points(self) -> list[Mark]:
        """The point loads, wheels and couples."""
        drawn: list[Mark] = []
        for load in self.elevation.loads:
            marks: list[Mark]
            if isinstance(load, DrawnForce):
                y, foot = self.arrow_top, HALF_DEPTH + (18 if load.wheel else 1)
                marks = [*(symbols.wheel() if load.wheel else ()), symbols.force(foot, y, load.down)]
            elif isinstance(load, DrawnCouple):
                y, marks = 24, [symbols.couple(load.counter_clockwise)]
            else:
                continue
            if load.label:
                marks.append(
                    Text((0, y), load.label, LOAD, "above", backing=y < self.arrow_top, movable=True)
                )
            drawn.append(At((load.at, 0), marks))
        return drawn

    def spreads(self) -> list[Mark]:
        """The distributed loads, all to one scale."""
        marks: list[Mark] = []
        for layer, base in zip(self.layers, self.bases, strict=False):
            said: list[Text] = []
            for spread in layer:
                marks += self._spread(spread, base)
                labels = self._spread_labels(spread, base, covered=layer is not self.layers[-1])
                marks += [new for new in labels if not any(_repeats(new, old) for old in said)]
                said = labels
        return marks

    def _spread(self, spread: DrawnSpread, base: float) -> list[Mark]:
        count = 2 + int((spread.end - spread.start) / self.elevation.length * (self.arrows - 2))
        x = np.linspace(spread.start, spread.end, count)
        given = x[[0, -1]] if len(spread.w) == 2 else np.linspace(spread.start, spread.end, len(spread.w))
        w = np.interp(x, given, spread.w)
        top = base + np.abs(w) * self.per_load
        edge = xy(x, top) if len(given) == 2 else xy(given, base + np.abs(spread.w) * self.per_load)
        tall = top > base + _SHORTEST_ARROW
        tails, tips = np.where(w > 0, top, base)[tall], np.where(w > 0, base, top)[tall]
        return [
            Fill(np.vstack([edge, [(spread.end, base), (spread.start, base)]]), tint(LOAD, 0.1)),
            Line(edge, LOAD, 1.3),
            *([Arrows(xy(x[tall], tails), xy(x[tall], tips), LOAD)] if tall.any() else []),
        ]

    def _spread_labels(self, spread: DrawnSpread, base: float, covered: bool) -> list[Text]:
        if len(spread.labels) == 2:
            places = [(spread.start, spread.w[0]), (spread.end, spread.w[-1])]
        elif len(set(spread.w)) == 1:
            places = [(self._clear_place(spread), spread.w[0])]
        else:
            i = int(np.argmax(np.abs(spread.w)))
            places = [(spread.start + (spread.end - spread.start) * i / (len(spread.w) - 1), spread.w[i])]
        no_arrows = _heaviest(spread) * self.per_load <= _SHORTEST_ARROW
        marks = []
        for (x, w), label in zip(places, spread.labels, strict=False):
            height = abs(w) * self.per_load
            at = (x, base + (max(height, _LEAST_LAYER) / 2 if covered else height))
            words = f"{label} up" if no_arrows and w < 0 else label
            if label:
                marks.append(
                    Text(
                        at,
                        words,
                        LOAD,
                        "centre" if covered else "above",
                        backing=covered,
                        movable=not covered,
                    )
                )
        return marks

    def _clear_place(self, spread: DrawnSpread) -> float:
        """The middle of the longest part of a load in which nothing else happens."""
        beam = self.elevation
        stations = [*beam.hinges, *(support.at for support in beam.supports)]
        stations += [start for start, _, _ in beam.stiffness]
        for load in beam.loads:
            stations += [load.start, load.end] if isinstance(load, DrawnSpread) else [load.at]
        inside = sorted(x for x in stations if spread.start < x < spread.end)
        gaps = pairwise([spread.start, *inside, spread.end])
        return sum(max(gaps, key=lambda gap: round((gap[1] - gap[0]) / beam.length, 9))) / 2

    def _end(self, x: float) -> int:
        """−1 at the left end, +1 at the right end, and 0 between."""
        return -1 if x <= 0 else int(x >= self.elevation.length * (1 - 1e-12))

    def _support(self, support: DrawnSupport) -> At:
        if support.kind == "fixed":
            symbol = symbols.wall(self._end(support.at)) if self._end(support.at) else symbols.clamp()
        else:
            symbol = {"pin": symbols.pin, "roller": symbols.roller, "spring": symbols.spring}[support.kind]()
        if support.note:
            symbol.append(self._beside(support.at, 16, -17, support.note, MUTED))
        return At((support.at, 0), symbol)

    def _name(self, support: DrawnSupport) -> At:
        """A support's letter stands outside, unless a wall is in the way."""
        wall = support.kind == "fixed" and self._end(support.at) != 0
        on_the_right = (support.at > 0.8 * self.elevation.length) != wall
        side: Side = "right" if on_the_right else "left"
        return At(
            (support.at, 0), [Text((10 if on_the_right else -10, -15), support.name, INK, side, movable=True)]
        )

    def _beside(self, x: float, gap: float, y: float, text: str, colour: str) -> Text:
        """A label next to a support, on the side towards the middle of the beam."""
        side: Side = "left" if x > 0.8 * self.elevation.length else "right"
        return Text((gap if side == "right" else -gap, y), text, colour, side, size=SMALL_TYPE, movable=True)

    def _reaction(self, reaction: DrawnReaction) -> At:
        x, label, R, M = reaction
        marks: list[Mark] = [symbols.force(GROUND - 31, GROUND - 7, R < 0, REACTION)] if R else []
        if M:
            marks.append(symbols.couple(M > 0, REACTION, 90 - 90 * self._end(x), 140))
        if label:
            marks.append(self._beside(x, 4, GROUND - 18, label, REACTION))
        return At((x, 0), marks)

    def _dimensions(self) -> list[Mark]:
        return [
            Dimension((start, y := self.dimension_line - _ROW * row), (end, y), label)
            for start, end, label, row in self.elevation.lengths
        ]


def _repeats(label: Text, other: Text) -> bool:
    """Where one load carries on from another at the same intensity, one label serves both."""
    return label.text == other.text and np.allclose(label.at, other.at)


def _heaviest(spread: DrawnSpread) -> float:
    return max(map(abs, spread.w))
