"""A section cut into level bands, which give the width t(y), Q(y) and the peak of Q/t exactly.

The method is the one used by hand on a tee, made to work for any shape. Here y is measured up from the
neutral axis.

1. Cut the section at the height of every corner. No side bends between two such levels, so within each
   band the total width of material changes in a straight line. However many walls and holes the band
   crosses, it counts as one trapezium: a `Strip`.
2. Find that width by walking round the outline with the material on your left. An edge that climbs is a
   right-hand side, and one that falls is a left-hand side, so t = (sum of right x) − (sum of left x).
3. Q(y) is the integral of t·y from the cut out to the fibre: the whole bands beyond the cut, which are
   added up once, and part of one more. Circles and round holes are added by the formula for a segment.
4. τ = VQ/It peaks where Q/t does. That is at a level, where the width may step, or inside a band where the
   slope of Q/t passes through zero. For a constant width, that is at the neutral axis.
"""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from beamlib.sections._outline import NOISE, Disc, Part

ABOVE, BELOW = 1, -1


class Strip(NamedTuple):
    """The straight-sided material between two heights."""

    bottom: float
    top: float
    t_bottom: float
    t_top: float
    fillets: float = 0.0  # first moment per unit height of what a rolled part has beyond its plates

    @property
    def taper(self) -> float:
        """dt/dy, the rate at which it widens going up."""
        return (self.t_top - self.t_bottom) / (self.top - self.bottom)

    def width(self, y: float) -> float:
        """t at the height y."""
        share = (y - self.bottom) / (self.top - self.bottom)
        return self.t_top * share + self.t_bottom * (1 - share)

    def moment(self, a: float, b: float) -> float:
        """The integral of t·y from a to b. Simpson's rule gives it exactly, since t·y is a parabola."""
        middle = (a + b) / 2
        mean = (self.width(a) * a + 4 * self.width(middle) * middle + self.width(b) * b) / 6
        return (b - a) * (mean + self.fillets)


class Cut(NamedTuple):
    """A horizontal cut: its height, the first moment of the area above it, and its width."""

    y: float
    Q: float
    t: float

    @property
    def ratio(self) -> float:
        """Q/t, to which the shear stress is proportional."""
        return self.Q / self.t if self.t > 0 else 0.0  # at an apex Q vanishes faster than t


class Slices:
    """Bands from bottom to top, and the `levels` between them. Band i runs from level i to level i + 1.

    Where one board overhangs another on opposite sides, less joins them than the width of either. `necks`
    has that width of contact, by its level.
    """

    def __init__(
        self, bands: list[Strip], discs: Sequence[Disc] = (), necks: dict[float, float] | None = None
    ):
        self.bands, self.discs, self.necks = bands, discs, necks or {}
        self.levels = [bands[0].bottom, *(band.top for band in bands)]
        self._crossing = [[d for d in discs if d.half_chord((b.bottom + b.top) / 2)] for b in bands]
        moments = [self._moment(i, band.bottom, band.top) for i, band in enumerate(bands)]
        self._below = [0.0, *accumulate(moments)]  # the first moment of all that is below each level
        self._above = [0.0, *accumulate(reversed(moments))][::-1]

    def _moment(self, i: int, a: float, b: float) -> float:
        """The first moment of band i between the heights a and b."""
        side = ABOVE if a >= 0 else BELOW
        circles = (disc.moment_beyond(a, side) - disc.moment_beyond(b, side) for disc in self._crossing[i])
        return self.bands[i].moment(a, b) + sum(circles)

    def cut(self, y: float, side: int = 0) -> Cut:
        """The cut just ABOVE or BELOW y or, with no side, through the material that joins the two."""
        if side:
            find = bisect_right if side == ABOVE else bisect_left
            return self.cut_in(min(max(find(self.levels, y) - 1, 0), len(self.bands) - 1), y)
        above, below = self.cut(y, ABOVE), self.cut(y, BELOW)
        return above._replace(t=min(above.t, below.t, self.necks.get(y, math.inf)))

    def cut_in(self, i: int, y: float) -> Cut:
        """The cut at a height within band i, or at one of its ends."""
        # Summing from the nearer fibre makes Q exactly zero at both, and accurate beside an apex.
        band = self.bands[i]
        if y >= 0:
            Q = self._above[i + 1] + self._moment(i, y, band.top)
        else:
            Q = -self._below[i] - self._moment(i, band.bottom, y)
        t = band.width(y) + sum(2 * disc.sign * disc.half_chord(y) for disc in self._crossing[i])
        return Cut(y, Q if self.levels[0] < y < self.levels[-1] else 0.0, t)

    def peak(self) -> Cut:
        """The cut with the largest Q/t in the whole section."""
        cuts = [self.cut(y) for y in self.levels[1:-1]]
        cuts += [self.cut_in(i, y) for i in range(len(self.bands)) for y in self.summits(i)]
        return most_stressed(cuts)

    def summits(self, i: int) -> list[float]:
        """The heights inside a band at which Q/t stops rising."""
        band = self.bands[i]
        if self._crossing[i]:
            marks = _crowded(band.bottom, band.top, 65)[1:-1]
        elif abs(band.t_top - band.t_bottom) <= NOISE * band.t_top:
            y = self.denoised(-band.fillets / band.t_top) if band.t_top else 0.0
            return [y] if band.bottom <= y <= band.top else []
        else:
            # The derivative of `_rise` is −t(t + y·t′), so it has at most one root each side of this turn.
            turn = (band.bottom - band.t_bottom / band.taper) / 2
            marks = [band.bottom, min(max(turn, band.bottom), band.top), band.top]
        rises = pairwise((y, self._rise(y, i)) for y in marks)
        return [self._root(i, a, b) for (a, before), (b, after) in rises if before > 0 >= after]

    def _rise(self, y: float, i: int) -> float:
        """Q′t − Qt′, which has the sign of the slope of Q/t. Raising the cut loses area, so Q′ = −t·y."""
        band, (_, Q, t) = self.bands[i], self.cut_in(i, y)
        chords = ((disc, disc.half_chord(y)) for disc in self._crossing[i])
        taper = band.taper - sum(2 * disc.sign * (y - disc.y) / a for disc, a in chords if a)
        return -(t * y + band.fillets) * t - Q * taper

    def _root(self, i: int, a: float, b: float) -> float:
        from scipy.optimize import brentq

        depth = self.levels[-1] - self.levels[0]
        return self.denoised(float(brentq(self._rise, a, b, args=(i,), xtol=1e-14 * depth)))

    def denoised(self, y: float) -> float:
        """A height, or just 0 if only floating point keeps it from the neutral axis."""
        return y if abs(y) > NOISE * (self.levels[-1] - self.levels[0]) else 0.0

    def sweep(self, extra: float) -> list[Cut]:
        """Cuts close enough to draw as a curve, with both sides of each jump and the height `extra`."""
        cuts = []
        for i, band in enumerate(self.bands):
            if band.bottom in self.necks:
                cuts.append(self.cut(band.bottom))
            cuts += [self.cut_in(i, y) for y in self.heights(i, extra)]
        return cuts

    def heights(self, i: int, extra: float) -> list[float]:
        """Heights at which to draw band i, with the neutral axis and `extra` if they are in it."""
        bottom, top, *_ = self.bands[i]
        heights = _crowded(bottom, top, 3 + int(80 * (top - bottom) / (self.levels[-1] - self.levels[0])))
        return sorted(heights + [y for y in (0.0, extra) if bottom < y < top])


