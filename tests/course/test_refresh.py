"""`beamlib refresh` gives the same bytes every time, and harms nothing when it cannot."""

import json
import signal
import subprocess
import sys
import time

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from beamlib.course._cli import main
from beamlib.course._normalising import normalise
from tests.course.samples import PATIENCE, WIDGET_VIEW, write_notebook

SLIDE = {"slideshow": {"slide_type": "slide"}, "tags": ["solution"]}
PICTURE = f"""import ipywidgets
view = ipywidgets.IntSlider()._repr_mimebundle_()[{WIDGET_VIEW!r}]
bundle = {{{WIDGET_VIEW!r}: view, "image/png": "AAAA", "text/plain": "a beam"}}
display(bundle, metadata={{"image/png": {{"alt": "A beam"}}}}, raw=True)"""


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    """A notebook from another machine, refreshed where the kernel called python3 is some other program."""
    folder = tmp_path_factory.mktemp("refresh")
    (folder / "kernels" / "python3").mkdir(parents=True)
    impostor = {"argv": ["no-such-program"], "display_name": "Other", "language": "python"}
    (folder / "kernels" / "python3" / "kernel.json").write_text(json.dumps(impostor), encoding="utf-8")
    (folder / "span.txt").write_text("6 m", encoding="utf-8")
    path = write_notebook(
        folder / "τ lesson.ipynb",
        new_markdown_cell("# Shear τ", metadata=SLIDE),
        new_code_cell(
            "print(1, flush=True); print(2, flush=True); display(3); print(4)",
            execution_count=40,
            metadata={
                "execution": {"iopub.status.busy": "noon"},
                "slideshow": {"slide_type": ""},
                "tags": [],
            },
        ),
        PICTURE,
        "",
        "open('span.txt').read()",
        "import matplotlib.pyplot as plt; plt.plot([1, 2]);",
        kernelspec={"name": "conda-env-x", "display_name": "x"},
        language_info={"name": "python", "version": "3.9.1"},
        jupytext={"formats": "ipynb,py"},
    )
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("JUPYTER_PATH", str(folder))
        patch.setenv("MPLBACKEND", "pdf")
        assert main(["refresh", str(path)]) == 0
    return path


@pytest.fixture
def saved(path):
    return nbformat.read(path, 4)


def test_a_second_refresh_changes_nothing(path, capsys):
    before = path.read_bytes(), path.stat().st_mtime_ns
    assert main(["refresh", str(path.parent)]) == 0
    assert (path.read_bytes(), path.stat().st_mtime_ns) == before
    assert capsys.readouterr().out == "τ lesson.ipynb: unchanged\n"


def test_cells_run_in_order_in_the_notebooks_folder(saved):
    assert [cell.execution_count for cell in saved.cells[1:]] == [1, 2, None, 3, 4]
    assert saved.cells[4].outputs[0].data == {"text/plain": "'6 m'"}
    assert "image/png" in saved.cells[5].outputs[0].data


def test_printed_text_is_joined_and_keeps_its_place(saved):
    assert [output.get("text") for output in saved.cells[1].outputs] == ["1\n2\n", None, "4\n"]


def test_a_widget_is_saved_as_its_picture(saved):
    (output,) = saved.cells[2].outputs
    assert output.data == {"image/png": "AAAA", "text/plain": "a beam"}
    assert output.metadata == {"image/png": {"alt": "A beam"}}


def test_the_authors_metadata_stays_and_the_machines_goes(saved):
    assert [cell.metadata for cell in saved.cells[:2]] == [SLIDE, {"slideshow": {"slide_type": ""}}]
    assert saved.metadata.kernelspec.name == "python3"
    assert "version" not in saved.metadata.language_info
    assert not {"widgets", "jupytext"} & set(saved.metadata)


def test_ids_are_distinct_and_survive_a_new_cell():
    def ids(*sources):
        notebook = new_notebook(cells=[new_code_cell(source) for source in sources])
        normalise(notebook)
        return [cell.id for cell in notebook.cells]

    assert len(set(ids("a", "b", "a"))) == 3
    assert ids("new", "a", "b", "a")[1:] == ids("a", "b", "a")


