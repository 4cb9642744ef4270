"""Stress transformation at a point that has one normal stress and one shear stress, as on a shaft."""

from __future__ import annotations

from math import cos, hypot, sin
from typing import NamedTuple


class PlaneStress(NamedTuple):
    """σ along the member and τ on the same face, in any one unit. There is no normal stress across it."""

    sigma: float
    tau: float

    @property
    def centre(self) -> float:
        """The centre of Mohr's circle: the mean of the normal stresses on any two faces at right angles."""
        return self.sigma / 2

    @property
    def radius(self) -> float:
        """The radius of Mohr's circle: the largest shear stress on any face."""
        return hypot(self.centre, self.tau)

    def on_face(self, angle: float) -> tuple[float, float]:
        """σ and τ on the face turned `angle` radians counter-clockwise, from the forces on a wedge."""
        normal = self.centre * (1 + cos(2 * angle)) + self.tau * sin(2 * angle)
        shear = self.tau * cos(2 * angle) - self.centre * sin(2 * angle)
        noise = 1e-12 * self.radius
        return normal if abs(normal) >= noise else 0.0, shear if abs(shear) >= noise else 0.0
