"""Marking answers, and finding out what went wrong. It needs only plain data, so a key keeps for years."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from beamlib.homework import _mistakes as mistakes
from beamlib.homework._answers import is_blank, typed, value_of
from beamlib.homework._formulas import Numbers, evaluate, symbols
from beamlib.homework._scheme import SEPARATION, Method, Step, is_us, work_out
from beamlib.units import InputError

__all__ = ["Mark", "Marker", "typed"]

Status = Literal["correct", "carried", "mistake", "wrong", "unreadable", "blank"]
_Verdict = tuple[Status, str, str]

_FOOT_FACTORS = (12, 144, 1728, 1 / 12, 1 / 144, 1 / 1728)


class Attempt(NamedTuple):
    """A value that a student gave, in SI, and whether it was marked right."""

    value: float
    right: bool


History = dict[str, list[Attempt]]
"""The attempts at each part, the latest last."""


@dataclass(frozen=True)
class Mark:
    """The verdict on one part.

    `status` is "correct", "carried" (the right method on the student's own wrong earlier answer), "mistake"
    (a known one, which `kind` names), "wrong" (not recognised), "unreadable" or "blank".
    """

    part: str
    typed: str
    status: Status
    kind: str
    message: str


class Marker:
    """Marks any student's answers to one problem."""

    def __init__(self, scheme: Mapping[str, Any]) -> None:
        self._steps = {data["name"]: Step.from_json(data) for data in scheme["steps"]}
        self.parts = tuple(name for name, step in self._steps.items() if step.asked)
        needs: dict[str, set[str]] = {}
        for name, step in self._steps.items():
            needs[name] = {n for used in symbols(step.formula) for n in (used, *needs.get(used, ()))}
        self._earlier = {name: [part for part in self.parts if part in needs[name]] for name in self.parts}

    def mark(
        self, numbers: Numbers, answers: Mapping[str, object], history: History | None = None
    ) -> dict[str, Mark]:
        """A mark for each answer, in the order of the parts. The answers are added to `history`."""
        if unknown := [name for name in answers if name not in self.parts]:
            raise InputError(f"This problem has no part called {unknown[0]}. It has {', '.join(self.parts)}.")
        history = {} if history is None else history
        texts = {name: typed(answers[name]) for name in self.parts if name in answers}
        return {
            name: Mark(name, text, *self._judge(self._steps[name], text, numbers, history))
            for name, text in texts.items()
        }

    def _judge(self, part: Step, text: str, numbers: Numbers, history: History) -> _Verdict:
        if is_blank(text):
            return "blank", "", "Not answered yet."
        try:
            value = value_of(part, text)
        except InputError as error:
            return "unreadable", "", str(error)
        right = numbers[part.name]
        if not part.signed:
            value = abs(value) if right >= 0 else -abs(value)
        if part.near(value, right):
            verdict: _Verdict = "correct", "", "Correct."
        elif self._only_rounding(part, value, numbers, history):
            verdict = "correct", "", "Correct, from your own rounded answers. Four figures would come closer."
        else:
            verdict = next(self._diagnoses(part, value, numbers, history))
        history.setdefault(part.name, []).append(Attempt(value, verdict[0] == "correct"))
        return verdict

    def _only_rounding(self, part: Step, value: float, numbers: Numbers, history: History) -> bool:
        """Whether `value` follows from earlier answers that were marked right, just as they were typed."""
        latest = {name: history[name][-1] for name in self._earlier[part.name] if name in history}
        typed_right = {name: attempt.value for name, attempt in latest.items() if attempt.right}
        return (
            part.continuous
            and part.near(value, work_out(self._steps.values(), numbers, typed_right)[part.name])
            and not any(part.near(value, wrong) for _, wrong in part.wrong_values(numbers))
        )

    def _diagnoses(self, part: Step, value: float, numbers: Numbers, history: History) -> Iterator[_Verdict]:
        """Every explanation of a wrong `value`, the best founded first."""
        workings = list(self._own_workings(part, numbers, history))
        for source, worked in workings:
            if part.near(value, worked[part.name]):
                advice = f"Your method is right, but an error is carried forward from {source}."
                yield "carried", "", f"{advice} Put that right, then work this part again."
        for method, wrong in part.wrong_values(numbers):
            if part.near(value, wrong):
                yield "mistake", method.kind, method.message + self._rival(part, value, numbers, history)
        for source, worked in workings:
            for method, wrong in part.wrong_values(worked):
                carried = wrong != evaluate(method.formula, numbers)  # or their error played no part
                if carried and part.near(value, wrong) and not part.options:
                    yield (
                        "mistake",
                        method.kind,
                        f"{method.message} An error is also carried forward from {source}.",
                    )
        if self._rounded_early(part, value, numbers):
            yield _named(mistakes.ROUNDED_EARLY)
        yield from _slips(part, value, numbers)
        solved = solved_parts(numbers, history)
        for source, method in sorted(
            self._upstream(part, value, numbers, solved), key=lambda x: x[0] in solved
        ):
            advice = f"This looks like an error carried forward from {source}, so check that part."
            if source in solved:
                advice = f"Your {source} is right, but this looks as if it was worked from a wrong one."
            yield "mistake", method.kind, f"{advice} The likely slip in {source}: {method.message}"
        yield "wrong", "", self._unrecognised(part, history)

    def _own_workings(self, part: Step, numbers: Numbers, history: History) -> Iterator[tuple[str, Numbers]]:
        """The problem reworked from the student's wrong answers: the latest together, then each alone."""
        tried = {name: self._usable(name, history) for name in self._earlier[part.name]}
        latest = {name: attempts[-1] for name, attempts in tried.items() if attempts}
        if wrong := [name for name, attempt in latest.items() if not attempt.right]:
            held = {name: attempt.value for name, attempt in latest.items()}
            yield f"your {' and '.join(wrong)}", work_out(self._steps.values(), numbers, held)
        for name, attempts in tried.items():
            for attempt in dict.fromkeys(attempts):
                if not attempt.right:
                    source = f"your {name}" if attempt == latest[name] else f"the {name} you gave before"
                    yield source, work_out(self._steps.values(), numbers, {name: attempt.value})

    def _usable(self, name: str, history: History) -> list[Attempt]:
        """The attempts that can be worked on from. Zero leads to zero by any method, so it shows none."""
        choice = bool(self._steps[name].options)
        return [each for each in history.get(name, []) if each.value or each.right or choice]

    def _rounded_early(self, part: Step, value: float, numbers: Numbers) -> bool:
        """Whether `value` is the stock size that a later part makes of this one."""
        return any(
            part.name in symbols(stock.exact)
            and evaluate(stock.exact, numbers) == numbers[part.name]
            and part.near(value, numbers[stock.name])
            for stock in self._steps.values()
            if stock.exact
        )

    def _upstream(
        self, part: Step, value: float, numbers: Numbers, solved: Numbers
    ) -> Iterator[tuple[str, Method]]:
        """The known mistakes in earlier parts that would lead to `value`, other `solved` parts kept."""
        if part.options:  # with so few values to land on, a match would be chance
            return
        kept = {name: solved[name] for name in self._earlier[part.name] if name in solved}
        for name in reversed(self._earlier[part.name]):
            for method in self._steps[name].methods:
                if not method.optional:
                    held = {**kept, name: evaluate(method.formula, numbers)}
                    if part.near(value, work_out(self._steps.values(), numbers, held)[part.name]):
                        yield name, method

    def _rival(self, part: Step, value: float, numbers: Numbers, history: History) -> str:
        """A word of caution when an unchecked earlier part could equally explain `value`."""
        for name, _ in self._upstream(part, value, numbers, solved_parts(numbers, history)):
            if name not in history:
                return f" An error carried forward from {name} can give the same number, so check that too."
        return ""

    def _unrecognised(self, part: Step, history: History) -> str:
        unchecked = [name for name in self._earlier[part.name] if name not in history]
        advice = f" Check {_listed(unchecked)} first, to find where it goes astray." if unchecked else ""
        hint = f" Hint: {part.how}" if part.how else ""
        return f"Not right, and not a mistake that this checker knows.{hint}{advice}"


def solved_parts(numbers: Numbers, history: History) -> dict[str, float]:
    """The parts whose latest answer is right, with their exact values."""
    return {name: numbers[name] for name, attempts in history.items() if attempts[-1].right}


def _named(kind: str) -> _Verdict:
    return "mistake", kind, mistakes.MESSAGES[kind]


def _slips(part: Step, value: float, numbers: Numbers) -> Iterator[_Verdict]:
    """Slips that can happen in any part."""
    right = numbers[part.name]
    if part.decades_apart(value, right):
        yield _named(mistakes.POWER_OF_TEN)
    if is_us(part.unit) and any(part.near(value, right * factor) for factor in _FOOT_FACTORS):
        yield _named(mistakes.FEET_LEFT_IN)
    if part.exact and part.near(value, evaluate(part.exact, numbers)):
        yield _named(mistakes.NOT_ROUNDED)
    if part.continuous and part.near(value, right, SEPARATION):
        yield (
            "wrong",
            "",
            "Close, but not within 1%. Keep four figures in each step, and drop no small terms.",
        )


def _listed(names: Sequence[str]) -> str:
    return " and ".join(filter(None, [", ".join(names[:-1]), names[-1]]))
