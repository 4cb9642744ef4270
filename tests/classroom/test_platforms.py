"""Each platform's roster and download is read, and its marks and feedback go back.

The samples are model-written from the platforms' published formats. None came from a real service.
"""

import zipfile
from pathlib import Path

import pytest

from beamlib.classroom._roster import read_roster
from tests.classroom.course import PLANK, Sheet, assign, grade, run, zipped

SAMPLES = Path(__file__).parent / "platforms"
NUMBERS, LOGINS = ["0042", "s1001", "s1002"], ["zmuller", "ang", "skelly"]
ADDRESSES = [f"{login}@example.org" for login in LOGINS]
INTERNAL = ["7001", "7002", "7003"]
NAMES, SORTED = ["Zoë Müller", "Ana Ng", "Seán Kelly"], ["Müller, Zoë", "Ng, Ana", "Kelly, Seán"]

ROSTERS = {
    "canvas.csv": (NUMBERS, SORTED, "student ID"),
    "canvas-two-names.csv": (NUMBERS, NAMES, "student ID"),
    "canvas-no-sis.csv": (INTERNAL, SORTED, "full name"),
    "moodle.csv": (INTERNAL, NAMES, "full name"),
    "moodle-de.csv": (ADDRESSES, NAMES, "email address"),
    "moodle-de-class.csv": (ADDRESSES, NAMES, "email address"),
    "moodle-fr-class.csv": (NUMBERS, NAMES, "student ID"),
    "moodle-es-class.csv": (NUMBERS, NAMES, "student ID"),
    "blackboard.xls": (NUMBERS, NAMES, "student ID"),
    "blackboard.csv": (NUMBERS, NAMES, "student ID"),
    "brightspace.csv": (NUMBERS, NAMES, "student ID"),
    "google-classroom.csv": (ADDRESSES, NAMES, "email address"),
}

# The path of a file in the download, and of its feedback in the upload.
CANVAS = "{last}{first}_{number}_88{number}_{file}", "{last}{first}_{number}_88{number}_feedback.html"
MOODLE = tuple(f"{{name}}_{{number}}_assignsubmission_file/{end}" for end in ("{file}", "feedback.html"))
BLACKBOARD = tuple(f"HW_1_{{login}}_attempt_2026-09-03-10-15-22_{end}" for end in ("{file}", "feedback.html"))
BRIGHTSPACE = tuple(
    f"4{{number}}-77 - {{name}} - Sep 9, 2026 911 AM/{end}" for end in ("{file}", "feedback.html")
)

# Zoë earns full marks and Ana half. The text of each one's row before the change, and after it.
EXPORTS = {
    "canvas.csv": (CANVAS, {"4.00,,": "4.00,10,", "5.00,,": "5.00,5,"}),
    "canvas-two-names.csv": (
        CANVAS,
        {"zmuller;CE 201;": "zmuller;CE 201;2,5", "ang;CE 201;": "ang;CE 201;1,25"},
    ),
    "canvas-no-sis.csv": (CANVAS, {"zmuller,CE 201,": "zmuller,CE 201,10", "ang,CE 201,": "ang,CE 201,5"}),
    "moodle.csv": (MOODLE, {'grading",,': 'grading",10,', 'late",,': 'late",5,'}),
    "moodle-de.csv": (
        MOODLE,
        {'ben",,"2,50"\nTeilnehmer/in7002': 'ben","2,5","2,50"\nTeilnehmer/in7002', 'ben",,': 'ben","1,25",'},
    ),
    "blackboard.xls": (BLACKBOARD, {'22"\t""\t"Needs Grading"': '22"\t""\t"10"', '"Needs Grading"': '"5"'}),
    "blackboard.csv": (BLACKBOARD, {'22","","Needs Grading"': '22","","10"', '"Needs Grading"': '"5"'}),
    "brightspace.csv": (BRIGHTSPACE, {"Zoë,,#": "Zoë,10,#", "Ana,,#": "Ana,5,#"}),
}


def path_of(pattern, student, file=""):
    first, last = NAMES[student].lower().split()
    fields = {"name": NAMES[student], "number": INTERNAL[student], "login": LOGINS[student]}
    return pattern.format(first=first, last=last, file=file, **fields)


