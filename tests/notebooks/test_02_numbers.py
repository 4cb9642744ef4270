"""Every number in the text of lesson 2, and every exercise's answer, from closed forms."""

from math import cosh, pi

import pytest
from pytest import approx
from scipy.optimize import brentq

from tests.notebooks.exercises import exercise_answers
from tests.notebooks.prose import Prose

lesson = Prose("02_bending_and_shear_stress")
says, given = lesson.says, lesson.given

M_LINTEL, V_LINTEL = 4 * 3000**2 / 8, 4 * 3000 / 2  # N and mm
I_TIMBER, M_TIMBER, V_TIMBER = 4 * 12**3 / 12, 400 * 14**2 / 8, 400 * 14 / 2  # in⁴, lb·ft and lb


@pytest.fixture(scope="module")
def answers():
    return exercise_answers(lesson)


def layers(*bands):
    """The centroid and I of bands (width, bottom, top), by way of their moments about the bottom."""
    A, first, second = (sum(b * (top**n - bottom**n) / n for b, bottom, top in bands) for n in (1, 2, 3))
    return first / A, second - first**2 / A


def tee(b=180):
    return layers((20, 0, 120), (b, 120, 140))


def bottom_stress(b=180):
    y_bar, I = tee(b)
    return M_LINTEL * y_bar / I


Y_BAR, I_TEE = tee()
C_TOP = 140 - Y_BAR


def test_the_formulas():
    given("about 40 minutes", "(Lesson 10)")
    lesson.formulas(r"""
        $\int y\,dA = 0$  $I = \int y^2\,dA$  $1/\rho = M/EI$  $bh^3/12$  $d^2$  $I = \bar I + Ad^2$
        $bh/2$  $h/3$  $bh^3/36$  $\pi r^2$  $\pi r^4/4$  $I = \sum (\bar I + Ad^2)$  $\bar I = bh^3/12$
        $Ad^2$  $\sum F_x = 0: \qquad N + \tau\,t\,dx - (N + dN) = 0$  $h/2 - y_1$  $I = bh^3/12$
        $y_1 = 0$  $M = wL^2/8$  $3V/2A$  $PL/4$
    """)
    says("1 kN·m is 10⁶ N·mm, and 1 lb·ft is 12 lb·in", 1, 1e3 * 1e3 / 1e5, 1, 12)


def test_the_box():
    given(
        "box 100 mm wide and 200 mm deep", "hole 80 mm by 160 mm", "(100 \\times 200^3 - 80 \\times 160^3)/12"
    )
    says("= 39.36 \\times 10^6", layers((100, 0, 20), (20, 20, 180), (100, 180, 200))[1] / 1e6)


def test_the_section_of_the_lintel():
    given("Web, 20 × 120", "Flange, 180 × 20", "20 × 120³/12", "180 × 20³/12")
    web, flange = 20 * 120, 180 * 20
    d_web, d_flange = 60 - Y_BAR, 130 - Y_BAR
    says("web is 120 mm deep, so its centroid is 60 mm", 140 - 20, 120 / 2)
    says("| 2400 | 60 | 144 000 |", web, 120 / 2, web * 60)
    says("| 3600 | 130 | 468 000 |", flange, 140 - 20 / 2, flange * 130)
    says("| 6000 | | 612 000 |", web + flange, (web + flange) * Y_BAR)
    says("612 000/6000 = 102 mm", (web + flange) * Y_BAR, web + flange, Y_BAR)
    says("= 2 880 000 | 60 - 102 = -42", 20 * 120**3 / 12, 60, Y_BAR, d_web)
    says("2400 × 42² = 4 233 600", web, -d_web, web * d_web**2)
    says("= 120 000 | 130 - 102 = 28", 180 * 20**3 / 12, 130, Y_BAR, d_flange)
    says("3600 × 28² = 2 822 400", flange, d_flange, flange * d_flange**2)
    own = (20 * 120**3 + 180 * 20**3) / 12
    says("| 3 000 000 | | 7 056 000 |", own, I_TEE - own)
    given("\\sum Ad^2")
    says("= 10.056 \\times 10^6", I_TEE / 1e6, times=2)


def test_the_lintel_in_bending():
    given("90 MPa", "30 MPa", "3 m simple span under 4 kN/m", "M = wL^2/8 = 4 \\times 3^2/8")
    far, near = bottom_stress(), M_LINTEL * C_TOP / I_TEE
    says("= 4.5 kN·m", M_LINTEL / 1e6)
    says("M = 4.5 \\times 10^6 N·mm", M_LINTEL / 1e6)
    says("y = 140 - 102 = 38 mm, and the bottom is at y = -102 mm", 140, Y_BAR, C_TOP, -Y_BAR)
    says("tension is 45.6 MPa", far)
    says("tension is 17.0 MPa and the compression 45.6 MPa", near, far)
    says("2.7 times as much", min(30 / near, 90 / far) / min(30 / far, 90 / near))
    says("102/38 = 2.7", Y_BAR, C_TOP, far / near)
    assert 30 / near < 90 / far, "tension governs even with the flange down"
    says("only 7%, to 42.4 MPa", 100 * (1 - bottom_stress(360) / far), bottom_stress(360))
    says("about 110 mm", round(brentq(lambda b: tee(b)[0] - 140 * 2 / 3, 30, 300), -1))


