"""The rows of a roster or a gradebook that stand for people, and which columns say who they are."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from beamlib.classroom._folders import one_line, words
from beamlib.classroom._tables import Grid, tables
from beamlib.units import InputError

_HEADER_WITHIN = 50  # rows

# Headings without case, spaces or accents, the most trusted first.
_IDS = (
    "studentid studentnumber studentno studentidnumber sisuserid sisid idnumber orgdefinedid id idno sid uid "
    "matriculationnumber matricno matrikelnummer matricule matricula registrationnumber rollnumber rollno "
    "idnummer numerodidentification numerodeid userid netid username sisloginid loginid login anmeldename "
    "nomdutilisateur nombredeusuario email emailaddress emailadresse adressedecourriel courriel "
    "direcciondecorreo correoelectronico identifier identifiant identificador"
)
_NAMES = (
    "name fullname studentname student displayname vollstandigername nomcomplet nombrecompleto nom nombre"
)
_FIRST_NAMES = "firstname givenname givennames forename forenames first vorname prenom nombre"
_LAST_NAMES = "lastname surname familyname last nachname nomdefamille apellido apellidos name nom"

_NOT_A_PERSON = re.compile(r"points( possible)?|date|totals?\b[\W\d]*(students)?", re.IGNORECASE)
_PARTICIPANT = re.compile(r"(?:participante?|partecipante|teilnehmer\D*?|deelnemer) ?(\d+)", re.IGNORECASE)
_CANVAS_TEST_LOGIN = re.compile(r"[0-9a-f]{40}")


@dataclass(frozen=True)
class Person:
    """A row, counted from 1. `ids` is by column. A `dummy` is a platform's test or demo student."""

    row: int
    ids: dict[int, str]
    name: str
    dummy: bool

    def __str__(self) -> str:
        return f"row {self.row}, {self.name or next(filter(None, self.ids.values()), '')}"


