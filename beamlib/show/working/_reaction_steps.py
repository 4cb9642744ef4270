"""The working for a beam's reactions, and the double integration that an indeterminate beam needs."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from itertools import pairwise

import sympy as sp

from beamlib.show.working._beam_notation import Notation, listed
from beamlib.show.working._formula import arrange
from beamlib.show.working._free_body import FreeBody, is_straight, resultants
from beamlib.show.working._steps import Equation, Heading, Steps
from beamlib.show.working._typeset import Setter
from beamlib.symbolic import Condition, Expr, Spreading, Unknown, X
from beamlib.units import kinds

LETTERS = {"shear": "V", "moment": "M", "slope": "theta", "deflection": "v"}
_TEX = {"slope": r"\theta", "deflection": "v"}


def of_x(name: str) -> Expr:
    """A diagram's name in an equation, such as M(x)."""
    return sp.Function(LETTERS[name])(X)


def stretch(notation: Notation, start: int, end: int) -> str:
    breaks = notation.solution.question.breaks
    return f"{notation.words(breaks[start])} to {notation.words(breaks[end])}"


def _named(symbols: Iterable[Expr]) -> str:
    return listed([f"${Setter()(symbol).tex}$" for symbol in symbols])


def setting(notation: Notation) -> str:
    """The units or the symbols, and the supports with their letters."""
    question = notation.solution.question
    supports = ", ".join(
        f"${letter}$ ({hold.kind}) at {notation.words(question.breaks[hold.at])}"
        for letter, hold in zip(notation.solution.letters, question.holds, strict=True)
    )
    return f"{notation.preamble} measured from the left end. The beam is held by {supports}."


def reactions(notation: Notation, headed: bool = True) -> Steps:
    """From the equations of statics to the value of every reaction."""
    solution = notation.solution
    page = _resultants(notation) + _statics(notation)
    if not solution.redundants:
        return Steps(page, "These give", *(_value(notation, each) for each in solution.unknowns))
    others = [each for each in solution.unknowns if each not in solution.redundants]
    spare, several = _named(each.symbol for each in solution.redundants), len(solution.redundants) > 1
    return Steps(
        page,
        f"There are {len(solution.unknowns)} unknowns and only {len(others)} equations, so the beam is "
        f"statically indeterminate. Take {spare} as the redundant{'s' * several}. In terms of "
        f"{'them' if several else 'it'}, statics gives",
        _equations(notation, solution.by_statics),
        Heading("Compatibility") if headed else None,
        None if notation.has_EI else "The beam is taken as uniform, so $EI$ cancels from the reactions.",
        integration(notation),
        f"The beam must also fit its support{'s' * several} where {spare} act{'s' * (not several)}. With the "
        f"constants put in, {'these are the' if several else 'this is the'} **compatibility "
        f"equation{'s' * several}**:",
        *(_condition(notation, each) for each in solution.compatibility),
        "Solving,",
        *(_value(notation, each) for each in solution.redundants),
        "and so, from statics,",
        *(_value(notation, each) for each in others),
    )


def _resultants(notation: Notation) -> Steps:
    """For each distributed load, the point loads that stand for it."""
    question, sentences, curved = notation.solution.question, [], Steps()
    for spread in question.spreads:
        parts = resultants(spread, question.breaks[spread.start], question.breaks[spread.end])
        load = f"The distributed load from {stretch(notation, spread.start, spread.end)}"
        if not is_straight(spread):
            curved += _curved(notation, spread, load, *parts[0])
        elif parts:
            forces = [f"{notation.words(-size, kinds.FORCE)} at {notation.words(at)}" for size, at in parts]
            shape = ", a rectangle and a triangle," * (len(parts) > 1)
            sentences.append(f"{load}{shape} amounts to {listed(forces)}.")
    return Steps(" ".join(sentences), curved)


def _curved(notation: Notation, spread: Spreading, load: str, size: Expr, at: Expr) -> Steps:
    limits = (X, *(notation.solution.question.breaks[i] for i in (spread.start, spread.end)))
    area, moment = sp.Integral(spread.w, limits), sp.Integral(X * spread.w, limits)
    if at is None:
        return Steps(
            f"{load} has no net force. It amounts to a clockwise couple,",
            Equation(moment, notation.plain(-size)),
        )
    return Steps(
        f"{load} amounts to its area $W$, acting at its centroid $\\bar{{x}}$:",
        Equation("W", area, then=[notation.plain(-size)]),
        Equation("xbar", sp.Mul(1 / sp.Symbol("W"), moment, evaluate=False), then=[notation.plain(at)]),
    )


