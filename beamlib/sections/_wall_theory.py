"""Shear flow round a thin section, worked out along the middle of its wall.

A point is a complex number: across + 1j * up, in metres from the neutral axis. V acts downwards.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from math import pi
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from beamlib.units import InputError

WallPath: TypeAlias = NDArray[np.complex128]

_ALONG = np.linspace(0, 1, 121)


@dataclass(frozen=True, eq=False)
class Wall:
    """One stretch of wall. It starts at a free edge, on a line of symmetry, or `after` walls that feed it."""

    points: WallPath
    tangents: WallPath
    length: float
    after: tuple[Wall, ...] = ()

    @classmethod
    def straight(cls, start: complex, end: complex, *after: Wall) -> Wall:
        """A flat wall between two points."""
        way = np.full(len(_ALONG), (end - start) / abs(end - start), dtype=np.complex128)
        return cls(start + abs(end - start) * _ALONG * way, way, abs(end - start), after)

    def integral(self, values: NDArray[Any]) -> complex:
        """The integral along the wall of a value given at each of its points."""
        from scipy.integrate import simpson

        return complex(simpson(values, dx=self.length * _ALONG[1]))

    @cached_property
    def first_moments(self) -> NDArray[np.float64]:
        """Q per unit of thickness at each point, for all the wall behind that point."""
        from scipy.integrate import cumulative_simpson

        own = cumulative_simpson(self.points.imag, dx=self.length * _ALONG[1], initial=0)
        return np.asarray(own + sum(wall.first_moments[-1] for wall in self.after), dtype=np.float64)


@dataclass(frozen=True, eq=False)
class ThinSection:
    """Walls of one thickness. Flows and forces are for V = 1, and so do not depend on that thickness."""

    walls: tuple[Wall, ...]

    @classmethod
    def flanged(cls, shape: str, b: float, h: float) -> ThinSection:
        """An "I" or a "box" centred on the origin, or a "channel" with its web there, open to the right."""
        top, line = 0.5j * h, Wall.straight
        if shape == "I":
            halves = [line(x + top, top) for x in (b / 2, -b / 2)]
            web = line(top, -top, *halves)
            # The flow divides at the bottom, each half of the flange mirroring one at the top.
            lower = [line(-top, x - top, half) for x, half in zip((b / 2, -b / 2), halves, strict=True)]
            return cls((*halves, web, *lower))
        if shape == "box":
            sides = [cls._chain(top, x + top, x - top, -top) for x in (b / 2, -b / 2)]
            return cls(sides[0] + sides[1])
        if shape == "channel":
            return cls(cls._chain(b + top, top, -top, b - top))
        raise InputError(f'shape: there is no thin section called {shape!r}. Give "I", "box" or "channel".')

    @staticmethod
    def _chain(first: complex, *corners: complex) -> tuple[Wall, ...]:
        walls: list[Wall] = []
        for start, end in zip((first, *corners), corners, strict=False):
            walls.append(Wall.straight(start, end, *walls[-1:]))
        return tuple(walls)

    @classmethod
    def open_tube(cls, r: float, gap: float) -> ThinSection:
        """A ring about the origin, with an opening of `gap` radians on its right."""
        turn = np.exp(1j * (gap / 2 + (2 * pi - gap) * _ALONG))
        return cls((Wall(r * turn, 1j * turn, r * (2 * pi - gap)),))

    @cached_property
    def centroid(self) -> complex:
        """The centroid of the middle line."""
        return sum(wall.integral(wall.points) for wall in self.walls) / sum(w.length for w in self.walls)

    @cached_property
    def inertia(self) -> float:
        """I per unit of thickness."""
        return sum(wall.integral(wall.points.imag**2).real for wall in self.walls)

    def flow(self, wall: Wall) -> NDArray[np.float64]:
        """q = VQ/I at each point, in the direction that the wall runs."""
        return wall.first_moments / self.inertia

    def force(self, wall: Wall) -> complex:
        """The resultant of the flow along one wall."""
        return wall.integral(self.flow(wall) * wall.tangents)

    @cached_property
    def e(self) -> float:
        """How far left of the origin V must act to have the same moment as the flows."""
        return sum(
            wall.integral(self.flow(wall) * (wall.points.conjugate() * wall.tangents).imag).real
            for wall in self.walls
        )
