"""The angle: the commonest section with no upright or level axis of symmetry."""

from __future__ import annotations

from beamlib.sections._built_up import Assembled
from beamlib.sections._outline import NOISE, Outline, Part, rectangle
from beamlib.sections._section import read_sizes
from beamlib.sections._solid import Oblong
from beamlib.units import Given, InputError, Quantity, kinds


class Angle(Assembled, Oblong):
    """An angle with square corners, standing like an L. Its parts are "upright_leg" and "level_leg".

    Under an upright load it bends sideways too, unless it is held: see `normal_stress`. For another way up,
    use `turned`, or `at(mirrored=True)` in a built-up section.

    Args:
        b: The length of the level leg, from the heel to its tip on the right, such as "4 in".
        h: The length of the upright leg, from the heel to its tip at the top.
        t: The thickness of both legs.

    >>> angle = Angle(b="4 in", h="6 in", t="1 in")
    >>> angle.I, angle.Iy, angle.Ixy
    (30.75 in⁴, 10.75 in⁴, -10 in⁴)
    """

    _t: float

    def __init__(self, b: Given, h: Given, t: Given) -> None:
        (width, depth, wall), system = read_sizes(b=b, h=h, t=t)
        if not NOISE * max(width, depth) < wall < min(width, depth) * (1 - NOISE):
            raise InputError(
                f"t = {system.text(wall, kinds.SIZE)} does not suit those legs. Give their overall lengths "
                "as b and h, and their thickness, which is less than either, as t."
            )
        legs = {"upright_leg": (0, 0, wall, depth), "level_leg": (wall, 0, width - wall, wall)}
        self._assemble([Part.of(name, Outline((rectangle(*leg),))) for name, leg in legs.items()], system)
        whole = Outline((((0, 0), (width, 0), (width, wall), (wall, wall), (wall, depth), (0, depth)),))
        self._set(_t=wall, _outlines={"": whole}, _pieces=(Part.of("", whole),))

    @property
    def t(self) -> Quantity:
        """The thickness of the legs, in mm or inches.

        >>> Angle(b="4 in", h="6 in", t="1/2 in").t
        0.5 in
        """
        return self._system.quantity(self._t, kinds.SIZE)

    @property
    def _title(self) -> str:
        return f"Angle b = {self.b}, h = {self.h}, t = {self.t}"
