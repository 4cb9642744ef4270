"""Quantities: reading them as typed, and printing them as an engineer would."""

from beamlib.units._errors import InputError
from beamlib.units._reading import quantity
from beamlib.units._registry import Quantity, u

__all__ = ["InputError", "Quantity", "quantity", "u"]
