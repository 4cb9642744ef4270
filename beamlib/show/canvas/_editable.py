"""A scene as a matplotlib Figure, to resize, relabel and save like any other."""

from dataclasses import replace
from typing import Any

import numpy as np
from matplotlib import text as mtext
from matplotlib.backend_bases import RendererBase
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from PIL import Image

from beamlib.show.canvas._frames import lay_out, lay_out_within
from beamlib.show.canvas._label_artist import Lettering
from beamlib.show.canvas._limits import Limits
from beamlib.show.canvas._marks import PanelSet, Point
from beamlib.show.canvas._painter import Painter
from beamlib.show.canvas._panel_axes import PanelAxes
from beamlib.show.canvas._render import CSS_DPI, POINT, bundle, compact_png, paper, pixels
from beamlib.show.canvas._stretch import Gap, fitted
from beamlib.show.canvas._style import DENSITY
from beamlib.show.canvas._type import LEADING


class Picture(Figure):
    """A Figure that a notebook shows as a PNG, with alt text and its key numbers as plain text.

    It is built when first used. So a function under a slider may end in `.plot(...)` at no cost: `explore`
    finds the Picture untouched and paints its scene directly. Whenever it is drawn, it lays its scene out
    again for the size, limits and headings that it has by then.
    """

    def __init__(self, scene: PanelSet) -> None:
        self.__dict__.update(_unbuilt=scene, _scene=scene)

    def _build(self) -> None:
        """Draw the scene, if that is still to do."""
        scene = self.__dict__.pop("_unbuilt", None)
        if not scene:
            return
        super().__init__(**paper(scene))
        FigureCanvasAgg(self)
        layers = lay_out(scene, Limits())
        self._parts = [PanelAxes(self, *each) for each in zip(scene.panels, layers, strict=True)]
        for panel, part in zip(scene.panels, self._parts, strict=True):
            for way, owner in enumerate((panel.share_x, panel.share_y)):
                if owner is not None:
                    part.share(way, self._parts[owner].axes)
            if part.first.has_axes or not any(each.first.has_axes for each in self._parts):
                self.sca(part.axes)
        self._natural_size = self._paper_size()
        self._laid_out_for = self._state()

    def __getattr__(self, name: str) -> Any:
        self._build()
        return object.__getattribute__(self, name)

    def __setattr__(self, name: str, value: object) -> None:
        self._build()
        super().__setattr__(name, value)

    def __getstate__(self) -> object:
        self._build()
        return super().__getstate__()

    def draw(self, renderer: RendererBase) -> None:
        self._arrange()
        super().draw(renderer)

    def get_tightbbox(self, *args: Any, **options: Any) -> Any:
        self._arrange()
        return super().get_tightbbox(*args, **options)

    def tight_layout(self, **options: Any) -> None:
        """Make room for every heading. The margins are the picture's own, so `options` change nothing."""
        self._arrange()

    def _paper_size(self) -> Point:
        """In CSS pixels. It is read from the transform, which a tight `savefig` moves but does not resize."""
        corners = self.transFigure.transform([(0, 0), (1, 1)])
        width, height = np.round((corners[1] - corners[0]) / self.dpi * CSS_DPI, 9)
        return float(width), float(height)

    def _state(self) -> object:
        """All that the layout depends on."""
        each = [part.axes for part in self._parts]
        places = [(axes.get_position().bounds, axes.get_xlim(), axes.get_ylim()) for axes in each]
        return self._paper_size(), self._gaps(), places

    def _gaps(self) -> list[Gap]:
        """The room that added headings need, in CSS pixels on the paper."""
        rooms: dict[float, float] = {}

        def ask(height: float, text: object) -> None:
            if isinstance(text, Lettering):
                room = text.outgrown()
            elif isinstance(text, mtext.Text) and text.get_text():
                room = (text.get_text().count("\n") + 1.6) * LEADING * float(text.get_fontsize()) / POINT
            else:
                return
            rooms[height] = max(room, rooms.get(height, 0))

        ask(np.inf, getattr(self, "_suptitle", None))
        ask(-np.inf, getattr(self, "_supxlabel", None))
        for part in self._parts:
            _, bottom, _, top = part.first.box
            for title in (
                part.axes.title,
                vars(part.axes).get("_left_title"),
                vars(part.axes).get("_right_title"),
            ):
                ask(top, title)
            ask(bottom, part.axes.xaxis.label)
        return list(rooms.items())

    def _arrange(self) -> None:
        """Lay the scene out again if need be. With a panel gone or a log scale, the marks just follow."""
        parts = self._parts
        if not all(part.axes in self.axes and part.axes.transScale.is_affine for part in parts):
            return
        if self._state() == self._laid_out_for:
            return
        size = self._paper_size()
        frames = [part.first for part in parts]
        zoom, boxes = fitted(self._scene.panels, frames, self._natural_size, size, self._gaps())
        width, height = size[0] / zoom, size[1] / zoom
        panels = []
        for panel, part, box in zip(self._scene.panels, parts, boxes, strict=True):
            if part.axes.get_position(original=True).bounds == part.position:
                left, bottom, right, top = np.divide(box, (width, height) * 2)
                part.axes.set_position((left, bottom, right - left, top - bottom))
                part.axes.set_in_layout(True)
                part.position = part.axes.get_position(original=True).bounds
            left, bottom, across, up = np.multiply(part.axes.get_position().bounds, (width, height) * 2)
            panels.append(replace(panel, box=(left, height - bottom - up, across, up)))
        scene = replace(self._scene, panels=panels, width=width, height=height)
        ranges = [(part.axes.get_xlim(), part.axes.get_ylim()) for part in parts]
        for part, layer in zip(parts, lay_out_within(scene, ranges), strict=True):
            part.follow(layer, zoom)
        self._laid_out_for = self._state()

    def _repr_mimebundle_(self, include: object = None, exclude: object = None) -> Any:
        if "_unbuilt" in vars(self):
            rgba = Painter().paint(self._scene)
            width = rgba.shape[1] / DENSITY
        else:
            rgba, width = pixels(self), self.get_figwidth() * CSS_DPI
        return bundle(compact_png(Image.fromarray(rgba)), width, self._scene.alt, repr(self))

    def __repr__(self) -> str:
        return repr(self._scene)
