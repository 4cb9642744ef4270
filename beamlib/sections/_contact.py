"""Where the parts of a built-up section touch."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import product
from typing import TYPE_CHECKING

import numpy as np

from beamlib.sections._outline import NOISE, ROUNDING, Edge, Part, Point, edges
from beamlib.units import InputError, System, kinds

if TYPE_CHECKING:
    from numpy.typing import NDArray

Contacts = dict[tuple[str, str], list[Edge]]


def bounds(parts: Sequence[Part]) -> tuple[float, float, float, float]:
    """Left, bottom, right and top."""
    left, bottom, right, top = zip(*(part.outline.bounds() for part in parts), strict=True)
    return min(left), min(bottom), max(right), max(top)


def _sides(parts: Sequence[Part]) -> Point:
    left, bottom, right, top = bounds(parts)
    return right - left, top - bottom


def tolerance(parts: Sequence[Part]) -> float:
    """The gap or overlap that is put down to rounding: four figures, and little of the thinnest part."""
    return min(ROUNDING * max(_sides(parts)), 0.02 * min(map(_thickness, parts)))


def _thickness(part: Part) -> float:
    """The area over half the perimeter, which for a plate or a thin wall is about its thickness."""
    straight = sum(math.dist(*edge) for edge in part.outline.edges())
    return 2 * part.moments.A / (straight + sum(2 * math.pi * disc.r for disc in part.outline.discs))


def _faces(parts: Sequence[Part], axis: int) -> NDArray[np.float64]:
    """A row (position, start, stop) for each edge that is square to the axis."""
    ends = [edge for part in parts for edge in part.outline.edges()]
    rows = [(p[axis], p[1 - axis], q[1 - axis]) for p, q in ends if p[axis] == q[axis]]
    return np.array(rows).reshape(-1, 3)


def _meetings(part: Part, others: Sequence[Part], axis: int, slack: float) -> Iterator[Point]:
    """The positions of a face of `part` and of an opposite face of `others`, wherever they all but touch."""
    position, start, stop = _faces(others, axis).T
    for own, a, b in _faces([part], axis).tolist():
        shared = np.minimum(max(a, b), np.maximum(start, stop)) - np.maximum(
            min(a, b), np.minimum(start, stop)
        )
        near = (abs(position - own) <= slack) & (shared > slack) & ((stop - start) * (b - a) < 0)
        yield from ((own, other) for other in position[near].tolist())


def _stretched(part: Part, axis: int, old: float, new: float, noise: float) -> Part:
    def move(x: float, y: float) -> Point:
        if abs((x, y)[axis] - old) > noise:
            return x, y
        return (x, new) if axis else (new, y)

    return part._replace(outline=part.outline.mapped(move))


def closed_up(parts: Sequence[Part]) -> list[Part]:
    """The parts, with faces that miss by a rounding brought together.

    Each part slides up to those before it. One that must fit between two of them is stretched as well.
    """
    slack, noise = tolerance(parts), NOISE * max(_sides(parts)) / 100
    boxes = np.array([part.outline.bounds() for part in parts])
    closed = list(parts)
    for n, axis in product(range(len(parts)), (0, 1)):
        apart = np.maximum(boxes[:n, :2] - boxes[n, 2:], boxes[n, :2] - boxes[:n, 2:])
        near = np.flatnonzero((apart <= 3 * slack).all(axis=1)).tolist()
        meetings = _meetings(closed[n], [closed[k] for k in near], axis, slack)
        slide = min((to - at for at, to in meetings), key=abs, default=0.0)
        closed[n] = closed[n].moved(0.0, slide) if axis else closed[n].moved(slide, 0.0)
        while misses := [
            (at, to)
            for at, to in _meetings(closed[n], [closed[k] for k in near], axis, slack)
            if abs(to - at) > noise
        ]:
            closed[: n + 1] = [_stretched(part, axis, *misses[0], noise) for part in closed[: n + 1]]
    return _levelled(closed, slack, noise)


def _levelled(parts: list[Part], slack: float, noise: float) -> list[Part]:
    """Close the sliver, a false neck, where one part ends just short of the height where another starts."""
    while True:
        y, start, stop = _faces(parts, 1).T
        tops, bottoms = np.unique(y[stop < start]), np.unique(y[stop > start])
        misses = abs(tops[:, None] - bottoms)
        slivers = np.argwhere((noise < misses) & (misses <= slack))
        if not len(slivers):
            return parts
        top, bottom = float(tops[slivers[0, 0]]), float(bottoms[slivers[0, 1]])
        parts = [_stretched(part, 1, top, bottom, noise) for part in parts]


def contacts(parts: Sequence[Part], system: System) -> Contacts:
    """The lines along which each pair of parts touches. Overlaps are refused."""
    import shapely

    noise, slack = NOISE * max(_sides(parts)), tolerance(parts)
    shapes = [part.outline.polygon() for part in parts]
    found: Contacts = {}
    for i, j in sorted(shapely.STRtree(shapes).query(shapes, "dwithin", distance=noise).T.tolist()):
        if i >= j:
            continue
        overlap = shapes[i].intersection(shapes[j])
        if overlap.area > noise * overlap.length:
            raise InputError(
                f'The parts "{parts[i].name}" and "{parts[j].name}" overlap by '
                f"{system.text(overlap.area, kinds.AREA)}. Move one so that they only touch: "
                "at(x=, y=) places the lower-left corner of a part."
            )
        first = shapely.snap(shapes[i].boundary, shapes[j].boundary, noise)
        shared = shapely.get_parts(first.intersection(shapely.snap(shapes[j].boundary, first, noise)))
        lines = [tuple(line.coords) for line in shared if line.length]
        if sum(line.length for line in shared) > slack:
            found[parts[i].name, parts[j].name] = [edge for line in lines for edge in list(edges(line))[:-1]]
    return found


def groups(names: Sequence[str], touching: Contacts) -> list[list[str]]:
    """The named parts, gathered into those that hold together without the others."""
    group = {name: [name] for name in names}
    for a, b in touching:
        if a in group and b in group and group[a] is not group[b]:
            group[a].extend(group[b])
            group.update(dict.fromkeys(group[b], group[a]))
    return [members for name, members in group.items() if members[0] == name]


def quoted(names: Sequence[str]) -> str:
    """Names for a message: "a", "b" and "c"."""
    *first, last = (f'"{name}"' for name in names)
    return f"{', '.join(first)} and {last}" if first else last


def require_one_piece(parts: Sequence[Part], touching: Contacts, system: System) -> None:
    """Refuse parts that do not all hold together, naming the loose ones."""
    import shapely

    pieces = groups([part.name for part in parts], touching)
    if len(pieces) == 1:
        return
    loose = min(reversed(pieces), key=len)
    rest = [part.name for part in parts if part.name not in loose]
    shapes = {part.name: part.outline.polygon() for part in parts}
    gap = shapely.GeometryCollection([shapes[name] for name in loose]).distance(
        shapely.GeometryCollection([shapes[name] for name in rest])
    )
    cause = (
        f"they are loose, with a gap of {system.text(gap, kinds.SIZE)}"
        if gap > tolerance(parts)
        else "they meet at a corner or a point only, which can pass no shear"
    )
    raise InputError(
        f"Nothing joins {quoted(loose)} to {quoted(rest)}: {cause}. "
        "Place the parts so that they share an edge: at(x=, y=) places the lower-left corner of a part."
    )
