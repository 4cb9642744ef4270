"""The marks that a page with no Python looks up. The real marker gives every one of them beforehand."""

import math
from collections.abc import Iterator
from functools import partial

from beamlib.homework._answers import keyed, typed, value_of
from beamlib.homework._formulas import evaluate
from beamlib.homework._posing import Posed, mark_record
from beamlib.homework._scheme import SEPARATION, TOLERANCE, Step, is_us, work_out
from beamlib.show.widgets import Record, box_mark, choice_table, marking_table

_DECADES = (1, 2, 3, 6)
_UNKNOWN = "Not right. This page knows only the commonest slips; the notebook can name many more."
_CLOSE = "Close, but not within 1%. Check the method, and keep four figures in each step."


def marking_tables(problem: Posed) -> dict[str, Record]:
    """For each part, its `marking_table` or `choice_table`."""
    return {part.name: _table(problem, part) for part in problem._asked}


def _table(problem: Posed, part: Step) -> Record:
    def marked(answer: object) -> Record:
        return mark_record(problem._marker.mark(problem._numbers, {part.name: typed(answer)})[part.name])

    if part.options:
        return choice_table(map(marked, part.options))
    right = problem._numbers[part.name]
    values = dict.fromkeys(value for value in _likely(problem, part) if math.isfinite(value))
    known = [(value, _reach(part, value), marked(part.quantity(value))) for value in values]
    known = [each for each in known if each[2]["status"] in ("correct", "mistake")]
    # A wrong method can land on the edge of the right answer, and must not widen what is accepted.
    known[1:] = [each for each in known[1:] if each[2]["status"] != "correct"]
    if part.continuous:
        known.append((right, SEPARATION * abs(right), box_mark("", "wrong", _CLOSE)))
    otherwise = box_mark("", "wrong", _UNKNOWN)
    read = partial(value_of, part)
    return marking_table(known, otherwise, read=read, unit=keyed(part.unit), signed=part.signed)


def _likely(problem: Posed, part: Step) -> Iterator[float]:
    """The right answer, its known mistakes, those carried down from earlier parts, and slips in units."""
    numbers, steps = problem._numbers, problem._template._steps.values()
    right = numbers[part.name]
    yield right
    yield from (value for _, value in part.wrong_values(numbers))
    if part.exact:
        yield evaluate(part.exact, numbers)
    for earlier in problem._asked[: problem.parts.index(part.name)]:
        for _, value in earlier.wrong_values(numbers):
            yield work_out(steps, numbers, {earlier.name: value})[part.name]
    factors = [10.0**power for power in _DECADES] + ([12, 144, 1728] if is_us(part.unit) else [])
    yield from (value for factor in factors for value in (right * factor, right / factor))


def _reach(part: Step, value: float) -> float:
    """How far from `value` an answer may be and still count as it, found by halving."""
    near, far = 0.0, 2 * TOLERANCE * abs(value)
    for _ in range(40):
        middle = (near + far) / 2
        near, far = (middle, far) if part.near(value + middle, value) else (near, middle)
    return max(far, 1e-9 * abs(value))