@pytest.mark.parametrize("sample", ROSTERS)
def test_rosters(sample):
    roster = read_roster(SAMPLES / sample)
    students = roster.students
    assert ([each.id for each in students], [each.name for each in students], roster.asked) == ROSTERS[sample]


def test_every_id_column_is_kept_and_a_test_student_is_named():
    roster = read_roster(SAMPLES / "brightspace.csv")
    assert [each.aliases for each in roster.students] == [(login,) for login in LOGINS]
    assert "Left out as the platform's test student: row 5, Demo Student." in roster.remarks


def test_brightspace_without_the_institutions_ids(tmp_path):
    (tmp_path / "a.csv").write_text("OrgDefinedId,Username,End-of-Line Indicator\n#,#ang,#\n#,#skelly,#\n")
    assert [each.id for each in read_roster(tmp_path / "a.csv").students] == ["ang", "skelly"]


@pytest.mark.parametrize("sample", EXPORTS)
def test_from_the_export_to_both_uploads(sample, tmp_path, capsys):
    (sent, returned), changes = EXPORTS[sample]
    export, folder = SAMPLES / sample, tmp_path / "hw"
    assert run("assign", export, "--problems", PLANK, "--out", folder) == 0
    ids = ROSTERS[sample][0]
    files = {
        path_of(sent, 0, "my work.ipynb"): Sheet(folder, ids[0]).solve().text(),
        path_of(sent, 1, "homework.ipynb"): Sheet(folder, ids[1]).solve().type(sigma="1 Pa").text(),
        path_of(sent, 2, "scan.pdf"): "%PDF-1.7",
        "index.html": "<html>",
    }
    files |= {f"HW_1_{login}_attempt_2026-09-03-10-15-22.txt": "A receipt" for login in (*LOGINS, "other")}
    (tmp_path / "all.zip").write_bytes(zipped(files))
    grades = grade(folder, tmp_path / "all.zip", tmp_path / "out", "--gradebook", export, *column(sample))
    assert [grades[id_] for id_ in ids] == [
        ("graded, never run", "2"),
        ("graded, never run", "1"),
        ("not a notebook", ""),
    ]
    assert not grades.strays
    codec = "utf-16-le" if sample.endswith(".xls") else "utf-8"
    expected = export.read_bytes().decode(codec)
    for before, after in changes.items():
        assert expected.count(before) == 1
        expected = expected.replace(before, after)
    assert (grades.folder / "import.csv").read_bytes() == expected.encode(codec)
    with zipfile.ZipFile(grades.folder / "feedback.zip") as archive:
        pages = {name: archive.read(name).decode() for name in archive.namelist()}
    assert pages == {path_of(returned, i): grades.feedback(id_) for i, id_ in enumerate(ids)}
    assert ("Late, and marked in full: 7002." in capsys.readouterr().out) == (sample == "moodle.csv")


def column(sample):
    return ("--column", "hw 1") if sample == "canvas.csv" else ()


@pytest.mark.parametrize("pattern", [CANVAS, MOODLE, BLACKBOARD, BRIGHTSPACE])
def test_a_classmates_feedback_never_goes_to_whoever_sent_their_notebook(shelf, inbox, graded, pattern):
    """The key knows no user names. The gradebook supplies them."""
    Sheet(shelf, "s1001").solve().save(inbox / "Download" / path_of(pattern[0], 2, "s1001.ipynb"))
    grades = graded("--gradebook", SAMPLES / "blackboard.csv")
    assert grades["s1002"] == ("another student's ID", "")
    with zipfile.ZipFile(grades.folder / "feedback.zip") as archive:
        assert archive.namelist() == [path_of(pattern[1], 2)]
        assert "Ana" not in archive.read(path_of(pattern[1], 2)).decode()


