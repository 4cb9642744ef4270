"""Lesson 05: the area behind Q in a web, the web's force, and its share of the work."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from beamlib._base import checked
from beamlib.sections import Flanged, Section, section_record, walls_record
from beamlib.show.canvas import (
    INK,
    LOAD,
    MOMENT,
    MUTED,
    Q_AREA,
    SHEAR,
    STEEL,
    WHITE,
    Arrow,
    Arrows,
    At,
    Dimension,
    Dots,
    Fill,
    Line,
    Mark,
    Panel,
    Point,
    Scene,
    Text,
    rect,
    sketch,
    tint,
    xy,
)
from beamlib.show.figures import SectionDrawing, in_words, overall, section_panel, symbols
from beamlib.show.sketches._lettering import as_typed
from beamlib.units import Given, InputError, kinds, number

__all__ = [
    "flange_pull",
    "plate_girder",
    "web_and_flange_shares",
    "web_cut",
    "web_estimate_chart",
    "web_force_area",
]


@checked
def plate_girder(section: Section, L: Given) -> Scene:
    """A simply supported girder under an unknown uniform load, from the side and in section.

    Args:
        section: A flanged section, such as a `bl.IShape`.
        L: The span, such as "8 m".

    Returns:
        The drawing.

    >>> import beamlib as bl
    >>> figure = plate_girder(bl.IShape(b="200 mm", h="400 mm", tw="10 mm", tf="16 mm"), L="8 m").plot()
    """
    girder = _flanged(section)
    span, spanned = as_typed(L, kinds.SPAN, "L")
    length, overhang, flange = 440, 10, 4
    depth = min(max(length * section_record(girder).depth / span, 24), 90)
    posts = np.linspace(0, length, 9).tolist()
    loads = np.linspace(0, length, 17)
    marks: list[Mark] = [
        Fill(rect(-overhang, 0, length + 2 * overhang, depth), STEEL, INK, 1),
        *(Fill(rect(-overhang, y, length + 2 * overhang, flange), INK) for y in (0, depth - flange)),
        symbols.strokes([((x, 0), (x, depth)) for x in posts], MUTED),
        At((0, symbols.HALF_DEPTH), symbols.pin()),
        At((length, symbols.HALF_DEPTH), symbols.roller()),
        *symbols.pressure(xy(loads, depth + 34), xy(loads, depth + 1)),
        Text((length / 2, depth + 34), "*w* = ?", LOAD, "above", bold=True),
        Dimension((0, -26), (length, -26), f"*L* = {spanned}", -18),
    ]
    panels = [
        Panel.pixels([At((34, 92), marks)], (0, 0, 500, 250)),
        section_panel(girder, (570, 14, 70, 196)),
    ]
    alt = f"A stiffened girder of span {spanned} under a uniform load."
    return Scene(panels, 250, f"{alt} {in_words(SectionDrawing(girder))}.")


def _flanged(section: Section, name: str = "section") -> Flanged:
    if not isinstance(section, Flanged):
        raise InputError(f"{name}: this sketch needs a web. Give a bl.IShape, a bl.Box or a steel shape.")
    return section


@checked
def web_cut() -> Scene:
    """An I cut through its web at the height y₁, with the flange and the strip of web above it shaded.

    Returns:
        The drawing.

    >>> figure = web_cut().plot()
    """
    b, h, h1, t, y = 170, 236, 188, 22, 40
    marks: list[Mark] = [
        *_plates(b, h, h1, t),
        Fill(rect(-b / 2, h1 / 2, b, (h - h1) / 2), Q_AREA, INK),
        Fill(rect(-t / 2, y, t, h1 / 2 - y), Q_AREA, INK),
        Line([(-52, y), (t / 2 + 12, y)], INK, 2.2),
        Line([(b / 2 + 12, 0), (b / 2 + 116, 0)], INK, 1, "-."),
        Text((b / 2 + 116, 0), "N.A.", INK, "right"),
        Dimension((-b / 2, -h / 2), (b / 2, -h / 2), "*b*", -18, INK),
        Dimension((-b / 2, -h / 2), (-b / 2, h / 2), "*h*", 66, INK),
        Dimension((-b / 2, -h1 / 2), (-b / 2, h1 / 2), "*h*₁", 28, INK),
        Dimension((-44, 0), (-44, y), "*y*₁", 0, INK),
        Dimension((-t / 2, -50), (t / 2, -50), "", 0, INK),
        Text((t / 2 + 12, -50), "*t*", INK, "right"),
    ]
    pieces = [
        ("*A*₁, the flange", "*d*₁", (h + h1) / 4, b / 2 + 96),
        ("*A*₂, the strip of web", "*d*₂", (y + h1 / 2) / 2, b / 2 + 56),
    ]
    for words, arm, centroid, x in pieces:
        end = (b / 2 + 116, centroid)
        marks += [
            Line([(0, centroid), end], MUTED, 1),
            Dots([(0, centroid)], INK, 3),
            Text(end, words, INK, "right"),
            Dimension((x, 0), (x, centroid), arm, 0, INK),
        ]
    alt = (
        "An I of width b, depth h and clear web depth h₁, shaded above a cut of width t at height y₁. The "
        "centroids of the flange and the strip of web are d₁ and d₂ above the neutral axis."
    )
    return sketch([At((280, h / 2 + 36), marks)], h + 46, alt)


def _plates(b: float, h: float, h1: float, t: float) -> list[Mark]:
    """An I, in pixels from its centre, with its neutral axis."""
    right = [(b, -h), (b, -h1), (t, -h1), (t, h1), (b, h1), (b, h)]
    outline = np.array([*right, *((-x, y) for x, y in reversed(right))]) / 2
    return [Fill(outline, STEEL, INK), Line([(-b / 2 - 8, 0), (b / 2 + 8, 0)], INK, 1, "-.")]


@checked
def web_force_area() -> Scene:
    """The stress in a web, split into a rectangle and a parabolic cap.

    Returns:
        The drawing.

    >>> figure = web_force_area().plot()
    """
    h1, zero, least, most = 160, 130, 170, 230
    y = np.linspace(-h1 / 2, h1 / 2, 41)
    parabola = xy(zero + most - (most - least) * (2 * y / h1) ** 2, y)
    marks: list[Mark] = [
        *_plates(110, 192, h1, 14),
        Fill(rect(zero, -h1 / 2, least, h1), tint(SHEAR), SHEAR),
        Fill(parabola, tint(SHEAR, 0.5), SHEAR, 2),
        Dimension((zero, -h1 / 2), (zero, h1 / 2), "*h*₁", 24, INK),
        Dimension((zero, h1 / 2), (zero + least, h1 / 2), "τ_min", 16, SHEAR),
        Dimension((zero, -h1 / 2), (zero + most, -h1 / 2), "τ_max", -16, SHEAR),
        Line([(zero + most, -h1 / 2), (zero + most, 0)], SHEAR, 1, ":"),
        Text((zero + least / 2, 0), "rectangle\n*h*₁ τ_min"),
        Line([(zero + most - 22, 0), (zero + most + 22, 0)], MUTED, 1),
        Dots([(zero + most - 22, 0)], INK, 2),
        Text((zero + most + 22, 0), "parabolic cap\n(2/3) *h*₁ (τ_max − τ_min)", INK, "right"),
    ]
    alt = "Shear stress over a web: a rectangle as wide as the least stress, with a shallow parabolic cap."
    return sketch([At((140, 114), marks)], 226, alt)


@checked
def web_and_flange_shares(section: Section) -> Scene:
    """How a section's area, its bending moment and its shear force are shared between web and flanges.

    Args:
        section: A flanged section, such as a `bl.IShape`.

    Returns:
        The drawing.

    >>> import beamlib as bl
    >>> figure = web_and_flange_shares(bl.IShape(b="200 mm", h="400 mm", tw="10 mm", tf="16 mm")).plot()
    """
    beam, drawing = _flanged(section), SectionDrawing(section)
    props = section_record(beam)
    walls = walls_record(beam)
    low, high = (y - props.centroid for y in walls.web)
    shares = {
        "area": (walls.t * (high - low) / props.area, MUTED),
        "moment": (walls.t * (high**3 - low**3) / (3 * props.I), MOMENT),
        "shear": (beam.web_shear("1 N").share, SHEAR),
    }
    length = 270
    bars: list[Mark] = [Text((0, 196), "web", INK, "left", bold=True)]
    bars.append(Text((length, 196), "flanges", INK, "right", bold=True))
    for row, (name, (share, colour)) in enumerate(shares.items()):
        y = 150 - 62 * row
        bars += [
            Fill(rect(0, y, length, 28), WHITE, colour),
            Fill(rect(0, y, length * share, 28), colour, colour),
            Text((-70, y + 14), name, colour, "left", bold=True),
            Text((0, y + 14), f"{share:.1%}", colour, "left"),
            Text((length, y + 14), f"{1 - share:.1%}", colour, "right"),
        ]
    panels = [
        drawing.panel([*drawing.body(), *overall(drawing)], (60, 14, 170, 190)),
        Panel.pixels([At((150, 0), bars)], (260, 10, 500, 220)),
    ]
    text = "The web has " + ", ".join(f"{share:.1%} of the {name}" for name, (share, _) in shares.items())
    return Scene(panels, 244, f"{in_words(drawing)}, beside three bars. {text}.", text=text, readout=text)


@checked
def flange_pull() -> Scene:
    """A short length of beam, with its flanges lifted off to show the shear that balances them.

    Returns:
        The drawing.

    >>> figure = flange_pull().plot()
    """
    half, web, gap, thick = 95, 52, 34, 12
    along = np.linspace(-half + 10, half - 46, 4)
    marks: list[Mark] = [
        Fill(rect(-half, -web, 2 * half, 2 * web), STEEL, INK),
        Text((0, 0), "web"),
        Arrow([(-half - 14, -web + 8), (-half - 14, web - 8)], SHEAR, 2.5),
        Arrow([(half + 14, web - 8), (half + 14, -web + 8)], SHEAR, 2.5),
        *(Text((x * (half + 30), 0), "*V*", SHEAR) for x in (-1, 1)),
        Dimension((-half, -web - gap - thick), (half, -web - gap - thick), "d*x*", -18, INK),
        Dimension((-250, -web - gap - thick / 2), (-250, web + gap + thick / 2), "about *h*₁", 0, INK),
    ]
    for up, name in ((1, "top flange: compression"), (-1, "bottom flange: tension")):
        y = up * (web + gap + thick / 2)
        marks.append(Fill(rect(-half, y - thick / 2, 2 * half, thick), STEEL, INK))
        for side, reach, force in ((-1, 52, "*M*/*h*₁"), (1, 84, "(*M* + d*M*)/*h*₁")):
            ends = [(side * (half + reach), y), (side * (half + 2), y)]
            marks.append(Arrow(ends[::up], MOMENT, 3, 12))
            marks.append(Text(ends[0], force, MOMENT, "right" if side > 0 else "left"))
        for height, way in ((up * (web + gap - 8), up), (up * (web + 8), -up)):
            tails, tips = [xy(along, height), xy(along + 36, height)][::way]
            marks.append(Arrows(tails, tips, SHEAR, 1.8, 8))
        marks.append(Text((half + 6, up * (web + gap / 2 - 3)), "τ *t* d*x*", SHEAR, "right"))
        marks.append(
            Text((0, y + up * (thick / 2 + (up < 0) * 28)), name, MUTED, "above" if up > 0 else "below")
        )
    alt = (
        "A length dx of beam with its flanges drawn apart from the web. Each flange has a larger force at "
        "one end than at the other, and shear from the web makes up the difference."
    )
    return sketch([At((370, 150), marks)], 274, alt)


@checked
def web_estimate_chart(shapes: Sequence[Section]) -> Scene:
    """τ_max over V/(t·h₁) for each steel shape, taken as three plates, against the size of its flanges.

    Args:
        shapes: Rolled steel shapes, such as `bl.shapes("W")`.

    Returns:
        The drawing.

    >>> import beamlib as bl
    >>> figure = web_estimate_chart(bl.shapes("W8")).plot()
    """
    if isinstance(shapes, str) or not shapes:
        raise InputError('shapes: give some steel shapes, such as bl.shapes("W").')
    points = np.array([_flange_ratio_and_error(_flanged(getattr(s, "plates", s), "shapes")) for s in shapes])
    ratios, widest = points[:, 1], 1.08 * points[:, 0].max()
    flanges = np.linspace(0, widest, 200)
    thin = 1 + 1 / (2 + 12 * flanges)
    marks: list[Mark] = [
        Fill(rect(0, 0.9, widest, 0.2), tint(SHEAR, 0.12)),
        Line([(0, 1), (widest, 1)], MUTED, 1),
        Dots(points, SHEAR, 2.6),
        Line(xy(flanges, thin), INK, 2, "--"),
        Text((flanges[8], thin[8]), "very thin flanges", INK, "above right"),
        Text((widest, 1.2), "the estimate\nis unsafe", MUTED, "right"),
        Text((widest, 1), "within 10%", SHEAR, "right"),
        Text((widest, 0.8), "the estimate\nis cautious", MUTED, "right"),
    ]
    panel = Panel(
        marks,
        (80, 12, 560, 260),
        xlim=(0, widest),
        ylim=(min(0.65, ratios.min() - 0.05), 1.5),
        xlabel="area of one flange ÷ area of the web",
        ylabel="τ_max / τ_avg",
    )
    near = np.count_nonzero(abs(ratios - 1) <= 0.1)
    text = (
        f"τ_max/τ_avg runs from {number(ratios.min(), 3)} to {number(ratios.max(), 3)}, "
        f"and is within 10% of 1 for {near} of {len(ratios)} shapes"
    )
    return Scene([panel], 318, f"A chart with a dot for each shape. {text}.", text=text)


def _flange_ratio_and_error(section: Flanged) -> Point:
    """One flange's area over the web's, and the web's peak stress over V/(t·h₁)."""
    web = section.web_shear("1 N")
    walls = walls_record(section)
    A_w = walls.t * (walls.web[1] - walls.web[0])
    return section_record(section).breadth * walls.tf / A_w, float(web.max / web.average)
