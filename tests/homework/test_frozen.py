"""A student's numbers are the same on every machine and in every release.

If a test here fails, mend the bank and leave the expected values alone: beamlib/homework/_bank/__init__.py
says what may change. A new problem adds its line to frozen.json.
"""

import hashlib
import json
import random
from pathlib import Path

import pytest

import beamlib as bl
from beamlib import homework
from beamlib.homework._catalogue import template
from beamlib.homework._problem import Problem

FROZEN = json.loads(Path(__file__).with_name("frozen.json").read_text(encoding="utf-8"))


def fingerprint(name):
    """A digest of the givens of the practice variant and of 200 others."""
    bank = template(name)
    ids = [("", ""), *((f"{i:04}", secret) for i in range(100) for secret in ("", "secret"))]
    numbers = [Problem(bank, student, secret)._numbers for student, secret in ids]
    text = json.dumps([{given: f"{each[given]:.9g}" for given in sorted(bank._choices)} for each in numbers])
    return hashlib.sha256(text.encode("ascii")).hexdigest()[:16]


@pytest.mark.parametrize("name", sorted({*homework.names(), *FROZEN}))
def test_variants_never_change(name):
    assert fingerprint(name) == FROZEN.get(name)


def test_one_variant_in_full():
    statement = " ".join(homework.problem("nailed-tee", student="s1234").statement.split())
    for words in ("150 mm by $t_{f}$ = 40 mm", "250 mm by $t$ = 30 mm", "3.4 m", "1.8 kN/m", "1.1 kN"):
        assert words in statement


def numbers(student, secret=""):
    return Problem(template("nailed-tee"), student, secret)._numbers


def test_an_id_is_trimmed_text():
    assert numbers(" 42\t") == numbers("42") == numbers(42) != numbers("0042")
    assert numbers("Zo\u00eb") == numbers("Zoe\u0308")
    assert numbers(None) == numbers("  ")
    with pytest.raises(bl.InputError, match="in quotes"):
        numbers(42.0)


def test_a_secret_changes_the_numbers():
    assert numbers("s1") != numbers("s1", "a") != numbers("s1", "b")
    assert numbers("s1", "2") != numbers("s12")


def test_drawing_leaves_the_random_module_alone():
    state = random.getstate()
    numbers("s1")
    assert random.getstate() == state
