"""Every number in the text of lesson 7, and the answers to its exercises, by closed forms or virtual work."""

from math import ceil, degrees, sqrt

from pytest import approx
from scipy.integrate import quad

import beamlib as bl
from tests.notebooks.exercises import exercise_answers
from tests.notebooks.prose import Prose

lesson = Prose("07_deflection")
says, given = lesson.says, lesson.given

# The joist, in N and mm.
w, L, E, I = 1.2, 4500, 11e3, 50 * 200**3 / 12


def sag(w, L, EI):
    return 5 * w * L**4 / (384 * EI)


def test_the_opening_guess():
    given("50 mm wide and 200 mm deep")
    says("2 ¶ That is how the total load", 2)
    says("4 ¶ That is how the bending moment", 2**2)
    says("8 ¶ That would be right", sag(w / 2, 2 * L, E * I) / sag(w, L, E * I))
    says("16 ¶ ¶ The moment", sag(w, 2 * L, E * I) / sag(w, L, E * I))
    assert w * L**2 / 8 / (50 * 200**2 / 6) < 10
    assert 1.5 * (w * L / 2) / (50 * 200) < 1


def test_the_joist():
    over = sag(w, L, E * I) / (L / 360)
    given("b = 50 mm, h = 200 mm and E = 11 GPa")
    says("11 GPa is 11 000 N/mm², and 1.2 kN/m is 1.2 N/mm", E / 1e3, E, w, w)
    says("4500/360 = 12.5 mm", L, 360, L / 360)
    says("under 12.5 mm", L / 360)
    says("1.40 times", over)
    says("About 12%", 100 * (over ** (1 / 3) - 1))
    says("About 18%", 100 * (sqrt(over) - 1))
    says("About 40%", 100 * (over - 1))
    says("Use 225 mm", 5 * ceil(200 * over ** (1 / 3) / 5))
    says("| 28.0 mm | 17.5 mm", w * L * L**3 / (48 * E * I), sag(w, L, E * I))


def test_two_segments():
    P, L, a, b, EI = 12, 6, 2, 4, 5000
    R = P * b / L
    C = -P * b * (L**2 - b**2) / (6 * L)
    x = L - sqrt((L**2 - a**2) / 3)
    most = P * a * (L**2 - a**2) ** 1.5 / (9 * sqrt(3) * L)
    given("EI = 5000 kN·m²", "(x - 2)")
    says("reaction at A is 8 kN", R)
    says("| 8x | 8x - 12(x - 2)", R, R, P, a)
    says("| 4x^2 +", R / 2, 2)
    says("| 4x^2 - 6(x - 2)^2", R / 2, 2, P / 2, a, 2)
    says("| \\frac 4/3 x^3 + C", R / 2, 3, 3)
    says("| \\frac 4/3 x^3 - 2(x - 2)^3", R / 2, 3, 3, P / 6, a, 3)
    says("| 16 + C_1 = 16 +", R * a**2 / 2, 1, R * a**2 / 2)
    says("| 10.67 + 2C_1 + C_2 = 10.67 + 2C", R * a**3 / 6, a, 1, 2, R * a**3 / 6, a)
    says("288 - 128 + 6C_3 = 0 | C_3 = -26.67", R * L**3 / 6, P * b**3 / 6, L, 3, 0, 3, C)
    says("-26.67/5000 = -0.00533 rad", C, EI, C / EI)
    says("= 16 - 26.67 is still", R * a**2 / 2, -C)
    says("4x^2 - 6(x - 2)^2 - 26.67 = 0 \\qquad so \\qquad x = 2.734 m", R / 2, 2, P / 2, a, 2, -C, 0, x)
    says("27.25 - 0.79 - 72.91 = -46.45 kN·m³", R * x**3 / 6, P * (x - a) ** 3 / 6, -C * x, -most)
    says("sags 9.29 mm", 1e3 * most / EI)
    says("sag is 9.20 mm", 1e3 * P * a * (3 * L**2 - 4 * a**2) / (48 * EI))
    says("| 8.53 mm | 9.29 mm", 1e3 * P * a**2 * b**2 / (3 * L * EI), 1e3 * most / EI)


