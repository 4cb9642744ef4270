"""Shafts, against closed forms and against dense sampling of their two beams."""

import math
import random

import numpy as np
import pytest
from pytest import approx

import beamlib as bl

VERTICAL = bl.Beam.simple("1 m", bl.PointLoad("1.2 kN", at="0.5 m"))
HORIZONTAL = bl.Beam.simple("1 m", bl.PointLoad("1.6 kN", at="0.5 m"))
SHAFT = bl.Shaft(VERTICAL, HORIZONTAL, bl.Torque("1.2 kN*m", start="0.5 m"))  # M = 500 and T = 1200 N·m
M_E = {"maximum shear": 1300, "distortion energy": math.sqrt(500**2 + 0.75 * 1200**2)}


@pytest.mark.parametrize("theory", M_E)
@pytest.mark.parametrize("bore", [0, 0.6])
def test_diameter(theory, bore):
    size = SHAFT.diameter(theory, sigma_allow="100 MPa", bore=bore)
    assert size.value.m_as("m") == approx(math.cbrt(32 * M_E[theory] / (math.pi * 100e6 * (1 - bore**4))))
    assert (size.at.m_as("m"), size.M.m_as("N*m"), size.T.m_as("N*m")) == approx((0.5, 500, 1200))
    assert size.section.S.m_as("m^3") == approx(M_E[theory] / 100e6)
    assert float(size.inner / size.value) == approx(bore)


@pytest.mark.parametrize("theory", ["Tresca", "von Mises"])
def test_in_pure_torsion_both_theories_give_the_torsion_formula(theory):
    shaft = bl.Shaft(bl.Beam.simple("1 m"), torque="1 kN*m")
    size = shaft.diameter(theory, tau_allow="50 MPa", round_to="5 mm")
    assert size.exact.m_as("m") == approx(math.cbrt(16e3 / (math.pi * 50e6)))
    assert size.value.m_as("mm") == approx(50)
    assert size.stress.tau.value.m_as("Pa") == approx(16e3 / (math.pi * 0.05**3))


def test_stresses_agree_with_the_principal_stresses():
    S = math.pi * 0.05**3 * (1 - 0.5**4) / 32
    sigma, tau = 500 / S, 600 / S
    low, high = np.linalg.eigvalsh([[sigma, tau], [tau, 0]])
    stress = SHAFT.stress("50 mm", bore=0.5)
    found = [peak.value.m_as("Pa") for peak in (stress.sigma, stress.tau, stress.tau_max, stress.sigma_e)]
    assert found == approx([sigma, tau, (high - low) / 2, math.sqrt(high**2 - high * low + low**2)])
    quarter = SHAFT.stress("50 mm", bore=0.5, at="0.25 m")
    assert (quarter.sigma_e.value.m_as("Pa"), quarter.tau.value.m_as("Pa")) == approx((sigma / 2, 0))


def test_the_peak_can_lie_between_the_peaks_of_the_two_planes():
    # Mirror-image ramps each peak off centre, and together peak at midspan, where each gives wL²/16.
    shaft = bl.Shaft(*(bl.Beam.simple("2 m", bl.LinearLoad(*w)) for w in [("4 kN/m", 0), (0, "4 kN/m")]))
    assert shaft.moment.peak.value.m_as("kN*m") == approx(math.sqrt(2), rel=1e-12)
    assert shaft.moment.peak.at.m_as("m") == approx(1, rel=1e-9)


def test_a_moment_on_one_side_of_a_gear_is_not_joined_to_the_torque_on_the_other():
    beam = bl.Beam.simple("1 m", bl.Couple("1 kN*m", at="0.8 m"))  # M jumps from 0.8 to −0.2 kN·m
    shaft = bl.Shaft(beam, torque=bl.Torque("0.9 kN*m", start="0.8 m"))
    M_e = shaft.equivalent_moment("maximum shear")
    assert M_e.peak.value.m_as("kN*m") == M_e("0.8 m").m_as("kN*m") == approx(math.hypot(0.2, 0.9))
    assert M_e("0.8 m", side="left").m_as("kN*m") == approx(0.8)


