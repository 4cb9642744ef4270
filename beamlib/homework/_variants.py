"""Drawing a student's numbers.

A student must get the same numbers on every machine and in every release, so nothing here may change. Each
given has a hash of its own, and so does not depend on the order of the givens or on how many there are.
"""

import hashlib
import json
import math
import unicodedata
from collections import Counter
from itertools import combinations

from beamlib.homework._formulas import Numbers, evaluate
from beamlib.homework._scheme import SEPARATION, Step, work_out
from beamlib.homework._template import Template
from beamlib.units import InputError

_ATTEMPTS = 3000


def student_id(student: object) -> str:
    """An ID as text: trimmed, with its leading zeros, and with accents spelled one way."""
    if student is None:
        return ""
    if isinstance(student, bool) or not isinstance(student, str | int):
        raise InputError(f'student: type the ID in quotes, like student="s1234", not {student!r}.')
    return unicodedata.normalize("NFC", str(student)).strip()


def draw(template: Template, student: str, secret: str) -> dict[str, float]:
    """The first set of numbers for this student that is sensible and keeps every mistake apart."""
    faults: Counter[str] = Counter()
    for attempt in range(_ATTEMPTS):
        givens = {
            name: values[_hash(template.name, student, secret, attempt, name) % len(values)]
            for name, values in template._choices.items()
        }
        numbers = work_out(template._steps.values(), givens)
        if (fault := _fault(template, numbers)) is None:
            return numbers
        faults[fault] += 1
    raise InputError(
        f"No numbers suit {template.name}: most often {faults.most_common(1)[0][0]}. "
        "Widen the givens, or change that line."
    )


def _hash(*fields: str | int) -> int:
    return int.from_bytes(hashlib.sha256(json.dumps(fields).encode("ascii")).digest(), "big")


def _fault(template: Template, numbers: Numbers) -> str | None:
    """Why these numbers will not do, if they will not."""
    for name, value in numbers.items():
        if not math.isfinite(value):
            return f"{name} has no value"
    for condition in template._conditions:
        if evaluate(condition, numbers) != 1:
            return f'"{condition}" does not hold'
    return next(filter(None, (_clash(step, numbers) for step in template._steps.values())), None)


def _clash(part: Step, numbers: Numbers) -> str | None:
    right = numbers[part.name]
    wrong = [(f'"{m.kind}"', evaluate(m.formula, numbers)) for m in part.methods if not m.optional]
    for (first, a), (second, b) in combinations([("the answer", right), *wrong], 2):
        if part.confusable(a, b):
            return f"in {part.name}, {second} is within 3% of {first}"
    for kind, value in wrong:
        if part.decades_apart(value, right, SEPARATION):
            return f"in {part.name}, {kind} looks like a slip of a power of ten"
    return None
