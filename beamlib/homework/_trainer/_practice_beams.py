"""Endless beams at five levels. Beams are drawn at random until one has whole numbers in its diagrams."""

from collections.abc import Callable, Sequence
from random import Random
from typing import Any, TypeVar

from beamlib.beams import Beam, Couple, Fixed, LinearLoad, Pin, PointLoad, Roller, UniformLoad
from beamlib.homework._trainer._segments import Statics

Option = TypeVar("Option")
Pick = Callable[[Sequence[Option]], Option]

REACH = {"V": 20e3, "M": 40e3}  # in SI. Every level's axes go this far, so they say nothing about the answer.
_MOST_SEGMENTS = 4

# Each level has a title, and takes its sorts of beam in turn: how the beam is held, then what it carries.
LEVELS = {
    1: ("point loads", ["simple point", "simple point point", "simple point point point"]),
    2: ("uniform loads", ["simple patch", "simple uniform point", "simple patch point"]),
    3: (
        "cantilevers and overhangs",
        ["left patch point", "overhang uniform", "right patch point", "overhang patch point"],
    ),
    4: (
        "couples",
        ["simple couple point", "left couple patch", "overhang couple patch", "right couple point"],
    ),
    5: (
        "ramps and hinges",
        ["simple ramp", "propped patch point", "left ramp point", "hinged patch", "overhang ramp"],
    ),
}


def level_beam(level: int, student: str, number: int) -> Beam:
    """The beam with this `number`, which is the same for a student on every machine."""
    sorts = LEVELS[level][1]
    holding, *loading = sorts[(number - 1) % len(sorts)].split()
    source = Random(f"{level} {number} {student}")

    def pick(options: Sequence[Option]) -> Option:
        return options[int(source.random() * len(options))]  # only random() is the same in every Python

    while True:
        length = pick(range(6 if holding in ("hinged", "overhang") else 4, 11))
        supports, hinges = _held(holding, length, pick)
        free = [x for x in range(length + 1) if x not in (*supports, *hinges)]
        loads = [_load(sort, length, free, pick) for sort in loading]
        placed = [sort(f"{x} m") for x, sort in supports.items()]
        beam = Beam(f"{length} m", placed, loads, [f"{x} m" for x in hinges])
        if _is_friendly(Statics(beam), ramp="ramp" in loading):
            return beam


def _held(holding: str, length: int, pick: Pick[Any]) -> tuple[dict[int, Any], list[int]]:
    """The sort of support at each place, and the hinges."""
    if holding == "overhang":
        left, right = pick([(0, 1), (0, 2), (1, 0), (2, 0), (1, 1), (1, 2)])
        return {left: Pin, length - right: Roller}, []
    if holding == "propped":
        return {0: Fixed, length: Roller}, [pick(range(1, length - 1))]
    if holding == "hinged":
        middle = pick(range(2, length - 2))
        return {0: Pin, middle: Roller, length: Roller}, [pick(range(middle + 1, length - 1))]
    ends: dict[str, dict[int, Any]] = {"left": {0: Fixed}, "right": {length: Fixed}}
    return ends.get(holding, {0: Pin, length: Roller}), []


def _load(sort: str, length: int, free: list[int], pick: Pick[Any]) -> Any:
    """A load. One at a point takes its place out of those that are `free`."""
    if sort in ("point", "couple"):
        at = f"{free.pop(pick(range(len(free))))} m"
        if sort == "point":
            return PointLoad(f"{pick(range(2, 17))} kN", at)
        return Couple(f"{pick([-1, 1]) * pick(range(4, 25, 2))} kN*m", at)
    if sort == "uniform":
        return UniformLoad(f"{pick(range(1, 9))} kN/m")
    covered = pick(range(2, length + 1))
    start = pick(range(length - covered + 1))
    extent = f"{start} m", f"{start + covered} m"
    if sort == "patch":
        return UniformLoad(f"{pick(range(1, 9))} kN/m", *extent)
    sizes = ["0 kN/m", f"{pick(range(2, 13))} kN/m"][:: pick([1, -1])]
    return LinearLoad(sizes[0], sizes[1], *extent)


def _is_friendly(statics: Statics, ramp: bool) -> bool:
    """Whole numbers that suit the axes, no idle support or segment, and no awkward peak but under a ramp."""
    wholes = [value / 1e3 for letter in REACH for value in statics.values(letter)]
    if len(statics.segments) > _MOST_SEGMENTS or any(abs(each - round(each)) > 1e-6 for each in wholes):
        return False
    halves = [2 * t * each.length for each in statics.segments for t in each.crossings() if not ramp]
    return (
        all(abs(each - round(each)) < 1e-6 for each in halves)
        and all(limit / 4 <= statics.sizes[letter] <= limit for letter, limit in REACH.items())
        and all(any(each.V) or any(each.M) for each in statics.segments)
        and all(abs(reaction.force) > 1 for reaction in statics.reactions)
    )
