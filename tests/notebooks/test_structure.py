"""What every saved lesson holds, checked without running it."""

import re
from functools import cache
from pathlib import Path
from urllib.parse import unquote, urlsplit

import nbformat
from bs4 import BeautifulSoup
from nbconvert.filters.markdown_mistune import markdown2html_mistune

from beamlib.course._lessons import FIRST_LESSON
from beamlib.course._saving import WIDGET_VIEW
from beamlib.course._slides import (
    FOLDED,
    KEEP_FIGURE,
    PROJECTED,
    has_tag,
    headings,
    minutes,
    shows_something,
    slide_type,
    slides,
)
from tests.notebooks.course import LESSONS, NOTEBOOKS, each, explores, predicts, takes_an_answer
from tests.notebooks.slide_heights import TALLEST, rough_height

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
    return has_tag(cell, "solution")


def uses_sympy(cell):
    return bool(re.search(r"\b(sp|bs)\.|\.(subs|diff)\(", cell.source))


@cache
def prose(path):
    html = "".join(markdown2html_mistune(cell.source) for cell in cells(path, "markdown"))
    return BeautifulSoup(html, "html.parser")


def links(path):
    return [urlsplit(link["href"]) for link in prose(path).select("a[href]:not(.anchor-link)")]


def test_the_course_is_all_there():
    assert [path.name[:2] for path in LESSONS] == [f"{number:02}" for number in range(13)]
    assert [path.name for path in NOTEBOOKS if path not in LESSONS] == ["tables.ipynb", "workbench.ipynb"]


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


@each(LESSONS)
def test_lessons_examples_and_exercises_have_their_right_numbers(path):
    assert re.match(rf"# ({int(path.name[:2])}\. |Start)", read(path).cells[0].source)
    for link in prose(path).select("a[href]"):
        if named := re.match(r"Lesson (\d+)", link.text):
            assert link["href"].startswith(f"{int(named[1]):02}_"), link
    titles = "\n".join(title for cell in read(path).cells for title in headings(cell))
    for kind in ("Example", "Exercise"):
        numbers = [int(number) for number in dict.fromkeys(re.findall(rf"(?m)^{kind} (\d+)", titles))]
        assert numbers == list(range(1, len(numbers) + 1)), kind


@each(NOTEBOOKS)
def test_folds_close_in_their_own_cell_and_leave_room_for_markdown(path):
    def sound(text):
        closed = text.count("<details") == text.count("</summary>\n\n") == text.count("\n\n</details>")
        return closed and not re.search(r"<summary>[^<]*(\$|\*\*|`)", text)

    assert openings(cell for cell in cells(path, "markdown") if not sound(cell.source)) == []


@each(NOTEBOOKS)
def test_code_that_only_draws_asks_or_works_a_line_is_folded(path):
    def only_shows(cell):
        return explores(cell) or takes_an_answer(cell) or re.search(r"\b(sketches\.|worked\()", cell.source)

    in_view = [cell for cell in cells(path, "code") if not has_tag(cell, FOLDED)]
    faulty = [c for c in in_view if only_shows(c) and not has_tag(c, PROJECTED) and not uses_sympy(c)]
    assert openings(faulty) == [], f"tag these {FOLDED}, or {PROJECTED} if the code is the point"
    assert len(in_view) < len(cells(path, "code")), "JupyterLab knows a lesson by its slides or its folds"


@each(NOTEBOOKS)
def test_folded_code_is_saved_folded_and_gives_nothing_away(path):
    for cell in cells(path, "code"):
        folded = has_tag(cell, FOLDED)
        assert cell.metadata.get("jupyter", {}).get("source_hidden", False) == folded, "run beamlib refresh"
        assert not (folded and has_tag(cell, PROJECTED)), f"both folded and projected: {cell.source[:70]}"
        if predicts(cell) and not has_tag(cell, PROJECTED):
            # Without our extension, an editor shows the first line of a folded cell.
            assert folded and not re.search(r"\b(answer|why)=", cell.source.splitlines()[0]), cell.source


@each(FULL_LESSONS)
def test_sympy_stays_in_view(path):
    assert sum(uses_sympy(cell) and not has_tag(cell, FOLDED) for cell in cells(path, "code")) >= 3


@each(LESSONS)
def test_every_cell_has_its_part_in_the_slides(path):
    parts = {"slide", "", "fragment", "skip", "notes"}
    assert openings(cell for cell in read(path).cells if slide_type(cell) not in parts) == []
    assert slide_type(read(path).cells[0]) == "slide"


@each(LESSONS)
def test_every_press_reveals_something(path):
    beginnings = [cell for cell in read(path).cells if slide_type(cell) in ("slide", "fragment")]
    assert openings(cell for cell in beginnings if not shows_something(cell)) == []
    bare = [each.title for each in slides(read(path)) if re.fullmatch(r"#.*", each.cells[-1].source.strip())]
    assert bare == [], "these slides end on a heading"


@each(LESSONS)
def test_every_slide_has_a_title_of_one_plain_line(path):
    titles = [slide.title for slide in slides(read(path))]
    assert [title for title in titles if not re.fullmatch(r"[^$*`]{3,60}", title)] == []


