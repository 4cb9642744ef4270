"""Allowables, materials and checks, against closed forms."""

import pytest
from pytest import approx

import beamlib as bl

JOIST = bl.Rectangle(b="100 mm", h="200 mm")  # S = 2/3 e-3 m³, I = 2/3 e-4 m⁴, A = 0.02 m²
EI = 10e9 * 2 / 3 * 1e-4
SIMPLE = bl.Beam.simple("4 m", bl.UniformLoad("3 kN/m"))
SAG = 5 * 3e3 * 4**4 / (384 * EI)
# Two 200 × 30 boards: I = 60.125e6 mm⁴, with the axis 157.5 mm up and 72.5 mm down.
TEE = bl.Tee(b="200 mm", h="230 mm", tw="30 mm", tf="30 mm")
# 6 kN·m sagging at 2 m, and 8 kN·m hogging at 4 m.
BOTH_WAYS = bl.Beam(
    "6 m", [bl.Pin(0), bl.Roller("4 m")], [bl.PointLoad("10 kN", "2 m"), bl.PointLoad("4 kN", "6 m")]
)


def propped(EI, **prop):
    support = bl.Spring("4 m", **prop) if "stiffness" in prop else bl.Roller("4 m", **prop)
    return bl.Beam("4 m", [bl.Fixed(0), support], [bl.UniformLoad("3 kN/m")], EI=EI)


def test_every_criterion_is_reported():
    check = bl.check(SIMPLE, JOIST, bl.Allowable("10 MPa", "0.8 MPa", "L/360"), E="10 GPa")
    assert check.ratios == approx({"bending": 0.9, "shear": 0.45 / 0.8, "deflection": SAG * 90})
    assert (check.ok, bool(check), check.governing, check.notes) == (False, False, "deflection", ())
    assert check.values["deflection"].m_as("m") == approx(SAG)
    assert check.beam.deflection.peak.value.m_as("m") == approx(-SAG)


def test_a_section_exactly_at_its_limit_passes_and_one_just_over_says_so():
    assert bl.check(SIMPLE, JOIST, bl.Allowable(bending="9 MPa")).ok
    over = bl.check(SIMPLE, JOIST, bl.Allowable(bending="8.9999 MPa"))
    assert not over.ok
    assert "ratio 1.00001" in repr(over)


def test_both_fibres_are_checked_at_both_moments():
    check = bl.check(BOTH_WAYS, TEE, bl.Allowable(tension="10 MPa", compression="30 MPa"))
    assert check.ratios == approx(
        {"tension": 6 * 157.5 / 60.125 / 10, "compression": 8 * 157.5 / 60.125 / 30}
    )
    assert bl.check(BOTH_WAYS, TEE, bl.Allowable(bending="10 MPa")).ratio == approx(8 * 157.5 / 60.125 / 10)


def test_bending_stands_in_for_the_limit_left_out():
    check = bl.check(SIMPLE, JOIST, bl.Allowable(bending="10 MPa", compression="18 MPa"))
    assert check.ratios == approx({"tension": 0.9, "compression": 0.5})
    assert bl.check(SIMPLE, JOIST, bl.Allowable(tension="10 MPa")).ratios == approx({"tension": 0.9})


def test_a_fraction_of_the_span_applies_span_by_span():
    # A hinge over the middle support makes two simple spans. The long one sags more, but the short one fails.
    loads = [bl.PointLoad("32 kN", "1 m"), bl.PointLoad("1 kN", "6 m")]
    beam = bl.Beam("10 m", [bl.Pin(0), bl.Roller("2 m"), bl.Roller("10 m")], loads, hinges=["2 m"])
    short, long = 32e3 * 2**3 / (48 * EI), 1e3 * 8**3 / (48 * EI)
    assert bl.check(beam, JOIST, bl.Allowable(deflection="L/360"), E="10 GPa").ratio == approx(short * 180)
    assert bl.check(beam, JOIST, bl.Allowable(deflection="20 mm"), E="10 GPa").ratio == approx(long / 0.02)


@pytest.mark.parametrize("supports", [("0 m", "4 m"), ("1 m", "5 m")])
def test_an_overhang_is_measured_against_its_own_length_even_when_it_lifts(supports):
    beam = bl.Beam("5 m", [bl.Pin(x) for x in supports], [bl.UniformLoad("3 kN/m", *supports)])
    check = bl.check(beam, JOIST, bl.Allowable(deflection="span / 200"), E="10 GPa")
    assert check.ratio == approx(3e3 * 4**3 / (24 * EI) * 200)
    assert check.limits["deflection"].m_as("mm") == approx(5)


def test_a_cantilever_is_measured_against_its_own_length():
    beam = bl.Beam.cantilever("2 m", bl.PointLoad("1 kN", "2 m"))
    assert bl.check(beam, JOIST, bl.Allowable(deflection="L/180"), E="10 GPa").ratio == approx(
        8e3 / (3 * EI) * 90
    )


