"""`beamlib export` on lessons that it must run."""

import json
from io import BytesIO

import numpy as np
import pytest
from bs4 import BeautifulSoup
from nbformat.v4 import new_code_cell, new_output
from PIL import Image

import beamlib as bl
from beamlib.course._cli import main
from tests.course.live_lesson import write_lesson
from tests.course.samples import write_notebook


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    lesson = write_lesson(folder / "mine")
    before = lesson.read_bytes()
    assert main(["export", str(folder), "--lessons", str(lesson.parent)]) == 0
    assert lesson.read_bytes() == before
    return folder


def soup_of(path):
    return BeautifulSoup(path.read_text(encoding="utf-8"), "html.parser")


def widget(form, kind):
    """The records in the page, with the data from their file."""
    records = json.loads(soup_of(form / "01_joists.html").select_one(f"[data-bl-widget={kind}] script").text)
    data = (form / records["source"]).read_text(encoding="utf-8").partition("=")[2].removesuffix(";")
    return records | {"data": json.loads(data)}


def everything_in(form):
    return b"".join(path.read_bytes() for path in form.rglob("*.*"))


@pytest.mark.parametrize("page", ["01_joists.html", "01_joists.slides.html"])
def test_every_widget_is_live_and_no_still_is_left(site, page):
    soup = soup_of(site / "student" / page)
    kinds = [node["data-bl-widget"] for node in soup.select("[data-bl-widget]")]
    assert kinds == ["predict", "sliders", "problem", "pad", "piece"]
    assert "Run the notebook" not in str(soup)


def test_no_file_of_the_students_holds_a_solution_a_note_or_code_with_answers(site):
    student, instructor = everything_in(site / "student"), everything_in(site / "instructor")
    for secret in ("code", "note", "working", "solution"):
        assert f"SECRET {secret}".encode() in instructor
    assert b"SECRET" not in student
    code = {form: soup_of(site / form / "01_joists.html").main.text for form in ("student", "instructor")}
    for answer in ('answer="4 times"', "b*h**2/6", 'joint="flange"'):
        assert answer in code["instructor"] and answer not in code["student"]
    assert "def joist" in code["student"]


def test_a_solutions_picture_and_its_lines_of_working_stay_with_the_instructor(site):
    student, instructor = (widget(site / form, "problem")["data"] for form in ("student", "instructor"))
    picture = BeautifulSoup(instructor["sets"][0]["solution"], "html.parser").img["src"]
    assert (site / "instructor" / picture).is_file() and not (site / "student" / picture).exists()
    assert "{6}" in str(instructor["hints"]) and "{6}" not in str(student["hints"])
    assert "I/c" in str(student["hints"])


def test_frames_are_drawn_before_a_later_cell_rebinds_their_names(site):
    frames = widget(site / "student", "sliders")["data"]["frames"]
    assert len(frames) == 5
    drawn = Image.open(site / "student" / frames["2"]["picture"]).convert("L")
    right = bl.explore(lambda h: bl.Rectangle(b="100 mm", h=h), h=bl.Slider("200 mm", "300 mm")).frame(
        h="200 mm"
    )
    assert (
        np.abs(np.asarray(drawn, int) - np.asarray(Image.open(BytesIO(right)).convert("L"), int)).max() < 32
    )


def test_a_page_says_what_needs_python(site):
    assert "cannot work without Python" in soup_of(site / "student/01_joists.html").main.p.text
    assert soup_of(site / "student/01_joists.html").select_one(".needs-python + .bl-picture img")["alt"]
    assert "Needs Python" in soup_of(site / "student/index.html").text


def test_a_failing_lesson_stops_the_rest_and_leaves_the_old_site(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    failing = new_code_cell("joist.depth  # beamlib", outputs=[new_output("stream", text="as saved")])
    write_notebook(tmp_path / "01_bad.ipynb", "pass", failing)
    write_notebook(tmp_path / "02_endless.ipynb", "import time; time.sleep(1e6)  # beamlib")
    assert main(["export", "out", "--lessons", ".", "--saved"]) == 0
    before = everything_in(tmp_path / "out")
    assert b"as saved" in before

    assert main(["export", "out", "--lessons", ".", "--force"]) == 1
    *progress, message = capsys.readouterr().err.splitlines()
    assert "Running the lessons" in progress[-1]
    assert "01_bad.ipynb cell 2 (joist.depth" in message and "NameError" in message and "--saved" in message
    assert everything_in(tmp_path / "out") == before
