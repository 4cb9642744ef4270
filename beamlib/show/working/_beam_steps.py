"""The working for a beam and for an envelope: reactions, V and M along the beam, and the peaks."""

from __future__ import annotations

from itertools import pairwise
from math import inf, nextafter

import numpy as np
import sympy as sp

from beamlib.beams import Band, Beam, Diagram, Envelope, Peak, PointLoad, Support, restriction
from beamlib.show.working._free_body import NEGLIGIBLE, FreeBody, figure
from beamlib.show.working._steps import Equation, Heading, Steps
from beamlib.show.working._steps_for import working
from beamlib.units import InputError, System, kinds, u

MOST_SEGMENTS = 60
SYMBOLS = {"shear": "V", "moment": "M", "deflection": "v"}
SENSES = {"shear": ("positive", "negative"), "moment": ("sagging", "hogging"), "deflection": ("up", "down")}
x = sp.Symbol("x")


@working.register
def _(beam: Beam) -> Steps:
    body = _free_body(beam, beam._system)
    return Steps(
        Heading("Reactions"),
        _setting(body),
        _resultants(body),
        _reactions(body),
        Heading("Shear and moment"),
        "Cut the beam at $x$ and keep the part on the left. $V$ is the sum of its upward forces, and $M$ is "
        "the sum of its clockwise moments about the cut.",
        _segments(body, beam.shear, beam.moment),
        _deflection(body) if beam._EI else None,
        Heading("Peaks"),
        "Each peak is at the end of a segment, or where the slope of its diagram is zero.",
        _peak(body, beam.shear),
        _peak(body, beam.moment),
        _opposite_moment(body),
        _peak(body, beam.deflection) if beam._EI else None,
    )


@working.register
def _(envelope: Envelope) -> Steps:
    page = Steps(
        "The moving load may stand anywhere and face either way. For each peak, stand it in its worst place "
        "and solve the beam as usual.",
        _setting(_free_body(envelope.beam, envelope._system)),
    )
    for name in envelope.beam._effects:
        band = getattr(envelope, name)
        body = _free_body(_standing(envelope, band), envelope._system)
        beside = name == "shear" and any(
            abs(axle - band.peak._at) < NEGLIGIBLE * body.beam._length for axle in band.peak._axles
        )
        page += Steps(
            Heading(f"Greatest {name}"),
            f"The {name} is greatest at {body.place(band.peak._at)}, {band.peak._stance}."
            + " The load there stands just beside the cut, so all of its weight counts." * beside,
            None if name == "deflection" else _resultants(body) + _reactions(body),
            _peak(body, getattr(body.beam, name)),
        )
    return page


def _free_body(beam: Beam, system: System) -> FreeBody:
    segments = len(beam._model.breaks()) - 1
    if segments > MOST_SEGMENTS:
        raise InputError(
            f"steps: this beam has {segments} segments, and working is written out for {MOST_SEGMENTS} at "
            "most. Read the results from its reactions, shear and moment instead."
        )
    return FreeBody(beam, system)


def _standing(envelope: Envelope, band: Band) -> Beam:
    """The beam with the train at rest where it causes the peak, or a hair to one side if it must be."""
    length, trials = envelope.beam._length, []
    for hair in (0.0, 1e-10 * length, -1e-10 * length):
        axles = zip(envelope.load._forces, band.peak._axles, strict=False)
        loads = [PointLoad(P * u.N, (at + hair) * u.m) for P, at in axles if 0 <= at + hair <= length]
        trials.append(envelope.beam._with(loads))
    misses = [abs(getattr(beam, band._name).peak._value - band.peak._value) for beam in trials]
    good_enough = max(min(misses), NEGLIGIBLE * abs(band.peak._value))
    return next(beam for beam, miss in zip(trials, misses, strict=True) if miss <= good_enough)


def _setting(body: FreeBody) -> str:
    supports = ", ".join(
        f"${name}$ ({type(support).__name__.lower()}) at {body.place(support._at)}"
        for name, support in zip(body.names, body.beam.supports, strict=True)
    )
    return (
        f"The units are {body.system.label(kinds.FORCE)} and {body.system.label(kinds.SPAN)}, "
        f"with $x$ measured from the left end. The beam is held by {supports}."
    )


def _resultants(body: FreeBody) -> Steps:
    """A sentence for each distributed load, giving the point loads that stand for it."""
    sentences = []
    for spread in body.beam._model.spreads:
        parts = " and ".join(
            f"{body.system.text(-size * body.force, kinds.FORCE)} at {body.place(at)}"
            for size, at in body.resultants(spread, inf)
        )
        shape = ", a rectangle and a triangle," if " and " in parts else ""
        stretch = f"from {body.place(spread[0])} to {body.place(spread[1])}"
        sentences.append(parts and f"The distributed load {stretch}{shape} amounts to {parts}.")
    return Steps(" ".join(filter(None, sentences)))


