"""Finding the students in a roster."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from beamlib.classroom._folders import one_line, unaccented
from beamlib.classroom._tables import Sheet, tables
from beamlib.units import InputError

MOST_STUDENTS = 10_000
_LONGEST_ID = 100
_HEADER_WITHIN = 50  # rows

# Headings without case, spaces or accents, the most trusted first.
_IDS = (
    "studentid studentnumber studentno studentidnumber sisuserid sisid idnumber orgdefinedid id idno sid uid "
    "matriculationnumber matricno matrikelnummer matricule matricula registrationnumber rollnumber rollno "
    "userid netid username sisloginid loginid login email emailaddress"
)
_NAMES = "name fullname studentname student displayname nom nombre"
_FIRST_NAMES = "firstname givenname givennames forename forenames first vorname prenom"
_LAST_NAMES = "lastname surname familyname last nachname apellido apellidos name nom"

_NOT_A_STUDENT = re.compile(r"points possible|student, test|test student|totals?\b[\W\d]*(students)?", re.I)
_SPOILT_ID = re.compile(r"\d[.,]\d+E\+\d+|\d{4}-\d\d-\d\d 00:00:00|#(N/A|[A-Z/0]+[!?])|#+")


@dataclass(frozen=True)
class Student:
    id: str
    name: str


@dataclass(frozen=True)
class Roster:
    """The students, and `remarks` on how the file was read."""

    students: list[Student]
    remarks: list[str]


@dataclass(frozen=True)
class _Header:
    table: Sheet
    row: int
    ids: list[int]
    names: list[int]

    @property
    def cells(self) -> list[str]:
        return self.table.rows[self.row]


def read_roster(
    path: Path, id_column: str | None = None, name_column: str | None = None, encoding: str | None = None
) -> Roster:
    """The students of a CSV or Excel file, in its order."""
    headers = [each for table in tables(path, encoding) for each in _headers(table, id_column, name_column)]
    if not headers:
        wanted = f'"{id_column}"' if id_column else '"ID" or "Student ID"'
        raise InputError(
            f"{path.name} has no column headed {wanted}. Put a row of headings, such as ID and Name, above "
            'the students, or say which column holds the IDs, as in --id-column "Candidate".'
        )
    header = next((each for each in headers if each.names), headers[0])
    if name_column and not header.names:
        raise InputError(f'--name-column: {path.name} has no column headed "{name_column}".')
    rows = dict(_student_rows(header, path.name))
    if not rows:
        raise InputError(f"{path.name} has headings but no students. Add a row for each.")
    if len(rows) > MOST_STUDENTS:
        raise InputError(f"{path.name} has over {MOST_STUDENTS:,} students. Split it into smaller classes.")
    column = next((i for i in header.ids if any(row[i] for row in rows.values())), header.ids[0])
    names = " and ".join(f'"{one_line(header.cells[i])}"' for i in header.names)
    remark = f'IDs are from the column "{one_line(header.cells[column])}"'
    remark += f", names from {names}." if names else ". There is no column of names: see --name-column."
    return Roster(_students(rows, column, header, path.name), [*filter(None, [header.table.remark]), remark])


def _headers(table: Sheet, id_column: str | None, name_column: str | None) -> Iterator[_Header]:
    """Each row that could be the headings."""
    for number, row in enumerate(table.rows[:_HEADER_WITHIN]):
        if ids := _columns(row, _squeezed(id_column) if id_column else _IDS):
            names = _columns(row, _squeezed(name_column))[:1] if name_column else _name_columns(row)
            yield _Header(table, number, ids, [i for i in names if i != ids[0]])


def _name_columns(row: Sequence[str]) -> list[int]:
    first, last = _columns(row, _FIRST_NAMES)[:1], _columns(row, _LAST_NAMES)[:1]
    return first + last if first and last else _columns(row, _NAMES)[:1] or first + last


def _columns(row: Sequence[str], wanted: str) -> list[int]:
    headings = [_squeezed(cell) for cell in row]
    return [headings.index(heading) for heading in wanted.split() if heading in headings]


def _squeezed(heading: str) -> str:
    return "".join(filter(str.isalnum, unaccented(heading[:100]).casefold().replace("#", "no")))


def _student_rows(header: _Header, file: str) -> Iterator[tuple[int, list[str]]]:
    """The rows below the headings, by number, without blanks, totals and what Canvas adds."""
    headings = [_text(cell) for cell in header.cells]
    for number, raw in enumerate(header.table.rows[header.row + 1 :], start=header.row + 2):
        row = [_text(cell) for cell in raw] + [""] * (len(headings) - len(raw))
        if header.table.separator:
            _check_splitting(raw, header, f"{file}, row {number},")
        if row != headings and _is_student(row, header):
            yield number, row


def _check_splitting(row: list[str], header: _Header, where: str) -> None:
    """Refuse a row of text whose cells have slipped, which would lose a student or garble an ID."""
    separator = header.table.separator
    read = [cell for i, cell in enumerate(row) if i in header.ids + header.names]
    if any(separator in cell.partition("\n")[2] for cell in read):
        raise InputError(f"{where} runs into the next. Look for a quotation mark that is never closed.")
    if any(cell.strip() for cell in row[len(header.cells) :]):
        raise InputError(
            f"{where} has more cells than there are headings. "
            f'Add the missing heading, or put quotes round a name like "Ng{separator} Ana".'
        )


def _is_student(row: list[str], header: _Header) -> bool:
    filled = any(row[i] for i in (*header.ids, *header.names))
    ruled = re.fullmatch(r"[-=`]{3,}", "".join(row))
    if not filled or ruled or (row[0].startswith("# ") and not any(row[1:])):
        return False
    return not _NOT_A_STUDENT.fullmatch(row[0]) or bool(row[header.ids[0]] and row[0] != row[header.ids[0]])


def _text(cell: str) -> str:
    """A cell without the ="..." or the apostrophe that keeps leading zeros in a spreadsheet."""
    return re.sub(r"""^="(.*)"$|^'(\d+)$""", r"\1\2", one_line(cell))


def _students(rows: dict[int, list[str]], column: int, header: _Header, file: str) -> list[Student]:
    students = []
    seen: dict[str, int] = {}
    for number, row in rows.items():
        student = Student(row[column], " ".join(row[i] for i in header.names).strip()[:200])
        where = f"{file}, row {number}"
        if not student.id:
            raise InputError(
                f'{where}: "{student.name}" has nothing under "{one_line(header.cells[column])}". '
                "Fill it in, delete the row, or choose another --id-column."
            )
        if len(student.id) > _LONGEST_ID:
            raise InputError(f"{where}: the ID is over {_LONGEST_ID} characters long. Shorten it.")
        if _SPOILT_ID.fullmatch(student.id):
            raise InputError(
                f'{where}: a spreadsheet has turned the ID into "{student.id}". '
                "Download the roster again, or format the column as text and type the ID again."
            )
        if (first := seen.setdefault(student.id.casefold(), number)) != number:
            raise InputError(
                f'{file}: rows {first} and {number} have the same ID, "{student.id}", capitals aside. '
                "Delete one row, or correct its ID."
            )
        students.append(student)
    return students
