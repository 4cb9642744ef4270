"""One diagram, or one envelope's band, as a panel that lines up under the beam."""

from __future__ import annotations

from itertools import pairwise
from math import isclose
from operator import neg, pos

import numpy as np

from beamlib.beams import (
    Along,
    Band,
    Diagram,
    Peak,
    beam_record,
    breaks_of,
    curves_of,
    diagram_record,
    peak_between,
    peak_record,
    polynomials_of,
    values_at,
)
from beamlib.show.canvas import (
    COLOUR_OF,
    FAINT,
    INK,
    REACTION,
    SMALL_TYPE,
    Dots,
    Fill,
    Line,
    Mark,
    Panel,
    Rule,
    Side,
    Text,
    tint,
    xy,
)
from beamlib.show.figures._beam_drawing import BREADTH, LEFT
from beamlib.show.figures._elevation import MOST_LABELS
from beamlib.units import kinds, number

SYMBOLS = {"shear": "*V*", "moment": "*M*", "slope": "θ", "deflection": "*v*"}
_SLOPE = 10  # pixels by which a label stands off a curve that slopes towards it


def diagram_panel(along: Along, top: float, height: float, last: bool) -> Panel:
    """The panel for `along`. It shares the x axis of the scene's first panel, which is the beam."""
    about = diagram_record(along)
    system = about.system
    effect = about.effect  # an influence line takes the colour of its effect
    colour = COLOUR_OF.get(effect or about.name, REACTION)
    breaks = breaks_of(about.beam)
    guides = [] if len(breaks) > 2 * MOST_LABELS else [x / system.scale(kinds.SPAN) for x in breaks if x]
    marks: list[Mark] = [
        *(Rule(x=x, colour=FAINT, dash=":") for x in guides),
        *_curves(along, colour),
        Rule(y=0, colour=INK),
        *_labels(along, colour),
    ]
    unit = system.label(about.kind)
    name = f"{SYMBOLS.get(effect, '*R*')} / *P*" if effect else SYMBOLS[about.name]
    position = "Position of the load *P*" if effect else "*x*"
    return Panel(
        marks,
        (LEFT, top, BREADTH, height),
        share_x=0,
        xlabel=f"{position} ({system.label(kinds.SPAN)})" if last else None,
        ylabel=f"{name} ({unit})" if unit else name,
        yticks=None if peak_record(along.peak).value else [0],
        pad=(0, 21),
    )


def _curves(along: Along, colour: str) -> list[Mark]:
    assert isinstance(along, Diagram | Band)
    x, *edges = curves_of(along, 120)
    about = diagram_record(along)
    x = x / about.system.scale(kinds.SPAN)
    lines = [xy(x, y / about.system.scale(about.kind)) for y in edges]
    if isinstance(along, Band):
        outline = np.vstack([lines[0], lines[1][::-1]])
        return [Fill(outline, tint(colour), colour, 2)]
    outline = np.vstack([[(x[0], 0)], lines[0], [(x[-1], 0)]])
    return [
        Fill(outline, tint(colour)),
        Line(outline if about.name in ("shear", "moment") else lines[0], colour, 2),
    ]


def _labels(along: Along, colour: str) -> list[Mark]:
    """The peak in full, then the other extreme and the values at the breaks as bare numbers."""
    about = diagram_record(along)
    system, length, peak = about.system, beam_record(about.beam).length, peak_record(along.peak)
    x_unit, y_unit = system.scale(kinds.SPAN), system.scale(about.kind)

    def label(x: float, value: float, text: str, below: bool, lean: int = 0, bold: bool = False) -> Text:
        away, place = -1 if below else 1, (x / x_unit, value / y_unit)
        rising = (
            lean
            and below == (value < 0)
            and away * (values_at(along, x + lean * 1e-6 * length) - value) > 1e-9 * abs(value)
        )
        lean = 1 if x < 0.1 * length else -1 if x > 0.9 * length else lean
        sides: tuple[Side, ...] = ("above", "above right", "above left", "below", "below right", "below left")
        side, text = sides[lean % 3 + 3 * below], text.replace("-", "−")
        clear = (0, away * _SLOPE if rising else 0)
        return Text(place, text, colour, side, offset=clear, size=SMALL_TYPE, bold=bold, movable=True)

    def bare(value: float) -> str:
        return number(value / y_unit, separator="," if system.us else " ")

    labels = [label(peak.at, peak.value, Peak.__repr__(along.peak), peak.value < 0, bold=True)]
    said = {bare(peak.value): [peak.at]}
    for x, value, below, lean in _landmarks(along):
        places = said.setdefault(bare(value), [])
        if abs(value) > 1e-3 * abs(peak.value) and not any(_level(along, x, at, value) for at in places):
            labels.append(label(x, value, bare(value), below, lean))
            places.append(x)
    return [Dots([labels[0].at], colour), Dots([each.at for each in labels], colour, 2.3), *labels]


def _level(along: Along, a: float, b: float, value: float) -> bool:
    """Whether the diagram stays at `value` from a to b, so that one label serves both."""
    if abs(a - b) <= 1e-9 * beam_record(diagram_record(along).beam).length:
        return True
    return bool(abs(values_at(along, (a + b) / 2) - value) <= 1e-3 * abs(value))


def _landmarks(along: Along) -> list[tuple[float, float, bool, int]]:
    """Positions and values worth a label, each with whether it goes below and the way it leans."""
    extremes = [along.max, along.min]
    found = []
    if isinstance(along, Diagram) and diagram_record(along).name in ("shear", "moment"):
        breaks = polynomials_of(along).breaks
        lefts, rights = (values_at(along, breaks, side).tolist() for side in ("left", "right"))
        if len(breaks) <= MOST_LABELS:
            for x, left, right in zip(breaks, lefts, rights, strict=True):
                if isclose(left, right):
                    found.append((x, left, left < 0, 0))
                else:  # the higher side of a jump is labelled above, and the lower below
                    found += [(x, left, left < right, -1), (x, right, right < left, 1)]
            extremes += [peak_between(along, a, b, sign) for a, b in pairwise(breaks) for sign in (pos, neg)]
    return found + [(at, value, value < 0, 0) for value, at in map(peak_record, extremes)]
