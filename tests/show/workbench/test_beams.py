"""The workbench's answers for plain sections, moving wheels and greatest loads."""

import pytest

from beamlib.show.workbench import _form as f
from beamlib.show.workbench._examples import EXAMPLES
from beamlib.show.workbench._form import Form
from beamlib.show.workbench._report import section_view, working
from beamlib.show.workbench._section_list import LUMBER, TABLE
from beamlib.show.workbench._solving import solve
from tests.show.workbench.forms import cantilever, changed, given, joist, near, part, pasted, simple


class TestTextbookAnswers:
    def test_a_tee_whose_greatest_tension_is_not_under_the_peak_moment(self):
        # M = -20 and +15 kN·m; S = 700 500 mm³ at the top and 311 000 mm³ at the bottom.
        loads = part("Point load", P="25 kN", at="2 m"), part("Point load", P="10 kN", at="6 m")
        typed = {"length": "6 m", "shape": "Tee", "b": "200 mm", "h": "250 mm", "tw": "20 mm", "tf": "20 mm"}
        form = Form(typed, (part("Pin", at="0"), part("Roller", at="4 m"), *loads))
        found = solve(form)
        assert section_view(found).scene.readout.startswith("Peak σ = 48.24 MPa and -64.31 MPa;")
        assert "48.24 MPa" in repr(working(found)) and "sags and hogs" in repr(working(found))
        assert near(pasted(found.code)["sigma_other"].max.value, "48.24 MPa")
        assert "sigma_other" not in solve(form._replace(typed=typed | {"shape": "I"})).code

    def test_two_point_loads_on_timber(self):
        found = solve(EXAMPLES["Check timber (SI)"])
        assert [str(reaction.force) for reaction in found.beam.reactions] == ["3.2 kN", "4 kN"]
        assert found.design.ratios == pytest.approx({"bending": 88.9 / 100, "shear": 44.4 / 100}, rel=2e-3)

    def test_a_depth_three_times_the_width(self):
        size = solve(EXAMPLES["Size timber (SI)"]).design
        assert near(size.by["bending"], "92.5 mm") and near(size.by["shear"], "129.1 mm")
        assert (size.governing, str(size.value), str(size.section.h)) == ("shear", "130 mm", "390 mm")

    def test_a_pole(self):
        size = solve(EXAMPLES["Size a pole (US)"]).design
        assert near(size.by["bending"], "5.58 in") and near(size.by["shear"], "2.52 in")

    def test_the_lightest_s_shape(self):
        found = solve(EXAMPLES["Pick steel (US)"])
        assert found.section.name == "S8x23"
        assert near(found.beam.moment.peak.value, "22820 lb*ft")
        assert near(found.check.values["shear"], "3340 psi")

    @pytest.mark.parametrize(
        ("among", "name"),
        [("W18x40, W16x45; w14x43,W 10 × 54", "W16x45"), ("W", "W21x44"), ("W16x45", "W16x45")],
    )
    def test_the_lightest_of_a_list_or_a_series(self, among, name):
        load = part("Uniform load", w="4.375 kip/ft")
        form = simple("16 ft", load, task=f.LIGHTEST, among=among, bending="24 ksi", shear="14.5 ksi")
        assert solve(form).section.name == name

    def test_an_si_beam_gets_the_metric_name(self):
        load = part("Uniform load", w="4.375 kip/ft")
        form = simple("4.8768 m", load, task=f.LIGHTEST, among="W", bending="24 ksi")
        assert solve(form).section.name == "W530x66"

    def test_a_wall_a_tenth_of_the_diameter(self):
        wind = part("Point load", P="8.1 kN", at="6.75 m")
        form = cantilever(
            "6.75 m", wind, task=f.SIZE, shape="Tube", t="d/10", bending="50 MPa", shear="14 MPa"
        )
        size = solve(form).design
        assert near(size.by["bending"], "266 mm") and near(size.by["shear"], "63.7 mm")

    def test_a_tee(self):
        sizes = {"shape": "Tee", "b": "200 mm", "h": "230 mm", "tw": "30 mm", "tf": "30 mm"}
        form = simple("3.6 m", part("Uniform load", w="2 kN/m"), bending="10 MPa", shear="0.8 MPa", **sizes)
        values = solve(form).check.values
        assert near(values["bending"], "8.49 MPa") and near(values["shear"], "0.743 MPa")

    def test_a_hinge(self):
        parts = part("Fixed", at="8 m"), part("Hinge", at="4 m"), part("Uniform load", w="6 kN/m")
        assert near(solve(cantilever("8 m", *parts)).beam.moment("0 m"), "-48 kN*m")

    @pytest.mark.parametrize(("arrow", "force"), [(f.DOWN, "-12 kN"), (f.UP, "12 kN")])
    def test_a_settlement(self, arrow, force):
        prop = part("Roller", at="5 m", settlement="20 mm", settlement_arrow=arrow)
        assert near(solve(cantilever("5 m", prop, EI="25000 kN m^2")).beam.reactions[1].force, force)

    def test_sizing_under_a_settlement_uses_each_sections_own_stiffness(self):
        # With a load that outweighs it, M at the wall = wL²/8 + 3EIδ/L².
        parts = part("Roller", at="5 m", settlement="5 mm"), part("Uniform load", w="8 kN/m")
        typed = {"task": f.SIZE, "shape": "Rectangle", "b": "0.1 m", "bending": "12 MPa", "E": "10 GPa"}
        found = solve(cantilever("5 m", *parts, **typed))
        h = found.design.exact.m_as("m")
        M = 8e3 * 25 / 8 + 3 * 10e9 * (0.1 * h**3 / 12) * 0.005 / 25
        assert M / (0.1 * h**2 / 6) == pytest.approx(12e6)
        assert found.design.notes == ()

    @pytest.mark.parametrize("bending", ["10 MPa", ""])
    @pytest.mark.parametrize("typed", [{"material": "timber"}, {"unit_weight": "5 kN/m^3"}])
    def test_self_weight_with_or_without_a_verdict(self, bending, typed):
        beam = solve(joist(self_weight=f.YES, bending=bending, **typed)).beam
        assert near(beam.moment.peak.value, "6.2 kN*m")

    def test_a_section_and_e_give_the_deflection_with_no_allowables(self):
        assert near(solve(joist(E="10 GPa", bending="")).beam.deflection("2 m"), "-15 mm")


