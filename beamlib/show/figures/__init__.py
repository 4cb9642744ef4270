"""The picture of each kind of result, and the one set of beam, load and section drawings."""

from beamlib.show.figures import (  # noqa: F401 (each registers its pictures)
    _beam_figure,
    _check_figure,
    _composite_figure,
    _joint_figure,
    _normal_figure,
    _section_figure,
    _shaft_figure,
    _sizing_figure,
    _stress_figure,
)
from beamlib.show.figures import _symbols as symbols
from beamlib.show.figures._beam_drawing import BREADTH, LEFT, BeamDrawing
from beamlib.show.figures._diagram_panels import SYMBOLS, diagram_panel
from beamlib.show.figures._display import plot
from beamlib.show.figures._elevation import (
    DrawnCouple,
    DrawnForce,
    DrawnLength,
    DrawnReaction,
    DrawnSpread,
    DrawnSupport,
    Elevation,
    elevation_of,
)
from beamlib.show.figures._fasteners import Fastener, fasteners, in_section, in_side_view
from beamlib.show.figures._joint_figure import seam_marks
from beamlib.show.figures._notes import caption, column, verdict
from beamlib.show.figures._picture import has_picture, picture
from beamlib.show.figures._section_dimensions import in_words, overall, thickness, walls
from beamlib.show.figures._section_drawing import SHORT, SectionDrawing, centroid_mark
from beamlib.show.figures._section_figure import section_panel
from beamlib.show.figures._symbols import GROUND, HALF_DEPTH, height_dimension

__all__ = [
    "BREADTH",
    "GROUND",
    "HALF_DEPTH",
    "LEFT",
    "SHORT",
    "SYMBOLS",
    "BeamDrawing",
    "DrawnCouple",
    "DrawnForce",
    "DrawnLength",
    "DrawnReaction",
    "DrawnSpread",
    "DrawnSupport",
    "Elevation",
    "Fastener",
    "SectionDrawing",
    "caption",
    "centroid_mark",
    "column",
    "diagram_panel",
    "elevation_of",
    "fasteners",
    "has_picture",
    "height_dimension",
    "in_section",
    "in_side_view",
    "in_words",
    "overall",
    "picture",
    "plot",
    "seam_marks",
    "section_panel",
    "symbols",
    "thickness",
    "verdict",
    "walls",
]
