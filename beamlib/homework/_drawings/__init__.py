"""The figures of the problems. They are drawn from the givens alone, so they cannot give an answer away."""

from dataclasses import replace

from beamlib.beams import Beam, Envelope
from beamlib.homework._drawings._view import Givens, row
from beamlib.homework._formulas import Numbers
from beamlib.homework._template import Template
from beamlib.sections import Composite, Section
from beamlib.show.canvas import Scene, stacked
from beamlib.show.figures import picture
from beamlib.units import InputError

__all__ = ["row", "scene", "solved_beams"]


def scene(template: Template, numbers: Numbers) -> Scene:
    if template._figure is None:
        raise InputError(f"{template.name} has no figure.")
    drawn = template._figure(Givens(template, numbers))
    scenes = [_question(each) for each in (drawn if isinstance(drawn, list | tuple) else [drawn])]
    return replace(stacked(scenes), alt=template._alt, text=template._alt, readout="", ok=None)


def solved_beams(template: Template, numbers: Numbers) -> list[Beam | Envelope]:
    """The beams in a problem's figure, whose diagrams belong to its solution."""
    if template._figure is None:
        return []
    givens = Givens(template, numbers, solved=True)
    drawn = template._figure(givens)
    listed = drawn if isinstance(drawn, list | tuple) else [drawn]
    return [*givens._beams, *(each for each in listed if isinstance(each, Beam))]


def _question(drawn: object) -> Scene:
    """The picture of a beam or a section, with no results on it."""
    if isinstance(drawn, Beam):
        return picture(drawn, diagrams=(), reactions=False)
    if isinstance(drawn, Section | Composite):
        return picture(drawn, properties=False)
    return picture(drawn)
