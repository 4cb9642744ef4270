"""Answer boxes, predictions and sliders under the hand: in JupyterLab, then in a page with no Python."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

import beamlib
from beamlib import homework
from beamlib.show.canvas import MATHJAX
from beamlib.show.widgets import embedded, page_assets
from beamlib.show.widgets._live import on_show
from beamlib.show.widgets._scripts import module
from tests.browser import lab
from tests.show.hands import widget_of

expect.set_options(timeout=lab.PATIENCE * 1000)

START = "import beamlib as bl\nfrom beamlib import homework"
PREDICTION = r"""bl.predict(
    "A joist is made twice as deep. What happens to $S = I/c$?",
    {"It doubles": "The area doubles, and so does its lever arm.", r"$\times 4$": "", r"$\times 8$": ""},
    answer=r"$\times 4$",
    why=r"For a rectangle $S = \frac{bh^2}{6}$.",
)"""
EXERCISE = """(
    homework.exercise(
        "A joist spans {L=} and carries {w=}.", L="4 m", w="6 kN/m", b="100 mm", h="300 mm",
        figure=lambda v: bl.Beam.simple(v.L, bl.UniformLoad(v.w)),
    )
    .worked("M = w*L**2/8", "kN*m", "The largest moment is at midspan.")
    .ask("S = b*h**2/6", "mm^3", "the section modulus", "Take $I/c$.")
    .mistake("h*b**2/6", "That lays the joist flat.")
    .ask("sigma = M/S", "MPa", "the largest stress")
    .choose("face", "Which face is in tension?", {"top": "It sags.", "bottom": ""}, answer="bottom")
    .explain("The diagrams:", bl.Beam.simple("4 m", bl.UniformLoad("6 kN/m")))
)"""
PROBLEM = 'homework.problem("round-pin")'
SLIDERS = """bl.explore(
    lambda P: bl.Beam.simple("4 m", bl.PointLoad(P, at="2 m")),
    P=bl.Slider("10 kN", "50 kN", value="40 kN", step="10 kN"),
)"""
CELLS = [PREDICTION, EXERCISE, PROBLEM, SLIDERS]


@pytest.fixture(scope="module")
def tab(browser, server):
    server.write("practice.ipynb", START, *CELLS)
    with server.open(browser, "practice.ipynb") as tab:
        tab.run_all()
        yield tab


@pytest.fixture(scope="module")
def site(browser, mathjax, tmp_path_factory):
    """The same four widgets in a file on disk."""
    folder, names = tmp_path_factory.mktemp("site"), {}
    exec(START, names)
    widgets = [embedded(widget_of(eval(code, names)).model_id, folder / "art", "art") for code in CELLS]
    while on_show:
        on_show[0].close()
    for name, text in page_assets().items():
        (folder / name).write_text(text, encoding="utf-8")
    head = f"""<meta charset="utf-8"><meta name="viewport" content="width=device-width">
        <link rel="stylesheet" href="widgets.css"><script src="widgets.js"></script>
        <script src="{(mathjax / "es5" / MATHJAX).as_uri()}"></script>"""
    (folder / "page.html").write_text(f"<!doctype html>{head}{''.join(widgets)}", encoding="utf-8")
    (folder / "bare.html").write_text("<!doctype html>", encoding="utf-8")
    with lab.new_page(browser) as page:
        page.goto((folder / "page.html").as_uri())
        yield page


@pytest.fixture(params=["tab", "site"])
def page(request):
    host = request.getfixturevalue(request.param)
    return getattr(host, "page", host)


def exercise_on(page):
    return page.locator(".bl-problem").first


def press(widget, name):
    widget.get_by_role("button", name=name, exact=True).click()


def verdict(widget, place):
    return widget.locator(".bl-answer").nth(place).get_by_role("status")


def answer(widget, place, text):
    box = widget.get_by_role("textbox").nth(place)
    box.fill(text)
    box.press("Enter")


def test_a_prediction_gives_its_reason_only_after_a_guess(page):
    widget = page.locator(".bl-predict")
    expect(widget.locator("mjx-container")).to_have_count(3)
    assert "rectangle" not in widget.inner_html()
    press(widget, "It doubles")
    expect(widget.get_by_role("status")).to_contain_text("so does its lever arm")
    expect(widget.get_by_role("status").locator("mjx-container")).to_have_count(2)
    page.keyboard.press("Tab")
    page.keyboard.press("Space")
    expect(widget.get_by_role("status")).to_contain_text("That is the answer.")
    expect(widget.get_by_role("button").first).to_contain_text("✗ your guess")


def test_answers_are_marked_beside_their_boxes(page):
    widget = exercise_on(page)
    for text, words in [
        ("1500000", "?"),
        ("500 000 mm^3", "That lays the joist flat."),
        ("1.5×10⁶ mm³", "✓"),
        ("1.52e6 mm3", "✗"),
        ("91.5 in^3", "✓"),
    ]:
        answer(widget, 0, text)
        expect(verdict(widget, 0)).to_contain_text(words)
    expect(verdict(widget, 1)).to_be_empty()
    widget.get_by_role("textbox").nth(1).fill("1,160 psi")
    widget.get_by_role("radio", name="top").check()
    press(widget, "Check")
    expect(verdict(widget, 2)).to_have_text("✗It sags.")
    page.keyboard.press("Shift+Tab")
    page.keyboard.press("ArrowDown")
    expect(verdict(widget, 2)).to_be_empty()
    page.keyboard.press("Enter")
    expect(widget).to_contain_text("That is the whole problem solved.")


def test_hints_come_one_by_one_and_new_numbers_can_be_undone(page):
    widget = page.locator(".bl-problem").last
    answer(widget, 0, str(homework.problem("round-pin").answers["V"]))
    expect(verdict(widget, 0)).to_contain_text("✓")
    press(widget, "Hint")
    press(widget, "Another hint")
    expect(widget).to_contain_text("Take it about a diameter.")
    assert "Each cheek" not in widget.inner_text()  # that part is solved
    press(widget, "New numbers")
    expect(widget).to_contain_text("set 2")
    expect(widget.get_by_role("textbox").first).to_have_value("")
    press(widget, "Back to the first numbers")
    expect(widget.get_by_role("textbox").first).not_to_have_value("")


def test_a_typed_value_moves_the_slider_or_is_refused(page):
    widget = page.locator(".beamlib-explore")
    slider, readout = widget.get_by_role("slider", name="P"), widget.get_by_role("textbox")
    answer(widget, 0, "10 kN")
    expect(slider).to_have_attribute("aria-valuetext", "10 kN")
    expect(widget.get_by_role("img", name="10 kN")).to_be_visible()
    answer(widget, 0, "900 kN")
    expect(widget.get_by_role("alert")).to_contain_text("from 10 kN to 50 kN")
    expect(readout).to_have_value("10 kN")
    slider.press("ArrowRight")
    expect(readout).to_have_value("20 kN")
    expect(widget.get_by_role("img", name="20 kN")).to_be_visible()


def test_a_students_page_sends_them_to_the_notebook_for_the_solution(site):
    press(exercise_on(site), "Solution")
    expect(exercise_on(site).get_by_role("alert")).to_contain_text("in the notebook")


def test_a_page_reads_numbers_as_they_are_written_or_not_at_all(site):
    meanings = {
        "12 kN·m": [12e3], "M = −1.2e1 kN-m": [-12e3], "1.2 × 10⁴ Nm": [12e3], "1.2x10^-2 MN*m": [12e3],
        "12 000 N m": [12e3], "12,000.0 N*m": [12e3], "12,000,000 N*mm": [12e3], "12,5 kN*m": [12.5e3],
        "12,000 N*m": [12e3, 12], ".5 kN*m": [500], "0": [0],
        "12": [], "12 kN": [], "12 mN*m": [], "1/2 kN*m": [], "1 2 kN*m": [], "1.2.3 kN*m": [],
        "1e999 N*m": [],
    }  # fmt: skip
    factors = {"N*mm": 1e-3, "N*m": 1, "kN*m": 1e3, "MN*m": 1e6}
    read = """async ([code, texts, factors]) => {
        const { readings } = await import(`data:text/javascript;charset=utf-8,${encodeURIComponent(code)}`);
        return texts.map((text) => readings(text, factors));
    }"""
    found = site.evaluate(read, [module("reading"), list(meanings), factors])
    assert dict(zip(meanings, found, strict=True)) == meanings


def test_where_the_host_has_no_typesetter_one_is_fetched(site, mathjax):
    """As in Colab. The model names a copy on disk, in place of the one on the web."""
    page = site.context.new_page()
    page.goto(site.url.replace("page.html", "bare.html"))
    draw = """async ([code, mathjax, question]) => {
        const module = await import(`data:text/javascript;charset=utf-8,${encodeURIComponent(code)}`);
        const records = { mathjax, question, state: {} };
        module.default.render({ model: { get: (name) => records[name], on() {} }, el: document.body });
    }"""
    question = eval(PREDICTION, {"bl": beamlib})._posed()
    page.evaluate(draw, [module("predict"), (mathjax / "es5" / MATHJAX).as_uri(), question])
    expect(page.locator("mjx-container")).to_have_count(3)
    page.close()


def test_on_a_phone_it_fits_and_answers_to_touch(browser, site):
    with browser.new_context(viewport={"width": 360, "height": 700}, has_touch=True) as phone:
        page = phone.new_page()
        page.goto(site.url)
        page.get_by_role("slider").tap(position={"x": 5, "y": 20})
        expect(page.locator(".beamlib-explore").get_by_role("textbox")).to_have_value("10 kN")
        widget = exercise_on(page)
        widget.get_by_text("bottom").tap()
        widget.get_by_role("button", name="Check").tap()
        expect(verdict(widget, 2)).to_contain_text("✓")
        widget.locator("img").tap()
        assert widget.locator("img").bounding_box()["width"] == 760
        assert page.evaluate("document.documentElement.scrollWidth") <= 360


@pytest.mark.parametrize("theme", ["Dark", "Light"])
def test_axe_finds_no_fault_in_either_theme(tab, theme):
    change = "theme => jupyterapp.commands.execute('apputils:change-theme', {theme})"
    tab.page.evaluate(change, f"JupyterLab {theme}")
    expect(tab.page.locator("body")).to_have_attribute("data-jp-theme-name", f"JupyterLab {theme}")
    tab.page.wait_for_function("lab.ready()")
    widget = exercise_on(tab.page)
    answer(widget, 0, "3 mm^3")
    answer(widget, 1, "what")
    expect(verdict(widget, 1)).to_contain_text("?")
    results = Axe().run(tab.page, context=".bl-widget")
    assert results.violations_count == 0, results.generate_report()


def test_what_was_typed_outlasts_a_rerun_and_a_restart_and_saving_leaves_stills(tab):
    widget = exercise_on(tab.page)
    press(widget, "Solution")
    expect(widget.locator(".bl-panel img")).to_be_visible()
    answer(widget, 0, "1500 cm^3")
    expect(verdict(widget, 0)).to_contain_text("✓")
    unfinished = widget.get_by_role("textbox").nth(1)
    unfinished.fill("")
    unfinished.press_sequentially("add a bit")  # all of them keys that JupyterLab takes as commands
    tab.wait_for_kernel()
    tab.run_all()
    expect(verdict(widget, 0)).to_contain_text("✓")
    expect(unfinished).to_have_value("add a bit")
    expect(widget.locator(".bl-panel mjx-container").first).to_be_visible()
    assert tab.faults() == []

    tab.save()
    tab.stop_kernel()
    tab.load()
    assert tab.faults() == [] and tab.page.locator(".bl-widget").count() == 0
    assert tab.page.get_by_text("This is a still").count() == 3
    tab.run_all()
    expect(unfinished).to_have_value("add a bit")


def test_a_widget_that_was_slow_to_load_still_hears_from_python(browser, server):
    """Last in the file, since leaving a tab ends the kernel that the tests above share."""
    server.write("slow.ipynb", f"{START}\n{PROBLEM}")
    with server.open(browser, "slow.ipynb") as tab:
        # Each of anywidget's deadlines passes at once, as it may on a busy computer.
        tab.page.evaluate("""() => {
            AbortSignal.timeout = () => ({ addEventListener: (_, expire) => expire() });
        }""")
        tab.choose("Run", "Run All Cells")
        widget = exercise_on(tab.page)
        answer(widget, 0, str(homework.problem("round-pin").answers["V"]))
        expect(verdict(widget, 0)).to_contain_text("✓")
