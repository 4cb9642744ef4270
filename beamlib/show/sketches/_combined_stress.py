"""Bending and torsion at one point of a shaft's surface: the element, Mohr's circle, and yielding."""

from __future__ import annotations

from math import cos, radians, sin

import numpy as np

from beamlib.design import THEORIES, PlaneStress
from beamlib.show.canvas import (
    INK,
    MOMENT,
    MUTED,
    SHEAR,
    STEEL,
    Arrow,
    Arrows,
    At,
    Dots,
    Fill,
    Line,
    Mark,
    Panel,
    Rule,
    Scene,
    Text,
    arc,
    sketch,
    tint,
    xy,
)
from beamlib.units import Given, InputError, kinds, read

_HALF = 48  # half the side of an element, in pixels


def _element(angle: float, normal: tuple[float, float], shear: float) -> list[Mark]:
    """A square turned by `angle` degrees. Its stresses are given as the lengths of their arrows."""
    outward = [np.array([cos(radians(a)), sin(radians(a))]) for a in angle + 90 * np.arange(4)]
    corners = np.array([_HALF * (outward[i - 1] + outward[i]) for i in range(4)])
    marks: list[Mark] = [Fill(corners, tint(STEEL, 0.5), INK)]
    for i, n in enumerate(outward):
        pull, slide = normal[i % 2], (-1) ** i * shear / 2 * outward[(i + 1) % 4]
        if abs(pull) > 2:
            ends = np.outer([_HALF + 16, _HALF + 16 + abs(pull)], n)
            marks.append(Arrow(ends if pull > 0 else ends[::-1], MOMENT, 2.4, min(10, abs(pull))))
        if abs(shear) > 2:
            beside = (_HALF + 8) * n
            marks.append(Arrow(np.array([beside - slide, beside + slide]), SHEAR, 2.4, min(10, abs(shear))))
    return marks


def surface_wedge() -> Scene:
    """A small square of a shaft's surface, and a wedge cut from it at the angle α."""
    square: list[Mark] = [
        *_element(0, (44, 0), 64),
        *(Text((side * 92, 2), "σ", MOMENT, "above", size=16) for side in (-1, 1)),
        Text((0, 58), "τ", SHEAR, "above", size=16),
        Line([(-_HALF, _HALF), (-_HALF + 2 * _HALF * np.tan(radians(35)), -_HALF)], INK, 1.2, "--"),
        Arrow([(-60, -92), (60, -92)], MUTED, 1.2, 8, both=True),
        Text((0, -94), "along the shaft", MUTED, "below"),
    ]
    n = np.array([cos(radians(35)), sin(radians(35))])
    up, (b, h) = np.array([-n[1], n[0]]), 190 * n[::-1]
    middle = np.array([b / 2, h / 2])
    wedge: list[Mark] = [
        Fill([(0, 0), (b, 0), (0, h)], tint(STEEL, 0.5), INK),
        Arrow([(-18, h / 2), (-66, h / 2)], MOMENT, 2.4),
        Text((-66, h / 2), "σ cos α", MOMENT, "left"),
        Arrows([(-9, h / 2 + 36), (b / 2 + 30, -9)], [(-9, h / 2 - 36), (b / 2 - 30, -9)], SHEAR, 2.4, 10),
        Text((-12, h / 2 - 40), "τ cos α", SHEAR, "left"),
        Text((b / 2, -14), "τ sin α", SHEAR, "below"),
        Arrow(middle + np.outer([16, 84], n), MOMENT, 2.4),
        Text(tuple(middle + 84 * n), "σ_α", MOMENT, "right", size=16),
        Arrow(middle + 9 * n + np.outer([-36, 40], up), SHEAR, 2.4),
        Text(tuple(middle + 12 * n + 42 * up), "τ_α", SHEAR, "above right", size=16),
        Line(middle + np.outer([18, 92], (1, 0)), MUTED, 1, "--"),
        Line(arc(tuple(middle), 54, 0, 35), INK, 1),
        Text(tuple(middle + np.array([63, 18])), "α"),
        Text((b + 4, 22), "the sloping face\nhas area 1", MUTED, "right"),
    ]
    marks: list[Mark] = [
        At((150, 124), square),
        At((470, 46), wedge),
        Text((150, 226), "Stresses on a square", bold=True),
        Text((520, 226), "Forces on a wedge of it", bold=True),
    ]
    alt = "A square with tension σ and shear τ, and the forces on a wedge whose cut face is turned by α."
    return sketch(marks, 242, alt)


