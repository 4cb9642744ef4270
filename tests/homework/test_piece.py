"""Choose the piece: its answers against hand values, its named mistakes, and its widget."""

import json
import math

import pytest

import beamlib as bl
from beamlib.homework import piece
from beamlib.sections import Composite
from tests.show.hands import closing_widgets, displayed, in_cell, send, widget_of  # noqa: F401

pytestmark = pytest.mark.usefixtures("closing_widgets")


def board(b, h, x=0, y=0):
    return bl.Rectangle(b=f"{b} mm", h=f"{h} mm").at(x=f"{x} mm", y=f"{y} mm")


TEE = bl.BuiltUp(web=board(30, 200, 85), flange=board(200, 30, 0, 200))
CAPPED = bl.BuiltUp(
    bottom=board(180, 40),
    left=board(25, 200, 0, 40),
    right=board(25, 200, 155, 40),
    top=board(180, 40, 0, 240),
)
INSET = bl.BuiltUp(
    bottom=board(180, 40, 15), left=board(15, 280), right=board(15, 280, 195), top=board(180, 40, 15, 240)
)
CHEEKED = bl.BuiltUp(web=board(40, 250, 50), left=board(50, 60, 0, 190), right=board(50, 60, 90, 190))
BOX = bl.Box(b="200 mm", h="450 mm", tw="10 mm", tf="20 mm")
STEEL_TEE = bl.Tee(b="220 mm", h="300 mm", tw="15 mm", tf="25 mm")
LOG = bl.Circle(d="300 mm")
JOIST = bl.Rectangle(b="100 mm", h="200 mm")
TRIANGLE = bl.Polygon([(0, 0), (120, 0), (60, 90)], unit="mm")
PLATED = bl.BuiltUp.stack(beam=bl.shape("W8x28"), plate=bl.Rectangle(b="8 in", h="0.5 in"))
TEE_AXIS = (5500 * 287.5 + 4125 * 137.5) / 9625  # 76.79 mm below the top
SEGMENT = 150**2 * math.acos(0.6) - 90 * 120  # of the log, beyond y = 90 mm
PLATE_ARM = 25.4 * 8.25 * 4.28 / 12.25  # a W8x28 has A = 8.25 in² and is 8.06 in deep


@pytest.mark.parametrize(
    ("section", "where", "chosen", "d", "Q", "last"),
    [
        (TEE, {"joint": "flange"}, "flange", 57.5, 345e3, 1),
        (TEE, {"joint": "flange", "lines": 0}, "web", 57.5, 345e3, 30),
        (CAPPED, {"joint": "top"}, "top", 120, 864e3, 2),
        (INSET, {"joint": "top", "lines": 4}, ["left", "right", "bottom"], 864e3 / 15600, 864e3, 4),
        (INSET, {"joint": "top", "lines": 0}, "top", 120, 864e3, 80),
        (CHEEKED, {"joint": ["left", "right"]}, ["left", "right"], 59.375, 356_250, 2),
        (PLATED, {"joint": "plate", "lines": 2}, "plate", PLATE_ARM, 4 * 25.4**2 * PLATE_ARM, 2),
        (BOX, {"cut": 0}, "above", 1_280_250 / 8100, 1_280_250, 20),
        (STEEL_TEE, {"cut": 0}, "below", TEE_AXIS / 2, 15 * TEE_AXIS**2 / 2, 15),
        (STEEL_TEE, {"cut": "51.79 mm"}, "flange", 287.5 - TEE_AXIS, 5500 * (287.5 - TEE_AXIS), 15),
        (LOG, {"cut": 0}, "above", 200 / math.pi, 2.25e6, 300),
        (LOG, {"cut": "-90 mm"}, "below", 1.152e6 / SEGMENT, 1.152e6, 240),
        (bl.Tube(d="100 mm", t="10 mm"), {"cut": 0}, "below", 122e3 / 3 / (450 * math.pi), 122e3 / 3, 20),
        (TRIANGLE, {"cut": "15 mm"}, "above", 30, 40_500, 60),
        (bl.shape("2x10"), {"cut": 0}, "above", 234.95 / 4, 38.1 * 234.95**2 / 8, 38.1),
    ],
)
def test_the_answers_are_those_found_by_hand(section, where, chosen, d, Q, last):
    task = piece(section, **where)
    name = task.parts[-1]
    assert task.check(chosen, d=f"{d} mm", Q=f"{Q} mm^3", **{name: last if name == "n" else f"{last} mm"})
    assert task.answers["d"].m_as("mm") == pytest.approx(d, rel=1e-6)
    assert task.answers["Q"].m_as("mm^3") == pytest.approx(Q, rel=1e-6)


