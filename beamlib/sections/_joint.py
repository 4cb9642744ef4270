"""Shear flow across a joint, and the glue or fasteners that carry it."""

from __future__ import annotations

import math
from difflib import get_close_matches
from numbers import Real
from typing import TYPE_CHECKING

from beamlib._base import Shown, warn
from beamlib.sections._contact import quoted
from beamlib.sections._outline import NOISE
from beamlib.sections._seams import Seams, first_moment
from beamlib.units import Given, InputError, Quantity, System, kinds, read

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from beamlib.sections._section import Section
    from beamlib.show.working import Steps


class Joint(Shown):
    """The seams that hold some parts of a section to the rest. Make one with `section.joint("flange")`.

    The shear flow q = VQ/I is the total through all those seams. So `lines` is the total too: every row of
    fasteners along the beam, counted once for each seam that it crosses. A box's flange nailed to both webs
    has `lines=2`, and so has one row of bolts through a web with a board on each side.

    >>> import beamlib as bl
    >>> tee = bl.BuiltUp.stack(
    ...     web=bl.Rectangle(b="30 mm", h="200 mm"), flange=bl.Rectangle(b="200 mm", h="30 mm")
    ... )
    >>> print(tee.joint("flange").spacing("3.6 kN", capacity="1.5 kN"))
    72.61 mm
    """

    section: Section
    parts: tuple[str, ...]
    _Q: float
    _seams: Seams

    def __init__(self, section: Section, names: tuple[str, ...]) -> None:
        parts = _named(section, names)
        self._set(section=section, parts=parts, _seams=Seams(section, parts))
        self._set(_Q=abs(first_moment(section, parts)))

    @property
    def Q(self) -> Quantity:
        """The first moment of the freed parts about the neutral axis of the whole section, in mm³ or in³.

        >>> import beamlib as bl
        >>> tee = bl.Tee(b="200 mm", h="230 mm", tw="30 mm", tf="30 mm")
        >>> tee.joint("flange").Q
        345 000 mm³
        """
        return self.section._system.quantity(self._Q, kinds.FIRST_MOMENT)

    @property
    def width(self) -> Quantity:
        """The width of contact, summed over the seams whichever way they lie, in mm or inches.

        >>> import beamlib as bl
        >>> tee = bl.Tee(b="200 mm", h="230 mm", tw="30 mm", tf="30 mm")
        >>> tee.joint("flange").width
        30 mm
        """
        return self.section._system.quantity(self._seams.length, kinds.SIZE)

    @property
    def notes(self) -> tuple[str, ...]:
        """Anything assumed that the reader should know, such as that the section is held sideways.

        >>> import beamlib as bl
        >>> tee = bl.Tee(b="200 mm", h="230 mm", tw="30 mm", tf="30 mm")
        >>> tee.joint("flange").notes
        ()
        """
        return self.section._notes

    def shear_flow(self, V: Given) -> Quantity:
        """q = VQ/I: the force per length of beam that passes through all the seams together.

        Args:
            V: The shear force, such as "3.6 kN".

        Returns:
            The shear flow in kN/m, lb/in or kip/in, with the sign of V.

        >>> import beamlib as bl
        >>> tee = bl.Tee(b="200 mm", h="230 mm", tw="30 mm", tf="30 mm")
        >>> tee.joint("flange").shear_flow("3.6 kN")
        20.66 kN/m
        """
        q, system = self._flow(V)
        return system.quantity(q, kinds.SHEAR_FLOW)

    def glue_stress(self, V: Given) -> Quantity:
        """τ = q/t: the shear flow spread over the width of contact.

        Args:
            V: The shear force, such as "3.6 kN".

        Returns:
            The stress in MPa, psi or ksi, with the sign of V.

        >>> import beamlib as bl
        >>> tee = bl.Tee(b="200 mm", h="230 mm", tw="30 mm", tf="30 mm")
        >>> tee.joint("flange").glue_stress("3.6 kN")
        0.6886 MPa
        """
        self._warn_of_sharing(None)
        q, system = self._flow(V)
        return system.quantity(q / self._seams.length, kinds.STRESS)

    def spacing(self, V: Given, capacity: Given, lines: int = 1, round_to: Given | None = None) -> Quantity:
        """s = nF/q: the widest safe spacing of fasteners along the beam.

        Args:
            V: The shear force, such as "3.6 kN".
            capacity: The force F that one fastener can carry across one seam, such as "1.5 kN".
            lines: The number n of rows of fasteners, through all the seams together.
            round_to: A length, such as "10 mm". The spacing is rounded down to a multiple of it.

        Returns:
            The spacing along each row, in mm or inches.

        >>> import beamlib as bl
        >>> tee = bl.Tee(b="200 mm", h="230 mm", tw="30 mm", tf="30 mm")
        >>> tee.joint("flange").spacing("3.6 kN", capacity="1.5 kN", round_to="10 mm")
        70 mm
        """
        return Fastening(self, V, capacity, lines, None, round_to).spacing

    def allowable_shear(self, spacing: Given, capacity: Given, lines: int = 1) -> Quantity:
        """V = nFI/(sQ): the shear force at which the fasteners reach their capacity.

        Args:
            spacing: The distance s between fasteners along each row, such as "70 mm".
            capacity: The force F that one fastener can carry across one seam, such as "1.5 kN".
            lines: The number n of rows of fasteners, through all the seams together.

        Returns:
            The shear force, in the same kind of unit as the capacity.

        >>> import beamlib as bl
        >>> tee = bl.Tee(b="200 mm", h="230 mm", tw="30 mm", tf="30 mm")
        >>> tee.joint("flange").allowable_shear("70 mm", capacity="1.5 kN")
        3.734 kN
        """
        F, system = read(capacity, kinds.FORCE, "capacity", positive=True)
        s = read(spacing, kinds.SIZE, "spacing", positive=True)[0]
        n = count_of_lines(lines)
        self._warn_of_sharing(n)
        if not self._Q:
            raise InputError(f"{self._idle()}, so its fasteners set no limit on V. Check the shear stress.")
        return (system | self.section._system).quantity(n * F * self.section._I / (s * self._Q), kinds.FORCE)

    def fastened(
        self,
        V: Given,
        capacity: Given,
        lines: int = 1,
        spacing: Given | None = None,
        round_to: Given | None = None,
    ) -> Fastening:
        """Put in the nails or bolts, to draw them and check them.

        Args:
            V: The shear force, such as "3.6 kN".
            capacity: The force that one fastener can carry across one seam, such as "1.5 kN".
            lines: How many rows of fasteners there are, through all the seams together.
            spacing: The spacing to check, such as "80 mm". By default it is the widest that is safe.
            round_to: A length to round that default down to. It cannot be given with `spacing`.

        Returns:
            The fastening, with the `.force` on each fastener, its `.ratio` to the capacity, and `.ok`.

        >>> import beamlib as bl
        >>> tee = bl.Tee(b="200 mm", h="230 mm", tw="30 mm", tf="30 mm")
        >>> tee.joint("flange").fastened("3.6 kN", capacity="1.5 kN", spacing="80 mm").ok
        False
        """
        return Fastening(self, V, capacity, lines, spacing, round_to)

    def _flow(self, V: Given) -> tuple[float, System]:
        shear, system = read(V, kinds.FORCE, "V")
        return shear * self._Q / self.section._I, system | self.section._system

    def _idle(self) -> str:
        cause = "V is zero" if self._Q else "its centroid is on the neutral axis, where Q is zero"
        return f"The joint that holds {quoted(self.parts)} carries no shear flow ({cause})"

    def _warn_of_sharing(self, lines: int | None) -> None:
        held, count = quoted(self.parts), self._seams.count
        if not self._seams.share_equally():
            warn(
                f"The seams that hold {held} are not a mirror-image pair, so they need not share the "
                "shear flow equally. This result assumes that they do; the worst seam may carry more.",
            )
        elif lines is not None and lines % count:
            warn(
                f"Two seams hold {held}, and lines={lines} counts the rows of fasteners in both together. "
                f"For {lines} in each seam, give lines={2 * lines}.",
            )

    def plot(self, properties: bool = True, lines: int | None = None) -> Figure:
        """Draw the section with its seams marked and the freed piece shaded.

        Args:
            properties: False leaves out the shading and Q: the question without its answers.
            lines: How many rows of fasteners to draw. By default there are none.

        Returns:
            A matplotlib Figure, to show, change or save.

        >>> import beamlib as bl
        >>> tee = bl.Tee(b="200 mm", h="230 mm", tw="30 mm", tf="30 mm")
        >>> figure = tee.joint("flange").plot(lines=1)
        """
        return self._drawn(properties=properties, lines=lines)

    def steps(self, V: Given | None = None, capacity: Given | None = None, lines: int = 1) -> Steps:
        """Work out Q for the freed piece, and then as much as the arguments allow.

        Args:
            V: The shear force, such as "3.6 kN". It adds the shear flow and the stress in glue.
            capacity: The force that one fastener can carry. With V, it gives a spacing in place of glue.
            lines: How many rows of fasteners there are, through all the seams together.

        Returns:
            A page that is typeset in a notebook, and is plain text when printed.

        >>> import beamlib as bl
        >>> tee = bl.Tee(b="200 mm", h="230 mm", tw="30 mm", tf="30 mm")
        >>> print(tee.joint("flange").steps(V="3.6 kN", capacity="1.5 kN"))  # doctest: +ELLIPSIS
        Section properties
        ...
        s_max = n F/q = 1 × 1.5 kN/(20.66 kN/m) = 72.61 mm
        """
        return self._written(V=V, capacity=capacity, lines=lines)

    def __repr__(self) -> str:
        seams = "1 seam" if self._seams.count == 1 else f"{self._seams.count} seams"
        return f"Joint holding {', '.join(self.parts)}: Q = {self.Q}, {seams}, {self.width} of contact"


