"""`beamlib export` on a small course of its own."""

import nbformat
import pytest
from bs4 import BeautifulSoup
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output

from beamlib.course._cli import main
from beamlib.course._saving import WIDGET_VIEW

PNG = "iVBORw0KGgo="


def shown(data, **metadata):
    return new_output("display_data", data=data, metadata=metadata)


def folded(summary, text, **metadata):
    return new_markdown_cell(
        f"<details><summary>{summary}</summary>\n\n{text}\n\n</details>", metadata=metadata
    )


def notes(text):
    return folded("Speaker notes", text, slideshow={"slide_type": "notes"})


POLES = [
    new_markdown_cell(
        "# 1. Poles & <em>pins</em>\n\nIs $a_1 < b_1 * c_1 * 2$? See [τ](02%20webs.ipynb#Web-shear)."
    ),
    notes("**5 min.** Ask for hands."),
    folded("Check your guess", "Bending *wins*."),
    new_code_cell(
        "bl.explore(pole, d=d)",
        outputs=[
            shown(
                {WIDGET_VIEW: {"model_id": "abc"}, "image/png": PNG, "text/plain": "d = 6 in\nτ = 4 psi"},
                **{"image/png": {"alt": 'A 6" pole', "width": 760}},
            )
        ],
    ),
    new_code_cell("print(1 < 2)", outputs=[new_output("stream", text="<b>True</b>\n")]),
    new_code_cell("tau", outputs=[shown({"text/latex": r"$\tau<V$", "text/plain": "tau"})]),
    new_code_cell(
        "problem", outputs=[shown({"text/markdown": "Find **Q**."}), shown({"text/html": "<i>I</i>"})]
    ),
    folded("Solution", "It is 61/41.", tags=["solution"]),
    new_code_cell("answer", metadata={"tags": ["solution"]}, outputs=[shown({"text/plain": "72.6 mm"})]),
    notes("**2.5 min.** Wind up."),
]
WEBS = [
    new_markdown_cell("# 2. Webs\n\n## Web shear"),
    new_markdown_cell("[back](./01_poles.ipynb) [gone](09_gone.ipynb) [far](https://example.org/a.ipynb)"),
]


@pytest.fixture(autouse=True)
def course(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "mine").mkdir()
    for name, cells in {"01_poles": POLES, "02 webs": WEBS}.items():
        nbformat.write(new_notebook(cells=cells), tmp_path / "mine" / f"{name}.ipynb")


def export(*options):
    return main(["export", "out", "--lessons", "mine", *options])


@pytest.fixture
def read(tmp_path):
    return lambda name: BeautifulSoup((tmp_path / "out" / name).read_text(encoding="utf-8"), "html.parser")


def targets(soup, selector="a"):
    return [link["href"] for link in soup.select(selector)]


def test_it_writes_both_forms_and_says_where(tmp_path, capsys):
    assert export() == 0
    for form in ("student", "instructor"):
        names = {path.name for path in (tmp_path / "out" / form).iterdir()}
        assert names == {"index.html", "01_poles.html", "02 webs.html"}
    assert capsys.readouterr().out.count("index.html") == 2


def test_one_form_can_be_written_alone(tmp_path):
    export("--form", "student")
    assert [path.name for path in (tmp_path / "out").iterdir()] == ["student"]


@pytest.mark.parametrize(
    "secret", ["Ask for hands", "61/41", "72.6 mm", "Speaker notes", "Instructor's copy"]
)
def test_solutions_and_notes_are_for_the_instructor_only(read, secret):
    export()
    assert secret in str(read("instructor/01_poles.html"))
    assert secret not in str(read("student/01_poles.html"))


def test_a_student_keeps_the_folded_reveal_and_the_instructor_sees_notes_open(read):
    export()
    assert read("student/01_poles.html").select_one("details:not([open]) em").text == "wins"
    opened = read("instructor/01_poles.html").select("details[open] summary")
    assert [summary.text for summary in opened] == ["Speaker notes"] * 2


def test_the_index_lists_lessons_sections_and_the_instructors_timing(read):
    export()
    index = read("student/index.html")
    assert [link.text for link in index.select("h2 a")] == ["1. Poles & pins", "2. Webs"]
    assert targets(index) == ["01_poles.html", "02%20webs.html", "02%20webs.html#Web-shear"]
    assert "min" not in index.main.text
    assert "7.5 min" in read("instructor/index.html").main.text


def test_pages_link_to_their_neighbours_and_to_each_other(read):
    export()
    poles, webs = read("student/01_poles.html"), read("student/02 webs.html")
    assert targets(poles, "nav a") == ["index.html", "02%20webs.html"] * 2
    assert targets(webs, "nav a") == ["01_poles.html", "index.html"] * 2
    assert targets(poles, "main a") == ["02%20webs.html#Web-shear"]
    assert webs.find(id="Web-shear")
    assert targets(webs, "main a") == ["01_poles.html", "https://example.org/a.ipynb"]
    assert "gone" in webs.main.text


def test_a_widget_becomes_its_picture(read):
    export()
    page = read("student/01_poles.html")
    assert page.img.attrs == {"alt": 'A 6" pole', "width": "760", "src": f"data:image/png;base64,{PNG}"}
    assert page.figcaption.text.startswith("Shown for d = 6 in. ")
    assert "model_id" not in str(page)


def test_mathematics_and_outputs_arrive_as_they_were_written(read):
    export()
    page = read("student/01_poles.html").main
    for text in ("$a_1 < b_1 * c_1 * 2$", r"$\tau<V$", "<b>True</b>", "print(1 < 2)"):
        assert text in page.text
    assert [node.text for node in page.select(".output strong, .output i")] == ["Q", "I"]


@pytest.mark.parametrize("given", ["mathjax", "mathjax/es5", "mathjax/es5/tex-svg-full.js"])
def test_with_a_local_mathjax_nothing_comes_from_the_web(tmp_path, read, given):
    (tmp_path / "mathjax/es5").mkdir(parents=True)
    (tmp_path / "mathjax/es5/tex-svg-full.js").write_bytes(b"// MathJax")
    export("--mathjax", given)
    (script,) = read("student/01_poles.html").select("script[src]")
    assert (tmp_path / "out/student" / script["src"]).read_bytes() == b"// MathJax"
    assert "http" not in str(read("student/01_poles.html"))


def test_nothing_is_overwritten_or_added_without_force(tmp_path, capsys):
    mine = tmp_path / "out/instructor/02 webs.html"
    mine.parent.mkdir(parents=True)
    mine.write_bytes(b"edited")
    assert export() == 1
    assert "--force" in capsys.readouterr().err
    assert [(path, path.read_bytes()) for path in (tmp_path / "out").rglob("*.*")] == [(mine, b"edited")]
    assert export("--force") == 0
    assert b"2. Webs" in mine.read_bytes()


@pytest.mark.parametrize(
    ("file", "options", "message"),
    [
        ("out", ["--force"], "out is a file"),
        ("mine/03_bad.ipynb", [], "03_bad.ipynb is not a notebook"),
        ("mine/Index.ipynb", [], "contents page"),
        ("other.js", ["--mathjax", "other.js"], "no tex-svg-full.js"),
        ("other.js", ["--lessons", "nowhere"], "no notebooks in nowhere"),
    ],
)
def test_a_refusal_is_one_line_and_writes_nothing(tmp_path, capsys, file, options, message):
    (tmp_path / file).write_bytes(b"{")
    assert export(*options) == 1
    (line,) = capsys.readouterr().err.splitlines()
    assert message in line
    assert not (tmp_path / "out").is_dir()
