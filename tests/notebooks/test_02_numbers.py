"""Every number in the text of lesson 2, from closed forms."""

from math import cosh, pi

import pytest
import sympy as sp
from scipy.optimize import brentq

from tests.notebooks.prose import Prose

M_LINTEL, V_LINTEL = 4 * 3000**2 / 8, 4 * 3000 / 2  # N and mm
I_TIMBER, M_TIMBER, V_TIMBER = 4 * 12**3 / 12, 400 * 14**2 / 8, 400 * 14 / 2  # in⁴, lb·ft and lb


@pytest.fixture(scope="module")
def says():
    return Prose("02_bending_and_shear_stress").says


def tee(b=180):
    """The lintel's centroid and I, by way of its moments about the bottom."""
    A, first, second = ((20 * 120**n + b * (140**n - 120**n)) / n for n in (1, 2, 3))
    return first / A, second - first**2 / A


def bottom_stress(b=180):
    y_bar, I = tee(b)
    return M_LINTEL * y_bar / I


def test_the_section_of_the_lintel(says):
    y_bar, I = tee()
    says("are 60 mm", 120 / 2)
    says("130 mm above", 140 - 20 / 2)
    says("y = -102 mm", -y_bar)
    says("y = 38 mm", 140 - y_bar)
    says("| 2400 |", 20 * 120)
    says("| 3600 |", 180 * 20)
    says("| -42 |", 60 - y_bar)
    says("| 28 |", 130 - y_bar)
    says("| 2.880 |", 20 * 120**3 / 12e6)
    says("| 0.120 |", 180 * 20**3 / 12e6)
    says("| 4.234 |", 2400 * (60 - y_bar) ** 2 / 1e6)
    says("| 2.822 |", 3600 * (130 - y_bar) ** 2 / 1e6)
    says("I = 10.056", I / 1e6)


def test_the_lintel_in_bending(says):
    y_bar, I = tee()
    far, near = bottom_stress(), M_LINTEL * (140 - y_bar) / I
    says("4.5 kN·m", M_LINTEL / 1e6)
    says("M = 4.5 \\times 10^6 N·mm", M_LINTEL / 1e6)
    says("tension is 45.6 MPa", far)
    says("tension is 17.0 MPa", near)
    says("compression 45.6 MPa", far)
    says("2.7 times as strong", min(30 / near, 90 / far) / min(30 / far, 90 / near))
    says("= 2.7.", far / near)
    assert 30 / near < 90 / far, "tension governs even with the flange down"
    says("to 42.4 MPa", bottom_stress(360))
    says("only 7%", 100 * (1 - bottom_stress(360) / far))
    assert round(brentq(lambda b: tee(b)[0] - 140 * 2 / 3, 30, 300), -1) == 110
    says("about 110 mm", 110)


def test_the_lintel_in_shear(says):
    y_bar, I = tee()
    Q = 20 * y_bar**2 / 2
    says("6 kN at the ends", V_LINTEL / 1e3)
    says("centroid 51 mm", y_bar / 2)
    says("Q = 2040", 20 * y_bar)
    says("104 040 mm³", Q)
    says("factor of 9", 180 / 20)
    says("not 3.10 MPa", V_LINTEL * Q / (I * 20))


def test_the_timber(says):
    says("9800 lb·ft", M_TIMBER)
    says("117,600 lb·in", 12 * M_TIMBER)
    says("2800 lb", V_TIMBER)
    says("centroid 4.5 in", (3 + 6) / 2)
    says("= 54 in³", 4 * (6**2 - 3**2) / 2)
    says("1225 psi", 12 * M_TIMBER * 6 / I_TIMBER)
    says("87.5 psi", 1.5 * V_TIMBER / 48)
    says("65.6 psi", V_TIMBER * 54 / (I_TIMBER * 4))


