"""The numbers in the text of lesson 6, worked by hand in N and mm, or lb and in."""

from math import ceil, floor

import pytest

import beamlib as bl
from tests.notebooks.prose import Prose

L, w, F = 3600, 2, 1500
V, M = w * L / 2, w * L**2 / 8


@pytest.fixture(scope="module")
def says():
    return Prose("06_built_up_beams_and_nails").says


def tee(b=200):
    """The centroid, I and the flange's Q, for a flange b wide on the 30 × 200 mm web."""
    y_bar = (6000 * 100 + 30 * b * 215) / (6000 + 30 * b)
    I = 30 * 200**3 / 12 + 6000 * (y_bar - 100) ** 2 + b * 30**3 / 12 + 30 * b * (215 - y_bar) ** 2
    return y_bar, I, 30 * b * (215 - y_bar)


Y_BAR, I, Q = tee()
I_LOOSE = (30 * 200**3 + 200 * 30**3) / 12
Q_AXIS = 30 * Y_BAR**2 / 2


def spacing(V=V, Q=Q, I=I):
    return F * I / (V * Q)


def down(value, step):
    return floor(value / step) * step


def test_three_planks(says):
    says("9 times as stiff", 3**3 / 3)
    says("3 times as strong", 3**2 / 3)


def test_the_tee(says):
    says("V = 3.6 kN", V / 1e3)
    says("M = 3.24 kN·m", M / 1e6)
    says("157.5 mm above the bottom", Y_BAR)
    says("60.125 × 10⁶ mm⁴", I / 1e6)
    says("8.49 MPa", M * Y_BAR / I)
    says("0.743 MPa", V * Q_AXIS / (I * 30))
    says("20.45 × 10⁶ mm⁴", I_LOOSE / 1e6)
    says("345 000 mm³", Q)
    says("15.8 MPa", M * 100 / I_LOOSE)
    says("215 mm above the bottom", 200 + 30 / 2)
    says("= 57.5 mm", 215 - Y_BAR)
    says("372 100 mm³", Q_AXIS)
    says("at most 72.6 mm", spacing())
    says("use 70 mm", down(spacing(), 10))


def test_a_wider_flange_loads_the_nails_more(says):
    allowed = {b: spacing(I=tee(b)[1], Q=tee(b)[2]) for b in range(60, 301, 10)}
    assert list(allowed.values()) == sorted(allowed.values(), reverse=True)
    widest = max(b for b, s in allowed.items() if s >= 70)
    says("can hold is 250 mm", widest)
    says("safe width is 250 mm", widest)


def test_the_two_boxes(says):
    I = (9 * 12**3 - 6 * 9**3) / 12
    on_top, between = (2 * 150 * I / (1200 * b * 1.5 * 5.25) for b in (9, 6))
    says("931.5 in⁴", I)
    says("5.25 in³", (12 - 1.5) / 2)
    says("becomes 6", 9 - 2 * 1.5)
    says("Use 3.25 in", down(on_top, 0.25))
    says("4.75 in with", down(between, 0.25))
    says("= 1.5. They are", between / on_top)
    assert 1 - on_top / between == pytest.approx(1 / 3)
    says("1.64 in", on_top / 2)
    says("not 3.29 in", on_top)


def test_the_joist(says):
    I = (64 * 300**3 - 54 * 224**3) / 12
    butted, lapped = (5000 * b * 38 * 131 / (I * t) for b, t in ((64, 10), (54, 76)))
    says("54 × 38 mm", 64 - 10)
    says("t = 76 mm", 2 * 38)
    says("2.4 times the limit", butted / 0.7)
    says("27% of the limit", 100 * lapped / 0.7)
    says("2.04 MPa", 5000 * (64 * 38 * 131 + 10 * 112**2 / 2) / (I * 10))
    says("0.266 MPa", butted * 10 / 64)
    says("not 1.71 MPa", butted)


