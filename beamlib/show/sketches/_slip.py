"""Why boards slip over each other, and the free bodies of what stops them."""

from __future__ import annotations

from dataclasses import replace
from numbers import Integral

import numpy as np

from beamlib.show.canvas import (
    INK,
    LOAD,
    MOMENT,
    MUTED,
    Q_AREA,
    SHEAR,
    SMALL_TYPE,
    TIMBER,
    Arrow,
    Arrows,
    At,
    Dimension,
    Dots,
    Fill,
    Line,
    Mark,
    Scene,
    Text,
    rect,
    sketch,
    tint,
    xy,
)
from beamlib.show.figures import symbols
from beamlib.units import InputError

_MOST_PLANKS = 6
_HALF_SPAN, _PLANK, _SAG, _STRESS = 200, 15, 52, 48  # pixels; the last two are for the loose stack
_BEARING = 0.94  # where the supports stand, as a share of the half span
_PROFILE = 350  # from midspan to the stress diagram


def loose_planks(k: int = 3) -> Scene:
    """A stack of `k` loose planks above the same stack glued, with their sags and stresses to one scale."""
    if not isinstance(k, Integral) or not 1 <= k <= _MOST_PLANKS:
        raise InputError(f"k counts the planks, so give a whole number from 1 to {_MOST_PLANKS}, not {k!r}.")
    loose = [*_stack(k, 1, _SAG), *_stresses(k, 1, _STRESS), _name("Loose")]
    glued = [*_stack(1, k, _SAG / k**2), *_stresses(1, k, _STRESS / k), _name("Glued")]
    heading = Text((_PROFILE, k * _PLANK + 8), "bending stress at midspan", MOMENT, "above", size=SMALL_TYPE)
    text = f"Loose against glued, with {k} in the stack: stress × {k}, sag × {k**2}"
    alt = "Loose planks sag and their ends form a staircase. Glued, they sag less and their ends stay flush."
    scene = sketch([At((290, 222), [*loose, heading]), At((290, 38), glued)], 348, f"{alt} {text}", text=text)
    return replace(scene, readout=text)


def _name(words: str) -> Text:
    return Text((-_HALF_SPAN - 8, 8), words, INK, "left", bold=True)


def _stack(layers: int, planks: int, sag: float) -> list[Mark]:
    """`layers` beams of so many `planks` under a uniform load. Each end stays square to its own axis."""
    share = np.linspace(-1, 1, 41)
    axis = xy(_HALF_SPAN * share, -sag * (5 - 6 * share**2 + share**4) / 5)
    slope = sag * (12 * share - 4 * share**3) / 5 / _HALF_SPAN
    depth = planks * _PLANK
    turn = xy(-slope, 1)  # small rotations, so that one layer lies exactly on the next
    marks: list[Mark] = []
    for layer in range(layers):
        middle = axis + xy(0, (layer + 0.5) * depth)
        faces = [middle + (face * _PLANK - depth / 2) * turn for face in range(planks + 1)]
        marks.append(Fill(np.vstack([faces[0], faces[-1][::-1]]), TIMBER, INK, 1.3))
        marks += [Line(seam, SHEAR, 1.5) for seam in faces[1:-1]]
    seat = -sag * 1.6 * (1 - _BEARING) + symbols.HALF_DEPTH
    tips = faces[-1][1::2] + xy(0, 1)
    tails = tips + xy(0, 20)
    return [
        At((-_BEARING * _HALF_SPAN, seat), symbols.pin()),
        At((_BEARING * _HALF_SPAN, seat), symbols.roller()),
        *marks,
        Arrows(tails, tips, LOAD),
        Line(tails, LOAD, 1.3),
        Text((tails[0, 0] - 4, tails[0, 1] - 6), "*w*", LOAD, "left"),
    ]


def _stresses(layers: int, planks: int, peak: float) -> list[Mark]:
    depth = planks * _PLANK
    marks: list[Mark] = []
    for low in range(0, layers * depth, depth):
        outline = [(0, low), (peak, low), (-peak, low + depth), (0, low + depth)]
        marks.append(Fill(outline, tint(MOMENT), MOMENT))
    marks += [
        Text((peak, 2), "tension", MUTED, "below", size=SMALL_TYPE),
        Line([(0, 0), (0, layers * depth)], INK, 1),
    ]
    return [At((_PROFILE, 0), marks)]


