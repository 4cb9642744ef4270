"""Iy and Ixy, turning, angles, and the normal stress under bending about both axes with an axial force."""

import math

import pytest
from pytest import approx

import beamlib as bl
from tests.sections import examples
from tests.sections.examples import board, boards, flanged

ANGLE = bl.Angle(b="4 in", h="6 in", t="1 in")


def inertias(section, unit="in^4"):
    return [each.m_as(unit) for each in (section.I, section.Iy, section.Ixy)]


def test_an_angle_by_hand():
    """Legs of 1 × 6 and 3 × 1, whose centroid is 7/6 from the left and 13/6 up."""
    assert inertias(ANGLE) == approx([30.75, 10.75, -10])
    assert [ANGLE.centroid.m_as("in"), ANGLE.turned("90 deg").centroid.m_as("in")] == approx([13 / 6, 7 / 6])
    assert bl.BuiltUp(a=ANGLE.at(mirrored=True)).Ixy.m_as("in^4") == approx(10)
    pair = bl.BuiltUp(left=ANGLE.at(mirrored=True), right=ANGLE.at(x="4 in"))
    assert inertias(pair) == approx([61.5, 2 * (10.75 + 9 * (7 / 6) ** 2), 0])


def test_an_angle_that_is_held_says_so():
    with pytest.warns(UserWarning, match="normal_stress"):
        assert ANGLE.bending_stress("30.75 kip*in").min.value.m_as("ksi") == approx(-23 / 6)


@pytest.mark.parametrize(
    ("name", "unit", "Iy"),
    [("W8x28", "in^4", 21.7), ("S24x80", "in^4", 42.0), ("C10x20", "in^4", 2.8), ("IPE 300", "cm^4", 603.6)],
)
def test_rolled_shapes_use_the_table(name, unit, Iy):
    shape = bl.shape(name)
    assert inertias(shape, unit)[1:] == [approx(Iy), 0]
    assert inertias(shape.turned("90 deg"), unit) == approx([Iy, shape.I.m_as(unit), 0])


def test_a_channel_capping_a_beam_uses_the_tabulated_centroid():
    """C10x20: A = 5.87, Iy = 2.8, centroid 0.606 from the web. W8x28: A = 8.25, I = 98, 8.06 deep."""
    capped = bl.BuiltUp.stack(beam=bl.shape("W8x28"), cap=bl.shape("C10x20").turned("90 deg"))
    y = (8.25 * 4.03 + 5.87 * 8.666) / 14.12
    assert capped.I.m_as("in^4") == approx(98 + 8.25 * (y - 4.03) ** 2 + 2.8 + 5.87 * (8.666 - y) ** 2)
    assert capped.joint("cap").Q.m_as("in^3") == approx(5.87 * (8.666 - y))


@pytest.mark.parametrize("name", ["C10x20", "W8x28"])
@pytest.mark.parametrize("angle", ["90 deg", "-90 deg", "30 deg"])
def test_Q_of_a_turned_rolled_shape_is_the_same_from_both_sides(name, angle):
    section = bl.shape(name).turned(angle)
    assert section.Q("1e-5 in").m_as("in^3") == approx(section.Q("-1e-5 in").m_as("in^3"), rel=1e-5)


@pytest.mark.parametrize("degrees", [30, 90, 180, -115, 270, 725])
def test_turning_agrees_with_a_polygon_drawn_that_way(degrees):
    c, s = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    corners = [(0, 0), (4, 0), (4, 1), (1, 1), (1, 6), (0, 6)]
    drawn = bl.Polygon([(c * x - s * y, s * x + c * y) for x, y in corners], unit="in")
    turned = ANGLE.turned(f"{degrees} deg")
    assert inertias(turned) == approx(inertias(drawn))
    for name in ("S_top", "S_bottom", "centroid"):
        assert getattr(turned, name).magnitude == approx(getattr(drawn, name).magnitude)
    assert turned.Q("0.3 in").magnitude == approx(drawn.Q("0.3 in").magnitude)


def test_turning_keeps_names_and_adds_up():
    tee = examples.nailed_tee()
    assert tee.turned("180 deg").joint("flange").Q.m_as("mm^3") == approx(345e3)
    assert tee.turned("180 deg").centroid.m_as("mm") == approx(72.5)
    assert tee.turned("30 deg").turned(bl.quantity("-30 deg")) is tee.turned(0) is tee
    assert board(50, 200).turned("90 deg").b == "200 mm"
    assert bl.Tube("10 in", "1 in").turned("1 rad").Iy.m_as("in^4") == approx(math.pi * (5**4 - 4**4) / 4)


def test_a_square_on_its_corner():
    diamond = board(100, 100).turned("45 deg")
    assert inertias(diamond, "mm^4") == [approx(1e8 / 12), approx(1e8 / 12), 0]
    assert diamond.shear_stress("8 kN").peak.value.m_as("MPa") == approx(0.9)


@pytest.mark.parametrize(("sign", "beta"), [(1, -31.4), (-1, 31.4)])
def test_a_rectangle_under_an_inclined_moment(sign, beta):
    M, M_side = (400 * part(math.radians(65)) for part in (math.cos, math.sin))
    field = bl.Rectangle(b="15 in", h="8 in").normal_stress(M=f"{M} kip*in", M_side=f"{sign * M_side} kip*in")
    corners = [field(f"{sign * x} in", f"{y} in").m_as("ksi") for x in (7.5, -7.5) for y in (4, -4)]
    assert corners == approx([-2.265, -0.152, 0.152, 2.265], abs=5e-4)
    assert [field.max.value.m_as("ksi"), field.min.value.m_as("ksi")] == approx([2.265, -2.265], abs=5e-4)
    assert field.neutral_axis.m_as("deg") == approx(beta, abs=0.05)
    assert field(*field.max.at) == field.peak.value