def test_late_work_is_reported_and_marked_in_full(shelf, inbox, graded, capsys):
    Sheet(shelf, "0042").solve().save(inbox / "mullerzoe_LATE_7001_5_a.ipynb")
    Sheet(shelf, "s1001").solve().save(inbox / "4-77 - Ana Ng - Sep 10, 2026 1205 AM" / "a.ipynb")
    Sheet(shelf, "s1002").solve().save(inbox / "HW_s1002_attempt_2026-09-09-23-59-30_a.ipynb")
    grades = graded("--due", "2026-09-09")
    assert "Late, and marked in full: 0042, s1001." in capsys.readouterr().out
    assert [row["Score"] for row in grades.rows.values()] == ["2", "2", "2"]
    assert "late, at 2026-09-10 00:05" in grades.rows["s1001"]["Notes"]
    with zipfile.ZipFile(grades.folder / "feedback.zip") as archive:
        assert "mullerzoe_LATE_7001_5_feedback.html" in archive.namelist()


@pytest.mark.parametrize(
    ("older", "newer"),
    [
        ("4-77 - Ana Ng - Sep 9, 2026 911 AM/a.ipynb", "4-77 - Ana Ng - Sep 10, 2026 911 AM/a.ipynb"),
        ("4-77 - Ana Ng - Sep 30, 2026 911 AM/a.ipynb", "4-77 - Ana Ng - Oct 1, 2026 911 AM/a.ipynb"),
        ("4-77 - Ana Ng - Sep 9, 2026 1259 PM/a.ipynb", "4-77 - Ana Ng - Sep 9, 2026 105 PM/a.ipynb"),
        ("HW_s1001_attempt_2026-09-03-10-15-22_z.ipynb", "HW_s1001_attempt_2026-09-04-09-00-00_a.ipynb"),
        ("ngana_7_999_z.ipynb", "ngana_7_1000_a.ipynb"),
        ("hw (9).ipynb", "hw (10).ipynb"),
        ("hw.ipynb", "hw (1).ipynb"),
    ],
)
def test_the_later_attempt_counts_when_the_zips_times_are_equal(shelf, tmp_path, older, newer):
    text = Sheet(shelf, "s1001").solve().text()
    (tmp_path / "all.zip").write_bytes(zipped({newer: text, older: text}))
    assert grade(shelf, tmp_path / "all.zip", tmp_path / "out").rows["s1001"]["File"] == newer


def test_a_path_that_names_its_owner_is_not_flagged(tmp_path):
    roster = "Username,Name\naa,Al Ash\naa.bb,Bo Lee\nlee,Cy Cox\ns10,Di Dee\ns101,Ed Eve\n2026,Flo Fay\n"
    assert assign(tmp_path, roster, problems=[PLANK]) == 0
    paths = {
        "aa.bb": [
            "aa.bb.ipynb",
            "aa_bb (2).ipynb",
            "Lee/aa.bb.ipynb",
            "Lee/work.ipynb",
            "Bo Lee/work.ipynb",
            "Bo Lee_7_assignsubmission_file/aa.bb.ipynb",
            "Robert Lee_7_assignsubmission_file/work.ipynb",
            "leebo_2026_55_aa.bb.ipynb",
            "HW 1_aa.bb_attempt_2026-09-03-10-15-22_lee.ipynb",
            "4-77 - Bo Lee - Sep 9, 2026 911 AM/hw 2026.ipynb",
        ],
        "aa": ["Lee/aa.ipynb", "aa_2026_09_hw.ipynb"],
        "s10": ["s10-1.ipynb", "s10 (1).ipynb", "s10_2026_09_hw.ipynb"],
    }
    for student, names in paths.items():
        for name in names:
            Sheet(tmp_path / "hw", student).solve().save(tmp_path / "in" / name)
    grades = grade(tmp_path / "hw", tmp_path / "in", tmp_path / "out")
    assert [row["Notes"] for row in grades.rows.values() if "another" in row["Status"]] == []
    assert [grades[id_] for id_ in ("lee", "s101", "2026")] == [("missing", "")] * 3


def test_a_name_in_a_zip_that_does_not_say_it_is_utf8(shelf, tmp_path):
    name = "Zoë Müller_7001_assignsubmission_file"
    stand_in = name.replace("ë", "AA").replace("ü", "BB")
    (tmp_path / "all.zip").write_bytes(
        zipped({f"{stand_in}/a.pdf": ""}).replace(stand_in.encode(), name.encode())
    )
    assert grade(shelf, tmp_path / "all.zip", tmp_path / "out")["0042"] == ("not a notebook", "")
