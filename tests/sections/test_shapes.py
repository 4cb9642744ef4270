"""Standard shapes and polygons against their closed forms."""

import math
import pickle
import warnings

import numpy as np
import pytest
from pytest import approx

import beamlib as bl
from tests.sections.examples import board, boards, flanged, mm, nailed_tee, pierced_triangle


def peak_over_average(section):
    peak = section.shear_stress("1 N").peak
    return peak.value.m_as("MPa") * section.area.m_as("mm^2"), peak.at.m_as("mm")


def test_rectangle():
    section = board(100, 300)
    assert section.I.m_as("mm^4") == approx(100 * 300**3 / 12)
    assert section.S.m_as("mm^3") == approx(100 * 300**2 / 6)
    assert section.Q("50 mm").m_as("mm^3") == approx(100 / 2 * (150**2 - 50**2))
    assert peak_over_average(section) == approx((1.5, 0))


@pytest.mark.parametrize("y", [-49.999, -30, 0, 12.5, 49.999])
def test_a_circle_is_not_a_polygon(y):
    section, half = bl.Circle(d="100 mm"), math.sqrt(50**2 - y**2)
    assert section.Q(mm(y)).m_as("mm^3") == approx(2 / 3 * half**3, rel=1e-9)
    assert section.width(mm(y)).m_as("mm") == approx(2 * half, rel=1e-9)
    assert section.I.m_as("mm^4") == approx(math.pi * 100**4 / 64, rel=1e-12)


@pytest.mark.parametrize(("t", "factor"), [(50, 4 / 3), (10, 4 / 3 * 61 / 41), (1e-4, 2)])
def test_tube_from_solid_to_thin(t, factor):
    assert peak_over_average(bl.Tube(d="100 mm", t=mm(t))) == approx((factor, 0), rel=1e-8)


def test_a_rod_that_fills_a_tube_is_a_circle():
    filled = bl.BuiltUp(tube=bl.Tube(d="4 in", t="1 in"), rod=bl.Circle(d="50.8 mm").at("1 in", "25.4 mm"))
    assert peak_over_average(filled) == approx((4 / 3, 0))


@pytest.mark.parametrize(
    ("corners", "expected"),
    [
        ([(0, 0), (120, 0), (60, 90)], (1.5, 15)),
        ([(60, 0), (0, 90), (120, 90)], (1.5, -15)),
        ([(0, -80), (80, 0), (0, 80), (-80, 0)], (9 / 8, 20)),
        ([(1e4, 1e4), (1e4 + 2, 1e4), (1e4 + 2, 1e4 + 6), (1e4, 1e4 + 6), (1e4, 1e4)], (1.5, 0)),
    ],
    ids=["triangle", "triangle on its point", "square on its corner", "closed ring far from the origin"],
)
def test_peak_of_a_polygon(corners, expected):
    for order in (corners, corners[::-1], np.array(corners)):
        assert peak_over_average(bl.Polygon(order, unit="mm")) == approx(expected, rel=1e-9, abs=1e-9)


def test_an_apex_has_no_stress():
    tau = bl.Polygon([(0, 0), (120, 0), (60, 90)], unit="mm").shear_stress("1 kN")
    assert tau("60 mm").magnitude == 0
    # τ = 12 V u (h − u) / (b h³) at a distance u from the apex
    assert tau("59.999 mm").m_as("MPa") == approx(12e3 * 0.001 * 89.999 / (120 * 90**3), rel=1e-6)


def test_peak_at_a_change_of_width():
    tau = bl.BuiltUp.stack(a=board(20, 50), band=board(100, 20), b=board(20, 50)).shear_stress("10 kN")
    I = (20 * 120**3 + 80 * 20**3) / 12
    stem = 10e3 * 20 * 50 * 35 / (I * 20)
    assert (tau.peak.value.m_as("MPa"), tau.peak.at.m_as("mm")) == approx((stem, 10))
    assert [tau("10 mm", side).m_as("MPa") for side in (None, "above", "below")] == approx(
        [stem, stem, stem / 5]
    )
    assert (stem, tau(0).m_as("MPa")) == approx((5.97, 1.36), abs=0.005)


def test_a_tee_whose_axis_is_in_its_flange_peaks_under_the_flange():
    section = flanged(bl.Tee, 300, 60, 10, 40)
    centroid = (200 * 10 + 12000 * 40) / 12200
    expected = 1e3 * 200 * (centroid - 10) / (section.I.m_as("mm^4") * 10)
    assert section.shear_stress("1 kN").peak.at.m_as("mm") == approx(20 - centroid)
    assert section.web_shear("1 kN").max.m_as("MPa") == approx(expected)


