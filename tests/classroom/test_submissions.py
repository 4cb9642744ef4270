"""Every file and every student gets a row that says what happened, and the rest are still graded."""

import os
import shutil

import pytest
from bs4 import BeautifulSoup
from openpyxl import load_workbook

from beamlib.classroom import _grading as grading
from tests.classroom.course import Sheet, assign, grade, key_of, read_csv, run, zipped

FULL = ("graded, never run", "2")


@pytest.fixture
def ana(shelf):
    return Sheet(shelf, "s1001").solve()


@pytest.mark.parametrize(
    "name",
    [
        "Untitled (1).ipynb",
        "ngana_LATE_77_123456_s1001-1.ipynb",
        "Ana Ng_9_assignsubmission_file/deep/HW.IPYNB",
        "s1001.ipynb.txt",
        "download",
    ],
)
def test_a_renamed_file_is_known_by_its_contents(ana, inbox, graded, name):
    ana.save(inbox / name)
    ana.save(inbox / ".ipynb_checkpoints" / "s1001-checkpoint.ipynb")
    (inbox / ".DS_Store").touch()
    (inbox / "hw_s1001_attempt.txt").write_text("A platform's receipt", encoding="utf-8")
    grades = graded()
    assert (grades["s1001"], grades["0042"], grades.strays) == (FULL, ("missing", ""), {})


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_notebook_saved_again_by_an_editor(shelf, inbox, graded, encoding):
    (inbox / "a.ipynb").write_bytes(Sheet(shelf, "0042").solve().text().encode(encoding, "replace"))
    assert graded()["0042"] == FULL


def test_a_zip_download_with_a_zip_inside(shelf, ana, tmp_path):
    inner = zipped({"work/hw.ipynb": Sheet(shelf, "0042").solve().text()})
    files = {
        "../../a.ipynb": ana.text(),
        "z.zip": inner,
        "__MACOSX/._a.ipynb": "x",
        "kellysean_1_x.zip": "PK",
    }
    (tmp_path / "all.zip").write_bytes(zipped(files))
    grades = grade(shelf, tmp_path / "all.zip", tmp_path / "grades")
    assert [grades[id_] for id_ in grades.rows] == [FULL, FULL, ("corrupt", "")]
    assert sorted(path.name for path in tmp_path.iterdir()) == ["all.zip", "grades"]


def test_unreadable_files(shelf, ana, inbox, graded):
    ana.save(inbox / "good.ipynb")
    (inbox / "cut.ipynb").write_text(Sheet(shelf, "0042").text()[:3000], encoding="utf-8")
    (inbox / "s1002.pdf").write_bytes(b"%PDF-1.7")
    strays = {
        "empty": "",
        "list": "[]",
        "deep": "[" * 100_000,
        "cells": '{"cells": 3}',
        "own": '{"cells": []}',
    }
    for name, text in strays.items():
        (inbox / f"{name}.ipynb").write_text(text, encoding="utf-8")
    grades = graded()
    assert [grades[id_] for id_ in grades.rows] == [("corrupt", ""), FULL, ("not a notebook", "")]
    expected = {f"{name}.ipynb": "corrupt" for name in strays} | {"own.ipynb": "unidentified"}
    assert {name: row["Status"] for name, row in grades.strays.items()} == expected


def test_twenty_megabytes_is_the_limit(shelf, ana, inbox, graded):
    (inbox / "a.ipynb").write_bytes(ana.text().encode().ljust(20 * 2**20))
    large = Sheet(shelf, "0042").solve().text().encode().ljust(20 * 2**20 + 1)
    (inbox / "b.zip").write_bytes(zipped({"b.ipynb": large}))
    grades = graded()
    assert (grades["s1001"], grades["0042"]) == (FULL, ("too large", ""))


def test_of_doubles_the_fullest_counts_then_the_newest_and_never_the_best(shelf, ana, inbox, graded):
    worse = Sheet(shelf, "s1001").solve().type(sigma="1 Pa")
    for day, (name, sheet) in enumerate({"z": ana, "m": worse, "a": Sheet(shelf, "s1001")}.items()):
        os.utime(sheet.save(inbox / f"{name}.ipynb"), (2e9, 1.7e9 + 86400 * day))
    row = graded().rows["s1001"]
    assert (row["Status"], row["Score"], row["File"]) == ("graded, never run, doubled", "1", "m.ipynb")
    assert "z.ipynb (would score 2), a.ipynb (would score 0)" in row["Notes"]


def test_a_notebook_of_another_assignment(inbox, graded, tmp_path):
    assert assign(tmp_path, "ID\ns1001\nx99\n") == 0
    Sheet(tmp_path / "hw", "s1001").solve().save(inbox / "a.ipynb")
    Sheet(tmp_path / "hw", "x99").solve().save(inbox / "b.ipynb")
    grades = graded()
    assert grades["s1001"] == ("other assignment", "")
    assert "shows the ID x99" in grades.strays["b.ipynb"]["Notes"]


