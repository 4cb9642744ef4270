"""matplotlib's paper, axes and pixels, with no pyplot and no global setting changed."""

from base64 import b64encode
from collections.abc import Sequence
from io import BytesIO
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.transforms import Transform
from PIL import Image

from beamlib.show.canvas._frames import TICK_GAP, TICK_LENGTH, Frame
from beamlib.show.canvas._marks import PanelSet
from beamlib.show.canvas._shapes import DASHES, Shape
from beamlib.show.canvas._style import DENSITY, FAINT, MUTED, SMALL_TYPE, WHITE, tint
from beamlib.show.canvas._type import FAMILY

CSS_DPI = 96
POINT = 72 / CSS_DPI  # points to a CSS pixel


class Backdrop:
    """A scene's axes with nothing on them. Their limits can change for less than it costs to start again."""

    def __init__(self, scene: PanelSet, frames: Sequence[Frame]) -> None:
        self._figure = Figure(**paper(scene))
        self._axes = [add_axes(self._figure, frame) for frame in frames]
        for axes in self._axes:  # a fixed place for unused text spares matplotlib the search for one
            axes.set_title("", y=1)
            axes.xaxis.set_label_coords(0, 0)
            axes.yaxis.set_label_coords(0, 0)
        self._frames = frames
        self._pixels = pixels(self._figure)

    def pixels(self, frames: Sequence[Frame]) -> np.ndarray:
        """The page with these frames, which differ from the first ones only in limits and ticks."""
        if frames != self._frames:
            for axes, frame, old in zip(self._axes, frames, self._frames, strict=True):
                if frame != old:
                    _set_scales(axes, frame)
            self._frames, self._pixels = frames, pixels(self._figure)
        return self._pixels


def paper(scene: PanelSet) -> dict[str, Any]:
    """The arguments for a blank Figure, whatever the user's rcParams say."""
    dpi = CSS_DPI * DENSITY
    # matplotlib truncates the size to whole pixels, so it must not fall a hair short.
    size = [(round(side * DENSITY) + 1e-6) / dpi for side in (scene.width, scene.height)]
    return {"figsize": size, "dpi": dpi, "facecolor": WHITE, "frameon": True, "layout": "none"}


def add_axes(figure: Figure, frame: Frame) -> Axes:
    """Add a panel's axes, ticks and grid. Its labels are drawn with the other text."""
    left, bottom, right, top = np.divide(frame.box, np.tile(figure.get_size_inches() * CSS_DPI, 2))
    axes = figure.add_axes((left, bottom, right - left, top - bottom), facecolor="none", axisbelow=True)
    axes.spines[:].set(visible=False, color=MUTED, linewidth=POINT, zorder=0)
    axes.tick_params(direction="out", length=TICK_LENGTH * POINT, width=POINT, pad=TICK_GAP * POINT)
    axes.tick_params(colors=MUTED, labelsize=SMALL_TYPE * POINT, labelfontfamily=FAMILY)
    axes.tick_params(top=False, right=False)
    axes.grid(False)
    if frame.grid:
        axes.grid(color=tint(FAINT, 0.55), linewidth=POINT, linestyle="-")
    for spine, ours in (("bottom", frame.x), ("left", frame.y)):
        axes.spines[spine].set_visible(ours.label is not None)
    _set_scales(axes, frame)
    return axes


def _set_scales(axes: Axes, frame: Frame) -> None:
    for axis, ours in ((axes.xaxis, frame.x), (axes.yaxis, frame.y)):
        axis.set_ticks([value for value, _ in ours.ticks], [text for _, text in ours.ticks])
    axes.set_xlim(frame.x.limits)
    axes.set_ylim(frame.y.limits)


def patch_for(shape: Shape, transform: Transform) -> PathPatch:
    """`shape` as an artist. `transform` takes its pixels to the display."""
    dashes = DASHES[shape.dash]
    return PathPatch(
        shape.path,
        facecolor=to_rgba(shape.fill, shape.alpha) if shape.fill else "none",
        edgecolor=shape.edge or (shape.hatch_colour if shape.hatch else "none"),
        linewidth=shape.width * POINT if shape.edge else 0,
        linestyle=(0, dashes) if dashes else "-",
        hatch=shape.hatch or None,
        joinstyle="round",
        capstyle="butt",
        antialiased=True,
        snap=False,
        transform=transform,
    )


def pixels(figure: Figure) -> np.ndarray:
    """The figure's RGBA pixels, top row first."""
    canvas = figure.canvas if isinstance(figure.canvas, FigureCanvasAgg) else FigureCanvasAgg(figure)
    canvas.draw()  # type: ignore[no-untyped-call]
    return np.asarray(canvas.buffer_rgba())  # type: ignore[no-untyped-call]


def compact_png(image: Image.Image) -> bytes:
    """An opaque PNG of 256 colours: a third of the size, for a picture that is saved in a notebook."""
    file = BytesIO()
    image.convert("RGB").quantize(256, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE).save(file, "png")
    return file.getvalue()


def bundle(png: bytes, width: float, alt: str, text: str) -> tuple[dict[str, Any], dict[str, Any]]:
    """The data and metadata of a notebook output, for a picture shown `width` CSS pixels wide."""
    across, down = Image.open(BytesIO(png)).size
    metadata = {"width": round(width), "height": round(width * down / across), "alt": alt}
    return {"image/png": b64encode(png).decode("ascii"), "text/plain": text}, {"image/png": metadata}
