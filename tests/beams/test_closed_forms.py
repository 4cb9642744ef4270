"""The standard cases of any handbook."""

from math import sqrt

import pytest

import beamlib as bl

L, P, w, C, EI, a, k, d = 7.0, 13.0, 5.0, 11.0, 9000.0, 4.5, 400.0, 0.02  # in kN and m
b = L - a
SUPPORTS = {
    "simple": [bl.Pin(0), bl.Roller(f"{L} m")],
    "cantilever": [bl.Fixed(0)],
    "fixed on the right": [bl.Fixed(f"{L} m")],
    "propped": [bl.Fixed(0), bl.Roller(f"{L} m")],
    "built in": [bl.Fixed(0), bl.Fixed(f"{L} m")],
    "overhang": [bl.Pin(0), bl.Roller(f"{a} m")],
    "two spans": [bl.Pin(0), bl.Roller(f"{L / 2} m"), bl.Roller(f"{L} m")],
    "three spans": [bl.Pin(f"{i * L / 3} m") for i in range(4)],
    "on a spring": [bl.Fixed(0), bl.Spring(f"{L} m", stiffness=f"{k} kN/m")],
    "sunk": [bl.Fixed(0), bl.Fixed(f"{L} m", settlement=f"{d} m")],
}
LOADS = {
    "uniform": [bl.UniformLoad(f"{w} kN/m")],
    "part uniform": [bl.UniformLoad(f"{w} kN/m", end=f"{a} m")],
    "rising": [bl.LinearLoad(0, f"{w} kN/m")],
    "falling": [bl.LinearLoad(f"{w} kN/m", 0)],
    "middle": [bl.PointLoad(f"{P} kN", at=f"{L / 2} m")],
    "off centre": [bl.PointLoad(f"{P} kN", at=f"{a} m")],
    "thirds": [bl.PointLoad(f"{P} kN", at=f"{i * L / 3} m") for i in (1, 2)],
    "tip": [bl.PointLoad(f"{P} kN", at=f"{L} m")],
    "end couple": [bl.Couple(f"{C} kN*m", at=f"{L} m")],
    "none": [],
}
RAMP = sqrt(1 - sqrt(8 / 15))
PROP = (15 - sqrt(33)) / 16
PART = w * a * (L - a / 2) / L
SPRING = P * k / (k + 3 * EI / L**3)

