"""Every number in the text of lesson 9, from closed forms."""

from math import atan2, cbrt, ceil, degrees, hypot, pi, sqrt

import numpy as np
import pytest
from scipy.optimize import brentq

from tests.notebooks.prose import Prose

T_SAW = 400  # N·m


@pytest.fixture(scope="module")
def says():
    return Prose("09_shafts").says


def diameter(M_e, sigma_allow=120):
    """In mm, from N·m and MPa."""
    return cbrt(32e3 * M_e / (pi * sigma_allow))


def moments(x=0.75):
    """The resultants at C and at E, in N·m, with E at x metres."""
    return hypot(750, 6400 * (1 - x) * 0.25), hypot(1000 * (1 - x), 6400 * x * (1 - x))


def test_the_torque(says):
    assert pytest.approx(T_SAW) == (3000 - 1000) * 0.2
    says("the same 400 N·m", (4800 - 1600) * 0.125)
    says("about 15 kW", T_SAW * 360 * pi / 30 / 1e3)
    says("4 kN down", 3 + 1)
    says("6.4 kN sideways", 4.8 + 1.6)
    says("46 hours", 1e6 / 360 / 60)


def test_the_saws_shaft(says):
    M_C, M_E = moments()
    assert M_E > M_C
    says("at A, 3 kN", 4 * 0.75)
    says("and 1.6 kN, acting", 6.4 * 0.25)
    says("at B, 1 kN", 4 * 0.25)
    says("and 4.8 kN, also", 6.4 * 0.75)
    says("Use 50 mm", 5 * ceil(diameter(hypot(M_E, T_SAW)) / 5))
    says("32 mm across", diameter(T_SAW))
    says("3.2 times", hypot(M_E, T_SAW) / T_SAW)
    says("ask for 47.8 mm", diameter(hypot(M_E, T_SAW)))
    says("47.6 mm", diameter(sqrt(M_E**2 + 0.75 * T_SAW**2)))
    V = max(hypot(3, 1.6), hypot(1, 1.6), hypot(1, 4.8))
    says("4.9 kN", V)
    says("3.3 MPa", 4e3 * V / (3 * pi * 25**2))


def test_moving_the_pulley(says):
    says("Beyond 0.86 m", brentq(lambda x: np.subtract(*moments(x)), 0.5, 0.95))
    sizes = [diameter(hypot(max(moments(x / 100)), T_SAW)) for x in range(30, 96)]
    assert min(sizes) == sizes[-1]
    says("only 41.7 mm", sizes[-1])


def test_the_turned_square(says):
    low, high = np.linalg.eigvalsh([[80, 30], [30, 0]])
    says("reaches 50 MPa", (high - low) / 2)
    says("peaks at 90 MPa", high)
    says("at 18.4°", degrees(atan2(2 * 30, 80)) / 2)
    says("vanishes at 45°", degrees(atan2(2 * 30, 0)) / 2)
    says("more than 4.9%", 100 * ((4 / 3) ** (1 / 6) - 1))
    says("by only 4.9%", 100 * (diameter(T_SAW) / diameter(sqrt(0.75) * T_SAW) - 1))


def test_the_pump_shaft(says):
    T = 100 * 550 * 12 / (500 * pi / 30)
    d = cbrt(32 * sqrt(9000**2 + 0.75 * T**2) / (pi * 16e3))

    def wider(k):
        return 1 / cbrt(1 - k**4)

    def weight(k):
        return (1 - k**2) * wider(k) ** 2

    says("6600 lb·in", 550 * 12)
    says("52.36 rad/s", 500 * pi / 30)
    says("12,610 lb·in", T)
    says("9000 lb·in", 900 * 40 / 4)
    says("2.08 in solid", d)
    says("2.18 in hollow", d * wider(0.6))
    says("4.7% wider", 100 * (wider(0.6) - 1))
    says("30% lighter", 100 * (1 - weight(0.6)))
    half = brentq(lambda k: weight(k) - 0.5, 0, 0.9)
    says("k = 0.81", half)
    says("21% wider", 100 * (wider(half) - 1))


def test_the_common_mistakes(says):
    M = moments()[1]
    says("32.4 mm", diameter(T_SAW))
    says("39.6 mm", diameter(hypot(M / 2, T_SAW)))
    says("50.4 mm", diameter(hypot(250 + 1200, T_SAW)))
    says("50.0 mm", diameter(hypot(750, 1200, T_SAW)))
    says("38.0 mm", diameter(hypot(M, T_SAW), 240))
    says("41.7 N·m", 15e3 / 360)


def test_the_motor_shaft(says):
    omega = 1500 * pi / 30
    says("157.1 rad/s", omega)
    says("191.0 N·m", 30e3 / omega)
    says("29.0 mm", diameter(30e3 / omega, 80))
    says("62.4 mm", diameter(300e3 / omega, 80))


def test_the_stresses_at_a_point(says):
    sigma, tau = 32 * 8000 / (pi * 8), 16 * 10_000 / (pi * 8)
    low, high = np.linalg.eigvalsh([[sigma, tau], [tau, 0]])
    says("10,190 psi", sigma)
    says("6366 psi", tau)
    says("8153 psi", (high - low) / 2)
    says("13,250 psi", high)
    says("16,310 psi", high - low)
    says("15,010 psi", sqrt(high**2 - high * low + low**2))


def test_the_overhung_pulley(says):
    M_v, M_h, T = 600 * 0.15, 3200 * 0.15, 1600 * 0.15
    says("90 N·m", M_v)
    says("480 N·m", M_h)
    says("240 N·m", T)
    says("488.4 N·m", hypot(M_v, M_h))
    says("544.2 N·m", hypot(M_v, M_h, T))
    says("38.1 mm", diameter(hypot(M_v, M_h, T), 100))
    says("Use 40 mm", 5 * ceil(diameter(hypot(M_v, M_h, T), 100) / 5))


def test_the_torque_to_spare(says):
    S = pi * (60**4 - 48**4) / 64 / 30
    says("k = 0.8,", 48 / 60)
    says("12 520 mm³", S)
    says("1502 N·m", 0.12 * S)
    says("1272 N·m", sqrt((0.12 * S) ** 2 - 800**2))
    says("1468 N·m", sqrt(((0.12 * S) ** 2 - 800**2) / 0.75))
