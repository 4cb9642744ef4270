"""The rules that take a diagram from each value to the next, and the ways in which students break them.

A diagram is a chain. From zero it jumps to the start of the first segment, changes along that segment, jumps
to the start of the next, and so on. Each link has a right change, and slips that give other changes. Judging
a change, and not a value, is what finds the cause of a mistake without blaming all that comes after it.
"""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from beamlib import beams
from beamlib.beams import CoupleRecord, ForceRecord
from beamlib.homework._trainer._segments import Segment, Statics
from beamlib.units import kinds

_MOST_LOADS = 8  # with more, a wrong reaction would too often match some load's share by chance


class Fault(NamedTuple):
    """A kind of mistake, and what is said of it before the rule that it breaks."""

    kind: str
    words: str = ""


class Link(NamedTuple):
    """One step along a diagram. The `rule` gives no answer away, and so serves as a hint too."""

    change: float
    rule: str
    slips: list[tuple[float, Fault]]  # wrong changes, the likeliest first
    otherwise: Fault
    backwards: Fault | None = None  # for any other change of the wrong sign


class Chain(Statics):
    """The links of a beam's two diagrams."""

    def jump(self, letter: str, x: float) -> Link:
        return self._shear_jump(x) if letter == "V" else self._moment_jump(x)

    def along(self, letter: str, segment: Segment) -> Link:
        return self._shear_along(segment) if letter == "V" else self._moment_along(segment)

    def _shear_jump(self, x: float) -> Link:
        forces = self._applied(ForceRecord, x)
        forces |= {f"the reaction at {self.place(x)}": r.force for r in self.reactions if r.at == x}
        change, slips = sum(forces.values()), list(_jump_slips("V", forces))
        if couple := sum(self._couples(x).values()) * self._alike(kinds.MOMENT, kinds.FORCE):
            fault = Fault("couple in shear", "A couple has no net force, so it makes M jump and never V.")
            slips += [(change + couple, fault), (change - couple, fault)]
        wrong_reactions, otherwise = self._reaction_slips(x, "force", change)
        if forces:
            rule = (
                f"V jumps by {' and by '.join(forces)}: up for an upward force, and down for a downward one."
            )
            return Link(change, rule, slips + wrong_reactions, otherwise)
        rule = f"There is no point load or support at {self.place(x)}, so V {_unbroken(x)}."
        return Link(0.0, rule, slips, slips[0][1] if couple else Fault("false jump"))

    def _moment_jump(self, x: float) -> Link:
        couples = self._couples(x)
        if not couples:
            rule = f"Only a couple makes M jump. There is none at {self.place(x)}, so M {_unbroken(x)}."
            return Link(0.0, rule, [], Fault("false jump"))
        rule = f"M jumps by {' and by '.join(couples)}: up for clockwise, and down for counter-clockwise."
        change = sum(couples.values())
        wrong_reactions, otherwise = self._reaction_slips(x, "moment", change)
        return Link(change, rule, [*_jump_slips("M", couples), *wrong_reactions], otherwise)

    def _couples(self, x: float) -> dict[str, float]:
        """The jump in M from each couple at x, by name."""
        walls = [each for each in self.reactions if each.at == x and each.fixed]
        return self._applied(CoupleRecord, x) | {
            f"the wall's moment at {self.place(x)}": -r.moment for r in walls
        }

    def _applied(self, sort: type, x: float) -> dict[str, float]:
        """The jump from each point load, or each couple, at x. Both go against the sign of the load."""
        jumps: dict[str, float] = {}
        for load in self.loads:
            if isinstance(load, sort) and load[0] == x:
                jumps[self.named(load)] = jumps.get(self.named(load), 0.0) - load[1]
        return jumps

    def _alike(self, given: kinds.Kind, taken_for: kinds.Kind) -> float:
        """The factor by which an SI value changes when its number is copied into another kind of unit."""
        return self.layout.system.scale(taken_for) / self.layout.system.scale(given)

    @cached_property
    def _shares(self) -> list[list[beams.ReactionRecord]]:
        """The reactions to each load alone."""
        bare, few = beams.unloaded(self.beam), len(self.loads) <= _MOST_LOADS
        return [beams.reaction_records(beams.amended(bare, [load])) for load in self.beam.loads if few]

    def _reaction_slips(self, x: float, part: str, change: float) -> tuple[list[tuple[float, Fault]], Fault]:
        """The jumps at x that wrong reactions give, and the fault of any other jump there."""
        held = [
            i for i, each in enumerate(self.reactions) if each.at == x and (each.fixed or part == "force")
        ]
        if not held:
            return [], Fault("wrong jump", "The jump is the wrong size.")
        i, sign = held[0], 1 if part == "force" else -1
        right, wrong = getattr(self.reactions[i], part), []
        if len(self.reactions) == 2 and not self.layout.hinges:
            other = self.reactions[1 - i].force
            wrong += [
                (other, "the two reactions are swapped"),
                ((right + other) / 2, "each support takes half"),
            ]
        for load, shares in zip(self.loads, self._shares, strict=False):
            share = getattr(shares[i], part)
            wrong.append((right - share, f"{self.named(load)} is left out"))
            wrong.append((right - 2 * share, f"{self.named(load)} is given the wrong sign"))
        opening = f"The {'reaction' if part == 'force' else 'moment at the wall'} is wrong."
        slips = [
            (
                change + sign * (value - right),
                Fault("wrong reaction", f"{opening} You get that if {why}."),
            )
            for value, why in wrong
        ]
        return slips, Fault("wrong reaction", f"{opening} {self.equilibrium}")

    @property
    def equilibrium(self) -> str:
        """How to find the reactions."""
        if self.layout.hinges:
            return "Take moments about a hinge for the part on one side of it, then balance the whole beam."
        if len(self.reactions) == 1:
            return "The wall balances all the forces, and all their moments about it."
        return "Take moments about one support to find the other reaction, and check that the forces balance."

    def _shear_along(self, segment: Segment) -> Link:
        if not any(segment.w):
            rule = f"There is no distributed load {self.extent(segment)}, so V stays level."
            return Link(0.0, rule, [], Fault("slope without load"))
        change, heaviest = -segment.length * sum(segment.w) / 2, max(segment.w, key=abs)
        rule = f"V changes by the area of the load {self.extent(segment)}, falling under a downward load."
        backwards = Fault("slope against load", "V slopes the wrong way.")
        slips = [
            (0.0, Fault("load left out", "V cannot stay level under a distributed load.")),
            (-change, backwards),
            (-heaviest * segment.length, Fault("wrong load area", "That takes the ramp as a rectangle.")),
            (
                -heaviest * self._alike(kinds.LINE_LOAD, kinds.FORCE),
                Fault("wrong load area", "That is the load per length, not multiplied by the length."),
            ),
        ]
        return Link(
            change, rule, slips, Fault("wrong load area", "V changes by the wrong amount."), backwards
        )

    def _moment_along(self, segment: Segment) -> Link:
        change, length, crossings = segment.area(), segment.length, segment.crossings()
        rule = f"The slope of M is V, so M changes by the area under V {self.extent(segment)}."
        if not (any(segment.V) or segment.bulge):
            return Link(0.0, rule, [], Fault("slope against V", "V is zero here, so M stays level."))
        sign, does = ("positive", "rise") if change > 0 else ("negative", "fall")
        subject = "The net area under V" if crossings else "V"
        backwards = Fault("slope against V", f"{subject} is {sign} here, so M must {does}.")
        slips = [(0.0, backwards), (-change, backwards)] if abs(change) > 1e-9 * self.sizes["M"] else []
        areas = [
            (length * sum(segment.V) / 2, "V is curved, so its area is not that of a straight-sided figure.")
        ]
        areas += [
            (length * V, "That takes the area as a rectangle, but V is not level.") for V in segment.V if V
        ]
        areas += [(change / 2, "That is half the area.")]
        areas += [
            (
                segment.V[0] * self._alike(kinds.FORCE, kinds.MOMENT),
                "That is V, not multiplied by the length.",
            )
        ]
        areas += [
            (abs(segment.area(t)) + abs(change - segment.area(t)), "Area below the axis counts as negative.")
            for t in crossings
        ]
        otherwise = Fault("wrong area", "M changes by the wrong amount.")
        wrong_areas = [(area, Fault("wrong area", words)) for area, words in areas if area]
        return Link(change, rule, slips + wrong_areas, otherwise, backwards if slips else None)

    def landing(self, letter: str, x: float) -> Fault | None:
        """What a diagram must come to just left of x, where statics fixes that whatever went before."""
        if letter == "M" and x in self.layout.hinges:
            return Fault("moment at hinge", "M must be zero at a hinge, which cannot carry a moment.")
        if x < self.layout.length:
            return None
        jumps = abs(self.jump(letter, x).change) > 1e-9 * self.sizes[letter]
        after = f" after its last jump. {self.jump(letter, x).rule}" if jumps else "."
        return Fault("not closed", f"The diagram does not close: {letter} must end at zero{after}")

    def supplies(self, letter: str, x: float) -> bool:
        """Whether there is a reaction at x, which closes a wrong diagram if it is wrong too."""
        return any(each.at == x and (each.fixed or letter == "V") for each in self.reactions)


