"""The drawings of lesson 1: they are legible, and the numbers on them are right."""

import pytest

import beamlib as bl
from beamlib.show.canvas._scene import Dimension
from tests.show.legibility import problems

sketches = bl.sketches
FLOOR = bl.Beam.simple("6 m", bl.PointLoad("12 kN", at="2 m"))
OVERHANG = bl.Beam(
    "20 ft",
    supports=[bl.Pin("0 ft"), bl.Roller("16 ft")],
    loads=[bl.UniformLoad("0.5 kip/ft", end="16 ft"), bl.PointLoad("4 kip", at="20 ft")],
)
GATE = bl.Beam.simple("3 m", bl.LinearLoad("0 kN/m", "30 kN/m"))
RAMP = bl.Beam.cantilever("3 m", bl.LinearLoad("6 kN/m", "0 kN/m"))
COUPLE = bl.Beam.simple("5 m", bl.Couple("20 kN*m", at="2 m"))


@pytest.mark.parametrize(
    ("name", "arguments"),
    [
        ("cut_in_two", ()),
        ("span_cut_at_x", ()),
        ("beam_slice", ()),
        ("standard_cases", ()),
        ("lifted_pile", ("12 m", "4 kN/m")),
        ("shear_areas", (OVERHANG,)),
        *(("free_body", (FLOOR, f"{x} m")) for x in (0.25, 2, 5.75)),
        ("free_body", (RAMP, "2 m")),
        *(("wheel_and_envelope", ("8 m", "20 kN", f"{x} m")) for x in (0.1, 4, 7.9)),
    ],
)
def test_it_is_legible(name, arguments):
    assert problems(getattr(sketches, name)(*arguments)) == []


@pytest.mark.parametrize(
    ("beam", "at", "values"),
    [
        (FLOOR, "1 m", "V = 8 kN, M = 8 kN·m"),
        (FLOOR, "2 m", "V = -4 kN, M = 16 kN·m"),
        (OVERHANG, "18 ft", "V = 4 kip, M = -8 kip·ft"),
        (RAMP, "2 m", "V = 1 kN, M = -0.3333 kN·m"),
        (COUPLE, "2 m", "V = 4 kN, M = -12 kN·m"),
    ],
)
def test_a_free_body_reads_just_right_of_the_cut(beam, at, values):
    assert repr(sketches.free_body(beam, at)) == f"Just right of x = {at}: {values}"


def test_a_free_body_alone_gives_no_answers():
    alone = sketches.free_body(FLOOR, "3 m", diagrams=False)
    assert repr(alone) == "The first 3 m of a beam, with V and M at the cut."
    assert problems(alone) == []


@pytest.mark.parametrize(
    ("beam", "at", "arms"),
    [(FLOOR, "3 m", ["1 m", "3 m"]), (FLOOR, "2 m", ["2 m"]), (OVERHANG, "18 ft", ["2 ft", "18 ft"])],
)
def test_a_free_body_alone_shows_the_lever_arms_about_the_cut(beam, at, arms):
    marks = sketches.free_body(beam, at, diagrams=False).panels[0].marks
    assert [mark.text for mark in marks if isinstance(mark, Dimension)] == arms


@pytest.mark.parametrize(
    ("beam", "at", "arms"), [(FLOOR, "3 m", ["*x* − 2 m", "*x*"]), (GATE, "2 m", ["*x*/3", "*x*"])]
)
def test_a_free_body_for_any_x_has_its_lever_arms_in_letters(beam, at, arms):
    body = sketches.free_body(beam, at, any_x=True)
    assert [mark.text for mark in body.panels[0].marks if isinstance(mark, Dimension)] == arms
    assert problems(body) == []


def test_the_shear_diagram_says_where_it_crosses_zero():
    labels = [getattr(mark, "text", "") for mark in sketches.shear_areas(OVERHANG).panels[1].marks]
    assert [label for label in labels if "= 0" in label] == ["*V* = 0 at 6 ft"]


def test_a_free_body_carries_only_its_own_share_of_the_load():
    marks = sketches.free_body(RAMP, "2 m").panels[0].marks
    assert [mark.text for mark in marks if hasattr(mark, "text")] == ["6 kN/m", "2 kN/m"]


@pytest.mark.parametrize("at", ["0 m", "6 m", "7 m"])
def test_a_cut_must_leave_two_pieces(at):
    with pytest.raises(bl.InputError, match="between its ends"):
        sketches.free_body(FLOOR, at)


@pytest.mark.parametrize(
    ("beam", "areas"),
    [(OVERHANG, "kip·ft: +9, -25, +16"), (FLOOR, "kN·m: +16, -16"), (COUPLE, "kN·m: +8, +12")],
)
def test_the_areas_under_the_shear_diagram(beam, areas):
    assert repr(sketches.shear_areas(beam)) == f"Areas under V, in {areas}"


def test_the_standard_cases_match_the_textbook():
    assert "P/2 and PL/4; wL/2 and wL²/8; P and −PL; wL and −wL²/2" in repr(sketches.standard_cases())


def test_the_dashed_envelope_of_moment_is_the_parabola():
    x, M = sketches.wheel_and_envelope("8 m", "20 kN", "2 m").panels[2].marks[1].points.T
    assert pytest.approx(20 * x * (8 - x) / 8, abs=1e-9) == M
