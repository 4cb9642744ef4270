"""What every saved lesson holds, checked without running it."""

import re
from functools import cache
from pathlib import Path
from urllib.parse import unquote, urlsplit

import nbformat
import pytest
from bs4 import BeautifulSoup
from nbconvert.filters.markdown_mistune import markdown2html_mistune

from beamlib.course._lessons import FIRST_LESSON
from beamlib.course._saving import WIDGET_VIEW
from beamlib.course._slides import STYLE, STYLE_KEY, minutes, slide_type
from tests.notebooks.course import LESSONS, NOTEBOOKS, each, explores

FULL_LESSONS = [path for path in LESSONS if path.name != FIRST_LESSON]
NOTES = '<details class="notes"><summary>Speaker notes</summary>\n\n'


@cache
def read(path: Path):
    return nbformat.read(path, 4)


def cells(path, kind):
    return [cell for cell in read(path).cells if cell.cell_type == kind]


def outputs(path):
    return [output for cell in cells(path, "code") for output in cell.outputs]


def pictures(among):
    return [output for output in among if "image/png" in output.get("data", {})]


def openings(faulty):
    """The start of each cell, so that a failure says where to look."""
    return [cell.source[:70] for cell in faulty]


def is_solution(cell):
    return "solution" in cell.metadata.get("tags", [])


@cache
def prose(path):
    html = "".join(markdown2html_mistune(cell.source) for cell in cells(path, "markdown"))
    return BeautifulSoup(html, "html.parser")


def links(path):
    return [urlsplit(link["href"]) for link in prose(path).select("a[href]:not(.anchor-link)")]


def test_the_course_is_all_there():
    assert [path.name[:2] for path in LESSONS] == [f"{number:02}" for number in range(10)]
    assert [path.name for path in NOTEBOOKS if path not in LESSONS] == ["workbench.ipynb"]


@each(NOTEBOOKS)
def test_it_opens_on_its_one_title(path):
    assert read(path).cells[0].source.startswith("# ")
    assert len(prose(path).select("h1")) == 1


@each(NOTEBOOKS)
def test_it_was_run_in_order_with_no_error_or_warning(path):
    counts = [cell.execution_count for cell in cells(path, "code")]
    assert counts == list(range(1, len(counts) + 1))
    assert [out for out in outputs(path) if out.output_type == "error" or out.get("name") == "stderr"] == []


@each(NOTEBOOKS)
def test_no_widget_is_saved(path):
    assert "widgets" not in read(path).metadata
    assert not any(WIDGET_VIEW in output.get("data", {}) for output in outputs(path))


@each(NOTEBOOKS)
def test_a_picture_is_saved_wherever_a_slider_will_be(path):
    assert openings(cell for cell in read(path).cells if explores(cell) and not pictures(cell.outputs)) == []


@each(NOTEBOOKS)
def test_every_picture_has_alt_text(path):
    def described(output):
        return len(output.metadata.get("image/png", {}).get("alt", "").split()) >= 3

    assert openings(c for c in cells(path, "code") if not all(map(described, pictures(c.outputs)))) == []
    assert [str(image)[:70] for image in prose(path).select("img") if not image.get("alt")] == []


@each(NOTEBOOKS)
def test_no_trace_of_the_machine_is_saved(path):
    text = re.sub(r'"image/png": "[^"]*"', "", path.read_text(encoding="utf-8"))
    traces = r"(?<![\w.}])/(?:home|Users|tmp|root|work|opt|usr|var)/|:\\\\Users|site-packages| at 0x"
    assert re.findall(traces, text) == []


@each(NOTEBOOKS)
def test_every_link_leads_somewhere(path):
    for link in links(path):
        if link.scheme:
            continue
        target = path.parent / unquote(link.path) if link.path else path
        assert target in NOTEBOOKS, f"{link.geturl()} is not a notebook of the course"
        anchors = {unquote(heading["id"]) for heading in prose(target).select("[id]")}
        assert unquote(link.fragment) in {"", *anchors}, f"{target.name} has no heading {link.fragment}"


@each(LESSONS)
def test_it_links_to_the_next(path):
    assert NOTEBOOKS[NOTEBOOKS.index(path) + 1].name in [link.path for link in links(path)]


@each(NOTEBOOKS)
def test_folds_close_in_their_own_cell_and_leave_room_for_markdown(path):
    def sound(text):
        closed = text.count("<details") == text.count("</summary>\n\n") == text.count("\n\n</details>")
        return closed and not re.search(r"<summary>[^<]*(\$|\*\*|`)", text)

    assert openings(cell for cell in cells(path, "markdown") if not sound(cell.source)) == []


@each(LESSONS)
def test_every_cell_has_its_part_in_the_slides(path):
    # The show never displays a cell marked "-", and the right arrow jumps over a "subslide".
    parts = {"slide", "", "fragment", "skip", "notes"}
    assert openings(cell for cell in read(path).cells if slide_type(cell) not in parts) == []
    assert slide_type(read(path).cells[0]) == "slide"
    assert read(path).metadata.get(STYLE_KEY) == STYLE, "run beamlib refresh"


@each(LESSONS)
def test_speaker_notes_are_folded_and_give_timing_and_questions(path):
    notes = [cell for cell in read(path).cells if slide_type(cell) == "notes"]
    assert len(notes) >= (5 if path in FULL_LESSONS else 3)
    assert openings(cell for cell in notes if not (cell.source.startswith(NOTES) and minutes(cell))) == []
    assert 2 * sum("**Likely question" in cell.source for cell in notes) >= len(notes)
    assert openings(c for c in read(path).cells if "<summary>Speaker" in c.source and c not in notes) == []


@each(LESSONS)
def test_each_exploration_is_on_a_slide_and_follows_a_prediction(path):
    before, slide = "", ""
    for cell in read(path).cells:
        if slide_type(cell) == "slide":
            before, slide = slide, ""
        if slide_type(cell) in ("skip", "notes"):
            assert not explores(cell), f"left out of the slides: {cell.source[:70]}"
        elif cell.cell_type == "markdown":
            slide += cell.source
        elif explores(cell):
            assert "predict" in (before + slide).lower(), f"no prediction before: {cell.source[:70]}"


@each(LESSONS)
def test_solutions_are_folded_and_tagged_for_the_student_export_to_drop(path):
    def whole_fold(text):
        return text.startswith("<details><summary>Solution") and text.rstrip().endswith("</details>")

    suspects = [cell for cell in read(path).cells if is_solution(cell) or "<summary>Solution" in cell.source]
    assert openings(cell for cell in suspects if not (is_solution(cell) and whole_fold(cell.source))) == []


@each(FULL_LESSONS)
def test_a_full_lesson_has_figures_explorations_and_exercises(path):
    assert len(pictures(outputs(path))) >= 8
    assert sum(map(explores, read(path).cells)) >= 2
    assert sum(map(is_solution, read(path).cells)) >= 4


@each(FULL_LESSONS)
@pytest.mark.parametrize("call", [r"homework\.problem\(", r"(?<!\bbl)\.check\("], ids=["problem", "check"])
def test_a_full_lesson_sets_checked_homework(path, call):
    assert len(re.findall(call, "\n".join(cell.source for cell in cells(path, "code")))) >= 2
