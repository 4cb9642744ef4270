"""A small exported lesson, used from disk as a reader and a lecturer would, in Chromium and in Firefox."""

import shutil

import pytest
from playwright.sync_api import expect

from beamlib.course._export import export
from tests.browser import exported, lab
from tests.browser.conftest import lacking
from tests.browser.exported import (
    PAPER,
    PHONE,
    READY,
    STICKING_OUT,
    local_reveal,
    resize,
    serious_faults,
    visit,
)
from tests.browser.firefox import END, ENTER, RIGHT, eventually, find_firefox, firefox
from tests.course.live_lesson import write_lesson

expect.set_options(timeout=lab.PATIENCE * 1000)

page = exported.page


@pytest.fixture(scope="module")
def site(mathjax, tmp_path_factory):
    folder = tmp_path_factory.mktemp("pages")
    export(write_lesson(folder / "mine").parent, folder, mathjax=mathjax, reveal=local_reveal())
    return folder


@pytest.fixture(scope="module")
def fox():
    if not find_firefox():
        lacking("there is no Firefox on PATH.")
    with firefox() as fox:
        yield fox


def press(widget, name):
    widget.get_by_role("button", name=name, exact=True).click()


def depth(page):
    return page.get_by_role("textbox", name="depth, value")


def test_every_widget_works_in_the_students_book(site, page):
    visit(page, site / "student/01_joists.html")
    press(page, "Twice")
    expect(page.locator(".bl-predict")).to_contain_text("Not this one")

    picture = page.locator(".beamlib-explore img")
    before = picture.get_attribute("src")
    page.get_by_role("slider", name="depth").press("ArrowRight")
    expect(depth(page)).to_have_value("250 mm")
    expect(page.get_by_role("slider", name="depth")).to_have_attribute("aria-valuetext", "250 mm")
    assert picture.get_attribute("src") != before
    assert picture.evaluate("image => image.decode().then(() => image.naturalWidth)") > 0

    exercise = page.locator(".bl-problem")
    for typed, verdict in {"500e3 mm^3": "lays the joist flat", "1500 cm^3": "✓"}.items():
        exercise.get_by_role("textbox").fill(typed)
        press(exercise, "Check")
        expect(exercise.locator(".bl-verdict")).to_contain_text(verdict)
    press(exercise, "Solution")
    expect(exercise).to_contain_text("The worked solution is in the notebook")

    pad = page.locator("[data-bl-widget=pad]")
    pad.get_by_role("textbox").first.fill("5")
    press(pad, "Check")
    expect(pad.locator("[data-tone=right]").first).to_be_attached()

    piece = page.locator(".bl-piece")
    piece.get_by_role("checkbox", name="flange").check()
    press(piece, "Check the piece")
    expect(piece.locator(".bl-freed img")).to_be_visible()
    assert page.evaluate("texFaults(document.body)") == []


def test_on_a_phone_formulas_and_tables_keep_their_size_and_scroll(site, page):
    visit(page, site / "student/01_joists.html")
    formula = page.locator(".text mjx-container[display] > svg")
    width = formula.bounding_box()["width"]
    resize(page, PHONE)
    assert formula.bounding_box()["width"] == pytest.approx(width) and width > PHONE["width"]
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
    scrolled = "nodes => nodes.map((node) => (node.scrollLeft = 50, node.scrollLeft))"
    assert page.locator(".too-wide[tabindex='0']").evaluate_all(scrolled) == [50, 50]
    assert serious_faults(page) == []


def test_the_keys_of_a_lecture_move_the_show_and_its_slider(site, page):
    visit(page, site / "student/01_joists.slides.html")
    title = page.locator("section.present .title")
    page.keyboard.press("Space")
    press(page, "4 times")
    expect(page.locator(".bl-predict")).to_contain_text("Right.")
    page.keyboard.press("Space")
    expect(title).to_have_text("Deepen it")
    page.get_by_role("slider").click()
    page.keyboard.press("ArrowLeft")
    expect(depth(page)).to_have_value("150 mm")
    expect(page.locator(".fragment")).to_be_hidden()
    page.keyboard.press("Space")
    expect(page.locator(".fragment")).to_be_visible()
    page.keyboard.press("Space")
    page.locator(".bl-problem").get_by_role("textbox").press_sequentially("1 ft^3 f s")
    expect(title).to_have_text("Your turn")
    assert serious_faults(page) == []
    page.keyboard.press("PageDown")
    expect(title).to_have_text("Draw it")


