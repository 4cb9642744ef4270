"""A section divided into the regions that a student can choose, and what is wrong with a choice of them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple, TypeAlias

import shapely
from shapely.geometry.base import BaseGeometry

from beamlib.sections import ABOVE, NOISE, Part, Section, area_beyond, cut_at, geometry_record, section_record
from beamlib.show.sketches import Parting, between
from beamlib.units import InputError, kinds, number

Chosen: TypeAlias = frozenset[int]
"""Some regions, by their places in the list."""

_MOST_REGIONS = 30
_MOST_LEVELS = 6  # a part with corners at more heights than this is not divided at them

MISTAKES = {
    "whole section": "That is the whole section, and its Q is zero: the areas above and below the neutral "
    "axis cancel. Take only what is on one side of the {line}.",
    "area down to the neutral axis": "That piece ends at the neutral axis, so it gives the shear flow there. "
    "The lever arm is measured from the axis, but the area stops at the {line}.",
    "area between the cut and the axis": "That is the material between the cut and the neutral axis. The "
    "piece runs from the cut all the way to a free face, where there is no shear.",
    "both sides": "That has material on both sides of the {line}, so the shear flow there acts inside your "
    "piece and drops out of its equilibrium. Keep to one side.",
    "piece still held": "That would not slide free: {holder} to {others}, and would pass it a shear flow "
    "too. The piece must take with it all that is attached.",
    "piece away from the seam": "That does not reach the {line}, so its equilibrium says nothing of the "
    "shear flow there. Start at the blue line, and take everything on one side.",
    "one piece of several": "That does slide free, but it loads only some of what is marked in blue. The "
    "question is about all of it together, so add the rest of that side.",
}


class Region(NamedTuple):
    """A part, or a slice of one, in SI units."""

    name: str
    part: Part
    shape: shapely.Polygon
    A: float
    y: float  # of its centroid, above the neutral axis


class Regions:
    """For a joint, the section's parts. For a cut, those are sliced there and at the neutral axis too.

    `sides` holds the two right choices, with the one that a textbook would take first.
    """

    def __init__(self, section: Section, parted: Parting) -> None:
        self.section, self.parted, self.props = section, parted, section_record(section)
        parts = geometry_record(section).parts
        if parted.joint:
            found = [
                Region(part.name, part, part.outline.polygon(), part.moments.A, part.moments.y - self.axis)
                for part in parts
            ]
        else:
            found = [region for part in parts for region in self._slices(part)]
        if len(found) > _MOST_REGIONS:
            raise InputError(
                f"This section would have {len(found)} regions to click, and there is room for "
                f"{_MOST_REGIONS}. Make it of fewer parts."
            )
        found = [each._replace(y=each.y if abs(each.y) > NOISE * self.props.depth else 0.0) for each in found]
        self.all = sorted(
            found, key=lambda region: (-round(region.y / self.props.depth, 6), region.shape.bounds)
        )
        free = shapely.union_all(parted.free)
        outer = self.where(free.contains(region.shape.point_on_surface()) for region in self.all)
        self.sides = outer, frozenset(range(len(found))) - outer
        self._neighbours = [self._touching(region.shape.boundary) for region in self.all]
        self.at_seam = self._touching(shapely.union_all(parted.faces))

    @property
    def axis(self) -> float:
        return self.props.centroid

    @staticmethod
    def where(tests: Iterable[bool]) -> Chosen:
        return frozenset(place for place, passed in enumerate(tests) if passed)

    def among(self, chosen: Chosen) -> list[Region]:
        return [self.all[place] for place in sorted(chosen)]

    def area_and_arm(self, chosen: Chosen) -> tuple[float, float]:
        """The area of a choice, and the height of its centroid above the neutral axis."""
        A = sum(region.A for region in self.among(chosen))
        return A, sum(region.A * region.y for region in self.among(chosen)) / A

    def mistake(self, chosen: Chosen) -> tuple[str, str]:
        """The name and the explanation of a choice that is neither of the `sides`."""
        side = next((side for side in self.sides if chosen < side), frozenset())
        holders = frozenset().union(*(self._neighbours[place] for place in chosen)) & (side - chosen)
        low, high = sorted((0, self.parted.y))
        is_cut = self.parted.joint is None
        if len(chosen) == len(self.all):
            kind = "whole section"
        elif is_cut and chosen == self.where(region.y * self.parted.y > 0 for region in self.all):
            kind = "area down to the neutral axis"
        elif is_cut and chosen == self.where(low < region.y < high for region in self.all):
            kind = "area between the cut and the axis"
        elif not side:
            kind = "both sides"
        elif not chosen & self.at_seam:
            kind = "piece away from the seam"
        else:
            kind = "piece still held" if holders else "one piece of several"
        return kind, MISTAKES[kind].format(
            line="cut" if is_cut else "marked joint",
            holder="uncut material still joins it" if is_cut else "another seam still holds it",
            others=" and ".join(f"“{region.name}”" for region in self.among(holders)[:2]),
        )

    def _touching(self, line: BaseGeometry) -> Chosen:
        """The regions that lie along some length of a line, and not only at a corner."""
        hair = 1e-6 * self.props.depth
        return self.where(line.intersection(each.shape.buffer(hair)).length > 100 * hair for each in self.all)

    def _slices(self, part: Part) -> Iterator[Region]:
        whole, unit = part.outline.polygon(), self.props.system.scale(kinds.SIZE)
        corners = {y for ring in part.outline.rings for _, y in ring}
        _, bottom, _, top = whole.bounds
        wanted = {self.axis, self.axis + self.parted.y, *(corners if len(corners) <= _MOST_LEVELS else ())}
        levels, noise = [bottom], 1e-8 * self.props.depth
        for level in sorted(wanted):
            if levels[-1] + noise < level < top - noise:
                levels.append(level)
        for low, high in pairwise([*levels, top]):
            ends = [(y - self.axis) / unit * (abs(y - self.axis) > noise) + 0.0 for y in (low, high)]
            span = f"y = {number(ends[0])} to {self.props.size(ends[1] * unit)}" if len(levels) > 1 else ""
            shapes = between([whole], low, high)
            places = {1: [""], 2: ["left", "right"]}.get(len(shapes), range(1, len(shapes) + 1))
            for shape, place in zip(shapes, places, strict=True):
                A, Q = shape.area, shape.area * (shape.centroid.y - self.axis)
                if _is_inexact(part):
                    more_A, more_Q = self._missed(low, high)
                    A, Q = A + more_A * shape.area, Q + more_Q * shape.area
                yield Region(", ".join(filter(None, [part.name, span, str(place)])), part, shape, A, Q / A)

    def _missed(self, low: float, high: float) -> tuple[float, float]:
        """The area and Q that polygons miss between two heights, per unit area of the inexact parts."""
        A = Q = inexact = 0.0
        for level, sign in ((low, 1), (high, -1)):
            A += sign * area_beyond(self.section, level - self.axis, ABOVE)
            Q += sign * cut_at(self.section, level - self.axis).Q
        for part in geometry_record(self.section).parts:
            for shape in between([part.outline.polygon()], low, high):
                A, Q = A - shape.area, Q - shape.area * (shape.centroid.y - self.axis)
                inexact += shape.area * _is_inexact(part)
        return A / inexact, Q / inexact


def _is_inexact(part: Part) -> bool:
    """Whether its polygon lacks some area: the fillets of a rolled shape, or the slivers round a circle."""
    return bool(part.rolled or part.outline.discs)
