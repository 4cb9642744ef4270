"""What every cross-section can tell you."""

from __future__ import annotations

import math
from bisect import bisect_left
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from beamlib._base import Shown, warn
from beamlib.sections._capacity import SectionCapacity
from beamlib.sections._contact import Contacts, bounds, contacts, tolerance
from beamlib.sections._joint import Joint
from beamlib.sections._normal_stress import NormalStress
from beamlib.sections._outline import NOISE, ROUNDING, Moments, Outline, Part, combined
from beamlib.sections._slices import ABOVE, BELOW, Cut, Slices, slice_parts
from beamlib.sections._stress import BendingStress, ShearStress
from beamlib.units import Given, InputError, Quantity, System, kinds, powers_of, quantity, read

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from beamlib.sections._stress import WebShear
    from beamlib.show.working import Steps

_SIDES = {"above": ABOVE, "below": BELOW, None: 0}
RESTRAINT = (
    "This section has no vertical or horizontal axis of symmetry (its Ixy is not zero), so it tends to bend "
    "sideways. My/I, VQ/It and the deflection assume sideways restraint, as from a floor fixed along the "
    "beam. Left free, it sags more and its stresses differ: normal_stress(M=...) gives them."
)


def require_section(given: object, argument: str = "section") -> Section:
    """`given`, unless it is not a section."""
    if not isinstance(given, Section):
        raise InputError(
            f"{argument}: expected a section, not a {type(given).__name__}. "
            'Give one such as bl.Rectangle(b="50 mm", h="200 mm") or bl.shape("W8x28").'
        )
    return given


def leans(moments: Moments) -> bool:
    """Whether Ixy is more than dimensions rounded to four figures could account for."""
    return abs(moments.Ixy) > 2 * ROUNDING * math.sqrt(moments.I * moments.Iy)


def read_sizes(**sizes: Given) -> tuple[list[float], System]:
    """Positive lengths, and the unit system of the first."""
    values, system = [], System()
    for name, size in sizes.items():
        value, own = read(size, kinds.SIZE, name, positive=True)
        values.append(value)
        system |= own
    return values, system


class Placed(NamedTuple):
    """A section with a position, made by `Section.at`."""

    parts: tuple[Part, ...]
    system: System

    def __repr__(self) -> str:
        x, y = (self.system.text(end, kinds.SIZE) for end in bounds(self.parts)[:2])
        return f"A part placed at x = {x}, y = {y}, ready for bl.BuiltUp(name=part, ...)"


