"""Lesson 07: the elastic curve, the standard cases, and superposition."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction

import numpy as np

from beamlib._base import checked
from beamlib.beams import (
    Beam,
    PointLoad,
    UniformLoad,
    beam_record,
    curves_of,
    peak_record,
    system_of_beam,
    values_at,
)
from beamlib.show.canvas import (
    DEFLECTION,
    FAINT,
    INK,
    LOAD,
    MOMENT,
    MUTED,
    OVER,
    STEEL,
    TIMBER,
    WHITE,
    WIDTH,
    Array,
    Arrow,
    At,
    Box,
    Dimension,
    Dots,
    Fill,
    Line,
    Mark,
    Panel,
    Scene,
    Text,
    arc,
    rect,
    sketch,
    tint,
    xy,
)
from beamlib.show.figures import BeamDrawing, elevation_of, symbols
from beamlib.show.sketches._lettering import as_typed, in_letters
from beamlib.units import Given, InputError, Kind, kinds, read

__all__ = ["elastic_curve", "sagging_floor", "standard_deflections", "superposition"]

_SAG = 30  # the largest deflection as drawn, in pixels
_BELOW, _ABOVE = 40, 76  # the room that a small beam takes on each side of its axis


@checked
def sagging_floor(L: Given, w: Given) -> Scene:
    """A floor joist between two walls, sagging under a uniform load over a cracked plaster ceiling.

    Args:
        L: The span, such as "4.5 m".
        w: The load per length of joist, such as "1.2 kN/m".

    Returns:
        The drawing.

    >>> figure = sagging_floor(L="4.5 m", w="1.2 kN/m").plot()
    """
    length, loading = as_typed(L, kinds.SPAN, "L")[1], as_typed(w, kinds.LINE_LOAD, "w")[1]
    left, right, level = 110, 650, 104

    def underside(x: Array | float) -> Array:
        return np.asarray(level - 26 * np.sin(np.pi * (x - left) / (right - left)))

    def layer(start: float, end: float, low: float, high: float, colour: str) -> Fill:
        x = np.linspace(start, end, 41)
        return Fill(
            np.vstack([xy(x, underside(x) + low), xy(x, underside(x) + high)[::-1]]), colour, INK, 1.2
        )

    middle, arrows = (left + right) / 2, np.linspace(left, right, 25)
    cracks = [(0, 0), (3, -4), (-2, -7), (2, -11)]
    marks: list[Mark] = [
        *(Fill(rect(x, 34, 36, level - 34), FAINT, INK, hatch="//") for x in (left - 32, right - 4)),
        layer(left + 4, right - 4, -10, 0, WHITE),
        layer(left - 14, right + 14, 0, 30, TIMBER),
        *(
            At((x, float(underside(x))), [Line(cracks, OVER, 2)])
            for x in (middle - 70, middle - 32, middle + 45)
        ),
        *symbols.pressure(xy(arrows, underside(arrows) + 58), xy(arrows, underside(arrows) + 31)),
        Text((middle, float(underside(middle)) + 60), loading, LOAD, "above"),
        Line([(left, level), (right, level)], MUTED, 1, "--"),
        Arrow([(middle, level), (middle, float(underside(middle)))], DEFLECTION, 1.5, 7, both=True),
        Text((middle + 4, level - 13), "δ = ?", DEFLECTION, "right", bold=True),
        Text((middle, 62), "plaster ceiling", MUTED, "below"),
        Dimension((left, 18), (right, 18), length),
    ]
    return sketch(
        marks, 180, f"A joist of span {length} sags under {loading}, and the ceiling below it cracks."
    )


@checked
def elastic_curve() -> Scene:
    """A bent beam with its deflection and slope, beside a short piece of it with its radius of curvature.

    Returns:
        The drawing.

    >>> figure = elastic_curve().plot()
    """
    return sketch(
        [At((40, 110), _curve_and_tangent()), At((610, 250), _bent_piece())],
        280,
        "A bent axis with its deflection v and slope theta at a position x. Beside it, a piece dx long, "
        "bent by moments M to a radius rho, turns through an angle d theta.",
    )


def _curve_and_tangent() -> list[Mark]:
    x, bend, here = np.linspace(0, 340, 41), 1 / 1100, 220
    v, slope = bend * here**2, 2 * bend * here
    return [
        Arrow([(0, 0), (385, 0)], MUTED, 1, 8),
        Text((385, 0), "*x*", MUTED, "right"),
        Arrow([(0, 0), (0, 130)], MUTED, 1, 8),
        Text((0, 130), "*v*", MUTED, "above"),
        *symbols.wall(-1),
        Line(xy(x, bend * x**2), DEFLECTION, 4),
        Line([(here - 70, v - 70 * slope), (here + 135, v + 135 * slope)], INK, 1),
        Line([(here, v), (here + 135, v)], MUTED, 1, "--"),
        Arrow(arc((here, v), 105, 0, float(np.degrees(np.arctan(slope)))), INK, 1.2, 7),
        Text((here + 106, v + 20), "θ = d*v*/d*x*", side="right"),
        Arrow([(here, 0), (here, v - 3)], INK, 1.2, 7),
        Text((here, v / 2 - 2), "*v*", side="right"),
        Dots([(here, v)]),
        Dimension((0, -40), (here, -40), "*x*"),
        Text((170, 66), "the elastic curve", DEFLECTION, "above"),
    ]


def _bent_piece() -> list[Mark]:
    """Drawn from its centre of curvature."""
    rho, c, start, end = 175, 28, 252, 288
    inner, axis, outer = (arc((0, 0), radius, start, end) for radius in (rho - c, rho, rho + c))
    return [
        Fill(np.vstack([inner, outer[::-1]]), STEEL, INK),
        Line([inner[0], (0, 0), inner[-1]], MUTED, 1, "--"),
        Line(axis, DEFLECTION, 4),
        Arrow([(0, 0), axis[-1]], INK, 1.2, 8),
        Dots([(0, 0)]),
        Line(arc((0, 0), 58, start, end), INK, 1.2),
        Text((0, -60), "dθ", side="below"),
        Text((32, -86), "ρ", side="right", size=16),
        Text((0, -rho - 2), "d*x*", DEFLECTION, "below"),
        At(tuple(axis[0]), [symbols.couple(False, MOMENT, 162, 150), Text((-24, 8), "*M*", MOMENT, "left")]),
        At(tuple(axis[-1]), [symbols.couple(True, MOMENT, 18, 150), Text((24, 8), "*M*", MOMENT, "right")]),
        Text((0, -rho - c - 8), "d*x* = ρ dθ", side="below"),
    ]


@checked
def standard_deflections() -> Scene:
    """A cantilever and a simple span under point and uniform loads, with the peak deflection of each.

    Returns:
        The drawing.

    >>> figure = standard_deflections().plot()
    """
    w, EI = UniformLoad("1 N/m"), "1 N*m^2"
    cases = [
        (Beam.cantilever("1 m", PointLoad("1 N", at="1 m"), EI=EI), "*PL*³"),
        (Beam.cantilever("1 m", w, EI=EI), "*wL*⁴"),
        (Beam.simple("1 m", PointLoad("1 N", at="0.5 m"), EI=EI), "*PL*³"),
        (Beam.simple("1 m", w, EI=EI), "*wL*⁴"),
    ]
    row = _BELOW + _ABOVE + 36
    panels, formulas = [], []
    for index, (beam, powers) in enumerate(cases):
        v, at = peak_record(beam.deflection.peak)
        peak = abs(v)
        top, bottom = Fraction(peak).limit_denominator(1000).as_integer_ratio()
        formulas.append(f"δ = {top if top > 1 else ''}{powers} / {bottom}*EI*")
        box = (55 + 380 * (index % 2), row * (index // 2), 270, row)
        panels.append(_bent(beam, box, _SAG / peak, at, formulas[-1], in_letters))
    alt = f"Four beams of length L, and how each bends: {'; '.join(formulas).replace('*', '')}."
    return Scene(panels, 2 * row, alt)


def _bent(
    beam: Beam,
    box: Box,
    scale: float,
    at: float,
    caption: str,
    words: Callable[[float, Kind], str] | None = None,
) -> Panel:
    """A small beam with its deflection drawn at `scale` pixels to the metre, and marked `at` one place."""
    panel = BeamDrawing(replace(elevation_of(beam, words=words), lengths=()), arrows=12).panel()
    unit = system_of_beam(beam).scale(kinds.SPAN)
    x, v = curves_of(beam.deflection, 60)
    curve = xy(x / unit, v * scale)
    marked = (at / unit, float(values_at(beam.deflection, at)) * scale)
    marks: list[Mark] = [
        Fill(np.vstack([[(0, 0)], curve, [(curve[-1, 0], 0)]]), tint(DEFLECTION, 0.15)),
        *panel.marks,
        Line(curve, DEFLECTION, 2.5),
        Dots([marked], DEFLECTION, 5, WHITE),
        Text((curve[-1, 0] / 2, -_BELOW - 4), caption, DEFLECTION, "below", size=16),
    ]
    return replace(panel, marks=marks, box=box, ylim=(_ABOVE - box[3], _ABOVE))


@checked
def superposition(whole: Beam, first: Beam, second: Beam, *, at: Given) -> Scene:
    """One beam as the sum of two others, bent to one scale, with the deflection of each `at` one place.

    Args:
        whole: The beam under all of its loads. Each of the three needs its EI.
        first: One part of the sum, such as the same beam under some of the loads.
        second: The other part.
        at: Where the deflections are marked, from the left end, such as "3 m".

    Returns:
        The drawing.

    >>> import beamlib as bl
    >>> w, P = bl.UniformLoad("4 kN/m"), bl.PointLoad("10 kN", at="3 m")
    >>> beams = [bl.Beam.simple("6 m", *loads, EI="9000 kN*m^2") for loads in ([w, P], [w], [P])]
    >>> figure = superposition(*beams, at="3 m").plot()
    """
    beams, x = (whole, first, second), read(at, kinds.SPAN, "at")[0]
    largest = max(abs(peak_record(beam.deflection.peak).value) for beam in beams)
    if not largest or not _add_up(whole, first, second, largest):
        raise InputError(
            "whole: it must bend, and by the sum of the other two. Check the loads, lengths and EI."
        )
    height = _BELOW + _ABOVE + 36
    panels = [
        _bent(beam, (26 + 256 * index, 0, 186, height), _SAG / largest, x, f"*v* = {beam.deflection(at)}")
        for index, beam in enumerate(beams)
    ]
    signs = [Text((247 + 256 * index, height - _ABOVE), sign, size=24) for index, sign in enumerate("=+")]
    total, one, other = (beam.deflection(at) for beam in beams)
    text = f"At {beam_record(whole).system.text(x, kinds.SPAN)}, v = {total}: the sum of {one} and {other}"
    return Scene(
        [*panels, Panel.pixels(signs, (0, 0, WIDTH, height))],
        height,
        f"A bent beam, drawn as the sum of two simpler ones. {text}.",
        text=text,
    )


def _add_up(whole: Beam, first: Beam, second: Beam, largest: float) -> bool:
    length, *others = (beam_record(beam).length for beam in (whole, first, second))
    if not np.allclose(others, length):
        return False
    x = np.linspace(0, length, 21)
    total, *parts = (values_at(beam.deflection, x) for beam in (whole, first, second))
    return bool(np.allclose(total, sum(parts), atol=1e-3 * largest))
