"""Lesson 04: poles, logs and tubes, and the shear stress in a round section."""

from __future__ import annotations

from math import acos, degrees, sqrt
from typing import Any

import numpy as np

from beamlib._base import checked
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
from beamlib.sections import (
    POISSON,
    Round,
    Section,
    elastic_shear,
    peak_over_average,
    peak_shear_per_force,
    section_record,
    title_of,
)
from beamlib.show.canvas import (
    INK,
    LOAD,
    MOMENT,
    MUTED,
    Q_AREA,
    SHEAR,
    SMALL_TYPE,
    STEEL,
    TIMBER,
    WHITE,
    Array,
    Arrow,
    Arrows,
    At,
    Dimension,
    Dots,
    Fill,
    Line,
    Mark,
    Panel,
    Point,
    Rule,
    Scene,
    Text,
    arc,
    rect,
    sketch,
    tint,
    xy,
)
from beamlib.show.figures import (
    BREADTH,
    LEFT,
    BeamDrawing,
    SectionDrawing,
    caption,
    elevation_of,
    height_dimension,
    overall,
    symbols,
)
from beamlib.show.sketches._lettering import as_typed
from beamlib.units import Given, InputError, kinds, number, read

__all__ = [
    "circle_strip",
    "elastic_shear_field",
    "log_bridge",
    "pulled_pole",
    "sign_on_poles",
    "tube_by_subtraction",
    "tube_shear_factor",
    "wheel_on_log",
]

_SOIL = 34  # the height of the ground, in pixels


