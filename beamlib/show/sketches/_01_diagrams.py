"""Lesson 01: free bodies of a beam, and how its shear and moment diagrams follow from them."""

from __future__ import annotations

from dataclasses import replace
from fractions import Fraction
from itertools import pairwise

import numpy as np
from scipy.optimize import brentq

from beamlib._base import checked
from beamlib.beams import (
    Beam,
    Diagram,
    ForceRecord,
    LoadRecord,
    MovingLoad,
    PointLoad,
    ReactionRecord,
    SpreadRecord,
    UniformLoad,
    beam_record,
    breaks_of,
    curves_of,
    diagram_record,
    load_records,
    peak_record,
    reaction_records,
    system_of_beam,
    values_at,
)
from beamlib.show.canvas import (
    FAINT,
    INK,
    LOAD,
    MOMENT,
    MUTED,
    REACTION,
    SHEAR,
    STEEL,
    WHITE,
    WIDTH,
    Array,
    At,
    Dimension,
    Dots,
    Fill,
    Line,
    Mark,
    Panel,
    Rule,
    Scene,
    Text,
    rect,
    sketch,
    tint,
    xy,
)
from beamlib.show.figures import (
    BREADTH,
    HALF_DEPTH,
    LEFT,
    SYMBOLS,
    BeamDrawing,
    diagram_panel,
    elevation_of,
    picture,
    symbols,
)
from beamlib.show.sketches._lettering import as_typed, in_letters
from beamlib.units import Given, InputError, Kind, System, kinds, number, read

__all__ = [
    "beam_slice",
    "cut_in_two",
    "free_body",
    "lifted_pile",
    "shear_areas",
    "span_cut_at_x",
    "standard_cases",
    "wheel_and_envelope",
]

_DIAGRAM = 100  # pixels high


@checked
def lifted_pile(L: Given, w: Given) -> Scene:
    """A concrete pile hanging from a crane by two slings, each a distance a from its end.

    Args:
        L: Its length, such as "12 m".
        w: Its weight per length, such as "4 kN/m".

    Returns:
        The drawing.

    >>> figure = lifted_pile(L="12 m", w="4 kN/m").plot()
    """
    span, weight = as_typed(L, kinds.SPAN, "L")[1], as_typed(w, kinds.LINE_LOAD, "w")[1]
    half, sling, bar = 320, 250, 62
    marks: list[Mark] = [
        Line([(-sling, bar), (0, bar + 50), (sling, bar)], MUTED, 1.5),
        symbols.pull((0, bar + 50), (0, bar + 84), REACTION),
        Text((6, bar + 72), "to the crane", REACTION, "right"),
        Fill(rect(-sling - 8, bar - 4, 2 * sling + 16, 8), MUTED, INK, 1),
        Fill(rect(-half, -12, 2 * half, 24), tint(MUTED), INK),
        symbols.strokes([((x, bar - 4), (x, -14)) for x in (-sling, sling)], REACTION, 3.5),
        Text((0, 0), f"concrete pile, weighing {weight}"),
        Dimension((-half, -12), (-sling, -12), "*a* = ?", -22, INK),
        Dimension((sling, -12), (half, -12), "*a* = ?", -22, INK),
        Dimension((-half, -12), (half, -12), span, -46),
    ]
    alt = f"A pile {span} long, weighing {weight}, hangs horizontally from two slings, each a from its end."
    return sketch([At((WIDTH / 2, 70), marks)], 222, alt)


@checked
def cut_in_two() -> Scene:
    """A loaded beam pulled apart at a cut, with V and M on both of its faces.

    Returns:
        The drawing.

    >>> figure = cut_in_two().plot()
    """
    marks: list[Mark] = []
    for side, face, end, name in ((-1, 470, 720, "*R*_B"), (1, 310, 40, "*R*_A")):
        marks += [
            Fill(rect(min(face, end), -12, abs(face - end), 24), STEEL, INK),
            At((face, 0), _face(side, 26, "*V*", "*M*")),
            At((end, 0), [symbols.force(-56, -13, False, REACTION), Text((0, -56), name, REACTION, "below")]),
        ]
    marks += [
        At((190, 0), [symbols.force(13, 60, down=True), Text((0, 60), "*P*", LOAD, "above")]),
        Dimension((40, -92), (310, -92), "*x*"),
    ]
    alt = (
        "A beam cut in two. On the left piece V acts down and M counter-clockwise. On the right piece V acts "
        "up and M clockwise."
    )
    return sketch([At((0, 106), marks)], 194, alt)