class Section(Shown):
    """A cross-section of one material. Make one with `bl.Rectangle`, `bl.shape`, `bl.BuiltUp` and so on.

    Within it, x runs to the right and y runs up, both from the centroid. It bends about its horizontal axis,
    except in `normal_stress`. Results come in the units that its dimensions were typed in: mm or inches.

    >>> import beamlib as bl
    >>> joist = bl.Rectangle(b="100 mm", h="300 mm")
    >>> print(joist.shear_stress("20 kN").peak)
    1 MPa at y = 0 mm
    """

    # In SI units. Outlines and parts have their origin at the lower-left corner of the section.
    _system: System
    _breadth: float
    _depth: float
    _area: float
    _centroid: float
    _I: float
    _S_top: float
    _S_bottom: float
    _weight = 0.0  # per length, if it comes from a table

    def _measure(self, system: System, breadth: float, depth: float, A: float, y: float, I: float) -> None:
        self._set(_system=system, _breadth=breadth, _depth=depth, _area=A, _centroid=y, _I=I)
        self._set(_S_top=I / (depth - y), _S_bottom=I / y)

    @cached_property
    def _outlines(self) -> dict[str, Outline]:
        """The separate pieces of material by name. A section in one piece has the one name ""."""
        return {part.name: part.outline for part in self._parts}

    @cached_property
    def _parts(self) -> tuple[Part, ...]:
        """The rows of the table of areas, and what a joint can cut free."""
        return (Part.of("", self._outlines[""]),)

    @cached_property
    def _pieces(self) -> tuple[Part, ...]:
        """What this section adds to a built-up one."""
        return self._parts

    @cached_property
    def _contacts(self) -> Contacts:
        return contacts(self._parts, self._system)

    @cached_property
    def _slack(self) -> float:
        """The gap or overlap between parts that is put down to rounding."""
        return tolerance(self._parts)

    @cached_property
    def _moments(self) -> Moments:
        total = combined([part.moments for part in self._pieces])
        return total if abs(total.Ixy) > NOISE * math.sqrt(total.I * total.Iy) else total._replace(Ixy=0.0)

    @cached_property
    def _across(self) -> float:
        """How far the centroid is from the left edge."""
        return self._moments.x

    @cached_property
    def _slices(self) -> Slices:
        return slice_parts(self._parts, self._centroid)

    @cached_property
    def _peak_cut(self) -> Cut:
        return self._slices.peak()

    @cached_property
    def _tau_per_V(self) -> float:
        """The peak shear stress under a unit shear force."""
        return self._peak_cut.ratio / self._I

    @cached_property
    def _skew(self) -> bool:
        return leans(self._moments)

    @property
    def _notes(self) -> tuple[str, ...]:
        return (RESTRAINT,) if self._skew else ()

    def _warn_if_skew(self) -> None:
        for note in self._notes:
            warn(note)

    @property
    def depth(self) -> Quantity:
        """The overall depth, in mm or inches.

        >>> import beamlib as bl
        >>> bl.Circle(d="0.3 m").depth
        300 mm
        """
        return self._system.quantity(self._depth, kinds.SIZE)

    @property
    def area(self) -> Quantity:
        """The area of material, in mm² or in².

        >>> import beamlib as bl
        >>> tee = bl.Tee(b="200 mm", h="230 mm", tw="30 mm", tf="30 mm")
        >>> tee.area
        12 000 mm²
        """
        return self._system.quantity(self._area, kinds.AREA)

    @property
    def centroid(self) -> Quantity:
        """The height of the centroid, and so of the neutral axis, above the bottom fibre, in mm or inches.

        >>> import beamlib as bl
        >>> tee = bl.Tee(b="200 mm", h="230 mm", tw="30 mm", tf="30 mm")
        >>> tee.centroid
        157.5 mm
        """
        return self._system.quantity(self._centroid, kinds.SIZE)

    @property
    def I(self) -> Quantity:  # noqa: E743
        """The second moment of area about the level axis through the centroid, ∫y² dA, in mm⁴ or in⁴.

        >>> import beamlib as bl
        >>> bl.Rectangle(b="2 in", h="6 in").I
        36 in⁴
        """
        return self._system.quantity(self._I, kinds.INERTIA)

    @property
    def Iy(self) -> Quantity:
        """The second moment of area about the upright axis through the centroid, ∫x² dA, in mm⁴ or in⁴.

        >>> import beamlib as bl
        >>> bl.Rectangle(b="15 in", h="8 in").Iy, bl.shape("W8x28").Iy
        (2250 in⁴, 21.7 in⁴)
        """
        return self._system.quantity(self._moments.Iy, kinds.INERTIA)

    @property
    def Ixy(self) -> Quantity:
        """The product of area about the centroid, ∫xy dA, in mm⁴ or in⁴.

        It is zero if either axis is an axis of symmetry, and negative for an angle that stands like an L.

        >>> import beamlib as bl
        >>> bl.Angle(b="4 in", h="6 in", t="1 in").Ixy
        -10 in⁴
        """
        return self._system.quantity(self._moments.Ixy, kinds.INERTIA)

    @property
    def S(self) -> Quantity:
        """The section modulus of the farther fibre, in mm³ or in³: the smaller of `S_top` and `S_bottom`.

        >>> import beamlib as bl
        >>> bl.Rectangle(b="2 in", h="6 in").S
        12 in³
        """
        return self._system.quantity(min(self._S_top, self._S_bottom), kinds.FIRST_MOMENT)

    @property
    def S_top(self) -> Quantity:
        """I/c for the top fibre, in mm³ or in³.

        >>> import beamlib as bl
        >>> tee = bl.Tee(b="200 mm", h="230 mm", tw="30 mm", tf="30 mm")
        >>> tee.S_top
        829 300 mm³
        """
        return self._system.quantity(self._S_top, kinds.FIRST_MOMENT)

    @property
    def S_bottom(self) -> Quantity:
        """I/c for the bottom fibre, in mm³ or in³.

        >>> import beamlib as bl
        >>> tee = bl.Tee(b="200 mm", h="230 mm", tw="30 mm", tf="30 mm")
        >>> tee.S_bottom
        381 700 mm³
        """
        return self._system.quantity(self._S_bottom, kinds.FIRST_MOMENT)

    def Q(self, y: Given = 0) -> Quantity:
        """The first moment, about the neutral axis, of the area above a cut. That below has the same size.

        Args:
            y: The height of the cut above the neutral axis, such as "40 mm". It is negative below the axis.

        Returns:
            Q, in mm³ or in³. It is never negative.

        >>> import beamlib as bl
        >>> joist = bl.Rectangle(b="2 in", h="6 in")
        >>> joist.Q(), joist.Q("1.5 in")
        (9 in³, 6.75 in³)
        """
        return self._system.quantity(self._cut(y).Q, kinds.FIRST_MOMENT)

    def width(self, y: Given = 0, side: str | None = None) -> Quantity:
        """The width t of the material that a horizontal cut passes through, adding up every wall.

        Args:
            y: The height of the cut above the neutral axis, such as "40 mm". It is negative below the axis.
            side: "above" or "below", at a step in width. By default it is the narrower.

        Returns:
            The width, in mm or inches.

        >>> import beamlib as bl
        >>> tee = bl.Tee(b="200 mm", h="230 mm", tw="30 mm", tf="30 mm")
        >>> tee.width("42.5 mm"), tee.width("42.5 mm", side="above")
        (30 mm, 200 mm)
        """
        return self._system.quantity(self._cut(y, side).t, kinds.SIZE)

    def bending_stress(self, M: Given) -> BendingStress:
        """σ = −My/I over the depth.

        Args:
            M: The bending moment, such as "12 kN*m". Sagging is positive.

        Returns:
            The stress at any height, as `stress(y)`, with `.max`, `.min` and `.peak`. Tension is positive.

        >>> import beamlib as bl
        >>> bl.Rectangle(b="2 in", h="6 in").bending_stress("1 kip*ft")
        Bending stress under M = 1 kip·ft: -1 ksi at the top, 1 ksi at the bottom
        """
        self._warn_if_skew()
        return BendingStress(self, *read(M, kinds.MOMENT, "M"))

    def shear_stress(self, V: Given) -> ShearStress:
        """τ = VQ/It over the depth: at each height, the average across the width.

        Args:
            V: The shear force, such as "20 kN".

        Returns:
            The stress at any height, as `stress(y)`, with `.max`, `.min` and `.peak`. It has the sign of V.

        >>> import beamlib as bl
        >>> bl.Rectangle(b="2 in", h="6 in").shear_stress("800 lb")
        Shear stress under V = 800 lb: peak 100 psi at y = 0 in
        """
        self._warn_if_skew()
        return ShearStress(self, *read(V, kinds.FORCE, "V"))

    def normal_stress(self, M: Given = 0, M_side: Given = 0, N: Given = 0) -> NormalStress:
        """The stress under bending about both axes with an axial force. Nothing holds the section sideways.

        A force N that acts at (x, y) rather than at the centroid brings M = −N·y and M_side = −N·x.

        Args:
            M: The moment that compresses the top, such as "12 kN*m": the usual sagging moment.
            M_side: The moment that compresses the right side.
            N: The axial force through the centroid, such as "-80 kN". Tension is positive.

        Returns:
            The stress at any point, as `field(x, y)`, with `.max`, `.min`, `.peak` and `.neutral_axis`.

        >>> import beamlib as bl
        >>> field = bl.Rectangle(b="15 in", h="8 in").normal_stress(M="169.05 kip*in", M_side="362.5 kip*in")
        >>> field.max, field.neutral_axis
        (2.265 ksi at x = -7.5 in, y = -4 in, -31.38 deg)
        """
        return NormalStress(self, M, M_side, N)

    def allowable_moment(self, sigma: Given) -> SectionCapacity:
        """M = σS: the moment that brings the farther fibre to the allowable stress.

        Args:
            sigma: The allowable bending stress, such as "24 ksi", in tension and compression alike.

        Returns:
            The moment, as a quantity that also has `.steps()`.

        >>> import beamlib as bl
        >>> bl.shape("W16x45").allowable_moment("24 ksi")
        145.4 kip·ft
        """
        self._warn_if_skew()
        return SectionCapacity.of(self, kinds.MOMENT, {"": (sigma, min(self._S_top, self._S_bottom))})

    def allowable_shear(self, tau: Given) -> SectionCapacity:
        """V = τIt/Q: the shear force that brings the worst cut to the allowable stress.

        Args:
            tau: The allowable shear stress, such as "0.8 MPa".

        Returns:
            The force, as a quantity that also has `.steps()`.

        >>> import beamlib as bl
        >>> bl.Rectangle(b="100 mm", h="300 mm").allowable_shear("0.8 MPa")
        16 kN
        """
        self._warn_if_skew()
        return SectionCapacity.of(self, kinds.FORCE, {"": (tau, 1 / self._tau_per_V)})

    def turned(self, angle: Given) -> Section:
        """The same section, turned counter-clockwise about the length of the beam.

        Args:
            angle: How far to turn it, such as "90 deg" or "0.5 rad". A negative angle turns it clockwise.

        Returns:
            A new section, whose parts keep their names. Its x and y are still level and upright, so after a
            quarter turn its `centroid` tells how far the old centroid was from the left edge.

        >>> import beamlib as bl
        >>> bl.shape("W8x28").turned("90 deg").I
        21.7 in⁴
        """
        radians = read(angle, kinds.ANGLE, "angle")[0]
        try:
            has_unit = not radians or bool(powers_of(quantity(angle)))
        except InputError:
            has_unit = False
        if not has_unit:
            raise InputError(f'angle: {radians:g} has no unit. Write "{radians:g} deg" or "{radians:g} rad".')
        return self._turned(math.degrees(radians))

    def _turned(self, degrees: float) -> Section:
        degrees = round(math.remainder(degrees, 360), 10)
        return self._rotated(180.0 if degrees == -180 else degrees) if degrees else self

    def _rotated(self, degrees: float) -> Section:
        return Turned(self, degrees)

    def web_shear(self, V: Given) -> WebShear:
        """The shear in the web of an I, tee, box, channel or rolled shape. Other sections refuse it.

        Args:
            V: The shear force, such as "30 kip".

        Returns:
            The web's `.max`, `.min` and `.average` stress, and the `.force` and `.share` of V in it.

        >>> import beamlib as bl
        >>> bl.shape("S8x23").web_shear("10000 lb").max
        3340 psi
        """
        raise InputError(
            f"web_shear needs an IShape, Tee, Box, Channel or rolled shape, not a {type(self).__name__}. "
            "Use shear_stress(V), which works for any section."
        )

    def joint(self, *parts: str) -> Joint:
        """The seams that hold some parts to the rest of the section.

        Args:
            *parts: The names of the parts that would slide free together, such as "flange".

        Returns:
            A joint, which gives Q, the shear flow, the stress in glue and the spacing of fasteners.

        >>> import beamlib as bl
        >>> tee = bl.Tee(b="200 mm", h="230 mm", tw="30 mm", tf="30 mm")
        >>> tee.joint("flange")
        Joint holding flange: Q = 345 000 mm³, 1 seam, 30 mm of contact
        """
        self._warn_if_skew()
        return Joint(self, parts)

    def at(self, x: Given = 0, y: Given = 0, *, mirrored: bool = False) -> Placed:
        """Give this section a position, as a part of a `BuiltUp`.

        Args:
            x: How far its lower-left corner is to the right of any origin you choose, such as "85 mm". For a
                round or sloping part, that is the corner of the rectangle that just holds it.
            y: How far that corner is above the origin.
            mirrored: True first turns it left for right, as for the second of a pair of channels.

        Returns:
            A placed part, to pass to `bl.BuiltUp` by name.

        >>> import beamlib as bl
        >>> channel = bl.shape("C10x20")
        >>> bl.BuiltUp(left=channel.at(mirrored=True), right=channel.at(x=channel.b)).I
        157.8 in⁴
        """
        (dx, x_system), (dy, y_system) = read(x, kinds.SIZE, "x"), read(y, kinds.SIZE, "y")
        pieces = [part.mirrored(self._breadth) if mirrored else part for part in self._pieces]
        return Placed(tuple(part.moved(dx, dy) for part in pieces), self._system | x_system | y_system)

    def _cut(self, y: Given, side: str | None = None) -> Cut:
        """The cut at a typed height. One that names a side, or a fibre, may be rounded to four figures."""
        if not isinstance(side, str | None) or side not in _SIDES:
            raise InputError(f'side must be "above" or "below", not {side!r}.')
        height, levels = read(y, kinds.SIZE, "y")[0], self._slices.levels
        i = min(max(bisect_left(levels, height), 1), len(levels) - 1)
        nearest = min(levels[i - 1 : i + 1], key=lambda level: abs(level - height))
        inside = levels[0] <= height <= levels[-1]
        at_step = side and not math.isclose(*(self._slices.cut(nearest, s).t for s in (ABOVE, BELOW)))
        slack = ROUNDING * abs(nearest) if at_step or not inside else 0.0
        if abs(height - nearest) <= slack + NOISE * self._depth:
            height = nearest
        elif not inside:
            raise InputError(
                f"y = {self._size(height)} is outside the section. Measure y up from the neutral axis: "
                f"it runs from {self._size(levels[0])} to {self._size(levels[-1])}."
            )
        return self._slices.cut(height, _SIDES[side])

    def _size(self, length: float) -> str:
        return self._system.text(length, kinds.SIZE)

    @property
    def _title(self) -> str:
        return f"{type(self).__name__} {self._size(self._breadth)} wide, {self._size(self._depth)} deep"

    def plot(self, properties: bool = True, cut: Given | None = None) -> Figure:
        """Draw the section to scale, with its dimensions and its properties.

        Args:
            properties: False draws the dimensions alone: the question without its answers.
            cut: A height above the neutral axis, such as "40 mm". The area behind Q there is shaded.

        Returns:
            A matplotlib Figure, to show, change or save.

        >>> import beamlib as bl
        >>> figure = bl.Rectangle(b="2 in", h="6 in").plot(cut="1.5 in")
        """
        return self._drawn(properties=properties, cut=cut)

    def steps(self, y: Given = 0, both_axes: bool = False) -> Steps:
        """Work out the area, the centroid, I, S and Q, as they would be on paper.

        Args:
            y: The height above the neutral axis at which to find Q, such as "40 mm".
            both_axes: True works out Iy and Ixy as well. They are always shown if Ixy is not zero.

        Returns:
            A page that is typeset in a notebook, and is plain text when printed.

        >>> import beamlib as bl
        >>> print(bl.Rectangle(b="2 in", h="6 in").steps())  # doctest: +ELLIPSIS
        Section properties
        ...
        Q = A d = 6 in² × 1.5 in = 9 in³
        """
        return self._written(y=y, both_axes=both_axes)

    def __repr__(self) -> str:
        return f"{self._title}: A = {self.area}, centroid {self.centroid} up, I = {self.I}, S = {self.S}"


class Turned(Section):
    """A section after `section.turned(angle)`, which gives an example."""

    _original: Section
    _degrees: float

    def __init__(self, original: Section, degrees: float) -> None:
        pieces = [part.turned(degrees) for part in original._pieces]
        left, bottom, right, top = bounds(pieces)
        # A rolled shape stays in one piece, since its plates alone would lose the table's figures.
        parts = pieces if original._weight else [part.turned(degrees) for part in original._parts]
        pieces, parts = ([part.moved(-left, -bottom) for part in each] for each in (pieces, parts))
        self._set(_original=original, _degrees=degrees, _weight=original._weight)
        self._set(_pieces=tuple(pieces), _parts=tuple(parts), _outlines={p.name: p.outline for p in pieces})
        total = self._moments
        self._measure(original._system, right - left, top - bottom, total.A, total.y, total.I)

    def _rotated(self, degrees: float) -> Section:
        return self._original._turned(self._degrees + degrees)

    @property
    def _title(self) -> str:
        return f"{self._original._title}, turned {self._degrees:.4g}°"
