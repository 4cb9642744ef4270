"""How a slider behaves under the hand, and that the checks made on the lessons can fail."""

import nbformat
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from beamlib.course._slides import style_slides
from tests.browser.lab import SLIDER

# Each frame is logged, and waits while a file called "hold" exists: a kernel as slow as the test likes.
WHEEL = """\
import time
from pathlib import Path
import beamlib as bl

def beam(a):
    with open("frames", "a", encoding="utf-8") as log:
        print(a, file=log)
    while Path("hold").exists():
        time.sleep(0.01)
    return bl.Beam.simple("10 m", bl.PointLoad("20 kN", at=a))

bl.explore(beam, a=bl.Slider("1 m", "9 m", value="5 m", step="0.1 m"))
"""


def slide(cell):
    cell.metadata.slideshow = {"slide_type": "slide"}
    return cell


def opened(server, browser, name, *cells):
    notebook = new_notebook(cells=list(cells))
    notebook.metadata.kernelspec = {"name": "python3", "display_name": "Python 3"}
    style_slides(notebook)
    nbformat.write(notebook, server.folder / name)
    return server.open(browser, name)


def test_a_fast_drag_ends_on_the_last_value_with_no_backlog(browser, server):
    frames, hold = server.folder / "frames", server.folder / "hold"
    with opened(server, browser, "drag.ipynb", new_code_cell(WHEEL)) as tab:
        tab.run_all()
        assert tab.faults() == []
        for end in (0, 1):  # Both, so that the axes have no more widening to do.
            tab.drag(0, end)
            tab.wait_for_kernel()
        at_the_right = tab.picture(0)
        tab.move_slider(0)

        frames.unlink()
        hold.touch()
        tab.drag(0, 0.8, 0.2, 1, steps=20)
        hold.unlink()
        tab.wait_for_kernel()
        drawn = frames.read_text(encoding="utf-8").splitlines()
        assert drawn[-1] == "9 m"
        assert len(drawn) <= 3
        assert tab.picture(0) == at_the_right


def test_on_a_slide_the_arrows_move_a_focused_slider_and_space_moves_on(browser, server):
    cells = slide(new_code_cell(WHEEL)), slide(new_markdown_cell("Next"))
    with opened(server, browser, "keys.ipynb", *cells) as tab:
        tab.run_all()
        assert tab.faults() == []
        with tab.presenting():
            assert tab.cell(0).locator(".jp-Cell-inputWrapper").bounding_box()["height"] == 0
            before = tab.picture(0)
            tab.cell(0).locator(SLIDER).press("ArrowRight")
            tab.wait_for_change(0, before)
            assert tab.page.evaluate("lab.active()") == 0
            tab.page.keyboard.press("Space")
            tab.page.wait_for_function("lab.active() === 1")


def test_on_a_slide_space_is_typed_in_a_box_and_moves_on_after_a_click(browser, server):
    asking = """import beamlib as bl
from beamlib import homework
display(homework.exercise("A pin.", d="20 mm").ask("r = d/2", "mm", "its radius"))
bl.predict("Which?", ["This", "That"], answer="That", why="Because.")"""
    cells = slide(new_code_cell(asking)), slide(new_markdown_cell("Next"))
    with opened(server, browser, "asking.ipynb", *cells) as tab:
        tab.run_all()
        with tab.presenting():
            tab.page.get_by_role("textbox", name="its radius").click()
            tab.page.keyboard.type("10 mm\n")
            tab.page.get_by_text("Correct.").wait_for()
            tab.page.get_by_role("button", name="This", exact=True).click()
            tab.page.get_by_text("Because.", exact=True).wait_for()
            tab.page.keyboard.press("Space")
            tab.page.wait_for_function("lab.active() === 1")


def test_bad_tex_errors_lost_widgets_and_overfull_slides_are_noticed(browser, server):
    lost = {"application/vnd.jupyter.widget-view+json": {"model_id": "gone", "version_major": 2}}
    cells = [
        new_markdown_cell(r"Sound: $\frac{VQ}{It}$"),
        new_markdown_cell(r"$\nosuchcommand$"),
        new_markdown_cell(r"$x^1^2$"),
        new_markdown_cell(r"Never closed: $\tau"),
        new_markdown_cell("<details><summary>Tall</summary>\n\n" + "line\n\n" * 30 + "</details>"),
        new_markdown_cell("$$" + r"\frac{" + "x" * 200 + "}{2}$$"),
        new_code_cell(f"display({lost}, raw=True)"),
        new_code_cell("1 / 0"),
    ]
    with opened(server, browser, "faulty.ipynb", *map(slide, cells)) as tab:
        tab.run_all()
        assert [fault.split(": ")[:2] for fault in tab.faults()] == [
            ["cell 1", "TeX error"],
            ["cell 2", "TeX error"],
            ["cell 3", "unrendered TeX"],
            ["cell 6", "widget error"],
            ["cell 7", "ZeroDivisionError"],
        ]
        with tab.presenting():
            cut_off = [(each.cells, each.too_tall > 0) for each in tab.slides() if each.cut_off]
        assert cut_off == [([4], True), ([5], False)]


LONGER = """\
import beamlib as bl
from beamlib.show.canvas._scene import Scene

def wordy(n):
    return Scene([], 100, "Nothing.", readout=" ".join(f"reading {i}" for i in range(n)), ok=True)

bl.explore(wordy, n=bl.Slider(1, 12, value=1))
"""


def test_the_picture_stays_put_when_the_readout_grows(browser, server):
    with opened(server, browser, "readout.ipynb", new_code_cell(LONGER)) as tab:
        tab.run_all()
        picture = tab.page.locator(".beamlib-explore img")
        before = picture.bounding_box()
        tab.drag(0, 1)
        tab.page.get_by_role("status").filter(has_text="reading 11").wait_for()
        assert picture.bounding_box() == before
