"""Slips that no author listed, found from the formulas. Every wrong number here is worked by hand."""

import json
import random
import re
from pathlib import Path

import pytest

from beamlib import homework
from beamlib.homework._marking import Marker
from tests.benchmarks.bench_diagnosis import named_share


@homework.define("bracket", "An instructor's own problem, with no mistakes listed")
def bracket(p):
    p.statement("{L=}, {a=}, {w=}, {P=}, {b=}, {h=}, {t=}, {t_f=}, {alpha=} and {sigma_allow=}.")
    p.given("L", "m", 3.7)
    p.given("a", "m", 1.3)
    p.given("w", "kN/m", 4.3)
    p.given("P", "kN", 11)
    p.given("b", "mm", 130)
    p.given("h", "mm", 290)
    p.given("t", "mm", 9)
    p.given("t_f", "mm", 14)
    p.given("alpha", "deg", 25)
    p.given("sigma_allow", "MPa", 140)
    p.ask("M", "w*L**2/2 + P*(L - a)", "kN·m", "the moment at the wall")  # 29.43 + 26.4
    p.step("h_1", "h - 2*t_f", "mm", "The clear depth.")
    p.ask("I", "(b*h**3 - (b - t)*h_1**3)/12", "mm⁴", "the second moment of area")  # 82.87e6
    p.ask("Q", "b*t_f*(h - t_f)/2 + t*h_1**2/8", "mm³", "the first moment")  # 251 160 + 77 225
    p.ask("sigma", "M*(h/2)/I", "MPa", "the stress")  # 97.70
    p.ask("d", "(32*M/(pi*sigma_allow))**(1/3)", "mm", "the diameter of a round bar")  # 159.6
    p.ask("N", "P*sin(alpha)", "kN", "the thrust")  # 4.649


@pytest.fixture(params=["as defined", "from a format 1 key"])
def mark(request):
    """The mark for the last of some answers. A format 1 key keeps the steps alone."""
    scheme = bracket._scheme()
    marker = Marker(scheme if request.param == "as defined" else {"steps": scheme["steps"]})
    return lambda **answers: marker.mark(homework.problem(bracket)._numbers, answers)[list(answers)[-1]]


@pytest.mark.parametrize(
    ("part", "answer", "words"),
    [
        ("M", "29.43 kN*m", "the moment of the load P, P (L - a), has been left out"),
        ("M", "3.034 kN*m", "has been taken off where it should be added"),
        ("M", "85.27 kN*m", "w L²/2, is twice what it should be"),
        ("M", "43.73 kN*m", "the lever arm is wrong: a has been used in place of (L - a)"),
        ("M", "34.36 kN*m", "L has not been squared"),
        ("I", "52.22e6 mm^4", "in h₁ (the clear depth)"),
        ("I", "331.5e6 mm^4", "3 stands in place of the 12"),
        ("Q", "341 125 mm^3", "the lever arm is wrong: t_f has not been taken off"),
        ("sigma", "51.50 MPa", "carried forward from M, where the moment of the load P"),
        ("d", "2016 mm", "a square root has been taken where a cube root is needed"),
        ("d", "15.96 mm", "decimal point"),
        ("N", "9.969 kN", "cos(α) stands in place of sin(α)"),
        ("N", "1.456 kN", "the calculator was set to radians"),
    ],
)
def test_a_slip_is_derived_from_the_formulas_and_its_term_is_named(mark, part, answer, words):
    found = mark(**{part: answer})
    assert found.status == "mistake"
    assert words in found.message


def test_two_slips_are_found_together():
    problem = homework.problem("log-bridge")
    numbers = problem._numbers
    average_alone = numbers["A"] * numbers["tau_allow"]  # no 4/3, and nothing left for the uniform load
    found = problem.check(W_shear=f"{average_alone:.4g} N").marks["W_shear"]
    assert found.kind == "V/A for the peak and a load left out"
    assert "two slips" in found.message


