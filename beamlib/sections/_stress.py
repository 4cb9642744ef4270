"""Bending and shear stress over the depth of a section."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from beamlib._base import Frozen, Shown
from beamlib.sections._slices import Cut
from beamlib.units import Given, Quantity, System, Valued, kinds

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from beamlib.sections._flanged import Flanged
    from beamlib.sections._section import Section
    from beamlib.show.working import Steps


class StressAt(Valued, Frozen):
    """A stress, and its height above the neutral axis."""

    value: Quantity
    at: Quantity

    def __init__(self, value: Quantity, at: Quantity) -> None:
        self._set(value=value, at=at)

    def __repr__(self) -> str:
        return f"{self.value} at y = {self.at}"


class Profile(Shown):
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

    def __call__(self, y: Given = 0, side: str | None = None) -> Quantity:
        """The stress at y. At a step in width, give side="above" or "below", or get the larger."""
        return self._system.quantity(self._stress(self.section._cut(y, side)), kinds.STRESS)

    def _at(self, cut: Cut) -> StressAt:
        quantity = self._system.quantity
        return StressAt(quantity(self._stress(cut), kinds.STRESS), quantity(cut.y, kinds.SIZE))

    @cached_property
    def max(self) -> StressAt:
        """The most positive stress."""
        return self._at(max(self._critical(), key=self._stress))

    @cached_property
    def min(self) -> StressAt:
        """The most negative stress."""
        return self._at(min(self._critical(), key=self._stress))

    @property
    def peak(self) -> StressAt:
        """The stress of the larger size, with its sign. Of two equal sizes, the positive one."""
        high, low = self.max, self.min
        return high if high.value.magnitude >= -low.value.magnitude * (1 - 1e-12) else low

    @property
    def notes(self) -> tuple[str, ...]:
        """Anything assumed that the reader should know, such as that the section is held sideways."""
        return self.section._notes

    def _curve(self) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
        """Heights from bottom to top and the stress at each, with the peak and both sides of every jump."""
        cuts = self.section._slices.sweep(self.section._peak_cut.y)
        return np.array([cut.y for cut in cuts]), np.array([self._stress(cut) for cut in cuts])


class BendingStress(Profile):
    """σ = −My/I, positive in tension."""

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
        """
        return self._drawn(cut=cut)

    def steps(self, y: Given | None = None) -> Steps:
        """Work out the stress in the top and bottom fibres.

        Args:
            y: A height above the neutral axis, such as "40 mm". The stress there is found too.

        Returns:
            A page that is typeset in a notebook, and is plain text when printed.
        """
        return self._written(y=y)

    def __repr__(self) -> str:
        bottom, top = (self._at(cut).value for cut in self._critical())
        M = self._system.text(self._load, kinds.MOMENT)
        return f"Bending stress under M = {M}: {top} at the top, {bottom} at the bottom"


class ShearStress(Profile):
    """τ = VQ/It: the average across the width, with the sign of V."""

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
        """
        return self._drawn(cut=cut)

    def steps(self, y: Given | None = None, side: str | None = None) -> Steps:
        """Work out Q and the shear stress.

        Args:
            y: A height above the neutral axis, such as "40 mm". By default it is where the stress peaks.
            side: "above" or "below", at a step in width. By default it is the narrower side.

        Returns:
            A page that is typeset in a notebook, and is plain text when printed.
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
        """The stress of the largest size in the web."""
        return self._profile._at(self._strongest).value

    @property
    def min(self) -> Quantity:
        """The stress of the smallest size: beside a flange or, in a tee, zero at the free edge."""
        return self._profile._at(self._weakest).value

    @property
    def average(self) -> Quantity:
        """The quick estimate V/(t·h₁), which gives all of V to the web. For a box, t is both walls."""
        low, high = self.section._web
        return self._system.quantity(self._V / (self.section._t * (high - low)), kinds.STRESS)

    @property
    def force(self) -> Quantity:
        """The part of V that the web carries."""
        return self._system.quantity(self._V * self._share, kinds.FORCE)

    @property
    def share(self) -> float:
        """`force` as a fraction of V."""
        return self._share

    def __repr__(self) -> str:
        return (
            f"Web shear under V = {self._system.text(self._V, kinds.FORCE)}: max {self.max}, min {self.min}, "
            f"average {self.average}; the web carries {self.force} ({self.share:.1%})"
        )
