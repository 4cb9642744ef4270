"""The shear centre: why a channel twists, and where to load a thin section so that it does not."""

from __future__ import annotations

from dataclasses import replace
from math import radians

import numpy as np

from beamlib.sections import ThinSection, Wall, WallPath
from beamlib.show.canvas import (
    FAINT,
    INK,
    LOAD,
    MUTED,
    SHEAR,
    STEEL,
    WHITE,
    Arrow,
    At,
    Dimension,
    Dots,
    Fill,
    Line,
    Mark,
    Panel,
    Scene,
    Text,
    rect,
    sketch,
    tint,
    xy,
)
from beamlib.show.figures import centroid_mark, column, symbols
from beamlib.show.sketches._wall_drawing import WallDrawing
from beamlib.units import Given, InputError, kinds, read

_TWIST = radians(24)  # as drawn, for a load one depth from the shear centre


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


def twisting_cantilever() -> Scene:
    """An I and a channel as cantilevers, each loaded over its web. The channel twists."""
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


def channel_couple() -> Scene:
    """The three forces in a channel's walls, and the one force outside its web that equals them."""
    b, h = 100, 170
    drawing = WallDrawing(ThinSection.flanged("channel", b, h), wall=12)
    e, body = drawing.section.e, drawing.body(tint(STEEL, 0.45), MUTED)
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


def _from_the_web(at: float, size: str) -> str:
    return f"{size} {'right' if at > 0 else 'left'} of the web" if at else "over the web"


def channel_twist(b: Given, h: Given, P: Given, at: Given) -> Scene:
    """The tip of a thin channel under a load P on a bracket, `at` to the right of the middle of its web.

    >>> channel_twist(b="80 mm", h="160 mm", P="8 kN", at="20 mm")
    Load 20 mm right of the web: T = 0.4 kN·m, and the channel twists clockwise
    """
    (width, sizes), (depth, _) = (
        read(b, kinds.SIZE, "b", positive=True),
        read(h, kinds.SIZE, "h", positive=True),
    )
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


def shear_centres() -> Scene:
    """The centroid and the shear centre of an I, a channel, a tee and an angle."""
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
