"""Cross-sections: their properties, stresses and joints, and the steel tables."""

from beamlib.sections._built_up import BuiltUp, Polygon
from beamlib.sections._elasticity import POISSON, elastic_shear, peak_over_average
from beamlib.sections._flanged import Box, Channel, Flanged, IShape, Tee
from beamlib.sections._joint import Fastening, Joint, count_of_lines
from beamlib.sections._outline import NOISE, Moments, Outline, Part, combined
from beamlib.sections._rolled import RolledShape, shape, shapes
from beamlib.sections._seams import first_moment
from beamlib.sections._section import Section, read_sizes, warn_if_skew
from beamlib.sections._section_records import (
    SectionRecord,
    WallsRecord,
    area_beyond,
    cut_at,
    fastening_record,
    geometry_record,
    joint_record,
    peak_cut,
    peak_shear_per_force,
    profile_record,
    read_cut,
    restraint_notes,
    section_record,
    shares_equally,
    stress_at,
    stress_curve,
    title_of,
    walls_record,
    web_record,
)
from beamlib.sections._slices import ABOVE, BELOW, Cut, Strip, slice_parts
from beamlib.sections._solid import Circle, Rectangle, Round, Tube
from beamlib.sections._stress import BendingStress, Profile, ShearStress, WebShear
from beamlib.sections._wall_theory import ThinSection, Wall, WallPath

__all__ = [
    "ABOVE",
    "BELOW",
    "NOISE",
    "POISSON",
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
    "SectionRecord",
    "ShearStress",
    "Strip",
    "Tee",
    "ThinSection",
    "Tube",
    "Wall",
    "WallPath",
    "WallsRecord",
    "WebShear",
    "area_beyond",
    "combined",
    "count_of_lines",
    "cut_at",
    "elastic_shear",
    "fastening_record",
    "first_moment",
    "geometry_record",
    "joint_record",
    "peak_cut",
    "peak_over_average",
    "peak_shear_per_force",
    "profile_record",
    "read_cut",
    "read_sizes",
    "restraint_notes",
    "section_record",
    "shape",
    "shapes",
    "shares_equally",
    "slice_parts",
    "stress_at",
    "stress_curve",
    "title_of",
    "walls_record",
    "warn_if_skew",
    "web_record",
]
