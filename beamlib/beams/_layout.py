"""From a beam as it was typed to a model the solver can trust, or to the reason why there is none."""

from __future__ import annotations

from typing import TYPE_CHECKING

from beamlib.beams._loads import Couple, PointLoad, StraightLoad
from beamlib.beams._polynomials import SAME_PLACE
from beamlib.beams._rules import Rules, couple_on_hinge, covers_nothing
from beamlib.beams._solver import Model, Restraint, State, add_jump
from beamlib.beams._supports import Support
from beamlib.units import InputError, kinds

if TYPE_CHECKING:
    from beamlib.beams._beam import Beam

AT_A_POINT = (PointLoad, Couple)


class Layout(Rules):
    """Places each part of a beam. Positions that differ only by rounding (144 in, 12 ft) become one."""

    def __init__(self, beam: Beam) -> None:
        super().__init__(beam._length, lambda x: beam._system.text(x, kinds.SPAN))
        self.beam = beam
        self.points = [load for load in beam.loads if isinstance(load, AT_A_POINT)]
        self.spread = [
            (load, *load._extent(self.length)) for load in beam.loads if isinstance(load, StraightLoad)
        ]
        positions = {*beam._hinges, *[support._at for support in beam.supports]}
        positions.update([load._at for load in self.points])
        positions.update([x for _, start, end in self.spread for x in (start, end)])
        positions.update([x for *ends, _ in beam._EI for x in ends])
        self.places: dict[float, float] = {}
        tolerance, place = SAME_PLACE * self.length, 0.0
        for x in sorted(positions):
            if -tolerance <= x <= self.length + tolerance:
                if x - place > tolerance:
                    place = x if x < self.length - tolerance else self.length
                self.places[x] = place

    def place(self, x: float, argument: str, part: object = None) -> float:
        if x not in self.places:
            raise self.beam._off_the_beam(argument, repr(part) if part else self.text(x))
        return self.places[x]

    def model(self) -> Model:
        beam = self.beam
        places = [self.place(support._at, "supports", support) for support in beam.supports]
        walls = self.walls(zip(places, [support._clamped for support in beam.supports], strict=True))
        restraints = {x: self.restraint(support) for x, support in zip(places, beam.supports, strict=True)}
        hinges = [self.place(x, "hinges") for x in beam._hinges]
        self.check_hinges(walls, hinges)
        self.check_stable(walls, hinges)
        stretches = [(self.place(a, "EI"), self.place(b, "EI"), EI) for a, b, EI in beam._EI]
        # A beam with no EI is taken as uniform, and then V and M do not depend on its EI.
        rigidity = self.rigidity(stretches) if stretches else {0.0: 1.0}
        return Model(self.length, restraints, frozenset(hinges), rigidity, self.jumps(hinges), self.spreads())

    def restraint(self, support: Support) -> Restraint:
        if not self.beam._EI and not support._unyielding:
            raise InputError(
                f"EI: the effect of a spring or a settlement, here {support!r}, depends on how stiff "
                'the beam is. Give the beam its EI, such as EI="25000 kN*m^2".'
            )
        return Restraint(support._stiffness, support._settlement, support._clamped)

    def jumps(self, hinges: list[float]) -> dict[float, State]:
        jumps: dict[float, State] = {}
        for load in self.points:
            x = self.place(load._at, "loads", load)
            if isinstance(load, PointLoad):
                add_jump(jumps, x, load._P)
            elif load._M and x in hinges:
                raise couple_on_hinge(load)
            else:
                add_jump(jumps, x, C=load._M)
        return jumps

    def spreads(self) -> list[tuple[float, float, float, float]]:
        spreads = []
        for load, a, b in self.spread:
            start, end = self.place(a, "loads", load), self.place(b, "loads", load)
            if end <= start:
                raise covers_nothing(load)
            spreads.append((start, end, load._w_start, load._w_end))
        return spreads
