"""The working for a beam and for an envelope: reactions, V and M along the beam, and the peaks."""

from __future__ import annotations

from itertools import pairwise
from math import inf, nextafter

import numpy as np
import sympy as sp

from beamlib.beams import (
    Band,
    Beam,
    Diagram,
    Envelope,
    PeakRecord,
    PointLoad,
    SupportRecord,
    amended,
    axles_at,
    beam_record,
    breaks_of,
    diagram_record,
    peak_record,
    polynomials_of,
    restriction,
    stance_of,
    system_of_beam,
    values_at,
)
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
    body = _free_body(beam, system_of_beam(beam))
    return Steps(
        Heading("Reactions"),
        _setting(body),
        _resultants(body),
        _reactions(body),
        Heading("Shear and moment"),
        "Cut the beam at $x$ and keep the part on the left. $V$ is the sum of its upward forces, and $M$ is "
        "the sum of its clockwise moments about the cut.",
        _segments(body, beam.shear, beam.moment),
        _deflection(body) if body.layout.EI else None,
        Heading("Peaks"),
        "Each peak is at the end of a segment, or where the slope of its diagram is zero.",
        _peak(body, beam.shear),
        _peak(body, beam.moment),
        _opposite_moment(body),
        _peak(body, beam.deflection) if body.layout.EI else None,
    )


@working.register
def _(envelope: Envelope) -> Steps:
    page = Steps(
        "The moving load may stand anywhere and face either way. For each peak, stand it in its worst place "
        "and solve the beam as usual.",
        _setting(_free_body(envelope.beam, system_of_beam(envelope))),
    )
    for name in beam_record(envelope.beam).effects:
        band = getattr(envelope, name)
        body = _free_body(_standing(envelope, band), system_of_beam(envelope))
        beside = name == "shear" and any(
            abs(axle.at - peak_record(band.peak).at) < NEGLIGIBLE * body.layout.length
            for axle in axles_at(envelope, band.peak)
        )
        page += Steps(
            Heading(f"Greatest {name}"),
            f"The {name} is greatest at {body.place(peak_record(band.peak).at)}, {stance_of(band.peak)}."
            + " The load there stands just beside the cut, so all of its weight counts." * beside,
            None if name == "deflection" else _resultants(body) + _reactions(body),
            _peak(body, getattr(body.beam, name)),
        )
    return page


def _free_body(beam: Beam, system: System) -> FreeBody:
    segments = len(breaks_of(beam)) - 1
    if segments > MOST_SEGMENTS:
        raise InputError(
            f"steps: this beam has {segments} segments, and working is written out for {MOST_SEGMENTS} at "
            "most. Read the results from its reactions, shear and moment instead."
        )
    return FreeBody(beam, system)


def _standing(envelope: Envelope, band: Band) -> Beam:
    """The beam with the train at rest where it causes the peak, or a hair to one side if it must be."""
    length, trials = beam_record(envelope.beam).length, []
    for hair in (0.0, 1e-10 * length, -1e-10 * length):
        loads = [
            PointLoad(P * u.N, (at + hair) * u.m)
            for at, P in axles_at(envelope, band.peak)
            if 0 <= at + hair <= length
        ]
        trials.append(amended(envelope.beam, loads))
    extreme = peak_record(band.peak)
    misses = [
        abs(peak_record(getattr(beam, diagram_record(band).name).peak).value - extreme.value)
        for beam in trials
    ]
    good_enough = max(min(misses), NEGLIGIBLE * abs(extreme.value))
    return next(beam for beam, miss in zip(trials, misses, strict=True) if miss <= good_enough)


def _setting(body: FreeBody) -> str:
    supports = ", ".join(
        f"${name}$ ({support.kind}) at {body.place(support.at)}"
        for name, support in zip(body.names, body.layout.supports, strict=True)
    )
    return (
        f"The units are {body.system.label(kinds.FORCE)} and {body.system.label(kinds.SPAN)}, "
        f"with $x$ measured from the left end. The beam is held by {supports}."
    )


def _resultants(body: FreeBody) -> Steps:
    """A sentence for each distributed load, giving the point loads that stand for it."""
    sentences = []
    for spread in body.spreads:
        parts = " and ".join(
            f"{body.system.text(-size * body.force, kinds.FORCE)} at {body.place(at)}"
            for size, at in body.resultants(spread, inf)
        )
        shape = ", a rectangle and a triangle," if " and " in parts else ""
        stretch = f"from {body.place(spread[0])} to {body.place(spread[1])}"
        sentences.append(parts and f"The distributed load {stretch}{shape} amounts to {parts}.")
    return Steps(" ".join(filter(None, sentences)))


