"""The diagram trainer, against statics done independently."""

from collections import Counter

import pytest

import beamlib as bl
from beamlib.homework import diagrams
from tests.homework.pencil import Pencil, check, wrong_drawings
from tests.show.hands import closing_widgets, displayed, in_cell, send, widget_of  # noqa: F401

pytestmark = pytest.mark.usefixtures("closing_widgets")

LEVELS = range(1, 6)
BEAM = bl.Beam.simple("6 m", bl.PointLoad("12 kN", at="2 m"))
SHEAR = [("8 kN", "8 kN", "straight"), ("-4 kN", "-4 kN", "straight")]
MOMENT = [("0 kN*m", "16 kN*m", "straight"), ("16 kN*m", "0 kN*m", "straight")]
UNIFORM = bl.Beam.simple("4 m", bl.UniformLoad("4 kN/m"))
OWN = {
    "US units": bl.Beam(
        "17 ft",
        [bl.Pin("18 in"), bl.Roller("13 ft")],
        [
            bl.UniformLoad("437 lb/ft", "3 ft", "17 ft"),
            bl.PointLoad("1.85 kip", "7.25 ft"),
            bl.Couple("31 kip*in", "5 ft"),
        ],
    ),
    "loads on supports": bl.Beam.simple("5 m", *(bl.PointLoad("7 kN", f"{x} m") for x in (0, 1.3, 5))),
    "wall on the right": bl.Beam(
        "3.7 m", [bl.Fixed("3.7 m")], [bl.LinearLoad("0 kN/m", "8.3 kN/m"), bl.Couple("2 kN*m", 0)]
    ),
    "wall in the middle": bl.Beam(
        "5 m", [bl.Fixed("2 m")], [bl.UniformLoad("3 kN/m"), bl.PointLoad("-4 kN", "5 m")]
    ),
    "two hinges": bl.Beam(
        "12 m",
        [bl.Fixed(0), bl.Fixed("12 m")],
        [bl.UniformLoad("2.2 kN/m"), bl.PointLoad("5 kN", "3 m")],
        hinges=["3 m", "8.5 m"],
    ),
    "ramp that changes sign": bl.Beam.simple("6 m", bl.LinearLoad("-5 kN/m", "7 kN/m")),
    "ramps that add to a level load": bl.Beam.simple(
        "7 m", bl.LinearLoad("0.1 kN/m", "0.7 kN/m"), bl.LinearLoad("0.8 kN/m", "0.2 kN/m")
    ),
    "pure bending": bl.Beam.cantilever("2 m", bl.Couple("5 kN*m", "2 m")),
    "millimetres": bl.Beam.simple("850 mm", bl.UniformLoad("12.5 N/mm", "120 mm", "610 mm")),
    "a step in EI and a spring": bl.Beam(
        "6 m",
        [bl.Pin(0), bl.Spring("6 m", "900 kN/m")],
        [bl.UniformLoad("3 kN/m")],
        EI=[(0, "2 m", "900 kN*m^2"), ("2 m", "6 m", "400 kN*m^2")],
    ),
}


def causes(feedback):
    return {name: mark.kind for name, mark in feedback.marks.items() if mark.status == "mistake"}


def diagnose(level, beams):
    """How many wrong drawings of each kind were made, and those whose one cause was not named."""
    counts, missed = Counter(), []
    for number in range(1, beams + 1):
        task = diagrams(level=level, student="s1", number=number)
        for kind, place, *drawing in wrong_drawings(task.beam):
            found = causes(check(task, *drawing))
            counts[kind] += 1
            if list(found.values()) != [kind] or not next(iter(found)).startswith(place):
                missed.append((level, number, kind, place, found))
    return counts, missed


def test_each_wrong_drawing_has_its_one_cause_named_and_nothing_else_blamed():
    results = [diagnose(level, 8) for level in LEVELS]
    assert [each for _, missed in results for each in missed] == []
    counts = sum((counts for counts, _ in results), Counter())
    assert len(counts) == 19 and min(counts.values()) >= 3


