"""Every control of every lesson, moved to both ends without a browser."""

import json
from pathlib import Path

import nbformat
from nbformat.v4 import new_code_cell, new_notebook

from beamlib.course._running import run_notebook
from tests.notebooks.course import LESSONS, each, explores

ROOT = Path(__file__).parents[2]
REPORT = "import json, tests.notebooks.moves; print(json.dumps(tests.notebooks.moves.report()))"


def move_everything(notebook, name):
    notebook.cells.append(new_code_cell(REPORT))
    run_notebook(notebook, ROOT / name)  # The kernel starts in that folder, so it can import the tests.
    return json.loads("".join(output.text for output in notebook.cells[-1].outputs))


@each(LESSONS)
def test_every_control_changes_its_picture_and_none_raises(path):
    notebook = nbformat.read(path, 4)
    expected = sum(map(explores, notebook.cells))
    assert move_everything(notebook, path.name) == {"explorations": expected, "faults": []}


def test_a_dead_control_an_exception_and_a_reused_name_are_each_found():
    sources = [
        "import beamlib as bl\n"
        "P = '1 kN'\n"
        "def beam(a): return bl.Beam.simple('9 m', bl.PointLoad(P, at=a * bl.u.m))",
        "bl.explore(lambda a, idle: beam(a), a=bl.Slider(1, 8), idle=['one', 'two'])",
        "bl.explore(lambda n: beam(8 / n), n=bl.Slider(0, 4))",
        "P = '2 kN'",
    ]
    dead, reused, raised = move_everything(new_notebook(cells=[*map(new_code_cell, sources)]), "faulty")[
        "faults"
    ]
    assert dead == "exploration 1: idle = two leaves the picture as it was"
    assert "a later cell has changed a name" in reused
    assert raised.startswith("exploration 2: n = 0 raises ZeroDivisionError")
