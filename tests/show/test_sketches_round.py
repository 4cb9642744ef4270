"""The sketches of lesson 4 are legible, and the numbers on them are right."""

from math import pi

import numpy as np
import pytest
from pytest import approx
from sectionproperties.analysis import Section
from sectionproperties.pre import Material, library

import beamlib as bl
from beamlib.sections import elastic_shear
from beamlib.show.canvas._scene import Dots
from tests.show.legibility import problems

LOG = bl.Beam.simple("2.5 m", bl.UniformLoad("850 N/m"))
LIMITS = bl.Allowable(bending="7 MPa", shear="0.75 MPa")


def wheel(W, at, limits=LIMITS):
    return bl.sketches.wheel_on_log(LOG, bl.Circle(d="300 mm"), limits, W, at)


def tube(t):
    return bl.Tube(d="100 mm", t=f"{t} mm")


def dot(panel):
    [point] = [mark.points[0] for mark in panel.marks if isinstance(mark, Dots)]
    return point


SKETCHES = {
    "pole": lambda: bl.sketches.pulled_pole("450 lb", "6 ft"),
    "bridge": lambda: bl.sketches.log_bridge("2.5 m", "300 mm", "850 N/m"),
    "US sign": lambda: bl.sketches.sign_on_poles("10 ft", "5 ft", "20 ft", "75 psf"),
    "SI sign": lambda: bl.sketches.sign_on_poles("3 m", "1.5 m", "6 m", "3.6 kPa"),
    "strip": bl.sketches.circle_strip,
    "subtraction": bl.sketches.tube_by_subtraction,
    "light wheel at the left": lambda: wheel("5 kN", "0.05 m"),
    "heavy wheel in the middle": lambda: wheel("45 kN", "1.25 m"),
    "heavy wheel at the right": lambda: wheel("45 kN", "2.45 m"),
    "thin factor": lambda: bl.sketches.tube_shear_factor(tube(1)),
    "solid factor": lambda: bl.sketches.tube_shear_factor(tube(50)),
    "thin field": lambda: bl.sketches.elastic_shear_field(tube(2)),
    "thick field": lambda: bl.sketches.elastic_shear_field(tube(48)),
    "solid field": lambda: bl.sketches.elastic_shear_field(tube(50)),
}


@pytest.mark.parametrize("name", SKETCHES)
def test_it_is_legible(name):
    assert problems(SKETCHES[name]()) == []


@pytest.mark.parametrize(("W", "a", "ok"), [(25e3, 0.5, True), (35e3, 1.25, False), (45e3, 0.05, False)])
def test_the_stresses_under_the_wheel(W, a, ok):
    scene = wheel(f"{W} N", f"{a} m")
    V = W * (1 - a / 2.5) + 850 * 1.25
    x = max(a, (V - W) / 850)  # where the shear passes through zero
    M = V * x - W * (x - a) - 850 * x**2 / 2
    assert dot(scene.panels[1]) == approx((x, 32 * M / (pi * 0.3**3) / 1e6))
    assert dot(scene.panels[2]) == approx((0, 16 * V / (3 * pi * 0.3**2) / 1e6))
    assert scene.ok is ok


@pytest.mark.parametrize(("t", "factor"), [(50, 4 / 3), (25, 28 / 15), (10, 4 / 3 * 61 / 41)])
def test_the_tube_lies_on_the_curve_of_factors(t, factor):
    graph = bl.sketches.tube_shear_factor(tube(t)).panels[1]
    assert dot(graph) == approx((t / 100, factor))
    curve = max((mark.points for mark in graph.marks if hasattr(mark, "points")), key=len)
    assert np.interp(t / 100, *curve.T) == approx(factor, rel=1e-4)


@pytest.mark.parametrize("bore", [0, 0.3, 0.8])
def test_the_elastic_field_runs_along_each_surface_and_averages_to_the_formula(bore):
    angles = np.linspace(0, 2 * pi, 25)
    normals = np.column_stack([np.cos(angles), np.sin(angles)])
    for radius in (bore, 1) if bore else (1,):
        assert (elastic_shear(bore, *(radius * normals).T) * normals).sum(axis=1) == approx(0, abs=1e-12)
    z = bore + (1 - bore) * (np.arange(2000) + 0.5) / 2000
    Q, I, A = 2 / 3 * (1 - bore**3), pi / 4 * (1 - bore**4), pi * (1 - bore**2)
    assert elastic_shear(bore, z, 0 * z)[:, 1].mean() == approx(Q * A / (I * 2 * (1 - bore)), rel=1e-6)


@pytest.mark.parametrize(("bore", "excess"), [(0, "3.8%"), (0.8, "9.3%")])
def test_the_elastic_field_agrees_with_finite_elements(bore, excess):
    metal = Material("metal", 1, poissons_ratio=0.3, yield_strength=1, density=1, color="grey")
    if bore:
        shape = library.circular_hollow_section(d=2, t=1 - bore, n=96, material=metal)
    else:
        shape = library.circular_section(d=2, n=96, material=metal)
    model = Section(shape.create_mesh(mesh_sizes=0.02))
    model.calculate_geometric_properties()
    model.calculate_warping_properties()
    points = [(bore + 0.001, 0), (0.95, 0), (0.6, 0.65), (-0.3, 0.85)]
    theirs = np.array(model.get_stress_at_points(points, vy=model.get_area()))[:, 1:]
    assert elastic_shear(bore, *np.transpose(points)) == approx(theirs, abs=0.015)
    assert f"{excess} above" in bl.sketches.elastic_shear_field(tube(50 * (1 - bore))).readout


def test_a_sketch_refuses_what_it_cannot_draw():
    with pytest.raises(bl.InputError, match=r"section: .* round"):
        bl.sketches.elastic_shear_field(bl.Rectangle(b="1 in", h="2 in"))
    with pytest.raises(bl.InputError, match="allowable: give both"):
        wheel("5 kN", "1 m", bl.Allowable(bending="7 MPa"))
    with pytest.raises(bl.InputError, match="3 m"):
        wheel("5 kN", "3 m")
