"""The working for a section's properties and its stresses."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

import sympy as sp

from beamlib.sections import (
    ABOVE,
    BELOW,
    NOISE,
    BendingStress,
    Cut,
    Flanged,
    Moments,
    Outline,
    Part,
    Polygon,
    Profile,
    Rectangle,
    RolledShape,
    Round,
    Section,
    ShearStress,
    Strip,
    WebShear,
    geometry_record,
    peak_cut,
    profile_record,
    read_cut,
    restraint_notes,
    section_record,
    slice_parts,
    walls_record,
    web_record,
)
from beamlib.show.working._steps import Equation, Heading, Steps
from beamlib.show.working._steps_for import working
from beamlib.show.working._table import table
from beamlib.show.working._worked import Worked, worked
from beamlib.units import Given, Quantity, kinds

_MOST_ROWS = 8  # a figure of more strips than this takes one row of a table
AY, AD2 = r"$A\bar{y}$", "$Ad^2$"
_SUM_A, _SUM_AY, _SUM_I, _SUM_AD2 = map(sp.Symbol, (r"\sum A", r"\sum A\bar{y}", r"\sum I", r"\sum Ad^2"))


class AreaRow(NamedTuple):
    """An area that goes into Q, and the distance from the neutral axis to its centroid."""

    name: str
    A: float
    d: float


def words(name: str) -> str:
    """A part's name, fit for Markdown."""
    return re.sub(r"[\W_]+", " ", name).strip()


def size(section: Section, length: float) -> Quantity:
    return section_record(section).system.quantity(length, kinds.SIZE)


def _line(section: Section, formula: object, kind: kinds.Kind, **values: object) -> Worked:
    return worked(formula, unit=section_record(section).system.label(kind), **values)


@working.register(Section)
def _(section: Section, y: Given = 0) -> Steps:
    return Steps(properties(section), _moduli(section), first_moment(section, read_cut(section, y)))


def properties(section: Section) -> Steps:
    """The area, the centroid and I."""
    props = section_record(section)
    if isinstance(section, RolledShape):
        figures = {
            "shape": section.name,
            "b": section.b,
            "h": section.h,
            "t_w": section.tw,
            "t_f": section.tf,
        }
        row = figures | {"A": section.area, "I": section.I, "S": section.S}
        body = Steps("From the steel table, whose $A$, $I$ and $S$ include the fillets:", table([row]))
    elif isinstance(section, Rectangle):
        body = _closed_form(section, "b*h", "b*h**3/12", b=section.b, h=section.h)
    elif isinstance(section, Round) and props.inner_radius:
        radii = {"r_2": size(section, props.radius), "r_1": size(section, props.inner_radius)}
        body = _closed_form(section, "pi*(r_2**2 - r_1**2)", "pi*(r_2**4 - r_1**4)/4", **radii)
    elif isinstance(section, Round):
        body = _closed_form(section, "pi*d**2/4", "pi*d**4/64", d=section.d)
    else:
        body = _parallel_axes(section)
    return Steps(Heading("Section properties"), body, *restraint_notes(section))


def _closed_form(section: Section, A: str, I: str, **sizes: Quantity) -> Steps:
    return Steps(
        "By symmetry the neutral axis is at mid-depth.",
        _line(section, f"A = {A}", kinds.AREA, **sizes),
        _line(section, f"I = {I}", kinds.INERTIA, **sizes),
    )


def _parallel_axes(section: Section) -> Steps:
    props = section_record(section)
    quantity, pieces = props.system.quantity, _pieces(section)
    rows: list[dict[str, Any]] = []
    for name, (A, _, y, I, *_) in pieces:
        d = y - props.centroid if abs(y - props.centroid) > NOISE * props.depth else 0.0
        rows.append(
            {
                "part": name,
                "A": quantity(A, kinds.AREA),
                "y_bar": size(section, y),
                AY: quantity(A * y, kinds.FIRST_MOMENT),
                "I": quantity(I, kinds.INERTIA),
                "d": size(section, d),
                AD2: quantity(A * d**2, kinds.INERTIA),
            }
        )
    total = {name: sum((row[name] for row in rows[1:]), rows[0][name]) for name in ("A", AY, "I", AD2)}
    centroid = sp.Eq(sp.Symbol("y_bar"), _SUM_AY / _SUM_A)
    inertia = sp.Eq(sp.Symbol("I"), _SUM_I + _SUM_AD2)
    return Steps(
        r"For each part, $\bar{y}$ is the height of its centroid above the bottom fibre, and $I$ is about "
        "that centroid ($bh^3/12$ for a rectangle). Then $d$ is its height above the neutral axis.",
        table([*rows, {"part": "**sum**", **total}]),
        _line(section, centroid, kinds.SIZE, **{_SUM_AY.name: total[AY], _SUM_A.name: total["A"]}),
        _line(section, inertia, kinds.INERTIA, **{_SUM_I.name: total["I"], _SUM_AD2.name: total[AD2]}),
    )