@checked
def pulled_pole(P: Given, L: Given) -> Scene:
    """A round timber pole `L` tall, pulled sideways at its top by a cable.

    Args:
        P: The sideways pull, such as "450 lb".
        L: Its height above the ground, such as "6 ft".

    Returns:
        The drawing.

    >>> figure = pulled_pole(P="450 lb", L="6 ft").plot()
    """
    force, height = as_typed(P, kinds.FORCE, "P")[1], as_typed(L, kinds.SPAN, "L")[1]
    x, top, end = 280, 226, (560, 130)
    marks: list[Mark] = [
        At((x, _SOIL), symbols.ground(0, 110)),
        Fill(rect(x - 9, _SOIL, 18, top + 6 - _SOIL), TIMBER, INK),
        Line([(x - 10, top), (x + 10, top)], INK, 4),
        Line([(x - 10, top), (x - 100, top)], INK, 1.5),
        symbols.pull((x - 100, top), (x - 170, top)),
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


@checked
def circle_strip() -> Scene:
    """A circle cut at the height y₁, with one thin strip of the area above the cut.

    Returns:
        The drawing.

    >>> figure = circle_strip().plot()
    """
    r, y, y_strip = 112, 34, 72
    low, high = sqrt(r**2 - (y_strip - 4) ** 2), sqrt(r**2 - (y_strip + 4) ** 2)
    cut, half = sqrt(r**2 - y**2), sqrt(r**2 - y_strip**2)
    strip = [(-low, y_strip - 4), (low, y_strip - 4), (high, y_strip + 4), (-high, y_strip + 4)]
    marks: list[Mark] = [
        Fill(arc((0, 0), r), TIMBER, INK),
        Fill(_cap(r, y), Q_AREA, INK),
        Fill(strip, WHITE, INK, 1),
        Line([(-cut - 8, y), (cut + 8, y)], INK, 2.2),
        *_axis(r + 14),
        *_radius(r, 320, "*r*"),
        Dimension((-r, 0), (-r, y), "*y*₁", 30, INK),
        Dimension((-r, 0), (-r, y_strip), "*y*", 66, INK),
        Line([(-r, y_strip), (-half, y_strip)], MUTED, 1, ":"),
        Dimension((-half, y_strip), (half, y_strip), "2√(*r*² − *y*²)", r - y_strip + 16, INK),
        Text((half + 12, y_strip + 2), "strip, *dy* deep", INK, "right"),
        Text((cut + 12, y), "cut, *t* wide", INK, "right"),
    ]
    alt = "A circle of radius r, shaded above a cut at height y₁. A thin strip of it lies at height y."
    return sketch([At((380, r + 8), marks)], 2 * r + 48, alt)


def _axis(half: float) -> list[Mark]:
    return [Line([(-half, 0), (half, 0)], INK, 1, "-."), Text((half, 0), "N.A.", INK, "right")]


def _radius(length: float, angle: float, name: str) -> list[Mark]:
    """An arrow from the centre, named half-way along."""
    x, y = arc((0, 0), length, angle, angle)[0].tolist()
    words = Text((0.55 * x, 0.55 * y), name, INK, "below right" if x * y > 0 else "below left")
    return [Arrow([(0, 0), (x, y)], INK, 1.3, 8), Dots([(0, 0)], INK, 2.5), words]


def _cap(r: float, y: float) -> Array:
    """The part of a circle above the height y."""
    half = degrees(acos(y / r))
    return arc((0, 0), r, 90 - half, 90 + half)


@checked
def log_bridge(L: Given, d: Given, w: Given) -> Scene:
    """One log of a plank bridge, with its dead load `w` and a wheel that may stand anywhere.

    Args:
        L: The span, such as "2.5 m".
        d: The diameter of the log, such as "300 mm".
        w: Its dead load per length, such as "850 N/m".

    Returns:
        The drawing.

    >>> figure = log_bridge(L="2.5 m", d="300 mm", w="850 N/m").plot()
    """
    span, dead = as_typed(L, kinds.SPAN, "L")[1], as_typed(w, kinds.LINE_LOAD, "w")[1]
    diameter = as_typed(d, kinds.SIZE, "d")[1]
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
        symbols.pull((hub[0], hub[1] + 66), hub),
        Text((hub[0] + 3, hub[1] + 54), "*W* = ?", LOAD, "right"),
        Arrow([(hub[0] + 42, hub[1]), (hub[0] + 102, hub[1])], MUTED, 1.5, 8, both=True),
        Text((hub[0] + 104, hub[1]), "anywhere on the span", MUTED, "right"),
        Fill(arc((650, (low + high) / 2), 23), TIMBER, INK),
        Fill(rect(590, high, 120, 8), TIMBER, INK, 1),
        Text((650, low - 4), f"*d* = {diameter}", MUTED, "below"),
        Text((650, high + 12), "end view", MUTED, "above"),
    ]
    return sketch(marks, 232, f"A wheel on a planked log of diameter {diameter} that spans {span}.")


@checked
def wheel_on_log(log: Beam, section: Section, allowable: Allowable, W: Given, at: Given) -> Scene:
    """A wheel of weight `W` standing `at` one place on a beam, above the stresses along the beam.

    Args:
        log: The beam, with every load but the wheel.
        section: Its cross-section.
        allowable: The limits on both bending and shear stress.
        W: The load on the wheel, such as "10 kN".
        at: Where the wheel stands, from the left end, such as "1 m".

    Returns:
        The drawing.

    >>> import beamlib as bl
    >>> log = bl.Beam.simple("2.5 m", bl.UniformLoad("850 N/m"))
    >>> limits = bl.Allowable(bending="7 MPa", shear="0.75 MPa")
    >>> figure = wheel_on_log(log, bl.Circle(d="300 mm"), limits, W="10 kN", at="1 m").plot()
    """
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


