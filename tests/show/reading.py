"""What a scene says and where its panels lie, read from its plain data."""

from collections.abc import Iterator, Sequence
from typing import TypeVar

from beamlib.show.canvas._scene import At, Dimension, Mark, Panel, Scene, Text
from beamlib.show.canvas._type import runs

Sort = TypeVar("Sort")


def _all(group: Sequence[Mark]) -> Iterator[Mark]:
    for mark in group:
        yield from _all(mark.marks) if isinstance(mark, At) else [mark]


def marks(panel: Panel, sort: type[Sort]) -> list[Sort]:
    """The marks of one sort that are placed in the panel's own coordinates."""
    return [mark for mark in panel.marks if isinstance(mark, sort)]


def labels(scene: Scene) -> set[str]:
    """Every title and label, without its markup."""
    found = [panel.title for panel in scene.panels]
    found += [
        mark.text
        for panel in scene.panels
        for mark in _all(panel.marks)
        if isinstance(mark, Text | Dimension)
    ]
    lines = (
        ["".join(run.letters for run in runs(line)) for line in words.split("\n")] for words in found if words
    )
    return {"\n".join(each).replace("−", "-") for each in lines}


def layout(scene: Scene) -> tuple[object, ...]:
    """What must not change from one frame of a slider to the next."""
    return scene.height, *((panel.box, panel.xlabel, panel.ylabel) for panel in scene.panels)