def _reactions(body: FreeBody) -> Steps:
    zero = sp.Integer(0)
    page = Steps(
        f"The upward forces sum to zero, and so do the counter-clockwise moments about ${body.names[0]}$:",
        Equation(body.upward_forces(inf), zero, ordered=True),
        Equation(body.moments(body.held[0].at, inf, 1), zero, ordered=True),
    )
    for hinge in body.layout.hinges:
        page += (
            f"The hinge at {body.place(hinge)} carries no moment. For the part to its left, about the hinge:"
        )
        page += Equation(body.moments(hinge, hinge, -1), zero, ordered=True)
    return Steps(
        page,
        _compatibility(body) if body.layout.redundants else "These give",
        *(Equation(symbol, value) for symbol, value, _ in body.reactions()),
    )


def _compatibility(body: FreeBody) -> str:
    conditions = "; ".join(
        _condition(body, name, support)
        for name, support in zip(body.names, body.layout.supports, strict=True)
    )
    uniform = "" if body.layout.EI else "The beam is taken as uniform, so $EI$ cancels. "
    return (
        f"There are {len(body.reactions())} unknowns and only {len(body.layout.hinges) + 2} equations, "
        "so the beam is statically indeterminate. Compatibility supplies the rest: the bent beam must fit "
        f"its supports ({conditions}). {uniform}"
        "Equilibrium and compatibility together give"
    )


def _condition(body: FreeBody, name: str, support: SupportRecord) -> str:
    if support.stiffness < inf:
        return f"$v = -R_{{{name}}}/k$ at ${name}$"
    level = f"$v$ = {body.system.text(-support.settlement, kinds.SIZE)}" if support.settlement else "$v = 0$"
    return level + r" and $\theta = 0$" * (support.kind == "fixed") + f" at ${name}$"


def _segments(body: FreeBody, *diagrams: Diagram) -> Steps:
    page = Steps()
    for i, (start, end) in enumerate(pairwise(polynomials_of(diagrams[0]).breaks)):
        page += f"From {body.place(start)} to {body.place(end)}:"
        for diagram in diagrams:
            page += Equation(
                sp.Function(SYMBOLS[diagram_record(diagram).name])(x), _polynomial(body, diagram, i)
            )
    return page


def _polynomial(body: FreeBody, diagram: Diagram, i: int) -> sp.Expr:
    """One piece of a diagram, in powers of the distance from the left end of the beam."""
    function = polynomials_of(diagram)
    start, end = function.breaks[i : i + 2]
    row = function.coefficients[i]
    row = np.where(np.abs(row) > function.noise, row, 0.0)
    shift = restriction(len(row), -start / (end - start), (body.length - start) / (end - start))
    coefficients = row @ shift
    coefficients[np.abs(coefficients) < 1e-11 * (np.abs(row) @ np.abs(shift))] = 0.0  # terms that cancel
    coefficients /= body.system.scale(diagram_record(diagram).kind)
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
    about = diagram_record(diagram)
    peak, name = peak_record(diagram.peak), about.name
    size = abs(body.system.quantity(peak.value, about.kind))
    if name == "deflection":
        return Steps(Equation("delta", size, note=_where(body, name, peak)))
    left, right = (float(values_at(diagram, peak.at, side)) for side in ("left", "right"))
    cut = peak.at if abs(right - peak.value) <= abs(left - peak.value) else nextafter(peak.at, 0.0)
    total = body.upward_forces(cut, known=True) if name == "shear" else body.moments(peak.at, cut, -1, True)
    jumps = abs(right - left) > NEGLIGIBLE * abs(peak.value)
    side = ("just right of" if cut == peak.at else "just left of") if jumps else "at"
    return Steps(
        Equation(SYMBOLS[name], total, note=f"cutting {side} {body.place(peak.at)}", ordered=True),
        Equation(f"{SYMBOLS[name]}_max", size, note=_where(body, name, peak)),
    )


def _where(body: FreeBody, name: str, peak: PeakRecord) -> str:
    return f"{SENSES[name][peak.value < 0]}, at {body.place(peak.at)}" if peak.value else ""


def _opposite_moment(body: FreeBody) -> str | None:
    moment = body.beam.moment
    least, greatest = peak_record(moment.min), peak_record(moment.max)
    if not least.value < 0 < greatest.value:
        return None
    other = least if moment.peak.value.magnitude > 0 else greatest
    size = body.system.text(abs(other.value), kinds.MOMENT)
    return f"The greatest moment the other way is {size}, {_where(body, 'moment', other)}."
