"""Every number in the text of lesson 12, worked by hand in N and mm, lb and inches, or kip and inches."""

from math import ceil, floor, pi, sqrt

import numpy as np
import pytest

from tests.notebooks.exercises import exercise_answers
from tests.notebooks.prose import Prose

lesson = Prose("12_shaping_and_designing")
says, given = lesson.says, lesson.given

# The W16x45 with plates 8 in by 0.5 in.
I_PLATED, Q_PLATE, M_BARE = 586 + 2 * (8 * 0.5**3 / 12 + 4 * 8.3**2), 4 * 8.3, 24 * 72.7
CUT_OFF = 8 - sqrt(64 - M_BARE / 12 / 3.125)

# The floor: the box girder, and the load on it with its weight.
I_BOX, Q_FLANGE = (5.5 * 14.25**3 - 2.5 * 11.25**3) / 12, 5.5 * 1.5 * 6.375
OWN = 35 * (5.5 * 14.25 - 2.5 * 11.25) / 144
W = 600 + OWN
V, M = W * 6, W * 18


def worst(stress, length):
    """The place and size of the largest stress, by trying every tenth of a millimetre."""
    x = np.linspace(0, length, 10 * length + 1)
    return x[np.argmax(stress(x))], stress(x).max()


def sag(w, I):
    return 5 * (w / 12) * 144**4 / (384 * 1.5e6 * I)


def test_the_fully_stressed_bracket():
    given("30 mm wide", "= 80 MPa", "about 30 minutes", "shear stress of 1 MPa")
    says("needs 7.5 mm", 1.5 * 12000 / (30 * 80))
    x = (np.arange(10_000) + 0.5) / 10_000
    assert np.mean(np.sqrt(x)) == pytest.approx(2 / 3, rel=1e-4)  # "a third is saved"
    assert np.mean(x**2 / x**1.5) == pytest.approx(2 * np.mean(x**2), rel=1e-4)  # "twice as far"


def test_the_timber():
    given("150 mm wide", "9 MPa in bending and 1 MPa in shear", "x = 1.5 m")
    quarter, least = 24 * 1.5 - 4 * 1.5**2, 1.5 * 24000 / 150
    depth, M_allow = sqrt(6 * quarter * 1e6 / 1350), 9 * 150 * least**2 / 6 / 1e6
    says("reaction is 24 kN", 8 * 6 / 2)
    says("M = 24x - 4x^2 kN·m", 24, 8 / 2, 2)
    says("that is 36 kN·m", 8 * 6**2 / 8)
    says(r"6 \times 36 \times 10^6/150 \times 9 = 400 mm", 6, 36, 150, 9, sqrt(6 * 36e6 / 1350))
    says("moment is 27 kN·m, and the same formula gives 346 mm", quarter, depth)
    says(r"3 \times 24 000/2 \times 150 \times 1 = 240 mm", 3, 24000, 2, 150, 1, least)
    says(r"9 \times \frac{150 \times 240^2}{6} N·mm = 12.96 kN·m", 9, 150, least, 2, 6, M_allow)
    says("24x - 4x^2 = 12.96", 24, 4, 2, M_allow)
    says("to get x = 0.6 m", 3 - sqrt(9 - M_allow / 4))
    says("depth at 240 mm", least)
    says("a depth of 300 mm where 346 mm", 400 * quarter / 36, depth)


def test_the_taper():
    x, peak = worst(lambda x: 6 * 12000 * x / (30 * (50 + x / 12) ** 2), 1200)
    h, wall = 50 + x / 12, 6 * 12000 * 1200 / (30 * 150**2)
    says(r"1200 \times 50/150 - 50 = 600 mm", 1200, 50, 150, 50, x)
    says("h = 100 mm", h)
    says(r"6 \times 12 000 \times 600/30 \times 100^2 = 144 MPa", 6, 12000, x, 30, h, 2, peak)
    says("gives only 128 MPa", wall)
    says("128 MPa in place of 144 MPa", wall, peak)
    says("288 MPa", 6 * 12000 * 1200 / (30 * h**2))


