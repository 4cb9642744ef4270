"""Every number in the text of lesson 3, worked by hand in N and mm or in kip and inches."""

from math import sqrt

import numpy as np
import pytest

import beamlib as bl
from tests.notebooks.prose import NOTEBOOKS, Prose

STEEL = bl.Allowable(bending="24 ksi", shear="14.5 ksi", deflection="L/360")

# The balcony beam: 12 N/mm over 4000 mm, on supports at 0 and 3000 mm.
R_B = 12 * 4000 * 2000 / 3000
R_A = 12 * 4000 - R_B
M = R_A**2 / (2 * 12)
V = 12 * 3000 - R_A


@pytest.fixture(scope="module")
def says():
    return Prose("03_design_for_bending").says


def lightest(L, w):
    return bl.lightest("W", bl.Beam.simple(L, bl.UniformLoad(w)), STEEL, E="29000 ksi")


def test_allowable_stress(says):
    says("= 24 ksi", 36 / 1.5)


def test_the_joist(says):
    right = (2.4 * 1 + 4.8 * 2) / 3
    says("3.2 kN and", 7.2 - right)
    says("4.0 kN, so", right)
    says("V = 4 kN", right)
    says("M = 4 kN·m", right * 1)
    says("88.9 mm", 6 * 4e6 / 12 / 150**2)
    says("44.4 mm", 1.5 * 4000 / (150 * 0.9))
    says("use 100 mm", 25 * np.ceil(6 * 4e6 / 12 / 150**2 / 25))


def test_the_balcony_beam_in_bending(says):
    says("16 kN and", R_A / 1e3)
    says("32 kN", R_B / 1e3)
    says("10.67 kN·m", M / 1e6)
    says("V = 20 kN", V / 1e3)
    says("other 12 kN", (R_B - V) / 1e3)
    says("0.001185 m³", M / 9 / 1e9)
    a = (M / 9 / 1.5) ** (1 / 3)
    says("92.45)", a)
    says("92.5 mm", np.ceil(10 * a) / 10)
    says("1.95 times", V / (2 * a**2) / 0.6)


def test_the_balcony_beam_in_shear(says):
    for a, phrase in {100: "1.00 MPa", 120: "0.694 MPa", 130: "0.592 MPa"}.items():
        says(phrase, 1.5 * V / (3 * a**2))
    says("129.1 mm", sqrt(V / (2 * 0.6)))
    says("by 390 mm", 3 * 10 * np.ceil(sqrt(V / (2 * 0.6)) / 10))


def test_the_balcony_beam_in_deflection(says):
    x = np.linspace(0, 3000, 3001)
    EI = 11e3 * 130 * 390**3 / 12
    slope = -(R_A * 3000**2 / 6 - 12 * 3000**3 / 24)

    def v(x):
        return (R_A * x**3 / 6 - 12 * x**4 / 24 + slope * x) / EI

    says("sags 1.32 mm", -v(x).min())
    says("lifts 0.85 mm", v(4000) + R_B * 1000**3 / 6 / EI)


def test_where_shear_takes_over(says):
    says("L/h = 15", 9 / 0.6)
    says("a span of 3 m", 0.2 * 9 / 0.6)
    says("L/h = 1.66", 24 / 14.5)
    says("26.7, above", 4 * 4e6 / (4000 * 150))
    says("ratio of 13.3", 12 / 0.9)
    says("390 mm deep", 3 * 130)
    says("5.47", 4 * M / (V * 390))


def test_the_steel_beam(says):
    shape = bl.shape("W16x45")
    S, h, tw, tf = shape.S.m_as("in^3"), shape.h.m_as("in"), shape.tw.m_as("in"), shape.tf.m_as("in")
    says("M = 140 kip·ft", 4.375 * 16**2 / 8)
    says("V = 35 kip", 4.375 * 16 / 2)
    says("= 70 in³", 140 * 12 / 24)
    says("72.7 in³", S)
    says("16.1 in deep", h)
    says("0.345 in thick", tw)
    says("8.75 ksi", 35 / (16 * 0.25))
    says("13.1 ksi", 1.5 * 35 / (16 * 0.25))
    says("14.97 in", h - 2 * tf)
    says("6.78 ksi", 35 / (tw * (h - 2 * tf)))
    Q = shape.b.m_as("in") * tf * (h - tf) / 2 + tw * (h / 2 - tf) ** 2 / 2
    says("7.02 ksi", 35 * Q / (shape.I.m_as("in^4") * tw))
    says("0.533 in", 192 / 360)
    says("about 1%", 100 * 45 / 4375)
    says("23.1 ksi", 1680 / S)
    says("0.963", 1680 / S / 24)
    says("4.54 kip/ft", 8 * S * 24 / 12 / 16**2)
    says("23.3 ksi", 1680 * 4420 / 4375 / S)
    assert shape.I.m_as("in^4") == pytest.approx(586)
    assert bl.shape("W410x67").S.m_as("in^3") == pytest.approx(S)


