"""One notebook for all: what it holds, what it shows to whom, and whose marks it earns."""

import base64
import json
import lzma
import shutil
from unittest.mock import patch

import nbformat
import pytest

from beamlib import homework
from beamlib.classroom._in_notebook import open_assignment, set_number
from tests.classroom.course import BOOKSHELF, PLANK, Shared, assign, executed, grade, key_of, read_csv

ROSTER = 'ID,Name,Username\n0042,Zoë Müller,zmuller\ns1001,"Ng, Ana",ang\ns1002,Seán Kelly,skelly\n'
ANA, SEAN = (
    "Ana Ng_2_assignsubmission_file/homework.ipynb",
    "Seán Kelly_3_assignsubmission_file/homework.ipynb",
)
OTHER = "another student's ID"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    root = tmp_path_factory.mktemp("one")
    assert assign(root, ROSTER, "--one-notebook", problems=[BOOKSHELF]) == 0
    return root / "hw"


@pytest.fixture
def graded(folder, inbox, tmp_path):
    return lambda *options: grade(folder, inbox, tmp_path / "grades", *options)


def test_it_holds_no_answer_formula_secret_or_class_list(folder):
    (path,) = (folder / "hand-out").iterdir()
    nbformat.validate(nbformat.read(path, as_version=4))
    packed = Shared(folder).packed
    unpacked = json.loads(lzma.decompress(base64.b64decode(packed)))
    text = path.read_text(encoding="utf-8").replace(packed, "") + json.dumps(unpacked, ensure_ascii=False)
    key = key_of(folder)
    answers = [answer for each in key["sets"] for answer in each["answers"]["bookshelf"].values()]
    people = ["s1001", "s1002", '"0042"', "Zoë", "Kelly", "zmuller"]
    for private in (key["secret"], "L**2", "shelf on edge", *answers, *people):
        assert private not in text.replace("\xa0", " ")


def test_each_student_sees_the_numbers_of_their_own_row_of_the_key(folder):
    rows = read_csv(folder / "key-do-not-share" / "answer-key.csv")
    seen = [Shared(folder).start(row["ID"]) for row in rows]
    assert len({str(sheet.givens()) for sheet in seen}) == 3
    assert len({sheet.shown[-1]["data"]["text/html"] for sheet in seen}) == 3
    for row, sheet in zip(rows, seen, strict=True):
        assert float(row["bookshelf sigma"].removesuffix(" MPa")) == pytest.approx(sheet.shelf()[1], rel=1e-3)
        solution = folder / "key-do-not-share" / "solutions" / f"{row['ID']}.html"
        assert row["bookshelf sigma"] in solution.read_text(encoding="utf-8")
        assert sheet.shown[-1]["data"]["text/html"] in solution.read_text(encoding="utf-8")
    practice = [str(homework.problem(BOOKSHELF, row["ID"]).answers["sigma"]) for row in rows]
    assert all(row["bookshelf sigma"] != answer for row, answer in zip(rows, practice, strict=True))


def test_no_two_of_a_thousand_share_both_of_two_problems():
    assert len({(set_number(seat, 0, 128), set_number(seat, 1, 128)) for seat in range(1000)}) == 1000


@pytest.mark.parametrize(("typed", "id_"), [(" S1001 ", "s1001"), ("ang", "s1001"), ("42", "0042")])
def test_other_ways_to_type_an_id(folder, inbox, graded, typed, id_):
    sheet = Shared(folder).start(typed)
    assert sheet.givens() == Shared(folder).start(id_).givens()
    sheet.solve().save(inbox / "homework.ipynb")
    assert graded()[id_] == ("graded", "2")


@pytest.mark.parametrize(
    ("typed", "said", "shows"),
    [
        ("", "Type your student ID between the quotes", False),
        ("s1010", '"s1010" is not on the class list', False),
        ("s1001", "s1001 (initials A. N.). If that is not you", True),
    ],
)
def test_the_id_is_checked_at_once(folder, typed, said, shows):
    shown = [output["data"] for output in Shared(folder).start(typed).shown]
    assert said in shown[0]["text/plain"]
    assert any("text/markdown" in data for data in shown) == shows


@pytest.mark.parametrize("line", ["s1001", "“s1001”", '""s1001', "'s1001'  # me", '"s1001'])
def test_an_id_whose_quotes_went_astray(folder, inbox, graded, line):
    sheet = Shared(folder).start("s1001").solve()
    sheet.problem_cell["outputs"] = []
    sheet.retype(line).save(inbox / "a.ipynb")
    assert graded()["s1001"] == ("graded", "2")


@pytest.mark.parametrize("path", [ANA, "s1001.ipynb", "homework.ipynb"])
@pytest.mark.parametrize("now", ["s1010", ""])
def test_an_id_spoilt_after_the_work_loses_nothing(folder, inbox, graded, path, now):
    Shared(folder).start("s1001").solve().retype(f'"{now}"').save(inbox / path)
    assert graded()["s1001"] == ("graded, mistyped ID", "2")


def test_work_done_under_a_mistyped_id_is_marked_on_the_numbers_that_it_showed(folder, inbox, graded):
    sheet = Shared(folder).start("s1O01", late=True).solve()
    assert sheet.givens() != Shared(folder).start("s1001").givens()
    sheet.save(inbox / ANA)
    sheet.save(inbox / "homework.ipynb")
    grades = graded()
    assert grades["s1001"] == ("graded, mistyped ID", "2")
    stray = grades.strays["homework.ipynb"]
    assert stray["Status"] == "unknown ID"
    assert "(near s1001)" in stray["Notes"]


