"""The save hook strips our widgets, and only ours. test_lab.py saves through a real server."""

import copy

import pytest

from beamlib.course._saving import before_save
from tests.course.samples import with_live_slider


@pytest.mark.parametrize("source", ["import beamlib as bl", ["x = 1\n", "from beamlib import explore"]])
def test_a_slider_is_saved_as_its_picture(source):
    notebook = with_live_slider(source)
    before_save(model={"type": "notebook", "content": notebook}, path="a.ipynb")
    assert notebook.cells[0].outputs[0].data == {"image/png": "AAAA", "text/plain": "M = 5 kN·m"}
    assert "widgets" not in notebook.metadata


@pytest.mark.parametrize(
    "model",
    [
        {"type": "notebook", "content": with_live_slider("import ipywidgets")},
        {"type": "notebook"},
        {"type": "file", "content": "import beamlib"},
        {"type": "directory"},
    ],
)
def test_anything_else_is_untouched(model):
    before = copy.deepcopy(model)
    before_save(model=model, path="a")
    assert model == before
