"""Every number in lesson 8, and every exercise's answer: from closed forms, and from finite elements."""

from functools import cache
from math import cos, pi, radians, sin

import pytest
import shapely
from pytest import approx

from tests.notebooks.exercises import exercise_answers
from tests.notebooks.prose import Prose

lesson = Prose("08_thin_walls_and_shear_centre")
says, given = lesson.says, lesson.given

b, h, t, V = 80, 160, 3, 8000  # the channel of Example 2, in mm and N
I = t * h**3 / 12 + b * t * h**2 / 2


@pytest.fixture(scope="module")
def answers():
    return exercise_answers(lesson)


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
def test_the_channel_agrees_with_finite_elements():
    model, e = meshed_channel(b, h, t, t, mesh=3)
    assert e == approx(channel_centre(b, h), rel=0.002)
    says("29.96 mm", e)
    assert V * e * t / model.get_j() == approx(250, rel=0.01)  # the stress from twist is T t/J
    mid_web, mid_flange = (t / 2, (h + t) / 2), ((b + t) / 2, h + t / 2)
    (_, _, down), (_, across, _) = model.get_stress_at_points([mid_web, mid_flange], vy=-V)
    assert -down == approx(18.75, abs=0.005)
    assert across == approx(-V * (b / 2 * h / 2) / I, rel=0.002)  # towards the web


@pytest.mark.fem
def test_a_thick_channel_strays_from_the_formula():
    given("16 mm wall")
    says("e = 28.8 mm", meshed_channel(b, h, 16, 16, mesh=40)[1])


@pytest.mark.fem
def test_the_slit_tube_agrees_with_finite_elements():
    from sectionproperties.pre import Geometry

    ring = shapely.Point(0, 0).buffer(2.05, 30) - shapely.Point(0, 0).buffer(1.95, 30)
    slit = analysed(Geometry(ring - shapely.box(0, -0.005, 3, 0.005)), 0.02)
    assert slit.get_sc()[0] == approx(-2 * 2, rel=0.002)
    assert 400 * 0.1 / slit.get_j() == approx(9550, rel=0.01)  # the stress from twist is T t/J


def test_the_formulas():
    says("1 N/mm is 1 kN/m", 1, 1e3 / 1e3)
    lesson.formulas(r"""
        $h/2$  $Ad^2$  $b/2$  $\tfrac12 q \times \text{length}$  $e = 2r$  $q = 2V/\pi r$  $2V/A$
        $\pi/2$  $3\pi/2$  $e = 4r/\pi$  $V/4$  $Ve = (V/4) \times \text{spacing}$  $3T/lt_w^2$
        $Q = t_w z\,(h/2 - a + z/2)$  $e = Hh/V = 3b^2 t_f/(6bt_f + ht_w)$  $q = V(1 - \cos\theta)/\pi r$
    """)


def test_the_i_section():
    given("V = 30 kip", "h = 12.5 - 0.5", "0.4 \\times 12^3/12 + 2 \\times (6 \\times 0.5) \\times 6^2")
    inertia = 12**2 * (6 * 6 * 0.5 + 12 * 0.4) / 12
    Q = [6 * 0.5 * 12 / 4, 6 * 0.5 * 12 / 2, 6 * 0.5 * 12 / 2 + 0.4 * 12**2 / 8]
    flange, top, axis = (30 * each / inertia for each in Q)
    says("= 12 in", 12.5 - 0.5)
    says("273.6 in⁴", inertia)
    says("(3 × 0.5) × 6 = 9 | 0.987 | 0.5 | 1.97", 6 / 2, 0.5, 12 / 2, Q[0], flange, 0.5, flange / 0.5)
    says("2 × 9 = 18 | 1.974 | 0.4 | 4.93", 2, Q[0], Q[1], top, 0.4, top / 0.4)
    says("18 + (6 × 0.4) × 3 = 25.2", Q[1], 12 / 2, 0.4, 12 / 4, Q[2])
    says("2.763 | 0.4 | 6.91", axis, 0.4, axis / 0.4)
    says("0.987 × 3/2 = 1.48 kip", flange, 3, 2, flange * 3 / 2)
    says("1.974 \\times 12 +", top, 12)
    given("\\tfrac{2}{3}")
    says("(2.763 - 1.974) \\times 12 = 30.0", axis, top, 12, 12 * (top + 2 * axis) / 3)


def test_the_box():
    given("3 mm walls")
    inertia, Q = t * h**2 * (h + 3 * b) / 6, b * h * t / 4
    says("5.12 \\times 10^6", inertia / 1e6)
    says("(40 \\times 3) \\times 80 = 9600", b / 2, t, h / 2, Q)
    says("8000 \\times 9600/I = 15 N/mm", V, Q, V * Q / inertia)
    says("15/3 = 5 MPa", V * Q / inertia, t, V * Q / (inertia * t))