def test_staggered_boards_shear_through_their_contact():
    section = boards(left=(0, 0, 60, 50), right=(140, 0, 60, 50), top=(50, 50, 100, 60))
    assert [section.width("27.5 mm", "above").m_as("mm"), section.centroid.m_as("mm")] == approx([100, 52.5])
    tau = section.shear_stress("1 kN")
    assert [section.width("-2.5 mm", side).m_as("mm") for side in ("below", None, "above")] == approx(
        [120, 20, 100]
    )
    assert tau.peak.value.m_as("MPa") == approx(1e3 * 6000 * 27.5 / (section.I.m_as("mm^4") * 20))
    assert tau._curve()[1].max() == approx(tau.peak.value.m_as("Pa"))


def test_a_round_hole_stays_exact():
    square = [(0, 0), (100, 0), (100, 100), (0, 100)]
    section = bl.Polygon(square, holes=[bl.Circle(d="60 mm").at("20 mm", "20 mm")], unit="mm")
    I, Q = 100**4 / 12 - math.pi * 30**4 / 4, 100 * 50 * 25 - 2 / 3 * 30**3
    assert section.I.m_as("mm^4") == approx(I, rel=1e-12)
    assert section.shear_stress("1 kN").peak.value.m_as("MPa") == approx(1e3 * Q / (I * 40), rel=1e-12)


def test_the_peak_beside_an_offset_round_hole_tops_every_sample():
    tau = pierced_triangle().shear_stress("1 kN")
    sampled = max(tau(mm(y)).m_as("MPa") for y in np.linspace(-25, 55, 2001).tolist())
    assert sampled <= tau.peak.value.m_as("MPa") <= sampled * (1 + 1e-5)


@pytest.mark.parametrize(("kind", "webs"), [(bl.IShape, 1), (bl.Channel, 1), (bl.Box, 2)])
@pytest.mark.parametrize("V", [125e3, -125e3])
def test_web_shear(kind, webs, V):
    b, h, h1, t = 180, 420, 380, 12 * webs
    I = (b * h**3 - b * h1**3 + t * h1**3) / 12
    high, low = V * (b * h**2 - b * h1**2 + t * h1**2) / (8 * I * t), V * b * (h**2 - h1**2) / (8 * I * t)
    web = flanged(kind, b, h, 12, 20).web_shear(f"{V} N")
    assert [tau.m_as("MPa") for tau in (web.max, web.min, web.average)] == approx([high, low, V / (t * h1)])
    assert (web.force.m_as("N"), web.share * V) == approx((t * h1 * (2 * high + low) / 3,) * 2)


def test_signs_and_unequal_fibres():
    section = nailed_tee()
    assert (section.S_top.m_as("mm^3"), section.S.m_as("mm^3")) == approx((60.125e6 / 72.5, 60.125e6 / 157.5))
    sagging, hogging = section.bending_stress("3.24 kN*m"), section.bending_stress("-3.24 kN*m")
    assert (str(sagging.max), str(sagging.min)) == ("8.487 MPa at y = -157.5 mm", "-3.907 MPa at y = 72.5 mm")
    assert (sagging.peak, hogging.peak) == (sagging.max, hogging.min)
    tau = section.shear_stress("-3.6 kN")
    assert (str(tau.peak), str(tau.max.value)) == ("-0.7426 MPa at y = 0 mm", "0 MPa")


def test_no_load_gives_plain_zeros():
    section = nailed_tee()
    assert str(section.shear_stress(0).peak.value) == str(section.bending_stress(0).peak.value) == "0 MPa"


def test_results_answer_in_the_units_typed():
    section = bl.Rectangle(b="2 in", h="6 in")
    stresses = [section.shear_stress(V).peak.value for V in ("800 lb", "8 kip", "8 kN")]
    assert list(map(str, [section.I, *stresses])) == ["36 in⁴", "100 psi", "1 ksi", "1.55 MPa"]


def test_a_printed_height_reads_back():
    tee = flanged(bl.Tee, 220, 300, 15, 25)  # the top is at 76.786 mm, and the flange starts at 51.786
    assert tee.Q("76.79 mm").magnitude == 0
    assert [tee.width("51.79 mm", side).m_as("mm") for side in ("below", "above")] == approx([15, 220])


def test_the_curve_has_both_sides_of_a_jump():
    tau = nailed_tee().shear_stress("3.6 kN")
    y, stress = tau._curve()
    assert np.all(np.diff(y) >= 0)
    assert stress[np.isclose(y, 0.0425)] == approx(3.6e9 * 345e3 / 60.125e6 / np.array([30, 200]))


