"""Each notebook in a real JupyterLab, by the steps that the manual gives a student and a lecturer."""

import nbformat

from beamlib.course._slides import PROJECTED, has_tag, slide_type, slides
from tests.browser.lab import SLIDER
from tests.notebooks.course import LESSONS, NOTEBOOKS, each, explores, takes_an_answer

SAVED_PICTURE = ".jp-RenderedImage img"
WIDGET = ".jupyter-widgets, .bl-widget"


@each(NOTEBOOKS)
def test_run_present_save_and_reopen(browser, server, path):
    notebook = nbformat.read(path, 4)
    cells = list(enumerate(notebook.cells))
    with server.open(browser, path.name) as tab:
        drawn = tab.cells_with(SAVED_PICTURE)
        assert tab.faults() == []
        assert tab.page.evaluate("lab.countsOnView()") == 0, "it looks as if it has been run"

        tab.run_lesson()
        assert tab.faults() == []
        assert tab.page.evaluate("lab.atTheTop()")
        assert {i for i, cell in cells if explores(cell) or takes_an_answer(cell)} <= set(
            tab.cells_with(WIDGET)
        )
        notes = [i for i, cell in cells if slide_type(cell) == "notes"]
        assert [i for i in notes if tab.cell(i).bounding_box()["height"] > 2] == []

        if path in LESSONS:
            present(tab, notebook, [i for i in tab.cells_with(SLIDER) if explores(notebook.cells[i])])

        tab.save()
        tab.load()
        assert (tab.cells_with(SAVED_PICTURE), tab.faults()) == (drawn, [])


def present(tab, notebook, sliders):
    shown, moved = [], []
    tab.present()
    for slide in tab.slides():
        shown.append(slide)
        for index in sorted(set(slide.cells) & set(sliders)):
            tab.move_slider(index)
            moved.append(index)
    assert tab.faults() == []
    tab.page.keyboard.press("Escape")
    assert not tab.page.evaluate("lab.presenting()")

    assert [slide for slide in shown if slide.cut_off or slide.idle or not slide.title] == []
    assert [i for slide in shown for i in slide.code if not has_tag(notebook.cells[i], PROJECTED)] == []
    assert sliders and moved == sliders
    planned = [(slide.title, len(slide.cells), len(slide.steps)) for slide in slides(notebook)]
    assert [(slide.title, len(slide.cells), slide.presses) for slide in shown] == planned
