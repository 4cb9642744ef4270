"""The diagram trainer by mouse, touch and keyboard: in JupyterLab, then in a page with no Python."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from beamlib.show.widgets import embedded, page_assets
from tests.browser import lab
from tests.show.hands import widget_of

expect.set_options(timeout=lab.PATIENCE * 1000)

START = "import beamlib as bl\nfrom beamlib import homework"
# V is 9 to -3, then -3. M is 0 to 9, with a peak of 10.125 at 2.25 m, then 9 to 0.
OWN = 'homework.diagrams(bl.Beam.simple("6 m", bl.UniformLoad("4 kN/m", end="3 m")))'
CELLS = [OWN, "homework.diagrams(level=1)"]


@pytest.fixture(scope="module")
def tab(browser, server):
    server.write("drawing.ipynb", START, *CELLS)
    with server.open(browser, "drawing.ipynb") as tab:
        tab.run_all()
        yield tab


@pytest.fixture(scope="module")
def site(browser, tmp_path_factory):
    folder, names = tmp_path_factory.mktemp("site"), {}
    exec(START, names)
    pads = [widget_of(eval(code, names)) for code in CELLS]
    body = "".join(embedded(pad.model_id, folder / "art", "art") for pad in pads)
    for pad in pads:
        pad.close()
    for name, text in page_assets().items():
        (folder / name).write_text(text, encoding="utf-8")
    head = (
        '<meta charset="utf-8"><link rel="stylesheet" href="widgets.css"><script src="widgets.js"></script>'
    )
    (folder / "page.html").write_text(f"<!doctype html>{head}{body}", encoding="utf-8")
    with lab.new_page(browser) as page:
        page.goto((folder / "page.html").as_uri())
        yield page


@pytest.fixture(params=["tab", "site"])
def page(request):
    host = request.getfixturevalue(request.param)
    return getattr(host, "page", host)


def box(pad, name):
    return pad.locator(f'.bl-answer[data-name="{name}"] input')


def press(pad, name):
    pad.get_by_role("button", name=name, exact=True).click()


def path_to(pad, name, tick, share):
    """From a handle to `share` of the height of a tick on its axes."""
    graph = pad.locator(f'.bl-graph[data-letter="{name[0]}"]')
    graph.evaluate("node => node.scrollIntoView({block: 'center'})")
    handle = graph.locator(f'[data-name="{name}"]')
    handle.hover()
    ticks = (graph.locator(".bl-tick").get_by_text(text, exact=True) for text in ("0", tick))
    start, zero, top = (each.bounding_box() for each in (handle, *ticks))
    x, y = start["x"] + start["width"] / 2, start["y"] + start["height"] / 2
    return (x, y), (x, zero["y"] + zero["height"] / 2 + share * (top["y"] - zero["y"]))


def drag(page, start, end):
    page.mouse.move(*start)
    page.mouse.down()
    page.mouse.move(*end, steps=3)
    page.mouse.up()


def swipe(page, start, end):
    session = page.context.new_cdp_session(page)
    for kind, points in (("touchStart", [start]), ("touchMove", [end]), ("touchEnd", [])):
        touches = [{"x": x, "y": y} for x, y in points]
        session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": touches})
    session.detach()


def test_both_diagrams_are_drawn_by_mouse_touch_and_keyboard_and_marked(page):
    pad = page.locator(".bl-pad").first
    said = pad.get_by_role("status")
    drag(page, *path_to(pad, "V1 start", "10", 0.6))
    swipe(page, *path_to(pad, "V1 end", "10", -0.6))
    expect(box(pad, "V1 start")).to_have_value("6")
    expect(box(pad, "V2 start")).to_have_value("-6")  # the pencil stayed where it was
    box(pad, "V2 end").fill("-6")
    page.keyboard.press("Enter")
    expect(said).to_contain_text("each support takes half")
    expect(said).to_contain_text("One thing to put right.")
    expect(pad.locator('.bl-answer[data-status="carried"]')).to_have_count(3)
    results = Axe().run(page, context=".bl-pad")
    assert results.violations_count == 0, results.generate_report()

    box(pad, "V1 start").focus()
    for key in ["ArrowUp"] * 3 + ["Tab", *"-3", "Tab", "Tab", *"-3", "Tab", *"-3000 N", "Enter"]:
        page.keyboard.press(key)
    expect(said).to_contain_text("V is right. Now draw M.")
    for name, text in {"M1 start": "0", "M1 end": "9", "M2 start": "9", "M2 end": "0"}.items():
        box(pad, name).fill(text)
    press(pad, "Check")
    expect(said).to_contain_text("M from 0 to 3 m. M is straight where it must curve.")
    drag(page, *path_to(pad, "M1 shape", "20", -0.5))
    press(pad, "Check")
    expect(said).to_contain_text("M curves the wrong way.")
    box(pad, "M1 shape").last.press("ArrowLeft")
    page.keyboard.press("Enter")
    expect(said).to_contain_text("give the peak")
    box(pad, "M1 peak1 x").fill("2.25")
    box(pad, "M1 peak1 value").fill("10.1")
    press(pad, "Check")
    expect(said).to_have_text("Both diagrams are right.")


def test_hints_and_the_next_beam_leave_the_work_as_it_was(page):
    pad = page.locator(".bl-pad").last
    box(pad, "V1 start").fill("what")
    press(pad, "Check")
    expect(pad.get_by_role("status")).to_contain_text("Not everything could be read.")
    press(pad, "Hint")
    expect(pad).to_contain_text("Find the reactions first.")
    press(pad, "Next beam")
    expect(pad).to_contain_text("beam 2")
    expect(box(pad, "V1 start")).to_have_value("")
    press(pad, "Back")
    expect(box(pad, "V1 start")).to_have_value("what")


def test_a_page_fits_a_phone_and_leaves_the_solution_to_the_notebook(site):
    press(site.locator(".bl-pad").first, "Solution")
    expect(site.get_by_role("alert").first).to_contain_text("in the notebook")
    site.set_viewport_size({"width": 340, "height": 700})
    assert site.evaluate("document.documentElement.scrollWidth") <= 340


def test_the_work_outlasts_running_the_cell_again(tab):
    pad = tab.page.locator(".bl-pad").first
    box(pad, "V1 start").fill("-9")
    press(pad, "Check")
    press(pad, "Solution")
    expect(pad.locator(".bl-panel img")).to_be_visible()
    tab.run_all()
    expect(pad.get_by_role("status")).to_contain_text("V jumps the wrong way.")
    expect(box(pad, "V1 start")).to_have_value("-9")
    assert tab.faults() == []
