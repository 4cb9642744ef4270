"""Reading answers from a saved notebook, however the student left it."""

import copy

import pytest

from beamlib.classroom._source import Argument, entries
from tests.classroom.course import Sheet

TYPINGS = [
    '"{} N*m",',
    "'{} N m'",
    "{} N*m,",
    "{} Nm",
    "“{} N·m”,",
    '"{} N*m,',
    '"{}" N*m,',
    '""{} N*m,',
    '{} N*m"",',
    'bl.quantity("{} N*m"),',
    ' "{} N*m" ,',
]


@pytest.fixture
def sheet(shelf):
    return Sheet(shelf, "s1001").solve()


@pytest.mark.parametrize("typing", TYPINGS)
def test_a_typed_answer_counts_unrun_and_does_not_spoil_the_next(sheet, inbox, graded, typing):
    sheet.write(M=typing.format(sheet.shelf()[0])).save(inbox / "a.ipynb")
    assert graded()["s1001"] == ("graded, never run", "2")


@pytest.mark.parametrize(
    ("line", "verdict"),
    [
        ("12,", "unreadable"),
        ('"12 kg",', "unreadable"),
        ("((((,", "unreadable"),
        (",", "blank"),
        ("...,", "blank"),
        ("w*L**2/8,", "not run"),
        ('"\\ud800\\0",', "blank"),
        (f'"{"1" * 300} N*m",', "unreadable"),
        (f"{'-' * 5000}1,", "unreadable"),
        (f"0x{'f' * 9000},", "unreadable"),
    ],
    ids=range(10),
)
def test_a_bad_line_costs_only_its_own_part(sheet, inbox, graded, line, verdict):
    sheet.write(M=line).save(inbox / "a.ipynb")
    assert graded().verdicts("s1001") == [verdict, "correct"]


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ('record_answers("p", a=1 mm, b="2 mm", c=3 mm)', {"a": "1 mm", "b": "2 mm", "c": "3 mm"}),
        (
            '%time\nrecord_answers("p",\n a="1 mm", b="2 mm",\n c="3 mm")',
            {"a": "1 mm", "b": "2 mm", "c": "3 mm"},
        ),
        ('record_answers("p", a=95 in-lb)', {"a": "95 in-lb"}),
        ('record_answers("p",\n a=1,200 lb,\n b=2,5 m\n', {"a": "1,200 lb", "b": "2,5 m"}),
        (
            'record_answers("p",\n a="6\'6"",\n b="3.5"",\n c=6\' 6",\n)',
            {"a": "6'6\"", "b": '3.5"', "c": "6' 6\""},
        ),
        ('record_answers("p",\n a=1 mm,\n # b="2 mm",\n)\nc = 3', {"a": "1 mm"}),
    ],
)
def test_cells_that_python_cannot_read(source, expected):
    assert entries(source) == {"p": {part: Argument(text) for part, text in expected.items()}}


def test_a_students_code_is_never_run(sheet, inbox, graded, tmp_path):
    touch = f"open({str(tmp_path / 'ran')!r}, 'w')"
    sheet.work(touch).write(M=f"{touch},").save(inbox / "a.ipynb")
    assert graded().verdicts("s1001") == ["not run", "correct"]
    assert not (tmp_path / "ran").exists()


def test_an_edited_output_earns_nothing(sheet, inbox, graded):
    M, _ = sheet.shelf()
    text = f"Recorded for bookshelf:\nM = {M} N*m\nsigma = ✓ Correct."
    sheet.type(M=f"{M * 1.7} N*m").write(sigma="mine,").cell()["outputs"] = [
        {"output_type": "display_data", "data": {"text/plain": text}, "metadata": {}},
        {"output_type": "stream", "name": "stdout", "text": "Correct."},
    ]
    sheet.save(inbox / "a.ipynb")
    assert graded().verdicts("s1001") == ["wrong", "unreadable"]


def test_cells_moved_added_retyped_and_stripped_of_metadata(sheet, inbox, graded):
    sheet.cell()["cell_type"] = "markdown"
    sheet.cells.reverse()
    sheet.cells.insert(1, {"cell_type": "code", "source": "M = 5\n!ls", "execution_count": 1})
    sheet.cells += [None, {"source": 7, "outputs": 7}]
    sheet.content["metadata"] = {}
    for cell in filter(None, sheet.cells):
        cell.pop("metadata", None)
        cell.pop("id", None)
    sheet.save(inbox / "a.ipynb")
    assert graded()["s1001"] == ("graded", "2")


def test_in_copied_cells_the_lowest_answer_counts_but_not_a_blank(shelf, sheet, inbox, graded):
    second = copy.deepcopy(sheet).type(M="1 N*mm", sigma="")
    sheet.cells += [second.cell(), Sheet(shelf, "s1001").cell()]
    sheet.save(inbox / "a.ipynb")
    grades = graded()
    assert "answered twice" in grades["s1001"][0]
    assert grades["s1001"][1] == "1"


def test_a_lost_cell_and_a_renamed_part_are_reported(shelf, sheet, inbox, graded):
    sheet.cell()["source"] = sheet.cell()["source"].replace("sigma=", "stress=")
    sheet.save(inbox / "a.ipynb")
    other = Sheet(shelf, "0042")
    other.cells.remove(other.cell())
    other.save(inbox / "b.ipynb")
    grades = graded()
    assert grades["s1001"] == ("graded, unknown part, never run", "1")
    assert grades["0042"] == ("graded, cell missing, no answers", "0")


@pytest.mark.parametrize(
    ("options", "score"), [((), "0.5"), (("--carried", 1), "1"), (("--carried", 0), "0")]
)
def test_what_a_carried_error_earns(sheet, inbox, graded, options, score):
    M, sigma = sheet.shelf()
    sheet.type(M=f"{4 * M} N*m", sigma=f"{4 * sigma} MPa").save(inbox / "a.ipynb")
    grades = graded(*options)
    assert grades.verdicts("s1001") == ["mistake", "carried"]
    assert grades["s1001"][1] == score