@pytest.mark.parametrize("level", LEVELS)
def test_a_level_gives_varied_beams_with_whole_numbers_that_fit_the_axes(level):
    tasks = [diagrams(level=level, student="s2", number=number) for number in range(1, 21)]
    assert len({repr(task.beam.loads) for task in tasks}) >= 18
    for task in tasks:
        pencil = Pencil(task.beam)
        shear, moment = pencil.rows(0), pencil.rows(1)
        assert check(task, shear, moment, pencil.peaks()).correct
        for rows, limit in ((shear, 20), (moment, 40)):
            assert all(value == round(value) and abs(value) <= limit for row in rows for value in row[:2])
        sorts = {type(load) for load in task.beam.loads}
        assert (bl.Couple in sorts) == (level == 4)
        assert (bl.LinearLoad in sorts or bool(pencil.hinges)) == (level == 5)
        assert level != 1 or sorts == {bl.PointLoad}
        assert level != 2 or bl.UniformLoad in sorts
        assert level > 3 or (pencil.supports != [0, pencil.length]) == (level == 3)


def test_a_student_always_gets_the_same_beams_and_another_gets_others():
    assert repr(diagrams(level=3, student=" s1234")).splitlines()[1:3] == [
        "The beam: fixed at 0 m.",
        "It carries the 2 kN/m load from 1 m to 5 m; the 4 kN load at 4 m.",
    ]
    assert len({repr(diagrams(level=3, student=n)) for n in range(10)}) >= 9


@pytest.mark.parametrize("beam", OWN.values(), ids=OWN)
def test_any_determinate_beam_is_marked_even_when_rounded_to_three_figures(beam):
    task, pencil = diagrams(beam), Pencil(beam)
    shear, moment = (
        [[float(f"{a:.3g}"), float(f"{b:.3g}"), s] for a, b, s in pencil.rows(i)] for i in (0, 1)
    )
    assert check(task, shear, moment, pencil.peaks()).correct
    moment[-1][0] += 0.05 * max(abs(value) for row in moment for value in row[:2]) + 0.3
    assert list(causes(check(task, shear, moment))) == [f"M{len(moment)} start"]
    assert widget_of(task).prepare(False).data["sets"]


def test_a_ramp_that_changes_sign_may_curve_either_way_and_has_two_peaks():
    # w = 2x - 6 on 6 m: V = -6 + 6x - x², which is zero at 3 ± √3, where M = ±2√3.
    task = diagrams(bl.Beam.simple("6 m", bl.LinearLoad("-6 kN/m", "6 kN/m")))
    shear, peaks = [("-6 kN", "-6 kN", "hump")], [("1.268 m", "-3.464 kN*m"), ("4.732 m", "3.464 kN*m")]
    for shape in ("hump", "dip"):
        feedback = task.check(shear, [(0, 0, shape)], peaks)
        assert feedback.correct and "a dip and then a hump" in repr(feedback)
    assert causes(task.check(shear, [(0, 0, "straight")])) == {"M1 shape": "must curve"}


def test_the_moment_is_marked_against_the_students_own_shear():
    shear = [("6 kN", "6 kN", "straight"), ("-6 kN", "-6 kN", "straight")]
    feedback = diagrams(BEAM).check(shear, [(0, "12 kN*m", "straight"), ("12 kN*m", "-12 kN*m", "straight")])
    assert causes(feedback) == {"V1 start": "wrong reaction"} and not feedback.correct
    assert "each support takes half" in feedback.marks["V1 start"].message
    assert "your own V" in feedback.marks["M1 end"].message
    assert (feedback.marks["M2 end"].status, feedback.marks["M2 end"].kind) == ("carried", "not closed")
    second = diagrams(BEAM).check(shear, [(0, "12 kN*m", "straight"), ("12 kN*m", "36 kN*m", "straight")])
    assert causes(second) == {"V1 start": "wrong reaction", "M2 end": "slope against V"}


def test_a_diagram_may_be_checked_alone_and_the_peak_is_asked_for():
    assert diagrams(BEAM).check(shear=SHEAR, moment=MOMENT).correct
    assert repr(diagrams(BEAM).check(shear=SHEAR)) == "Right so far. Still to give: M."
    assert "the peak" in repr(diagrams(UNIFORM).check([("8 kN", "-8 kN", "straight")], [(0, 0, "hump")]))
    wrong = diagrams(UNIFORM).check([("8 kN", "8 kN", "straight")], [(0, 0, "hump")], [("2 m", "8 kN*m")])
    assert causes(wrong)["V1 end"] == "load left out"


