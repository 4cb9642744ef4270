"""A slider's frames: the pixels that `draw` would give, without building a Figure each time.

matplotlib draws the axes, and draws them again only when their limits change. Marks go straight to its
Agg renderer, and the PNG is compressed for speed.
"""

import struct
from functools import lru_cache
from typing import Any

import numpy as np
from matplotlib.backend_bases import GraphicsContextBase
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.colors import to_rgba
from matplotlib.transforms import Affine2D, Bbox

from beamlib.show.canvas._frames import Frame, lay_out
from beamlib.show.canvas._limits import Limits
from beamlib.show.canvas._marks import Box, PanelSet
from beamlib.show.canvas._render import CSS_DPI, POINT, Backdrop
from beamlib.show.canvas._shapes import DASHES, Shape
from beamlib.show.canvas._style import DENSITY

try:
    from isal import isal_zlib as zlib  # several times faster, but not built for every machine
except ImportError:
    import zlib  # type: ignore[no-redef]

_TO_IMAGE = Affine2D().scale(DENSITY)


class Painter:
    """Paints one scene after another, with axes that hold still."""

    def __init__(self) -> None:
        self._limits = Limits()
        self._page: _Sheet | None = None

    def release(self) -> None:
        """Give back the megabytes that only speed the next frame."""
        self._page = None

    def paint(self, scene: PanelSet) -> np.ndarray:
        """The RGBA pixels of `scene`, which the next call overwrites."""
        layers = lay_out(scene, self._limits)
        frames = [layer.frame for layer in layers if layer.frame.has_axes]
        page = self._page
        if page is None or page.plan != _plan(scene, frames):
            page = self._page = _Sheet(scene, frames)
        page.pixels[:] = page.backdrop.pixels(frames)
        for layer in layers:
            for shape in layer.shapes:
                page.paint(shape, layer.frame.clip if shape.clipped else None)
            for label in layer.labels:
                for shape in label.shapes():
                    page.paint(shape, None)
        return page.pixels


def _plan(scene: PanelSet, frames: list[Frame]) -> object:
    """All that a page cannot change."""
    return (
        scene.width,
        scene.height,
        [(frame.box, frame.x.label, frame.y.label, frame.grid) for frame in frames],
    )


class _Sheet:
    """A canvas, and the axes that lie behind every frame on it."""

    def __init__(self, scene: PanelSet, frames: list[Frame]) -> None:
        self.plan = _plan(scene, frames)
        self.backdrop = Backdrop(scene, frames)
        height, width, _ = self.backdrop.pixels(frames).shape
        self._renderer: Any = RendererAgg(width, height, CSS_DPI * DENSITY)  # type: ignore[no-untyped-call]
        self.pixels = np.asarray(self._renderer.buffer_rgba())  # type: ignore[no-untyped-call]

    def paint(self, shape: Shape, clip: Box | None) -> None:
        pen = _pen(shape.edge, shape.width, shape.dash, shape.hatch_colour, shape.hatch, clip)
        fill = to_rgba(shape.fill, shape.alpha) if shape.fill else None
        self._renderer.draw_path(pen, shape.path, _TO_IMAGE, fill)


@lru_cache(maxsize=256)
def _pen(
    edge: str | None, width: float, dash: str, hatch_colour: str, hatch: str, clip: Box | None
) -> GraphicsContextBase:
    pen = GraphicsContextBase()
    pen.set_foreground(edge or "none")
    pen.set_linewidth(width * POINT if edge else 0)
    pen.set_snap(False)
    if dashes := DASHES[dash]:
        pen.set_dashes(0, [length * width * POINT for length in dashes])
    if hatch:
        pen.set_hatch(hatch)
        pen.set_hatch_color(to_rgba(hatch_colour))
    if clip:
        pen.set_clip_rectangle(Bbox.from_extents(*np.multiply(clip, DENSITY)))
    return pen


def quick_png(rgba: np.ndarray) -> bytes:
    """A PNG with no filtering and the lightest compression. Pillow's fastest setting takes far longer."""
    height, width, _ = rgba.shape
    rows = np.empty((height, 1 + 4 * width), np.uint8)
    rows[:, 0] = 0  # each row begins by naming its filter
    rows[:, 1:] = rgba.reshape(height, -1)
    header = struct.pack(">2I5B", width, height, 8, 6, 0, 0, 0)  # 8 bits each of red, green, blue and alpha
    chunks = (b"IHDR" + header, b"IDAT" + zlib.compress(rows.data, 1), b"IEND")
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk)) for chunk in chunks
    )
