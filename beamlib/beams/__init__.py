"""Beams: loads, supports, the solver, diagrams and moving loads."""

from beamlib.beams._beam import Beam
from beamlib.beams._loads import Couple, LinearLoad, MovingLoad, PointLoad, UniformLoad
from beamlib.beams._supports import Fixed, Pin, Roller, Spring

__all__ = [
    "Beam",
    "Couple",
    "Fixed",
    "LinearLoad",
    "MovingLoad",
    "Pin",
    "PointLoad",
    "Roller",
    "Spring",
    "UniformLoad",
]
