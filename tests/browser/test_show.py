"""Running and presenting a lesson, as a hurried reader or lecturer does it."""

import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_output
from playwright.sync_api import expect

from tests.browser.lab import PATIENCE, SLIDER
from tests.course.samples import write_notebook

SOON = {"timeout": PATIENCE * 1000}
FOLD, EXPLORE, BOX, CODE, NOTES = 4, 5, 6, 7, 9  # cells of the lesson


def cell(make, source, kind, *tags):
    metadata = {"slideshow": {"slide_type": kind}, "tags": list(tags)}
    if "hide-input" in tags:
        metadata["jupyter"] = {"source_hidden": True}
    return make(source, metadata=metadata)


def lesson(setting_up=""):
    opening = f"import beamlib as bl, ipywidgets\nP = '20 kN'\n{setting_up}"
    explore = 'bl.explore(lambda a: bl.Beam.simple("9 m", bl.PointLoad(P, at=a)), a=bl.Slider("1 m", "8 m"))'
    picture = cell(new_code_cell, "bl.sketches.circle_strip()  # the secret", "", "hide-input")
    code = cell(new_code_cell, "1 + 1", "slide", "show-input")
    code.update(execution_count=7, outputs=[new_output("execute_result", {"text/plain": "2"})])
    return [
        cell(new_markdown_cell, "# Poles\n\nHow thick?", "slide"),
        cell(new_code_cell, opening, "", "hide-input"),
        picture,
        cell(new_markdown_cell, "## Strips\n\nThe shaded area.", "slide", "keep-figure"),
        cell(new_markdown_cell, "<details><summary>Why?</summary>\n\n**Because.**\n\n</details>", "fragment"),
        cell(new_code_cell, explore, "slide", "hide-input"),
        cell(new_code_cell, "ipywidgets.Text(description='Answer')", "slide", "hide-input"),
        code,
        cell(new_markdown_cell, "## The end\n\n" + "A line.\n\n" * 12, "slide"),
        cell(new_markdown_cell, "Say this.", "notes"),
    ]


@pytest.fixture
def opened(browser, server, request):
    def open_it(cells):
        name = f"{request.node.name}.ipynb"
        write_notebook(
            server.folder / name, *cells, kernelspec={"name": "python3", "display_name": "Python 3"}
        )
        return server.open(browser, name)

    return open_it


def sources(tab):
    return tab.page.evaluate("lab.cells().map((cell) => cell.model.sharedModel.getSource())")


def press(tab, *keys):
    for key in keys:
        tab.page.keyboard.press(key)
    return tab.page.evaluate("lab.presenting() && lab.counter()")


def test_a_reader_runs_a_slider_first_then_restarts_then_runs_all(opened):
    with opened(lesson()) as tab:
        page, offer = tab.page, tab.page.get_by_role("button", name="Run this lesson")
        expect(offer).to_be_in_viewport()
        assert page.evaluate("lab.countsOnView()") == 0
        assert "secret" not in tab.cell(2).inner_text()
        assert tab.cell(NOTES).bounding_box()["height"] <= 2
        tab.choose("View", "Show Speaker Notes")
        assert tab.cell(NOTES).bounding_box()["height"] > 20

        tab.cell(EXPLORE).locator(".jp-Placeholder-content").click()
        tab.cell(EXPLORE).locator(".cm-content").click()
        press(tab, "Shift+Enter")
        expect(tab.cell(EXPLORE).locator(SLIDER)).to_be_visible(**SOON)
        assert tab.faults() == []
        assert tab.cells_with(".jp-OutputArea input[type=text]:not(.bl-widget *)") == [], "only those above"
        tab.run_lesson()
        expect(offer).to_be_hidden()

        tab.choose("Kernel", "Restart Kernel…")
        page.get_by_role("button", name="Confirm Kernel Restart").click()
        expect(offer).to_be_visible(**SOON)
        page.wait_for_function("lab.ready()", polling=200)
        tab.choose("Run", "Run All Cells")
        tab.wait_for_run()
        page.wait_for_function("lab.atTheTop()")

        tab.save()
        tab.stop_kernel()
        expect(offer).to_be_visible(**SOON)
        tab.run_lesson()
        tab.move_slider(EXPLORE)
        assert tab.faults() == []