def board_cut_free() -> Scene:
    """A tee, a slice of it between two bending moments, and the slice's top board as a free body."""
    top, seam, bottom, half = 56, 32, -104, 42
    board, centre = top - seam, (top + seam) / 2
    section: list[Mark] = [
        Fill(rect(-12, bottom, 24, seam - bottom), TIMBER, INK),
        Fill(rect(-52, seam, 104, board), Q_AREA, INK),
        Line([(-12, seam), (12, seam)], SHEAR, 4),
        Line([(-60, 0), (290, 0)], MUTED, 1, "-."),
        Text((40, 0), "N.A.", MUTED, "below", size=SMALL_TYPE),
        Dots([(0, centre)]),
        Line([(-52, centre), (0, centre)], INK, 1, ":"),
        Dimension((-52, top), (52, top), "*b*", 14, INK),
        Dimension((-52, 0), (-52, centre), "*d*", 16, INK),
        Dimension((52, seam), (52, top), "", -12, INK),
        Text((66, centre), "*t*_f", INK, "right"),
    ]
    piece: list[Mark] = [
        Fill(rect(-half, bottom, 2 * half, seam - bottom), TIMBER, INK),
        Fill(rect(-half, seam, 2 * half, board), Q_AREA, INK),
        Line([(-half, seam), (half, seam)], SHEAR, 4),
        Line([(-half, 0), (half, 0)], MUTED, 1, "-."),
        Dimension((-half, top), (half, top), "d*x*", 14, INK),
    ]
    for side, scale, name in ((-1, 0.36, "*M*"), (1, 0.58, "*M* + d*M*")):
        y = np.array([top, centre, seam, -30, -55, -80, bottom])
        near, far = xy(side * (half + 2), y), xy(side * (half + 2 + scale * np.abs(y)), y)
        pushed = (y > 0)[:, None]
        piece += [
            Line(np.vstack([far[0], (side * (half + 2), 0), far[-1]]), MOMENT, 1),
            Arrows(np.where(pushed, far, near), np.where(pushed, near, far), MOMENT),
            Text((side * (half + 26), bottom - 4), name, MOMENT, "below"),
        ]
    free: list[Mark] = [
        Fill(rect(-half, seam, 2 * half, board), Q_AREA, INK),
        Arrow([(-half - 44, centre), (-half - 2, centre)], MOMENT, 3, 12),
        Arrow([(half + 68, centre), (half + 2, centre)], MOMENT, 3, 12),
        Text((-half - 26, centre + 6), "*N*", MOMENT, "above"),
        Text((half + 40, centre + 6), "*N* + d*N*", MOMENT, "above"),
        Arrow([(-half + 4, seam - 9), (half - 4, seam - 9)], SHEAR, 3, 12),
        Text((0, seam - 16), "*q* d*x*\nfrom the joint", SHEAR, "below"),
    ]
    views = {
        "The section": (100, section),
        "A slice, from the side": (340, piece),
        "Its top board": (620, free),
    }
    marks = [At((x, 134), [*view, Text((0, 108), title, bold=True)]) for title, (x, view) in views.items()]
    alt = (
        "A tee with its top board shaded, and a slice dx long with larger bending stresses on one face than "
        "on the other. Cut free, the board has N on one end, N + dN on the other, and q dx from the joint."
    )
    return sketch(marks, 256, alt)


def one_nails_share() -> Scene:
    """A nailed joint from the side, with the length of seam that one nail must hold."""
    s, seam, board, web = 120, 74, 34, 62
    nails = range(-2 * s, 3 * s, s)
    flow = np.arange(-s / 2 + 4, s / 2 - 10, s / 4)
    marks: list[Mark] = [
        Fill(rect(-2.5 * s, seam - web, 5 * s, web), TIMBER, INK),
        Fill(rect(-2.5 * s, seam, 5 * s, board), TIMBER, INK),
        Fill(rect(-s / 2, seam, s, board), Q_AREA, INK),
        symbols.strokes([((x, seam + board), (x, seam - 44)) for x in nails], INK, 2.5),
        symbols.strokes([((x - 6, seam + board + 1), (x + 6, seam + board + 1)) for x in nails], INK, 3),
        Arrows(xy(flow, seam - 8), xy(flow + 22, seam - 8), SHEAR, 2, 8),
        Text((34, seam - 14), "*q*", SHEAR, "below"),
        Dimension((-2 * s, seam + board), (-s, seam + board), "spacing *s*", 20, INK),
        Dimension((-s / 2, seam + board), (s / 2, seam + board), "one nail's share: *s*", 20, INK),
    ]
    alt = "Nails at a spacing s along a joint. Each holds a length s of the board against the shear flow q."
    return sketch([At((380, 0), marks)], 156, alt)
