"""Every number in the text of lesson 3, worked by hand in N and mm, lb and inches, or kip and inches."""

from math import ceil, floor, pi, sqrt

import pytest

import beamlib as bl
from tests.notebooks.exercises import assert_answers
from tests.notebooks.prose import Prose

lesson = Prose("03_design_for_bending")
says, given = lesson.says, lesson.given

# The balcony beam: 12 N/mm over 4000 mm, on supports at 0 and 3000 mm.
R_B = 12 * 4000 * 2000 / 3000
R_A = 12 * 4000 - R_B
M = R_A**2 / (2 * 12)
M_HOGGING = 12 * 1000**2 / 2
V = 12 * 3000 - R_A
A_BENDING, A_SHEAR = (M / 9 / 1.5) ** (1 / 3), sqrt(V / (2 * 0.6))

# Weight in lb/ft and S in in³, from the steel table.
CANDIDATES = {"W18x40": (40, 68.4), "W16x45": (45, 72.7), "W14x43": (43, 62.6), "W10x54": (54, 60.0)}

# The tee: a flange 180 by 20 and a web 20 by 120. C is from the flange's outer face to the centroid.
C = (3600 * 10 + 2400 * 80) / 6000
I_TEE = 180 * 20**3 / 12 + 3600 * (C - 10) ** 2 + 20 * 120**3 / 12 + 2400 * (80 - C) ** 2


def up(size, step):
    return step * ceil(size / step)


def dressed(depth):
    """A, S and the weight in lb/ft of lumber 1.5 in wide."""
    return 1.5 * depth, 1.5 * depth**2 / 6, 35 * 1.5 * depth / 144


def lightest(L, w):
    limits = bl.Allowable(bending="24 ksi", shear="14.5 ksi", deflection="L/360")
    return bl.lightest("W", bl.Beam.simple(L, bl.UniformLoad(w)), limits, E="29000 ksi")


def test_the_opening_and_the_method():
    given("9 MPa in bending and 0.6 MPa in shear", "at 36 ksi, with a factor of 1.5")
    given("50 mm by 200 mm", "A ratio of 1 or less")
    says("It is 1.95 times", V / (2 * A_BENDING**2) / 0.6)
    says("36/1.5 = 24 ksi", 36, 1.5, 36 / 1.5)
    given("1 kN·m = 10⁶ N·mm; 1 kN/m = 1 N/mm", "1 lb·ft = 12 lb·in; 1 kip = 1000 lb")
    assert (50 * 200**2) / (200 * 50**2) == 4  # "four times as strong on edge"


def test_the_width_of_a_timber():
    given("150 mm deep", "12 MPa in bending and 0.9 MPa in shear", "steps of 25 mm")
    right = (2.4 * 1 + 4.8 * 2) / 3
    S = right * 1e6 / 12
    b = 6 * S / 150**2
    says(r"2.4 \times 1 + 4.8 \times 2/3 = 4.0 kN", 2.4, 1, 4.8, 2, 3, right)
    says("2.4 + 4.8 - 4.0 = 3.2 kN", 2.4, 4.8, right, 7.2 - right)
    says("shear is V = 4 kN", right)
    says(r"R_B \times 1 m = 4 kN·m", 1, right * 1)
    says(r"4 \times 10^6 N·mm 12 N/mm", right, 12)
    says("= 333 300 mm", S)
    says(r"6 \times 333 300/150^2 = 88.9 mm", 6, S, 150, 2, b)
    says(r"3 \times 4000/2 \times 150 \times 0.9 = 44.4 mm", 3, 1e3 * right, 2, 150, 0.9, 6000 / 135)
    says("Round 88.9 mm up, and use 100 mm", b, up(b, 25))
    says(r"[3] 32 \times 333 300/\pi = 150.3 mm", 3, 32, S, (32 * S / pi) ** (1 / 3))


def test_the_balcony_beam_in_bending():
    given("steps of 10 mm")
    says(r"12 \times 4 = 48 kN, and it acts 2 m", 12, 4, 12 * 4, 4 / 2)
    says(r"48 \times 2/3 = 32 kN", 48, 2, 3, R_B / 1e3)
    says("48 - 32 = 16 kN", 48, R_B / 1e3, R_A / 1e3)
    says(r"16 - 12 \times 3 = -20 kN, so design for V = 20 kN", R_A / 1e3, 12, 3, -V / 1e3, V / 1e3)
    says("16/12 = 1.333 m", R_A / 1e3, 12, R_A / 12e3)
    says(r"16 \times 1.333/2 = 10.67 kN·m", R_A / 1e3, R_A / 12e3, 2, M / 1e6)
    says("hogging moment of 6 kN·m", M_HOGGING / 1e6)
    says(r"10.667 \times 10^6 N·mm 9 N/mm", M / 1e6, 9)
    says(r"= 1.1852 \times 10^6 mm", M / 9e6)
    says("= 0.001185 m", M / 9e9)
    given(r"a = \sqrt[3] \frac 2 S_ req 3 = \sqrt[3] \frac 2 \times")
    says(r"1.1852 \times 10^6/3 = 92.45 mm", M / 9e6, 3, A_BENDING)
    says("and try 100 mm", up(A_BENDING, 10))