@pytest.mark.parametrize(
    ("source", "cause"),
    [("1 / 0", "ZeroDivisionError: division by zero"), ("import os; os._exit(1)", "Python stopped")],
)
def test_a_failing_cell_leaves_the_file_alone(source, cause, tmp_path, capfd):
    path = write_notebook(tmp_path / "a.ipynb", "print(1)", source)
    before = path.read_bytes()
    assert main(["refresh", str(path)]) == 1
    (line,) = capfd.readouterr().err.splitlines()
    assert f"cell 2 ({source}) failed. {cause}" in line
    assert list(tmp_path.iterdir()) == [path]
    assert path.read_bytes() == before


@pytest.mark.parametrize("shown", ["Broken()", "display(Broken())"])
def test_a_result_that_cannot_be_displayed_gives_its_cause(shown, tmp_path, capfd):
    broken = "class Broken:\n    def _repr_mimebundle_(self, **_): raise ValueError('no picture')"
    assert main(["refresh", str(write_notebook(tmp_path / "a.ipynb", broken, shown))]) == 1
    assert f"cell 2 ({shown}) failed. ValueError: no picture" in capfd.readouterr().err


def test_tagged_code_is_folded_and_other_code_is_left_as_it_was():
    by_hand = {"jupyter": {"source_hidden": True}}
    cells = [new_code_cell("1", metadata=each) for each in ({"tags": ["hide-input"]}, by_hand, {})]
    notebook = new_notebook(cells=cells)
    normalise(notebook)
    tagged, *others = [cell.metadata for cell in notebook.cells]
    assert tagged == {"tags": ["hide-input"], "jupyter": {"source_hidden": True}, "cellView": "form"}
    assert others == [by_hand, {}]


def test_an_edit_saved_meanwhile_is_kept(tmp_path, capsys):
    path = write_notebook(tmp_path / "a.ipynb", "import pathlib; pathlib.Path('a.ipynb').write_text('edit')")
    assert main(["refresh", str(path)]) == 1
    assert "edited while it ran" in capsys.readouterr().err
    assert path.read_bytes() == b"edit"


@pytest.mark.skipif(sys.platform == "win32", reason="Windows cannot send Ctrl-C to one process")
def test_ctrl_c_is_one_line(tmp_path):
    path = write_notebook(tmp_path / "a.ipynb", "import time; open('started', 'w'); time.sleep(3600)")
    before = path.read_bytes()
    # A shell's background jobs inherit an ignored Ctrl-C, so the handler is set as a terminal would have it.
    code = (
        "import runpy, signal; signal.signal(signal.SIGINT, signal.default_int_handler);"
        "runpy.run_module('beamlib', run_name='__main__')"
    )
    process = subprocess.Popen([sys.executable, "-c", code, "refresh", path], stderr=subprocess.PIPE)
    while process.poll() is None and not (tmp_path / "started").exists():
        time.sleep(0.1)
    process.send_signal(signal.SIGINT)
    assert process.communicate(timeout=PATIENCE)[1] == b"beamlib: interrupted\n"
    assert process.returncode == 130
    assert path.read_bytes() == before


@pytest.mark.parametrize(
    "content",
    [b"", b"x = 1", b"[]", b"{}", b"\xff\xfe{", b'{"nbformat": 99}', b'{"nbformat": 4, "cells": [3]}'],
)
def test_a_file_that_is_no_notebook_is_refused(content, tmp_path, capsys):
    (tmp_path / "a.ipynb").write_bytes(content)
    assert main(["refresh", str(tmp_path / "a.ipynb")]) == 1
    assert "is not a notebook" in capsys.readouterr().err


def test_a_folder_without_notebooks_is_refused(tmp_path, capsys):
    assert main(["refresh", str(tmp_path)]) == 1
    assert "no notebooks in" in capsys.readouterr().err
