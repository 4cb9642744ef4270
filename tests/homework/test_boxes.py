"""Answer boxes without a browser: what each button does, and that the methods agree with it."""

import json

import pytest

from beamlib import homework
from beamlib.show.widgets import WIDGET_VIEW, embedded
from tests.show.hands import closing_widgets, displayed, in_cell, send, widget_of  # noqa: F401

pytestmark = pytest.mark.usefixtures("closing_widgets")


@homework.define("shelf", "A shelf")
def SHELF(p):
    p.statement("A shelf spans {L=} and carries {w=}.", plan="Cut it.")
    p.given("L", "m", 1, to=9)
    p.given("w", "kN/m", [3, 5, 7])
    p.ask("W", "w*L", "kN", "the whole load", "Multiply.")
    p.ask("M", "W*L/8", "kN·m", "the largest moment")
    p.mistake("wrong moment formula", "W*L/2")


def by_hand(problem):
    L, w = problem._numbers["L"], problem._numbers["w"] / 1000
    return {"W": f"{w * L:g} kN", "M": f"{w * L**2 / 8:g} kN*m"}


def statuses(state):
    return {name: mark["status"] for name, mark in state["marks"].items()}


def test_the_still_says_what_it_is_and_never_changes_with_the_work():
    problem = homework.problem("round-pin")
    fresh = displayed(problem)
    assert [sorted(data.keys() - {WIDGET_VIEW, "text/plain"}) for data in fresh] == [
        ["text/markdown"],
        ["image/png"],
        ["text/markdown"],
    ]
    assert "This is a still" in fresh[-1]["text/plain"]
    problem.check(**problem.answers)
    problem.hint()
    for before, after in zip(fresh, displayed(problem), strict=True):
        assert before | {WIDGET_VIEW: None} == after | {WIDGET_VIEW: None}


def test_check_marks_every_box_and_enter_passes_over_blank_ones():
    problem = homework.problem(SHELF)
    boxes, typed = widget_of(problem), by_hand(problem) | {"M": ""}
    assert statuses(send(boxes, "check", typed=typed, only="W")) == {"W": "correct"}
    assert statuses(send(boxes, "check", typed=typed)) == {"W": "correct", "M": "blank"}


@pytest.mark.parametrize("text", ["12", "12 m", "twelve", "<b>$x$</b>", "1e999 kN"])
def test_an_unreadable_answer_is_explained_beside_its_box(text):
    state = send(widget_of(homework.problem(SHELF)), "check", typed={"W": text})
    mark = state["marks"]["W"]
    assert (mark["status"], state["notice"]) == ("unreadable", "")
    assert "kN" in mark["html"] and "quotes" not in mark["html"] and "<" not in mark["html"]


def test_the_methods_and_the_boxes_agree():
    problem = homework.problem(SHELF)
    boxes, right = widget_of(problem), by_hand(problem)
    send(boxes, "type", name="W", text=right["W"])
    assert problem.check().marks["W"].status == "correct"
    problem.check(W="", M=right["M"])
    assert boxes.state["typed"] == right and statuses(boxes.state) == {"W": "correct", "M": "correct"}


def test_hints_are_shared_and_run_out():
    problem = homework.problem(SHELF)
    boxes = widget_of(problem)
    assert send(boxes, "hint")["hints"] == ["<p><strong>Plan.</strong> Cut it.</p>"]
    assert "Multiply." in repr(problem.hint()) and "Multiply." in boxes.state["hints"][1]
    notices = [send(boxes, "hint")["notice"] for _ in range(3)]
    assert notices == ["", "", "There is nothing left to hint at."]


def test_the_solution_is_sent_only_when_its_button_is_pressed():
    problem = homework.problem(SHELF)
    boxes = widget_of(problem)
    problem.solution()
    assert boxes.state["solution"] == ""
    assert "The largest moment" in send(boxes, "solution")["solution"]
    assert send(boxes, "solution")["solution"] == ""


def test_new_numbers_start_afresh_and_the_old_ones_come_back_with_their_answers():
    problem = homework.problem(SHELF, student="s1234")
    boxes, own = widget_of(problem), by_hand(problem)
    send(boxes, "check", typed=own)
    for _ in range(30):
        before = problem.statement
        assert send(boxes, "numbers")["typed"] == {} and problem.statement != before
    assert "your own" not in boxes.question["html"]
    assert set(statuses(send(boxes, "check", typed=by_hand(problem))).values()) == {"correct"}
    assert send(boxes, "back")["typed"] == own == by_hand(problem)


def test_running_the_cell_again_keeps_the_numbers_the_answers_and_the_marks(monkeypatch):
    def run(cell, number, **options):
        in_cell(monkeypatch, cell, number)
        problem = homework.problem(SHELF, **options)
        return problem, widget_of(problem)

    first, boxes = run("cell", 1)
    send(boxes, "numbers")
    send(boxes, "check", typed={"W": by_hand(first)["W"]})
    send(boxes, "type", name="M", text="half an ans")
    second, again = run("cell", 2)
    assert boxes.comm is None and second.answers == first.answers
    assert again.state["typed"]["M"] == "half an ans" and statuses(again.state) == {"W": "correct"}
    assert run("cell", 3, student="other")[1].state["typed"] == run("next", 4)[1].state["typed"] == {}


def test_choices_are_choices_in_an_order_that_is_no_clue():
    name = next(name for name in homework.names(3) if homework.template(name)._candidates)
    problem = homework.problem(name)
    boxes = widget_of(problem)
    box = next(box for box in boxes.question["boxes"] if box["options"])
    assert [each["value"] for each in box["options"]] == [each.name for each in problem._template._candidates]
    right = problem.answers[box["name"]]
    problem.check(**{box["name"]: f"use a {right.lower()}"})
    assert boxes.state["typed"][box["name"]] == right


def test_a_page_gets_sets_of_numbers_and_solutions_only_if_wanted(tmp_path):
    problem = homework.problem("round-pin")
    boxes, answers = widget_of(problem), problem.answers
    student, instructor = (
        embedded(boxes.model_id, tmp_path, "art", solutions=each) for each in (False, True)
    )
    assert "Solution:" in instructor and "Solution:" not in student
    assert "base64" not in student and all(f"art/{path.name}" in student for path in tmp_path.iterdir())
    sets = json.loads(student.partition('json">')[2].partition("</script>")[0])["data"]["sets"]
    assert len({each["question"]["key"] for each in sets}) == 4 and problem.answers == answers
    table = sets[0]["tables"]["V"]
    right = table["bands"][0]
    assert right["value"] == pytest.approx(problem._numbers["P"] / 2)
    assert right["within"] == pytest.approx(0.01 * right["value"])
    assert table["factors"]["kip"] == pytest.approx(4448.22, abs=0.01) and "mm" not in table["factors"]
    assert embedded(boxes.blank.model_id, tmp_path, "art") == ""