def _pieces(section: Section) -> list[tuple[str, Moments]]:
    """The rows of the table of areas: the parts or, for a polygon, its strips and round holes."""
    geometry = geometry_record(section)
    if not isinstance(section, Polygon):
        return [(label(section, part), part.moments) for part in geometry.parts]
    outline = geometry.outlines[""]
    straight = Part.of("", Outline(outline.rings))
    bands = slice_parts([straight], 0.0).bands[::-1]
    strips = [(_strip(section, band), _trapezium(band)) for band in bands]
    holes = [("round hole", hole) for hole in Outline(discs=outline.discs).pieces()]
    return (
        strips if len(strips) <= _MOST_ROWS else [("polygon, from its corners", straight.moments)]
    ) + holes


def label(section: Section, part: Part) -> str:
    """A part's name, with its size if it is a rectangle and its designation if it is rolled."""
    left, bottom, right, top = part.outline.bounds()
    name = words(part.name) or "section"
    if part.rolled:
        return f"{name}, {part.rolled}"
    props = section_record(section)
    if abs((right - left) * (top - bottom) / part.moments.A - 1) < 1e-6:
        return f"{name}, {props.size(right - left)} × {props.size(top - bottom)}"
    return name


def _strip(section: Section, band: Strip) -> str:
    props = section_record(section)
    widths = (t if t > NOISE * props.breadth else 0.0 for t in (band.t_bottom, band.t_top))
    across = " to ".join(dict.fromkeys(map(props.size, widths)))
    return f"{across} × {props.size(band.top - band.bottom)}"


def _trapezium(band: Strip) -> Moments:
    a, b, h = band.t_bottom, band.t_top, band.top - band.bottom
    y = band.bottom + h * (a + 2 * b) / (3 * (a + b))
    return Moments((a + b) * h / 2, 0.0, y, h**3 * (a * a + 4 * a * b + b * b) / (36 * (a + b)))


def _moduli(section: Section) -> Steps:
    if isinstance(section, RolledShape):
        return Steps()
    props = section_record(section)
    top, bottom = props.depth - props.centroid, props.centroid
    fibres = {"": top} if abs(top - bottom) < NOISE * props.depth else {"_top": top, "_bottom": bottom}
    lines = (
        _line(section, f"S{end} = I/c{end}", kinds.FIRST_MOMENT, I=section.I, **{f"c{end}": size(section, c)})
        for end, c in fibres.items()
    )
    return Steps("With $c$ the distance from the neutral axis to the outer fibre:", *lines)


def first_moment(section: Section, cut: Cut, symbol: str = "Q") -> Steps:
    """Q at a cut, from the area on its outer side."""
    heading = Heading(f"First moment at {_place(section, cut.y)}")
    if not cut.Q:
        return Steps(heading, "No area lies beyond the outer fibre.", Equation(symbol, _Q(section, cut)))
    if isinstance(section, Round):
        return Steps(heading, _round_first_moment(section, cut.y, symbol))
    sides = [ABOVE, BELOW] if cut.y == 0 else [ABOVE if cut.y > 0 else BELOW]
    side, areas = min(((s, _beyond(section, cut.y, s)) for s in sides), key=lambda pair: len(pair[1]))
    plates = " The fillets are left out." if isinstance(section, RolledShape) else ""
    return Steps(
        heading,
        f"Take the area {'above' if side == ABOVE else 'below'} the cut, with $d$ the distance from the "
        f"neutral axis to the centroid of each piece.{plates}",
        sum_of_moments(section, areas, symbol),
    )


def _Q(section: Section, cut: Cut) -> Quantity:
    return section_record(section).system.quantity(cut.Q, kinds.FIRST_MOMENT)


def _place(section: Section, y: float) -> str:
    return f"$y$ = {section_record(section).size(y)}" if y else "the neutral axis"


