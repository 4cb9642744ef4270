"""The drawings that the lessons use, in a module for each lesson, so that no lesson holds plotting code."""

from beamlib.show.sketches._00_signs import sign_convention
from beamlib.show.sketches._01_diagrams import (
    beam_slice,
    cut_in_two,
    free_body,
    lifted_pile,
    shear_areas,
    span_cut_at_x,
    standard_cases,
    wheel_and_envelope,
)
from beamlib.show.sketches._02_stresses import (
    parallel_axes,
    plane_sections,
    shear_element,
    slice_above_cut,
    stress_on_strip,
    tee_lintel,
)
from beamlib.show.sketches._03_design import (
    sections_compared,
    steel_table,
    stress_couple,
    three_limits,
    timber_to_size,
)
from beamlib.show.sketches._04_circles import (
    circle_strip,
    elastic_shear_field,
    log_bridge,
    pulled_pole,
    sign_on_poles,
    tube_by_subtraction,
    tube_shear_factor,
    wheel_on_log,
)
from beamlib.show.sketches._05_webs import (
    flange_pull,
    plate_girder,
    web_and_flange_shares,
    web_cut,
    web_estimate_chart,
    web_force_area,
)
from beamlib.show.sketches._06_nails import (
    board_cut_free,
    joints_compared,
    loose_planks,
    nailed_boards,
    one_nails_share,
    stepped_nailing,
)
from beamlib.show.sketches._07_deflection import (
    elastic_curve,
    sagging_floor,
    standard_deflections,
    superposition,
)
from beamlib.show.sketches._08_thin_walls import (
    channel_couple,
    channel_twist,
    flange_slice,
    open_tube_flow,
    shear_centres,
    slit_tube_angle,
    twisting_cantilever,
    wall_flow,
)
from beamlib.show.sketches._09_shafts import (
    pulley_shaft,
    solid_and_hollow,
    surface_wedge,
    turned_element,
    twisted_bar,
    two_plane_bending,
    yield_curves,
)
from beamlib.show.sketches._parting import Parting as Parting
from beamlib.show.sketches._parting import between as between
from beamlib.show.sketches._parting import parting as parting
from beamlib.show.sketches._solids import freed_piece, stress_blocks
from beamlib.show.sketches._span_chart import load_against_span

__all__ = [
    "beam_slice",
    "board_cut_free",
    "channel_couple",
    "channel_twist",
    "circle_strip",
    "cut_in_two",
    "elastic_curve",
    "elastic_shear_field",
    "flange_pull",
    "flange_slice",
    "free_body",
    "freed_piece",
    "joints_compared",
    "lifted_pile",
    "load_against_span",
    "log_bridge",
    "loose_planks",
    "nailed_boards",
    "one_nails_share",
    "open_tube_flow",
    "parallel_axes",
    "plane_sections",
    "plate_girder",
    "pulled_pole",
    "pulley_shaft",
    "sagging_floor",
    "sections_compared",
    "shear_areas",
    "shear_centres",
    "shear_element",
    "sign_convention",
    "sign_on_poles",
    "slice_above_cut",
    "slit_tube_angle",
    "solid_and_hollow",
    "span_cut_at_x",
    "standard_cases",
    "standard_deflections",
    "steel_table",
    "stepped_nailing",
    "stress_blocks",
    "stress_couple",
    "stress_on_strip",
    "superposition",
    "surface_wedge",
    "tee_lintel",
    "three_limits",
    "timber_to_size",
    "tube_by_subtraction",
    "tube_shear_factor",
    "turned_element",
    "twisted_bar",
    "twisting_cantilever",
    "two_plane_bending",
    "wall_flow",
    "web_and_flange_shares",
    "web_cut",
    "web_estimate_chart",
    "web_force_area",
    "wheel_and_envelope",
    "wheel_on_log",
    "yield_curves",
]


def __dir__() -> list[str]:
    """What a user may rely on. The other names here are for `homework`."""
    return __all__
