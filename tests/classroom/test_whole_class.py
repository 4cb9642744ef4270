"""One class from roster to gradebook, with its notebooks filled in and really run."""

import re
from copy import deepcopy

import pytest
from bs4 import BeautifulSoup

from tests.classroom.course import BOOKSHELF, ROSTER, Grades, Sheet, assign, executed, run

SHELF = """
beam = bl.Beam.simple("{L} m", bl.UniformLoad("{w} N/m"))
stress = bl.worked("sigma = 6*M/(b*h**2)", M=beam.moment.max.value, b="{b} mm", h="{h} mm")
"""
PIN = """
shear = {P} * bl.u.kN / 2
pin = bl.Circle(d="{d} mm")
"""
WITHOUT_BEAMLIB = "import sys; sys.modules['beamlib'] = None\n"


@pytest.fixture(scope="module")
def finished(tmp_path_factory):
    """Zoë computes with beamlib, Ana works on paper and slips, and Seán has plain Python, as on Colab."""
    root = tmp_path_factory.mktemp("whole")
    assert assign(root, ROSTER + "s1003,Li Wei\n", problems=[BOOKSHELF, "round-pin"]) == 0
    zoe, ana, sean = (Sheet(root / "hw", id_) for id_ in ("0042", "s1001", "s1002"))

    zoe.work(SHELF.format(**zoe.givens())).write(M="beam.moment.max,", sigma="stress,")
    zoe.work(PIN.format(**zoe.givens("pin of a clevis")), "round-pin")
    zoe.write("round-pin", V="shear,", I="pin.I,", Q='pin.Q("0 mm"),', tau="4 * shear / (3 * pin.area),")

    given = ana.givens("pin of a clevis")
    V, A = given["P"] * 500, 3.1416 * given["d"] ** 2 / 4
    ana.solve().type("round-pin", V=f"{V / 4448.2:.3g} kip", I="1234", tau=f"{V / A:.3g} MPa")

    sean.cells[1]["source"] = sean.cells[1]["source"].replace("\ntry:", f"\n{WITHOUT_BEAMLIB}try:")
    sean.work("moment = {w} * {L}**2 / 8".format(**sean.givens()))
    sean.solve().write(M='f"{moment} N*m",')

    sheets = {"zoe": zoe, "ana": ana, "sean": sean}
    return root, {name: executed(sheet, root / "in" / f"{name}.ipynb") for name, sheet in sheets.items()}


def regraded(root, sheet, tmp_path):
    assert run("grade", root / "hw", sheet.save(tmp_path / "a.ipynb"), "--out", tmp_path / "grades") == 0
    return Grades(tmp_path / "grades")


def test_the_gradebook_the_feedback_and_the_summary(finished, capsys):
    root, _ = finished
    assert run("grade", root / "hw", root / "in") == 0
    said = capsys.readouterr()
    assert "Graded 3 of 4. Mean 3.7, median 3, out of 6." in said.out
    assert re.search(r"Reading: 100%.*Marking: 100%", said.err, re.DOTALL)
    grades = Grades(root / "hw" / "grades")
    assert [grades[id_] for id_ in grades.rows] == [
        ("graded", "6"),
        ("graded", "3"),
        ("graded", "2"),
        ("missing", ""),
    ]
    assert grades.verdicts("s1001") == ["correct", "correct", "correct", "unreadable", "blank", "mistake"]
    assert [grades.rows["s1001"][column] for column in ("Percent", "bookshelf", "round-pin")] == [
        "50",
        "2",
        "1",
    ]
    summary = BeautifulSoup((grades.folder / "summary.html").read_bytes(), "html.parser")
    students, mistake, where = summary.table("td")
    assert (students.text, mistake.strong.text, where.text) == (
        "1",
        "V/A for the peak",
        "tau of round-pin (1)",
    )
    assert mistake.small.text in BeautifulSoup(grades.feedback("s1001"), "html.parser").text


def test_the_student_is_told_what_cannot_be_read_but_not_what_is_right(finished):
    _, advice = finished[1]["ana"].cell("round-pin")["outputs"]
    fix, *_, blank = advice["text"].strip().splitlines()
    assert fix.startswith("Fix I, or it will earn nothing.")
    assert blank == "Not answered yet: Q."


def test_without_beamlib_the_notebook_says_what_it_checks(finished):
    said = "".join(output.get("text", "") for output in finished[1]["sean"].cell("round-pin")["outputs"])
    assert "Not answered yet: V, I, Q, tau." in said
    assert "Units are not checked here" in said


@pytest.mark.parametrize(("name", "id_"), [("zoe", "0042"), ("sean", "s1002")])
def test_only_a_line_changed_since_the_run_is_stale(finished, tmp_path, name, id_):
    root, sheets = finished
    grades = regraded(root, deepcopy(sheets[name]).write(M="something_else,"), tmp_path)
    assert grades.verdicts(id_)[:2] == ["stale", "correct"]
    assert grades[id_][0] == "graded, stale"


def test_an_answer_typed_after_the_run_overrides_the_output(finished, tmp_path):
    root, sheets = finished
    grades = regraded(root, deepcopy(sheets["zoe"]).type(sigma="1 kg"), tmp_path)
    assert grades.verdicts("0042")[:2] == ["correct", "unreadable"]


def test_working_run_again_after_the_answers_is_reported(finished, tmp_path):
    root, sheets = finished
    zoe = deepcopy(sheets["zoe"])
    zoe.cells[zoe.cells.index(zoe.cell()) - 1]["execution_count"] = 99
    assert regraded(root, zoe, tmp_path)["0042"] == ("graded, run out of order", "6")
