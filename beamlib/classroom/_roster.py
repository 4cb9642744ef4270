"""Finding the students in a roster."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from beamlib.classroom._in_notebook import plain_id
from beamlib.classroom._people import People, Person, find_people
from beamlib.units import InputError

MOST_STUDENTS = 10_000
ASKED = "student ID"
_LONGEST_ID = 100
_SPOILT_ID = re.compile(r"\d[.,]\d+E\+\d+|\d{4}-\d\d-\d\d 00:00:00|#(N/A|[A-Z/0]+[!?])|#+")


@dataclass(frozen=True)
class Student:
    """`aliases` are the student's other IDs: a user name, an email address, a platform's own number."""

    id: str
    name: str
    aliases: tuple[str, ...] = ()


@dataclass(frozen=True)
class Roster:
    """The students, `remarks` on how the file was read, and what the one notebook has `asked` them for."""

    students: list[Student]
    remarks: list[str]
    asked: str


def read_roster(
    path: Path, id_column: str | None = None, name_column: str | None = None, encoding: str | None = None
) -> Roster:
    """The students of a CSV or Excel file, in its order."""
    people = find_people(path, id_column, name_column, encoding)
    if people is None:
        wanted = f'"{id_column}"' if id_column else '"ID" or "Student ID"'
        raise InputError(
            f"{path.name} has no column headed {wanted}. Put a row of headings, such as ID and Name, above "
            'the students, or say which column holds the IDs, as in --id-column "Candidate".'
        )
    if name_column and not people.names:
        raise InputError(f'--name-column: {path.name} has no column headed "{name_column}".')
    chosen = people.ids[0]
    rows = [row for row in people.rows if not row.dummy]
    if not rows:
        raise InputError(f"{path.name} has headings but no students. Add a row for each.")
    if len(rows) > MOST_STUDENTS:
        raise InputError(f"{path.name} has over {MOST_STUDENTS:,} students. Split it into smaller classes.")
    filled = (i for i in sorted(people.ids, key=people.numbered_by_moodle) if any(row.ids[i] for row in rows))
    column = chosen if id_column else next(filled, chosen)
    students = _students(rows, column, people)
    remarks = _remarks(people, column)
    if not _is_internal(people, column) or not people.names:
        return Roster(students, remarks, _called(people.headings[column], students))
    named = [replace(student, aliases=(*student.aliases, *_orders(student.name))) for student in students]
    return Roster(named, remarks, "full name")


def _orders(name: str) -> list[str]:
    """A name as the roster has it and, from "Ng, Ana", as its owner would type it."""
    family, comma, given = name.partition(", ")
    return [name, f"{given} {family}"] if comma else [name]


def _is_internal(people: People, column: int) -> bool:
    """Whether the IDs are a platform's own numbers, which students never see."""
    in_canvas = people.column("sisuserid sisloginid") is not None
    return people.numbered_by_moodle(column) or (in_canvas and column == people.column("id"))


def _called(heading: str, students: Sequence[Student]) -> str:
    if all("@" in student.id for student in students):
        return "email address"
    return "user name" if re.search(r"user ?name|login", heading, re.IGNORECASE) else ASKED


def _remarks(people: People, column: int) -> list[str]:
    names = " and ".join(f'"{people.headings[i]}"' for i in people.names)
    columns = f'IDs are from the column "{people.headings[column]}"'
    columns += f", names from {names}." if names else ". There is no column of names: see --name-column."
    dummies = "; ".join(str(row) for row in people.rows if row.dummy)
    left_out = f"Left out as the platform's test student: {dummies}." if dummies else ""
    return [remark for remark in (people.table.remark, columns, left_out) if remark]


def namesakes(students: Sequence[Student]) -> list[Student]:
    """Those who cannot be told apart by typing their names."""
    counts = Counter(plain_id(student.name) for student in students)
    return [student for student in students if counts[plain_id(student.name)] > 1]


def _students(rows: Sequence[Person], column: int, people: People) -> list[Student]:
    students = []
    seen: dict[str, int] = {}
    for row in rows:
        id_, where = row.ids[column], f"{people.file}, row {row.row}"
        if not id_:
            raise InputError(
                f'{where}: "{row.name}" has nothing under "{people.headings[column]}". '
                "Fill it in, delete the row, or choose another --id-column."
            )
        if len(id_) > _LONGEST_ID:
            raise InputError(f"{where}: the ID is over {_LONGEST_ID} characters long. Shorten it.")
        if _SPOILT_ID.fullmatch(id_):
            raise InputError(
                f'{where}: a spreadsheet has turned the ID into "{id_}". '
                "Download the roster again, or format the column as text and type the ID again."
            )
        if (first := seen.setdefault(plain_id(id_), row.row)) != row.row:
            raise InputError(
                f'{people.file}: rows {first} and {row.row} have the same ID, "{id_}", capitals aside. '
                "Delete one row, or correct its ID."
            )
        others = (each for each in row.ids.values() if each != id_ and 0 < len(each) <= _LONGEST_ID)
        students.append(Student(id_, row.name, tuple(dict.fromkeys(others))))
    return students
