"""The way in from a result to its picture or its working."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from beamlib.show._figures._registry import has_picture, picture
from beamlib.show._render import draw

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from beamlib.show._steps._page import Steps


def plot(result: object, *args: Any, **options: Any) -> Figure:
    return draw(picture(result, *args, **options))


def steps(result: object, *args: Any, **options: Any) -> Steps:
    from beamlib.show._steps._registry import working  # SymPy loads only when working is wanted

    return working(result, *args, **options)


def bundle(result: object) -> Any:
    """What a notebook shows for a result: its picture or, if it has none, its working."""
    shown: Any = plot(result) if has_picture(result) else steps(result)
    return shown._repr_mimebundle_()
