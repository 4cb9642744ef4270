"""Lesson 00: the course's sign convention."""

from __future__ import annotations

import numpy as np

from beamlib._base import checked
from beamlib.show.canvas import (
    DEFLECTION,
    INK,
    LOAD,
    MOMENT,
    MUTED,
    REACTION,
    SHEAR,
    SMALL_TYPE,
    STEEL,
    Arrow,
    At,
    Fill,
    Line,
    Mark,
    Scene,
    Text,
    arc,
    rect,
    sketch,
    tint,
    xy,
)
from beamlib.show.figures import GROUND, HALF_DEPTH, symbols

__all__ = ["sign_convention"]

_SPAN = 560  # pixels
_HALF = 30  # of a slice's depth


@checked
def sign_convention() -> Scene:
    """Every load, reaction and internal force, drawn in its positive direction.

    Returns:
        The drawing.

    >>> figure = sign_convention().plot()
    """
    slices = [
        (135, "Positive shear *V*", "up on the left face,\ndown on the right", _shear()),
        (380, "Positive moment *M*", "sagging: the beam\ncurves like a smile", _moment()),
        (625, "In a section", "*y* up from the neutral axis;\ntension is positive", _section()),
    ]
    marks: list[Mark] = [At((100, 268), _beam())]
    for x, title, note, drawn in slices:
        words = [Text((0, 62), title, bold=True), Text((0, -46), note, MUTED, "below", size=SMALL_TYPE)]
        marks.append(At((x, 94), [*drawn, *words]))
    alt = (
        "The positive directions. x runs from the left end. Loads act down, reactions and deflection up, and "
        "couples counter-clockwise. Positive shear is up on the left face of a slice and down on the right. "
        "Positive moment sags. In a section, y is up from the neutral axis and tension is positive."
    )
    return sketch(marks, 350, alt)


def _beam() -> list[Mark]:
    spread = np.linspace(190, 330, 8)
    marks: list[Mark] = [
        Fill(rect(0, -HALF_DEPTH, _SPAN, 2 * HALF_DEPTH), STEEL, INK),
        At((0, 0), symbols.pin()),
        At((_SPAN, 0), symbols.roller()),
        Arrow([(0, 16), (0, 54)], DEFLECTION, 1.5, 9),
        Text((0, 54), "deflection *v*", DEFLECTION, "above"),
        Arrow([(0, 16), (44, 16)], INK, 1.5, 9),
        Text((44, 16), "*x*", INK, "right"),
        At(
            (130, 0), [symbols.force(HALF_DEPTH + 1, 50, down=True), Text((0, 50), "load *P*", LOAD, "above")]
        ),
        *symbols.pressure(xy(spread, 30), xy(spread, HALF_DEPTH + 1)),
        Text((260, 30), "distributed load *w*", LOAD, "above"),
        At((450, 0), [symbols.couple(counter_clockwise=True), Text((0, 24), "couple", LOAD, "above")]),
    ]
    reaction: list[Mark] = [
        symbols.force(GROUND - 36, GROUND - 7, down=False, colour=REACTION),
        Text((0, GROUND - 36), "reaction *R*", REACTION, "below"),
    ]
    return marks + [At((x, 0), reaction) for x in (0, _SPAN)]


def _shear() -> list[Mark]:
    marks: list[Mark] = [Fill(rect(-36, -_HALF, 72, 2 * _HALF), STEEL, INK)]
    for side in (-1, 1):
        marks.append(At((48 * side, 0), [symbols.force(-_HALF, _HALF, down=side > 0, colour=SHEAR)]))
        marks.append(Text((64 * side, 0), "*V*", SHEAR))
    return marks


def _moment() -> list[Mark]:
    centre = (0, 150)
    bent = np.vstack([arc(centre, 152 + _HALF, 256, 284), arc(centre, 152 - _HALF, 284, 256)])
    marks: list[Mark] = [Fill(bent, STEEL, INK)]
    for side in (-1, 1):
        marks.append(At((42 * side, 3), [symbols.couple(side > 0, MOMENT, 90 - 76 * side, 140)]))
        marks.append(Text((78 * side, 6), "*M*", MOMENT))
    return marks


def _section() -> list[Mark]:
    return [
        Fill(rect(-84, -_HALF, 36, 2 * _HALF), STEEL, INK),
        Line([(-94, 0), (14, 0)], INK, 1, "-."),
        Arrow([(-66, 0), (-66, _HALF + 14)], INK, 1.5, 9),
        Text((-66, _HALF + 9), "*y*", INK, "left", offset=(-3, 0)),
        Fill([(0, -_HALF), (26, -_HALF), (-26, _HALF), (0, _HALF)], tint(MOMENT), MOMENT),
        Text((26, -_HALF + 8), "+ tension", MOMENT, "right", size=SMALL_TYPE),
        Text((4, _HALF - 8), "− compression", MOMENT, "right", size=SMALL_TYPE),
    ]
