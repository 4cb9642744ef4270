"""Things made of round bars and tubes: a pole, a log bridge and a sign."""

from __future__ import annotations

import numpy as np

from beamlib.beams import (
    Beam,
    Diagram,
    ForceRecord,
    PointLoad,
    amended,
    curves_of,
    diagram_record,
    peak_record,
    system_of_beam,
)
from beamlib.design import Allowable, check, check_record
from beamlib.sections import Section
from beamlib.show.canvas import (
    INK,
    LOAD,
    MOMENT,
    MUTED,
    SHEAR,
    SMALL_TYPE,
    STEEL,
    TIMBER,
    WHITE,
    Arrow,
    Arrows,
    At,
    Dimension,
    Dots,
    Fill,
    Line,
    Mark,
    Panel,
    Rule,
    Scene,
    Text,
    arc,
    rect,
    sketch,
    tint,
    xy,
)
from beamlib.show.figures import BREADTH, LEFT, BeamDrawing, elevation_of, height_dimension, symbols
from beamlib.units import Given, InputError, kinds, read

_SOIL = 34  # the level of the ground, in pixels


def _typed(value: Given, kind: kinds.Kind, name: str) -> tuple[float, str]:
    """A positive size in SI units, and as a label."""
    size, system = read(value, kind, name, positive=True)
    return size, system.text(size, kind)


def pulled_pole(P: Given, L: Given) -> Scene:
    """A round timber pole `L` tall, pulled sideways at its top by a cable."""
    force, height = _typed(P, kinds.FORCE, "P")[1], _typed(L, kinds.SPAN, "L")[1]
    x, top, end = 280, 226, (560, 130)
    marks: list[Mark] = [
        At((x, _SOIL), symbols.ground(0, 110)),
        Fill(rect(x - 9, _SOIL, 18, top + 6 - _SOIL), TIMBER, INK),
        Line([(x - 10, top), (x + 10, top)], INK, 4),
        Line([(x - 10, top), (x - 100, top)], INK, 1.5),
        Arrow([(x - 100, top), (x - 170, top)], LOAD, 2.4, 11),
        Text((x - 135, top + 3), f"*P* = {force}", LOAD, "above"),
        Text((x - 55, top), "cable", MUTED, "below"),
        *height_dimension(x + 12, _SOIL, top, f"*L* = {height}"),
        Fill(arc(end, 62), TIMBER, INK),
        *(Line(arc(end, radius), tint(LOAD, 0.35), 1) for radius in (10, 22, 33, 43, 53)),
        Dimension((end[0] - 62, end[1]), (end[0] + 62, end[1]), "*d* = ?", -84, INK),
        Text((end[0], end[1] + 68), "cross-section", MUTED, "above"),
    ]
    alt = f"A round timber pole {height} tall, fixed in the ground, with a pull of {force} at its top."
    return sketch(marks, 258, alt)


def sign_on_poles(b: Given, h: Given, clearance: Given, p: Given) -> Scene:
    """A sign `b` wide and `h` high on two poles, in a wind of pressure `p`, from the front and the side."""
    (width, wide), (depth, deep) = _typed(b, kinds.SPAN, "b"), _typed(h, kinds.SPAN, "h")
    gap, clear = _typed(clearance, kinds.SPAN, "clearance")
    _typed(p, kinds.STRESS, "p")
    scale = min(250 / (gap + depth), 220 / width)
    half, edge, top = scale * width / 2, _SOIL + scale * gap, _SOIL + scale * (gap + depth)
    front, side, end, middle = 140, 440, (670, 160), (edge + top) / 2
    gusts = np.linspace(edge + 2, top - 2, 5)
    marks: list[Mark] = [
        *(Fill(rect(x - 3, _SOIL, 6, top - _SOIL), STEEL, INK) for x in (front - half / 2, front + half / 2)),
        Fill(rect(front - half, edge, 2 * half, top - edge), tint(LOAD, 0.12), INK),
        Dimension((front - half, top), (front + half, top), f"*b* = {wide}", 16),
        *height_dimension(front + half, _SOIL, edge, clear),
        *height_dimension(front + half, edge, top, f"*h* = {deep}"),
        Fill(rect(side - 3, _SOIL, 6, top - _SOIL), STEEL, INK),
        Fill(rect(side - 7, edge, 4, top - edge), tint(LOAD, 0.12), INK),
        Arrows(xy(side - 50, gusts), xy(side - 9, gusts), LOAD),
        Text((side - 30, top + 2), f"wind, *p* = {p}", LOAD, "above"),
        Line([(side + 4, middle), (side + 14, middle)], MUTED, 1),
        *height_dimension(side + 6, _SOIL, middle, "*L*, to the middle\nof the sign"),
        Fill(arc(end, 50), STEEL, INK),
        Fill(arc(end, 40), WHITE, INK),
        Dimension((end[0] - 50, end[1]), (end[0] + 50, end[1]), "*d* = ?", -70, INK),
        Text((end[0], end[1] + 54), "wall *t* = *d*/10", INK, "above"),
    ]
    for x, name in ((front, "front"), (side, "side")):
        marks += [At((x, _SOIL), symbols.ground(0, 70)), Text((x, _SOIL - 8), name, MUTED, "below")]
    alt = f"A sign {wide} wide and {deep} high, its lower edge {clear} up, on two tubes in a wind of {p}."
    return sketch(marks, top + 42, alt)


