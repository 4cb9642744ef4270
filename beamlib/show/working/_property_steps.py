"""The working for a section's area, centroid, second moments and section moduli."""

from __future__ import annotations

import math
import re
from typing import Any

import sympy as sp

from beamlib.sections import (
    NOISE,
    Lumber,
    Moments,
    Outline,
    Part,
    Polygon,
    Rectangle,
    RolledShape,
    Round,
    Section,
    Strip,
    before_turning,
    composite_record,
    geometry_record,
    restraint_notes,
    section_record,
    slice_parts,
    title_of,
)
from beamlib.show.working._steps import Equation, Heading, Steps
from beamlib.show.working._table import table
from beamlib.show.working._typeset import symbol
from beamlib.show.working._worked import Worked, worked
from beamlib.units import Quantity, kinds

MOST_ROWS = 8  # a figure of more strips than this takes one row of a table
AY, AD2 = r"$A\bar{y}$", "$Ad^2$"
_AX, _ADX2, _ADXD = r"$A\bar{x}$", "$Ad_x^2$", "$Ad_x d$"


def words(name: str) -> str:
    """A part's name, fit for Markdown."""
    return re.sub(r"[\W_]+", " ", name).strip()


def size(section: Section, length: float) -> Quantity:
    return section_record(section).system.quantity(length, kinds.SIZE)


def section_line(section: Section, formula: object, kind: kinds.Kind, **values: object) -> Worked:
    return worked(formula, unit=section_record(section).system.label(kind), **values)


def properties(section: Section) -> Steps:
    """The area, the centroid and I, and the warning if the section must be held sideways."""
    return Steps(Heading("Section properties"), _about_level_axis(section), *restraint_notes(section))


def properties_both_ways(section: Section) -> Steps:
    """The area, the centroid, I, Iy and Ixy."""
    return Steps(
        Heading("Section properties"), _about_level_axis(section, "centroid"), about_upright_axis(section)
    )


def as_worked(section: Section) -> Section:
    """The section whose parts go in the tables. For a composite, that is the transformed one."""
    mixed = composite_record(section)
    return mixed.composite.transformed(mixed.reference) if mixed else section


def _about_level_axis(section: Section, datum: str = "neutral axis") -> Steps:
    """`datum` is what to call the level axis, which is not the neutral one if the section bends both ways."""
    if composite_record(section):
        return Steps(_modular_ratios(section), _parallel_axes(as_worked(section), datum))
    if _by_rotation(section):
        return _rotation(section)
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
        body = _closed_form(section, datum, "b*h", "b*h**3/12", b=section.b, h=section.h)
    elif isinstance(section, Round) and props.inner_radius:
        radii = {"r_2": size(section, props.radius), "r_1": size(section, props.inner_radius)}
        body = _closed_form(section, datum, "pi*(r_2**2 - r_1**2)", "pi*(r_2**4 - r_1**4)/4", **radii)
    elif isinstance(section, Round):
        body = _closed_form(section, datum, "pi*d**2/4", "pi*d**4/64", d=section.d)
    else:
        body = _parallel_axes(section, datum)
    if isinstance(section, Lumber):
        return Steps(f"Once dressed, a {section.name} is {section.b} wide and {section.h} deep.", body)
    return body


def _modular_ratios(section: Section) -> Steps:
    mixed = composite_record(section)
    assert mixed is not None
    composite, reference = mixed.composite, words(mixed.reference)
    E_0 = section_record(section).system.quantity(mixed.E, kinds.MODULUS)
    lines: list[Any] = []
    for name, E in composite.E.items():
        if not E.magnitude:
            lines.append(f"**{words(name)}** has $E$ = 0, so it takes no bending stress and drops out.")
        elif not math.isclose(float(E / E_0), 1):
            lines += [f"For **{words(name)}**:", worked("n = E/E_0", E=E, E_0=E_0.to(E.units))]
    return Steps(
        f"Transform the section into the material of **{reference}**, whose modulus is $E_0$. A part $n$ "
        "times as stiff is made $n$ times as wide, and every height stays as it is.",
        *lines,
        "From here on, the areas and $I$ are those of the transformed section.",
    )


def _by_rotation(section: Section) -> bool:
    """Whether the section was turned, and its properties are easier to find as it stood before."""
    degrees = before_turning(section)[1]
    return bool(degrees % 90 or (degrees and len(geometry_record(section).parts) == 1))


