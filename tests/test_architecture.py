"""The direction of imports, and the names that users' programs rely on."""

import ast
import subprocess
import sys
from pathlib import Path

import pytest

import beamlib as bl
from beamlib import homework

PACKAGE = Path(bl.__file__).parent
LEVELS = {"units": 0, "beams": 1, "sections": 1, "design": 2, "show": 3, "homework": 4, "course": 5}
CORE = ("units", "beams", "sections", "design")
HEAVY = {"matplotlib", "sympy", "ipywidgets"}


def imports(path):
    """Every module that a file imports, inside functions too."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".") for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0, f"{path} has a relative import"
            yield from ([*node.module.split("."), alias.name] for alias in node.names)


def test_the_folders_are_the_layers():
    assert {path.parent.name for path in PACKAGE.glob("*/__init__.py")} == set(LEVELS)


@pytest.mark.parametrize("layer", LEVELS)
def test_imports_point_one_way(layer):
    for path in (PACKAGE / layer).rglob("*.py"):
        for top, *rest in imports(path):
            assert top not in {"pycba", "anastruct", "sectionproperties"}, path
            assert not (layer in CORE and top in HEAVY), path
            if top == "beamlib" and rest and rest[0] in LEVELS and rest[0] != layer:
                assert LEVELS[rest[0]] < LEVELS[layer], f"{path} imports {rest[0]}"


def test_solving_a_beam_loads_nothing_heavy_and_changes_no_setting():
    code = f"""
import sys, warnings, numpy, pint, scipy.linalg, scipy.optimize, shapely
def settings():
    registry = pint.get_application_registry().get()
    return numpy.geterr(), numpy.get_printoptions(), registry, list(warnings.filters)
before = settings()
import beamlib as bl
beam = bl.Beam.simple("4 m", bl.UniformLoad("1 kN/m"))
assert bl.check(beam, bl.shape("W8x28"), bl.Allowable(bending="100 MPa")).ok
assert not {HEAVY} & set(sys.modules)
assert settings() == before
"""
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


RELEASED = {
    bl: """Allowable Beam Box BuiltUp Channel Choice Circle Couple Fixed IShape InputError LinearLoad Material
        MovingLoad Pin PointLoad Polygon Quantity Rectangle Roller Section Shaft Slider Spring Tee Torque Tube
        UniformLoad check explore formula lightest material maximum_load minimum_size quantity shape shapes
        sketches table u workbench worked""",
    homework: "Feedback Problem Template answer_sheet define names problem",
    bl.sketches: """beam_slice board_cut_free channel_couple channel_twist circle_strip cut_in_two
        elastic_curve elastic_shear_field flange_pull flange_slice free_body joints_compared
        lifted_pile load_against_span log_bridge loose_planks nailed_boards one_nails_share
        open_tube_flow parallel_axes plane_sections plate_girder pulled_pole pulley_shaft
        sagging_floor sections_compared shear_areas shear_centres shear_element sign_convention
        sign_on_poles slice_above_cut slit_tube_angle solid_and_hollow span_cut_at_x
        standard_cases standard_deflections steel_table stepped_nailing stress_couple
        stress_on_strip superposition surface_wedge tee_lintel three_limits timber_to_size
        tube_by_subtraction tube_shear_factor turned_element twisted_bar twisting_cantilever
        two_plane_bending wall_flow web_and_flange_shares web_cut web_estimate_chart
        web_force_area wheel_and_envelope wheel_on_log yield_curves""",
}


@pytest.mark.parametrize("module", RELEASED, ids=lambda module: module.__name__)
def test_released_names_stay(module):
    """Add to these lists when a name is added. Never remove one."""
    assert sorted(module.__all__) == sorted(RELEASED[module].split())
    assert all(hasattr(module, name) for name in module.__all__)
