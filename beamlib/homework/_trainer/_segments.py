"""A determinate beam as a student sees it: a row of segments, each with two end values and a shape."""

from functools import cached_property
from itertools import pairwise
from math import isclose
from typing import NamedTuple

import numpy as np

from beamlib import beams
from beamlib.beams import Beam, CoupleRecord, ForceRecord, LoadRecord, SpreadRecord
from beamlib.units import InputError, kinds

SHAPES = ("straight", "hump", "dip")
KINDS = {"V": kinds.FORCE, "M": kinds.MOMENT}
_EDGE = 0.004  # V crosses zero inside a segment only if it does so at least this far, in t, from the ends

Ends = tuple[float, float]


def shape_for(bulge: float) -> str:
    """The shape of a curve that stands `bulge` above the straight line between its ends."""
    return "straight" if not bulge else "hump" if bulge > 0 else "dip"


class Segment(NamedTuple):
    """A length with no point load, couple, support or hinge inside it, in SI units.

    The load w is a straight line, so with t running from 0 to 1 along the segment,
    V = V₀ + (V₁ − V₀) t + bulge t (1 − t). M changes by the area under that.
    """

    start: float
    end: float
    w: Ends
    V: Ends
    M: Ends
    bulge: float

    @property
    def length(self) -> float:
        return self.end - self.start

    def shear(self, t: float) -> float:
        return self.V[0] + (self.V[1] - self.V[0]) * t + self.bulge * t * (1 - t)

    def area(self, t: float = 1.0) -> float:
        """The area under V from the start as far as t. Simpson's rule is exact for a parabola."""
        return t * self.length * (self.V[0] + 4 * self.shear(t / 2) + self.shear(t)) / 6

    def point(self, t: float) -> dict[str, float]:
        """The position x at t, and the value of M there."""
        return {"x": self.start + t * self.length, "value": self.M[0] + self.area(t)}

    def crossings(self) -> list[float]:
        """Each t at which V passes through zero, and so M has a peak."""
        roots = np.roots([-self.bulge, self.V[1] - self.V[0] + self.bulge, self.V[0]])
        inside = sorted(float(t.real) for t in roots if not t.imag and _EDGE < t.real < 1 - _EDGE)
        return [t for t in inside if self.shear(t - _EDGE) * self.shear(t + _EDGE) < 0]

    def shapes(self, letter: str) -> list[str]:
        """The right shape of V or M. Under a ramp that changes sign, M has two."""
        if letter == "V":
            return [shape_for(self.bulge)]
        return list(dict.fromkeys(shape_for(w) for w in self.w if w)) or ["straight"]


class Statics:
    """The right diagrams of a beam, and words for its parts."""

    def __init__(self, beam: Beam) -> None:
        self.beam, self.layout, self.loads = beam, beams.beam_record(beam), beams.load_records(beam)
        if extra := self.layout.redundants:
            raise InputError(
                f"beam: this one is statically indeterminate, with {extra} more reaction{'s' * (extra > 1)} "
                "than equilibrium can find, so its diagrams cannot be drawn by statics alone. Remove a "
                "support or add a hinge, or see its diagrams with beam.plot()."
            )
        self.reactions = beams.reaction_records(beam)
        places = {0.0, self.layout.length, *self.layout.hinges, *(each.at for each in self.reactions)}
        for load in self.loads:
            places.update(load[:2] if isinstance(load, SpreadRecord) else load[:1])
        self.stations = sorted(places)
        spans = pairwise(self.stations)
        self.segments = list(map(self._segment, spans, self._ends(beam.shear), self._ends(beam.moment)))

    def _ends(self, diagram: beams.Diagram) -> list[Ends]:
        starts = beams.values_at(diagram, self.stations[:-1], "right").tolist()
        return list(zip(starts, beams.values_at(diagram, self.stations[1:], "left").tolist(), strict=True))

    def _segment(self, span: Ends, V: Ends, M: Ends) -> Segment:
        start, end = span
        over = [s for s in self.loads if isinstance(s, SpreadRecord) and s.start <= start < s.end]
        noise = 1e-9 * sum(abs(s.w_start) + abs(s.w_end) for s in over)
        totals = (sum(float(np.interp(x, s[:2], s[2:])) for s in over) for x in span)
        first, last = (w if abs(w) > noise else 0.0 for w in totals)
        last = first if isclose(first, last, abs_tol=noise) else last
        return Segment(start, end, (first, last), V, M, (last - first) * (end - start) / 2)

    def values(self, letter: str) -> list[float]:
        """The values of V or M at the start and end of each segment in turn."""
        return [value for segment in self.segments for value in getattr(segment, letter)]

    @cached_property
    def sizes(self) -> dict[str, float]:
        """The greatest V and M. Where one is zero all along, one of its units stands in."""
        peaks = {"V": self.beam.shear.peak, "M": self.beam.moment.peak}
        unit = self.layout.system.scale
        return {name: abs(beams.peak_record(peak).value) or unit(KINDS[name]) for name, peak in peaks.items()}

    def place(self, x: float) -> str:
        return self.layout.system.text(x, kinds.SPAN)

    def extent(self, segment: Segment | SpreadRecord) -> str:
        return f"from {self.place(segment.start)} to {self.place(segment.end)}"

    def named(self, load: LoadRecord) -> str:
        """Such as "the 8 kN load at 2 m"."""
        text = self.layout.system.text
        if isinstance(load, ForceRecord):
            sense = " upward" if load.P < 0 else ""
            return f"the {text(abs(load.P), kinds.FORCE)}{sense} load at {self.place(load.at)}"
        if isinstance(load, CoupleRecord):
            sense = "counter-clockwise" if load.M > 0 else "clockwise"
            return f"the {text(abs(load.M), kinds.MOMENT)} {sense} couple at {self.place(load.at)}"
        sizes = " to ".join(
            text(abs(w), kinds.LINE_LOAD) + " upward" * (w < 0) for w in dict.fromkeys(load[2:])
        )
        return f"the {sizes} load {self.extent(load)}"