def test_the_cover_plates():
    given("W16×45", "8 in by 0.5 in", "= 24 ksi", "S = 72.7 in³", "every 3 in", "plates 0.5 in thick")
    N, F, straight = M_BARE * Q_PLATE / I_PLATED, 12 * pi * 0.75**2 / 4, 8 * M_BARE / 2400
    pairs, between = ceil(N / F / 2), 16 - 2 * CUT_OFF
    says("73% of", 100 * M_BARE / 2400)
    assert between / 16 == pytest.approx(0.5, abs=0.03)  # "about half"
    says("I = 1137 in⁴, and that one plate has Q = 33.2 in³", I_PLATED, Q_PLATE)
    given("16.1 in deep", "shape has I = 586 in⁴")
    says("M = 200 kip·ft, or 2400 kip·in", 6.25 * 16**2 / 8, 12 * 6.25 * 16**2 / 8)
    says("c = 8.05 + 0.5 = 8.55 in", 16.1 / 2, 0.5, 16.1 / 2 + 0.5)
    says("have d = 8.3 in", (16.1 + 0.5) / 2)
    says(r"2400 \times 8.55/1137 = 18.0 ksi", 2400, 16.1 / 2 + 0.5, I_PLATED, 2400 * 8.55 / I_PLATED)
    says(r"24 \times 72.7 = 1745 kip·in, which is 145.4", 24, 72.7, M_BARE, M_BARE / 12)
    says("reaction is 50 kip", 6.25 * 8)
    says("50x - 3.125x^2 = 145.4", 50, 6.25 / 2, 2, M_BARE / 12)
    says(r"50^2 - 4 \times 3.125 \times 145.4 2 \times 3.125", 50, 2, 4, 3.125, M_BARE / 12, 2, 3.125)
    says(r"50 \pm", 50)
    says("3.82 ft and 12.18 ft", CUT_OFF, 16 - CUT_OFF)
    says("F = 5.30 kip", F)
    says(r"1745 \times 33.2/1137 = 50.9 kip", M_BARE, Q_PLATE, I_PLATED, N)
    says("9.6 bolts", N / F)
    says("5 pairs, which take 15 in, or 1.25 ft", pairs, 3 * pairs, pairs / 4)
    says("are 8.36 ft apart", between)
    says(r"8.36 + 2 \times 1.25 = 10.86 ft", between, 2, pairs / 4, between + pairs / 2)
    says("plates 11 ft long", ceil(between + pairs / 2))
    says(r"2400 \times 8.55/24 = 855", 2400, 8.55, 24, 2400 * 8.55 / 24)
    says(r"855 - 586/2 \times 0.5 \times 8.3^2 = 3.90 in", 855, 586, 2, 0.5, 8.3, 2, 269 / 8.3**2)
    says("at 5.82 ft, where the bare shape has 30.6 ksi", straight, 37.5 * straight * (16 - straight) / 72.7)


def test_the_joists():
    given("E = 1500 ksi", "1200 psi in bending and 135 psi in shear", "2×8", "2×10", "at 16 in")
    w, small, large = 50 * 16 / 12, 1.5 * 7.25**3 / 12, 1.5 * 9.25**3 / 12
    says(r"50 \times 16/12 = 66.7 lb/ft. So V = 400 lb", 50, 16, 12, w, w * 6)
    says("wL^2/8 = 1200 lb·ft", 2, 8, w * 18)
    says(r"1200 \times 12/1200 = 12.0", w * 18, 12, 1200, w * 18 / 100)
    says("S = 13.14 in³", 1.5 * 7.25**2 / 6)
    says("w = 5.556 lb/in and L = 144 in", w / 12, 144)
    says("144/360 = 0.40 in", 144, 360, 0.4)
    says(r"5 \times 5.556 \times 144^4/384", 5, w / 12, 144, 4, 384)
    says(r"1 500 000 \times 47.63 = 0.435 in", 1.5e6, small, sag(w, small))
    says("I = 98.93 in⁴, which gives 0.210 in", large, sag(w, large))
    says(r"3 \times 400/2 \times 13.88 = 43 psi", 3, 400, 2, 13.875, 600 / 13.875)
    own, under = sag(w, large), sag(W, I_BOX)
    says("0.210 + 0.185/2 = 0.30 in", own, under, 2, own + under / 2)


