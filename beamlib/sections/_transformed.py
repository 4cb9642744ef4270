"""A section of several materials, turned into a section of one.

Plane sections stay plane, so neighbouring fibres have the same strain whatever they are made of. A fibre n
times as stiff then carries n times the stress, just as if it were n times as wide. Counting each part's area
n times over therefore gives a section of one material that has the same neutral axis and the same EI.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from beamlib.sections._contact import bounds
from beamlib.sections._outline import NOISE, Part, combined
from beamlib.sections._section import Section, leans
from beamlib.sections._slices import Cut, Slices, most_stressed, slice_parts
from beamlib.units import InputError

if TYPE_CHECKING:
    from beamlib.sections._composite import Composite
    from beamlib.sections._joint import Joint


class Weighted(Section):
    """A composite's parts at their real size, each counted n = E/E_reference times in A, Q and I."""

    _composite: Composite
    _reference: str
    _E: float  # of the reference

    def __init__(self, composite: Composite, reference: str, E: float) -> None:
        real = composite.section
        parts = [p._replace(moments=p.moments.weighted(composite._moduli[p.name] / E)) for p in real._parts]
        total = combined([part.moments for part in parts])
        self._set(_composite=composite, _reference=reference, _E=E, _parts=tuple(parts))
        self._set(_contacts=real._contacts, _slack=real._slack, _across=total.x, _skew=leans(total))
        self._measure(real._system, real._breadth, real._depth, total.A, total.y, total.I)

    @cached_property
    def _widened(self) -> list[Part]:
        moduli = self._composite._moduli
        return [part.widened(moduli[part.name] / self._E) for part in self._composite.section._parts]

    @cached_property
    def _slices(self) -> Slices:
        slices = slice_parts(self._widened, self._centroid)
        return Slices(slices.bands, slices.discs)  # how widened parts overhang each other means nothing

    @cached_property
    def _pieces(self) -> tuple[Part, ...]:
        raise InputError(
            "A transformed section stands for the real one only in bending about its horizontal axis. "
            "Turn or assemble the built-up section first, and then make the Composite from it."
        )

    @property
    def _notes(self) -> tuple[str, ...]:
        return tuple(note.partition(": normal_stress")[0] + "." for note in super()._notes)

    @property
    def _title(self) -> str:
        return f"Section transformed to the material of {self._reference}"


class Transformed(Weighted):
    """A composite as a section of one material, each part made n times as wide. See `Composite.transformed`.

    Its stresses are real in the reference material. In any other part, multiply them by that part's n.

    >>> import beamlib as bl
    >>> parts = bl.BuiltUp.stack(plate=bl.Rectangle("4 in", "0.5 in"), wood=bl.Rectangle("4 in", "6 in"))
    >>> flitch = bl.Composite(parts, E={"wood": "1500 ksi", "plate": "30000 ksi"})
    >>> flitch.transformed("wood").width("-1 in")
    80 in
    """

    def __init__(self, composite: Composite, reference: str, E: float) -> None:
        super().__init__(composite, reference, E)
        real, wide = composite.section._parts, self._widened
        # Packing from the left and from the right, and taking the mean, keeps a symmetrical section so.
        shifts = zip(_packed(real, wide, 1), _packed(real, wide, -1), strict=True)
        parts = [part.moved(sum(pair) / 2, 0.0) for part, pair in zip(wide, shifts, strict=True)]
        left, _, right, _ = bounds(parts)
        solid = tuple(part.moved(-left, 0.0) for part in parts if part.moments.A)
        self._set(_parts=solid, _breadth=right - left, _across=combined([part.moments for part in solid]).x)

    @cached_property
    def _peak_cut(self) -> Cut:
        if not all(self._composite._moduli.values()):
            raise InputError(
                "A part with E = 0 has no width in the transformed section, though it carries shear. "
                "Ask the Composite itself, with composite.shear_stress(V)."
            )
        return self._slices.peak()

    def joint(self, *parts: str) -> Joint:
        """The seams that hold some parts to the rest, at their real width.

        Args:
            *parts: The names of the parts that would slide free together.

        Returns:
            A joint, with the Q and I of this transformed section.

        >>> import beamlib as bl
        >>> parts = bl.BuiltUp.stack(plate=bl.Rectangle("4 in", "0.5 in"), wood=bl.Rectangle("4 in", "6 in"))
        >>> flitch = bl.Composite(parts, E={"wood": "1500 ksi", "plate": "30000 ksi"})
        >>> flitch.transformed("wood").joint("plate")
        Joint holding plate: Q = 48.75 in³, 1 seam, 4 in of contact
        """
        return Weighted(self._composite, self._reference, self._E).joint(*parts)


