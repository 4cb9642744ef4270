"""A check, with its stresses and a bar for each criterion; and the choice of the lightest shape."""

from __future__ import annotations

from dataclasses import replace
from operator import attrgetter

from beamlib.beams import peak_record
from beamlib.design import Check, Selection, check_record, governing_line, ratio_text
from beamlib.sections import BendingStress, RolledShape, Round, Section, ShearStress, section_record
from beamlib.show.canvas import Box, Panel, Scene
from beamlib.show.figures._bars import HEAD, ROW, Bar, bars
from beamlib.show.figures._notes import LINE, caption, footnotes, in_a_line
from beamlib.show.figures._picture import picture
from beamlib.show.figures._profile_panels import ProfileDrawing
from beamlib.show.figures._section_dimensions import in_words, overall
from beamlib.show.figures._section_drawing import SectionDrawing
from beamlib.units import kinds, number

_SECTION: Box = (48, 26, 130, 156)
_BENDING: Box = (256, 26, 250, 156)
_SHEAR: Box = (548, 26, 186, 156)
_BARS = 220
_CHOSEN: Box = (48, 26, 120, 200)
_ROWS = 7  # of shapes
_LOOKED_AT = 20  # rejected shapes: with self-weight, each costs a solution of the beam


@picture.register
def _check(check: Check) -> Scene:
    M, V = _actions(check)
    outcome = check_record(check)
    stresses = outcome.stresses
    drawing = SectionDrawing(check.section)
    bending = ProfileDrawing(BendingStress(check.section, M, stresses), drawing.system)
    shear = ProfileDrawing(ShearStress(check.section, V, stresses), drawing.system)
    moment, force = outcome.system.text(M, kinds.MOMENT), outcome.system.text(V, kinds.FORCE)
    rows = [_criterion(check, name) for name in check.ratios]
    bottom = _BARS + HEAD + ROW * len(rows) + 4
    notes = footnotes(check.notes, bottom)
    return Scene(
        [
            _section(drawing, _SECTION),
            bending.panel(bending.landmarks(brief=True), _BENDING, f"σ under *M* = {moment}", 64),
            shear.panel(shear.landmarks(brief=True), _SHEAR, f"τ under *V* = {force}", 48, y_axis=False),
            bars(rows, 184, _BARS, 190),
            *notes,
        ],
        bottom + LINE * len(notes),
        f"{in_words(drawing)}, with its bending and shear stresses and a bar for each criterion. "
        f"{in_a_line(check)}",
        text=repr(check),
        readout="Ratios: " + ", ".join(f"{name} {ratio_text(ratio)}" for name, ratio in check.ratios.items()),
        ok=check.ok,
    )


@picture.register
def _selection(selection: Selection) -> Scene:
    chosen, rejected = selection.check, selection.rejected
    ties = selection.ties[:2]
    nearest = sorted(rejected[-_LOOKED_AT:], key=attrgetter("ratio"))[: _ROWS - 1 - len(ties)]
    misses = sorted(nearest, key=rejected.index, reverse=True)
    rows = [_shape(chosen, "chosen"), *(_shape(tie, "as light") for tie in ties)]
    rows += [_shape(miss, "over") for miss in misses]
    if len(rejected) > len(misses):
        summary = f"All {len(rejected)} lighter shapes fail. These came closest, heaviest first."
    else:
        summary = "Every lighter shape fails." if rejected else "No shape in the list is lighter."
    bottom = _CHOSEN[1] + _CHOSEN[3] + 26
    notes = footnotes(chosen.notes, bottom + 2 * LINE)
    name = _name(selection.shape)
    return Scene(
        [
            _section(SectionDrawing(selection.shape), _CHOSEN),
            bars(rows, 376, _CHOSEN[1] + ROW * (_ROWS - len(rows)) / 2, 165),
            caption(f"{name}: {governing_line(chosen)}", bottom, ok=True),
            caption(summary, bottom + LINE),
            *notes,
        ],
        bottom + LINE * (2 + len(notes)) + 2,
        f"The chosen section, beside a bar for it and for each lighter near miss. {in_a_line(selection)}",
        text=repr(selection),
        readout=f"Lightest: {name}, with {chosen.governing} at {ratio_text(chosen.ratio)} of its limit",
        ok=True,
    )


def _actions(check: Check) -> tuple[float, float]:
    """The M and V to draw: those that come nearest to a limit or, with no limit, the largest."""
    worst = check_record(check).worst
    bending = [finding for finding in worst.values() if finding.fibre]
    M = max(bending, key=attrgetter("ratio")).action if bending else peak_record(check.beam.moment.peak).value
    return M, worst["shear"].action if "shear" in worst else peak_record(check.beam.shear.peak).value


def _section(drawing: SectionDrawing, box: Box) -> Panel:
    section = drawing.section
    panel = drawing.beside_profile(
        [*drawing.body(), *drawing.neutral_axis(name=False), *overall(drawing)], box
    )
    return replace(panel, title=section.name) if isinstance(section, RolledShape) else panel


def _criterion(check: Check, name: str) -> Bar:
    outcome = check_record(check)
    finding, ratio, governs = outcome.worst[name], check.ratios[name], name == check.governing
    where = f" at {outcome.system.text(finding.at, kinds.SPAN)}" if finding.value else ""
    value, limit = (outcome.quantity(name, each) for each in (finding.value, finding.limit))
    numbers = f"{value} / {limit} = {ratio_text(ratio)}"
    return Bar(
        name + where, ratio, numbers, ("OK" if ratio <= 1 else "over") + ", governs" * governs, governs
    )


def _shape(check: Check, verdict: str) -> Bar:
    section = check.section
    weight = f", {section.weight}" if isinstance(section, RolledShape) else ""
    numbers = f"{check.governing} {ratio_text(check.ratio)}"
    return Bar(_name(section) + weight, check.ratio, numbers, verdict, verdict == "chosen")


def _name(section: Section) -> str:
    """A name short enough for a row."""
    if isinstance(section, RolledShape):
        return section.name
    props = section_record(section)
    if isinstance(section, Round):
        wall = f", t = {props.size(props.radius - props.inner_radius)}" if props.inner_radius else ""
        return f"d = {section.d}{wall}"
    return f"{number(props.breadth / props.system.scale(kinds.SIZE))} × {section.depth}"
