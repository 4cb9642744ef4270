"""Drawing the numbers of a class, and writing its notebooks and worked solutions."""

from collections.abc import Sequence
from pathlib import Path

from beamlib.classroom._folders import file_stem, progress
from beamlib.classroom._in_notebook import set_number
from beamlib.classroom._key import HAND_OUT, PRIVATE, Key, Paper
from beamlib.classroom._notebook import own_notebook, shared_notebook
from beamlib.classroom._packing import Shown, packed
from beamlib.classroom._pictures import png_tag, svg, svg_tag
from beamlib.classroom._roster import Student
from beamlib.classroom._web import SolutionText, solution, write_solutions
from beamlib.homework import Handout, Template, handout

SOLUTIONS = f"{PRIVATE}/solutions"

# Sets of numbers in the one notebook. Each costs a picture, in every copy that is handed in.
_FEWEST_SETS, _MOST_SETS = 8, 128
_DRAWS = 10  # tries at a set that differs from those before it


def notebook_name(key: Key, paper: Paper) -> str:
    return key.notebook or f"{file_stem(paper.id)}.ipynb"


def write_own(
    key: Key, students: Sequence[Student], templates: Sequence[Template], folder: Path, old: Key | None
) -> None:
    """Write a notebook for each student, and add their papers to `key`."""
    stamps = {paper.id: paper.stamp for paper in old.papers} if old else {}
    for student in progress(students, "Writing", "notebooks"):
        problems = [handout(template, student.id, key.secret) for template in templates]
        stamp = key.stamp(student.id, _posed(problems), stamps.get(student.id, ""))
        paper = _paper(student, stamp, problems)
        figures = [png_tag(problem) for problem in problems]
        text = own_notebook(key.title, paper, problems, figures)
        (folder / HAND_OUT / notebook_name(key, paper)).write_text(text, encoding="utf-8")
        _add(key, paper, list(map(solution, problems, figures)), folder)


def write_shared(
    key: Key,
    students: Sequence[Student],
    templates: Sequence[Template],
    folder: Path,
    old: Key | None,
    asked: str,
) -> None:
    """Write one notebook for all, and add its sets of numbers and the students' papers to `key`."""
    count = len(old.sets) if old else min(max(len(students), _FEWEST_SETS), _MOST_SETS)
    sets = list(zip(*(_different(template, key.secret, count) for template in templates), strict=True))
    stamp = key.stamp("", [list(_posed(problems).items()) for problems in sets])
    key.sets.extend(_paper(Student("", ""), stamp, problems) for problems in sets)
    shown: list[list[Shown]] = [[] for _ in templates]
    solved: list[list[SolutionText]] = [[] for _ in templates]
    for problems in progress(sets, "Drawing", "sets of numbers"):
        for place, problem in enumerate(problems):
            picture = svg(problem)
            shown[place].append((problem.statement, picture, problem.alt))
            solved[place].append(solution(problem, svg_tag(picture, problem.alt)))
    for student, seat in zip(students, _seats(key, students, old), strict=True):
        paper = key.seated(_paper(student, stamp, []), seat)
        _add(key, paper, [each[set_number(seat, place, count)] for place, each in enumerate(solved)], folder)
    text = shared_notebook(key.title, stamp, sets[0], asked, packed(key, shown, asked))
    (folder / HAND_OUT / key.notebook).write_text(text, encoding="utf-8")


def _different(template: Template, secret: str, count: int) -> list[Handout]:
    """Sets of numbers for one problem, all different if the problem has enough to draw from."""
    drawn: list[Handout] = []
    seen: list[object] = []
    for number in range(count):
        for attempt in range(_DRAWS):
            problem = handout(template, f"set {number}, draw {attempt}", secret)
            if _posed([problem]) not in seen:
                break
        drawn.append(problem)
        seen.append(_posed([problem]))
    return drawn


def _seats(key: Key, students: Sequence[Student], old: Key | None) -> list[int]:
    """A late student takes the seat that the notebook already posted gives to their ID."""
    if old is None:
        return list(range(len(students)))
    taken = {paper.id: paper.seat for paper in old.papers if paper.seat is not None}
    return [taken[each.id] if each.id in taken else key.unlisted_seat(each.id) for each in students]


def _paper(student: Student, stamp: str, problems: Sequence[Handout]) -> Paper:
    numbers = {problem.name: problem.numbers for problem in problems}
    answers = {problem.name: problem.answers for problem in problems}
    return Paper(student.id, student.name, stamp, numbers, answers, list(student.aliases))


def _add(key: Key, paper: Paper, solutions: Sequence[SolutionText], folder: Path) -> None:
    key.papers.append(paper)
    write_solutions(folder / SOLUTIONS / f"{file_stem(paper.id)}.html", key.title, paper, solutions)


def _posed(problems: Sequence[Handout]) -> dict[str, object]:
    """What cannot change under a notebook that is handed out. Wording and formulas can still be corrected."""
    return {
        problem.name: (
            {name: f"{problem.numbers[name]:.9g}" for name in problem.givens},
            {part.name: sorted(part.options) for part in problem.parts},
        )
        for problem in problems
    }