def test_the_balcony_beam_in_shear():
    given("under 0.6 MPa", r"\frac V 2 \tau")
    says(r"20 000/2 \times 0.6 = 129.1 mm", V, 2, 0.6, A_SHEAR)
    says("130 mm by 390 mm", up(A_SHEAR, 10), 3 * up(A_SHEAR, 10))


def test_the_balcony_beam_with_its_own_weight():
    given(r"\gamma = 5 kN/m³", "g = 9.81 m/s²", "depth to 350 mm", "set 100 by 400 and then 160 by 250")
    tau, own = 1.5 * V / (130 * 390), 5 * 0.13 * 0.39
    says("at 98.6% of", 100 * tau / 0.6)
    says(r"5 \times 0.130 \times 0.390 = 0.2535 kN/m", 5, 0.13, 0.39, own)
    says(r"0.592 \times \frac 12 + 0.2535/12 = 0.604 MPa", tau, 12, own, 12, tau * (1 + own / 12))
    own = 5 * 0.14 * 0.42
    more = 1 + own / 12
    says("140 mm by 420 mm, which weighs 0.294 kN/m", 130 + 10, 3 * 140, own)
    says(r"20 \times \frac 12 + 0.294/12 = 20.49 kN", V / 1e3, 12, own, 12, more * V / 1e3)
    tau = 1.5 * more * V / (140 * 420)
    says(r"3 \times 20 490/2 \times 140 \times 420 = 0.523 MPa", 3, more * V, 2, 140, 420, tau)
    says("only 2.66 MPa", 6 * more * M / (140 * 420**2))
    passing = (a for a in range(10, 200, 10) if V * (1 + 15e-6 * a**2 / 12) / (2 * a**2) <= 0.6)
    says("use 140 mm by 420 mm", a := next(passing), 3 * a)
    widths = (b for b in range(80, 200, 10) if 1.5 * V * (1 + 5e-6 * b * 350 / 12) / (b * 350) <= 0.6)
    says("least width is then 150 mm", next(widths))


def test_where_shear_governs():
    given("100 mm wide and 200 mm deep", "At about 1.5 m", "At about 6 m")
    says("At about 3 m", 0.2 * 9 / 0.6)
    says("span is 15 times", 9 / 0.6)
    says("9/0.6 = 15", 9, 0.6, 9 / 0.6)
    says("only about 1.7", 24 / 14.5)


def test_the_floor_joists():
    given("p = 60 psf", "16 in apart that span 12 ft", "1200 psi in bending and 95 psi", "nominal width 2 in")
    given("timber of 35 lb/ft³", "M = wL^2/8 =")
    w = 60 * 16 / 12
    moment = w * 12**2 / 8
    needed, (A, S, own) = 12 * moment / 1200, dressed(9.25)
    says(r"60 lb/ft ^2 \times \frac 16/12 ft = 80 lb/ft", 60, 2, 16, 12, w)
    says(r"80 \times 12^2/8 = 1440 lb·ft", w, 12, 2, 8, moment)
    says(r"1440 \times 12 lb·in 1200 lb/in ^2 = 14.4 in", moment, 12, 1200, 2, needed)
    assert dressed(7.25)[1] < needed < S
    says("The 2×8 is too weak, so try the 2×10", "2x8", "2x10")
    shear = (w + own) * 12 / 2
    says("80 + 3.4 = 83.4 lb/ft, so V = wL/2 = 500 lb", w, own, w + own, 2, shear)
    says(r"14.4 \times \frac 83.4/80 = 15.0 in", needed, w + own, w, needed * (1 + own / w))
    says(r"\lt 21.39 in", S)
    given(r"\frac 3V 2A =")
    says(r"3 \times 500/2 \times 13.88 = 54 psi \lt 95 psi", 3, shear, 2, A, 1.5 * shear / A, 95)
    says("Use 2×10 joists", "2x10")
    given("If 400 psi is allowed")
    seat = shear / (400 * 1.5)
    says(r"500/(400 \times 1.5) = 0.83 in. Round that up to 1 in", shear, 400, 1.5, seat, ceil(seat))


