"""A scene as a matplotlib Figure that shows itself, with no pyplot and no global setting changed."""

from base64 import b64encode
from collections.abc import Sequence
from io import BytesIO
from typing import Any

import numpy as np
from matplotlib import text as mtext
from matplotlib.axes import Axes
from matplotlib.backend_bases import RendererBase
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.transforms import Affine2D, Bbox, Transform, TransformedBbox
from PIL import Image

from beamlib.show.canvas._frames import TICK_GAP, TICK_LENGTH, Frame, Layer, lay_out
from beamlib.show.canvas._labels import Label
from beamlib.show.canvas._limits import Limits
from beamlib.show.canvas._scene import Scene
from beamlib.show.canvas._shapes import DASHES, Shape
from beamlib.show.canvas._style import DENSITY, FAINT, MUTED, SMALL_TYPE, WHITE, tint
from beamlib.show.canvas._type import FAMILY

CSS_DPI = 96
POINT = 72 / CSS_DPI  # points to a CSS pixel


class Picture(Figure):
    """A Figure that a notebook shows as a PNG, with alt text and its key numbers as plain text.

    It is built when first used. So a function under a slider may end in `.plot(...)` at no cost: `explore`
    finds the Picture untouched and paints its scene directly.
    """

    def __init__(self, scene: Scene) -> None:
        self.__dict__.update(_unbuilt=scene, _alt=scene.alt, _text=repr(scene))

    def _build(self) -> None:
        """Draw the scene, if that is still to do."""
        scene = self.__dict__.pop("_unbuilt", None)
        if scene:
            super().__init__(**_paper(scene))
            FigureCanvasAgg(self)
            for layer in lay_out(scene, Limits()):
                _add_marks(_add_axes(self, layer.frame), layer)

    def __getattr__(self, name: str) -> Any:
        self._build()
        return object.__getattribute__(self, name)

    def __setattr__(self, name: str, value: object) -> None:
        self._build()
        super().__setattr__(name, value)

    def __getstate__(self) -> object:
        self._build()
        return super().__getstate__()

    def _repr_mimebundle_(self, include: object = None, exclude: object = None) -> Any:
        return bundle(
            compact_png(Image.fromarray(pixels(self))), self.get_figwidth() * CSS_DPI, self._alt, self._text
        )

    def __repr__(self) -> str:
        return str(self._text)


class _Lettering(mtext.Text):
    """A label that matplotlib knows as text, drawn from our own outlines."""

    def __init__(self, label: Label, transform: Transform) -> None:
        mark = label.mark
        super().__init__(*label.box[:2], mark.text, color=mark.colour, size=mark.size * POINT)
        self.set(transform=transform, clip_on=False, rotation=mark.rotation, parse_math=False)
        self._placed = label

    def draw(self, renderer: RendererBase) -> None:
        if self.get_visible():
            for shape in self._placed.shapes():
                _patch(shape, self.get_transform()).draw(renderer)

    def get_window_extent(self, renderer: RendererBase | None = None, dpi: float | None = None) -> Bbox:
        return Bbox.from_extents(*self._placed.box).transformed(self.get_transform())


def draw(scene: Scene) -> Picture:
    """`scene` as a Figure, with an Axes for each panel."""
    return Picture(scene)


def untouched_scene(figure: Figure) -> Scene | None:
    """The scene that `figure` shows, if it came from `draw` and nobody has used it since."""
    return vars(figure).get("_unbuilt")


class Backdrop:
    """A scene's axes with nothing on them. Their limits can change for less than it costs to start again."""

    def __init__(self, scene: Scene, frames: Sequence[Frame]) -> None:
        self._figure = Figure(**_paper(scene))
        self._axes = [_add_axes(self._figure, frame) for frame in frames]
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


def _paper(scene: Scene) -> dict[str, Any]:
    """The arguments for a blank Figure, whatever the user's rcParams say."""
    dpi = CSS_DPI * DENSITY
    # matplotlib truncates the size to whole pixels, so it must not fall a hair short.
    size = [(round(side * DENSITY) + 1e-6) / dpi for side in (scene.width, scene.height)]
    return {"figsize": size, "dpi": dpi, "facecolor": WHITE, "frameon": True, "layout": "none"}


def _add_axes(figure: Figure, frame: Frame) -> Axes:
    """Add a panel's axes, ticks and grid."""
    left, bottom, right, top = np.divide(frame.box, np.tile(figure.get_size_inches() * CSS_DPI, 2))
    axes = figure.add_axes((left, bottom, right - left, top - bottom), facecolor="none", axisbelow=True)
    axes.spines[:].set(visible=False, color=MUTED, linewidth=POINT, zorder=0)
    axes.tick_params(direction="out", length=TICK_LENGTH * POINT, width=POINT, pad=TICK_GAP * POINT)
    axes.tick_params(colors=MUTED, labelsize=SMALL_TYPE * POINT, labelfontfamily=FAMILY)
    axes.tick_params(top=False, right=False)
    axes.grid(False)
    if frame.grid:
        axes.grid(color=tint(FAINT, 0.55), linewidth=POINT, linestyle="-")
    for axis, spine, ours in ((axes.xaxis, "bottom", frame.x), (axes.yaxis, "left", frame.y)):
        axes.spines[spine].set_visible(ours.label is not None)
        axis.set_label_text(ours.label or "", visible=False)  # it is drawn with the other text
    _set_scales(axes, frame)
    if not frame.has_axes:
        axes.set_axis_off()
    return axes


def _set_scales(axes: Axes, frame: Frame) -> None:
    for axis, ours in ((axes.xaxis, frame.x), (axes.yaxis, frame.y)):
        axis.set_ticks([value for value, _ in ours.ticks], [text for _, text in ours.ticks])
    axes.set_xlim(frame.x.limits)
    axes.set_ylim(frame.y.limits)


def _add_marks(axes: Axes, layer: Layer) -> None:
    view = layer.frame.view
    # Through data coordinates, so that the marks stay true to the axes if someone changes the limits.
    transform = Affine2D().scale(*view.scale).translate(*view.origin).inverted() + axes.transData
    css = Affine2D().scale(1 / CSS_DPI) + axes.figure.dpi_scale_trans
    for shape in layer.shapes:
        patch = axes.add_artist(_patch(shape, transform))
        patch.set_clip_path(None)
        patch.set_clip_box(TransformedBbox(Bbox.from_extents(*layer.frame.clip), css))
        patch.set_clip_on(shape.clipped)
    for label in layer.labels:
        axes.add_artist(_Lettering(label, transform))


def _patch(shape: Shape, transform: Transform) -> PathPatch:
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