def _packed(real: Sequence[Part], wide: Sequence[Part], way: int) -> list[float]:
    """How far to slide each widened part, so that those side by side stay as far apart as they were."""
    noise, shifts = NOISE * bounds(real)[3], [0.0] * len(real)
    was, now = ([sorted(way * x for x in p.outline.bounds()[::2]) for p in parts] for parts in (real, wide))
    heights = [part.outline.bounds()[1::2] for part in real]
    for i in sorted(range(len(real)), key=was.__getitem__):
        behind = [
            k
            for k, (bottom, top) in enumerate(heights)
            if was[k][1] <= was[i][0] + noise and min(top, heights[i][1]) - max(bottom, heights[i][0]) > noise
        ]
        places = [now[k][1] + shifts[k] + was[i][0] - was[k][1] for k in behind]
        shifts[i] = max(places, default=now[i][0]) - now[i][0]
    return [way * shift for shift in shifts]


class MaterialZone:
    """The parts of a composite that one name stands for, in SI units. They share one modular ratio `n`.

    Its cuts have the transformed section's Q, and the width t for which VQ/It is the stress in this material.
    That is the real width, unless another material stands beside it and takes a share of the shear.
    """

    def __init__(self, whole: Weighted, name: str, parts: Sequence[str]) -> None:
        self._whole, self._slices, self.name, self.parts = whole, whole._slices, name, parts
        self.E = whole._composite._moduli[parts[0]]
        self.n = self.E / whole._E
        self._bands = self._bands_through(parts)
        self._stiff = set(self._bands_through([part.name for part in whole._parts if part.moments.A]))
        ends = (self._slices.levels[i] for i in (self._bands[0], self._bands[-1] + 1))
        self.bottom, self.top = map(self._slices.denoised, ends)
        # M/S is the stress in the fibre. One that is on the other side of the axis never takes that stress.
        self.S_bottom, self.S_top = (
            whole._I / (self.n * c) if self.n * c > 0 else math.inf for c in (-self.bottom, self.top)
        )

    def _bands_through(self, names: Sequence[str]) -> list[int]:
        spans = [part.outline.bounds()[1::2] for part in self._whole._parts if part.name in names]
        middles = [self._whole._centroid + (band.bottom + band.top) / 2 for band in self._slices.bands]
        return [i for i, y in enumerate(middles) if any(bottom < y < top for bottom, top in spans)]

    def _cut(self, i: int, y: float) -> Cut:
        cut, real = self._slices.cut_in(i, y), self._whole._composite.section
        cut = cut._replace(y=self._slices.denoised(y))
        if i in self._stiff:
            return cut._replace(t=cut.t / self.n if self.n else math.inf)
        return cut._replace(t=real._slices.cut_in(i, y + self._whole._centroid - real._centroid).t)

    def cuts_near(self, y: float, slack: float) -> list[Cut]:
        """The cut at y, or those just below and above it. There is none if the zone is not at that height."""
        levels = self._slices.levels
        nearest = [(i, min(max(y, levels[i]), levels[i + 1])) for i in self._bands]
        miss = min(min(abs(at - y) for _, at in nearest), slack)
        return [self._cut(i, at) for i, at in nearest if abs(at - y) <= miss]

    def sweep(self) -> list[Cut]:
        """Cuts close enough to draw as a curve."""
        return [self._cut(i, y) for i in self._bands for y in self._slices.heights(i, self.peak.y)]

    @cached_property
    def critical(self) -> list[Cut]:
        """The cuts among which Q/t is largest and smallest."""
        slices = self._slices
        cuts = [self._cut(i, y) for i in self._bands for y in (*slices.levels[i : i + 2], *slices.summits(i))]
        if any(NOISE * self._whole._S_top < cut.Q and cut.t < 1e-6 * self._whole._breadth for cut in cuts):
            raise InputError(
                f'"{self.name}" narrows to nothing inside a part with E = 0, so VQ/It has no meaning there. '
                f'Draw it as a flat strip of the same area, or find its bond with joint("{self.name}").'
            )
        return cuts

    @cached_property
    def peak(self) -> Cut:
        """The cut where the shear stress in this zone is largest."""
        return most_stressed(self.critical)

    @property
    def tau_per_V(self) -> float:
        """The peak shear stress under a unit shear force."""
        return self.peak.ratio / self._whole._I