def test_the_girder_and_its_nails():
    given("2×12", "2×6", "every 16 in", "F = 250 lb", "At 35 lb/ft³")
    says("brings 400 lb", 50 * 16 / 12 * 6)
    says(r"2 \times 400 lb 16/12 ft = 600 lb/ft", 2, 400, 16, 12, 50 * 12)
    says("width of 12 ft", 6 + 6)
    says("M = 10 800 lb·ft", 600 * 18)
    says("= 108 in³", 600 * 18 * 12 / 1200)
    says("only 63.3 in³", 3 * 11.25**2 / 6)
    says("weigh 12.2 lb/ft", OWN)
    says("w = 612.2 lb/ft", W)
    says("V = 3673 lb", V)
    says("M = 11 020 lb·ft = 132 200 lb·in", M, 12 * M)
    web, flange, moved = 1.5 * 11.25**3 / 12, 5.5 * 1.5**3 / 12, Q_FLANGE * 6.375
    says("16.88 | 0 | 178.0 | 0 | 0", 1.5 * 11.25, 0, web, 0, 0)
    says("8.25 | 6.375 | 1.5 | 335.3 | 52.59", 8.25, (11.25 + 1.5) / 2, flange, moved, Q_FLANGE)
    says(r"2 \times (178.0 + 1.5 + 335.3) = 1030 in⁴, and c = 7.125", 2, web, flange, moved, I_BOX, 14.25 / 2)
    says(r"132 200 \times 7.125/1030 = 915 psi", 12 * M, 7.125, I_BOX, 12 * M * 7.125 / I_BOX)
    Q, q = (5.5 * 14.25**2 - 2.5 * 11.25**2) / 8, V * Q_FLANGE / I_BOX
    says("t = 3 in", 2 * 1.5)
    says(r"52.59 + 3 \times \frac{5.625^2}{2} = 100.1", Q_FLANGE, 3, 11.25 / 2, 2, 2, Q)
    says(r"3673 \times 100.1/1030 \times 3 = 119 psi", V, Q, I_BOX, 3, V * Q / (3 * I_BOX))
    says("load is 51.02 lb/in", W / 12)
    says(r"5 \times 51.02 \times 144^4/384", 5, W / 12, 144, 4, 384)
    says(r"1 500 000 \times 1030 = 0.185 in \lt 0.40 in", 1.5e6, I_BOX, sag(W, I_BOX), 144 / 360)
    says(r"3673 \times 52.59/1030 = 188 lb/in", V, Q_FLANGE, I_BOX, q)
    says(r"2 \times 250/188 = 2.66 in", 2, 250, q, 500 / q)
    says("use 2.5 in", floor(2 * 500 / q) / 2)
    says("use 5 in", floor(2 * 1000 / q) / 2)
    says("300 lb/ft in place of 600 lb/ft", 50 * 6, 50 * 12)


def test_the_shear_in_the_project():
    joist = 1.5 * (2.4 * 0.6 * 4000 / 2) / (38 * 250)
    I, Q = (175 * 380**3 - 85 * 300**3) / 12, (175 * 380**2 - 85 * 300**2) / 8
    says("0.45 MPa in the joists and 0.81 MPa in the girder", joist, (2.4 * 4 * 4200 / 2) * Q / (I * 90))


def test_the_exercises():
    given("IPE 300")
    x, peak = worst(lambda x: 2000 * x / (pi * (90 + 0.03 * x) ** 3 / 32), 4000)
    says("d = 1.5 d_0", (90 + 0.03 * x) / 90, times=2)
    cut_off = 160 * 557100 / 40000 / 1000
    expected = {
        "Your turn: a canopy": [sqrt(3 * 25 * 72**2 / 4200), sqrt(3 * 25 * 24**2 / 4200), "a straight wedge"],
        "Your turn: a round taper": [x / 1000, 90 + 0.03 * x, peak],
        "Your turn: a point load": [40 * cut_off, cut_off, 6 - 2 * cut_off],
        "Your turn: unequal spans": [8.75, 8.75 * 4500**2 / 80, 5 * 360 * 8.75 * 4500**3 / (384 * 11000)],
        "The width of a spring": [90, 36],
    }
    found = {title: list(answers.values()) for title, answers in exercise_answers(lesson).items()}
    assert found == {title: pytest.approx(answers) for title, answers in expected.items()}


def test_the_formulas():
    given(r"\frac 6M b", r"\frac 6Px bh^2", "5wL^4/384EI", r"\frac 3V 2A")
    lesson.formulas(r"""
        $3V/2bh$  $h_{\min} = \frac{3V}{2b\,\tau_{\mathrm{allow}}}$  $b = 6Px/(h^2\sigma_{\mathrm{allow}})$
        $S = \pi d^3/32$  $bh^2/6$  $\pi d^3/32$  $d\sigma/dx = 0$  $h = 2x\,(h_L - h_0)/L$  $h = 2h_0$
        $2\,b\,t_p\,d^2$  $L/360$  $Ad^2$  $h = \sqrt{6M/b\sigma_{\mathrm{allow}}}$
        $h_{\min} = 3V/2b\tau_{\mathrm{allow}}$
    """)


test_every_number_is_accounted_for = lesson.completeness(globals())
