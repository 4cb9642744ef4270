"""Normal stress under bending about both axes, with an axial force.

Plane sections stay plane, so the stress lies on a plane too: σ = N/A − k_x·x − k_y·y. Its two slopes follow
from statics, since the stresses must add up to the two moments:

    M      = −∫σy dA = k_x·Ixy + k_y·I
    M_side = −∫σx dA = k_x·Iy  + k_y·Ixy

With Ixy = 0 this is the familiar σ = N/A − M·y/I − M_side·x/Iy. A plane is highest and lowest at the edge of
the section: at a corner, or where a circle reaches farthest up or down the slope.
"""

from __future__ import annotations

import math
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from beamlib.sections._outline import NOISE, Point
from beamlib.sections._stress import StressAt, Stresses, read_moment
from beamlib.units import Given, InputError, Kind, Quantity, System, kinds, number, read

if TYPE_CHECKING:
    from beamlib.sections._section import Section
    from beamlib.show.working import Steps

_DEGREES = Kind("an angle", '"30 deg"', "deg", "deg", (0, 0, 0))
_REACH = 5e-3  # a corner typed to three figures may miss the section by this fraction of its size


class StressPlane(NamedTuple):
    """σ = mean − k_x·x − k_y·y and the loads that cause it, in SI units, with x and y from the centroid."""

    M: float
    M_side: float
    N: float
    mean: float
    k_x: float
    k_y: float
    system: System

    def at(self, x: float, y: float) -> float:
        """The stress at a point. Terms that cancel, as under a load on the edge of the kern, give just 0."""
        terms = (self.mean, -self.k_x * x, -self.k_y * y)
        return sum(terms) if abs(sum(terms)) > NOISE * max(map(abs, terms)) else 0.0


