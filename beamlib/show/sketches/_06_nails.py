"""Lesson 06: why boards slip, the joints that stop them, and nails spaced along a span."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from math import ceil
from numbers import Integral
from typing import NamedTuple

import numpy as np
import shapely

from beamlib._base import checked
from beamlib.beams import Beam, beam_record, curves_of, peak_between, peak_record
from beamlib.sections import (
    NOISE,
    Joint,
    Section,
    count_of_lines,
    geometry_record,
    joint_record,
    section_record,
)
from beamlib.show.canvas import (
    INK,
    LOAD,
    MOMENT,
    MUTED,
    OVER,
    Q_AREA,
    SHEAR,
    SMALL_TYPE,
    TIMBER,
    WIDTH,
    Arrow,
    Arrows,
    At,
    Dimension,
    Dots,
    Fill,
    Line,
    Mark,
    Panel,
    Scene,
    Text,
    literal,
    rect,
    sketch,
    stacked,
    tint,
    xy,
)
from beamlib.show.figures import (
    BREADTH,
    LEFT,
    BeamDrawing,
    Fastener,
    SectionDrawing,
    caption,
    elevation_of,
    fasteners,
    in_section,
    in_side_view,
    in_words,
    overall,
    section_panel,
    symbols,
    verdict,
)
from beamlib.units import Given, InputError, kinds, read

__all__ = [
    "board_cut_free",
    "joined_section",
    "joints_compared",
    "loose_planks",
    "nailed_boards",
    "one_nails_share",
    "stepped_nailing",
]

_MOST_PLANKS = 6
_HALF_SPAN, _PLANK, _SAG, _STRESS = 200, 15, 52, 48  # pixels; the last two are for the loose stack
_BEARING = 0.94  # where the supports stand, as a share of the half span
_PROFILE = 350  # from midspan to the stress diagram
_DETAIL = (250, 130)  # the most pixels, across and up, that an enlarged joint takes
_MOST_NAILS = 1000  # in one line; more would merge into a smear


@checked
def nailed_boards(section: Section) -> Scene:
    """A stack of boards seen from one end, with a row of nails along its top and their spacing unknown.

    Args:
        section: The boards, from `bl.BuiltUp.stack`.

    Returns:
        The drawing.

    >>> import beamlib as bl
    >>> tee = bl.BuiltUp.stack(web=bl.Rectangle("30 mm", "200 mm"), flange=bl.Rectangle("200 mm", "30 mm"))
    >>> figure = nailed_boards(tee).plot()
    """
    props = section_record(section)
    scale, away = 150 / max(props.depth, props.breadth), np.array([430.0, 74.0])
    marks: list[Mark] = []
    for name, outline in sorted(
        geometry_record(section).outlines.items(), key=lambda part: part[1].bounds()[1]
    ):
        left, low, right, high = (scale * each for each in outline.bounds())
        corners = np.array(rect(left, low, right - left, high - low))
        for edge, colour in ((corners[1:3], TIMBER), (corners[2:], tint(TIMBER, 0.5))):
            marks.append(Fill(np.vstack([edge, edge[::-1] + away]), colour, INK, 1.3))
        size = " × ".join(props.system.text(each / scale, kinds.SIZE) for each in (right - left, high - low))
        marks += [
            Fill(corners, tint(TIMBER, 0.8), INK, 1.3),
            Text((left - 4, (low + high) / 2), f"{name}\n{size}", MUTED, "left", size=SMALL_TYPE),
        ]
    start = np.array([props.breadth / 2, props.depth]) * scale
    heads = [(x, y) for x, y in start + np.outer(np.linspace(0.06, 0.94, 8), away)]
    raised = [(x, y + 38) for x, y in heads[3:5]]
    marks += [
        Dots(heads, INK, 3),
        *(Line([head, (x, y + 5)], MUTED, 1) for head, (x, y) in zip(heads[3:5], raised, strict=True)),
        Dimension(raised[0], raised[1], "", 0, INK),
        Text(((raised[0][0] + raised[1][0]) / 2, raised[1][1] + 2), "*s* = ?", INK, "above", bold=True),
    ]
    alt = "Long boards nailed into one beam, seen from one end. The spacing s of the nails is to be found."
    return sketch([At((150, 10), marks)], 272, alt)


@checked
def loose_planks(k: int = 3) -> Scene:
    """A stack of `k` loose planks above the same stack glued, with their sags and stresses to one scale.

    Args:
        k: How many planks there are, as a whole number.

    Returns:
        The drawing.

    >>> figure = loose_planks(3).plot()
    """
    if not isinstance(k, Integral) or not 1 <= k <= _MOST_PLANKS:
        raise InputError(f"k counts the planks, so give a whole number from 1 to {_MOST_PLANKS}, not {k!r}.")
    loose = [*_stack(k, 1, _SAG), *_stresses(k, 1, _STRESS), _name("Loose")]
    glued = [*_stack(1, k, _SAG / k**2), *_stresses(1, k, _STRESS / k), _name("Glued")]
    heading = Text((_PROFILE, k * _PLANK + 8), "bending stress at midspan", MOMENT, "above", size=SMALL_TYPE)
    text = f"Loose against glued, with {k} in the stack: stress × {k}, sag × {k**2}"
    alt = "Loose planks sag and their ends form a staircase. Glued, they sag less and their ends stay flush."
    scene = sketch([At((290, 242), [*loose, heading]), At((290, 58), glued)], 368, f"{alt} {text}", text=text)
    return replace(scene, readout=text)


def _name(words: str) -> Text:
    return Text((-_HALF_SPAN - 8, 8), words, INK, "left", bold=True)


def _stack(layers: int, planks: int, sag: float) -> list[Mark]:
    """`layers` beams of so many `planks` under a uniform load. Each end stays square to its own axis."""
    share = np.linspace(-1, 1, 41)
    axis = xy(_HALF_SPAN * share, -sag * (5 - 6 * share**2 + share**4) / 5)
    slope = sag * (12 * share - 4 * share**3) / 5 / _HALF_SPAN
    depth = planks * _PLANK
    turn = xy(-slope, 1)  # small rotations, so that one layer lies exactly on the next
    marks: list[Mark] = []
    for layer in range(layers):
        middle = axis + xy(0, (layer + 0.5) * depth)
        faces = [middle + (face * _PLANK - depth / 2) * turn for face in range(planks + 1)]
        marks.append(Fill(np.vstack([faces[0], faces[-1][::-1]]), TIMBER, INK, 1.3))
        marks += [Line(seam, SHEAR, 1.5) for seam in faces[1:-1]]
    seat = -sag * 1.6 * (1 - _BEARING) + symbols.HALF_DEPTH
    tips = faces[-1][1::2] + xy(0, 1)
    tails = tips + xy(0, 20)
    return [
        At((-_BEARING * _HALF_SPAN, seat), symbols.pin()),
        At((_BEARING * _HALF_SPAN, seat), symbols.roller()),
        *marks,
        *symbols.pressure(tails, tips),
        Text((tails[0, 0] - 4, tails[0, 1] - 6), "*w*", LOAD, "left"),
    ]


def _stresses(layers: int, planks: int, peak: float) -> list[Mark]:
    depth = planks * _PLANK
    marks: list[Mark] = []
    for low in range(0, layers * depth, depth):
        outline = [(0, low), (peak, low), (-peak, low + depth), (0, low + depth)]
        marks.append(Fill(outline, tint(MOMENT), MOMENT))
    marks += [
        Text((peak, 2), "tension", MUTED, "below", size=SMALL_TYPE),
        Line([(0, 0), (0, layers * depth)], INK, 1),
    ]
    return [At((_PROFILE, 0), marks)]


@checked
def board_cut_free() -> Scene:
    """A tee, a slice of it between two bending moments, and the slice's top board as a free body.

    Returns:
        The drawing.

    >>> figure = board_cut_free().plot()
    """
    top, seam, bottom, half = 56, 32, -104, 42
    board, centre = top - seam, (top + seam) / 2
    section: list[Mark] = [
        Fill(rect(-12, bottom, 24, seam - bottom), TIMBER, INK),
        Fill(rect(-52, seam, 104, board), Q_AREA, INK),
        Line([(-12, seam), (12, seam)], SHEAR, 4),
        Line([(-60, 0), (290, 0)], MUTED, 1, "-."),
        Text((40, 0), "N.A.", MUTED, "below", size=SMALL_TYPE),
        Dots([(0, centre)]),
        Line([(-52, centre), (0, centre)], INK, 1, ":"),
        Dimension((-52, top), (52, top), "*b*", 14, INK),
        Dimension((-52, 0), (-52, centre), "*d*", 16, INK),
        Dimension((52, seam), (52, top), "", -12, INK),
        Text((66, centre), "*t*_f", INK, "right"),
    ]
    piece: list[Mark] = [
        Fill(rect(-half, bottom, 2 * half, seam - bottom), TIMBER, INK),
        Fill(rect(-half, seam, 2 * half, board), Q_AREA, INK),
        Line([(-half, seam), (half, seam)], SHEAR, 4),
        Line([(-half, 0), (half, 0)], MUTED, 1, "-."),
        Dimension((-half, top), (half, top), "d*x*", 14, INK),
    ]
    for side, scale, name in ((-1, 0.36, "*M*"), (1, 0.58, "*M* + d*M*")):
        y = np.array([top, centre, seam, -30, -55, -80, bottom])
        near, far = xy(side * (half + 2), y), xy(side * (half + 2 + scale * np.abs(y)), y)
        pushed = (y > 0)[:, None]
        piece += [
            Line(np.vstack([far[0], (side * (half + 2), 0), far[-1]]), MOMENT, 1),
            Arrows(np.where(pushed, far, near), np.where(pushed, near, far), MOMENT),
            Text((side * (half + 26), bottom - 4), name, MOMENT, "below"),
        ]
    free: list[Mark] = [
        Fill(rect(-half, seam, 2 * half, board), Q_AREA, INK),
        Arrow([(-half - 44, centre), (-half - 2, centre)], MOMENT, 3, 12),
        Arrow([(half + 68, centre), (half + 2, centre)], MOMENT, 3, 12),
        Text((-half - 26, centre + 6), "*N*", MOMENT, "above"),
        Text((half + 40, centre + 6), "*N* + d*N*", MOMENT, "above"),
        Arrow([(-half + 4, seam - 9), (half - 4, seam - 9)], SHEAR, 3, 12),
        Text((0, seam - 16), "*q* d*x*\nfrom the joint", SHEAR, "below"),
    ]
    views = {
        "The section": (100, section),
        "A slice, from the side": (340, piece),
        "Its top board": (620, free),
    }
    marks = [At((x, 134), [*view, Text((0, 108), title, bold=True)]) for title, (x, view) in views.items()]
    alt = (
        "A tee with its top board shaded, and a slice dx long with larger bending stresses on one face than "
        "on the other. Cut free, the board has N on one end, N + dN on the other, and q dx from the joint."
    )
    return sketch(marks, 256, alt)


@checked
def one_nails_share() -> Scene:
    """A nailed joint from the side, with the length of seam that one nail must hold.

    Returns:
        The drawing.

    >>> figure = one_nails_share().plot()
    """
    s, seam, board, web = 120, 74, 34, 62
    nails = range(-2 * s, 3 * s, s)
    flow = np.arange(-s / 2 + 4, s / 2 - 10, s / 4)
    marks: list[Mark] = [
        Fill(rect(-2.5 * s, seam - web, 5 * s, web), TIMBER, INK),
        Fill(rect(-2.5 * s, seam, 5 * s, board), TIMBER, INK),
        Fill(rect(-s / 2, seam, s, board), Q_AREA, INK),
        symbols.strokes([((x, seam + board), (x, seam - 44)) for x in nails], INK, 2.5),
        symbols.strokes([((x - 6, seam + board + 1), (x + 6, seam + board + 1)) for x in nails], INK, 3),
        Arrows(xy(flow, seam - 8), xy(flow + 22, seam - 8), SHEAR, 2, 8),
        Text((34, seam - 14), "*q*", SHEAR, "below"),
        Dimension((-2 * s, seam + board), (-s, seam + board), "spacing *s*", 20, INK),
        Dimension((-s / 2, seam + board), (s / 2, seam + board), "one nail's share: *s*", 20, INK),
    ]
    alt = "Nails at a spacing s along a joint. Each holds a length s of the board against the shear flow q."
    return sketch([At((380, 0), marks)], 156, alt)


@checked
def joined_section(
    joint: Joint,
    lines: int | None = None,
    *,
    beam: Beam | None = None,
    load: str = "",
    enlarged: bool = False,
) -> Scene:
    """The picture of a problem about a joint: the section, the sizes of its parts, and no answers.

    A section that is alike above and below has the mirror image of the joint drawn as well.

    Args:
        joint: Such as `section.joint("flange")`.
        lines: How many rows of fasteners hold it. Without them it is glued or welded, and its seam is blue.
        beam: A beam to draw above the section, in the section's colour, with its loads.
        load: A letter to write in place of the size of the beam's load, if that is to be found.
        enlarged: Draw the joint again beside the section, larger.

    Returns:
        The picture.

    >>> import beamlib as bl
    >>> plank = bl.Rectangle(b="6 in", h="2 in")
    >>> picture = joined_section(bl.BuiltUp.stack(bottom=plank, top=plank).joint("top"), lines=2)
    """
    if not isinstance(joint, Joint):
        raise InputError('Give a joint first, such as section.joint("flange").')
    drawing = SectionDrawing(joint.section)
    scale = min(200 / (drawing.right - drawing.left), 210 / (drawing.top - drawing.bottom))
    width, spare = scale * (drawing.right - drawing.left), (210 / scale - drawing.top + drawing.bottom) / 2
    panel = section_panel(joint.section, ((190 if enlarged else 340) - width / 2, 22, width, 210))
    limits = (drawing.left, drawing.right), (drawing.bottom - spare, drawing.top + spare)
    marks = [*panel.marks, *_joining(joint, lines, drawing)]
    beside = []
    if enlarged:
        window = _around(joint, drawing)
        marks.append(Fill(drawing.points(shapely.get_coordinates(window)), None, MUTED, 1, dash="--"))
        beside.append(Panel.pixels(_enlarged(joint, lines, window), (450, 0, WIDTH - 450, 274)))
    panel = replace(panel, marks=marks, xlim=limits[0], ylim=limits[1], equal=False)
    held = "marked in blue" if lines is None else f"held by {lines} row{'s' * (lines != 1)} of fasteners"
    scene = Scene([panel, *beside], 274, f"{in_words(drawing)}. The joint is {held}.")
    return scene if beam is None else stacked([_loaded(beam, load, drawing.colour), scene])


def _loaded(beam: Beam, load: str, colour: str) -> Scene:
    def words(value: float, kind: kinds.Kind) -> str:
        unknown = load and kind is not kinds.SPAN
        return f"*{literal(str(load))}*" if unknown else beam_record(beam).system.text(value, kind)

    panel = BeamDrawing(elevation_of(beam, colour=colour, words=words)).panel()
    return Scene([panel], panel.box[3], "A beam with its supports and loads.")


def _joining(joint: Joint, lines: int | None, drawing: SectionDrawing, mirrored: bool = True) -> list[Mark]:
    """The fasteners or, if there are none, the seams; on both sides of the axis if the two are alike."""
    parts = [*drawing.polygons.values()]
    flipped = shapely.transform(parts, lambda at: (0, 2 * drawing.props.centroid) + at * (1, -1))
    nearest = shapely.hausdorff_distance(flipped[:, None], parts).min(axis=1)
    sides = [(1, 1), (1, -1)] if mirrored and nearest.max() < 1e-6 * drawing.props.depth else [(1, 1)]
    if lines is None:
        seams = [drawing.points(ends) for ends in joint_record(joint).segments]
        return [Line(seam * side, SHEAR, 2.5) for seam in seams for side in sides]
    nails = fasteners(joint, count_of_lines(lines), drawing)
    drawn = [Fastener(head * side, tip * side, bolt) for head, tip, bolt in nails for side in sides]
    return [mark for nail in drawn for mark in in_section(nail)]


def _around(joint: Joint, drawing: SectionDrawing) -> shapely.Polygon:
    """A window on the parts that the joint holds and a little of their neighbours, in metres."""
    held = shapely.union_all([part.outline.polygon() for part in drawing.parts if part.name in joint.parts])
    left, low, right, high = held.bounds
    margin = 0.1 * max(right - left, high - low)
    low, high = max(low - 2 * margin, -margin), min(high + 2 * margin, drawing.props.depth + margin)
    return shapely.box(left - margin, low, right + margin, high)


def _enlarged(joint: Joint, lines: int | None, window: shapely.Polygon) -> list[Mark]:
    left, low, right, high = window.bounds
    props = section_record(joint.section)
    scale = min(_DETAIL[0] / (right - left), _DETAIL[1] / (high - low))
    drawing = SectionDrawing(joint.section, room=(scale * props.breadth, scale * props.depth))
    x, y = drawing.point((left + right) / 2, (low + high) / 2)
    detail = [
        *drawing.filled(drawing.within(window), drawing.colour, INK),
        *_joining(joint, lines, drawing, mirrored=False),
        Fill(drawing.points(shapely.get_coordinates(window)), None, MUTED, 1, dash="--"),
        Text(drawing.point((left + right) / 2, low), "the joint, enlarged", MUTED, "below", size=SMALL_TYPE),
    ]
    return [At((150 - x, 150 - y), detail)]


@checked
def joints_compared(joints: Mapping[str, Joint], lines: int | None = None, properties: bool = True) -> Scene:
    """Two or three named joints side by side, each with its freed piece shaded and its Q beneath.

    Args:
        joints: Each joint under its title, such as {"On top": one, "Between": other}.
        lines: How many rows of fasteners to draw in each. Without them the seam is blue.
        properties: False gives the sizes of the parts in place of the shading and Q.

    Returns:
        The picture.

    >>> import beamlib as bl
    >>> tee = bl.Tee(b="200 mm", h="230 mm", tw="30 mm", tf="30 mm")
    >>> joints_compared({"Flange": tee.joint("flange"), "Web": tee.joint("web")})
    Flange: Q = 345 000 mm³. Web: Q = 345 000 mm³.
    """
    if not 2 <= len(joints) <= 3:
        raise InputError('joints: give two or three, as in {"On top": one, "Between": other}.')
    share = WIDTH / len(joints)
    panels, said = [], []
    for place, (name, joint) in enumerate(joints.items()):
        drawing, middle = SectionDrawing(joint.section), share * (place + 0.5)
        words = [Text((share / 2, 268), name, bold=True)]
        if properties:
            shading, area = drawing.shade_parts(joint.parts)
            marks = [*drawing.body(), *shading, *drawing.neutral_axis(), *drawing.lever_arm(area)]
            panel = drawing.panel(marks, (middle - 75, 42, 150, 190))
            words.append(Text((share / 2, 26), f"*Q* = {joint.Q}"))
        else:
            panel = section_panel(joint.section, (middle - 115, 46, 150, 190))
            if len(joints) == 3:  # which leaves no room for the names of the parts
                panel = drawing.panel([*drawing.body(), *overall(drawing)], (middle - 75, 42, 150, 190))
        joining = _joining(joint, lines, drawing, mirrored=lines is not None)
        panels += [
            replace(panel, marks=[*panel.marks, *joining]),
            Panel.pixels(words, (share * place, 0, share, 282)),
        ]
        said.append(f"{name}: Q = {joint.Q}." if properties else f"{name}.")
    text = " ".join(said)
    return Scene(panels, 282, f"Sections side by side, with a joint marked in each. {text}", text=text)


@checked
def stepped_nailing(
    beam: Beam,
    joint: Joint,
    *,
    capacity: Given,
    ends: Given,
    middle: Given,
    end_length: Given,
    lines: int = 1,
) -> Scene:
    """Nails at the spacing `ends` for `end_length` from each end of a beam, and at `middle` in between.

    Beneath them, the shear flow is drawn against what the nails can carry.

    Args:
        beam: The beam, with its loads.
        joint: The nailed joint, from `section.joint(...)`.
        capacity: The shear force that one nail may carry, such as "1.5 kN".
        ends: The spacing near each end, such as "70 mm".
        middle: The spacing in between, such as "140 mm".
        end_length: How far the end spacing runs from each end, such as "0.9 m".
        lines: How many rows of nails cross the joint.

    Returns:
        The drawing.

    >>> import beamlib as bl
    >>> tee = bl.BuiltUp.stack(web=bl.Rectangle("30 mm", "200 mm"), flange=bl.Rectangle("200 mm", "30 mm"))
    >>> beam = bl.Beam.simple("3.6 m", bl.UniformLoad("2 kN/m"))
    >>> nails = {"capacity": "1.5 kN", "ends": "70 mm", "middle": "140 mm", "end_length": "0.9 m"}
    >>> figure = stepped_nailing(beam, tee.joint("flange"), **nails).plot()
    """
    layout = beam_record(beam)
    system, L, n = layout.system, layout.length, count_of_lines(lines)
    zones = _zones(L, ends, middle, end_length)
    nF = n * read(capacity, kinds.FORCE, "capacity", positive=True)[0]
    per_V = joint_record(joint).Q / section_record(joint.section).I
    ratio = max(abs(peak_record(peak_between(beam.shear, a, b)).value) * per_V * s / nF for a, b, s in zones)
    ok = ratio <= 1 + NOISE
    text = f"{n * sum(zone.nails for zone in zones)} nails; the worst carries {ratio:.1%} of its capacity"
    loads = BeamDrawing(elevation_of(beam, colour=TIMBER)).panel()
    top = loads.box[3]
    return Scene(
        [
            loads,
            _nails(zones, system, top + 4),
            _flow_and_capacity(beam, per_V, zones, nF, top + 92),
            caption(f"{text}: {verdict(ok)}", top + 266, ok),
        ],
        top + 290,
        f"A beam with its nails drawn, above a graph of the shear flow and of what they can carry. {text}.",
        text=f"{text}.",
        readout=text,
        ok=ok,
    )


def _zones(L: float, ends: Given, middle: Given, end_length: Given) -> list[_Zone]:
    a = read(end_length, kinds.SPAN, "end_length", positive=True)[0]
    if 2 * a >= L:
        raise InputError("end_length: the two end zones meet. Make each shorter than half the beam.")
    close = read(ends, kinds.SIZE, "ends", positive=True)[0]
    wide = read(middle, kinds.SIZE, "middle", positive=True)[0]
    zones = [_Zone(0, a, close), _Zone(a, L - a, wide), _Zone(L - a, L, close)]
    if sum(zone.nails for zone in zones) > _MOST_NAILS:
        raise InputError(
            f"ends, middle: that is over {_MOST_NAILS} nails in a line. Check the spacings' units."
        )
    return zones


class _Zone(NamedTuple):
    """A stretch of beam with one spacing, in SI units."""

    start: float
    end: float
    spacing: float

    @property
    def nails(self) -> int:
        return ceil((self.end - self.start) / self.spacing * (1 - NOISE))


def _nails(zones: list[_Zone], system: kinds.System, top: float) -> Panel:
    """The two boards, deeper than life, with each zone's nails spread evenly along it."""
    unit = system.scale(kinds.SPAN)
    L = zones[-1].end / unit
    nail = Fastener(np.array([0.0, 46.0]), np.array([0.0, 16.0]), bolt=False)
    marks: list[Mark] = [Fill(rect(0, 0, L, 34), TIMBER, INK), Fill(rect(0, 34, L, 11), TIMBER, INK)]
    for zone in zones:
        a, b = zone.start / unit, zone.end / unit
        places = a + (b - a) * (np.arange(zone.nails, dtype=np.float64) + 0.5) / zone.nails
        marks += [
            *in_side_view(nail, places, L / 110),
            Dimension((a, 46), (b, 46), f"{zone.nails} at {system.text(zone.spacing, kinds.SIZE)}", 12, INK),
        ]
    return Panel(marks, (LEFT, top, BREADTH, 80), ylim=(0, 80), share_x=0)


