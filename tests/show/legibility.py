"""Finds text that a reader could not read: overlapping, cut off, too small, or missing from the font."""

from itertools import combinations

from matplotlib.figure import Figure
from matplotlib.text import Text
from matplotlib.transforms import Bbox, BboxBase

from beamlib.show.canvas._render import CSS_DPI, POINT
from beamlib.show.canvas._scene import Scene
from beamlib.show.canvas._style import SMALL_TYPE
from beamlib.show.canvas._type import missing_glyphs

TOLERANCE = 1.0  # CSS pixels: a label's box is a little larger than its ink


def problems(picture: Figure | Scene) -> list[str]:
    """One line for each fault in a Figure, or in anything that has `.plot()`."""
    figure = picture if isinstance(picture, Figure) else picture.plot()
    figure.draw_without_rendering()
    slack = TOLERANCE * figure.dpi / CSS_DPI
    texts = _visible_text(figure)
    boxes = [(text.get_text(), text.get_window_extent().padded(-slack)) for text in texts]
    found = [
        f"{a!r} overlaps {b!r}" for (a, one), (b, other) in combinations(boxes, 2) if one.overlaps(other)
    ]
    found += [f"{words!r} is cut off" for words, box in boxes if not _within(box, figure.bbox)]
    for text in texts:
        words = text.get_text()
        if missing := missing_glyphs(words):
            found.append(f"{words!r} needs glyphs that the font lacks: {' '.join(sorted(missing))}")
        if float(text.get_fontsize()) < SMALL_TYPE * POINT:
            found.append(f"{words!r} is smaller than {SMALL_TYPE} px")
    return found


def _visible_text(figure: Figure) -> list[Text]:
    texts = list(figure.texts)
    for axes in figure.axes:
        texts += [*axes.texts, axes.title]
        if axes.axison:
            for axis in (axes.xaxis, axes.yaxis):
                texts += [axis.label, *axis.get_ticklabels()]
    return [text for text in texts if text.get_visible() and text.get_text().strip()]


def _within(box: Bbox, page: BboxBase) -> bool:
    return page.contains(box.x0, box.y0) and page.contains(box.x1, box.y1)
