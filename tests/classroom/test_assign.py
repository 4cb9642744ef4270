"""What `assign` writes, what it keeps back, and what it refuses."""

import shutil
import subprocess

import nbformat
import pytest
from bs4 import BeautifulSoup

from beamlib import homework
from beamlib.classroom import _assigning as assigning
from beamlib.classroom._folders import drafted
from tests.classroom.course import (
    BOOKSHELF,
    PLANK,
    ROSTER,
    Sheet,
    assign,
    grade,
    key_of,
    read_csv,
    run,
)


def contents(folder):
    return {
        path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()
    }


@pytest.fixture
def again(shelf, tmp_path):
    """A copy of the assignment, at the place where `assign(tmp_path)` writes."""
    return shutil.copytree(shelf, tmp_path / "hw")


def test_problems_lists_the_bank_and_shows_ones_own(capsys):
    assert run("problems") == 0
    assert set(homework.names()) <= set(capsys.readouterr().out.split())
    assert run("problems", BOOKSHELF) == 0
    assert "M = w L²/8" in capsys.readouterr().out


def test_the_hand_out_folder_holds_only_notebooks_with_no_answer_and_no_secret(shelf):
    assert sorted(contents(shelf / "hand-out")) == ["0042.ipynb", "s1001.ipynb", "s1002.ipynb"]
    key = key_of(shelf)
    for student in key["students"]:
        path = shelf / "hand-out" / f"{student['id']}.ipynb"
        nbformat.validate(nbformat.read(path, as_version=4))
        text = path.read_text(encoding="utf-8")
        for private in (key["secret"], "L**2", *student["answers"]["bookshelf"].values()):
            assert private not in text
        (image,) = BeautifulSoup(Sheet(shelf, student["id"]).cells[3]["source"], "html.parser")("img")
        assert image["alt"] and image["src"].startswith("data:image/png;base64,iVBOR")


def test_the_key_and_the_solution_answer_the_students_own_statement(shelf):
    for row in read_csv(shelf / "key-do-not-share" / "answer-key.csv"):
        M, _ = Sheet(shelf, row["ID"]).shelf()
        assert float(row["bookshelf M"].removesuffix(" N·m")) == pytest.approx(M, rel=1e-3)
        solution = shelf / "key-do-not-share" / "solutions" / f"{row['ID']}.html"
        assert row["bookshelf M"] in solution.read_text(encoding="utf-8")


def test_each_assignment_draws_its_own_secret(tmp_path_factory):
    roots = [tmp_path_factory.mktemp("fresh") for _ in range(2)]
    assert [assign(root, "ID\ns1\n", secret=None) for root in roots] == [0, 0]
    first, second = (key_of(root / "hw")["secret"] for root in roots)
    assert first != second
    assert len(first) == 32


def test_numbers_depend_on_the_secret(shelf, tmp_path):
    assert assign(tmp_path) == 0
    first, second = ([each["answers"] for each in key_of(x)["students"]] for x in (shelf, tmp_path / "hw"))
    practice = [homework.problem(BOOKSHELF, id_).answers for id_ in ("0042", "s1001", "s1002")]
    assert first != second
    assert [each["bookshelf"]["sigma"] for each in first] != [str(each["sigma"]) for each in practice]


def test_every_problem_of_the_bank_can_be_set_and_its_key_earns_full_marks(tmp_path):
    assert assign(tmp_path, "ID\ns1\n", problems=[",".join(homework.names())]) == 0
    sheet = Sheet(tmp_path / "hw", "s1")
    for name, answers in key_of(tmp_path / "hw")["students"][0]["answers"].items():
        sheet.type(name, **answers)
    grades = grade(tmp_path / "hw", sheet.save(tmp_path / "s1.ipynb"), tmp_path / "grades")
    assert set(grades.verdicts("s1")) == {"correct"}


def test_nothing_is_replaced_without_force(shelf, again, tmp_path, capsys):
    assert assign(tmp_path, ROSTER + "s9,Late\n") == 1
    assert "--force" in capsys.readouterr().err
    assert contents(again) == contents(shelf)