@checked
def tube_by_subtraction() -> Scene:
    """The upper half of a tube, as half a solid circle less half the hole.

    Returns:
        The drawing.

    >>> figure = tube_by_subtraction().plot()
    """
    r1, r2 = 58, 84

    def disc(r: float, colour: str) -> list[Mark]:
        return [Fill(arc((0, 0), r), colour, INK), Fill(_cap(r, 0), Q_AREA, INK)]

    tube: list[Mark] = [*disc(r2, STEEL), Fill(arc((0, 0), r1), WHITE, INK), *_axis(r2 + 8)]
    for side in (-1, 1):
        tube.append(Line([(side * r1, 0), (side * r2, 0)], SHEAR, 5))
    places: dict[str, tuple[float, list[Mark]]] = {
        "two walls: *t* = 2 *t*_w": (130, tube),
        "solid circle": (410, [*disc(r2, STEEL), *_radius(r2, 320, "*r*₂")]),
        "hole": (640, [*disc(r1, STEEL), *_radius(r1, 320, "*r*₁")]),
    }
    marks: list[Mark] = [Text((292, 118), "=", size=26), Text((538, 118), "−", size=26)]
    for name, (x, drawing) in places.items():
        marks += [At((x, 118), drawing), Text((x, 16), name, SHEAR if drawing is tube else MUTED)]
    alt = "The shaded upper half of a tube equals half a circle of radius r₂, less half one of radius r₁."
    return sketch(marks, 212, alt)


@checked
def tube_shear_factor(section: Section) -> Scene:
    """A circle or a tube, and its place on the curve of peak over average shear stress.

    Args:
        section: A `bl.Circle` or a `bl.Tube`.

    Returns:
        The drawing.

    >>> import beamlib as bl
    >>> figure = tube_shear_factor(bl.Tube(d="100 mm", t="10 mm")).plot()
    """
    tube, drawing = _round(section), SectionDrawing(section)
    props = section_record(tube)
    wall, factor = (1 - props.inner_radius / props.radius) / 2, peak_shear_per_force(tube) * props.area
    walls = np.linspace(0, 0.5, 60)
    curve: list[Mark] = []
    for level, name in ((2, "thin wall, 2"), (4 / 3, "solid, 4/3"), (1, "average, 1")):
        curve += [
            Line([(0, level), (0.5, level)], MUTED, 1, "--"),
            Text((0.5, level), name, MUTED, "right"),
        ]
    curve += [
        Line(xy(walls, peak_over_average(1 - 2 * walls)), SHEAR, 2.5),
        Dots([(wall, factor)], SHEAR, 5.5),
        Text((wall, factor), number(factor), SHEAR, "above right", bold=True, movable=True),
    ]
    marks = [*drawing.body(STEEL), *drawing.shade_beyond(0)[0], *overall(drawing)]
    axes: dict[str, Any] = {"xlabel": "wall over diameter, *t*_w / *d*", "ylabel": "τ_max ÷ (*V*/*A*)"}
    panels = [
        drawing.panel(marks, (40, 40, 190, 190)),
        Panel(curve, (340, 14, 316, 240), xlim=(0, 0.5), ylim=(0.9, 2.2), **axes),
    ]
    readout = f"*t*_w / *d* = {number(wall)}: τ_max = {number(factor)} *V*/*A*, with *A* = {tube.area}"
    text = readout.replace("*", "")
    alt = f"A tube beside a curve that falls from 2 for a thin wall to 4/3 for a solid circle. {text}."
    return Scene(panels, 300, alt, text=text, readout=readout)


def _round(section: Section) -> Round:
    if not isinstance(section, Round):
        raise InputError("section: this sketch is for round sections. Give a bl.Circle or a bl.Tube.")
    return section


@checked
def sign_on_poles(b: Given, h: Given, clearance: Given, p: Given) -> Scene:
    """A sign `b` wide and `h` high on two poles, in a wind of pressure `p`, from the front and the side.

    Args:
        b: The width of the sign, such as "10 ft".
        h: Its height, such as "5 ft".
        clearance: From the ground to its lower edge, such as "20 ft".
        p: The pressure of the wind, such as "75 psf".

    Returns:
        The drawing.

    >>> figure = sign_on_poles(b="10 ft", h="5 ft", clearance="20 ft", p="75 psf").plot()
    """
    (width, wide), (depth, deep) = as_typed(b, kinds.SPAN, "b"), as_typed(h, kinds.SPAN, "h")
    gap, clear = as_typed(clearance, kinds.SPAN, "clearance")
    as_typed(p, kinds.STRESS, "p")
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
        Text((end[0], end[1] + 54), "wall *t*_w = *d*/10", INK, "above"),
    ]
    for x, name in ((front, "front"), (side, "side")):
        marks += [At((x, _SOIL), symbols.ground(0, 70)), Text((x, _SOIL - 8), name, MUTED, "below")]
    alt = f"A sign {wide} wide and {deep} high, its lower edge {clear} up, on two tubes in a wind of {p}."
    return sketch(marks, top + 42, alt)


