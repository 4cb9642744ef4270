"""The exercises that a lesson sets, rebuilt from its own cells, to compare with working by hand."""

import ast

import pytest
import sympy as sp

import beamlib as bl
from beamlib import homework, symbolic


def _cells(lesson, kinds=("exercise", "piece")):
    """The source of each cell that calls one of these functions of `homework`."""
    code = [cell.source for cell in lesson.cells if cell.cell_type == "code"]
    return [source for source in code if any(f"homework.{kind}(" in source for kind in kinds)]


def _built(source, earlier=(), **names):
    """What a cell ends on, after the `earlier` cells have each been run as far as their last statement."""
    names |= {"bl": bl, "bs": symbolic, "homework": homework, "sp": sp}
    for each in (*earlier, source):
        *set_up, last = ast.parse(each).body
        exec(ast.unparse(set_up), names)
    return eval(ast.unparse(last), names)


def _plain(task):
    return {part: getattr(answer, "magnitude", answer) for part, answer in task.answers.items()}


def count_of_exercises(lesson):
    """How many cells set an exercise or a piece."""
    return len(_cells(lesson))


def exercises(lesson):
    """Each exercise and piece, in order. Its cell must stand alone, apart from the lesson's imports."""
    return [_built(source) for source in _cells(lesson)]


def exercise(lesson, words, needs=(), **names):
    """The exercise or piece whose cell holds `words`.

    Its cell may use `names`, and whatever is made by the cells that begin with one of `needs`.
    """
    [source] = [source for source in _cells(lesson) if words in source]
    return _built(source, [cell.source for cell in lesson.cells if cell.source.startswith(needs)], **names)


def exercise_answers(lesson):
    """The answers of each exercise, by its title, as plain numbers in the units that it suggests."""
    return {task.title: _plain(task) for task in map(_built, _cells(lesson, ["exercise"]))}


def assert_answers(lesson, words, by_hand, needs=()):
    """Check an exercise's answers, in order, against plain numbers in the units that it suggests."""
    found = list(_plain(exercise(lesson, words, needs)).values())
    assert found == [each if isinstance(each, str) else pytest.approx(each, rel=3e-4) for each in by_hand]
