"""The whole course, exported once and opened with no network."""

import re
from urllib.parse import unquote, urlsplit

import pytest
from bs4 import BeautifulSoup

from beamlib.course._export import FORMS, export
from beamlib.course._lessons import lessons_folder, read_notebook
from beamlib.course._slides import slide_type
from tests.browser import exported
from tests.browser.exported import (
    PAPER,
    PHONE,
    STICKING_OUT,
    local_reveal,
    resize,
    serious_faults,
    visit,
)
from tests.notebooks.course import NOTEBOOKS, each

# Each slider gets only its fewest frames, which saves minutes. The benchmark draws them all.
FEW_FRAMES = "__import__('importlib').import_module('beamlib.show.widgets._dashboard')._MOST_FRAMES = 1"
TALK_OF_RUNNING = re.compile(
    r"\b(?:re)?run(?:ning)? (?:\w+ ){0,2}(?:cells?|notebook|lesson)\b"
    r"|\bRun All\b|Shift ?\+ ?Enter|This is a still",
    re.IGNORECASE,
)
EVERY_SLIDE_AT_ONCE = """() => {
    Reveal.destroy();
    document.querySelectorAll(".fragment").forEach((step) => step.classList.add("visible"));
    for (const slide of document.querySelectorAll(".slides > section")) {
        slide.className = "present";
        slide.hidden = false;
        slide.removeAttribute("aria-hidden");
        slide.style.cssText = "display: block; position: static; height: auto";
    }
    for (const frame of document.querySelectorAll("html, body, main, .reveal, .slides")) {
        frame.style.cssText = "position: static; height: auto; overflow: visible";
    }
}"""

page = exported.page


@pytest.fixture(scope="module")
def site(mathjax, tmp_path_factory):
    folder = tmp_path_factory.mktemp("pages")
    (folder / "few_frames.py").write_text(FEW_FRAMES, encoding="utf-8")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PYTHONSTARTUP", str(folder / "few_frames.py"))
        export(lessons_folder(), folder, mathjax=mathjax, reveal=local_reveal())
    return folder


def soup_of(path):
    return BeautifulSoup(path.read_text(encoding="utf-8"), "html.parser")


def decks():
    return [path for path in NOTEBOOKS if "slide" in map(slide_type, read_notebook(path).cells)]


@each(NOTEBOOKS)
def test_a_page_is_whole_on_a_phone_and_on_paper(site, page, path):
    failures = []
    page.on("requestfailed", lambda request: failures.append(request.url))
    page.set_viewport_size(PHONE)
    visit(page, site / "instructor" / f"{path.stem}.html")  # It holds all that the student's page does.
    resize(page, PHONE)
    assert page.evaluate("texFaults(document.body)") == []
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
    assert serious_faults(page) == []

    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    page.emulate_media(media="print")
    resize(page, PAPER)
    page.evaluate("Promise.all([...document.images].map((image) => image.decode())).then(() => null)")
    assert page.evaluate(STICKING_OUT) == []
    assert failures == []


@each(decks())
def test_every_slide_has_a_title_and_no_fault(site, page, path):
    visit(page, site / "instructor" / f"{path.stem}.slides.html")
    assert all(page.locator("section .title").all_text_contents())
    page.evaluate(EVERY_SLIDE_AT_ONCE)
    resize(page, page.viewport_size)
    expected = page.locator("section .title").count()
    assert page.locator("section .title:visible").count() == expected
    assert serious_faults(page) == []


@pytest.mark.parametrize("form", FORMS)
def test_the_contents_page_has_no_fault(site, page, form):
    visit(page, site / form / "index.html")
    assert serious_faults(page) == []


@each(NOTEBOOKS)
def test_a_students_page_has_no_notes_or_solutions_and_no_talk_of_running(site, path):
    for name in site.glob(f"student/{path.stem}.*html"):
        soup = soup_of(name)
        assert not soup.select(".speaker, aside.notes, .bare-solution")
        assert "Solution" not in [summary.text for summary in soup.select("summary")]
    soup = soup_of(site / "student" / f"{path.stem}.html")
    for code in soup.select(".source"):
        code.decompose()
    assert TALK_OF_RUNNING.findall(str(soup.main)) == []


def test_no_data_of_the_students_holds_a_solution(site):
    def solutions(form):
        texts = [path.read_text(encoding="utf-8") for path in site.glob(f"{form}/prepared/*.js")]
        return sum(len(re.findall(r'"solution":"[^"]', text)) for text in texts)

    assert solutions("student") == 0 < solutions("instructor")


@pytest.mark.parametrize("form", FORMS)
def test_every_link_is_alive(site, form):
    pages = {path.name: soup_of(path) for path in (site / form).glob("*.html")}
    anchors = {name: {"", *(node["id"] for node in soup.select("[id]"))} for name, soup in pages.items()}
    links = [
        (name, urlsplit(link["href"])) for name, soup in pages.items() for link in soup.select("a[href]")
    ]
    local = {(unquote(link.path) or name, link.fragment) for name, link in links if not link.scheme}
    assert {name for name, _ in local} == set(pages), "every page is linked to, and nothing else"
    assert [(name, place) for name, place in local if not {place, unquote(place)} & anchors[name]] == []
