"""Choose the piece, by mouse, touch and keyboard: in JupyterLab, then in a page with no Python."""

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from beamlib.show.canvas import MATHJAX
from beamlib.show.widgets import embedded, page_assets
from tests.browser import lab
from tests.show.hands import widget_of

expect.set_options(timeout=lab.PATIENCE * 1000)

START = """import beamlib as bl
from beamlib.homework import piece
box = bl.Box(b="180 mm", h="280 mm", tw="25 mm", tf="40 mm")"""
TASK = 'piece(box, joint="top_flange", lines=2)'


def tap(page, target):
    """A finger on the middle of `target`."""
    target.scroll_into_view_if_needed()
    box, screen = target.bounding_box(), page.context.new_cdp_session(page)
    finger = {"x": box["x"] + box["width"] / 2, "y": box["y"] + box["height"] / 2}
    screen.send("Input.dispatchTouchEvent", {"type": "touchStart", "touchPoints": [finger]})
    screen.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    screen.detach()


def work_through(page):
    widget = page.locator(".bl-piece")
    regions, ticks = widget.locator(".bl-section path"), widget.get_by_role("checkbox")
    verdicts, boxes = widget.locator(".bl-verdict"), widget.get_by_role("textbox")
    regions.nth(1).click()
    tap(page, regions.nth(2))
    expect(ticks.nth(2)).to_be_checked()
    widget.get_by_role("button", name="Check the piece").click()
    expect(verdicts.first).to_contain_text("another seam still holds it to “bottom_flange”")
    expect(widget.locator(".bl-freed img")).to_have_count(0)

    ticks.nth(2).focus()
    page.keyboard.press("Tab")
    page.keyboard.press("Space")
    expect(verdicts.first).to_be_empty()
    page.keyboard.press("Enter")
    expect(verdicts.first).to_contain_text("✓")
    expect(widget.locator(".bl-freed").get_by_role("img", name="pulled")).to_be_visible()

    for place, text in enumerate(["120 mm", "864 cm^3", "4"]):
        boxes.nth(place).fill(text)
    page.keyboard.press("Enter")
    expect(verdicts.nth(1)).to_contain_text("belongs to the other side")
    expect(verdicts.nth(3)).to_contain_text("do not hold this piece")
    widget.get_by_role("button", name="Hint").click()
    expect(widget).to_contain_text("Find the centroid of the piece alone")
    widget.get_by_role("button", name="Solution").click()
    expect(widget.get_by_role("table")).to_contain_text("17 200")
    results = Axe().run(page, context=".bl-widget")
    assert results.violations_count == 0, results.generate_report()

    boxes.nth(0).fill("50.2 mm")
    boxes.nth(2).fill("2")
    page.keyboard.press("Enter")
    expect(widget).to_contain_text("That is the whole problem solved.")
    return widget


def test_in_jupyterlab_and_after_the_cell_is_run_again(browser, server):
    server.write("choosing.ipynb", START, TASK)
    with server.open(browser, "choosing.ipynb") as tab:
        tab.run_all()
        widget = work_through(tab.page)
        tab.wait_for_kernel()
        tab.run_all()
        expect(widget.locator(".bl-chosen")).to_have_count(3)
        expect(widget).to_contain_text("That is the whole problem solved.")
        assert tab.faults() == []


def test_in_a_file_on_a_phone(browser, mathjax, tmp_path):
    names = {}
    exec(START, names)
    live = widget_of(eval(TASK, names))
    html = embedded(live.model_id, tmp_path / "art", "art", solutions=True)
    live.close()
    for name, text in page_assets().items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    head = f"""<meta charset="utf-8"><meta name="viewport" content="width=device-width">
        <link rel="stylesheet" href="widgets.css"><script src="widgets.js"></script>
        <script src="{(mathjax / "es5" / MATHJAX).as_uri()}"></script>"""
    (tmp_path / "page.html").write_text(f"<!doctype html>{head}{html}", encoding="utf-8")
    with browser.new_context(viewport={"width": 360, "height": 700}, has_touch=True) as context:
        page = context.new_page()
        page.goto((tmp_path / "page.html").as_uri())
        work_through(page)
        assert page.evaluate("document.documentElement.scrollWidth") <= 360
