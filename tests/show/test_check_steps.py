"""The working shown for a design result evaluates to that result."""

import pytest
import sympy as sp
from pytest import approx

import beamlib as bl
from beamlib.show.working._steps import Equation
from beamlib.show.working._table import Table
from beamlib.show.working._worked import Worked

OVERHANG = bl.Beam("4 m", [bl.Pin(0), bl.Roller("3 m")], [bl.UniformLoad("12 kN/m")])
BEAMS = {
    "overhang": OVERHANG,
    "cantilever": bl.Beam.cantilever("6 ft", bl.PointLoad("450 lb", at="6 ft")),
    "wheel": OVERHANG.envelope(bl.MovingLoad("20 kN")),
    "spring": bl.Beam(
        "4 m", [bl.Fixed(0), bl.Spring("4 m", "900 kN/m")], [bl.UniformLoad("9 kN/m")], EI="1 kN*m^2"
    ),
}
SECTIONS = {
    "tube": bl.Tube(d="200 mm", t="10 mm"),
    "tee": bl.Tee(b="8 in", h="9 in", tw="1 in", tf="1 in"),
    "triangle": bl.Polygon([(0, 0), (200, 0), (100, 300)], unit="mm"),
    "rolled": bl.shape("W8x28"),
}
LIMITS = bl.Allowable(bending="100 MPa", shear="40 MPa", deflection="L/250")


def same(found, expected):
    assert float(found / expected) == approx(1, rel=1e-8)


def working(result):
    """The page, once SymPy has confirmed every worked line on it and its TeX is seen to be whole."""
    page = result.steps()
    for line in page._all(Worked):
        numbers = {symbol: value.to_root_units().magnitude for symbol, value in line._values.items()}
        assert float(sp.N(line._equation.rhs.subs(numbers))) == approx(line.value.to_root_units().magnitude)
    markdown = page._repr_markdown_()
    assert markdown.count("{") == markdown.count("}")
    assert markdown.count("$") % 2 == 0
    assert r"\{" not in markdown
    return page


def stated(page, name):
    return [equation.right for equation in page._all(Equation) if str(equation.left) == name]


@pytest.mark.parametrize("beam", BEAMS.values(), ids=BEAMS)
@pytest.mark.parametrize("section", SECTIONS.values(), ids=SECTIONS)
def test_a_check(beam, section):
    check = bl.check(beam, section, LIMITS, E="steel", self_weight=True)
    page = working(check)
    same(
        max(s for name in ("sigma_max", "sigma_t", "sigma_c") for s in page._results(name)),
        check.values["bending"],
    )
    same(*page._results("tau_max"), check.values["shear"])
    same(*stated(page, "delta"), check.values["deflection"])
    same(*page._results("delta_allow"), check.limits["deflection"])
    same(*page._results("w_self"), *stated(page, "w_self"), bl.material("steel").weight(section))
    assert repr(page).splitlines()[-1].startswith("OK" if check.ok else "Over the limit")


def test_both_fibres_are_shown_at_both_moments():
    check = bl.check(OVERHANG, SECTIONS["tee"], bl.Allowable(tension="30 MPa", compression="90 MPa"))
    page = working(check)
    assert len(page._results("sigma_t")) == len(page._results("sigma_c")) == 2
    same(max(page._results("sigma_t")), check.values["tension"])
    same(max(page._results("sigma_c")), check.values["compression"])


def test_the_place_of_a_moving_load_is_given():
    crossing = bl.Beam.simple("10 m").envelope(bl.MovingLoad("20 kN"))
    assert "x = 5 m, with the wheel at 5 m" in repr(
        bl.check(crossing, SECTIONS["tube"], LIMITS, E="steel").steps()
    )


@pytest.mark.parametrize("beam", BEAMS.values(), ids=BEAMS)
def test_a_size(beam):
    def section(a):
        return bl.Rectangle(b=a, h=3 * a)

    size = bl.minimum_size(section, beam, LIMITS, E="steel", self_weight=True, round_to="5 mm")
    page = working(size)
    assert stated(page, "a") == list(size.by.values())
    same(*page._results("S_req"), section(size.by["bending"]).S)
    same(*page._results("A_req"), section(size.by["shear"]).area)
    same(*page._results("I_req"), *stated(page, "I_req"), section(size.by["deflection"]).I)
    assert f"use {size.value}" in repr(page)


@pytest.mark.parametrize("section", SECTIONS.values(), ids=SECTIONS)
def test_a_load(section):
    def beam(wheel_load):
        return OVERHANG.envelope(bl.MovingLoad(wheel_load))

    load = bl.maximum_load(beam, section, LIMITS, unit="kN", E="steel")
    page = working(load)
    same(*page._results("M_allow"), abs(beam(load.by["bending"]).moment.peak.value))
    same(*page._results("V_allow"), abs(beam(load.by["shear"]).shear.peak.value))
    assert f"wheel load = {load.value}" in repr(page)


def test_criteria_that_never_reach_their_limit():
    def bent(M):
        return bl.Beam.cantilever("2 m", bl.Couple(M, at="2 m"))

    limits = bl.Allowable("100 MPa", "40 MPa")
    assert "No load reaches the shear" in repr(
        working(bl.maximum_load(bent, SECTIONS["tube"], limits, "kN*m"))
    )
    page = repr(working(bl.minimum_size(lambda d: bl.Tube(d, "50 mm"), bent("1 kN*m"), limits)))
    assert "has some in hand" in page
    assert "refuses any size" in page
    assert "no bending moment" in repr(working(bl.check(bent(0), SECTIONS["tee"], LIMITS, E="steel")))


def test_a_selection():
    beam = bl.Beam.simple("16 ft", bl.UniformLoad("4.375 kip/ft"))
    page = working(bl.lightest(bl.shapes("W"), beam, bl.Allowable(bending="24 ksi", shear="14.5 ksi")))
    same(*page._results("S_req"), bl.quantity("70 in^3"))
    results = {row["shape"]: row["result"] for row in page._all(Table)[0]._rows}
    assert (results["W18x40"], results["W21x44"]) == ("fails in bending", "OK")


SHAFT = bl.Shaft(
    bl.Beam.simple("40 in", bl.PointLoad("300 lb", "10 in"), bl.UniformLoad("20 lb/in")),
    bl.Beam.simple("40 in", bl.PointLoad("-500 lb", "30 in")),
    bl.Torque.from_power("20 hp", "600 rpm", start="10 in", end="30 in"),
)


@pytest.mark.parametrize("theory", ["maximum shear", "distortion energy"])
@pytest.mark.parametrize("allowed", ["sigma_allow", "tau_allow"])
@pytest.mark.parametrize("bore", [0, 0.7])
def test_a_shaft(theory, allowed, bore):
    size = SHAFT.diameter(theory, bore=bore, round_to="1/8 in", **{allowed: "8 ksi"})
    same(*working(size)._results("d"), size.exact)
    page = working(size.stress)
    same(*page._results("tau_max"), size.stress.tau_max.value)
    same(*page._results("sigma_e"), size.stress.sigma_e.value)
    M_e = working(SHAFT)._results("M_e")[theory == "distortion energy"]
    same(M_e, SHAFT.equivalent_moment(theory).peak.value)
