"""The answer boxes of a problem or an exercise, and what their buttons do."""

from collections.abc import Sequence
from copy import copy

from beamlib.homework import _posing as posing
from beamlib.homework._lookups import marking_tables
from beamlib.homework._posing import Posed
from beamlib.homework._progress import Progress
from beamlib.show.widgets import Live, Output, Prepared, Record, cell_and_run, rich
from beamlib.units import InputError

_PREPARED_SETS = 4  # of numbers, in a page with no Python

# The work done on each problem in each cell. Running the cell again makes a new problem, which takes it over.
_work: dict[tuple[str, str], dict[int, Progress]] = {}


def show_boxes(problem: Posed) -> None:
    """Show a problem with its boxes, as they were when its cell was last run."""
    if cell := cell_and_run()[0]:
        key = cell, posing.identity(problem, problem._rounds[0].numbers)
        untouched = len(problem._rounds) == 1 and not (problem._progress.history or problem._progress.hints)
        if untouched and key in _work:
            problem._set(_rounds=dict(_work[key]))
            problem._turn_to(next(reversed(_work[key].values())))
        _work[key] = problem._rounds
    opened = posing.opening(problem)
    Boxes(problem, opened).display(*opened, posing.closing(problem))


class Boxes(Live):
    """A view of a problem's `Progress`. It holds nothing of its own, so Python and the buttons agree."""

    script = "problem"

    def __init__(self, problem: Posed, opened: Sequence[Output]) -> None:
        self.problem = problem
        super().__init__(posing.question(problem, opened), _state(problem))
        problem._watchers.append(self._refresh)

    def _refresh(self) -> None:
        with self.hold_sync():
            if self.question["round"] != self.problem._progress.round:
                self.question = posing.question(self.problem, posing.opening(self.problem))
            self.update(**_state(self.problem))

    def respond(self, request: Record) -> None:
        problem, progress = self.problem, self.problem._progress
        match request:
            case {"action": "type", "name": name, "text": text}:
                progress.typed[name] = text
                self.update(typed=dict(progress.typed))
            case {"action": "check", "typed": typed}:
                only = request.get("only")  # Enter in one box does not complain that the others are blank
                progress.typed = dict(typed)
                progress.marks = problem._mark(
                    {name: text for name, text in typed.items() if text or only in (None, name)}
                )
                problem._changed()
            case {"action": "hint"}:
                before = len(progress.hints)
                problem.hint()
                if len(progress.hints) == before:
                    raise InputError(posing.NO_MORE_HINTS)
            case {"action": "solution"}:
                progress.solution_open = not progress.solution_open
                problem._changed()
            case {"action": "numbers"} if posing.redraws(problem):
                problem._turn_to(problem._fresh_numbers())
            case {"action": "back"}:
                problem._turn_to(problem._rounds[0])
            case _:
                super().respond(request)

    def prepare(self, solutions: bool) -> Prepared:
        """A few sets of numbers, each with the marks for its right answers and its known wrong ones."""
        problem = copy(self.problem)
        problem._set(_rounds={}, _watchers=[])
        problem._turn_to(Progress(self.problem._rounds[0].numbers))
        state, sets = _state(problem), [_prepared_set(problem, solutions)]
        while posing.redraws(problem) and len(sets) < _PREPARED_SETS:
            problem._turn_to(problem._fresh_numbers())
            sets.append(_prepared_set(problem, solutions))
        hints = [
            {"part": stage[0], "html": posing.hint_html(problem, stage)}
            for stage in problem._stages(problem.parts, plan=True)
        ]
        data = {"sets": sets, "hints": hints, "noMoreHints": posing.NO_MORE_HINTS}
        return Prepared(sets[0]["question"], state, data)

    def close(self) -> None:
        if self._refresh in self.problem._watchers:
            self.problem._watchers.remove(self._refresh)
        super().close()


def _state(problem: Posed) -> Record:
    progress = problem._progress
    return {
        "typed": dict(progress.typed),
        "checks": progress.checks,
        "marks": {name: posing.mark_record(mark) for name, mark in progress.marks.items()},
        "hints": [posing.hint_html(problem, stage) for stage in progress.hints],
        "solution": rich(*problem._solution_pages()) if progress.solution_open else "",
    }


def _prepared_set(problem: Posed, solutions: bool) -> Record:
    return {
        "question": posing.question(problem, posing.opening(problem)),
        "tables": marking_tables(problem),
        "solution": rich(*problem._solution_pages()) if solutions else "",
    }
