"""Marks go to the right row of an export, or to none, and whatever is left over is named."""

from pathlib import Path

import pytest

from tests.classroom.course import PLANK, Sheet, assign, grade, run

SAMPLES = Path(__file__).parent / "platforms"
CANVAS = "Student,ID,SIS User ID,Section,HW 1 (555)\nPoints Possible,,,,3\n"


@pytest.fixture
def fill(shelf, inbox, graded, tmp_path, capsys):
    """A function from an export to import.csv and what was printed. Zoë has full marks, and Ana half."""
    Sheet(shelf, "0042").solve().save(inbox / "a.ipynb")
    Sheet(shelf, "s1001").solve().type(sigma="").save(inbox / "b.ipynb")

    def fill(export, codec="utf-8"):
        (tmp_path / "export.csv").write_bytes(export.encode(codec))
        folder = graded("--gradebook", tmp_path / "export.csv").folder
        return (folder / "import.csv").read_bytes().decode(codec), capsys.readouterr().out

    return fill


@pytest.mark.parametrize("codec", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_every_other_byte_is_kept(fill, codec, newline):
    rows = '\n "Müller, Zoë" ,1,0042,"A ""B"",\nC"{}\n\nAna Ng, 2 ,S1001,A,{}\nSeán Kelly,3,s1002,A,'
    export = (CANVAS + rows).replace("\n", newline)
    assert fill(export.format("", '""'), codec)[0] == export.format(",3", '"1.5"')


def test_all_that_is_left_over_is_named(fill):
    strangers = "".join(f"Guest {n},{n},x{n},A,\n" for n in range(10, 30))
    export = f"{CANVAS}Zoë Müller,1,0042,A,{{}}\nSeán Kelly,3,s1002,A,2\n{strangers}"
    filled, said = fill(export.format("1"))
    assert filled == export.format("3")
    assert all(f"row {n - 5}, Guest {n} (not in this assignment)" in said for n in range(10, 30))
    assert "Marked, but with no row to take the mark: s1001 Ng, Ana." in said
    assert "Marks that replace one already there: row 3, Zoë Müller (was 1)." in said


@pytest.mark.parametrize(
    ("rows", "marks", "cause"),
    [
        ("Zoë Müller,1,42,A,{}\n", ["3"], ""),
        ("Zoë Müller,1,0042,A,EX{}\n", [""], "Excused"),
        ("Li Wei,42,x1,A,{}\n", [""], "has the ID of 0042, but not their name"),
        ("Zoë Müller,1,0042,A,{}\nZoë Müller,1,0042,B,{}\n", ["", ""], "so could another row"),
        ("Zoë Müller,1,0042,A,{}\nAna Ng,2,s7777,A,{}\n", ["3", ""], "Ana Ng (not in this assignment)"),
        ("Zoë Müller,1,0042,A,{}\nAna Ng,2,,A,{}\n", ["3", "1.5"], "by name alone: 1"),
        ("=Zoë Müller,1,0042,A,{}\n", ["3"], "for a formula"),
    ],
)
def test_doubtful_rows(fill, rows, marks, cause):
    filled, said = fill(CANVAS + rows.replace("{}", ""))
    assert filled == CANVAS + rows.format(*marks)
    assert cause in said


@pytest.mark.parametrize(
    ("export", "mark"),
    [
        ("Student,ID,HW（5）\nPoints Possible,,１０\nZoë Müller,0042,{}\n", "10"),
        ("Student,ID,HW (5)\n,,2 left\nPoints Possible,,1.00E+01\nZoë Müller,0042,{}\n", "10"),
        ('Student,ID,HW (5)\nPoints Possible,,"1,000.00"\nZoë Müller,0042,{}\n', "1000"),
        ("ORGDEFINEDID,HW POINTS GRADE <NUMERIC MAXPOINTS:7.5>,END-OF-LINE INDICATOR\n#0042,{},#\n", "7.5"),
    ],
)
def test_other_spellings_of_the_points(fill, export, mark):
    assert fill(export.format(""))[0] == export.format(mark)


def test_moodles_download_tells_namesakes_apart(tmp_path):
    assert assign(tmp_path, "ID,Name\na1,Li Wei\na2,Li Wei\n", problems=[PLANK]) == 0
    Sheet(tmp_path / "hw", "a1").save(tmp_path / "in" / "Li Wei_8_assignsubmission_file" / "a.ipynb")
    Sheet(tmp_path / "hw", "a2").solve().save(tmp_path / "in" / "Li Wei_7_assignsubmission_file" / "a.ipynb")
    export = (
        "Identifier,Full name,Grade,Maximum Grade\nParticipant 7,Li Wei,{},4\nParticipant 8,Li Wei,{},4\n"
    )
    (tmp_path / "sheet.csv").write_text(export.format("", ""), encoding="utf-8")
    grade(tmp_path / "hw", tmp_path / "in", tmp_path / "out", "--gradebook", tmp_path / "sheet.csv")
    assert (tmp_path / "out" / "import.csv").read_text(encoding="utf-8") == export.format(4, 0)


@pytest.mark.parametrize(
    ("export", "options", "cause"),
    [
        (SAMPLES / "canvas.csv", [], 'several columns for marks. Give --column one of: "Quiz", "HW 1"'),
        (SAMPLES / "canvas.csv", ["--column", "HW"], 'no column for marks called "HW"'),
        (SAMPLES / "google-classroom.csv", [], "Google Classroom cannot import"),
        (SAMPLES / "moodle-fr-class.csv", [], "grading worksheet"),
        (
            "Student,ID,HW (1),HW (2)\nPoints Possible,,3,3\nA B,1,,\n",
            ["--column", "HW"],
            '"HW (1)", "HW (2)"',
        ),
        ("Student,ID,HW (1)\nA B,1,\n", [], 'how many points "HW" is worth'),
        ("Username,HW [Total Pts: 4 Percentage] |1\nab,\n", [], "does not show it in points"),
        ("Mark\n3\n", [], "no students"),
    ],
)
def test_an_export_that_cannot_be_filled_stops_before_anything_is_written(
    shelf, tmp_path, capsys, export, options, cause
):
    if isinstance(export, str):
        (tmp_path / "export.csv").write_text(export, encoding="utf-8")
        export = tmp_path / "export.csv"
    assert (
        run("grade", shelf, shelf / "hand-out", "--out", tmp_path / "out", "--gradebook", export, *options)
        == 1
    )
    assert cause in capsys.readouterr().err
    assert not (tmp_path / "out").exists()
