"""Beams seen from the side. Positions are formulas in the givens, such as "L + a"."""

from collections.abc import Sequence

import numpy as np

from beamlib.homework._drawings._view import Givens, View
from beamlib.show.canvas import (
    INK,
    LOAD,
    MUTED,
    STEEL,
    TIMBER,
    Arrow,
    Arrows,
    At,
    Dimension,
    Fill,
    Line,
    Mark,
    Text,
    rect,
    tint,
    xy,
)
from beamlib.show.figures import HALF_DEPTH, symbols

_BREADTH = 340
_LOADS = 62  # the height of a point load's tail
_FIRST, _SECOND = -56, -82  # the levels of the dimension lines


def beam(
    v: Givens,
    *,
    overhang: str = "",
    fixed: bool = False,
    prop: bool = False,
    uniform: str = "",
    points: Sequence[tuple[str, str]] = (),
    lengths: Sequence[str] = (),
    letters: bool = False,
    timber: bool = False,
    nails: bool = False,
) -> View:
    """A span L. `points` are (load, position), and `lengths` a chain of dimensions from the left."""
    scale = _BREADTH / v._si(f"L + {overhang or 0}")
    span = scale * v._si("L")
    places = [scale * v._si(at) for _, at in points]
    marks = [*_uniform(v, uniform, places), *_bar(timber, nails), *_supports(span, fixed, prop, letters)]
    for (load, _), x in zip(points, places, strict=True):
        marks += _load(x, HALF_DEPTH + 1, v._label(load))
    level = _SECOND if lengths else _FIRST
    marks += [*_chain(v, lengths, scale), _dimension(0, span, level, v._label("L"))]
    if overhang:
        marks.append(_dimension(span, _BREADTH, level, v._label(overhang)))
    return View(
        marks,
        (-30, level - 16, _BREADTH + (48 if points or letters else 22), (_LOADS if points else 30) + 28),
    )


def third_points(v: Givens, uniform: str = "", *, timber: bool = False) -> View:
    return beam(v, uniform=uniform, timber=timber, points=[("P", "L/3"), ("P", "2*L/3")], lengths=["L/3"] * 3)


def bridge(v: Givens, axles: int, *, timber: bool = False) -> View:
    """A span with wheels W on it, a apart, and an arrow to show that they move."""
    marks, (left, bottom, right, _) = beam(v, uniform="w" if v._has("w") else "", timber=timber)
    first = 0.2 * _BREADTH
    places = [first, first + _BREADTH * v._si("a/L")] if axles == 2 else [first]
    wheels: list[Mark] = []
    for x in places:
        wheels += [At((x, 0), symbols.wheel()), *_load(x, HALF_DEPTH + 18, v._label("W"))]
    wheels.append(Arrow([(places[-1] + 14, 46), (places[-1] + 48, 46)], MUTED, 1.3, 8))
    if axles == 2:
        wheels.append(_dimension(places[0], places[1], 44, v._label("a")))
    return View([*marks, *wheels], (left, bottom, right, _LOADS + 28))


def _bar(timber: bool, nails: bool) -> list[Mark]:
    outline = rect(0, -HALF_DEPTH, _BREADTH, 2 * HALF_DEPTH)
    if not nails:
        return [Fill(outline, TIMBER if timber else STEEL, INK)]
    shanks = symbols.strokes([((x, HALF_DEPTH), (x, -2)) for x in range(9, _BREADTH, 18)], INK, 1.2)
    return [Fill(outline, TIMBER, INK), Line([(0, 1.5), (_BREADTH, 1.5)], MUTED, 0.8), shanks]


def _supports(span: float, fixed: bool, prop: bool, letters: bool) -> list[Mark]:
    marks: list[Mark] = [At((0, 0), symbols.wall(-1) if fixed else symbols.pin())]
    if prop or not fixed:
        marks.append(At((span, 0), symbols.roller()))
    if letters:
        marks += [Text((-10, -14), "A", side="left"), Text((span + 10, -15), "B", side="right")]
    return marks


def _uniform(v: Givens, name: str, places: Sequence[float]) -> list[Mark]:
    """A uniform load, labelled in the widest gap between the point loads."""
    if not name:
        return []
    x, low, high = np.linspace(0, _BREADTH, 19), HALF_DEPTH + 1, HALF_DEPTH + 22
    stops = np.array([0, *places, _BREADTH])
    widest = int(np.argmax(np.diff(stops).round()))
    return [
        Fill(rect(0, low, _BREADTH, high - low), tint(LOAD, 0.1)),
        Line([(0, high), (_BREADTH, high)], LOAD, 1.3),
        Arrows(xy(x, high), xy(x, low), LOAD),
        Text((float(stops[widest : widest + 2].mean()), high), v._label(name), LOAD, "above"),
    ]


def _load(x: float, tip: float, label: str) -> list[Mark]:
    return [At((x, 0), [symbols.force(tip, _LOADS, down=True)]), Text((x, _LOADS), label, LOAD, "above")]


def _chain(v: Givens, lengths: Sequence[str], scale: float) -> list[Mark]:
    """Dimensions end to end. An empty one is a gap that takes up the rest of the span."""
    rest = v._si(" - ".join(["L", *filter(None, lengths)]))
    marks: list[Mark] = []
    x = 0.0
    for length in lengths:
        end = x + scale * (v._si(length) if length else rest)
        marks += [_dimension(x, end, _FIRST, v._label(length))] if length else []
        x = end
    return marks


def _dimension(start: float, end: float, y: float, label: str) -> Dimension:
    return Dimension((start, y), (end, y), label)
