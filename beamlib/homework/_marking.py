"""Marking answers, and finding out what went wrong. It needs only plain data, so a key keeps for years."""

from __future__ import annotations

import json
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Literal

from beamlib.homework import _mistakes as mistakes
from beamlib.homework._answers import is_blank, readings, spread, typed
from beamlib.homework._diagnosis import (
    GUESS,
    Attempt,
    Detective,
    Dossier,
    Explanation,
    History,
    explained,
    listed,
)
from beamlib.homework._formulas import Numbers, evaluate
from beamlib.homework._scheme import SEPARATION, TOLERANCE, Step, work_out
from beamlib.units import InputError

__all__ = ["History", "Mark", "Marker", "typed"]

Status = Literal["correct", "carried", "mistake", "wrong", "unreadable", "blank"]
_Verdict = tuple[Status, str, str]


@dataclass(frozen=True)
class Mark:
    """The verdict on one part.

    `status` is "correct", "carried" (the right method on the student's own wrong earlier answer), "mistake"
    (a slip that `kind` names), "wrong" (not recognised), "unreadable" or "blank".
    """

    part: str
    typed: str
    status: Status
    kind: str
    message: str


class Marker:
    """Marks any student's answers to one problem."""

    def __init__(self, scheme: Mapping[str, Any]) -> None:
        self._detective = _detective_for(json.dumps(scheme))
        self._dossier = self._detective.dossier
        self._steps = self._dossier.steps
        self.parts = tuple(name for name, step in self._steps.items() if step.asked)
        self._earlier = {name: self._parts_behind(name) for name in self.parts}

    def _parts_behind(self, name: str, stopping_at: Sequence[str] = ()) -> list[str]:
        return [each for each in self._dossier.behind(name, stopping_at) if each in self.parts]

    def mark(
        self, numbers: Numbers, answers: Mapping[str, object], history: History | None = None
    ) -> dict[str, Mark]:
        """A mark for each answer, in the order of the parts. The answers are added to `history`."""
        if unknown := [name for name in answers if name not in self.parts]:
            raise InputError(f"This problem has no part called {unknown[0]}. It has {', '.join(self.parts)}.")
        history = {} if history is None else history
        texts = {name: typed(answers[name]) for name in self.parts if name in answers}
        verdicts = {
            name: self._judge(self._steps[name], text, numbers, history) for name, text in texts.items()
        }
        # Slips are sought only once every answer is in, since each part is evidence about the others.
        latest = {name: attempts[-1] for name, attempts in history.items()}
        explanations = self._detective.explain(numbers, latest) if None in verdicts.values() else {}
        marks = {}
        for name, verdict in verdicts.items():
            verdict = verdict or self._diagnosis(self._steps[name], numbers, history, explanations.get(name))
            marks[name] = Mark(name, texts[name], *verdict)
        return marks

    def _judge(self, part: Step, text: str, numbers: Numbers, history: History) -> _Verdict | None:
        """The verdict, or None for an answer that has a slip of its own to be found."""
        if is_blank(text):
            return "blank", "", "Not answered yet."
        try:
            values = readings(part, text)
        except InputError as error:
            return "unreadable", "", str(error)
        right = numbers[part.name]
        if not part.signed:
            values = {reading: math.copysign(value, right or 1) for reading, value in values.items()}
        verdicts = {reading: self._credit(part, value, numbers, history) for reading, value in values.items()}
        # Of two readings, take one that earns credit, or else the one nearer in size to the answer.
        best = min(values, key=lambda each: (not verdicts[each], _decades(values[each], right)))
        verdict = verdicts[best]
        attempt = Attempt(values[best], verdict is not None and verdict[0] == "correct", spread(best))
        history.setdefault(part.name, []).append(attempt)
        return verdict

    def _credit(self, part: Step, value: float, numbers: Numbers, history: History) -> _Verdict | None:
        if part.near(value, numbers[part.name]):
            return "correct", "", "Correct."
        if self._only_rounding(part, value, numbers, history):
            return "correct", "", "Correct, from your own rounded answers. Four figures would come closer."
        for source, worked in self._own_workings(part, numbers, history):
            if part.near(value, worked[part.name]):
                advice = f"Your method is right, but an error is carried forward from {source}."
                return "carried", "", f"{advice} Put that right, then work this part again."
        return None

    def _only_rounding(self, part: Step, value: float, numbers: Numbers, history: History) -> bool:
        """Whether `value` follows from earlier answers that were marked right, just as they were typed."""
        latest = {name: history[name][-1] for name in self._earlier[part.name] if name in history}
        typed_right = {name: attempt.value for name, attempt in latest.items() if attempt.right}
        return (
            part.continuous
            and bool(typed_right)
            and part.near(value, work_out(self._steps.values(), numbers, typed_right)[part.name])
            and not any(part.near(value, wrong) for _, wrong in part.wrong_values(numbers))
        )

    def _own_workings(self, part: Step, numbers: Numbers, history: History) -> Iterator[tuple[str, Numbers]]:
        """The problem reworked from the student's wrong answers: the latest together, then each alone."""
        tried = {name: self._usable(name, history) for name in self._earlier[part.name]}
        latest = {name: attempts[-1] for name, attempts in tried.items() if attempts}
        if wrong := [name for name, attempt in latest.items() if not attempt.right]:
            held = {name: attempt.value for name, attempt in latest.items()}
            yield f"your {listed(wrong)}", work_out(self._steps.values(), numbers, held)
        for name, attempts in tried.items():
            for attempt in dict.fromkeys(attempts):
                if not attempt.right:
                    source = f"your {name}" if attempt == latest[name] else f"the {name} you gave before"
                    yield source, work_out(self._steps.values(), numbers, {name: attempt.value})

    def _usable(self, name: str, history: History) -> list[Attempt]:
        """The attempts that can be worked on from. Zero leads to zero by any method, so it shows none."""
        choice = bool(self._steps[name].options)
        return [each for each in history.get(name, []) if each.value or each.right or choice]

    def _diagnosis(
        self, part: Step, numbers: Numbers, history: History, explanations: list[Explanation] | None
    ) -> _Verdict:
        value = history[part.name][-1].value
        used = self._parts_behind(part.name, tuple(history))
        wrong = [name for name in used if name in history and not history[name][-1].right]
        unchecked = [name for name in used if name not in history]
        if part.exact:
            return self._stock_size(part, value, numbers, history)
        if explanations is None:  # a choice or a zero has no figures to weigh
            named = _known(part, value, numbers)
        else:
            named = explained(self._dossier, part, explanations, wrong, unchecked)
        if named:
            return "mistake", *named
        if nearly := _known(part, value, numbers):  # within 1% of a mistake that the author foresaw
            return "mistake", nearly[0], f"{GUESS} {nearly[1]}"
        if part.continuous and part.near(value, numbers[part.name], SEPARATION):
            opening = (
                "Close, but not within 1%. A wrong method can land this near, so check that first: every "
                "term, and which size goes where. If it holds, keep four figures in each step."
            )
        else:
            opening = "Not right, and not a mistake that this checker knows."
        hint = f" Hint: {part.how}" if part.how else ""
        advice = f" Check {listed(unchecked)} first, to find where it goes astray." if unchecked else ""
        return "wrong", "", opening + hint + advice

    def _stock_size(self, part: Step, value: float, numbers: Numbers, history: History) -> _Verdict:
        """Many slips round to one size, so it is read only beside the values that it was rounded from."""
        if part.near(value, evaluate(part.exact, numbers), TOLERANCE):
            return "mistake", mistakes.NOT_ROUNDED, mistakes.MESSAGES[mistakes.NOT_ROUNDED]
        if part.decades_apart(value, numbers[part.name]):
            return "mistake", mistakes.POWER_OF_TEN, mistakes.MESSAGES[mistakes.POWER_OF_TEN]
        if part.near(value, numbers[part.name], TOLERANCE):
            return "wrong", "", "Not quite. A stock size must be exact: a whole number of steps."
        if unchecked := [name for name in self._parts_behind(part.name, self.parts) if name not in history]:
            ask = f"Give {listed(unchecked)} as well, before any rounding, to find which it is."
            return "wrong", "", f"Not right. Many different slips round to the same size. {ask}"
        for source, worked in [("", numbers), *self._own_workings(part, numbers, history)]:
            if named := _known(part, value, worked):
                also = f" An error is also carried forward from {source}." if source else ""
                return "mistake", named[0], named[1] + also
        return "wrong", "", f"Not right. Hint: {part.how}"


@lru_cache(maxsize=64)
def _detective_for(scheme: str) -> Detective:
    """One for each scheme, so that its slips are derived once however many students are marked."""
    return Detective(Dossier(json.loads(scheme)))


def solved_parts(numbers: Numbers, history: History) -> dict[str, float]:
    """The parts whose latest answer is right, with their exact values."""
    return {name: numbers[name] for name, attempts in history.items() if attempts[-1].right}


def _known(part: Step, value: float, numbers: Numbers) -> tuple[str, str] | None:
    """The kind and the message of a mistake that the author foresaw, if one gives `value`."""
    methods = (method for method, wrong in part.wrong_values(numbers) if part.near(value, wrong))
    return next(((method.kind, method.message) for method in methods), None)


def _decades(a: float, b: float) -> float:
    return abs(math.log10(abs(a)) - math.log10(abs(b))) if a and b else 0.0
