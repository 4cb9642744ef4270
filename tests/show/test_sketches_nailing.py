"""The sketches of slipping planks and nailed joints."""

import numpy as np
import pytest

import beamlib as bl
from beamlib.show.canvas._scene import Fill, Line
from beamlib.show.canvas._style import MAX_HEIGHT, SHEAR, TIMBER
from tests.show.legibility import problems

TEE = bl.BuiltUp.stack(web=bl.Rectangle(b="30 mm", h="200 mm"), flange=bl.Rectangle(b="200 mm", h="30 mm"))
SIDES = {"Flange": TEE.joint("flange"), "Web": TEE.joint("web")}
BEAM = bl.Beam.simple("3.6 m", bl.UniformLoad("2 kN/m"))
Q_END = 3600 * 345e3 / 60.125e6  # N/mm


def stepped(beam=BEAM, **changes):
    options = {"capacity": "1.5 kN", "ends": "70 mm", "middle": "140 mm", "end_length": "0.9 m"}
    return bl.sketches.stepped_nailing(beam, SIDES["Flange"], **options | changes)


SKETCHES = {
    "boards": lambda: bl.sketches.nailed_boards(TEE),
    "one plank": lambda: bl.sketches.loose_planks(1),
    "six planks": lambda: bl.sketches.loose_planks(6),
    "free body": lambda: bl.sketches.board_cut_free(),
    "share": lambda: bl.sketches.one_nails_share(),
    "answers": lambda: bl.sketches.joints_compared(SIDES),
    "question": lambda: bl.sketches.joints_compared(SIDES, lines=1, properties=False),
    "stepped": stepped,
    "short ends": lambda: stepped(end_length="0.2 m", middle="300 mm"),
    "long ends": lambda: stepped(end_length="1.6 m", middle="70 mm"),
}


@pytest.mark.parametrize("name", SKETCHES)
def test_it_is_legible_and_fits_a_slide(name):
    scene = SKETCHES[name]()
    assert problems(scene) == []
    assert scene.height <= MAX_HEIGHT


@pytest.mark.parametrize("k", [2, 3, 6])
def test_loose_planks_are_drawn_sagging_k_squared_times_as_far(k):
    scene = bl.sketches.loose_planks(k)
    lowest = [
        next(mark for mark in stack.marks if isinstance(mark, Fill) and mark.colour == TIMBER)
        for stack in scene.panels[0].marks
    ]
    loose, glued = (-plank.points[:, 1].min() for plank in lowest)
    assert loose / glued == pytest.approx(k**2)
    assert scene.readout.endswith(f"stress × {k}, sag × {k**2}")


def test_both_sides_of_a_joint_have_one_first_moment_and_a_question_hides_it():
    assert repr(SKETCHES["answers"]()) == "Flange: Q = 345 000 mm³. Web: Q = 345 000 mm³."
    assert "345" not in SKETCHES["question"]().alt


@pytest.mark.parametrize(
    ("changes", "nails", "force"),
    [
        ({}, 39, Q_END * 70),
        ({"end_length": "0.6 m", "middle": "180 mm"}, 9 + 14 + 9, Q_END * 2 / 3 * 180),
        ({"end_length": "0.7 m", "middle": "110 mm"}, 10 + 20 + 10, Q_END * 70),
        ({"lines": 2, "ends": "150 mm"}, 2 * (6 + 13 + 6), Q_END * 150 / 2),
    ],
)
def test_stepped_nails_are_counted_and_the_worst_is_found(changes, nails, force):
    scene = stepped(**changes)
    assert scene.readout == f"{nails} nails; the worst carries {force / 1500:.1%} of its capacity"
    assert scene.ok is (force <= 1500)


def test_a_load_on_part_of_the_span_overloads_the_middle_nails():
    scene = stepped(bl.Beam.simple("3.6 m", bl.UniformLoad("2 kN/m", start="0.9 m")), ends="50 mm")
    assert f"{Q_END * 2025 / 3600 * 140 / 1500:.1%}" in scene.readout


def test_the_flow_is_drawn_falling_to_nothing_at_midspan():
    curve = next(m for m in stepped().panels[2].marks if isinstance(m, Line) and m.colour == SHEAR)
    drawn = np.interp([0, 0.9, 1.8, 3.6], *curve.points.T)
    assert drawn == pytest.approx([Q_END, Q_END / 2, 0, Q_END], abs=1e-9)


@pytest.mark.parametrize(
    ("draw", "words"),
    [
        (lambda: bl.sketches.loose_planks(0), "whole number"),
        (lambda: bl.sketches.loose_planks(2.5), "whole number"),
        (lambda: bl.sketches.joints_compared({}), "two or three"),
        (lambda: stepped(end_length="1.8 m"), "end zones meet"),
        (lambda: stepped(middle="0.14 mm"), "nails in a line"),
        (lambda: stepped(capacity="1.5 m"), "capacity"),
    ],
)
def test_bad_input_is_refused(draw, words):
    with pytest.raises(bl.InputError, match=words):
        draw()
