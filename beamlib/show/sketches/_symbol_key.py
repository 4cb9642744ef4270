"""Small pictures that define the symbols in a table of sections or of beams."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from beamlib._base import checked
from beamlib.beams import InSymbols
from beamlib.sections import Flanged, Round, Section
from beamlib.show.canvas import MUTED, WIDTH, Arrows, Line, Mark, Panel, Scene, Text, literal, xy
from beamlib.show.figures import SectionDrawing, overall, picture, walls
from beamlib.units import InputError

_LETTERS = {"b": "*b*", "h": "*h*", "d": "*d*", "t": "*t*_w", "t_w": "*t*_w", "t_f": "*t*_f"}
_TITLE = 26  # pixels above each picture
_SECTION = 140  # the height of a section with its dimensions


@checked
def symbol_key(cases: Mapping[str, Section | InSymbols]) -> Scene:
    """Small titled pictures in rows, lettered with symbols in place of sizes.

    Args:
        cases: Up to twelve sections, or beams from `beamlib.symbolic`, each under its title.

    Returns:
        The drawing. A section is shown with the horizontal axis through its centroid.

    >>> import beamlib as bl
    >>> symbol_key({"Rectangle": bl.Rectangle(b="2 in", h="6 in")}).alt
    'Small pictures that define the symbols: Rectangle.'
    """
    if not 1 <= len(cases) <= 12 or not all(isinstance(c, Section | InSymbols) for c in cases.values()):
        raise InputError('cases: give 1 to 12 sections or symbolic beams, as in {"W": bl.shape("W8x28")}.')
    columns = min(len(cases), 4 if all(isinstance(case, Section) for case in cases.values()) else 3)
    width = WIDTH / columns
    drawn = [_section(c, width) if isinstance(c, Section) else _beam(c, width) for c in cases.values()]
    height = _TITLE + max(panel.box[3] for panel in drawn) + 6
    panels = []
    for index, (title, panel) in enumerate(zip(cases, drawn, strict=True)):
        left, top = index % columns * width, index // columns * height
        heading = Text((width / 2, 10), literal(title), bold=True)
        panels.append(Panel.pixels([heading], (left, top, width, _TITLE)))
        panels.append(replace(panel, box=(left + panel.box[0], top + _TITLE, *panel.box[2:])))
    words = f"Small pictures that define the symbols: {'; '.join(cases)}."
    return Scene(panels, top + height, words)


def _section(section: Section, width: float) -> Panel:
    drawing = SectionDrawing(section, room=(84, 100), labels=_LETTERS)
    axis = Line([(drawing.left - 8, 0), (drawing.right + 8, 0)], MUTED, 1, "-.")
    thicknesses = walls(drawing) if isinstance(section, Flanged | Round) else []
    marks = [*drawing.body(), axis, *overall(drawing), *thicknesses]
    low = drawing.bottom - 32
    return Panel(marks, (0, 0, width, _SECTION), xlim=(-width / 2, width / 2), ylim=(low, low + _SECTION))


def _beam(beam: InSymbols, width: float) -> Panel:
    panel = picture(beam, diagrams=(), reactions=False).panels[0]
    return replace(panel, marks=list(map(_thinned, panel.marks)), box=(40, 0, width - 80, panel.box[3]))


def _thinned(mark: Mark) -> Mark:
    """A distributed load keeps a third of its arrows, since the beam is a third of its usual length."""
    if not isinstance(mark, Arrows):
        return mark
    places = np.arange(len(mark.tips))
    kept = np.linspace(0, places[-1], max(2, round(len(places) / 3)))
    tails, tips = (
        xy(*(np.interp(kept, places, values) for values in np.transpose(ends)))
        for ends in (mark.tails, mark.tips)
    )
    return replace(mark, tails=tails, tips=tips)