def _face(side: int, half: float, V: str, M: str) -> list[Mark]:
    """Positive V and M on a cut face that looks left (−1) or right (+1)."""
    return [
        At((9 * side, 0), [symbols.force(-half, half, down=side > 0, colour=SHEAR)]),
        At((16 * side, 0), [symbols.couple(side > 0, MOMENT, 90 - 90 * side, 150)]),
        Text((4 * side, -half - 2), V, SHEAR, "below right" if side > 0 else "below left"),
        Text((38 * side, 0), M, MOMENT, "right" if side > 0 else "left", backing=True),
    ]


@checked
def free_body(beam: Beam, at: Given, *, diagrams: bool = True, any_x: bool = False) -> Scene:
    """The part of `beam` to the left of a cut, with its `diagrams` drawn as far as the cut.

    A load or a support exactly at the cut counts as part of the free body. Without the diagrams, the
    lever arm of each reaction and point load about the cut is dimensioned. With `any_x` the cut stands
    for any in its segment, so there are no diagrams and the lever arms are written in terms of x.

    Args:
        beam: The whole beam.
        at: Where it is cut, from the left end, such as "2 m".
        diagrams: False leaves out the shear and moment diagrams.
        any_x: True labels the cut x, in place of its distance.

    Returns:
        The drawing.

    >>> import beamlib as bl
    >>> beam = bl.Beam.simple("6 m", bl.UniformLoad("4 kN/m"))
    >>> figure = free_body(beam, at="2 m").plot()
    """
    layout = beam_record(beam)
    x, text = read(at, kinds.SPAN, "at")[0], layout.system.text
    if not 0 < x < layout.length:
        raise InputError(f"at: cut the beam between its ends, 0 and {beam.length}.")
    panels = [_left_piece(beam, x, lever_arms=any_x or not diagrams, any_x=any_x)]
    top = panels[0].box[3]
    if any_x:
        return Scene(panels, top, "The part of a beam to the left of a cut at x, with V and M at the cut.")
    if not diagrams:
        return Scene(panels, top, f"The first {text(x, kinds.SPAN)} of a beam, with V and M at the cut.")
    for diagram, colour in ((beam.shear, SHEAR), (beam.moment, MOMENT)):
        panel = diagram_panel(diagram, top + 8, _DIAGRAM, last=colour == MOMENT)
        panels.append(replace(panel, marks=_traced(diagram, x, colour), pad=(0, 24)))
        top += 8 + _DIAGRAM
    V, M = (text(_value(diagram, x), diagram_record(diagram).kind) for diagram in (beam.shear, beam.moment))
    readout = f"Just right of *x* = {text(x, kinds.SPAN)}: *V* = {V}, *M* = {M}"
    plain = readout.replace("*", "")
    alt = f"The part of a beam left of a cut, above its shear and moment diagrams. {plain}."
    return Scene(panels, top + 42, alt, text=plain, readout=readout)


