"""A length of beam of any section, in oblique projection.

The beam runs across the page and is seen from above, so that its near side and its right end show. A point
of it is (x, y) in the section, in metres from the lower left corner, and z pixels along it from that end.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from graphlib import TopologicalSorter
from typing import Any, NamedTuple

import numpy as np
import shapely
from matplotlib.colors import to_hex, to_rgb
from shapely.geometry.polygon import orient

from beamlib.show.canvas import INK, Array, Fill, Line, Mark

_ON_PAGE = np.array([(0.66, 0.3), (0.0, 1.0), (0.98, -0.17)])  # where a step along x, y and z goes
_SIGHT = np.cross(*_ON_PAGE.T)[:2] / np.hypot(*np.cross(*_ON_PAGE.T)[:2])  # towards the eye, in the section
_LIGHT = np.array([-0.35, 0.94])
_SHARP = np.cos(np.radians(20))  # a gentler turn than this is part of a curve, and has no line along it


class _Face(NamedTuple):
    """A long face that is turned towards the eye."""

    ends: Array  # of its edge in the section
    creases: Array  # those of the ends that have a line along the beam
    colour: str


class Oblique:
    """Draws `shapes` as large as fits the `room` (width, height), with their middle at the origin."""

    def __init__(self, shapes: Sequence[shapely.Polygon], room: tuple[float, float]) -> None:
        corners = shapely.get_coordinates(shapes) @ _ON_PAGE[:2]
        low, high = corners.min(axis=0), corners.max(axis=0)
        self.scale = float(min(room / (high - low)))  # pixels to a metre
        self.size = (high - low) * self.scale
        self._middle = (low + high) / 2

    def at(self, points: Any, z: Any = 0.0) -> Array:
        """Where a point of the section is drawn, or many. `z` is one distance, or one for each point."""
        flat = (np.asarray(points) @ _ON_PAGE[:2] - self._middle) * self.scale
        return np.asarray(flat + np.multiply.outer(z, _ON_PAGE[2]), dtype=np.float64)

    def rings(self, shape: shapely.Polygon) -> list[Array]:
        """The closed borders of a shape, with material on their left and no detail too fine to see."""
        plain = orient(shapely.get_parts(shape.simplify(0.1 / self.scale))[0])
        return [shapely.get_coordinates(ring) for ring in shapely.get_rings(plain)]

    def wall(self, line: Array, start: Any, end: Any) -> Array:
        """The border of the surface that a line in the section sweeps out between two values of z."""
        return np.vstack([self.at(line, start), self.at(line, end)[::-1]])

    def prism(self, pieces: Sequence[tuple[shapely.Polygon, str]], length: float) -> list[Mark]:
        """Coloured shapes, drawn out to the left. The farthest faces come first, for the rest to cover."""
        faces = [face for shape, colour in pieces for face in self._faces(shape, colour)]
        marks: list[Mark] = []
        for ends, creases, colour in _back_to_front(faces):
            marks.append(Fill(self.wall(ends, -length, 0), colour, colour, 0.7))
            lines = [self.at(ends, -length), *(self.at([point, point], [-length, 0]) for point in creases)]
            marks += [Line(line, INK, 1.1) for line in lines]
        for shape, colour in pieces:
            outside, *holes = map(self.at, self.rings(shape))
            marks.append(Fill(outside, colour, INK, 1.3, holes=holes))
        return marks

    def _faces(self, shape: shapely.Polygon, colour: str) -> Iterator[_Face]:
        for ring in self.rings(shape):
            normals = outward(ring)
            seen = normals @ _SIGHT > 1e-9
            for i in np.flatnonzero(seen):
                neighbours = [i - 1, (i + 1) % len(normals)]
                creased = ~seen[neighbours] | (normals[neighbours] @ normals[i] < _SHARP)
                yield _Face(ring[i : i + 2], ring[i : i + 2][creased], _lit(colour, normals[i]))


def outward(ring: Array) -> Array:
    """The unit normal of each edge of a ring that has material on its left."""
    dx, dy = np.diff(ring, axis=0).T
    return np.asarray(np.column_stack([dy, -dx]) / np.hypot(dx, dy)[:, None], dtype=np.float64)


def corners(ring: Array) -> Array:
    """The points at which a ring turns sharply."""
    normals = outward(ring)
    return np.asarray(ring[:-1][np.sum(normals * np.roll(normals, 1, axis=0), axis=1) < _SHARP])


def _lit(colour: str, normal: Array) -> str:
    """Paler for a face that is turned to the light, and darker for one that is not."""
    light, rgb = float(normal @ _LIGHT) - 0.65, np.array(to_rgb(colour))
    red, green, blue = rgb + light * (1.3 * (1 - rgb) if light > 0 else 0.3 * rgb)
    return to_hex((red, green, blue))


def _back_to_front(faces: list[_Face]) -> list[_Face]:
    """Edges in a section never cross, so of two that share a line of sight one is wholly the nearer."""
    ends = np.array([face.ends for face in faces])
    across, near = ends @ (-_SIGHT[1], _SIGHT[0]), ends @ _SIGHT
    low = np.maximum.outer(across.min(axis=1), across.min(axis=1))
    high = np.minimum.outer(across.max(axis=1), across.max(axis=1))
    # Row i holds the nearness of edge i, in the middle of the stretch that it shares with each other edge.
    nearness = near[:, :1] + ((low + high) / 2 - across[:, :1]) * np.diff(near) / np.diff(across)
    noise = 1e-6 * np.ptp(across)
    covers = (high - low > noise) & (nearness > nearness.T + noise)
    order = TopologicalSorter({i: np.flatnonzero(row).tolist() for i, row in enumerate(covers)})
    return [faces[i] for i in order.static_order()]