# Supports, load; left reaction; peak M and its position; and, for most, peak EI·v and its position.
# fmt: off
TABLE = [
    ("simple", "uniform", w * L / 2, w * L**2 / 8, L / 2, -5 * w * L**4 / 384, L / 2),
    ("simple", "middle", P / 2, P * L / 4, L / 2, -P * L**3 / 48, L / 2),
    ("simple", "off centre", P * b / L, P * a * b / L, a,
        -P * b * (L**2 - b**2) ** 1.5 / (9 * sqrt(3) * L), sqrt((L**2 - b**2) / 3)),
    ("simple", "thirds", P, P * L / 3, L / 3, -23 * P * L**3 / 648, L / 2),
    ("simple", "rising", w * L / 6, w * L**2 / (9 * sqrt(3)), L / sqrt(3),
        -w * L**4 * RAMP * (7 - 10 * RAMP**2 + 3 * RAMP**4) / 360, RAMP * L),
    ("simple", "end couple", C / L, C, L, -C * L**2 / (9 * sqrt(3)), L / sqrt(3)),
    ("simple", "part uniform", PART, PART**2 / (2 * w), PART / w),
    ("cantilever", "tip", P, -P * L, 0, -P * L**3 / 3, L),
    ("cantilever", "off centre", P, -P * a, 0, -P * a**2 * (3 * L - a) / 6, L),
    ("cantilever", "uniform", w * L, -w * L**2 / 2, 0, -w * L**4 / 8, L),
    ("cantilever", "part uniform", w * a, -w * a**2 / 2, 0, -w * a**3 * (4 * L - a) / 24, L),
    ("cantilever", "falling", w * L / 2, -w * L**2 / 6, 0, -w * L**4 / 30, L),
    ("cantilever", "rising", w * L / 2, -w * L**2 / 3, 0, -11 * w * L**4 / 120, L),
    ("cantilever", "end couple", 0, C, 0, C * L**2 / 2, L),
    ("fixed on the right", "uniform", w * L, -w * L**2 / 2, L, -w * L**4 / 8, 0),
    ("propped", "uniform", 5 * w * L / 8, -w * L**2 / 8, 0,
        -w * L**4 * PROP**2 * (3 - 5 * PROP + 2 * PROP**2) / 48, PROP * L),
    ("propped", "middle", 11 * P / 16, -3 * P * L / 16, 0, -P * L**3 / (48 * sqrt(5)), L - L / sqrt(5)),
    ("propped", "end couple", 1.5 * C / L, C, L, -C * L**2 / 27, 2 * L / 3),
    ("built in", "uniform", w * L / 2, -w * L**2 / 12, 0, -w * L**4 / 384, L / 2),
    ("built in", "middle", P / 2, -P * L / 8, 0, -P * L**3 / 192, L / 2),
    ("built in", "off centre", P * b**2 * (3 * a + b) / L**3, -P * a**2 * b / L**2, L,
        -2 * P * a**3 * b**2 / (3 * (3 * a + b) ** 2), 2 * a * L / (3 * a + b)),
    ("built in", "rising", 3 * w * L / 20, -w * L**2 / 20, L),
    ("overhang", "tip", -P * b / a, -P * b, a, -P * b**2 * L / 3, L),
    ("two spans", "uniform", 3 * w * L / 16, -w * L**2 / 32, L / 2,
        -w * (L / 2) ** 4 * PROP**2 * (3 - 5 * PROP + 2 * PROP**2) / 48, (1 - PROP) * L / 2),
    ("three spans", "uniform", 0.4 * w * L / 3, -0.1 * w * (L / 3) ** 2, L / 3),
    ("on a spring", "tip", P - SPRING, -(P - SPRING) * L, 0, -EI * SPRING / k, L),
    ("sunk", "none", 12 * EI * d / L**3, -6 * EI * d / L**2, 0, -EI * d, L),
]
# fmt: on


@pytest.mark.parametrize("row", TABLE, ids=lambda row: f"{row[0]}, {row[1]}")
def test_a_standard_case(row):
    supports, load, *expected = row
    beam = bl.Beam(f"{L} m", SUPPORTS[supports], LOADS[load], EI=f"{EI} kN*m^2")
    M, v = beam.moment.peak, beam.deflection.peak
    found = [beam.reactions[0].force.m_as("kN"), M.value.m_as("kN*m"), M.at.m_as("m")]
    found += [EI * v.value.m_as("m"), v.at.m_as("m")] if len(expected) > 3 else []
    assert found == pytest.approx(expected, rel=1e-11)


def test_a_stepped_cantilever():
    steps = [("3 m", "6 m", "1000 kN*m^2"), (0, "3 m", "2000 kN*m^2")]
    beam = bl.Beam.cantilever("6 m", bl.PointLoad("2 kN", at="6 m"), EI=steps)
    assert beam.deflection("6 m").m_as("m") == pytest.approx(-3 * 2 * 6**3 / (16 * 1000), rel=1e-12)


def test_five_hundred_spans():
    supports = [bl.Pin(f"{6 * i} m") for i in range(501)]
    beam = bl.Beam("3000 m", supports, [bl.UniformLoad("10 kN/m")], EI="9000 kN*m^2")
    peak = beam.moment.peak
    assert peak.value.m_as("kN*m") == pytest.approx(-360 * (3 - sqrt(3)) / 12, rel=1e-12)
    assert peak.at.m_as("m") == 6
    assert beam.moment("1500 m").m_as("kN*m") == pytest.approx(-360 / 12, rel=1e-12)
    assert beam.deflection("1503 m").m_as("m") == pytest.approx(-10 * 6**4 / (384 * 9000), rel=1e-12)
    assert len(repr(beam)) < 400
