"""Things that are beams without looking like one: a pole, a sign, a floor and a pin."""

import numpy as np

from beamlib.homework._drawings._view import Givens, View
from beamlib.homework._drawings.sections import mirrored
from beamlib.show.canvas import (
    INK,
    LOAD,
    MUTED,
    STEEL,
    TIMBER,
    Dimension,
    Fill,
    Line,
    Mark,
    Text,
    rect,
    tint,
    xy,
)
from beamlib.show.figures import height_dimension, symbols

_TALL = 200


def pole(v: Givens, *, wind: bool = False) -> View:
    marks: list[Mark] = [Fill(rect(-6, 0, 12, _TALL), STEEL if wind else TIMBER, INK), *symbols.ground(0, 60)]
    if wind:
        y = np.linspace(8, _TALL, 12)
        marks += symbols.pressure(xy(-38, y), xy(-7, y))
        marks.append(Text((-40, _TALL / 2), v._label("w"), LOAD, "left"))
    else:
        marks.append(symbols.pull((-6, _TALL), (-80, _TALL)))
        marks.append(Text((-55, _TALL + 3), v._label("P"), LOAD, "above"))
    return View([*marks, *height_dimension(8, 0, _TALL, v._label("L"), gap=22)], (-140, -18, 125, _TALL + 30))


def sign(v: Givens) -> View:
    scale = (_TALL + 20) / v._si("a + h")
    half, edge, top = scale * v._si("b/2"), scale * v._si("a"), _TALL + 20
    marks: list[Mark] = [
        *(Fill(rect(x - 3, 0, 6, edge), STEEL, INK) for x in (-0.6 * half, 0.6 * half)),
        Fill(rect(-half, edge, 2 * half, top - edge), tint(LOAD, 0.12), INK),
        Text((-half, (edge + top) / 2), f"wind on this face\n{v._label('p')}", LOAD, "left", offset=(-6, 0)),
        *symbols.ground(0, int(half) + 14),
        Dimension((-half, top), (half, top), v._label("b"), 18),
        *height_dimension(half, 0, edge, v._label("a"), gap=22),
        *height_dimension(half, edge, top, v._label("h"), gap=22),
    ]
    return View(marks, (-half - 140, -18, half + 105, top + 42))


def joists(v: Givens) -> View:
    """A section through the floor. The depth is the answer, so it is not to scale."""
    x, places = np.linspace(-20, 190, 11), (0, 85, 170)
    marks: list[Mark] = [
        *(Fill(rect(at - 6, 0, 12, 52), TIMBER, INK) for at in places),
        Fill(rect(-20, 52, 210, 7), TIMBER, INK),
        *symbols.pressure(xy(x, 80), xy(x, 60)),
        Text((85, 80), v._label("p"), LOAD, "above"),
        Dimension((0, 0), (85, 0), v._label("s"), -28),
        Dimension((176, 0), (176, 52), "*h*", -24),
        Text((170, -4), v._label("b"), MUTED, "below"),
    ]
    return View(marks, (-35, -55, 225, 108))


def clevis(v: Givens) -> View:
    fork = mirrored([(0, 48), (26, 48), (26, -38), (52, -38), (52, 72), (0, 72)])
    marks: list[Mark] = [
        Fill(fork, tint(STEEL, 0.5), INK),
        Fill(rect(-18, -85, 36, 120), tint(STEEL, 0.5), INK),
        Fill(rect(-70, -13, 140, 26), STEEL, INK),
        Line([(-75, 72), (75, 72)]),
        symbols.strokes([((x, 72), (x + 6, 79)) for x in range(-75, 72, 6)], MUTED, 1),
        Text((72, 0), "pin", side="right"),
        Text((54, 45), "clevis", side="right"),
        Text((20, -65), "link", side="right"),
        symbols.pull((0, -85), (0, -125)),
        Text((4, -110), v._label("P"), LOAD, "right"),
    ]
    return View(marks, (-95, -135, 120, 92))
