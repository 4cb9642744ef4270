"""A section shaded by its normal stress, with its inclined neutral axis."""

from __future__ import annotations

import math
import re
from itertools import pairwise

import numpy as np
import shapely

from beamlib.sections import NormalStress, field_record, geometry_record, title_of
from beamlib.show.canvas import (
    INK,
    MOMENT,
    MUTED,
    SMALL_TYPE,
    Array,
    Arrow,
    At,
    Box,
    Dots,
    Fill,
    Line,
    Mark,
    Panel,
    Point,
    Scene,
    Side,
    Text,
    rect,
    tint,
)
from beamlib.show.figures._notes import LINE, column, footnotes, in_a_line
from beamlib.show.figures._picture import picture
from beamlib.show.figures._section_dimensions import in_words
from beamlib.show.figures._section_drawing import SectionDrawing, centroid_mark
from beamlib.units import kinds, number

_SECTION: Box = (20, 8, 440, 300)
_NOTES: Box = (490, 0, 270, 280)
_KEY: Box = (490, 280, 270, 24)
_FOOT = 314
_MARGINS = (96, 44)  # pixels beside and above the section, for its values and the ends of the axis
_SHADES = 4  # from zero to the peak
_MOST_CORNERS = 6  # that are all given their stress
_COMPRESSION = "#4f6f94"


class FieldDrawing(SectionDrawing):
    """A section in pixels, with the plane of stress over it. Its methods take metres from the centroid."""

    def __init__(self, field: NormalStress) -> None:
        self.field, self.plane = field, field_record(field).plane
        room = (_SECTION[2] - 2 * _MARGINS[0], _SECTION[3] - 2 * _MARGINS[1])
        super().__init__(field.section, self.plane.system, room=room)
        self.origin = np.array([geometry_record(field.section).x, self.props.centroid])
        middle = (self.top + self.bottom) / 2
        self.window = (-_SECTION[2] / 2, middle - _SECTION[3] / 2, _SECTION[2] / 2, middle + _SECTION[3] / 2)

    def place(self, x: float, y: float) -> Point:
        return self.point(*(self.origin + np.array([x, y])))

    def contour(self, stress: float) -> list[Array]:
        """The two ends, far beyond the picture, of the line along which σ has this value."""
        slope = np.array([self.plane.k_x, self.plane.k_y])
        nearest = self.origin + slope * (self.plane.mean - stress) / (slope @ slope)
        along = np.array([slope[1], -slope[0]]) / np.hypot(*slope) * 2 * _SECTION[2] * self.unit
        return [nearest - along, nearest + along]

    def shading(self) -> list[Mark]:
        """Bands of equal steps in stress, darker where it is larger."""
        stresses = [self.plane.at(*point) for point in field_record(self.field).points]
        peak = max(map(abs, stresses))
        if self.field.neutral_axis is None:
            return self.body(_shade(self.plane.mean / (peak or 1)))
        marks: list[Mark] = []
        for low, high in pairwise(np.linspace(-peak, peak, 2 * _SHADES + 1)):
            a, b = max(low, min(stresses)), min(high, max(stresses))
            if a < b:
                band = shapely.Polygon([*self.contour(a), *self.contour(b)[::-1]])
                colour = _shade((low + high) / 2 / peak)
                marks += self.filled(self.within(band), colour, colour)
        return marks + self.filled([*self.polygons.values()], None, INK)

    def zero_line(self) -> list[Mark]:
        """The neutral axis, if it passes near enough to be in the picture."""
        if self.field.neutral_axis is None:
            return []
        reach = _MARGINS[1] - 8
        near = shapely.box(self.left - reach, self.bottom - reach, self.right + reach, self.top + reach)
        seen = near.intersection(shapely.LineString(self.points(np.array(self.contour(0.0)))))
        if not seen.length:
            return []
        start, end = sorted((x, y) for x, y in shapely.get_coordinates(seen).tolist())
        name = Text(end, "N.A.", INK, "right", size=SMALL_TYPE, bold=True, movable=True)
        return [Line([start, end], INK, 1.8, "-."), name]

    def readings(self) -> list[Mark]:
        """The stress at every outer corner if there are few, and otherwise at the two extremes."""
        points = field_record(self.field).points
        if self.field.neutral_axis is None:
            return []
        extremes = [pick(points, key=lambda point: self.plane.at(*point)) for pick in (max, min)]
        hull = shapely.MultiPoint(points).convex_hull.simplify(1e-6 * self.props.depth)
        corners = [(x, y) for x, y in shapely.get_coordinates(hull).tolist()[1:]]
        few = len(corners) <= _MOST_CORNERS and not any(outline.discs for outline in self.outlines.values())
        marks: list[Mark] = []
        for point in dict.fromkeys(extremes + corners * few):
            at, stress = self.place(*point), self.plane.at(*point)
            sides: tuple[Side, ...] = ("below left", "below right", "above left", "above right")
            side = sides[int(at[0] > 0) + 2 * int(at[1] > (self.top + self.bottom) / 2)]
            colour, words = MOMENT if stress > 0 else _COMPRESSION, self.system.text(stress, kinds.STRESS)
            label = Text(
                at, words, colour, side, size=SMALL_TYPE, bold=point in extremes, movable=True, backing=True
            )
            marks += [Dots([at], colour), label]
        return marks

    def axes(self) -> list[Mark]:
        """The centroid, and which way x and y run from it."""
        arrows: list[Mark] = [Arrow([(0, 0), tip], INK, 1.2, 7) for tip in ((30, 0), (0, 30))]
        names = [Text((30, 0), "*x*", INK, "right"), Text((0, 30), "*y*", INK, "above")]
        return [At(self.place(0, 0), [*arrows, *names]), centroid_mark(self.place(0, 0))]


