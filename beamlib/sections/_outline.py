"""The plane figures that sections are made of, in metres."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from numpy.typing import NDArray

if TYPE_CHECKING:
    import shapely

Point = tuple[float, float]
Ring = tuple[Point, ...]
Edge = tuple[Point, Point]

NOISE = 1e-9  # lengths closer than this fraction of the section differ by floating point alone
ROUNDING = 5e-4  # and this close, by being written to four figures


class Disc(NamedTuple):
    """A circle of material (sign +1) or a round hole (sign −1).

    In a transformed section the sign is ±n, which makes it an ellipse n times as wide as it is deep.
    """

    x: float
    y: float
    r: float
    sign: float = 1

    def half_chord(self, y: float) -> float:
        """Half the circle's width at the height y, or 0 beyond it."""
        u = abs(y - self.y)
        return math.sqrt(max((self.r - u) * (self.r + u), 0.0))

    def area_beyond(self, y: float, side: int) -> float:
        """The area of the segment above y (side +1) or below it (side −1)."""
        a, u = self.half_chord(y), side * (y - self.y)
        return self.sign * (self.r**2 * math.atan2(a, u) - a * u)

    def moment_beyond(self, y: float, side: int) -> float:
        """The first moment of that segment about y = 0, with distances measured towards the same side."""
        return self.sign * 2 / 3 * self.half_chord(y) ** 3 + side * self.y * self.area_beyond(y, side)


class Moments(NamedTuple):
    """An area, its centroid (x, y), and its second moments about that centroid."""

    A: float
    x: float
    y: float
    I: float
    Iy: float = 0.0
    Ixy: float = 0.0

    def weighted(self, n: float) -> Moments:
        """The same figure in a material n times as stiff."""
        return Moments(n * self.A, self.x, self.y, n * self.I, n * self.Iy, n * self.Ixy)


def combined(pieces: list[Moments]) -> Moments:
    """The parallel-axis theorem. A hole is a piece whose area and second moments are negative."""
    A = sum(p.A for p in pieces)
    x = sum(p.A * p.x for p in pieces) / A
    y = sum(p.A * p.y for p in pieces) / A
    I = sum(p.I + p.A * (p.y - y) ** 2 for p in pieces)
    Iy = sum(p.Iy + p.A * (p.x - x) ** 2 for p in pieces)
    return Moments(A, x, y, I, Iy, sum(p.Ixy + p.A * (p.x - x) * (p.y - y) for p in pieces))


def edges(ring: Ring) -> Iterator[Edge]:
    """Each corner paired with the next."""
    return zip(ring, ring[1:] + ring[:1], strict=True)


def ring_moments(ring: Ring) -> Moments:
    """Green's theorem round a ring, about its first corner. Clockwise gives a hole."""
    x0, y0 = ring[0]
    A = Ax = Ay = Ixx = Iyy = Ixy = 0.0
    for (x1, y1), (x2, y2) in edges(tuple((x - x0, y - y0) for x, y in ring)):
        cross = x1 * y2 - x2 * y1
        A += cross / 2
        Ax += cross * (x1 + x2) / 6
        Ay += cross * (y1 + y2) / 6
        Ixx += cross * (y1 * y1 + y1 * y2 + y2 * y2) / 12
        Iyy += cross * (x1 * x1 + x1 * x2 + x2 * x2) / 12
        Ixy += cross * (x1 * y2 + 2 * x1 * y1 + 2 * x2 * y2 + x2 * y1) / 24
    return Moments(A, x0 + Ax / A, y0 + Ay / A, Ixx - Ay * Ay / A, Iyy - Ax * Ax / A, Ixy - Ax * Ay / A)


