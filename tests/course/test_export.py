"""`beamlib export` on a small course of its own, which does not use beamlib and so is not run."""

from base64 import b64decode, b64encode
from io import BytesIO

import nbformat
import pytest
import yaml
from bs4 import BeautifulSoup
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output
from PIL import Image

from beamlib.course._cli import build_parser, main
from beamlib.course._saving import WIDGET_VIEW
from tests.course.samples import ROOT

PNG = "iVBORw0KGgo="


def shown(data, **metadata):
    return new_output("display_data", data=data, metadata=metadata)


def folded(summary, text, **metadata):
    return new_markdown_cell(
        f"<details><summary>{summary}</summary>\n\n{text}\n\n</details>", metadata=metadata
    )


def begins(kind):
    return {"slideshow": {"slide_type": kind}}


def notes(text):
    return folded("Speaker notes", text, **begins("notes"))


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
    new_markdown_cell("# 2. Webs\n\n## Web shear", metadata=begins("slide")),
    new_markdown_cell("[back](./01_poles.ipynb) [gone](09_gone.ipynb) [far](https://example.org/a.ipynb)"),
    notes("Open with $q$."),
    new_markdown_cell("## Run this cell", metadata=begins("slide") | {"tags": ["notebook-only"]}),
    new_code_cell("web", outputs=[shown({"image/png": PNG}, **{"image/png": {"alt": "A web"}})]),
    new_markdown_cell("Beside it.", metadata=begins("slide") | {"tags": ["keep-figure"]}),
    new_code_cell("projected", metadata=begins("fragment") | {"tags": ["show-input"]}),
    new_markdown_cell("An aside.", metadata=begins("skip")),
    notes("Close."),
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
        names = {path.name for path in (tmp_path / "out" / form).glob("*.html")}
        assert names == {"index.html", "01_poles.html", "02 webs.html", "02 webs.slides.html"}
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
    assert targets(index) == [
        "01_poles.html",
        "02%20webs.html",
        "02%20webs.html#Web-shear",
        "02%20webs.slides.html",
    ]
    assert "min" not in index.main.text
    assert "7.5 min" in read("instructor/index.html").main.text


def test_pages_link_to_their_neighbours_and_to_each_other(read):
    export()
    poles, webs = read("student/01_poles.html"), read("student/02 webs.html")
    assert targets(poles, ".neighbours a") == ["index.html", "02%20webs.html"] * 2
    assert targets(webs, ".neighbours a") == ["01_poles.html", "index.html"] * 2
    assert targets(poles, "main a") == ["02%20webs.html#Web-shear"]
    assert webs.find(id="Web-shear")
    assert targets(webs, ".contents a") == ["#Web-shear", "02%20webs.slides.html"]
    assert targets(webs, "main a") == ["01_poles.html", "https://example.org/a.ipynb"]
    assert "gone" in webs.main.text


def test_a_saved_widget_becomes_its_picture(tmp_path, read):
    export()
    page = read("student/01_poles.html")
    assert (page.img["alt"], page.img["width"], page.img["loading"]) == ('A 6" pole', "760", "lazy")
    assert (tmp_path / "out/student" / page.img["src"]).read_bytes() == b64decode(PNG)
    assert "model_id" not in str(page)


def test_all_code_is_folded(read):
    export()
    page = read("instructor/01_poles.html")
    assert len(page.select(".highlight")) == len(page.select("details:not([open]) > .highlight")) == 5


@pytest.mark.parametrize("page", ["02 webs.html", "02 webs.slides.html"])
def test_a_cell_for_the_notebook_only_is_left_out(read, page):
    export()
    assert "Run this cell" not in read(f"instructor/{page}").text


def test_slides_have_titles_steps_kept_figures_and_only_the_projected_code(read):
    export()
    first, second, third = read("student/02 webs.slides.html").select(".slides > section")
    assert [slide.select_one(".title").text for slide in (first, second, third)] == [
        "2. Webs",
        *["Web shear"] * 2,
    ]
    assert first.text.count("2. Webs") == 1
    assert third.select_one(".kept img")["src"] == second.img["src"]
    assert not second.select(".highlight")
    assert third.select_one(".fragment .highlight").text.strip() == "projected"
    assert "An aside" not in third.text


def test_notes_go_with_each_slide_of_the_part_that_they_close_and_never_to_a_student(read):
    export()
    notes = read("instructor/02 webs.slides.html").select("section aside.notes")
    assert [each.text.strip() for each in notes] == ["Open with $q$.", "Close.", "Close."]
    student = str(read("student/02 webs.slides.html"))
    assert not any(secret in student for secret in ("Open with", "Close.", "notes.js"))


