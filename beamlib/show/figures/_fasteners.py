"""Where the nails or bolts of a joint go, and how they are drawn."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import shapely

from beamlib.sections import Joint, joint_record
from beamlib.show.canvas import INK, STEEL, Array, At, Dots, Line, Mark
from beamlib.show.figures._section_drawing import SectionDrawing

_MOST_LINES = 24  # more would merge into a smear


class Fastener(NamedTuple):
    """One nail or bolt in the plane of the section, in the drawing's units."""

    head: Array
    tip: Array
    bolt: bool

    @property
    def upright(self) -> bool:
        across, up = abs(self.tip - self.head)
        return bool(up > across)


def fasteners(joint: Joint, lines: int, drawing: SectionDrawing) -> list[Fastener]:
    """One for each line, shared among the seams and evenly spread along each."""
    merged = shapely.line_merge(shapely.MultiLineString(joint_record(joint).segments))
    seams = sorted(shapely.get_parts(merged), key=lambda seam: -seam.length)
    material = shapely.union_all([*drawing.polygons.values()]).buffer(
        1e-6 * drawing.props.depth, join_style="mitre"
    )
    lines = min(lines, _MOST_LINES)
    found = []
    for i, seam in enumerate(seams):
        count = len(range(i, lines, len(seams)))
        for k in range(count):
            share = (k + 0.5) / count
            a, b = shapely.get_coordinates(seam.interpolate([share - 1e-4, share + 1e-4], normalized=True))
            normal = np.array([a[1] - b[1], b[0] - a[0]]) / np.hypot(*(b - a))
            found.append(_through((a + b) / 2, normal, material, drawing))
    return found


def _through(at: Array, normal: Array, material: shapely.Geometry, drawing: SectionDrawing) -> Fastener:
    """A fastener across the seam, driven from the face that is nearer. Of two as near, the outer one."""
    if normal @ (at - (drawing.props.breadth / 2, drawing.props.centroid)) < 0:
        normal = -normal
    reach = (drawing.props.breadth + drawing.props.depth) * normal
    chords = shapely.get_parts(shapely.intersection(material, shapely.LineString([at - reach, at + reach])))
    chord = min(chords, key=shapely.Point(at).distance)
    distances = (shapely.get_coordinates(chord) - at) @ normal
    near, far = distances.max(), -distances.min()
    bolt = drawing.colour == STEEL and max(near, far) <= 4 * min(near, far)
    if near > 1.01 * far:
        near, far, normal = far, near, -normal
    head, tip = drawing.points(
        [at + near * normal, at - (far if bolt else min(1.5 * near, 0.8 * far)) * normal]
    )
    return Fastener(head, tip, bolt)


def in_section(fastener: Fastener) -> list[Mark]:
    """Its shank, with a head at one end or, for a bolt, at both."""
    head, tip, bolt = fastener
    along = (head - tip) / np.hypot(*(head - tip))
    across = 5 * np.array([-along[1], along[0]])
    ends = [(head, along), (tip, -along)][: 1 + bolt]
    thickness = 4 if bolt else 2.5
    return [
        Line(np.array([head, tip]), INK, 2.5),
        *(
            At((end[0], end[1]), [Line(np.array([-across, across]) + out * thickness / 2, INK, thickness)])
            for end, out in ends
        ),
    ]


def in_side_view(fastener: Fastener, places: Array, head_width: float) -> list[Mark]:
    """A whole line of them at these `places` along the beam. One driven from the side shows as its head."""
    head, tip = fastener.head[1], fastener.tip[1]
    if not fastener.upright:
        return [Dots([(x, head) for x in places], INK, 3)]
    half, lift = head_width / 2, (np.nan, np.nan)
    shanks = [point for x in places for point in ((x, head), (x, tip), lift)]
    ends = (head, tip)[: 1 + fastener.bolt]
    heads = [point for x in places for y in ends for point in ((x - half, y), (x + half, y), lift)]
    return [Line(shanks, INK, 2), Line(heads, INK, 4)]