def turned_element(sigma: Given, tau: Given, degrees: float) -> Scene:
    """The element with stresses `sigma` and `tau`, turned by `degrees`, beside its Mohr's circle."""
    (normal, first), (shear, second) = read(sigma, kinds.STRESS, "sigma"), read(tau, kinds.STRESS, "tau")
    if not isinstance(degrees, int | float) or not np.isfinite(degrees):
        raise InputError("degrees: give the angle as a plain number, such as 30.")
    if not normal and not shear:
        raise InputError("sigma and tau are both zero, so there is no stress to draw.")
    system = first | second
    scale, unit = system.scale(kinds.STRESS), system.label(kinds.STRESS)
    start = PlaneStress(normal / scale, shear / scale)
    centre, radius, (s, t) = start.centre, start.radius, start.on_face(radians(degrees))
    pixels = 62 / (abs(centre) + radius)
    element: list[Mark] = [
        Line([(-135, 0), (135, 0)], MUTED, 1, "-."),
        *_element(degrees, (s * pixels, (2 * centre - s) * pixels), t * pixels * 1.4),
        Line([(0, 0), tuple(arc((0, 0), _HALF, degrees, degrees)[0])], INK, 1),
        Dots(arc((0, 0), _HALF, degrees, degrees)[:1], INK, 4.5),
    ]

    def text(stress: float) -> str:
        return system.text(stress * scale, kinds.STRESS)

    circle: list[Mark] = [
        Fill(arc((centre, 0), radius), tint(SHEAR, 0.08), MUTED),
        Rule(x=0),
        Rule(y=0),
        Line([(centre, 0), start], MUTED, 1, "--"),
        Line([(centre, 0), (s, t)], INK, 1.5),
        Dots([(centre + radius, 0), (centre - radius, 0)], MOMENT),
        Dots([(centre, radius)], SHEAR),
        Dots([(s, t)], INK, 5),
        Text((centre, radius), f"τ_max = {text(radius)}", SHEAR, "above"),
        Text((centre + radius, 0), f"σ₁ =\n{text(centre + radius)}", MOMENT, "above right"),
        Text((centre - radius, 0), f"σ₂ =\n{text(centre - radius)}", MOMENT, "above left"),
    ]
    panels = [
        Panel.pixels([At((140, 145), element)], (0, 0, 280, 290)),
        Panel(
            circle,
            (345, 10, 405, 240),
            equal=True,
            pad=(92, 26),
            xlabel=f"σ_α ({unit})",
            ylabel=f"τ_α ({unit})",
        ),
    ]
    readout = f"On the face with the dot: σ_α = {text(s)}, τ_α = {text(t)}"
    alt = (
        f"A stress element turned by {degrees:g}°, beside Mohr's circle of radius {text(radius)}. {readout}."
    )
    return Scene(panels, 296, alt, text=f"{readout}; τ_max = {text(radius)}", readout=readout)


def yield_curves() -> Scene:
    """The pairs of bending and torsion stress that each theory of yielding allows."""
    quarter = arc((0, 0), 1, 0, 90)
    marks: list[Mark] = []
    for name, colour, at in (("distortion energy", INK, 12), ("maximum shear", SHEAR, 15)):
        limit = 1 / THEORIES[name].sigma_per_tau
        curve = xy(quarter[:, 0], limit * quarter[:, 1])
        outer = colour == INK
        marks += [
            Fill(np.vstack([(0, 0), curve]), tint(colour, 0.1)),
            Line(curve, colour, 2.5),
            Text(tuple(curve[at]), name, colour, "above right" if outer else "below left", bold=True),
            Text((0.01, limit), f"{limit:.3g}", colour, "above right" if outer else "below right"),
        ]
    marks.append(Text((0.35, 0.2), "allowed by both", MUTED))
    panel = Panel(
        marks, (170, 8, 440, 230), xlim=(0, 1.1), ylim=(0, 0.66), xlabel="σ ÷ σ_allow", ylabel="τ ÷ σ_allow"
    )
    alt = "Two quarter ellipses that meet in pure bending. Distortion energy allows a little more torsion."
    return Scene([panel], 286, alt)
