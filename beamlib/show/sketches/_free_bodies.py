"""Free bodies of a beam, and how its shear and moment diagrams follow from them."""

from __future__ import annotations

from dataclasses import replace
from fractions import Fraction
from itertools import pairwise

import numpy as np
from scipy.optimize import brentq

from beamlib.beams import (
    Beam,
    Couple,
    Diagram,
    DistributedLoad,
    LinearLoad,
    Load,
    PointLoad,
    Reaction,
    UniformLoad,
)
from beamlib.show.canvas import (
    FAINT,
    INK,
    LOAD,
    MOMENT,
    REACTION,
    SHEAR,
    STEEL,
    WHITE,
    WIDTH,
    Array,
    Arrows,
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
    picture,
    symbols,
    thinned,
)
from beamlib.show.sketches._lettering import lettered
from beamlib.units import Given, InputError, kinds, number, read

_DIAGRAM = 100  # pixels high


def _face(side: int, half: float, V: str, M: str) -> list[Mark]:
    """Positive V and M on a cut face that looks left (−1) or right (+1)."""
    return [
        At((9 * side, 0), [symbols.force(-half, half, down=side > 0, colour=SHEAR)]),
        At((16 * side, 0), [symbols.couple(side > 0, MOMENT, 90 - 90 * side, 150)]),
        Text((4 * side, -half - 2), V, SHEAR, "below right" if side > 0 else "below left"),
        Text((38 * side, 0), M, MOMENT, "right" if side > 0 else "left", backing=True),
    ]


def cut_in_two() -> Scene:
    """A loaded beam pulled apart at a cut, with V and M on both of its faces."""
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


def span_cut_at_x() -> Scene:
    """A uniformly loaded simple span, above the free body of its first x."""
    alt = (
        "A simple span L under a uniform load w. Below it, the first x as a free body, with the reaction, "
        "the load wx acting x/2 from the cut, and V and M."
    )
    whole = picture(Beam.simple("1 m", UniformLoad("1 N/m")), diagrams=[], reactions=False)
    whole = lettered(whole, {"1 m": "*L*", "1 N/m": "*w*"}, alt)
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
    piece = Panel.pixels([At((LEFT, 70), marks)], (0, whole.height, WIDTH, 136))
    return Scene([*whole.panels, piece], whole.height + 136, alt)


