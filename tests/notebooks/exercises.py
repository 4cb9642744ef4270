"""Runs one of a lesson's own exercises, so that its answers can be compared with working by hand."""

import ast

import pytest

import beamlib as bl
from beamlib import homework


def assert_answers(lesson, words, by_hand, needs=()):
    """Check the exercise whose cell holds `words`, after running the cells that begin with one of `needs`."""
    names = {"bl": bl, "homework": homework}
    earlier = [cell for cell in lesson.cells if cell.source.startswith(needs)]
    [cell] = [cell for cell in lesson.cells if "homework.exercise(" in cell.source and words in cell.source]
    for each in (*earlier, cell):
        *before, last = ast.parse(each.source).body
        exec(ast.unparse(before), names)
    found = [getattr(each, "magnitude", each) for each in eval(ast.unparse(last), names).answers.values()]
    assert found == [each if isinstance(each, str) else pytest.approx(each, rel=3e-4) for each in by_hand]
