"""Every number in the text of lesson 4, and every answer to its exercises, from closed forms."""

from math import cbrt, ceil, pi, sqrt

import sympy as sp
from pytest import approx
from scipy.integrate import quad
from scipy.optimize import brentq

from tests.notebooks.exercises import exercises
from tests.notebooks.prose import Prose

NU = 0.3
SIGMA_TENTH, TAU_TENTH = 32 / (pi * (1 - 0.8**4)), 4 / 3 * 61 / 41 / (0.09 * pi)
M_LOG, V_LOG = 7e3 * pi * 0.3**3 / 32, 0.75 * 750 * pi * 0.15**2  # allowable, in kN and m


lesson = Prose("04_circular_shear")
says, given = lesson.says, lesson.given


def factor(bore):
    return (1 + bore + bore**2) / (1 + bore**2)


def tube_peak(V, r1, r2):
    return 4 * V / (3 * pi * (r2**2 - r1**2)) * factor(r1 / r2)


def parabola(V, r, y):
    return 4 * V / (3 * pi * r**2) * (1 - (y / r) ** 2)


def diameters(M, V, sigma, tau):
    """Those that a solid bar needs, for bending and for shear."""
    return 2 * cbrt(4 * M / (pi * sigma)), 2 * sqrt(4 * V / (3 * pi * tau))


def elastic_peak(bore):
    """The peak over V/A in Saint-Venant's solution: at the centre of a bar, or the inner face of a tube."""
    if not bore:
        return (3 + 2 * NU) / (2 * (1 + NU))
    return ((3 + 2 * NU) * (2 + bore**2) - (1 - 2 * NU) * bore**2) / (2 * (1 + NU) * (1 + bore**2))


def excess(bore):
    return 100 * (elastic_peak(bore) / (4 / 3 * factor(bore)) - 1)


def test_the_pole():
    given("6 ft", "1900 psi", "120 psi", "1.5 in")
    says("12 in/ft = 72 in", 12, 6 * 12)
    says("1.5 V/A", 3 / 2, times=3)
    bending, shear = diameters(450 * 72, 450, 1900, 120)
    says("Bending needs 5.58 in and shear needs 2.52 in", bending, shear)
    says("buy 6 in", ceil(2 * bending) / 2)
    says("r = 3 in", ceil(2 * bending) / 4)
    says("21.2 psi at the neutral axis, and 15.9 psi", parabola(450, 3, 0), parabola(450, 3, 1.5))
    says("only 20% of its own", 100 * (shear / bending) ** 2)
    says("about 2.6 diameters", 1900 / 120 / 6)
    says("2.44 in | 5.58 in", diameters(450 * 6, 450, 1900, 120)[0], bending)
    says("4.43 in | 5.58 in", cbrt(16 * 450 * 72 / (pi * 1900)), bending)
    says("2.68 in | 2.52 in", sqrt(1.5 * 4 * 450 / (pi * 120)), shear)


def test_the_log():
    given("7.0 MPa", "0.75 MPa", "35 kN", "5 kN/m³", "1 MPa is 1 N/mm²")
    dead = 0.85 * 2.5 / 2
    says("That is 18.56 kN·m", M_LOG)
    says("Bending allows 28.6 kN and shear allows 38.7 kN", 4 * M_LOG / 2.5 - dead, V_LOG - dead)
    says("W = 28.6 kN", 4 * M_LOG / 2.5 - dead)
    says("0.07069 m² = 0.353 kN/m", pi * 0.15**2, 5 * pi * 0.15**2)
    assert 35 + dead < V_LOG
    rolled = 1.25 - sqrt(1.25**2 - M_LOG / (35 / 2.5 + 0.85 / 2))
    says("roll to 0.72 m", rolled)
    says("after 0.72 m", rolled)
    says("= 1.87 m", 4 * M_LOG / V_LOG)
    says("52.0 kN | 38.7 kN", 4 / 3 * V_LOG - dead, V_LOG - dead)
    says("77.4 kN | 38.7 kN", 2 * (V_LOG - dead), V_LOG - dead)


def test_the_tube():
    given("within 1%", "100 mm across", "a 10 mm wall", "above 1.9 V/A")
    says("becomes 3/2", 2 * factor(1), 2)
    says("1.91 times", tube_peak(1, 45, 50) / tube_peak(1, 40, 50))
    thickest = max(t for t in range(1, 51) if 4 / 3 * factor(1 - t / 50) > 1.9)
    says("can be 22 mm", thickest)
    says("to find is 22 mm", thickest)
    errors = [1.5 / factor(1 - t / 50) - 1 for t in range(1, 51)]
    assert min(errors) > 0
    assert max(errors[:10]) < 0.01