def test_the_overhang():
    w, span, tip = 4.5, 3, 1
    R_A = w * (span**2 - tip**2) / (2 * span)
    sag, hog = R_A**2 / (2 * w), -w * tip**2 / 2
    says("load, 18 kN, acts 1 m", w * 4, span - 4 / 2)
    says("18 \\times 1/3 = 6 kN", w * 4, 1, span, R_A)
    says("6/4.5 = 1.333 m", R_A, w, R_A / w)
    says("6 \\times 1.333/2 = 4 kN·m", R_A, R_A / w, 2, sag)
    says("-4.5 \\times 1^2/2 = -2.25 kN·m", -w, tip, 2, 2, hog)
    says("y = 102 mm and the bottom at y = -38 mm", Y_BAR, -C_TOP)
    stress = {(M, y): -M * 1e6 * y / I_TEE for M in (sag, hog) for y in (Y_BAR, -C_TOP)}
    says("Sagging, 4 × 10⁶", sag)
    says("Hogging, -2.25 × 10⁶", hog)
    says("| -40.6 | +15.1 |", stress[sag, Y_BAR], stress[sag, -C_TOP])
    says("| +22.8 | -8.5 |", stress[hog, Y_BAR], stress[hog, -C_TOP])
    tension, compression = max(stress.values()), -min(stress.values())
    says("4.5 \\times 30/22.82 = 5.92 kN/m", w, 30, tension, w * 30 / tension)
    says("4.5 \\times 90/40.57 = 9.98 kN/m", w, 90, compression, w * 90 / compression)
    says("| 15.1 MPa | 22.8 MPa |", stress[sag, -C_TOP], tension)


def test_the_lintel_in_shear():
    Q, stub = 20 * Y_BAR**2 / 2, C_TOP - 20
    says("wL/2 = 6 kN", 2, V_LINTEL / 1e3)
    says("38 mm below the top", C_TOP)
    says("38 - 20 = 18 mm", C_TOP, 20, stub)
    says("180 × 20 = 3600 | 18 + 10 = 28 | 100 800", 180, 20, 3600, stub, 10, 130 - Y_BAR, Q - 10 * stub**2)
    says("20 × 18 = 360 | 18/2 = 9 | 3240", 20, stub, 20 * stub, stub, 2, stub / 2, 10 * stub**2)
    says("| 104 040 |", Q)
    says("(20 \\times 102) \\times 51 = 104 040 mm³", 20, Y_BAR, Y_BAR / 2, Q)
    says("stress is 3.10 MPa", V_LINTEL * Q / (I_TEE * 20))


def test_the_timber():
    given("4 in wide and 12 in deep", "3 ft from A and 2 in above", "knot is 2 in deep", "12 in/ft")
    M = 400 * 3 * (14 - 3) / 2
    says("wL/2 = 2800 lb", 2, V_TIMBER)
    says("2800 - 400 \\times 3 = 1600 lb", V_TIMBER, 400, 3, 400 * (7 - 3))
    says("2800 \\times 3 - 400 \\times 3^2/2 = 6600 lb·ft", V_TIMBER, 3, 400, 3, 2, 2, M)
    says("79,200 lb·in", 12 * M)
    says("4 \\times 12^3/12 = 576 in⁴", 4, 12, 3, 12, I_TIMBER)
    says("y = 2 - 6 = -4 in", 2, 12 / 2, 2 - 12 / 2)
    says("6 - 1 = 5 in", 12 / 2, 2 / 2, (6 + 4) / 2)
    says("(4 \\times 2) \\times 5 = 40 in³", 4, 2, 5, 4 * (6**2 - 4**2) / 2)
    says("9800 lb·ft = 117,600 lb·in", M_TIMBER, 12 * M_TIMBER)


