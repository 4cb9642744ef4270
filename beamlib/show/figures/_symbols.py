"""Textbook symbols, in pixels from a point on the beam's axis. Place one with `At`."""

from math import nan

from beamlib.show.canvas import (
    INK,
    LOAD,
    MUTED,
    WHITE,
    Arrow,
    Arrows,
    Dimension,
    Dots,
    Fill,
    Line,
    Mark,
    Point,
    Points,
    Text,
    arc,
)

HALF_DEPTH = 5  # of a beam as drawn
GROUND = -25  # the level that supports stand on


def strokes(pairs: list[tuple[Point, Point]], colour: str = INK, width: float = 1.5) -> Line:
    """Separate straight strokes as one mark."""
    return Line([point for pair in pairs for point in (*pair, (nan, nan))], colour, width)


def ground(y: float = GROUND, half: int = 16) -> list[Mark]:
    hatching: list[tuple[Point, Point]] = [((x, y), (x - 5, y - 5)) for x in range(5 - half, half + 1, 5)]
    return [Line([(-half, y), (half, y)]), strokes(hatching, MUTED, 1)]


def pin() -> list[Mark]:
    return [Fill([(0, -HALF_DEPTH), (-11, GROUND), (11, GROUND)], WHITE, INK), *ground()]


def roller() -> list[Mark]:
    triangle = Fill([(0, -HALF_DEPTH), (-10, GROUND + 7), (10, GROUND + 7)], WHITE, INK)
    return [triangle, Dots([(-5.5, GROUND + 3.5), (5.5, GROUND + 3.5)], WHITE, 3, INK), *ground()]


def spring() -> list[Mark]:
    coil = [(6.0 * (-1) ** turn, -9.0 - 2.5 * turn) for turn in range(6)]
    return [Line([(0, -HALF_DEPTH), (0, -8), *coil, (0, GROUND + 2), (0, GROUND)]), *ground()]


def wall(side: int, half: int = 22) -> list[Mark]:
    """A built-in end, with the wall on the left (−1) or the right (+1)."""
    hatching: list[tuple[Point, Point]] = [((0, y), (7 * side, y - 7)) for y in range(7 - half, half + 1, 6)]
    return [strokes(hatching, MUTED, 1), Line([(0, -half), (0, half)], width=2)]


def clamp() -> list[Mark]:
    """A fixed support part-way along a beam."""
    return [Fill([(-7, GROUND), (7, GROUND), (7, 12), (-7, 12)], None, INK, hatch="////"), *ground()]


def hinge() -> list[Mark]:
    return [Dots([(0, 0)], WHITE, 6, INK)]


def wheel() -> list[Mark]:
    """A wheel standing on the beam."""
    centre = [(0, HALF_DEPTH + 9)]
    return [Dots(centre, WHITE, 8.5, INK), Dots(centre, INK, 2.5)]


def pull(tail: Point, tip: Point, colour: str = LOAD) -> Arrow:
    """A force in any direction."""
    return Arrow([tail, tip], colour, 2.4, 11)


def pressure(tails: Points, tips: Points) -> list[Mark]:
    """A distributed load on any face: a row of arrows, with their tails joined."""
    return [Arrows(tails, tips, LOAD), Line(tails, LOAD, 1.3)]


def force(low: float, high: float, down: bool, colour: str = LOAD) -> Arrow:
    """An upright arrow between two heights."""
    return pull((0, high), (0, low), colour) if down else pull((0, low), (0, high), colour)


def couple(counter_clockwise: bool, colour: str = LOAD, facing: float = 90, sweep: float = 220) -> Arrow:
    """A curved arrow round the point. `facing` is the direction of its middle, in degrees."""
    half = sweep / 2 if counter_clockwise else -sweep / 2
    return Arrow(arc((0, 0), 21, facing - half, facing + half), colour, 2.2)


def height_dimension(x: float, low: float, high: float, words: str, gap: float = 26) -> list[Mark]:
    """An upright dimension `gap` pixels to the right of `x`, with its words level. For a panel in pixels."""
    label = Text((x + gap + 2, (low + high) / 2), words, MUTED, "right")
    return [Dimension((x, low), (x, high), "", -gap), label]
