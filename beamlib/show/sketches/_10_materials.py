"""Lesson 10: a reinforced concrete section, and what is left of it once it has cracked."""

from beamlib._base import checked
from beamlib.show.canvas import (
    FAINT,
    INK,
    MOMENT,
    MUTED,
    STEEL,
    Arrow,
    At,
    Dimension,
    Dots,
    Fill,
    Line,
    Mark,
    Scene,
    Text,
    rect,
    sketch,
    tint,
)
from beamlib.show.sketches._lettering import as_typed
from beamlib.units import Given, InputError, kinds

__all__ = ["reinforced_section"]

_CONCRETE = tint(MUTED, 0.2)
_DEPTH, _COVER = 170, 22  # in pixels, above and below the bars
_AXIS = 108  # a typical height for the neutral axis, so that c cannot be scaled from the picture


@checked
def reinforced_section(b: Given, d: Given, A_s: Given, *, cracked: bool = False) -> Scene:
    """A rectangular concrete section with one row of steel bars near the bottom.

    Args:
        b: The width, such as "300 mm".
        d: The effective depth: the length from the top face to the centres of the bars.
        A_s: The area of all the bars together. Three are drawn, whatever it is.
        cracked: True adds the cracked transformed section and the forces on it, in symbols.

    Returns:
        The drawing.

    >>> reinforced_section("300 mm", "500 mm", "1500 mm^2").alt
    'A concrete section 300 mm wide, with 1500 mm² of steel bars 500 mm below the top.'
    """
    (width, across), (depth, down) = as_typed(b, kinds.SIZE, "b"), as_typed(d, kinds.SIZE, "d")
    _, area = as_typed(A_s, kinds.AREA, "A_s")
    if not 0.3 <= width / depth <= 1:
        raise InputError(f"b: {across} cannot be drawn with d = {down}. Give a width from 0.3 d to d.")
    half = _DEPTH * width / depth / 2
    section: list[Mark] = [
        Fill(rect(-half, -_COVER, 2 * half, _DEPTH + _COVER), _CONCRETE, INK),
        Dots([(share * half, 0) for share in (-0.6, 0, 0.6)], STEEL, 6, INK),
        Text((0, -_COVER - 2), f"*A*_s = {area}", INK, "below"),
        Dimension((-half, _DEPTH), (half, _DEPTH), f"*b* = {across}", 16),
        Dimension((-half, 0), (-half, _DEPTH), f"*d* = {down}", 20),
    ]
    alt = f"A concrete section {across} wide, with {area} of steel bars {down} below the top."
    if not cracked:
        return sketch([At((380, 54), section)], 266, alt)
    marks = [At((114 + half, 54), section), At((400, 54), _transformed(half)), At((610, 54), _forces())]
    alt += " Cracked, it acts as a block of depth c and a strip of area n times that of the steel."
    return sketch(marks, 266, alt)


def _transformed(half: float) -> list[Mark]:
    reach = half + 22
    return [
        Fill(rect(-half, -_COVER, 2 * half, _AXIS + _COVER), None, FAINT, dash="--"),
        Fill(rect(-half, _AXIS, 2 * half, _DEPTH - _AXIS), _CONCRETE, INK),
        Fill(rect(-reach, -4, 2 * reach, 8), STEEL, INK),
        Line([(-reach, _AXIS), (reach, _AXIS)], INK, 1, "-."),
        Text((reach, _AXIS), "N.A.", INK, "right"),
        Text((0, _AXIS / 2), "cracked", MUTED),
        Text((0, -_COVER - 2), "*nA*_s", INK, "below"),
        Dimension((-half, _AXIS), (-half, _DEPTH), "*c*", 20),
        Text((0, _DEPTH + 14), "Transformed section", INK, "above", bold=True),
    ]


def _forces() -> list[Mark]:
    resultant = _DEPTH - (_DEPTH - _AXIS) / 3
    return [
        Fill([(0, _AXIS), (0, _DEPTH), (-44, _DEPTH)], tint(MOMENT), MOMENT),
        Line([(0, -_COVER), (0, _DEPTH)], INK, 1.2),
        Text((-44, _DEPTH - 6), "σ_c", MOMENT, "left"),
        Arrow([(62, resultant), (2, resultant)], MOMENT),
        Text((34, resultant), "*C*", MOMENT, "above"),
        Arrow([(0, 0), (62, 0)], MOMENT),
        Text((34, -2), "*T* = σ_s *A*_s", MOMENT, "below", offset=(14, 0)),
        Dimension((66, 0), (66, resultant), "*d* − *c*/3", -24),
        Text((20, _DEPTH + 14), "Seen from the side", INK, "above", bold=True),
    ]