def beam_slice() -> Scene:
    """A slice dx long, with its load and the shear and moment on each face."""
    half = 48
    x = np.linspace(-half, half, 6)
    marks: list[Mark] = [
        Fill(rect(-half, -half, 2 * half, 2 * half), STEEL, INK),
        Line(xy(x, half + 24), LOAD, 1.3),
        Arrows(xy(x, half + 24), xy(x, half + 1), LOAD),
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


class _LeftPiece(BeamDrawing):
    """The part of a beam up to and including `x`, with its reactions in place of its supports."""

    def __init__(self, beam: Beam, x: float) -> None:
        super().__init__(beam, beam._system, _loads_up_to(beam, x))
        self.x = x
        self.arrow_top = BeamDrawing(beam, beam._system, beam.loads).arrow_top

    def free_body(self, *, lever_arms: bool) -> Panel:
        cut, length = self.x / self.unit, self.beam._length / self.unit
        marks: list[Mark] = [
            Fill(rect(cut, -HALF_DEPTH, length - cut, 2 * HALF_DEPTH), None, FAINT, 1, dash="--"),
            Fill(rect(0, -HALF_DEPTH, cut, 2 * HALF_DEPTH), STEEL, INK),
            *self._spreads(),
            *self._point_loads(),
            *(self._held(each) for each in self.beam.reactions if each._at <= self.x),
            At((cut, 0), _face(1, 22, "*V*", "*M*")),
        ]
        low, high = -62, self.arrow_top + 24
        for start in self._forces_at() if lever_arms else []:
            arm = self.system.text(self.x - start, kinds.SPAN)
            marks.append(Dimension((start / self.unit, low - 18), (cut, low - 18), arm))
            low -= 28
        return Panel(marks, (LEFT, 0, BREADTH, high - low), xlim=(0, length), ylim=(low, high))

    def _forces_at(self) -> list[float]:
        """Where the reactions and point loads act, nearest to the cut first."""
        places = {each._at for each in self.beam.reactions}
        places |= {load._at for load in self.beam.loads if isinstance(load, PointLoad)}
        return sorted((at for at in places if at < self.x), reverse=True)

    def _held(self, reaction: Reaction) -> At:
        R, M = reaction._force, reaction._moment
        marks: list[Mark] = [symbols.force(-38, -HALF_DEPTH - 1, R < 0, REACTION)] if R else []
        sizes = [self.system.text(abs(R), kinds.FORCE)]
        if M:
            marks.append(symbols.couple(M > 0, REACTION, 180, 120))
            sizes.append(self.system.text(abs(M), kinds.MOMENT))
        return self._at(
            reaction._at, [*marks, Text((0, -38), ", ".join(sizes), REACTION, "below", movable=True)]
        )


def _loads_up_to(beam: Beam, x: float) -> list[Load]:
    loads: list[Load] = []
    for load in beam.loads:
        if isinstance(load, PointLoad | Couple) and load._at <= x:
            loads.append(load)
        elif isinstance(load, DistributedLoad) and (extent := load._extent(beam._length))[0] < x:
            ends = extent[0], min(extent[1], x)
            w = np.interp(ends, extent, (load._w_start, load._w_end))
            loads.append(LinearLoad(f"{w[0]} N/m", f"{w[1]} N/m", start=f"{ends[0]} m", end=f"{ends[1]} m"))
    return loads


def _value(diagram: Diagram, x: float) -> float:
    """Just right of x, in SI units."""
    return float(diagram._values(np.array([x]), "right")[0])


def _shown(diagram: Diagram) -> Array:
    """The diagram's outline, in the units of its axes."""
    x, y = diagram._curve(120)
    scale = diagram._system.scale
    return xy(np.r_[0, x, x[-1]] / scale(kinds.SPAN), np.r_[0, y, 0] / scale(diagram._kind))


def _traced(diagram: Diagram, x: float, colour: str) -> list[Mark]:
    """The diagram as far as x. The rest is drawn unseen, so that the axes fit the whole of it."""
    system, outline, value = diagram._system, _shown(diagram), _value(diagram, x)
    here = (x / system.scale(kinds.SPAN), value / system.scale(diagram._kind))
    done = np.vstack([outline[outline[:, 0] <= here[0]], here])
    words = f"{SYMBOLS[diagram._name]} = {system.text(value, diagram._kind)}"
    return [
        Line(outline, WHITE),
        Fill(np.vstack([done, (here[0], 0)]), tint(colour)),
        Line(done, colour, 2),
        Rule(y=0, colour=INK),
        Dots([here], colour, 4.5),
        Text(here, words, colour, "below" if value < 0 else "above", bold=True, movable=True),
    ]


def free_body(beam: Beam, at: Given, *, diagrams: bool = True) -> Scene:
    """The part of `beam` to the left of a cut, with its `diagrams` drawn as far as the cut.

    A load or a support exactly at the cut counts as part of the free body. Without the diagrams, the
    lever arm of each reaction and point load about the cut is dimensioned.
    """
    x, text = read(at, kinds.SPAN, "at")[0], beam._system.text
    if not 0 < x < beam._length:
        raise InputError(f"at: cut the beam between its ends, 0 and {beam.length}.")
    panels = [_LeftPiece(beam, x).free_body(lever_arms=not diagrams)]
    top = panels[0].box[3]
    if not diagrams:
        return Scene(panels, top, f"The first {text(x, kinds.SPAN)} of a beam, with V and M at the cut.")
    for diagram, colour in ((beam.shear, SHEAR), (beam.moment, MOMENT)):
        panel = diagram_panel(diagram, top + 8, _DIAGRAM, last=colour == MOMENT)
        panels.append(replace(panel, marks=_traced(diagram, x, colour), pad=(0, 24)))
        top += 8 + _DIAGRAM
    V, M = (text(_value(diagram, x), diagram._kind) for diagram in (beam.shear, beam.moment))
    readout = f"Just right of *x* = {text(x, kinds.SPAN)}: *V* = {V}, *M* = {M}"
    plain = readout.replace("*", "")
    alt = f"The part of a beam left of a cut, above its shear and moment diagrams. {plain}."
    return Scene(panels, top + 42, alt, text=plain, readout=readout)


def _areas(beam: Beam) -> list[tuple[float, float, float]]:
    """(start, end, area) for each stretch of the shear diagram between its breaks and its zeros."""
    areas = []
    for a, b in pairwise(beam._model.breaks()):
        x = np.linspace(a + 1e-9 * (b - a), b - 1e-9 * (b - a), 64)
        crossings = np.flatnonzero(np.diff(beam.shear._values(x) > 0))
        zeros = [brentq(lambda s: _value(beam.shear, s), x[i], x[i + 1]) for i in crossings]
        for start, end in pairwise([a, *zeros, b]):
            M_end = float(beam.moment._values(np.array([end]), "left")[0])
            areas.append((start, end, M_end - _value(beam.moment, start)))
    return [area for area in areas if abs(area[2]) > 1e-6 * abs(beam.moment.peak._value)]


def shear_areas(beam: Beam) -> Scene:
    """A beam and its diagrams, with each area under the shear diagram written on it."""
    scene, system = picture(beam, diagrams=["shear", "moment"]), beam._system
    drawing, shear, moment = scene.panels
    labels, sizes = [], []
    for start, end, area in _areas(beam):
        x = np.linspace(start, end, 22)[1:-1]
        V = beam.shear._values(x)
        roomiest = np.average(xy(x, V / 2), axis=0, weights=V**2)
        at = (roomiest[0] / system.scale(kinds.SPAN), roomiest[1] / system.scale(kinds.FORCE))
        sizes.append("+" * (area > 0) + number(area / system.scale(kinds.MOMENT)))
        labels.append(Text(at, f"area {sizes[-1]}", MOMENT, bold=True))
    taller = 60
    panels = [
        drawing,
        replace(shear, marks=[*labels, *shear.marks], box=(*shear.box[:3], shear.box[3] + taller)),
        replace(moment, box=(LEFT, moment.box[1] + taller, *moment.box[2:])),
    ]
    text = f"Areas under V, in {system.label(kinds.MOMENT)}: {', '.join(sizes)}"
    return Scene(panels, scene.height + taller, f"{scene.alt} {text}.", text=text)


def standard_cases() -> Scene:
    """A simple span and a cantilever under point and uniform loads, with their diagrams and peaks."""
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
        left, drawing = 50 + 182 * index, BeamDrawing(beam, beam._system, beam.loads).panel(reactions=False)
        top = drawing.box[3]
        marks = [thinned(mark, 8) for mark in drawing.marks]
        panels.append(replace(drawing, marks=marks, box=(left, 0, 134, top)))
        for diagram, colour, symbol in ((beam.shear, SHEAR, force), (beam.moment, MOMENT, moment)):
            peak = diagram.peak
            size = Fraction(peak._value).limit_denominator(100)
            peaks.append("−" * (size < 0) + symbol + f"/{size.denominator}" * (size.denominator > 1))
            outline = _shown(diagram) / (1, abs(peak._value))
            marks = [Fill(outline, tint(colour), colour, 2), Line([(0, 0), (1, 0)], INK, 1)]
            at = (max(peak._at, 0.14), float(np.sign(peak._value)))
            marks.append(Text(at, peaks[-1], colour, "below" if size < 0 else "above", bold=True, size=16))
            if index == 0:
                marks.append(Text((0, 0), SYMBOLS[diagram._name], colour, "left", offset=(-12, 0), size=18))
            panels.append(Panel(marks, (left, top, 134, 116), xlim=(0, 1), ylim=(-1.7, 1.7)))
            top += 108
    named = "; ".join(f"{V} and {M}" for V, M in zip(peaks[::2], peaks[1::2], strict=True)).replace("*", "")
    alt = f"A simple span, then a cantilever, each under P and under w. Peak V and M: {named}."
    return lettered(
        Scene(panels, top + 12, alt), {"1 N": "*P*", "1 N/m": "*w*", "1 m": "*L*", "0.5 m": "*L*/2"}, alt
    )
