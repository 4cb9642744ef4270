"""Every number in the text of lesson 11, worked by hand in N and mm, or kip and inches."""

from math import atan, cos, degrees, hypot, pi, radians, sin, tan

import pytest

from tests.notebooks.exercises import assert_answers
from tests.notebooks.prose import Prose

lesson = Prose("11_bending_two_ways")
says, given = lesson.says, lesson.given

# The purlin: moments in kN·m, second moments in 10⁶ mm⁴, and the stress from each moment in MPa.
M, M_SIDE = 3 * cos(radians(25)), 3 * sin(radians(25))
I_X, I_Y = 100 * 200**3 / 12e6, 200 * 100**3 / 12e6
STRONG, WEAK = M * 100 / I_X, M_SIDE * 50 / I_Y
BETA = -degrees(atan(4 * tan(radians(25))))

# The angle, as a whole rectangle less the empty one, in mm and 10⁶ mm⁴.
X, Y = (15000 * 50 - 12600 * 55) / 2400, (15000 * 75 - 12600 * 80) / 2400
XX = (100 * 150**3 / 12 + 15000 * (75 - Y) ** 2 - 90 * 140**3 / 12 - 12600 * (80 - Y) ** 2) / 1e6
YY = (150 * 100**3 / 12 + 15000 * (50 - X) ** 2 - 140 * 90**3 / 12 - 12600 * (55 - X) ** 2) / 1e6
XY = (15000 * (50 - X) * (75 - Y) - 12600 * (55 - X) * (80 - Y)) / 1e6
D = XX * YY - XY**2
K_X, K_Y = -3 * XY / D, 3 * YY / D
HEEL = K_X * X + K_Y * Y


def test_the_purlin():
    given("slopes at 25°", "span of 4 m", "load of 1.5 kN/m", "rises at 25°", "limit of 9 MPa")
    says("About 10% lower", round(100 * (1 - M / 3), -1))
    says("About 75% higher", 100 * ((STRONG + WEAK) / 4.5 - 1))
    says("wL^2/8 = 3", 2, 8, 1.5 * 4**2 / 8)
    says(r"3\cos 25^\circ = 2.719", 3, 25, M)
    says(r"3\sin 25^\circ = 1.268", 3, 25, M_SIDE)
    says(r"100 \times 200^3/12 = 66.67 \times 10^6", 100, 200, 3, 12, I_X)
    says(r"200 \times 100^3/12 = 16.67 \times 10^6", 200, 100, 3, 12, I_Y)
    says(r"2.719 \times 10^6 \times 100/66.67 \times 10^6 = 4.08", M, 100, I_X, STRONG)
    says(r"1.268 \times 10^6 \times 50/16.67 \times 10^6 = 3.80", M_SIDE, 50, I_Y, WEAK)
    says("A | -4.08 | -3.80 | -7.88", -STRONG, -WEAK, -STRONG - WEAK)
    says("B | -4.08 | +3.80 | -0.27", -STRONG, WEAK, WEAK - STRONG)
    says("C | +4.08 | +3.80 | +7.88", STRONG, WEAK, STRONG + WEAK)
    says("D | +4.08 | -3.80 | +0.27", STRONG, -WEAK, STRONG - WEAK)
    says("would be 4.5 MPa", 3 * 100 / I_X)
    says(r"1.268 \times 66.67/2.719 \times 16.67 = -1.865", M_SIDE, I_X, M, I_Y, tan(radians(BETA)))
    says(r"\beta = -61.8", BETA)
    says("25 - 61.8 = -36.8", 25, -BETA, 25 + BETA)
    says(r"1.5 \times 9/7.882 = 1.71", 1.5, 9, STRONG + WEAK, 1.5 * 9 / (STRONG + WEAK))


def test_other_slopes():
    given("is 200 mm deep", "width of 100 mm", "more than 45°")
    says("slope of 63°", max(range(91), key=lambda a: cos(radians(a)) + 2 * sin(radians(a))))
    says("slope of 5°", next(a for a in range(90) if degrees(atan(16 * tan(radians(a)))) - a >= 45))


def test_the_angle():
    given("moment of 3 kN·m", "10 mm by 150 mm", "90 mm by 10 mm", "I_ xy ^2 =")
    says(r"1500 \times 5 + 900 \times 55/2400 = 23.75", 1500, 5, 900, 55, 2400, X)
    says(r"1500 \times 75 + 900 \times 5/2400 = 48.75", 1500, 75, 900, 5, 2400, Y)
    for row, b, h, x, y in [
        ("1500 | -18.75 | +26.25 | 3.846 | 0.540 | -0.738", 10, 150, 5 - X, 75 - Y),
        ("900 | +31.25 | -43.75 | 1.730 | 1.486 | -1.230", 90, 10, 55 - X, 5 - Y),
    ]:
        millions = b * h / 1e6
        says(row, b * h, x, y, millions * (h**2 / 12 + y**2), millions * (b**2 / 12 + x**2), millions * x * y)
    says("I_x = 5.576 | I_y = 2.026 | I_ xy = -1.969", XX, YY, XY)
    says(r"= 7.423 \times 10^ 12", D)
    says(r"3 \times 10^6 \times 1.969 \times 10^6/7.423 \times 10^ 12 = 0.796", 3, -XY, D, K_X)
    says(r"3 \times 10^6 \times 2.026 \times 10^6/7.423 \times 10^ 12 = 0.819", 3, YY, D, K_Y)
    says(r"\beta = -44.2", degrees(atan(XY / YY)))
    says("-13.75 | +101.25 | -72.0", 10 - X, 150 - Y, -K_X * (10 - X) - K_Y * (150 - Y))
    says("-23.75 | -48.75 | +58.8", -X, -Y, HEEL)
    says("only 26.2 MPa", 3 * Y / XX)


