"""Sections of several materials, against the transformed section worked by hand."""

import math

import numpy as np
import pytest
from pytest import approx

import beamlib as bl
from tests.sections import examples
from tests.sections.examples import board, boards, flitch, sandwich, strapped_timber

STRAPPED = strapped_timber()
PARTS = STRAPPED.section


def test_timber_on_a_steel_strap():
    stress = STRAPPED.bending_stress("60 kip*in")
    assert stress["wood"].min.value.m_as("psi") == approx(-1305, abs=0.5)
    assert stress["plate"].max.value.m_as("psi") == approx(7621, abs=0.5)
    assert [stress[name]("-0.969 in").m_as("psi") for name in stress] == approx([251.3, 5027], rel=3e-4)
    assert stress.peak.value == stress["plate"].max.value
    assert STRAPPED.centroid.m_as("in") == approx(1.46875)
    assert STRAPPED.EI.m_as("kip*in^2") == approx(1500 * 231.2708, rel=1e-6)


def test_it_has_no_I():
    assert not hasattr(STRAPPED, "I")
    with pytest.raises(AttributeError, match=r'transformed\("wood"\).I'):
        STRAPPED.I  # noqa: B018


@pytest.mark.parametrize(("name", "n"), [("wood", 1), ("plate", 20)])
def test_the_transformed_section_is_the_one_drawn_by_hand(name, n):
    by_hand = bl.BuiltUp.stack(
        a=bl.Rectangle(f"{80 / n} in", "0.5 in"), b=bl.Rectangle(f"{4 / n} in", "6 in")
    )
    ours = STRAPPED.transformed(name)
    for what in ("area", "centroid", "I", "S_top", "S_bottom"):
        assert getattr(ours, what).magnitude == approx(getattr(by_hand, what).magnitude)
    assert [ours.Q().m, ours.width("-1.2 in").m] == approx([by_hand.Q().m, 80 / n])
    assert ours.joint("plate").glue_stress("2000 lb").m_as("psi") == approx(2000 * 48.75 / 231.2708 / 4)


def test_one_material_throughout_changes_nothing():
    tee = examples.nailed_tee()
    same = bl.Composite(tee, E={"web": "timber", "flange": bl.material("timber")})
    assert same.bending_stress("1 kN*m").max.value.m == approx(tee.bending_stress("1 kN*m").max.value.m)
    assert same.shear_stress("-3 kN").peak.value.m == approx(tee.shear_stress("-3 kN").peak.value.m)
    assert same.joint("flange").spacing("3.6 kN", "1.5 kN").m_as("mm") == approx(72.61, abs=0.005)


def test_a_flitch_shares_its_load_by_stiffness():
    """The plate, 10 × 20 = 200 wide in timber against 150, takes 4/7 of M and of V."""
    sigma, tau = flitch().bending_stress("14 kN*m"), flitch().shear_stress("14 kN")
    assert sigma["plate"].max.value.m_as("MPa") == approx(8e6 * 6 / (10 * 250**2))
    assert sigma["left"].max.value.m_as("MPa") == approx(3e6 * 6 / (75 * 250**2))
    assert tau["plate"].peak.value.m_as("MPa") == approx(1.5 * 8e3 / 2500)
    assert tau["right"].peak.value.m_as("MPa") == approx(1.5 * 3e3 / 18750)


def test_shear_stresses_add_up_to_V():
    section, y = flitch(h=150), np.linspace(-125, 125, 201)[:-1] + 0.625
    tau, force = section.shear_stress("14 kN"), 0
    for name, width, reach in (("left", 150, 125), ("plate", 10, 75)):
        force += sum(1.25 * width * tau[name](f"{each} mm").m_as("MPa") for each in y[abs(y) < reach])
    assert force == approx(14e3, rel=1e-4)
    assert tau["left"]("75 mm") == tau["left"]("75 mm", side="above") > tau["left"]("75 mm", side="below")


