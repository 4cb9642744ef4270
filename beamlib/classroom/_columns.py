"""The columns of a platform's gradebook that can take marks, and what each is out of."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass

from beamlib.classroom._people import People
from beamlib.units import InputError

_CANVAS = re.compile(r"(?P<title>.+?) ?\(\d+\)")
_BLACKBOARD = re.compile(r"(?P<title>.+?) ?\[[^:\]]+: ?(?P<points>\d[\d.,]*) ?(?P<shown>[^\]]*)\] ?\| ?\d+")
_BRIGHTSPACE = re.compile(r"(?i)(?P<title>.+) Points Grade( ?<Numeric MaxPoints: ?(?P<points>[\d.,]+).*>)?")
_MOODLE_GRADE = "grade bewertung note calificacion"
_MOODLE_MOST = "maximumgrade bestwertung notemaximale calificacionmaxima"
_NOT_POINTS = re.compile(r"percentage|letter|text|complete", re.IGNORECASE)
_EXPORTS = (
    "Give the gradebook export of Canvas, Blackboard or Brightspace, or Moodle's grading worksheet, made "
    "after you created the assignment there. Google Classroom cannot import marks."
)


@dataclass(frozen=True)
class Column:
    """`points` is what the column is out of, as the export writes it. `shown` is Blackboard's display."""

    index: int
    title: str
    points: str
    shown: str = ""

    @property
    def out_of(self) -> float:
        return number(self.points)


def number(text: str) -> float:
    """A mark written as 4, 4.00, 4,00 or 1,000.00. Anything else is 0."""
    text = unicodedata.normalize("NFKC", text)
    grouped = re.fullmatch(r"[1-9]\d{0,2}([.,])\d{3}(?!\1)[.,]\d+|[1-9]\d{0,2}(,)\d{3}", text)
    digits = text.replace(grouped[1] or grouped[2], "") if grouped else text
    return float(digits.replace(",", ".")) if re.fullmatch(r"\d+([.,]\d+)?([eE][+-]?\d\d?)?", digits) else 0.0


def choose_column(people: People, wanted: str | None) -> Column:
    """The one column for marks, or the one whose title or whole heading is `wanted`."""
    columns = list(_columns(people))
    if not columns:
        raise InputError(f"{people.file} has no column for an assignment's marks. {_EXPORTS}")
    chosen = [each for each in columns if _is_called(each, people, wanted)] if wanted else columns
    if len(chosen) != 1:
        titles = [each.title for each in columns]
        choices = [
            x.title if titles.count(x.title) == 1 else people.headings[x.index] for x in chosen or columns
        ]
        cause = "has several columns for marks" if chosen else f'has no column for marks called "{wanted}"'
        listed = ", ".join(f'"{choice}"' for choice in choices)
        raise InputError(f"{people.file} {cause}. Give --column one of: {listed}.")
    column = chosen[0]
    if not column.out_of or _NOT_POINTS.match(column.shown):
        raise InputError(
            f'{people.file} does not say how many points "{column.title}" is worth, or does not show it in '
            "points. Set it to be marked in points on the platform, and export it again."
        )
    return column


def _is_called(column: Column, people: People, wanted: str) -> bool:
    return " ".join(wanted.split()).casefold() in (
        column.title.casefold(),
        people.headings[column.index].casefold(),
    )


def _columns(people: People) -> Iterator[Column]:
    grade, most = people.column(_MOODLE_GRADE), people.column(_MOODLE_MOST + " scale")
    if grade is not None and most is not None:
        points = next(filter(None, (people.cell(person.row, most) for person in people.rows)), "")
        yield Column(grade, people.headings[grade], points)
    for index, heading in enumerate(unicodedata.normalize("NFKC", each) for each in people.headings):
        if found := _BLACKBOARD.fullmatch(heading):
            yield Column(index, found["title"], found["points"], found["shown"])
        elif found := _BRIGHTSPACE.fullmatch(heading):
            yield Column(index, found["title"], found["points"] or "")
        elif found := _CANVAS.fullmatch(heading):
            yield Column(index, found["title"], _points_possible(people, index))


def _points_possible(people: People, index: int) -> str:
    """Canvas puts the points in a row between the headings and the students."""
    first = people.rows[0].row if people.rows else len(people.table.rows) + 1
    cells = (people.cell(row, index) for row in range(people.top + 2, first))
    return next((cell for cell in cells if number(cell)), "")
