"""Every number in the text of lesson 10, worked by hand in lb and inches, or N and mm."""

from math import pi, sqrt

import pytest

from tests.notebooks.exercises import assert_answers
from tests.notebooks.prose import Prose

lesson = Prose("10_two_materials")
says, given = lesson.says, lesson.given


def strapped(b, h, t, n):
    """The centroid and I of wood on a strap, by moments about the joint and a shift to the centroid."""
    area, first, second = b * (h + n * t), b * (h**2 - n * t**2) / 2, b * (h**3 + n * t**3) / 3
    return t + first / area, second - first**2 / area


def cracked(b, d, A_s, n):
    """The depth of the neutral axis and the lever arm, from the steel ratio."""
    ratio = n * A_s / (b * d)
    k = sqrt(2 * ratio + ratio**2) - ratio
    return k * d, d * (1 - k / 3)


Y, I = strapped(4, 6, 0.5, 20)
M = 400 * 10**2 / 8 * 12
I_WOOD, I_PLATE = 150 * 250**3 / 12, 20 * 12 * 200**3 / 12
I_FLITCH = I_WOOD + I_PLATE
M_WOOD, M_STEEL = 8 * I_FLITCH / 125e6, 120 * I_FLITCH / 20 / 100e6
C, ARM = cracked(300, 500, 1500, 8)


def test_the_strapped_joist():
    given("10 ft under 400 lb/ft", "wood, 4 by 6", "joint, t = 4 in")
    says("= 5000 lb·ft, which is 60,000", M / 12, M)
    says("Here $n = 20$. The real strap", 30000 / 1500)
    given("M = wL^2/8 =", "V = wL/2 =")
    says("30,000/1500 = 20", 30000, 1500, 30000 / 1500)
    says(r"20 \times 4 = 80 in", 20, 4, 20 * 4)
    wood, strap = 3.5 - Y, Y - 0.25
    own, moved = 72 + 80 * 0.5**3 / 12, 24 * wood**2 + 40 * strap**2
    says("24 | 3.5 | 84 | 72 | 2.031 | 99.02", 4 * 6, 0.5 + 3, 24 * 3.5, 4 * 6**3 / 12, wood, 24 * wood**2)
    says("80 by 0.5 | 40 | 0.25 | 10", 20 * 4, 0.5, 80 * 0.5, 0.5 / 2, 40 * 0.25)
    says("0.83 | 1.219 | 59.41", own - 72, strap, 40 * strap**2)
    says("64 | | 94 | 72.83 | | 158.44", 24 + 40, 84 + 10, own, moved)
    says("94/64 = 1.469 in", 94, 64, Y)
    says("72.83 + 158.44 = 231.3", own, moved, I)
    says("6.5 - 1.469 = 5.031 in", 6.5, Y, 6.5 - Y)
    says("y = -1.469 in", -Y)
    says(r"60,000 \times 5.031/231.3 = -1305 psi", M, 6.5 - Y, I, -M * (6.5 - Y) / I)
    says(r"20 \times \frac 60,000 \times 1.469/231.3 = 7621 psi", 20, M, Y, I, 20 * M * Y / I)
    says("would carry 2500 psi", M / (4 * 6**2 / 6))
    says("= 2000 lb", 400 * 10 / 2)
    says(r"40 \times 1.219 = 48.75", 40, strap, 24 * wood)
    says(r"2000 \times 48.75/231.3 = 422 lb/in", 2000, 24 * wood, I, 2000 * 24 * wood / I)
    says("q/t = 105 psi", 2000 * 24 * wood / I / 4)


def test_a_thicker_strap():
    y, second = strapped(4, 6, 1, 20)
    says("falls by 14%", 100 * (1 - (7 - y) / second / ((6.5 - Y) / I)))
    says("thickness of 1.34 in", 6 / sqrt(20))


def test_the_flitch_beam():
    given("span of 5 m", "8 MPa in the wood and 120 MPa", "moment of 25 kN·m", "carries 6.5 kN/m")
    says("200/10 = 20 , so the plate becomes 240 mm", 200, 10, 20, 20 * 12)
    says(r"150 \times 250^3/12 + \frac 240 \times 200^3/12", 2 * 75, 250, 3, 12, 240, 200, 3, 12)
    says(r"(195.3 + 160.0) \times 10^6", I_WOOD / 1e6, I_PLATE / 1e6, 10, 6)
    says(r"= 355.3 \times 10^6 mm", I_FLITCH / 1e6)
    says("c = 125 mm, but the steel only to c = 100 mm", 250 / 2, 200 / 2)
    says(r"8 \times 355.3 \times 10^6/125 N·mm = 22.7", 8, I_FLITCH / 1e6, 125, M_WOOD)
    says(r"120 \times 355.3 \times 10^6/20 \times 100 N·mm = 21.3", 120, I_FLITCH / 1e6, 20, 100, M_STEEL)
    given(r"\frac 8M L^2")
    says(r"8 \times 21.32/5^2 = 6.82", 8, M_STEEL, 5, 2, 8 * M_STEEL / 25)
    says("could carry 4.0 kN/m", 8 * (8 * I_WOOD / 125) / 5000**2)
    says("plate takes 45%", 100 * I_PLATE / I_FLITCH)
    needed = 20 * 25e6 * 100 / 120
    says(r"= 416.7 \times 10^6", needed / 1e6)
    says(r"= 390.6 \times 10^6", 25 * 125 / 8)
    says(r"20 t_s \times 200^3/12 = (416.7 - 195.3)", 20, 200, 3, 12, needed / 1e6, I_WOOD / 1e6)
    says(r"\times 10^6, \qquad t_s = 16.6 mm", 10, 6, 12 * (needed - I_WOOD) / I_PLATE)
    says("plate 187.5 mm deep", 250 * 120 / (20 * 8))