def _rotation(section: Section) -> Steps:
    original, degrees = before_turning(section)
    values = {"I_0": original.I, "I_y0": original.Iy, "theta": f"{degrees} deg"}
    formulas = [
        "I = I_0*cos(theta)**2 + I_y0*sin(theta)**2",
        "I_y = I_0*sin(theta)**2 + I_y0*cos(theta)**2",
        "I_xy = (I_y0 - I_0)*sin(2*theta)/2",
    ]
    if original.Ixy.magnitude:
        values["I_xy0"] = original.Ixy
        extras = (" + I_xy0*sin(2*theta)", " - I_xy0*sin(2*theta)", " + I_xy0*cos(2*theta)")
        formulas = [formula + extra for formula, extra in zip(formulas, extras, strict=True)]
    lines: list[Any] = [section_line(section, formula, kinds.INERTIA, **values) for formula in formulas]
    if not degrees % 90:  # nothing to work out: the two axes keep their places, or change them
        lines = [Equation("I", section.I), Equation("I_y", section.Iy), Equation("I_xy", section.Ixy)]
    return Steps(
        f"First take the section as it stood before turning: {title_of(original)}.",
        _about_level_axis(original, "centroid"),
        about_upright_axis(original),
        "Mark those values with a 0." if degrees % 90 else None,
        f"Turning it {degrees:.4g}° counter-clockwise gives:",
        *lines,
        f"The centroid is now {section.centroid} above the lowest point.",
    )


def about_upright_axis(section: Section) -> Steps:
    """Iy and Ixy, to follow the working for I."""
    if _by_rotation(section):
        return Steps()  # they came with I
    props, geometry = section_record(section), geometry_record(section)
    zero = None if section.Ixy.magnitude else "The product of area $I_{xy}$ is zero."
    if isinstance(section, Rectangle):
        return Steps(section_line(section, "I_y = h*b**3/12", kinds.INERTIA, h=section.h, b=section.b), zero)
    if len(geometry.parts) > 1 and not isinstance(section, RolledShape):
        return Steps(_parallel_upright_axes(section), zero)
    source = {RolledShape: "The table also gives", Round: "By symmetry"}
    how = next((how for kind, how in source.items() if isinstance(section, kind)), "From the corners")
    off_centre = abs(geometry.x / props.breadth - 0.5) > NOISE
    return Steps(
        f"{how}, about the upright axis through the centroid:",
        Equation("x_bar", size(section, geometry.x), note="from the left edge") if off_centre else None,
        Equation("I_y", section.Iy),
        zero or Equation("I_xy", section.Ixy),
    )


def _parallel_upright_axes(section: Section) -> Steps:
    props, (parts, _, across) = section_record(section), geometry_record(section)
    quantity, rows, products = props.system.quantity, [], []
    for part in parts:
        A, x, y, _, Iy, Ixy = part.moments
        d_x, d_y = (d if abs(d) > NOISE * props.depth else 0.0 for d in (x - across, y - props.centroid))
        name, area = label(section, part), quantity(A, kinds.AREA)
        own = quantity(Ixy if abs(Ixy) > NOISE * Iy else 0.0, kinds.INERTIA)
        rows.append(
            {"part": name, "A": area, "x_bar": size(section, x), _AX: quantity(A * x, kinds.FIRST_MOMENT)}
            | {"I_y": quantity(Iy, kinds.INERTIA), "d_x": size(section, d_x)}
            | {_ADX2: quantity(A * d_x**2, kinds.INERTIA)}
        )
        products.append(
            {"part": name, "A": area, "d_x": size(section, d_x), "d": size(section, d_y), "I_xy": own}
            | {_ADXD: quantity(A * d_x * d_y, kinds.INERTIA)}
        )
    page = Steps(
        r"Now do the same sideways. $\bar{x}$ is measured from the left edge, $I_y$ is about each part's own "
        "upright axis ($hb^3/12$ for a rectangle), and $d_x$ is how far it is to the right of the centroid.",
        _summed(section, rows, "I_y", _ADX2, centroid=("x_bar", _AX)),
    )
    if not section.Ixy.magnitude:
        return page
    return Steps(
        page,
        "For the product of area, the signs of $d_x$ and $d$ matter. An upright rectangle has none itself.",
        _summed(section, products, "I_xy", _ADXD),
    )