def test_the_values_converted_to_inches_by_hand():
    code = (NOTEBOOKS / "03_design_for_bending.ipynb").read_text(encoding="utf-8")
    assert f"{140 * 12} kip*in" in code
    assert f"{4.375 / 12:.4f} kip/in" in code


def test_the_steel_table(says):
    S = {name: bl.shape(name).S.m_as("in^3") for name in ["W18x40", "W16x45", "W14x43", "W10x54"]}
    assert [name for name in S if S[name] >= 70] == ["W16x45"]
    assert min(S, key=S.get) == "W10x54"
    assert lightest("16 ft", "4.375 kip/ft").shape.name == "W21x44"
    doubled = lightest("32 ft", "4.375 kip/ft").shape
    assert doubled.name == "W30x108"
    says("2.5 times as heavy", doubled.weight.m_as("lb/ft") / 44)
    assert lightest("2 ft", "12 kip/ft").check.governing == "shear"
    assert lightest("32 ft", "0.5 kip/ft").check.governing == "deflection"


def test_common_mistakes(says):
    says("7.11 MPa", M / (1.5 * 100**3))
    says("1.67 times", V / (2 * 100**2) / 0.6)
    says("105.4 mm", sqrt(V / (3 * 0.6)))
    says("250 000 mm³", 150 * 100**2 / 6)
    says("375 000 mm³", 100 * 150**2 / 6)
    says("5.83", 140 / 24)
    says("68.4 in³", bl.shape("W18x40").S.m_as("in^3"))
    says("24.6 ksi", 1680 / 68.4)


def test_the_floor_joist_exercise(says):
    says("17,280 lb·in", 80 * 12**2 / 8 * 12)
    says("14.4 in³", 17280 / 1200)
    h = sqrt(6 * 14.4 / 1.5)
    says("7.59 in", h)
    says("7.25 in, is too small", min((5.5, 7.25, 9.25, 11.25), key=lambda stock: abs(stock - h)))
    says("order 9.25 in", min(stock for stock in (5.5, 7.25, 9.25, 11.25) if stock >= h))
    says("480 lb", 80 * 12 / 2)
    says("51.9 psi", 1.5 * 480 / (1.5 * 9.25))


def test_the_midspan_load_exercise(says):
    says("= 7.5", 9 / (2 * 0.6))
    says("L/h = 6", 1500 / 250)
    says("= 25 kN", 4 * (100 * 250**2 / 6) * 9 / 1500 / 1e3)
    says("answer is 20 kN", 4 * 100 * 250 * 0.6 / 3 / 1e3)


def test_the_stiffness_exercise(says):
    x = np.linspace(1000, 2000, 1001)
    slope = -(3200 * 3000**3 - 2400 * 2000**3 - 4800 * 1000**3) / 3000
    sag = -(3200 * x**3 - 2400 * (x - 1000) ** 3 + slope * x).min() / (6 * 11e3 * 100 * 150**3 / 12)
    over = sag / (3000 / 360)
    says("sags 11.2 mm", sag)
    says("8.33 mm", 3000 / 360)
    says("b = 134 mm", 100 * over)
    says("h = 165 mm", 150 * over ** (1 / 3))
    says("so 150 mm", 25 * np.ceil(100 * over / 25))
    says("so 175 mm", 25 * np.ceil(150 * over ** (1 / 3) / 25))
    says("50% more", 100 * (150 / 100 - 1))
    says("17% more", 100 * (175 / 150 - 1))


def test_the_cantilever_exercise(says):
    says("76 kip·ft", 9.5 * 8)
    says("= 38 in³", 76 * 12 / 24)
    says("38.4 in³", bl.shape("W16x26").S.m_as("in^3"))
    says("0.832 kip·ft", 0.026 * 8**2 / 2)
    says("24.01 ksi", 76.832 * 12 / 38.4)
    arm = bl.Beam.cantilever("8 ft", bl.PointLoad("9.5 kip", at="8 ft"))
    limits = bl.Allowable(bending="24 ksi", shear="14.5 ksi")
    chosen = [bl.lightest("W", arm, limits, self_weight=own) for own in (False, True)]
    assert [each.shape.name for each in chosen] == ["W16x26", "W14x30"]
    assert bl.check(arm, bl.shape("W12x30"), limits, self_weight=True).ok


def test_the_log_exercise(says):
    b = np.linspace(0, 1, 10001)
    best = b[np.argmax(b * (1 - b**2))]
    says("or 1.41", sqrt(1 - best**2) / best)
