"""A scene worked out in pixels, ready for a matplotlib Figure or for a slider's next frame."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from matplotlib.path import Path
from matplotlib.ticker import MaxNLocator

from beamlib.show.canvas._labels import Label, place
from beamlib.show.canvas._limits import Limits
from beamlib.show.canvas._marks import Box, Panel, PanelSet, Range, Text, Ticks
from beamlib.show.canvas._shapes import Shape, Viewport, shapes
from beamlib.show.canvas._style import INK, SMALL_TYPE, TYPE
from beamlib.show.canvas._type import typeset

TICK_LENGTH, TICK_GAP = 4.0, 3.0


class Axis(NamedTuple):
    """One axis. With no label it is not drawn."""

    limits: Range
    label: str | None
    ticks: tuple[tuple[float, str], ...]


class Frame(NamedTuple):
    """What lies behind a panel's marks. `box` is (left, bottom, right, top)."""

    box: Box
    x: Axis
    y: Axis
    grid: bool

    @property
    def has_axes(self) -> bool:
        return self.x.label is not None or self.y.label is not None

    @property
    def view(self) -> Viewport:
        left, bottom, right, top = self.box
        (x0, x1), (y0, y1) = self.x.limits, self.y.limits
        across, up = (right - left) / (x1 - x0), (top - bottom) / (y1 - y0)
        return Viewport((across, up), (left - x0 * across, bottom - y0 * up), self.box, self.has_axes)

    @property
    def clip(self) -> Box:
        """The box, with room for the width of a line along its edge."""
        left, bottom, right, top = self.box
        return left - 2, bottom - 2, right + 2, top + 2


class Layer(NamedTuple):
    """One panel, in the order it is painted. Its last labels are its title and axis labels, if any."""

    frame: Frame
    shapes: list[Shape]
    labels: list[Label]


def lay_out(scene: PanelSet, limits: Limits) -> list[Layer]:
    """Work out every panel of `scene`."""
    return lay_out_within(scene, limits.of(scene))


def lay_out_within(scene: PanelSet, ranges: Sequence[tuple[Range, Range]]) -> list[Layer]:
    """Work out every panel of `scene`, given the limits of its x and y."""
    frames, drawn, written = [], [], []
    for panel, (x, y) in zip(scene.panels, ranges, strict=True):
        frame = _frame(panel, scene.height, x, y)
        items = [*shapes(panel.marks, frame.view), *_captions(frame, panel.title)]
        frames.append(frame)
        drawn.append([item for item in items if isinstance(item, Shape) and len(item.path)])
        written.append([item for item in items if isinstance(item, Text) and item.text.strip()])
    texts = [text for group in written for text in group]
    taken = [box for frame in frames for box in _tick_boxes(frame)]
    lines = [shape.path for group in drawn for shape in group if shape.edge]
    lines += [line for frame in frames for line in _axis_lines(frame)]
    labels = iter(place(texts, taken, lines, (scene.width, scene.height)))
    return [
        Layer(frame, group, [next(labels) for _ in words])
        for frame, group, words in zip(frames, drawn, written, strict=True)
    ]


def _frame(panel: Panel, scene_height: float, x: Range, y: Range) -> Frame:
    left, top, width, height = panel.box
    return Frame(
        (left, scene_height - top - height, left + width, scene_height - top),
        _axis(x, panel.xlabel, panel.xticks, most_ticks(0, width)),
        _axis(y, panel.ylabel, panel.yticks, most_ticks(1, height)),
        panel.grid,
    )


def most_ticks(direction: int, pixels: float) -> int:
    """How many ticks fit along so many pixels, across (0) or up (1)."""
    return max(3, round(pixels / 38)) if direction else max(2, round(pixels / 70))


def _axis(limits: Range, label: str | None, ticks: Ticks | None, most: int) -> Axis:
    if label is None:
        return Axis(limits, None, ())
    low, high = sorted(limits)
    values = round_values(low, high, most) if ticks is None else ticks
    slack = 1e-9 * (high - low)
    shown = [value for value in values if low - slack <= value <= high + slack]
    names = ticks if isinstance(ticks, dict) else {value: tick_text(value) for value in shown}
    return Axis(limits, label, tuple((value, names[value]) for value in shown))


@lru_cache(maxsize=64)
def round_values(low: float, high: float, most: int) -> list[float]:
    """Round numbers for the ticks between two limits."""
    slack = 1e-9 * (high - low)
    values = MaxNLocator(most, steps=[1, 2, 5, 10]).tick_values(low, high)
    inside = [float(value) for value in values if low - slack <= value <= high + slack]
    return [0.0 if abs(value) < slack else value for value in inside]


def tick_text(value: float) -> str:
    """The shortest way to write a round number in full."""
    short, full = f"{value:g}", f"{value:.12g}"
    text = short if float(short) == float(full) else full
    return text.replace("e+0", "e").replace("e+", "e").replace("e-0", "e-").replace("-", "−")


def _width(text: str) -> float:
    return SMALL_TYPE * typeset(text, False, 0.5).width


def _axis_lines(frame: Frame) -> list[Path]:
    left, bottom, right, top = frame.box
    ends = ((frame.x, (right, bottom)), (frame.y, (left, top)))
    return [Path([(left, bottom), end]) for axis, end in ends if axis.label is not None]


@lru_cache(maxsize=64)
def _tick_boxes(frame: Frame) -> list[Box]:
    """Where the numbers along the axes are."""
    view, half = frame.view, SMALL_TYPE / 2 + 1
    right, top = frame.box[0] - TICK_LENGTH - TICK_GAP, frame.box[1] - TICK_LENGTH - TICK_GAP
    below = [(view.point((value, 0))[0], _width(text) / 2) for value, text in frame.x.ticks]
    beside = [(view.point((0, value))[1], _width(text)) for value, text in frame.y.ticks]
    return [(x - reach, top - 2 * half, x + reach, top) for x, reach in below] + [
        (right - width, y - half, right, y + half) for y, width in beside
    ]


@lru_cache(maxsize=64)
def _captions(frame: Frame, title: str) -> list[Text]:
    """The title and the axis labels."""
    left, bottom, right, top = frame.box
    numbers = max([_width(text) for _, text in frame.y.ticks], default=0)
    beside = left - TICK_LENGTH - TICK_GAP - (max(numbers, 30) if numbers else 0)
    below = bottom - (TICK_LENGTH + TICK_GAP + SMALL_TYPE if frame.x.ticks else 0)
    middle = (left + right) / 2
    return [
        Text((middle, top + 2), title, INK, "above", size=TYPE, bold=True),
        Text((middle, below), frame.x.label or "", INK, "below", size=SMALL_TYPE),
        Text((beside, (bottom + top) / 2), frame.y.label or "", INK, "left", size=SMALL_TYPE, rotation=90),
    ]
