"""One student's problem: their numbers, and what they have tried so far."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from beamlib._base import Frozen
from beamlib.homework import _pages
from beamlib.homework._drawings import scene
from beamlib.homework._feedback import Feedback
from beamlib.homework._marking import History, Marker, solved_parts
from beamlib.homework._scheme import Step
from beamlib.homework._template import Template
from beamlib.homework._variants import draw, student_id
from beamlib.show.working import Steps
from beamlib.units import InputError, Quantity

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(frozen=True)
class Mistake:
    """The `value` that a wrong method gives for a `part`, and the `message` that it earns."""

    part: str
    kind: str
    value: Quantity | str
    message: str


class Problem(Frozen):
    """A problem with its numbers drawn. Get one with `homework.problem`.

    In a notebook it shows its statement, its figure and the parts to find.
    """

    name: str
    title: str
    student: str
    parts: tuple[str, ...]
    _template: Template
    _numbers: dict[str, float]
    _history: History
    _hints_seen: set[tuple[str, int]]

    def __init__(self, template: Template, student: str | int | None = None, secret: str = "") -> None:
        self._set(name=template.name, title=template.title, student=student_id(student), parts=template.parts)
        self._set(_template=template, _numbers=draw(template, self.student, secret))
        self._set(_history={}, _hints_seen=set())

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
        """Mark any of the parts, as in `check(V="3.6 kN", spacing="72 mm")`, and say what went wrong.

        An answer is text, a quantity or a worked line, in any unit, and is right within 1%. Its sign is
        ignored unless the part asks for it. Earlier calls are remembered, to recognise a carried error.
        """
        if unnamed:
            raise InputError(f'Say which part each answer is for, as in check({self.parts[0]}="...").')
        marks = self._marker.mark(self._numbers, answers or dict.fromkeys(self.parts), self._history)
        return Feedback(marks, self._unsolved())

    def hint(self, part: str | None = None) -> Steps:
        """One more hint each time: the plan, then the idea and the formula for each part not yet solved."""
        if part is not None and part not in self.parts:
            raise InputError(f"This problem has no part called {part}. It has {', '.join(self.parts)}.")
        stages = _pages.hint_stages(self._template, [part] if part else self._unsolved(), plan=not part)
        self._hints_seen.update([stage for stage in stages if stage not in self._hints_seen][:1])
        seen = [stage for stage in stages if stage in self._hints_seen]
        return _pages.hints(self._template, seen, more=len(seen) < len(stages))

    def solution(self) -> Steps:
        """The full working for these numbers."""
        return _pages.solution(self._template, self._numbers)

    def plot(self) -> Figure:
        """The figure, as a matplotlib Figure."""
        return scene(self._template, self._numbers).plot()

    def __repr__(self) -> str:
        return repr(self._opening + self._task)

    def _ipython_display_(self) -> None:
        # Separate outputs, since a picture inside the Markdown would differ from machine to machine.
        from IPython.display import display

        figure = [self.plot()] if self._template._figure else []
        display(self._opening, *figure, Steps(self._task))

    @property
    def _opening(self) -> Steps:
        whose = "your own numbers" if self.student else "practice numbers"
        return Steps(f"**{self.title}** ({whose})", self.statement)

    @property
    def _task(self) -> str:
        return _pages.task(self._template)

    @property
    def _alt(self) -> str:
        return self._template._alt

    @property
    def _answer_texts(self) -> dict[str, str]:
        return {part: str(answer) for part, answer in self.answers.items()}

    @property
    def _asked(self) -> list[Step]:
        return [self._template._steps[part] for part in self.parts]

    @cached_property
    def _marker(self) -> Marker:
        return Marker(self._template._scheme())

    def _unsolved(self) -> list[str]:
        solved = solved_parts(self._numbers, self._history)
        return [part for part in self.parts if part not in solved]