@pytest.mark.parametrize("value", [8, "8 m", "eight", "8 kN*m", None, float("nan")])
def test_a_value_that_cannot_be_read_is_explained_and_blames_nothing_else(value):
    feedback = diagrams(BEAM).check([(value, "8 kN", "straight"), SHEAR[1]], MOMENT)
    assert [name for name, mark in feedback.marks.items() if mark.status != "correct"] == ["V1 start"]
    assert not feedback.correct and ("Not drawn" if value is None else '"... kN"') in repr(feedback)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (
            lambda: diagrams(BEAM).check(SHEAR[:1]),
            "This beam has 2: from 0 m to 2 m, from 2 m to 6 m. You gave 1",
        ),
        (lambda: diagrams(BEAM).check(moment=[]), "moment: give a list"),
        (lambda: diagrams(UNIFORM).check(("8 kN", "-8 kN", "straight")), "round brackets"),
        (lambda: diagrams(BEAM).check([SHEAR[0], ("1 kN", "1 kN")]), "Number 2 has 2 entries"),
        (lambda: diagrams(BEAM).check([SHEAR[0], (0, 0, "curved")]), '"straight", "hump" or "dip"'),
        (lambda: diagrams(BEAM).check(SHEAR, MOMENT, [("2 m", "16 kN*m")]), "0 here"),
        (lambda: diagrams(BEAM).check(), "shear=.*moment="),
        (lambda: diagrams(BEAM).check(V=SHEAR), "no argument called V"),
        (
            lambda: diagrams(bl.Beam("4 m", [bl.Fixed(0), bl.Pin("4 m")], BEAM.loads)),
            "indeterminate, with 1 more",
        ),
        (lambda: diagrams(bl.Beam.simple("4 m")), "no load"),
        (lambda: diagrams(3), "level=3"),
        (lambda: diagrams(BEAM, level=2), "either"),
        (lambda: diagrams(level=6), "5 for ramps and hinges"),
        (lambda: diagrams(level=2, number=0), "from 1 up"),
    ],
)
def test_a_wrong_call_names_the_fix(call, words):
    with pytest.raises(bl.InputError, match=words):
        call()


def test_the_still_and_the_axes_give_nothing_away():
    outputs = displayed(diagrams(BEAM))
    assert any("image/png" in output for output in outputs) and "still" in outputs[-1]["text/plain"]
    assert "8 kN" not in " ".join(output["text/plain"] for output in outputs)
    moved = [bl.Beam.simple("6 m", bl.PointLoad("12 kN", f"{x} m")) for x in (0.2, 3)]
    for tasks in (map(diagrams, moved), (diagrams(level=level) for level in LEVELS)):
        assert len({str(widget_of(task).question["reach"]) for task in tasks}) == 1


def test_hints_pass_over_what_is_right_and_the_solution_toggles():
    pad = widget_of(diagrams(BEAM))
    assert "reactions first" in send(pad, "hint")["hints"][-1]
    assert "8 kN up at 0 m; 4 kN up at 6 m" in send(pad, "hint")["hints"][-1]
    typed = {"V1 start": "8", "V1 end": "8000 N", "V1 shape": "straight"}
    assert "V jumps by the 12 kN load" in send(pad, "hint", typed=typed)["hints"][-1]
    assert "0 kN·m to 16 kN·m" in send(pad, "solution")["solution"]
    assert not send(pad, "solution")["solution"]


def test_the_work_on_every_beam_outlasts_running_the_cell_again(monkeypatch):
    in_cell(monkeypatch, "trainer", "first")
    pad = widget_of(diagrams(level=2))
    send(pad, "check", typed={"V1 start": "99"})
    assert send(pad, "turn", number=2)["marks"] == {}
    send(pad, "type", typed={"V1 start": "7"})
    in_cell(monkeypatch, "trainer", "second")
    pad = widget_of(diagrams(level=2))
    assert "beam 2" in pad.question["html"] and pad.state["typed"] == {"V1 start": "7"}
    assert send(pad, "turn", number=1)["marks"]["V1 start"]["kind"] == "wrong reaction"
    assert widget_of(diagrams(level=3)).state["typed"] == {}


def test_a_page_with_no_python_holds_the_marks_but_no_solution():
    pad = widget_of(diagrams(BEAM))
    [prepared] = pad.prepare(False).data["sets"]
    kinds = {
        round(band["value"], 6): band["mark"]["kind"] for band in prepared["tables"]["V2 start"]["bands"]
    }
    assert kinds == {-4: "", 8: "missing jump", 20: "reversed jump", 0: "wrong jump"}
    assert not prepared["solution"] and pad.prepare(True).data["sets"][0]["solution"]