@pytest.mark.parametrize(
    "section",
    [PLATED, bl.shape("W12x35"), CHEEKED, INSET, bl.Tube(d="100 mm", t="10 mm"), STEEL_TEE.turned("180 deg")],
)
@pytest.mark.parametrize("share", [-0.2, 0.1, 0.24])
def test_both_sides_of_any_cut_give_the_sections_own_first_moment(section, share):
    task, y = piece(section, cut=share * section.depth), share * section.depth
    for side in ("above", "below"):
        assert task.check(side, t=section.width(y))
        assert task.answers["Q"].m_as("mm^3") == pytest.approx(section.Q(y).m_as("mm^3"), rel=1e-6)


@pytest.mark.parametrize(
    ("section", "where", "chosen", "kind"),
    [
        (TEE, {"joint": "flange"}, ["web", "flange"], "whole section"),
        (CAPPED, {"joint": "top"}, ["left", "right"], "piece still held"),
        (CAPPED, {"joint": "top"}, "bottom", "piece away from the seam"),
        (INSET, {"joint": "top"}, ["top", "left", "right"], "both sides"),
        (CHEEKED, {"joint": "web"}, "left", "one piece of several"),
        (JOIST, {"cut": "40 mm"}, ["y = 40 to 100 mm", "y = 0 to 40 mm"], "area down to the neutral axis"),
        (JOIST, {"cut": "40 mm"}, "y = 0 to 40 mm", "area between the cut and the axis"),
        (BOX, {"cut": 0}, "left_web, y = 0 to 205 mm", "piece still held"),
    ],
)
def test_a_wrong_piece_is_named(section, where, chosen, kind):
    assert piece(section, **where).check(chosen).marks["piece"].kind == kind


@pytest.mark.parametrize(
    ("section", "where", "answer", "kind"),
    [
        (TEE, {"joint": "flange"}, {"d": "15 mm"}, "lever arm to the seam"),
        (TEE, {"joint": "flange"}, {"Q": "90e3 mm^3"}, "lever arm to the seam"),
        (TEE, {"joint": "flange"}, {"d": "215 mm"}, "lever arm from the bottom"),
        (TEE, {"joint": "flange"}, {"d": "72.5 mm"}, "lever arm to the outer fibre"),
        (TEE, {"joint": "flange"}, {"Q": "372.1e3 mm^3"}, "area down to the neutral axis"),
        (TEE, {"joint": "flange"}, {"Q": "0 mm^3"}, "whole section"),
        (TEE, {"joint": "flange"}, {"Q": "345 mm^3"}, "power of ten"),
        (CAPPED, {"joint": "top"}, {"n": 1}, "one seam of two"),
        (CAPPED, {"joint": "top"}, {"n": 4}, "too many fasteners counted"),
        (CHEEKED, {"joint": ["left", "right"]}, {"Q": "498.8e3 mm^3"}, "Q of the wrong piece"),
        (INSET, {"joint": "top"}, {"d": "55.4 mm"}, "lever arm of the other side"),
        (BOX, {"cut": 0}, {"t": "10 mm"}, "one wall of a box"),
        (STEEL_TEE, {"cut": 0}, {"t": "220 mm"}, "flange width for web thickness"),
        (LOG, {"cut": 0}, {"d": "75 mm"}, "centroid at the middle of the piece"),
        (LOG, {"cut": "90 mm"}, {"t": "300 mm"}, "overall width for t"),
    ],
)
def test_a_wrong_number_is_named(section, where, answer, kind):
    task = piece(section, **where)
    task.check(task.answers["piece"])
    assert [mark.kind for mark in task.check(**answer).marks.values()] == [kind]


@pytest.mark.parametrize("factor", [0.5, 1.5, 2, 4])
def test_no_message_speaks_of_a_formula_that_the_student_never_saw(factor):
    for name in ("d", "Q", "t"):
        task = piece(JOIST, cut="40 mm")
        message = task.check(**{name: factor * task.answers[name]}).marks[name].message
        assert "_" not in message and "radius" not in message


def test_an_early_error_is_followed_through():
    task = piece(TEE, joint="flange")
    task.check("flange", d="15 mm")
    assert task.check(Q="90e3 mm^3").marks["Q"].status == "carried"
    half = ["y = 40 to 100 mm", "y = 0 to 40 mm"]
    marks = piece(JOIST, cut="40 mm").check(half, d="50 mm", Q="500e3 mm^3", t="100 mm").marks
    assert [mark.status for mark in marks.values()] == ["mistake", "carried", "carried", "correct"]