def _left_piece(beam: Beam, x: float, *, lever_arms: bool, any_x: bool) -> Panel:
    """The part of a beam up to and including `x`, with its reactions in place of its supports."""
    whole, system = BeamDrawing(elevation_of(beam)), system_of_beam(beam)
    loads, held = _loads_up_to(beam, x), [each for each in reaction_records(beam) if each.at <= x]
    varying = [load for load in loads if isinstance(load, SpreadRecord) and load.w_start != load.w_end]
    cut_short = [load for load in varying if any_x and load.end == x]

    def words(value: float, kind: Kind) -> str:
        at_the_cut = kind == kinds.LINE_LOAD and any(value == load.w_end for load in cut_short)
        return "*w*(*x*)" if at_the_cut else system.text(value, kind)

    piece = BeamDrawing(elevation_of(beam, loads=loads, words=words), like=whole)
    unit, length = system.scale(kinds.SPAN), whole.elevation.length
    cut, low = x / unit, -62
    marks: list[Mark] = [
        Fill(rect(cut, -HALF_DEPTH, length - cut, 2 * HALF_DEPTH), None, FAINT, 1, dash="--"),
        Fill(rect(0, -HALF_DEPTH, cut, 2 * HALF_DEPTH), STEEL, INK),
        *piece.spreads(),
        *piece.points(),
        *(At((each.at / unit, 0), _held(each, system)) for each in held),
        At((cut, 0), _face(1, 22, "*V*", "*M*")),
    ]
    high = whole.high
    if any(load.start == load.w_start == 0 for load in cut_short):
        resultant: list[Mark] = [
            symbols.force(HALF_DEPTH + 1, 56, down=True),
            Text((0, 56), "resultant", LOAD, "above"),
        ]
        marks += [At((2 * cut / 3, 0), resultant), Dimension((2 * cut / 3, low), (cut, low), "*x*/3")]
        low, high = low - 10, max(high, 80)
    forces = {each.at for each in held} | {load.at for load in loads if isinstance(load, ForceRecord)}
    for start in sorted(forces - {x}, reverse=True) if lever_arms else []:
        arm = system.text(x - start, kinds.SPAN)
        if any_x:
            arm = f"*x* − {system.text(start, kinds.SPAN)}" if start else "*x*"
        marks.append(Dimension((start / unit, low - 18), (cut, low - 18), arm))
        low -= 28
    return Panel(marks, (LEFT, 0, BREADTH, high - low), xlim=(0, length), ylim=(low, high))


def _held(reaction: ReactionRecord, system: System) -> list[Mark]:
    R, M = reaction.force, reaction.moment
    marks: list[Mark] = [symbols.force(-38, -HALF_DEPTH - 1, R < 0, REACTION)] if R else []
    sizes = [system.text(abs(R), kinds.FORCE)]
    if M:
        marks.append(symbols.couple(M > 0, REACTION, 180, 120))
        sizes.append(system.text(abs(M), kinds.MOMENT))
    return [*marks, Text((0, -38), ", ".join(sizes), REACTION, "below", movable=True)]


def _loads_up_to(beam: Beam, x: float) -> list[LoadRecord]:
    loads: list[LoadRecord] = []
    for load in load_records(beam):
        if not isinstance(load, SpreadRecord):
            loads += [load] if load.at <= x else []
        elif load.start < x:
            end = min(load.end, x)
            loads.append(load._replace(end=end, w_end=float(np.interp(end, load[:2], load[2:]))))
    return loads


def _value(diagram: Diagram, x: float) -> float:
    """Just right of x, in SI units."""
    return float(values_at(diagram, x, "right"))


def _traced(diagram: Diagram, x: float, colour: str) -> list[Mark]:
    """The diagram as far as x. The rest is drawn unseen, so that the axes fit the whole of it."""
    about = diagram_record(diagram)
    system, outline, value = about.system, _shown(diagram), _value(diagram, x)
    here = (x / system.scale(kinds.SPAN), value / system.scale(about.kind))
    done = np.vstack([outline[outline[:, 0] <= here[0]], here])
    words = f"{SYMBOLS[about.name]} = {system.text(value, about.kind)}"
    return [
        Line(outline, WHITE),
        Fill(np.vstack([done, (here[0], 0)]), tint(colour)),
        Line(done, colour, 2),
        Rule(y=0, colour=INK),
        Dots([here], colour, 4.5),
        Text(here, words, colour, "below" if value < 0 else "above", bold=True, movable=True),
    ]


def _shown(diagram: Diagram) -> Array:
    """The diagram's outline, in the units of its axes."""
    x, y = curves_of(diagram, 120)
    about = diagram_record(diagram)
    scale = about.system.scale
    return xy(np.r_[0, x, x[-1]] / scale(kinds.SPAN), np.r_[0, y, 0] / scale(about.kind))