class Outline(NamedTuple):
    """One connected figure. Material lies to the left of every edge, so holes run clockwise."""

    rings: tuple[Ring, ...] = ()  # the outside comes first, unless that is a disc
    discs: tuple[Disc, ...] = ()

    def bounds(self) -> tuple[float, float, float, float]:
        """Left, bottom, right and top."""
        if not self.rings:
            x, y, r, n = self.discs[0]
            return x - n * r, y - r, x + n * r, y + r
        xs, ys = zip(*self.rings[0], strict=True)
        return min(xs), min(ys), max(xs), max(ys)

    def edges(self) -> list[Edge]:
        """Every straight edge, of the outside and of the holes."""
        return [edge for ring in self.rings for edge in edges(ring)]

    def pieces(self) -> list[Moments]:
        """The moments of each ring, then of each disc."""
        pieces = [ring_moments(ring) for ring in self.rings]
        for x, y, r, sign in self.discs:
            A = sign * math.pi * r**2
            pieces.append(Moments(A, x, y, A * r**2 / 4, A * (sign * r) ** 2 / 4))
        return pieces

    def mapped(self, move: Callable[[float, float], Point], order: int = 1) -> Outline:
        """The figure with every point moved. A reflection needs `order=-1`, to keep material on the left."""
        rings = tuple(tuple(move(x, y) for x, y in ring[::order]) for ring in self.rings)
        return Outline(rings, tuple(Disc(*move(x, y), r, sign) for x, y, r, sign in self.discs))

    def moved(self, dx: float, dy: float) -> Outline:
        """The figure slid to the right and up."""
        return self.mapped(lambda x, y: (x + dx, y + dy))

    def polygon(self) -> shapely.Polygon:
        """The figure for tests of overlap and contact. No stress is computed from its many-sided circles."""
        import shapely

        outside, *holes = self.borders(sides=256)
        return shapely.Polygon(outside, holes)

    def borders(self, sides: int) -> list[NDArray[np.float64]]:
        """The corners of the outside and then of each hole, with so many sides standing for a circle."""
        angles = np.linspace(0, 2 * math.pi, sides, endpoint=False)
        circle = np.column_stack([np.cos(angles), np.sin(angles)])
        circles = [circle * (abs(n) * r, r) + (x, y) for x, y, r, n in self.discs]
        return [*map(np.array, self.rings), *circles]


def rectangle(x: float, y: float, b: float, h: float) -> Ring:
    """The corners, counter-clockwise from the lower left one at (x, y)."""
    return (x, y), (x + b, y), (x + b, y + h), (x, y + h)


class Part(NamedTuple):
    """A named piece of a section, where it sits. A rolled piece has its table's A, centroid, I and Iy."""

    name: str
    outline: Outline
    moments: Moments
    rolled: str = ""  # its name in the steel tables

    @classmethod
    def of(cls, name: str, outline: Outline) -> Part:
        """A part whose moments are those of its outline."""
        return cls(name, outline, combined(outline.pieces()))

    def beyond_plates(self, low: float, high: float) -> tuple[float, float]:
        """What a rolled piece's table adds to its plain plates between two heights: area, and first moment.

        The area is mostly fillets, so it is put in the flanges, or spread evenly if they are not level. The
        moment is about y = 0. It also allows for a channel's sloping flanges, which move its centroid.
        """
        if not (self.rolled and self.moments.A):
            return 0.0, 0.0
        levels = sorted({y for _, y in self.outline.rings[0]})
        zones = [levels[:2], levels[-2:]] if len(levels) == 4 else [[levels[0], levels[-1]]]
        share = sum(max(min(high, b) - max(low, a), 0.0) / (b - a) for a, b in zones) / len(zones)
        table, plates = self.moments, combined(self.outline.pieces())
        return share * (table.A - plates.A), share * (table.A * table.y - plates.A * plates.y)

    def moved(self, dx: float, dy: float) -> Part:
        """The piece slid to the right and up."""
        moments = self.moments._replace(x=self.moments.x + dx, y=self.moments.y + dy)
        return self._replace(outline=self.outline.moved(dx, dy), moments=moments)

    def mirrored(self, width: float) -> Part:
        """The piece as it lies when a section of that width is turned left for right."""
        moments = self.moments._replace(x=width - self.moments.x, Ixy=-self.moments.Ixy)
        return self._replace(outline=self.outline.mapped(lambda x, y: (width - x, y), -1), moments=moments)

    def turned(self, degrees: float) -> Part:
        """The piece turned counter-clockwise about the origin. A quarter turn keeps level edges level."""
        c, s = (round(part(math.radians(degrees)), 15) for part in (math.cos, math.sin))

        def turn(x: float, y: float) -> Point:
            return c * x - s * y, s * x + c * y

        A, x, y, I, Iy, Ixy = self.moments
        moments = Moments(
            A,
            *turn(x, y),
            I * c * c + Iy * s * s + 2 * Ixy * s * c,
            I * s * s + Iy * c * c - 2 * Ixy * s * c,
            (Iy - I) * s * c + Ixy * (c * c - s * s),
        )
        return self._replace(outline=self.outline.mapped(turn), moments=moments)

    def widened(self, n: float) -> Part:
        """The piece made n times as wide, about its own centroid."""
        middle = self.moments.x
        rings, discs = self.outline.mapped(lambda x, y: (middle + n * (x - middle), y))
        discs = tuple(disc._replace(sign=n * disc.sign) for disc in discs)
        return self._replace(outline=Outline(rings, discs), moments=self.moments.weighted(n))
