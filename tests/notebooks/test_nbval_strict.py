"""nbval, as this project sets it up, catches a changed number, and no cell of a lesson escapes it."""

import copy
import os
import re
import subprocess
import sys

import nbformat
import pytest

from beamlib.course._lessons import lessons, read_notebook
from beamlib.course._normalising import normalise
from beamlib.course._refresh import refresh
from tests.course.samples import ROOT, WIDGET_VIEW, write_notebook

BEAM = "bl.Beam.simple('6 m', bl.UniformLoad({}))"
# Each cell, the form of its output that is changed, and a number there. wL²/8 = 45 kN·m.
CELLS = [
    ("print(beam.moment.peak.value)", "text", "45"),
    ("bl.worked(sp.Eq(M, w * L**2 / 8), w='10 kN/m', L='6 m')", "text/latex", "45"),
    ("beam", "text/plain", "45"),
    (f"bl.explore(lambda w: {BEAM.format('w')}, w=load)", "text/plain", "45"),
]
OPENING = f"""import beamlib as bl, sympy as sp
M, w, L = sp.symbols("M w L")
beam = {BEAM.format("'10 kN/m'")}
load = bl.Slider("1 kN/m", "20 kN/m", value="10 kN/m", step="1 kN/m")"""

each_lesson = pytest.mark.parametrize("path", lessons(), ids=lambda path: path.stem)


def test_a_changed_number_fails_in_text_mathematics_a_picture_and_a_slider(tmp_path):
    sources = [source for source, _, _ in CELLS]
    path = write_notebook(tmp_path / "a.ipynb", OPENING, *sources, *sources)
    refresh(path)
    notebook = read_notebook(path)
    for cell, (_, form, number) in zip(notebook.cells[-4:], CELLS, strict=True):
        (output,) = cell.outputs
        forms = output.get("data", output)
        assert number in forms[form]
        forms[form] = forms[form].replace(number, "46")
    assert all("image/png" in cell.outputs[0].data for cell in notebook.cells[-2:])
    nbformat.write(notebook, path)

    options = ["-c", ROOT / "pyproject.toml", "--rootdir", tmp_path, "-v", "--tb=no", "-r", "N"]
    done = subprocess.run([sys.executable, "-m", "pytest", *options, path], capture_output=True, text=True)
    verdicts = re.findall(r"Cell \d+.* (PASSED|FAILED)", done.stdout)
    assert verdicts == ["PASSED"] * 5 + ["FAILED"] * 4, done.stdout


def test_the_test_command_is_strict_and_covers_the_lessons(pytestconfig):
    assert pytestconfig.option.nbval
    assert not pytestconfig.option.nbval_lax
    assert not pytestconfig.option.nbval_sanitize_with
    assert "notebooks" in pytestconfig.getini("testpaths")
    assert lessons()


@each_lesson
def test_no_cell_opts_out(path):
    for cell in read_notebook(path).cells:
        assert not re.search("NBVAL_|PYTEST_VALIDATE", cell.source), cell.source
        for tag in cell.metadata.get("tags", []):
            assert not re.match("nbval-|pytest-validate|raises-exception|skip-execution", tag), cell.source


@each_lesson
def test_every_cell_was_run(path):
    """nbval ignores the output of a cell that has no count."""
    code = [cell for cell in read_notebook(path).cells if cell.cell_type == "code" and cell.source.strip()]
    assert [cell.source for cell in code if cell.execution_count is None] == []


@each_lesson
def test_every_output_is_something_nbval_can_check(path):
    for cell in read_notebook(path).cells:
        for output in cell.get("outputs", []):
            assert output.output_type != "error" and output.get("name") != "stderr", cell.source
            text = output.text if output.output_type == "stream" else output.data["text/plain"]
            assert WIDGET_VIEW not in output.get("data", {}), cell.source
            # A picture is checked only through its text, so that must say more than what type it is.
            assert not re.search(r"<Figure size|\bat 0x|<IPython\.|site-packages|ipykernel_", text), (
                cell.source
            )


@pytest.mark.skipif("CI" not in os.environ, reason="only in CI: opening a lesson changes its metadata")
@each_lesson
def test_the_file_is_as_refresh_leaves_it(path):
    saved = read_notebook(path)
    counts = [cell.execution_count for cell in saved.cells if cell.get("execution_count")]
    assert counts == list(range(1, len(counts) + 1))
    normal = copy.deepcopy(saved)
    normalise(normal)
    assert saved == normal, f"run: beamlib refresh notebooks/{path.name}"
