"""Dressed lumber: North American softwood, which is smaller than its name. See tables/SOURCES.md."""

from __future__ import annotations

import re
from functools import cache

from beamlib.sections._solid import Rectangle, Stocked
from beamlib.units import InputError, kinds, read

_THICKNESSES = (1, 2, 3, 4, 6, 8, 10, 12)
_DEPTHS = (2, 3, 4, 6, 8, 10, 12, 14, 16)
_USUAL = [(b, h) for b in (2, 3, 4, 6, 8) for h in (4, 6, 8, 10, 12) if h >= b]
_UNIT_WEIGHT = "35 lb/ft^3"


class Lumber(Stocked, Rectangle):
    """A size of dressed lumber, standing on edge. Get one with `bl.shape` or `bl.shapes`.

    `b` and `h` are its actual dimensions, and its `weight` is for timber of 35 lb/ft³.

    >>> import beamlib as bl
    >>> joist = bl.shape("2x10")
    >>> joist.b, joist.h, joist.S
    (1.5 in, 9.25 in, 21.39 in³)
    """

    def __init__(self, name: str, b: str, h: str) -> None:
        super().__init__(b, h)
        self._set(name=name, _weight=self._area * read(_UNIT_WEIGHT, kinds.UNIT_WEIGHT, "lumber")[0])


@cache
def _dressed(thickness: int, depth: int, metric: bool) -> Lumber:
    """Drying and planing take ½ in from a nominal size, but ¾ in from a wide plank and ¼ in from a board."""
    b = thickness - (0.25 if thickness == 1 else 0.5)
    h = depth - (0.75 if thickness <= 4 and depth >= 8 else 0.5)
    if metric:
        return Lumber(f"{int(25.4 * b + 0.5)}x{int(25.4 * h + 0.5)}", f"{25.4 * b} mm", f"{25.4 * h} mm")
    return Lumber(f"{thickness}x{depth}", f"{b} in", f"{h} in")


@cache
def _by_name() -> dict[str, Lumber]:
    sizes = [(b, h) for b in _THICKNESSES for h in _DEPTHS if h >= b]
    boards = [_dressed(b, h, metric) for b, h in sizes for metric in (False, True)]
    return {board.name: board for board in boards}


def lumber(name: str) -> Lumber | None:
    """The size with a name such as "2X10", or None if that is not the kind of name that lumber has."""
    if not (match := re.fullmatch(r"([\d.]+)X([\d.]+)", name)):
        return None
    upright, flat = "{}x{}".format(*match.groups()), "{1}x{0}".format(*match.groups())
    if upright in _by_name():
        return _by_name()[upright]
    if flat in _by_name():
        raise InputError(
            f'Lumber is named thickness first. To lay it flat, use bl.shape("{flat}").turned("90 deg").'
        )
    raise InputError(
        f'There is no {upright} lumber. Give a nominal size in inches, such as "2x10"; bl.shapes("lumber") '
        "lists the usual ones. For actual dimensions, use bl.Rectangle(b=..., h=...)."
    )


def lumber_series(name: str, metric: bool) -> tuple[Lumber, ...]:
    """The usual sizes that "LUMBER", or a thickness such as "2X", stands for. Other names have none."""
    boards = [_dressed(b, h, metric) for b, h in _USUAL if name in ("LUMBER", f"{b}X")]
    return tuple(sorted(boards, key=lambda board: (board._area, board._depth)))