def test_the_thin_wall_directly():
    r, t, phi = sp.symbols("r t phi", positive=True)
    assert sp.integrate(r * sp.sin(phi) * t * r, (phi, 0, sp.pi)) == 2 * r**2 * t
    assert sp.integrate((r * sp.sin(phi)) ** 2 * t * r, (phi, 0, 2 * sp.pi)) == sp.pi * r**3 * t


def test_the_pipe():
    given("d = 120 mm", "t_w = 10 mm")
    says("12 kN × 2.5 m / 2 m = 15 kN", 12, 2.5, 2, 12 * 2.5 / 2)
    says("12 kN - 15 kN = -3 kN", 12, 15, -12 * 0.5 / 2)
    says("V = 12 kN = 12 000 N", 12, 12e3)
    says("12 kN × 0.5 m = 6 kN·m = 6 × 10⁶ N·mm", 12, 0.5, 12 * 0.5, 12 * 0.5)
    says("60 mm and r_1 = 50 mm", 120 / 2, 1, 120 / 2 - 10)
    says("5655 | 25.46 | 144 000", pi * 60**2 / 2, 80 / pi, 2 * 60**3 / 3)
    says("-3927 | 21.22 | -83 330", -pi * 50**2 / 2, 200 / (3 * pi), -2 * 50**3 / 3)
    says("1728 | | Q = 60 670", pi * 55 * 10, 2 * (60**3 - 50**3) / 3)
    tau = tube_peak(12e3, 50, 60)
    says("stress is 6.91 MPa", tau)
    says("stress is 68.3 MPa", 32 * 6e6 * 120 / (pi * (120**4 - 100**4)))
    says("4.63 MPa | 6.91 MPa", tau / factor(5 / 6), tau)
    says("13.8 MPa | 6.91 MPa", 2 * tau, tau)
    says("3.45 MPa | 6.91 MPa", tau * 2**3 / 2**4, tau)


def test_the_sign():
    given("7500 psi", "2000 psi", "tubes 12 in across", "5.9-1 to 5.9-4")
    V = 75 * 10 * 5 / 2
    says("20 ft + 2.5 ft = 22.5 ft, which is 270 in", 20, 5 / 2, 22.5, 22.5 * 12)
    says("375 lb/ft", V / 5)
    says("17.253 and 7.0160", SIGMA_TENTH, TAU_TENTH)
    bending = cbrt(SIGMA_TENTH * V * 270 / 7500)
    says("needs 10.52 in and shear needs only 2.56 in", bending, sqrt(TAU_TENTH * V / 2000))
    says("Round up to 11 in", ceil(bending))
    r1 = brentq(lambda r1: 4 * V * 270 * 6 / (pi * (6**4 - r1**4)) - 7500, 0, 5.9)
    says("= 0.715 in", 6 - r1)
    says("25.3 in²", pi * (36 - r1**2))
    says("only 148 psi", 2 * V / (pi * (36 - r1**2)))


def test_what_the_formula_misses():
    given("about 0.3", "within 5%", "a 2 mm wall", "a 45 mm wall")
    assert excess(1 - 2 / 50) < excess(1 - 45 / 50)
    says("about 4% higher", excess(0))
    says("1.385 V/A", elastic_peak(0))
    says("about 9% higher", excess(0.8))
    thickest = max(t for t in range(2, 49) if excess(1 - t / 50) < 5)
    says("up to a 5 mm wall", thickest)
    says("to find is 5 mm", thickest)
    assert elastic_peak(1e-6) == approx(2 * elastic_peak(0))


def answers_by_hand():
    """For each exercise in turn, each part's value and unit, or its words."""
    pole, log = diameters(3e3 * 1500, 3e3, 12, 0.8), diameters(16e3**2 / 48, 20e3, 10, 0.7)
    half_ring = quad(lambda rho: 2 * rho**2, 2.013, 2.25)[0]
    bore = brentq(lambda r1: 4 * 4.8e6 * 50 / (pi * (50**4 - r1**4)) - 120, 0, 49)
    return [
        {"d_bending": (pole[0], "mm"), "d_shear": (pole[1], "mm"), "tau": (parabola(3e3, 100, 60), "MPa")},
        {
            "W_bending": (4 * M_LOG / 1.5 - 0.85 * 0.75, "kN"),
            "W_shear": (V_LOG - 0.85 * 0.75, "kN"),
            "governs": "shear",
        },
        {
            "piece": ("y = 0 to 2.25 in",),
            "d": (half_ring / (pi * (2.25**2 - 2.013**2) / 2), "in"),
            "Q": (half_ring, "in^3"),
            "t": (2 * 0.237, "in"),
        },
        {
            "tau_max": (tube_peak(3000, 2.013, 2.25), "psi"),
            "sigma_max": (32 * (100 * 60**2 / 8) * 4.5 / (pi * (4.5**4 - 4.026**4)), "psi"),
        },
        {"M": (54.675, "kN*m"), "d_bending": (266.2, "mm"), "d_shear": (63.71, "mm")},
        {
            "V": (900, "lb"),
            "Q": (quad(lambda y: 2 * y * sqrt(25 - y**2), 3, 5)[0], "in^3"),
            "t": (8, "in"),
            "tau": (parabola(900, 5, 3), "psi"),
            "sigma": (-(1500 + 900) / 2 * 24 * 3 / (pi * 10**4 / 64), "psi"),
        },
        {"I": (2e6, "mm^4"), "t_w": (50 - bore, "mm"), "tau_max": (tube_peak(4e3, bore, 50), "MPa")},
        {
            "V": (20, "kN"),
            "M": (16 / 3, "kN*m"),
            "d_bending": (log[0], "mm"),
            "d_shear": (log[1], "mm"),
            "governs": "shear",
        },
    ]