def test_an_id_corrected_after_the_work_is_pointed_out_and_loses_nothing(folder, inbox, graded):
    sheet = Shared(folder).start("s1O01", late=True).solve().start("s1001")
    assert "You had other numbers as s1O01" in sheet.shown[1]["data"]["text/plain"]
    sheet.save(inbox / ANA)
    assert graded()["s1001"] == ("graded", "2")


def test_a_classmates_id_is_flagged_and_its_marks_wait_for_the_instructor(folder, inbox, graded):
    Shared(folder).start("s1001").solve().save(inbox / SEAN)
    Shared(folder).start("s1001").solve().type(sigma="").save(inbox / ANA)
    grades = graded()
    assert (grades["s1001"], grades["s1002"]) == ((f"graded, {OTHER}", "1"), (OTHER, ""))
    assert (
        "scores 2 on them. If that was a slip, grade again with --accept s1002"
        in grades.rows["s1002"]["Notes"]
    )
    assert "s1001" not in grades.feedback("s1002")
    assert graded("--force", "--accept", "S1002")["s1002"] == (f"graded, {OTHER}", "2")


def test_own_work_under_a_classmates_id_is_flagged_and_marked(folder, inbox, graded):
    Shared(folder).start("s1002").solve().retype('"s1001"').save(inbox / SEAN)
    grades = graded()
    assert (grades["s1001"], grades["s1002"]) == ((OTHER, ""), (f"graded, {OTHER}", "2"))


def test_a_copy_with_only_its_id_changed_earns_nothing(folder, inbox, graded):
    Shared(folder).start("s1001").solve().retype('"s1002"').save(inbox / "homework.ipynb")
    assert graded()["s1002"] == (OTHER, "")


def test_a_late_student_works_in_the_notebook_already_posted(folder, inbox, tmp_path, capsys):
    again = shutil.copytree(folder, tmp_path / "hw")
    late = Shared(folder).start("s9", late=True).solve()
    late.save(inbox / "a.ipynb")
    Shared(folder).start("0042").solve().save(inbox / "b.ipynb")
    assert assign(tmp_path, ROSTER.replace("\n", "\ns9,Late Comer,late\n", 1), "--force") == 0
    assert "The notebooks already handed out are still good." in capsys.readouterr().out
    assert Shared(again).start("s9").givens() == late.givens()
    grades = grade(again, inbox, tmp_path / "grades")
    assert grades["s9"] == grades["0042"] == ("graded", "2")


def test_changed_problems_put_the_posted_notebook_out_of_date(folder, inbox, tmp_path):
    again = shutil.copytree(folder, tmp_path / "hw")
    Shared(folder).start("0042").solve().save(inbox / "a.ipynb")
    assert assign(tmp_path, ROSTER, "--force", problems=[PLANK]) == 0
    assert grade(again, inbox, tmp_path / "new")["0042"] == ("out of date", "")
    assert grade(again / "key-do-not-share" / "earlier-1", inbox, tmp_path / "old")["0042"][1] == "2"


def test_an_assignment_keeps_its_kind_of_hand_out(shelf, tmp_path, capsys):
    shutil.copytree(shelf, tmp_path / "hw")
    assert assign(tmp_path, ROSTER, "--force", "--one-notebook") == 1
    assert "Leave out --one-notebook" in capsys.readouterr().err


def test_a_roster_with_no_id_that_students_know_asks_for_their_names(tmp_path, capsys):
    roster = "Identifier,Full name\nParticipant 1,Ana Ng\nParticipant 2,Li Wei\nParticipant 3,Li Wei\n"
    assert assign(tmp_path, roster, "--one-notebook", problems=[PLANK]) == 0
    assert "type their number instead: Li Wei: 2, Li Wei: 3." in capsys.readouterr().out
    assert "Type your full name" in Shared(tmp_path / "hw").text()
    Shared(tmp_path / "hw").start("ana  ng").solve().save(tmp_path / "a.ipynb")
    assert grade(tmp_path / "hw", tmp_path / "a.ipynb", tmp_path / "out")["1"] == ("graded", "2")


def test_the_notebook_is_named_for_the_assignment_and_that_name_points_to_nobody(tmp_path):
    options = "--one-notebook", "--title", "Béams: 2026/1"
    assert assign(tmp_path, "ID\ns1\n2026\n", *options, problems=[PLANK]) == 0
    assert assign(tmp_path, "ID\ns1\n2026\n", "--force", "--title", "Other", problems=[PLANK]) == 0
    assert [path.name for path in (tmp_path / "hw" / "hand-out").iterdir()] == ["beams-2026-1.ipynb"]
    path = Shared(tmp_path / "hw").start("s1").solve().save(tmp_path / "beams-2026-1 (2).ipynb")
    assert grade(tmp_path / "hw", path, tmp_path / "out")["s1"] == ("graded", "2")


def test_what_a_student_types_is_shown_as_text(folder):
    with patch("IPython.display.display") as display:
        open_assignment({"student_id": "<img src=x>"}, Shared(folder).packed)
    assert "<img" not in display.call_args.args[0]["text/html"]


def test_it_really_runs_where_there_is_no_beamlib(folder, inbox, graded):
    sheet = Shared(folder).start("s1001")
    sheet.work("moment = {w} * {L}**2 / 8\nre = json = html = display = 0".format(**sheet.givens()))
    sheet.write(M='f"{moment} N*m",', sigma='"12",')
    sheet.cells[1]["source"] += "\nimport sys; sys.modules['beamlib'] = None"
    executed(sheet, inbox / "a.ipynb")
    said = "".join(output.get("text", "") for output in sheet.cell()["outputs"])
    assert "Fix sigma, or it will earn nothing. It has no unit. Add one, such as MPa." in said
    assert "Units are not checked here" in said
    assert graded().verdicts("s1001") == ["correct", "unreadable"]