def test_the_sandwich():
    given("M = 1.2 kN·m and V = 2.4 kN", "(h^3 - h_c^3) 12")
    faces, core = 2 * (250 * 2**3 / 12 + 500 * 31**2), 0.25 * 60**3 / 12
    says("n = 0.001 , so it shrinks to a web 0.25 mm", 0.07 / 70, 250 * 0.07 / 70)
    says("only 0.5% of", 100 * core / (faces + core))
    says("250 (64^3 - 60^3) 12 = 961 300", 250, 60 + 2 * 2, 3, 60, 3, 12, faces)
    says(r"1.2 \times 10^6 \times 32/961 300 = 39.9", 1.2, 32, faces, 1.2e6 * 32 / faces)
    says(r"2400/250 \times 60 = 0.16", 2400, 250, 60, 2400 / 15000)


def test_the_concrete_beam():
    given("moment of 100 kN·m", "E_s/E_c = 8")
    force = 100e6 / ARM
    concrete, steel = 2 * force / (300 * C), force / 1500
    second = 100e6 * C / concrete / 1e9
    says("nA_s = 12 000", 8 * 1500)
    says("150 c^2 + 12 000 c - 6 000 000 = 0", 300 / 2, 2, 8 * 1500, 8 * 1500 * 500, 0)
    says("d - c = 336.0 mm", 500 - C)
    says(
        r"300 \times 164.0^3/3 + 12 000 \times 336.0^2 = 1.796 \times 10^9",
        300,
        C,
        3,
        3,
        12000,
        500 - C,
        2,
        second,
    )
    says(r"100 \times 10^6 \times 164.0/1.796 \times 10^9 = 9.13", 100, C, second, concrete)
    says(r"8 \times 100 \times 10^6 \times 336.0/1.796 \times 10^9 = 149.7", 8, 100, 500 - C, second, steel)
    says("c/3 = 445.3 mm", 3, ARM)
    says(r"100 \times 10^6/445.3 = 224 500 N", 100, ARM, force)
    says("A_s = 149.7 MPa", steel)


def test_the_common_mistakes():
    says("381 psi in the steel in place of 7621 psi", M * Y / I, 20 * M * Y / I)
    says("3.25 in, in place of 1.469 in", 6.5 / 2, Y)
    says("17.1 kN·m in place of 21.3", M_STEEL * 100 / 125, M_STEEL)
    says("stress of 128 MPa", 120 * M_WOOD / M_STEEL)
    uncracked = (300 * 500 * 250 + 12000 * 500) / (300 * 500 + 12000)  # concrete down to the bars
    says("269 mm in place of 164 mm", uncracked, C)


def hand_answers():
    y, second = strapped(100, 200, 10, 16)
    faces = 2 * (8 * 0.125**3 / 12 + 1 * 1.5625**2)
    c, arm = cracked(12, 20, 2.4, 9)
    assert 20000 * 2.4 * arm < 1350 * 12 * c / 2 * arm
    rod = pi * (25**4 + 15**4) / 4
    return {
        "a hogging moment": [y, second, 9e6 * (210 - y) / second, -16 * 9e6 * y / second],
        "This flitch beam": [1100 * 760 / 5, 22000 * 760 / 80, 4 * 1100 * 152 / 168],
        "glass-fibre": [faces, 7200 * 1.625 / faces, 480 / 24],
        "greatest sagging": [c, 9 * 2.4 * (20 - c) * arm, 20 * 2.4 * arm / 12],
        "brass sleeve": [rod, 9e5 * 25 / rod, 2 * 9e5 * 15 / rod],
    }


@pytest.mark.parametrize("words", hand_answers())
def test_an_exercise_agrees_with_the_working_by_hand(words):
    assert_answers(lesson, words, hand_answers()[words], needs=("def sandwich",))


def test_the_formulas():
    lesson.formulas(r"""
        $\int_{A_1} \sigma_1\,dA + \int_{A_2} \sigma_2\,dA = 0 \qquad\text{so}\qquad
        E_1 \int_{A_1} y\,dA + E_2 \int_{A_2} y\,dA = 0$
        $Ad^2$  $M = PL/4$  $bc^3/3$  $c/3$  $I = b(h^3 - h_c^3)/12$
        $bc^2/2 = nA_s(d - c)$  $I = bc^3/3 + nA_s(d - c)^2$
    """)


test_every_number_is_accounted_for = lesson.completeness(globals())
