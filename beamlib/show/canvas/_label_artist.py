"""A label as a piece of matplotlib text."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from matplotlib import text as mtext
from matplotlib.backend_bases import RendererBase
from matplotlib.colors import to_hex
from matplotlib.transforms import Bbox, Transform

from beamlib.show.canvas._labels import Label, direction
from beamlib.show.canvas._render import POINT, patch_for
from beamlib.show.canvas._style import WHITE
from beamlib.show.canvas._type import FAMILY, LEADING, as_mathtext, markup_in


class Lettering(mtext.Text):
    """Text that is drawn from our own outlines, as a slider's frames are, until somebody changes it.

    From then on matplotlib sets it, so that every font, size and `$formula$` works as usual.
    """

    def __init__(self, label: Label, page: Transform, standing_for: mtext.Text | None = None) -> None:
        """`page` takes the label's pixels to the display. An Axes positions its own title and axis labels."""
        super().__init__()
        mark = label.mark
        self._page, self._is_caption, self._in_view = page, standing_for is not None, True
        if standing_for:
            self.update_from(standing_for)
            self.set(position=standing_for.get_position(), rotation_mode=standing_for.get_rotation_mode())
            self.set(figure=standing_for.figure)
        else:
            across, up = direction(mark.side)
            self.set(ha=("center", "left", "right")[across], va=("center", "bottom", "top")[up])
            self.set(transform=page, clip_on=False)
        self.set(text=mark.text, color=mark.colour, rotation=mark.rotation, family=FAMILY)
        self.set(size=mark.size * POINT, weight="bold" if mark.bold else "normal")
        if mark.backing:
            self.set_bbox({"facecolor": WHITE, "edgecolor": "none", "alpha": 0.88, "pad": 1})
        self._placed, self._zoom = label, 1.0
        self._spot = self.get_position()
        self._as_made = self._looks()
        self.place(label, 1.0, True)

    def place(self, label: Label, zoom: float, in_view: bool) -> None:
        """Follow a new layout, but keep a size or position that somebody has chosen."""
        if self._has_own_size():
            self.set_fontsize(label.mark.size * POINT * zoom)
        if not self._is_caption and self.get_position() == self._spot:
            (across, up), (left, bottom, right, top) = direction(label.mark.side), label.box
            self._spot = ((left + right) / 2, left, right)[across], ((bottom + top) / 2, bottom, top)[up]
            self.set_position(self._spot)
        self._placed, self._zoom, self._in_view = label, zoom, in_view

    def outgrown(self) -> float:
        """By how many pixels a change has made it taller than the label for which room was left."""
        own = self._placed.mark
        size = own.size if self._has_own_size() else float(self.get_fontsize()) / POINT
        now, before = size * len(self.get_text().splitlines()), own.size * len(own.text.splitlines())
        return LEADING * max(now - before, 0)

    def _has_own_size(self) -> bool:
        return self.get_fontsize() == max(self._placed.mark.size * POINT * self._zoom, 1)

    def _looks(self) -> object:
        font = list(self.get_fontfamily()), self.get_fontstyle(), self.get_fontweight(), self.get_usetex()
        setting = self.get_horizontalalignment(), self.get_verticalalignment(), self.get_rotation()
        effects = self.get_alpha(), self.get_bbox_patch(), list(self.get_path_effects())
        return self.get_text(), font, setting, effects

    def _is_as_made(self) -> bool:
        unmoved = self._is_caption or self.get_position() == self._spot
        return unmoved and self._has_own_size() and self._looks() == self._as_made

    @contextmanager
    def _for_matplotlib(self) -> Iterator[None]:
        """Markup is read only in text that keeps some of ours, so a new label such as P*L/4 is left alone."""
        text: str = self.get_text()
        if "$" not in text and markup_in(text) & markup_in(self._placed.mark.text):
            self._text = "\n".join(map(as_mathtext, text.split("\n")))
        try:
            yield
        finally:
            self._text = text

    def draw(self, renderer: RendererBase) -> None:
        if not (self.get_visible() and self._in_view):
            return
        if self._is_as_made():
            *backing, letters = self._placed.shapes()
            for shape in (*backing, letters._replace(fill=to_hex(self.get_color()))):
                patch_for(shape, self._page).draw(renderer)
        else:
            with self._for_matplotlib():
                super().draw(renderer)

    def get_window_extent(self, renderer: RendererBase | None = None, dpi: float | None = None) -> Bbox:
        if self._is_as_made():
            return Bbox.from_extents(*self._placed.box).transformed(self._page)
        with self._for_matplotlib():
            return super().get_window_extent(renderer, dpi)

    def get_tightbbox(self, renderer: RendererBase | None = None) -> Any:
        return super().get_tightbbox(renderer) if self._in_view else Bbox.null()
