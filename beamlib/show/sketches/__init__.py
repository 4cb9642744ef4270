"""The drawings that the lessons use, so that no lesson holds plotting code."""

from beamlib.show.sketches._combined_stress import surface_wedge, turned_element, yield_curves
from beamlib.show.sketches._deflection import (
    elastic_curve,
    sagging_floor,
    standard_deflections,
    superposition,
)
from beamlib.show.sketches._flexure import (
    parallel_axes,
    plane_sections,
    shear_element,
    slice_above_cut,
    stress_on_strip,
    tee_lintel,
)
from beamlib.show.sketches._free_bodies import (
    beam_slice,
    cut_in_two,
    free_body,
    shear_areas,
    span_cut_at_x,
    standard_cases,
)
from beamlib.show.sketches._lifting_and_rolling import lifted_pile, wheel_and_envelope
from beamlib.show.sketches._nailing import joints_compared, nailed_boards, stepped_nailing
from beamlib.show.sketches._round_members import log_bridge, pulled_pole, sign_on_poles, wheel_on_log
from beamlib.show.sketches._round_sections import (
    circle_strip,
    elastic_shear_field,
    tube_by_subtraction,
    tube_shear_factor,
)
from beamlib.show.sketches._shafts import pulley_shaft, solid_and_hollow, twisted_bar, two_plane_bending
from beamlib.show.sketches._shear_centres import (
    channel_couple,
    channel_twist,
    shear_centres,
    twisting_cantilever,
)
from beamlib.show.sketches._signs import sign_convention
from beamlib.show.sketches._sizing import (
    sections_compared,
    steel_table,
    stress_couple,
    three_limits,
    timber_to_size,
)
from beamlib.show.sketches._slip import board_cut_free, loose_planks, one_nails_share
from beamlib.show.sketches._spans import load_against_span
from beamlib.show.sketches._thin_walls import flange_slice, open_tube_flow, slit_tube_angle, wall_flow
from beamlib.show.sketches._webs import (
    flange_pull,
    plate_girder,
    web_and_flange_shares,
    web_cut,
    web_estimate_chart,
    web_force_area,
)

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
