"""A symbolic beam and its diagrams: drawn for sample values of the symbols, and labelled in the symbols."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import partial
from itertools import pairwise
from typing import Any

import numpy as np
import sympy as sp
from sympy.core.function import AppliedUndef

from beamlib.show.canvas import COLOUR_OF, Panel, Scene, xy
from beamlib.show.figures._beam_drawing import BREADTH, LEFT, BeamDrawing
from beamlib.show.figures._diagram_panels import (
    SYMBOLS,
    Spot,
    chosen_diagrams,
    contraflexure_marks,
    curve_marks,
    diagram_frame,
    spot_marks,
    stack,
)
from beamlib.show.figures._elevation import (
    DrawnCouple,
    DrawnForce,
    DrawnLength,
    DrawnReaction,
    DrawnSpread,
    DrawnSupport,
    Elevation,
)
from beamlib.show.figures._symbolic_labels import label_of
from beamlib.symbolic import (
    Expr,
    Formulas,
    Hold,
    Spreading,
    SymbolicRecord,
    Undecided,
    X,
    as_function,
    in_good_time,
    integrated,
    like_terms,
    symbolic_record,
    value_at,
)
from beamlib.units import InputError

_LONGEST, _ACROSS = 34, 80  # characters in a label and along the beam; longer results are left out


def symbolic_scene(result: Any, diagrams: Sequence[str] | None, reactions: bool) -> Scene:
    """The picture of a symbolic beam, or of one of its diagrams."""
    record = symbolic_record(result)
    sketch = _Sketch(record)
    names = chosen_diagrams(
        record.effects if diagrams is None and sketch.has_shape else diagrams or (), SYMBOLS
    )
    if names and not sketch.has_shape:
        raise InputError(
            "diagrams: a load that is an unknown function has no diagrams to draw. Leave them out."
        )
    panels = [partial(sketch.panel, record.formulas(name)) for name in names]
    drawn, height = in_good_time(lambda: stack(BeamDrawing(sketch.elevation(reactions)).panel(), panels))
    beam = record.beam
    supports, loads = (", ".join(map(repr, parts)) or "none" for parts in (beam.supports, beam.loads))
    alt = f"A beam {beam.length} long. Supports: {supports}. Loads: {loads}."
    text = repr(result) if names or reactions else alt
    return Scene(drawn, height, " ".join(dict.fromkeys([alt, text.replace("\n", ". ")])), text=text)


class _Sketch:
    def __init__(self, record: SymbolicRecord) -> None:
        self.posed, self.solution, self.question = record.posed, record.solution, record.posed.question
        self.has_shape = not any(spread.w.has(AppliedUndef) for spread in self.question.spreads)
        self.longest = min(_LONGEST, _ACROSS // len(self.question.EI))
        self.x = [self.number(place) for place in self.question.breaks]

    def sampled(self, expr: Expr) -> Expr:
        """`expr` for the sample values, with a gentle wave in place of any unknown function."""
        wavy = expr.replace(
            lambda each: isinstance(each, AppliedUndef), lambda each: 3 + sp.sin(5 * each.args[0])
        )
        return integrated(wavy.xreplace(self.posed.sample))

    def number(self, expr: Expr) -> float:
        return float(self.sampled(expr))

    def label(self, expr: Expr, otherwise: str = "") -> str:
        if any(not each.is_number for each in expr.atoms(sp.Integral)):
            return otherwise
        words = label_of(self.posed.tidy(expr), self.posed.loads)
        return words if sum(letter not in "*_^{}" for letter in words) <= self.longest else otherwise

    def size(self, expr: Expr, otherwise: str = "") -> str:
        """The label beside an arrow, which points the way that the sample value acts."""
        return self.label(-expr if self.number(expr) < 0 else expr, otherwise)

    def elevation(self, reactions: bool) -> Elevation:
        question, x = self.question, self.x
        loads: list[DrawnForce | DrawnCouple | DrawnSpread] = [
            self._spread(each) for each in question.spreads
        ]
        loads += [DrawnForce(x[at], self.size(P), self.number(P) > 0) for at, P in question.forces if P != 0]
        loads += [
            DrawnCouple(x[at], self.size(M), self.number(M) > 0) for at, M in question.couples if M != 0
        ]
        held = list(zip(self.solution.letters, question.holds, strict=True))
        gaps = zip(pairwise(x), pairwise(question.breaks), strict=True)
        stiffness = [(a, b, self.number(EI)) for (a, b), EI in zip(pairwise(x), question.EI, strict=True)]
        return Elevation(
            x[-1],
            [DrawnSupport(hold.kind, x[hold.at], letter, self._note(hold)) for letter, hold in held],
            loads,
            [DrawnLength(a, b, self.label(end - start)) for (a, b), (start, end) in gaps],
            [self._reaction(letter, hold) for letter, hold in held if reactions],
            [x[at] for at in question.hinges],
            _merged(stiffness),
        )

    def _note(self, hold: Hold) -> str:
        if hold.settlement != 0:
            return f"{'sinks' if self.number(hold.settlement) > 0 else 'rises'} {self.size(hold.settlement)}"
        return "" if hold.stiffness is None else self.label(hold.stiffness)

    def _reaction(self, letter: str, hold: Hold) -> DrawnReaction:
        values = [
            self.solution.reactions[each.symbol] for each in self.solution.unknowns if each.hold == hold
        ]
        values = [self.posed.tidy(value) for value in values]
        names = (
            f"{'−' * (self.number(value) < 0)}*{name}*_{{{letter}}}"
            for name, value in zip("RM", values, strict=False)
        )
        return DrawnReaction(
            self.x[hold.at], ", ".join(map(self.size, values, names)), *map(self.number, values)
        )

    def _spread(self, spread: Spreading) -> DrawnSpread:
        start, end = self.x[spread.start], self.x[spread.end]
        if set(like_terms(spread.w, [X])) <= {1, X}:
            ends = [self.posed.tidy(value_at(spread.w, self.question.breaks[at])) for at in spread[:2]]
            labels = [self.size(w) if w != 0 else "" for w in dict.fromkeys(ends)]
            return DrawnSpread(start, end, labels, [self.number(w) for w in ends])
        w = as_function(self.sampled(spread.w))(_along(start, end, 61, inset=1e-4))
        return DrawnSpread(start, end, [label_of(spread.w, self.posed.loads)], np.nan_to_num(w).tolist())

    def panel(self, formulas: Formulas, top: float, height: float, last: bool) -> Panel:
        lines = []
        for piece, (start, end) in zip(formulas.pieces, pairwise(self.x), strict=True):
            x = _along(start, end, 3 + int(120 * (end - start) / self.x[-1]), inset=1e-9)
            lines.append(xy(x, as_function(self.sampled(piece))(x)))
        line, colour = np.vstack(lines), COLOUR_OF[formulas.name]
        crossings = formulas.sign_changes if formulas.name == "moment" else []
        marks = [
            *diagram_frame(self.x[1:], curve_marks(formulas.name, line, colour)),
            *spot_marks(self._spots(formulas), line, colour),
            *contraflexure_marks([(self.number(x), self.label(x)) for x in crossings], line, colour),
        ]
        places = map(self.label, self.question.breaks)
        one_shape = len(self.posed.sample.keys() - self.question.EI[0].free_symbols) <= 2
        caution = " (the shapes are for one choice of the symbols)" * (not one_shape)
        return Panel(
            marks,
            (LEFT, top, BREADTH, height),
            share_x=0,
            xlabel=f"*x*{caution}" if last else None,
            xticks={x: re.sub(r"[*_{}]", "", words) for x, words in zip(self.x, places, strict=True)},
            ylabel=SYMBOLS[formulas.name],
            yticks=[0],
            pad=(0, 24),
        )

    def _spots(self, formulas: Formulas) -> list[Spot]:
        """The peak in full if it is decided, and the values at the other landmarks."""
        spots, marks = [], formulas.landmarks
        try:
            peak = formulas.extreme(abs)
            value, at = self.label(peak.value), self.label(peak.at)
            words = f"{value} at {at}" if value and at else value
            spots.append(Spot(self.number(peak.at), y := self.number(peak.value), words, y < 0, bold=True))
            said = {(peak.segment, peak.value), (peak.at, peak.value)}
        except Undecided:
            said = set()
        for mark in marks:
            keys = {(mark.segment, mark.value), (mark.at, mark.value)}  # one label serves a level stretch
            if mark.value != 0 and said.isdisjoint(keys):
                y, others = (
                    self.number(mark.value),
                    [m for m in marks if m.at == mark.at and m.value != mark.value],
                )
                below = y < self.number(others[0].value) if others else y < 0
                lean = (1 if others[0].segment < mark.segment else -1) if others else 0
                spots.append(Spot(self.number(mark.at), y, self.label(mark.value), below, lean))
            said |= keys
        return [spot for spot in spots if spot.words]


def _along(start: float, end: float, count: int, inset: float) -> Any:
    """Evenly spaced positions that keep just inside the ends, where a formula may be 0/0."""
    return start + (end - start) * np.linspace(inset, 1 - inset, count)


def _merged(stretches: list[tuple[float, float, float]]) -> list[tuple[float, float, float]]:
    """Neighbouring stretches of one stiffness, joined."""
    merged = stretches[:1]
    for start, end, EI in stretches[1:]:
        merged += [(merged.pop()[0] if merged[-1][2] == EI else start, end, EI)]
    return merged
