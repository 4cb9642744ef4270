"""Which picture belongs to which kind of result."""

from functools import singledispatch
from typing import Any

from beamlib.show.canvas import Scene
from beamlib.units import InputError


@singledispatch
def picture(result: object, *args: Any, **options: Any) -> Scene:
    """The scene that shows `result`."""
    if isinstance(result, Scene):
        return result
    raise InputError(f"A {type(result).__name__} has no picture. Draw a beam, section, joint or check.")


def has_picture(result: object) -> bool:
    return isinstance(result, Scene) or picture.dispatch(type(result)) is not picture.dispatch(object)