def test_an_envelope_serves_as_a_beam():
    crossing = bl.Beam.simple("4 m").envelope(bl.MovingLoad("5 kN"))
    check = bl.check(
        crossing, JOIST, bl.Allowable("10 MPa", "1 MPa", "10 mm"), E="10 GPa", self_weight="5 kN/m^3"
    )
    sag = 5e3 * 4**3 / (48 * EI) + SAG / 30
    assert check.ratios == approx({"bending": 5.2 * 0.15, "shear": 5.2 * 0.075, "deflection": sag / 0.01})


def test_springs_and_settlement_are_solved_again_with_the_sections_own_stiffness():
    free, per_force = 3e3 * 4**4 / (8 * EI), 4**3 / (3 * EI)
    for prop, R in [
        ({"stiffness": "50 kN/m"}, free / (per_force + 1 / 50e3)),
        ({"settlement": "30 mm"}, (free - 0.03) / per_force),
    ]:
        check = bl.check(propped("1 kN*m^2", **prop), JOIST, bl.Allowable(bending="1 MPa"), E="10 GPa")
        assert check.ratio == approx((24e3 - 4 * R) * 1500 / 1e6)
        assert "EI = 666.7 kN·m² is used in place of the beam's 1 kN·m²" in repr(check)


def test_the_beams_own_stiffness_is_used_without_E_and_is_named():
    beam = bl.Beam.simple("4 m", bl.UniformLoad("3 kN/m"), EI="1000 kN*m^2")
    check = bl.check(beam, JOIST, bl.Allowable(deflection="10 mm"))
    assert check.ratio == approx(1)
    assert "the beam's own EI" in repr(check)
    assert bl.check(beam, JOIST, bl.Allowable(deflection="10 mm"), E="15 GPa").notes == ()


def test_a_stepped_beam_is_never_quietly_made_uniform():
    beam = bl.Beam.simple("4 m", EI=[(0, "2 m", "1 kN*m^2"), ("2 m", "4 m", "2 kN*m^2")])
    assert "stepped" in repr(bl.check(beam, JOIST, bl.Allowable(bending="1 MPa")))
    with pytest.raises(bl.InputError, match="changes along its length"):
        bl.check(beam, JOIST, bl.Allowable(bending="1 MPa"), E="steel")


def test_an_unloaded_beam_passes():
    check = bl.check(bl.Beam.simple("4 m"), JOIST, bl.Allowable("1 MPa", "1 MPa", "L/360"), E="timber")
    assert check.ratios == {"bending": 0, "shear": 0, "deflection": 0}


def test_materials_give_stiffness_and_weight():
    limits, bare = bl.Allowable("1 MPa", deflection="1 mm"), bl.Beam.simple("4 m")
    expected = {"bending": 0.3, "deflection": 5 * 100 * 4**4 / (384 * 1.1 * EI) / 1e-3}
    for E in ("timber", " Wood", bl.material("timber"), bl.Material("pine", "11 GPa", "5 kN/m^3")):
        assert bl.check(bare, JOIST, limits, E=E, self_weight=True).ratios == approx(expected)
    assert bl.check(bare, JOIST, limits, E="11 GPa", self_weight="timber").ratios == approx(expected)
    assert bl.material("steel").weight(bl.shape("W8x28")).m_as("lb/ft") == approx(28)
    assert bl.material("aluminum").weight(JOIST).m_as("kN/m") == approx(0.54)


def test_an_unsymmetric_section_warns():
    angle = bl.Polygon([(0, 0), (90, 0), (90, 10), (10, 10), (10, 90), (0, 90)], unit="mm")
    with pytest.warns(UserWarning, match="sideways"):
        bl.check(SIMPLE, angle, bl.Allowable(bending="1 MPa"))


BENDING = bl.Allowable(bending="1 MPa")


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (bl.Allowable, "nothing to check"),
        (lambda: bl.Allowable(bending="9 kN"), "bending"),
        (lambda: bl.Allowable(shear="-1 MPa"), "shear.*greater than zero"),
        (lambda: bl.Allowable(deflection=360), "L/360"),
        (lambda: bl.Allowable(deflection="L/0"), "L/360"),
        (lambda: bl.Allowable("1 MPa", tension="1 MPa", compression="2 MPa"), "Leave bending out"),
        (lambda: bl.check(SIMPLE, JOIST, bl.Allowable(deflection="L/360")), "E: deflection"),
        (lambda: bl.check(SIMPLE, JOIST, BENDING, E="cheese"), "E: .*steel"),
        (lambda: bl.check(SIMPLE, JOIST, BENDING, E="200 kN"), "for E"),
        (lambda: bl.check(SIMPLE, JOIST, BENDING, self_weight=True), "made of"),
        (lambda: bl.check(SIMPLE, JOIST, BENDING, self_weight="1 kN/m"), "self_weight"),
        (lambda: bl.check(JOIST, SIMPLE, BENDING), "beam: "),
        (lambda: bl.check(SIMPLE, "W8x28", BENDING), "section: "),
        (lambda: bl.check(SIMPLE, JOIST, "9 MPa"), "allowable: "),
    ],
)
def test_refusals(call, message):
    with pytest.raises(bl.InputError, match=message):
        call()
