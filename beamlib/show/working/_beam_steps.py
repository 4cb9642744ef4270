"""The working for a beam, in numbers or in symbols, and for an envelope."""

from __future__ import annotations

from operator import neg, pos

import sympy as sp

from beamlib import symbolic
from beamlib.beams import (
    Band,
    Beam,
    Envelope,
    PointLoad,
    amended,
    axles_at,
    beam_record,
    diagram_record,
    peak_record,
    stance_of,
    system_of_beam,
)
from beamlib.show.working._beam_notation import (
    KIND_OF,
    NEGLIGIBLE,
    InNumbers,
    InSymbolsAlone,
    Notation,
    listed,
)
from beamlib.show.working._free_body import FreeBody, is_straight
from beamlib.show.working._reaction_steps import (
    LETTERS,
    final_constants,
    integration,
    of_x,
    reactions,
    setting,
    stretch,
)
from beamlib.show.working._steps import Equation, Heading, Steps
from beamlib.show.working._steps_for import working
from beamlib.show.working._typeset import Setter
from beamlib.symbolic import Expr, Landmark, in_decimals, in_good_time, is_awkward, symbolic_record, value_at
from beamlib.units import kinds, u

SENSES = {"shear": ("positive", "negative"), "moment": ("sagging", "hogging"), "deflection": ("up", "down")}
RATES = {"moment": "shear", "deflection": "slope"}


@working.register
def _(beam: Beam) -> Steps:
    return _script(InNumbers(beam, system_of_beam(beam)))


@working.register
def _(beam: symbolic.Beam) -> Steps:
    return in_good_time(lambda: _script(InSymbolsAlone(symbolic_record(beam))))


def _script(notation: Notation) -> Steps:
    return Steps(
        Heading("Reactions"),
        setting(notation),
        reactions(notation),
        Heading("Shear and moment"),
        "Cut the beam at $x$ and keep the part on the left. $V$ is the sum of its upward forces, and $M$ is "
        "the sum of its clockwise moments about the cut.",
        _segments(notation, "shear", "moment"),
        _walls(notation),
        _contraflexure(notation),
        _deflection(notation) if notation.has_EI else None,
        Heading("Peaks"),
        "Each peak is at the end of a segment, or where the slope of its diagram is zero.",
        _peak(notation, "shear"),
        _peak(notation, "moment"),
        _opposite_moment(notation),
        _peak(notation, "deflection") if notation.has_EI else None,
    )


@working.register
def _(envelope: Envelope) -> Steps:
    system, layout = system_of_beam(envelope), beam_record(envelope.beam)
    page = Steps(
        "The moving load may stand anywhere and face either way. For each peak, stand it in its worst place "
        "and solve the beam as usual.",
        setting(InNumbers(envelope.beam, system)),
    )
    for name in layout.effects:
        band = getattr(envelope, name)
        notation, at = InNumbers(_standing(envelope, band), system), peak_record(band.peak).at
        beside = name == "shear" and any(
            abs(axle.at - at) < NEGLIGIBLE * layout.length for axle in axles_at(envelope, band.peak)
        )
        page += Steps(
            Heading(f"Greatest {name}"),
            f"The {name} is greatest at {notation.words(at / notation.length)}, {stance_of(band.peak)}."
            + " The load there stands just beside the cut, so all of its weight counts." * beside,
            reactions(notation, headed=False),
            _deflection(notation, headed=False) if name == "deflection" else None,
            _peak(notation, name),
        )
    return page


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
    name, extreme = diagram_record(band).name, peak_record(band.peak).value
    misses = [abs(peak_record(getattr(beam, name).peak).value - extreme) for beam in trials]
    good_enough = max(min(misses), NEGLIGIBLE * abs(extreme))
    return next(beam for beam, miss in zip(trials, misses, strict=True) if miss <= good_enough)


def _segments(notation: Notation, *names: str) -> Steps:
    page = Steps()
    for i in range(len(notation.solution.question.EI)):
        page += f"From {stretch(notation, i, i + 1)}:"
        page += Steps(*(Equation(of_x(name), notation.curve(name, i), ordered=True) for name in names))
    return page


def _value(notation: Notation, name: str, segment: int, at: int) -> Expr:
    """A diagram at the break `at`, from one side. Beyond the ends there is no shear or moment."""
    breaks = notation.solution.question.breaks
    if not 0 <= segment < len(breaks) - 1:
        return sp.S.Zero
    return value_at(notation.solution.curve(name, segment), breaks[at], "+-"[at > segment])


