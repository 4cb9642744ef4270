"""The dimensions and part names that each kind of section is drawn with."""

from __future__ import annotations

import cmath
import math
from itertools import pairwise

import numpy as np
import shapely

from beamlib.sections import (
    Angle,
    BuiltUp,
    Flanged,
    Part,
    Polygon,
    Round,
    WallsRecord,
    before_turning,
    composite_record,
    geometry_record,
    section_record,
    title_of,
    walls_record,
)
from beamlib.show.canvas import (
    INK,
    MUTED,
    SMALL_TYPE,
    At,
    Box,
    Dimension,
    Dots,
    Line,
    Mark,
    Point,
    Text,
    literal,
)
from beamlib.show.figures._section_drawing import SectionDrawing, is_board
from beamlib.units import number

_MOST_NAMES = 12
_MOST_STEPS = 5  # in a chain of dimensions along a polygon
_LONGEST_NAME = 18


def overall(drawing: SectionDrawing, column: int = 0) -> list[Mark]:
    """The width below and the depth on the left, in this `column`. A circle has only its diameter."""
    section = drawing.section
    corners = (drawing.left, drawing.bottom), (drawing.right, drawing.bottom)
    if isinstance(section, Round):
        return [Dimension(*corners, drawing.label("d", drawing.props.depth), -16)]
    if before_turning(section)[1] % 90:
        return _tilted(drawing)
    breadth = drawing.label("b", drawing.props.breadth)
    return [
        *([Dimension(*corners, breadth, -16)] if breadth else []),
        *drawing.upright(drawing.bottom, drawing.top, drawing.label("h", drawing.props.depth), column),
    ]


def _tilted(drawing: SectionDrawing) -> list[Mark]:
    """The width and depth that a turned section was made with, along its own sides."""
    original, degrees = before_turning(drawing.section)
    was, turn = section_record(original), cmath.rect(1, math.radians(degrees))
    old = complex(geometry_record(original).x, was.centroid)
    new = complex(geometry_record(drawing.section).x, drawing.props.centroid)
    corners = ((corner - old) * turn + new for corner in (0, was.breadth, 1j * was.depth))
    heel, toe, head = (drawing.point(corner.real, corner.imag) for corner in corners)
    return [
        Dimension(heel, toe, drawing.label("b", was.breadth), -16),
        Dimension(heel, head, drawing.label("h", was.depth), 16),
    ]


def details(drawing: SectionDrawing, box: Box) -> list[Mark]:
    """Wall thicknesses, or the name and size of each part. They lie to the right of a panel with this box."""
    section, degrees = drawing.section, before_turning(drawing.section)[1]
    if "" not in drawing.outlines:
        return _names(drawing, box)
    if isinstance(section, Angle):
        t, b = drawing.parts[0].outline.bounds()[2], drawing.props.breadth
        return thickness(drawing.point(b, 0), drawing.point(b, t), drawing.label("t", t), 16)
    if degrees % 90:
        return []
    return _chains(drawing) if degrees or isinstance(section, Polygon) else walls(drawing)


def walls(drawing: SectionDrawing) -> list[Mark]:
    """The thickness of a tube's wall, or of a flange and a web. Other sections have none."""
    if isinstance(drawing.section, Flanged):
        return _plates(drawing, walls_record(drawing.section))
    bore, radius = drawing.props.inner_radius, drawing.props.radius
    inner, outer = (drawing.point(radius + 0.8 * r, radius + 0.6 * r) for r in (bore, radius))
    return thickness(inner, outer, drawing.label("t_w", radius - bore)) if bore else []


def in_words(drawing: SectionDrawing) -> str:
    """The section by its dimensions alone, for someone who cannot see the picture."""
    section = drawing.section
    if isinstance(section, BuiltUp) or composite_record(section):
        parts = [f"{part.name} ({_part_size(drawing, part)})" for part in drawing.parts[:_MOST_NAMES]]
        more = len(drawing.parts) - len(parts)
        return f"A built-up section of {', '.join(parts)}{f' and {more} more parts' if more else ''}"
    return f"Cross-section: {title_of(section)}"


def shortened(name: str) -> str:
    """A part's name as markup that fits in the margin."""
    return literal(name if len(name) <= _LONGEST_NAME else f"{name[:8]}…{name[-9:]}")


def thickness(start: Point, end: Point, text: str, reach: float = 0.0) -> list[Mark]:
    """A short dimension, `reach` pixels to the right, with its words clear of the arrowheads."""
    if not text:
        return []
    at = (end[0], (start[1] + end[1]) / 2) if reach else end
    return [
        Dimension(start, end, "", -reach),
        Text(at, text, MUTED, "right", offset=(reach + 4 if reach else 9, 0), size=SMALL_TYPE, movable=True),
    ]


def _plates(drawing: SectionDrawing, plates: WallsRecord) -> list[Mark]:
    b, tw, (low, high) = drawing.props.breadth, plates.tw, plates.web
    x, y = max(plates.places) * (b - tw), low + 0.25 * (high - low)
    flange = drawing.point(b, high), drawing.point(b, drawing.props.depth)
    return [
        *thickness(*flange, drawing.label("t_f", plates.tf), 16),
        *thickness(drawing.point(x, y), drawing.point(x + tw, y), drawing.label("t_w", tw)),
    ]


