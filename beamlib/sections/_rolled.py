"""Rolled steel shapes, from the tables. tables/SOURCES.md says where the figures come from."""

from __future__ import annotations

import csv
import math
import re
from functools import cache, cached_property
from importlib.resources import files
from typing import Any, NamedTuple, TypeAlias

from beamlib._base import checked
from beamlib.sections._flanged import Channel, Flanged, IShape
from beamlib.sections._lumber import lumber, lumber_series
from beamlib.sections._outline import Moments, Part
from beamlib.sections._solid import Stocked
from beamlib.units import SI, US, InputError, System

_INCH, _POUND_PER_FOOT, _GRAVITY = 0.0254, 4.4482216152605 / 0.3048, 9.80665
_SERIES = "W, S, C, IPE, HEA and HEB"
_NAME = re.compile(r"(W|S|C|IPE|HEA|HEB)(\d{1,4})?(?:X(\d{1,4}(?:\.\d{1,3})?))?", re.ASCII)


class ShapeRow(NamedTuple):
    """One line of a table, in SI units."""

    name: str
    twin: str  # the same shape's name in the other unit system, if it has one
    system: System
    weight: float
    A: float
    I: float
    S: float
    sizes: tuple[float, ...]  # b, h, tw, tf
    Iy: float
    x: float  # from the left edge to the centroid


class RolledShape(Stocked, Flanged):
    """A shape from the steel tables. Get one with `bl.shape` or `bl.shapes`.

    A, I, Iy and S are the table's, which count the fillets. Q and the widths are those of three plain plates.
    So σ = M/S and τ = VQ/It mix the two just as a textbook does. The fillets' own small Q is left out, which
    puts τ about 1% low in a W, S or C shape (4% at most) and 2 to 6% low in an IPE, HEA or HEB. Use
    `.plates` to leave the fillets out of everything.

    >>> import beamlib as bl
    >>> bl.shape("IPE 300")
    IPE 300: 0.4142 kN/m, h = 300 mm, A = 5381 mm², I = 83.56 × 10⁶ mm⁴, S = 557 100 mm³
    """

    _row: ShapeRow

    def __init__(self, row: ShapeRow) -> None:
        self._build(row.system, *row.sizes)
        self._set(name=row.name, _row=row, _weight=row.weight)
        self._set(_area=row.A, _I=row.I, _S_top=row.S, _S_bottom=row.S)

    @cached_property
    def _pieces(self) -> tuple[Part, ...]:
        moments = Moments(self._area, self._row.x, self._centroid, self._I, self._row.Iy)
        return (Part("", self._outlines[""], moments, rolled=self.name),)

    @cached_property
    def plates(self) -> Flanged:
        """The same dimensions as three plain rectangles, with nothing taken from the table's A, I or S.

        >>> import beamlib as bl
        >>> bl.shape("W8x28").I, bl.shape("W8x28").plates.I
        (98 in⁴, 96.43 in⁴)
        """
        return (Channel if isinstance(self, Channel) else IShape)(self.b, self.h, self.tw, self.tf)


class RolledChannel(RolledShape, Channel):
    """A C shape from the steel tables. It opens to the right, and its centroid is the table's.

    >>> import beamlib as bl
    >>> bl.shape("C10x20").turned("90 deg").centroid
    0.606 in
    """


Listed: TypeAlias = RolledShape | Any
"""A rolled shape, or lumber. The text of its name decides which, so a type checker cannot tell."""


def _read(file: str) -> list[dict[str, str]]:
    text = (files("beamlib.sections") / "tables" / file).read_text(encoding="utf-8")
    return list(csv.DictReader(text.splitlines()))


def _rows() -> list[ShapeRow]:
    rows = []
    for line in _read("american.csv"):
        sizes = tuple(float(line[size]) * _INCH for size in ("b", "h", "tw", "tf"))
        A, S, I = (float(line[column]) * _INCH**power for power, column in enumerate("ASI", 2))
        Iy, x = float(line["Iy"]) * _INCH**4, float(line["x"]) * _INCH if line["x"] else sizes[0] / 2
        figures = (float(line["weight"]) * _POUND_PER_FOOT, A, I, S, sizes, Iy, x)
        rows.append(ShapeRow(line["name"], line["metric_name"], US, *figures))
        rows.append(ShapeRow(line["metric_name"], line["name"], SI, *figures))
    for line in _read("european.csv"):
        sizes = tuple(float(line[size]) / 1e3 for size in ("b", "h", "tw", "tf"))
        A, I, Iy = float(line["A"]) / 1e4, float(line["I"]) / 1e8, float(line["Iy"]) / 1e8
        weight, S = float(line["mass"]) * _GRAVITY, 2 * I / sizes[1]
        rows.append(ShapeRow(line["name"], "", SI, weight, A, I, S, sizes, Iy, sizes[0] / 2))
    return sorted(rows, key=lambda row: (row.weight, row.sizes[1]))


class Name(NamedTuple):
    """A designation taken apart. Zero stands for a number that was left out."""

    series: str
    depth: float
    weight: float


