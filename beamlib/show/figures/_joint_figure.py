"""A joint with its freed piece shaded, and its fasteners in section and along the beam."""

from __future__ import annotations

import numpy as np

from beamlib.sections import (
    Fastening,
    Joint,
    composite_record,
    count_of_lines,
    fastening_record,
    joint_record,
    section_record,
)
from beamlib.show.canvas import INK, Q_AREA, SHEAR, Box, Dimension, Fill, Line, Mark, Panel, Scene, rect
from beamlib.show.figures._fasteners import Fastener, fasteners, in_section, in_side_view
from beamlib.show.figures._notes import LINE, caption, column, verdict, with_notes
from beamlib.show.figures._picture import picture
from beamlib.show.figures._section_dimensions import details, in_words, overall, shortened
from beamlib.show.figures._section_drawing import SectionDrawing
from beamlib.show.figures._section_figure import ALONE, HEIGHT, NOTES, dimensioned, first_moment
from beamlib.units import kinds

_SECTION: Box = (68, 40, 186, 200)
_SIDE: Box = (320, 40, 420, 200)
_CAPTION = 272


@picture.register
def _joint(joint: Joint, properties: bool = True, lines: int | None = None) -> Scene:
    section, drawing = joint.section, SectionDrawing(joint.section)
    nails = [] if lines is None else fasteners(joint, count_of_lines(lines), drawing)
    seam = seam_marks(joint, drawing, nails)
    alt = f"{in_words(drawing)}. The joint that holds {', '.join(joint.parts)} is marked."
    if not properties:
        marks = [*drawing.body(), *seam, *overall(drawing), *details(drawing, ALONE)]
        return Scene([drawing.panel(marks, ALONE)], HEIGHT, alt)
    (shading, area), mixed = drawing.shade_parts(joint.parts), composite_record(joint.section)
    freed = shortened(joint.parts[0]) if len(joint.parts) == 1 else f"{len(joint.parts)} parts"
    held = joint_record(joint)
    props = section_record(section)
    I, Q = props.system.text(props.I, kinds.INERTIA), props.system.text(held.Q, kinds.FIRST_MOMENT)
    count, contact = held.seams, drawing.size(held.length)
    notes = [
        (f"Cut free: {freed}", first_moment(drawing, area, held.Q)),
        (
            "The seam" if count == 1 else f"The {count} seams",
            [f"{contact} of contact{' in all' * (count > 1)}"],
        ),
        (f"Transformed to {shortened(mixed.reference)}" if mixed else "Whole section", [f"*I* = {I}"]),
    ]
    scene = Scene(
        [dimensioned(drawing, [*shading, *seam], area), column(notes, NOTES)],
        HEIGHT,
        f"{alt} The freed piece is shaded, and its first moment is Q = {Q}.",
        text=repr(joint),
        readout=f"*Q* = {Q}, *I* = {I}, {contact} of contact",
    )
    return with_notes(scene, joint.notes)


@picture.register
def _fastening(fastening: Fastening) -> Scene:
    nailing = fastening_record(fastening)
    joint, text = fastening.joint, nailing.system.text
    drawing = SectionDrawing(joint.section, nailing.system)
    nails = fasteners(joint, fastening.lines, drawing)
    shading, area = drawing.shade_parts(joint.parts)
    marks = [*drawing.body(), *shading, *drawing.neutral_axis(name=False), *overall(drawing, column=1)]
    marks += [*drawing.lever_arm(area), *seam_marks(joint, drawing, nails)]
    q, s = text(nailing.q, kinds.SHEAR_FLOW), drawing.size(nailing.spacing)
    F, force = (text(share * nailing.capacity, kinds.FORCE) for share in (1, fastening.ratio))
    widest = (
        f"*s*_max = *nF* / *q* = {drawing.size(nailing.required)}" if nailing.q else "any spacing will do"
    )
    V = text(nailing.V, kinds.FORCE)
    working = f"*V* = {V},  *q* = *VQ* / *I* = {q},  *n* = {fastening.lines},  {widest}"
    outcome = f"Each fastener carries {force}, {fastening.ratio:.1%} of *F* = {F}: {verdict(fastening.ok)}"
    scene = Scene(
        [
            drawing.beside_profile(marks, _SECTION),
            _side_view(fastening, drawing, nails),
            caption(working, _CAPTION),
            caption(outcome, _CAPTION + LINE, fastening.ok),
        ],
        _CAPTION + 2 * LINE + 2,
        f"{in_words(drawing)}, with its fasteners in section and from the side. {fastening!r}.",
        text=repr(fastening),
        readout=f"*q* = {q}, *s* = {s}: {force} a fastener, limit {F}",
        ok=fastening.ok,
    )
    return with_notes(scene, fastening.notes)


def seam_marks(joint: Joint, drawing: SectionDrawing, nails: list[Fastener]) -> list[Mark]:
    """The seam in the colour of shear, and the fasteners across it."""
    points = [point for ends in joint_record(joint).segments for point in (*ends, (np.nan, np.nan))]
    return [Line(drawing.points(points), SHEAR, 4), *(mark for nail in nails for mark in in_section(nail))]


def _side_view(fastening: Fastening, drawing: SectionDrawing, nails: list[Fastener]) -> Panel:
    """A length of the beam: at about the section's scale, unless that would show too few or too many."""
    nailing = fastening_record(fastening)
    joint, s = fastening.joint, nailing.spacing / drawing.unit
    natural = _SIDE[2] * max(
        (drawing.top - drawing.bottom) / (_SIDE[3] - 28), 2 * drawing.right / _SECTION[2]
    )
    length = min(max(natural, 2.2 * s), 40 * s)
    faces: list[Mark] = []
    hidden: list[Mark] = []
    for part in sorted(drawing.parts, key=lambda part: part.outline.bounds()[2]):
        low, high = (drawing.point(0, y)[1] for y in part.outline.bounds()[1::2])
        face, freed = rect(0, low, length, high - low), part.name in joint.parts
        faces.append(Fill(face, Q_AREA if freed else drawing.colour_of(part.name), INK, 1.3))
        if freed:
            hidden.append(Fill(face, None, INK, 1, dash="--"))
    places = np.arange(min(s / 2, length / 10), 0.98 * length, s)
    rows = {(round(nail.head[1], 6), round(nail.tip[1], 6)): nail for nail in nails}
    marks = [mark for nail in rows.values() for mark in in_side_view(nail, places, length / 60)]
    below = nails[0].head[1] < 0
    edge, first = drawing.bottom if below else drawing.top, (len(places) - 1) // 2
    words = f"*s* = {drawing.size(nailing.spacing)}"
    spacing = Dimension((places[first], edge), (places[first + 1], edge), words, -16 if below else 16)
    return Panel([*faces, *hidden, *marks, spacing], _SIDE, xlim=(0, length), share_y=0, hold=False)
