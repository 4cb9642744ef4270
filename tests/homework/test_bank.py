"""Every problem in the bank, over many students."""

import re
from collections import Counter
from functools import cache
from itertools import combinations
from types import SimpleNamespace

import pytest

import beamlib as bl
from beamlib import homework
from beamlib.homework._drawings import scene
from beamlib.show.working._worked import Worked
from tests.homework import independent_12, independent_sections  # noqa: F401 (they add their solvers)
from tests.homework.independent import SOLVERS
from tests.show.legibility import problems as illegible

each_problem = pytest.mark.parametrize("name", homework.names())

# The thin-wall formulas differ from the true tube by about (t/d)².
TOLERANCES = {"thin-flagpole": 3e-3}

# What an engineer would accept without a second look, by unit.
SENSIBLE = {
    "a force": ("30 N", "2500 kN"),
    "a force per length": ("0.3 kN/m", "600 kN/m"),
    "a stress": ("0.2 MPa", "200 MPa"),
    "a length": ("0.3 mm", "10 m"),
    "a moment": ("10 N*m", "500 kN*m"),
}


def variants(name, count):
    return [homework.problem(name, student) for student in [None, *(f"s{i:04}" for i in range(1, count))]]


def givens(problem):
    template = problem._template
    return {name: template._steps[name].quantity(problem._numbers[name]) for name in template._choices}


def ratio(a, b):
    return float((a / b).m_as(""))


@cache
def every_kind():
    return Counter(m.kind for name in homework.names() for p in variants(name, 3) for m in p.mistakes)


def test_every_lesson_has_problems_and_the_core_has_both_systems():
    for lesson in range(1, 13):
        systems = [homework.problem(name)._template.system for name in homework.names(lesson)]
        assert len(systems) >= (5 if 3 <= lesson <= 6 else 3 if lesson >= 10 else 2)
        assert set(systems) == {"SI", "US"}
    assert sum(len(homework.names(lesson)) for lesson in range(3, 7)) >= 24


@pytest.mark.parametrize(
    "kind",
    [
        "V/A for the peak",
        "3/2 on a circle",
        "radius for diameter",
        "J for I",
        "flange width for web thickness",
        "one wall of a box",
        "lever arm to the seam",
        "Q of the wrong piece",
        "no parallel-axis term",
        "b and h swapped",
        "nearer fibre",
        "rows of fasteners forgotten",
        "total load for V",
        "wrong moment formula",
        "feet left in",
        "power of ten",
        "rounded to the unsafe side",
        "wrong criterion",
        "smallest S, not lightest",
        "solid factor on a tube",
        "reaction for V",
    ],
)
def test_the_classic_mistakes_are_all_known(kind):
    assert every_kind()[kind]


@each_problem
def test_answers_agree_with_an_independent_solution(name):
    for problem in variants(name, 25):
        expected = SOLVERS[name](SimpleNamespace(problem=problem, **givens(problem)))
        for (part, answer), other in zip(problem.answers.items(), expected, strict=True):
            if isinstance(answer, str):
                assert answer == other, (problem.student, part)
            else:
                within = TOLERANCES.get(name, 1e-5)
                assert ratio(answer, other) == pytest.approx(1, abs=within), (problem.student, part)


@each_problem
def test_answers_are_accepted_as_printed_and_within_one_percent(name):
    for problem in variants(name, 10):
        assert problem.check(**{part: str(answer) for part, answer in problem.answers.items()}).correct
        for part, answer in problem.answers.items():
            if not isinstance(answer, str):
                verdicts = [problem.check(**{part: k * answer}).correct for k in (0.988, 0.991, 1.009, 1.012)]
                within = not problem._template._steps[part].exact  # a stock size must be exact
                assert verdicts == [False, within, within, False], (problem.student, part)


@each_problem
def test_every_mistake_is_diagnosed_as_itself(name):
    for problem in variants(name, 12):
        assert {mistake.part for mistake in problem.mistakes} == set(problem.parts)
        for mistake in problem.mistakes:
            problem._history.clear()
            is_stock = problem._template._steps[mistake.part].exact  # read only beside the unrounded value
            others = problem.answers if is_stock else {}
            mark = problem.check(**{**others, mistake.part: str(mistake.value)}).marks[mistake.part]
            assert (mark.status, mark.kind) == ("mistake", mistake.kind), (problem.student, mistake)
            assert mistake.message in mark.message


@each_problem
def test_mistakes_lie_clear_of_the_answer_and_of_each_other(name):
    for problem in variants(name, 40):
        mistakes = problem.mistakes
        for part, answer in problem.answers.items():
            values = [answer, *(mistake.value for mistake in mistakes if mistake.part == part)]
            if isinstance(answer, str):
                assert len(set(values)) == len(values)
                continue
            for a, b in combinations([value.magnitude for value in values], 2):
                assert abs(a - b) > 0.03 * max(abs(a), abs(b)), (problem.student, part)


@each_problem
def test_numbers_are_tidy_sensible_and_varied(name):
    drawn = variants(name, 100)
    for problem in drawn:
        for given in givens(problem).values():
            assert bl.quantity(f"{given}" if given._powers() else given) == given  # it prints in full
            assert given.magnitude > 0
        for part, answer in problem.answers.items():
            if not isinstance(answer, str) and (kind := bl.units._kinds.kind_of(answer).name) in SENSIBLE:
                low, high = map(bl.quantity, SENSIBLE[kind])
                assert low < abs(answer) < high, (problem.student, part)
    assert len({tuple(problem._numbers.values()) for problem in drawn}) >= 50


@each_problem
def test_the_worked_solution_reaches_the_answers(name):
    for problem in variants(name, 3):
        page = problem.solution()
        lines = {line._name: line.value for line in page._all(Worked)}
        for part, answer in problem.answers.items():
            step = problem._template._steps[part]
            if step.continuous:
                assert ratio(lines[step.letter], answer) == pytest.approx(1, abs=1e-7)
            else:
                assert f"**{answer}**" in page._repr_markdown_()


@each_problem
def test_every_given_is_in_the_statement(name):
    problem = homework.problem(name)
    for given in givens(problem).values():
        assert str(given) in " ".join(problem.statement.split())
    assert not re.search(r"[{}]", re.sub(r"\$[^$]*\$", "", problem.statement))


@each_problem
def test_hints_and_messages_are_the_same_for_everyone_and_hold_no_answer(name):
    def advice(problem):
        hints = [problem.hint() for _ in range(2 * len(problem.parts) + 1)]
        assert "every hint" in repr(hints[-1])
        return repr(hints[-1])

    first, second = variants(name, 2)
    assert advice(first) == advice(second)
    for problem in variants(name, 10):
        refusals = problem.check(**dict.fromkeys(problem.parts, "1 rpm")).marks.values()
        text = " ".join(
            [advice(problem), problem._task, *(m.message for m in [*problem.mistakes, *refusals])]
        )
        for answer in problem.answers.values():
            assert isinstance(answer, str) or not re.search(
                rf"(?<![\d.]){re.escape(str(answer))}(?!\d)", text
            )


@each_problem
def test_the_figure_is_legible_and_shows_only_givens(name):
    for problem in variants(name, 2):
        figure = problem.plot()
        assert illegible(figure) == []
        known = {str(given) for given in givens(problem).values()}
        labels = " ; ".join(label.get_text() for axes in figure.axes for label in axes.texts)
        for answer in problem.answers.values():
            assert str(answer) in known or f"= {answer}" not in labels
        assert repr(scene(problem._template, problem._numbers)) == problem._template._alt != problem.title
