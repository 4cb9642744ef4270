"""Design: checking a section, sizing it, choosing it from a table, and shafts."""

from beamlib.design._allowable import Allowable
from beamlib.design._check import check
from beamlib.design._materials import Material, material
from beamlib.design._selection import lightest
from beamlib.design._shaft import Shaft, Torque
from beamlib.design._sizing import maximum_load, minimum_size

__all__ = [
    "Allowable",
    "Material",
    "Shaft",
    "Torque",
    "check",
    "lightest",
    "material",
    "maximum_load",
    "minimum_size",
]