def test_the_answers_to_the_exercises():
    for task, expected in zip(exercises(lesson), answers_by_hand(), strict=True):
        assert task.answers.keys() == expected.keys()
        for part, answer in task.answers.items():
            if hasattr(answer, "m_as"):
                value, unit = expected[part]
                assert answer.m_as(unit) == approx(value, rel=3e-4), part
            else:
                assert answer == expected[part]


def test_the_formulas():
    lesson.formulas(r"""
        $\tau_\text{max} = 3V/2A$  $2\sqrt{r^2 - y^2}$  $dA = 2\sqrt{r^2 - y^2}\,dy$  $u = r^2 - y^2$  $y^2$
        $y_1 = 0$  $A = \pi r^2$  $\pi r^2/2$  $4r/3\pi$  $t = 2r$
        $Q = \frac{\pi r^2}{2}\cdot\frac{4r}{3\pi} = \frac{2r^3}{3} \qquad \tau_\text{max} =
        \frac{V\,(2r^3/3)}{(\pi r^4/4)(2r)} = \frac{4V}{3\pi r^2} = \frac{4V}{3A}$
        $r = c = d/2$  $\;I = \pi d^4/64$  $\;S = I/c = \pi d^3/32$  $A = \pi d^2/4$
        $\sigma_\text{max} = \frac{M}{S} = \frac{32M}{\pi d^3} \qquad \tau_\text{max} = \frac{4V}{3A} =
        \frac{16V}{3\pi d^2}$
        $\tau_\text{max} = 4V/3A$  $M(0) = -PL$  $32M/\pi d^3 = \sigma_\text{allow}$
        $16V/3\pi d^2 = \tau_\text{allow}$  $\sigma_\text{max}/\tau_\text{max} = 6L/d$  $W/2 + wL/2$
        $M_\text{max} = \left(\frac{W}{2} + \frac{wL}{2}\right)\frac{L}{2} - \frac{wL}{2}\cdot\frac{L}{4} =
        \frac{WL}{4} + \frac{wL^2}{8}$
        $4V/3A = \tau_\text{allow}$  $R_A = W(L - x)/L + wL/2$  $V_\text{max} = W + wL/2$
        $4M_\text{allow}/V_\text{allow}$  $t = 2t_w$  $4V/3A$  $\tau_\text{max} = f \times 4V/3A$  $r_1 = 0$
        $f = 1$  $A = 2\pi r t_w$  $\;I = \pi r^3 t_w$  $Q = 2r^2 t_w$  $2V/A$  $t_w = d/10$
        $A = \pi r^2/2$  $\bar{y} = 4r/3\pi$  $Q = 2(r_2^3 - r_1^3)/3$  $r_2 = d/2$
        $r_1 = d/2 - d/10 = 2d/5$  $I = \pi(r_2^4 - r_1^4)/4$  $J = \pi d^4/32$  $3V/2A$
        $\dfrac{3 + 2\nu}{2(1 + \nu)}\dfrac{V}{A}$  $\dfrac{\pi r^4}{4} = \dfrac{\pi d^4}{64}$
        $\dfrac{2r^3}{3}$  $2r$  $\dfrac{4V}{3A}$  $\dfrac{\pi r^4}{4}$  $\dfrac{2(r^2 - y_1^2)^{3/2}}{3}$
        $2\sqrt{r^2 - y_1^2}$  $\dfrac{4V}{3A}\left(1 - \dfrac{y_1^2}{r^2}\right)$
        $\dfrac{\pi(r_2^4 - r_1^4)}{4}$  $\dfrac{2(r_2^3 - r_1^3)}{3}$  $2(r_2 - r_1)$
        $\dfrac{4V}{3A}\,\dfrac{r_2^2 + r_2 r_1 + r_1^2}{r_2^2 + r_1^2}$  $\pi r^3 t_w$  $2r^2 t_w$  $2t_w$
        $\dfrac{2V}{A}$
    """)


test_every_number_is_accounted_for = lesson.completeness(globals())
