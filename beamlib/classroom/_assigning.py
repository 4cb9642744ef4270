"""`beamlib assign`: a notebook for each student, and the key."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from secrets import token_hex

from beamlib._files import write_atomically
from beamlib.classroom._folders import check_room, csv_file, drafted, file_stem, one_line, progress
from beamlib.classroom._key import HAND_OUT, KEY_FILE, PRIVATE, Key, Paper, Question
from beamlib.classroom._notebook import figure, notebook
from beamlib.classroom._roster import Student
from beamlib.classroom._web import write_solution
from beamlib.homework import Problem, Template
from beamlib.units import InputError

_SOLUTIONS = f"{PRIVATE}/solutions"
_ANSWERS = f"{PRIVATE}/answer-key.csv"
_IGNORE = f"{PRIVATE}/.gitignore"


@dataclass
class Changes:
    """How an assignment differs from the one that was in its folder, as lists of IDs."""

    added: list[str]
    unlisted: list[str]
    redrawn: list[str]
    earlier_key: Path | None = None


def assign(
    students: Sequence[Student],
    templates: Sequence[Template],
    folder: Path,
    title: str | None = None,
    force: bool = False,
) -> Changes | None:
    """Write the assignment. Over an earlier one, keep its secret and students and say what changed."""
    if not templates:
        raise InputError("--problems names no problem. Give names from 'beamlib problems'.")
    if twice := [name for name, n in Counter(each.name for each in templates).items() if n > 1]:
        raise InputError(f"--problems: {twice[0]} is given twice. Give each problem once.")
    files = [KEY_FILE, _ANSWERS, _IGNORE, *(name for student in students for name in _files(student))]
    advice = "Give another --out folder, or add --force to update this assignment: its numbers are kept."
    check_room(folder, files, force, advice)
    old = Key.read(folder / KEY_FILE) if (folder / KEY_FILE).exists() else None
    if old is None and any((folder / HAND_OUT).glob("*.ipynb")):
        raise InputError(
            f"{folder / HAND_OUT} holds notebooks, but their key is not at {folder / KEY_FILE}. "
            "Put it back, or give another --out folder to start afresh."
        )
    title = one_line(title or (old.title if old else folder.resolve().name))
    questions = [Question(each.name, each.title, each._scheme()) for each in templates]
    key = Key(title, old.secret if old else token_hex(16), questions, [])
    listed = _as_known(students, old.papers if old else [])
    unlisted = [Student(each.id, each.name) for each in (old.papers if old else []) if each.id not in listed]
    # The key goes into place first, so that no notebook is ever without it.
    with drafted(folder, [PRIVATE, _SOLUTIONS, HAND_OUT]) as draft:
        for student in progress([*listed.values(), *unlisted], "Writing", "notebooks"):
            key.papers.append(_write_paper(key, student, templates, draft))
        _write_key(key, draft)
        changes = _changes(old, key, unlisted) if old else None
        if changes and changes.redrawn:
            changes.earlier_key = _keep_key(folder)
    return changes


def _keep_key(folder: Path) -> Path:
    """Copy the key that is about to be replaced, since notebooks made with it may be out already."""
    places = (folder / PRIVATE / f"earlier-{number}" for number in count(1))
    place = next(each for each in places if not each.exists())
    place.mkdir()
    write_atomically(place / Path(KEY_FILE).name, (folder / KEY_FILE).read_bytes())
    return place


def _files(student: Student) -> tuple[str, str]:
    stem = file_stem(student.id)
    return f"{HAND_OUT}/{stem}.ipynb", f"{_SOLUTIONS}/{stem}.html"


def _as_known(students: Sequence[Student], papers: Sequence[Paper]) -> dict[str, Student]:
    """The students by ID, spelled as before where a new roster has changed capitals or lost leading zeros."""
    listed = {student.id.casefold() for student in students}
    known = {paper.id.casefold(): paper.id for paper in papers}
    padded = {
        (each.id.lstrip("0"), each.name): each.id for each in papers if each.id.casefold() not in listed
    }
    ids = (known.get(each.id.casefold()) or padded.get((each.id, each.name), each.id) for each in students)
    return {id_: Student(id_, student.name) for id_, student in zip(ids, students, strict=True)}


def _write_paper(key: Key, student: Student, templates: Sequence[Template], folder: Path) -> Paper:
    problems = [Problem(template, student.id, key.secret) for template in templates]
    posed = {problem.name: _posed(problem) for problem in problems}
    numbers = {problem.name: problem._numbers for problem in problems}
    answers = {problem.name: problem._answer_texts for problem in problems}
    paper = Paper(student.id, student.name, key.stamp(student.id, posed), numbers, answers)
    figures = [figure(problem) for problem in problems]
    sheet, solution = _files(student)
    (folder / sheet).write_text(notebook(key.title, paper, problems, figures), encoding="utf-8")
    write_solution(folder / solution, key.title, paper, problems, figures)
    return paper


def _posed(problem: Problem) -> object:
    """What cannot change under a notebook that is handed out. Wording and formulas can still be corrected."""
    givens = {name: f"{problem._numbers[name]:.9g}" for name in problem._template._choices}
    return givens, {part.name: sorted(part.options) for part in problem._asked}


def _write_key(key: Key, folder: Path) -> None:
    key.write(folder / KEY_FILE)
    (folder / _IGNORE).write_text("# Keeps the key out of a published repository.\n*\n", encoding="utf-8")
    parts = [(question.name, part) for question in key.questions for part in question.parts]
    with csv_file(folder / _ANSWERS, ["ID", "Name", "Notebook", *map(" ".join, parts)]) as add:
        for paper in key.papers:
            answers = (paper.answers[name][part] for name, part in parts)
            add([paper.id, paper.name, f"{file_stem(paper.id)}.ipynb", *answers])


def _changes(old: Key, new: Key, unlisted: Sequence[Student]) -> Changes:
    stamps = {paper.id: paper.stamp for paper in old.papers}
    return Changes(
        added=[paper.id for paper in new.papers if paper.id not in stamps],
        unlisted=[student.id for student in unlisted],
        redrawn=[paper.id for paper in new.papers if stamps.get(paper.id, paper.stamp) != paper.stamp],
    )