def most_stressed(cuts: Sequence[Cut]) -> Cut:
    """The cut with the largest Q/t. Of equals, the highest."""
    largest = max(cut.ratio for cut in cuts)
    return max(cut for cut in cuts if cut.ratio >= largest * (1 - 1e-12))


def _crowded(a: float, b: float, count: int) -> list[float]:
    """Heights from a to b, closest at the ends, where a circle's width changes fastest."""
    return [a, *(a + (b - a) * math.sin(math.pi / 2 * k / (count - 1)) ** 2 for k in range(1, count - 1)), b]


def slice_parts(parts: Iterable[Part], centroid: float) -> Slices:
    """Cut any arrangement of parts into bands: steps 1 and 2 above. `centroid` is the neutral axis."""
    parts = [part.moved(0.0, -centroid) for part in parts]
    discs = [disc for part in parts for disc in part.outline.discs]
    heights = {y for part in parts for ring in part.outline.rings for _, y in ring}
    levels = _distinct(heights | {disc.y + k * disc.r for disc in discs for k in (-1, 0, 1)})
    z = np.array(levels)
    t_bottom, t_top, fillets = np.zeros((3, len(z) - 1))
    ledges: dict[int, list[tuple[float, float]]] = defaultdict(list)  # the level edges, by their level
    for part in parts:
        if part.rolled:
            fillets += [part.beyond_plates(a, b)[1] / (b - a) for a, b in pairwise(levels)]
        for (x1, y1), (x2, y2) in part.outline.edges():
            i, j = bisect_right(levels, y1) - 1, bisect_right(levels, y2) - 1
            if i == j:
                ledges[i].append((x1, x2))
                continue
            # A rising edge is a right-hand side and adds its x to the width; a falling one takes it away.
            low, high, sign = (i, j, 1) if i < j else (j, i, -1)
            x = sign * (x1 + (x2 - x1) * (z[low : high + 1] - z[i]) / (z[j] - z[i]))
            t_bottom[low:high] += x[:-1]
            t_top[low:high] += x[1:]
    columns = (z[:-1], z[1:], t_bottom, t_top, fillets)
    slices = Slices(
        [Strip(*row) for row in zip(*(column.tolist() for column in columns), strict=True)], discs
    )
    for i in ledges.keys() - {0, len(levels) - 1}:
        above, below = slices.cut(levels[i], ABOVE).t, slices.cut(levels[i], BELOW).t
        contact = (above + below - _exposed(ledges[i])) / 2  # each face is either in contact or exposed
        if contact < min(above, below) * (1 - 1e-6):
            slices.necks[levels[i]] = contact
    return slices


def _distinct(heights: set[float]) -> list[float]:
    """The heights in order, keeping the lowest of any that differ by noise alone."""
    ordered = sorted(heights)
    noise = NOISE * (ordered[-1] - ordered[0])
    return [ordered[0], *(b for a, b in pairwise(ordered) if b - a > noise)]


def _exposed(ledges: list[tuple[float, float]]) -> float:
    """The length of level edges that is not in contact. Two faces that touch run opposite ways and cancel."""
    ends = sorted(end for start, stop in ledges for end in ((start, 1), (stop, -1)))
    cover = accumulate(step for _, step in ends)
    return sum(abs(count) * (b - a) for count, ((a, _), (b, _)) in zip(cover, pairwise(ends), strict=False))