@pytest.mark.parametrize(
    ("load", "left"),
    [
        (part("Point load", P="6 kN", at="2 m"), 4),
        (part("Point load", P="+6 kN", P_arrow=f.UP, at="2 m"), -4),
        (part("Point load", P="1 1/2 kN", P_arrow=f.UP, at="2 m"), -1),
        (part("Uniform load", w="2 kN/m", w_arrow=f.UP, end="3 m"), -4.5),
        (part("Linear load", w_start="0", w_start_arrow=f.UP, w_end="20 kN/m"), 20),
        (part("Linear load", w_start="6 kN/m", w_end="6 kN/m", w_end_arrow=f.UP), 6),
        (part("Couple", M="12 kN m", M_arrow=f.COUNTER_CLOCKWISE, at="3 m"), 2),
        (part("Couple", M="12 kN m", M_arrow=f.CLOCKWISE, at="3 m"), -2),
    ],
)
def test_the_arrow_gives_the_direction(load, left):
    assert solve(simple("6 m", load)).beam.reactions[0].force.m_as("kN") == pytest.approx(left)


@pytest.mark.parametrize(
    ("b", "tau", "ok"),
    [("100 mm", "1 MPa", False), ("120 mm", "0.694 MPa", False), ("130 mm", "0.592 MPa", True)],
)
def test_the_trials_for_a_depth_three_times_the_width(b, tau, ok):
    found = solve(changed(EXAMPLES["Size timber (SI)"], task=f.CHECK, b=b))
    assert [str(reaction.force) for reaction in found.beam.reactions] == ["16 kN", "32 kN"]
    assert near(found.beam.moment.peak.value, "10.67 kN*m") and near(
        abs(found.beam.shear.peak.value), "20 kN"
    )
    assert near(found.check.values["shear"], tau) and found.check.ok == ok


def test_the_greatest_wheel_on_a_log():
    load = solve(EXAMPLES["Greatest wheel on a log (SI)"]).design
    assert near(load.by["bending"], "28.6 kN") and near(load.by["shear"], "38.7 kN")
    assert repr(load).startswith("Maximum W = 28.6")


def test_the_greatest_uniform_load_on_a_cantilever():
    limits = {"task": f.GREATEST, "shape": TABLE, "name": "W10x12", "bending": "16 ksi", "shear": "8.5 ksi"}
    form = cantilever("6.5 ft", part("Uniform load", w="q"), **limits)
    load = solve(form).design
    assert str(load.value) == "688 lb/ft" and near(load.by["shear"], "2180 lb/ft")
    assert str(solve(changed(form, self_weight=f.YES, unit="kip/ft")).design.value) == "0.676 kip/ft"


def test_loads_in_proportion_and_against_each_other():
    # 2P down at 1 m and P/2 up at 3 m: R = 1.375 P, so M = 1.375 m × P, and σS = 6.667 kN·m.
    loads = part("Point load", P="2P", at="1 m"), part("Point load", P="P/2", P_arrow=f.UP, at="3 m")
    assert near(
        solve(simple("4 m", *loads, **changed(joist(), task=f.GREATEST).typed)).design.value, "4.848 kN"
    )


def test_two_axles():
    # The greatest moment is P(L - a/2)²/2L.
    wheels = part(f.WHEEL, P="100 kN", gap="out of sight"), part(f.WHEEL, P="100 kN", gap="4 m")
    assert near(solve(simple("20 m", *wheels)).beam.moment.peak.value, "810 kN*m")


def test_lumber_is_dressed_and_can_be_picked():
    # 12 ft under 100 lb/ft: M = 21,600 lb·in, so S must be 18 in³. A 2x8 has 13.14 and a 2x10 has 21.39.
    form = simple("12 ft", part("Uniform load", w="100 lb/ft"), bending="1200 psi", material="timber")
    assert near(solve(changed(form, shape=LUMBER, lumber="2 x 10")).check.values["bending"], "1010 psi")
    for among in ("lumber", "2x", "2x8, 2x10,2x12"):
        assert solve(changed(form, task=f.LIGHTEST, among=among)).section.name == "2x10"


def test_an_angle_says_that_it_must_be_held_sideways():
    # I = 30.75 in⁴, and the centroid is 19.5/9 in up.
    found = solve(given(M="30.75 kip in", shape="Angle", b="4 in", h="6 in", t="1 in"))
    assert near(found.bending[0].min.value, "-3.833 ksi") and "sideways" in repr(working(found))