def test_the_overhang():
    w, L, P, a, EI = 0.5, 16, 6, 4, 29000 * 61.9
    R_A, R_B, end = w * L / 2 - P * a / L, w * L / 2 + P * (L + a) / L, L + a
    C = -w * L**3 / 24 + P * a * L / 6
    drop = P * a**2 * (L + a) / 3 - w * L**3 * a / 24
    given("E = 29,000 ksi")
    says("W8×18, with I = 61.9 in⁴", "W8x18", bl.shape("W8x18").I.m_as("in^4"))
    says("R_A = 2.5 kip and R_B = 11.5 kip", R_A, R_B)
    says("M = 2.5x - \\frac 0.5/2 x^2 + 11.5", R_A, w, 2, 2, R_B)
    says("+ \\frac 0.5/2 \\langle x - 16\\rangle^2", w, 2, L, 2)
    says("\\frac 2.5/2 x^2 - \\frac 0.5/6 x^3", R_A, 2, 2, w, 6, 3)
    says("\\frac 11.5/2 \\langle x - 16\\rangle^2", R_B, 2, L, 2)
    says("\\frac 0.5/6 \\langle x - 16\\rangle^3", w, 6, L, 3)
    says("\\frac 2.5/6 x^3 - \\frac 0.5/24 x^4", R_A, 6, 3, w, 24, 4)
    says("\\frac 11.5/6 \\langle x - 16\\rangle^3", R_B, 6, L, 3)
    says("\\frac 0.5/24 \\langle x - 16\\rangle^4", w, 24, L, 4)
    given("x - 16")
    says("1706.7 - 1365.3 + 16C_1 = 0 , and C_1 = -21.33", R_A * L**3 / 6, w * L**4 / 24, L, 1, 0, 1, C)
    says("holds 4 ft", a)
    terms = R_A * end**3 / 6, w * end**4 / 24, R_B * a**3 / 6, w * a**4 / 24, -C * end
    says("3333.3 - 3333.3 + 122.7 + 5.3 - 426.7 = -298.7 kip·ft³", *terms, -drop)
    says("1 ft³ = 1728 in³", 1, 12**3)
    says("-516,100 kip·in³", -drop * 12**3)
    says("| 128 |", P * a**3 / 3)
    says("| 512 |", P * a**2 * L / 3)
    says("| -341.3 |", -w * L**3 * a / 24)
    says("sum is 298.7 kip·ft³", drop)
    given("ft³ by 12 to get")
    says("| 0.0020 in | 0.288 in", drop * 12 / EI, drop * 12**3 / EI)
    says("| 0.123 in | 0.288 in", P * 48**3 / (3 * EI), drop * 12**3 / EI)


def test_the_redundants():
    says("R_B = 37.5 kN", 5 * 10 * 6 / 8)
    given("EI = 20 000 kN·m²", "of a 6 m span")
    says("wL^2/2 - R_BL = 45 kN·m", 2, 2, 10 * 6**2 / 8)
    says("M(0) = -45 kN·m", 0, -10 * 6**2 / 8)
    says("settlement of 15.6 mm", 1e3 * (5 * 12 * 5 / 4 - 12 * 5) * 10**3 / (48 * 20000))


def test_each_limit_governs_over_a_range_of_spans():
    slenderness = 24 * E / (5 * 360 * 10)
    given("10 MPa in bending, 1 MPa in shear")
    says("ratio is 14.7, which is a span of 2.93 m", slenderness, 0.2 * slenderness)
    given("About 5 m")
    says("About 3 m", 0.2 * slenderness)
    says("L/h = 22.5", L / 200)
    says("from shear at 2 m", 0.2 * 10 / 1)  # L/h is the ratio of the allowable stresses
    limits = bl.Allowable(bending="10 MPa", shear="1 MPa", deflection="L/360")
    joist, load = bl.Rectangle(b="50 mm", h="200 mm"), bl.UniformLoad("1 kN/m")
    spans = {"1.99 m": "shear", "2.01 m": "bending", "2.93 m": "bending", "2.94 m": "deflection"}
    for span, criterion in spans.items():
        assert bl.check(bl.Beam.simple(span, load), joist, limits, E="11 GPa").governing == criterion


def test_the_limits_of_the_theory():
    def added_by_shear(span):
        return 100 * (6 / 5) * w * span**2 / (8 * (E / 16) * 50 * 200) / sag(w, span, E * I)

    says("adds 3%", added_by_shear(L))
    says("and 15% at L/h = 10", added_by_shear(10 * 200), 10)
    says("0.71°", degrees(w * L**3 / (24 * E * I)))