def _statics(notation: Notation) -> Steps:
    solution, question, whole = notation.solution, notation.solution.question, FreeBody(notation)
    couples = [each.symbol for each in solution.unknowns if each.is_couple]
    page = Steps(
        "Take each reaction force as upward"
        + (f", and {_named(couples)} as counter-clockwise." if couples else ".")
        + " The upward forces sum to zero, and so do the counter-clockwise moments about "
        f"${solution.letters[0]}$:",
        Equation(whole.upward_forces(), 0, ordered=True),
        Equation(whole.moments(question.breaks[question.holds[0].at], 1), 0, ordered=True),
    )
    for at in question.hinges:
        hinge = question.breaks[at]
        page += Steps(
            f"The hinge at {notation.words(hinge)} carries no moment. For the part to its left, about "
            "the hinge:",
            Equation(FreeBody(notation, at - 1, hinge).moments(hinge, -1), 0, ordered=True),
        )
    return page


def _value(notation: Notation, unknown: Unknown) -> Equation:
    value, kind = (
        notation.solution.reactions[unknown.symbol],
        kinds.MOMENT if unknown.is_couple else kinds.FORCE,
    )
    senses = (
        {1: "counter-clockwise", -1: "so it is clockwise"} if unknown.is_couple else {-1: "so it acts down"}
    )
    return Equation(
        unknown.symbol, notation.result(value, kind), senses.get(notation.sign(value, kind) or 0, "")
    )


def _equations(notation: Notation, values: Mapping[Expr, Expr]) -> Steps:
    return Steps(*(Equation(symbol, notation.sum(value), ordered=True) for symbol, value in values.items()))


def integration(notation: Notation) -> Steps:
    """M(x) integrated twice in each segment, the conditions on the constants, and the constants."""
    solution = notation.solution
    page = Steps(
        r"Integrate $EI\,d^2v/dx^2 = M$ once for the slope $\theta$, and again for the deflection $v$, "
        f"which is positive up. {notation.stiffnesses()}".strip()
    )
    for (i, j), curves in zip(
        pairwise(range(len(solution.question.breaks))), solution.integrated, strict=True
    ):
        stiffness = sp.Mul.make_args(arrange(notation.stiffness(i)))
        page += f"From {stretch(notation, i, j)}:"
        page += Equation(of_x("moment"), notation.sum(curves.moment), ordered=True)
        for name in ("slope", "deflection"):
            left = sp.Mul(*stiffness, of_x(name), evaluate=False)
            page += Equation(left, notation.sum(getattr(curves, name)), ordered=True)
    fixing = [each for each in solution.conditions if each.unknown not in solution.redundants]
    supports = "fit the supports that are not redundant" if solution.redundants else "fit its supports"
    joins = ", and each segment must join the next" * (len(solution.integrated) > 1)
    at_sight = all(each.left.is_Symbol and each.right == 0 for each in fixing)
    return Steps(
        page,
        f"The {len(fixing)} constants need {len(fixing)} conditions. The beam must {supports}{joins}:",
        *(_condition(notation, each) for each in fixing),
        None if at_sight else Steps("These give", _equations(notation, solution.fixed_constants)),
    )


def final_constants(notation: Notation) -> Steps:
    """The constants of an indeterminate beam, once its redundants are known."""
    solution = notation.solution
    values = {C: value.xreplace(solution.reactions) for C, value in solution.fixed_constants.items()}
    if values == solution.fixed_constants:
        return Steps("Put the reactions and the constants into the integrals above.")
    return Steps("With the reactions put in, the constants are", _equations(notation, values))


def _condition(notation: Notation, condition: Condition) -> Equation:
    name, at, unknown, left, factor, right = condition
    if unknown:
        note, target = f"{_fit(notation, unknown)} at ${unknown.letter}$", notation.sum(factor * right)
        stiffness = notation.stiffness(max(at - 1, 0))
        if right == 0 or stiffness == factor:
            return Equation(notation.sum(left), target, note, ordered=True)
        named = sp.Mul(
            stiffness, notation.sum(right), evaluate=False
        )  # EI times v, before EI's value goes in
        return Equation(notation.sum(left), named, note, ordered=True, then=[target])
    place = notation.words(notation.solution.question.breaks[at])
    note, right = f"the same ${_TEX[name]}$ on both sides of {place}", notation.sum(right)
    if factor != 1:  # each side is its own EI times the slope or the deflection
        left = sp.Mul(notation.sum(left), _inverse(notation, at - 1), evaluate=False)
        return Equation(left, sp.Mul(right, _inverse(notation, at), evaluate=False), note, ordered=True)
    return Equation(notation.sum(left), right, note, ordered=True)


def _inverse(notation: Notation, segment: int) -> Expr:
    return sp.Pow(arrange(notation.stiffness(segment)), -1, evaluate=False)


def _fit(notation: Notation, unknown: Unknown) -> str:
    """What a support asks of the beam."""
    if unknown.is_couple:
        return r"$\theta = 0$"
    _, _, sinks, k = unknown.hold
    if k is not None:
        value = "" if str(k) == "k" else f", with $k$ = {notation.words(k, kinds.LINE_LOAD)},"
        return f"$v = -{Setter()(unknown.symbol).tex}/k${value}"
    return f"$v$ = {notation.words(-sinks, kinds.SIZE)}" if sinks != 0 else "$v = 0$"
