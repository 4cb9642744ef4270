"""Lesson 02: the drawings behind the flexure formula and the shear formula."""

from __future__ import annotations

import numpy as np

from beamlib._base import checked
from beamlib.show.canvas import (
    INK,
    LOAD,
    MOMENT,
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
    Point,
    Scene,
    Text,
    arc,
    rect,
    sketch,
    tint,
    xy,
)
from beamlib.show.figures import centroid_mark, symbols
from beamlib.show.sketches._lettering import as_typed
from beamlib.units import Given, kinds

__all__ = [
    "parallel_axes",
    "plane_sections",
    "shear_element",
    "slice_above_cut",
    "stress_on_strip",
    "tee_lintel",
]

# A trapezium stands for any section. Its centroid is at y = 0. Sizes are in pixels.
_TOP, _BOTTOM, _TOP_WIDTH, _BOTTOM_WIDTH = 72, -90, 112, 56


@checked
def tee_lintel(L: Given, w: Given) -> Scene:
    """A lintel under a brick wall, beside its tee section drawn both ways up.

    Args:
        L: The span, such as "3 m".
        w: The weight of the wall per length, such as "4 kN/m".

    Returns:
        The drawing.

    >>> figure = tee_lintel(L="3 m", w="4 kN/m").plot()
    """
    span, load = as_typed(L, kinds.SPAN, "L")[1], as_typed(w, kinds.LINE_LOAD, "w")[1]
    wall: list[Mark] = [
        *_bricks(400, 11),
        Fill(rect(60, -2, 280, 82), WHITE),
        Line([(60, 0), (60, 80), (340, 80), (340, 0)], MUTED, 1),
        Fill(rect(40, 80, 320, 16), STEEL, INK),
        Text((200, 136), f"brickwork: {load}", LOAD, backing=True, bold=True),
        Text((200, 78), "cast-iron lintel", side="below"),
        Dimension((60, 22), (340, 22), span),
    ]
    half = np.array([(6, -42), (6, 30), (54, 30), (54, 42)])
    tee = np.vstack([half, half[::-1] * (-1, 1)])
    marks: list[Mark] = [At((20, 10), wall)]
    for x, way, name in ((520, 1, "Flange up?"), (675, -1, "Flange down?")):
        marks.append(At((x, 106), [Fill(tee * (1, way), STEEL, INK), Text((0, -68), name, bold=True)]))
    alt = f"A lintel spans {span} under {load} of brickwork. Its tee is drawn flange up and flange down."
    return sketch(marks, 196, alt)


def _bricks(width: int, courses: int) -> list[Mark]:
    joints: list[tuple[Point, Point]] = []
    for course in range(courses):
        y = 16 * course
        joints.append(((0, y), (width, y)))
        joints += [((x, y), (x, y + 16)) for x in range(20 + 20 * (course % 2), width, 40)]
    face = Fill(rect(0, 0, width, 16 * courses), tint(LOAD, 0.15))
    return [face, symbols.strokes(joints, tint(LOAD, 0.5), 1)]


@checked
def plane_sections() -> Scene:
    """A ruled piece of beam before and after bending: the lines stay straight, and turn about one centre.

    Returns:
        The drawing.

    >>> figure = plane_sections().plot()
    """
    rho, c, y, angle = 200, 44, 24, 30
    half = rho * np.radians(angle)
    straight: list[Mark] = [
        Fill(rect(-half, -c, 2 * half, 2 * c), STEEL, INK),
        symbols.strokes([((x, -c), (x, c)) for x in np.linspace(-half, half, 7)], MUTED, 1),
        Line([(-half, 0), (half, 0)], INK, 1.5, "-."),
        Line([(-half, y), (half, y)], MOMENT, 3),
        Dimension((-half, 0), (-half, y), "", 14, INK),
        Text((-half - 18, y / 2), "*y*", side="left"),
        Text((0, c + 30), "Before: all fibres are equally long", bold=True),
    ]
    start, end = 270 - angle, 270 + angle
    top, fibre, axis, bottom = (arc((0, 0), rho - height, start, end) for height in (c, y, 0, -c))
    turns = np.radians(np.linspace(start, end, 7))
    rays = xy(np.cos(turns), np.sin(turns))
    bent: list[Mark] = [
        Fill(np.vstack([top, bottom[::-1]]), STEEL, INK),
        symbols.strokes([(ray * (rho - c), ray * (rho + c)) for ray in rays], MUTED, 1),
        Line([top[0], (0, 0), top[-1]], MUTED, 1, "--"),
        Line(axis, INK, 1.5, "-."),
        Line(fibre, MOMENT, 3),
        Arrow([(0, 0), axis[-1]], INK, 1.2, 8),
        Dots([(0, 0)]),
        Line(arc((0, 0), 36, start, end), INK, 1.2),
        Text((0, -38), "θ", side="below", size=16),
        Text((50, -76), "ρ", side="right", size=16),
        Text((0, c - rho + 5), "shorter", MUTED, "above"),
        Text((0, -c - rho), "longer", MUTED, "below"),
    ]
    for side, place in ((-1, axis[0]), (1, axis[-1])):
        moment: list[Mark] = [
            symbols.couple(side > 0, MOMENT, 90 - 60 * side, 150),
            Text((36 * side, 20), "*M*", MOMENT),
        ]
        bent.append(At((place[0] + 6 * side, place[1] + 4), moment))
    alt = (
        "A ruled piece of beam, straight and then bent to a radius rho through an angle theta. The ruled "
        "lines stay straight. A fibre at height y above the neutral surface gets shorter."
    )
    neutral = Text((half, 0), "neutral", side="right")
    return sketch([At((170, 90), [*straight, neutral]), At((560, 270), bent)], 280, alt)


