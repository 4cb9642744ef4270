"""Shear stress in a circle or a tube: what VQ/It gives, and what the theory of elasticity finds.

`bore` is the inner radius over the outer, and stresses are in units of the average, V/A.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

POISSON = 0.3


def peak_over_average(bore: NDArray[np.float64]) -> NDArray[np.float64]:
    """VQ/It at the neutral axis: 4/3 for a solid circle, rising to 2 for a thin wall."""
    return 4 / 3 * (1 + bore + bore**2) / (1 + bore**2)


def elastic_shear(bore: float, z: NDArray[np.float64], y: NDArray[np.float64]) -> NDArray[np.float64]:
    """Saint-Venant's flexure solution for a ring of radii `bore` and 1.

    Each row is the stress (across, along V) at a point z to the side of the centre and y along V from it.
    """
    hole = bore**2 / (z**2 + y**2) ** 2 if bore else 0.0
    a, b, c = 3 + 2 * POISSON, 1 - 2 * POISSON, 1 + 2 * POISSON
    along = a * (1 + bore**2 - y**2 + hole * (z**2 - y**2)) - b * z**2
    across = -2 * y * z * (c + a * hole)
    return np.column_stack([across, along]) / (2 * (1 + POISSON) * (1 + bore**2))