def _tidy(name: object) -> str:
    """A typed name in capitals, without spaces, and with X for any sign of multiplication."""
    if not isinstance(name, str) or len(name) > 200:
        return ""
    return re.sub(r"[\s_-]", "", name).upper().translate(str.maketrans("×✕*,", "XXX."))


def _parse(name: object) -> Name | None:
    match = _NAME.fullmatch(re.sub(r"^HE(\d+)([AB])$", r"HE\2\1", _tidy(name)))
    return Name(match[1], float(match[2] or 0), float(match[3] or 0)) if match else None


@cache
def _table() -> dict[Name, ShapeRow]:
    return {name: row for row in _rows() if (name := _parse(row.name))}


@cache
def _shape(name: Name) -> RolledShape:
    return (RolledChannel if name.series == "C" else RolledShape)(_table()[name])


def _unrounded(wanted: Name) -> Name:
    """Textbooks round a metric name to whole kg/m: their W310x39 is the table's W310x38.7."""
    depth = (name for name, row in _table().items() if name[:2] == wanted[:2] and not row.system.us)
    near = [name for name in depth if abs(name.weight - wanted.weight) <= 0.5]
    return near[0] if len(near) == 1 and wanted.weight.is_integer() and wanted.weight else wanted


def _neighbours(wanted: Name) -> str:
    def distance(name: Name) -> tuple[float, float]:
        return abs(math.log(name.depth / (wanted.depth or 1))), abs(name.weight - wanted.weight)

    nearest = sorted((name for name in _table() if name.series == wanted.series), key=distance)[:4]
    return ", ".join(_table()[name].name for name in sorted(nearest))


@checked
def shape(name: str) -> Listed:
    """A rolled steel shape or a size of dressed lumber, by name.

    Args:
        name: A W, S, C, IPE, HEA or HEB shape, such as "W8x28", or a nominal size of lumber, such as "2x10".
            A metric name, such as "W200x41.7" or "38x235", gives the same shape in SI units.

    Returns:
        A section that also has a `name` and a `weight`. It stands upright, and a C opens to the right.

    >>> shape("W 8 × 28")
    W8x28: 28 lb/ft, h = 8.06 in, A = 8.25 in², I = 98 in⁴, S = 24.3 in³
    >>> print(shape("W200x41.7").depth)
    204.7 mm
    >>> shape("2x10")
    2x10: 3.372 lb/ft, h = 9.25 in, A = 13.88 in², I = 98.93 in⁴, S = 21.39 in³
    """
    if board := lumber(_tidy(name)):
        return board
    wanted = _parse(name)
    if wanted is None:
        raise InputError(
            f"Cannot read {name!r:.60} as the name of a shape. The tables have {_SERIES} shapes, "
            'with names such as "W8x28", "W200x41.7" and "IPE 300", and lumber such as "2x10".'
        )
    if wanted not in _table():
        wanted = _unrounded(wanted)
    if wanted not in _table():
        raise InputError(
            f"There is no {name.strip()} in the tables. The nearest are {_neighbours(wanted)}; "
            f'bl.shapes("{wanted.series}") gives the whole series.'
        )
    return _shape(wanted)


@checked
def shapes(series: str, *, metric: bool = False) -> tuple[Listed, ...]:
    """Every shape in a series, lightest first.

    Args:
        series: "W", "S", "C", "IPE", "HEA" or "HEB", or one depth of it, such as "W8" or "W200". Or "lumber",
            for the usual sizes from 2x4 to 8x12, or one thickness of that, such as "2x".
        metric: True gives W, S, C and lumber under their metric names, in SI units.

    Returns:
        A tuple of sections, ready for `bl.lightest`.

    >>> [each.name for each in shapes("S8")], [each.name for each in shapes("S8", metric=True)]
    (['S8x18.4', 'S8x23'], ['S200x27.4', 'S200x34'])
    """
    if boards := lumber_series(_tidy(series), bool(metric)):
        return boards
    wanted = _parse(series)
    if wanted is None or wanted.weight:
        raise InputError(
            f"Cannot read {series!r:.60} as a series. The tables have {_SERIES}, and lumber; "
            'add a nominal depth, as in "W8", for part of one. For a single shape use bl.shape.'
        )
    return _series(wanted, bool(metric))


@cache
def _series(wanted: Name, metric: bool) -> tuple[RolledShape, ...]:
    rows = {name: row for name, row in _table().items() if name.series == wanted.series}
    if wanted.depth:
        found = [row for name, row in rows.items() if name.depth == wanted.depth]
    else:
        found = [row for row in rows.values() if row.system.us or not row.twin]
    if not found:
        depths = ", ".join(f"{depth:g}" for depth in sorted({name.depth for name in rows}))
        raise InputError(
            f"No {wanted.series} shape has the nominal depth {wanted.depth:g}. There are {depths}."
        )
    names = (_parse(row.twin if metric and row.system.us else row.name) for row in found)
    return tuple(map(_shape, names))