def test_the_folded_channel():
    given("V = 8 kN")
    e, corner, length = channel_centre(b, h), b * t * h / 2, 2 * b + h
    axis = corner + t * h**2 / 8
    from_V, from_T = V * axis / (I * t), V * e * t / (length * t**3 / 3)
    says("act 30 mm", e)
    says("bracket 30 mm", e)
    says("81.5 - 1.5 = 80 mm", b + t / 2, t / 2, b)
    says("163 - 3 = 160 mm", h + t, t, h)
    says("(80 \\times 3) \\times 80 = 19 200", b, t, h / 2, corner)
    says("19 200 + (80 \\times 3) \\times 40 = 28 800", corner, h / 2, t, h / 4, axis)
    says("8000 \\times 30 = 240 000", V, e, V * e)
    says("80 + 160 + 80 = 320 mm", b, h, b, length)
    says("adds 250 MPa to 18.75 MPa", from_T, from_V)
    says("6.25 MPa | 18.75 MPa", V * (h**2 / 8) / I, from_V)
    says("e = 60 mm | e = 30 mm", 2 * e, e)
    says("e = 15 mm | e = 30 mm", e / 2, e)
    says("160 N·m | 240 N·m", V * b**2 / length / 1e3, V * e / 1e3)
    says("18.75 MPa | 269 MPa", from_V, from_V + from_T)


def test_the_explorations():
    widths = range(40, 150, 10)
    flange_forces = [channel_centre(b, h) * V / h for b in widths]
    peak_flows = [3 * V * (4 * b + h) / (2 * h * (6 * b + h)) for b in widths]
    assert flange_forces == sorted(flange_forces)
    assert peak_flows == sorted(peak_flows, reverse=True)
    given("b = 100 mm and h = 150 mm")
    says("40 mm to the left", channel_centre(100, 150))
    says("e = 1.273r", 4 / pi)

    def arc_centre(gap):
        half = radians(180 - gap / 2)
        return 2 * (sin(half) - half * cos(half)) / (half - sin(half) * cos(half))

    says("about 120°", min(range(0, 280, 10), key=lambda gap: abs(arc_centre(gap) - 1.5)))


def test_the_open_seam():
    given("r = 2 in", "t_w = 0.1 in", "V = 100 lb")
    length = 2 * pi * 2
    says("e = 2r = 4 in, so T = 400 lb·in", 2, 2 * 2, 100 * 4)
    says("2\\pi r = 12.566 in", 2, length)
    says("adds 9550 psi to 318 psi", 400 * 0.1 / (length * 0.1**3 / 3), 4 * 100 / (length * 0.1))
    says("159 psi", 2 * 100 / (length * 0.1))


def test_the_flow_round_a_girder(answers):
    inertia = 300**2 * (6 * 150 * 10 + 300 * 8) / 12
    flange, axis = 90e3 * 150 * 10 * 300 / (4 * inertia), 90e3 * 300 * (4 * 1500 + 2400) / (8 * inertia)
    assert list(answers["Your turn: a steel girder"].values()) == approx(
        [flange, flange / 10, axis, axis / 8]
    )


def test_the_channel_with_thick_flanges(answers):
    e = 3 * 3**2 * 0.5 / (6 * 3 * 0.5 + 10 * 0.25)
    H = 2000 * e / 10
    assert list(answers["Your turn: thick flanges"].values()) == approx([2 * H / 3, H, e, 2000 * e])


@pytest.mark.fem
def test_the_thick_flange_agrees_with_finite_elements():
    e = 3 * 3**2 * 0.5 / (6 * 3 * 0.5 + 10 * 0.25)
    assert meshed_channel(3, 10, 0.25, 0.5, mesh=0.06)[1] == approx(e, rel=0.015)


def test_the_slit_tube_loaded_on_its_wall(answers):
    area, T = 2 * pi * 50 * 2.5, 600 * 50
    assert list(answers["Your turn: a load on the wall"].values()) == approx(
        [4 * 600 / area, T / 1e3, 3 * T / (area * 2.5)]
    )


def test_the_uneven_h(answers):
    share = 100**3 / (100**3 + 150**3)
    assert list(answers["Two plates share the load"].values()) == approx([35 * share, 200 * share])


def test_the_channel_with_lips(answers):
    b, h, a, t = 80, 200, 30, 4
    inertia = t * (h**3 + 6 * b * h**2 + 6 * a * h**2 - 12 * a**2 * h + 8 * a**3) / 12
    e = t * b * (3 * b * h**2 + 6 * a * h**2 - 8 * a**3) / (12 * inertia)
    lip, web = 1e4 * t * a * (h - a) / (2 * inertia), 1e4 * t * (a * (h - a) + b * h) / (2 * inertia)
    by_hand = [lip, web, b * (lip + web) / 2, e]
    assert list(answers["One more wall"].values()) == approx(by_hand, rel=2e-4)  # I is given to four figures


test_every_number_is_accounted_for = lesson.completeness(globals())