class NormalStress(Stresses):
    """The normal stress all over a `section`, positive in tension. Make one with `section.normal_stress`.

    >>> import beamlib as bl
    >>> bl.Rectangle(b="200 mm", h="300 mm").normal_stress(M="6 kN*m", N="-120 kN")
    Normal stress under M = 6 kN·m, N = -120 kN
      max 0 MPa at x = -100 mm, y = -150 mm
      min -4 MPa at x = -100 mm, y = 150 mm
      The neutral axis is at 0° to the horizontal. It only touches the section, which is all in compression.
    """

    section: Section
    _plane: StressPlane

    def __init__(self, section: Section, M: Given, M_side: Given, N: Given) -> None:
        (up, first), (side, second) = read_moment(M, "M"), read_moment(M_side, "M_side")
        force, third = read(N, kinds.FORCE, "N")
        # S·c is I, except in a steel table, which rounds the two apart. As in bending_stress, S is kept.
        I, Iy, Ixy = section._S_bottom * section._centroid, section._moments.Iy, section._moments.Ixy
        slopes = [(side * I - up * Ixy) / (I * Iy - Ixy**2), (up * Iy - side * Ixy) / (I * Iy - Ixy**2)]
        k_x, k_y = (k if abs(k) > 1e-12 * math.hypot(*slopes) else 0.0 for k in slopes)
        system = first | second | third | section._system
        self._set(
            section=section, _plane=StressPlane(up, side, force, force / section._area, k_x, k_y, system)
        )

    def __call__(self, x: Given, y: Given) -> Quantity:
        """The stress at one point.

        Args:
            x: How far the point is to the right of the centroid, such as "-50 mm".
            y: How far it is above the centroid.

        Returns:
            The stress, in MPa, psi or ksi, to suit the loads. Tension is positive.

        >>> import beamlib as bl
        >>> field = bl.Rectangle(b="200 mm", h="300 mm").normal_stress(M="6 kN*m", M_side="2 kN*m")
        >>> field("100 mm", "150 mm"), field("-100 mm", "150 mm")
        (-3 MPa, -1 MPa)
        """
        return self._at(self._read_point(x, y)).value

    def _read_point(self, x: Given, y: Given) -> Point:
        """A typed point. It may lie in a hollow, as a tube's centroid does, but not beyond the section."""
        import shapely

        section, point = self.section, (read(x, kinds.SIZE, "x")[0], read(y, kinds.SIZE, "y")[0])
        hull = shapely.MultiPolygon([outline.polygon() for outline in section._outlines.values()]).convex_hull
        left, bottom, size = -section._across, -section._centroid, section._size
        miss = hull.distance(shapely.Point(point[0] - left, point[1] - bottom))
        if miss > _REACH * max(section._breadth, section._depth):
            raise InputError(
                f"The point x = {size(point[0])}, y = {size(point[1])} is outside the section. Measure from "
                f"the centroid: x runs from {size(left)} to {size(left + section._breadth)}, and y from "
                f"{size(bottom)} to {size(bottom + section._depth)}."
            )
        return point

    @cached_property
    def _points(self) -> list[Point]:
        """Every corner, and each circle's highest and lowest point of stress, from the centroid."""
        section, points = self.section, []
        downhill = math.atan2(self._plane.k_y, self._plane.k_x)
        for rings, discs in section._outlines.values():
            points += [corner for ring in rings for corner in ring]
            for x, y, r, _ in discs:
                points += [(x + k * math.cos(downhill), y + k * math.sin(downhill)) for k in (r, -r)]
        noise = NOISE * section._depth
        shifted = ((x - section._across, y - section._centroid) for x, y in points)
        return sorted((x if abs(x) > noise else 0.0, y if abs(y) > noise else 0.0) for x, y in shifted)

    def _at(self, point: Point) -> StressAt:
        quantity = self._plane.system.quantity
        x, y = (quantity(each, kinds.SIZE) for each in point)
        return StressAt(quantity(self._plane.at(*point), kinds.STRESS), (x, y))

    @cached_property
    def _candidates(self) -> list[StressAt]:
        return [self._at(pick(self._points, key=lambda point: self._plane.at(*point))) for pick in (max, min)]

    @property
    def neutral_axis(self) -> Quantity | None:
        """The angle of the line of zero stress, counter-clockwise from the horizontal, from −90° to 90°.

        An axial force moves that line off the centroid, and perhaps off the section, without turning it.
        With no moment the stress is uniform, there is no such line, and this is None.

        >>> import beamlib as bl
        >>> bl.Angle(b="4 in", h="6 in", t="1 in").normal_stress(M="10 kip*in").neutral_axis
        -42.93 deg
        """
        *_, k_x, k_y, system = self._plane
        if not (k_x or k_y):
            return None
        return system.quantity(math.atan(-k_x / k_y) if k_y else math.pi / 2, _DEGREES)

    @property
    def _about_the_axis(self) -> str:
        """Where the neutral axis lies, in words."""
        if self.neutral_axis is None:
            return "The stress is the same everywhere, so there is no neutral axis."
        high, low = self.max.value.magnitude, self.min.value.magnitude
        words = f"The neutral axis is at {number(self.neutral_axis.magnitude)}° to the horizontal."
        if low < 0 < high:
            return words
        place = "lies outside" if low and high else "only touches"
        return f"{words} It {place} the section, which is all in {'tension' if high > 0 else 'compression'}."

    @property
    def _loads(self) -> str:
        M, M_side, N, *_, system = self._plane
        loads = (("M", M, kinds.MOMENT), ("M_side", M_side, kinds.MOMENT), ("N", N, kinds.FORCE))
        return ", ".join(f"{name} = {system.text(x, kind)}" for name, x, kind in loads if x) or "no load"

    def steps(self, x: Given | None = None, y: Given | None = None) -> Steps:
        """Work out the section's properties, the neutral axis, and the largest and smallest stress.

        Args:
            x: With y, a point from the centroid, such as "-50 mm". The stress there is found too.
            y: That point's height above the centroid.

        Returns:
            A page that is typeset in a notebook, and is plain text when printed.

        >>> import beamlib as bl
        >>> field = bl.shape("W8x28").normal_stress(M="20 kip*ft", M_side="4 kip*ft")
        >>> print(field.steps())  # doctest: +ELLIPSIS
        Section properties
        ...
        σ_min = ... = -17.11 ksi
        """
        if (x is None) != (y is None):
            raise InputError('A point needs both x and y, as in steps(x="50 mm", y="-100 mm").')
        return self._written(point=None if x is None or y is None else self._read_point(x, y))

    def __repr__(self) -> str:
        extremes = (
            [f"σ = {self.max.value}"] if self.neutral_axis is None else [f"max {self.max}", f"min {self.min}"]
        )
        return "\n  ".join([f"Normal stress under {self._loads}", *extremes, self._about_the_axis])
