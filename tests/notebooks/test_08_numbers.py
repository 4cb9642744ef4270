"""Every number in the text of lesson 8: from closed forms, and from sectionproperties' finite elements."""

from functools import cache
from math import pi

import pytest
import shapely
from pytest import approx

from tests.notebooks.prose import Prose

b, h, t, V = 80, 160, 3, 8000  # the channel of Example 1, in mm and N
I = t * h**3 / 12 + b * t * h**2 / 2


@pytest.fixture(scope="module")
def says():
    return Prose("08_thin_walls_and_shear_centre").says


def channel_centre(b, h):
    return 3 * b**2 / (6 * b + h)


def analysed(geometry, mesh):
    from sectionproperties.analysis import Section

    model = Section(geometry.create_mesh(mesh_sizes=mesh))
    model.calculate_geometric_properties()
    model.calculate_warping_properties()
    return model


@cache
def meshed_channel(b, h, tw, tf, mesh):
    """The model, and its shear centre from the middle of the web. b and h are to the middle of the walls."""
    from sectionproperties.pre import library

    model = analysed(library.channel_section(d=h + tf, b=b + tw / 2, t_f=tf, t_w=tw, r=0, n_r=1), mesh)
    return model, tw / 2 - model.get_sc()[0]


@pytest.mark.fem
def test_the_channel_agrees_with_finite_elements(says):
    model, e = meshed_channel(b, h, t, t, mesh=3)
    assert e == approx(channel_centre(b, h), rel=0.002)
    says("29.96 mm", e)
    mid_web, mid_flange = (t / 2, (h + t) / 2), ((b + t) / 2, h + t / 2)
    (_, _, down), (_, across, _) = model.get_stress_at_points([mid_web, mid_flange], vy=-V)
    says("gives 18.75 MPa", -down)
    assert across == approx(-V * (b / 2 * h / 2) / I, rel=0.002)  # towards the web


@pytest.mark.fem
def test_a_thick_channel_strays_from_the_formula(says):
    says("e = 28.8 mm", meshed_channel(b, h, 16, 16, mesh=40)[1])


@pytest.mark.fem
def test_the_slit_tube_agrees_with_finite_elements(says):
    from sectionproperties.pre import Geometry

    ring = shapely.Point(0, 0).buffer(2.05, 30) - shapely.Point(0, 0).buffer(1.95, 30)
    closed, slit = (
        analysed(Geometry(wall), 0.02) for wall in (ring, ring - shapely.box(0, -0.005, 3, 0.005))
    )
    assert slit.get_sc()[0] == approx(-2 * 2, rel=0.002)
    assert closed.get_j() / slit.get_j() == approx(3 * (2 / 0.1) ** 2, rel=0.01)
    says("about 1200 times", 3 * (2 / 0.1) ** 2)


def test_the_flows(says):
    says("18.75 kN/m", V * (b / 2 * t * h / 2) / I)
    says("37.5 kN/m", V * (b * t * h / 2) / I)
    says("V/h = 50 kN/m", V / h)


def test_the_folded_channel(says):
    e, H = channel_centre(b, h), V * t * b**2 * h / (4 * I)
    says("else: 30 mm", e)
    says("bracket 30 mm", e)
    says("= 18.75 MPa", V * (b * h / 2 + h**2 / 8) / I)
    says("reaches 12.5 MPa", V * (b * h / 2) / I)
    says("resist 240 N·m", V * e / 1e3)
    says("H = 1.5 kN", H / 1e3)
    says("also 240 N·m", H * h / 1e3)


def test_the_explorations(says):
    says("40 mm to the left", channel_centre(100, 150))
    says("e = 1.273r", 4 / pi)


def test_the_open_seam(says):
    says("318 psi", 2 * 100 / (pi * 2 * 0.1))
    says("400 lb·in", 100 * 2 * 2)
    says("159 psi", 2 * 100 / (2 * pi * 2 * 0.1))


def test_the_mistakes(says):
    e, centroid = channel_centre(b, h), b**2 / (2 * b + h)
    says("20 mm from the web", centroid)
    says("50 mm from S", centroid + e)
    says("400 N·m", V * (centroid + e) / 1e3)
    says("e = 60 mm", 2 * e)
    says("e = 15 mm", e / 2)
    says("6.25 MPa", V * (h**2 / 8) / I)


def test_the_flange_exercise(says):
    inertia, Q = (6 * 12**3 - 5.5 * 10.5**3) / 12, 2.75 * 0.75 * 5.625
    says("333.4 in⁴", inertia)
    says("2.75 in", (6 - 0.5) / 2)
    says("5.625 in", (12 - 0.75) / 2)
    says("11.60 in³", Q)
    says("1392 psi", 30e3 * Q / (inertia * 0.75))
    says("380 psi", 30e3 * (6 * 0.75 * 5.625) / (inertia * 6))


def test_the_box_exercise(says):
    inertia, corner = 2 * 4 * 200**3 / 12 + 2 * 400 * 100**2, 50 * 4 * 100
    axis = corner + 100 * 4 * 50
    says("13.33", inertia / 1e6)
    says("20 000 mm³", corner)
    says("40 000 mm³", axis)
    says("60 kN/m", 40e3 * corner / inertia)
    says("120 kN/m", 40e3 * axis / inertia)
    says("30 MPa", 40e3 * axis / (inertia * 4))


def test_the_thick_flange_exercise(says):
    e = 3 * 3**2 * 0.5 / (6 * 3 * 0.5 + 10 * 0.25)
    says("95.83 in⁴", 0.25 * 10**3 / 12 + 2 * 1.5 * 5**2)
    says("1.174 in", e)
    says("0.964 in", channel_centre(3, 10))


@pytest.mark.fem
def test_the_thick_flange_agrees_with_finite_elements():
    e = 3 * 3**2 * 0.5 / (6 * 3 * 0.5 + 10 * 0.25)
    assert meshed_channel(3, 10, 0.25, 0.5, mesh=0.06)[1] == approx(e, rel=0.015)


def test_the_uneven_h_exercise(says):
    share = 100**3 / (100**3 + 150**3)
    says("22.9%", 100 * share)
    says("45.7 mm", 200 * share)
