"""Rosters as people save them give the same students, or a message that names the cause."""

import pytest
from openpyxl import Workbook

from beamlib import InputError
from beamlib.classroom._roster import read_roster

PLAIN = "ID,Name\n0042,Zoë Müller\n1001,Seán O’Neil\n"
STUDENTS = [("0042", "Zoë Müller"), ("1001", "Seán O’Neil")]


@pytest.fixture
def read(tmp_path):
    def read(content, **options):
        path = tmp_path / "roster.csv"
        if isinstance(content, Workbook):
            content.save(path)
        else:
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        return [(student.id, student.name) for student in read_roster(path, **options).students]

    return read


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("separator", ",;\t")
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_encodings_separators_and_line_endings(read, encoding, separator, newline):
    assert read(PLAIN.replace(",", separator).replace("\n", newline).encode(encoding)) == STUDENTS


LAYOUTS = {
    "header case": "STUDENT_id,full NAME\n0042,Zoë Müller\n1001,Seán O’Neil",
    "title": "CE 201, autumn\nID,CE201\n\n" + PLAIN,
    "blank rows": "\n,\nID,Name\n\n0042,Zoë Müller\n , \n1001,Seán O’Neil\n,,,\n",
    "spaces": ' ID , Name \n 0042\xa0, "Zoë  Müller"\n\u200b1001 ,Seán O’Neil \n',
    "separate accents": PLAIN.replace("ë", "e\u0308"),
    "Excel's hint": "sep=;\n" + PLAIN.replace(",", ";"),
    "guarded zeros": 'ID,Name\n"=""0042""",Zoë Müller\n\'1001,Seán O’Neil\n',
    "repeated header, total": "ID,Name\n0042,Zoë Müller\nID,Name\n1001,Seán O’Neil\nTotal,2\n",
    "pasted, with rules": "```\nID,Name\n-----,-----\n0042,Zoë\0 Müller\n1001,Seán O’Neil\n```\n",
    "Moodle": "First name,Last name,ID number,Email address\nZoë,Müller,0042,z@x\nSeán,O’Neil,1001,s@x\n",
    "Blackboard": "Last Name\tFirst Name\tUsername\tStudent ID\nMüller\tZoë\tz\t0042\n"
    "O’Neil\tSeán\ts\t1001\n",
    "Canvas": "Student,ID,SIS User ID,SIS Login ID,Section,Quiz\n,,,,,Manual Posting\n"
    '    Points Possible,,,,,10\nZoë Müller,7,0042,z,A,9\nSeán O’Neil,8,1001,s,A,\n"Student, Test",9,,f,A,\n',
    "Canvas without SIS IDs": "Student,ID,SIS User ID\nPoints Possible,,\nZoë Müller,0042,\n"
    "Seán O’Neil,1001,\nTest Student,9,\n",
    "rows of dates and points": "ID,Name,HW\n,Date,3 Sep\n,Points,10\n0042,Zoë Müller,\n1001,Seán O’Neil,\n",
    "German": "Matrikelnummer;Name;Vorname;Note\n0042;Müller;Zoë;1,3\n1001;O’Neil;Seán;2,0\n",
    "a note on two lines": 'ID,Name,Note\n0042,Zoë Müller,"late,\nill, away"\n1001,Seán O’Neil\n',
}


@pytest.mark.parametrize("text", LAYOUTS.values(), ids=LAYOUTS)
def test_layouts(read, text):
    assert read(text) == STUDENTS


def test_a_workbook_with_a_cover_sheet_a_title_and_numbers_for_ids(read):
    book = Workbook()
    book.active.append(["Read me"])
    sheet = book.create_sheet("Class")
    for row in (
        ["CE 201"],
        [],
        [None, "Name", "Id"],
        [None, "Zoë Müller", 42],
        [None, "Seán O’Neil", 1001.0],
    ):
        sheet.append(row)
    sheet["C4"].number_format = "0000"
    assert read(book) == STUDENTS


def test_whole_numbers_that_a_program_gave_a_point(read):
    assert read("ID\n7001.0\n7002.0\n") == [("7001", ""), ("7002", "")]
    assert read("ID\n1.0\n1.1\n") == [("1.0", ""), ("1.1", "")]


def test_ids_alone(read):
    assert read("id\n007\n7\n") == [("007", ""), ("7", "")]


def test_columns_and_encoding_can_be_named(read):
    content = "Kod;Osoba\n1;Łukasz Wąs\n".encode("cp1250")
    assert read(content, id_column="kod", name_column="Osoba", encoding="cp1250") == [("1", "Łukasz Wąs")]


REFUSED = {
    "": "no column headed",
    "0042,Zoë\n1001,Ana\n": "--id-column",
    "ID,Name\n": "no students",
    "ID,Name\na1,Zoë\nb2,Li\na1,Ana\n": 'rows 2 and 4 have the same ID, "a1"',
    "ID,Name\na1,Zoë\nA1,Ana\n": "same ID",
    "ID,Name,Email\n1,Zoë,z@x\n,Ana,a@x\n": 'row 3: "Ana" has nothing under "ID"',
    "ID,Name\n1.23457E+11,Zoë\n": "a spreadsheet has turned",
    "Name,ID\nNg, Ana,1\n": "row 2, has more cells",
    'ID,Name\n1,"Zoë\n2,Ana\n': "row 2, runs into the next",
    f"ID\n{'x' * 101}\n": "over 100 characters",
    "ID,Name\n1,Müller\n".encode("cp850"): "neither UTF-8 nor Windows-1252",
    "ID,Name\n1,Müller\n".encode() + "2,Zoë\n".encode("cp1252"): "neither UTF-8 nor Windows-1252",
    b"\xd0\xcf\x11\xe0\xa1\xb1": "old Excel file",
    b"PK\x03\x04 cut short": "damaged",
}


@pytest.mark.parametrize(("content", "cause"), REFUSED.items(), ids=range(len(REFUSED)))
def test_refusals_name_the_cause(read, content, cause):
    with pytest.raises(InputError, match=cause):
        read(content)


def test_ten_thousand_students_is_the_limit(read):
    roster = "ID\n" + "".join(f"s{number}\n" for number in range(10_000))
    assert len(read(roster)) == 10_000
    with pytest.raises(InputError, match="over 10,000 students"):
        read(roster + "one-more\n")