@checked
def elastic_shear_field(section: Section) -> Scene:
    """The shear stress that elasticity finds in a circle or a tube, beside VQ/It. Poisson's ratio is 0.3.

    Args:
        section: A `bl.Circle` or a `bl.Tube`.

    Returns:
        The drawing.

    >>> import beamlib as bl
    >>> figure = elastic_shear_field(bl.Circle(d="300 mm")).plot()
    """
    tube = _round(section)
    props = section_record(tube)
    bore, formula = props.inner_radius / props.radius, peak_shear_per_force(tube) * props.area
    z = np.linspace(bore, 1, 40)
    exact = elastic_shear(bore, z, 0 * z)[:, 1]
    face: list[Mark] = [
        Fill(arc((0, 0), 1), tint(STEEL, 0.45), INK, holes=[arc((0, 0), bore)] if bore else []),
        Line([(-1.1, 0), (1.1, 0)], MUTED, 1, "-."),
        _field_arrows(bore),
        At((-1.1, 0), [symbols.pull((-12, 28), (-12, -28)), Text((-14, 0), "*V*", LOAD, "left")]),
    ]
    under = xy(np.r_[bore, z, 1], np.r_[0, exact, 0])
    graph: list[Mark] = [Fill(np.vstack([under[::-1] * (-1, 1), under]), tint(SHEAR))]
    for side in (-1, 1):
        graph += [
            Line(xy(side * z, exact), SHEAR, 2.5),
            Line(xy(side * z, formula), INK, 1.5, "--"),
        ]
    peak = (bore, float(exact[0]))
    graph += [
        Dots([peak], SHEAR),
        Text(
            peak,
            f"elasticity: {number(peak[1])}",
            SHEAR,
            "above left" if bore else "above",
            bold=True,
            movable=True,
        ),
        Text((1, formula), f"*VQ*/*It*:\n{number(formula)}", INK, "right"),
    ]
    axes: dict[str, Any] = {"xlabel": "distance from the centre ÷ outer radius", "ylabel": "τ ÷ (*V*/*A*)"}
    readout = f"The true peak is {peak[1] / formula - 1:.1%} above the formula's"
    panels = [
        Panel(face, (44, 26, 250, 250), equal=True, pad=(0, 0), title="On the cross-section"),
        Panel(
            graph,
            (380, 26, 306, 220),
            xlim=(-1, 1),
            ylim=(0, 1.2 * peak[1]),
            title="Along the neutral axis",
            **axes,
        ),
        caption(f"{readout} (Poisson's ratio {POISSON}).", 292),
    ]
    alt = f"Shear stress arrows curve round a {'tube' if bore else 'circle'}, along its surface. {readout}."
    return Scene(panels, 316, alt, text=f"{title_of(tube)}. {readout}.", readout=readout)


def _field_arrows(bore: float) -> Arrows:
    """Arrows for a downward V, centred on rings of points through the wall."""
    rings = max(1, round((1 - bore) / 0.3))
    points: list[Point] = []
    for radius in bore + (1 - bore) * (np.arange(rings) + 0.5) / rings:
        angles = np.linspace(0, 2 * np.pi, 4 * max(1, round(5.5 * radius)), endpoint=False)
        points += zip(radius * np.cos(angles), radius * np.sin(angles), strict=True)
    at = np.array(points)
    stress = -elastic_shear(bore, at[:, 0], at[:, 1])
    size = np.hypot(*stress.T)
    shown, half = size > 0.1 * size.max(), 0.11 * stress / size.max()
    return Arrows((at - half)[shown], (at + half)[shown], SHEAR, 1.5, 6)
