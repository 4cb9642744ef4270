"""Every number in the text of lesson 1, and the answers to its exercises, from statics done by hand."""

from math import sqrt

from pytest import approx

from tests.notebooks.exercises import exercise_answers
from tests.notebooks.prose import Prose

lesson = Prose("01_shear_and_moment_diagrams")
says, given = lesson.says, lesson.given


def test_the_floor_beam():
    P, L, a, x = 12, 6, 2, 3
    R_A, R_B = P * (L - a) / L, P * a / L
    given("x = 3 m")
    says("R_A = 4 kN, which is 3 m from the cut. That gives 12 kN·m", R_B, L - x, R_A * x - P * (x - a))
    says("R_A | 8 | 8x |", R_A, R_A)
    says("8 - 12 = -4 | 8x - 12(x - 2) = 24 - 4x", R_A, P, -R_B, R_A, P, a, R_B * L, R_B)
    says("| 18 kN·m | 16 kN·m", P * L / 4, R_A * a)


def test_the_overhang():
    w, L, P, a = 0.5, 16, 4, 4
    R_A = (w * L**2 / 2 - P * a) / L
    zero, V_B = R_A / w, R_A - w * L
    sagging, hogging = R_A * zero - w * zero**2 / 2, -P * a
    given("A kip is 1000 lb", "0.5 kip in each foot")
    says("jumps up to 3 kip", R_A)
    says("R_A/w = 6 ft and reaches -5 kip", zero, V_B)
    says("R_B , to 4 kip", P)
    says("0 to 6 ft | ½ × 6 × 3 = 9 | 9 |", 0, zero, zero, R_A, sagging, sagging)
    says("6 to 16 ft | ½ × 10 × (-5) = -25 | -16 |", zero, L, L - zero, V_B, hogging - sagging, hogging)
    says("16 to 20 ft | 4 × 4 = 16 | 0 |", L, L + a, a, P, P * a, 0)
    says("M = -16 kip·ft, hogging", hogging)
    says("V = -5 kip, just left", V_B)
    says("x = 2R_A/w = 12 ft", 2, 2 * zero)
    says("| 9 kip·ft | -16 kip·ft", sagging, hogging)
    says("| 9 kip | -5 kip", w * L + P - R_A, V_B)


def test_the_cantilever():
    w, L, P = 4, 3, 5
    R_A, M_A = w * L + P, w * L**2 / 2 + P * L
    for x in (0, 1, L):
        assert -M_A + R_A * x - w * x**2 / 2 == -P * (L - x) - w * (L - x) ** 2 / 2
    says("R_A - wx - V = 0 \\qquad so \\qquad V = 17 - 4x", 0, R_A, w)
    says("2 - R_A x = 0 \\qquad so \\qquad M = -33 + 17x - 2x^2", 2, 0, -M_A, R_A, w / 2, 2)
    says("up to 17 kN, and falls by wL = 12 kN to 5 kN", R_A, w * L, P)
    says("to -33 kN·m", -M_A)
    says("½ × (17 + 5) × 3 = 33 kN·m", R_A, P, L, M_A)
    says("| 33 kN·m | zero", R_A * L - w * L**2 / 2)


def test_the_couple():
    M_c, L, a = 20, 5, 2
    R_A = M_c / L
    says("V = 4 and M = 4x |", R_A, R_A)
    says("V = 4 and M = 4x - 20", R_A, R_A, M_c)
    says("V is 4 kN all along", R_A)
    says("rises by 4 × 2 = 8 kN·m", R_A, a, R_A * a)
    says("to -12 kN·m, and rises by 4 × 3 = 12 kN·m", -R_A * (L - a), R_A, L - a, M_c - R_A * a)


def test_the_gate():
    w_0, L = 30, 3
    R_A, R_B, x = w_0 * L / 6, w_0 * L / 3, L / sqrt(3)
    peak = R_A * x - w_0 * x**3 / (6 * L)
    assert peak == approx(sqrt(3) * w_0 * L**2 / 27)
    says("/2 = 45 kN", 2, R_A + R_B)
    says("R_A = 15 kN, a third of it. So R_B = 30 kN", R_A, R_B)
    says("starts at 15 kN and falls by the whole load, to -30 kN", R_A, -R_B)
    says("= 1.732 m", x)
    says("⅔ × 1.732 × 15 = 17.32 kN·m", x, R_A, peak)
    says("| 30 kN·m | 17.32 kN·m", R_A * 2 * L / 3, peak)