class Fastening(Shown):
    """A `joint` under a shear force, with its `lines` of fasteners. Make one with `joint.fastened`.

    `ratio` is the force on one fastener over its capacity, and `ok` is true if that is at most 1.

    >>> import beamlib as bl
    >>> tee = bl.Tee(b="200 mm", h="230 mm", tw="30 mm", tf="30 mm")
    >>> nails = tee.joint("flange").fastened("3.6 kN", capacity="1.5 kN", spacing="70 mm")
    >>> round(nails.ratio, 3), nails.ok
    (0.964, True)
    """

    joint: Joint
    lines: int
    ratio: float  # the force on a fastener over its capacity
    ok: bool
    _system: System
    _V: float
    _q: float
    _capacity: float
    _required: float  # infinite if there is no shear flow
    _spacing: float

    def __init__(
        self,
        joint: Joint,
        V: Given,
        capacity: Given,
        lines: int,
        spacing: Given | None,
        round_to: Given | None,
    ) -> None:
        q, system = joint._flow(V)
        F, n = read(capacity, kinds.FORCE, "capacity", positive=True)[0], count_of_lines(lines)
        joint._warn_of_sharing(n)
        self._set(joint=joint, lines=n, _system=system, _V=read(V, kinds.FORCE, "V")[0], _q=q, _capacity=F)
        self._set(_required=n * F / abs(q) if q else math.inf)
        if spacing is None:
            s = self._widest(round_to)
        elif round_to is None:
            s = read(spacing, kinds.SIZE, "spacing", positive=True)[0]
        else:
            raise InputError("Give spacing to check a spacing, or round_to to choose one, but not both.")
        self._set(_spacing=s, ratio=s / self._required, ok=s <= self._required * (1 + 2 * NOISE))

    def _widest(self, round_to: Given | None) -> float:
        if not self._q:
            raise InputError(
                f"{self.joint._idle()}, so any spacing will do. Use the widest that is practical."
            )
        if round_to is None:
            return self._required
        step = read(round_to, kinds.SIZE, "round_to", positive=True)[0]
        steps = math.floor(self._required / step * (1 + NOISE))
        if not steps:
            raise InputError(
                f"The fasteners must be within {self.required_spacing} of each other, which is less than "
                f"round_to = {self._system.text(step, kinds.SIZE)}. Use stronger ones or more lines."
            )
        return steps * step

    @property
    def shear_flow(self) -> Quantity:
        """q = VQ/I through all the seams together, in kN/m, lb/in or kip/in.

        >>> import beamlib as bl
        >>> tee = bl.Tee(b="200 mm", h="230 mm", tw="30 mm", tf="30 mm")
        >>> tee.joint("flange").fastened("3.6 kN", capacity="1.5 kN", spacing="70 mm").shear_flow
        20.66 kN/m
        """
        return self._system.quantity(self._q, kinds.SHEAR_FLOW)

    @property
    def notes(self) -> tuple[str, ...]:
        """Anything assumed that the reader should know, such as that the section is held sideways.

        >>> import beamlib as bl
        >>> tee = bl.Tee(b="200 mm", h="230 mm", tw="30 mm", tf="30 mm")
        >>> tee.joint("flange").fastened("3.6 kN", capacity="1.5 kN", spacing="70 mm").notes
        ()
        """
        return self.joint.section._notes

    @property
    def required_spacing(self) -> Quantity:
        """The widest safe spacing, nF/q, in mm or inches.

        >>> import beamlib as bl
        >>> tee = bl.Tee(b="200 mm", h="230 mm", tw="30 mm", tf="30 mm")
        >>> tee.joint("flange").fastened("3.6 kN", capacity="1.5 kN", spacing="70 mm").required_spacing
        72.61 mm
        """
        return self._system.quantity(self._required if self._q else self._widest(None), kinds.SIZE)

    @property
    def spacing(self) -> Quantity:
        """The spacing used along each line, in mm or inches.

        >>> import beamlib as bl
        >>> tee = bl.Tee(b="200 mm", h="230 mm", tw="30 mm", tf="30 mm")
        >>> tee.joint("flange").fastened("3.6 kN", capacity="1.5 kN", spacing="70 mm").spacing
        70 mm
        """
        return self._system.quantity(self._spacing, kinds.SIZE)

    @property
    def force(self) -> Quantity:
        """The force on one fastener, qs/n, in the same kind of unit as V.

        >>> import beamlib as bl
        >>> tee = bl.Tee(b="200 mm", h="230 mm", tw="30 mm", tf="30 mm")
        >>> tee.joint("flange").fastened("3.6 kN", capacity="1.5 kN", spacing="70 mm").force
        1.446 kN
        """
        return self._system.quantity(self.ratio * self._capacity, kinds.FORCE)

    def __repr__(self) -> str:
        limit = f" (at most {self.required_spacing})" if self._q else ""
        verdict = "OK" if self.ok else "over the limit"
        return (
            f"Fasteners holding {', '.join(self.joint.parts)}: q = {self.shear_flow}, spacing {self.spacing}"
            f"{limit}, {self.force} each, {self.ratio:.1%} of capacity: {verdict}"
        )