def test_overlapping_torques_add_and_positions_in_other_units_meet():
    torques = [bl.Torque("300 lb*in", end="24 in"), bl.Torque("-100 lb*in", start="1 ft", end="36 in")]
    shaft = bl.Shaft(bl.Beam.simple("3 ft", bl.PointLoad("1 lb", "2 ft")), torque=torques)
    assert shaft.torque(["6 in", "18 in", "30 in"]).m_as("lb*in") == approx([300, 200, -100])


@pytest.mark.parametrize("seed", range(15))
def test_the_peak_is_reached_and_no_sample_beats_it(seed):
    rng = random.Random(seed)

    def plane():
        loads = [
            bl.PointLoad(f"{rng.uniform(-1, 1)} kN", f"{rng.uniform(0, 2)} m"),
            bl.LinearLoad(f"{rng.uniform(-9, 9)} kN/m", f"{rng.uniform(-9, 9)} kN/m"),
            bl.Couple(f"{rng.uniform(-0.3, 0.3)} kN*m", f"{rng.uniform(0, 2)} m"),
        ]
        return bl.Beam("2 m", [bl.Pin("0.1 m"), bl.Roller("1.8 m")], loads)

    vertical, horizontal, start = plane(), plane(), rng.uniform(0, 1.9)
    peak = bl.Shaft(vertical, horizontal, bl.Torque("1 kN*m", f"{start} m")).equivalent_moment("mises").peak
    x = np.clip(np.append(np.linspace(0, 2, 2001), peak.at.m_as("m") + np.array([-1e-9, 1e-9])), 0, 2)
    M_v, M_h = (beam.moment(x * bl.u.m).m_as("kN*m") for beam in (vertical, horizontal))
    assert peak.value.m_as("kN*m") == approx(np.sqrt(M_v**2 + M_h**2 + 0.75 * (x > start)).max(), rel=1e-7)


def test_torque_from_power_and_speed():
    assert bl.Torque.from_power("1 hp", "1 rpm").value.m_as("lb*in") == approx(63025, abs=0.5)
    for speed in ("600 rpm", "10 Hz", f"{20 * math.pi} rad/s"):
        assert bl.Torque.from_power("1 kW", speed).value.m_as("N*m") == approx(50 / math.pi)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: bl.Shaft(VERTICAL, bl.Beam.simple("2 m")), "same length and bearings"),
        (lambda: bl.Shaft(VERTICAL, bl.Beam.cantilever("1 m")), "same length and bearings"),
        (lambda: bl.Shaft(VERTICAL, "1 kN*m"), "horizontal: "),
        (lambda: bl.Shaft(VERTICAL, torque="1 kN"), "it is a force"),
        (lambda: bl.Shaft(VERTICAL, torque=bl.Torque("1 N*m", end="2 m")), "off the beam"),
        (lambda: bl.Shaft(VERTICAL, torque=bl.Torque("1 N*m", "0.6 m", "0.2 m")), "after its start"),
        (lambda: bl.Torque.from_power("1 kW", "0 rpm"), "speed"),
        (lambda: SHAFT.diameter("rankine", tau_allow="1 MPa"), "theory: "),
        (lambda: SHAFT.diameter("tresca"), "one allowable"),
        (lambda: SHAFT.diameter("tresca", tau_allow="1 MPa", sigma_allow="2 MPa"), "one allowable"),
        (lambda: SHAFT.stress("50 mm", bore="30 mm"), "bore: "),
        (lambda: SHAFT.stress("50 mm", bore=1), "bore: "),
        (lambda: SHAFT.stress("50 mm", at="3 m"), "at: "),
        (lambda: bl.Shaft(bl.Beam.simple("1 m")).diameter("tresca", tau_allow="1 MPa"), "no moment"),
    ],
)
def test_refusals(call, message):
    with pytest.raises(bl.InputError, match=message):
        call()
