"""Design: checking a section, sizing it, choosing it from a table, and shafts."""

from beamlib.design._allowable import Allowable
from beamlib.design._case import Finding, Span
from beamlib.design._check import Check, check, ratio_text, settled
from beamlib.design._materials import _TYPICAL, Material, material
from beamlib.design._selection import Selection, lightest
from beamlib.design._shaft import Resultant, Shaft, Torque, TorqueDiagram
from beamlib.design._shaft_design import THEORIES, ShaftSize, ShaftStress, shaft_modulus
from beamlib.design._sizing import Limit, MaximumLoad, MinimumSize, maximum_load, minimum_size

__all__ = [
    "THEORIES",
    "_TYPICAL",
    "Allowable",
    "Check",
    "Finding",
    "Limit",
    "Material",
    "MaximumLoad",
    "MinimumSize",
    "Resultant",
    "Selection",
    "Shaft",
    "ShaftSize",
    "ShaftStress",
    "Span",
    "Torque",
    "TorqueDiagram",
    "check",
    "lightest",
    "material",
    "maximum_load",
    "minimum_size",
    "ratio_text",
    "settled",
    "shaft_modulus",
]