def test_the_cover_plates(says):
    shape = bl.shape("W16x45")
    bare, S, half = shape.I.m_as("in^4"), shape.S.m_as("in^3"), shape.depth.m_as("in") / 2
    M, V, d = 6.25 * 16**2 / 8 * 12, 6.25 * 16 / 2, half + 0.25
    I = bare + 2 * (8 * 0.5**3 / 12 + 4 * d**2)
    says("33.0 ksi", M / S)
    says("from 586 in⁴", bare)
    says("to 1137 in⁴", I)
    says("18.0 ksi", M * (half + 0.5) / I)
    says("V = 50 kip", V)
    says("16.1 in deep", 2 * half)
    says("8.05 + 0.25", half)
    says("= 8.3 in", d)
    says("every 6.5 in", down(2 * 5 * I / (V * 4 * d), 0.5))


def test_stepped_nailing(says):
    safe = [
        2 * ceil(a / 70) + ceil((L - 2 * a) / s)
        for a in range(200, 1601, 100)
        for s in range(70, 301, 10)
        if s <= spacing(V - w * a)
    ]
    says("take 52 nails", ceil(L / 70))
    says("39 nails in place of 52", min(safe))
    says("the record is 39", min(safe))
    assert min(safe) / ceil(L / 70) == 3 / 4
    says("to 0.9 m", ceil((V - F * I / (140 * Q)) / w / 100) / 10)
    says("18.6 kN", M * Q / I / 1e3)
    says("at least 13 of them", ceil(M * Q / I / F))
    says("fewer than 26 nails", 2 * ceil(M * Q / I / F))


def test_a_load_on_part_of_the_span(says):
    shear = w * 2700 * (2700 / 2) / L
    says("2.025 kN", shear / 1e3)
    assert spacing(shear) < 140


def test_common_mistakes(says):
    says("67.3 mm", spacing(Q=Q_AXIS))
    says("24.7 mm", spacing(I=I_LOOSE))
    says("36.3 mm", spacing(w * L))
    says("145 mm", spacing(V / 2))
    says("103% of", 100 * 75 / spacing())


def test_find_the_error(says):
    wrong = 200 * 30 * 15
    says("90 000 mm³", wrong)
    says("5.4 kN/m", V * wrong / I)
    says("278 mm", spacing(Q=wrong))
    says("20.66 kN/m", V * Q / I)
    says("5.16 kN", V * Q / I * 250 / 1e3)
    says("3.4 times its capacity", 250 / spacing())


def test_the_nailed_planks(says):
    Q, I, q = 6 * 2 * 2, 6 * 6**3 / 12, 2 * 120 / 3
    says("24 in³", Q)
    says("108 in⁴", I)
    says("80 lb/in", q)
    says("360 lb", q * I / Q)


def test_the_glue_lines(says):
    I = 90 * 160**3 / 12
    outer, middle = (90 * (80**2 - y**2) / 2 for y in (40, 0))
    says("30.72 × 10⁶ mm⁴", I / 1e6)
    says("216 000 mm³", outer)
    says("288 000 mm³", middle)
    says("0.625 MPa", 8000 * outer / (I * 90))
    says("0.833 MPa", 1.5 * 8000 / (90 * 160))


def test_the_welds(says):
    I, Q = (450 * 1860**3 - 435 * 1800**3) / 12, 450 * (930**2 - 900**2) / 2
    says("29.897 × 10⁹ mm⁴", I / 1e9)
    says("= 915 mm", Q / (450 * 30))
    says("12.35 × 10⁶ mm³", Q / 1e6)
    says("413 kN/m", 1e6 * Q / I)
    says("207 kN/m", 1e6 * Q / I / 2)


def test_the_point_load(says):
    left, right = 3000 * 2400 / L, 3000 * 1200 / L
    says("V = 2 kN", left / 1e3)
    says("size 1 kN", right / 1e3)
    says("130.7 mm", spacing(left))
    says("use 130 mm", down(spacing(left), 10))
    says("261.4 mm", spacing(right))
    says("use 260 mm", down(spacing(right), 10))