def test_the_greatest_spacing():
    A, S, own = dressed(9.25)
    moment, shear = 1200 * S / 12, 95 * A / 1.5
    w = 8 * moment / 12**2
    given(r"\frac 8 M_ allow L^2", r"\frac 2A \tau_ allow 3", r"\frac 2 V_ allow")
    says(r"1200 \times 21.39 lb·in = 2139 lb·ft", 1200, S, moment)
    says("= 118.8 lb/ft", w)
    says(r"2 \times 13.88 \times 95/3 = 879 lb", 2, A, 95, 3, shear)
    says("= 146 lb/ft", 2 * shear / 12)
    s = (w - own) / 60
    says("118.8 - 3.4/60 = 1.92 ft = 23.1 in", w, own, 60, s, 12 * s)
    says("use 23 in", floor(12 * s))


def test_the_steel_beam():
    given("24 ksi in bending and 14.5 ksi in shear", "E = 29,000 ksi", "W18×40, W16×45, W14×43 and W10×54")
    given("In W16×45", "wide flange, 16 is", "and 45 is the weight", "by 9.81 to", "1–1", "10³ mm³")
    says("V = wL/2 = 35 kip and M = wL^2/8 = 140 kip·ft", 2, 4.375 * 8, 2, 8, 4.375 * 32)
    says(r"140 \times 12 kip·in 24 kip/in ^2 = 70 in", 140, 12, 24, 2, 140 * 12 / 24)
    assert bl.shape("W410x67").S == bl.shape("W16x45").S
    says("same shape W410×67", "W410x67")
    [chosen] = [name for name, (_, S) in CANDIDATES.items() if S >= 70]
    says("only W16×45 is left", chosen)
    w = 4.375 + 0.045
    says("adds 0.045 kip/ft, so w = 4.42 kip/ft, V = 35.4 kip and M = 141.4", 0.045, w, 8 * w, 32 * w)
    says("= 70.7 in³, which is still less than 72.7 in³", 32 * w * 12 / 24, CANDIDATES[chosen][1])
    tau = 8 * w / (0.345 * 16.1)
    says(r"35.4/0.345 \times 16.1 = 6.37 ksi \lt 14.5 ksi", 8 * w, 0.345, 16.1, tau, 14.5)
    says("L = 192 in", 16 * 12)
    given(r"\frac 5wL^4/384EI")
    sag = 5 * (w / 12) * 192**4 / (384 * 29000 * 586)
    says(r"5 \times (4.42/12) \times 192^4/384", 5, w, 12, 192, 4, 384)
    says(r"29,000 \times 586 = 0.384 in \lt \frac L 360 = 0.533 in", 29000, 586, sag, 360, 192 / 360)
    says("Use W16×45.", chosen)
    Q = 7.04 * 0.565 * (16.1 - 0.565) / 2 + 0.345 * (16.1 / 2 - 0.565) ** 2 / 2
    says("that is 7.02 ksi", 35 * Q / (586 * 0.345))
    assert round(Q * 16.1 / 586, 1) == 1.1  # the peak over the average: "about a tenth higher"


def test_the_whole_table():
    given("About 4 times", "About 8 times")
    best, doubled = (lightest(L, "4.375 kip/ft").shape for L in ("16 ft", "32 ft"))
    says("It is W21×44", best.name)
    says("stronger than W16×45", "W16x45")
    says("Why use W16×45 if W21×44", "W16x45", best.name)
    says("It is W30×108", doubled.name)
    says("About 2.5 times", 108 / 44)
    assert lightest("2 ft", "12 kip/ft").check.governing == "shear"
    assert lightest("40 ft", "0.5 kip/ft").check.governing == "deflection"


def test_the_tee():
    given("30 MPa in tension and 90 MPa in compression", "trial load of 1 kN/m")
    says(r"I = 10.056 \times 10^6", I_TEE / 1e6)
    says("centroid is 38 mm", C)
    sagging, hogging = M / 12e6, M_HOGGING / 12e6
    says("0.889 kN·m sagging, and 0.5 kN·m hogging", sagging, hogging)
    says("140 - 38 = 102 mm", 140, C, 140 - C)
    top, bottom = I_TEE / (140 - C), I_TEE / C
    says("I 102 = 98 590 mm", 140 - C, top)
    says("I 38 = 264 600 mm", C, bottom)
    rows = {
        "tension | 30 | 7.94 | 7.94/0.889 = 8.93": (30, bottom, sagging),
        "compression | 90 | 8.87 | 8.87/0.889 = 9.98": (90, top, sagging),
        "tension | 30 | 2.96 | 2.96/0.5 = 5.92": (30, top, hogging),
        "compression | 90 | 23.8 | 23.8/0.5 = 47.6": (90, bottom, hogging),
    }
    for row, (stress, S, moment) in rows.items():
        says(row, stress, stress * S / 1e6, stress * S / 1e6, moment, stress * S / 1e6 / moment)
    says("down to 5.9 kN/m", floor(10 * 30 * top / 1e6 / hogging) / 10)