@checked
def stress_on_strip() -> Scene:
    """A section with one strip shaded, beside the bending stress seen from the side.

    Returns:
        The drawing.

    >>> figure = stress_on_strip().plot()
    """
    low, high = 38, 48
    section = [*_section(low, high, "*y*"), Text((54, 43), "d*A* = *t* d*y*", side="right")]
    side: list[Mark] = [
        Fill(rect(-110, _BOTTOM, 140, _TOP - _BOTTOM), STEEL, INK),
        Fill(rect(-110, low, 140, high - low), Q_AREA, INK, 1),
        Line([(-120, 0), (30, 0)], INK, 1, "-."),
        *_stresses(30, 0.8, np.array([_TOP, 57, 43, 24, -24, -46, -68, _BOTTOM])),
        Text((84, 52), "compression: σ < 0", MOMENT, "right"),
        Text((94, -62), "tension: σ > 0", MOMENT, "right"),
    ]
    alt = (
        "A section with a strip of width t at height y. From the side, the stress grows in a straight line "
        "from zero at the neutral axis: compression above it, and tension below."
    )
    return _titled({"The section": (150, section), "From the side, sagging": (490, side)}, alt)


def _section(low: float, high: float, height: str) -> list[Mark]:
    """The trapezium, shaded between two heights, with the height and the width of the lower one."""
    shaded = _band(low, high)
    return [
        Fill(_band(_BOTTOM, _TOP), STEEL, INK),
        Fill(shaded, Q_AREA, INK, 1),
        Line([(-78, 0), (64, 0)], INK, 1, "-."),
        Text((64, 0), "N.A.", side="right"),
        Line([(-76, low), shaded[0]], MUTED, 1),
        Dimension((-70, 0), (-70, low), "", 0, INK),
        Text((-74, low / 2), height, side="left"),
        Arrow(shaded[:2] - (0, 7), INK, 1, 7, both=True),
        Text((0, low - 7), "*t*", side="below"),
    ]


def _band(low: float, high: float) -> Array:
    """The part of the trapezium between two heights."""
    below, above = np.interp([low, high], [_BOTTOM, _TOP], [_BOTTOM_WIDTH, _TOP_WIDTH]) / 2
    return xy([-below, below, above, -above], [low, low, high, high])


def _stresses(face: float, scale: float, y: Array) -> list[Mark]:
    """Sagging stresses at the heights y on the face at x = `face`: pushes above the axis, pulls below."""
    outward = np.sign(face) * (1 + scale * np.abs(y))
    starts, ends = face + np.where(y > 0, outward, 0), face + np.where(y > 0, 0, outward)
    edge = [(face + np.sign(face) * (1 + scale * abs(height)), height) for height in (_TOP, 0, _BOTTOM)]
    return [Line(edge, MOMENT, 1), Arrows(xy(starts, y), xy(ends, y), MOMENT)]


def _titled(views: dict[str, tuple[int, list[Mark]]], alt: str) -> Scene:
    marks = [At((x, 118), [*view, Text((0, 104), name, bold=True)]) for name, (x, view) in views.items()]
    return sketch(marks, 236, alt)


