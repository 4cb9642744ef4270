"""Marks going back: a platform's own export, with one column filled in and every other byte kept."""

import re
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

from beamlib.classroom._columns import choose_column, number
from beamlib.classroom._key import Key
from beamlib.classroom._matching import match
from beamlib.classroom._people import find_people
from beamlib.classroom._results import Result
from beamlib.classroom._roster import Student
from beamlib.units import InputError

_EXCUSED = re.compile(r"ex|excused|exempt", re.IGNORECASE)


class Gradebook:
    """An export that is being filled in for one key."""

    def __init__(self, path: Path, key: Key, column: str | None = None, encoding: str | None = None) -> None:
        people = find_people(path, encoding=encoding)
        if people is None or not people.rows:
            raise InputError(
                f"{path.name} has no students under a heading such as ID or Username. "
                "Give --gradebook the file just as the platform exported it."
            )
        if not people.table.records:
            raise InputError(f"{path.name} is an Excel workbook. Export the gradebook as CSV instead.")
        self._people, self._key = people, key
        self._column = choose_column(people, column)
        self._matches = match(people, key.papers, {})
        self._marks: dict[int, str] = {}
        self._no_row: list[str] = []
        self._replaced: list[str] = []
        self._excused: list[str] = []
        cells = (people.cell(person.row, self._column.index) for person in people.rows)
        self._comma = any(re.fullmatch(r"[\d.]+,\d\d?", each) for each in (self._column.points, *cells))

    @property
    def students(self) -> list[Student]:
        """The key's students, with the names and IDs that the export gives them."""
        rows = self._matches.rows.items()
        return [Student(id_, row.name, tuple(filter(None, row.ids.values()))) for id_, row in rows]

    def learn(self, senders: Mapping[str, Iterable[str]]) -> None:
        """Match again, with the IDs that the download gave each student. They tell namesakes apart."""
        self._matches = match(self._people, self._key.papers, senders)

    def lateness(self, student: str) -> str:
        """What Moodle's worksheet says of a late submission."""
        person = self._matches.rows.get(student)
        status = self._people.cell(person.row, self._people.column("status")) if person else ""
        return f'The gradebook says "{status}".' if re.search(r"\blate\b", status) else ""

    def enter(self, result: Result) -> None:
        """Fill in a student's mark. With nothing marked, their cell stays as it is."""
        if not result.parts:
            return
        person = self._matches.rows.get(result.paper.id)
        if person is None:
            self._no_row.append(f"{result.paper.id} {result.paper.name}".strip())
            return
        points = round(result.score / self._key.out_of * self._column.out_of, 2)
        before = self._people.cell(person.row, self._column.index)
        if _EXCUSED.fullmatch(before):
            self._excused.append(str(person))
            return
        mark = f"{points:.2f}".rstrip("0").rstrip(".")
        self._marks[person.row - 1] = mark.replace(".", ",") if self._comma else mark
        if re.match(r"\d", before) and number(before) != points:
            self._replaced.append(f"{person} (was {before})")

    def write(self, path: Path) -> None:
        path.write_bytes(self._people.table.filled(self._column.index, self._marks))

    def report(self) -> Iterator[str]:
        """What was filled in, and everything that was not. No list is cut short."""
        column, table = self._column, self._people.table
        yield f'Filled in {len(self._marks)} marks under "{column.title}", out of {column.out_of:g}.'
        if self._matches.by_name:
            yield f"Rows matched by name alone: {self._matches.by_name}."
        for heading, items in (
            (
                f"Rows of {self._people.file} that match no student, left as they were",
                self._matches.unmatched,
            ),
            ("Marked, but with no row to take the mark", self._no_row),
            ("Excused, and left so", self._excused),
            ("Marks that replace one already there", self._replaced),
        ):
            if items:
                yield f"{heading}: {'; '.join(items)}."
        if any(re.match(r"\s*([=@]|[+-][^\d\s-])", cell) for row in table.rows for cell in row):
            yield "A spreadsheet would take some of its text for a formula, so upload import.csv unopened."
