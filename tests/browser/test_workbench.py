"""The workbench in a real JupyterLab on a small laptop, used as a student uses it."""

import json
from pathlib import Path

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.browser.lab import PATIENCE

FORM = 2  # the cell that holds it
SOON = {"timeout": PATIENCE * 1000}
STORED = Path(__file__).parents[1] / "show" / "workbench" / "format_1" / "nailed-tee.json"


class Bench:
    def __init__(self, tab):
        self.tab, self.page, self.form = tab, tab.page, tab.page.locator(".bl-bench")
        self.beam, self.section, self.joint = (
            self.form.locator(f".bl-{name}-band .bl-screen") for name in ("beam", "section", "joint")
        )
        self.steps, self.code = self.form.locator(".bl-form-steps"), self.form.locator("pre")

    def field(self, name):
        return self.form.get_by_label(name, exact=True)

    def type(self, name, text):
        """Type over a field, faster than the kernel can answer."""
        self.field(name).select_text()
        self.field(name).press_sequentially(text)

    def press(self, name):
        self.form.get_by_role("button", name=name, exact=True).click()

    def start_from(self, example):
        self.form.get_by_label("Start from").select_option(example)
        self.wait()

    def wait(self):
        expect(self.form.locator(".bl-behind")).to_have_count(0, **SOON)

    def open(self, path):
        with self.page.expect_file_chooser() as chooser:
            self.press("Open a file")
        chooser.value.set_files(path)

    def save(self):
        with self.page.expect_download() as download:
            self.press("Save to a file")
        return download.value.path()


@pytest.fixture(scope="module")
def running(browser, server):
    with server.open(browser, "workbench.ipynb") as tab:
        tab.page.set_viewport_size({"width": 1366, "height": 768})
        tab.run_lesson()
        expect(Bench(tab).field("Beam: length")).to_be_in_viewport(**SOON)
        yield Bench(tab)


@pytest.fixture
def bench(running):
    running.start_from("Check timber (SI)")
    return running


def test_type_and_mistype(bench):
    # 2.4 kN at 1 m and 10.5 kN at 2 m on 3 m: R = 7.8 kN on the right, a metre from the larger load.
    expect(bench.beam).to_contain_text("✓ OK")
    bench.type("Point load 2: P", "10.5 kN")
    expect(bench.beam).to_contain_text("7.8 kN·m at 2 m", **SOON)
    expect(bench.field("Point load 2: P")).to_have_value("10.5 kN")
    expect(bench.field("Point load 2: P")).to_be_focused()
    expect(bench.steps).to_contain_text("Over the limit in bending", **SOON)

    bench.type("Point load 2: at", "<i>7</i>")
    expect(bench.form).to_contain_text("<i>7</i>", **SOON)
    bench.type("Point load 2: at", "7 m")
    expect(bench.form.locator(".bl-form-row:has([aria-invalid=true])")).to_contain_text(
        "7 m is off the beam", **SOON
    )
    expect(bench.beam).to_contain_text("Not solved", **SOON)
    expect(bench.beam.locator("img")).to_have_css("opacity", "0.15", **SOON)
    expect(bench.steps).not_to_contain_text("Reactions", **SOON)
    bench.type("Point load 2: at", "2 m")
    expect(bench.beam.locator("img")).to_have_css("opacity", "1", **SOON)

    bench.press("Add: Uniform load")
    bench.page.keyboard.type("2 kN/m")
    bench.field("Uniform load: direction of w").select_option(index=1)
    expect(bench.code).to_contain_text('bl.UniformLoad("-2 kN/m")', **SOON)
    bench.press("Remove Uniform load")
    expect(bench.code).not_to_contain_text("UniformLoad", **SOON)
    expect(bench.steps).to_contain_text("Over the limit in bending", **SOON)
    bench.tab.settle()
    assert bench.tab.faults() == []
    assert bench.steps.bounding_box()["y"] < bench.code.bounding_box()["y"]


