"""A section parted along a joint or a horizontal cut: what lies on each side, and the faces between them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import shapely
from shapely.geometry.base import BaseGeometry

from beamlib.sections import (
    Joint,
    Section,
    composite_record,
    geometry_record,
    joint_record,
    read_cut,
    section_record,
)
from beamlib.units import Given, InputError

_HAIR = 1e-7  # of the depth


class Parting(NamedTuple):
    """All in metres from the section's lower left corner."""

    free: list[shapely.Polygon]  # the parts named, or all that is on the outer side of the cut
    rest: list[shapely.Polygon]
    faces: list[shapely.LineString]  # where they meet: one line for each seam, or each wall that is cut
    joint: Joint | None
    y: float  # of the middle of the faces, above the neutral axis


def parting(section: Section, joint: str | Sequence[str] | None, cut: Given | None) -> Parting:
    """Read the `joint` or the `cut` that the user gave. One with no shear flow is refused."""
    require_plain(section)
    if (joint is None) == (cut is None):
        raise InputError(
            'Give either joint="flange", naming the parts on one side of a seam, or cut="40 mm", a height '
            "above the neutral axis. For the axis itself, give cut=0."
        )
    props = section_record(section)
    shapes = {part.name: part.outline.polygon() for part in geometry_record(section).parts}
    if joint is not None:
        seam = section.joint(*(joint if isinstance(joint, list | tuple | set) else [joint]))
        if not joint_record(seam).Q:
            raise InputError(
                "That piece has its centroid on the neutral axis, so Q is zero and its joint carries no "
                "shear flow. Choose another joint, or a cut."
            )
        faces = _runs(shapely.MultiLineString(joint_record(seam).segments))
        free = [shapes.pop(name) for name in seam.parts]
        return Parting(
            free, [*shapes.values()], faces, seam, shapely.union_all(faces).centroid.y - props.centroid
        )
    assert cut is not None
    y = read_cut(section, cut, "above").y  # naming a side takes a height rounded to four figures as the step
    level, hair = y + props.centroid, _HAIR * props.depth
    if not 2 * hair < level < props.depth - 2 * hair:
        raise InputError("A cut along the top or the bottom face frees nothing. Give a height between them.")
    above, below = (between(shapes.values(), *ends) for ends in ((level, props.depth), (0, level)))
    line: BaseGeometry = shapely.LineString([(0, level), (props.breadth, level)])
    for side in (above, below):
        line = line.intersection(shapely.union_all(side).buffer(hair, join_style="mitre"))
    faces = [run for run in _runs(line) if run.length > 10 * hair]
    return Parting(*((above, below) if y >= 0 else (below, above)), faces, None, y)


def require_plain(section: object) -> None:
    """Refuse what is not a section, or is one whose parts count for more or less than their areas."""
    if not isinstance(section, Section) or composite_record(section):
        raise InputError(
            'Give a section of one material first, such as bl.Rectangle(b="100 mm", h="200 mm") or a '
            "bl.BuiltUp, and not a joint, a beam or a composite."
        )


def between(shapes: Iterable[BaseGeometry], low: float, high: float) -> list[shapely.Polygon]:
    """The separate pieces of material between two heights."""
    found = []
    for shape in shapes:
        left, _, right, _ = shape.bounds
        clipped = shapely.get_parts(shape.intersection(shapely.box(left - 1, low, right + 1, high)))
        found += [piece for piece in clipped if piece.area > 1e-9 * shape.area]
    return sorted(found, key=lambda piece: piece.bounds)


def _runs(lines: shapely.Geometry) -> list[shapely.LineString]:
    return list(shapely.get_parts(shapely.line_merge(lines)))
