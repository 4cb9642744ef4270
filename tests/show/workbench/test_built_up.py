"""The workbench's built-up sections, their joints, and two materials."""

import pytest

from beamlib.show.workbench import _form as f
from beamlib.show.workbench._examples import EXAMPLES
from beamlib.show.workbench._report import beam_view, joint_view, section_view, working
from beamlib.show.workbench._solving import solve
from tests.show.workbench.forms import changed, given, near, part, simple

NAILED, STRAPPED = EXAMPLES["Space nails (SI)"], EXAMPLES["Two materials (US)"]
BOARDS = {"bf": "200 mm", "tf": "40 mm", "hw": "220 mm", "tw": "20 mm"}


def test_a_nailed_tee():
    found = solve(NAILED)
    assert near(found.beam.moment.peak.value, "3.24 kN*m") and near(found.V, "3.6 kN")
    assert near(found.section.centroid, "157.5 mm") and near(found.section.I, "60.125e6 mm^4")
    assert near(found.check.values["bending"], "8.49 MPa") and near(found.check.values["shear"], "0.743 MPa")
    nails = found.fasteners
    assert near(nails.joint.Q, "345e3 mm^3") and near(nails.shear_flow, "20.66 kN/m")
    assert near(nails.required_spacing, "72.6 mm") and str(nails.spacing) == "70 mm"
    assert "72.61 mm" in repr(working(found))


def test_a_joint_over_its_limit_is_never_under_an_ok():
    wide = solve(changed(NAILED, spacing="250 mm"))
    assert wide.fasteners.ratio == pytest.approx(3.44, abs=0.01) and wide.check.ok
    assert beam_view(wide).scene.ok is joint_view(wide).scene.ok is False
    sized = solve(changed(NAILED, spacing="250 mm", task=f.SIZE))
    assert "section alone" in sized.flags[None, "task"].message


@pytest.mark.parametrize(("limit", "ok"), [("", None), ("0.7 MPa", True), ("0.68 MPa", False)])
def test_glue(limit, ok):
    found = solve(changed(NAILED, fixing=f.GLUE, glue=limit))
    assert near(found.glue, "0.6886 MPa") and joint_view(found).scene.ok is ok


# I and Q are in mm, from bh³/12 and Ad by hand. Each has V = 10 kN and fasteners of 1 kN, two rows to a seam.
@pytest.mark.parametrize(
    ("shape", "sizes", "I", "Q", "lines"),
    [
        ("Built-up I", BOARDS, 290.28e6, 1040e3, 2),
        ("Built-up box, flanges over webs", BOARDS, 308.03e6, 1040e3, 4),
        ("Built-up box, flanges between webs", BOARDS | {"bf": "160 mm", "hw": "300 mm"}, 308.03e6, 832e3, 4),
        ("Stack of 3 boards", {"b": "100 mm", "t": "50 mm"}, 28.125e6, 250e3, 2),
        ("Stack of 4 boards", {"b": "100 mm", "t": "50 mm"}, 66.667e6, 500e3, 2),
        (
            "Shape with two cover plates",
            {"name": "IPE 300", "bp": "200 mm", "tp": "10 mm"},
            179.69e6,
            310e3,
            2,
        ),
        (
            "Shape with a top cover plate",
            {"name": "IPE 300", "bp": "200 mm", "tp": "10 mm"},
            118.61e6,
            226e3,
            2,
        ),
    ],
)
def test_each_arrangement(shape, sizes, I, Q, lines):
    found = solve(given(V="10 kN", shape=shape, fixing=f.NAILS, capacity="1 kN", rows="2", **sizes))
    assert near(found.section.I, f"{I} mm^4") and near(found.joint.Q, f"{Q} mm^3")
    assert near(found.fasteners.spacing, f"{lines * I / (10 * Q)} mm")


ON_A_SPAN = simple("10 ft", part("Point load", P="2 kip", at="5 ft"), **changed(STRAPPED, task=f.CHECK).typed)


@pytest.mark.parametrize("form", [STRAPPED, ON_A_SPAN])
def test_wood_on_a_steel_strap(form):
    found = solve(form)
    (stress,) = found.bending
    assert near(stress["wood"].min.value, "-1305 psi") and near(stress["plate"].max.value, "7621 psi")
    assert "-1.305 ksi (wood), 7.621 ksi (plate)" in section_view(found).scene.readout


def test_each_material_has_its_own_allowable_and_weight():
    limited = changed(ON_A_SPAN, bending="1.2 ksi", bending_2="18 ksi")
    assert solve(limited).check.ratios == pytest.approx(
        {"wood bending": 1.0875, "plate bending": 0.4234}, rel=1e-3
    )
    weighed = changed(limited, self_weight=f.YES, unit_weight="36 lb/ft^3", unit_weight_2="504 lb/ft^3")
    assert near(solve(weighed).beam.reactions[0].force, "1065 lb")  # 6 lb/ft of wood and 7 of steel


@pytest.mark.parametrize(
    ("shape", "EI"), [("Flitch plate between two boards", 3286.5), ("Wood between two side plates", 3643.2)]
)
def test_materials_side_by_side(shape, EI):
    # A board has EI = 976.56 kN·m², and a plate 1333.33.
    sizes = {"b": "75 mm", "h": "250 mm", "hp": "200 mm", "tp": "10 mm", "E": "10 GPa", "E_2": "200 GPa"}
    found = solve(given(M="10 kN m", shape=shape, **sizes))
    assert near(found.section.EI, f"{EI} kN*m^2") and near(found.section.centroid, "125 mm")


def test_a_flitch_plate_is_sized():
    # The wood takes 10 MPa when EI = M × 125 mm × 10 GPa / 10 MPa = 3750 kN·m². The boards give 1953.1.
    sizes = {"b": "75 mm", "h": "250 mm", "hp": "h", "find": "tp", "E": "10 GPa", "material_2": "steel"}
    limits = {"task": f.SIZE, "bending": "10 MPa", "bending_2": "250 MPa"}
    form = simple(
        "4 m", part("Uniform load", w="15 kN/m"), shape="Flitch plate between two boards", **sizes | limits
    )
    assert near(solve(form).design.value, "6.9 mm")


def test_a_sandwich_and_a_box_of_two_materials():
    # Faces 200 × 5 on a core 150 deep: I = 12.017e6 and 56.25e6 mm⁴, so EI = 865.2 + 45 kN·m².
    sizes = {"b": "200 mm", "h": "150 mm", "bp": "b", "tp": "5 mm", "E": "800 MPa", "E_2": "72 GPa"}
    (stress,) = solve(given(M="3 kN m", shape="Plates above and below a core", **sizes)).bending
    assert near(stress["plate"].max.value, "18.98 MPa") and near(stress["core"].max.value, "0.1978 MPa")
    # Webs of 35.49e6 mm⁴ at 5 GPa and flanges of 272.53e6 at 10: q = V × 10 GPa × 1040e3 mm³/EI, on 40 mm.
    box = {"shape": "Built-up box, flanges over webs", "two_materials": f.YES, "E": "5 GPa", "E_2": "10 GPa"}
    assert near(solve(given(V="10 kN", fixing=f.GLUE, **box | BOARDS)).glue, "0.8957 MPa")
