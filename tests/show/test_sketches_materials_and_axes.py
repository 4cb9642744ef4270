"""The sketches of lessons 10 and 11."""

import pytest

import beamlib as bl
from beamlib.show.sketches import eccentric_load, purlin_on_roof, reinforced_section
from tests.show.legibility import problems


def labels(scene):
    return [text.get_text() for axes in scene.plot().axes for text in axes.texts]


@pytest.mark.parametrize(
    "scene",
    [
        reinforced_section("300 mm", "500 mm", "1500 mm^2", cracked=True),
        reinforced_section("20 in", "20 in", "3 in^2", cracked=True),
        purlin_on_roof("100 mm", "200 mm", "10 deg", resolved=True),
        purlin_on_roof("3 in", "8 in", "45 deg", resolved=True),
        eccentric_load("18 in", "12 in", "54 kip", "-3 in", "1 in"),
        eccentric_load("300 mm", "200 mm", "120 kN", "60 mm", "30 mm", solved=True, kern=True),
    ],
)
def test_it_is_legible(scene):
    assert problems(scene.plot()) == []


@pytest.mark.parametrize(
    ("e_x", "e_y", "expected"),
    [
        ("60 mm", "30 mm", ["A: -6.2 MPa", "B: -1.4 MPa", "C: 2.2 MPa", "D: -2.6 MPa"]),
        ("-25 mm", "0 mm", ["A: -1 MPa", "B: -3 MPa", "C: -3 MPa", "D: -1 MPa"]),
    ],
)
def test_the_corners_of_a_post_have_their_stresses(e_x, e_y, expected):
    scene = eccentric_load("300 mm", "200 mm", "120 kN", e_x, e_y, solved=True)
    assert [label for label in labels(scene) if "MPa" in label] == expected


@pytest.mark.parametrize("step", range(11))
def test_the_edge_of_the_kern_has_exactly_no_tension(step):
    scene = eccentric_load("300 mm", "240 mm", "144 kN", f"{5 * step} mm", f"{40 - 4 * step} mm", solved=True)
    assert scene.readout.startswith("no tension")
    assert "C: 0 MPa" in labels(scene)


def test_a_question_shows_no_stress():
    assert not any("MPa" in each for each in labels(eccentric_load("1 m", "1 m", "9 kN", "0.3 m", "0 m")))


def test_what_cannot_be_drawn_is_refused():
    with pytest.raises(bl.InputError, match="off the post"):
        eccentric_load("300 mm", "200 mm", "120 kN", "0 mm", "101 mm")
    with pytest.raises(bl.InputError, match="Give a slope"):
        purlin_on_roof("100 mm", "200 mm", "80 deg")
    with pytest.raises(bl.InputError, match="Give a width"):
        reinforced_section("3 m", "500 mm", "1500 mm^2")