def log_bridge(L: Given, d: Given, w: Given) -> Scene:
    """One log of a plank bridge, with its dead load `w` and a wheel that may stand anywhere."""
    span, dead = _typed(L, kinds.SPAN, "L")[1], _typed(w, kinds.LINE_LOAD, "w")[1]
    diameter = _typed(d, kinds.SIZE, "d")[1]
    left, right, low, high, hub = 70, 490, 74, 120, (220, 158)
    marks: list[Mark] = [
        Fill(rect(left - 14, low, right - left + 28, high - low), TIMBER, INK),
        *(Fill(rect(x, high, 26, 8), TIMBER, INK, 1) for x in range(left - 13, right, 28)),
        At((left, low + symbols.HALF_DEPTH), symbols.pin()),
        At((right, low + symbols.HALF_DEPTH), symbols.roller()),
        Dimension((left, 44), (right, 44), f"*L* = {span}", -28),
        Text(((left + right) / 2, (low + high) / 2), f"log and planks: *w* = {dead}"),
        Fill(arc(hub, 30), MUTED, INK),
        Fill(arc(hub, 17), WHITE, INK),
        Arrow([(hub[0], hub[1] + 66), hub], LOAD, 2.4, 11),
        Text((hub[0] + 3, hub[1] + 54), "*W* = ?", LOAD, "right"),
        Arrow([(hub[0] + 42, hub[1]), (hub[0] + 102, hub[1])], MUTED, 1.5, 8, both=True),
        Text((hub[0] + 104, hub[1]), "anywhere on the span", MUTED, "right"),
        Fill(arc((650, (low + high) / 2), 23), TIMBER, INK),
        Fill(rect(590, high, 120, 8), TIMBER, INK, 1),
        Text((650, low - 4), f"*d* = {diameter}", MUTED, "below"),
        Text((650, high + 12), "end view", MUTED, "above"),
    ]
    return sketch(marks, 232, f"A wheel on a planked log of diameter {diameter} that spans {span}.")


def wheel_on_log(log: Beam, section: Section, allowable: Allowable, W: Given, at: Given) -> Scene:
    """A wheel of weight `W` standing `at` one place on a beam, above the stresses along the beam."""
    wheel = PointLoad(W, at=at)
    loaded = amended(log, [wheel])
    result = check(loaded, section, allowable)
    if set(result.ratios) != {"bending", "shear"}:
        raise InputError('allowable: give both limits, as in bl.Allowable(bending="7 MPa", shear="1 MPa").')
    (x, span_units), (weight, load_units) = read(at, kinds.SPAN, "at"), read(W, kinds.FORCE, "W")
    system, outcome = system_of_beam(log) | load_units | span_units, check_record(result)
    drawing = BeamDrawing(elevation_of(log, system, wheels=[ForceRecord(x, weight)], colour=TIMBER)).panel()
    panels, top, readings = [drawing], drawing.box[3] + 8, []
    scale, unit = outcome.stresses.scale(kinds.STRESS), outcome.stresses.label(kinds.STRESS)
    for name, diagram, symbol, colour in (
        ("bending", loaded.moment, "σ", MOMENT),
        ("shear", loaded.shear, "τ", SHEAR),
    ):
        worst = outcome.worst[name]
        words = f"{symbol} = {outcome.stresses.text(worst.value, kinds.STRESS)}"
        marks = _stress_along(diagram, worst.value / scale, worst.limit / scale, words, colour)
        across = f"*x* ({system.label(kinds.SPAN)})" if name == "shear" else None
        box, high = (LEFT, top, BREADTH, 104), 1.3 * max(worst.value, worst.limit) / scale
        panels.append(
            Panel(marks, box, share_x=0, ylim=(0, high), xlabel=across, ylabel=f"{symbol} ({unit})")
        )
        readings.append(f"{words} ({worst.ratio:.1%} of its limit)")
        top += 118
    readout = ", ".join(readings)
    alt = f"A wheel of {wheel.P} at {wheel.at} on a log, and the largest stresses along it: {readout}."
    return Scene(panels, top + 30, alt, text=readout, readout=readout, ok=result.ok)


def _stress_along(diagram: Diagram, peak: float, limit: float, words: str, colour: str) -> list[Mark]:
    """The size of a stress that is in proportion to `diagram`, with its `peak` and its `limit`."""
    x, action = curves_of(diagram, 100)
    unit = diagram_record(diagram).system.scale(kinds.SPAN)
    extreme = peak_record(diagram.peak)
    stress = abs(action) * peak / (abs(extreme.value) or 1)
    outline = xy(np.r_[0, x, x[-1]] / unit, np.r_[0, stress, 0])
    at = (extreme.at / unit, peak)
    return [
        Fill(outline, tint(colour)),
        Line(outline, colour, 2),
        Rule(y=0, colour=INK),
        Rule(y=limit, dash="--", width=1.3),
        Text((x[-1] / unit, limit), "limit", MUTED, "right", size=SMALL_TYPE),
        Dots([at], colour),
        Text(at, words, colour, "above", size=SMALL_TYPE, bold=True, movable=True),
    ]