@checked
def span_cut_at_x() -> Scene:
    """A uniformly loaded simple span, above the free body of its first x.

    Returns:
        The drawing.

    >>> figure = span_cut_at_x().plot()
    """
    alt = (
        "A simple span L under a uniform load w. Below it, the first x as a free body, with the reaction, "
        "the load wx acting x/2 from the cut, and V and M."
    )
    whole = BeamDrawing(
        elevation_of(Beam.simple("1 m", UniformLoad("1 N/m")), letters=True, words=in_letters)
    ).panel()
    top = whole.box[3] + 4
    x = 380
    marks: list[Mark] = [
        Fill(rect(0, -HALF_DEPTH, x, 2 * HALF_DEPTH), STEEL, INK),
        Fill(rect(0, HALF_DEPTH + 1, x, 21), tint(LOAD, 0.1), LOAD, 1, dash="--"),
        At((x / 2, 0), [symbols.force(HALF_DEPTH + 1, 56, down=True), Text((4, 48), "*wx*", LOAD, "right")]),
        symbols.force(-44, -HALF_DEPTH - 1, False, REACTION),
        Text((-4, -30), "*R*_A", REACTION, "left"),
        At((x, 0), _face(1, 22, "*V*", "*M*")),
        Dimension((x / 2, -28), (x, -28), "*x*/2"),
        Dimension((0, -58), (x, -58), "*x*"),
    ]
    piece = Panel.pixels([At((LEFT, 70), marks)], (0, top, WIDTH, 136))
    return Scene([whole, piece], top + 136, alt)


@checked
def beam_slice() -> Scene:
    """A slice dx long, with its load and the shear and moment on each face.

    Returns:
        The drawing.

    >>> figure = beam_slice().plot()
    """
    half = 48
    x = np.linspace(-half, half, 6)
    marks: list[Mark] = [
        Fill(rect(-half, -half, 2 * half, 2 * half), STEEL, INK),
        *symbols.pressure(xy(x, half + 24), xy(x, half + 1)),
        Text((0, half + 24), "*w*", LOAD, "above"),
        At((-half, 0), _face(-1, 40, "*V*", "*M*")),
        At((half, 0), _face(1, 40, "*V* + d*V*", "*M* + d*M*")),
        Dimension((-half, -half), (half, -half), "d*x*", -26),
    ]
    alt = (
        "A slice dx long under a load w. V acts up and M clockwise on its left face. V + dV acts down and "
        "M + dM counter-clockwise on its right."
    )
    return sketch([At((WIDTH / 2, 88), marks)], 186, alt)


@checked
def shear_areas(beam: Beam) -> Scene:
    """A beam and its diagrams, with each area under the shear diagram, and each zero, written on it.

    Args:
        beam: The beam, with its loads.

    Returns:
        The drawing.

    >>> import beamlib as bl
    >>> beam = bl.Beam.simple("6 m", bl.UniformLoad("4 kN/m"))
    >>> figure = shear_areas(beam).plot()
    """
    scene, system = picture(beam, diagrams=["shear", "moment"]), beam_record(beam).system
    drawing, shear, moment = scene.panels
    labels: list[Mark] = []
    sizes = []
    for start, end, area in _areas(beam):
        x = np.linspace(start, end, 22)[1:-1]
        V = values_at(beam.shear, x)
        roomiest = np.average(xy(x, V / 2), axis=0, weights=V**2)
        at = (roomiest[0] / system.scale(kinds.SPAN), roomiest[1] / system.scale(kinds.FORCE))
        sizes.append("+" * (area > 0) + number(area / system.scale(kinds.MOMENT)))
        labels.append(Text(at, f"area {sizes[-1]}", MOMENT, bold=True))
        if end not in breaks_of(beam):
            zero = (end / system.scale(kinds.SPAN), 0)
            words = f"*V* = 0 at {system.text(end, kinds.SPAN)}"
            label = Text(zero, words, SHEAR, "above right" if area > 0 else "below right", movable=True)
            labels += [Dots([zero], SHEAR, 4), label]
    taller = 60
    panels = [
        drawing,
        replace(shear, marks=[*labels, *shear.marks], box=(*shear.box[:3], shear.box[3] + taller)),
        replace(moment, box=(LEFT, moment.box[1] + taller, *moment.box[2:])),
    ]
    text = f"Areas under V, in {system.label(kinds.MOMENT)}: {', '.join(sizes)}"
    return Scene(panels, scene.height + taller, f"{scene.alt} {text}.", text=text)


