"""Sections of any shape: polygons, and arrangements of other sections."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from numbers import Real
from typing import Any, Self

from beamlib._base import formerly
from beamlib.sections._contact import bounds, closed_up, require_one_piece
from beamlib.sections._outline import NOISE, Outline, Part, Ring, combined, ring_moments
from beamlib.sections._section import Placed, Section
from beamlib.units import Given, InputError, System, kinds, read

MOST_VERTICES = 10_000
Corners = Iterable[Sequence[Given]]


def _limit(vertices: int) -> None:
    if vertices > MOST_VERTICES:
        raise InputError(
            f"A section can have {MOST_VERTICES:,} vertices, and this has {vertices:,}. Use fewer."
        )


class Assembled(Section):
    """A section whose properties are summed from its parts."""

    def _assemble(self, parts: Sequence[Part], system: System) -> None:
        left, bottom, right, top = bounds(parts)
        parts = tuple(part.moved(-left, -bottom) for part in parts)
        total = combined([part.moments for part in parts])
        self._set(_parts=parts)
        self._measure(system, right - left, top - bottom, total.A, total.y, total.I)


class BuiltUp(Assembled):
    """Named parts of one material, fastened so that they act as one. For several materials, see `Composite`.

    The parts must share edges and not overlap. Faces that miss by a rounding in the fourth figure are taken
    to touch. A built-up part "a" with a part "b" of its own gives the name "a.b".

    Args:
        *unnamed: Nothing: a part with no name is refused.
        **parts: Each part under a name of your choosing, placed with `section.at(x=, y=)`. `BuiltUp.stack`
            does the placing for parts that sit one on another.

    >>> import beamlib as bl
    >>> tee = bl.BuiltUp(
    ...     web=bl.Rectangle(b="30 mm", h="200 mm").at(x="85 mm", y=0),
    ...     flange=bl.Rectangle(b="200 mm", h="30 mm").at(x=0, y="200 mm"),
    ... )
    >>> print(tee.centroid)
    157.5 mm
    """

    def __init__(self, /, *unnamed: object, **parts: Placed | Section) -> None:
        _require_parts(unnamed, parts)
        system, pieces = System(), []
        for name, part in parts.items():
            placed = part if isinstance(part, Placed) else part.at()
            system |= placed.system
            pieces += [p._replace(name=f"{name}.{p.name}" if p.name else name) for p in placed.parts]
        _limit(sum(len(ring) for part in pieces for ring in part.outline.rings))
        pieces = closed_up(pieces)
        self._assemble(pieces, system)
        require_one_piece(self._parts, self._contacts, system)

    @classmethod
    def stack(cls, /, *unnamed: object, **parts: Section) -> Self:
        """Set parts one on another from bottom to top, each centred on the one below.

        Args:
            *unnamed: Nothing: a part with no name is refused.
            **parts: Each section under a name of your choosing, the lowest first.

        Returns:
            The built-up section.

        >>> import beamlib as bl
        >>> plate = bl.Rectangle(b="8 in", h="0.5 in")
        >>> print(bl.BuiltUp.stack(bottom=plate, beam=bl.shape("W8x28"), top=plate).I)
        244.7 in⁴
        """
        _require_parts(unnamed, parts)
        placed, height = {}, 0.0
        for name, part in parts.items():
            if not isinstance(part, Section):
                raise InputError(
                    f'stack places "{name}" itself. Leave out .at(), or use BuiltUp({name}=...).'
                )
            placed[name] = Placed(
                tuple(p.moved(-part._breadth / 2, height) for p in part._pieces), part._system
            )
            height += part._depth
        return cls(**placed)

    @property
    def _title(self) -> str:
        return f"BuiltUp of {', '.join(self._outlines)}"


def _require_parts(unnamed: tuple[object, ...], parts: dict[str, Any]) -> None:
    if unnamed or not parts:
        raise InputError(
            "Give a built-up section its parts by name, as in BuiltUp.stack(web=..., flange=...)."
        )
    for name, part in parts.items():
        if not isinstance(part, Placed | Section) or not name:
            raise InputError(
                f'The part "{name}" must be a named section, such as bl.Rectangle(b="200 mm", h="30 mm") or '
                f'bl.shape("W8x28"), not a {type(part).__name__}.'
            )


class Polygon(Assembled):
    """A section with straight sides.

    Args:
        corners: The points (x, y) in order round the outside, either way, such as ("0 mm", "90 mm").
        holes: Each is a list of corners, or a placed solid shape such as `bl.Circle(d="40 mm").at(x=, y=)`.
        unit: A length unit, such as "mm". With it, corners may be plain numbers.

    >>> triangle = Polygon([(0, 0), (120, 0), (60, 90)], unit="mm")
    >>> print(triangle.shear_stress("3.6 kN").peak)
    1 MPa at y = 15 mm
    """

    @formerly(points="corners")
    def __init__(
        self, corners: Corners, holes: Iterable[Corners | Placed] = (), unit: str | None = None
    ) -> None:
        names = {f"hole {n}": hole for n, hole in enumerate(_listed(holes, "holes"), 1)}
        listed = {"the polygon": _listed(corners, "corners")}
        listed |= {name: _listed(hole, name) for name, hole in names.items() if not isinstance(hole, Placed)}
        _limit(sum(map(len, listed.values())))
        outside, system = _read_ring(listed["the polygon"], "the polygon", unit)
        gaps = [
            _solid(hole, name) if isinstance(hole, Placed) else _read_ring(listed[name], name, unit)[0]
            for name, hole in names.items()
        ]
        rings = outside.rings + tuple(ring[::-1] for gap in gaps for ring in gap.rings)
        _limit(sum(map(len, rings)))
        _require_inside(outside, gaps)
        discs = tuple(disc._replace(sign=-1) for gap in gaps for disc in gap.discs)
        self._assemble([Part.of("", Outline(rings, discs))], system)


def _listed(given: Any, name: str) -> list[Any]:
    if isinstance(given, Section):
        raise InputError(f"Say where the {type(given).__name__} goes, as in holes=[shape.at(x=..., y=...)].")
    if isinstance(given, str | Placed) or not isinstance(given, Iterable):
        raise InputError(
            f'{name} must be a list, as in Polygon([("0 mm", "0 mm"), ...], holes=[[...], [...]]).'
        )
    return list(given)


def _read_ring(corners: list[Any], name: str, unit: str | None) -> tuple[Outline, System]:
    """A simple counter-clockwise ring."""
    import shapely

    system = System() if unit is None else read(f"1 {unit}", kinds.SIZE, "unit")[1]
    points = []
    for n, corner in enumerate(corners, 1):
        try:
            x, y = [corner] if isinstance(corner, str) else corner
        except (TypeError, ValueError):
            raise InputError(
                f'Corner {n} of {name} must be a pair (x, y), such as ("0 mm", "90 mm").'
            ) from None
        (x, x_system), (y, y_system) = (
            read(_with_unit(value, unit), kinds.SIZE, f"corner {n} of {name}") for value in (x, y)
        )
        points.append((x, y))
        system = system | x_system | y_system
    ring: Ring = tuple(p for p, q in zip(points, points[1:] + points[:1], strict=True) if p != q)
    hull = shapely.MultiPoint(ring).convex_hull
    if hull.area <= NOISE * hull.length**2:
        raise InputError(f"The corners of {name} enclose no area. Give three or more that are not in a line.")
    if not shapely.LinearRing(ring).is_simple:
        raise InputError(
            f"The outline of {name} crosses or touches itself. List the corners in order round the edge."
        )
    return Outline((ring if ring_moments(ring).A > 0 else ring[::-1],)), system


def _with_unit(value: Any, unit: str | None) -> Any:
    return f"{float(value)!r} {unit}" if unit and isinstance(value, Real) else value


def _solid(hole: Placed, name: str) -> Outline:
    outline = hole.parts[0].outline
    if len(hole.parts) > 1 or len(outline.rings) + len(outline.discs) > 1:
        raise InputError(
            f"The shape given for {name} must be one solid piece, such as a Circle or a Rectangle."
        )
    return outline


def _require_inside(outside: Outline, holes: list[Outline]) -> None:
    import shapely

    whole, shapes = outside.polygon(), [hole.polygon() for hole in holes]
    noise = NOISE * whole.length
    for n, shape in enumerate(shapes, 1):
        if not whole.contains(shape) or whole.exterior.distance(shape) <= noise:
            raise InputError(
                f"Hole {n} is not wholly inside the polygon. Draw a notch as part of the outline."
            )
    for i, j in shapely.STRtree(shapes).query(shapes, "dwithin", distance=noise).T.tolist() if holes else ():
        if i < j:
            raise InputError(f"Holes {i + 1} and {j + 1} overlap or touch. Part them, or draw them as one.")
