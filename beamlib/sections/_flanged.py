"""Sections made of webs and flanges, with square corners."""

from __future__ import annotations

from functools import cached_property
from typing import ClassVar

from beamlib.sections._outline import NOISE, Moments, Outline, Part, Ring, combined, rectangle
from beamlib.sections._section import read_sizes
from beamlib.sections._slices import Slices, Strip
from beamlib.sections._solid import Oblong
from beamlib.sections._stress import WebShear
from beamlib.units import Given, InputError, Quantity, System, kinds


class Flanged(Oblong):
    """Flanges of the full width b, with one or two webs between them."""

    _flanges: ClassVar[int] = 2
    _webs: ClassVar[dict[str, float]] = {"web": 0.5}  # where each stands: 0 at the left edge, 1 at the right

    _tw: float
    _tf: float
    _t: float  # all the webs together
    _web: tuple[float, float]  # the heights of its ends above the bottom fibre

    def __init__(self, b: Given, h: Given, tw: Given, tf: Given) -> None:
        sizes, system = read_sizes(b=b, h=h, tw=tw, tf=tf)
        self._build(system, *sizes)

    def _build(self, system: System, b: float, h: float, tw: float, tf: float) -> None:
        t, low, high = tw * len(self._webs), tf * (self._flanges - 1), h - tf
        self._set(_system=system, _tw=tw, _tf=tf, _t=t, _web=(low, high))
        if high - low <= NOISE * h or tf <= NOISE * h:
            raise InputError(
                f"tf = {self.tf} does not suit a depth h = {self._size(h)}: there must be room for "
                "flange and web. Give the overall depth as h and the thickness of one flange as tf."
            )
        if t > b * (1 + (NOISE if len(self._webs) == 1 else -NOISE)):
            raise InputError(
                f"tw = {self.tw} is too thick for a width b = {self._size(b)}. "
                "Give the overall width as b and the thickness of one web as tw."
            )
        layers = [(0.0, low, b), (low, high, t), (high, h, b)][2 - self._flanges :]
        total = combined(
            [Moments(w * (z - y), 0.0, (y + z) / 2, w * (z - y) ** 3 / 12) for y, z, w in layers]
        )
        centroid = h / 2 if self._flanges == 2 else total.y
        self._measure(system, b, h, total.A, centroid, total.I)
        self._set(
            _slices=Slices([Strip(y - centroid, z - centroid, w, w) for y, z, w in layers]), _skew=False
        )

    @cached_property
    def _parts(self) -> tuple[Part, ...]:
        b, tw, tf, (low, high) = self._breadth, self._tw, self._tf, self._web
        plates = {
            name: rectangle(place * (b - tw), low, tw, high - low) for name, place in self._webs.items()
        }
        if self._flanges == 2:
            plates = {
                "bottom_flange": rectangle(0, 0, b, tf),
                **plates,
                "top_flange": rectangle(0, high, b, tf),
            }
        else:
            plates["flange"] = rectangle(0, high, b, tf)
        return tuple(Part.of(name, Outline((ring,))) for name, ring in plates.items())

    def _rings(self) -> tuple[Ring, ...]:
        b, h, (low, high) = self._breadth, self._depth, self._web
        left = self._webs["web"] * (b - self._tw)
        right = left + self._tw
        top = [(right, low), (right, high), (b, high), (b, h), (0, h), (0, high), (left, high), (left, low)]
        bottom = [(0, low), (0, 0), (b, 0), (b, low)] if self._flanges == 2 else []
        return (tuple(dict.fromkeys(top + bottom)),)  # a channel's corners on the left coincide

    @cached_property
    def _outlines(self) -> dict[str, Outline]:
        return {"": Outline(self._rings())}

    @cached_property
    def _pieces(self) -> tuple[Part, ...]:
        return (Part.of("", self._outlines[""]),)

    @property
    def tw(self) -> Quantity:
        """The thickness of one web, in mm or inches.

        >>> import beamlib as bl
        >>> bl.shape("W8x28").tw
        0.285 in
        """
        return self._system.quantity(self._tw, kinds.SIZE)

    @property
    def tf(self) -> Quantity:
        """The thickness of one flange, in mm or inches.

        >>> import beamlib as bl
        >>> bl.shape("W8x28").tf
        0.465 in
        """
        return self._system.quantity(self._tf, kinds.SIZE)

    def web_shear(self, V: Given) -> WebShear:
        """The largest, smallest and average shear stress in the web, and the force that it carries.

        Args:
            V: The shear force, such as "30 kip".

        Returns:
            The web's `.max`, `.min` and `.average` stress, and the `.force` and `.share` of V in it.

        >>> import beamlib as bl
        >>> bl.shape("S8x23").web_shear("10000 lb").max
        3340 psi
        """
        return WebShear(self.shear_stress(V), self)

    @property
    def _title(self) -> str:
        return f"{type(self).__name__} b = {self.b}, h = {self.h}, tw = {self.tw}, tf = {self.tf}"


class IShape(Flanged):
    """An I with square corners. Its parts are "bottom_flange", "web" and "top_flange".

    Args:
        b: The width of the flanges, such as "6 in".
        h: The overall depth.
        tw: The thickness of the web.
        tf: The thickness of one flange.

    >>> print(IShape(b="6 in", h="12 in", tw="0.5 in", tf="0.75 in").I)
    333.4 in⁴
    """


class Tee(Flanged):
    """A tee, flange uppermost. Its parts are "web" and "flange". `turned("180 deg")` puts the flange below.

    Args:
        b: The width of the flange, such as "220 mm".
        h: The overall depth, with the flange.
        tw: The thickness of the web.
        tf: The thickness of the flange.

    >>> print(Tee(b="220 mm", h="300 mm", tw="15 mm", tf="25 mm").centroid)
    223.2 mm
    """

    _flanges = 1


class Channel(Flanged):
    """A channel that opens to the right, like a C: its web is upright on the left.

    Its parts are "bottom_flange", "web" and "top_flange". `turned("180 deg")` opens it to the left, and
    `turned("90 deg")` upwards. It twists as it bends, unless it is loaded through its shear centre or
    held.

    Args:
        b: The overall width, from the back of the web to the tips of the flanges, such as "75 mm".
        h: The overall depth.
        tw: The thickness of the web.
        tf: The thickness of one flange.

    >>> Channel(b="75 mm", h="200 mm", tw="6 mm", tf="10 mm").I
    16.47 × 10⁶ mm⁴
    """

    _webs: ClassVar[dict[str, float]] = {"web": 0.0}


class Box(Flanged):
    """A hollow rectangle with square corners.

    Its parts are "bottom_flange", "left_web", "right_web" and "top_flange", the flanges at full width.

    Args:
        b: The outer width, such as "12 in".
        h: The outer depth.
        tw: The thickness of one side wall.
        tf: The thickness of the top, and of the bottom.

    >>> print(Box(b="12 in", h="12 in", tw="1 in", tf="1 in").web_shear("28000 lb").max)
    1424 psi
    """

    _webs: ClassVar[dict[str, float]] = {"left_web": 0.0, "right_web": 1.0}

    def _rings(self) -> tuple[Ring, ...]:
        b, h, tw, tf = self._breadth, self._depth, self._tw, self._tf
        return rectangle(0, 0, b, h), rectangle(tw, tf, b - 2 * tw, h - 2 * tf)[::-1]
