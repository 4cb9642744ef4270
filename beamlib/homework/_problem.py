"""One student's problem: their numbers, and what they have tried so far."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING

from beamlib._base import Frozen
from beamlib.homework import _pages
from beamlib.homework._answers import value_of
from beamlib.homework._drawings import scene, solved_beams
from beamlib.homework._feedback import Feedback
from beamlib.homework._marking import History, Mark, Marker, solved_parts
from beamlib.homework._progress import Progress
from beamlib.homework._scheme import Step
from beamlib.homework._template import Template
from beamlib.homework._variants import draw, student_id
from beamlib.show.working import Steps
from beamlib.units import InputError, Quantity

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_REDRAWS = 50  # tries at numbers that differ from the last


@dataclass(frozen=True)
class Mistake:
    """The `value` that a wrong method gives for a `part`, and the `message` that it earns."""

    part: str
    kind: str
    value: Quantity | str
    message: str


class Problem(Frozen):
    """A problem with its numbers drawn. Get one with `homework.problem`.

    In a notebook it shows its statement and figure, a box for each part, and buttons to check the answers,
    get a hint, see the solution and draw new numbers. The methods do the same from Python, and always speak
    of the numbers that the boxes show.

    Args:
        template: The problem before its numbers are drawn.
        student: The ID that decides the numbers. With none, they are the practice numbers.
        secret: An assignment's secret, which makes its numbers differ from those for practice.

    Attributes:
        name: What `homework.problem` finds it by.
        title: Its heading.
        student: The ID, or "".
        parts: The names of the parts to find, in order.

    >>> from beamlib import homework
    >>> pin = homework.problem("round-pin", student="s1234")
    >>> pin.parts
    ('V', 'I', 'Q', 'tau')
    >>> pin.check(V=pin.answers["V"]).correct
    True
    """

    name: str
    title: str
    student: str
    parts: tuple[str, ...]
    _template: Template
    _secret: str
    _numbers: dict[str, float]
    _history: History
    _progress: Progress
    _rounds: dict[int, Progress]  # for each set of numbers so far, the present one last
    _watchers: list[Callable[[], None]]

    def __init__(self, template: Template, student: str | int | None = None, secret: str = "") -> None:
        self._set(name=template.name, title=template.title, student=student_id(student), parts=template.parts)
        self._set(_template=template, _secret=secret, _rounds={}, _watchers=[])
        self._turn_to(Progress(draw(template, self.student, secret)))

    @property
    def statement(self) -> str:
        """The question, in Markdown."""
        return _pages.statement(self._template, self._numbers)

    @property
    def answers(self) -> dict[str, Quantity | str]:
        """The right answer to each part."""
        return {part.name: part.value(self._numbers[part.name]) for part in self._asked}

    @property
    def mistakes(self) -> list[Mistake]:
        """What the known wrong methods give. Each has `.part`, `.kind`, `.value` and `.message`."""
        return [
            Mistake(part.name, method.kind, part.value(value), method.message)
            for part in self._asked
            for method, value in part.wrong_values(self._numbers)
        ]

    def check(self, *unnamed: object, **answers: object) -> Feedback:
        """Mark any of the parts, and say what went wrong. The boxes take these answers too.

        An answer is right within 1%. Its sign is ignored unless the part asks for it. Earlier answers are
        remembered, to recognise a carried error.

        Args:
            *unnamed: Refused, since each answer needs the name of its part.
            **answers: By part: text, a quantity or a worked line, in any unit. With none, what is in the
                boxes is marked.

        Returns:
            The feedback, with `.correct` and a mark for each answer in `.marks`.

        >>> from beamlib import homework
        >>> pin = homework.problem("round-pin")
        >>> pin.check(V=2 * pin.answers["V"]).marks["V"].kind
        'total load for V'
        """
        if unnamed:
            raise InputError(f'Say which part each answer is for, as in check({self.parts[0]}="...").')
        progress = self._progress
        marks = self._mark(answers or {part: progress.typed.get(part) for part in self.parts})
        for part in self._asked:
            mark = marks.get(part.name)
            if mark and mark.status != "blank":
                if part.options and mark.status != "unreadable":
                    mark = replace(mark, typed=str(part.value(value_of(part, mark.typed))))
                progress.marks[part.name], progress.typed[part.name] = mark, mark.typed
        progress.checks += 1
        self._changed()
        return Feedback(marks, self._unsolved())

    def hint(self, part: str | None = None) -> Steps:
        """One more hint each time: the plan, then the idea and the formula for each part not yet solved.

        Args:
            part: The name of one part, for hints on that alone.

        Returns:
            The hints so far, counting those from the Hint button. They hold no values.

        >>> from beamlib import homework
        >>> print(homework.problem("round-pin").hint("V"))
        For V. Each cheek is a support.
        Run this again for another hint.
        """
        if part is not None and part not in self.parts:
            raise InputError(f"This problem has no part called {part}. It has {', '.join(self.parts)}.")
        stages = self._stages([part] if part else self._unsolved(), plan=not part)
        self._progress.hints += [stage for stage in stages if stage not in self._progress.hints][:1]
        seen = [stage for stage in stages if stage in self._progress.hints]
        self._changed()
        return _pages.hints(self._template, seen, more=len(seen) < len(stages))

    def solution(self) -> Steps:
        """The full working for these numbers.

        Returns:
            A page with every step as formula = numbers = result.

        >>> from beamlib import homework
        >>> str(homework.problem("round-pin").solution()).splitlines()[0]
        'Solution: The pin of a clevis'
        """
        return _pages.solution(self._template, self._numbers)

    def plot(self) -> Figure:
        """The figure, which shows only what is given.

        Returns:
            A matplotlib Figure.

        >>> from beamlib import homework
        >>> figure = homework.problem("round-pin").plot()
        """
        return scene(self._template, self._numbers).plot()

    def __repr__(self) -> str:
        return repr(self._opening + self._begun + self._task)

    def _ipython_display_(self) -> None:
        from beamlib.homework._boxes import show_boxes  # grading has no use for widgets

        show_boxes(self)

    @property
    def _opening(self) -> Steps:
        whose = "your own numbers" if self.student else "practice numbers"
        if self._progress.round:
            whose = f"practice numbers, set {self._progress.round + 1}"
        return Steps(f"**{self.title}** ({whose})", self.statement)

    @property
    def _begun(self) -> Steps:
        """The working that is done for the student."""
        return Steps()

    def _solution_pages(self) -> Sequence[object]:
        """The solution as words and pictures."""
        return [self.solution(), *solved_beams(self._template, self._numbers)]

    @property
    def _task(self) -> str:
        return _pages.task(self._template)

    @property
    def _asked(self) -> list[Step]:
        return [self._template._steps[part] for part in self.parts]

    @cached_property
    def _marker(self) -> Marker:
        return Marker(self._template._scheme())

    def _mark(self, answers: Mapping[str, object]) -> dict[str, Mark]:
        return self._marker.mark(self._numbers, answers, self._history)

    def _stages(self, parts: Sequence[str], *, plan: bool) -> list[_pages.Stage]:
        return _pages.hint_stages(self._template, parts, plan=plan)

    def _unsolved(self) -> list[str]:
        solved = solved_parts(self._numbers, self._history)
        return [part for part in self.parts if part not in solved]

    def _fresh_numbers(self) -> Progress:
        """A start on the next set of numbers."""
        count, numbers = max(self._rounds) + 1, self._numbers
        for attempt in range(_REDRAWS):
            numbers = draw(self._template, self.student, f"{self._secret} set {count} {attempt}")
            if numbers != self._numbers:
                break
        return Progress(numbers, count)

    def _turn_to(self, progress: Progress) -> None:
        self._rounds.pop(progress.round, None)
        self._rounds[progress.round] = progress
        self._set(_progress=progress, _numbers=progress.numbers, _history=progress.history)
        self._changed()

    def _changed(self) -> None:
        for watcher in self._watchers:
            watcher()
