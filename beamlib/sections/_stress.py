"""Bending and shear stress over the depth of a section."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from beamlib._base import Frozen, Shown
from beamlib.sections._slices import Cut
from beamlib.units import Given, Quantity, System, Valued, kinds, powers_of, quantity, read

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from beamlib.sections._flanged import Flanged
    from beamlib.sections._section import Section
    from beamlib.show.working import Steps


def read_moment(given: Given, name: str) -> tuple[float, System]:
    """A moment in SI units, and a unit system that answers kip·in with kip·in."""
    M, system = read(given, kinds.MOMENT, name)
    if system.us:
        system |= System(short=kinds.system_of(powers_of(quantity(given)), kinds.SPAN).short)
    return M, system


class StressAt(Valued, Frozen):
    """A stress's `value`, and where it is `at`. It stands for its value in arithmetic.

    The place is a height y above the neutral axis or, for `normal_stress`, a point (x, y).

    >>> import beamlib as bl
    >>> worst = bl.Rectangle(b="2 in", h="6 in").bending_stress("12 kip*in").max
    >>> worst.value, worst.at
    (1 ksi, -3 in)
    """

    value: Quantity
    at: Any

    def __init__(self, value: Quantity, at: Quantity | tuple[Quantity, Quantity]) -> None:
        self._set(value=value, at=at)

    def __repr__(self) -> str:
        place = "x = {}, y = {}".format(*self.at) if isinstance(self.at, tuple) else f"y = {self.at}"
        return f"{self.value} at {place}"


class Stresses(Shown):
    """Stress that varies over a section, and so has a `max`, a `min` and a `peak`."""

    @property
    def _candidates(self) -> list[StressAt]:
        """Stresses in one unit, among which are the largest and the smallest."""
        raise NotImplementedError

    @cached_property
    def max(self) -> StressAt:
        """The most positive stress, with its `.value` and where it is `.at`.

        >>> import beamlib as bl
        >>> bl.Rectangle(b="2 in", h="6 in").bending_stress("12 kip*in").max
        1 ksi at y = -3 in
        """
        return max(self._candidates, key=lambda stress: stress.value.magnitude)

    @cached_property
    def min(self) -> StressAt:
        """The most negative stress, with its `.value` and where it is `.at`.

        >>> import beamlib as bl
        >>> bl.Rectangle(b="2 in", h="6 in").bending_stress("12 kip*in").min
        -1 ksi at y = 3 in
        """
        return min(self._candidates, key=lambda stress: stress.value.magnitude)

    @property
    def peak(self) -> StressAt:
        """The stress of the larger size, with its sign. Of two equal sizes, the positive one.

        >>> import beamlib as bl
        >>> bl.Rectangle(b="2 in", h="6 in").shear_stress("-800 lb").peak
        -100 psi at y = 0 in
        """
        high, low = self.max, self.min
        return high if high.value.magnitude >= -low.value.magnitude * (1 - 1e-12) else low


class Profile(Stresses):
    """A stress as a function of y. Call it with a height, or ask for `.max`, `.min` or `.peak`."""

    section: Section
    _load: float  # M or V
    _system: System

    def __init__(self, section: Section, load: float, system: System) -> None:
        self._set(section=section, _load=load, _system=system | section._system)

    def _stress(self, cut: Cut) -> float:
        raise NotImplementedError

    def _critical(self) -> list[Cut]:
        """The two cuts at which the stress is largest and smallest."""
        raise NotImplementedError

    def _cut(self, y: Given, side: str | None) -> Cut:
        return self.section._cut(y, side)

    def __call__(self, y: Given = 0, side: str | None = None) -> Quantity:
        """The stress at one height.

        Args:
            y: The height above the neutral axis, such as "40 mm". It is negative below the axis.
            side: "above" or "below", at a step in width. By default it is the side with the larger stress.

        Returns:
            The stress, in MPa, psi or ksi, to suit the load.

        >>> import beamlib as bl
        >>> bl.Rectangle(b="2 in", h="6 in").shear_stress("800 lb")("1.5 in")
        75 psi
        """
        return self._at(self._cut(y, side)).value

    def _at(self, cut: Cut) -> StressAt:
        system = self._system
        return StressAt(system.quantity(self._stress(cut), kinds.STRESS), system.quantity(cut.y, kinds.SIZE))

    @cached_property
    def _candidates(self) -> list[StressAt]:
        return [self._at(cut) for cut in self._critical()]

    @property
    def notes(self) -> tuple[str, ...]:
        """Anything assumed that the reader should know, such as that the section is held sideways.

        >>> import beamlib as bl
        >>> bl.Rectangle(b="2 in", h="6 in").bending_stress("1 kip*ft").notes
        ()
        """
        return self.section._notes

    def _curve(self) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
        """Heights from bottom to top and the stress at each, with the peak and both sides of every jump."""
        cuts = self.section._slices.sweep(self._critical()[0].y)
        return np.array([cut.y for cut in cuts]), np.array([self._stress(cut) for cut in cuts])


class BendingStress(Profile):
    """σ = −My/I over a `section`, positive in tension. Make one with `section.bending_stress(M)`.

    >>> import beamlib as bl
    >>> bl.Rectangle(b="2 in", h="6 in").bending_stress("1 kip*ft")("1.5 in")
    -0.5 ksi
    """

    def _stress(self, cut: Cut) -> float:
        # S·c is I, except in a steel table, which rounds the two apart. There σ at the fibre is M/S.
        return -self._load * cut.y / (self.section._S_bottom * self.section._centroid)

    def _critical(self) -> list[Cut]:
        slices = self.section._slices
        return [slices.cut(slices.levels[0]), slices.cut(slices.levels[-1])]

    def plot(self, cut: Given | None = None) -> Figure:
        """Draw the section beside its bending stress.

        Args:
            cut: A height above the neutral axis, such as "40 mm". The stress there is marked.

        Returns:
            A matplotlib Figure, to show, change or save.

        >>> import beamlib as bl
        >>> figure = bl.Rectangle(b="2 in", h="6 in").bending_stress("1 kip*ft").plot(cut="1.5 in")
        """
        return self._drawn(cut=cut)

    def steps(self, y: Given | None = None) -> Steps:
        """Work out the stress in the top and bottom fibres.

        Args:
            y: A height above the neutral axis, such as "40 mm". The stress there is found too.

        Returns:
            A page that is typeset in a notebook, and is plain text when printed.

        >>> import beamlib as bl
        >>> print(bl.Rectangle(b="2 in", h="6 in").bending_stress("1 kip*ft").steps())  # doctest: +ELLIPSIS
        Section properties
        ...
        σ_bottom = M/S_bottom = 1 kip·ft/(12 in³) = 1 ksi
        """
        return self._written(y=y)

    def __repr__(self) -> str:
        bottom, top = (self._at(cut).value for cut in self._critical())
        M = self._system.text(self._load, kinds.MOMENT)
        return f"Bending stress under M = {M}: {top} at the top, {bottom} at the bottom"


class ShearStress(Profile):
    """τ = VQ/It over a `section`, with the sign of V. Make one with `section.shear_stress(V)`.

    >>> import beamlib as bl
    >>> bl.Rectangle(b="2 in", h="6 in").shear_stress("800 lb").peak
    100 psi at y = 0 in
    """

    def _stress(self, cut: Cut) -> float:
        return self._load * cut.ratio / self.section._I

    def _critical(self) -> list[Cut]:
        slices = self.section._slices
        return [self.section._peak_cut, slices.cut(slices.levels[0])]

    def plot(self, cut: Given | None = None) -> Figure:
        """Draw the section beside its shear stress.

        Args:
            cut: A height above the neutral axis, such as "40 mm". The area behind Q there is shaded,
                and the stress is marked.

        Returns:
            A matplotlib Figure, to show, change or save.

        >>> import beamlib as bl
        >>> figure = bl.Rectangle(b="2 in", h="6 in").shear_stress("800 lb").plot(cut="1.5 in")
        """
        return self._drawn(cut=cut)

    def steps(self, y: Given | None = None, side: str | None = None) -> Steps:
        """Work out Q and the shear stress.

        Args:
            y: A height above the neutral axis, such as "40 mm". By default it is where the stress peaks.
            side: "above" or "below", at a step in width. By default it is the narrower side.

        Returns:
            A page that is typeset in a notebook, and is plain text when printed.

        >>> import beamlib as bl
        >>> print(bl.Rectangle(b="2 in", h="6 in").shear_stress("800 lb").steps())  # doctest: +ELLIPSIS
        Section properties
        ...
        τ_max = V Q/(I t) = 800 lb × 9 in³/(36 in⁴ × 2 in) = 100 psi
        """
        return self._written(y=y, side=side)

    def __repr__(self) -> str:
        return f"Shear stress under V = {self._system.text(self._load, kinds.FORCE)}: peak {self.peak}"


class WebShear(Shown):
    """The shear in a web, over its clear depth h₁. Stresses and force have the sign of V.

    >>> import beamlib as bl
    >>> web = bl.IShape(b="6 in", h="12 in", tw="0.5 in", tf="0.75 in").web_shear("30 kip")
    >>> print(web.max, web.min, web.average, web.force, sep=", ")
    5.795 ksi, 4.555 ksi, 5.714 ksi, 28.25 kip
    """

    section: Flanged
    _profile: ShearStress
    _system: System
    _V: float
    _strongest: Cut
    _weakest: Cut
    _share: float

    def __init__(self, profile: ShearStress, section: Flanged) -> None:
        low, high = (y - section._centroid for y in section._web)
        heights = (low, (low + high) / 2, high, min(max(0.0, low), high))
        bottom, middle, top, strongest = (Cut(y, section._slices.cut(y).Q, section._t) for y in heights)
        share = (
            (high - low) * (bottom.Q + 4 * middle.Q + top.Q) / (6 * section._I)
        )  # Simpson: Q is a parabola
        self._set(section=section, _profile=profile, _system=profile._system, _V=profile._load)
        self._set(_strongest=strongest, _weakest=bottom, _share=share)

    @property
    def max(self) -> Quantity:
        """The stress of the largest size in the web.

        >>> import beamlib as bl
        >>> bl.IShape(b="6 in", h="12 in", tw="0.5 in", tf="0.75 in").web_shear("30 kip").max
        5.795 ksi
        """
        return self._profile._at(self._strongest).value

    @property
    def min(self) -> Quantity:
        """The stress of the smallest size: beside a flange or, in a tee, zero at the free edge.

        >>> import beamlib as bl
        >>> bl.IShape(b="6 in", h="12 in", tw="0.5 in", tf="0.75 in").web_shear("30 kip").min
        4.555 ksi
        """
        return self._profile._at(self._weakest).value

    @property
    def average(self) -> Quantity:
        """The quick estimate V/(t·h₁), which gives all of V to the web. For a box, t is both walls.

        >>> import beamlib as bl
        >>> bl.IShape(b="6 in", h="12 in", tw="0.5 in", tf="0.75 in").web_shear("30 kip").average
        5.714 ksi
        """
        low, high = self.section._web
        return self._system.quantity(self._V / (self.section._t * (high - low)), kinds.STRESS)

    @property
    def force(self) -> Quantity:
        """The part of V that the web carries.

        >>> import beamlib as bl
        >>> bl.IShape(b="6 in", h="12 in", tw="0.5 in", tf="0.75 in").web_shear("30 kip").force
        28.25 kip
        """
        return self._system.quantity(self._V * self._share, kinds.FORCE)

    @property
    def share(self) -> float:
        """`force` as a fraction of V: a plain number.

        >>> import beamlib as bl
        >>> round(bl.IShape(b="6 in", h="12 in", tw="0.5 in", tf="0.75 in").web_shear("30 kip").share, 3)
        0.942
        """
        return self._share

    def __repr__(self) -> str:
        return (
            f"Web shear under V = {self._system.text(self._V, kinds.FORCE)}: max {self.max}, min {self.min}, "
            f"average {self.average}; the web carries {self.force} ({self.share:.1%})"
        )
