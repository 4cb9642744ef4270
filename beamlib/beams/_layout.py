"""From a beam as it was typed to a model the solver can trust, or to the reason why there is none."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from itertools import pairwise
from typing import TYPE_CHECKING

from beamlib.beams._loads import Couple, DistributedLoad, PointLoad
from beamlib.beams._polynomials import SAME_PLACE
from beamlib.beams._solver import Model, Restraint, State, add_jump
from beamlib.units import InputError, kinds

if TYPE_CHECKING:
    from beamlib.beams._beam import Beam


class Layout:
    """Places each part of a beam. Positions that differ only by rounding (144 in, 12 ft) become one."""

    def __init__(self, beam: Beam) -> None:
        self.beam, self.length = beam, beam._length
        self.points = [load for load in beam.loads if isinstance(load, PointLoad | Couple)]
        self.spread = [
            (load, *load._extent(self.length)) for load in beam.loads if isinstance(load, DistributedLoad)
        ]
        positions = {*beam._hinges, *[support._at for support in beam.supports]}
        positions.update([load._at for load in self.points])
        positions.update([x for _, *ends in self.spread for x in ends])
        positions.update([x for *ends, _ in beam._EI for x in ends])
        self.places: dict[float, float] = {}
        tolerance, place = SAME_PLACE * self.length, 0.0
        for x in sorted(positions):
            if -tolerance <= x <= self.length + tolerance:
                if x - place > tolerance:
                    place = x if x < self.length - tolerance else self.length
                self.places[x] = place

    def text(self, x: float) -> str:
        return self.beam._system.text(x, kinds.SPAN)

    def place(self, x: float, argument: str, part: object = None) -> float:
        if x not in self.places:
            raise self.beam._off_the_beam(argument, repr(part) if part else self.text(x))
        return self.places[x]

    def model(self) -> Model:
        restraints = self.restraints()
        hinges = self.hinges(restraints)
        self.check_stable(restraints, sorted(hinges))
        return Model(self.length, restraints, hinges, self.rigidity(), self.jumps(hinges), self.spreads())

    def restraints(self) -> dict[float, Restraint]:
        restraints = {}
        for support in self.beam.supports:
            x = self.place(support._at, "supports", support)
            if x in restraints:
                raise InputError(f"supports: there are two supports at {self.text(x)}. Move or remove one.")
            restraints[x] = Restraint(support._stiffness, support._settlement, support._clamped)
            if not self.beam._EI and not support._unyielding:
                raise InputError(
                    f"EI: the effect of a spring or a settlement, here {support!r}, depends on how stiff "
                    'the beam is. Give the beam its EI, such as EI="25000 kN*m^2".'
                )
        return restraints

    def hinges(self, restraints: dict[float, Restraint]) -> frozenset[float]:
        hinges = set()
        for x in (self.place(x, "hinges") for x in self.beam._hinges):
            if x in (0.0, self.length):
                fault = "is at an end of the beam, where it joins nothing. For a pinned end, use a Pin"
            elif x in restraints and restraints[x].clamped:
                fault = (
                    "is on a fixed support, which cannot both hold the beam level and let it turn. Use a Pin"
                )
            elif x in hinges:
                fault = "is listed twice. Remove one"
            else:
                hinges.add(x)
                continue
            raise InputError(f"hinges: the hinge at {self.text(x)} {fault}.")
        return frozenset(hinges)

    def check_stable(self, restraints: dict[float, Restraint], hinges: list[float]) -> None:
        """Refuse a mechanism, by counting what holds each rigid length between hinges.

        A length held twice is still, and so holds up the hinge at its right end. A length held once
        can turn, unless that hinge stops it. A length not held at all is loose whatever comes next.
        """
        supports = list(restraints)
        held: set[float] = set()
        loose_from = 0.0
        for start, end in pairwise([0.0, *hinges, self.length]):
            own = supports[bisect_left(supports, start) : bisect_right(supports, end)]
            points = held.union(own)
            if len(points) + sum(restraints[x].clamped for x in own) >= 2:
                held, loose_from = {end}, end
            elif points and end not in points and end != self.length:
                held = set()
            else:
                fix = "Add a support or remove a hinge" if hinges else "It needs two supports, or a Fixed one"
                raise InputError(
                    f"supports: the beam is a mechanism (unstable): from {self.text(loose_from)} to "
                    f"{self.text(end)} it can move without bending. {fix}."
                )

    def rigidity(self) -> dict[float, float]:
        """EI by stretch. Without one the beam is taken as uniform: then V and M do not depend on EI."""
        rigidity, reached = {}, 0.0
        stretches = sorted((self.place(a, "EI"), self.place(b, "EI"), EI) for a, b, EI in self.beam._EI)
        if not stretches:
            return {0.0: 1.0}
        for start, end, EI in stretches:
            if end <= start:
                raise InputError(
                    f"EI: the stretch from {self.text(start)} to {self.text(end)} does not end after it "
                    "starts. Write each as (start, end, EI)."
                )
            self.check_joined(reached, start)
            rigidity[start], reached = EI, end
        self.check_joined(reached, self.length)
        return rigidity

    def check_joined(self, end: float, start: float) -> None:
        if end != start:
            fault = "leave a gap" if end < start else "overlap"
            raise InputError(
                f"EI: the stretches {fault} from {self.text(min(end, start))} to "
                f"{self.text(max(end, start))}. They must cover the whole beam, end to end."
            )

    def jumps(self, hinges: frozenset[float]) -> dict[float, State]:
        jumps: dict[float, State] = {}
        for load in self.points:
            x = self.place(load._at, "loads", load)
            if isinstance(load, PointLoad):
                add_jump(jumps, x, load._P)
            elif x in hinges and load._M:
                raise InputError(
                    f"loads: {load!r} is exactly on a hinge, so it is not clear which side it turns. "
                    "Move it a little to the left or the right."
                )
            else:
                add_jump(jumps, x, C=load._M)
        return jumps

    def spreads(self) -> list[tuple[float, float, float, float]]:
        spreads = []
        for load, a, b in self.spread:
            start, end = self.place(a, "loads", load), self.place(b, "loads", load)
            if end <= start:
                raise InputError(
                    f"loads: {load!r} covers no length of the beam. Put its end after its start."
                )
            spreads.append((start, end, load._w_start, load._w_end))
        return spreads
