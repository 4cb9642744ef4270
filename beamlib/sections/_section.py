"""What every cross-section can tell you."""

from __future__ import annotations

import math
from bisect import bisect_left
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from beamlib._base import Shown, warn
from beamlib.sections._contact import Contacts, bounds, contacts
from beamlib.sections._joint import Joint
from beamlib.sections._outline import NOISE, ROUNDING, Moments, Outline, Part, combined
from beamlib.sections._slices import ABOVE, BELOW, Cut, Slices, slice_parts
from beamlib.sections._stress import BendingStress, ShearStress
from beamlib.units import Given, InputError, Quantity, System, kinds, read

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from beamlib.sections._stress import WebShear
    from beamlib.show.working import Steps

_SIDES = {"above": ABOVE, "below": BELOW, None: 0}
RESTRAINT = (
    "This section has no vertical or horizontal axis of symmetry (its Ixy is not zero), so it tends to bend "
    "sideways. My/I, VQ/It and the deflection assume sideways restraint, as from a floor fixed along the "
    "beam. Left free, it sags more and its stresses differ."
)


def warn_if_skew(section: Section) -> None:
    for note in section._notes:
        warn(note)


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
    """A cross-section, bent about its horizontal axis. Heights y are measured up from the neutral axis.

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
    def _moments(self) -> Moments:
        return combined([part.moments for part in self._pieces])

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
        moments = self._moments
        return abs(moments.Ixy) > 2 * ROUNDING * math.sqrt(moments.I * moments.Iy)

    @property
    def _notes(self) -> tuple[str, ...]:
        return (RESTRAINT,) if self._skew else ()

    @property
    def depth(self) -> Quantity:
        """The overall depth."""
        return self._system.quantity(self._depth, kinds.SIZE)

    @property
    def area(self) -> Quantity:
        """The area of material."""
        return self._system.quantity(self._area, kinds.AREA)

    @property
    def centroid(self) -> Quantity:
        """The height of the neutral axis above the bottom fibre."""
        return self._system.quantity(self._centroid, kinds.SIZE)

    @property
    def I(self) -> Quantity:  # noqa: E743
        """The second moment of area about the neutral axis."""
        return self._system.quantity(self._I, kinds.INERTIA)

    @property
    def S(self) -> Quantity:
        """The section modulus of the farther fibre: the smaller of `S_top` and `S_bottom`."""
        return self._system.quantity(min(self._S_top, self._S_bottom), kinds.FIRST_MOMENT)

    @property
    def S_top(self) -> Quantity:
        """I/c for the top fibre."""
        return self._system.quantity(self._S_top, kinds.FIRST_MOMENT)

    @property
    def S_bottom(self) -> Quantity:
        """I/c for the bottom fibre."""
        return self._system.quantity(self._S_bottom, kinds.FIRST_MOMENT)

    def Q(self, y: Given = 0) -> Quantity:
        """The first moment, about the neutral axis, of the area above y."""
        return self._system.quantity(self._cut(y).Q, kinds.FIRST_MOMENT)

    def width(self, y: Given = 0, side: str | None = None) -> Quantity:
        """The width of material at y. At a step, give side="above" or "below", or get the narrower."""
        return self._system.quantity(self._cut(y, side).t, kinds.SIZE)

    def bending_stress(self, M: Given) -> BendingStress:
        """σ = −My/I over the depth. A sagging M is positive, and so is tension."""
        warn_if_skew(self)
        return BendingStress(self, *read(M, kinds.MOMENT, "M"))

    def shear_stress(self, V: Given) -> ShearStress:
        """τ = VQ/It over the depth, with the sign of V."""
        warn_if_skew(self)
        return ShearStress(self, *read(V, kinds.FORCE, "V"))

    def web_shear(self, V: Given) -> WebShear:
        """The shear in the web of an I, tee, box, channel or rolled shape."""
        raise InputError(
            f"web_shear needs an IShape, Tee, Box, Channel or rolled shape, not a {type(self).__name__}. "
            "Use shear_stress(V), which works for any section."
        )

    def joint(self, *parts: str) -> Joint:
        """The seams that hold the named parts, cut free together, to the rest of the section."""
        warn_if_skew(self)
        return Joint(self, parts)

    def at(self, x: Given = 0, y: Given = 0, *, mirrored: bool = False) -> Placed:
        """This section with its lower-left corner at (x, y), as a part of a `BuiltUp`.

        For a round or sloping part, that is the corner of the rectangle that just holds it.
        `mirrored=True` first turns it left for right, as for the second of a pair of channels.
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
        """
        return self._drawn(properties=properties, cut=cut)

    def steps(self, y: Given = 0) -> Steps:
        """Work out the area, the centroid, I, S and Q, as they would be on paper.

        Args:
            y: The height above the neutral axis at which to find Q, such as "40 mm".

        Returns:
            A page that is typeset in a notebook, and is plain text when printed.
        """
        return self._written(y=y)

    def __repr__(self) -> str:
        return f"{self._title}: A = {self.area}, centroid {self.centroid} up, I = {self.I}, S = {self.S}"
