r"""Ties the numbers written in a lesson's text, predictions and exercises to values computed in a test.

    lesson = Prose("04_circular_shear")
    says, given = lesson.says, lesson.given

    def test_the_pole():
        given("450 lb", "6 ft")
        lesson.formulas(r"$4V/3A$ $S = \pi d^3/32$")
        says("Bending needs 5.58 in and shear needs 2.52 in", for_bending, for_shear)

    test_every_number_is_accounted_for = lesson.completeness(globals())

The last test fails for any number that none of the three accounts for, and prints the lines to add.
"""

import inspect
import re
from decimal import Decimal
from functools import cached_property
from pathlib import Path

import nbformat

from tests.notebooks import wording
from tests.notebooks.wording import MATHS, NUMBER, plain, squeezed

NOTEBOOKS = Path(__file__).parents[2] / "notebooks"


class Prose:
    """The words of one lesson."""

    def __init__(self, name):
        self.name = name
        self._results = []  # for each call of `says`: its phrase, how many numbers it checked, and `times`
        self._data = set()

    @cached_property
    def cells(self):
        return nbformat.read(NOTEBOOKS / f"{self.name}.ipynb", as_version=4).cells

    @cached_property
    def _wording(self):
        return wording.read(self.cells)

    @property
    def text(self):
        return self._wording[0]

    @property
    def numbers(self):
        return self._wording[1]

    def says(self, phrase, *values, times=1):
        """Assert that the lesson contains `phrase`, and that its numbers are `values`, correctly rounded.

        Each value is a plain number in the phrase's unit: says("72.6 mm", 72.61), or before a power of ten
        the factor alone. Zeros that end a whole number beyond its third figure count as rounding:
        says("22,820 lb", 22816.7). A name is checked whole: says("choose a W18x46", lightest.name).
        It accounts for one place in the lesson, or for as many `times` as the phrase stands there.
        """
        phrase = plain(phrase)
        places = len(self._places(phrase))
        assert places >= times, f"the lesson says {phrase!r} in {places} places, not {times}"
        written, checked = NUMBER.findall(phrase), 0
        assert values, f"give the value of {phrase!r}"
        for value in values:
            if isinstance(value, str):
                name = plain(value).replace("×", "x")
                assert name in phrase.replace("×", "x"), f"the lesson says {phrase!r}, but it is {value}"
                checked += len(NUMBER.findall(name))
                continue
            assert checked < len(written), f"there are more values than numbers in {phrase!r}"
            assert _rounds_to(value, written[checked]), (
                f"the lesson says {written[checked]} in {phrase!r}, but the value is {value}"
            )
            checked += 1
        self._results.append((phrase, checked, times))

    def given(self, *phrases):
        """Declare data, which nothing is computed for: "450 lb". Each counts wherever it stands."""
        for phrase in map(plain, phrases):
            assert not NUMBER.fullmatch(phrase), f"give {phrase} with its unit or the words beside it"
            assert self._places(phrase), f"the lesson does not say {phrase!r}"
            self._data.update(number for place in self._places(phrase) for number in place)

    def formulas(self, block):
        """Declare formulas in symbols, each whole and between dollar signs, for their constants."""
        for tex in MATHS.findall(block):
            inside = [number for number in self.numbers if squeezed(number.formula) == squeezed(tex)]
            assert inside, f"the lesson has no formula in symbols, with a number in it, that reads ${tex}$"
            self._data.update(inside)

    def completeness(self, module):
        """A test that every number is accounted for by the tests in `module` that take no arguments."""

        def test():
            self._results, self._data = [], set()
            for name, other in list(module.items()):
                if name.startswith("test_") and other is not test and not inspect.signature(other).parameters:
                    other()
            if loose := self._unaccounted():
                raise AssertionError(f"{len(loose)} numbers are not accounted for:\n{self._advice(loose)}")

        return test

    def _places(self, phrase):
        """The numbers in each occurrence of a phrase."""
        found = re.finditer(rf"(?<![\d.]){re.escape(phrase)}(?!\.?\d)", self.text)
        return [[n for n in self.numbers if at.start() <= n.start and n.end <= at.end()] for at in found]

    def _unaccounted(self):
        # A place serves one claim only, or one result could be changed into another unnoticed.
        pinned = set()
        for phrase, checked, times in sorted(self._results, key=lambda claim: -len(claim[0])):
            places = [place[:checked] for place in self._places(phrase)]
            free = [place for place in places if not (place and pinned.issuperset(place))]
            assert len(free) >= times, f"{phrase!r} is claimed for more places than the lesson has"
            pinned.update(number for place in free[:times] for number in place)
        return [number for number in self.numbers if number not in pinned | self._data]

    def _advice(self, loose):
        lines, formulas = [], {}
        for number in loose:
            if number.formula:
                formulas[f"${number.formula}$"] = None
                continue
            before = " ".join(self.text[: number.start].rpartition("¶")[2].split(" ")[-5:])
            after = " ".join(self.text[number.end :].partition("¶")[0].split(" ")[:3])
            lines.append(f"cell {number.cell}: {before}«{self.text[number.start : number.end]}»{after}")
        if formulas:
            lines += ["Check these formulas, then declare them:", 'lesson.formulas(r"""', *formulas, '""")']
        return "\n".join(lines)


def _rounds_to(value, written):
    digits = re.sub("[, ]", "", written)
    last_place = Decimal(digits).as_tuple().exponent
    if "." not in digits:
        beyond_third = digits.lstrip("-")[3:]
        last_place = len(beyond_third) - len(beyond_third.rstrip("0"))
    return abs(float(digits) - float(value)) <= 0.5000001 * 10.0**last_place