def test_the_presenter_sees_the_notes_and_moves_the_rooms_slider(site, page):
    visit(page, site / "instructor/01_joists.slides.html", "#/2")
    expect(page.get_by_text("SECRET note").first).to_be_hidden()
    with page.expect_popup() as opened:
        page.keyboard.press("s")
    notes = opened.value.locator(".speaker-controls-notes")
    expect(notes).to_contain_text("SECRET note")
    expect(notes.locator("mjx-container > svg")).to_be_visible()
    preview = opened.value.frame_locator("#current-slide iframe")
    expect(preview.locator(".remote")).to_have_attribute("hidden", "")
    preview.get_by_role("slider").press("End")
    expect(depth(page)).to_have_value("300 mm")


def test_paper_gives_no_answer_away_even_after_it_was_looked_at(site, page):
    visit(page, site / "student/01_joists.html")
    press(page, "Twice")
    page.get_by_text("Check your guess").click()
    press(page.locator(".bl-problem"), "Hint")
    page.get_by_role("checkbox", name="flange").check()
    press(page, "Check the piece")
    expect(page.locator(".bl-freed img")).to_be_visible()
    answers = ["It is four times", "The answer:", "the answer", "For S."]
    assert all(answer in page.inner_text("main") for answer in answers)
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    page.emulate_media(media="print")
    resize(page, PAPER)
    printed = page.inner_text("main")
    assert "Twice as deep?" in printed and not any(answer in printed for answer in answers)
    expect(page.locator(".bl-freed img")).to_be_hidden()
    assert page.evaluate(STICKING_OUT) == []

    visit(page, site / "instructor/01_joists.html")
    printed = page.inner_text("main")
    assert "SECRET note" in printed and "SECRET solution" not in printed


def test_a_page_says_what_did_not_load(site, page, tmp_path):
    export(site / "mine", tmp_path, ["student"], saved=True)
    page.goto((tmp_path / "student/01_joists.slides.html").as_uri())
    expect(page.get_by_text("MathJax, which did not load")).to_be_visible()
    expect(page.get_by_text("reveal.js, which did not load")).to_be_visible()

    shutil.copytree(site / "student", tmp_path / "part", ignore=shutil.ignore_patterns("prepared"))
    visit(page, tmp_path / "part/01_joists.html")
    page.get_by_role("slider", name="depth").press("ArrowRight")
    expect(page.get_by_text("Part of this page did not load")).to_be_visible()
    expect(page.get_by_role("slider", name="depth")).to_have_attribute("aria-valuetext", "200 mm")


DEPTH = "document.querySelector('.beamlib-explore input[type=text]').value"


def test_every_widget_works_in_firefox_at_a_phones_width(site, fox):
    fox.visit((site / "student/01_joists.html").as_uri(), PHONE)
    fox.wait_for(f"{READY} && document.querySelectorAll('.too-wide').length === 2")
    assert fox.value("document.documentElement.scrollWidth") <= PHONE["width"]
    fox.click(".bl-options button")
    fox.wait_for_text(".bl-predict", "Not this one")
    fox.click("input[type=range]")
    fox.type(RIGHT)
    fox.wait_for(f"{DEPTH} === '250 mm' && document.querySelector('.beamlib-explore img').naturalWidth")
    fox.click(".bl-problem input")
    fox.type(f"500e3 mm^3{ENTER}")
    fox.wait_for_text(".bl-problem", "lays the joist flat")
    fox.click(".bl-pad input[type=text]")
    fox.type(f"5{ENTER}")
    fox.wait_for("document.querySelector('.bl-pad [data-tone=right]')")
    fox.click(".bl-piece input[type=checkbox]")
    fox.click(".bl-choosing button")
    fox.wait_for("document.querySelector('.bl-freed img')")


def test_slides_and_the_presenter_view_work_in_firefox(site, fox):
    fox.visit((site / "instructor/01_joists.slides.html").as_uri())
    fox.wait_for(READY)
    fox.type(" ")
    fox.click(".bl-options button:last-child")
    fox.wait_for_text(".bl-predict", "Right.")
    fox.type(" ")
    fox.wait_for_text("section.present .title", "Deepen it")
    room = fox.context
    fox.type("s")
    (presenter,) = eventually(
        lambda: [tab for tab in fox.windows()[1:] if tab["children"]], "the presenter view"
    )
    fox.context = presenter["context"]
    fox.wait_for_text(".speaker-controls-notes", "SECRET note")
    fox.context = presenter["children"][0]["context"]
    fox.wait_for(f"document.querySelector('.remote')?.hidden && {READY}")
    fox.click("input[type=range]")
    fox.type(END)
    fox.context = room
    fox.wait_for(f"{DEPTH} === '300 mm'")