@pytest.mark.parametrize(
    "roster", ["ID,Name\ns9,Late\n", 'ID,Name\ns9,Late\nS1002,Seán Kelly\n42,Zoë Müller\ns1001,"Ng, Ana"\n']
)
def test_a_late_student_changes_nobody_elses_notebook(shelf, again, tmp_path, roster, capsys):
    assert assign(tmp_path, roster, "--force") == 0
    assert "New: s9." in capsys.readouterr().out
    now = contents(again / "hand-out")
    assert now.pop("s9.ipynb")
    assert now == contents(shelf / "hand-out")
    Sheet(shelf, "0042").solve().save(tmp_path / "in" / "a.ipynb")
    Sheet(again, "s9").solve().save(tmp_path / "in" / "b.ipynb")
    grades = grade(again, tmp_path / "in", tmp_path / "grades")
    assert grades["0042"][1] == grades["s9"][1] == "2"


def test_a_notebook_is_never_marked_against_changed_numbers(shelf, again, tmp_path, capsys):
    changed = tmp_path / "my problem.py"
    changed.write_text(BOOKSHELF.read_text("utf-8").replace("[18, 22, 25]", "[30, 32]"), encoding="utf-8")
    assert assign(tmp_path, ROSTER, "--force", problems=[changed]) == 0
    assert "hand out the notebooks again to: 0042, s1001, s1002" in capsys.readouterr().out
    old = Sheet(shelf, "0042").solve().save(tmp_path / "a.ipynb")
    assert grade(again, old, tmp_path / "first")["0042"] == ("out of date", "")
    assert grade(again / "key-do-not-share" / "earlier-1", old, tmp_path / "second")["0042"][1] == "2"


@pytest.mark.parametrize("work", [lambda sheet: sheet.solve(), lambda sheet: sheet.work("# M is wL²/8")])
def test_force_leaves_a_notebook_that_was_filled_in_where_it_lies(again, tmp_path, capsys, work):
    path = work(Sheet(again, "0042")).save(again / "hand-out" / "0042.ipynb")
    before = path.read_bytes()
    assert assign(tmp_path, ROSTER, "--force", "--title", "Renamed") == 0
    assert path.read_bytes() == before
    assert "left as they are in hand-out: 0042.ipynb." in capsys.readouterr().out
    assert "# Renamed" in Sheet(again, "s1001").text()


def test_force_with_new_problems_keeps_a_filled_in_notebook_beside_its_key(again, tmp_path, capsys):
    Sheet(again, "0042").solve().save(again / "hand-out" / "0042.ipynb")
    assert assign(tmp_path, ROSTER, "--force", problems=[PLANK]) == 0
    assert "earlier-1: 0042.ipynb." in capsys.readouterr().out
    earlier = again / "key-do-not-share" / "earlier-1"
    assert grade(earlier, earlier / "0042.ipynb", tmp_path / "old")["0042"][1] == "2"
    assert grade(again, again / "hand-out", tmp_path / "new")["0042"] == ("graded, no answers", "0")


@pytest.mark.skipif(not shutil.which("git"), reason="needs git")
def test_git_sees_no_answers_even_in_a_draft_that_is_left_behind(again, tmp_path):
    (tmp_path / ".gitignore").write_text("mine.txt", encoding="utf-8")
    (tmp_path / "mine.txt").touch()
    grade(again, again / "hand-out", again / "grades")
    grade(again, again / "hand-out", tmp_path)
    subprocess.run(["git", "init", "-q"], cwd=tmp_path, check=True)
    with drafted(again, ["key-do-not-share"]) as draft:
        (draft / "key-do-not-share" / "answers.txt").touch()
        seen = subprocess.check_output(["git", "ls-files", "--others", "--exclude-standard"], cwd=tmp_path)
        # On Windows, a folder made for its owner alone passes that on to the files that leave it.
        assert {path.stat().st_mode for path in (draft, draft.parent)} == {(again / "grades").stat().st_mode}
    assert seen.decode().split() == [f"hw/hand-out/{id_}.ipynb" for id_ in ("0042", "s1001", "s1002")]