@each(LESSONS)
def test_a_slide_has_the_figure_that_it_speaks_of(path):
    pointing = re.compile(r"(?i)\b(shaded|hatched|dashed|the (figure|picture|sketch|drawing))\b")
    stills = [output for cell in cells(path, "code") if explores(cell) for output in cell.outputs]
    for slide in slides(read(path)):
        words = " ".join(cell.source for cell in slide.cells if cell.cell_type == "markdown")
        drawn = slide.figure or any(pictures(cell.get("outputs", [])) for cell in slide.cells)
        if found := pointing.search(words):
            assert drawn, f'"{slide.title}" says "{found[0]}": tag its first cell {KEEP_FIGURE}'
        assert slide.figure not in stills, f'"{slide.title}" would keep the still of a slider'
    keeping = [cell for cell in read(path).cells if has_tag(cell, KEEP_FIGURE)]
    assert len(keeping) == sum(bool(slide.figure) for slide in slides(read(path))), "a tag keeps nothing"


@each(FULL_LESSONS)
def test_few_slides_show_python(path):
    shown = [each.title for each in slides(read(path)) if any(has_tag(c, PROJECTED) for c in each.cells)]
    assert len(shown) <= 4, shown


@each(LESSONS)
def test_no_slide_is_plainly_too_tall(path):
    heights = [(slide.title, rough_height(slide)) for slide in slides(read(path))]
    assert [(title, height) for title, height in heights if height > 1.05 * TALLEST] == []


@each(LESSONS)
def test_speaker_notes_are_folded_and_give_timing_and_questions(path):
    notes = [cell for cell in read(path).cells if slide_type(cell) == "notes"]
    assert len(notes) >= (5 if path in FULL_LESSONS else 3)
    assert openings(cell for cell in notes if not (cell.source.startswith(NOTES) and minutes(cell))) == []
    assert 2 * sum("**Likely question" in cell.source for cell in notes) >= len(notes)
    assert openings(c for c in read(path).cells if "<summary>Speaker" in c.source and c not in notes) == []


@each(LESSONS)
def test_each_exploration_is_on_a_slide_and_follows_a_clicked_prediction(path):
    before = []
    for slide in slides(read(path)):
        for i, cell in enumerate(slide.cells):
            if explores(cell):
                assert any(map(predicts, before + slide.cells[:i])), (
                    f"no bl.predict before: {cell.source[:70]}"
                )
        before = slide.cells
    left_out = [cell for cell in read(path).cells if slide_type(cell) in ("skip", "notes")]
    assert openings(filter(explores, left_out)) == []


@each(LESSONS)
def test_solutions_are_folded_and_tagged_for_the_student_export_to_drop(path):
    def whole_fold(text):
        return text.startswith("<details><summary>Solution") and text.rstrip().endswith("</details>")

    suspects = [cell for cell in read(path).cells if is_solution(cell) or "<summary>Solution" in cell.source]
    assert openings(cell for cell in suspects if not (is_solution(cell) and whole_fold(cell.source))) == []


@each(FULL_LESSONS)
def test_a_full_lesson_has_figures_and_explorations(path):
    assert len(pictures(outputs(path))) >= 8
    assert sum(map(explores, read(path).cells)) >= 2


@each(FULL_LESSONS)
def test_at_least_eight_places_take_an_answer_from_start_to_end(path):
    lesson = read(path).cells
    quarters = [4 * i // len(lesson) for i, cell in enumerate(lesson) if takes_an_answer(cell)]
    assert len(quarters) >= 8
    assert set(quarters) == {0, 1, 2, 3}, "each quarter of the cells should have one"


@each(FULL_LESSONS)
def test_it_gives_a_numbered_procedure(path):
    titles = [title for title in prose(path).select("h2, h3") if re.search("(?i)procedure", title.text)]
    following = [title.find_next_sibling(["ol", "h2", "h3"]) for title in titles]
    assert any(steps and len(steps.select("li")) >= 3 for steps in following)


@each(FULL_LESSONS)
def test_it_has_four_exercises_with_a_picture_and_a_box_each(path):
    lesson = read(path).cells
    starts = [i for i, cell in enumerate(lesson) if re.search(r"(?m)^#+ Exercise \d", cell.source)]
    assert len(starts) >= 4
    for start in starts:
        end = next((i for i in range(start + 1, len(lesson)) if headings(lesson[i])), len(lesson))
        exercise, title = lesson[start:end], headings(lesson[start])[-1]
        assert any(map(takes_an_answer, exercise)), f"no answer box in {title}"
        assert any(pictures(cell.get("outputs", [])) for cell in exercise), f"no picture in {title}"


@each(FULL_LESSONS)
def test_it_sets_problems_from_the_bank(path):
    assert sum("homework.problem(" in cell.source for cell in cells(path, "code")) >= 2


@each(LESSONS)
def test_no_answer_is_given_by_editing_python_or_opening_a_fold(path):
    assert openings(c for c in cells(path, "code") if re.search(r"(?<!\bbl)\.check\(", c.source)) == []
    assert openings(c for c in cells(path, "markdown") if "Check your guess" in c.source) == []


@each(LESSONS)
def test_its_numbers_are_all_pinned(path):
    test = Path(__file__).with_name(f"test_{path.name[:2]}_numbers.py")
    assert ".completeness(globals())" in test.read_text(encoding="utf-8")
