"""The sections that can be picked from the list, and how the built-up ones are put together."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from beamlib.sections import Angle, Box, BuiltUp, Channel, Circle, IShape, Rectangle, Tee, Tube
from beamlib.show.workbench._snippets import Snippet, call, figure, method

TABLE, LUMBER = "Steel shape", "Lumber"
_TWO = figure(2)


class ListedSection(NamedTuple):
    """A section in the list. `make` takes its `fields` by name; the rest is for one that is built up."""

    make: Callable[..., Snippet]
    fields: tuple[str, ...]
    materials: tuple[str, ...] = ()  # the names of the parts that can be of a first and a second material
    held: tuple[str, ...] = ()  # the parts that the hardest-worked joint holds
    seams: int = 1  # in that joint
    mixed: bool = False  # true if it always has two materials


def _board(b: Snippet, h: Snippet, **corner: Snippet) -> Snippet:
    board = call(Rectangle, b=b, h=h)
    return method(board, "at", **corner) if corner else board


def _tee(bf: Snippet, tf: Snippet, hw: Snippet, tw: Snippet) -> Snippet:
    return call(BuiltUp.stack, web=_board(tw, hw), flange=_board(bf, tf))


def _between(middle: str, core: Snippet, outer: str, face: Snippet) -> Snippet:
    """The name "flange" stands for both "flange.top" and "flange.bottom", so each material is named once."""
    return call(BuiltUp.stack, **{f"{outer}.bottom": face, middle: core, f"{outer}.top": face})


def _i(bf: Snippet, tf: Snippet, hw: Snippet, tw: Snippet) -> Snippet:
    return _between("web", _board(tw, hw), "flange", _board(bf, tf))


def _box_over(bf: Snippet, tf: Snippet, hw: Snippet, tw: Snippet) -> Snippet:
    webs = {"web.left": _board(tw, hw, y=tf), "web.right": _board(tw, hw, x=bf - tw, y=tf)}
    return call(BuiltUp, **webs, **{"flange.bottom": _board(bf, tf), "flange.top": _board(bf, tf, y=tf + hw)})


def _box_between(bf: Snippet, tf: Snippet, hw: Snippet, tw: Snippet) -> Snippet:
    webs = {"web.left": _board(tw, hw), "web.right": _board(tw, hw, x=tw + bf)}
    flanges = {"flange.bottom": _board(bf, tf, x=tw), "flange.top": _board(bf, tf, x=tw, y=hw - tf)}
    return call(BuiltUp, **webs, **flanges)


def _stack(count: int) -> ListedSection:
    names = tuple(f"board_{number}" for number in range(1, count + 1))

    def make(b: Snippet, t: Snippet) -> Snippet:
        return call(BuiltUp.stack, **dict.fromkeys(names, _board(b, t)))

    return ListedSection(make, ("b", "t"), held=names[-(count // 2) :])


def _one_cover(name: Snippet, bp: Snippet, tp: Snippet) -> Snippet:
    return call(BuiltUp.stack, beam=name, plate=_board(bp, tp))


def _two_covers(name: Snippet, bp: Snippet, tp: Snippet) -> Snippet:
    return _between("beam", name, "plate", _board(bp, tp))


def _strapped(b: Snippet, h: Snippet, bp: Snippet, tp: Snippet) -> Snippet:
    return call(BuiltUp.stack, plate=_board(bp, tp), wood=_board(b, h))


def _sandwich(b: Snippet, h: Snippet, bp: Snippet, tp: Snippet) -> Snippet:
    return _between("core", _board(b, h), "plate", _board(bp, tp))


def _flitch(b: Snippet, h: Snippet, hp: Snippet, tp: Snippet) -> Snippet:
    boards = {"wood.left": _board(b, h), "wood.right": _board(b, h, x=b + tp)}
    return call(BuiltUp, **boards, plate=_board(tp, hp, x=b, y=h / _TWO - hp / _TWO))


def _side_plates(b: Snippet, h: Snippet, hp: Snippet, tp: Snippet) -> Snippet:
    plates = {"plate.left": _board(tp, hp), "plate.right": _board(tp, hp, x=tp + b)}
    return call(BuiltUp, wood=_board(b, h, x=tp, y=hp / _TWO - h / _TWO), **plates)


_FLANGED, _BOARDS, _COVERED = ("b", "h", "tw", "tf"), ("bf", "tf", "hw", "tw"), ("name", "bp", "tp")
_FLAT, _UPRIGHT = ("b", "h", "bp", "tp"), ("b", "h", "hp", "tp")
_WEBBED, _PLATED = ("web", "flange"), ("wood", "plate")

SECTIONS = {
    "Rectangle": ListedSection(partial(call, Rectangle), ("b", "h")),
    "Circle": ListedSection(partial(call, Circle), ("d",)),
    "Tube": ListedSection(partial(call, Tube), ("d", "t")),
    "I": ListedSection(partial(call, IShape), _FLANGED),
    "Tee": ListedSection(partial(call, Tee), _FLANGED),
    "Box": ListedSection(partial(call, Box), _FLANGED),
    "Channel": ListedSection(partial(call, Channel), _FLANGED),
    "Angle": ListedSection(partial(call, Angle), ("b", "h", "t")),
    TABLE: ListedSection(lambda name: name, ("name",)),
    LUMBER: ListedSection(lambda lumber: lumber, ("lumber",)),
    "Built-up tee": ListedSection(_tee, _BOARDS, _WEBBED, ("flange",)),
    "Built-up I": ListedSection(_i, _BOARDS, _WEBBED, ("flange.top",)),
    "Built-up box, flanges over webs": ListedSection(_box_over, _BOARDS, _WEBBED, ("flange.top",), 2),
    "Built-up box, flanges between webs": ListedSection(_box_between, _BOARDS, _WEBBED, ("flange.top",), 2),
    **{f"Stack of {count} boards": _stack(count) for count in range(2, 7)},
    "Shape with a top cover plate": ListedSection(_one_cover, _COVERED, ("beam", "plate"), ("plate",)),
    "Shape with two cover plates": ListedSection(_two_covers, _COVERED, ("beam", "plate"), ("plate.top",)),
    "Wood on a plate": ListedSection(_strapped, _FLAT, _PLATED, ("plate",), mixed=True),
    "Plates above and below a core": ListedSection(
        _sandwich, _FLAT, ("core", "plate"), ("plate.top",), mixed=True
    ),
    "Flitch plate between two boards": ListedSection(_flitch, _UPRIGHT, _PLATED, mixed=True),
    "Wood between two side plates": ListedSection(_side_plates, _UPRIGHT, _PLATED, mixed=True),
}