def _round_first_moment(section: Round, y: float, symbol: str) -> Worked:
    props = section_record(section)
    radii = {"r_2": props.radius, "r_1": props.inner_radius} if props.inner_radius else {"r": props.radius}
    values = {name: size(section, r) for name, r in radii.items() if r > abs(y)}
    terms = " - ".join(f"sqrt({name}**2 - y**2)**3" if y else f"{name}**3" for name in values)
    height = {"y": size(section, y)} if y else {}
    return _line(section, f"{symbol} = 2*({terms})/3", kinds.FIRST_MOMENT, **values, **height)


def sum_of_moments(section: Section, areas: Sequence[AreaRow], symbol: str = "Q") -> Steps:
    """Q = ΣAd, with a table to say what each A is."""
    quantity = section_record(section).system.quantity
    rows = [{"piece": name, "A": quantity(A, kinds.AREA), "d": size(section, d)} for name, A, d in areas]
    moments = [quantity(area.A * area.d, kinds.FIRST_MOMENT) for area in areas]
    listing = table(row | {"$Ad$": moment} for row, moment in zip(rows, moments, strict=True))
    if len(rows) > _MOST_ROWS:
        return Steps(listing, Equation(symbol, sum(moments[1:], moments[0]), note="(the sum of $Ad$)"))
    marks = [f"_{n + 1}" for n in range(len(rows))] if len(rows) > 1 else [""]
    values = {name + mark: row[name] for mark, row in zip(marks, rows, strict=True) for name in "Ad"}
    formula = f"{symbol} = " + " + ".join(f"A{mark}*d{mark}" for mark in marks)
    return Steps(listing, _line(section, formula, kinds.FIRST_MOMENT, **values))


def _beyond(section: Section, y: float, side: int) -> list[AreaRow]:
    """The whole parts, and the pieces of parts, on one side of a cut."""
    props = section_record(section)
    areas, noise = [], NOISE * props.depth
    for part in geometry_record(section).parts:
        _, bottom, _, top = part.outline.bounds()
        near, far = sorted(side * (end - props.centroid - y) for end in (bottom, top))
        if near >= -noise:
            areas.append(
                AreaRow(label(section, part), part.moments.A, side * (part.moments.y - props.centroid))
            )
        elif far > noise:
            areas += _severed(section, part, y, side)
    return sorted(areas, key=lambda area: (area.A < 0, -area.d))


def _severed(section: Section, part: Part, y: float, side: int) -> list[AreaRow]:
    """What a cut leaves of a part: strips, segments of circles, and a rolled shape's share of its fillets."""
    props = section_record(section)
    slices, name = slice_parts([part], props.centroid), f"{words(part.name)}, " if part.name else ""
    areas = []
    for band in slices.bands:
        low, high = (max(band.bottom, y), band.top) if side == ABOVE else (band.bottom, min(band.top, y))
        if high - low > NOISE * props.depth and band.t_bottom + band.t_top > 0:
            strip = Strip(low, high, band.width(low), band.width(high))
            moments = _trapezium(strip)
            areas.append(AreaRow(name + _strip(section, strip), moments.A, side * moments.y))
    plain = sum(area.A for area in areas)
    if len(areas) > _MOST_ROWS:
        areas = [AreaRow(f"{name}{len(areas)} strips", plain, sum(area.A * area.d for area in areas) / plain)]
    for disc in slices.discs:
        if A := disc.area_beyond(y, side):
            shape = "round hole" if disc.sign < 0 else "circle"
            areas.append(AreaRow(name + shape, A, disc.moment_beyond(y, side) / A))
    offset = side * (part.moments.y - props.centroid)
    if part.rolled and abs(offset) > NOISE * props.depth:
        rest = part.fillets(*sorted((y + props.centroid, props.depth * (side == ABOVE))))
        areas.append(AreaRow(f"{name}rest of the tabulated area", rest, offset))
    return areas


def _stress(profile: Profile, formula: str, **values: object) -> Worked:
    return worked(formula, unit=profile_record(profile).system.label(kinds.STRESS), **values)


