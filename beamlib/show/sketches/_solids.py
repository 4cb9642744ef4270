"""Any section in three dimensions: the piece that a joint or a cut sets free, and blocks of stress."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
import shapely

from beamlib._base import checked
from beamlib.sections import Profile, Section, profile_record, stress_curve
from beamlib.show.canvas import (
    INK,
    MOMENT,
    MUTED,
    Q_AREA,
    SHEAR,
    SMALL_TYPE,
    WIDTH,
    Array,
    Arrow,
    Arrows,
    At,
    Dimension,
    Fill,
    Line,
    Mark,
    Point,
    Scene,
    Text,
    literal,
    sketch,
    tint,
    xy,
)
from beamlib.show.figures import SectionDrawing, in_words
from beamlib.show.sketches._parting import Parting, between, parting, require_plain
from beamlib.show.sketches._prism import Oblique, corners
from beamlib.units import Given, kinds

_SLICE = 130  # pixels along the beam, as are the next two
_STUB = 70
_BLOCK = 64


@checked
def freed_piece(
    section: Section,
    joint: str | Sequence[str] | None = None,
    cut: Given | None = None,
    *,
    other_side: bool = False,
    force: str = "F",
) -> Scene:
    """A slice of a beam, and beside it the piece that a joint or a cut sets free, with the forces on it.

    The moment sags, and grows to the right. So a piece above the neutral axis is pushed on its ends, one
    below is pulled, and in each the shear flow on the cut face makes up the difference.

    Args:
        section: Any section.
        joint: The name of the part to free, or a list of names.
        cut: In place of `joint`, a height above the neutral axis, such as "40 mm". The outer side is freed.
        other_side: Free the rest of the section instead.
        force: The letter for the force on an end.

    Returns:
        The picture. It has no numbers.

    >>> import beamlib as bl
    >>> picture = bl.sketches.freed_piece(bl.Circle(d="300 mm"), cut="60 mm")
    """
    parted, drawing = parting(section, joint, cut), SectionDrawing(section)
    if other_side:
        parted = parted._replace(free=parted.rest, rest=parted.free)
    whole = Oblique(parted.free + parted.rest, (125, 215))
    coloured = [(shape, Q_AREA) for shape in parted.free] + [(shape, drawing.colour) for shape in parted.rest]
    in_place = [*whole.prism(coloured, _SLICE), *_axis(whole, drawing)]
    in_place += [Line(whole.at(shapely.get_coordinates(face)), SHEAR, 3.5) for face in parted.faces]
    foot = min(shapely.get_coordinates(parted.free + parted.rest).tolist(), key=lambda p: whole.at(p)[1])
    start, end = whole.at([foot, foot], [-_SLICE, 0])
    in_place.append(Dimension(_point(start), _point(end), "d*x*", -16))
    pushed = shapely.union_all(parted.free).centroid.y > drawing.props.centroid
    height = max(whole.size[1], 130) + 100
    marks: list[Mark] = [
        At((195, height / 2 - 10), in_place),
        At(
            (565, height / 2 - (10 if pushed else 32)),
            _free_body(parted, pushed, literal(str(force)), height - 110),
        ),
        Text((145, height - 12), "A slice of the beam", bold=True),
        Text((510, height - 12), "The piece, cut free", bold=True),
    ]
    alt = (
        f"{in_words(drawing)}. A slice dx long is drawn in three dimensions, and beside it the freed piece. "
        f"Its ends are {'pushed' if pushed else 'pulled'} by {force} and {force} + d{force}, and the shear "
        f"flow on its cut face supplies the difference: q dx = d{force}."
    )
    return sketch(marks, height, alt)


def _free_body(parted: Parting, pushed: bool, letter: str, room: float) -> list[Mark]:
    """The piece is drawn as if it could be seen through, since its cut face is often underneath."""
    view, way = Oblique(parted.free, (120, room)), 1 if pushed else -1
    bodies = shapely.get_parts(shapely.union_all(shapely.buffer(parted.free, 0.01 / view.scale, quad_segs=1)))
    places = sorted(map(_middle_of, bodies))
    clear = view.size[0] / 2 if len(places) == 1 else 15  # for an arrow to come out from behind its piece
    far, near = -_SLICE - clear - 30, clear + 45
    behind, in_front = (
        [view.at([at, at], ends[::way]) for at in places] for ends in ([far, -_SLICE], [near, 0.0])
    )
    total = "\nin all" if len(places) > 1 else ""
    return [
        *(Arrow(ends, MOMENT, 3, 12) for ends in behind),
        *view.prism([(shape, tint(Q_AREA, 0.75)) for shape in parted.free], _SLICE),
        *(Line(view.at(ring, -_SLICE), MUTED, 0.8, "--") for body in bodies for ring in view.rings(body)),
        *(Arrow(ends, MOMENT, 1, 10) for ends in behind),
        *_shear_flow(view, parted.faces, way, f"*q* d*x* = d*{letter}*"),
        *(Arrow(ends, MOMENT, 3, 12) for ends in in_front),
        Text(_point(view.at(places[0], far)), f"*{letter}*{total}", MOMENT, "left"),
        Text(_point(view.at(places[-1], near)), f"*{letter}* + d*{letter}*{total}", MOMENT, "right"),
    ]


def _middle_of(body: shapely.Polygon) -> Point:
    """Its centroid or, if that is in a hollow, a point of its material that is straight above or below."""
    centre, (_, bottom, _, top) = body.centroid, body.bounds
    if not body.contains(centre):
        upright = body.intersection(shapely.LineString([(centre.x, bottom), (centre.x, top)]))
        centre = min(shapely.get_parts(upright), key=centre.distance).centroid
    return centre.x, centre.y


def _shear_flow(view: Oblique, faces: Sequence[shapely.LineString], way: int, words: str) -> list[Mark]:
    """The cut faces, with arrows to the right (`way` is 1) or to the left (−1)."""
    marks: list[Mark] = []
    steps, middles = _SLICE * np.array([-0.8, -0.5, -0.2]), []
    for face in faces:
        line, at = shapely.get_coordinates(face), face.interpolate(0.5, normalized=True).coords[0]
        border = view.wall(line, -_SLICE, 0)
        marks += [
            Fill(border, tint(SHEAR, 0.35), alpha=0.75),
            Fill(border, None, SHEAR, 1, dash="--"),
            Line(view.at(line), SHEAR, 3.5),
            Arrows(view.at([at], steps - 14 * way), view.at([at], steps + 14 * way), SHEAR, 2, 8),
        ]
        middles.append(view.at(at, steps[1]))
    nearest = min(middles, key=lambda at: way * at[1])
    label = (nearest[0] - 12 * way, -way * view.size[1] / 2 + (-14 if way > 0 else 26))
    leader = Line([_point(nearest - (0, 4 * way)), label], SHEAR, 0.8)
    return [*marks, leader, Text(label, words, SHEAR, "below" if way > 0 else "above")]


@checked
def stress_blocks(
    section: Section,
    M: Given | None = None,
    V: Given | None = None,
    *,
    joint: str | Sequence[str] | None = None,
    cut: Given | None = None,
) -> Scene:
    """The bending stress and the shear stress, each as a block that stands on the end of a beam.

    The block's height at any point is the size of the stress there, so its volume is a force. The arrows
    show which way the stress acts.

    Args:
        section: Any section.
        M: A bending moment, such as "3 kN*m", for the block of σ. Sagging is positive.
        V: A shear force, such as "4 kN", for the block of τ. With neither, both are drawn, in symbols.
        joint: The name of a part, or a list of names, to draw in the colour of the area for Q.
        cut: In place of `joint`, a height above the neutral axis. All beyond it has that colour.

    Returns:
        The picture, with the largest stresses marked.

    >>> import beamlib as bl
    >>> bl.sketches.stress_blocks(bl.Rectangle(b="100 mm", h="300 mm"), V="20 kN").readout
    '*τ*_max = 1 MPa'
    """
    require_plain(section)
    drawing, in_symbols = SectionDrawing(section), M is None and V is None
    pieces = [(shape, drawing.colour) for shape in drawing.polygons.values()]
    if joint is not None or cut is not None:
        free, rest, *_ = parting(section, joint, cut)
        pieces = [(shape, Q_AREA) for shape in free] + [(shape, drawing.colour) for shape in rest]
    profiles: dict[str, Profile] = {}
    if M is not None or in_symbols:
        profiles["Bending"] = section.bending_stress("1 N*m" if M is None else M)
    if V is not None or in_symbols:
        profiles["Shear"] = section.shear_stress("1 N" if V is None else V)
    view = Oblique([shape for shape, _ in pieces], (120, 230))
    height = max(view.size[1], 90) + 90
    marks: list[Mark] = []
    labels: list[Text] = []
    for place, (name, profile) in enumerate(profiles.items()):
        x = WIDTH * (place + 0.5) / len(profiles)
        block, words = _block(view, drawing, profile, name == "Bending", in_symbols)
        stub = [*view.prism(pieces, _STUB), *_axis(view, drawing, named=False)]
        marks.append(At((x - 40, height / 2 - 10), [*stub, *block, *words]))
        marks.append(Text((x - 30, height - 12), f"{name} stress", bold=True))
        labels += words
    readout = "" if in_symbols else ", ".join(label.text.replace("\n", " ") for label in labels)
    what = " and ".join(name.lower() for name in profiles)
    alt = f"{in_words(drawing)}. The {what} stress is drawn in three dimensions, as a block on the section."
    return replace(sketch(marks, height, f"{alt} {readout.replace('*', '')}".strip()), readout=readout)


def _block(
    view: Oblique, drawing: SectionDrawing, profile: Profile, bending: bool, in_symbols: bool
) -> tuple[list[Mark], list[Text]]:
    """A block that can be seen through, with its arrows; and the labels of its peaks."""
    props, colour = drawing.props, MOMENT if bending else SHEAR
    y, stress = stress_curve(profile)
    y, reach = y + props.centroid, _BLOCK / (np.abs(stress).max() or 1)
    solid = shapely.union_all(shapely.buffer([*drawing.polygons.values()], 1e-7 * props.depth, quad_segs=1))
    marks: list[Mark] = []
    for heights, values in _smooth_runs(y, stress, props.centroid if bending else None):
        for shape in between([solid], heights[0] + 2e-7 * props.depth, heights[-1] - 2e-7 * props.depth):
            marks += _standing_on(view, shape, heights, reach * np.abs(values), colour)
    tails, tips = [], []
    for level in props.depth * np.linspace(0.04, 0.96, 9):
        value = reach * np.interp(level, y, stress)
        for wall in between([solid], level, level + 1e-4 * props.depth) if abs(value) > 12 else ():
            left, _, right, _ = wall.bounds
            if bending:
                tail, tip = view.at([(left, level)], [0, abs(value)])[:: 1 if value > 0 else -1]
            else:  # on a right-hand face, positive shear acts downwards
                tail, tip = view.at([((left + right) / 2, level)]) + xy(0, np.array([1, -1]) * value / 9)
            tails.append(tail)
            tips.append(tip)
    marks += [Arrows(np.array(tails), np.array(tips), colour, 1.4, 6)] if tails else []
    if bending and not stress.any():
        return marks, [Text((view.size[0] / 2 + 10, 0), "*σ* = 0", colour, "right", size=SMALL_TYPE)]
    labels = []
    for i in (-1, 0) if bending else (int(np.abs(stress).argmax()),):
        size = profile_record(profile).system.text(abs(stress[i]), kinds.STRESS)
        words = "*τ*_max" if in_symbols else f"*τ*_max =\n{size}"
        if bending:
            words = ("" if in_symbols else f"{size}\n") + ("tension" if stress[i] > 0 else "compression")
        near = 0.3 * abs(y[i] - props.centroid) if bending else 1e-4 * props.depth
        points = shapely.get_coordinates(between([solid], y[i] - near, y[i] + near))
        heights = np.abs(np.interp(points[:, 1], y, stress) if bending else stress[i])
        at = max(
            map(_point, view.at(points, reach * heights))
        )  # the rightmost point of the block thereabouts
        labels.append(
            Text(at, words, colour, "right", offset=(6, 0), size=SMALL_TYPE, backing=True, movable=True)
        )
    return marks, labels


def _smooth_runs(y: Array, stress: Array, axis: float | None) -> Iterator[tuple[Array, Array]]:
    """A profile in stretches: a straight one each side of its `axis`, or any other between its jumps."""
    if axis is not None:
        yield np.array([y[0], axis]), np.array([stress[0], 0])
        yield np.array([axis, y[-1]]), np.array([0, stress[-1]])
        return
    jumps = (np.diff(y) < 1e-9 * y[-1]) & (np.abs(np.diff(stress)) > 1e-3 * np.abs(stress).max())
    for run in np.split(np.arange(len(y)), np.flatnonzero(jumps) + 1):
        if len(run) > 1:
            yield y[run], stress[run]


def _standing_on(view: Oblique, shape: shapely.Polygon, y: Array, z: Array, colour: str) -> list[Mark]:
    """The solid that stands on `shape`, and reaches `z` at each height `y`."""
    walls, caps, edges = [], [], []
    for ring in view.rings(shape):
        fine = shapely.get_coordinates(shapely.LineString(ring).segmentize(4 / view.scale))
        base, cap = view.at(fine), view.at(fine, np.interp(fine[:, 1], y, z))
        quads = np.stack([base[:-1], base[1:], cap[1:], cap[:-1]], axis=1)
        walls += [shapely.MultiPoint(quad).convex_hull.buffer(0.05, quad_segs=1) for quad in quads]
        caps.append(cap)
        edges += [view.at([at, at], [0, np.interp(at[1], y, z)]) for at in corners(ring)]
    marks: list[Mark] = []
    for sheet in shapely.get_parts(shapely.union_all(walls)):
        outside, *holes = map(shapely.get_coordinates, shapely.get_rings(sheet))
        marks.append(Fill(outside, tint(colour, 0.3), holes=holes, alpha=0.5))
        marks.append(Line(outside, colour, 0.8))
    marks.append(Fill(caps[0], tint(colour, 0.45), holes=caps[1:], alpha=0.55))
    return [*marks, *(Line(line, colour, 1.1) for line in (*caps, *edges))]


def _axis(view: Oblique, drawing: SectionDrawing, named: bool = True) -> list[Mark]:
    """The neutral axis, across the end of the beam."""
    props, beyond = drawing.props, 14 / view.scale
    nearest = between(drawing.polygons.values(), props.centroid, props.centroid + 1e-4 * props.depth)[0]
    ends = view.at([(nearest.bounds[0], props.centroid), (props.breadth + beyond, props.centroid)])
    name = [Text(_point(ends[1]), "N.A.", INK, "right", size=SMALL_TYPE)] if named else []
    return [Line(ends, INK, 1, "-."), *name]


def _point(at: Array) -> Point:
    return float(at[0]), float(at[1])
