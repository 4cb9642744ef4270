"""The working for normal stress under bending about both axes, with an axial force."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from typing import Any

from beamlib.sections import NormalStress, RolledShape, Round, field_record, section_record
from beamlib.show.working._property_steps import properties_both_ways, size
from beamlib.show.working._steps import Equation, Heading, Steps
from beamlib.show.working._steps_for import working
from beamlib.show.working._worked import Worked, worked
from beamlib.units import kinds


class FieldWorking:
    """The formula for one field of stress, with only the terms that its loads need, and their values."""

    def __init__(self, field: NormalStress) -> None:
        self.field, self.section, self.plane = field, field.section, field_record(field).plane
        section, quantity = self.section, self.plane.system.quantity
        self.unit, self.skew = self.plane.system.label(kinds.STRESS), bool(section.Ixy.magnitude)
        self.values: dict[str, Any] = {
            "M": quantity(self.plane.M, kinds.MOMENT),
            "M_side": quantity(self.plane.M_side, kinds.MOMENT),
            "N": quantity(self.plane.N, kinds.FORCE),
            "A": section.area,
            "I": section.I,
            "I_y": section.Iy,
            "I_xy": section.Ixy,
        }
        if self.skew:
            terms = {"N/A": self.plane.N, "- k_x*x": self.plane.k_x, "- k_y*y": self.plane.k_y}
        else:
            terms = {"N/A": self.plane.N, "- M*y/I": self.plane.k_y, "- M_side*x/I_y": self.plane.k_x}
        self.formula = " ".join(term for term, acts in terms.items() if acts) or "N/A"

    def line(self, equation: str, unit: str, **point: object) -> Worked:
        """A worked line that takes what it needs from the values found so far, and adds to them."""
        name, _, formula = equation.partition(" = ")
        used = set(re.findall(r"\w+", formula))
        line = worked(
            equation, unit=unit, **{key: x for key, x in (self.values | point).items() if key in used}
        )
        self.values[name] = line.value
        return line

    def law(self) -> Iterator[Any]:
        """The formula, and whatever must be worked out before it can be used."""
        section, props = self.section, section_record(self.section)
        yield Heading("The stress at any point")
        if (
            isinstance(section, RolledShape)
            and self.plane.M
            and not math.isclose(props.I, props.S_top * props.centroid)
        ):
            yield "The table rounds $I$ and $S$ separately. To agree with $M/S$ at the outer fibre, take:"
            yield self.line("I = S*c", props.system.label(kinds.INERTIA), S=section.S, c=section.centroid)
        yield (
            r"Measure $x$ to the right and $y$ up, from the centroid. $M$ compresses the top, "
            r"$M_\mathrm{side}$ compresses the right, and tension is positive."
        )
        yield Equation(f"sigma = {self.formula}")
        if self.skew and self.field.neutral_axis is not None:
            slope = f"{self.unit}/{props.system.label(kinds.SIZE)}"
            yield "Since $I_{xy}$ is not zero, each moment bends the section both ways. The two slopes are:"
            yield self.line("k_x = (M_side*I - M*I_xy)/(I*I_y - I_xy**2)", slope)
            yield self.line("k_y = (M*I_y - M_side*I_xy)/(I*I_y - I_xy**2)", slope)

    def neutral_axis(self) -> Iterator[Any]:
        k_x, k_y, length = (
            self.plane.k_x,
            self.plane.k_y,
            section_record(self.section).system.label(kinds.SIZE),
        )
        yield Heading("Neutral axis")
        if k_x and k_y:
            yield r"Setting $\sigma$ = 0 gives a line. Counter-clockwise from the horizontal, it is at:"
            yield self.line("beta = atan(-k_x/k_y)" if self.skew else "beta = atan(-M_side*I/(M*I_y))", "deg")
        if self.plane.N and k_y:
            yield "The axial force moves it off the centroid. It crosses the upright axis at:"
            yield self.line("y_0 = N/(A*k_y)" if self.skew else "y_0 = N*I/(A*M)", length)
        elif self.plane.N and k_x:
            yield "The axial force moves it off the centroid. It crosses the level axis at:"
            yield self.line("x_0 = N/(A*k_x)" if self.skew else "x_0 = N*I_y/(A*M_side)", length)
        yield field_record(self.field).axis

    def extremes(self) -> Iterator[Any]:
        field = self.field
        if field.neutral_axis is None:
            yield self.line("sigma = N/A", self.unit)
            return
        yield Heading("Largest and smallest stress")
        if isinstance(self.section, Round):
            yield "A round section has the same $I$ about every axis, so use the resultant moment."
            yield self.line("M_r = sqrt(M**2 + M_side**2)", self.plane.system.label(kinds.MOMENT))
            axial, r = "N/A " * bool(self.plane.N), self.section.centroid
            yield self.line(f"sigma_max = {axial}{'+ ' * bool(axial)}M_r*r/I", self.unit, r=r)
            yield self.line(f"sigma_min = {axial}- M_r*r/I", self.unit, r=r)
            return
        yield "They are at the two ends of the section, going square to the neutral axis."
        for name, (x, y) in (("max", field.max.at), ("min", field.min.at)):
            yield f"At $x$ = {x}, $y$ = {y}:"
            yield self.line(f"sigma_{name} = {self.formula}", self.unit, x=x, y=y)


@working.register(NormalStress)
def _(field: NormalStress, point: tuple[float, float] | None = None) -> Steps:
    page = FieldWorking(field)
    steps = Steps(properties_both_ways(field.section), *page.law(), *page.neutral_axis(), *page.extremes())
    if point is None or field.neutral_axis is None:
        return steps
    x, y = (size(field.section, each) for each in point)
    return Steps(
        steps,
        Heading(f"Stress at $x$ = {x}, $y$ = {y}"),
        page.line(f"sigma = {page.formula}", page.unit, x=x, y=y),
    )
