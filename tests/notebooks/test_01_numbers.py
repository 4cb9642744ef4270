"""Every number in the text of lesson 1, from statics done by hand."""

from math import sqrt

import pytest
from pytest import approx

import beamlib as bl
from tests.notebooks.prose import Prose


@pytest.fixture(scope="module")
def says():
    return Prose("01_shear_and_moment_diagrams").says


def test_the_floor_beam(says):
    P, L, a = 12, 6, 2
    R_A, R_B = P * (L - a) / L, P * a / L
    says("R_A = 4 kN", R_B)
    says("That gives 12 kN·m", R_B * 3)
    says("jumps from 8 kN", R_A)
    says("to -4 kN", R_A - P)
    says("peak of 16 kN·m", R_A * a)
    says("gives 18 kN·m", P * L / 4)
    says("Pa(L - a)/L = 16 kN·m", R_A * a)


def test_the_overhang(says):
    w, L, P, a = 0.5, 16, 4, 4
    R_A = (w * L**2 / 2 - P * a) / L
    R_B, zero, V_B = w * L + P - R_A, R_A / w, R_A - w * L
    says("total 12 kip", w * L + P)
    says("R_B = 9 kip", R_B)
    says("up to 3 kip", R_A)
    says("= 6 ft", zero)
    says("to -5 kip", V_B)
    says("to 4 kip", V_B + R_B)
    says("= 9 | 9 |", R_A * zero / 2)
    says("= -25 |", V_B * (L - zero) / 2)
    says("| -16 |", -P * a)
    says("= 16 | 0 |", P * a)
    says("moment is 16 kip·ft", P * a)
    says("shear is 5 kip", -V_B)
    says("x = 12 ft", 2 * R_A / w)
    says("finds 9 kip·ft", R_A**2 / (2 * w))
    says("misses the 16 kip·ft", P * a)
    says("gives 9 kip", R_B)
    says("in place of 5 kip", -V_B)


def test_the_pile(says):
    w, L = 4, 12
    a = L * (sqrt(2) - 1) / 2
    assert w * a**2 / 2 == approx(w * L**2 / 8 - w * L * a / 2)
    says("2.485 m", a)
    says("0.207L", a / L)
    says("from 72 kN·m", w * L**2 / 8)
    says("= 12.35 kN·m", w * a**2 / 2)
    says("whether 12.35 kN·m", w * a**2 / 2)
    says("5.8 times", (L**2 / 8) / (a**2 / 2))
    says("slings have 18 kN·m", w * (L / 4) ** 2 / 2)
    says("48 kN at midspan", w * L)
    says("144 kN·m", w * L * L / 4)


def test_the_moving_loads(says):
    W, L, s = 20, 8, 2
    says("causes 40 kN·m", W * L / 4)
    says("at 3.5 m", L / 2 - s / 4)
    says("61.25 kN·m", 2 * W / L * (L / 2 - s / 4) ** 2)
    says("whole 20 kN", W)
    says("then 6 m from B", L - s)
    says("and 35 kN", W + W * (L - s) / L)
    says("= 35 kN", W + W * (L - s) / L)
    says("60 kN·m", W * (L - s) / 2)
    says("0.586L", 2 - sqrt(2))


@pytest.mark.parametrize(("s", "pair_is_worse"), [(0.585, True), (0.587, False)])
def test_when_one_axle_is_worse_than_two(s, pair_is_worse):
    envelope = bl.Beam.simple("1 m").envelope(bl.MovingLoad("1 N", "1 N", spacing=[f"{s} m"]))
    assert (envelope.moment.peak.value.m_as("N*m") > 0.25 + 1e-6) == pair_is_worse


def test_the_balcony(says):
    says("1600 lb", 150 * 8 + 400)
    says("-8000 lb·ft", -150 * 8**2 / 2 - 400 * 8)


def test_half_a_load(says):
    R_A = 6 * 4 * (8 - 2) / 8
    says("load is 24 kN", 6 * 4)
    says("acting 2 m from A", 4 / 2)
    says("R_A = 18 kN", R_A)
    says("R_A/w = 3 m", R_A / 6)
    says("= 27 kN·m", R_A**2 / (2 * 6))
    says("only 24 kN·m", (6 * 4 - R_A) * 4)


def test_the_couple(says):
    R_A = 20 / 5
    says("4 kN up at A", R_A)
    says("V = 4 kN all along", R_A)
    says("climbs to 8 kN·m", R_A * 2)
    says("down to -12 kN·m", R_A * 2 - 20)


def test_the_water_gate(says):
    w_0, L = 30, 3
    x = L / sqrt(3)
    says("1.732 m", x)
    says("17.32 kN·m", w_0 * L * x / 6 - w_0 * x**3 / (6 * L))


def test_the_hoist(says):
    says("= 15 kip·ft", 3 * 20 / 4)
    says("-15 kip·ft", -3 * 5)
    says("0.75 kip", 3 * 5 / 20)