def _reactions(body: FreeBody) -> Steps:
    beam, zero = body.beam, sp.Integer(0)
    page = Steps(
        f"The upward forces sum to zero, and so do the counter-clockwise moments about ${body.names[0]}$:",
        Equation(body.upward_forces(inf), zero, ordered=True),
        Equation(body.moments(beam.reactions[0]._at, inf, 1), zero, ordered=True),
    )
    for hinge in sorted(beam._model.hinges):
        page += (
            f"The hinge at {body.place(hinge)} carries no moment. For the part to its left, about the hinge:"
        )
        page += Equation(body.moments(hinge, hinge, -1), zero, ordered=True)
    return Steps(
        page,
        _compatibility(body) if beam._redundants else "These give",
        *(Equation(symbol, value) for symbol, value, _ in body.reactions()),
    )


def _compatibility(body: FreeBody) -> str:
    beam = body.beam
    conditions = "; ".join(
        _condition(body, name, support) for name, support in zip(body.names, beam.supports, strict=True)
    )
    uniform = "" if beam._EI else "The beam is taken as uniform, so $EI$ cancels. "
    return (
        f"There are {len(body.reactions())} unknowns and only {len(beam._hinges) + 2} equations, so the "
        "beam is statically indeterminate. Compatibility supplies the rest: the bent beam must fit its "
        f"supports ({conditions}). {uniform}"
        "Equilibrium and compatibility together give"
    )


def _condition(body: FreeBody, name: str, support: Support) -> str:
    if support._stiffness < inf:
        return f"$v = -R_{{{name}}}/k$ at ${name}$"
    level = (
        f"$v$ = {body.system.text(-support._settlement, kinds.SIZE)}" if support._settlement else "$v = 0$"
    )
    return level + r" and $\theta = 0$" * support._clamped + f" at ${name}$"


def _segments(body: FreeBody, *diagrams: Diagram) -> Steps:
    page = Steps()
    for i, (start, end) in enumerate(pairwise(diagrams[0]._function.breaks)):
        page += f"From {body.place(start)} to {body.place(end)}:"
        for diagram in diagrams:
            page += Equation(sp.Function(SYMBOLS[diagram._name])(x), _polynomial(body, diagram, i))
    return page


def _polynomial(body: FreeBody, diagram: Diagram, i: int) -> sp.Expr:
    """One piece of a diagram, in powers of the distance from the left end of the beam."""
    function = diagram._function
    start, end = function.breaks[i : i + 2]
    row = function.coefficients[i]
    row = np.where(np.abs(row) > function.noise, row, 0.0)
    shift = restriction(len(row), -start / (end - start), (body.length - start) / (end - start))
    coefficients = row @ shift
    coefficients[np.abs(coefficients) < 1e-11 * (np.abs(row) @ np.abs(shift))] = 0.0  # terms that cancel
    coefficients /= body.system.scale(diagram._kind)
    return sp.Add(*(figure(c) * x**n for n, c in enumerate(coefficients) if c))


def _deflection(body: FreeBody) -> Steps:
    return Steps(
        Heading("Deflection"),
        "Integrate $EI v'' = M$ twice, choosing the constants so that the segments join and the beam fits "
        f"its supports. The deflection $v$ ({body.system.label(kinds.SIZE)}) is positive up.",
        _segments(body, body.beam.deflection),
    )


def _peak(body: FreeBody, diagram: Diagram) -> Steps:
    """The free body at the peak, and the size of the peak."""
    peak, name = diagram.peak, diagram._name
    size = abs(body.system.quantity(peak._value, peak._kind))
    if name == "deflection":
        return Steps(Equation("delta", size, note=_where(body, name, peak)))
    left, right = (float(diagram._values(np.array(peak._at), side)) for side in ("left", "right"))
    cut = peak._at if abs(right - peak._value) <= abs(left - peak._value) else nextafter(peak._at, 0.0)
    total = body.upward_forces(cut, known=True) if name == "shear" else body.moments(peak._at, cut, -1, True)
    jumps = abs(right - left) > NEGLIGIBLE * abs(peak._value)
    side = ("just right of" if cut == peak._at else "just left of") if jumps else "at"
    return Steps(
        Equation(SYMBOLS[name], total, note=f"cutting {side} {body.place(peak._at)}", ordered=True),
        Equation(f"{SYMBOLS[name]}_max", size, note=_where(body, name, peak)),
    )


def _where(body: FreeBody, name: str, peak: Peak) -> str:
    return f"{SENSES[name][peak._value < 0]}, at {body.place(peak._at)}" if peak._value else ""


def _opposite_moment(body: FreeBody) -> str | None:
    moment = body.beam.moment
    if not moment.min._value < 0 < moment.max._value:
        return None
    other = moment.min if moment.peak._value > 0 else moment.max
    size = body.system.text(abs(other._value), kinds.MOMENT)
    return f"The greatest moment the other way is {size}, {_where(body, 'moment', other)}."
