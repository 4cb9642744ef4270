"""Dressed lumber, and the moment and shear force that a section may carry."""

import copy
import math
import pickle

import pytest
from pytest import approx

import beamlib as bl
from tests.sections import examples
from tests.sections.examples import board


@pytest.mark.parametrize(
    ("name", "b", "h", "S"),
    [
        ("2x4", 1.5, 3.5, 3.06),
        ("2 × 10", 1.5, 9.25, 21.39),
        ("3X12", 2.5, 11.25, 52.73),
        ("4x6", 3.5, 5.5, 17.65),
        ("6x8", 5.5, 7.5, 51.56),
        ("8x12", 7.5, 11.5, 165.31),
        ("1x8", 0.75, 7.25, 6.57),
        ("38x235", 1.5, 9.25, 21.39),
    ],
)
def test_dressed_sizes(name, b, h, S):
    size = bl.shape(name)
    assert [size.b.m_as("in"), size.h.m_as("in"), size.S.m_as("in^3")] == approx([b, h, S], abs=0.005)
    assert size.weight.m_as("lb/ft") == approx(35 * b * h / 144)


def test_the_series():
    weights = [size.weight.m_as("lb/ft") for size in bl.shapes("lumber")]
    assert (len(weights), weights) == (22, sorted(weights))
    assert [size.name for size in bl.shapes("2x")] == ["2x4", "2x6", "2x8", "2x10", "2x12"]
    assert all(bl.shape(size.name) is size for size in bl.shapes("Lumber", metric=True))
    assert str(bl.shapes("lumber", metric=True)[0].h) == "88.9 mm"


def test_the_lightest_joist_carries_its_own_weight():
    """420 lb/ft on 12 ft at 1800 psi needs S = 50.4 in³, and 51.2 in³ with the 6.8 lb/ft of a 3x12."""
    beam, limits = bl.Beam.simple("12 ft", bl.UniformLoad("420 lb/ft")), bl.Allowable("1800 psi")
    choice = bl.lightest(bl.shapes("lumber"), beam, limits, self_weight=True)
    assert choice.shape.name == "3x12"
    assert choice.check.ratio == approx(51.22 / 52.73, rel=1e-3)
    heavier = bl.Beam.simple("12 ft", bl.UniformLoad("435 lb/ft"))
    assert [bl.lightest("lumber", heavier, limits, own).shape.name for own in (False, True)] == [
        "3x12",
        "4x12",
    ]


@pytest.mark.parametrize(("name", "weight"), [("2x10", 3.3724), ("W8x28", 28)])
@pytest.mark.parametrize("angle", ["90 deg", "180 deg"])
def test_a_turned_shape_keeps_its_weight(name, weight, angle):
    beam = bl.Beam.simple("10 ft", bl.PointLoad("100 lb", at="5 ft"))
    check = bl.check(beam, bl.shape(name).turned(angle), bl.Allowable("1 ksi"), self_weight=True)
    assert check.beam.moment.peak.value.m_as("lb*ft") == approx(250 + 12.5 * weight, rel=1e-5)


@pytest.mark.parametrize(("name", "message"), [("10x2", r'"2x10"\).turned'), ("2x11", "bl.Rectangle")])
def test_refusals(name, message):
    with pytest.raises(bl.InputError, match=message):
        bl.shape(name)


def test_allowable_moment_and_shear():
    assert bl.shape("W16x45").allowable_moment("24 ksi").m_as("kip*in") == approx(24 * 72.7)
    assert examples.nailed_tee().allowable_moment("10 MPa").m_as("N*mm") == approx(10 * 60.125e6 / 157.5)
    assert bl.Circle("300 mm").allowable_shear("0.75 MPa").m_as("N") == approx(0.75**2 * math.pi * 150**2)
    triangle = bl.Polygon([(0, 0), (120, 0), (60, 90)], unit="mm")
    assert triangle.allowable_shear("1 MPa").m_as("kN") == approx(3.6)
    with pytest.raises(bl.InputError, match="for sigma: it must be greater than zero"):
        triangle.allowable_moment("-1 MPa")


def test_a_capacity_is_an_ordinary_quantity():
    M = board(100, 300).allowable_moment("10 MPa")
    assert isinstance(M, bl.Quantity)
    assert M == "15 kN*m" == bl.quantity(M) == pickle.loads(pickle.dumps(M)) == copy.deepcopy(M)
    assert bl.quantity("14 kN*m") < M < "16 kN*m"
    assert {type(each) for each in (M.to("N*m"), 2 * M, -M, M + M, M / M, abs(M))} == {type(bl.quantity(0))}
    assert board(100, 300).bending_stress(M).max.value == "10 MPa"


def test_a_tapered_cantilever_can_be_checked_at_each_place():
    """With d doubling from tip to wall, σ peaks at mid-length at 128PL/(27πd³), not at the wall."""
    beam = bl.Beam.cantilever("2 m", bl.PointLoad("1 kN", at="2 m"))

    def stress(x):
        return bl.Circle(f"{200 - 50 * x} mm").bending_stress(beam.moment(f"{x} m")).max.value.m_as("MPa")

    assert max((0, 0.5, 0.9, 1, 1.1, 1.5), key=stress) == 1
    assert stress(1) == approx(128 * 1e3 * 2e3 / (27 * math.pi * 100**3))


def test_cover_plates_are_needed_where_the_bare_shape_falls_short():
    """A W8x28 carries 24 × 24.3 = 583.2 kip·in, which 1.5 kip/ft on 20 ft reaches where x(20 − x) = 64.8."""
    beam, bare = bl.Beam.simple("20 ft", bl.UniformLoad("1.5 kip/ft")), bl.shape("W8x28")
    ends = [x.m_as("ft") for x in beam.moment.where(bare.allowable_moment("24 ksi"))]
    assert ends == approx([10 - math.sqrt(35.2), 10 + math.sqrt(35.2)])
    plate = bl.Rectangle("8 in", "0.5 in")
    plated = bl.BuiltUp.stack(bottom=plate, beam=bare, top=plate)
    assert beam.moment.where(plated.allowable_moment("24 ksi")) == ()


def test_the_core_of_a_sandwich_is_glued_for_the_whole_shear_flow():
    for core in (0, "1 kPa"):
        glue = examples.sandwich(core).joint("top").glue_stress("10 kN")
        assert glue.m_as("MPa") == approx(1e4 / (200 * 155), rel=1e-3)
