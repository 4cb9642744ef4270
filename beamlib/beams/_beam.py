"""The beam."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property, reduce
from operator import attrgetter, or_
from typing import TYPE_CHECKING, Any, TypeAlias

from beamlib._base import Shown
from beamlib.beams._diagram import KINDS, Diagram, peak_lines
from beamlib.beams._envelope import Envelope
from beamlib.beams._influence import InfluenceLine
from beamlib.beams._layout import Layout
from beamlib.beams._loads import Load, MovingLoad
from beamlib.beams._part import Measure, all_of, flattened, several
from beamlib.beams._rules import stiffness_given, stretches
from beamlib.beams._solver import Model, Solution
from beamlib.beams._supports import Fixed, Pin, Reaction, Roller, Support
from beamlib.units import SI, Given, InputError, Quantity, System, kinds, read

if TYPE_CHECKING:
    from matplotlib.figure import Figure


MOST_PARTS = 20_000
Rigidity: TypeAlias = "Given | Sequence[tuple[Given, Given, Given]] | None"
Stretches = tuple[tuple[float, float, float], ...]


class Beam(Shown):
    """A straight beam with its supports and loads. Positions are measured from the left end.

    It may be determinate or not. Slope, deflection, springs and settlement need its stiffness, as `EI` or as
    `E` and `I`. Without that it is taken as uniform. For a beam in symbols, see `beamlib.symbolic`.

    Args:
        length: The whole length, such as "6 m".
        supports: Any of `Pin`, `Roller`, `Fixed` and `Spring`.
        loads: Any of `PointLoad`, `Couple`, `UniformLoad` and `LinearLoad`.
        hinges: The positions of internal hinges, such as ["4 m"].
        EI: The flexural rigidity, such as "9000 kN*m^2", or a list of (start, end, EI).
        E: The modulus, such as "200 GPa", given with `I` in place of `EI`.
        I: The second moment of area, such as "45e6 mm^4" or `section.I`, or a list of (start, end, I).

    Attributes:
        length: The whole length.
        supports: The supports, from left to right.
        loads: The loads, as given.

    >>> import beamlib as bl
    >>> beam = bl.Beam("4 m", [bl.Pin("0 m"), bl.Roller("3 m")], [bl.UniformLoad("12 kN/m")])
    >>> beam.reactions
    (16 kN at 0 m, 32 kN at 3 m)
    >>> beam.moment.peak
    10.67 kN·m at 1.333 m
    >>> print(beam.shear("3 m", side="right"))
    12 kN
    """

    length = Measure(kinds.SPAN)
    supports: tuple[Support, ...]  # from left to right
    loads: tuple[Load, ...]
    _length: float
    _hinges: tuple[float, ...]
    _EI: Stretches  # (start, end, EI), or empty
    _system: System
    _model: Model
    _places: dict[float, float]  # each position as typed, and the place in the model that it stands for

    def __init__(
        self,
        length: Given,
        supports: Iterable[Support] = (),
        loads: Iterable[Load] = (),
        hinges: Iterable[Given] = (),
        EI: Rigidity = None,
        *,
        E: Given | None = None,
        I: Rigidity = None,
    ) -> None:
        span, system = read(length, kinds.SPAN, "length", positive=True)
        supports, loads, hinges = several(supports), several(loads), several(hinges)
        count = len(supports) + len(loads) + len(hinges)
        if count > MOST_PARTS:
            raise InputError(
                f"loads: a beam takes at most {MOST_PARTS:,} loads, supports and hinges, and this one has "
                f"{count:,}. Replace a row of close point loads by a distributed load."
            )
        if MovingLoad in map(type, loads):
            raise InputError("loads: a MovingLoad has no one place. Give it to beam.envelope(...) instead.")
        loads = all_of(loads, Load, "loads", 'bl.PointLoad("5 kN", at="2 m")')
        supports = all_of(supports, Support, "supports", 'bl.Pin("0 m")')
        self._set(
            supports=tuple(sorted(supports, key=attrgetter("_at"))),
            loads=loads,
            _length=span,
            _hinges=tuple(sorted(read(x, kinds.SPAN, "hinges")[0] for x in hinges)),
            _EI=_read_rigidity(stiffness_given(EI, E, I, _product), span),
            _system=reduce(or_, dict.fromkeys([load._system for load in loads]), system),
        )
        self._lay_out(Layout(self))

    @classmethod
    def simple(
        cls, length: Given, *loads: Load, EI: Rigidity = None, E: Given | None = None, I: Rigidity = None
    ) -> Beam:
        """A simply supported beam: a pin at the left end and a roller at the right.

        Args:
            length: The span, such as "6 m".
            *loads: The loads, one by one or in a list.
            EI: The flexural rigidity, such as "9000 kN*m^2", or a list of (start, end, EI).
            E: The modulus, such as "200 GPa", given with `I` in place of `EI`.
            I: The second moment of area, such as "45e6 mm^4" or `section.I`, or a list of (start, end, I).

        Returns:
            The beam.

        >>> import beamlib as bl
        >>> bl.Beam.simple("6 m", bl.UniformLoad("4 kN/m"), E="200 GPa", I="45e6 mm^4").deflection.peak
        -7.5 mm at 3 m
        """
        read(length, kinds.SPAN, "length", positive=True)  # so that a refusal names the right argument
        return cls(length, (Pin(0), Roller(length)), flattened(loads), EI=EI, E=E, I=I)

    @classmethod
    def cantilever(
        cls, length: Given, *loads: Load, EI: Rigidity = None, E: Given | None = None, I: Rigidity = None
    ) -> Beam:
        """A beam fixed at its left end and free at its right.

        Args:
            length: The length, such as "3 m".
            *loads: The loads, one by one or in a list.
            EI: The flexural rigidity, such as "9000 kN*m^2", or a list of (start, end, EI).
            E: The modulus, such as "200 GPa", given with `I` in place of `EI`.
            I: The second moment of area, such as "45e6 mm^4" or `section.I`, or a list of (start, end, I).

        Returns:
            The beam.

        >>> import beamlib as bl
        >>> bl.Beam.cantilever("3 m", bl.PointLoad("10 kN", at="3 m")).moment.peak
        -30 kN·m at 0 m
        """
        return cls(length, (Fixed(0),), flattened(loads), EI=EI, E=E, I=I)

    def _lay_out(self, layout: Layout) -> None:
        self._set(_model=layout.model(), _places=layout.places)

    def _with(self, extra_loads: Iterable[Load] = (), EI: float | None = None) -> Beam:
        """This beam with more loads, or with a uniform EI (an SI float) in place of its own."""
        beam = object.__new__(Beam)
        beam._set(
            supports=self.supports,
            loads=(*self.loads, *extra_loads),
            _length=self._length,
            _hinges=self._hinges,
            _EI=self._EI if EI is None else ((0.0, self._length, EI),),
            _system=self._system,
        )
        beam._lay_out(Layout(beam))
        return beam

    def _off_the_beam(self, argument: str, what: str) -> InputError:
        return InputError(
            f"{argument}: {what} is off the beam, which runs from 0 to "
            f"{self._system.text(self._length, kinds.SPAN, 6)}. Measure positions from the left end."
        )

    def _require_EI(self, name: str) -> None:
        if not self._EI:
            raise InputError(
                f"EI: the {name} depends on how stiff the beam is. Give the beam its EI, such as "
                'EI="9000 kN*m^2", or E="200 GPa" and I=section.I.'
            )

    @cached_property
    def _solution(self) -> Solution:
        return Solution(self._model)

    @property
    def _redundants(self) -> int:
        """How many more reactions there are than statics can find."""
        return sum(1 + support._clamped for support in self.supports) - 2 - len(self._hinges)

    @property
    def _effects(self) -> tuple[str, ...]:
        """The diagrams whose peaks matter in design, as far as they are known."""
        return ("shear", "moment", "deflection") if self._EI else ("shear", "moment")

    @property
    def hinges(self) -> tuple[Quantity, ...]:
        """The distances of the internal hinges from the left end, in order.

        >>> import beamlib as bl
        >>> bl.Beam("8 m", [bl.Fixed(0), bl.Roller("8 m")], hinges=["3 m"]).hinges
        (3 m,)
        """
        return tuple(self._system.quantity(x, kinds.SPAN) for x in self._hinges)

    @cached_property
    def reactions(self) -> tuple[Reaction, ...]:
        """The reaction at each support, from left to right, with its `force`, `moment` and `at`.

        A force is positive up, and a wall's moment is positive counter-clockwise.

        >>> import beamlib as bl
        >>> left, right = bl.Beam.simple("4 m", bl.PointLoad("8 kN", at="1 m")).reactions
        >>> left.force, right.force
        (6 kN, 2 kN)
        """
        results = zip(self.supports, self._model.restraints, self._solution.reactions(), strict=True)
        return tuple(Reaction(support, x, R, M, self._system) for support, x, (R, M) in results)

    def _diagram(self, name: str) -> Diagram:
        return Diagram(self, name, getattr(self._solution, name), KINDS[name])

    @cached_property
    def shear(self) -> Diagram:
        """The Diagram of the shear force V = dM/dx: the sum of the upward forces to the left.

        >>> import beamlib as bl
        >>> bl.Beam.simple("6 m", bl.UniformLoad("4 kN/m")).shear("1 m")
        8 kN
        """
        return self._diagram("shear")

    @cached_property
    def moment(self) -> Diagram:
        """The Diagram of the bending moment M, positive when the beam sags.

        >>> import beamlib as bl
        >>> bl.Beam.simple("6 m", bl.UniformLoad("4 kN/m")).moment("1 m")
        10 kN·m
        """
        return self._diagram("moment")

    @cached_property
    def slope(self) -> Diagram:
        """The Diagram of the slope θ = dv/dx, in radians. The beam needs its EI.

        >>> import beamlib as bl
        >>> bl.Beam.simple("6 m", bl.UniformLoad("4 kN/m"), EI="9000 kN*m^2").slope(0)
        -0.004 rad
        """
        self._require_EI("slope")
        return self._diagram("slope")

    @cached_property
    def deflection(self) -> Diagram:
        """The Diagram of the deflection v, a length that is positive up. The beam needs its EI.

        >>> import beamlib as bl
        >>> bl.Beam.simple("6 m", bl.UniformLoad("4 kN/m"), EI="9000 kN*m^2").deflection("3 m")
        -7.5 mm
        """
        self._require_EI("deflection")
        return self._diagram("deflection")

    def envelope(self, load: MovingLoad) -> Envelope:
        """The worst that `load` can do as it crosses in either direction, on top of the beam's own loads.

        Args:
            load: A `MovingLoad`: one wheel, or a train of axles.

        Returns:
            An Envelope, with the ranges of its `shear`, `moment` and `deflection`.

        >>> import beamlib as bl
        >>> truck = bl.MovingLoad("100 kN", "100 kN", spacing=["4 m"])
        >>> bl.Beam.simple("20 m").envelope(truck).moment.peak
        810 kN·m at 9 m, with the axles at 9 m, 13 m
        """
        return Envelope(self, load)

    def influence(self, effect: str, at: Given, side: str | None = None) -> InfluenceLine:
        """How one effect at one place changes as a unit downward load moves along the beam.

        Args:
            effect: "moment", "shear" or "reaction".
            at: The place, as a distance from the left end.
            side: For a cut at a support, just "left" or "right" of it, where the two differ.

        Returns:
            An InfluenceLine, to be read like a diagram at the position of the load.

        >>> import beamlib as bl
        >>> bl.Beam.simple("10 m").influence("moment", at="4 m").peak
        2.4 m at 4 m
        """
        return InfluenceLine(self, effect, at, side)

    def plot(self, diagrams: Sequence[str] | None = None, reactions: bool = True) -> Figure:
        """Draw the beam, with its diagrams in line beneath it.

        Args:
            diagrams: A list chosen from "shear", "moment", "slope" and "deflection". By default it is
                shear, moment and, if the beam has its EI, deflection.
            reactions: Whether to draw the reactions. With `diagrams=[]`, False draws the question without
                its answers.

        Returns:
            A matplotlib Figure, to show, change or save.

        >>> import beamlib as bl
        >>> figure = bl.Beam.simple("6 m", bl.UniformLoad("4 kN/m")).plot(["moment"])
        """
        return self._drawn(diagrams=diagrams, reactions=reactions)

    def __repr__(self) -> str:
        reactions = [repr(reaction) for reaction in self.reactions]
        if len(reactions) > 8:
            reactions[4:-2] = ["..."]
        title = f"Beam {self._system.text(self._length, kinds.SPAN)} long"
        return "\n".join([title, "Reactions: " + "; ".join(reactions), *peak_lines(self, self)])


def _product(E: Given, I: Given) -> Quantity:
    modulus, inertia = read(E, kinds.MODULUS, "E", positive=True), read(I, kinds.INERTIA, "I", positive=True)
    return SI.quantity(modulus[0] * inertia[0], kinds.RIGIDITY)


def _read_rigidity(EI: Any, length: float) -> Stretches:
    if EI is None:
        return ()
    if not isinstance(EI, list | tuple):
        return ((0.0, length, read(EI, kinds.RIGIDITY, "EI", positive=True)[0]),)
    if len(EI) > MOST_PARTS:
        raise InputError(f"EI: give one value, or a list of up to {MOST_PARTS:,} stretches (start, end, EI).")
    example = '[("0 m", "2 m", "9000 kN*m^2"), ("2 m", "5 m", "4500 kN*m^2")]'
    return tuple(
        (
            read(start, kinds.SPAN, "EI (start)")[0],
            read(end, kinds.SPAN, "EI (end)")[0],
            read(value, kinds.RIGIDITY, "EI", positive=True)[0],
        )
        for start, end, value in stretches(EI, "EI", example)
    )
