"""Problems saved from the workbench. Those in format_1 must open for good, so never change them."""

import json
from base64 import b64encode
from pathlib import Path

import pytest

import beamlib as bl
from beamlib.show.workbench import _form as f
from beamlib.show.workbench._examples import EXAMPLES
from beamlib.show.workbench._problem_file import FORMAT, LARGEST, VERSION, as_record, from_file
from beamlib.show.workbench._solving import solve
from tests.show.hands import closing_widgets, send  # noqa: F401
from tests.show.workbench.forms import joist, near, part

pytestmark = pytest.mark.usefixtures("closing_widgets")
STORED = Path(__file__).parent / "format_1"
SAMPLE = (STORED / "nailed-tee.json").read_bytes()


def edited(old, new):
    assert old.encode() in SAMPLE
    return SAMPLE.replace(old.encode(), new.encode(), 1)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_stored_problem_opens_with_its_answer(encoding):
    found = solve(from_file(SAMPLE.decode().replace("\n", "\r\n").encode(encoding)))
    assert near(found.fasteners.required_spacing, "72.6 mm") and near(
        found.check.values["bending"], "8.49 MPa"
    )


def test_every_field_and_choice_of_format_1_is_still_known():
    stored = json.loads((STORED / "vocabulary.json").read_bytes())
    known = {"": f.FIELDS} | {name: kind.controls for name, kind in f.PARTS.items()}
    for kind, fields in stored.items():
        for name, options in fields.items():
            assert set(options) <= set(known[kind][name].options)
            assert options[:1] == list(known[kind][name].options[:1])  # what a blank stands for


@pytest.mark.parametrize("form", [*EXAMPLES.values(), joist(part("Couple", M="half typ"), h="?")])
def test_any_form_comes_back_as_it_was(form):
    assert from_file(json.dumps({"format": FORMAT, "version": VERSION, **as_record(form)}).encode()) == form


REFUSED = {
    "newer": (edited('"version": 1', '"version": 2'), "newer course"),
    "no version": (edited('"version": 1', '"version": true'), "its version"),
    "cut short": (SAMPLE[:300], "cut short"),
    "empty": (b"", "not a problem saved"),
    "a notebook": (b'{"cells": [], "nbformat": 4}', "not a problem saved"),
    "a picture": (b"\x89PNG\r\n\x1a\n", "not a problem saved"),
    "deep": (b"[" * 100_000, "not a problem saved"),
    "large": (SAMPLE + b" " * LARGEST, "too large"),
    "unknown field": (edited('"length"', '"lenght"'), "lenght"),
    "unknown part": (edited('"Roller"', '"Rocker"'), "Rocker"),
    "unknown arrow": (edited("↓ down", "? down"), "? down"),
    "a number": (edited('"length": "3.6 m"', '"length": 3.6'), "cannot be 3.6"),
    "two lines": (edited('"length": "3.6 m"', r'"length": "3\n6 m"'), "cannot be"),
    "twice": (edited('"length"', '"length": "9 m", "length"'), "twice"),
    "no parts": (edited('"parts"', '"loads"'), "fields and parts"),
}


@pytest.mark.parametrize(("data", "words"), REFUSED.values(), ids=REFUSED)
def test_a_file_that_is_not_wholly_understood_is_refused(data, words):
    with pytest.raises(bl.InputError) as refusal:
        from_file(data)
    assert words in str(refusal.value)


def test_a_refusal_names_the_file_and_changes_nothing():
    live = bl.workbench()._live
    before = send(live, "open", name="good.json", data=b64encode(SAMPLE).decode())
    assert before["opened"]["fields"]["shape"] == "Built-up tee"
    after = send(live, "open", name="mine.json", data=b64encode(SAMPLE[:300]).decode())
    assert after["notice"].startswith("mine.json was not opened. It is damaged")
    assert after == before | {"opened": None, "notice": after["notice"]}
