"""What the workbench answers to its form, without a browser."""

import json
from base64 import b64decode

import pytest

import beamlib as bl
from beamlib.show.widgets import _live
from beamlib.show.workbench import _bench as _page
from beamlib.show.workbench import _form as f
from beamlib.show.workbench._examples import EXAMPLES
from beamlib.show.workbench._field_reading import WRONG
from beamlib.show.workbench._problem_file import as_record
from beamlib.show.workbench._section_list import SECTIONS
from beamlib.show.workbench._solving import solve
from tests.show.hands import closing_widgets, in_cell, send  # noqa: F401
from tests.show.workbench.forms import changed, near, part, pasted

pytestmark = pytest.mark.usefixtures("closing_widgets")
TIMBER = EXAMPLES["Check timber (SI)"]


@pytest.fixture
def bench():
    return bl.workbench()


def enter(bench, form, **details):
    return send(bench._live, "solve", form=as_record(form), **details)


def last_load(**typed):
    return TIMBER._replace(parts=(*TIMBER.parts[:3], part("Point load", **typed)))


def verdicts(state):
    return [state["screens"][name]["verdict"] for name in ("beam", "section")]


def test_typing_changes_the_pictures_the_verdict_the_code_and_the_steps(bench):
    before, after = bench._live.state, enter(bench, last_load(P="9 kN", at="2 m"))
    assert "OK: bending governs" in before["steps"] and "Over the limit in bending" in after["steps"]
    assert (verdicts(before), verdicts(after)) == (["OK"] * 2, ["Over the limit"] * 2)
    for name in ("beam", "section"):
        assert before["screens"][name]["picture"]["src"] != after["screens"][name]["picture"]["src"]
    assert after["code"] == bench.code and not pasted(bench.code)["result"].ok and not bench.result.ok


def test_a_bad_field_leaves_no_old_answer_looking_current(bench):
    code, state = bench.code, enter(bench, last_load(P="4.8 kN", at="7 m"))
    assert [(flag["part"], flag["name"], flag["level"]) for flag in state["flags"]] == [(3, "at", WRONG)]
    assert verdicts(state) == ["Not solved"] * 2
    assert "Reactions" not in state["steps"] and "bl.Beam" not in state["code"]
    assert (verdicts(enter(bench, TIMBER)), bench.code) == (["OK"] * 2, code)


def test_a_bad_section_leaves_the_beam_but_not_its_verdict(bench):
    state = enter(bench, changed(TIMBER, h="15"))
    assert verdicts(state) == ["", "Not solved"] and "OK" not in state["steps"]


def test_a_fault_in_the_library_leaves_no_old_answer_either(bench, monkeypatch):
    monkeypatch.setattr(_page, "solve", lambda form: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        enter(bench, TIMBER)
    state = bench._live.state
    assert (verdicts(state), bench.code, state["code"], state["steps"]) == (["Not solved"] * 2, "", "", "")


@pytest.mark.parametrize("name", EXAMPLES)
def test_typed_text_never_becomes_markup_or_code(bench, name):
    typed = {name: "<i>2*3</i> $m$" for name, field in f.FIELDS.items() if not field.options}
    state = enter(bench, changed(EXAMPLES[name], **typed))
    assert state["flags"] and "2*3" not in json.dumps([state["screens"], state["steps"], state["code"]])


def test_each_example_loads_over_the_last(bench):
    for form in EXAMPLES.values():
        assert "Not solved" not in verdicts(enter(bench, form, afresh=True))
        assert bench.code == solve(form).code


def test_the_dimension_to_find_is_one_that_the_section_has(bench):
    assert "b" not in enter(bench, changed(TIMBER, task=f.SIZE, find="b"))["in_use"]
    assert near(bench.result.exact, "88.9 mm")
    for shape in SECTIONS:
        form = changed(TIMBER, task=f.SIZE, find="bf", shape=shape)
        assert form.unknown in (form.dimensions or [None])


def test_one_bundle_has_the_form_a_picture_and_the_key_numbers(bench):
    data, metadata = bench._repr_mimebundle_()
    assert set(data) == {_live.WIDGET_VIEW, "image/png", "text/plain"}
    assert b64decode(data["image/png"]).startswith(b"\x89PNG")
    assert "3.2 kN at 0 m" in data["text/plain"] and "3 m long" in metadata["image/png"]["alt"]


def test_running_the_cell_again_closes_the_old_form(monkeypatch):
    benches = []
    for cell, run in [("a", "1"), ("b", "2"), ("a", "3")]:
        in_cell(monkeypatch, cell, run)
        benches.append(bl.workbench())
    assert [bench._live.comm is None for bench in benches] == [True, False, False]


def test_the_stresses_do_not_work_the_transformed_section_again(bench):
    steps = enter(bench, changed(EXAMPLES["Two materials (US)"], V="2 kip"))["steps"]
    assert steps.count("Transform the section") == 1 and "Bending stress" in steps
