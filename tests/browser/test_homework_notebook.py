"""A student's steps in the one notebook for all, with mouse and keyboard, from the download to the mark."""

import pytest

from tests.browser import lab
from tests.classroom.course import ROSTER, Shared, assign, grade

ID, CHECK, PROBLEM, ANSWERS = 1, 2, 4, 7


def run_all(tab):
    """By the menu, as the notebook says. It is over when the last cell has a new number."""
    count = "lab.panel().content.widgets.at(-1).model.executionCount"
    before = tab.page.evaluate(count)
    tab.page.locator('.lm-MenuBar-itemLabel:text-is("Run")').click()
    tab.page.locator('.lm-Menu-itemLabel:text-is("Run All Cells")').click()
    tab.page.wait_for_function(f"before => ![null, before].includes({count})", arg=before, polling=200)
    tab.settle()


def type_in(tab, cell, line, text, back=0, erase=0):
    """Click in a line, go `back` from its end, rub out some signs and type."""
    tab.cell(cell).locator(".cm-line").nth(line).click()
    for key in ["End"] + ["ArrowLeft"] * back + ["Backspace"] * erase:
        tab.page.keyboard.press(key)
    tab.page.keyboard.type(text)


def answer(tab, line, text):
    written = tab.cell(ANSWERS).locator(".cm-line").nth(line).inner_text()
    type_in(tab, ANSWERS, line, text, back=len(written) - written.index('""') - 1)


def output(tab, cell):
    return tab.cell(cell).locator(".jp-OutputArea").inner_text()


def shows_its_picture(tab):
    return tab.cell(PROBLEM).locator(".jp-OutputArea img").evaluate("image => image.naturalWidth > 300")


@pytest.fixture
def folder(tmp_path):
    assert assign(tmp_path, ROSTER, "--one-notebook") == 0
    return tmp_path / "hw"


def test_a_slip_in_the_id_then_answers_that_survive_saving_reopening_and_run_all(browser, folder, tmp_path):
    ana = Shared(folder).start("s1001")
    M, sigma = ana.shelf()
    with lab.jupyterlab(folder / "hand-out") as server:
        with server.open(browser, "hw.ipynb") as tab:
            tab.page.set_viewport_size({"width": 1280, "height": 2000})
            type_in(tab, ID, 1, "s1001")  # after the quotes, and not between them
            run_all(tab)
            assert "between the quotes" in output(tab, PROBLEM)
            type_in(tab, ID, 1, "", erase=5)
            type_in(tab, ID, 1, "s1010", back=1)
            run_all(tab)
            assert '"s1010" is not on the class list' in output(tab, CHECK)
            type_in(tab, ID, 1, "01", back=1, erase=2)
            run_all(tab)
            assert "s1001 (initials A. N.)" in output(tab, CHECK)
            assert f"{ana.givens()['w']:g}\xa0N/m" in output(tab, PROBLEM)
            assert shows_its_picture(tab)
            answer(tab, 3, f"{M:.4g} N*m")
            answer(tab, 4, f"{sigma:.4g} MPa")
            tab.save()
        with server.open(browser, "hw.ipynb") as tab:
            tab.page.set_viewport_size({"width": 1280, "height": 2000})
            tab.settle()
            assert shows_its_picture(tab)
            tab.page.evaluate("lab.panel().content.widgets.at(-1).model.executionCount = null")
            run_all(tab)
            assert f"sigma = {sigma:.4g} MPa" in output(tab, ANSWERS)
            assert "Every answer can be read" in output(tab, ANSWERS)
            assert tab.faults() == []
            tab.save()
    assert grade(folder, folder / "hand-out" / "hw.ipynb", tmp_path / "out")["s1001"] == ("graded", "2")
