"""Quantities: reading them as typed, and printing them as an engineer would."""

from beamlib.units import _kinds as kinds
from beamlib.units._errors import ArgumentError, InputError
from beamlib.units._kinds import BY_DIMENSIONS, RIGIDITY, SI, SPAN, US, Kind, System, system_of
from beamlib.units._parsing import plain
from beamlib.units._printing import number, text, unit_text
from beamlib.units._reading import Given, quantity, read
from beamlib.units._registry import Quantity, latex, make, measure, powers_of, u
from beamlib.units._spelling import Powers, read_unit
from beamlib.units._turning import TURNING
from beamlib.units._valued import Valued

__all__ = [
    "BY_DIMENSIONS",
    "RIGIDITY",
    "SI",
    "SPAN",
    "TURNING",
    "US",
    "ArgumentError",
    "Given",
    "InputError",
    "Kind",
    "Powers",
    "Quantity",
    "System",
    "Valued",
    "kinds",
    "latex",
    "make",
    "measure",
    "number",
    "plain",
    "powers_of",
    "quantity",
    "read",
    "read_unit",
    "system_of",
    "text",
    "u",
    "unit_text",
]
