"""Beams: loads, supports, the solver, diagrams and moving loads."""

from beamlib.beams._beam import Beam
from beamlib.beams._diagram import Along, Diagram, Peak
from beamlib.beams._envelope import Band, Envelope
from beamlib.beams._influence import InfluenceLine
from beamlib.beams._layout import Layout
from beamlib.beams._loads import Couple, DistributedLoad, LinearLoad, Load, MovingLoad, PointLoad, UniformLoad
from beamlib.beams._part import Measure, Placement, several
from beamlib.beams._polynomials import SAME_PLACE, Array, Piecewise, Score, restriction
from beamlib.beams._supports import Fixed, Pin, Reaction, Roller, Spring, Support

__all__ = [
    "SAME_PLACE",
    "Along",
    "Array",
    "Band",
    "Beam",
    "Couple",
    "Diagram",
    "DistributedLoad",
    "Envelope",
    "Fixed",
    "InfluenceLine",
    "Layout",
    "LinearLoad",
    "Load",
    "Measure",
    "MovingLoad",
    "Peak",
    "Piecewise",
    "Pin",
    "Placement",
    "PointLoad",
    "Reaction",
    "Roller",
    "Score",
    "Spring",
    "Support",
    "UniformLoad",
    "restriction",
    "several",
]
