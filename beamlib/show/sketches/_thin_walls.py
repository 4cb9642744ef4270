"""Shear flow round thin walls: where it comes from, which way it runs, and what it adds up to."""

from __future__ import annotations

from collections.abc import Mapping
from math import radians
from numbers import Real

import numpy as np

from beamlib.sections import ThinSection, Wall
from beamlib.show.canvas import (
    INK,
    LOAD,
    MOMENT,
    MUTED,
    Q_AREA,
    SHEAR,
    SMALL_TYPE,
    STEEL,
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
from beamlib.show.figures import caption
from beamlib.show.sketches._wall_drawing import WallDrawing
from beamlib.units import Given, InputError, System, kinds, number, read

_PALE = tint(STEEL, 0.45)


def flange_slice() -> Scene:
    """A channel cut through its flange at z from the free edge, and the forces on the piece cut off."""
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
        Text((t / 2 + 12, -44), "*t*", INK, "right"),
    ]
    wide, long = 130, 100
    across, along = np.linspace(16, wide - 16, 5), np.linspace(-long / 2 + 30, long / 2 - 4, 3)
    piece: list[Mark] = [
        Fill(rect(0, -long / 2, wide, long), Q_AREA, INK),
        Line([(0, -long / 2), (0, long / 2)], INK, 3),
        Arrows(xy(across, long / 2 + 26), xy(across, long / 2 + 1), MOMENT, 1.8, 8),
        Arrows(xy(across, -long / 2 - 44), xy(across, -long / 2 - 1), MOMENT, 1.8, 8),
        Arrows(xy(-9, along), xy(-9, along - 26), SHEAR, 2.2, 9),
        Text((wide / 2, long / 2 + 26), "bending pushes with *MQ*/*I*", MOMENT, "above"),
        Text((wide / 2, -long / 2 - 44), "and here with (*M* + d*M*)*Q*/*I*", MOMENT, "below"),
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
        "is pushed harder at one end than the other, and shear along the cut balances it."
    )
    return sketch(marks, 294, alt)


def _flow_label(drawing: WallDrawing, wall: Wall, index: int, V: float, system: System, side: Side) -> Text:
    q = V * drawing.section.flow(wall)[index] / system.scale(kinds.SHEAR_FLOW)
    at = drawing.point(drawing.ordinates(wall)[index])
    return Text(at, number(q), SHEAR, side, size=SMALL_TYPE, bold=True, movable=True)


def _three_views(views: Mapping[str, tuple[float, list[Mark]]], words: str, text: str, alt: str) -> Scene:
    """Titled drawings side by side, each with its origin at the given x, above a line of `words`."""
    marks: list[Mark] = []
    for column, (title, (x, view)) in enumerate(views.items()):
        marks += [At((x, 130), view), Text(((column + 0.5) * WIDTH / 3, 272), title, bold=True)]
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


def wall_flow(shape: str, b: Given, h: Given, V: Given) -> Scene:
    """The shear flow round a thin "I", "box" or "channel" of one thickness, under a downward V.

    `b` and `h` are measured along the middle of the wall. The flow is the same whatever the thickness.

    >>> wall_flow("channel", b="80 mm", h="160 mm", V="8 kN")
    Thin channel: q = 37.5 kN/m in the flange at the web, and 56.25 kN/m at the neutral axis
    """
    (width, sizes), (depth, _) = (
        read(b, kinds.SIZE, "b", positive=True),
        read(h, kinds.SIZE, "h", positive=True),
    )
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
        f"The sideways forces total zero, and the vertical ones {system.text(total, kinds.FORCE)}."
    )
    corner, peak = (
        system.text(force * q, kinds.SHEAR_FLOW)
        for q in (section.flow(flange)[-1], section.flow(web)[middle])
    )
    text = f"Thin {shape}: *q* = {corner} in the flange at the web, and {peak} at the neutral axis"
    return _three_views(
        views, words, text, "Arrows run along the top flange, down, and along the bottom one."
    )


def slit_tube_angle() -> Scene:
    """A slit tube, shaded from the slit to a cut at the angle θ, with the force on one short piece."""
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
        Text((x + 10, y + 6), "area *t r* dφ, at the height *r* sin φ", INK, "right"),
        Arrow(drawing.points(r * way + np.array([0, 56j]) * way), SHEAR, 3, 12),
        Text(drawing.point((r + 40j) * way), "*q r* dθ", SHEAR, "above left"),
    ]
    alt = "A thin ring slit on its right. It is shaded from the slit, over the top, to a cut at the angle θ."
    return sketch([At((330, r + 14), marks)], 2 * r + 28, alt)


def open_tube_flow(r: Given, V: Given, gap: float = 0) -> Scene:
    """The shear flow and shear centre of a thin tube of mean radius r, with an opening of `gap` degrees.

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