def _chains(drawing: SectionDrawing) -> list[Mark]:
    """The steps from corner to corner of a simple polygon, along its top and up its right side."""
    outline = drawing.outlines[""]
    edges = [(x + k * r, y + k * r) for x, y, r, _ in outline.discs for k in (-1, 1)]
    corners = drawing.points([*(corner for ring in outline.rings for corner in ring), *edges])
    noise = 1e-6 * (drawing.top - drawing.bottom)
    marks: list[Mark] = []
    for axis, values in enumerate(np.sort(corners.T).tolist()):
        steps = [(a, b) for a, b in pairwise(values) if b - a > noise]
        for a, b in steps if 1 < len(steps) <= _MOST_STEPS else ():
            start, end = (
                ((drawing.right, a), (drawing.right, b)) if axis else ((a, drawing.top), (b, drawing.top))
            )
            marks.append(Dimension(start, end, number(b - a), -52 if axis else 12))
    return marks


def _part_size(drawing: SectionDrawing, part: Part) -> str:
    original, degrees = before_turning(drawing.section)
    if degrees % 90:  # its size is easier to recognise as it was made
        part = next((each for each in geometry_record(original).parts if each.name == part.name), part)
    left, bottom, right, top = part.outline.bounds()
    if part.rolled:
        return part.rolled
    if not part.outline.rings and math.isclose(right - left, top - bottom):
        return f"d = {drawing.size(top - bottom)}"
    size = f"{number((right - left) / drawing.unit)} × {drawing.size(top - bottom)}"
    return size if is_board(part.outline) else f"{size} overall"


def _names(drawing: SectionDrawing, box: Box) -> list[Mark]:
    """A column of names, each with a leader to a dot in its part."""
    parts = _named_parts(drawing)
    parts.sort(key=lambda part: (round(part.moments.y / drawing.props.depth, 6), -part.moments.x))
    roomy = len(parts) <= 6
    scales = (drawing.right - drawing.left) / box[2], (drawing.top - drawing.bottom) / box[3]
    across, pixel = scales if drawing.squeezed else (max(scales), max(scales))
    wanted = [drawing.point(0, part.moments.y)[1] / pixel for part in parts]
    middle = (drawing.top + drawing.bottom) / 2 / pixel
    heights = _spread(wanted, 36 if roomy else 18, middle - box[3] / 2 - 6, middle + box[3] / 2 + 6)
    marks: list[Mark] = []
    for part, height in zip(parts, heights, strict=True):
        elbow = (drawing.right + 12 * across, height * pixel)
        dot = _inside(drawing, part, elbow[1])
        words = shortened(part.name) + ("\n" if roomy else ", ") + _part_size(drawing, part)
        label = Text((10, 0), words, INK, "right", size=SMALL_TYPE, movable=True, backing=True)
        marks += [Line([dot, elbow], MUTED, 1), Dots([dot], MUTED, 2)]
        marks.append(At(elbow, [Line([(0, 0), (10, 0)], MUTED, 1), label]))
    return marks


def _named_parts(drawing: SectionDrawing) -> list[Part]:
    """Every part, if there is room. Otherwise one stands for all of its size, and the largest are named."""
    parts = drawing.parts
    if len(parts) <= _MOST_NAMES:
        return list(parts)
    by_size: dict[str, list[Part]] = {}
    for part in sorted(parts, key=lambda part: -part.moments.A):
        by_size.setdefault(_part_size(drawing, part), []).append(part)
    return [
        alike[-1]._replace(name=f"{len(alike)} alike") if len(alike) > 1 else alike[0]
        for alike in list(by_size.values())[:_MOST_NAMES]
    ]


def _spread(wanted: list[float], gap: float, low: float, high: float) -> list[float]:
    """Rising heights near those `wanted`, a `gap` apart, within the range and clear of the axis at zero."""
    clear = gap / 2 + 10
    room_below, room_above = (max(int((reach - clear) // gap) + 1, 0) for reach in (-low, high))
    split = sum(height < -1 for height in wanted) + sum(abs(height) <= 1 for height in wanted) // 2
    split = max(min(split, room_below), len(wanted) - room_above)

    def outwards(distances: list[float], reach: float) -> list[float]:
        placed = [clear - gap]
        for i, distance in enumerate(distances, 1):
            placed.append(max(min(distance, reach - gap * (len(distances) - i)), placed[-1] + gap))
        return placed[1:]

    below = outwards([-height for height in reversed(wanted[:split])], -low)
    return [-distance for distance in reversed(below)] + outwards(wanted[split:], high)


def _inside(drawing: SectionDrawing, part: Part, height: float) -> Point:
    """A point in the material of a part, towards its right and as near to `height` as looks well."""
    left, bottom, right, top = part.outline.bounds()
    margin = min((top - bottom) / 2, 0.05 * drawing.props.depth)
    y = min(max(height * drawing.unit + drawing.props.centroid, bottom + margin), top - margin)
    if not is_board(part.outline):
        across = part.outline.polygon().intersection(shapely.LineString([(left, y), (right, y)]))
        left, _, right, _ = max(chord.bounds for chord in shapely.get_parts(across))
    return drawing.point(right - min((right - left) / 2, 0.2 * drawing.props.breadth), y)