def _shade(share: float) -> str:
    return tint(MOMENT if share > 0 else _COMPRESSION, 0.65 * abs(round(share, 3)))


def _key() -> Panel:
    marks: list[Mark] = []
    for x, words, share in ((4, "tension", 0.7), (104, "compression", -0.7)):
        marks += [Fill(rect(x, 5, 20, 14), _shade(share), INK, 1), Text((x + 22, 12), words, MUTED, "right")]
    return Panel.pixels(marks, _KEY)


def _about_the_axis(field: NormalStress) -> list[str]:
    plane = field_record(field).plane
    if field.neutral_axis is None:
        return ["none"]
    offset = plane.system.text(abs(plane.mean) / math.hypot(plane.k_x, plane.k_y), kinds.SIZE)
    place = f"{offset} from the centroid" if plane.N else "through the centroid"
    outside = field.max.value.magnitude * field.min.value.magnitude > 0
    return [
        f"at {number(field.neutral_axis.magnitude)}° to the horizontal",
        place,
        *["outside the section"] * outside,
    ]


@picture.register
def _normal(field: NormalStress) -> Scene:
    drawing, loads = FieldDrawing(field), field_record(field).loads
    left, bottom, right, top = drawing.window
    marks = [*drawing.shading(), *drawing.readings(), *drawing.zero_line(), *drawing.axes()]
    uniform = field.neutral_axis is None
    extremes = (
        [f"σ = {field.max.value} everywhere"]
        if uniform
        else [f"σ_max = {field.max.value}", f"σ_min = {field.min.value}"]
    )
    notes = [
        ("Loads", re.sub(r"\b[MN](?=[_ ])", r"*\g<0>*", loads).split(", ")),
        ("Stress", extremes),
        ("Neutral axis", _about_the_axis(field)),
    ]
    return Scene(
        [
            Panel(marks, _SECTION, xlim=(left, right), ylim=(bottom, top), hold=False),
            column(notes, _NOTES),
            _key(),
            *footnotes([title_of(field.section)], _FOOT)[:1],
        ],
        _FOOT + LINE + 2,
        f"{in_words(drawing)}, shaded by its normal stress. {in_a_line(field)}",
        text=repr(field),
        readout=", ".join(extremes) + ("" if uniform else f"; neutral axis at {field.neutral_axis}"),
    )