def test_a_sandwich():
    faces, core = 200 * (160**3 - 150**3) / 12, 200 * 150**3 / 12
    soft = sandwich("800 MPa").bending_stress("3 kN*m")
    assert soft["top"].min.value.m_as("MPa") == approx(-3e6 * 80 * 72e3 / (72e3 * faces + 800 * core))
    assert [soft[name].peak.value.m_as("MPa") for name in ("bottom", "core")] == approx([19, 0.198], rel=2e-3)
    bare, tau = sandwich().bending_stress("3 kN*m"), sandwich().shear_stress("10 kN")["core"]
    assert [bare.max.value.m_as("MPa"), bare["core"].peak.value.m] == approx([3e6 * 80 / faces, 0])
    assert tau.max.value.m == approx(tau.min.value.m) == approx(1e4 * 1000 * 77.5 / (faces * 200))
    assert tau(0).m_as("MPa") == approx(1e4 / (200 * 155), rel=1e-3)
    assert sandwich().transformed("top").I.m_as("mm^4") == approx(faces)
    assert sandwich("1 kPa").EI.m == approx(sandwich().EI.m)


def test_cracked_concrete_confirms_its_own_neutral_axis():
    kd = -40 + math.sqrt(40**2 + 2 * 40 * 500)  # from b(kd)²/2 = nA(d − kd)
    section, arm = examples.cracked_concrete(kd), 500 - kd / 3
    stress = section.bending_stress("100 kN*m")
    assert section.centroid.m_as("mm") == approx(550 - kd) == section.transformed("steel").centroid.m
    assert stress["concrete"].min.value.m_as("MPa") == approx(-2e8 / (300 * kd * arm), rel=2e-5)
    assert stress["steel"](f"{kd - 500} mm").m_as("MPa") == approx(1e8 / (1500 * arm), rel=2e-5)
    assert section.shear_stress("90 kN")["cracked"].peak.value.m == approx(9e4 / (300 * arm), rel=2e-5)
    assert section.allowable_moment({"steel": "1 GPa", "concrete": "10 MPa"}).m_as("N*mm") == approx(
        10 * 300 * kd * arm / 2, rel=2e-5
    )


def test_round_parts_are_exact():
    I_core, I_sleeve = math.pi * 30**4 / 64, math.pi * (50**4 - 30**4) / 64
    section, I = examples.sleeved_rod(), 2 * I_core + I_sleeve
    assert section.transformed("sleeve").I.m_as("mm^4") == approx(I, rel=1e-12)
    assert section.bending_stress("1 kN*m")["core"].max.value.m_as("MPa") == approx(2e6 * 15 / I)
    peak = section.shear_stress("1 kN")["sleeve"](0)
    assert peak.m_as("MPa") == approx(1e3 * 2 / 3 * (25**3 + 15**3) / (I * 80))


def test_a_rolled_part_brings_its_table():
    y = (13.3 * 8.05 + 24 * 18.1) / 37.3
    I = 586 + 13.3 * (y - 8.05) ** 2 + 32 + 24 * (18.1 - y) ** 2
    section = examples.slab_on_steel()
    assert section.EI.m_as("kip*in^2") == approx(29000 * I)
    assert section.joint("slab").shear_flow("50 kip").m_as("kip/in") == approx(50 * 24 * (18.1 - y) / I)


def test_a_name_covers_a_part_that_is_itself_built_up():
    parts = bl.BuiltUp.stack(plate=board(30, 5), tee=examples.nailed_tee())
    stress = bl.Composite(parts, E={"plate": "200 GPa", "tee": "10 GPa"}).bending_stress("1 kN*m")
    assert stress["tee"].min.value == stress["tee.flange"].min.value < stress["tee.web"].min.value
    mixed = bl.Composite(parts, E={"plate": "200 GPa", "tee.web": "10 GPa", "tee.flange": "8 GPa"})
    with pytest.raises(bl.InputError, match="Name its parts singly"):
        mixed.transformed("tee")


