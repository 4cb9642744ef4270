"""The sketches of lesson 9 are legible, and the numbers on them are right."""

from math import cos, radians, sin, sqrt

import numpy as np
import pytest
from pytest import approx

import beamlib as bl
from beamlib.show.canvas._scene import Arrow, Dots, Line
from tests.show.legibility import problems

C, E = ("0.25 m", "400 mm", "3 kN", "1 kN"), ("0.75 m", "250 mm", "4.8 kN", "1.6 kN")
PUMP = bl.Shaft(bl.Beam.simple("40 in", bl.PointLoad("900 lb", at="20 in")), torque="12000 lb*in")


def bored(k):
    solid, hollow = (PUMP.diameter("distortion energy", sigma_allow="16 ksi", bore=bore) for bore in (0, k))
    return bl.sketches.solid_and_hollow(solid, hollow)


def turned(sigma, degrees):
    return bl.sketches.turned_element(f"{sigma} MPa", "30 MPa", degrees)


SKETCHES = {
    "gear and pump": lambda: bl.sketches.loaded_shaft(PUMP, {"gear": "20 in"}),
    "pulleys": lambda: bl.sketches.pulley_shaft("1 m", C, E),
    "twist": bl.sketches.twisted_bar,
    "two planes": bl.sketches.two_plane_bending,
    "wedge": bl.sketches.surface_wedge,
    "yield": bl.sketches.yield_curves,
    "torsion alone": lambda: turned(0, 45),
    "mostly bending": lambda: turned(100, -90),
    "no bore": lambda: bored(0),
    "thin wall": lambda: bored(0.9),
}


@pytest.mark.parametrize("name", SKETCHES)
def test_it_is_legible(name):
    assert problems(SKETCHES[name]()) == []


@pytest.mark.parametrize(("sigma", "degrees"), [(80, 0), (80, 30), (0, 45), (100, -72.5), (-40, 10)])
def test_mohrs_circle_agrees_with_the_turned_stress_tensor(sigma, degrees):
    tensor = np.array([[sigma, 30], [30, 0]])
    c, s = cos(radians(degrees)), sin(radians(degrees))
    low, high = np.linalg.eigvalsh(tensor)
    ends, foot, face = (m.points for m in turned(sigma, degrees).panels[1].marks if isinstance(m, Dots))
    assert face[0] * np.array([1, -1]) == approx(np.array([[c, s], [-s, c]]) @ tensor @ [c, s], abs=1e-9)
    assert np.ravel(ends) == approx([high, 0, low, 0])
    assert foot[0] == approx((sigma / 2, -(high - low) / 2))


def test_mohrs_point_turns_the_same_way_as_the_element_and_twice_as_far():
    def bearing(degrees):
        *_, face = (m.points[0] for m in turned(80, degrees).panels[1].marks if isinstance(m, Dots))
        return np.arctan2(face[1], face[0] - 40)

    assert bearing(25) - bearing(0) == approx(radians(50))


def test_a_downward_load_stretches_the_bottom_of_the_section():
    vertical = next(
        m for m in bl.sketches.two_plane_bending().panels[0].marks[0].marks if isinstance(m, Dots)
    )
    assert vertical.points[0] == approx((0, -72))


def test_torque_goes_in_one_way_and_comes_off_the_other():
    shaft = bl.Shaft(bl.Beam.simple("1 m"), torque=bl.Torque("1 kN*m", start="0.2 m", end="0.8 m"))
    scene = bl.sketches.loaded_shaft(shaft, {"motor": "0.2 m", "idler": "0.5 m", "saw": "0.8 m"})
    first, second = (np.array(m.points)[:, 1] for m in scene.panels[0].marks[0].marks if isinstance(m, Arrow))
    assert first == approx(second[::-1])


def test_the_yield_curves_are_where_the_equivalent_stress_reaches_its_limit():
    energy, shear = (m.points for m in bl.sketches.yield_curves().panels[0].marks if isinstance(m, Line))
    assert np.hypot(energy[:, 0], sqrt(3) * energy[:, 1]) == approx(1)
    assert np.hypot(shear[:, 0], 2 * shear[:, 1]) == approx(1)


@pytest.mark.parametrize("k", [0.3, 0.6, 0.9])
def test_the_size_and_weight_of_a_hollow_shaft(k):
    wider = (1 - k**4) ** (-1 / 3)
    assert f"{wider - 1:.1%} wider, and {wider**2 * (1 - k**2):.1%} of the weight" in bored(k).readout


@pytest.mark.parametrize(
    ("draw", "message"),
    [
        (lambda: bl.sketches.loaded_shaft(PUMP.vertical, {"gear": "20 in"}), "bl.Shaft"),
        (lambda: bl.sketches.loaded_shaft(PUMP, {"gear": "50 in"}), "on the shaft"),
        (
            lambda: bl.sketches.loaded_shaft(
                bl.Shaft(bl.Beam.simple("1 m", bl.UniformLoad("1 kN/m"))), {"gear": "0 m"}
            ),
            "point loads",
        ),
        (lambda: bl.sketches.pulley_shaft("1 m", E, C), "C on the left"),
        (lambda: bl.sketches.pulley_shaft("1 m", C[:2], E), "slack tension"),
        (lambda: bl.sketches.turned_element("0 MPa", "0 MPa", 0), "both zero"),
        (lambda: turned(80, "30 deg"), "plain number"),
        (lambda: bl.sketches.solid_and_hollow("50 mm", "60 mm"), "shaft.diameter"),
    ],
)
def test_a_sketch_refuses_what_it_cannot_draw(draw, message):
    with pytest.raises(bl.InputError, match=message):
        draw()
