"""A whole picture that can show itself, and all that is needed to compose one."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from matplotlib.figure import Figure

from beamlib.show.canvas._editable import Picture
from beamlib.show.canvas._marks import (
    Array,
    Arrow,
    Arrows,
    At,
    Box,
    Dash,
    Dimension,
    Dots,
    Fill,
    Line,
    Mark,
    Panel,
    PanelSet,
    Point,
    Points,
    Range,
    Rule,
    Side,
    Text,
    Ticks,
    arc,
    rect,
    xy,
)
from beamlib.show.canvas._style import WIDTH

__all__ = [
    "Array",
    "Arrow",
    "Arrows",
    "At",
    "Box",
    "Dash",
    "Dimension",
    "Dots",
    "Fill",
    "Line",
    "Mark",
    "Panel",
    "Point",
    "Points",
    "Range",
    "Rule",
    "Scene",
    "Side",
    "Text",
    "Ticks",
    "arc",
    "draw",
    "rect",
    "sketch",
    "stacked",
    "untouched_scene",
    "xy",
]


class Scene(PanelSet):
    """A whole picture: panels of marks, and the words that go with them."""

    def plot(self) -> Figure:
        """The picture, to resize, relabel or save.

        Returns:
            A matplotlib Figure, with an Axes for each panel.

        >>> sketch([Text((50, 50), "A")], 100, "The letter A").plot().axes[0].texts[0].get_text()
        'A'
        """
        return draw(self)

    def _repr_mimebundle_(self, include: object = None, exclude: object = None) -> Any:
        return draw(self)._repr_mimebundle_()


def draw(scene: Scene) -> Picture:
    """`scene` as a Figure, with an Axes for each panel."""
    return Picture(scene)


def untouched_scene(figure: Figure) -> Scene | None:
    """The scene that `figure` shows, if it came from `draw` and nobody has used it since."""
    return vars(figure).get("_unbuilt")


def sketch(marks: Sequence[Mark], height: float, alt: str, *, text: str = "", width: float = WIDTH) -> Scene:
    """A scene of one panel, measured in pixels from the lower left corner."""
    return Scene([Panel.pixels(marks, (0, 0, width, height))], height, alt, text=text, width=width)


def stacked(scenes: Sequence[Scene]) -> Scene:
    """Several scenes as one, each centred below the last."""
    width = max(scene.width for scene in scenes)
    panels: list[Panel] = []
    height = 0.0
    for scene in scenes:
        first = len(panels)
        for panel in scene.panels:
            left, top, *size = panel.box
            panels.append(
                replace(
                    panel,
                    box=(left + (width - scene.width) / 2, top + height, size[0], size[1]),
                    share_x=None if panel.share_x is None else first + panel.share_x,
                    share_y=None if panel.share_y is None else first + panel.share_y,
                )
            )
        height += scene.height
    verdicts = [scene.ok for scene in scenes if scene.ok is not None]
    return Scene(
        panels,
        height,
        " ".join(scene.alt for scene in scenes),
        text="\n".join(map(repr, scenes)),
        readout="; ".join(scene.readout for scene in scenes if scene.readout),
        ok=all(verdicts) if verdicts else None,
        width=width,
    )
