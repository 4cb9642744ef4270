"""Every number in the text of lesson 4, from closed forms."""

from math import cbrt, ceil, pi, sqrt

import pytest
import sympy as sp
from pytest import approx

from tests.notebooks.prose import Prose

NU = 0.3
SIGMA_TENTH, TAU_TENTH = 32 / (pi * (1 - 0.8**4)), 4 / 3 * 61 / 41 / (0.09 * pi)
M_LOG, V_LOG = 7e3 * pi * 0.3**3 / 32, 0.75 * 750 * pi * 0.15**2  # allowable, in kN and m


@pytest.fixture(scope="module")
def says():
    return Prose("04_circular_shear").says


def factor(bore):
    return (1 + bore + bore**2) / (1 + bore**2)


def elastic_peak(bore):
    """The peak over V/A in Saint-Venant's solution: at the centre of a bar, or the inner face of a tube."""
    if not bore:
        return (3 + 2 * NU) / (2 * (1 + NU))
    return ((3 + 2 * NU) * (2 + bore**2) - (1 - 2 * NU) * bore**2) / (2 * (1 + NU) * (1 + bore**2))


def excess(bore):
    return 100 * (elastic_peak(bore) / (4 / 3 * factor(bore)) - 1)


def test_the_pole(says):
    bending, shear = cbrt(32 * 450 * 72 / (pi * 1900)), sqrt(16 * 450 / (3 * pi * 120))
    says("Bending needs 5.58 in", bending)
    says("shear needs 2.52 in", shear)
    says("half inch: 6 in", ceil(2 * bending) / 2)
    says("only 20% of its own", 100 * (shear / bending) ** 2)
    says("about 2.6 diameters", 1900 / 120 / 6)
    says("a 2.68 in pole", sqrt(1.5 * 4 * 450 / (pi * 120)))
    says("a 4.43 in pole", cbrt(16 * 450 * 72 / (pi * 1900)))
    says("16 times too large", 2**4)


def test_the_log(says):
    dead = 0.85 * 2.5 / 2
    says("Bending allows 28.6 kN", 4 * M_LOG / 2.5 - dead)
    says("W = 28.6 kN", 4 * M_LOG / 2.5 - dead)
    says("shear allows 38.7 kN", V_LOG - dead)
    assert 35 + dead < V_LOG
    says("rolled 0.72 m", 1.25 - sqrt(1.25**2 - M_LOG / (35 / 2.5 + 0.85 / 2)))
    says("a 52.0 kN wheel", 4 / 3 * V_LOG - dead)
    says("a 77.4 kN wheel", 2 * (V_LOG - dead))


def test_the_tube(says):
    errors = {t: 1.5 / factor(1 - t / 50) - 1 for t in range(1, 51)}
    says("up to 10 mm", max(t for t, error in errors.items() if error < 0.01))
    assert min(errors.values()) > 0
    says("11 mm just misses", min(t for t, error in errors.items() if error > 0.01))
    says("give 7.016 psi", TAU_TENTH)
    says("= 7.0160", TAU_TENTH)
    says("17.253", SIGMA_TENTH)
    assert factor(0.8) == approx(61 / 41)
    assert approx(61 / 1500) == 2 / 3 * (0.5**3 - 0.4**3)
    assert approx(369 / 40000) == (0.5**4 - 0.4**4) / 4


def test_the_sign(says):
    V = 75 * 10 * 5 / 2
    says("V = 1875 lb", V)
    says("22.5 ft", 20 + 5 / 2)
    says("or 270 in", 22.5 * 12)
    says("M = 506,250 lb·in", V * 22.5 * 12)
    says("375 lb/ft", V / 5)
    says("bending needs 10.52 in", cbrt(SIGMA_TENTH * V * 270 / 7500))
    says("shear only 2.56 in", sqrt(TAU_TENTH * V / 2000))
    says("round up to 11 in", ceil(2 * cbrt(SIGMA_TENTH * V * 270 / 7500)) / 2)
    says("a 2.10 in sign pole", sqrt(4 / 3 * V / (0.09 * pi * 2000)))
    says("a 3.63 in sign pole", sqrt(2 * TAU_TENTH * V / 2000))


def test_what_the_formula_misses(says):
    says("about 4% higher than", excess(0))
    says("about 4% higher in a solid bar", excess(0))
    says("1.385 V/A", elastic_peak(0))
    says("about 9% higher", excess(0.8))
    says("and 9% at", excess(0.8))
    says("a 5 mm wall", max(t for t in range(2, 49) if excess(1 - t / 50) < 5))
    assert elastic_peak(1e-6) == approx(2 * elastic_peak(0))


def test_the_metric_sign(says):
    V = 3.6 * 3.0 * 1.5 / 2
    says("8.1 kN", V)
    says("6.75 m", 6 + 1.5 / 2)
    says("54.675 kN·m", V * 6.75)
    says("266 mm", cbrt(SIGMA_TENTH * V * 6.75e6 / 50))
    says("Use 270 mm", 10 * ceil(cbrt(SIGMA_TENTH * V * 6.75e6 / 50) / 10))
    says("63.7 mm", sqrt(TAU_TENTH * V * 1e3 / 14))


def test_the_pipe(says):
    r1, r2 = 2.25 - 0.237, 2.25
    A = pi * (r2**2 - r1**2)
    says("2.013 in", r1)
    says("3.174 in²", A)
    says("1.497", factor(r1 / r2))
    says("3773 psi", 4 * 6000 / (3 * A) * factor(r1 / r2))
    says("3781 psi", 2 * 6000 / A)
    says("0.2% more", 100 * (1.5 / factor(r1 / r2) - 1))


def test_the_shorter_bridge(says):
    says("18.56 kN·m", M_LOG)
    says("39.76 kN", V_LOG)
    says("48.8 kN", 4 * M_LOG / 1.5 - 0.85 * 0.75)
    says("39.1 kN", V_LOG - 0.85 * 0.75)
    says("1.87 m", 4 * M_LOG / V_LOG)


def test_the_same_metal_hollowed(says):
    says("bar 60 mm across", sqrt(100**2 - 80**2))
    bar, tube = 32 * 2e6 / (pi * 60**3), SIGMA_TENTH * 2e6 / 100**3
    says("94.3 MPa", bar)
    says("34.5 MPa", tube)
    says("2.7 times", bar / tube)
    says("4.72 MPa", 4 * 10e3 / (3 * pi * 30**2))
    says("7.02 MPa", TAU_TENTH * 10e3 / 100**2)


def test_the_thin_wall_directly():
    r, t, phi = sp.symbols("r t phi", positive=True)
    assert sp.integrate(r * sp.sin(phi) * t * r, (phi, 0, sp.pi)) == 2 * r**2 * t
    assert sp.integrate((r * sp.sin(phi)) ** 2 * t * r, (phi, 0, 2 * sp.pi)) == sp.pi * r**3 * t
