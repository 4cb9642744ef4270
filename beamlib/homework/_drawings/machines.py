"""Shafts, pulleys and cranks."""

import numpy as np

from beamlib.homework._drawings._view import Givens, View
from beamlib.show.canvas import (
    INK,
    LOAD,
    MUTED,
    STEEL,
    WHITE,
    Arrow,
    At,
    Dimension,
    Dots,
    Fill,
    Line,
    Mark,
    Text,
    arc,
    rect,
    tint,
)
from beamlib.show.figures import symbols

_LENGTH = 340
_PULLEY = 58


def pulley_shaft(v: Givens) -> View:
    C, E = _LENGTH * v._si("a/L"), _LENGTH * v._si("1 - c/L")
    marks: list[Mark] = [Fill(rect(-18, -5, _LENGTH + 36, 10), STEEL, INK)]
    for x, name in ((0.0, "A"), (_LENGTH, "B")):
        marks += [Fill(rect(x - 9, y, 18, 11), WHITE, INK, hatch="////") for y in (5, -16)]
        marks.append(Text((x, 16), name, side="above"))
    for x, name, radius in ((C, "C", _PULLEY), (E, "E", 36)):
        marks += [
            Fill(rect(x - 7, -radius, 14, 2 * radius), tint(STEEL, 0.5), INK),
            Text((x, radius), name, side="above"),
        ]
    marks += [
        Dimension((0, -88), (C, -88), v._label("a")),
        Dimension((E, -88), (_LENGTH, -88), v._label("c")),
        Dimension((0, -116), (_LENGTH, -116), v._label("L")),
    ]
    return View(marks, (-40, -132, _LENGTH + 40, _PULLEY + 44))


def pulley_end(v: Givens) -> View:
    r = _PULLEY
    marks: list[Mark] = [
        Fill(arc((0, 0), r), tint(STEEL, 0.5), INK),
        Fill(arc((0, 0), 36), WHITE, INK),
        Dots([(0, 0)], STEEL, 6, INK),
        Text((0, -47), "C"),
        Text((0, -22), "E"),
        Dimension((-r, 0), (r, 0), v._label("D"), r + 16),
        symbols.pull((-r, 0), (-r, -96)),
        Text((-r, -96), v._label("F_1"), LOAD, "below"),
        symbols.pull((r, 0), (r, -76)),
        Text((r + 10, -76), v._label("F_2"), LOAD, "below"),
        symbols.pull((6, 0), (r + 60, 0)),
        Text((r + 4, 2), v._label("P"), LOAD, "above right"),
    ]
    return View(marks, (-r - 55, -132, r + 105, r + 44))


def loaded_length(v: Givens) -> View:
    """A length of shaft, with M at its ends and T round it."""
    marks: list[Mark] = [Fill(rect(0, -14, 260, 28), STEEL, INK), Line([(-8, 0), (268, 0)], MUTED, 1, "-.")]
    for x, side in ((0, -1), (260, 1)):
        marks.append(At((x + 4 * side, 0), [symbols.couple(side > 0, facing=90 - 90 * side, sweep=150)]))
        turn = arc((0, 0), 28, -125 * side, 125 * side) * (0.35, 1)
        marks += [
            At((x - 45 * side, 0), [Arrow(turn, LOAD)]),
            Text((x - 45 * side, 30), "*T*", LOAD, "above"),
        ]
        marks.append(Text((x + 26 * side, 0), "*M*", LOAD, "right" if side > 0 else "left"))
    marks.append(Text((130, -42), f"{v._label('M')}\n{v.P} at {v.omega}", INK, "below"))
    return View(marks, (-55, -92, 315, 87))


def crank(v: Givens) -> View:
    """An oblique view: the bar runs across the page, and the arm comes towards the reader."""
    length = 250
    reach = np.array([-0.62, -0.42]) * length * v._si("a/L") * 0.7
    x, y = length + float(reach[0]), float(reach[1])
    arm = [(length - 9, 0), (length + 9, 0), (x + 9, y), (x - 9, y)]
    marks: list[Mark] = [
        Fill([(-42, -78), (34, -28), (34, 82), (-42, 32)], tint(STEEL, 0.35), MUTED),
        Fill(np.vstack([arc((0, 0), 11, 90, 270) * (0.5, 1), [(length, -11), (length, 11)]]), STEEL, INK),
        Fill([(length + 9, 13), (length + 9, -13), (x + 9, y - 13), (x + 9, y + 13)], STEEL, INK),
        Fill([(px, py + 13) for px, py in arm], tint(STEEL, 0.5), INK),
        Fill(rect(x - 9, y - 13, 18, 26), STEEL, INK),
        symbols.pull((x, y - 13), (x, y - 58)),
        Text((x - 4, y - 42), v._label("P"), LOAD, "left"),
        Dimension((0, 13), (length, 13), v._label("L"), 44),
        Dimension((x + 38, y - 13), (length + 38, -13), ""),
        Text(((x + length) / 2 + 44, y / 2 - 16), v._label("a"), MUTED, "below right"),
        Text((110, 11), v._label("d"), MUTED, "above"),
        Dots([(6, 11)], INK, 3.5),
    ]
    return View(marks, (-60, min(y - 70, -90), length + 130, 92))