def test_a_failing_cell_is_pointed_out_and_stops_nothing_else(opened):
    with opened(lesson("1 / 0")) as tab:
        tab.choose("Run", "Run All Cells")  # which drops every cell after the one that fails
        expect(tab.cell(1)).to_contain_text("ZeroDivisionError", **SOON)
        tab.run_lesson()
        expect(tab.cell(EXPLORE).locator(SLIDER)).to_be_attached(**SOON)
        tab.page.get_by_role("button", name="Show me").click()
        assert tab.page.evaluate("lab.active()") == 1


def test_a_lecturer_presents_a_fresh_lesson_from_its_last_cell(opened):
    with opened(lesson()) as tab:
        page, before = tab.page, sources(tab)
        page.get_by_text("A line.").last.dblclick()  # and leaves it open for editing
        tab.present()
        assert (page.evaluate("lab.counter()"), page.evaluate("lab.onSlide()")) == ("1 / 6", [0, 2])
        assert press(tab, "ArrowLeft", "d", "d", "x", "b", "Enter", "Space") == "2 / 6"
        expect(page.locator(".beamlib-kept-figure")).to_be_in_viewport(ratio=1)
        expect(tab.cell(FOLD).locator("summary")).to_be_hidden()

        press(tab, "ArrowRight", "Enter")
        expect(tab.cell(FOLD).locator("strong")).to_be_visible()
        tab.cell(FOLD).locator("strong").dblclick()
        tab.cell(FOLD).locator("summary").click()
        press(tab, "Enter")
        expect(tab.cell(FOLD).locator("strong")).to_be_visible()

        assert press(tab, "Space") == "3 / 6"
        expect(page.locator(".beamlib-title")).to_have_text("Strips")
        assert tab.cell(EXPLORE).locator(SLIDER).bounding_box()["height"] >= 36
        tab.move_slider(EXPLORE)
        picture = tab.picture(EXPLORE)
        assert press(tab, "ArrowLeft", "ArrowRight", "ArrowLeft", "d", "d") == "3 / 6"
        tab.wait_for_change(EXPLORE, picture)
        assert press(tab, "Space") == "4 / 6"

        page.get_by_label("Answer").click()
        assert press(tab, "5", "Space", "d", "d", "ArrowLeft", "Home", "Enter") == "4 / 6"
        expect(page.get_by_label("Answer")).to_have_value("5 dd")
        assert press(tab, "PageDown") == "5 / 6"
        assert sources(tab) == before

        tab.cell(CODE).locator(".cm-content").click()
        assert press(tab, "End", "Space", "+", "3", "Shift+Enter") == "5 / 6"
        expect(tab.cell(CODE).locator(".jp-OutputArea-output")).to_have_text("5", **SOON)
        assert press(tab, "PageDown") == "6 / 6"
        expect(page.locator(".beamlib-on-slide.jp-mod-rendered p").last).to_be_in_viewport()
        assert press(tab, "Shift+Space", "Escape") is False
        expect(tab.cell(CODE)).to_be_in_viewport()

        # The button of jupyterlab-slideshow, which an older installation still has.
        toolbar = page.locator(".jp-NotebookPanel-toolbar")
        if not toolbar.locator('[data-command="deck:toggle"]').count():
            toolbar.evaluate(
                "bar => bar.insertAdjacentHTML('afterbegin', '<b data-command=deck:toggle>D</b>')"
            )
        toolbar.locator('[data-command="deck:toggle"]').click()
        assert press(tab, "Space") == "2 / 6"
        assert press(tab, "End", "Space") is False
        assert page.locator(".jp-Deck").count() == 0


def test_another_notebook_is_left_alone(opened):
    with opened([new_code_cell("import beamlib"), new_code_cell("print('second')")]) as tab:
        assert tab.page.locator(".beamlib-banner, .beamlib-present").count() == 0
        tab.cell(1).locator(".cm-content").click()
        press(tab, "Control+Enter")
        expect(tab.cell(1).locator(".jp-OutputArea")).to_contain_text("second", **SOON)
        assert tab.page.evaluate("lab.cells()[0].model.executionCount") is None
