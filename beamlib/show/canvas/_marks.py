"""A picture as plain data: a scene holds panels, and a panel holds marks.

Positions are in the panel's own coordinates, x to the right and y up. Widths, offsets and type sizes are
CSS pixels. Marks are drawn in order, and text goes on top.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Any, Literal, TypeAlias

import numpy as np
from numpy.typing import NDArray

from beamlib.show.canvas._style import INK, MUTED, TYPE, WIDTH

Array: TypeAlias = NDArray[np.float64]
Point: TypeAlias = tuple[float, float]
Points: TypeAlias = Sequence[Point] | NDArray[np.floating[Any]]
Range: TypeAlias = tuple[float, float]
Box: TypeAlias = tuple[float, float, float, float]
Ticks: TypeAlias = Sequence[float] | Mapping[float, str]
Dash: TypeAlias = Literal["-", "--", ":", "-."]
Side: TypeAlias = Literal[
    "centre", "above", "below", "left", "right", "above left", "above right", "below left", "below right"
]


@dataclass(frozen=True, eq=False)
class Line:
    """A polyline. A point of NaNs lifts the pen."""

    points: Points
    colour: str = INK
    width: float = 1.5
    dash: Dash = "-"


@dataclass(frozen=True, eq=False)
class Rule:
    """A line right across the panel, upright at `x` or level at `y`."""

    _: KW_ONLY
    x: float | None = None
    y: float | None = None
    colour: str = MUTED
    width: float = 1.0
    dash: Dash = "-"


@dataclass(frozen=True, eq=False)
class Fill:
    """A polygon. `colour` or `edge` may be None; `hatch` is matplotlib's, such as "///"."""

    points: Points
    colour: str | None
    edge: str | None = None
    width: float = 1.5
    _: KW_ONLY
    holes: Sequence[Points] = ()
    hatch: str = ""
    alpha: float = 1.0
    dash: Dash = "-"


@dataclass(frozen=True, eq=False)
class Dots:
    """Round dots of a fixed `radius` in pixels. For a circle to scale, fill an `arc`."""

    points: Points
    colour: str | None = INK
    radius: float = 3.5
    edge: str | None = None


@dataclass(frozen=True, eq=False)
class Arrow:
    """A line, straight or curved, with a head at its last point, or at `both` ends."""

    points: Points
    colour: str = INK
    width: float = 2.0
    head: float = 10.0
    both: bool = False


@dataclass(frozen=True, eq=False)
class Arrows:
    """Many straight arrows, for the price of one."""

    tails: Points
    tips: Points
    colour: str = INK
    width: float = 1.3
    head: float = 7.0


@dataclass(frozen=True, eq=False)
class Text:
    """Words on one `side` of a point, a few pixels clear of it and then moved by `offset`.

    `M_max` and `τ_{web, min}` make subscripts, `x^2` a superscript and `*M*` italics. Text that is
    `movable` takes the nearest place where it is inside the figure and clear of other text.
    """

    at: Point
    text: str
    colour: str = INK
    side: Side = "centre"
    _: KW_ONLY
    offset: Point = (0, 0)
    size: float = TYPE
    bold: bool = False
    rotation: float = 0.0
    backing: bool = False
    movable: bool = False


@dataclass(frozen=True, eq=False)
class Dimension:
    """A dimension line, `offset` pixels to the left of the way from `start` to `end`.

    Left to right, a positive offset is above. Bottom to top, it is on the left.
    """

    start: Point
    end: Point
    text: str
    offset: float = 0.0
    colour: str = MUTED


@dataclass(frozen=True, eq=False)
class At:
    """Marks measured in pixels from a point: a symbol that keeps its size whatever the scale."""

    at: Point
    marks: Sequence[Mark]


Mark: TypeAlias = Line | Rule | Fill | Dots | Arrow | Arrows | Text | Dimension | At


@dataclass(frozen=True, eq=False)
class Panel:
    """Marks in one system of coordinates.

    `box` is (left, top, width, height) in pixels from the scene's top left corner. Ticks, axis labels and
    the title lie outside it. An axis is drawn if it has a label, even an empty one, and then lines and fills
    are clipped to the box. A limit left out fits the marks, with `pad` pixels to spare on each side.
    `share_x` and `share_y` give the index of an earlier panel whose limits this one takes. Under a slider the
    limits hold still for as long as they usefully can, unless `hold` is false.
    """

    marks: Sequence[Mark]
    box: Box
    _: KW_ONLY
    xlim: Range | None = None
    ylim: Range | None = None
    xlabel: str | None = None
    ylabel: str | None = None
    xticks: Ticks | None = None
    yticks: Ticks | None = None
    title: str = ""
    grid: bool = False
    equal: bool = False
    pad: Point = (0, 20)
    share_x: int | None = None
    share_y: int | None = None
    hold: bool = True

    @classmethod
    def pixels(cls, marks: Sequence[Mark], box: Box, title: str = "") -> Panel:
        """A panel measured in pixels from its lower left corner."""
        return cls(marks, box, xlim=(0, box[2]), ylim=(0, box[3]), title=title, hold=False)


@dataclass(frozen=True, eq=False, repr=False)
class PanelSet:
    """All that a whole picture holds. `Scene` adds the means to show it.

    `alt` describes it to someone who cannot see it, and `text` gives its key numbers as plain text. Under a
    slider, `readout` is the line above the picture and `ok` the verdict, if there is one.
    """

    panels: Sequence[Panel]
    height: float
    alt: str
    _: KW_ONLY
    text: str = ""
    readout: str = ""
    ok: bool | None = None
    width: float = WIDTH

    def __repr__(self) -> str:
        return self.text or self.alt


def xy(x: Any, y: Any) -> Array:
    """Points from their x and y values, either of which may be a single number."""
    return np.column_stack(np.broadcast_arrays(x, y)).astype(float)


def rect(x: float, y: float, width: float, height: float) -> list[Point]:
    """The corners of a rectangle, from the lower left."""
    return [(x, y), (x + width, y), (x + width, y + height), (x, y + height)]


def arc(centre: Point, radius: float, start: float = 0.0, end: float = 360.0) -> Array:
    """Points round a circle, in degrees counter-clockwise from the right. Clockwise if `end` < `start`."""
    angles = np.radians(np.linspace(start, end, 2 + int(abs(end - start) / 4)))
    return xy(centre[0] + radius * np.cos(angles), centre[1] + radius * np.sin(angles))
