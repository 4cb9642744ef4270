"""Cross-sections: their properties, stresses and joints, and the steel tables."""

from beamlib.sections._built_up import BuiltUp, Polygon
from beamlib.sections._flanged import Box, Channel, IShape, Tee
from beamlib.sections._rolled import shape, shapes
from beamlib.sections._section import Section
from beamlib.sections._solid import Circle, Rectangle, Tube

__all__ = [
    "Box",
    "BuiltUp",
    "Channel",
    "Circle",
    "IShape",
    "Polygon",
    "Rectangle",
    "Section",
    "Tee",
    "Tube",
    "shape",
    "shapes",
]
