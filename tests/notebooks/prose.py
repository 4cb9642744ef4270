"""Ties the numbers written in a lesson's text to values computed in a test."""

import re
from decimal import Decimal
from pathlib import Path

import nbformat

NOTEBOOKS = Path(__file__).parents[2] / "notebooks"


def _plain(text):
    """Text without the TeX and spacing that only affect how a number looks."""
    text = re.sub(r"\\(?:mathrm|text|mathbf)|\\[,;! ]|[{}$~*]", " ", text.replace("{,}", ","))
    return " ".join(text.replace("−", "-").replace(r"\cdot", "·").replace(r"\%", "%").split())


class Prose:
    """The Markdown of one lesson."""

    def __init__(self, name):
        cells = nbformat.read(NOTEBOOKS / f"{name}.ipynb", as_version=4).cells
        self.text = _plain("\n".join(cell.source for cell in cells if cell.cell_type == "markdown"))

    def says(self, phrase, value):
        """Assert that the lesson contains `phrase`, and that its first number is `value`, correctly rounded.

        `value` is a plain number in the phrase's unit: says("72.6 mm", 72.61). Zeros that end a whole
        number beyond its third figure count as rounding: says("22,820 lb", 22816.7).
        """
        phrase = _plain(phrase)
        found = re.search(rf"(?<![\d.]){re.escape(phrase)}(?!\.?\d)", self.text)
        assert found, f"the lesson does not say {phrase!r}"
        digits = re.sub("[, ]", "", re.search(r"-?\d+(?:[, ]\d{3}(?!\d))*(?:\.\d+)?", phrase)[0])
        last_place = Decimal(digits).as_tuple().exponent
        if "." not in digits:
            beyond_third = digits.lstrip("-")[3:]
            last_place = len(beyond_third) - len(beyond_third.rstrip("0"))
        error = abs(float(digits) - float(value))
        assert error <= 0.5000001 * 10.0**last_place, f"the lesson says {phrase!r}, but the value is {value}"
