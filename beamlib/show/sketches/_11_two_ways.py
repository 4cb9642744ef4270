"""Lesson 11: a purlin on its roof, and a post with its load off centre."""

import math
from dataclasses import replace

from beamlib._base import checked
from beamlib.sections import NormalStress, Rectangle
from beamlib.show.canvas import (
    INK,
    LOAD,
    MOMENT,
    MUTED,
    Q_AREA,
    TIMBER,
    Arrow,
    At,
    Dimension,
    Dots,
    Fill,
    Line,
    Mark,
    Point,
    Scene,
    Side,
    Text,
    arc,
    rect,
    sketch,
    tint,
)
from beamlib.show.sketches._lettering import as_typed
from beamlib.units import Given, InputError, kinds, read, u

__all__ = ["eccentric_load", "purlin_on_roof"]

# Each corner's letter, the signs of its x and y, and where its label goes.
_CORNERS: dict[str, tuple[int, int, Side]] = {
    "A": (1, 1, "above right"),
    "B": (-1, 1, "above left"),
    "C": (-1, -1, "below left"),
    "D": (1, -1, "below right"),
}
_POST, _KERN, _TENSION = tint(MUTED, 0.15), tint(Q_AREA, 0.6), tint(MOMENT, 0.35)


@checked
def purlin_on_roof(b: Given, h: Given, alpha: Given, *, resolved: bool = False) -> Scene:
    """The section of a rectangular purlin, standing square to a sloping roof under a vertical load w.

    Args:
        b: Its width along the roof, such as "100 mm".
        h: Its depth, at right angles to the roof.
        alpha: The slope of the roof, from "10 deg" to "45 deg".
        resolved: True adds the load's components along the section's own axes.

    Returns:
        The drawing, with the corners lettered A to D.

    >>> purlin_on_roof("100 mm", "200 mm", "25 deg").alt
    'A purlin 100 mm wide and 200 mm deep, on a roof that slopes at 25°, under a vertical load.'
    """
    (width, across), (depth, up) = as_typed(b, kinds.SIZE, "b"), as_typed(h, kinds.SIZE, "h")
    slope = read(alpha, kinds.ANGLE, "alpha")[0]
    degrees, cos, sin = round(math.degrees(slope), 6), math.cos(slope), math.sin(slope)
    if not 10 <= degrees <= 45:
        raise InputError(f'alpha: {degrees:g}° cannot be drawn. Give a slope from "10 deg" to "45 deg".')
    x, y = (70 * size / max(width, depth) for size in (width, depth))

    def turned(along: float, out: float) -> Point:
        return along * cos - out * sin, along * sin + out * cos

    letters = {name: turned(i * (x + 11), j * (y - 10)) for name, (i, j, _) in _CORNERS.items()}
    if letters["A"][0] < 9:  # the load's arrow would run through it
        letters["A"] = turned(x - 6, y + 12)
    foot = turned(-150, -y)
    marks: list[Mark] = [
        Line([foot, turned(150, -y)], INK, 2.5),
        Line([foot, (foot[0] + 110, foot[1])], MUTED, 1),
        Line(arc(foot, 60, 0, degrees), MUTED, 1),
        Text((foot[0] + 60, foot[1]), f"α = {degrees:g}°", MUTED, "below"),
        Fill([turned(i * x, j * y) for i, j, _ in _CORNERS.values()], TIMBER, INK),
        *(Text(at, name) for name, at in letters.items()),
        Arrow([(0, 0), turned(x + 45, 0)], MUTED, 1, 7),
        Text(turned(x + 55, 0), "*x*", MUTED),
        Arrow([(0, 0), turned(0, y + 35)], MUTED, 1, 7),
        Text(turned(0, y + 46), "*y*", MUTED),
        Arrow([(0, 125), (0, 0)], LOAD),
        Text((0, 118), "*w*", LOAD, "right", offset=(3, 0)),
        Text((-125, 30), f"*b* = AB = {across}\n*h* = AD = {up}", MUTED, "left"),
    ]
    alt = f"A purlin {across} wide and {up} deep, on a roof that slopes at {degrees:g}°, "
    alt += "under a vertical load."
    if resolved:
        corner = turned(0, -150 * cos)
        triangle: list[Mark] = [
            Arrow([(0, 0), (0, -150)], LOAD),
            Text((0, -75), "*w*", LOAD, "left"),
            Arrow([(0, 0), corner], LOAD, 1.3, 8),
            Text((corner[0] / 2 + 6, corner[1] / 2), "*w* cos α", LOAD, "right"),
            Arrow([corner, (0, -150)], LOAD, 1.3, 8),
            Text((corner[0] / 2, (corner[1] - 150) / 2), "*w* sin α", LOAD, "below right"),
            Line(arc((0, 0), 50, -90, degrees - 90), MUTED, 1),
            Text((64 * math.sin(slope / 2), -64 * math.cos(slope / 2)), "α", MUTED),
        ]
        marks.append(At((270, 80), triangle))
        alt += " The load is split into w cos α across the roof and w sin α down it."
    base = 30 - foot[1]
    return sketch([At((290 if resolved else 410, base), marks)], base + 138, alt)


