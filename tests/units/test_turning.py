"""A speed in rpm already counts the 2π and the 60. 15 kW at 1200 rpm is 15000/(40π) = 119.366 N·m."""

from itertools import permutations
from math import pi

import numpy as np
import pytest

import beamlib as bl

q = bl.quantity
P, n, T, d = q("15 kW"), q("1200 rpm"), q("119.366 N*m"), q("40 mm")
TORQUE = 15000 / (40 * pi)

# Each is a list of operands, and whether each one multiplies or divides.
TEXTBOOK = {
    "60P/(2πn)": [(P, 1), (60, 1), (2 * pi, -1), (n, -1)],
    "2 and π apart": [(P, 1), (60, 1), (2, -1), (3.14, -1), (n, -1)],
    "NumPy's numbers": [(P, 1), (np.float64(30), 1), (np.float64(pi), -1), (n, -1)],
    "9550P/n": [(P, 1), (9550, 1), (n, -1)],
    "63000P/n": [(q("20 hp"), 1), (63000, 1), (n, -1)],
    "a share of the power": [(0.9 * P, 1), (60, 1), (2 * pi, -1), (n, -1)],
    "2πnT/60": [(T, 1), (60, -1), (2 * pi, 1), (n, 1)],
    "a torque from another speed": [(P / q("300 rpm"), 1), (60, -1), (2 * pi, 1), (n, 1)],
    "P/(2πf)": [(P, 1), (2 * pi, -1), (q("20 Hz"), -1)],
    "πdn/60": [(d, 1), (pi, 1), (60, -1), (n, 1)],
}


@pytest.mark.filterwarnings("ignore:A speed in rpm")
@pytest.mark.parametrize("formula", TEXTBOOK)
def test_the_textbooks_constants_are_refused_in_every_order(formula):
    for order in permutations(TEXTBOOK[formula]):
        with pytest.raises(bl.InputError, match="count twice"):
            result = 1
            for operand, power in order:
                result = result * operand if power == 1 else result / operand


@pytest.mark.parametrize(
    "slip",
    [
        lambda: (P / n).to("N*m") * 60 / (2 * pi),
        lambda: P * n**-1 * (60 / (2 * pi)),
        lambda: P / (n / 60) / (2 * pi),
        lambda: P / (2 * pi) / n,
        lambda: P * 60 / (2 * pi) / "1200 rpm",
        lambda: np.array([10, 15]) * bl.u.kW * 60 / (2 * pi) / n,
    ],
)
def test_they_are_refused_however_they_are_grouped(slip):
    with pytest.raises(bl.InputError, match="count twice"):
        slip()


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    ("sum_", "unit", "expected"),
    [
        (lambda: P / n, "N*m", TORQUE),
        (lambda: P / n * 60 / 20, "N*m", 3 * TORQUE),  # gears of 60 and 20 teeth
        (lambda: P / n * 2 * pi, "N*m", 750),  # the work in one turn
        (lambda: 16 * P / pi / n / d**3, "Pa", 16 * TORQUE / (pi * 0.04**3)),
        (lambda: 2 * (P / n) / pi / (d / 2) ** 3, "Pa", 16 * TORQUE / (pi * 0.04**3)),
        (lambda: P / n / (2 * pi * d**2 * q("2 mm")), "Pa", TORQUE / (2 * pi * 0.04**2 * 0.002)),
        (lambda: q("40 MPa") * pi * d**3 / 16 * n, "W", 40e6 * pi * 0.04**3 / 16 * 40 * pi),
        (lambda: P / (n.to("rad/s") / (2 * pi)) / (2 * pi), "N*m", TORQUE),
        (lambda: P * 60 / (2 * pi), "kW", 450 / pi),
        (lambda: 9.55 * bl.u.kW / n, "N*m", 9550 / (40 * pi)),
        (lambda: np.float64(5250) * bl.u.W / (1200 * bl.u.rpm), "N*m", 5250 / (40 * pi)),
        (lambda: 2 * pi / n, "s", 0.05),
        (lambda: n * d / 2, "m/s", 0.8 * pi),
    ],
)
def test_honest_arithmetic_goes_through(sum_, unit, expected):
    assert sum_().m_as(unit) == pytest.approx(expected)


def test_a_two_pi_that_may_be_a_circles_is_allowed_with_a_warning():
    with pytest.warns(UserWarning, match="count twice") as caught:
        stress = P / n / (2 * pi) / d**2 / q("2 mm")
    assert caught[0].filename == __file__
    assert stress.m_as("Pa") == pytest.approx(TORQUE / (2 * pi * 0.04**2 * 0.002))
