"""Cross-sections: their properties, stresses and joints, and the steel tables."""

from beamlib.sections._built_up import BuiltUp, Polygon
from beamlib.sections._flanged import Box, Channel, Flanged, IShape, Tee
from beamlib.sections._joint import Fastening, Joint, count_of_lines
from beamlib.sections._outline import NOISE, Moments, Outline, Part, combined
from beamlib.sections._rolled import RolledShape, shape, shapes
from beamlib.sections._seams import first_moment
from beamlib.sections._section import RESTRAINT, Section
from beamlib.sections._slices import ABOVE, BELOW, Cut, Strip, slice_parts
from beamlib.sections._solid import Circle, Rectangle, Round, Tube
from beamlib.sections._stress import BendingStress, Profile, ShearStress, WebShear

__all__ = [
    "ABOVE",
    "BELOW",
    "NOISE",
    "RESTRAINT",
    "BendingStress",
    "Box",
    "BuiltUp",
    "Channel",
    "Circle",
    "Cut",
    "Fastening",
    "Flanged",
    "IShape",
    "Joint",
    "Moments",
    "Outline",
    "Part",
    "Polygon",
    "Profile",
    "Rectangle",
    "RolledShape",
    "Round",
    "Section",
    "ShearStress",
    "Strip",
    "Tee",
    "Tube",
    "WebShear",
    "combined",
    "count_of_lines",
    "first_moment",
    "shape",
    "shapes",
    "slice_parts",
]