def test_the_formulas():
    lesson.formulas(r"""
        $1/\rho = M/EI$  $1/\rho = d\theta/dx$  $EI\,\frac{d^2v}{dx^2} = M$  $EI\,d^2v/dx^2 = M$
        $v = 0$  $\theta = 0$  $x = 0$  $x = L/2$  $C_2 = 0$  $0 + C_2 = 0$
        $M = wLx/2 - wx^2/2$  $wL^4/12 - wL^4/24 + C_1L = 0$  $L/360$  $L/240$  $L/180$  $h^2$  $h^3$
        $\langle x - a\rangle^n = \begin{cases} 0 & \text{for } x < a \\ (x - a)^n & \text{for } x \ge a
        \end{cases} \qquad\qquad \int \langle x - a\rangle^n\,dx = \frac{\langle x - a\rangle^{n+1}}{n + 1}$
        $-M_c\,\langle x - a\rangle^0$  $-w\,\langle x - a\rangle^2/2$  $+w\,\langle x - a\rangle^2/2$
        $-k\,\langle x - a\rangle^3/6$  $Pa^3/3$  $(PaL/3) \times a$  $-(wL^3/24) \times a$
        $1/L$  $1/L^2$  $1/L^3$  $c = h/2$  $E/16$
        $\frac{wL^2}{8}\,\frac{h/2}{I} = \sigma_\text{allow} \qquad\qquad \frac{5wL^4}{384EI} = \frac{L}{360}$
        $PL^3/3EI$  $wL^4/8EI$  $PL^2/2EI$  $wL^3/6EI$  $PL^3/48EI$  $5wL^4/384EI$  $PL^2/16EI$  $wL^3/24EI$
    """)


def work_on_the_mixed_beam(unit_moment):
    """The virtual work of the beam with a couple and a part load, with its moment taken from the right."""
    R_B = (8 * 3 * 4.5 - 18) / 6

    def moment(x):
        loaded = min(3, 6 - x)
        return R_B * (6 - x) - 8 * loaded * (6 - x - loaded / 2) + (18 if x < 2 else 0)

    return quad(lambda x: moment(x) * unit_moment(x), 0, 6, points=[2, 2.5, 3])[0]


def test_the_answers_to_the_exercises():
    I_joist, C_1 = 1.5 * 9.25**3 / 12, -20 * 2 * (8**2 - 2**2) / (6 * 8)
    by_hand = {
        "Your turn: the greatest load": {"I": I_joist, "w": 12 * (168 / 360) / sag(1, 168, 1.6e6 * I_joist)},
        "Your turn: two segments": {
            "C_1": C_1,
            "theta_A": C_1 / 10000,
            "v": -1e3 * 20 * 6**2 * 2**2 / (3 * 8 * 10000),
        },
        "Your turn: an overhang": {
            "R_B": 6 * 8 / 6,
            "C_1": (6 * 2) * 6 / 6,
            "v": -1e3 * 6 * 2**2 * 8 / (3 * 4000),
        },
        "Your turn: a load short of the end": {
            "theta": 10 * 2**2 / (2 * 9000),
            "delta": 1e3 * 10 * 2**2 * (3 * 3 - 2) / (6 * 9000),
        },
        "Your turn: a continuous beam": {"R_B": 5 * 16 * 4 / 4, "R_A": 3 * 16 * 4 / 8, "M_B": -16 * 4**2 / 8},
        "Strong enough and stiff enough": {
            "S_req": 90 * 12 / 24,
            "I_req": sag(0.8 / 12, 360, 29000),
            "shape": "W18x35",
        },
        "Macaulay's brackets": {
            "R_A": 24 - (8 * 3 * 4.5 - 18) / 6,
            "C_1": -work_on_the_mixed_beam(lambda x: 1 - x / 6),
            "v": -1e3 * work_on_the_mixed_beam(lambda x: min(3.5 * x, 2.5 * (6 - x)) / 6) / 6000,
        },
        "A redundant moment": {
            "theta": 12 * 6**3 / (24 * 9000),
            "M_A": 12 * 6**2 / 12,
            "delta": 1e3 * 12 * 6**4 / (384 * 9000),
        },
    }
    assert exercise_answers(lesson) == {title: approx(parts) for title, parts in by_hand.items()}
    assert bl.shape("W16x31").I.m_as("in^4") < sag(0.8 / 12, 360, 29000) < bl.shape("W18x35").I.m_as("in^4")


test_every_number_is_accounted_for = lesson.completeness(globals())