def test_the_principal_axes():
    turn, radius = atan(-2 * XY / (XX - YY)) / 2, hypot((XX - YY) / 2, XY)
    most, least = (XX + YY) / 2 + radius, (XX + YY) / 2 - radius
    x, y = -X * cos(turn) - Y * sin(turn), -Y * cos(turn) + X * sin(turn)
    says(r"\theta_p = 24.0", degrees(turn))
    says(r"= 6.452 \times 10^6", most)
    says(r"= 1.150 \times 10^6", least)
    says("x' = -41.5 mm and y' = -34.9 mm", x, y)
    says("2.741 kN·m about the strong axis and 1.219", 3 * cos(turn), 3 * sin(turn))
    says("14.8 + 44.0 = 58.8", -3 * cos(turn) * y / most, -3 * sin(turn) * x / least, HEEL)


def test_the_post():
    given("-P = -120 kN", "300 mm along x and 240 mm along y")
    says("e_y = 3.6 kN·m", 120 * 0.03)
    says("e_x = 7.2 kN·m", 120 * 0.06)
    says("A = 60 000", 300 * 200)
    says(r"bh^2/6 = 2 \times 10^6", 2, 6, 300 * 200**2 / 6e6)
    says(r"hb^2/6 = 3 \times 10^6", 2, 6, 200 * 300**2 / 6e6)
    mean, along_x, along_y = -120e3 / 60e3, 6 * 60 / 300, 6 * 30 / 200
    for row, right, top in [
        ("-2.0 | -1.8 | -2.4 | -6.2", 1, 1),
        ("-2.0 | -1.8 | +2.4 | -1.4", -1, 1),
        ("-2.0 | +1.8 | +2.4 | +2.2", -1, -1),
        ("-2.0 | +1.8 | -2.4 | -2.6", 1, -1),
    ]:
        terms = mean, mean * top * along_y, mean * right * along_x
        says(row, *terms, sum(terms))
    says(r"300 \times 2.2/(2.2 + 2.6) = 137.5", 300, 2.2, 2.2, 2.6, 150 - 150 * (1 - along_y) / along_x)
    says(r"200 \times 2.2/(2.2 + 1.4) = 122.2", 200, 2.2, 2.2, 1.4, 100 - 100 * (1 - along_x) / along_y)
    says("1.2 + 0.9 = 2.1", along_x, along_y, along_x + along_y)
    says("4.2 MPa in place of 2.2 MPa", -mean * (along_x + along_y), mean * (1 - along_x - along_y))


def test_the_common_mistakes():
    says("4.08 MPa in place of 7.88", STRONG, STRONG + WEAK)
    says("5.58 MPa in place of 7.88", hypot(STRONG, WEAK), STRONG + WEAK)
    says("10.06 MPa", M_SIDE * 100 / I_X + M * 50 / I_Y)
    says("is 36.8° from", -25 - BETA)
    says("21.0 MPa at the bottom left in place of 58.8", K_Y * Y - K_X * X, HEEL)


def hand_answers():
    down, side = 400 * cos(radians(65)), 400 * sin(radians(65))
    divisor = 58.03 * 14.51 - 19.2**2
    k_x, k_y = -2 * 19.2 / divisor, 2 * 14.51 / divisor
    mean = -300e3 / (pi * 200**2)
    return {
        "about an axis at": [side, -down / 160 - side / 300, side / 300 - down / 160, -31.383],
        "glued into a Z": [19.2e6, k_x, k_y, 20 * k_x - 100 * k_y],
        "A short pier": [-250 * (1 + 1 + 0.5), -250 * (1 - 1 - 0.5), 54 * 60 / 125],
        "A short timber column": [mean * (1 + 30 / 50), mean * (1 - 30 / 50), 400 / 8],
        "This cantilever": [384 / 33.4, 384 / 33.4 + 48 / 5.34, "top left"],
    }


@pytest.mark.parametrize("words", hand_answers())
def test_an_exercise_agrees_with_the_working_by_hand(words):
    assert_answers(lesson, words, hand_answers()[words])


def test_the_formulas():
    lesson.formulas(r"""
        $I_x = \int y^2\,dA, \qquad I_y = \int x^2\,dA, \qquad I_{xy} = \int xy\,dA$
        $I_{xy} = 0$  $\sigma = 0$  $M_{\text{side}} = 0$  $\sqrt{M^2 + M_{\text{side}}^2}$
        $bh^3/12 + Ay_i^2$  $hb^3/12 + Ax_i^2$
        $\tan 2\theta_p = \frac{-2I_{xy}}{I_x - I_y}, \qquad I_{\max,\,\min} = \frac{I_x + I_y}{2}
        \pm \sqrt{\left(\frac{I_x - I_y}{2}\right)^2 + I_{xy}^2}$
        $\sigma = -\frac{P}{bh} + \frac{P e_x}{hb^2/6}$
        $-\frac{P}{bh} + \frac{P e_x}{hb^2/6} + \frac{P e_y}{bh^2/6} \le 0$
        $k_x = (M_{\text{side}} I_x - M I_{xy})/(I_x I_y - I_{xy}^2)$
        $k_y = (M I_y - M_{\text{side}} I_{xy})/(I_x I_y - I_{xy}^2)$
        $6e_x/b + 6e_y/h$  $6\lvert e_x \rvert/b + 6\lvert e_y \rvert/h \le 1$  $e \le d/8$
    """)


test_every_number_is_accounted_for = lesson.completeness(globals())
