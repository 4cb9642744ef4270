"""One diagram, or one envelope's band, as a panel that lines up under the beam."""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from itertools import pairwise
from math import isclose
from operator import neg, pos
from typing import NamedTuple

import numpy as np

from beamlib.beams import (
    Along,
    Array,
    Diagram,
    Peak,
    beam_record,
    breaks_of,
    curves_of,
    diagram_record,
    level_places,
    peak_between,
    peak_record,
    polynomials_of,
    values_at,
)
from beamlib.show.canvas import (
    COLOUR_OF,
    FAINT,
    INK,
    MUTED,
    REACTION,
    SMALL_TYPE,
    WHITE,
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
from beamlib.units import InputError, kinds, number

SYMBOLS = {"shear": "*V*", "moment": "*M*", "slope": "θ", "deflection": "*v*"}
_HEIGHTS = {1: 150, 2: 108, 3: 80, 4: 80}  # of each diagram, by how many there are
_GAP, _AXIS = 12, 42
_SLOPE = 10  # pixels by which a label stands off a curve that slopes towards it


class Spot(NamedTuple):
    """A point of a diagram with its label, which may `lean` to the left (−1) or the right (1) of a jump."""

    x: float
    y: float
    words: str
    below: bool
    lean: int = 0
    bold: bool = False


def chosen_diagrams(names: Sequence[str], known: Collection[str]) -> list[str]:
    """The names that were asked for, each once."""
    names = [names] if isinstance(names, str) else list(dict.fromkeys(names))
    for name in names:
        if name not in known:
            raise InputError(f"diagrams: there is no {name!r} diagram. Choose from {', '.join(known)}.")
    return names


def stack(
    drawing: Panel, makers: Sequence[Callable[[float, float, bool], Panel]]
) -> tuple[list[Panel], float]:
    """A beam and its diagrams, and their whole height. A maker takes (top, height, last)."""
    panels, top = [drawing], drawing.box[3]
    for make in makers:
        height = _HEIGHTS[len(makers)]
        panels.append(make(top + _GAP, height, make is makers[-1]))
        top += _GAP + height
    return panels, top + (_AXIS if makers else 4)


def diagram_panel(along: Along, top: float, height: float, last: bool) -> Panel:
    """The panel for `along`. It shares the x axis of the scene's first panel, which is the beam."""
    about = diagram_record(along)
    system = about.system
    effect = about.effect  # an influence line takes the colour of its effect
    colour = COLOUR_OF.get(effect or about.name, REACTION)
    breaks, x_unit = breaks_of(about.beam), system.scale(kinds.SPAN)
    few = len(breaks) <= 2 * MOST_LABELS
    x, *edges = curves_of(along, 120)
    line, *upper = (xy(x / x_unit, y / system.scale(about.kind)) for y in edges)
    if upper:
        curves: list[Mark] = [Fill(np.vstack([line, upper[0][::-1]]), tint(colour), colour, 2)]
    else:
        curves = curve_marks(about.name, line, colour)
    marks = diagram_frame([x / x_unit for x in breaks[1:] if few], curves)
    marks += spot_marks(_spots(along), line, colour)
    if about.name == "moment" and few and not upper:
        crossings = [(x / x_unit, system.text(x, kinds.SPAN)) for x in level_places(along, 0.0)]
        marks += contraflexure_marks(crossings, line, colour)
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


def diagram_frame(guides: Sequence[float], curves: Sequence[Mark]) -> list[Mark]:
    """The curves, over a dotted line at each of the `guides` and under the axis."""
    return [*(Rule(x=x, colour=FAINT, dash=":") for x in guides), *curves, Rule(y=0, colour=INK)]


def curve_marks(name: str, line: Array, colour: str) -> list[Mark]:
    """A diagram's line and its shading. Shear and moment close to the axis at the ends."""
    outline = np.vstack([[(line[0, 0], 0)], line, [(line[-1, 0], 0)]])
    return [Fill(outline, tint(colour)), Line(outline if name in ("shear", "moment") else line, colour, 2)]


def spot_marks(spots: Sequence[Spot], line: Array, colour: str) -> list[Mark]:
    """A dot and a label for each spot on the `line`."""
    length, labels = line[-1, 0], []
    sides: tuple[Side, ...] = ("above", "above right", "above left", "below", "below right", "below left")
    for x, y, words, below, lean, bold in spots:
        away = -1 if below else 1
        rising = lean and below == (y < 0) and away * (_height(line, x, lean) - y) > 1e-9 * abs(y)
        lean = 1 if x < 0.1 * length else -1 if x > 0.9 * length else lean
        side, words, clear = (
            sides[lean % 3 + 3 * below],
            words.replace("-", "−"),
            away * _SLOPE * bool(rising),
        )
        clear -= 3 * (below and "^" in words)  # a power stands above the top of its line
        labels.append(
            Text((x, y), words, colour, side, offset=(0, clear), size=SMALL_TYPE, bold=bold, movable=True)
        )
    large = [each.at for each in labels if each.bold]
    dots = [(large, 3.5), ([each.at for each in labels], 2.3)]
    return [*(Dots(places, colour, radius) for places, radius in dots if places), *labels]


def contraflexure_marks(crossings: Sequence[tuple[float, str]], line: Array, colour: str) -> list[Mark]:
    """A ring wherever the moment changes sign, with its position on the side that the `line` leaves clear."""
    if not crossings:
        return []
    marks: list[Mark] = [Dots([(x, 0) for x, _ in crossings], WHITE, 3.8, colour)]
    room = int(line[:, 1].max() < -line[:, 1].min())  # 1 if the panel has more of it below the axis
    free_from = 0.0
    for x, place in crossings:
        if x >= free_from and (place or not free_from):
            falling = _height(line, x, 1) < 0
            side: Side = (("above left", "below right"), ("above right", "below left"))[falling][room]
            words = place if free_from else f"contraflexure{' at ' * bool(place)}{place}"
            marks.append(Text((x, 0), words, MUTED, side, size=SMALL_TYPE, movable=True))
            free_from = x + 0.3 * line[-1, 0]
    return marks


def _height(line: Array, x: float, side: int) -> float:
    """The height of a line just to the left (−1) or the right (1) of `x`."""
    return float(np.interp(x + side * 1e-6 * line[-1, 0], *line.T))


def _spots(along: Along) -> list[Spot]:
    """The peak in full, then the other extreme and the values at the breaks as bare numbers."""
    about = diagram_record(along)
    system, peak = about.system, peak_record(along.peak)
    x_unit, y_unit = system.scale(kinds.SPAN), system.scale(about.kind)

    def bare(value: float) -> str:
        return number(value / y_unit, separator="," if system.us else " ")

    spots = [
        Spot(peak.at / x_unit, peak.value / y_unit, Peak.__repr__(along.peak), peak.value < 0, bold=True)
    ]
    said = {bare(peak.value): [peak.at]}
    for x, value, below, lean in _landmarks(along):
        places = said.setdefault(bare(value), [])
        if abs(value) > 1e-3 * abs(peak.value) and not any(_level(along, x, at, value) for at in places):
            spots.append(Spot(x / x_unit, value / y_unit, bare(value), below, lean))
            places.append(x)
    return spots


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