@pytest.mark.parametrize(
    ("given", "address"),
    [
        ("a-b/c.d", "a-b/c.d/HEAD?labpath=notebooks%2F"),
        ("https://github.com/a/b.git", "a/b/HEAD?labpath=notebooks%2F"),
        ("github.com/a/b/tree/autumn", "a/b/autumn?labpath="),
        ("https://github.com/a/b/tree/v2/my%20course/beams/", "a/b/v2?labpath=my%20course%2Fbeams%2F"),
    ],
)
def test_binder_links_open_each_lesson_in_the_instructors_repository(read, given, address):
    export("--binder", given)
    for page in ("index.html", "02 webs.html"):
        assert f"https://mybinder.org/v2/gh/{address}02%20webs.ipynb" in targets(read(f"student/{page}"))


def test_there_is_no_binder_link_unless_asked_for(read):
    export()
    assert "Binder" not in read("student/index.html").text + read("student/02 webs.html").text


@pytest.mark.parametrize("given", ["reveal", "reveal/dist", "reveal/dist/reveal.js"])
def test_with_local_copies_the_slides_need_nothing_from_the_web(tmp_path, read, given):
    for name in ("dist/reveal.js", "dist/reveal.css", "plugin/notes/notes.js", "LICENSE", "tex-svg-full.js"):
        (tmp_path / "reveal" / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / "reveal" / name).write_text(name)
    export("--reveal", given, "--mathjax", "reveal")
    loaded = read("instructor/02 webs.slides.html").select("script[src], link[rel=stylesheet]")
    assert len(loaded) == 6
    assert all((tmp_path / "out/instructor" / node.get("src", node.get("href"))).is_file() for node in loaded)


def test_a_second_export_clears_away_its_own_unused_pictures_and_nothing_else(tmp_path):
    export()
    prepared = tmp_path / "out/student/prepared"
    (picture,) = prepared.iterdir()
    (prepared / "mine.png").touch()
    nbformat.write(new_notebook(cells=POLES[:1]), tmp_path / "mine/01_poles.ipynb")
    (tmp_path / "mine/02 webs.ipynb").unlink()
    export("--force")
    assert picture.exists(), "the old page of webs is still there, and shows it"
    for page in prepared.parent.glob("02*"):
        page.unlink()
    export("--force")
    assert [path.name for path in prepared.iterdir()] == ["mine.png"]


def test_the_pages_workflow_publishes_the_student_form_by_a_command_that_parses():
    workflow = yaml.safe_load((ROOT / ".github/workflows/pages.yml").read_text(encoding="utf-8"))
    steps = workflow["jobs"]["build"]["steps"]
    (command,) = [step["run"] for step in steps if step.get("run", "").startswith("beamlib ")]
    args = build_parser().parse_args(command.replace("$BINDER", "--binder a/b").split()[1:])
    assert args.form == "student" and args.mathjax and args.reveal
    assert steps[-1]["with"]["path"] == f"{args.folder}/student"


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
    (script,) = read("student/01_poles.html").select("script[src*=tex]")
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
        ("other.js", ["--reveal", "other.js"], "no reveal.js 5"),
        ("other.js", ["--binder", "https://example.org/a/b"], "not a repository on GitHub"),
        ("other.js", ["--lessons", "nowhere"], "no notebooks in nowhere"),
    ],
)
def test_a_refusal_is_one_line_and_writes_nothing(tmp_path, capsys, file, options, message):
    (tmp_path / file).write_bytes(b"{")
    assert export(*options) == 1
    (line,) = capsys.readouterr().err.splitlines()
    assert message in line
    assert not (tmp_path / "out").is_dir()


def test_a_picture_loses_the_white_at_its_sides_and_keeps_its_scale(tmp_path, read):
    picture, file = Image.new("RGB", (400, 100), "white"), BytesIO()
    picture.paste("red", (158, 40, 242, 60))
    picture.save(file, "png")
    output = shown(
        {"image/png": b64encode(file.getvalue()).decode()}, **{"image/png": {"width": 200, "height": 50}}
    )
    nbformat.write(new_notebook(cells=[new_code_cell("bar", outputs=[output])]), tmp_path / "mine/03.ipynb")
    export()
    image = read("student/03.html").img
    assert Image.open(tmp_path / "out/student" / image["src"]).size == (100, 100)
    assert (image["width"], image["height"]) == ("50", "50")
