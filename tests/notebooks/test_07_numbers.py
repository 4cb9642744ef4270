"""Every number in the text of lesson 7, worked by hand in N and mm, kN and m, or kip and inches."""

from math import ceil, degrees, sqrt

import pytest

import beamlib as bl
from tests.notebooks.prose import Prose

# The joist, in N and mm.
w, L, E, I = 1.2, 4500, 11e3, 50 * 200**3 / 12


@pytest.fixture(scope="module")
def says():
    return Prose("07_deflection").says


def sag(w, L, EI):
    return 5 * w * L**4 / (384 * EI)


def test_the_opening_guess(says):
    says("sags 16 times", sag(w, 2 * L, E * I) / sag(w, L, E * I))
    assert w * L**2 / 8 / (50 * 200**2 / 6) < 10
    assert 1.5 * (w * L / 2) / (50 * 200) < 1


def test_the_joist(says):
    over = sag(w, L, E * I) / (L / 360)
    says("11 000 MPa", bl.quantity("11 GPa").m_as("MPa"))
    says("which is 12.5 mm", L / 360)
    says("sags 17.5 mm", sag(w, L, E * I))
    says("1.40 times", over)
    says("Use 225 mm", 5 * ceil(200 * over ** (1 / 3) / 5))
    says("= 1.42", (225 / 200) ** 3)
    assert 1 - 1 / over > 1 / 4


def test_superposition(says):
    EI = 29000 * 204
    spread, post = sag(0.5 / 12, 240, EI), 5 * 240**3 / (48 * EI)
    says("204 in⁴", bl.shape("W12x26").I.m_as("in^4"))
    says("240 in", 20 * 12)
    says("0.04167 kip/in", 0.5 / 12)
    says("0.548 in", spread + post)
    says("0.667 in", 240 / 360)
    says("the 10 kip", 0.5 * 20)
    says("80% as far", 100 * post / spread)


def test_the_propped_cantilever(says):
    x = 6 * (15 - sqrt(33)) / 16
    says("R = 22.5 kN", 3 * 10 * 6 / 8)
    says("M = -45 kN·m", -10 * 6**2 / 8)
    says("3.51 mm", 1e3 * 10 * x**2 * (3 * 6**2 - 5 * 6 * x + 2 * x**2) / (48 * 20000))
    says("8.44 mm", 1e3 * sag(10, 6, 20000))


def test_the_continuous_beam(says):
    middle, end = 5 * 12 * 5 / 4, 3 * 12 * 5 / 8
    says("75 kN in the middle", middle)
    says("22.5 kN at each end", end)
    says("-37.5 kN·m", end * 5 - 12 * 5**2 / 2)
    says("carries 60 kN", 12 * 5)
    says("15.6 mm", 1e3 * (middle - 12 * 5) * 10**3 / (48 * 20000))
    says("21.1 kN·m", end**2 / (2 * 12))
    says("to 37.5 kN·m", 12 * 5**2 / 8)


def test_each_limit_governs_over_a_range_of_spans(says):
    slenderness = 24 * E / (5 * 360 * 10)
    says("under 10", 10 / 1)
    says("under 2 m", 0.2 * 10 / 1)
    says("up to 14.7", slenderness)
    says("up to 2.93 m", 0.2 * slenderness)
    says("to 4.4 m", 0.2 * slenderness * 360 / 240)
    says("L/h = 22.5", L / 200)
    says("L/h = 16.1", 24 * 29000 / (5 * 360 * 24))
    limits = bl.Allowable(bending="10 MPa", shear="1 MPa", deflection="L/360")
    joist, load = bl.Rectangle(b="50 mm", h="200 mm"), bl.UniformLoad("1 kN/m")
    spans = {"1.99 m": "shear", "2.01 m": "bending", "2.93 m": "bending", "2.94 m": "deflection"}
    for span, criterion in spans.items():
        assert bl.check(bl.Beam.simple(span, load), joist, limits, E="11 GPa").governing == criterion


def test_common_mistakes(says):
    says("3.65 in", sag(0.5, 240, 29000 * 204))
    says("0.304 in", sag(0.5 / 12, 240, 29000 * 204))
    says("5.4 kN", w * L / 1e3)
    says("28.0 mm", w * L * L**3 / (48 * E * I))
    says("9.6 times", (1 / 8) / (5 / 384))


def test_the_limits_of_the_theory(says):
    def added_by_shear(span):
        return 100 * (6 / 5) * w * span**2 / (8 * (E / 16) * 50 * 200) / sag(w, span, E * I)

    says("adds 3%", added_by_shear(L))
    says("and 15%", added_by_shear(10 * 200))
    says("0.71°", degrees(w * L**3 / (24 * E * I)))


def test_the_hoist_arm_exercise(says):
    says("61.9 in⁴", bl.shape("W8x18").I.m_as("in^4"))
    says("72 in", 6 * 12)
    says("0.208 in", 3 * 72**3 / (3 * 29000 * 61.9))
    says("0.4 in", 72 / 180)


def test_the_load_short_of_the_tip_exercise(says):
    says("2.963 mm", 1e3 * 10 * 2**3 / (3 * 9000))
    says("0.002222 rad", 10 * 2**2 / (2 * 9000))
    says("2.222 mm", 1e3 * 10 * 2**2 / (2 * 9000))
    says("5.185 mm", 1e3 * 10 * 2**2 * (3 * 3 - 2) / (6 * 9000))


def test_the_long_span_exercise(says):
    says("90 kip·ft", 0.8 * 30**2 / 8)
    says("45 in³", 90 * 12 / 24)
    says("1.34 in", sag(0.8 / 12, 360, 29000 * bl.shape("W16x31").I.m_as("in^4")))
    says("limit of 1 in", 30 * 12 / 360)
    says("503 in⁴", sag(0.8 / 12, 360, 29000))
    says("510 in⁴", bl.shape("W18x35").I.m_as("in^4"))
    beam = bl.Beam.simple("30 ft", bl.UniformLoad("0.8 kip/ft"))
    for deflection, name in {None: "W16x31", "L/360": "W18x35"}.items():
        limits = bl.Allowable(bending="24 ksi", deflection=deflection)
        assert bl.lightest("W", beam, limits, E="29000 ksi").shape.name == name


def test_the_built_in_beam_exercise():
    ends = [bl.Fixed("0 m"), bl.Fixed("1 m")]
    beam = bl.Beam("1 m", supports=ends, loads=[bl.UniformLoad("1 N/m")], EI="1 N*m^2")
    assert beam.moment("0 m").m_as("N*m") == pytest.approx(-1 / 12)
    assert beam.deflection("0.5 m").m_as("m") == pytest.approx(-sag(1, 1, 1) / 5)


def test_the_one_span_loaded_exercise(says):
    says("= 37.5 kN", 12 * 5 * 10 / 16)
    says("26.25 kN", 12 * 5 * 7 / 16)
    says("-3.75 kN", -12 * 5 / 16)