@working.register(BendingStress)
def _(profile: BendingStress, y: Given | None = None, section_done: bool = False) -> Steps:
    """With `section_done`, the page leaves out what the section's own steps say."""
    loading = profile_record(profile)
    section, M = profile.section, loading.system.quantity(loading.load, kinds.MOMENT)
    lines = [
        _stress(profile, "sigma_top = -M/S_top", M=M, S_top=section.S_top),
        _stress(profile, "sigma_bottom = M/S_bottom", M=M, S_bottom=section.S_bottom),
    ]
    if y is not None and isinstance(section, RolledShape):
        height = size(section, read_cut(section, y).y)
        lines.append(_stress(profile, "sigma = -M*y/(S*c)", M=M, y=height, S=section.S, c=section.centroid))
    elif y is not None:
        lines.append(
            _stress(profile, "sigma = -M*y/I", M=M, y=size(section, read_cut(section, y).y), I=section.I)
        )
    return Steps(
        None if section_done else properties(section) + _moduli(section),
        Heading("Bending stress"),
        "Tension is positive.",
        *lines,
    )


def _shear(profile: ShearStress, cut: Cut, name: str, Q: str = "Q") -> Worked:
    loading = profile_record(profile)
    section, V = profile.section, loading.system.quantity(loading.load, kinds.FORCE)
    values = {"V": V, Q: _Q(section, cut), "I": section.I, "t": size(section, cut.t)}
    return _stress(profile, f"{name} = V*{Q}/(I*t)", **values)


@working.register(ShearStress)
def _(
    profile: ShearStress, y: Given | None = None, side: str | None = None, section_done: bool = False
) -> Steps:
    """With `section_done`, the page leaves out what the section's own steps say."""
    section = profile.section
    cut = peak_cut(section) if y is None else read_cut(section, y, side)
    where = (
        f"The stress is largest at {_place(section, cut.y)}, where $Q/t$ is largest. " if y is None else ""
    )
    if cut.Q:
        result = Steps(
            f"{where}The cut passes through $t$ = {section_record(section).size(cut.t)} of material.",
            _shear(profile, cut, "tau_max" if y is None else "tau"),
        )
    else:
        result = Steps(Equation("tau", profile_record(profile).system.quantity(0.0, kinds.STRESS)))
    return Steps(
        None if section_done else properties(section),
        None if section_done and not cut.y else first_moment(section, cut),
        Heading("Shear stress"),
        result,
    )


@working.register(WebShear)
def _(web: WebShear) -> Steps:
    in_web, plates = web_record(web), walls_record(web.section)
    section, profile, system = web.section, in_web.profile, in_web.system
    V, h_1 = (
        system.quantity(in_web.V, kinds.FORCE),
        size(section, plates.web[1] - plates.web[0]),
    )
    t, two_flanges = size(section, plates.t), plates.flanges == 2
    walls = " for the two webs together" if len(plates.places) == 2 else ""
    return Steps(
        properties(section),
        first_moment(section, in_web.strongest),
        first_moment(section, in_web.weakest, "Q_1") if two_flanges else None,
        Heading("Shear in the web"),
        f"The clear depth of the web is $h_1$ = {h_1}, and $t$ = {t}{walls}.",
        _shear(profile, in_web.strongest, "tau_max"),
        _shear(profile, in_web.weakest, "tau_min", "Q_1") if two_flanges else Equation("tau_min", web.min),
        _stress(profile, "tau_avg = V/(t*h_1)", V=V, t=t, h_1=h_1),
        _web_force(web, section, t=t, h_1=h_1),
        f"The web carries {web.share:.1%} of $V$.",
    )


def _web_force(web: WebShear, section: Flanged, **sizes: Quantity) -> Steps:
    in_web = web_record(web)
    unit = in_web.system.label(kinds.FORCE)
    walls = walls_record(section)
    if walls.flanges == 2:
        line = worked(
            "V_web = t*h_1*(2*tau_max + tau_min)/3", unit=unit, **sizes, tau_max=web.max, tau_min=web.min
        )
        return Steps(
            "The stress follows a parabola down the web, and the area under it gives the force.", line
        )
    top = walls.web[1]
    middle, junction = (
        in_web.profile(size(section, y - section_record(section).centroid)) for y in (top / 2, top)
    )
    return Steps(
        f"The stress is zero at the free edge, {middle} halfway up the web and {junction} under the flange. "
        "It follows a parabola, so Simpson's rule gives the force exactly.",
        worked("V_web = t*h_1*(4*tau_mid + tau_top)/6", unit=unit, **sizes, tau_mid=middle, tau_top=junction),
    )
