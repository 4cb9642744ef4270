"""What the drawings share: the givens, and views set side by side."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from beamlib.beams import Beam, Envelope
from beamlib.homework._formulas import Numbers, evaluate
from beamlib.homework._template import Template
from beamlib.show.canvas import WIDTH, Mark, Panel, Scene
from beamlib.units import InputError, Quantity


class Givens:
    """The givens of a problem, as quantities: `v.L`, `v.w`. For a solution's picture, its answers too."""

    def __init__(self, template: Template, numbers: Numbers, *, solved: bool = False) -> None:
        self._steps = template._steps
        self._numbers = {name: numbers[name] for name in template._choices}
        self._answers = numbers if solved else {}
        self._beams: list[Beam | Envelope] = []  # what the drawings of a solved problem stand for

    def __getattr__(self, name: str) -> Quantity:
        if name.startswith("_"):
            raise AttributeError(name)
        if name not in self._numbers:
            raise InputError(f"The figure uses {name}, which is not a given. It may show only what is given.")
        return self._steps[name].quantity(self._numbers[name])

    def _has(self, name: str) -> bool:
        return name in self._numbers

    def _si(self, formula: str) -> float:
        return evaluate(formula, self._numbers)

    def _found(self, name: str) -> Quantity:
        """A given, or an answer if the problem is solved."""
        return self._steps[name].quantity(self._answers[name])

    def _label(self, name: str) -> str:
        """A given with its value, or anything else as its bare symbol."""
        written = self._steps[name].letter if self._has(name) else name
        letter = re.sub("[A-Za-z]", r"*\g<0>*", written, count=1)
        return f"{letter} = {getattr(self, name)}" if self._has(name) else letter


class View(NamedTuple):
    """Marks in pixels, and the box (left, bottom, right, top) that holds them."""

    marks: Sequence[Mark]
    box: tuple[float, float, float, float]


def row(*views: View) -> Scene:
    """Views side by side, evenly spaced."""
    sizes = [(right - left, top - bottom) for _, (left, bottom, right, top) in views]
    height = max(tall for _, tall in sizes)
    gap = (WIDTH - sum(wide for wide, _ in sizes)) / (len(views) + 1)
    panels, x = [], gap
    for (marks, (left, bottom, right, top)), (wide, tall) in zip(views, sizes, strict=True):
        box = (x, (height - tall) / 2, wide, tall)
        panels.append(Panel(marks, box, xlim=(left, right), ylim=(bottom, top), hold=False))
        x += wide + gap
    return Scene(panels, height, "")
