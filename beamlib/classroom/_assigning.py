"""`beamlib assign`: a notebook for each student, or one for all, and the key."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path
from secrets import token_hex

from beamlib._files import write_atomically
from beamlib.classroom._folders import (
    check_room,
    could_be_one_person,
    csv_file,
    drafted,
    file_stem,
    keep_from_git,
    one_line,
    words,
)
from beamlib.classroom._in_notebook import plain_id
from beamlib.classroom._key import HAND_OUT, KEY_FILE, PRIVATE, Key, Paper, Question
from beamlib.classroom._notebook import is_worked_in
from beamlib.classroom._papers import SOLUTIONS, notebook_name, write_own, write_shared
from beamlib.classroom._roster import ASKED, Student
from beamlib.homework import Template, marking_scheme
from beamlib.units import InputError

_ANSWERS = f"{PRIVATE}/answer-key.csv"


@dataclass
class Assigned:
    """What `assign` did. The lists hold IDs, and say how this differs from an earlier assignment.

    `notebook` is the one for all, if there is one. A file in the hand-out folder that held someone's work is
    `left` alone or, if its problems have changed, `copied` to the folder of the `earlier_key`.
    """

    notebook: Path | None
    updated: bool
    added: list[str] = field(default_factory=list)
    unlisted: list[str] = field(default_factory=list)
    redrawn: list[str] = field(default_factory=list)
    left: list[str] = field(default_factory=list)
    copied: list[str] = field(default_factory=list)
    earlier_key: Path | None = None


def assign(
    students: Sequence[Student],
    templates: Sequence[Template],
    folder: Path,
    title: str | None = None,
    force: bool = False,
    *,
    one_notebook: bool = False,
    asked: str = ASKED,
) -> Assigned:
    """Write the assignment. Over an earlier one, keep its secret, its students and its kind of hand-out."""
    if not templates:
        raise InputError("--problems names no problem. Give names from 'beamlib problems'.")
    if twice := [name for name, n in Counter(each.name for each in templates).items() if n > 1]:
        raise InputError(f"--problems: {twice[0]} is given twice. Give each problem once.")
    old = _earlier(folder, students, force, one_notebook)
    title = one_line(title or (old.title if old else folder.resolve().name))
    shared = old.notebook if old else _file_name(title) if one_notebook else ""
    questions = [Question(each.name, each.title, marking_scheme(each)) for each in templates]
    key = Key(title, old.secret if old else token_hex(16), questions, [], notebook=shared)
    before = old.papers if old else []
    listed = _as_known(students, before)
    unlisted = [Student(each.id, each.name, tuple(each.aliases)) for each in before if each.id not in listed]
    # The key goes into place first, so that no notebook is ever without it.
    with drafted(folder, [PRIVATE, SOLUTIONS, HAND_OUT]) as draft:
        if shared:
            write_shared(key, [*listed.values(), *unlisted], templates, draft, old, asked)
        else:
            write_own(key, [*listed.values(), *unlisted], templates, draft, old)
        _write_key(key, draft)
        notebook = folder / HAND_OUT / shared if shared else None
        done = Assigned(notebook, updated=bool(old), unlisted=[student.id for student in unlisted])
        if old:
            _compare(old, key, done)
            _keep_earlier(key, folder, draft, done)
    return done


def _file_name(title: str) -> str:
    """Named for the assignment, so that next week's does not replace a student's work on this one."""
    stem = "-".join(word for word in words(title) if word.isascii())[:60].strip("-")
    return f"{file_stem(stem or 'homework')}.ipynb"


def _earlier(folder: Path, students: Sequence[Student], force: bool, one_notebook: bool) -> Key | None:
    """The key already in `folder`, if there is one and the assignment may be updated."""
    solutions = (f"{SOLUTIONS}/{file_stem(student.id)}.html" for student in students)
    advice = "Give another --out folder, or add --force to update this assignment: its numbers are kept."
    check_room(folder, [KEY_FILE, _ANSWERS, *solutions], force, advice)
    old = Key.read(folder / KEY_FILE) if (folder / KEY_FILE).exists() else None
    if old is None and any((folder / HAND_OUT).glob("*.ipynb")):
        raise InputError(
            f"{folder / HAND_OUT} holds notebooks, but their key is not at {folder / KEY_FILE}. "
            "Put it back, or give another --out folder to start afresh."
        )
    if old and one_notebook and not old.sets:
        raise InputError(
            f"{folder} holds an assignment with a notebook for each student. "
            "Leave out --one-notebook to update it, or give another --out folder."
        )
    return old


def _as_known(students: Sequence[Student], papers: Sequence[Paper]) -> dict[str, Student]:
    """The students by ID, each under the ID that they had, however a new roster gives it."""
    known = {plain_id(paper.id): paper for paper in papers}
    listed = {plain_id(student.id) for student in students}
    spare = {_loosely(paper.id): paper for typed, paper in known.items() if typed not in listed}
    found = {}
    for student in students:
        ids = (student.id, *student.aliases)
        paper = known.get(plain_id(student.id))
        for other in map(_loosely, ids):
            if not paper and other in spare and could_be_one_person(spare[other].name, student.name):
                paper = spare.pop(other)
        id_ = paper.id if paper else student.id
        aliases = dict.fromkeys(each for each in (*ids, *(paper.aliases if paper else ())) if each != id_)
        found[id_] = Student(id_, student.name, tuple(aliases))
    return found


def _loosely(id_: str) -> str:
    """An ID without the zeros that a spreadsheet drops or adds, or the word before Moodle's number."""
    return plain_id(id_).removeprefix("participant ").removesuffix(".0").lstrip("0")


def _write_key(key: Key, folder: Path) -> None:
    key.write(folder / KEY_FILE)
    keep_from_git(folder / PRIVATE, ["*"])
    parts = [(question.name, part) for question in key.questions for part in question.parts]
    with csv_file(folder / _ANSWERS, ["ID", "Name", "Notebook", *map(" ".join, parts)]) as add:
        for paper in key.papers:
            answers = (paper.answers[name][part] for name, part in parts)
            add([paper.id, paper.name, notebook_name(key, paper), *answers])


def _compare(old: Key, new: Key, done: Assigned) -> None:
    stamps = {paper.id: paper.stamp for paper in old.papers}
    done.added = [paper.id for paper in new.papers if paper.id not in stamps]
    done.redrawn = [paper.id for paper in new.papers if stamps.get(paper.id, paper.stamp) != paper.stamp]


def _keep_earlier(key: Key, folder: Path, draft: Path, done: Assigned) -> None:
    """Keep what the draft would destroy: the key to notebooks that may be out, and work done in place."""
    redrawn = set(done.redrawn)
    outdated = {notebook_name(key, paper) for paper in key.papers if paper.id in redrawn}
    to_copy = [folder / KEY_FILE] if redrawn else []
    for new in sorted((draft / HAND_OUT).iterdir()):
        path = folder / HAND_OUT / new.name
        if path.is_file() and is_worked_in(path.read_bytes()):
            if path.name in outdated:
                to_copy.append(path)
                done.copied.append(path.name)
            else:
                new.unlink()
                done.left.append(path.name)
    if to_copy:
        places = (folder / PRIVATE / f"earlier-{number}" for number in count(1))
        done.earlier_key = next(each for each in places if not each.exists())
        done.earlier_key.mkdir()
        for path in to_copy:
            write_atomically(done.earlier_key / path.name, path.read_bytes())
