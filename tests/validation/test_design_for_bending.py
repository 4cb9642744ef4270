"""Problems D1 to D3 of lesson 3."""

import pytest

import beamlib as bl
from tests.validation.printed import agrees

D1 = bl.Beam("4 m", [bl.Pin("0 m"), bl.Roller("3 m")], [bl.UniformLoad("12 kN/m")])
D1_LIMITS = bl.Allowable(bending="9 MPa", shear="0.6 MPa")
D2 = bl.Beam.simple("16 ft", bl.UniformLoad("4.375 kip/ft"))
D2_LIMITS = bl.Allowable(bending="24 ksi", shear="14.5 ksi")


def three_to_one(a):
    return bl.Rectangle(b=a, h=3 * a)


def test_d1_timber_beam_with_an_overhang():
    agrees(D1.reactions[0].force, "16.00 kN")
    agrees(D1.reactions[1].force, "32.00 kN")
    agrees(D1.moment.peak, "10.67 kN*m")
    agrees(D1.shear.peak, "-20.00 kN")
    agrees(D1.moment.peak.value / D1_LIMITS.bending, "0.001185 m^3")
    size = bl.minimum_size(three_to_one, D1, D1_LIMITS)
    agrees(size.by["bending"], "92.45 mm")  # 92.448 mm, so 92.5 mm when rounded to the safe side
    agrees(size.value, "129.1 mm")
    assert size.governing == "shear"


@pytest.mark.parametrize(
    ("a", "tau", "ok"),
    [("100 mm", "1.00 MPa", False), ("120 mm", "0.694 MPa", False), ("130 mm", "0.592 MPa", True)],
)
def test_d1_trials(a, tau, ok):
    check = bl.check(D1, three_to_one(bl.quantity(a)), D1_LIMITS)
    agrees(check.values["shear"], tau)
    assert check.ok is ok


def test_d2_steel_beam_from_a_short_list():
    agrees(D2.moment.peak, "140.0 kip*ft")
    agrees(D2.shear.peak, "35.00 kip")
    agrees(D2.moment.peak.value / D2_LIMITS.bending, "70.00 in^3")
    chosen = bl.lightest([bl.shape(name) for name in ("W18x40", "W16x45", "W14x43", "W10x54")], D2, D2_LIMITS)
    assert chosen.shape.name == "W16x45"
    agrees(chosen.shape.S, "72.7 in^3")
    agrees(chosen.shape.weight, "45.0 lb/ft")
    agrees(chosen.shape.tw, "0.345 in")
    agrees(chosen.check.values["shear"], "7.02 ksi")


def test_d2_rough_web():
    web = bl.Rectangle(b="0.25 in", h="16 in")
    agrees(D2.shear.peak.value / web.area, "8.75 ksi")
    agrees(web.shear_stress(D2.shear.peak).peak, "13.1 ksi")


def test_d2_from_the_whole_table():
    assert bl.lightest(bl.shapes("W"), D2, D2_LIMITS).shape.name == "W21x44"


def test_d3_width_of_a_timber_beam():
    beam = bl.Beam.simple("3 m", bl.PointLoad("2.4 kN", at="1 m"), bl.PointLoad("4.8 kN", at="2 m"))
    agrees(beam.reactions[0].force, "3.200 kN")
    agrees(beam.reactions[1].force, "4.000 kN")
    agrees(beam.shear.peak, "-4.000 kN")
    agrees(beam.moment.peak, "4.000 kN*m")
    limits = bl.Allowable(bending="12 MPa", shear="0.9 MPa")
    size = bl.minimum_size(lambda b: bl.Rectangle(b=b, h="150 mm"), beam, limits, round_to="25 mm")
    agrees(size.by["shear"], "44.4 mm")
    agrees(size.by["bending"], "88.9 mm")
    agrees(size.value, "100.0 mm")