def _areas(beam: Beam) -> list[tuple[float, float, float]]:
    """(start, end, area) for each stretch of the shear diagram between its breaks and its zeros."""
    areas = []
    for a, b in pairwise(breaks_of(beam)):
        x = np.linspace(a + 1e-9 * (b - a), b - 1e-9 * (b - a), 64)
        crossings = np.flatnonzero(np.diff(values_at(beam.shear, x) > 0))
        zeros = [brentq(lambda s: _value(beam.shear, s), x[i], x[i + 1]) for i in crossings]
        for start, end in pairwise([a, *zeros, b]):
            M_end = float(values_at(beam.moment, end, "left"))
            areas.append((start, end, M_end - _value(beam.moment, start)))
    return [area for area in areas if abs(area[2]) > 1e-6 * abs(peak_record(beam.moment.peak).value)]


@checked
def standard_cases() -> Scene:
    """A simple span and a cantilever under point and uniform loads, with their diagrams and peaks.

    Returns:
        The drawing.

    >>> figure = standard_cases().plot()
    """
    w = UniformLoad("1 N/m")
    cases = [
        (Beam.simple("1 m", PointLoad("1 N", at="0.5 m")), "*P*", "*PL*"),
        (Beam.simple("1 m", w), "*wL*", "*wL*²"),
        (Beam.cantilever("1 m", PointLoad("1 N", at="1 m")), "*P*", "*PL*"),
        (Beam.cantilever("1 m", w), "*wL*", "*wL*²"),
    ]
    panels: list[Panel] = []
    peaks = []
    for index, (beam, force, moment) in enumerate(cases):
        left, drawing = 50 + 182 * index, BeamDrawing(elevation_of(beam, words=in_letters), arrows=8).panel()
        top = drawing.box[3]
        panels.append(replace(drawing, box=(left, 0, 134, top)))
        for diagram, colour, symbol in ((beam.shear, SHEAR, force), (beam.moment, MOMENT, moment)):
            peak = peak_record(diagram.peak)
            size = Fraction(peak.value).limit_denominator(100)
            peaks.append("−" * (size < 0) + symbol + f"/{size.denominator}" * (size.denominator > 1))
            outline = _shown(diagram) / (1, abs(peak.value))
            marks: list[Mark] = [Fill(outline, tint(colour), colour, 2), Line([(0, 0), (1, 0)], INK, 1)]
            at = (max(peak.at, 0.14), float(np.sign(peak.value)))
            marks.append(Text(at, peaks[-1], colour, "below" if size < 0 else "above", bold=True, size=16))
            if index == 0:
                marks.append(
                    Text(
                        (0, 0),
                        SYMBOLS[diagram_record(diagram).name],
                        colour,
                        "left",
                        offset=(-12, 0),
                        size=18,
                    )
                )
            panels.append(Panel(marks, (left, top, 134, 116), xlim=(0, 1), ylim=(-1.7, 1.7)))
            top += 108
    named = "; ".join(f"{V} and {M}" for V, M in zip(peaks[::2], peaks[1::2], strict=True)).replace("*", "")
    alt = f"A simple span, then a cantilever, each under P and under w. Peak V and M: {named}."
    return Scene(panels, top + 12, alt)


@checked
def wheel_and_envelope(L: Given, W: Given, at: Given) -> Scene:
    """A simple span with a wheel `at` one place, and its diagrams inside the envelopes for every place.

    Args:
        L: The span, such as "10 m".
        W: The load on the wheel, such as "20 kN".
        at: Where the wheel stands, from the left end, such as "3 m".

    Returns:
        The drawing.

    >>> figure = wheel_and_envelope(L="10 m", W="20 kN", at="3 m").plot()
    """
    beam = Beam.simple(L, PointLoad(W, at=at))
    envelope = Beam.simple(L).envelope(MovingLoad(W))
    scene, system = picture(beam), beam_record(beam).system
    wheels = [load for load in load_records(beam) if isinstance(load, ForceRecord)]
    panels = [BeamDrawing(elevation_of(beam, loads=(), wheels=wheels, reactions=True)).panel()]
    for panel, band in zip(scene.panels[1:], (envelope.shear, envelope.moment), strict=True):
        x, *edges = curves_of(band, 40)
        lines = [
            Line(
                xy(x / system.scale(kinds.SPAN), y / system.scale(diagram_record(band).kind)),
                MUTED,
                1.5,
                "--",
            )
            for y in edges
        ]
        panels.append(replace(panel, marks=[*lines, *panel.marks]))
    return replace(scene, panels=panels, alt=f"{scene.alt} Dashed lines show the envelopes.")
