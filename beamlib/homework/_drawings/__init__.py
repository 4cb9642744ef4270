"""The figures of the problems. They are drawn from the givens alone, so they cannot give an answer away."""

from dataclasses import replace

from beamlib.beams import Beam
from beamlib.homework._drawings._view import Givens, row
from beamlib.homework._formulas import Numbers
from beamlib.homework._template import Template
from beamlib.sections import Section
from beamlib.show.canvas import Scene, stacked
from beamlib.show.figures import picture
from beamlib.units import InputError

__all__ = ["row", "scene"]


def scene(template: Template, numbers: Numbers) -> Scene:
    if template._figure is None:
        raise InputError(f"{template.name} has no figure.")
    drawn = template._figure(Givens(template, numbers))
    scenes = [_question(each) for each in (drawn if isinstance(drawn, list | tuple) else [drawn])]
    return replace(stacked(scenes), alt=template._alt, text=template._alt, readout="", ok=None)


def _question(drawn: object) -> Scene:
    """The picture of a beam or a section, with no results on it."""
    if isinstance(drawn, Beam):
        return picture(drawn, diagrams=(), reactions=False)
    if isinstance(drawn, Section):
        return picture(drawn, properties=False)
    return picture(drawn)
