"""The seams that hold a freed piece, and whether statics alone gives the shear flow in each."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

from beamlib.sections._contact import groups, quoted
from beamlib.sections._outline import Edge, Part
from beamlib.units import InputError

if TYPE_CHECKING:
    from beamlib.sections._section import Section


def first_moment(section: Section, names: Sequence[str]) -> float:
    """The first moment of the named parts about the neutral axis, with its sign."""
    moments = (part.moments for part in section._parts if part.name in names)
    Q = sum(piece.A * (piece.y - section._centroid) for piece in moments)
    return Q if abs(Q) > 1e-9 * section._area * section._depth else 0.0


class Seams:
    """The boundary between the parts named `free` and the rest. One seam is one unbroken run of it."""

    def __init__(self, section: Section, free: Sequence[str]) -> None:
        import shapely

        self._section, self._free, self._slack = section, free, section._slack
        self._held = [part.name for part in section._parts if part.name not in free]
        self._cut = {(a, b): run for (a, b), run in section._contacts.items() if (a in free) != (b in free)}
        self.segments: list[Edge] = [edge for run in self._cut.values() for edge in run]
        self.length = sum(math.dist(*edge) for edge in self.segments)
        self._lines = shapely.MultiLineString(self.segments)
        self._runs = list(shapely.get_parts(self._lines.buffer(self._slack / 4)))
        self.count = len(self._runs)
        if self._opposed():
            raise InputError(
                f"Cutting {quoted(free)} free opens seams whose shear flows oppose each other or lie at "
                "different heights, so VQ/I would give only their net. Name the parts beyond one seam, or "
                "beyond a left and right pair, such as one flange with all that it carries."
            )

    def _opposed(self) -> bool:
        section = self._section
        for side in (self._free, self._held):
            moments = [first_moment(section, group) for group in groups(side, section._contacts)]
            if min(moments) < 0 < max(moments):
                return True
        if max(run.bounds[1] for run in self._runs) > min(run.bounds[3] for run in self._runs):
            return True
        # With no net flow, what enters along a level seam must leave by another, as round an enclosed core.
        level = any(abs(p[0] - q[0]) > self._slack for p, q in self.segments)
        return level and not first_moment(section, self._free)

    def share_equally(self) -> bool:
        """Whether there is one seam, or a pair that mirror each other in a symmetrical section."""
        if self.count == 1:
            straight = self._lines.convex_hull.area <= self._slack * self.length
            return straight or len(self._cut) == 1 or self._symmetrical()
        return self.count == 2 and self._symmetrical()

    def _symmetrical(self) -> bool:
        parts = self._section._parts
        sides = ([part for part in parts if part.name in names] for names in (self._free, self._held))
        return all(self._mirrors_itself(side) for side in sides)

    def _mirrors_itself(self, parts: list[Part]) -> bool:
        import shapely

        left = shapely.union_all([part.outline.polygon() for part in parts])
        right = shapely.union_all([part.mirrored(self._section._breadth).outline.polygon() for part in parts])
        return bool(left.buffer(2 * self._slack).covers(right))
