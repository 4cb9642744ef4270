"""The exercises that a lesson sets, rebuilt from their cells so that their answers can be checked."""

import ast

import sympy as sp

import beamlib as bl
from beamlib import homework, symbolic


def exercise_answers(lesson):
    """The answers of each exercise, by its title, as plain numbers in the units that it suggests.

    An exercise's cell must define every name that it uses, apart from the lesson's imports.
    """
    found = {}
    for cell in lesson.cells:
        if cell.cell_type == "code" and "homework.exercise(" in cell.source:
            *set_up, last = ast.parse(cell.source).body
            names = {"bl": bl, "bs": symbolic, "homework": homework, "sp": sp}
            exec(ast.unparse(ast.Module(set_up, [])), names)
            task = eval(ast.unparse(last), names)
            found[task.title] = {
                part: getattr(each, "magnitude", each) for part, each in task.answers.items()
            }
    return found
