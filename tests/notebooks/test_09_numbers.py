"""Every number in the text of lesson 9, and every answer to its exercises, from closed forms."""

from math import atan2, cbrt, ceil, degrees, hypot, pi, sqrt

import numpy as np
import pytest
from scipy.optimize import brentq

import beamlib as bl
from tests.notebooks.exercises import exercise
from tests.notebooks.prose import Prose

lesson = Prose("09_shafts")
says, given = lesson.says, lesson.given

T_SAW = 400  # N·m
T_PUMP = 100 * 550 * 12 / (500 * pi / 30)  # lb·in


def diameter(M_e, sigma_allow=120):
    """In mm, from N·m and MPa."""
    return cbrt(32e3 * M_e / (pi * sigma_allow))


def moments(x=0.75):
    """The resultants at C and at E, in N·m, with E at x metres."""
    return hypot(750, 6400 * (1 - x) * 0.25), hypot(1000 * (1 - x), 6400 * x * (1 - x))


def surface(M, T, outer, inner=0):
    """σ and τ at the worst point of a round bar with these radii."""
    J = pi * (outer**4 - inner**4) / 2
    return 2 * M * outer / J, T * outer / J


def principal(sigma, tau):
    """σ₁, σ₂ and the largest shear, from the eigenvalues of the stress tensor."""
    low, high = np.linalg.eigvalsh([[sigma, tau], [tau, 0]])
    return high, low, (high - low) / 2


def test_the_formulas():
    lesson.formulas(r"""
        $dA = 2\pi\rho\,d\rho$  $r = d/2$  $J = \int \rho^2\,dA = \pi r^4/2$  $J = \pi(r_2^4 - r_1^4)/2$
        $J = 2I$  $T = (F_1 - F_2)D/2$  $(\sigma/2, 0)$  $\tau_\alpha = 0$
        $\sigma_{1,2} = \frac{\sigma}{2} \pm \tau_\text{max} \qquad\qquad
         \tan 2\alpha_p = \frac{2\tau}{\sigma}$
        $\sigma = 32M/\pi d^3$  $\tau = 16T/\pi d^3$  $\tau_\text{max} = \sqrt{(\sigma/2)^2 + \tau^2}$
        $\sigma_{1,2} = \sigma/2 \pm \tau_\text{max}$  $Q = 0$  $\sigma/2$  $\tan 2\alpha_p = 2\tau/\sigma$
        $\sigma = 0$  $4V/3A$  $(F_1 - F_2)D/2$  $\tau = 0$  $\sigma_e/2$
        $u = \tfrac12\sum\sigma_i\varepsilon_i$  $\sigma_3 = 0$  $\sigma_2 = 0$
        $\sigma_\text{allow} = 2\,\tau_\text{allow}$  $\sqrt3\,\tau_\text{allow}$  $\sqrt{M^2 + T^2}$
        $\sqrt{M^2 + \tfrac34 T^2}$  $d = \sqrt[3]{\frac{32M_e}{\pi\sigma_\text{allow}}}$
        $M = \sqrt{M_v^2 + M_h^2}$  $d^3 = 32M_e/\pi\sigma_\text{allow}$  $2\pi\rho^3\,d\rho$  $1 - k^4$
        $1 - k^2$
        $S = \frac{\pi d^3(1 - k^4)}{32} \qquad\qquad
         d = \sqrt[3]{\frac{32M_e}{\pi\sigma_\text{allow}(1 - k^4)}}$
        $T^2$  $\sigma_e = \sqrt{\sigma^2 + 4\tau^2}$  $M_e = \sqrt{M^2 + T^2}$
        $\sigma_e = \sqrt{\sigma^2 + 3\tau^2}$  $M_e = \sqrt{M^2 + \tfrac34 T^2}$  $k = 0$
        $d^3 = \dfrac{32M_e}{\pi\sigma_\text{allow}(1 - k^4)}$
    """)
    given("about 50 minutes", "have area 1")