def test_the_pile():
    w, L = 4, 12
    a = L * (sqrt(2) - 1) / 2
    assert w * a**2 / 2 == approx(w * L**2 / 8 - w * L * a / 2)
    assert min((10, 5, 4, 3), key=lambda n: max(1 / (2 * n**2), abs(1 / 8 - 1 / (2 * n)))) == 5
    given("L = 12 m long", "w = 4 kN/m")
    says("0.207L", a / L)
    says("wL^2/8 = 72 kN·m", 2, 8, w * L**2 / 8)
    says("wa^2/2 = 12.35 kN·m", 2, 2, w * a**2 / 2)


def test_the_formulas():
    given("sp.solve(...)[0]")
    lesson.formulas(r"""
        $w_0 a/2$  $a/3$  $R_A = wL/2$  $\frac{wL}{2} - wx - V = 0$
        $M + wx\,\frac{x}{2} - \frac{wL}{2}\,x = 0$  $V - w\,dx - (V + dV) = 0$
        $(M + dM) - M - V\,dx + w\,dx\,\frac{dx}{2} = 0$  $M = 0$  $V = 0$  $w = 0$
        $R_A L = wL \cdot L/2 - Pa$  $M = R_A x - wx^2/2$  $M(0) = -M_A$  $M = -P(L - x) - w(L - x)^2/2$
        $M_c - R_A L = 0$  $R_A - V = 0$  $M - R_A x = 0$  $M + M_c - R_A x = 0$
        $L/3$  $w(x)\,x/2$  $x/3$  $R_A = w_0L/6$  $wL/2$  $L/2 - a$  $L/4$
        $\frac{wa^2}{2} = \frac{wL}{2}\left(\frac{L}{2} - a\right) - \frac{wL}{2}\,\frac{L}{4}$
        $M = WL/4$  $wL^2/8$  $PL/4$  $P/2$  $w_0L/3$  $\sqrt{3}\,w_0L^2/27$  $x = \sqrt{3}\,L/3$
        $-wL^2/2$  $WL/4$
    """)


def test_the_answers_to_the_exercises():
    # The lesson works from the left, so these come from the right-hand piece wherever they can.
    R_cut = 3 * 8 / 2 + 16 * 2 / 8
    R_overhang = (8 * 6 * 3 + 12 * 8) / 6
    beyond_zero = (R_overhang - 12) / 8
    R_couple = (12 * 2 + 18) / 6
    R_ramp, w_cut = 600 * 12 / 3, 450
    by_hand = {
        "Your turn: one cut": {"V": 3 * 3 - R_cut, "M": R_cut * 3 - 3 * 3**2 / 2},
        "Your turn: an overhang": {
            "x_0": 6 - beyond_zero,
            "M_span": R_overhang * beyond_zero - 12 * (2 + beyond_zero) - 8 * beyond_zero**2 / 2,
            "M_B": -12 * 2,
        },
        "Your turn: a cantilever": {"V_2": -400 - 150 * 8, "M": -400 * 8 - 150 * 8**2 / 2, "shape": "hump"},
        "Your turn: a couple": {"V": -R_couple, "M_left": R_couple * 1.5 - 18, "M_right": R_couple * 1.5},
        "Your turn: a triangular load": {
            "w": w_cut,
            "V": (w_cut + 600) * 3 / 2 - R_ramp,
            "M": R_ramp * 3 - w_cut * 3**2 / 2 - (600 - w_cut) * 3**2 / 3,
        },
        "A wall, a hinge and a roller": {
            "R_B": 15,
            "R_A": 15 + 5 * 2,
            "M_wall": -15 * 2 - 5 * 2**2 / 2,
            "M_span": 5 * 6**2 / 8,
        },
    }
    assert exercise_answers(lesson) == {title: approx(parts) for title, parts in by_hand.items()}


test_every_number_is_accounted_for = lesson.completeness(globals())
