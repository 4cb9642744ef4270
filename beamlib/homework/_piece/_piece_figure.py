"""The question's figure. It marks the seam or the cut, and shades nothing."""

from __future__ import annotations

from dataclasses import replace

import shapely

from beamlib.homework._piece._regions import Regions
from beamlib.sections import Joint, Round, joint_record, shares_equally
from beamlib.show.canvas import SHEAR, Box, Line, Mark, Panel, Scene
from beamlib.show.figures import (
    Fastener,
    SectionDrawing,
    fasteners,
    in_section,
    in_words,
    overall,
    section_panel,
    walls,
)
from beamlib.units import InputError

_WIDTH, _ROOM = 430, (210, 230)
_LEFT, _TOP, _BELOW = 48, 34, 42


class QuestionFigure:
    """The `scene`, where each region lies in it, and how many `fasteners` it has in all."""

    def __init__(self, regions: Regions, lines: int) -> None:
        self._drawing = drawing = SectionDrawing(regions.section)
        props, parted = regions.props, regions.parted
        self._scale = min(_ROOM[0] / props.breadth, _ROOM[1] / props.depth)
        width, height = props.breadth * self._scale, props.depth * self._scale
        self._top = _TOP + max(120 - height, 0) / 2  # a flat section needs room for the names of its parts
        panel = _dimensioned(drawing, (_LEFT, self._top, width, height))
        marks: list[Mark] = [
            Line(drawing.points(shapely.get_coordinates(face)), SHEAR, 4.5) for face in parted.faces
        ]
        nails = _all_fasteners(parted.joint, lines, drawing) if parted.joint and lines else []
        marks += [mark for nail in nails for mark in in_section(nail)]
        if not parted.joint:
            y = parted.y / drawing.unit
            marks.append(Line([(drawing.left, y), (drawing.right, y)], SHEAR, 1, "--"))
        limits = (drawing.left, drawing.right), (drawing.bottom, drawing.top)
        panel = replace(panel, marks=[*panel.marks, *marks], xlim=limits[0], ylim=limits[1], equal=False)
        alt = f"{in_words(drawing)}. {_whereabouts(regions)}"
        if nails:
            alt += f" Fasteners drawn across it: {lines}. Elsewhere: {len(nails) - lines}."
        self.scene = Scene([panel], 2 * self._top - _TOP + height + _BELOW, alt, width=_WIDTH)
        self.fasteners = len(nails)

    def path(self, shape: shapely.Polygon | shapely.LineString) -> str:
        """A region or a seam as an SVG path, in pixels from the scene's top left corner."""
        corner = (_LEFT, self._top + self._drawing.props.depth * self._scale)
        lines = shapely.get_rings(shape.simplify(0.1 / self._scale)) if shape.area else [shape]
        pixels = (corner + shapely.get_coordinates(line) * (self._scale, -self._scale) for line in lines)
        return " ".join(f"M {' '.join(f'{x:.1f},{y:.1f}' for x, y in line)}" for line in pixels)


def _dimensioned(drawing: SectionDrawing, box: Box) -> Panel:
    """A round section has its sizes in words, since d and t are the names of two answers."""
    section, props = drawing.section, drawing.props
    if not isinstance(section, Round):
        return section_panel(section, box, properties=True)
    wall = props.size(props.radius - props.inner_radius)
    named = SectionDrawing(
        section, labels={"d": f"diameter {props.size(props.depth)}", "t_w": f"wall {wall}"}
    )
    return named.panel([*named.body(), *named.neutral_axis(), *overall(named), *walls(named)], box)


def _whereabouts(regions: Regions) -> str:
    """Where the blue line is, for someone who cannot see it."""
    if not regions.parted.joint:
        return f"A horizontal cut is marked at y = {regions.props.size(regions.parted.y)}."
    names = [region.name for region in regions.among(regions.at_seam)]
    return f"The marked joint is where {', '.join(names[:-1])} and {names[-1]} meet."


def _all_fasteners(joint: Joint, lines: int, drawing: SectionDrawing) -> list[Fastener]:
    """Those of the joint, and as many to a seam in the other joints, so that the student must tell which."""
    found, held = fasteners(joint, lines, drawing), joint_record(joint)
    taken = set(held.segments)
    for part in drawing.parts:
        try:
            other = Joint(joint.section, (part.name,))
        except InputError:  # a part in the middle, whose seams belong to its neighbours' joints
            continue
        seams = joint_record(other)
        if seams.Q and shares_equally(other) and taken.isdisjoint(seams.segments):
            found += fasteners(other, seams.seams * max(lines // held.seams, 1), drawing)
            taken.update(seams.segments)
    return found
