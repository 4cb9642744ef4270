"""The code shown in a lesson's text runs when a student pastes it into the next cell."""

import re

import nbformat
from nbformat.v4 import new_code_cell

from beamlib.course._running import run_notebook
from tests.notebooks.course import LESSONS, each


def shown_code(cell):
    return (
        re.findall(r"^```python\n(.*?)^```", cell.source, re.S | re.M) if cell.cell_type == "markdown" else []
    )


@each([path for path in LESSONS if "```python" in path.read_text(encoding="utf-8")])
def test_the_code_in_solutions_runs_without_a_warning(path):
    notebook = nbformat.read(path, 4)
    cells = []
    for cell in notebook.cells:
        if cell.cell_type == "code":
            cell.source += "\npass"  # nbval draws the lesson's own results, so they need not be drawn again.
        cells += [cell, *map(new_code_cell, shown_code(cell))]
    notebook.cells = cells
    run_notebook(notebook, path)
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert [output.text for output in outputs if output.get("name") == "stderr"] == []