@checked
def parallel_axes() -> Scene:
    """A rectangle whose own centroid lies a distance d from the neutral axis.

    Returns:
        The drawing.

    >>> figure = parallel_axes().plot()
    """
    b, h, d = 220, 56, 84
    marks: list[Mark] = [
        Fill(rect(-b / 2, d - h / 2, b, h), STEEL, INK),
        Dimension((-b / 2, d + h / 2), (b / 2, d + h / 2), "*b*", 14, INK),
        Dimension((-b / 2, d - h / 2), (-b / 2, d + h / 2), "*h*", 16, INK),
        Dimension((b / 2 + 24, 0), (b / 2 + 24, d), "*d*", 0, INK),
        centroid_mark((0, d)),
    ]
    for y, name in ((d, "the part's own axis"), (0, "the section's neutral axis")):
        marks += [
            Line([(-b / 2, y), (b / 2 + 44, y)], INK, 1, "-."),
            Text((b / 2 + 44, y), name, side="right"),
        ]
    alt = "A rectangle b wide and h deep, with its centroid a distance d above the section's neutral axis."
    return sketch([At((300, 16), marks)], 168, alt)


@checked
def shear_element() -> Scene:
    """A timber split along its middle, and the equal shear stresses on the four faces of a speck of it.

    Returns:
        The drawing.

    >>> figure = shear_element().plot()
    """
    timber: list[Mark] = [
        Fill(rect(0, -30, 400, 60), TIMBER, INK),
        Line([(0, 0), (30, 2), (55, -1), (90, 1), (120, 0)], INK, 2.5),
        Text((60, 2), "split", side="above"),
        At((14, -25), symbols.pin()),
        At((386, -25), symbols.roller()),
        At((200, 0), [symbols.force(31, 68, down=True), Text((4, 56), "*P*", LOAD, "right")]),
        Fill(rect(144, -7, 14, 14), Q_AREA, INK, 1),
    ]
    corners = np.array([(-1, -1), (-1, 1), (1, 1), (1, -1)])
    faces = xy([-45, 0, 45, 0], [0, 45, 0, -45])
    along = xy([0, -1, 0, 1], [1, 0, -1, 0]) * 32
    speck: list[Mark] = [
        Fill(corners * 36, Q_AREA, INK),
        Arrows(faces - along, faces + along, SHEAR, 2.4, 11),
        *(Text((1.3 * x, 1.3 * y), "τ", SHEAR, size=16) for x, y in faces),
        Text((-84, 0), "enlarged:", MUTED, "left"),
    ]
    alt = (
        "A loaded timber has split lengthways at mid-depth, near its support. A small square of it has "
        "equal shear stresses on its vertical and its horizontal faces."
    )
    return sketch([At((40, 76), timber), At((650, 76), speck)], 156, alt)


@checked
def slice_above_cut() -> Scene:
    """A slice between two bending moments, and the piece above a horizontal cut, as a free body.

    Returns:
        The drawing.

    >>> figure = slice_above_cut().plot()
    """
    cut, half = 32, 34
    middle = (cut + _TOP) / 2
    block = Fill(rect(-half, cut, 2 * half, _TOP - cut), Q_AREA, INK)
    heights = np.array([_TOP, middle, cut, -30, -60, _BOTTOM])
    piece: list[Mark] = [
        Fill(rect(-half, _BOTTOM, 2 * half, cut - _BOTTOM), STEEL, INK),
        block,
        Line([(-half, 0), (half, 0)], INK, 1, "-."),
        *_stresses(-half, 0.4, heights),
        *_stresses(half, 0.7, heights),
        Text((-half - 20, _BOTTOM - 4), "*M*", MOMENT, "below"),
        Text((half + 34, _BOTTOM - 4), "*M* + d*M*", MOMENT, "below"),
        Dimension((-half, -44), (half, -44), "d*x*", 0, INK),
    ]
    free: list[Mark] = [block]
    for side, length, name in ((-1, 40, "*N*"), (1, 70, "*N* + d*N*")):
        free += [
            Arrow([(side * (half + length), middle), (side * (half + 1), middle)], MOMENT, 3, 12),
            Text((side * (half + length / 2 + 6), middle + 6), name, MOMENT, "above"),
        ]
    free += [Arrow([(-half, cut - 8), (half, cut - 8)], SHEAR, 3, 12), Text((0, 6), "τ *t* d*x*", SHEAR)]
    views = {
        "The section": (112, _section(cut, _TOP, "*y*₁")),
        "A slice, from the side": (360, piece),
        "The piece above the cut": (620, free),
    }
    alt = (
        "A section shaded above a cut of width t. A slice dx long has larger stresses on its right face. "
        "The piece above the cut has N on its left, N + dN on its right, and tau t dx on its underside."
    )
    return _titled(views, alt)
