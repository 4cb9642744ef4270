"""Rectangles, circles and tubes."""

from __future__ import annotations

import math
from functools import cached_property

from beamlib.sections._outline import NOISE, Disc, Outline, rectangle
from beamlib.sections._section import Section, read_sizes
from beamlib.sections._slices import Cut, Slices, Strip
from beamlib.units import Given, InputError, Quantity, System, kinds


class Oblong(Section):
    """A section that is given by its outer width b and depth h."""

    @property
    def b(self) -> Quantity:
        """The overall width, in mm or inches.

        >>> import beamlib as bl
        >>> bl.shape("W8x28").b
        6.54 in
        """
        return self._system.quantity(self._breadth, kinds.SIZE)

    @property
    def h(self) -> Quantity:
        """The overall depth, in mm or inches.

        >>> import beamlib as bl
        >>> bl.shape("W8x28").h
        8.06 in
        """
        return self.depth


class Stocked(Oblong):
    """A section from a table, which has a `name` and a `weight`. `bl.shape` gives an example."""

    name: str

    @property
    def weight(self) -> Quantity:
        """The weight per length, in kN/m or lb/ft, ready for a `UniformLoad`.

        >>> import beamlib as bl
        >>> bl.shape("W8x28").weight
        28 lb/ft
        """
        return (self._system | System(kilo=not self._system.us)).quantity(self._weight, kinds.LINE_LOAD)

    @property
    def _title(self) -> str:
        return self.name

    def __repr__(self) -> str:
        return f"{self.name}: {self.weight}, h = {self.h}, A = {self.area}, I = {self.I}, S = {self.S}"


class Rectangle(Oblong):
    """A solid rectangle.

    Args:
        b: The width, such as "2 in".
        h: The depth, which is in the direction of the loads.

    >>> print(Rectangle(b="2 in", h="6 in").S)
    12 in³
    """

    def __init__(self, b: Given, h: Given) -> None:
        (width, depth), system = read_sizes(b=b, h=h)
        self._measure(system, width, depth, width * depth, depth / 2, width * depth**3 / 12)
        self._set(_outlines={"": Outline((rectangle(0.0, 0.0, width, depth),))}, _skew=False)
        self._set(_slices=Slices([Strip(-depth / 2, depth / 2, width, width)]))

    def _rotated(self, degrees: float) -> Section:
        if degrees % 90:
            return super()._rotated(degrees)
        turned = Rectangle(b=self.h, h=self.b) if degrees % 180 else self
        turned._set(_weight=self._weight)
        return turned


class Round(Section):
    """The ring between radii r₁ and r₂. It is solid if r₁ is zero."""

    _r1: float
    _r2: float

    def _ring(self, system: System, r1: float, r2: float) -> None:
        A = math.pi * (r2 - r1) * (r2 + r1)
        self._measure(system, 2 * r2, 2 * r2, A, r2, A * (r2**2 + r1**2) / 4)
        discs = (Disc(r2, r2, r2), Disc(r2, r2, r1, -1)) if r1 else (Disc(r2, r2, r2),)
        self._set(_r1=r1, _r2=r2, _outlines={"": Outline(discs=discs)}, _skew=False)

    def _rotated(self, degrees: float) -> Section:
        return self

    @cached_property
    def _peak_cut(self) -> Cut:
        return Cut(0.0, 2 / 3 * (self._r2**3 - self._r1**3), 2 * (self._r2 - self._r1))

    @property
    def d(self) -> Quantity:
        """The outer diameter, in mm or inches.

        >>> import beamlib as bl
        >>> bl.Tube(d="10 in", t="1 in").d
        10 in
        """
        return self.depth


class Circle(Round):
    """A solid circle.

    Args:
        d: The diameter, such as "300 mm".

    >>> print(Circle(d="300 mm").shear_stress("40 kN").peak.value)
    0.7545 MPa
    """

    def __init__(self, d: Given) -> None:
        (diameter,), system = read_sizes(d=d)
        self._ring(system, 0.0, diameter / 2)

    @property
    def _title(self) -> str:
        return f"Circle d = {self.d}"


class Tube(Round):
    """A round tube.

    Args:
        d: The outer diameter, such as "10 in".
        t: The thickness of the wall.

    >>> print(Tube(d="10 in", t="1 in").I)
    289.8 in⁴
    """

    def __init__(self, d: Given, t: Given) -> None:
        (diameter, wall), system = read_sizes(d=d, t=t)
        radius = diameter / 2
        if not NOISE * radius < wall <= radius * (1 + NOISE):
            fault = "thicker than the" if wall > radius else "too thin to tell from nothing beside the"
            raise InputError(
                f"The wall t = {system.text(wall, kinds.SIZE)} is {fault} radius, "
                f"{system.text(radius, kinds.SIZE)}. Give the outer diameter as d and one wall as t."
            )
        self._ring(system, radius - wall if wall < radius * (1 - NOISE) else 0.0, radius)

    @property
    def t(self) -> Quantity:
        """The thickness of the wall, in mm or inches.

        >>> import beamlib as bl
        >>> bl.Tube(d="10 in", t="1 in").t
        1 in
        """
        return self._system.quantity(self._r2 - self._r1, kinds.SIZE)

    @property
    def _title(self) -> str:
        return f"Tube d = {self.d}, t = {self.t}"
