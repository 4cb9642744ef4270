"""Every number in the text of lesson 4, from closed forms."""

from math import cbrt, ceil, pi, sqrt

import sympy as sp
from pytest import approx

from tests.notebooks.prose import Prose

NU = 0.3
SIGMA_TENTH, TAU_TENTH = 32 / (pi * (1 - 0.8**4)), 4 / 3 * 61 / 41 / (0.09 * pi)
M_LOG, V_LOG = 7e3 * pi * 0.3**3 / 32, 0.75 * 750 * pi * 0.15**2  # allowable, in kN and m


lesson = Prose("04_circular_shear")
says, given = lesson.says, lesson.given


def factor(bore):
    return (1 + bore + bore**2) / (1 + bore**2)


def elastic_peak(bore):
    """The peak over V/A in Saint-Venant's solution: at the centre of a bar, or the inner face of a tube."""
    if not bore:
        return (3 + 2 * NU) / (2 * (1 + NU))
    return ((3 + 2 * NU) * (2 + bore**2) - (1 - 2 * NU) * bore**2) / (2 * (1 + NU) * (1 + bore**2))


def excess(bore):
    return 100 * (elastic_peak(bore) / (4 / 3 * factor(bore)) - 1)


def test_the_pole():
    given("about 50 minutes", "450 lb", "6 ft", "1900 psi", "120 psi", "1900/120")
    says("Point at the 72 in", 6 * 12)
    bending, shear = cbrt(32 * 450 * 72 / (pi * 1900)), sqrt(16 * 450 / (3 * pi * 120))
    says("Bending needs 5.58 in", bending)
    says("shear needs 2.52 in", shear)
    says("in shear | 2.52 in", shear)
    says("in bending | 5.58 in", bending)
    says("half inch: 6 in", ceil(2 * bending) / 2)
    says("only 20% of its own", 100 * (shear / bending) ** 2)
    says("about 2.6 diameters", 1900 / 120 / 6)
    says("a 2.68 in pole", sqrt(1.5 * 4 * 450 / (pi * 120)))
    says("a 4.43 in pole", cbrt(16 * 450 * 72 / (pi * 1900)))
    says("16 times too large", 2**4)


def test_the_log():
    given("40 kN in a log 300 mm", "7.0 MPa", "0.75 MPa", "35 kN wheel")
    dead = 0.85 * 2.5 / 2
    says("Bending allows 28.6 kN", 4 * M_LOG / 2.5 - dead)
    says("W = 28.6 kN", 4 * M_LOG / 2.5 - dead)
    says("shear allows 38.7 kN", V_LOG - dead)
    says("in shear | 38.7 kN", V_LOG - dead, times=2)
    assert 35 + dead < V_LOG
    says("rolled 0.72 m", 1.25 - sqrt(1.25**2 - M_LOG / (35 / 2.5 + 0.85 / 2)))
    says("a 52.0 kN wheel", 4 / 3 * V_LOG - dead)
    says("a 77.4 kN wheel", 2 * (V_LOG - dead))


def test_the_tube():
    given("within 1%", "1 lb of shear on such a tube 1 in", 't="6 mm").shear_stress("12 kN")', 'd="90 mm"')
    says("factor must be 1", factor(0))
    says("rectangle's 3/2", 3, 2)
    says("thin-wall factor of 3/2", 2 * factor(1), 2)
    says("61/41", 41 * factor(0.8), 41, times=3)
    given(r"\dfrac{4V}{3A}", "V d^2", "V/d^2", "M/d^3")
    errors = {t: 1.5 / factor(1 - t / 50) - 1 for t in range(1, 51)}
    says("up to 10 mm", max(t for t, error in errors.items() if error < 0.01))
    assert min(errors.values()) > 0
    says("11 mm just misses", min(t for t, error in errors.items() if error > 0.01))
    says("give 7.016 psi", TAU_TENTH)
    says("= 7.0160", TAU_TENTH)
    says("17.253", SIGMA_TENTH, times=2)
    says("7.016", TAU_TENTH, times=2)
    assert approx(61 / 1500) == 2 / 3 * (0.5**3 - 0.4**3)
    assert approx(369 / 40000) == (0.5**4 - 0.4**4) / 4


def test_the_sign():
    given("7500 psi", "2000 psi")
    V = 75 * 10 * 5 / 2
    says("V = 1875 lb", V)
    says("22.5 ft", 20 + 5 / 2)
    says("or 270 in", 22.5 * 12)
    says("M = 506,250 lb·in", V * 22.5 * 12)
    says("375 lb/ft", V / 5)
    says("bending needs 10.52 in", cbrt(SIGMA_TENTH * V * 270 / 7500))
    says("shear only 2.56 in", sqrt(TAU_TENTH * V / 2000))
    says("in shear | 2.56 in", sqrt(TAU_TENTH * V / 2000), times=2)
    says("round up to 11 in", ceil(2 * cbrt(SIGMA_TENTH * V * 270 / 7500)) / 2)
    says("a 2.10 in sign pole", sqrt(4 / 3 * V / (0.09 * pi * 2000)))
    says("a 3.63 in sign pole", sqrt(2 * TAU_TENTH * V / 2000))


