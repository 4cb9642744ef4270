"""Lesson 09: pulleys, twist, bending in two planes, Mohr's circle and yielding."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import chain, pairwise, repeat
from math import atan2, cos, degrees, hypot, radians, sin
from string import ascii_uppercase

import numpy as np
import shapely

from beamlib._base import checked
from beamlib.beams import SAME_PLACE, ForceRecord, beam_record, load_records, values_at
from beamlib.design import THEORIES, PlaneStress, Shaft, ShaftSize, diameter_record, shaft_record
from beamlib.sections import section_record
from beamlib.show.canvas import (
    INK,
    LOAD,
    MOMENT,
    MUTED,
    SHEAR,
    STEEL,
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
    sketch,
    tint,
    xy,
)
from beamlib.show.figures import SectionDrawing
from beamlib.show.sketches._lettering import as_typed
from beamlib.units import Given, InputError, kinds, read

__all__ = [
    "loaded_shaft",
    "pulley_shaft",
    "solid_and_hollow",
    "surface_wedge",
    "turned_element",
    "twisted_bar",
    "two_plane_bending",
    "yield_curves",
]

_TOWARDS = np.array([-0.5, -0.36])  # where one pixel towards the reader lands on the page
_LENGTH, _RADIUS = 560, 7  # of the shaft with pulleys, in pixels
_WHEEL = 40  # the radius of a gear, in pixels
_HALF = 48  # half the side of an element, in pixels


@checked
def pulley_shaft(L: Given, C: Sequence[Given], E: Sequence[Given]) -> Scene:
    """A shaft between bearings `L` apart. The belt on pulley `C` pulls down, and that on `E` pulls sideways.

    Each pulley is (position, diameter, tight-side tension, slack-side tension).

    Args:
        L: The distance between the bearings, such as "1 m".
        C: The left pulley: two lengths and two forces. Its position is from the left bearing.
        E: The right pulley, in the same way.

    Returns:
        The drawing.

    >>> C, E = ("0.3 m", "400 mm", "3 kN", "1 kN"), ("0.7 m", "200 mm", "6 kN", "2 kN")
    >>> figure = pulley_shaft("1 m", C, E).plot()
    """
    length, system = read(L, kinds.SPAN, "L", positive=True)
    if len(C) != 4 or len(E) != 4:
        raise InputError("C and E: give each as (position, diameter, tight tension, slack tension).")
    places = [0, read(C[0], kinds.SPAN, "C")[0], read(E[0], kinds.SPAN, "E")[0], length]
    if not 0 < places[1] < places[2] < length:
        raise InputError("C and E: both must lie between the bearings, with C on the left.")
    (D_C, size_C), (D_E, size_E) = as_typed(C[1], kinds.SIZE, "C"), as_typed(E[1], kinds.SIZE, "E")
    r_C, r_E = (66 * D / max(D_C, D_E) for D in (D_C, D_E))
    _, c, e, b = xs = [_LENGTH * x / length for x in places]
    down = np.array([0, -1.0])
    marks: list[Mark] = [
        *_drum(-30, 0, _RADIUS, STEEL),
        *_bearing(0, "A"),
        *_drum(9, c, _RADIUS, STEEL)[:1],
        *_belt_pull(_ring(c, r_C, 180, 180)[0], 104 * down, C[3], "C"),
        *_drum(c - 7, c + 7, r_C, STEEL),
        *_drum(c + 7, e, _RADIUS, STEEL)[:1],
        *_belt_pull(_ring(c, r_C, 0, 0)[0], 86 * down, C[2], "C"),
        *_belt_pull(_ring(e, r_E, 270, 270)[0], 150 * _TOWARDS, E[2], "E"),
        *_drum(e - 7, e + 7, r_E, STEEL),
        *_belt_pull(_ring(e, r_E, 90, 90)[0], 150 * _TOWARDS, E[3], "E"),
        *_drum(e + 7, b, _RADIUS, STEEL)[:1],
        *_bearing(b, "B"),
        *_drum(b + 9, b + 34, _RADIUS, STEEL),
        Text((c + 10, r_C + 8), f"C, {size_C} pulley", INK, "above"),
        Text((e + 10, r_E + 8), f"E, {size_E} pulley", INK, "above"),
        Text((c + 38, -50), "belt pulls\ndown", LOAD, "right"),
        Text((e - 18, -76), "belt pulls horizontally,\ntowards you", LOAD, "right"),
    ]
    for i in range(3):
        gap = system.text(places[i + 1] - places[i], kinds.SPAN)
        marks.append(Dimension((xs[i], -132), (xs[i + 1], -132), gap, -22))
    alt = (
        f"A shaft {system.text(length, kinds.SPAN)} between bearings A and B. A belt pulls down on the "
        f"{size_C} pulley C, and another pulls sideways on the {size_E} pulley E."
    )
    return sketch([At((100, 166), marks)], 266, alt)


@checked
def loaded_shaft(shaft: Shaft, wheels: Mapping[str, Given], loads: Sequence[str] = ()) -> Scene:
    """The picture of a shaft problem, with no answers: its bearings, wheels, forces and torques.

    Args:
        shaft: A `bl.Shaft` with point loads. Positive horizontal loads pull towards the reader.
        wheels: The name of each gear, pulley or coupling, and its position, such as {"gear": "20 in"}.
        loads: Words to show in place of the sizes of the loads, the vertical ones first.

    Returns:
        The sketch. A curved arrow marks each wheel where the torque changes.

    >>> import beamlib as bl
    >>> shaft = bl.Shaft(bl.Beam.cantilever("1 m", bl.PointLoad("2 kN", at="1 m")), torque="500 N*m")
    >>> loaded_shaft(shaft, {"drum": "1 m"})
    A shaft 1 m long, with drum at 1 m. Forces: 2 kN vertically at 1 m.
    """
    if not isinstance(shaft, Shaft):
        raise InputError("shaft: give a bl.Shaft.")
    length, system, breaks = shaft_record(shaft)
    places = {name: read(at, kinds.SPAN, name)[0] for name, at in wheels.items()}
    if not places or not all(0 <= x <= length * (1 + SAME_PLACE) for x in places.values()):
        raise InputError('wheels: name at least one, with a position on the shaft, as in {"gear": "20 in"}.')
    scale, supports = _LENGTH / length, beam_record(shaft.vertical).supports
    parts = [
        (each.at, _wall(each.at * scale) if each.kind == "fixed" else _bearing(each.at * scale, letter))
        for each, letter in zip(supports, ascii_uppercase, strict=False)
    ]
    arrows, forces = _shaft_forces(shaft, loads)
    for name, x in places.items():
        before, after = (float(values_at(shaft.torque, x, side)) for side in ("left", "right"))
        change = after * (x < length * (1 - SAME_PLACE)) - before * (x > 0)
        wheel = _drum(x * scale - 7, x * scale + 7, _WHEEL, STEEL)
        parts.append((x, [*wheel, Text((x * scale, _WHEEL + 10), name, INK, "above")]))
        if change:
            arrows += _torque_arrow(x * scale + 44, change)
    parts.sort(key=lambda part: part[0])
    marks: list[Mark] = [
        *_drum(-4 if supports[0].kind == "fixed" else -30, parts[0][0] * scale, _RADIUS, STEEL)[:1]
    ]
    ends = [*(x * scale for x, _ in parts[1:]), _LENGTH + 30]
    for (x, part), end in zip(parts, ends, strict=True):  # from the left, so that each hides the one before
        marks += [*part, *_drum(x * scale + 9, end, _RADIUS, STEEL)]
    stations = sorted({round(x, 9) for x in [*breaks, *places.values()]})
    floor = -108 if forces else -58
    for a, b in pairwise(stations):
        marks.append(Dimension((a * scale, floor), (b * scale, floor), system.text(b - a, kinds.SPAN), -20))
    named = ", ".join(f"{name} at {system.text(x, kinds.SPAN)}" for name, x in places.items())
    alt = f"A shaft {shaft.length} long, with {named}." + f" Forces: {forces}." * bool(forces)
    return sketch([At((100, 32 - floor), [*marks, *arrows])], 110 - floor, alt)


def _shaft_forces(shaft: Shaft, words: Sequence[str]) -> tuple[list[Mark], str]:
    """An arrow for each load, pulling on the rim of its wheel, and the same in words."""
    length, system, _ = shaft_record(shaft)
    planes = {"vertically": shaft.vertical, "horizontally": shaft.horizontal}
    loads = [(plane, load) for plane, beam in planes.items() for load in load_records(beam)]
    marks: list[Mark] = []
    described = []
    for (plane, load), given in zip(loads, chain(words, repeat("")), strict=False):
        if not isinstance(load, ForceRecord) or load.P <= 0:
            raise InputError("shaft: this sketch draws only positive point loads. Show the shaft itself.")
        label = given or system.text(load.P, kinds.FORCE)
        way, reach = (np.array([0, -1.0]), 42) if plane == "vertically" else (_TOWARDS, 104)
        rim = (load.at * _LENGTH / length, 0) + _WHEEL * way
        tip = tuple((rim + reach * way).tolist())
        marks += [Arrow([tuple(rim), tip], LOAD, 2.6, 11), Text(tip, label, LOAD, "below")]
        described.append(f"{label.replace('*', '')} {plane} at {system.text(load.at, kinds.SPAN)}")
    return marks, "; ".join(described)


def _torque_arrow(x: float, torque: float) -> list[Mark]:
    turn = _ring(x, 26, -140, 140)
    return [
        Arrow(turn if torque < 0 else turn[::-1], LOAD, 2.2, 10),
        Text((x + 14, 33), "torque", LOAD, "above"),
    ]


def _wall(x: float) -> list[Mark]:
    corners = [(x, up) + near * _TOWARDS for up, near in ((-46, 60), (46, 60), (46, -60), (-46, -60))]
    return [Fill(np.array(corners), tint(STEEL, 0.35), MUTED)]


def _ring(x: float, r: float, start: float = 0, end: float = 360) -> Array:
    """A circle round the axis, seen obliquely. Angles run upwards from the side nearest the reader."""
    z, y = arc((0, 0), r, start, end).T
    return xy(x + z * _TOWARDS[0], y + z * _TOWARDS[1])


def _drum(left: float, right: float, r: float, colour: str) -> list[Mark]:
    """A cylinder on the axis, with its right-hand face in view."""
    face = _ring(right, r)
    outline = shapely.MultiPoint(np.vstack([_ring(left, r), face])).convex_hull
    return [Fill(shapely.get_coordinates(outline), colour, INK, 1.3), Fill(face, tint(colour, 0.5), INK, 1.3)]


def _bearing(x: float, name: str) -> list[Mark]:
    return [*_drum(x - 9, x + 9, 17, MUTED), Text((x, 22), name, INK, "above", bold=True)]


def _belt_pull(start: Array, way: Array, force: Given, name: str) -> list[Mark]:
    tip: Point = tuple((start + way).tolist())
    words = as_typed(force, kinds.FORCE, name)[1]
    return [Arrow([tuple(start), tip], LOAD, 2.6, 11), Text(tip, words, LOAD, "below", backing=True)]


@checked
def twisted_bar() -> Scene:
    """A round bar under torque, and the shear stress on a cut across it.

    Returns:
        The drawing.

    >>> figure = twisted_bar().plot()
    """
    r, length, turn = 50, 280, 55
    along = np.linspace(0, 1, 30)
    helix = np.array([_ring(length * s, r, 50 - turn * s, 50 - turn * s)[0] for s in along])
    before, after = _ring(length, r, 50, 50)[0], helix[-1]
    bar: list[Mark] = [
        *_drum(0, length, r, STEEL),
        Line(np.array([helix[0], before, (length, 0)]), INK, 1.2, "--"),
        Line(np.vstack([helix, (length, 0)]), SHEAR, 2.2),
        Text((length * 0.56, helix[0, 1] - 13), "γ", SHEAR, size=16),
        Text(tuple((before + after + (length, 0)) / 3), "φ", SHEAR, size=16, offset=(-1, 1)),
        Arrow(_ring(length + 56, 40, 170, -100), LOAD, 2.4, 11),
        Text((length + 66, 46), "*T*", LOAD, "above"),
        Arrow(_ring(-56, 40, -100, 170), LOAD, 2.4, 11),
        Text((-46, 46), "*T*", LOAD, "above"),
        Dimension((0, -r - 6), (length, -r - 6), "*L*", -24),
    ]
    radii = np.linspace(-84, 84, 11)
    radii = radii[abs(radii) > 1]
    face: list[Mark] = [
        Fill(arc((0, 0), 84), tint(STEEL, 0.5), INK),
        Fill(arc((0, 0), 54), WHITE, INK, 1, holes=[arc((0, 0), 47)]),
        Line([(-84, 0), (84, 0)], INK, 1),
        Line([(-84, -60), (84, 60)], SHEAR, 1),
        Arrows(xy(radii, 0), xy(radii, radii * 60 / 84), SHEAR, 1.5, 7),
        Arrow([(0, 0), (-25, 43)], INK, 1.2, 7),
        Text((-10, 24), "ρ", INK, "right"),
        Text((84, 60), "τ", SHEAR, "above", size=16),
        Text((0, -88), "on the cut", MUTED, "below"),
    ]
    alt = (
        "A twisted bar: a line along it tilts by γ while the end turns by φ. "
        "On a cut, the shear stress grows in a straight line from the centre to the surface."
    )
    return sketch([At((110, 120), bar), At((640, 120), face)], 216, alt)


@checked
def two_plane_bending() -> Scene:
    """Bending in two planes adds up to bending about one tilted axis.

    Returns:
        The drawing.

    >>> figure = two_plane_bending().plot()
    """
    M_v, M_h = 4, 3
    angle = -degrees(atan2(M_v, M_h))  # a downward load stretches the bottom
    tip = (72 * M_h / hypot(M_v, M_h), -72 * M_v / hypot(M_v, M_h))
    both: list[Mark] = [
        *_bent_face(angle, "both together"),
        Line([(72, 0), (0, 0), tip], INK, 1),
        Line(arc((0, 0), 26, angle, 0), INK, 1),
        Text((34, -17), "β"),
        Text(tip, "σ_max", MOMENT, "below right", offset=(2, 0)),
    ]
    marks: list[Mark] = [
        At((130, 140), _bent_face(-90, "*M*_v, from a vertical load")),
        Arrow([(130, 252), (130, 213)], LOAD, 2.6, 11),
        Arrow([(268, 140), (307, 140)], LOAD, 2.6, 11),
        At((380, 140), _bent_face(0, "*M*_h, from a horizontal load")),
        At((630, 140), both),
        Text((240, 140), "+", size=26),
        Text((505, 140), "=", size=26),
        Text(
            (380, 12),
            "A section between the bearings. Darker is more tension; dash-dot is the neutral axis.",
            MUTED,
        ),
    ]
    return sketch(marks, 258, "Two bending stresses on a round section add up to one, about a tilted axis.")


def _bent_face(angle: float, label: str) -> list[Mark]:
    """A round section whose most stretched fibre is `angle` degrees round from the right."""
    r = 72
    ends, peak = arc((0, 0), r + 14, angle - 90, angle + 90)[[0, -1]], arc((0, 0), r, angle, angle)[:1]
    bands = [degrees(np.arccos(depth)) for depth in np.arange(6) / 6]
    return [
        Fill(arc((0, 0), r), tint(STEEL, 0.4)),
        *(
            Fill(arc((0, 0), r, angle - half, angle + half), tint(MOMENT, 0.1 + 0.13 * band))
            for band, half in enumerate(bands)
        ),
        Line(arc((0, 0), r)),
        Line(ends, INK, 1.2, "-."),
        Dots(peak, INK, 4.5),
        Text((0, -r - 16), label, INK, "below"),
    ]


@checked
def surface_wedge() -> Scene:
    """A small square of a shaft's surface, and a wedge cut from it at the angle α.

    Returns:
        The drawing.

    >>> figure = surface_wedge().plot()
    """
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


def _element(angle: float, normal: tuple[float, float], shear: float) -> list[Mark]:
    """A square turned by `angle` degrees. Its stresses are given as the lengths of their arrows."""
    outward = [np.array([cos(radians(a)), sin(radians(a))]) for a in angle + 90 * np.arange(4)]
    corners = np.array([_HALF * (outward[i - 1] + outward[i]) for i in range(4)])
    marks: list[Mark] = [Fill(corners, tint(STEEL, 0.5), INK)]
    for i, n in enumerate(outward):
        pull, slide = normal[i % 2], (-1) ** i * shear / 2 * outward[(i + 1) % 4]
        if abs(pull) > 4:
            ends = np.outer([_HALF + 16, _HALF + 16 + abs(pull)], n)
            marks.append(Arrow(ends if pull > 0 else ends[::-1], MOMENT, 2.4, min(10, abs(pull))))
        if abs(shear) > 2:
            beside = (_HALF + 8) * n
            marks.append(Arrow(np.array([beside - slide, beside + slide]), SHEAR, 2.4, min(10, abs(shear))))
    return marks


@checked
def turned_element(sigma: Given, tau: Given, degrees: float) -> Scene:
    """The element with stresses `sigma` and `tau`, turned by `degrees`, beside its Mohr's circle.

    Args:
        sigma: The normal stress along the shaft, such as "80 MPa". Tension is positive.
        tau: The shear stress, such as "30 MPa".
        degrees: The angle of the turn in degrees, as a plain number.

    Returns:
        The drawing.

    >>> figure = turned_element(sigma="80 MPa", tau="30 MPa", degrees=20).plot()
    """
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

    # τ is plotted downwards, so that the point turns the same way as the element.
    ticks = {-start.tau: f"{start.tau:.4g}", start.tau: f"{-start.tau:.4g}", 0.0: "0"}
    circle: list[Mark] = [
        Fill(arc((centre, 0), radius), tint(SHEAR, 0.08), MUTED),
        Rule(x=0),
        Rule(y=0),
        Line([(centre, 0), (start.sigma, -start.tau)], MUTED, 1, "--"),
        Line([(centre, 0), (s, -t)], INK, 1.5),
        Dots([(centre + radius, 0), (centre - radius, 0)], MOMENT),
        Dots([(centre, -radius)], SHEAR),
        Dots([(s, -t)], INK, 5),
        Text((centre, -radius), f"τ_max = {text(radius)}", SHEAR, "below", backing=True),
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
            ylabel=f"τ_α ({unit}), positive down",
            yticks={at: words.replace("-", "−") for at, words in ticks.items()},
        ),
    ]
    readout = f"On the face with the dot: σ_α = {text(s)}, τ_α = {text(t)}"
    alt = (
        f"A stress element turned by {degrees:g}°, beside Mohr's circle of radius {text(radius)}. {readout}."
    )
    return Scene(panels, 296, alt, text=f"{readout}; τ_max = {text(radius)}", readout=readout)


@checked
def yield_curves() -> Scene:
    """The pairs of bending and torsion stress that each theory of yielding allows.

    Returns:
        The drawing.

    >>> figure = yield_curves().plot()
    """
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


@checked
def solid_and_hollow(solid: ShaftSize, hollow: ShaftSize) -> Scene:
    """Two answers from `Shaft.diameter`, to one scale, with their sizes and weights compared.

    Args:
        solid: The size found for a solid shaft.
        hollow: The size found with `bore=`.

    Returns:
        The drawing.

    >>> import beamlib as bl
    >>> shaft = bl.Shaft(bl.Beam.simple("1 m", bl.PointLoad("4 kN", at="0.5 m")), torque="400 N*m")
    >>> solid = shaft.diameter("maximum shear", tau_allow="50 MPa")
    >>> hollow = shaft.diameter("maximum shear", tau_allow="50 MPa", bore=0.6)
    >>> figure = solid_and_hollow(solid, hollow).plot()
    """
    if not isinstance(solid, ShaftSize) or not isinstance(hollow, ShaftSize):
        raise InputError("solid and hollow: give two results of shaft.diameter(...).")
    chosen = diameter_record(solid)
    props = section_record(solid.section)
    wider, weight = diameter_record(hollow).d / chosen.d, section_record(hollow.section).area / props.area
    reach = SectionDrawing(solid.section).top * max(wider, 1.5)
    panels = []
    for left, size, share in ((110, solid, 1.0), (420, hollow, weight)):
        drawing = SectionDrawing(size.section, props.system)
        bore = f", bore {size.inner}" if diameter_record(size).bore else ", solid"
        words = Text((0, -reach), f"*d* = {size.value}{bore}\nweight {share:.0%}", INK, "below")
        outline = Line(arc((0, 0), drawing.top * chosen.d / diameter_record(size).d), INK, 1, "--")
        limits = (-reach, reach)
        marks = [*drawing.body(STEEL), outline, words]
        panels.append(Panel(marks, (left, 8, 230, 230), xlim=limits, ylim=limits, equal=True))
    readout = f"As strong, {wider - 1:.1%} wider, and {weight:.1%} of the weight"
    alt = f"A solid shaft of diameter {solid.value} beside a hollow one of {hollow.value}. {readout}."
    return Scene(panels, 286, alt, text=f"d = {hollow.value}. {readout}.", readout=readout)
