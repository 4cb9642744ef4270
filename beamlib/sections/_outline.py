"""The plane figures that sections are made of, in metres."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    import shapely

Point = tuple[float, float]
Ring = tuple[Point, ...]
Edge = tuple[Point, Point]

NOISE = 1e-9  # lengths closer than this fraction of the section differ by floating point alone
ROUNDING = 5e-4  # and this close, by being written to four figures


class Disc(NamedTuple):
    """A circle of material (sign +1) or a round hole (sign −1)."""

    x: float
    y: float
    r: float
    sign: int = 1

    def half_chord(self, y: float) -> float:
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


def combined(pieces: list[Moments]) -> Moments:
    """The parallel-axis theorem. A hole is a piece whose area and second moments are negative."""
    A = sum(p.A for p in pieces)
    x = sum(p.A * p.x for p in pieces) / A
    y = sum(p.A * p.y for p in pieces) / A
    I = sum(p.I + p.A * (p.y - y) ** 2 for p in pieces)
    Iy = sum(p.Iy + p.A * (p.x - x) ** 2 for p in pieces)
    return Moments(A, x, y, I, Iy, sum(p.Ixy + p.A * (p.x - x) * (p.y - y) for p in pieces))


def edges(ring: Ring) -> Iterator[Edge]:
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
            x, y, r, _ = self.discs[0]
            return x - r, y - r, x + r, y + r
        xs, ys = zip(*self.rings[0], strict=True)
        return min(xs), min(ys), max(xs), max(ys)

    def edges(self) -> list[Edge]:
        return [edge for ring in self.rings for edge in edges(ring)]

    def pieces(self) -> list[Moments]:
        """The moments of each ring, then of each disc."""
        pieces = [ring_moments(ring) for ring in self.rings]
        for x, y, r, sign in self.discs:
            A = sign * math.pi * r**2
            pieces.append(Moments(A, x, y, A * r**2 / 4, A * r**2 / 4))
        return pieces

    def mapped(self, move: Callable[[float, float], Point], order: int = 1) -> Outline:
        """The figure with every point moved. A reflection needs `order=-1`, to keep material on the left."""
        rings = tuple(tuple(move(x, y) for x, y in ring[::order]) for ring in self.rings)
        return Outline(rings, tuple(Disc(*move(x, y), r, sign) for x, y, r, sign in self.discs))

    def moved(self, dx: float, dy: float) -> Outline:
        return self.mapped(lambda x, y: (x + dx, y + dy))

    def polygon(self) -> shapely.Polygon:
        """The figure for tests of overlap and contact. No stress is computed from its many-sided circles."""
        import shapely

        circles = [shapely.Point(x, y).buffer(r, quad_segs=64).exterior for x, y, r, _ in self.discs]
        rings = [*map(shapely.LinearRing, self.rings), *circles]
        return shapely.Polygon(rings[0], rings[1:])


def rectangle(x: float, y: float, b: float, h: float) -> Ring:
    return (x, y), (x + b, y), (x + b, y + h), (x, y + h)


class Part(NamedTuple):
    """A named piece of a section, where it sits. A rolled piece has its table's A and I."""

    name: str
    outline: Outline
    moments: Moments
    rolled: str = ""  # its name in the steel tables

    @classmethod
    def of(cls, name: str, outline: Outline) -> Part:
        return cls(name, outline, combined(outline.pieces()))

    def fillets(self, low: float, high: float) -> float:
        """The area between two heights that a rolled piece has beyond its plates. It lies in the flanges."""
        if not self.rolled:
            return 0.0
        levels = sorted({y for _, y in self.outline.rings[0]})
        flanges = (levels[:2], levels[-2:])
        share = sum(max(min(high, b) - max(low, a), 0.0) / (b - a) / 2 for a, b in flanges)
        return share * (self.moments.A - combined(self.outline.pieces()).A)

    def moved(self, dx: float, dy: float) -> Part:
        moments = self.moments._replace(x=self.moments.x + dx, y=self.moments.y + dy)
        return self._replace(outline=self.outline.moved(dx, dy), moments=moments)

    def mirrored(self, width: float) -> Part:
        """The piece as it lies when a section of that width is turned left for right."""
        moments = self.moments._replace(x=width - self.moments.x, Ixy=-self.moments.Ixy)
        return self._replace(outline=self.outline.mapped(lambda x, y: (width - x, y), -1), moments=moments)