def _jump_slips(letter: str, causes: dict[str, float]) -> Iterator[tuple[float, Fault]]:
    change = sum(causes.values())
    if causes:
        yield 0.0, Fault("missing jump", f"A jump in {letter} is missing.")
        yield -change, Fault("reversed jump", f"{letter} jumps the wrong way.")
    for name, size in causes.items() if len(causes) > 1 else ():
        yield change - size, Fault("missing jump", f"The jump leaves out {name}.")
        yield change - 2 * size, Fault("reversed jump", f"The jump has {name} the wrong way round.")


def _unbroken(x: float) -> str:
    return "carries on from the value that it had" if x else "starts at zero"


def shape_rule(letter: str, segment: Segment) -> str:
    """Why V or M has the shape that it has."""
    shapes = segment.shapes(letter)
    if letter == "V":
        return {
            "straight": "The slope of V is −w. The load per length does not change here, so V is straight.",
            "hump": "The slope of V is −w. With down positive, w grows here, so the slope falls: a hump.",
            "dip": "The slope of V is −w. With down positive, w shrinks here, so the slope rises: a dip.",
        }[shapes[0]]
    if len(shapes) > 1:
        return (
            f"The load changes sign here, so M is a {shapes[0]} and then a {shapes[1]}. Either is accepted."
        )
    return {
        "straight": "The slope of M is V. With no distributed load V is level, so M is straight.",
        "hump": "The slope of M is V, which falls under a downward load. So the slope keeps falling: a hump.",
        "dip": "The slope of M is V, which rises under an upward load. So the slope keeps rising: a dip.",
    }[shapes[0]]
