"""The checks on a lesson's numbers can fail: a change to any number is noticed."""

import re

import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell

from tests.notebooks.prose import Prose

TEXT = r"""The span is 6 m, so $M = wL^2/8$ is 22,500 lb·ft and $V$ is -7.5 kN.
Then $I = 4.50 \times 10^6\ \text{mm}^4$ and $d = \frac{90}{300}$. Choose a W18×46.

| Slip | 3.75 kN | -7.5 kN |"""
GUESS = """bl.predict(
    "A span of 6 m?", {"4 times": "", "8 times": "Only 2.5 kN."}, answer="4 times", why="It is 12 kN."
)"""


def check(text=TEXT, guess=GUESS):
    lesson = Prose("sample")
    lesson.cells = [new_markdown_cell(text), new_code_cell(guess)]

    def test_numbers():
        lesson.given("6 m", "8 times")
        lesson.formulas("$M = wL^2 / 8$")
        lesson.says("22,500 lb·ft", 22_499.6)
        lesson.says("-7.5 kN", -7.46, times=2)
        lesson.says(r"4.50 \times 10^6\ \text{mm}^4", 4.504)
        lesson.formulas(r"$d = \frac{90}{300}$")
        lesson.says("a W18×46", "W18x46")
        lesson.says("3.75 kN", 3.75)
        lesson.says("4 times", 4)
        lesson.says("2.5 kN", 2.5)
        lesson.says("12 kN", 12)

    lesson.completeness({"test_numbers": test_numbers})()


def with_each_digit_changed(text):
    return [
        f"{text[: at.start()]}{(int(at[0]) + 1) % 10}{text[at.end() :]}" for at in re.finditer(r"\d", text)
    ]


def test_a_sound_lesson_passes_whatever_it_numbers():
    check(f"# 4. Title\n\n1. See [Lesson 12](12_x.ipynb), Examples 1 and 2, and $y_1$.\n\n{TEXT}")


def test_a_change_to_any_digit_is_noticed():
    for text in with_each_digit_changed(TEXT):
        with pytest.raises(AssertionError):
            check(text=text)
    for guess in with_each_digit_changed(GUESS):
        if 'answer="4 times"' in guess:  # `predict` itself refuses an answer that is not an option.
            with pytest.raises(AssertionError):
                check(guess=guess)


@pytest.mark.parametrize(
    ("old", "new", "complaint"),
    [
        ("| -7.5 kN |", "| 3.75 kN |", "in 1 places, not 2"),
        ("Choose", "It is 3.75 kN. Choose", "«3.75»"),
        ("| 3.75 kN", "| -3.75 kN", "«-3.75»"),
        ("Choose", "At $V = 1875$ lb, choose", "«1875»"),
        ("Choose", "With $3V/2A$, choose", r"\$3V/2A\$"),
    ],
)
def test_a_number_counts_only_where_it_stands(old, new, complaint):
    with pytest.raises(AssertionError, match=complaint):
        check(TEXT.replace(old, new))


def test_a_wrong_value_and_a_bare_datum_are_refused():
    lesson = Prose("sample")
    lesson.cells = [new_markdown_cell("Bending needs 5.58 in and shear needs 2.52 in.")]
    with pytest.raises(AssertionError, match=r"the value is 2\.526"):
        lesson.says("5.58 in and shear needs 2.52 in", 5.58, 2.526)
    with pytest.raises(AssertionError, match="with its unit"):
        lesson.given("5.58")


def test_the_sentences_of_an_exercise_count_but_not_its_data_or_formulas():
    lesson = Prose("sample")
    source = 'exercise("A log has {d=}.", d="300 mm").ask("A = pi*d**2/4", hint="It is about 0.07 m².")'
    lesson.cells = [new_code_cell(source)]
    assert [lesson.text[number.start : number.end] for number in lesson.numbers] == ["0.07"]