@pytest.mark.parametrize(
    "section",
    [
        bl.Polygon([(0, 0), (80, 0), (80, 10), (10, 10), (10, 120), (0, 120)], unit="mm"),
        boards(bottom=(0, 0, 60, 10), web=(50, 10, 10, 100), top=(50, 110, 60, 10)),
    ],
    ids=["angle", "zed"],
)
def test_a_skew_section_warns_of_sideways_restraint(section):
    with pytest.warns(UserWarning, match="sideways restraint") as caught:
        section.shear_stress("1 kN"), section.bending_stress("1 kN*m")
    assert [warning.filename for warning in caught] == [__file__] * 2


def test_a_channel_does_not_warn_however_it_is_made():
    made = boards(bottom=(0, 0, 60, 10), web=(0, 10, 10, 100), top=(0, 110, 60, 10))
    with warnings.catch_warnings(action="error"):
        peaks = [
            s.shear_stress("1 kN").peak.value.m_as("MPa")
            for s in (made, flanged(bl.Channel, 60, 120, 10, 10))
        ]
        bl.shape("C10x20").shear_stress("1 kN")
    assert peaks[0] == approx(peaks[1])


def test_a_section_cannot_change_and_can_be_pickled():
    section = nailed_tee()
    with pytest.raises(AttributeError):
        section.I = 0
    assert repr(pickle.loads(pickle.dumps(section))) == repr(section)


def regular(sides):
    return [(math.cos(2 * math.pi * k / sides), math.sin(2 * math.pi * k / sides)) for k in range(sides)]


def test_the_vertex_limit():
    assert peak_over_average(bl.Polygon(regular(10_000), unit="mm"))[0] == approx(4 / 3, rel=1e-3)
    with pytest.raises(bl.InputError, match="10,000 vertices"):
        bl.Polygon(regular(10_001), unit="mm")


SQUARE = [(0, 0), (10, 0), (10, 10), (0, 10)]


def pierced(*holes):
    return bl.Polygon(SQUARE, holes=holes, unit="mm")


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: board(0, 10), "for b: it must be greater than zero"),
        (lambda: board(10, -1), "for h: it must be greater than zero"),
        (lambda: bl.Circle(d=30), "for d: it has no unit"),
        (lambda: bl.Tube(d="100 mm", t="51 mm"), "t = 51 mm is thicker than the radius"),
        (lambda: flanged(bl.IShape, 100, 100, 5, 50), "tf = 50 mm"),
        (lambda: flanged(bl.Tee, 100, 100, 5, 100), "tf = 100 mm"),
        (lambda: flanged(bl.Channel, 100, 100, 101, 5), "tw = 101 mm"),
        (lambda: flanged(bl.Box, 100, 100, 50, 5), "tw = 50 mm"),
        (lambda: bl.Polygon([(0, 0), (9, 9), (9, 0), (0, 9)], unit="mm"), "crosses"),
        (lambda: bl.Polygon([(0, 0), (4, 4), (8, 0), (8, 8), (4, 4), (0, 8)], unit="mm"), "touches itself"),
        (lambda: bl.Polygon([(0, 0), (1, 1), (2, 2)], unit="mm"), "no area"),
        (lambda: bl.Polygon([]), "no area"),
        (lambda: bl.Polygon(SQUARE), "corner 2 of the polygon: it has no unit"),
        (lambda: bl.Polygon(SQUARE, unit="kN"), "for unit"),
        (lambda: bl.Polygon([(0, 0), (1, math.nan), (2, 0)], unit="mm"), "corner 2"),
        (lambda: bl.Polygon([(0, 0), "10", (2, 0)], unit="mm"), "Corner 2 of the polygon must be a pair"),
        (lambda: bl.Polygon(5), "corners must be a list"),
        (lambda: pierced([(5, 5), (15, 5), (5, 8)]), "Hole 1 is not wholly inside"),
        (lambda: pierced(bl.Circle(d="10 mm").at()), "Hole 1 is not wholly inside"),
        (lambda: pierced(board(4, 4).at("1 mm", "1 mm"), [(2, 2), (3, 2), (3, 3)]), "Holes 1 and 2 overlap"),
        (lambda: pierced(bl.Circle(d="2 mm")), "Say where the Circle goes"),
        (lambda: pierced(bl.Tube(d="4 mm", t="1 mm").at("2 mm", "2 mm")), "one solid piece"),
        (lambda: board(10, 100).Q("60 mm"), "from -50 mm to 50 mm"),
        (lambda: board(10, 100).width(0, side="left"), '"above" or "below"'),
        (lambda: board(10, 100).shear_stress("1 kN*m"), "for V"),
        (lambda: board(10, 100).web_shear("1 kN"), "Use shear_stress"),
    ],
)
def test_refusals(make, message):
    with pytest.raises(bl.InputError, match=message):
        make()