def _flow_and_capacity(beam: Beam, per_V: float, zones: list[_Zone], nF: float, top: float) -> Panel:
    """The size of q along the beam, red wherever it rises above the staircase nF/s."""
    system = beam_record(beam).system
    x_unit, q_unit = system.scale(kinds.SPAN), system.scale(kinds.SHEAR_FLOW)
    x, V = curves_of(beam.shear, 120)
    i = np.flatnonzero(V[:-1] * V[1:] < 0)  # |q| has a corner wherever V passes through zero
    x, V = np.insert(x, i + 1, x[i] + (x[i + 1] - x[i]) * V[i] / (V[i] - V[i + 1])), np.insert(V, i + 1, 0)
    x, q = x / x_unit, np.abs(V) * per_V / q_unit
    steps = [(edge / x_unit, nF / s / q_unit) for a, b, s in zones for edge in (a, b)]
    marks: list[Mark] = [Fill([(0, 0), *zip(x, q, strict=True), (x[-1], 0)], tint(SHEAR))]
    for (a, limit), (b, _) in zip(steps[::2], steps[1::2], strict=True):
        along = np.linspace(a, b, 120)
        excess = xy(along, np.maximum(np.interp(along, x, q), limit))
        marks.append(Fill(np.vstack([excess, [(b, limit), (a, limit)]]), tint(OVER, 0.75)))
    marks += [
        Line(xy(x, q), SHEAR, 2),
        Line(steps, INK, 2, "--"),
        Text((x[-1] / 2, steps[2][1]), "the nails can carry *nF*/*s*", INK, "above", movable=True),
        Text((0.02 * x[-1], 0), "shear flow *q*", SHEAR, "above right", movable=True),
    ]
    return Panel(
        marks,
        (LEFT, top, BREADTH, 130),
        share_x=0,
        ylim=(0, 1.25 * max(q.max(), steps[0][1], steps[2][1])),
        xlabel=f"*x* ({system.label(kinds.SPAN)})",
        ylabel=f"|*q*| ({system.label(kinds.SHEAR_FLOW)})",
    )
