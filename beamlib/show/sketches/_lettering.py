"""Turn a drawing with numbers into one with symbols, for a derivation."""

from collections.abc import Mapping
from dataclasses import replace

from beamlib.show.canvas import At, Dimension, Mark, Scene, Text


def _lettered(mark: Mark, letters: Mapping[str, str]) -> Mark:
    if isinstance(mark, At):
        return replace(mark, marks=[_lettered(inner, letters) for inner in mark.marks])
    if isinstance(mark, Text | Dimension):
        return replace(mark, text=letters.get(mark.text, mark.text))
    return mark


def lettered(scene: Scene, letters: Mapping[str, str], alt: str) -> Scene:
    """`scene` with labels swapped as in {"6 m": "*L*"}."""
    panels = [replace(p, marks=[_lettered(mark, letters) for mark in p.marks]) for p in scene.panels]
    return Scene(panels, scene.height, alt, width=scene.width)
