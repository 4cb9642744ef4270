"""Supports, and the reactions they give."""

from __future__ import annotations

from math import inf

from beamlib._base import Frozen
from beamlib.beams._part import Measure, Placement
from beamlib.units import Given, System, kinds, read


class Support(Placement):
    """Anything that holds a beam up."""

    at = Measure(kinds.SPAN)
    _at: float
    _stiffness = inf
    _settlement = 0.0
    _clamped = False

    @property
    def _unyielding(self) -> bool:
        return self._stiffness == inf and not self._settlement


class RigidSupport(Support):
    """A support that does not give way under load, though it may have settled."""

    settlement = Measure(kinds.SIZE)

    def __init__(self, at: Given, settlement: Given | None = None) -> None:
        x, system = read(at, kinds.SPAN, "at")
        self._set(_at=x, _system=system)
        if settlement is not None:
            self._set(_settlement=read(settlement, kinds.SIZE, "settlement")[0])


class Pin(RigidSupport):
    """A support that lets the beam turn. Like every support, it keeps its arguments as attributes.

    Args:
        at: Its distance from the left end, such as "6 m".
        settlement: How far it has sunk, such as "20 mm". The beam then needs its EI.

    >>> Pin("2 ft")
    Pin(at='2 ft')
    """


class Roller(RigidSupport):
    """A support that lets the beam turn and slide. Like a pin, it can pull down as well as push up.

    Args:
        at: Its distance from the left end, such as "6 m".
        settlement: How far it has sunk, such as "20 mm". The beam then needs its EI.

    >>> Roller("5 m", settlement="20 mm")
    Roller(at='5 m', settlement='20 mm')
    """


class Fixed(RigidSupport):
    """A built-in support, which keeps the beam level.

    Args:
        at: Its distance from the left end, such as "6 m".
        settlement: How far it has sunk, such as "20 mm". The beam then needs its EI.

    >>> Fixed("3 m")
    Fixed(at='3 m')
    """

    _clamped = True


class Spring(Support):
    """A support that pushes back in proportion to the deflection. The beam needs its EI.

    Args:
        at: Its distance from the left end, such as "6 m".
        stiffness: The force for each unit of deflection, such as "500 kN/m".

    >>> Spring("6 m", "500 kN/m")
    Spring(at='6 m', stiffness='500 kN/m')
    """

    stiffness = Measure(kinds.STIFFNESS)

    def __init__(self, at: Given, stiffness: Given) -> None:
        x, system = read(at, kinds.SPAN, "at")
        k, other = read(stiffness, kinds.STIFFNESS, "stiffness", positive=True)
        self._set(_at=x, _stiffness=k, _system=system | other)


class Reaction(Frozen):
    """What a support does to the beam.

    Attributes:
        support: The support itself.
        at: Its distance from the left end.
        force: The force, positive up.
        moment: The couple from a wall, positive counter-clockwise. It is not the bending moment there: at a
            wall on the left, the bending moment is minus this.

    >>> import beamlib as bl
    >>> beam = bl.Beam.cantilever("3 m", bl.UniformLoad("10 kN/m"))
    >>> beam.reactions[0].force, beam.reactions[0].moment, beam.moment(0)
    (30 kN, 45 kN·m, -45 kN·m)
    """

    force, moment, at = Measure(kinds.FORCE), Measure(kinds.MOMENT), Measure(kinds.SPAN)
    support: Support
    _force: float
    _moment: float
    _at: float
    _system: System

    def __init__(self, support: Support, at: float, force: float, moment: float, system: System) -> None:
        self._set(support=support, _at=at, _force=force, _moment=moment, _system=system)

    def __repr__(self) -> str:
        text = self._system.text
        moment = f" and {text(self._moment, kinds.MOMENT)}" if self.support._clamped else ""
        return f"{text(self._force, kinds.FORCE)}{moment} at {text(self._at, kinds.SPAN)}"
