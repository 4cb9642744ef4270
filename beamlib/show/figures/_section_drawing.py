"""A cross-section to scale, with its dimensions, its neutral axis and the area behind Q."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
import shapely

from beamlib.sections import (
    ABOVE,
    BELOW,
    AnySection,
    Circle,
    Outline,
    Rectangle,
    area_beyond,
    as_one,
    before_turning,
    combined,
    composite_record,
    cut_at,
    geometry_record,
    section_record,
)
from beamlib.show.canvas import (
    INK,
    MUTED,
    Q_AREA,
    SMALL_TYPE,
    STEEL,
    TIMBER,
    WHITE,
    Array,
    At,
    Box,
    Dimension,
    Dots,
    Fill,
    Line,
    Mark,
    Panel,
    Point,
    Points,
    Text,
    arc,
)
from beamlib.units import System, kinds

COLUMN = 26  # pixels from one upright dimension line to the next
SHORT = 100  # pixels: too short an upright dimension to write a size along
_FLATTEST = 5.0  # a section wider than this many depths leaves no room for a profile, if drawn to scale
_BY_MODULUS = ((150e9, "#8fa1b3"), (45e9, STEEL), (18e9, "#d9d6cf"), (2e9, TIMBER), (0.0, "#fbf8ee"))
_SPARE = ("#c9a66b", "#a9c8b4", "#d8b9c9")


class ShadedArea(NamedTuple):
    """An area behind Q, in SI units: its size, its centroid's x, and its centroid's height above the axis."""

    A: float
    x: float
    arm: float


class SectionDrawing:
    """Marks with x from the middle of the section and y from the neutral axis.

    They are in mm or inches or, given the `room` (width, height) that the section must fit, in pixels.
    `labels` replaces the words on a dimension, by its symbol: "b", "h", "d", "t", "t_w" or "t_f". An empty
    label leaves that dimension out.
    """

    def __init__(
        self,
        section: AnySection,
        system: System | None = None,
        *,
        room: Point | None = None,
        labels: Mapping[str, str] | None = None,
    ) -> None:
        self.labels, self.in_pixels = labels or {}, room is not None
        self.section, self.props = as_one(section), section_record(section)
        self.system = system or self.props.system
        self.parts, self.outlines, _ = geometry_record(self.section)
        self.unit = (
            max(self.props.breadth / room[0], self.props.depth / room[1])
            if room
            else self.system.scale(kinds.SIZE)
        )
        self.left, self.bottom = self.point(0, 0)
        self.right, self.top = self.point(self.props.breadth, self.props.depth)

    def point(self, x: float, y: float) -> Point:
        """Where a point goes that is given in metres from the section's lower left corner."""
        return (x - self.props.breadth / 2) / self.unit, (y - self.props.centroid) / self.unit

    def points(self, points: Points) -> Array:
        return np.add(np.divide(points, self.unit), (self.left, self.bottom), dtype=np.float64)

    def size(self, length: float) -> str:
        return self.system.text(length, kinds.SIZE)

    def label(self, symbol: str, length: float) -> str:
        """The words on a dimension, such as "*t*_w = 12 mm"."""
        return self.labels.get(symbol, f"*{symbol[0]}*{symbol[1:]} = {self.size(length)}")

    @cached_property
    def colour(self) -> str:
        """Solid rectangles and circles, and what is built of boards, look like timber. The rest is steel."""
        if mixed := composite_record(self.section):
            return colours_of(mixed.moduli.values())[mixed.E]
        original = before_turning(self.section)[0]
        outlines = geometry_record(original).outlines.values()
        boards = len(outlines) > 1 and all(map(is_board, outlines))
        return TIMBER if boards or isinstance(original, Rectangle | Circle) else STEEL

    def colour_of(self, part: str) -> str:
        """One part's colour. It differs from the rest only in a composite that is drawn as it really is."""
        mixed = composite_record(self.section)
        if mixed and self.section is as_one(mixed.composite):
            return colours_of(mixed.moduli.values())[mixed.moduli[part]]
        return self.colour

    @cached_property
    def polygons(self) -> dict[str, shapely.Polygon]:
        return {name: outline.polygon() for name, outline in self.outlines.items()}

    @cached_property
    def squeezed(self) -> bool:
        """Whether it is a transformed section so wide that, as in a textbook, it is not drawn to scale."""
        mixed = composite_record(self.section)
        widened = mixed is not None and self.section is not as_one(mixed.composite)
        return widened and self.props.breadth > _FLATTEST * self.props.depth

    def panel(self, marks: Sequence[Mark], box: Box, title: str = "") -> Panel:
        """A panel that the section just fills. Dimensions and names lie outside its box."""
        return Panel(
            marks, box, equal=not self.squeezed, pad=(0, 0), title="Not to scale" if self.squeezed else title
        )

    def beside_profile(self, marks: Sequence[Mark], box: Box, flattest: float = _FLATTEST) -> Panel:
        """A panel whose y axis others share. A very flat section is drawn deeper than it is, and says so."""
        flat = self.props.breadth > flattest * self.props.depth
        return Panel(marks, box, equal=not flat, pad=(0, 0.09 * box[3]), title="Not to scale" if flat else "")

    def body(self, colour: str | None = None) -> list[Mark]:
        return [
            self._fill(outline, colour or self.colour_of(name)) for name, outline in self.outlines.items()
        ]

    def _fill(self, outline: Outline, colour: str) -> Fill:
        outside, *holes = map(self.points, outline.borders(sides=92))
        return Fill(outside, colour, INK, 1.3, holes=holes)

    def neutral_axis(self, name: bool = True) -> list[Mark]:
        ends: list[Mark] = [Line([(3, 0), (14, 0)], INK, 1)]
        if name:
            ends.append(Text((14, 0), "N.A.", INK, "right", size=SMALL_TYPE))
        return [
            Line([(self.left, 0), (self.right, 0)], INK, 1, "-."),
            At((self.left, 0), [Line([(-3, 0), (-12, 0)], INK, 1)]),
            At((self.right, 0), ends),
        ]

    def upright(self, low: float, high: float, text: str, column: int = 0, colour: str = MUTED) -> list[Mark]:
        """A dimension on the left between two heights, with its words written along it.

        In pixels, words that are a bare symbol, or too long for the line, are written level.
        """
        if not text:
            return []
        reach = 18 + COLUMN * column
        middle = (self.left, (low + high) / 2)
        level = self.in_pixels and ("=" not in text or abs(high - low) < SHORT)
        words = Text(
            middle, text, colour, "left", offset=(-reach, 0), size=SMALL_TYPE, rotation=0 if level else 90
        )
        return [
            Dimension((self.left, min(low, high)), (self.left, max(low, high)), "", reach, colour),
            replace(words, backing=True, movable=True),
        ]

    def shade_parts(self, names: Collection[str]) -> tuple[list[Mark], ShadedArea]:
        """The named parts in the colour of Q, and their area."""
        parts = [part for part in self.parts if part.name in names]
        stiff = [part.moments for part in parts if part.moments.A]
        total = combined(stiff) if stiff else parts[0].moments
        marks: list[Mark] = [self._fill(part.outline, Q_AREA) for part in parts]
        return marks, ShadedArea(total.A, total.x, total.y - self.props.centroid)

    def shade_beyond(self, y: float) -> tuple[list[Mark], ShadedArea]:
        """All that lies on the outer side of a cut, y metres from the axis, in the colour of Q."""
        b, h, level = self.props.breadth, self.props.depth, y + self.props.centroid
        side = ABOVE if y >= 0 else BELOW
        window = shapely.box(-b, level, 2 * b, level + 2 * side * h)
        pieces = self.within(window)
        marks = [*self.filled(pieces, Q_AREA, INK), *self._cut_line(y / self.unit)]
        if not pieces:
            return marks, ShadedArea(0.0, b / 2, y)
        A = area_beyond(self.section, y, side)
        x = sum(piece.area * piece.centroid.x for piece in pieces) / sum(piece.area for piece in pieces)
        return marks, ShadedArea(A, x, side * cut_at(self.section, y).Q / A)

    def within(self, window: shapely.Polygon) -> list[shapely.Polygon]:
        """The pieces of material inside a window, all in metres from the section's lower left corner."""
        clipped = shapely.intersection([*self.polygons.values()], window)
        return [piece for piece in shapely.get_parts(clipped) if piece.area > 1e-9 * self.props.area]

    def filled(self, pieces: Sequence[shapely.Polygon], colour: str | None, edge: str) -> list[Mark]:
        rings = ([self.points(shapely.get_coordinates(r)) for r in shapely.get_rings(p)] for p in pieces)
        return [Fill(outside, colour, edge, 1.3, holes=holes) for outside, *holes in rings]

    def _cut_line(self, y: float) -> list[Mark]:
        return [
            Line([(self.left, y), (self.right, y)], INK, 2),
            *(At((x, y), [Line([(0, 0), (dx, 0)], INK, 2)]) for x, dx in ((self.left, -8), (self.right, 8))),
        ]

    def lever_arm(self, area: ShadedArea) -> list[Mark]:
        """The centroid of a shaded area, and the dimension from it to the neutral axis."""
        if not area.A:
            return []
        x, y = self.point(area.x, area.arm + self.props.centroid)
        marks: list[Mark] = [Line([(self.left, y), (x, y)], INK, 1, ":"), centroid_mark((x, y))]
        if abs(area.arm) > 1e-9 * self.props.depth:
            marks += self.upright(0, y, self.size(abs(area.arm)), colour=INK)
        return marks


def colours_of(moduli: Collection[float]) -> dict[float, str]:
    """A colour for each modulus: that of the material it suggests, or a spare one if that has been taken."""
    colours: dict[float, str] = {}
    for E in sorted(set(moduli), reverse=True):
        usual = next(colour for least, colour in _BY_MODULUS if least <= E)
        colours[E] = next((each for each in (usual, *_SPARE) if each not in colours.values()), usual)
    return colours


def centroid_mark(at: Point) -> At:
    """The usual quartered circle."""
    quarters = [Fill([(0, 0), *map(tuple, arc((0, 0), 5, start, start + 90))], INK) for start in (0, 180)]
    return At(at, [Dots([(0, 0)], WHITE, 5, INK), *quarters])


def is_board(outline: Outline) -> bool:
    """Whether an outline is a rectangle with level and upright sides."""
    if outline.discs or len(outline.rings) > 1 or len(outline.rings[0]) != 4:
        return False
    return all(p[0] == q[0] or p[1] == q[1] for p, q in outline.edges())
