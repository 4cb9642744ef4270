"""Which row of a platform's gradebook belongs to which student of the key."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import TypeVar

from beamlib.classroom._folders import could_be_one_person, words
from beamlib.classroom._in_notebook import plain_id
from beamlib.classroom._key import Paper
from beamlib.classroom._people import People, Person

K = TypeVar("K", bound=Hashable)
_Pair = tuple[int, str]  # a row's number and a student's ID
_Evidence = tuple[int, ...]  # compared in order, and more is better


@dataclass(frozen=True)
class Matches:
    """`rows` is by student ID. `unmatched` describes each row that is left over, and says why."""

    rows: dict[str, Person]
    by_name: int
    unmatched: list[str]


def match(people: People, papers: Sequence[Paper], senders: Mapping[str, Iterable[str]]) -> Matches:
    """Pair rows with students by ID, then those left by name. A pair that has an equal rival is not made.

    `senders` holds the IDs that the download gave each student's files.
    """
    persons = {person.row: person for person in people.rows}
    students = {paper.id: paper for paper in papers}
    by_id = _by_id(people, papers, senders)
    fitting = {
        (row, id_): evidence
        for (row, id_), evidence in by_id.items()
        if could_be_one_person(persons[row].name, students[id_].name)
    }
    pairs = _undisputed(fitting)
    # Where a column holds the roster's IDs, a row with some other ID there is some other student.
    keyed = {
        column
        for id_, row in pairs.items()
        for column, cell in persons[row].ids.items()
        if _loose(cell) == _loose(id_) and not people.numbered_by_moodle(column)
    }
    taken = set(pairs.values())
    free = [x for x in people.rows if x.row not in taken and not any(x.ids[column] for column in keyed)]
    namesakes = _by_name(free, [paper for paper in papers if paper.id not in pairs])
    named = _undisputed(namesakes)
    taken.update(named.values())
    reasons = {row: f"has the ID of {id_}, but not their name" for row, id_ in by_id}
    reasons |= {
        row: f"could be {id_}, but so could another row or student" for row, id_ in fitting | namesakes
    }
    unmatched = [
        f"{person} ({reasons.get(row, 'test student' if person.dummy else 'not in this assignment')})"
        for row, person in persons.items()
        if row not in taken
    ]
    return Matches({id_: persons[row] for id_, row in (pairs | named).items()}, len(named), unmatched)


def _by_id(
    people: People, papers: Sequence[Paper], senders: Mapping[str, Iterable[str]]
) -> dict[_Pair, _Evidence]:
    index: dict[str, list[Paper]] = defaultdict(list)
    for paper in papers:
        for id_ in set(map(_loose, (paper.id, *paper.aliases, *senders.get(paper.id, ())))) - {""}:
            index[id_].append(paper)
    found: dict[_Pair, _Evidence] = {}
    for person in people.rows:
        cells = list(person.ids.values())  # the most trusted first
        hits = [{paper.id: paper for paper in index.get(_loose(cell), [])} for cell in cells]
        for paper in {id_: paper for hit in hits for id_, paper in hit.items()}.values():
            columns = [paper.id in hit for hit in hits]
            same_name = _name(person.name) == _name(paper.name)
            found[person.row, paper.id] = (same_name, sum(columns), *columns, paper.id in cells)
    return found


def _by_name(persons: Sequence[Person], papers: Sequence[Paper]) -> dict[_Pair, _Evidence]:
    index = defaultdict(list)
    for paper in papers:
        index[_name(paper.name)].append(paper.id)
    return {(x.row, id_): () for x in persons if _name(x.name) for id_ in index.get(_name(x.name), [])}


def _undisputed(evidence: Mapping[_Pair, _Evidence]) -> dict[str, int]:
    """The row of each student, where each is the other's one best choice."""
    rows = _best((id_, row, weight) for (row, id_), weight in evidence.items())
    ids = _best((row, id_, weight) for (row, id_), weight in evidence.items())
    return {id_: row for row, id_ in evidence if rows[id_] == [row] and ids[row] == [id_]}


def _best(choices: Iterable[tuple[K, object, _Evidence]]) -> dict[K, list[object]]:
    """For each chooser, the choices with the most evidence."""
    ranked: dict[K, dict[_Evidence, list[object]]] = defaultdict(lambda: defaultdict(list))
    for chooser, choice, weight in choices:
        ranked[chooser][weight].append(choice)
    return {chooser: weights[max(weights)] for chooser, weights in ranked.items()}


def _loose(id_: str) -> str:
    """An ID without the zeros that a spreadsheet drops, and an address without its domain."""
    return plain_id(id_).partition("@")[0].lstrip("0")


def _name(name: str) -> tuple[str, ...]:
    return tuple(sorted(words(name)))
