"""A section beside its bending stress, its shear stress, or the shear in its web."""

from __future__ import annotations

from dataclasses import replace

from beamlib.sections import (
    BendingStress,
    Cut,
    Profile,
    ShearStress,
    WebShear,
    peak_cut,
    profile_record,
    read_cut,
    restraint_notes,
    section_record,
    stress_at,
    walls_record,
    web_record,
)
from beamlib.show.canvas import INK, SMALL_TYPE, WHITE, Box, Dots, Line, Mark, Panel, Scene, Side, Text
from beamlib.show.figures._notes import LINE, caption, with_notes
from beamlib.show.figures._picture import picture
from beamlib.show.figures._profile_panels import ProfileDrawing
from beamlib.show.figures._section_dimensions import in_words, overall
from beamlib.show.figures._section_drawing import SectionDrawing
from beamlib.units import Given, kinds

_SECTION: Box = (68, 26, 186, 216)
_PROFILE: Box = (330, 26, 402, 216)
_CAPTION = 286
_PAD = 102  # room for a value beside the curve


@picture.register(BendingStress)
def _bending(profile: BendingStress, cut: Given | None = None) -> Scene:
    loading = profile_record(profile)
    section, text, curve = profile.section, loading.system.text, ProfileDrawing(profile, loading.system)
    drawing = SectionDrawing(section, loading.system)
    bottom, top = loading.critical
    M = text(loading.load, kinds.MOMENT)
    readout = f"σ = {curve.value(top)} at the top, {curve.value(bottom)} at the bottom"
    at = None if cut is None else read_cut(section, cut)
    props = section_record(section)
    if at is None:
        S = min(props.S_top, props.S_bottom)
        working = (
            f"At the farther fibre, |σ| = |*M*| / *S* = {text(abs(loading.load), kinds.MOMENT)} / "
            f"({text(S, kinds.FIRST_MOMENT)}) = {text(abs(loading.load) / S, kinds.STRESS)}"
        )
    else:
        working = readout = f"At *y* = {drawing.size(at.y)}, σ = −*My* / *I* = {curve.value(at)}"
    marks = [*drawing.body(), *drawing.neutral_axis(name=False), *overall(drawing)]
    panel = curve.panel(_readings(curve, at), _PROFILE, f"Bending stress under *M* = {M}", _PAD)
    return _scene(drawing, marks, panel, working, _text(profile, drawing, at), readout)


@picture.register(ShearStress)
def _shear(profile: ShearStress, cut: Given | None = None) -> Scene:
    loading = profile_record(profile)
    section, text, curve = profile.section, loading.system.text, ProfileDrawing(profile, loading.system)
    drawing = SectionDrawing(section, loading.system)
    at = None if cut is None else read_cut(section, cut)
    marks = drawing.body()
    if at is not None:
        shading, area = drawing.shade_beyond(at.y)
        marks += [*shading, *drawing.lever_arm(area)]
    marks += [*drawing.neutral_axis(name=False), *overall(drawing, column=int(at is not None))]
    shown = at or peak_cut(section)
    V, Q = text(loading.load, kinds.FORCE), text(shown.Q, kinds.FIRST_MOMENT)
    values = f"*Q* = {Q}, *t* = {drawing.size(shown.t)}"
    where = f"{'At' if at else 'Peak at'} *y* = {drawing.size(shown.y)}"
    tau = curve.value(shown)
    I = text(drawing.props.I, kinds.INERTIA)
    working = f"{where}:  {values}, *I* = {I},  τ = *VQ* / *It* = {tau}"
    panel = curve.panel(_readings(curve, at), _PROFILE, f"Shear stress under *V* = {V}", _PAD)
    return _scene(
        drawing, marks, panel, working, _text(profile, drawing, at), f"{where}: {values}, τ = {tau}"
    )


