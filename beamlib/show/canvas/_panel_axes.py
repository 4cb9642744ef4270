"""One panel as a matplotlib Axes, with an artist for each of its shapes and labels."""

from collections.abc import Sequence
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import Formatter, Locator
from matplotlib.transforms import Affine2D, Bbox, TransformedBbox

from beamlib.show.canvas._frames import (
    TICK_GAP,
    TICK_LENGTH,
    Frame,
    Layer,
    most_ticks,
    round_values,
    tick_text,
)
from beamlib.show.canvas._label_artist import Lettering
from beamlib.show.canvas._marks import Panel
from beamlib.show.canvas._render import POINT, add_axes, patch_for
from beamlib.show.canvas._style import SMALL_TYPE

_OVERHANG = 32  # pixels
_FAR = 1e5  # pixels: beyond any paper


class _RoundTicks(Locator):
    """The ticks that a frame would have, whatever the limits become."""

    def __init__(self, most: int) -> None:
        self.most = most

    def __call__(self) -> Sequence[float]:
        assert self.axis
        return self.tick_values(*self.axis.get_view_interval())

    def tick_values(self, vmin: float, vmax: float) -> Sequence[float]:
        return round_values(min(vmin, vmax), max(vmin, vmax), self.most)


class _TickNumbers(Formatter):
    def __call__(self, x: float, pos: int | None = None) -> str:
        return tick_text(x)


class PanelAxes:
    """A panel's Axes and artists, which can follow a new layout."""

    def __init__(self, figure: Figure, panel: Panel, layer: Layer) -> None:
        self.first, self._zoom = layer.frame, 1.0
        self.axes = axes = add_axes(figure, layer.frame)
        self.position = axes.get_position(original=True).bounds  # the last that was ours, not the user's
        # Through data coordinates, so that the marks stay true to the axes whatever is done to them.
        self._to_data = Affine2D()
        self._page = self._to_data + axes.transData
        self._patches = [axes.add_artist(patch_for(shape, self._page)) for shape in layer.shapes]
        self._captions = [
            (owner, name)
            for owner, name, words in (
                (axes, "title", panel.title),
                (axes.xaxis, "label", panel.xlabel),
                (axes.yaxis, "label", panel.ylabel),
            )
            if words and words.strip()
        ]
        count = len(layer.labels) - len(self._captions)
        self._labels = [Lettering(label, self._page) for label in layer.labels[:count]]
        for lettering in self._labels:
            axes.add_artist(lettering)
        for (owner, name), label in zip(self._captions, layer.labels[count:], strict=True):
            self._labels.append(Lettering(label, self._page, standing_for=getattr(owner, name)))
            setattr(owner, name, self._labels[-1])
        self._count = count
        if panel.ylabel is None:  # a label added to a drawing must clear the symbols that overhang its box
            axes.yaxis.labelpad = _OVERHANG * POINT
        self._free_the_scales(panel)
        self.follow(layer, 1.0)

    def _free_the_scales(self, panel: Panel) -> None:
        """Let the ticks follow new limits, and the limits of a chart grow to take a new curve."""
        axes, frame = self.axes, self.first
        for axis, ours, given in ((axes.xaxis, frame.x, panel.xticks), (axes.yaxis, frame.y, panel.yticks)):
            if ours.label is not None and given is None:
                axis.set_major_locator(_RoundTicks(0))
                axis.set_major_formatter(_TickNumbers())
        axes.update_datalim(list(zip(frame.x.limits, frame.y.limits, strict=True)))
        for patch in self._patches[:1]:  # our limits have their margins already
            patch.sticky_edges.x[:], patch.sticky_edges.y[:] = frame.x.limits, frame.y.limits
        axes.set_autoscale_on(frame.has_axes and not panel.equal)

    def share(self, way: int, other: Axes) -> None:
        """Take the limits of `other`, across (0) or up (1), but keep our own ticks."""
        axis = (self.axes.xaxis, self.axes.yaxis)[way]
        tickers = axis.major, axis.minor
        (self.axes.sharex, self.axes.sharey)[way](other)
        axis.major, axis.minor = tickers

    def follow(self, layer: Layer, zoom: float) -> None:
        """Bring every artist to its place in `layer`, whose pixels are `zoom` times their usual size."""
        frame, window = layer.frame, self._window(layer.frame)
        view = frame.view
        self._to_data.set_matrix(
            Affine2D().scale(*view.scale).translate(*view.origin).inverted().get_matrix()
        )
        for artist, shape in zip(self._patches, layer.shapes, strict=False):
            patch: Any = artist
            patch.set(path=shape.path, linewidth=patch.get_linewidth() * zoom / self._zoom, clip_path=None)
            clip = Bbox.from_extents(*frame.clip) if shape.clipped else window
            patch.set_clip_box(TransformedBbox(clip, self._page))
        for index, (lettering, label) in enumerate(zip(self._labels, layer.labels, strict=False)):
            lettering.place(label, zoom, index >= self._count or window.contains(*label.mark.at))
        for way, axis in enumerate((self.axes.xaxis, self.axes.yaxis)):
            if isinstance(ticks := axis.get_major_locator(), _RoundTicks):
                ticks.most = most_ticks(way, frame.box[way + 2] - frame.box[way])
            size, size_before = POINT * zoom, POINT * self._zoom
            if zoom != self._zoom and axis.get_tick_params().get("labelsize") == SMALL_TYPE * size_before:
                axis.set_tick_params(labelsize=SMALL_TYPE * size)
                axis.set_tick_params(length=TICK_LENGTH * size, pad=TICK_GAP * size, width=size)
        self._zoom = zoom

    def _window(self, frame: Frame) -> Bbox:
        """Where marks may show: anywhere, except beyond a limit that has been drawn in."""
        (x0, x1), (y0, y1) = self.first.x.limits, self.first.y.limits
        left, bottom = frame.view.point((x0, y0))
        right, top = frame.view.point((x1, y1))
        was = min(left, right), min(bottom, top), max(left, right), max(bottom, top)
        sides = zip(was, frame.clip, (-1, -1, 1, 1), strict=True)
        return Bbox.from_extents(
            *(edge if out * (old - edge) > 0 else out * _FAR for old, edge, out in sides)
        )
