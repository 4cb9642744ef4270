"""A thin section as marks in pixels, with its walls drawn thick enough to hold arrows."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely

from beamlib.sections import ThinSection, Wall, WallPath
from beamlib.show.canvas import (
    INK,
    REACTION,
    SHEAR,
    STEEL,
    WHITE,
    Array,
    Arrows,
    Dots,
    Fill,
    Line,
    Mark,
    Point,
    Side,
    Text,
    tint,
    xy,
)

_PITCH = 25  # pixels from one arrow of the flow to the next
_AVERAGE = 34  # pixels for a flow of V over the depth, so that the diagrams of different shapes compare


@dataclass(frozen=True)
class WallDrawing:
    """`scale` is in pixels to the metre, and `wall` is the thickness drawn, in pixels."""

    section: ThinSection
    scale: float = 1.0
    wall: float = 14

    def points(self, path: Any) -> Array:
        return xy(np.real(path), np.imag(path)) * self.scale

    def point(self, at: complex) -> Point:
        return at.real * self.scale, at.imag * self.scale

    def body(self, colour: str = STEEL, edge: str = INK) -> Fill:
        half, strips = self.wall / 2, []
        for wall in self.section.walls:
            if wall.tangents[0] == wall.tangents[1]:
                strips.append(
                    shapely.LineString(self.points(wall.points[[0, -1]])).buffer(half, cap_style="square")
                )
            else:  # stopped a little short, so that the finest slit can be seen
                strips.append(
                    shapely.LineString(self.points(wall.points[1:-1])).buffer(half, cap_style="flat")
                )
        outside, *holes = map(shapely.get_coordinates, shapely.get_rings(shapely.union_all(strips)))
        return Fill(outside, colour, edge, 1.2, holes=holes)

    def arrows(self) -> Arrows:
        """Arrows along every wall, longer where the flow is stronger."""
        tails, tips = [], []
        peak = max(self.section.flow(wall).max() for wall in self.section.walls)
        for wall in self.section.walls:
            count = max(round(wall.length * self.scale / _PITCH), 1)
            at = np.round((np.arange(count) + 0.5) / count * (len(wall.points) - 1)).astype(int)
            size = 7 + 14 * self.section.flow(wall)[at] / peak
            half = wall.tangents[at] * size / (2 * self.scale)
            tails += [*(wall.points[at] - half)]
            tips += [*(wall.points[at] + half)]
        return Arrows(self.points(tails), self.points(tips), SHEAR, 1.8, 7)

    def ordinates(self, wall: Wall) -> WallPath:
        """The flow, plotted square to the wall on the side away from the centroid."""
        normals = 1j * wall.tangents
        outwards = ((wall.points - self.section.centroid) * normals.conjugate()).real.mean()
        depth = 2 * max(each.points.imag.max() for each in self.section.walls)
        reach = _AVERAGE * self.section.flow(wall) * float(depth) / self.scale
        return wall.points + normals * reach * (-1 if outwards < -1e-9 * wall.length else 1)

    def diagram(self) -> list[Mark]:
        walls = self.section.walls
        outlines = [np.concatenate([wall.points, self.ordinates(wall)[::-1]]) for wall in walls]
        return [
            *(Fill(self.points(outline), tint(SHEAR), SHEAR) for outline in outlines),
            *(Line(self.points(wall.points), INK, 2.5) for wall in walls),
        ]

    def shear_centre(self, at: complex, side: Side = "below") -> list[Mark]:
        centre = self.point(at)
        clear = {"below": (0, -5), "left": (-6, 0), "above left": (-5, 5)}.get(side, (0, 0))
        name = Text(centre, "S", REACTION, side, offset=clear, bold=True)
        return [Dots([centre], WHITE, 6, REACTION), Dots([centre], REACTION, 3), name]