def test_the_diagrams_stay_in_view_beside_the_last_of_many_loads(bench):
    bench.tab.cell(0).evaluate("cell => cell.scrollIntoView()")
    bench.type("Point load 1: P", "3 kN")
    expect(bench.field("Point load 1: P")).to_be_in_viewport(ratio=1)
    expect(bench.beam.locator("img")).to_be_in_viewport(ratio=0.99)
    for _ in range(14):
        bench.press("Add: Point load")
    bench.type("Point load 16: P", "1 kN")
    bench.wait()
    bench.field("Point load 16: P").evaluate("box => box.scrollIntoView({block: 'center'})")
    expect(bench.field("Point load 16: P")).to_be_in_viewport(ratio=1)
    expect(bench.beam.locator("img")).to_be_in_viewport(ratio=0.99)
    assert bench.beam.locator("img").bounding_box()["width"] >= 550


def test_a_load_on_a_support_becomes_a_wheel(bench):
    # With the wheel at x beyond the standing load, M = 4.8 x (3 - x)/3 + 0.8 (3 - x) is 4.9 kN·m at 1.25 m.
    bench.type("Point load 2: at", "0 m")
    bench.press("Make it a moving wheel")
    expect(bench.field("Moving wheel: P")).to_have_value("4.8 kN")
    expect(bench.beam).to_contain_text("4.9 kN·m at 1.25 m", **SOON)


def test_files_are_saved_opened_and_refused_and_nothing_typed_is_lost(bench, tmp_path):
    bench.type("Beam: length", "3.25 m")
    mine = bench.save()
    bench.open(STORED)
    expect(bench.joint).to_contain_text("s = 70 mm", **SOON)
    bench.press("Bring back what I typed")
    expect(bench.field("Beam: length")).to_have_value("3.25 m")

    (tmp_path / "cut.json").write_bytes(STORED.read_bytes()[:300])
    bench.open(tmp_path / "cut.json")
    expect(bench.form.get_by_role("alert")).to_contain_text("cut.json was not opened. It is damaged", **SOON)
    assert bench.save().read_bytes() == mine.read_bytes()

    bench.start_from("Empty")
    bench.open(mine)
    expect(bench.code).to_contain_text('"3.25 m"', **SOON)
    assert bench.save().read_bytes() == mine.read_bytes()


@pytest.mark.parametrize("example", ["Space nails (SI)", "Two materials (US)"])
def test_every_control_has_a_name_of_its_own_and_axe_finds_no_fault(bench, example):
    bench.start_from(example)
    controls = bench.form.locator("input:visible, select:visible, button:visible")
    names = controls.evaluate_all("all => all.map(c => c.ariaLabel ?? (c.labels[0] ?? c).firstChild.data)")
    assert len(set(names)) == len(names) > 10
    results = Axe().run(bench.page, context=".bl-bench")
    assert results.violations_count == 0, results.generate_report()


def test_the_code_can_be_pasted_and_the_problem_outlasts_the_kernel(bench):
    tab, page = bench.tab, bench.page
    bench.type("Point load 2: P", "11.5 kN")
    expect(bench.code).to_contain_text("11.5 kN", **SOON)
    bench.code.click()
    page.keyboard.press("ControlOrMeta+C")
    tab.command("notebook:insert-cell-below")
    tab.cell(FORM + 1).locator(".cm-content").click()
    page.keyboard.press("ControlOrMeta+V")
    tab.command("notebook:run-cell")
    expect(tab.cell(FORM + 1).locator(".jp-RenderedImage img")).to_be_attached(**SOON)

    tab.save()
    tab.stop_kernel()
    assert json.loads(bench.save().read_bytes())["parts"][3]["fields"]["P"] == "11.5 kN"
    tab.load()
    assert (tab.cells_with(".jp-RenderedImage img"), tab.faults()) == ([FORM, FORM + 1], [])
    tab.run_lesson()
    bench.press("Bring back what I typed")
    expect(bench.code).to_contain_text("11.5 kN", **SOON)
