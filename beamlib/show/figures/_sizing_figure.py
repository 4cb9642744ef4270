"""Each criterion's ratio against the size or the load, and where it meets the limit."""

from __future__ import annotations

import numpy as np

from beamlib.design import Limit
from beamlib.show.canvas import (
    COLOUR_OF,
    INK,
    OK,
    SMALL_TYPE,
    Array,
    Box,
    Dots,
    Fill,
    Line,
    Mark,
    Panel,
    Rule,
    Scene,
    Side,
    Text,
    literal,
    rect,
    tint,
    xy,
)
from beamlib.show.figures._notes import LINE, Entry, footnotes, in_a_line, key
from beamlib.show.figures._picture import picture
from beamlib.units import measure, unit_text

_BOX: Box = (72, 28, 520, 226)
_TOP = 2.0  # the largest ratio shown
_TRIALS = 14  # each is a check of its own
_FARTHEST = 4.0  # a criterion that would allow more than this many times the answer runs off the graph


@picture.register
def _limit(limit: Limit) -> Scene:
    unit, name = measure(limit._unit)[0], unit_text(limit._unit)
    x, ratios = _curves(limit)
    marks = [*_safe_range(x / unit, ratios), Rule(y=1, colour=INK, width=1.5)]
    entries = [_entry(limit, criterion) for criterion in ratios]
    for (criterion, ratio), entry in zip(ratios.items(), entries, strict=True):
        marks.append(Line(xy(x / unit, np.minimum(ratio, 10 * _TOP)), entry.colour, 2.5, entry.dash))
        marks += _crossing(limit, criterion, x, ratio)
    if limit._step:
        used = (limit._value / unit, 0)
        marks += [
            Line([used, (used[0], 1)], OK, 1.5, "--"),
            Text(used, f"use {limit.value}", OK, _safe_side(limit), size=SMALL_TYPE, bold=True, backing=True),
        ]
    symbol = f"*{limit._symbol}*" if len(limit._symbol) == 1 else literal(limit._symbol)
    answer = f"{limit._title} {symbol} = {limit.exact}: {limit.governing} governs"
    graph = Panel(
        marks,
        _BOX,
        xlim=(x[0] / unit if limit._safe_side > 0 else 0, x[-1] / unit),
        ylim=(0, _TOP),
        xlabel=f"{symbol} ({name})" if name else symbol,
        ylabel="demand / allowable",
        yticks={0: "0", 0.5: "0.5", 1: "1", 1.5: "1.5", 2: "2"},
        title=answer,
    )
    bottom = _BOX[1] + _BOX[3] + 44
    notes = footnotes(limit.notes, bottom)
    return Scene(
        [graph, key(entries, (612, 140 - 24 * len(entries), 148, 48 * len(entries))), *notes],
        bottom + LINE * len(notes),
        f"A graph of demand over allowable, against the {limit._noun}. {in_a_line(limit)}",
        text=repr(limit),
        readout=answer + (f"; use {limit.value}" if limit._step else ""),
    )


def _curves(limit: Limit) -> tuple[Array, dict[str, Array]]:
    """SI values to draw through, and each criterion's ratio there. It is NaN where a value is refused."""
    answers = [x for x in limit._by.values() if 0 < x <= _FARTHEST * limit._exact]
    answers += [limit._exact, limit._value]
    high, size = 1.4 * max(answers), limit._safe_side > 0
    spread = np.geomspace(min(answers) / 2, high, _TRIALS) if size else np.linspace(high / 500, high, _TRIALS)
    trials = np.union1d(spread, answers)
    tried = limit._ratios(trials.tolist())
    found = {name: np.where(np.isfinite(ratios), ratios, np.nan) for name, ratios in tried.items()}
    if not size:
        return trials, found
    # Against a size, a ratio follows a power law or nearly so, which is a straight line in logarithms.
    x = np.union1d(np.linspace(trials[0], high, 120), trials)
    logs = {name: np.log(np.maximum(ratios, 1e-12)) for name, ratios in found.items()}
    return x, {name: np.exp(np.interp(np.log(x), np.log(trials), each)) for name, each in logs.items()}


def _safe_range(x: Array, ratios: dict[str, Array]) -> list[Mark]:
    """A pale band under the limit, over the values that meet every criterion."""
    safe = x[np.max([*ratios.values()], axis=0) <= 1 + 1e-6]
    band = Fill(rect(safe[0], 0, safe[-1] - safe[0], 1), tint(OK, 0.12))
    return [band, Text(((safe[0] + safe[-1]) / 2, 0.88), "OK", OK, size=SMALL_TYPE, bold=True, movable=True)]


def _entry(limit: Limit, criterion: str) -> Entry:
    words, dashed = f"{criterion}\n{limit._by_text(criterion)}", criterion == "compression"
    return Entry(words, COLOUR_OF[criterion], "--" if dashed else "-", criterion == limit.governing)


def _crossing(limit: Limit, criterion: str, x: Array, ratio: Array) -> list[Mark]:
    """A dot at a criterion's answer, if that is on the graph. The one that governs has its value too."""
    if not x[0] <= limit._by[criterion] <= x[-1]:
        return []
    at = (limit.by[criterion].magnitude, ratio[np.searchsorted(x, limit._by[criterion])])
    colour, side = COLOUR_OF[criterion], _safe_side(limit)
    if criterion != limit.governing:
        return [Dots([at], colour, 4)]
    words = Text(at, limit._by_text(criterion), colour, side, size=SMALL_TYPE, bold=True, movable=True)
    return [Dots([at], colour, 5), words]


def _safe_side(limit: Limit) -> Side:
    return "above right" if limit._safe_side > 0 else "above left"
