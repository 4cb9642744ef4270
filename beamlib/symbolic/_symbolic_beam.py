"""The symbolic beam."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, TypeVar

import sympy as sp

from beamlib import beams
from beamlib.beams import InSymbols, flattened, several, stiffness_given, stretches
from beamlib.symbolic._algebra import Expr
from beamlib.symbolic._expressions import expression
from beamlib.symbolic._hand_method import HandSolution
from beamlib.symbolic._loads_and_supports import Fixed, Load, Pin, Reaction, Roller, Spring, Support
from beamlib.symbolic._posed_beam import Posed
from beamlib.symbolic._segment_formulas import Formulas
from beamlib.symbolic._symbolic_diagram import Diagram
from beamlib.symbolic._time_limit import in_good_time
from beamlib.units import InputError

if TYPE_CHECKING:
    from matplotlib.figure import Figure

T = TypeVar("T")

MOST_PARTS = 40


class Beam(InSymbols):
    """A straight beam in symbols, determinate or not. It takes the same arguments as `bl.Beam`.

    Every argument is a SymPy expression or a plain number, with no units. Symbols are taken as positive, so
    an upward load is -P. The order of the positions must follow from that alone: for a load at a on a span
    L, write L = a + b.

    Args:
        length: The whole length.
        supports: Any of `bs.Pin`, `bs.Roller`, `bs.Fixed` and `bs.Spring`.
        loads: Any of `bs.PointLoad`, `bs.Couple`, `bs.UniformLoad`, `bs.LinearLoad` and `bs.DistributedLoad`.
        hinges: The positions of internal hinges, from the left end.
        EI: The flexural rigidity, or a list of (start, end, EI). Slope, deflection, springs and settlement
            need it. Without it the beam is taken as uniform.
        E: The modulus, given with `I` in place of `EI`.
        I: The second moment of area, or a list of (start, end, I).

    Attributes:
        length: The whole length.
        supports: The supports, from left to right.
        loads: The loads, as given.
        hinges: The positions of the hinges, from left to right.

    >>> import sympy as sp
    >>> from beamlib import symbolic as bs
    >>> w, L = sp.symbols("w L")
    >>> bs.Beam(L, [bs.Fixed(0), bs.Roller(L)], [bs.UniformLoad(w)])
    Beam L long
    Reactions: 5*L*w/8 and L**2*w/8 at 0; 3*L*w/8 at L
    Peak shear: 5*L*w/8 at 0
    Peak moment: -L**2*w/8 at 0
    """

    length: Expr
    supports: tuple[Support, ...]
    loads: tuple[Load, ...]
    hinges: tuple[Expr, ...]
    _has_EI: bool
    _posed: Posed
    _solution: HandSolution

    def __init__(
        self,
        length: Expr,
        supports: Iterable[Support] = (),
        loads: Iterable[Load] = (),
        hinges: Iterable[Expr] = (),
        EI: Any = None,
        *,
        E: Expr = None,
        I: Any = None,
    ) -> None:
        length = expression(length, "length", positive=True)
        supports = _all_of(supports, Support, "supports", "bs.Pin(0)")
        loads = _all_of(loads, Load, "loads", "bs.PointLoad(P, at=L / 2)")
        places = [expression(place, "hinges") for place in several(hinges)]
        EI = stiffness_given(EI, E, I, lambda E, I: _stiffness(E, "E") * _stiffness(I, "I"))
        steps = _read_stretches(EI, length, supports)
        if len(supports) + len(loads) + len(places) + len(steps) > MOST_PARTS:
            raise InputError(
                f"loads: a symbolic beam takes at most {MOST_PARTS} loads, supports, hinges and stretches "
                "of EI. Solve a larger one in numbers, with bl.Beam."
            )
        posed = in_good_time(lambda: Posed(length, supports, loads, places, steps))
        self._set(length=length, supports=posed.supports, loads=loads, _has_EI=EI is not None, _posed=posed)
        self._set(hinges=tuple(posed.outward(posed.breaks[at]) for at in posed.question.hinges))
        self._set(_solution=HandSolution(posed.question, [symbol.name for symbol in posed.theirs]))

    @classmethod
    def simple(cls, length: Expr, *loads: Load, EI: Any = None, E: Expr = None, I: Any = None) -> Beam:
        """A simply supported beam: a pin at the left end and a roller at the right.

        Args:
            length: The span.
            *loads: The loads, one by one or in a list.
            EI: The flexural rigidity, or a list of (start, end, EI).
            E: The modulus, given with `I` in place of `EI`.
            I: The second moment of area, or a list of (start, end, I).

        Returns:
            The beam.

        >>> import sympy as sp
        >>> from beamlib import symbolic as bs
        >>> P, L, E, I = sp.symbols("P L E I")
        >>> bs.Beam.simple(L, bs.PointLoad(P, at=L / 2), E=E, I=I).deflection(L / 2)
        -L**3*P/(48*E*I)
        """
        supports = Pin(0), Roller(expression(length, "length", positive=True))
        return cls(length, supports, flattened(loads), EI=EI, E=E, I=I)

    @classmethod
    def cantilever(cls, length: Expr, *loads: Load, EI: Any = None, E: Expr = None, I: Any = None) -> Beam:
        """A beam fixed at its left end and free at its right.

        Args:
            length: The length.
            *loads: The loads, one by one or in a list.
            EI: The flexural rigidity, or a list of (start, end, EI).
            E: The modulus, given with `I` in place of `EI`.
            I: The second moment of area, or a list of (start, end, I).

        Returns:
            The beam.

        >>> import sympy as sp
        >>> from beamlib import symbolic as bs
        >>> w, L, EI = sp.symbols("w L EI")
        >>> bs.Beam.cantilever(L, bs.UniformLoad(w), EI=EI).deflection(L)
        -L**4*w/(8*EI)
        """
        return cls(length, [Fixed(0)], flattened(loads), EI=EI, E=E, I=I)

    @cached_property
    def reactions(self) -> tuple[Reaction, ...]:
        """The reaction at each support, from left to right, with its `force`, `moment` and `at`.

        A force is positive up, and a wall's moment is positive counter-clockwise.

        >>> import sympy as sp
        >>> from beamlib import symbolic as bs
        >>> P, a, b = sp.symbols("P a b")
        >>> bs.Beam.simple(a + b, bs.PointLoad(P, at=a)).reactions[0].force
        P*b/(a + b)
        """
        posed, solution = self._posed, self._solution
        found = in_good_time(
            lambda: {
                (each.letter, each.is_couple): posed.outward(posed.tidy(solution.reactions[each.symbol]))
                for each in solution.unknowns
            }
        )
        return tuple(
            Reaction(support, found[letter, False], found.get((letter, True), sp.S.Zero))
            for support, letter in zip(self.supports, solution.letters, strict=True)
        )

    def _diagram(self, name: str) -> Diagram:
        if name in ("slope", "deflection") and not self._has_EI:
            raise _needs_EI(f"the {name}")
        return Diagram(self, in_good_time(lambda: Formulas(self._posed, self._solution, name)))

    @cached_property
    def shear(self) -> Diagram:
        """The diagram of the shear force V = dM/dx: the sum of the upward forces to the left.

        >>> import sympy as sp
        >>> from beamlib import symbolic as bs
        >>> w, L = sp.symbols("w L")
        >>> bs.Beam.cantilever(L, bs.UniformLoad(w)).shear(bs.x)
        w*(L - x)
        """
        return self._diagram("shear")

    @cached_property
    def moment(self) -> Diagram:
        """The diagram of the bending moment M, positive when the beam sags.

        >>> import sympy as sp
        >>> from beamlib import symbolic as bs
        >>> w, L = sp.symbols("w L")
        >>> bs.Beam.cantilever(L, bs.UniformLoad(w)).moment(bs.x)
        -w*(L - x)**2/2
        """
        return self._diagram("moment")

    @cached_property
    def slope(self) -> Diagram:
        """The diagram of the slope θ = dv/dx, in radians. The beam needs its EI.

        >>> import sympy as sp
        >>> from beamlib import symbolic as bs
        >>> w, L, EI = sp.symbols("w L EI")
        >>> bs.Beam.simple(L, bs.UniformLoad(w), EI=EI).slope(0)
        -L**3*w/(24*EI)
        """
        return self._diagram("slope")

    @cached_property
    def deflection(self) -> Diagram:
        """The diagram of the deflection v, positive up. The beam needs its EI.

        >>> import sympy as sp
        >>> from beamlib import symbolic as bs
        >>> P, L, EI = sp.symbols("P L EI")
        >>> bs.Beam.cantilever(L, bs.PointLoad(P, at=L), EI=EI).deflection(bs.x)
        -P*x**2*(3*L - x)/(6*EI)
        """
        return self._diagram("deflection")

    def plot(self, diagrams: Sequence[str] | None = None, reactions: bool = True) -> Figure:
        """Draw the beam, with its diagrams in line beneath it, labelled in symbols.

        The shapes are those for one choice of the symbols. The labels hold for every choice.

        Args:
            diagrams: A list chosen from "shear", "moment", "slope" and "deflection". By default it is
                shear, moment and, if the beam has its EI, deflection.
            reactions: Whether to draw the reactions. With `diagrams=[]`, False draws the question without
                its answers.

        Returns:
            A matplotlib Figure, to show, change or save.

        >>> import sympy as sp
        >>> from beamlib import symbolic as bs
        >>> w, L = sp.symbols("w L")
        >>> figure = bs.Beam.simple(L, bs.UniformLoad(w)).plot(["moment"])
        """
        return self._drawn(diagrams=diagrams, reactions=reactions)

    @property
    def _effects(self) -> tuple[str, ...]:
        return ("shear", "moment", "deflection") if self._has_EI else ("shear", "moment")

    def __repr__(self) -> str:
        peaks = [f"Peak {name}: {getattr(self, name)._in_words('peak')}" for name in self._effects]
        return "\n".join(
            [f"Beam {self.length} long", "Reactions: " + "; ".join(map(repr, self.reactions)), *peaks]
        )


def _all_of(given: Any, cls: type[T], name: str, example: str) -> tuple[T, ...]:
    for item in (items := several(given)):
        if isinstance(item, beams.Placement | beams.MovingLoad):
            raise InputError(
                f"{name}: {item!r} has numbers and units, and this beam is in symbols. Make all its parts "
                f"with bs, as in {example}, or make the whole beam with bl."
            )
    return beams.all_of(items, cls, name, example)


def _stiffness(given: Any, name: str) -> Expr:
    if given is sp.E or (name == "EI" and isinstance(given, sp.Mul) and sp.E in given.args):
        raise InputError(
            f'{name}: sp.E is 2.718... Make a symbol of your own, with E, I = sp.symbols("E I").'
        )
    if isinstance(given, sp.Expr) and "x" in map(str, given.free_symbols):
        raise InputError(
            f"{name}: it cannot vary with x. Give it in steps, as a list of (start, end, {name})."
        )
    return expression(given, name, positive=True)


def _needs_EI(what: str) -> InputError:
    return InputError(
        f'EI: {what} depends on how stiff the beam is. Give the beam EI=sp.Symbol("EI"), or E= and I=.'
    )


def _read_stretches(EI: Any, length: Expr, supports: Iterable[Support]) -> list[tuple[Expr, Expr, Expr]]:
    """The (start, end, EI) of each stretch. A beam with no EI is uniform, so any EI will do: it cancels."""
    if EI is None:
        for support in supports:
            if isinstance(support, Spring) or vars(support)["settlement"] != 0:
                raise _needs_EI(f"the effect of {support!r}")
        EI = sp.Symbol("EI")
    steps = (
        stretches(EI, "EI", "[(0, a, 2 * EI), (a, a + b, EI)]")
        if isinstance(EI, list | tuple)
        else [(0, length, EI)]
    )
    return [
        (expression(a, "EI (start)"), expression(b, "EI (end)"), _stiffness(c, "EI")) for a, b, c in steps
    ]