def test_the_common_mistakes():
    says("a = 100 mm, with a shear stress 1.67 times", up(A_BENDING, 10), V / (2 * 100**2) / 0.6)
    says("a = 105.4 mm in place of 129.1 mm", sqrt(V / (3 * 0.6)), A_SHEAR)
    says("S = 250 000 mm³ in place of 375 000 mm³", 150 * 100**2 / 6, 100 * 150**2 / 6)
    says("a 2×8 seems to have S = 21.3 in³. It has 13.1 in³", "2x8", 2 * 8**2 / 6, dressed(7.25)[1])
    says("5.83 in³ in place of 70 in³", 140 / 24, 140 * 12 / 24)
    nearest = min(CANDIDATES, key=lambda name: abs(CANDIDATES[name][1] - 70))
    says("W18×40, whose stress of 24.6 ksi", nearest, 1680 / CANDIDATES[nearest][1])


def hand_answers():
    A, S, own = dressed(11.25)
    joist = 100 + own
    first, second = (pounds * 4.44822 / 0.3048 / 1e3 for pounds in (22, 26))  # W14x22 and W14x26, in kN/m
    moment = 75 + first * 7.5**2 / 8
    assert 75e6 / 160 < 29.0 * 25.4**3 < moment * 1e6 / 160 < 35.3 * 25.4**3
    assert dressed(9.25)[1] < 29400 / 1100 and joist * 14**2 / 8 * 12 / S < 1100
    sagging, hogging = 30 * I_TEE / 102 / (M / 12), 30 * I_TEE / 38 / (M_HOGGING / 12)
    return {
        "A timber cantilever": [sqrt(6 * 6e5 / 75), 1.5 * 5000 / (75 * 0.8), 225],
        "$2a$ deep": [
            (10.08e6 / 10 / (4 / 6)) ** (1 / 3),
            sqrt(1.5 * 16800 / 0.8 / 2),
            130,
            5 * 0.13 * 0.26,
            1.5 * 14.169 * 1200 / (130 * 260),
        ],
        "choose a joist": [29400 / 1100, "2×12", joist * 14**2 / 8 * 12 / S, 1.5 * joist * 7 / A],
        "A steel beam": [
            moment,
            moment * 1e6 / 160,
            "W360×39",
            (20 + second * 3.75) * 1e3 / (13.9 * 0.255 * 25.4**2),
        ],
        "Turn the tee": [sagging, hogging, sagging],
        "railway wagon": [9, 9e6 / 80, 2 * (4 * 9e6 / 80 / pi) ** (1 / 3)],
    }


@pytest.mark.parametrize("words", hand_answers())
def test_an_exercise_agrees_with_the_working_by_hand(words):
    assert_answers(lesson, words, hand_answers()[words], needs=("supports", "unit_load", "flange_up"))


def test_the_first_choice_of_metric_shape():
    strong = [
        name for name in ("W310x32.7", "W360x32.9", "W360x39") if bl.shape(name).S.m_as("mm^3") > 468750
    ]
    says("that modulus is W360×32.9", strong[0])


def test_the_formulas():
    given(r"b = \frac 3V 2h", "no factor 3/2")
    lesson.formulas(r"""
        $L/360$  $c = h/2$  $(\sigma_{\max}/2)(bh/2)$  $2h/3$  $M = \sigma_{\max}\,bh^2/6$
        $I = \pi d^4/64$  $c = d/2$  $S = bh^2/6 = Ah/6$  $bh^2/6 = S_{\mathrm{req}}$  $\tau_{\max} = 3V/2A$
        $\pi d^3/32 = S_{\mathrm{req}}$  $h = 3a$  $3a^2$  $\tau_{\max} = 3V/2A = V/2a^2$
        $V/2a^2 = \tau_{\mathrm{allow}}$  $S = Ah/6$  $3V/2A$  $2a$  $M = wL^2/8$  $V = wL/2$
        $\sigma_{\max} = \frac{M}{S} = \frac{wL^2/8}{bh^2/6}, \qquad
        \tau_{\max} = \frac{3V}{2A} = \frac{3\,(wL/2)}{2bh}$
        $s/2$  $PL/4$  $bh^2/6$  $\pi d^3/32$  $\delta = 5wL^4/384EI$
    """)


test_every_number_is_accounted_for = lesson.completeness(globals())
