"""Where the parts of a built-up section touch."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from beamlib.sections._outline import NOISE, ROUNDING, Edge, Part, Point, edges
from beamlib.units import InputError
from beamlib.units import _kinds as kinds
from beamlib.units._kinds import System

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
    return min(ROUNDING * max(_sides(parts)), 0.02 * min(min(_sides([part])) for part in parts))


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


def _swap(axis: int, old: float, new: float, x: float, y: float) -> Point:
    return (new if axis == 0 and x == old else x), (new if axis == 1 and y == old else y)


def closed_up(parts: Sequence[Part]) -> list[Part]:
    """The parts with faces that differ by rounding brought together: by sliding if that will do."""
    slack = tolerance(parts)
    done: list[Part] = []
    for part in parts:
        for axis in (0, 1):
            slide = min((to - at for at, to in _meetings(part, done, axis, slack)), key=abs, default=0.0)
            part = part.moved(0.0, slide) if axis else part.moved(slide, 0.0)
            while gap := next((m for m in _meetings(part, done, axis, slack) if m[0] != m[1]), None):
                swap = partial(_swap, axis, *gap)
                *done, part = (p._replace(outline=p.outline.mapped(swap)) for p in (*done, part))
        done.append(part)
    return done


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
