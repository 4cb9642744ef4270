"""A section with its dimensions and properties, and the area behind Q at a cut."""

from __future__ import annotations

from beamlib.sections import (
    AnySection,
    Section,
    Stocked,
    before_turning,
    composite_record,
    geometry_record,
    read_cut,
    restraint_notes,
    section_record,
    title_of,
)
from beamlib.show.canvas import Box, Mark, Panel, Scene
from beamlib.show.figures._notes import column, with_notes
from beamlib.show.figures._picture import picture
from beamlib.show.figures._section_dimensions import details, in_words, overall
from beamlib.show.figures._section_drawing import SectionDrawing, ShadedArea, centroid_mark
from beamlib.units import Given, kinds

HEIGHT = 290
WITH_NOTES: Box = (80, 34, 240, 210)
ALONE: Box = (230, 34, 280, 210)
NOTES: Box = (530, 0, 230, HEIGHT)


@picture.register(Section)
def _section(section: Section, properties: bool = True, cut: Given | None = None) -> Scene:
    """A section that was turned or transformed says so underneath."""
    derived = before_turning(section)[1] or composite_record(section)
    return with_notes(_scene(section, properties, cut), [title_of(section)] if derived else [])


def _scene(section: Section, properties: bool, cut: Given | None) -> Scene:
    drawing = SectionDrawing(section)
    alt = f"{in_words(drawing)}, drawn to scale."
    at = None if cut is None else read_cut(section, cut)
    shading, area = ([], None) if at is None else drawing.shade_beyond(at.y)
    if not properties:
        title = section.name if isinstance(section, Stocked) else ""
        marks = [*drawing.body(), *shading, *overall(drawing), *details(drawing, ALONE)]
        return Scene([drawing.panel(marks, ALONE, title)], HEIGHT, alt)
    props = section_record(section)
    text = props.system.text
    A, I = f"*A* = {text(props.area, kinds.AREA)}", f"*I* = {text(props.I, kinds.INERTIA)}"
    moduli = _moduli(section)
    if at is None or area is None:
        notes = [(_name(section), [A, _height(drawing), I, *moduli, *_sideways(drawing)])]
        return Scene(
            [dimensioned(drawing, [], None), column(notes, NOTES)],
            HEIGHT,
            f"{alt} The neutral axis is {drawing.size(props.centroid)} above the bottom.",
            text=repr(section),
            readout=", ".join([A, I, *moduli]),
        )
    y, Q, t = drawing.size(at.y), text(at.Q, kinds.FIRST_MOMENT), drawing.size(at.t)
    notes = [
        (_name(section), [A, _height(drawing), I]),
        (f"Cut at *y* = {y}", [*first_moment(drawing, area, at.Q), f"width cut, *t* = {t}"]),
    ]
    found = f"At y = {y}: Q = {Q}, t = {t}"
    return Scene(
        [dimensioned(drawing, shading, area), column(notes, NOTES)],
        HEIGHT,
        f"{alt} The area beyond a cut is shaded. {found}.",
        text=f"{section!r}\n{found}",
        readout=f"At *y* = {y}: *Q* = {Q}, *t* = {t}",
    )


def section_panel(
    section: AnySection, box: Box, *, properties: bool = False, colour: str | None = None
) -> Panel:
    """A dimensioned section for a scene of your own, with its neutral axis if `properties` is true.

    The section fills `box`. Leave 50 pixels clear on the left, 40 below and 150 on the right.
    """
    drawing = SectionDrawing(section)
    axis = drawing.neutral_axis() if properties else []
    return drawing.panel([*drawing.body(colour), *axis, *overall(drawing), *details(drawing, box)], box)


def dimensioned(drawing: SectionDrawing, shading: list[Mark], area: ShadedArea | None) -> Panel:
    """The section with every dimension, and either the lever arm of a shaded `area` or its own centroid."""
    section = drawing.section
    if area is not None:
        inner = drawing.lever_arm(area)
    else:
        inner = [centroid_mark(drawing.point(geometry_record(section).x, drawing.props.centroid))]
        if not _even(section) and not before_turning(section)[1] % 90:
            inner += drawing.upright(drawing.bottom, 0, _height(drawing))
    marks = [
        *drawing.body(),
        *shading,
        *drawing.neutral_axis(name=area is not None or not restraint_notes(section)),
    ]
    marks += overall(drawing, column=int(area is not None or not _even(section)))
    return drawing.panel([*marks, *details(drawing, WITH_NOTES), *inner], WITH_NOTES)


def first_moment(drawing: SectionDrawing, area: ShadedArea, Q: float) -> list[str]:
    """The lines that find Q from a shaded area."""
    text = drawing.system.text
    arm = abs(area.arm) if Q else 0.0
    return [
        f"{'transformed ' * bool(composite_record(drawing.section))}area = {text(area.A, kinds.AREA)}",
        *([f"lever arm = {drawing.size(arm)}"] if area.A else []),
        f"*Q* = {text(Q, kinds.FIRST_MOMENT)}",
    ]


def _name(section: Section) -> str:
    return section.name if isinstance(section, Stocked) else "Whole section"


def _height(drawing: SectionDrawing) -> str:
    return f"*ȳ* = {drawing.size(drawing.props.centroid)}"


def _sideways(drawing: SectionDrawing) -> list[str]:
    """What else is needed for a section that is tilted, or that bends sideways of its own accord."""
    section = drawing.section
    if composite_record(section) or not restraint_notes(section):
        return []
    across = drawing.size(geometry_record(section).x)
    return [f"centroid {across} from left", f"*I*_y = {section.Iy}", f"*I*_xy = {section.Ixy}"]


def _even(section: Section) -> bool:
    """Whether the neutral axis is at mid-depth."""
    props = section_record(section)
    return abs(props.centroid / props.depth - 0.5) < 1e-9


def _moduli(section: Section) -> list[str]:
    props = section_record(section)
    named = {"": props.S_top} if _even(section) else {"_top": props.S_top, "_bottom": props.S_bottom}
    return [f"*S*{fibre} = {props.system.text(S, kinds.FIRST_MOMENT)}" for fibre, S in named.items()]
