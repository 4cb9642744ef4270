"""Lesson 08: shear flow round thin walls, and the shear centre."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from math import radians
from numbers import Real

import numpy as np

from beamlib._base import checked
from beamlib.sections import ThinSection, Wall, WallPath, read_sizes
from beamlib.show.canvas import (
    FAINT,
    INK,
    LOAD,
    MOMENT,
    MUTED,
    Q_AREA,
    SHEAR,
    SMALL_TYPE,
    STEEL,
    WHITE,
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
    Side,
    Text,
    arc,
    rect,
    sketch,
    tint,
    xy,
)
from beamlib.show.figures import caption, centroid_mark, column, symbols
from beamlib.show.sketches._wall_drawing import WallDrawing
from beamlib.units import Given, InputError, System, kinds, number, read

__all__ = [
    "channel_couple",
    "channel_twist",
    "flange_slice",
    "open_tube_flow",
    "shear_centres",
    "slit_tube_angle",
    "twisting_cantilever",
    "wall_flow",
]

_PALE = tint(STEEL, 0.45)
_TWIST = radians(24)  # as drawn, for a load one depth from the shear centre


@checked
def twisting_cantilever() -> Scene:
    """An I and a channel as cantilevers, each loaded over its web. The channel twists.

    Returns:
        The drawing.

    >>> figure = twisting_cantilever().plot()
    """
    marks: list[Mark] = [
        At((100, 126), _cantilever("I")),
        At((460, 126), _cantilever("channel")),
        Text((190, 14), "The I bends.", bold=True),
        Text((560, 14), "The channel bends and twists.", bold=True),
    ]
    alt = (
        "Two cantilevers, each with a load over its web. The I moves straight down. The channel also twists."
    )
    return sketch(marks, 260, alt)


def _cantilever(shape: str) -> list[Mark]:
    """Seen from its tip, where it is loaded over the web."""
    b, h = 56, 96
    section = ThinSection.flanged(shape, b, h)
    drawing, x = WallDrawing(section), np.linspace(0, 1, 25)
    turn = np.exp(-3.2j * _TWIST * section.e / h * x * (3 - x) * x / 2)
    axis = (1 - x) * (170 + 62j) - 12j * x**2 * (3 - x)

    def edge(point: complex) -> WallPath:
        return np.asarray(axis + (point + section.e) * turn - section.e, dtype=np.complex128)

    marks: list[Mark] = [Fill(rect(128, -2, 84 + (shape == "channel") * 28, 128), tint(FAINT, 0.5), MUTED, 1)]
    for wall in sorted(section.walls, key=lambda wall: wall.points.imag.mean()):
        one, other = edge(wall.points[0]), edge(wall.points[-1])
        colour = tint(STEEL, 0.5) if wall.tangents[0].real else STEEL
        marks.append(Fill(drawing.points(np.concatenate([one, other[::-1]])), colour, INK, 1))
    for wall in section.walls:
        marks.append(Line(drawing.points([edge(wall.points[end])[-1] for end in (0, -1)]), INK, 3.5))
    load: list[Mark] = [symbols.force(2, 58, down=True), Text((0, 58), "*P*", LOAD, "above", bold=True)]
    return [*marks, At(drawing.point(edge(0.5j * h)[-1]), load)]


@checked
def flange_slice() -> Scene:
    """A channel cut through its flange at z from the free edge, and the forces on the piece cut off.

    Returns:
        The drawing.

    >>> figure = flange_slice().plot()
    """
    b, h, z, t = 120, 180, 74, 12
    section: list[Mark] = [
        WallDrawing(ThinSection.flanged("channel", b, h), wall=t).body(),
        Fill(rect(b - z, (h - t) / 2, z + t / 2, t), Q_AREA, INK, 1.2),
        Line([(b - z, h / 2 - 16), (b - z, h / 2 + 16)], INK, 2.2),
        Line([(-14, 0), (b + 10, 0)], INK, 1, "-."),
        Text((b + 10, 0), "N.A.", INK, "right"),
        Dimension((b - z, h / 2 + t / 2), (b + t / 2, h / 2 + t / 2), "*z*", 16, INK),
        Dimension((0, -h / 2 - t / 2), (b + t / 2, -h / 2 - t / 2), "*b*", -16, INK),
        Dimension((-t / 2, -h / 2), (-t / 2, h / 2), "*h*", 26, INK),
        Dimension((b - z / 2, 0), (b - z / 2, h / 2), "*h*/2", 0, INK),
        Dimension((-t / 2, -44), (t / 2, -44), "", 0, INK),
        Text((t / 2 + 12, -44), "*t*_w", INK, "right"),
        Dimension((b / 2, -(h + t) / 2), (b / 2, -(h - t) / 2), "", 0, INK),
        Text((b / 2 + 4, t - h / 2), "*t*_f", INK, "above right"),
    ]
    wide, long = 130, 100
    across, along = np.linspace(16, wide - 16, 5), np.linspace(-long / 2 + 30, long / 2 - 4, 3)
    piece: list[Mark] = [
        Fill(rect(0, -long / 2, wide, long), Q_AREA, INK),
        Line([(0, -long / 2), (0, long / 2)], INK, 3),
        Arrows(xy(across, long / 2 + 26), xy(across, long / 2 + 1), MOMENT, 1.8, 8),
        Arrows(xy(across, -long / 2 - 44), xy(across, -long / 2 - 1), MOMENT, 1.8, 8),
        Arrows(xy(-9, along), xy(-9, along - 26), SHEAR, 2.2, 9),
        Text((wide / 2, long / 2 + 26), "compression *MQ*/*I*", MOMENT, "above"),
        Text((wide / 2, -long / 2 - 44), "compression (*M* + d*M*)*Q*/*I*", MOMENT, "below"),
        Text((-16, 0), "*q* d*x*\non the cut", SHEAR, "left"),
        Dimension((wide - 20, -long / 2), (wide - 20, long / 2), "d*x*", 0, INK),
        Text((wide + 4, 0), "free edge:\nno shear", MUTED, "right"),
    ]
    marks: list[Mark] = [
        At((100, 136), section),
        At((480, 136), piece),
        Text((160, 280), "The section", bold=True),
        Text((545, 280), "The shaded piece, from above", bold=True),
    ]
    alt = (
        "A channel with the outer part of its top flange shaded. Seen from above, a length dx of that part "
        "is compressed more at one end than the other, and shear along the cut balances it."
    )
    return sketch(marks, 294, alt)


@checked
def wall_flow(shape: str, b: Given, h: Given, V: Given) -> Scene:
    """The shear flow round a thin "I", "box" or "channel" of one thickness, under a downward V.

    `b` and `h` are measured along the middle of the wall. The flow is the same whatever the thickness.

    Args:
        shape: "I", "box" or "channel".
        b: The width of a flange, such as "80 mm".
        h: The depth, such as "160 mm".
        V: The shear force, such as "8 kN".

    Returns:
        The drawing.

    >>> wall_flow("channel", b="80 mm", h="160 mm", V="8 kN")
    Thin channel: q = 37.5 kN/m in the flange at the web, and 56.25 kN/m at the neutral axis
    """
    (width, depth), sizes = read_sizes(b=b, h=h)
    force, system = read(V, kinds.FORCE, "V", positive=True)
    section = ThinSection.flanged(shape, width, depth)
    drawing = WallDrawing(section, min(160 / depth, 140 / width))
    flange, web = section.walls[0], max(section.walls, key=lambda wall: round(section.flow(wall).max(), 9))
    middle = len(web.points) // 2
    labels = [
        _flow_label(drawing, flange, -1, force, system, "above"),
        _flow_label(drawing, web, middle, force, system, "left" if shape == "channel" else "right"),
    ]
    if len(web.after) > 1:
        labels.append(_flow_label(drawing, web, 0, force, system, "below right"))
    shift = drawing.point(width / 2)[0] if shape == "channel" else 0
    views: dict[str, tuple[float, list[Mark]]] = {
        "The flow": (122 - shift, [drawing.body(_PALE), drawing.arrows()]),
        f"Its size, *q* ({system.label(kinds.SHEAR_FLOW)})": (376 - 0.7 * shift, drawing.diagram() + labels),
        f"The forces ({system.label(kinds.FORCE)})": (640 - shift, _wall_forces(drawing, force, system)),
    }
    total = -force * sum(map(section.force, section.walls)).imag
    words = (
        f"*b* = {sizes.text(width, kinds.SIZE)}, *h* = {sizes.text(depth, kinds.SIZE)}.  "
        f"The horizontal forces total zero, and the vertical ones {system.text(total, kinds.FORCE)}."
    )
    corner, peak = (
        system.text(force * q, kinds.SHEAR_FLOW)
        for q in (section.flow(flange)[-1], section.flow(web)[middle])
    )
    text = f"Thin {shape}: *q* = {corner} in the flange at the web, and {peak} at the neutral axis"
    return _three_views(
        views, words, text, "Arrows run along the top flange, down, and along the bottom one."
    )


def _flow_label(drawing: WallDrawing, wall: Wall, index: int, V: float, system: System, side: Side) -> Text:
    q = V * drawing.section.flow(wall)[index] / system.scale(kinds.SHEAR_FLOW)
    at = drawing.point(drawing.ordinates(wall)[index])
    return Text(at, number(q), SHEAR, side, size=SMALL_TYPE, bold=True, movable=True)


def _three_views(views: Mapping[str, tuple[float, list[Mark]]], words: str, text: str, alt: str) -> Scene:
    """Titled drawings side by side, each with its origin at the given x, above a line of `words`."""
    marks: list[Mark] = []
    for place, (title, (x, view)) in enumerate(views.items()):
        marks += [At((x, 130), view), Text(((place + 0.5) * WIDTH / 3, 272), title, bold=True)]
    panels = [Panel.pixels(marks, (0, 0, WIDTH, 286)), caption(words, 286)]
    plain = text.replace("*", "")
    return Scene(panels, 312, f"{alt} {plain}.", text=plain, readout=text)


def _wall_forces(drawing: WallDrawing, V: float, system: System) -> list[Mark]:
    marks: list[Mark] = [drawing.body(_PALE, MUTED)]
    for wall in drawing.section.walls:
        force, (x, y) = V * drawing.section.force(wall), drawing.point(wall.points.mean())
        ends = wall.points.mean() + np.array([-0.4, 0.4]) * wall.length * wall.tangents[0]
        size = number(abs(force) / system.scale(kinds.FORCE))
        upright = abs(force.imag) > abs(force.real)
        side: Side = ("right" if x >= 0 else "left") if upright else "above" if y > 0 else "below"
        clear = (7 if x >= 0 else -7, 0) if upright else (0, 6 if y > 0 else -6)
        marks.append(Arrow(drawing.points(ends), SHEAR, 2.6, 10))
        marks.append(Text((x, y), size, SHEAR, side, offset=clear, size=SMALL_TYPE, bold=True, movable=True))
    return marks


@checked
def channel_couple() -> Scene:
    """The three forces in a channel's walls, and the one force outside its web that equals them.

    Returns:
        The drawing.

    >>> figure = channel_couple().plot()
    """
    b, h = 100, 170
    drawing = WallDrawing(ThinSection.flanged("channel", b, h), wall=12)
    e, body = drawing.section.e, drawing.body(_PALE, MUTED)
    pivot: list[Mark] = [Dots([(0, 0)], INK, 3.5), Text((8, 0), "O", INK, "right")]
    forces: list[Mark] = [
        body,
        Arrow([(b - 8, h / 2), (12, h / 2)], SHEAR, 3, 12),
        Arrow([(12, -h / 2), (b - 8, -h / 2)], SHEAR, 3, 12),
        Arrow([(0, h / 2 - 16), (0, 16 - h / 2)], SHEAR, 3, 12),
        Text((b / 2, h / 2 + 6), "*H*", SHEAR, "above", bold=True),
        Text((b / 2, -h / 2 - 6), "*H*", SHEAR, "below", bold=True),
        Text((-8, 20), "*V*", SHEAR, "left", bold=True),
        Dimension((b + 6, -h / 2), (b + 6, h / 2), "*h*", -24, INK),
    ]
    resultant: list[Mark] = [
        body,
        Arrow([(-e, 76), (-e, 8)], LOAD, 3, 12),
        Text((-e, 76), "*V*", LOAD, "above", bold=True),
        Dimension((-e, 0), (0, 0), "*e*", -34, INK),
        *drawing.shear_centre(-e, "left"),
    ]
    marks: list[Mark] = [At((150, 116), forces + pivot), At((510, 116), resultant + pivot)]
    alt = (
        "A channel with a force V down its web and opposite forces H in its flanges. Together they equal one "
        "force V at a distance e outside the web."
    )
    return sketch([*marks, Text((380, 116), "=", size=30)], 232, alt)


@checked
def channel_twist(b: Given, h: Given, P: Given, at: Given) -> Scene:
    """The tip of a thin channel under a load P on a bracket, `at` to the right of the middle of its web.

    Args:
        b: The width of a flange, along the middle of the wall, such as "80 mm".
        h: The depth of the web, measured in the same way.
        P: The downward load, such as "8 kN".
        at: Its distance to the right of the web, such as "20 mm". Negative is to the left.

    Returns:
        The drawing.

    >>> channel_twist(b="80 mm", h="160 mm", P="8 kN", at="20 mm")
    Load 20 mm right of the web: T = 0.4 kN·m, and the channel twists clockwise
    """
    (width, depth), sizes = read_sizes(b=b, h=h)
    (force, system), (place, _) = read(P, kinds.FORCE, "P", positive=True), read(at, kinds.SIZE, "at")
    if abs(place) > (reach := max(width, depth)):
        raise InputError(f"at is off the bracket. Keep it within {sizes.text(reach, kinds.SIZE)} of the web.")
    section = ThinSection.flanged("channel", width, depth)
    drawing, e = WallDrawing(section, 150 / reach, 9), section.e
    arm = 0.0 if abs(place + e) < 1e-3 * depth else place + e
    turn = np.exp(-1j * _TWIST * np.clip(arm / reach, -1, 1))

    def moved(points: WallPath | complex) -> WallPath:
        return np.atleast_1d((points + e) * turn - e - 0.12j * reach).astype(np.complex128)

    still, top = drawing.body(WHITE, MUTED), 0.5j * depth + 7j / drawing.scale
    outline = np.array(still.points) @ (1, 1j) / drawing.scale
    load: list[Mark] = [
        symbols.force(2, 50, down=True),
        Text((0, 50), system.text(force, kinds.FORCE), LOAD, "above", bold=True),
    ]
    marks: list[Mark] = [
        replace(still, dash="--"),
        Fill(drawing.points(moved(outline)), STEEL, INK, 1.2),
        Line(drawing.points(moved(np.array([min(place, 0), max(place, width)]) + top)), INK, 3.5),
        At(drawing.point(moved(place + top)[0]), load),
        centroid_mark(centroid := drawing.point(moved(section.centroid)[0])),
        Text(centroid, "centroid", INK, "right", offset=(6, 0), backing=True),
        *(() if arm else drawing.shear_centre(moved(-e)[0], "left")),
    ]
    where = _from_the_web(place, sizes.text(abs(place), kinds.SIZE))
    T = f"*T* = {system.text(force * abs(arm), kinds.MOMENT)}"
    motion = "does not twist" if not arm else "twists clockwise" if arm > 0 else "twists counter-clockwise"
    notes = [("Load", [where]), ("Torque", [T]), ("The channel", [motion, "(movement exaggerated)"])]
    readout = f"Load {where}: {T}, and the channel {motion}"
    text = readout.replace("*", "")
    panels = [Panel.pixels([At((230, 162), marks)], (0, 0, 500, 340)), column(notes, (520, 0, 240, 340))]
    return Scene(
        panels, 340, f"A channel, before and after it is loaded. {text}.", text=text, readout=readout
    )


def _from_the_web(at: float, size: str) -> str:
    return f"{size} {'right' if at > 0 else 'left'} of the web" if at else "over the web"


@checked
def slit_tube_angle() -> Scene:
    """A slit tube, shaded from the slit to a cut at the angle θ, with the force on one short piece.

    Returns:
        The drawing.

    >>> figure = slit_tube_angle().plot()
    """
    r, t, theta = 100, 12, 128
    way = np.exp(1j * radians(theta))
    drawing = WallDrawing(ThinSection.open_tube(r, 0), wall=t)
    shaded = np.vstack([arc((0, 0), r + t / 2, 3, theta), arc((0, 0), r - t / 2, theta, 3)])
    x, y = drawing.point(r * np.exp(1j * radians(48)))
    marks: list[Mark] = [
        drawing.body(),
        Fill(shaded, Q_AREA, INK, 1.2),
        Line([(-r - 24, 0), (r + 24, 0)], INK, 1, "-."),
        Text((r + 24, 0), "slit, on the neutral axis", INK, "right"),
        Line([(0, 0), drawing.point((r + t) * way)], INK, 1.5),
        Text(drawing.point(0.6 * r * way), "*r*", INK, "below left"),
        Arrow(arc((0, 0), 26, 0, theta), INK, 1.2, 7),
        Text((-2, 28), "θ", INK, "above"),
        Line([(0, 0), (x, y), (x, 0)], MUTED, 1.2, "--"),
        Arrow(arc((0, 0), 50, 0, 48), MUTED, 1.2, 7),
        Text((36, 14), "φ", INK),
        Dots([(0, 0), (x, y)], INK, 3),
        Text((x + 10, y + 6), "area *t*_w *r* dφ, at the height *r* sin φ", INK, "right"),
        Arrow(drawing.points(r * way + np.array([0, 56j]) * way), SHEAR, 3, 12),
        Text(drawing.point((r + 40j) * way), "*q r* dθ", SHEAR, "above left"),
    ]
    alt = "A thin ring slit on its right. It is shaded from the slit, over the top, to a cut at the angle θ."
    return sketch([At((330, r + 14), marks)], 2 * r + 28, alt)


@checked
def open_tube_flow(r: Given, V: Given, gap: float = 0) -> Scene:
    """The shear flow and shear centre of a thin tube of mean radius r, with an opening of `gap` degrees.

    Args:
        r: The radius to the middle of the wall, such as "2 in".
        V: The shear force, such as "100 lb".
        gap: The opening in degrees, as a plain number from 0 (a slit) to 300.

    Returns:
        The drawing.

    >>> open_tube_flow(r="2 in", V="100 lb")
    Open tube: q = 31.83 lb/in at the neutral axis, and e = 4 in = 2 r from the centre
    """
    radius, sizes = read(r, kinds.SIZE, "r", positive=True)
    force, system = read(V, kinds.FORCE, "V", positive=True)
    if not isinstance(gap, Real) or not 0 <= float(gap) <= 300:
        raise InputError(f"gap is {gap}. Give the opening in degrees, as a plain number from 0 to 300.")
    section = ThinSection.open_tube(radius, radians(gap))
    drawing, (wall,) = WallDrawing(section, 66 / radius), section.walls
    middle, e = len(wall.points) // 2, sizes.text(section.e, kinds.SIZE)
    x = drawing.point(-section.e)[0]
    resultant: list[Mark] = [
        drawing.body(_PALE, MUTED),
        Dots([(0, 0)], INK, 2.5),
        Arrow([(x, 76), (x, 8)], LOAD, 3, 12),
        Text((x, 76), system.text(force, kinds.FORCE), LOAD, "above", bold=True, movable=True),
        Line([(0, 0), (0, -84)], MUTED, 1, ":"),
        Line([(x, 0), (x, -84)], MUTED, 1, ":"),
        Dimension((x, -84), (0, -84), f"*e* = {e}", -8, INK),
        *drawing.shear_centre(-section.e, "left"),
    ]
    peak = _flow_label(drawing, wall, middle, force, system, "left")
    views: dict[str, tuple[float, list[Mark]]] = {
        "The flow": (112, [drawing.body(_PALE), drawing.arrows()]),
        f"Its size, *q* ({system.label(kinds.SHEAR_FLOW)})": (388, [*drawing.diagram(), peak]),
        "What it adds up to": (668, resultant),
    }
    total = system.text(-force * section.force(wall).imag, kinds.FORCE)
    words = f"*r* = {sizes.text(radius, kinds.SIZE)}.  The flow adds up to {total}, acting through S."
    q = system.text(force * section.flow(wall)[middle], kinds.SHEAR_FLOW)
    text = (
        f"Open tube: *q* = {q} at the neutral axis, and *e* = {e} = {number(section.e / radius)} *r* "
        "from the centre"
    )
    return _three_views(
        views, words, text, "Arrows run round a ring from one edge of its opening to the other."
    )


@checked
def shear_centres() -> Scene:
    """The centroid and the shear centre of an I, a channel, a tee and an angle.

    Returns:
        The drawing.

    >>> figure = shear_centres().plot()
    """
    b, h, line = 84, 130, Wall.straight
    channel, top = ThinSection.flanged("channel", b, h), 0.5j * h
    shapes = {
        "I": (95, ThinSection.flanged("I", b, h), 0j),
        "channel": (255, channel, complex(-channel.e)),
        "tee": (470, ThinSection((line(top - b / 2, top + b / 2), line(top, -top))), top),
        "angle": (620, ThinSection((line(top, -top), line(-top, b - top))), -top),
    }
    marks: list[Mark] = []
    for name, (x, section, centre) in shapes.items():
        drawing = WallDrawing(section, wall=9)
        view: list[Mark] = [
            drawing.body(),
            *drawing.shear_centre(centre, "above left" if name == "tee" else "left"),
        ]
        view.append(centroid_mark(drawing.point(section.centroid)))
        middle = xy(np.mean([wall.points.real.mean() for wall in section.walls]), -h / 2 - 22)[0]
        marks.append(At((x, 136), [*view, Text(tuple(middle), name, bold=True)]))
    marks += [centroid_mark((270, 14)), Text((278, 14), "centroid", INK, "right")]
    marks += [
        *WallDrawing(channel).shear_centre(410 + 14j, "left"),
        Text((418, 14), "shear centre", INK, "right"),
    ]
    alt = (
        "The shear centre is at the centroid of an I, outside the web of a channel, and where the two plates "
        "meet in a tee or an angle."
    )
    return sketch(marks, 232, alt)