def test_the_cross(says):
    I, Q_stem = (20 * 120**3 + 60 * 30**3) / 12, 20 * (60**2 - 15**2) / 2

    def Q_axis(b):
        return Q_stem + b * 15**2 / 2

    says("900 mm²", 20 * 45)
    says("37.5 mm up", (15 + 60) / 2)
    says("1200 mm²", 80 * 15)
    says("7.5 mm up", 15 / 2)
    says("33 750", Q_stem)
    says("+ 9000", Q_axis(80) - Q_stem)
    says("42 750 mm³", Q_axis(80))
    says("1.68 MPa", 3000 * Q_stem / (I * 20))
    says("0.714 MPa", 3000 / (20 * 90 + 80 * 30))
    says("3.2 times", (Q_stem / 20) / (Q_axis(80) / 80))
    says("21.4 mm", brentq(lambda b: Q_axis(b) / b - Q_stem / 20, 20, 100))


def test_the_common_mistakes(says):
    (y_bar, I), own = tee(), (20 * 120**3 + 180 * 20**3) / 12
    says("becomes 3.0", own / 1e6)
    says("153 MPa", M_LINTEL * y_bar / own)
    says("31.3 MPa", M_LINTEL * 70 / I)
    says("102 psi", M_TIMBER * 6 / I_TIMBER)
    says("58.3 psi", V_TIMBER / 48)
    says("1.5 MPa", 1.5 * V_LINTEL / 6000)
    says("0.345 MPa", V_LINTEL * 10 * y_bar**2 / (I * 180))


@pytest.mark.parametrize(("phrase", "b_over_h"), [("4% higher", 0.5), ("15% higher", 1)])
def test_the_elastic_peak_in_a_rectangle(says, phrase, b_over_h):
    """Saint-Venant's series, at the ends of the neutral axis, with Poisson's ratio 0.3."""
    series = sum(1 / (n**2 * cosh(n * pi / b_over_h)) for n in range(1, 20))
    says(phrase, 100 * 0.3 / 1.3 * b_over_h**2 * (2 / 3 - 4 / pi**2 * series))


def test_the_blade(says):
    says("200.25 mm", (400 + 0.5) / 2)
    says("250 MPa", 200e3 * 0.25 / 200.25)


def test_the_three_planks(says):
    I, Q = (6 * 12**3 - 4 * 8**3) / 12, (6 * 6**2 - 4 * 4**2) / 2
    says("693.3 in⁴", I)
    says("d = 5 in", (8 + 2) / 2)
    says("120,000 lb·in", 10_000 * 12)
    says("1038 psi", 120_000 * 6 / I)
    says("76 in³", Q)
    says("110 psi", 2000 * Q / (I * 2))


def test_the_bracket(says):
    y_bar, I = tee()
    says("-3.6 kN·m", -3 * 1.2)
    says("13.6 MPa", 3.6e6 * (140 - y_bar) / I)
    says("36.5 MPa", 3.6e6 * y_bar / I)


def test_the_knot(says):
    V, M, Q = V_TIMBER - 400 * 3, 400 * 3 * (14 - 3) / 2, 4 * (6**2 - 4**2) / 2
    says("= 1600 lb", V)
    says("6600 lb·ft", M)
    says("y = -4 in", 2 - 12 / 2)
    says("is 8 in²", 4 * 2)
    says("centroid 5 in", 6 - 2 / 2)
    says("550 psi", 12 * M * 4 / I_TIMBER)
    says("40 in³", Q)
    says("27.8 psi", V * Q / (I_TIMBER * 4))


def test_the_triangle():
    b, h, s = sp.symbols("b h s", positive=True)
    Q_over_t = sp.integrate((2 * h / 3 - s) * b * s / h, (s, 0, s)) / (b * s / h)
    assert sp.simplify(Q_over_t - s * (h - s) / 3) == 0
    over_average = Q_over_t / (b * h**3 / 36) * (b * h / 2)
    assert sp.solve(over_average.diff(s).simplify(), s) == [h / 2]
    assert [over_average.subs(s, at).simplify() for at in (h / 2, 2 * h / 3)] == [sp.S(3) / 2, sp.S(4) / 3]