def test_the_cross():
    given("20 mm wide and 120 mm deep", "band 30 mm deep", "band 80 mm wide", "22 mm", "40 mm", "80 mm")
    Q_stem = 20 * (60**2 - 15**2) / 2

    def Q_axis(b):
        return Q_stem + b * 15**2 / 2

    says("20 \\times 45 = 900 mm²", 20, (120 - 30) / 2, 20 * 45)
    says("15 + 22.5 = 37.5 mm", 30 / 2, 45 / 2, (15 + 60) / 2)
    says("900 × 37.5 = 33 750 | 20 | 1688", 900, 37.5, Q_stem, 20, Q_stem / 20)
    says("33 750 + (80 × 15) × 7.5", Q_stem, 80, 30 / 2, 30 / 4)
    says("= 42 750 | 80 | 534", Q_axis(80), 80, Q_axis(80) / 80)
    says("moves at 21.4 mm", brentq(lambda b: Q_axis(b) / b - Q_stem / 20, 20, 100))
    says("about 46 mm", brentq(lambda b: 2 * Q_axis(b) / b - Q_stem / 20, 20, 100))


def test_the_common_mistakes():
    own, Q = (20 * 120**3 + 180 * 20**3) / 12, 20 * Y_BAR**2 / 2
    tau = V_LINTEL * Q / (I_TEE * 20)
    says("153 MPa | 45.6 MPa", M_LINTEL * Y_BAR / own, bottom_stress())
    says("31.3 MPa | 45.6 MPa", M_LINTEL * 70 / I_TEE, bottom_stress())
    says("0.345 MPa | 3.10 MPa", tau * 20 / 180, tau)
    says("1.50 MPa | 3.10 MPa", 1.5 * V_LINTEL / 6000, tau)
    says("5.56 psi | 27.8 psi", 1600 * 8 / (I_TIMBER * 4), 1600 * 40 / (I_TIMBER * 4))
    says("102 psi | 1225 psi", M_TIMBER * 6 / I_TIMBER, 12 * M_TIMBER * 6 / I_TIMBER)
    says("58.3 psi | 87.5 psi", V_TIMBER / 48, 1.5 * V_TIMBER / 48)


def test_the_elastic_peak_in_a_rectangle():
    """Saint-Venant's series, at the ends of the neutral axis, with Poisson's ratio 0.3."""
    for phrase, b_over_h in (("4% higher", 0.5), ("15% higher", 1)):
        series = sum(1 / (n**2 * cosh(n * pi / b_over_h)) for n in range(1, 20))
        says(phrase, 100 * 0.3 / 1.3 * b_over_h**2 * (2 / 3 - 4 / pi**2 * series))


def test_the_cantilever_tee(answers):
    y_bar, I = layers((20, 0, 100), (150, 100, 120))
    by_hand = [y_bar, I, 2.4e6 * (120 - y_bar) / I, -2.4e6 * y_bar / I]
    assert list(answers["Your turn: a cantilever"].values()) == approx(by_hand)


def test_the_tee_that_sags_and_hogs(answers):
    y_bar, I = layers((1, 0, 6), (6, 6, 7))
    sag, hog = 12 * 4 * (3 * 4 - 2.5 * 2) / 8, -12 * 2.5 * 2  # kip·in
    stresses = [-M * y / I for M in (sag, hog) for y in (7 - y_bar, -y_bar)]
    by_hand = [max(stresses), min(stresses), 4 / max(stresses)]
    assert list(answers["Your turn: two peaks"].values()) == approx(by_hand)


def test_the_three_planks(answers):
    I, Q_glue, Q_axis = (6 * 12**3 - 4 * 8**3) / 12, 6 * (6**2 - 4**2) / 2, (6 * 6**2 - 4 * 4**2) / 2
    by_hand = [Q_glue, 2000 * Q_glue / (I * 2), Q_axis, 2000 * Q_axis / (I * 2)]
    assert list(answers["Your turn: a glued I"].values()) == approx(by_hand)


def test_the_point_in_a_cantilever(answers):
    M, S = 4.5 * 0.75, 100 * 200**2 / 6
    by_hand = [-M, 0.6 * M * 1e6 / S, 50 * (100**2 - 60**2), 1.5 * 4500 / 20_000 * (1 - 0.6**2)]
    assert list(answers["Your turn: a point in a cantilever"].values()) == approx(by_hand)


def test_the_blade(answers):
    assert list(answers["Stress from curvature"].values()) == approx([200.25, 200e3 * 0.5 / 400.5, "more"])


def test_the_trough(answers):
    y_bar, I = layers((8, 0, 1), (2, 1, 6))
    M = 1200 * I / (6 - y_bar)
    V = M / 36
    assert list(answers["From the section to the load"].values()) == approx(
        [y_bar, I, 2 * V, V * (6 - y_bar) ** 2 / (2 * I)]
    )
    assert any(f'"{M:.0f} lb*in"' in cell.source and f'"{V:.1f} lb"' in cell.source for cell in lesson.cells)


def test_the_triangle(answers):
    average = 9000 / (120 * 90 / 2)
    assert list(answers["A width that changes"].values()) == approx(
        [2.43e6, 4 / 3 * average, 3 / 2 * average]
    )


test_every_number_is_accounted_for = lesson.completeness(globals())
