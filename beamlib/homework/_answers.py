"""Reading what a student gives as an answer."""

import math
import re
from numbers import Real

import pint

from beamlib.homework._scheme import Step, is_angle, kind_of
from beamlib.homework._signs import without_sense
from beamlib.units import InputError, Quantity, powers_of, read, unit_text

_LABEL = re.compile(r"^[^\W\d]\w* *[=≈] *")  # as in "V = 3 kN"
_EITHER_COMMA = re.compile(r"(?<![\d.,])([1-9]\d{0,2}),(\d{3})(?![\d.,])")


def typed(answer: object) -> str:
    """An answer as text that reads back. It may be text, a quantity, a shape, or a result with a value."""
    if answer is None or answer is ...:
        return ""
    if isinstance(answer, Quantity) and isinstance(answer.magnitude, Real):
        magnitude, powers = answer.magnitude, powers_of(answer)
        return f"{float(magnitude):.6g} {unit_text(powers)}".strip()
    if isinstance(answer, pint.Quantity) and isinstance(answer.magnitude, Real):
        return f"{float(answer.magnitude):.6g} {answer.units:~P}".strip()
    if isinstance(answer, Real) and not isinstance(answer, int):
        return f"{float(answer):.6g}"
    for attribute in ("value", "shape", "name"):
        if isinstance(inner := getattr(answer, attribute, None), str | pint.Quantity) or hasattr(
            inner, "name"
        ):
            return typed(inner)
    return str(answer).strip()


def is_blank(text: str) -> bool:
    """Whether nothing has been typed, or only the pattern "... kN" that the problem shows."""
    return not text.strip(" .…?_") or bool(re.fullmatch(r"(\.\.\.|…) ?[A-Za-z][\w^*/]*", text))


def readings(part: Step, text: str) -> dict[str, float]:
    """Each way to read `text`, with its value. There are two where a comma may mark thousands or decimals."""
    try:
        return {text: value_of(part, text)}
    except InputError:
        if part.options or not _EITHER_COMMA.search(text):
            raise
    both = (_EITHER_COMMA.sub(rf"\1{mark}\2", text, count=1) for mark in ("", "."))
    return {reading: value_of(part, reading) for reading in both}


def spread(text: str) -> float:
    """Half of the last figure typed, as a share of the number. At least three figures are taken as meant.

    >>> spread("2.000 kN"), spread("250 000 mm^3")
    (0.00025, 0.002)
    """
    found = re.search(r"\d[\d ,]*(\.\d+)?|\.\d+", _LABEL.sub("", text))
    digits = re.sub(r"\D", "", found[0]).lstrip("0") if found else ""
    if found and "." not in found[0]:
        digits = digits.rstrip("0")
    return 0.5 / int(digits[:15].ljust(3, "0")) if digits else 0.0


def value_of(part: Step, text: str) -> float:
    """The answer in SI, or a choice's place among the options. An `InputError` says how to type it."""
    if part.options:
        return _option(part, text)
    text = _LABEL.sub("", text)
    if not part.unit:
        return _ratio(text)
    if is_angle(part.unit) and re.fullmatch(r"[-+−]?[\d.,]+", text):
        text = f"{text} {part.unit}"  # a bare 31.4 is in the degrees that were asked for, not in radians
    size, sense = without_sense(text, part.unit)
    value = _measure(part, size)
    if sense > 0 > value:
        raise InputError("The minus sign and the word after the unit disagree. Keep only one of them.")
    return sense * abs(value) if sense else value


def _measure(part: Step, text: str) -> float:
    kind = kind_of(part.unit)
    try:
        return read(text, kind, part.name)[0]
    except InputError as error:  # its own examples are numbers, which could be taken for the answer
        cause = str(error).removesuffix(f" Give {kind.name}, such as {kind.examples}.")
        raise InputError(
            f'{cause} Type a number and its unit in quotes, as in "... {keyed(part.unit)}".'
        ) from None


def keyed(unit: str) -> str:
    """A unit as it can be typed on any keyboard."""
    return unit.translate({ord("²"): "^2", ord("³"): "^3", ord("⁴"): "^4", ord("·"): "*"})


def _ratio(text: str) -> float:
    try:
        value = float(text.removesuffix("%").replace(",", ".").replace("−", "-"))
    except ValueError:
        value = math.nan
    if not math.isfinite(value):
        raise InputError("This part is a ratio. Type a plain number or a percentage, with no unit.")
    return value / 100 if text.endswith("%") else value


def _option(part: Step, text: str) -> float:
    squeezed = _squeeze(text)
    if squeezed in (whole := [_squeeze(option) for option in part.options]):
        return whole.index(squeezed)  # though it may hold another, as "top and bottom" holds "top"
    named = [
        place
        for place, option in enumerate(part.options)
        if re.search(rf"{re.escape(_squeeze(option))}(?!\.?\d)", squeezed)
    ]
    if len(named) != 1:
        raise InputError(f"Type one of these, in quotes: {', '.join(sorted(part.options))}.")
    return named[0]


def _squeeze(text: str) -> str:
    return "".join(text.casefold().replace("×", "x").split())
