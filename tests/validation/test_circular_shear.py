"""Problems C1 to C4 of lesson 4, and the formulas they use."""

from math import pi

import pytest

import beamlib as bl
from tests.validation.printed import agrees


def tenth(d):
    return bl.Tube(d=d, t=d / 10)


def peak_over_average(section):
    return float(section.shear_stress("1 kN").peak.value * section.area / bl.quantity("1 kN"))


def test_peak_over_average_stress_from_solid_to_thin_walled():
    assert peak_over_average(bl.Circle(d="1 m")) == pytest.approx(4 / 3, rel=1e-12)
    assert peak_over_average(tenth(bl.quantity("1 m"))) == pytest.approx(4 / 3 * 61 / 41, rel=1e-12)
    assert peak_over_average(bl.Tube(d="6 m", t="1 m")) == pytest.approx(
        4 / 3 * (9 + 6 + 4) / (9 + 4), rel=1e-12
    )
    assert peak_over_average(bl.Tube(d="1 m", t="0.1 mm")) == pytest.approx(2, rel=1e-7)


def test_a_tube_whose_wall_is_a_tenth_of_its_diameter():
    tube = tenth(bl.quantity("1 m"))
    assert tube.I.m_as("m^4") == pytest.approx(369 * pi / 40000, rel=1e-12)
    assert tube.area.m_as("m^2") == pytest.approx(9 * pi / 100, rel=1e-12)
    agrees(tube.bending_stress("1 N*m").max, "17.253 Pa")
    agrees(tube.shear_stress("1 N").peak, "7.0160 Pa")


def test_c1_wood_pole():
    pole = bl.Beam.cantilever("6 ft", bl.PointLoad("450 lb", at="6 ft"))
    agrees(pole.moment.peak, "-32,400 lb*in")
    size = bl.minimum_size(lambda d: bl.Circle(d=d), pole, bl.Allowable(bending="1900 psi", shear="120 psi"))
    agrees(size.by["bending"], "5.58 in")
    agrees(size.by["shear"], "2.52 in")
    assert size.governing == "bending"


def test_c2_log_bridge():
    log = bl.Beam.simple("2.5 m", bl.UniformLoad("850 N/m"))
    limits = bl.Allowable(bending="7.0 MPa", shear="0.75 MPa")
    load = bl.maximum_load(lambda W: log.envelope(bl.MovingLoad(W)), bl.Circle(d="300 mm"), limits, unit="kN")
    agrees(load.by["bending"], "28.6 kN")
    agrees(load.by["shear"], "38.7 kN")
    agrees(load.beam.moment.peak.axles[0], "1.250 m")
    agrees(load.beam.shear.peak.axles[0], "0.000 m")


@pytest.mark.parametrize(
    ("given", "limits", "expected"),
    [
        pytest.param(
            ("10 ft", "5 ft", "20 ft", "75 psf"),
            ("7500 psi", "2000 psi"),
            ("1875 lb", "-506,250 lb*in", "10.52 in", "2.56 in"),
            id="C3",
        ),
        pytest.param(
            ("3.0 m", "1.5 m", "6.0 m", "3.6 kPa"),
            ("50 MPa", "14 MPa"),
            ("8.100 kN", "-54.675 kN*m", "266 mm", "63.7 mm"),
            id="C4",
        ),
    ],
)
def test_sign_on_two_tubes(given, limits, expected):
    width, height, clearance, wind = map(bl.quantity, given)
    pole = bl.Beam.cantilever(clearance + height, bl.UniformLoad(wind * width / 2, start=clearance))
    size = bl.minimum_size(tenth, pole, bl.Allowable(*limits))
    found = (pole.reactions[0].force, pole.moment.peak, size.by["bending"], size.by["shear"])
    for result, printed in zip(found, expected, strict=True):
        agrees(result, printed)