@pytest.mark.parametrize("section", [bl.shape("W16x45"), bl.shape("C10x20"), examples.nailed_tee()], ids=str)
def test_one_moment_alone_is_the_bending_stress(section):
    field, plain = section.normal_stress(M="40 kN*m"), section.bending_stress("40 kN*m")
    assert [field.max.value.m, field.min.value.m] == approx([plain.max.value.m, plain.min.value.m])
    assert field.neutral_axis.magnitude == 0
    assert section.normal_stress(M_side="1 kN*m").neutral_axis.m_as("deg") == approx(90)


def test_a_round_section_takes_the_resultant_exactly():
    field = bl.Tube(d="100 mm", t="5 mm").normal_stress(M="3 kN*m", M_side="4 kN*m", N="-20 kN")
    A, S = math.pi * (50**2 - 45**2), math.pi * (50**4 - 45**4) / 200
    found = [field.max.value.m_as("MPa"), field.min.value.m_as("MPa")]
    assert found == approx([-20e3 / A + 5e6 / S, -20e3 / A - 5e6 / S], rel=1e-12)
    assert [each.m_as("mm") for each in field.min.at] == approx([40, 30])


def test_a_purlin_turned_is_the_upright_one_with_its_moment_resolved():
    slope = math.atan(1 / 2)
    field = board(100, 150).turned(f"{slope} rad").normal_stress(M="960 N*m")
    sigma = 960e3 * (math.cos(slope) * 6 / (100 * 150**2) + math.sin(slope) * 6 / (150 * 100**2))
    assert field.max.value.m_as("MPa") == approx(sigma) == approx(4.01, abs=0.005)
    assert field.neutral_axis.m_as("rad") == approx(slope - math.atan(0.5 * 1.5**2))


def test_a_force_alone_has_no_neutral_axis():
    field = board(200, 300).normal_stress(N="-120 kN")
    assert field.max.value == field.min.value == field("10 mm", "20 mm") == "-2 MPa"
    assert field.neutral_axis is None
    assert "no neutral axis" in repr(field)
    assert board(200, 300).normal_stress().peak.value.magnitude == 0


@pytest.mark.parametrize(
    ("section", "x", "y"),
    [(board(120, 300), 0, 50), (board(120, 300), 10, -25), (bl.Circle("200 mm"), 15, 20)],
    ids=["h/6", "side of the diamond", "d/8"],
)
def test_the_edge_of_the_kern(section, x, y):
    def pushed(share):
        return section.normal_stress(N="-1 kN", M=f"{share * y} N*m", M_side=f"{share * x} N*m")

    assert pushed(1).max.value.magnitude == 0
    assert pushed(0.99).max.value.magnitude < 0 < pushed(1.01).max.value.magnitude
    assert "only touches" in repr(pushed(1))
    assert "lies outside" in repr(pushed(0.5))


def test_a_zed_balances_its_loads():
    """The stress is linear, so each rectangle's force and moments follow from three values in it."""
    plates = {"low": (0, 0, 60, 10), "web": (60, 0, 10, 150), "high": (70, 140, 60, 10)}
    field = boards(**plates).normal_stress(M="3 kN*m", M_side="-1 kN*m", N="7 kN")
    N = M = M_side = 0
    for left, bottom, b, h in plates.values():
        x, y = left + b / 2 - 65, bottom + h / 2 - 75
        at, right, up = (field(f"{x + i} mm", f"{y + j} mm").m_as("MPa") for i, j in ((0, 0), (1, 0), (0, 1)))
        N += at * b * h
        M -= at * b * h * y + (up - at) * b * h**3 / 12
        M_side -= at * b * h * x + (right - at) * h * b**3 / 12
    assert [N, M, M_side] == approx([7e3, 3e6, -1e6])


@pytest.mark.parametrize(
    ("ask", "message"),
    [
        (lambda: ANGLE.turned(90), 'Write "90 deg"'),
        (lambda: ANGLE.turned("90"), 'Write "90 deg"'),
        (lambda: ANGLE.turned("90 mm"), "Give an angle"),
        (lambda: bl.Angle("4 in", "6 in", "4 in"), "less than either"),
        (lambda: ANGLE.normal_stress(M="3 kN"), "for M: it is a force"),
        (lambda: ANGLE.normal_stress(My="3 kN*m"), "M_side"),
        (lambda: ANGLE.normal_stress(M="1 kN*m").steps(x="1 in"), "both x and y"),
        (lambda: board(100, 200).normal_stress(N="1 kN")("100 mm", "200 mm"), "x runs from -50 mm to 50 mm"),
        (lambda: bl.Circle("100 mm").normal_stress(N="1 kN")("50 mm", "50 mm"), "outside the section"),
        (lambda: flanged(bl.Tee, 150, 300, 8, 12).turned("90 deg").web_shear("1 kN"), "shear_stress"),
    ],
)
def test_refusals(ask, message):
    with pytest.raises(bl.InputError, match=message):
        ask()