def test_a_fresh_slip_is_found_on_top_of_a_wrong_earlier_answer(mark):
    found = mark(M="61.37 kN*m", d="2113 mm")
    assert "square root" in found.message
    assert "also carried forward from your M" in found.message


def test_fewer_matching_figures_make_it_less_sure(mark):
    """With w L²/6, M = 36.21 kN·m. With 8 for the 12, I = 124.30e6 mm⁴."""
    assert mark(M="36.21 kN*m").message.startswith("In M, 6 stands in place of the 2")
    assert mark(M="36.2 kN*m").message.startswith("This is only a guess")
    assert "8 stands in place of the 12" in mark(I="124.3e6 mm^4").message
    assert (mark(I="124e6 mm^4").status, mark(I="124e6 mm^4").kind) == ("wrong", "")


def test_the_same_slip_in_another_part_bears_it_out(mark):
    """With h - t_f for the clear depth, I = 52.22e6 mm⁴ and Q = 336 858 mm³."""
    assert mark(Q="337e3 mm^3").message != mark(I="52.22e6 mm^4", Q="337e3 mm^3").message
    assert mark(I="52.22e6 mm^4", Q="337e3 mm^3").message.startswith("On the way, in h₁")


def test_a_slip_is_not_put_in_a_part_that_is_right(mark):
    assert "carried" not in mark(M="55.83 kN*m", sigma="51.50 MPa").message


def test_a_wrong_method_that_lands_close_is_not_called_rounding(mark):
    assert "h₁" in mark(Q="336 858 mm^3").message  # 2.6% out
    assert "wrong method can land this near" in mark(M="56.71 kN*m").message


@pytest.mark.parametrize("answer", ["0", "1e29 mm", "1e-29 mm", "-5 mm"])
def test_absurd_numbers_are_only_wrong(mark, answer):
    assert mark(M="0", I="1e-20 mm^4", sigma="1e20 MPa", d=answer).status == "wrong"


@pytest.mark.parametrize("file", ["wrong_answers.json", "blind_answers.json"])
def test_model_written_wrong_answers_keep_their_diagnosis(file):
    """The cases were written without sight of the checker. It was tuned on the first file, never the second.

    `says` is model-labelled: the words of the message that name the slip, where the checker finds it.
    """
    cases = json.loads(Path(__file__).with_name(file).read_text(encoding="utf-8"))
    for case in cases:
        problem = homework.problem(case["problem"], case["student"])
        found = problem.check(**case["answers"]).marks[case["part"]]
        assert found.status in ("mistake", "wrong"), case
        assert case.get("says", "") in found.message, case
    assert sum("says" in case for case in cases) >= 0.8 * len(cases)


@pytest.mark.parametrize("name", homework.names())
def test_any_mixture_of_wrong_answers_gets_whole_sentences(name):
    rng = random.Random(name)
    problem = homework.problem(name, "mixed")
    for _ in range(6):  # each check also remembers those before it
        answers = {
            part: right
            if isinstance(right, str)
            else right * rng.choice([1, 2, 0.5, -1, 12, 1.5, 0, 1e-9, 0.77])
            for part, right in problem.answers.items()
            if rng.random() < 0.5
        }
        for found in problem.check(**answers).marks.values():
            assert found.message.endswith(".")
            assert not re.search(r"[{}]|\*\*|,,|,\.|  |nan|None", found.message), found
            assert bool(found.kind) == (found.status == "mistake")


def test_few_random_numbers_are_given_a_name():
    assert named_share(reach=3, figures=3, each=8, after_right_parts=False) <= 0.08


def test_a_lever_arm_called_d_is_not_taken_for_a_diameter():
    turn = homework.exercise("An area {A=} lies {d=} from the axis.", A="6000 mm^2", d="57.5 mm")
    message = turn.ask("Q = A*d", "mm^3", "its first moment").check(Q="690e3 mm^3").marks["Q"].message
    assert "radius" not in message and "twice" in message
