"""The names that users' programs rely on."""

import pytest

import beamlib as bl
from beamlib import homework, symbolic

RELEASED = {
    bl: """Allowable Angle Beam Box BuiltUp Channel Choice Circle Composite Couple Fixed IShape InputError
        LinearLoad Material MovingLoad Pin PointLoad Polygon Quantity Rectangle Roller Section Shaft Slider
        Spring Tee Torque Tube UniformLoad check explore formula lightest material maximum_load minimum_size
        predict quantity shape shapes sketches table u workbench worked""",
    homework: "Feedback Problem Template answer_sheet define diagrams exercise names piece problem",
    symbolic: """Beam Couple DistributedLoad Fixed LinearLoad Pin PointLoad Roller Spring UniformLoad x""",
    bl.sketches: """beam_slice board_cut_free channel_couple channel_twist circle_strip cut_in_two
        elastic_curve elastic_shear_field flange_pull flange_slice free_body freed_piece joints_compared
        lifted_pile load_against_span log_bridge loose_planks nailed_boards one_nails_share open_tube_flow
        parallel_axes plane_sections plate_girder pulled_pole pulley_shaft sagging_floor sections_compared
        shear_areas shear_centres shear_element sign_convention sign_on_poles slice_above_cut slit_tube_angle
        solid_and_hollow span_cut_at_x standard_cases standard_deflections steel_table stepped_nailing
        stress_blocks stress_couple stress_on_strip superposition surface_wedge tee_lintel three_limits
        timber_to_size tributary_strip joined_section loaded_shaft
        reinforced_section purlin_on_roof eccentric_load cover_plates floor_plan symbol_key tapered_beam
        tube_by_subtraction tube_shear_factor turned_element twisted_bar twisting_cantilever
        two_plane_bending wall_flow web_and_flange_shares web_cut web_estimate_chart web_force_area
        wheel_and_envelope wheel_on_log yield_curves""",
}


@pytest.mark.parametrize("module", RELEASED, ids=lambda module: module.__name__)
def test_released_names_stay(module):
    """Add to these lists when a name is added. Never remove one."""
    assert sorted(module.__all__) == sorted(RELEASED[module].split())
    assert all(hasattr(module, name) for name in module.__all__)
