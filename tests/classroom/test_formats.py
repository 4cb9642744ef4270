"""An assignment made in format 1 can always be graded. The files in format_1 must never be made again."""

import shutil
from pathlib import Path

import pytest

from tests.classroom.course import grade, run

STORED = Path(__file__).parent / "format_1"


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
