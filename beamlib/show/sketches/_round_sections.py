"""Shear in circles and tubes: the area behind Q, the peak stress, and the field that elasticity finds."""

from __future__ import annotations

from math import acos, degrees, sqrt
from typing import Any

import numpy as np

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
    MUTED,
    Q_AREA,
    SHEAR,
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
    Scene,
    Text,
    arc,
    sketch,
    tint,
    xy,
)
from beamlib.show.figures import SectionDrawing, caption, overall
from beamlib.units import InputError, number


def _round(section: Section) -> Round:
    if not isinstance(section, Round):
        raise InputError("section: this sketch is for round sections. Give a bl.Circle or a bl.Tube.")
    return section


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


def circle_strip() -> Scene:
    """A circle cut at the height y₁, with one thin strip of the area above the cut."""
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


def tube_by_subtraction() -> Scene:
    """The upper half of a tube, as half a solid circle less half the hole."""
    r1, r2 = 58, 84

    def disc(r: float, colour: str) -> list[Mark]:
        return [Fill(arc((0, 0), r), colour, INK), Fill(_cap(r, 0), Q_AREA, INK)]

    tube: list[Mark] = [*disc(r2, STEEL), Fill(arc((0, 0), r1), WHITE, INK), *_axis(r2 + 8)]
    for side in (-1, 1):
        tube.append(Line([(side * r1, 0), (side * r2, 0)], SHEAR, 5))
    places: dict[str, tuple[float, list[Mark]]] = {
        "the cut crosses two walls": (130, tube),
        "solid circle": (410, [*disc(r2, STEEL), *_radius(r2, 320, "*r*₂")]),
        "hole": (640, [*disc(r1, STEEL), *_radius(r1, 320, "*r*₁")]),
    }
    marks: list[Mark] = [Text((292, 118), "=", size=26), Text((538, 118), "−", size=26)]
    for name, (x, drawing) in places.items():
        marks += [At((x, 118), drawing), Text((x, 16), name, SHEAR if drawing is tube else MUTED)]
    alt = "The shaded upper half of a tube equals half a circle of radius r₂, less half one of radius r₁."
    return sketch(marks, 212, alt)


def tube_shear_factor(section: Section) -> Scene:
    """A circle or a tube, and its place on the curve of peak over average shear stress."""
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
    axes: dict[str, Any] = {"xlabel": "wall over diameter, *t*/*d*", "ylabel": "τ_max ÷ (*V*/*A*)"}
    panels = [
        drawing.panel(marks, (40, 40, 190, 190)),
        Panel(curve, (340, 14, 316, 240), xlim=(0, 0.5), ylim=(0.9, 2.2), **axes),
    ]
    readout = f"*t*/*d* = {number(wall)}: τ_max = {number(factor)} *V*/*A*, with *A* = {tube.area}"
    text = readout.replace("*", "")
    alt = f"A tube beside a curve that falls from 2 for a thin wall to 4/3 for a solid circle. {text}."
    return Scene(panels, 300, alt, text=text, readout=readout)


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


def elastic_shear_field(section: Section) -> Scene:
    """The shear stress that elasticity finds in a circle or a tube, beside VQ/It. Poisson's ratio is 0.3."""
    tube = _round(section)
    props = section_record(tube)
    bore, formula = props.inner_radius / props.radius, peak_shear_per_force(tube) * props.area
    z = np.linspace(bore, 1, 40)
    exact = elastic_shear(bore, z, 0 * z)[:, 1]
    face: list[Mark] = [
        Fill(arc((0, 0), 1), tint(STEEL, 0.45), INK, holes=[arc((0, 0), bore)] if bore else []),
        Line([(-1.1, 0), (1.1, 0)], MUTED, 1, "-."),
        _field_arrows(bore),
        At((-1.1, 0), [Arrow([(-12, 28), (-12, -28)], LOAD, 2.4, 11), Text((-14, 0), "*V*", LOAD, "left")]),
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
        Panel(face, (44, 26, 250, 250), equal=True, pad=(0, 0), title="On the face of the cut"),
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