def test_before_a_piece_is_chosen_the_arm_of_either_side_is_right():
    task = piece(JOIST, cut="40 mm")
    assert task.check(d="70 mm") and task.check(d="30 mm") and not task.check()


@pytest.mark.parametrize(
    ("section", "arguments", "words"),
    [
        (TEE, {}, "Give either"),
        (TEE, {"joint": "flange", "cut": 0}, "Give either"),
        (TEE, {"joint": "flang"}, 'Did you mean "flange"'),
        (LOG, {"joint": "top"}, "one piece"),
        (LOG, {"cut": "150 mm"}, "frees nothing"),
        (LOG, {"cut": "200 mm"}, "outside the section"),
        (LOG, {"cut": 0, "lines": 2}, "no fasteners"),
        (CAPPED, {"joint": "top", "lines": 1}, "give lines=2"),
        (CAPPED, {"joint": "top", "lines": -2}, "1, 2, 3"),
        (bl.BuiltUp(a=board(40, 200), b=board(40, 200, 40)), {"joint": "a"}, "Q is zero"),
        (Composite(TEE, E={"web": "9 GPa", "flange": "90 GPa"}), {"cut": 0}, "one material"),
        (TEE.joint("flange"), {}, "not a joint"),
        (TEE, {"joint": 3}, "no part called 3"),
        (
            Composite(TEE, E={"web": "9 GPa", "flange": "90 GPa"}).transformed("web"),
            {"cut": 0},
            "one material",
        ),
    ],
)
def test_a_question_that_cannot_be_asked_is_refused(section, arguments, words):
    with pytest.raises(bl.InputError, match=words):
        piece(section, **arguments)


def test_a_name_that_is_not_there_is_refused_with_those_that_are():
    task = piece(TEE, joint="flange")
    with pytest.raises(bl.InputError, match='"flange", "web"'):
        task.check("top")
    with pytest.raises(bl.InputError, match="piece, d, Q, n"):
        task.check(t="30 mm")
    assert "count" in task.check(n="two nails").marks["n"].message


def test_the_solution_tabulates_the_side_chosen():
    task = piece(BOX, cut=0)
    task.check("below")
    rows = [line.split() for line in str(task.solution()).splitlines()]
    assert ["bottom_flange", "4000", "-215", "-860", "000"] in rows


def test_a_part_on_the_neutral_axis_has_an_arm_of_exactly_nothing():
    task = piece(bl.Box(b="180 mm", h="280 mm", tw="25 mm", tf="40 mm"), joint="top_flange")
    task.check(["left_web", "right_web", "bottom_flange"])
    assert ["right_web", "5000", "0", "0"] in [line.split() for line in str(task.solution()).splitlines()]


def test_the_still_asks_the_question_and_holds_no_answer():
    outputs = displayed(piece(TEE, joint="flange"))
    text = " ".join(output["text/plain"] for output in outputs)
    assert "157.5 mm" in text and "This is a still" in text and any("image/png" in each for each in outputs)
    assert " 57.5" not in text and "345" not in text


def test_the_freed_piece_is_drawn_only_once_it_is_found():
    live = widget_of(piece(TEE, joint="flange"))
    assert send(live, "check", chosen=[0, 1], typed={})["freed"] == ""
    assert "pushed" in send(live, "check", chosen=[0], typed={})["freed"]
    assert "pulled" in send(live, "check", chosen=[1], typed={})["freed"]
    assert send(live, "choose", chosen=[])["marks"] == {}


def test_work_outlasts_a_rerun_of_the_cell_but_not_a_new_question(monkeypatch):
    in_cell(monkeypatch, "choosing", "first")
    live = widget_of(piece(CAPPED, joint="top"))
    send(live, "check", chosen=[0], typed={"d": "120 mm"})
    send(live, "hint")
    in_cell(monkeypatch, "choosing", "second")
    task = piece(CAPPED, joint="top")
    state = widget_of(task).state
    assert state["chosen"] == [0] and state["marks"]["d"]["status"] == "correct"
    assert "For Q" in state["hints"][0]
    assert repr(task.check(Q="864 cm^3", n=2)).endswith("whole problem solved.")
    assert widget_of(piece(CAPPED, joint="bottom")).state["chosen"] == []


def test_a_page_knows_every_choice_and_has_the_solution_only_if_asked():
    live = widget_of(piece(CAPPED, joint="top"))
    data = live.prepare(solutions=False).data
    assert sum(len(each["chosen"]) for each in data["choices"]) == 16
    assert [each["chosen"] for each in data["choices"] if each["mark"]["status"] == "correct"] == [
        ["0", "1,2,3"]
    ]
    assert "Solution" not in json.dumps(data) and "Solution" in json.dumps(live.prepare(solutions=True).data)
