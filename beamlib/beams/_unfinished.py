"""A beam that is still being put together."""

from __future__ import annotations

from operator import attrgetter
from typing import Any

from beamlib.beams._beam import Beam
from beamlib.beams._layout import Layout
from beamlib.units import InputError, kinds, read


class _Unchecked(Layout):
    def check_stable(self, walls: object, hinges: object) -> None:
        """A mechanism can be drawn as well as any other beam."""


def unsolved(length: str, supports: list[Any], loads: list[Any], hinges: list[str]) -> Beam | None:
    """A beam to draw and never to solve, or None if its parts are in each other's way."""
    span, system = read(length, kinds.SPAN, "length")
    for load in loads:
        system |= load._system
    beam = object.__new__(Beam)
    beam._set(supports=tuple(sorted(supports, key=attrgetter("_at"))), loads=tuple(loads), _system=system)
    beam._set(_length=span, _EI=((0.0, span, 1.0),))
    beam._set(_hinges=tuple(sorted(read(x, kinds.SPAN, "hinges")[0] for x in hinges)))
    try:
        beam._lay_out(_Unchecked(beam))
    except InputError:
        return None
    return beam
