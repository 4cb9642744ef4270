"""One student's result: which of their files counts, and what it earns."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime

from beamlib.classroom._key import Key, Paper, Question
from beamlib.classroom._owners import OTHER_ID
from beamlib.classroom._submission import Answer, Submission

LATE = "late"
"""A flag that is a note but no status, since it says nothing against the mark."""

_NO_VALUE = {
    "not run": "This is computed, but the notebook holds no result for it. Run the cell, then save.",
    "stale": "This line was changed after its cell last ran, so the saved result is not its own.",
    "blank": "Not answered.",
}


@dataclass(frozen=True, slots=True)
class MarkedPart:
    """The verdict on one part. `status` is that of a `Mark`, or "not run" or "stale"."""

    name: str
    typed: str
    status: str
    kind: str
    message: str
    points: float


@dataclass(frozen=True)
class Result:
    """`parts` holds the verdicts by problem, and is empty if there was nothing to mark.

    `reply` is where the feedback goes in the platform's upload, if the student sent anything.
    """

    paper: Paper
    file: str
    flags: dict[str, str]
    parts: dict[str, list[MarkedPart]]
    reply: str = ""

    @property
    def statuses(self) -> list[str]:
        statuses = [status for status in self.flags if status != LATE]
        return ["graded", *statuses] if self.parts else statuses

    @property
    def scores(self) -> dict[str, float]:
        return {problem: sum(part.points for part in parts) for problem, parts in self.parts.items()}

    @property
    def score(self) -> float:
        return sum(self.scores.values())


def result(
    key: Key, paper: Paper, files: Sequence[Submission], carried: float, accept: bool = False
) -> Result:
    """Mark the file that counts. A part is worth 1, or `carried` if only an earlier error spoils it.

    With `accept`, answers to a classmate's numbers in the one notebook earn their marks.
    """
    files = sorted(files, key=_precedence, reverse=True)
    notebooks = [file for file in files if file.markable]
    reply = next((file.origin.reply for file in files if file.theirs), "")
    flags: dict[str, str] = {}
    for file in files:
        # Beside a notebook, other files are a student's sketches or a printed copy.
        if not file.markable and not (notebooks and "not a notebook" in file.flags):
            _merge(flags, file.flags)
    if not notebooks:
        return Result(paper, "", flags or {"missing": "Nothing was handed in."}, {}, reply)
    first, *others = (_as_seen(key, paper, each, carried, accept) for each in notebooks)
    _merge(flags, first.flags)
    if others:
        scores = ", ".join(f"{other.file} (would score {other.score:g})" for other in others)
        flags["doubled"] = f"Also handed in: {scores}."
    for other in others:
        _merge(flags, {status: note for status, note in other.flags.items() if status == OTHER_ID})
    return replace(first, flags=flags, reply=reply)


def _precedence(file: Submission) -> tuple[object, ...]:
    """The rule for doubled submissions. The score is no part of it, or guessing twice would pay."""
    arrival = file.origin.sent or datetime.min, file.origin.attachment, file.modified
    name = re.sub(r"\d+", lambda digits: digits[0].zfill(20), file.file.removesuffix(".ipynb"))  # 9 before 10
    return file.markable, OTHER_ID not in file.flags, file.answered, arrival, name


def _as_seen(key: Key, paper: Paper, file: Submission, carried: float, accept: bool) -> Result:
    """One file's result, on the student's own numbers unless it fits others that it showed them better."""

    def marked(numbers: Paper) -> Result:
        return Result(numbers, file.file, dict(file.flags), _marked(key, numbers, file, carried))

    others = ((marked(key.seated(paper, seat)), classmate) for seat, classmate in file.seats.items())
    best, classmate = max([(marked(paper), ""), *others], key=lambda each: each[0].score)
    if not classmate:
        return best
    note = f"It answers the numbers of {classmate}, and scores {best.score:g} on them."
    if accept:
        _merge(best.flags, {OTHER_ID: f"{note} You accepted that."})
        return best
    _merge(best.flags, {OTHER_ID: f"{note} If that was a slip, grade again with --accept {paper.id}."})
    return Result(paper, file.file, best.flags, {})


def _merge(flags: dict[str, str], more: dict[str, str]) -> None:
    for status, note in more.items():
        flags[status] = f"{flags.get(status, '')} {note}".lstrip()


def _marked(key: Key, paper: Paper, file: Submission, carried: float) -> dict[str, list[MarkedPart]]:
    worth = {"correct": 1.0, "carried": carried}
    return {each.name: _parts(each, paper, file.answers.get(each.name, {}), worth) for each in key.questions}


def _parts(
    question: Question, paper: Paper, answers: dict[str, Answer], worth: dict[str, float]
) -> list[MarkedPart]:
    texts = {name: answer.text for name, answer in answers.items() if not answer.fault}
    marks = question.marker.mark(paper.numbers[question.name], texts)
    parts = []
    for name in question.parts:
        if mark := marks.get(name):
            parts.append(
                MarkedPart(name, mark.typed, mark.status, mark.kind, mark.message, worth.get(mark.status, 0))
            )
        else:
            answer = answers.get(name, Answer("", "blank"))
            parts.append(MarkedPart(name, answer.text, answer.fault, "", _NO_VALUE[answer.fault], 0))
    return parts