@dataclass(frozen=True)
class People:
    """A table, the index of its row of headings, and its columns of IDs and of names."""

    file: str
    table: Grid
    top: int
    ids: list[int]
    names: list[int]

    @cached_property
    def headings(self) -> list[str]:
        return [_text(cell) for cell in self.table.rows[self.top]]

    def column(self, wanted: str) -> int | None:
        """The first of the columns `wanted`, spelled as those at the top of this file are."""
        return next(iter(_columns(self.headings, wanted)), None)

    def cell(self, row: int, column: int | None) -> str:
        """The text in a row, counted from 1."""
        cells = self.table.rows[row - 1]
        return _text(cells[column]) if column is not None and column < len(cells) else ""

    def numbered_by_moodle(self, column: int) -> bool:
        """Whether a column holds Moodle's "Participant 7001", which changes with the assignment."""
        return any(_PARTICIPANT.fullmatch(self.cell(person.row, column)) for person in self.rows[:1])

    @cached_property
    def rows(self) -> list[Person]:
        """The rows below the headings, without blanks, totals, and rows of points and dates."""
        found = []
        for number, raw in enumerate(self.table.rows[self.top + 1 :], start=self.top + 2):
            cells = [_text(cell) for cell in raw] + [""] * (len(self.headings) - len(raw))
            if self.table.separator:
                self._check_splitting(raw, f"{self.file}, row {number},")
            if cells != self.headings and self._is_person(cells):
                name = " ".join(cells[i] for i in self.names).strip()[:200]
                ids = {i: self._id(cells[i], i) for i in self.ids}
                found.append(Person(number, ids, name, self._is_dummy(cells, name)))
        return found

    @cached_property
    def _marked_ids(self) -> list[int]:
        """The columns in which Brightspace puts a # before each ID."""
        is_brightspace = _columns(self.headings, "orgdefinedid endoflineindicator")
        return _columns(self.headings, "orgdefinedid username") if is_brightspace else []

    @cached_property
    def _pointed_ids(self) -> list[int]:
        """The columns whose numbers a program has written as 7001.0."""
        return [i for i in self.ids if all(re.fullmatch(r"(\d+\.0)?", cell) for cell in self._below(i))]

    def _below(self, column: int) -> Iterator[str]:
        return (self.cell(row, column) for row in range(self.top + 2, len(self.table.rows) + 1))

    @cached_property
    def _canvas_ids(self) -> list[int]:
        return _columns(self.headings, "sisuserid sisloginid")

    @cached_property
    def _institutions_ids(self) -> list[int]:
        """The columns that a platform's own test student has nothing in."""
        in_canvas = self._canvas_ids or self.column("section") is not None
        return _columns(self.headings, "sisuserid") if in_canvas else self.ids[:1]

    def _id(self, cell: str, column: int) -> str:
        if participant := _PARTICIPANT.fullmatch(cell):
            return participant[1]
        if column in self._pointed_ids:
            return cell.removesuffix(".0")
        return cell.removeprefix("#") if column in self._marked_ids else cell

    def _is_person(self, cells: list[str]) -> bool:
        has_id = any(cells[i] for i in self.ids)
        filled = has_id or any(cells[i] for i in self.names)
        ruled = re.fullmatch(r"[-=`]{3,}", "".join(cells))
        if not filled or ruled or (cells[0].startswith("# ") and not any(cells[1:])):
            return False
        if self._canvas_ids and not has_id and self.column("id") is not None:
            return False  # Points Possible, in whatever language
        if not has_id and any(_NOT_A_PERSON.fullmatch(cells[i]) for i in self.names):
            return False
        id_ = cells[self.ids[0]]
        return not _NOT_A_PERSON.fullmatch(cells[0]) or bool(id_ and id_ != cells[0])

    def _is_dummy(self, cells: list[str], name: str) -> bool:
        if any(_CANVAS_TEST_LOGIN.fullmatch(cells[i]) for i in self._canvas_ids):
            return not any(cells[i] for i in self._institutions_ids)
        if sorted(words(name)) == ["student", "test"]:
            return not any(cells[i] for i in self._institutions_ids)
        return any(cells[i] == "#" for i in self._marked_ids if i in self._filled_with_marks)

    @cached_property
    def _filled_with_marks(self) -> list[int]:
        """Those of Brightspace's columns that this institution uses: the others hold a bare # throughout."""
        return [i for i in self._marked_ids if any(cell.strip("#") for cell in self._below(i))]

    def _check_splitting(self, row: list[str], where: str) -> None:
        """Refuse a row of text whose cells have slipped, which would lose a student or garble an ID."""
        separator = self.table.separator
        read = [cell for i, cell in enumerate(row) if i in self.ids + self.names]
        if any(separator in cell.partition("\n")[2] for cell in read):
            raise InputError(f"{where} runs into the next. Look for a quotation mark that is never closed.")
        if any(cell.strip() for cell in row[len(self.headings) :]):
            raise InputError(
                f"{where} has more cells than there are headings. "
                f'Add the missing heading, or put quotes round a name like "Ng{separator} Ana".'
            )


def find_people(
    path: Path, id_column: str | None = None, name_column: str | None = None, encoding: str | None = None
) -> People | None:
    """The table in a CSV or Excel file, if it has a column of IDs."""
    found = [
        each
        for table in tables(path, encoding)
        for each in _readings(path.name, table, id_column, name_column)
    ]
    return next((each for each in found if each.names), found[0] if found else None)


def _readings(file: str, table: Grid, id_column: str | None, name_column: str | None) -> Iterator[People]:
    """The table under each row that could be its headings."""
    for number, row in enumerate(table.rows[:_HEADER_WITHIN]):
        if chosen := _columns(row, _squeezed(id_column) if id_column else _IDS):
            ids = list(dict.fromkeys(chosen + _columns(row, _IDS)))
            names = _columns(row, _squeezed(name_column))[:1] if name_column else _name_columns(row)
            yield People(file, table, number, ids, [i for i in names if i != ids[0]])


def _name_columns(row: Sequence[str]) -> list[int]:
    first, last = _columns(row, _FIRST_NAMES)[:1], _columns(row, _LAST_NAMES)[:1]
    return first + last if first and last else _columns(row, _NAMES)[:1] or first + last


def _columns(row: Sequence[str], wanted: str) -> list[int]:
    headings = [_squeezed(cell) for cell in row]
    return [headings.index(heading) for heading in wanted.split() if heading in headings]


def _squeezed(heading: str) -> str:
    return "".join(words(heading[:100].replace("#", "no")))


def _text(cell: str) -> str:
    """A cell without the ="..." or the apostrophe that keeps leading zeros in a spreadsheet."""
    return re.sub(r"""^="(.*)"$|^'(\d+)$""", r"\1\2", one_line(cell))