def test_the_torque():
    omega = 360 * pi / 30
    says("2 kN × 0.1 m = 200 N·m", 2, 0.1, 2000 * 0.1)
    says("(3 - 1) kN × 0.2 m = 400 N·m", 3, 1, 0.4 / 2, (3000 - 1000) * 0.2, times=2)
    says("15 000 W ÷ 37.70 rad/s = 398 N·m", 15e3, omega, 15e3 / omega)
    says("360 rpm × 2π/60 = 37.70 rad/s", 360, 2, 60, omega)
    given("multiply by 2π", "One watt is 1 N·m/s", "At 360 rpm")
    says("550 lb·ft/s = 6600 lb·in/s", 550, 550 * 12)
    says("the same 400 N·m", (4800 - 1600) * 0.125)
    says("46 hours", 1e6 / 360 / 60)


def test_the_turned_square():
    given("τ = 30 MPa from", "adds σ = 80 MPa", "to 80 MPa")
    says("rises to 50 MPa", principal(80, 30)[2])
    says("then at 18.4°", degrees(atan2(2 * 30, 80)) / 2)
    says("vanishes at 45°", degrees(atan2(2 * 30, 0)) / 2)
    says("largest at 45°", degrees(atan2(2 * 30, 0)) / 2)


def test_the_stresses_in_the_pump_shaft():
    given("d = 2.25 in", "force of 900 lb", "100 hp at 500 rpm")
    sigma, tau = surface(9000, T_PUMP, 1.125)
    high, low, most = principal(sigma, tau)
    says(r"100 \times 6600 lb·in/s 500 \times 2\pi/60 rad/s = 12,610", 100, 550 * 12, 500, 2, 60, T_PUMP)
    says("V = 450 lb", 900 / 2)
    says("450 × 20 = 9000", 900 / 2, 20, 900 * 40 / 4)
    says("4024 psi, and", sigma / 2)
    says("max = 6925 psi", most)
    says("4024 + 6925 = 10,950", sigma / 2, most, high)
    says("4024 - 6925 = -2901", sigma / 2, most, low)
    says("acts at 27.2°", degrees(atan2(high - sigma, tau)))
    across = 450 * (2 * 1.125**3 / 3) / (pi * 1.125**4 / 4 * 2.25)
    says("151 psi, as", across)
    says("5636 + 151 = 5787", tau, across, tau + across)
    says("is 6925 psi", most)
    says("stands | 4067 psi", principal(*surface(9000, 660_000 / 500, 1.125))[2])
    says("formula | 11,970 psi", principal(sigma, 2 * tau)[2])
    says("Tr/J | 5636 psi", tau)
    says("root | 9825 psi", hypot(sigma, tau))


def test_two_planes():
    given("stress of 40 MPa", "cause 30 MPa")
    round_the_surface = np.linspace(0, 2 * pi, 1000)
    says("¶ 40 MPa", 40)
    says("¶ 50 MPa", max(40 * np.sin(round_the_surface) + 30 * np.cos(round_the_surface)))
    says("¶ 70 MPa", 40 + 30)
    says("more than 4.9%", 100 * (diameter(T_SAW) / diameter(sqrt(0.75) * T_SAW) - 1))


def test_the_saws_shaft():
    given("= 120 MPa", "multiple of 5 mm", "times 0.25 m")
    M_C, M_E = moments()
    says("3.2 times", hypot(M_E, T_SAW) / T_SAW)
    says("3 + 1 = 4 kN", 3, 1, 3 + 1)
    says("4.8 + 1.6 = 6.4 kN", 4.8, 1.6, 4.8 + 1.6)
    says("R_A = 3 kN and R_B = 1 kN", 4 * 0.75, 4 * 0.25)
    says("R_A = 1.6 kN and R_B = 4.8 kN", 6.4 * 0.25, 6.4 * 0.75)
    for row, M_v, M_h, M in (
        ("750 | 400 | 850 | 400 | 939 | 918", 3000 * 0.25, 1600 * 0.25, M_C),
        ("250 | 1200 | 1226 | 400 | 1289 | 1274", 1000 * 0.25, 4800 * 0.25, M_E),
    ):
        says(row, M_v, M_h, M, T_SAW, hypot(M, T_SAW), sqrt(M**2 + 0.75 * T_SAW**2))
    says("1 N·m = 1000 N·mm", 1, bl.quantity("1 N*m").m_as("N*mm"))
    says("Use 50 mm", 5 * ceil(diameter(hypot(M_E, T_SAW)) / 5))


