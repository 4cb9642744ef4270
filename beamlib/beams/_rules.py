"""What makes an arrangement of supports, hinges and stiffness a beam, in numbers or in symbols."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Mapping
from itertools import pairwise
from typing import Any, TypeVar

from beamlib.units import InputError

T = TypeVar("T")


class Rules:
    """The checks on a beam from 0 to `length`. Only the order of positions matters to them.

    `text` puts a position into words, for a refusal.
    """

    def __init__(self, length: float, text: Callable[[Any], str]) -> None:
        self.length, self.text = length, text

    def walls(self, supports: Iterable[tuple[float, bool]]) -> dict[float, bool]:
        """Whether each support is fixed, by its position. The supports come from left to right."""
        walls: dict[float, bool] = {}
        for x, fixed in supports:
            if x in walls:
                raise InputError(f"supports: there are two supports at {self.text(x)}. Move or remove one.")
            walls[x] = fixed
        return walls

    def check_hinges(self, walls: Mapping[float, bool], hinges: Iterable[float]) -> None:
        seen = set()
        for x in hinges:
            if x in (0, self.length):
                fault = "is at an end of the beam, where it joins nothing. For a pinned end, use a Pin"
            elif walls.get(x):
                fault = (
                    "is on a fixed support, which cannot both hold the beam level and let it turn. Use a Pin"
                )
            elif x in seen:
                fault = "is listed twice. Remove one"
            else:
                seen.add(x)
                continue
            raise InputError(f"hinges: the hinge at {self.text(x)} {fault}.")

    def check_stable(self, walls: Mapping[float, bool], hinges: list[Any]) -> None:
        """Refuse a mechanism, by counting what holds each rigid length between hinges.

        A length held twice is still, and so holds up the hinge at its right end. A length held once
        can turn, unless that hinge stops it. A length not held at all is loose whatever comes next.
        """
        supports = list(walls)
        held: set[float] = set()
        loose_from = 0.0
        for start, end in pairwise([0.0, *hinges, self.length]):
            own = supports[bisect_left(supports, start) : bisect_right(supports, end)]
            points = held.union(own)
            if len(points) + sum(walls[x] for x in own) >= 2:
                held, loose_from = {end}, end
            elif points and end not in points and end != self.length:
                held = set()
            else:
                fix = "Add a support or remove a hinge" if hinges else "It needs two supports, or a Fixed one"
                raise InputError(
                    f"supports: the beam is a mechanism (unstable): from {self.text(loose_from)} to "
                    f"{self.text(end)} it can move without bending. {fix}."
                )

    def rigidity(self, stretches: Iterable[tuple[float, float, T]]) -> dict[float, T]:
        """EI by where each stretch starts. The stretches must cover the beam, end to end."""
        rigidity, reached = {}, 0.0
        for start, end, EI in sorted(stretches, key=lambda stretch: stretch[:2]):
            if end <= start:
                raise InputError(
                    f"EI: the stretch from {self.text(start)} to {self.text(end)} does not end after it "
                    "starts. Write each as (start, end, EI)."
                )
            self._check_joined(reached, start)
            rigidity[start], reached = EI, end
        self._check_joined(reached, self.length)
        return rigidity

    def _check_joined(self, end: float, start: float) -> None:
        if end != start:
            fault = "leave a gap" if end < start else "overlap"
            raise InputError(
                f"EI: the stretches {fault} from {self.text(min(end, start))} to "
                f"{self.text(max(end, start))}. They must cover the whole beam, end to end."
            )


def couple_on_hinge(couple: object) -> InputError:
    return InputError(
        f"loads: {couple!r} is exactly on a hinge, so it is not clear which side it turns. "
        "Move it a little to the left or the right."
    )


def covers_nothing(load: object) -> InputError:
    return InputError(f"loads: {load!r} covers no length of the beam. Put its end after its start.")


def stiffness_given(EI: Any, E: Any, I: Any, product: Callable[[Any, Any], Any]) -> Any:
    """A beam's `EI`, which may have been given as `E` and `I`. `product` multiplies one of each."""
    if E is None and I is None:
        return EI
    if EI is not None:
        raise InputError("EI: give either EI, or E and I, but not both.")
    if E is None or I is None:
        given, missing = ("E", "I") if I is None else ("I", "E")
        raise InputError(
            f"{missing}: the beam has {given} but no {missing}. Give both, or their product as EI."
        )
    if isinstance(I, list | tuple):
        return [
            (start, end, product(E, each))
            for start, end, each in stretches(I, "I", "[(0, a, I1), (a, length, I2)]")
        ]
    return product(E, I)


def stretches(given: Any, name: str, example: str) -> Any:
    """A list of (start, end, value), once its shape has been checked."""
    if not given or any(not isinstance(each, list | tuple) or len(each) != 3 for each in given):
        raise InputError(
            f"{name}: give one value, or a list of stretches (start, end, {name}) that cover the beam, "
            f"such as {example}."
        )
    return given
