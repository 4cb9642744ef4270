"""Each criterion's ratio against the size or the load, and where it meets the limit."""

from __future__ import annotations

import numpy as np

from beamlib.design import Limit, check_at, limit_record
from beamlib.show.canvas import (
    COLOUR_OF,
    INK,
    OK,
    SMALL_TYPE,
    Array,
    Box,
    Dash,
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
from beamlib.show.figures._section_dimensions import shortened
from beamlib.units import measure, unit_text

_BOX: Box = (72, 28, 520, 226)
_TOP = 2.0  # the largest ratio shown
_DASHES: tuple[Dash, ...] = ("-", "--", ":", "-.")
_TRIALS = 14  # each is a check of its own
_FARTHEST = 4.0  # a criterion that would allow more than this many times the answer runs off the graph


@picture.register
def _limit(limit: Limit) -> Scene:
    sought = limit_record(limit)
    unit, name = measure(sought.unit)[0], unit_text(sought.unit)
    x, ratios = _curves(limit)
    marks = [*_safe_range(x / unit, ratios), Rule(y=1, colour=INK, width=1.5)]
    entries = [_entry(limit, criterion) for criterion in ratios]
    for (criterion, ratio), entry in zip(ratios.items(), entries, strict=True):
        marks.append(Line(xy(x / unit, np.minimum(ratio, 10 * _TOP)), entry.colour, 2.5, entry.dash))
        marks += _crossing(limit, criterion, x, ratio)
    if sought.step:
        used, label = (
            (sought.value / unit, 0),
            (sought.value / unit, 1.3),
        )  # above the limit, on the safe side
        marks += [
            Line([used, label], OK, 1.5, "--"),
            Text(
                label,
                f"use {limit.value}",
                OK,
                _safe_side(limit),
                size=SMALL_TYPE,
                bold=True,
                movable=True,
            ),
        ]
    symbol = f"*{sought.symbol}*" if len(sought.symbol) == 1 else literal(sought.symbol)
    answer = f"{sought.title} {symbol} = {limit.exact}: {literal(limit.governing)} governs"
    graph = Panel(
        marks,
        _BOX,
        xlim=(x[0] / unit if sought.safe_side > 0 else 0, x[-1] / unit),
        ylim=(0, _TOP),
        xlabel=f"{symbol} ({name})" if name else symbol,
        ylabel="demand / allowable",
        yticks={0: "0", 0.5: "0.5", 1: "1", 1.5: "1.5", 2: "2"},
        title=answer,
    )
    bottom = _BOX[1] + _BOX[3] + 44
    notes, rows = footnotes(limit.notes, bottom), min(48 * len(entries), 272)
    return Scene(
        [graph, key(entries, (598, 140 - rows / 2, 162, rows)), *notes],
        bottom + LINE * len(notes),
        f"A graph of demand over allowable, against the {sought.noun}. {in_a_line(limit)}",
        text=repr(limit),
        readout=answer + (f"; use {limit.value}" if sought.step else ""),
    )


def _curves(limit: Limit) -> tuple[Array, dict[str, Array]]:
    """SI values to draw through, and each criterion's ratio there. It is NaN where a value is refused."""
    sought = limit_record(limit)
    answers = [x for x in sought.by.values() if 0 < x <= _FARTHEST * sought.exact]
    answers += [sought.exact, sought.value]
    high, size = 1.4 * max(answers), sought.safe_side > 0
    spread = np.geomspace(min(answers) / 2, high, _TRIALS) if size else np.linspace(high / 500, high, _TRIALS)
    trials = np.union1d(spread, answers)
    checks = [check_at(limit, x) for x in trials.tolist()]
    found = {
        name: np.array([np.nan if check is None else check.ratios[name] for check in checks])
        for name in limit.by
    }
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
    """Criteria that share a colour, as the parts of a composite do, differ in their dashes."""
    alike = [name for name in limit.by if _colour(name) == _colour(criterion)]
    dash = _DASHES[alike.index(criterion) % len(_DASHES)]
    words = f"{shortened(criterion)}\n{limit_record(limit).by_text[criterion]}"
    return Entry(words, _colour(criterion), dash, criterion == limit.governing)


def _colour(criterion: str) -> str:
    return COLOUR_OF[criterion.rpartition(" ")[2]]


def _crossing(limit: Limit, criterion: str, x: Array, ratio: Array) -> list[Mark]:
    """A dot at a criterion's answer, if that is on the graph. The one that governs has its value too."""
    sought = limit_record(limit)
    if not x[0] <= sought.by[criterion] <= x[-1]:
        return []
    at = (limit.by[criterion].magnitude, ratio[np.searchsorted(x, sought.by[criterion])])
    colour, side = _colour(criterion), _safe_side(limit)
    if criterion != limit.governing:
        return [Dots([at], colour, 4)]
    words = Text(
        at, sought.by_text[criterion], colour, side, size=SMALL_TYPE, bold=True, backing=True, movable=True
    )
    return [Dots([at], colour, 5), words]


def _safe_side(limit: Limit) -> Side:
    return "above right" if limit_record(limit).safe_side > 0 else "above left"
