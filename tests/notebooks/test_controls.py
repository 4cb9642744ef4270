"""The check that moves every control finds what it should. tests/selection.py runs it on each lesson."""

import json
import subprocess
import sys
from pathlib import Path

from nbformat.v4 import new_code_cell, new_notebook

from beamlib.course._running import run_notebook
from tests.notebooks.course import LESSONS
from tests.notebooks.last_cell import REPORT, ROOT


def move_everything(notebook, name):
    notebook.cells.append(new_code_cell(REPORT))
    run_notebook(notebook, Path(__file__).with_name(name))
    return json.loads("".join(output.text for output in notebook.cells[-1].outputs))


def test_it_follows_the_last_cell_of_a_lesson():
    command = [sys.executable, "-m", "pytest", "--collect-only", "-q", LESSONS[0]]
    listed = subprocess.run(command, cwd=ROOT, capture_output=True, text=True).stdout
    *cells, last = (line.partition("::")[2] for line in listed.splitlines() if "::" in line)
    assert (cells[0], last) == ("Cell 0", "controls")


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