@picture.register
def _web(web: WebShear) -> Scene:
    in_web = web_record(web)
    section, text, curve = web.section, in_web.system.text, ProfileDrawing(in_web.profile, in_web.system)
    drawing = SectionDrawing(section, in_web.system)
    walls = walls_record(section)
    h1 = walls.web[1] - walls.web[0]
    low, high = (drawing.point(0, y)[1] for y in walls.web)
    marks = [*drawing.body(), *drawing.neutral_axis(name=False), *overall(drawing, column=1)]
    marks += drawing.upright(low, high, f"*h*₁ = {drawing.size(h1)}")
    average = in_web.V / (walls.t * h1)
    x, peak, least = average / curve.units[0], curve.point(in_web.strongest), curve.point(in_web.weakest)
    sides: tuple[Side, Side] = ("left", "right") if in_web.V < 0 else ("right", "left")
    inside: Side = "above right" if in_web.V < 0 else "above left"
    outside: Side = "below left" if in_web.V < 0 else "below right"
    roomy = abs(least[0]) > 0.6 * abs(peak[0])  # enough for its label between the curve and the axis
    strongest, weakest, mean = (
        curve.value(in_web.strongest),
        curve.value(in_web.weakest),
        text(average, kinds.STRESS),
    )
    labels = [
        Line([(x, low), (x, high)], INK, 1.5, "--"),
        *curve.marked(peak, f"τ_max\n{strongest}", sides[abs(x) > abs(peak[0])]),
        Text(
            (x, 0.88 * high + 0.12 * low if least[0] else 0.8 * low),
            f"τ_avg\n{mean}",
            INK,
            sides[0],
            size=SMALL_TYPE,
            movable=True,
        ),
        *curve.marked(least, f"τ_min = {weakest}" if least[0] else "τ_min = 0", inside if roomy else outside),
        *(
            replace(label, text=f"{label.text} {in_web.system.label(kinds.STRESS)} in the flange")
            for label in curve.jump_labels(larger=False)[-1:]
        ),
    ]
    panel = curve.panel(labels, _PROFILE, f"Shear stress under *V* = {text(in_web.V, kinds.FORCE)}", _PAD)
    working = (
        f"Dashed: τ_avg = *V* / (*t h*₁), with *t* = {drawing.size(walls.t)}.  "
        f"The web carries {text(in_web.V * web.share, kinds.FORCE)}, which is {web.share:.1%} of *V*."
    )
    readout = f"τ_max = {strongest}, τ_min = {weakest}, τ_avg = {mean}; the web carries {web.share:.1%}"
    return _scene(drawing, marks, panel, working, repr(web), readout)


def _readings(curve: ProfileDrawing, at: Cut | None) -> list[Mark]:
    """The profile's own values and, unless it is one of them, the value at a cut."""
    marks = curve.landmarks()
    if at is None:
        return marks
    point = curve.point(at)
    said = [mark for mark in marks if isinstance(mark, Text) and mark.at == point and mark.bold]
    others = [mark for mark in marks if not (isinstance(mark, Text) and mark.at == point)]
    side = said[0].side if said else "left" if point[0] < 0 else "right"
    reading = Text(
        point,
        curve.value(at),
        INK,
        side,
        offset=(-4 if side == "left" else 4, 0),
        size=SMALL_TYPE,
        bold=True,
        backing=True,
        movable=True,
    )
    return [Line([(0, point[1]), point], INK, 2), reading, *others, Dots([point], WHITE, 4, INK)]


def _text(profile: Profile, drawing: SectionDrawing, at: Cut | None) -> str:
    if at is None:
        return repr(profile)
    stress = profile_record(profile).system.text(stress_at(profile, at), kinds.STRESS)
    return f"{profile!r}; {stress} at y = {drawing.size(at.y)}"


def _scene(
    drawing: SectionDrawing, marks: list[Mark], profile: Panel, working: str, text: str, readout: str
) -> Scene:
    scene = Scene(
        [drawing.beside_profile(marks, _SECTION), profile, caption(working, _CAPTION)],
        _CAPTION + LINE + 2,
        f"{in_words(drawing)}, beside a graph of the stress over its depth. {text}.",
        text=text,
        readout=readout,
    )
    return with_notes(scene, restraint_notes(drawing.section))
