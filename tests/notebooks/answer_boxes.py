"""The exercises that a lesson sets, built from its own cells."""

import ast

import beamlib as bl
from beamlib import homework


def exercises(lesson):
    """Each `homework.exercise` and `homework.piece` of a lesson, in order. Its cell must stand alone."""
    found = []
    for cell in lesson.cells:
        if cell.cell_type == "code" and any(f"homework.{f}(" in cell.source for f in ("exercise", "piece")):
            names = {"bl": bl, "homework": homework}
            *set_up, last = ast.parse(cell.source).body
            exec(ast.unparse(set_up), names)
            found.append(eval(ast.unparse(last), names))
    return found
