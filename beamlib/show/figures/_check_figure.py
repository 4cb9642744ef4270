"""A check, with its stresses and a bar for each criterion; and the choice of the lightest shape."""

from __future__ import annotations

from dataclasses import replace
from operator import attrgetter

from beamlib.beams import peak_record
from beamlib.design import Check, Selection, check_record, governing_line, ratio_text
from beamlib.sections import (
    AnySection,
    BendingStress,
    Composite,
    CompositeStress,
    Round,
    ShearStress,
    Stocked,
    before_turning,
    section_record,
)
from beamlib.show.canvas import Box, Panel, Scene, literal
from beamlib.show.figures._bars import HEAD, ROW, Bar, bars
from beamlib.show.figures._composite_figure import parts_panel
from beamlib.show.figures._notes import LINE, caption, footnotes, in_a_line
from beamlib.show.figures._picture import picture
from beamlib.show.figures._profile_panels import ProfileDrawing
from beamlib.show.figures._section_dimensions import in_words, overall, shortened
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
    drawing = SectionDrawing(check.section)
    rows = [_criterion(check, name) for name in check.ratios]
    bottom = _BARS + HEAD + ROW * len(rows) + 4
    notes = footnotes(check.notes, bottom)
    return Scene(
        [
            _section(drawing, _SECTION),
            *_profiles(check, drawing),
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
            caption(f"{name}: {literal(governing_line(chosen))}", bottom, ok=True),
            caption(summary, bottom + LINE),
            *notes,
        ],
        bottom + LINE * (2 + len(notes)) + 2,
        f"The chosen section, beside a bar for it and for each lighter near miss. {in_a_line(selection)}",
        text=repr(selection),
        readout=f"Lightest: {name}, with {chosen.governing} at {ratio_text(chosen.ratio)} of its limit",
        ok=True,
    )


def _profiles(check: Check, drawing: SectionDrawing) -> list[Panel]:
    """The bending and shear stresses. A composite's shear is drawn only if it is checked."""
    (M, V), outcome, section = _actions(check), check_record(check), check.section
    sigma = f"σ under *M* = {outcome.system.text(M, kinds.MOMENT)}"
    tau = f"τ under *V* = {outcome.system.text(V, kinds.FORCE)}"
    if isinstance(section, Composite):
        panels = [
            parts_panel(CompositeStress(section, kinds.MOMENT, M, outcome.stresses), drawing, _BENDING, sigma)
        ]
        if any(finding.criterion == "shear" for finding in outcome.findings):
            shears = CompositeStress(section, kinds.FORCE, V, outcome.stresses)
            panels.append(replace(parts_panel(shears, drawing, _SHEAR, tau), ylabel=None))
        return panels
    bending = ProfileDrawing(BendingStress(section, M, outcome.stresses), drawing.system)
    shear = ProfileDrawing(ShearStress(section, V, outcome.stresses), drawing.system)
    return [
        bending.panel(bending.landmarks(brief=True), _BENDING, sigma, 64),
        shear.panel(shear.landmarks(brief=True), _SHEAR, tau, 48, y_axis=False),
    ]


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
    return replace(panel, title=section.name) if isinstance(section, Stocked) else panel


def _criterion(check: Check, name: str) -> Bar:
    outcome = check_record(check)
    finding, ratio, governs = outcome.worst[name], check.ratios[name], name == check.governing
    where = f" at {outcome.system.text(finding.at, kinds.SPAN)}" if finding.value and not finding.part else ""
    value, limit = (outcome.quantity(name, each) for each in (finding.value, finding.limit))
    numbers = f"{value} / {limit} = {ratio_text(ratio)}"
    return Bar(
        shortened(name) + where,
        ratio,
        numbers,
        ("OK" if ratio <= 1 else "over") + ", governs" * governs,
        governs,
    )


def _shape(check: Check, verdict: str) -> Bar:
    section = check.section
    weight = f", {section.weight}" if isinstance(section, Stocked) else ""
    numbers = f"{shortened(check.governing)} {ratio_text(check.ratio)}"
    return Bar(_name(section) + weight, check.ratio, numbers, verdict, verdict == "chosen")


def _name(section: AnySection) -> str:
    """A name short enough for a row."""
    if isinstance(section, Stocked):
        return section.name
    if isinstance(section, Composite):
        return f"{_name(section.section)}, {section.area}"
    original, degrees = before_turning(section)
    if degrees:
        return f"{_name(original)} at {degrees:.4g}°"
    props = section_record(section)
    if isinstance(section, Round):
        wall = f", t = {props.size(props.radius - props.inner_radius)}" if props.inner_radius else ""
        return f"d = {section.d}{wall}"
    return f"{number(props.breadth / props.system.scale(kinds.SIZE))} × {section.depth}"
