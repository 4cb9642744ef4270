"""Putting parts together."""

from itertools import permutations

import pytest
from pytest import approx

import beamlib as bl
from tests.sections.examples import (
    board,
    boards,
    box_with_flanges_between,
    box_with_flanges_on_top,
    flanged,
    nailed_tee,
    plated_beam,
)


def figures(section):
    tau = section.shear_stress("1 kN").peak.value
    return [section.area.m_as("mm^2"), section.centroid.m_as("mm"), section.I.m_as("mm^4"), tau.m_as("MPa")]


@pytest.mark.parametrize("make", [box_with_flanges_between, box_with_flanges_on_top])
def test_a_box_is_a_box_however_it_is_cut(make):
    I = (200 * 300**3 - 160 * 220**3) / 12
    Q = (200 * 300**2 - 160 * 220**2) / 8
    assert figures(make()) == approx([200 * 300 - 160 * 220, 150, I, 1e3 * Q / (I * 40)])


def test_the_origin_does_not_matter():
    assert figures(boards(web=(-15, -700, 30, 200), flange=(-100, -500, 200, 30))) == approx(
        figures(nailed_tee())
    )


def test_parts_in_different_units_touch():
    section = bl.BuiltUp(
        web=bl.Rectangle(b="1 in", h="0.7 ft").at("3 in", 0),
        flange=bl.Rectangle(b="177.8 mm", h="2.54 cm").at(0, "213.36 mm"),
    )
    assert figures(section) == approx(figures(bl.Tee(b="7 in", h="9.4 in", tw="1 in", tf="1 in")), rel=1e-12)


@pytest.mark.parametrize("height", ["204.7 mm", "204.8 mm"])
def test_a_rounded_position_slides_into_place(height):
    plate = bl.Rectangle(b="8 in", h="1 in").at("-0.73 in", height)
    assert figures(bl.BuiltUp(beam=bl.shape("W8x28"), plate=plate)) == approx(
        figures(plated_beam()), rel=1e-9
    )


@pytest.mark.parametrize("order", list(permutations(["bottom", "left", "right", "top"])), ids="-".join)
def test_a_web_short_by_a_rounding_leaves_no_sliver(order):
    parts = {
        "bottom": (0, 0, 200, 40),
        "left": (0, 40, 20, 220),
        "right": (180, 40, 20, 219.97),
        "top": (0, 260.02, 200, 40),
    }
    section = boards(**{name: parts[name] for name in order})
    assert figures(section) == approx(figures(box_with_flanges_on_top()), rel=1e-3)
    assert section.joint("top").width.m_as("mm") == approx(40)


@pytest.mark.parametrize("miss", [-0.02, 0.02])
def test_parts_that_end_and_start_at_one_height_leave_no_false_neck(miss):
    def stepped(depth):
        return boards(web=(50, 0, 10, 200), low=(0, 0, 50, depth), high=(60, 100, 50, 100))

    with pytest.warns(UserWarning, match="sideways"):
        assert figures(stepped(100 + miss)) == approx(figures(stepped(100)), rel=1e-3)


def test_nearly_equal_widths_are_left_as_typed():
    section = bl.BuiltUp.stack(a=board(200, 50), b=board(200.05, 50))
    assert [section.width(y).m_as("mm") for y in ("-20 mm", "20 mm")] == approx([200, 200.05], rel=1e-12)


def test_parts_may_meet_on_a_slope():
    lower = bl.Polygon([(0, 0), (30, 0), (30, 70)], unit="mm")
    upper = bl.Polygon([(0, 0), (3, 7), (0, 7)], unit="cm")
    section = bl.BuiltUp(lower=lower.at("0.1 m", "0.3 m"), upper=upper.at("100 mm", "300 mm"))
    assert figures(section) == approx(figures(board(30, 70)))
    assert section.joint("upper").width.m_as("mm") == approx((30**2 + 70**2) ** 0.5)


