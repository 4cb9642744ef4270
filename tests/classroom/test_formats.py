"""Every format can always be graded. The files in format_1 and format_2 must never be made again."""

import json
import shutil
from pathlib import Path

import pytest

from beamlib import homework
from beamlib.classroom._key import Key
from beamlib.classroom._papers import _posed
from tests.classroom.course import BOOKSHELF, Shared, Sheet, assign, grade, run

STORED = Path(__file__).parent / "format_1"
STORED_2 = STORED.with_name("format_2")


@pytest.fixture
def copy(tmp_path):
    return shutil.copytree(STORED, tmp_path / "hw")


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")


def test_the_stored_submission_is_graded_from_the_key_alone(tmp_path):
    """The problem's own file is not stored. The student computed M, and took the shelf on edge for sigma."""
    grades = grade(STORED, STORED / "submitted.ipynb", tmp_path)
    assert grades["0042"] == ("graded", "1")
    assert grades.verdicts("0042") == ["correct", "mistake"]
    assert "A shelf lies flat" in grades.feedback("0042")


def test_the_stored_notebook_as_handed_out(tmp_path):
    assert grade(STORED, STORED / "hand-out", tmp_path)["0042"] == ("graded, no answers", "0")


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('"format": 1', '"format": 3', "format 3, from a newer beamlib"),
        ('"students": [', "", "damaged"),
        ('"numbers"', '"figures"', "damaged"),
        ('"L": ', '"span": ', "damaged"),
    ],
)
def test_a_key_that_cannot_be_used_says_why(copy, capsys, old, new, cause):
    edit(copy / "key-do-not-share" / "key.json", old, new)
    assert run("grade", copy, copy / "submitted.ipynb") == 1
    assert cause in capsys.readouterr().err


def test_a_notebook_in_a_newer_format_gets_a_row(copy, tmp_path):
    edit(copy / "submitted.ipynb", "beamlib-1-", "beamlib-3-")
    assert grade(copy, copy / "submitted.ipynb", tmp_path / "out")["0042"] == ("newer format", "")


def test_format_1_takes_a_late_student_and_its_notebooks_stay_good(copy, tmp_path, capsys):
    assert assign(tmp_path, "ID,Name\n0042,Zoë Müller\ns9,Late Comer\n", "--force") == 0
    assert "New: s9.\nThe notebooks already handed out are still good." in capsys.readouterr().out
    assert Sheet(copy, "0042").givens() == Sheet(STORED, "0042").givens()
    shutil.copy(copy / "submitted.ipynb", Sheet(copy, "s9").solve().save(tmp_path / "in" / "a.ipynb").parent)
    grades = grade(copy, tmp_path / "in", tmp_path / "out")
    assert (grades["0042"], grades["s9"]) == (("graded", "1"), ("graded, never run", "2"))


def test_format_1_sends_marks_back(tmp_path):
    export = Path(__file__).parent / "platforms" / "brightspace.csv"
    grade(STORED, STORED / "submitted.ipynb", tmp_path, "--gradebook", export)
    assert "#0042,#zmuller,Müller,Zoë,5,#" in (tmp_path / "import.csv").read_text(encoding="utf-8")


def test_ids_that_format_1_took_with_brightspaces_sign_are_the_same_students(tmp_path, capsys):
    assert assign(tmp_path, "ID\n#0042\n") == 0
    assert assign(tmp_path, "OrgDefinedId,End-of-Line Indicator\n#0042,#\n#s9,#\n", "--force") == 0
    assert "New: s9.\nThe notebooks already handed out are still good." in capsys.readouterr().out


def test_a_late_student_outdates_no_notebook_of_format_1s_bank():
    """The stamp is from a key of all 40 problems. It changes if any of them gains a part or new numbers."""
    frozen = list(json.loads(BOOKSHELF.with_name("frozen.json").read_bytes()))[:40]
    key, stamp = Key("", "a fixed secret", [], []), "beamlib-1-3f265915-9f743c3ea34e"
    problems = [homework.handout(homework.template(name), "#s1", key.secret) for name in frozen]
    assert key.stamp("#s1", _posed(problems), stamp) == stamp


@pytest.mark.parametrize("kind", ["each", "one"])
def test_format_2_is_graded_and_takes_a_late_student(kind, tmp_path, capsys):
    folder = shutil.copytree(STORED_2 / kind, tmp_path / "hw")
    assert grade(folder, folder / "submitted.ipynb", tmp_path / "first")["s1001"] == ("graded", "2")
    assert assign(tmp_path, "ID\ns9\n", "--force") == 0
    assert "still good" in capsys.readouterr().out
    assert grade(folder, folder / "submitted.ipynb", tmp_path / "second")["s1001"] == ("graded", "2")


def test_a_late_id_keeps_the_numbers_that_the_stored_notebook_gave_it(tmp_path):
    """This notebook was run with an ID that its list does not have."""
    folder = shutil.copytree(STORED_2 / "one", tmp_path / "hw")
    assert assign(tmp_path, "ID\ns9\n", "--force") == 0
    assert grade(folder, folder / "late.ipynb", tmp_path / "out")["s9"] == ("graded", "2")
    assert Shared(folder).start("s9").givens() == Shared(STORED_2 / "one").start("s9", late=True).givens()