@checked
def eccentric_load(
    b: Given, h: Given, P: Given, e_x: Given, e_y: Given, *, solved: bool = False, kern: bool = False
) -> Scene:
    """A short rectangular post, compressed by a load off its centre, from the front and from above.

    Args:
        b: The side along x, such as "300 mm".
        h: The side along y.
        P: The compressive force, such as "120 kN".
        e_x: The length from the centroid to the load along x, positive to the right.
        e_y: The same along y, positive up the page.
        solved: True adds the stress at each corner, and shades the area that is in tension.
        kern: True adds the kern, within which a load causes no tension.

    Returns:
        The drawing, with the corners lettered A to D.

    >>> eccentric_load("300 mm", "200 mm", "120 kN", "25 mm", "0 mm", solved=True).readout
    'no tension: the stress runs from -3 MPa to -1 MPa'
    """
    (width, across), (depth, up) = as_typed(b, kinds.SIZE, "b"), as_typed(h, kinds.SIZE, "h")
    force, load = as_typed(P, kinds.FORCE, "P")
    (right, system), (back, _) = read(e_x, kinds.SIZE, "e_x"), read(e_y, kinds.SIZE, "e_y")
    if max(abs(right) / width, abs(back) / depth) > 0.5000001:
        raise InputError("e_x and e_y put the load off the post. Keep them within b/2 and h/2.")
    scale = min(240 / width, 170 / depth)
    x, y, at = scale * width / 2, scale * depth / 2, (scale * right, scale * back)
    offsets = f"*e*_x = {system.text(right, kinds.SIZE)}\n*e*_y = {system.text(back, kinds.SIZE)}"
    front: list[Mark] = [
        Fill(rect(-x / 2, -85, x, 110), _POST, INK),
        Fill(rect(-x / 2 - 20, -95, x + 40, 10), None, MUTED, 1, hatch="////"),
        Line([(0, -85), (0, 45)], MUTED, 1, "-."),
        Arrow([(at[0] / 2, 85), (at[0] / 2, 25)], LOAD),
        Text((at[0] / 2, 85), f"*P* = {load}", LOAD, "above"),
        Text((0, -98), offsets, LOAD, "below"),
        Text((0, 122), "From the front", INK, "above", bold=True),
    ]
    plan: list[Mark] = [Fill(rect(-x, -y, 2 * x, 2 * y), _POST, INK)]
    alt = f"A post {across} by {up}, with a load of {load} off its centre."
    readout = ""
    if solved:
        N = -force * u.N
        field = Rectangle(b, h).normal_stress(N=N, M=-N * back * u.m, M_side=-N * right * u.m)
        low, high = (system.text(each.value.m_as("Pa"), kinds.STRESS) for each in (field.min, field.max))
        verdict = "some tension" if field.max.value.magnitude > 0 else "no tension"
        readout = f"{verdict}: the stress runs from {low} to {high}"
        stresses = _at_corners(field, width, depth)
        plan += _in_tension(stresses, x, y)
        labels = [
            f"{name}: {system.text(stress, kinds.STRESS)}"
            for name, stress in zip(_CORNERS, stresses, strict=True)
        ]
        alt += f" There is {readout}."
    else:
        labels = list(_CORNERS)
        plan += [
            Dimension((-x, -y), (x, -y), f"*b* = {across}", -36),
            Dimension((-x, -y), (-x, y), f"*h* = {up}", 36),
        ]
    if kern:
        diamond = [(x / 3, 0), (0, y / 3), (-x / 3, 0), (0, -y / 3)]
        plan += [
            Fill(diamond, _KERN, INK, 1),
            Text((-4, -2), "kern", INK, "below left", offset=(-x / 6, -y / 6)),
        ]
        alt += " The kern is a diamond at its centre."
    for label, (i, j, side) in zip(labels, _CORNERS.values(), strict=True):
        plan.append(Text((i * x, j * y), label, INK, side, backing=True))
    plan += [
        Arrow([(0, 0), (x + 22, 0)], MUTED, 1, 7),
        Text((x + 22, 0), "*x*", MUTED, "right"),
        Arrow([(0, 0), (0, y + 20)], MUTED, 1, 7),
        Text((2, y + 16), "*y*", MUTED, "right"),
        Line([(at[0], 0), at, (0, at[1])], LOAD, 1, ":"),
        Dots([at], LOAD, 5),
        Text(at, "*P*", LOAD, "above right"),
        Text((0, 122), "From above", INK, "above", bold=True),
    ]
    return replace(sketch([At((140, 146), front), At((490, 146), plan)], 296, alt), readout=readout)


def _at_corners(field: NormalStress, b: float, h: float) -> list[float]:
    """The stresses at A to D, in Pa."""
    return [float(field(i * b / 2 * u.m, j * h / 2 * u.m).m_as("Pa")) for i, j, _ in _CORNERS.values()]


def _in_tension(stresses: list[float], x: float, y: float) -> list[Mark]:
    """Walk round the edge, keeping each corner in tension and each point where the stress changes sign."""
    corners = [(i * x, j * y) for i, j, _ in _CORNERS.values()]
    outline: list[Point] = []
    for k in range(4):
        (x0, y0), (x1, y1), first, second = corners[k - 1], corners[k], stresses[k - 1], stresses[k]
        if (first > 0) != (second > 0):
            share = first / (first - second)
            outline.append((x0 + share * (x1 - x0), y0 + share * (y1 - y0)))
        if second > 0:
            outline.append((x1, y1))
    key: list[Mark] = [
        Fill(rect(-40, -134, 20, 14), _TENSION, MOMENT),
        Text((-18, -127), "tension", MUTED, "right"),
    ]
    return [Fill(outline, _TENSION, MOMENT), *key] if outline else key