def test_mirrored_channels_make_a_box_or_an_i():
    channel = flanged(bl.Channel, 50, 200, 8, 12)
    box = bl.BuiltUp(left=channel, right=channel.at(x="50 mm", mirrored=True))
    beam = bl.BuiltUp(left=channel.at(mirrored=True), right=channel.at(x="50 mm"))
    assert figures(box) == approx(figures(flanged(bl.Box, 100, 200, 8, 12)))
    assert beam.joint("left").width.m_as("mm") == approx(200)


def test_a_built_up_section_can_be_a_part():
    section = bl.BuiltUp.stack(foot=board(200, 30), tee=nailed_tee())
    assert figures(section) == approx(figures(flanged(bl.IShape, 200, 260, 30, 30)))
    assert section.joint("tee").parts == ("tee.web", "tee.flange")
    assert section.joint("tee.flange").Q.m_as("mm^3") == approx(6000 * 115)


@pytest.mark.parametrize("names", ["top", "top bottom"])
def test_shear_in_a_plated_beam_peaks_at_the_neutral_axis(names):
    plate = bl.Rectangle(b="10 in", h="0.5 in")
    below = {"bottom": plate} if "bottom" in names else {}
    section = bl.BuiltUp.stack(**below, beam=bl.shape("W16x45"), top=plate)
    assert str(section.shear_stress("50 kip").peak.at) == "0 in"


def test_a_plated_beam_uses_the_tabulated_area_and_inertia():
    section = plated_beam()
    y = (8.25 * 4.03 + 8 * 8.56) / 16.25
    I = 98 + 8.25 * (y - 4.03) ** 2 + 8 / 12 + 8 * (8.56 - y) ** 2
    assert [section.area.m_as("in^2"), section.centroid.m_as("in"), section.I.m_as("in^4")] == approx(
        [16.25, y, I]
    )
    at_the_seam = [section.joint("plate").Q, section.joint("beam").Q, section.Q(f"{8.06 - y} in")]
    assert [Q.m_as("in^3") for Q in at_the_seam] == approx([8 * (8.56 - y)] * 3)
    assert section.Q("1e-6 in").m_as("in^3") == approx(section.Q("-1e-6 in").m_as("in^3"))


def test_many_laminations_and_the_vertex_limit():
    ply = board(100, 2)
    assert figures(bl.BuiltUp.stack(**{f"p{n}": ply for n in range(300)})) == approx(figures(board(100, 600)))
    with pytest.raises(bl.InputError, match="10,000 vertices"):
        bl.BuiltUp.stack(**{f"p{n}": ply for n in range(2501)})


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: boards(a=(0, 0, 50, 50), b=(0, 49, 50, 50)), '"a" and "b" overlap by 50 mm²'),
        (lambda: boards(a=(0, 0, 50, 50), b=(10, 10, 5, 5)), '"a" and "b" overlap'),
        (lambda: bl.BuiltUp(a=board(5, 5), b=board(5, 5)), '"a" and "b" overlap'),
        (lambda: boards(a=(0, 0, 50, 50), b=(0, 50.5, 50, 50)), '"b" to "a".*gap of 0.5 mm'),
        (lambda: boards(a=(0, 0, 9, 9), b=(0, 9, 9, 9), c=(20, 0, 9, 9)), '"c" to "a" and "b".*loose'),
        (lambda: boards(a=(0, 0, 50, 50), b=(50, 50, 50, 50)), '"b" to "a".*corner'),
        (lambda: boards(a=(0, 0, 50, 50), b=(49.99, 50, 50, 50)), '"b" to "a".*corner'),
        (lambda: bl.BuiltUp.stack(plate=board(50, 5), rod=bl.Circle(d="20 mm")), '"rod" to "plate".*point'),
        (lambda: bl.BuiltUp(), "by name"),
        (lambda: bl.BuiltUp.stack(board(5, 5), board(5, 5)), "by name"),
        (lambda: bl.BuiltUp(web="200 x 30"), '"web" must be'),
        (lambda: bl.BuiltUp.stack(web=board(5, 5).at()), "Leave out .at"),
        (lambda: board(5, 5).at(x=3), "for x"),
    ],
)
def test_refusals(make, message):
    with pytest.raises(bl.InputError, match=message):
        make()
