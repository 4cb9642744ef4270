"""Design: checking a section, sizing it, choosing it from a table, and shafts."""

from beamlib.design._allowable import Allowable
from beamlib.design._case import Finding, Span
from beamlib.design._check import Check, check, ratio_text, settled
from beamlib.design._design_records import (
    actions_at,
    bar_record,
    check_at,
    check_record,
    diameter_record,
    governing_line,
    limit_record,
    shaft_record,
    verdict_of,
)
from beamlib.design._plane_stress import PlaneStress
from beamlib.design._selection import Selection, lightest
from beamlib.design._shaft import Resultant, Shaft, Torque, TorqueDiagram
from beamlib.design._shaft_design import THEORIES, ShaftSize, ShaftStress, shaft_modulus
from beamlib.design._sizing import Limit, MaximumLoad, MinimumSize, maximum_load, minimum_size
from beamlib.sections import TYPICAL, Material, material

__all__ = [
    "THEORIES",
    "TYPICAL",
    "Allowable",
    "Check",
    "Finding",
    "Limit",
    "Material",
    "MaximumLoad",
    "MinimumSize",
    "PlaneStress",
    "Resultant",
    "Selection",
    "Shaft",
    "ShaftSize",
    "ShaftStress",
    "Span",
    "Torque",
    "TorqueDiagram",
    "actions_at",
    "bar_record",
    "check",
    "check_at",
    "check_record",
    "diameter_record",
    "governing_line",
    "lightest",
    "limit_record",
    "material",
    "maximum_load",
    "minimum_size",
    "ratio_text",
    "settled",
    "shaft_modulus",
    "shaft_record",
    "verdict_of",
]
