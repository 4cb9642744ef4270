"""What a student sees after checking answers."""

import re
from collections.abc import Mapping
from types import MappingProxyType

from beamlib._base import Frozen
from beamlib.homework._marking import Mark

_SIGNS = {"correct": "✓", "carried": "✗", "mistake": "✗", "wrong": "✗", "unreadable": "?", "blank": "–"}
_LONGEST = 60  # characters of an answer to repeat


class Feedback(Frozen):
    """The verdict on some answers.

    A problem's `.check(...)` makes it. `correct` is true when every part given is right.

    Args:
        marks: One entry for each part given, with its `.status`, its `.message` and, for a known mistake,
            the `.kind`.
        unsolved: The names of the parts that are still to be found.

    >>> from beamlib import homework
    >>> task = homework.exercise("A pin.", d="20 mm").ask("r = d/2", "mm", "its radius")
    >>> feedback = task.check(r="10 mm")
    >>> feedback.correct, feedback.marks["r"].status
    (True, 'correct')
    """

    marks: Mapping[str, Mark]
    _summary: str

    def __init__(self, marks: Mapping[str, Mark], unsolved: list[str]) -> None:
        self._set(marks=MappingProxyType(dict(marks)))
        self._set(_summary=self._next_move(unsolved))

    @property
    def correct(self) -> bool:
        return bool(self.marks) and all(mark.status == "correct" for mark in self.marks.values())

    def __bool__(self) -> bool:
        return self.correct

    def _next_move(self, unsolved: list[str]) -> str:
        if all(mark.status == "blank" for mark in self.marks.values()):
            return "Type each answer between its quotes, with its unit, and run the cell again."
        if not unsolved:
            return "That is the whole problem solved."
        return f"Still to find: {', '.join(unsolved)}."

    def _lines(self) -> list[tuple[str, str, str]]:
        lines = []
        for mark in self.marks.values():
            typed = " ".join(mark.typed.split())[:_LONGEST]
            answer = mark.part if mark.status == "blank" else f"{mark.part} = {typed}"
            lines.append((_SIGNS[mark.status], answer, mark.message))
        return lines

    def __repr__(self) -> str:
        return "\n".join(
            [*(f"{sign} {answer}: {message}" for sign, answer, message in self._lines()), self._summary]
        )

    def _repr_markdown_(self) -> str:
        lines = (
            f"**{sign}** `{answer.replace('`', '')}` &ensp;{_literal(message)}"
            for sign, answer, message in self._lines()
        )
        return "\n\n".join([*lines, _literal(self._summary)])


def _literal(text: str) -> str:
    """`text` with nothing left in it that Markdown or MathJax would act on."""
    return re.sub(r"[\\`*<>\[\]&~]|\b_|_\b", lambda sign: f"&#{ord(sign[0])};", text).replace(
        "$", "\N{FULLWIDTH DOLLAR SIGN}"
    )
