"""A problem as its answer boxes show it: the question, marks and hints, as records for the browser."""

import hashlib
import json
import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any, Protocol

from beamlib.homework import _pages
from beamlib.homework._answers import keyed
from beamlib.homework._marking import Mark, Marker
from beamlib.homework._progress import Progress
from beamlib.homework._scheme import Step
from beamlib.homework._signs import rule
from beamlib.homework._template import Template
from beamlib.show.widgets import Output, Record, answer_box, box_mark, output_of, rich, still_notice
from beamlib.show.working import Steps

NO_MORE_HINTS = "There is nothing left to hint at."


class Posed(Protocol):
    """What the boxes need of a problem or an exercise."""

    student: str
    parts: tuple[str, ...]
    _template: Template
    _numbers: dict[str, float]
    _progress: Progress
    _rounds: dict[int, Progress]
    _watchers: list[Callable[[], None]]

    @property
    def _opening(self) -> Steps: ...
    @property
    def _begun(self) -> Steps: ...
    @property
    def _asked(self) -> list[Step]: ...
    @property
    def _marker(self) -> Marker: ...
    def plot(self) -> Any: ...
    def hint(self) -> Steps: ...
    def _set(self, **fields: object) -> None: ...
    def _mark(self, answers: Mapping[str, object]) -> dict[str, Mark]: ...
    def _stages(self, parts: Sequence[str], *, plan: bool) -> list[_pages.Stage]: ...
    def _solution_pages(self) -> Sequence[object]: ...
    def _fresh_numbers(self) -> Progress: ...
    def _turn_to(self, progress: Progress) -> None: ...
    def _changed(self) -> None: ...


def opening(problem: Posed) -> list[Output]:
    """The statement and the figure."""
    return [output_of(problem._opening), *([output_of(problem.plot())] if problem._template._figure else [])]


def question(problem: Posed, opened: Sequence[Output]) -> Record:
    """What js/problem.js draws, given the problem's `opening`."""
    back = "Back to my own numbers" if problem.student else "Back to the first numbers"
    return {
        "html": rich(*opened, problem._begun),
        "boxes": [
            answer_box(part.name, _label(part), keyed(part.unit), _options(problem._template, part))
            for part in problem._asked
        ],
        "rules": _rules(problem._asked),
        "key": identity(problem, problem._numbers),
        "round": problem._progress.round,
        "redraws": redraws(problem),
        "back": back if problem._progress.round else "",
    }


def closing(problem: Posed) -> Steps:
    """What a still has in place of the boxes."""
    lines = []
    for part in problem._asked:
        choices = " / ".join(_options(problem._template, part))
        lines.append(f"- `{part.name}`: {_asked_for(part)}{f' ({choices})' if choices else ''}")
    notice = still_notice("type your answers and have them checked")
    return Steps(problem._begun, "Find:", "\n".join(lines), f"*{notice}*")


def identity(problem: Posed, numbers: Mapping[str, float]) -> str:
    """A short text that is the same whenever the same thing is asked with the same numbers."""
    asked = [problem._template._statement, problem.student, problem.parts, numbers]
    return hashlib.sha256(json.dumps(asked).encode()).hexdigest()[:16]


def redraws(problem: Posed) -> bool:
    """Whether there are other numbers to draw."""
    return any(len(values) > 1 for values in problem._template._choices.values())


def mark_record(mark: Mark) -> Record:
    """A mark as it reads beside a box, where an answer needs no quotes."""
    return box_mark(mark.typed, mark.status, re.sub(",? in quotes", "", mark.message))


def hint_html(problem: Posed, stage: _pages.Stage) -> str:
    """One hint, less the closing line that speaks of running a cell."""
    page = _pages.hints(problem._template, [stage], more=True)
    return rich(page._repr_markdown_().rpartition("\n\n")[0])


def _asked_for(part: Step) -> str:
    return f"{part.what}, with its sign" if part.signed else part.what


def _label(part: Step) -> str:
    words = _asked_for(part)
    return words[0].upper() + words[1:] if part.options else f"{_pages._maths(part)}, {words}"


def _options(template: Template, part: Step) -> Sequence[str]:
    """Shapes are offered as the table lists them. The scheme's order, lightest first, would be a clue."""
    listed = [shape.name for shape in template._candidates]
    return listed if sorted(listed) == sorted(part.options) else part.options


def _rules(parts: Sequence[Step]) -> str:
    typed = [part for part in parts if not part.options]
    if not typed:
        return ""
    units = "Type each answer with its unit; any unit will do." if any(part.unit for part in typed) else ""
    exactly = ", but a stock size must be exact" if any(part.exact for part in typed) else ""
    signs = dict.fromkeys(rule(part.name, part.unit) for part in typed if part.signed)
    counted = "A sign counts only where it is asked for." if signs else "Signs are ignored."
    return " ".join(filter(None, [units, f"Within 1% is right{exactly}.", counted, *signs]))