def test_unequal_materials_can_make_a_symmetrical_shape_lean():
    parts = boards(a=(0, 0, 50, 50), b=(50, 0, 50, 50), c=(0, 50, 100, 50))
    with pytest.warns(UserWarning, match="sideways"):
        assert (
            bl.Composite(parts, E={"a": "steel", "b": "timber", "c": "timber"}).bending_stress("1 kN*m").notes
        )


def test_round_bars_in_cracked_concrete_have_a_bond_but_no_shear_stress():
    bar = bl.Circle("20 mm").at("90 mm", "40 mm")
    cracked = bl.Polygon([(0, 0), (200, 0), (200, 200), (0, 200)], holes=[bar], unit="mm")
    parts = bl.BuiltUp(cracked=cracked.at(), bar=bar, concrete=board(200, 60).at(y="200 mm"))
    section = bl.Composite(parts, E={"cracked": 0, "bar": "200 GPa", "concrete": "25 GPa"})
    nA = 8 * math.pi * 100
    y = (nA * 50 + 12000 * 230) / (nA + 12000)
    assert section.centroid.m_as("mm") == approx(y)
    assert section.joint("bar").Q.m_as("mm^3") == approx(nA * (y - 50))
    with pytest.raises(bl.InputError, match="flat strip"):
        section.shear_stress("1 kN")["bar"].peak  # noqa: B018


@pytest.mark.parametrize(
    ("ask", "message"),
    [
        (
            lambda: bl.Composite(PARTS, E={"wood": "1500 ksi"}),
            'none for "plate". Add "plate": "200 GPa"',
        ),
        (lambda: bl.Composite(PARTS, E={"wood": "timber", "plat": "steel"}), 'Did you mean "plate"'),
        (lambda: bl.Composite(PARTS, E="200 GPa"), r'E=\{"plate": "200 GPa", "wood"'),
        (
            lambda: bl.Composite(PARTS, E={"wood": 1500, "plate": "steel"}),
            r'E\["wood"\]: it has no unit',
        ),
        (lambda: bl.Composite(PARTS, E={"wood": None, "plate": "steel"}), r'E\["wood"\]'),
        (lambda: bl.Composite(PARTS, E={"wood": "oak", "plate": "steel"}), "Choose from steel"),
        (lambda: bl.Composite(PARTS, E={"wood": "-1 GPa", "plate": "steel"}), "cannot be negative"),
        (lambda: bl.Composite(PARTS, E={"wood": 0, "plate": 0}), "every part has a modulus of 0"),
        (lambda: bl.Composite(PARTS), "needs E"),
        (lambda: bl.Composite(board(1, 2), E={}), "named parts"),
        (lambda: bl.Composite(bl.shape("W8x28"), E={}), "named parts"),
        (lambda: bl.Composite(STRAPPED, E={}), "named parts"),
        (lambda: bl.BuiltUp.stack(a=STRAPPED, b=PARTS), "not a Composite"),
        (lambda: STRAPPED.transformed("steel"), 'The parts are "plate" and "wood"'),
        (lambda: STRAPPED.transformed("wood").Iy, "only in bending about its horizontal axis"),
        (lambda: STRAPPED.transformed("wood").normal_stress(N="1 kN"), "only in bending"),
        (lambda: STRAPPED.transformed("wood").turned("90 deg"), "Turn or assemble"),
        (lambda: sandwich().transformed("core"), 'Try "bottom"'),
        (lambda: sandwich().transformed("top").shear_stress("1 kN").peak, "Ask the Composite"),
        (lambda: STRAPPED.bending_stress("1 kN*m")["steel"], "no part called 'steel'"),
        (lambda: STRAPPED.bending_stress("1 kN*m")("1 in"), r'stress\["wood"\]\(y\)'),
        (lambda: STRAPPED.bending_stress("1 kN*m")["plate"](0), "between -1.469 in and -0.9688 in"),
        (lambda: STRAPPED.allowable_moment("10 MPa"), "one for each part"),
        (lambda: STRAPPED.allowable_shear({"wood": "1 MPa"}), 'tau: there is none for "plate"'),
    ],
)
def test_refusals(ask, message):
    with pytest.raises(bl.InputError, match=message):
        ask()
