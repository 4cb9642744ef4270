"""The working for a section's properties and its stresses."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import beamlib.show.working._normal_steps  # noqa: F401 (it registers its steps)
from beamlib.sections import (
    ABOVE,
    BELOW,
    NOISE,
    BendingStress,
    Cut,
    Flanged,
    Part,
    Profile,
    RolledShape,
    Round,
    Section,
    ShearStress,
    Strip,
    WebShear,
    composite_record,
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
from beamlib.show.working._property_steps import (
    MOST_ROWS,
    about_upright_axis,
    label,
    moduli,
    properties,
    section_line,
    size,
    strip_size,
    trapezium,
    words,
)
from beamlib.show.working._steps import Equation, Heading, Steps
from beamlib.show.working._steps_for import working
from beamlib.show.working._table import table
from beamlib.show.working._worked import Worked, worked
from beamlib.units import Given, Quantity, kinds


class AreaRow(NamedTuple):
    """An area that goes into Q, and the distance from the neutral axis to its centroid."""

    name: str
    A: float
    d: float


@working.register(Section)
def _(section: Section, y: Given = 0, both_axes: bool = False) -> Steps:
    both_axes = both_axes or bool(restraint_notes(section) and not composite_record(section))
    return Steps(
        properties(section),
        about_upright_axis(section) if both_axes else None,
        moduli(section),
        first_moment(section, read_cut(section, y)),
    )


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
    # A cut through a channel on its side divides an area whose centroid the table puts elsewhere.
    rest = cut.Q - sum(area.A * area.d for area in areas)
    if abs(rest) > 1e-6 * cut.Q:
        of_plates, total = _Q(section, cut._replace(Q=cut.Q - rest)), f"{symbol} = Q_plates + Q_slope"
        return Steps(
            heading,
            f"Take the plain plates {'above' if side == ABOVE else 'below'} the cut.",
            sum_of_moments(section, areas, "Q_plates"),
            "A rolled channel's flanges slope, which moves its centroid towards the web. The first moment of "
            "that shift is shared out over the channel, and this much of it lies beyond the cut:",
            section_line(
                section,
                total,
                kinds.FIRST_MOMENT,
                Q_plates=of_plates,
                Q_slope=_Q(section, cut._replace(Q=rest)),
            ),
        )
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
    return section_line(section, f"{symbol} = 2*({terms})/3", kinds.FIRST_MOMENT, **values, **height)


def sum_of_moments(section: Section, areas: Sequence[AreaRow], symbol: str = "Q") -> Steps:
    """Q = ΣAd, with a table to say what each A is."""
    quantity = section_record(section).system.quantity
    rows = [{"piece": name, "A": quantity(A, kinds.AREA), "d": size(section, d)} for name, A, d in areas]
    moments = [quantity(area.A * area.d, kinds.FIRST_MOMENT) for area in areas]
    listing = table(row | {"$Ad$": moment} for row, moment in zip(rows, moments, strict=True))
    if len(rows) > MOST_ROWS:
        return Steps(listing, Equation(symbol, sum(moments[1:], moments[0]), note="(the sum of $Ad$)"))
    marks = [f"_{n + 1}" for n in range(len(rows))] if len(rows) > 1 else [""]
    values = {name + mark: row[name] for mark, row in zip(marks, rows, strict=True) for name in "Ad"}
    formula = f"{symbol} = " + " + ".join(f"A{mark}*d{mark}" for mark in marks)
    return Steps(listing, section_line(section, formula, kinds.FIRST_MOMENT, **values))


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
            moments = trapezium(strip)
            areas.append(AreaRow(name + strip_size(section, strip), moments.A, side * moments.y))
    plain = sum(area.A for area in areas)
    if len(areas) > MOST_ROWS:
        areas = [AreaRow(f"{name}{len(areas)} strips", plain, sum(area.A * area.d for area in areas) / plain)]
    for disc in slices.discs:
        if A := disc.area_beyond(y, side):
            shape = "round hole" if disc.sign < 0 else "circle"
            areas.append(AreaRow(name + shape, A, disc.moment_beyond(y, side) / A))
    offset = side * (part.moments.y - props.centroid)
    if part.rolled and abs(offset) > NOISE * props.depth:
        rest = part.beyond_plates(*sorted((y + props.centroid, props.depth * (side == ABOVE))))[0]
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
        None if section_done else properties(section) + moduli(section),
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
