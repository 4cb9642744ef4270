"""Each notebook in a real JupyterLab, used as a student and as a lecturer use it."""

import nbformat

from tests.browser.lab import SLIDER
from tests.notebooks.course import LESSONS, NOTEBOOKS, each, explores

SAVED_PICTURE = ".jp-RenderedImage img"


@each(NOTEBOOKS)
def test_run_present_save_and_reopen(browser, server, path):
    cells = nbformat.read(path, 4).cells
    live = [index for index, cell in enumerate(cells) if explores(cell)]
    with server.open(browser, path.name) as tab:
        drawn = tab.cells_with(SAVED_PICTURE)
        assert tab.faults() == []

        tab.run_all()
        assert tab.faults() == []
        widgets = set(tab.cells_with(".jupyter-widgets"))
        assert set(live) <= widgets
        assert widgets <= set(drawn), "a picture stands in for each widget before anything is run"
        sliders = [index for index in tab.cells_with(SLIDER) if index in live]
        for index in sliders:
            tab.move_slider(index)
        assert tab.faults() == []

        if path in LESSONS:
            assert sliders
            present(tab, sliders)

        tab.save()
        tab.load()
        assert (tab.cells_with(SAVED_PICTURE), tab.faults()) == (drawn, [])
        tab.stop_kernel()
        tab.load()
        assert (tab.cells_with(SAVED_PICTURE), tab.faults()) == (drawn, [])


def present(tab, sliders):
    moved, cut_off = [], []
    with tab.presenting():
        for slide in tab.slides():
            if slide.cut_off:
                cut_off.append(slide)
            for index in set(slide.cells) & set(sliders):
                tab.move_slider(index)
                moved.append(index)
        assert tab.faults() == []
    assert cut_off == []
    assert sorted(moved) == sliders