@pytest.mark.parametrize("edit_id", [False, True])
def test_a_classmates_notebook_earns_nothing_and_does_not_displace_theirs(ana, inbox, graded, edit_id):
    os.utime(ana.save(inbox / "ngana_1_s1001.ipynb"), (1.7e9, 1.7e9))
    text = ana.type(sigma="1 Pa").text()
    name = "copy.ipynb" if edit_id else "kellysean_2_s1001.ipynb"
    (inbox / name).write_text(text.replace("s1001", "s1002") if edit_id else text, encoding="utf-8")
    grades = graded()
    assert grades["s1002"] == ("another student's ID", "")
    assert grades["s1001"] == ("graded, never run, doubled, another student's ID", "2")
    assert "s1002" not in grades.feedback("s1001")


def test_a_cell_pasted_from_a_classmate(shelf, ana, inbox, graded):
    sean = Sheet(shelf, "s1002")
    sean.cells.insert(0, ana.cell())
    sean.save(inbox / "a.ipynb")
    grades = graded()
    assert "cells from the notebook of s1001" in grades.rows["s1002"]["Notes"]
    assert grades["s1001"] == ("missing", "")


def test_without_stamps_the_id_shown_is_trusted(ana, inbox, graded):
    (inbox / "a.ipynb").write_text(ana.text().replace("beamlib-2-", ""), encoding="utf-8")
    assert graded()["s1001"] == ("graded, never run, no stamp", "2")


def test_names_and_answers_stay_text(tmp_path):
    name, answer = "=SUM(A1)<script>x</script>;@b", "+1<img src=x>"
    assert assign(tmp_path, f"ID,Name\n007,{name}\n-8,Zoë\n") == 0
    sheet = Sheet(tmp_path / "hw", "007").type(M=answer)
    assert "<script>" not in sheet.text()
    grades = grade(tmp_path / "hw", sheet.save(tmp_path / "=x.ipynb"), tmp_path / "grades")
    assert grades.rows["007"]["Name"] == "'=SUM(A1)<script>x</script>;'@b"
    assert (grades.rows["007"]["File"], grades.rows["'-8"]["Name"]) == ("'=x.ipynb", "Zoë")
    assert read_csv(grades.folder / "answers.csv")[0]["Answer"] == f"'{answer}"
    assert (grades.folder / "gradebook.csv").read_bytes().startswith(b"\xef\xbb\xbfID,")
    page = BeautifulSoup(grades.feedback("007"), "html.parser")
    assert not page(["script", "img"])
    assert name in page.text and answer in page.text
    cells = load_workbook(grades.folder / "gradebook.xlsx").active[2]
    assert [(cells[i].value, cells[i].data_type) for i in (0, 1, 3)] == [("007", "s"), (name, "s"), (0, "n")]


def test_feedback_gives_the_right_answers_only_when_asked(shelf, inbox, graded):
    Sheet(shelf, "0042").save(inbox / "a.ipynb")
    right = key_of(shelf)["students"][0]["answers"]["bookshelf"]["sigma"]
    assert right not in graded().feedback("0042")
    assert right in graded("--force", "--show-answers").feedback("0042")


def test_grades_survive_a_second_run_and_an_interruption(shelf, ana, inbox, graded, monkeypatch, capsys):
    def interrupt(*_):
        raise KeyboardInterrupt

    ana.save(inbox / "a.ipynb")
    out = graded().folder
    before = {path: path.is_file() and path.read_bytes() for path in out.rglob("*")}
    ana.type(M="").save(inbox / "a.ipynb")
    assert run("grade", shelf, inbox, "--out", out) == 1
    assert "--force" in capsys.readouterr().err
    monkeypatch.setattr(grading, "write_summary", interrupt)
    assert run("grade", shelf, inbox, "--out", out, "--force") == 130
    assert {path: path.is_file() and path.read_bytes() for path in out.rglob("*")} == before


def test_the_assignments_own_files_are_not_submissions(shelf, ana, tmp_path):
    folder = shutil.copytree(shelf, tmp_path / "hw")
    ana.save(folder / "back" / "a.ipynb")
    grades = grade(folder, folder, folder / "grades")
    assert (grades["s1001"], grades["0042"], grades.strays) == (FULL, ("missing", ""), {})


def test_wrong_arguments_name_the_cause(shelf, inbox, capsys):
    (inbox.parent / "bad.zip").write_bytes(b"PK")
    for arguments, cause in [
        ((inbox, shelf), "There is no key"),
        ((shelf, inbox), "no files in"),
        ((shelf, inbox / "nowhere"), "There is no"),
        ((shelf, inbox.parent / "bad.zip"), "Download it again"),
        ((shelf, inbox, "--carried", "50"), "from 0 to 1"),
    ]:
        assert run("grade", *arguments) == 1
        assert cause in capsys.readouterr().err
    assert not (shelf / "grades").exists()