def count_of_lines(lines: object) -> int:
    """The user's `lines`, which must be a whole number from 1."""
    if isinstance(lines, bool) or not isinstance(lines, Real) or float(lines) < 1 or float(lines) % 1:
        raise InputError(f"lines counts the rows of fasteners, so it must be 1, 2, 3 ..., not {lines!r}.")
    return int(float(lines))


def _named(section: Section, names: tuple[str, ...]) -> tuple[str, ...]:
    """The parts that the names stand for, in the section's own order."""
    known = [part.name for part in section._parts]
    if len(known) == 1:
        raise InputError(
            f"This {type(section).__name__} is one piece, so it has no joint. "
            "Make it from named parts, as in bl.BuiltUp.stack(web=..., flange=...)."
        )
    chosen = {part for name in names for part in parts_called(name, known)}
    if not 0 < len(chosen) < len(known):
        raise InputError(f"Name the parts on one side of the joint: some of {quoted(known)}, but not all.")
    return tuple(part for part in known if part in chosen)


def parts_called(name: object, known: list[str]) -> list[str]:
    """The part with this name or, if it was itself built up, all of its parts: "a" covers "a.b"."""
    if found := [part for part in known if f"{part}.".startswith(f"{name}.")]:
        return found
    guess = "".join(f' Did you mean "{near}"?' for near in get_close_matches(str(name), known, 1))
    raise InputError(f"There is no part called {name!r}. The parts are {quoted(known)}.{guess}")
