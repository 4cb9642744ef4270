"""Runs the cell of one exercise by itself, so that a test can compare its answers with working by hand."""

import ast

import beamlib as bl
from beamlib import homework


def answers_in(lesson, words):
    """The answers of the exercise whose cell holds `words`, as numbers in the units that it asks for."""
    [cell] = [cell for cell in lesson.cells if "homework.exercise(" in cell.source and words in cell.source]
    *set_up, last = ast.parse(cell.source).body
    names = {"bl": bl, "homework": homework}
    exec("\n".join(map(ast.unparse, set_up)), names)
    answers = eval(ast.unparse(last), names).answers
    return [getattr(answer, "magnitude", answer) for answer in answers.values()]
