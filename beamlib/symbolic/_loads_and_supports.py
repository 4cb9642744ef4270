"""The loads and supports of a symbolic beam. They take the same arguments as the numeric ones."""

from __future__ import annotations

from typing import Any

from beamlib._base import Frozen
from beamlib.symbolic._algebra import Expr
from beamlib.symbolic._expressions import expression


class Part(Frozen):
    """A load or a support. Its attributes are its arguments, and it prints as the call that would make it."""

    def _read(self, **arguments: Any) -> None:
        self._set(**{name: expression(given, name) for name, given in arguments.items()})

    def _given(self) -> dict[str, Expr]:
        return {name: value for name, value in vars(self).items() if value is not None}

    def __repr__(self) -> str:
        given = (
            f"{name}={value}" for name, value in self._given().items() if value != 0 or name != "settlement"
        )
        return f"{type(self).__name__}({', '.join(given)})"


class Load(Part):
    """Anything that can stand in a symbolic beam's list of loads."""


class PointLoad(Load):
    """A force at one point.

    Args:
        P: The force, positive down.
        at: Its distance from the left end.

    >>> import sympy as sp
    >>> P, L = sp.symbols("P L")
    >>> PointLoad(P, at=L / 2)
    PointLoad(P=P, at=L/2)
    """

    P: Expr
    at: Expr

    def __init__(self, P: Expr, at: Expr) -> None:
        self._read(P=P, at=at)


class Couple(Load):
    """A moment applied at one point.

    Args:
        M: The moment, positive counter-clockwise.
        at: Its distance from the left end.

    >>> import sympy as sp
    >>> M0, L = sp.symbols("M0 L")
    >>> Couple(-M0, at=L)
    Couple(M=-M0, at=L)
    """

    M: Expr
    at: Expr

    def __init__(self, M: Expr, at: Expr) -> None:
        self._read(M=M, at=at)


class SpreadOut(Load):
    """A force per length. A `start` or an `end` of None stands for the beam's own."""

    start: Expr
    end: Expr

    def _cover(self, start: Expr, end: Expr) -> None:
        for name, given in (("start", start), ("end", end)):
            self._set(**{name: None if given is None else expression(given, name)})


class UniformLoad(SpreadOut):
    """A force per length that is the same all along.

    Args:
        w: The force per length, positive down.
        start: Where it starts, from the left end. By default, at the left end.
        end: Where it ends, from the left end. By default, at the right end.

    >>> import sympy as sp
    >>> w, L = sp.symbols("w L")
    >>> UniformLoad(w, end=L / 2)
    UniformLoad(w=w, end=L/2)
    """

    w: Expr

    def __init__(self, w: Expr, start: Expr = None, end: Expr = None) -> None:
        self._read(w=w)
        self._cover(start, end)


class LinearLoad(SpreadOut):
    """A force per length that changes in a straight line: a triangle or a trapezium.

    Args:
        w_start: The force per length where it starts, positive down.
        w_end: The force per length where it ends.
        start: Where it starts, from the left end. By default, at the left end.
        end: Where it ends, from the left end. By default, at the right end.

    >>> import sympy as sp
    >>> LinearLoad(0, sp.Symbol("w0"))
    LinearLoad(w_start=0, w_end=w0)
    """

    w_start: Expr
    w_end: Expr

    def __init__(self, w_start: Expr, w_end: Expr, start: Expr = None, end: Expr = None) -> None:
        self._read(w_start=w_start, w_end=w_end)
        self._cover(start, end)


class DistributedLoad(SpreadOut):
    """A force per length of any shape.

    Where SymPy finds no closed form within a few seconds, the results hold unevaluated integrals.

    Args:
        w: The force per length, positive down, as an expression in `x`. That is measured from the left
            end of the beam, and not from `start`.
        start: Where it starts, from the left end. By default, at the left end.
        end: Where it ends, from the left end. By default, at the right end.

    >>> import sympy as sp
    >>> from beamlib import symbolic as bs
    >>> w0, L = sp.symbols("w0 L")
    >>> bs.Beam.simple(L, bs.DistributedLoad(w0 * sp.sin(sp.pi * bs.x / L))).moment(L / 2)
    L**2*w0/pi**2
    """

    w: Expr

    def __init__(self, w: Expr, start: Expr = None, end: Expr = None) -> None:
        self._set(w=expression(w, "w", varies=True))
        self._cover(start, end)


class Support(Part):
    """Anything that holds a symbolic beam up."""

    at: Expr


class RigidSupport(Support):
    """A support that does not give way under load, though it may have settled."""

    settlement: Expr

    def __init__(self, at: Expr, settlement: Expr = None) -> None:
        self._read(at=at, settlement=0 if settlement is None else settlement)


class Pin(RigidSupport):
    """A support that lets the beam turn.

    Args:
        at: Its distance from the left end.
        settlement: How far it has sunk. The beam then needs its EI.

    >>> Pin(0)
    Pin(at=0)
    """


class Roller(RigidSupport):
    """A support that lets the beam turn and slide. Like a pin, it can pull down as well as push up.

    Args:
        at: Its distance from the left end.
        settlement: How far it has sunk. The beam then needs its EI.

    >>> import sympy as sp
    >>> L, delta = sp.symbols("L delta")
    >>> Roller(L, settlement=delta)
    Roller(at=L, settlement=delta)
    """


class Fixed(RigidSupport):
    """A built-in support, which keeps the beam level.

    Args:
        at: Its distance from the left end.
        settlement: How far it has sunk. The beam then needs its EI.

    >>> import sympy as sp
    >>> Fixed(sp.Symbol("L"))
    Fixed(at=L)
    """


class Spring(Support):
    """A support that pushes back in proportion to the deflection. The beam needs its EI.

    Args:
        at: Its distance from the left end.
        stiffness: The force for each unit of deflection.

    >>> import sympy as sp
    >>> L, k = sp.symbols("L k")
    >>> Spring(L, k)
    Spring(at=L, stiffness=k)
    """

    stiffness: Expr

    def __init__(self, at: Expr, stiffness: Expr) -> None:
        self._set(at=expression(at, "at"), stiffness=expression(stiffness, "stiffness", positive=True))


class Reaction(Frozen):
    """What a support does to a symbolic beam.

    Attributes:
        support: The support itself.
        at: Its distance from the left end.
        force: The force, positive up.
        moment: The couple from a wall, positive counter-clockwise. It is not the bending moment there: at a
            wall on the left, the bending moment is minus this.
    """

    support: Support
    at: Expr
    force: Expr
    moment: Expr

    def __init__(self, support: Support, force: Expr, moment: Expr) -> None:
        self._set(support=support, at=support.at, force=force, moment=moment)

    def __repr__(self) -> str:
        moment = f" and {self.moment}" if isinstance(self.support, Fixed) else ""
        return f"{self.force}{moment} at {self.at}"