def test_what_the_formula_misses():
    given("about 0.3", "within 5%")
    says("add the 9%", excess(0.8))
    says("about 4% higher than", excess(0))
    says("about 4% higher in a solid bar", excess(0))
    says("1.385 V/A", elastic_peak(0))
    says("about 9% higher", excess(0.8))
    says("and 9% at", excess(0.8))
    says("a 5 mm wall", max(t for t in range(2, 49) if excess(1 - t / 50) < 5))
    assert elastic_peak(1e-6) == approx(2 * elastic_peak(0))


def test_the_metric_sign():
    V = 3.6 * 3.0 * 1.5 / 2
    given("3.0 m wide and 1.5 m high", "6.0 m", "3.6 kPa", "50 MPa", "14 MPa", r"\sqrt[3]")
    says(r"3.6 \times 3.0 \times 1.5/2 = 8.1 kN", 3.6, 3.0, 1.5, 2, V)
    says(r"54.675 \times 10^6}{50}", V * 6.75, 50)
    says("8100}{14}", V * 1e3, 14)
    says('"7.5 m", bl.UniformLoad("5.4 kN/m", start="6 m"', 6 + 1.5, V / 1.5, 6)
    says("6.75 m", 6 + 1.5 / 2)
    says("54.675 kN·m", V * 6.75)
    says("266 mm", cbrt(SIGMA_TENTH * V * 6.75e6 / 50))
    says("Use 270 mm", 10 * ceil(cbrt(SIGMA_TENTH * V * 6.75e6 / 50) / 10))
    says("63.7 mm", sqrt(TAU_TENTH * V * 1e3 / 14))


def test_the_pipe():
    r1, r2 = 2.25 - 0.237, 2.25
    A = pi * (r2**2 - r1**2)
    given("4.5 in", "0.237 in", "6000 lb")
    says("2.25 in", 4.5 / 2)
    says("2.013 in", r1)
    says("3.174 in²", A)
    says("1.497", factor(r1 / r2))
    says("3773 psi", 4 * 6000 / (3 * A) * factor(r1 / r2))
    says("3781 psi", 2 * 6000 / A)
    says("0.2% more", 100 * (1.5 / factor(r1 / r2) - 1))


def test_the_shorter_bridge():
    given("spans 1.5 m", '"1.5 m", bl.UniformLoad("850 N/m"')
    says("18.56 kN·m", M_LOG)
    says("39.76 kN", V_LOG)
    says("48.8 kN", 4 * M_LOG / 1.5 - 0.85 * 0.75)
    says("39.1 kN", V_LOG - 0.85 * 0.75, times=2)
    says("1.87 m", 4 * M_LOG / V_LOG)


def test_the_same_metal_hollowed():
    given("100 mm across with a 10 mm wall", "M = 2 kN·m and V = 10 kN")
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


def test_the_formulas():
    lesson.formulas(r"""
        $3V/2A$  $J = \int \rho^2\,dA$  $2\pi\rho\,d\rho$  $\rho^2 = y^2 + z^2$  $\int z^2\,dA$
        $\int y^2\,dA$  $y_1 = 0$  $A = \pi r^2$  $\pi r^2/2$  $4r/3\pi$  $Q = 2r^3/3$  $r = d/2$
        $S = I/r = \pi d^3/32$  $A = \pi d^2/4$  $4V/3A$  $16V/3\pi d^2$
        $\sigma_\text{max}/\tau_\text{max} = 6L/d$  $WL/4 + wL^2/8$  $W + wL/2$
        $\tfrac34\tau_\text{allow} A$  $V = W + wL/2$  $2(r_2 - r_1)$  $2t$  $2V/A$  $t = d/10$  $r_2 = d/2$
        $r_1 = 2d/5$  $J = \pi d^4/32$  $I = \pi d^4/64$  $I = \pi r^4/4$
        $\dfrac{3 + 2\nu}{2(1 + \nu)}\dfrac{V}{A}$  $4M_\text{allow}/L - wL/2$  $V_\text{allow} - wL/2$
        $L = 4M_\text{allow}/V_\text{allow}$  $wL/2$  $32M/\pi d^3$  $\tau_\text{max} = 2V/A$
        $Q = \int_0^\pi r\sin\varphi\; t\,r\,d\varphi = 2r^2t \qquad I = \int_0^{2\pi} r^2\sin^2\varphi\;
        t\,r\,d\varphi = \pi r^3 t$  $A = 2\pi r t$
        $\tau_\text{max} = \frac{V \cdot 2r^2t}{\pi r^3 t \cdot 2t} = \frac{V}{\pi r t} = \frac{2V}{A}$
        $\dfrac{\pi r^4}{4}$  $\dfrac{2r^3}{3}$  $2r$  $\dfrac{\pi(r_2^4 - r_1^4)}{4}$
        $\dfrac{2(r_2^3 - r_1^3)}{3}$  $\dfrac{4V}{3A}\,\dfrac{r_2^2 + r_2 r_1 + r_1^2}{r_2^2 + r_1^2}$
        $\dfrac{369\pi d^4}{40000}$  $\dfrac{61d^3}{1500}$  $\dfrac{d}{5}$  $\pi r^3 t$  $2r^2t$
        $\dfrac{2V}{A}$
    """)


test_every_number_is_accounted_for = lesson.completeness(globals())