def test_moving_the_pulley():
    says("beyond 0.86 m", brentq(lambda x: np.subtract(*moments(x)), 0.5, 0.95))
    sizes = [diameter(hypot(max(moments(x / 100)), T_SAW)) for x in range(30, 96)]
    assert min(sizes) == sizes[-1]
    says("diameter is 41.7 mm", sizes[-1])


def test_the_hollow_pump_shaft():
    given("= 16 ksi", "k = 0.6")
    d = cbrt(32 * sqrt(9000**2 + 0.75 * T_PUMP**2) / (pi * 16e3))

    def wider(k):
        return 1 / cbrt(1 - k**4)

    def weight(k):
        return (1 - k**2) * wider(k) ** 2

    says("16 ksi = 16,000 psi", 16, 16e3)
    says("2.08 in solid", d)
    says("2.18 in hollow", d * wider(0.6))
    says("4.7% wider", 100 * (wider(0.6) - 1))
    says("30% lighter", 100 * (1 - weight(0.6)))
    half = brentq(lambda k: weight(k) - 0.5, 0, 0.9)
    says("k = 0.81", half)
    says("21% wider", 100 * (wider(half) - 1))


def test_the_mistakes_in_sizing():
    M = moments()[1]
    says("gives 47.8 mm", diameter(hypot(M, T_SAW)))
    says("alone | 32.4 mm", diameter(T_SAW))
    says("| 39.6 mm", diameter(hypot(M / 2, T_SAW)))
    says("M_h | 50.4 mm", diameter(hypot(250 + 1200, T_SAW)))
    says("at E | 50.0 mm", diameter(hypot(750, 1200, T_SAW)))
    says("max | 38.0 mm", diameter(hypot(M, T_SAW), 240))


test_every_number_is_accounted_for = lesson.completeness(globals())


def answers():
    """For each exercise, the value and unit of every numerical answer."""
    T = 6e6 / (20 * pi)
    yield "line_shaft =", {"T": (T, "N*mm"), "tau": (surface(0, T, 12.5)[1], "MPa")}

    sigma, tau = surface(800e3, 500e3, 30, 24)
    high, _, most = principal(sigma, tau)
    stresses = {"sigma": sigma, "tau": tau, "tau_max": most, "sigma_1": high}
    yield "drum =", {"T": (500, "N*m"), **{name: (value, "MPa") for name, value in stresses.items()}}

    T = 30e3 / (50 * pi)
    d = diameter(T, 2 * 40)
    yield "motor =", {"T": (T, "N*m"), "d": (d, "mm"), "phi": (40 / 80e3 * 600 / (d / 2), "rad")}

    most = principal(*surface(4000, 5000, 1))[2]
    yield "geared =", {"tau_max": (most, "psi"), "P": (8000 * pi / 2 / hypot(4, 5), "lb")}

    M_e = hypot(90, 480, 240)
    yield (
        "belted =",
        {"T": (240, "N*m"), "M_h": (480, "N*m"), "M_e": (M_e, "N*m"), "d": (diameter(M_e, 100), "mm")},
    )

    sigma, tau_per_T = surface(800e3, 1e3, 30, 24)
    spare = sqrt(120**2 - sigma**2) / tau_per_T
    torques = {"M_e": 800 * 120 / sigma, "T_shear": spare / 2, "T_energy": spare / sqrt(3)}
    yield "what torque can it carry", {name: (value, "N*m") for name, value in torques.items()}

    sigma, tau = surface(8000, 10_000, 1)
    high, low, _ = principal(sigma, tau)
    factors = {
        "FS_shear": (36e3 / (high - low), ""),
        "FS_energy": (36e3 / sqrt(high**2 - high * low + low**2), ""),
    }
    yield "winch =", {"sigma": (sigma, "psi"), "tau": (tau, "psi"), **factors}


@pytest.mark.parametrize(("words", "expected"), list(answers()), ids=[words for words, _ in answers()])
def test_the_answers_to_the_exercises(words, expected):
    found = dict(exercise(lesson, words).answers)
    assert found.pop("section", "At bearing B") == "At bearing B"
    assert set(found) == set(expected)
    for name, (value, unit) in expected.items():
        assert (found[name].m_as(unit) if unit else float(found[name])) == pytest.approx(value), name