def _walls(notation: Notation) -> Steps:
    """Each wall's couple beside the bending moment there, since their signs follow different rules."""
    page, last = Steps(), len(notation.solution.question.breaks) - 1
    for symbol, letter, hold, is_couple in notation.solution.unknowns:
        if not is_couple:
            continue
        sides = {"left": hold.at - 1} if hold.at else {}
        sides |= {"right": hold.at} if hold.at < last else {}
        page += (
            f"${Setter()(symbol).tex}$ is the couple that the wall puts on the beam, positive "
            "counter-clockwise. The bending moment $M$ there has its own sign, positive when sagging:"
        )
        for side, segment in sides.items():
            moment = _value(notation, "moment", segment, hold.at)
            link = symbol if side == "left" else -symbol
            alone = notation.sign(moment - link.xreplace(notation.solution.reactions), kinds.MOMENT) == 0
            first, *then = [link] * alone + [notation.result(moment, kinds.MOMENT)]
            note = ", ".join(filter(None, [_sense(notation, "moment", moment), f"just {side} of ${letter}$"]))
            page += Equation(
                sp.Function("M")(notation.plain(notation.solution.question.breaks[hold.at])),
                first,
                note,
                then=then,
            )
    return page


def _contraflexure(notation: Notation) -> str | None:
    places = [notation.words(place) for place in notation.contraflexure()]
    if not places:
        return None
    points = "points" if len(places) > 1 else "a point"
    return f"$M$ changes sign at {listed(places)}: {points} of contraflexure."


def _deflection(notation: Notation, headed: bool = True) -> Steps:
    return Steps(
        Heading("Slope and deflection") if headed else None,
        final_constants(notation) if notation.solution.redundants else integration(notation),
        r"Dividing by $EI$ gives the slope $\theta$ (radians) and the deflection "
        f"$v${notation.deflection_unit}.",
        _segments(notation, "slope", "deflection"),
    )


def _peak(notation: Notation, name: str) -> Steps:
    """Where a diagram turns round if it does, the free body at its peak, and the size of the peak."""
    peak = notation.extreme(name, abs)
    if peak is None:
        return Steps(f"Which {name} is the greatest cannot be decided from the symbols alone.")
    kind, place, page = KIND_OF[name], notation.words(peak.at), Steps()
    if peak.inside and name in RATES:
        rate = notation.curve(RATES[name], peak.segment)
        page += Equation(of_x(RATES[name]), rate, f"at $x$ = {place}", ordered=True, then=[0])
    if name != "deflection" and all(map(is_straight, notation.solution.question.spreads)):
        body = FreeBody(notation, peak.segment, peak.at, known=True)
        total = body.upward_forces() if name == "shear" else body.moments(peak.at, -1)
        page += Equation(LETTERS[name], total, f"cutting {_side(notation, name, peak)} {place}", ordered=True)
    size = peak.value * (notation.sign(peak.value, kind) or 1)
    return page + Equation(
        "delta" if name == "deflection" else f"{LETTERS[name]}_max",
        notation.result(size, kind),
        _where(notation, name, peak),
        then=[in_decimals(size)] if is_awkward(size) else [],
    )


def _side(notation: Notation, name: str, peak: Landmark) -> str:
    """Which side of a jump the peak is on."""
    if peak.inside:
        return "at"
    at = peak.segment + (peak.at != notation.solution.question.breaks[peak.segment])
    jump = _value(notation, name, at, at) - _value(notation, name, at - 1, at)
    if notation.sign(jump, KIND_OF[name]) == 0:
        return "at"
    return "just right of" if at == peak.segment else "just left of"


def _sense(notation: Notation, name: str, value: Expr) -> str:
    sign = notation.sign(value, KIND_OF[name])
    return SENSES[name][sign < 0] if sign else ""


def _where(notation: Notation, name: str, peak: Landmark) -> str:
    sense = _sense(notation, name, peak.value)
    return sense and f"{sense}, at {notation.words(peak.at)}"


def _opposite_moment(notation: Notation) -> Steps:
    """The greatest moment of each sense, unless it is the peak and so has been given."""
    peak, page = notation.extreme("moment", abs), Steps()
    for score in (pos, neg):
        other = notation.extreme("moment", score)
        if other and other != peak and notation.sign(score(other.value), kinds.MOMENT) == 1:
            size = notation.words(score(other.value), kinds.MOMENT)
            way = "the other way" if peak else "one way"
            page += f"The greatest moment {way} is {size}, {_where(notation, 'moment', other)}."
    return page
