"""The way in from a result to its picture."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from beamlib.show.canvas import draw
from beamlib.show.figures._picture import picture

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def plot(result: object, *args: Any, **options: Any) -> Figure:
    return draw(picture(result, *args, **options))