def _summed(
    section: Section,
    rows: list[dict[str, Any]],
    own: str,
    shifted: str,
    centroid: tuple[str, str] | None = None,
) -> Steps:
    """A table with its sums, the `centroid` (symbol, column) if it gives one, and `own` + `shifted`."""
    columns = ["A", *centroid[1:], own, shifted] if centroid else [own, shifted]
    total = {name: sum((row[name] for row in rows[1:]), rows[0][name]) for name in columns}
    sums = {
        name: sp.Symbol(rf"\sum {name.strip('$') if '$' in name else symbol(name).tex}") for name in columns
    }

    def line(name: str, formula: Any, kind: kinds.Kind) -> Worked:
        values = {each.name: total[column] for column, each in sums.items() if formula.has(each)}
        return section_line(section, sp.Eq(sp.Symbol(name), formula), kind, **values)

    return Steps(
        table([*rows, {"part": "**sum**", **total}]),
        line(centroid[0], sums[centroid[1]] / sums["A"], kinds.SIZE) if centroid else None,
        line(own, sums[own] + sums[shifted], kinds.INERTIA),
    )


def _closed_form(section: Section, datum: str, A: str, I: str, **sizes: Quantity) -> Steps:
    return Steps(
        f"By symmetry the {datum} is at mid-depth.",
        section_line(section, f"A = {A}", kinds.AREA, **sizes),
        section_line(section, f"I = {I}", kinds.INERTIA, **sizes),
    )


def _parallel_axes(section: Section, datum: str) -> Steps:
    props = section_record(section)
    quantity, pieces = props.system.quantity, _pieces(section)
    whole = "centroid of the whole" if datum == "centroid" else datum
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
    return Steps(
        r"For each part, $\bar{y}$ is the height of its centroid above the bottom fibre, and $I$ is about "
        f"that centroid ($bh^3/12$ for a rectangle). Then $d$ is its height above the {whole}.",
        _summed(section, rows, "I", AD2, centroid=("y_bar", AY)),
    )


def _pieces(section: Section) -> list[tuple[str, Moments]]:
    """The rows of the table of areas: the parts or, for a polygon, its strips and round holes."""
    geometry = geometry_record(section)
    if not isinstance(section, Polygon):
        return [(label(section, part), part.moments) for part in geometry.parts]
    outline = geometry.outlines[""]
    straight = Part.of("", Outline(outline.rings))
    bands = slice_parts([straight], 0.0).bands[::-1]
    strips = [(strip_size(section, band), trapezium(band)) for band in bands]
    holes = [("round hole", hole) for hole in Outline(discs=outline.discs).pieces()]
    return (strips if len(strips) <= MOST_ROWS else [("polygon, from its corners", straight.moments)]) + holes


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


def strip_size(section: Section, band: Strip) -> str:
    """Such as "40 mm to 60 mm × 20 mm"."""
    props = section_record(section)
    widths = (t if t > NOISE * props.breadth else 0.0 for t in (band.t_bottom, band.t_top))
    across = " to ".join(dict.fromkeys(map(props.size, widths)))
    return f"{across} × {props.size(band.top - band.bottom)}"


def trapezium(band: Strip) -> Moments:
    """The area, centroid and I of a strip."""
    a, b, h = band.t_bottom, band.t_top, band.top - band.bottom
    y = band.bottom + h * (a + 2 * b) / (3 * (a + b))
    return Moments((a + b) * h / 2, 0.0, y, h**3 * (a * a + 4 * a * b + b * b) / (36 * (a + b)))


def moduli(section: Section) -> Steps:
    """S for each outer fibre, unless it came from a table."""
    if isinstance(section, RolledShape):
        return Steps()
    props = section_record(section)
    top, bottom = props.depth - props.centroid, props.centroid
    fibres = {"": top} if abs(top - bottom) < NOISE * props.depth else {"_top": top, "_bottom": bottom}
    lines = (
        section_line(
            section, f"S{end} = I/c{end}", kinds.FIRST_MOMENT, I=section.I, **{f"c{end}": size(section, c)}
        )
        for end, c in fibres.items()
    )
    return Steps("With $c$ the distance from the neutral axis to the outer fibre:", *lines)