def test_the_manuals_problem_can_be_assigned_and_solved(tmp_path):
    manual = (BOOKSHELF.parents[2] / "docs" / "own-problems.md").read_text(encoding="utf-8")
    (tmp_path / "own.py").write_text(manual.split("```python")[1].split("```")[0], encoding="utf-8")
    assert assign(tmp_path, "ID\ns1\n", problems=[tmp_path / "own.py"]) == 0
    solved = Sheet(tmp_path / "hw", "s1").solve().save(tmp_path / "a.ipynb")
    assert grade(tmp_path / "hw", solved, tmp_path / "grades")["s1"][1] == "2"


def test_force_does_not_orphan_notebooks_whose_key_was_moved(again, tmp_path, capsys):
    shutil.rmtree(again / "key-do-not-share")
    assert assign(tmp_path, ROSTER, "--force") == 1
    assert "their key is not at" in capsys.readouterr().err


def test_awkward_ids_get_distinct_safe_files_inside_the_folder(tmp_path):
    ids = [
        "../../up",
        "..",
        "a/b",
        "a\\b",
        "a-b",
        "a:b",
        "CON",
        "nul.x",
        "é",
        "è",
        "李",
        "x.",
        "*$1$*",
        "<b>",
    ]
    root = tmp_path / "one" / "two"
    root.mkdir(parents=True)
    assert assign(root, "ID\n" + "\n".join(ids)) == 0
    assert {name for name in contents(tmp_path) if not name.startswith("one/two/hw/")} == {
        "one/two/roster.csv"
    }
    stems = {path.name.lower().split(".")[0] for path in (root / "hw" / "hand-out").iterdir()}
    assert len(stems) == len(ids)
    assert not stems & {"con", "nul", ""}
    assert not set("".join(stems)) & set('<>:"/\\|?*')
    grades = grade(root / "hw", root / "hw" / "hand-out", root / "grades")
    assert [grades[id_] for id_ in ids] == [("graded, no answers", "0")] * len(ids)


@pytest.mark.parametrize("existing", [False, True])
def test_an_interruption_changes_nothing(shelf, tmp_path, monkeypatch, existing):
    def interrupt(*_):
        raise KeyboardInterrupt

    if existing:
        shutil.copytree(shelf, tmp_path / "hw")
    monkeypatch.setattr(assigning, "_write_key", interrupt)
    assert assign(tmp_path, ROSTER, "--force", "--title", "Changed") == 130
    assert contents(tmp_path / "hw") == (contents(shelf) if existing else {})


@pytest.mark.parametrize(
    ("problems", "cause"),
    [(["nailed-t"], 'Did you mean "nailed-tee"'), (["round-pin"] * 2, "twice"), ([","], "names no problem")],
)
def test_bad_problems_write_nothing(tmp_path, capsys, problems, cause):
    assert assign(tmp_path, problems=problems) == 1
    assert cause in capsys.readouterr().err
    assert not (tmp_path / "hw").exists()


def test_a_comma_is_read_the_way_that_matches_and_is_not_called_a_fault(tmp_path, capsys):
    assert assign(tmp_path, "ID\ns1\n", problems=["round-pin"]) == 0
    sheet = Sheet(tmp_path / "hw", "s1")
    given = sheet.givens("pin of a clevis")
    answers = {"V": f"{given['P'] / 2:.3f} kN".replace(".", ","), "Q": f"{given['d'] ** 3 / 12:,.0f} mm3"}
    assert all(answer.count(",") == 1 for answer in answers.values())
    homework.answer_sheet({"round-pin": {"V": "kN", "Q": "mm³"}})("round-pin", **answers)
    assert "Every answer can be read" in capsys.readouterr().out
    grades = grade(
        tmp_path / "hw", sheet.type("round-pin", **answers).save(tmp_path / "a.ipynb"), tmp_path / "out"
    )
    assert grades.verdicts("s1") == ["correct", "blank", "correct", "blank"]
