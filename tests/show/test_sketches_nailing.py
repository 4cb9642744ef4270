"""The sketches of slipping planks and nailed joints."""

import numpy as np
import pytest

import beamlib as bl
from beamlib.show.canvas._scene import Fill, Line, Text
from beamlib.show.canvas._style import INK, MAX_HEIGHT, SHEAR, TIMBER
from tests.show.legibility import problems

TEE = bl.BuiltUp.stack(web=bl.Rectangle(b="30 mm", h="200 mm"), flange=bl.Rectangle(b="200 mm", h="30 mm"))
SIDES = {"Flange": TEE.joint("flange"), "Web": TEE.joint("web")}
PLATE = bl.Rectangle(b="8 in", h="0.5 in")
PLATED = bl.BuiltUp.stack(bottom=PLATE, shape=bl.shape("W16x45"), top=PLATE)
GIRDER = bl.IShape(b="450 mm", h="1860 mm", tw="15 mm", tf="30 mm")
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
    "problem": lambda: bl.sketches.joined_section(SIDES["Flange"], lines=1, beam=BEAM),
    "unknown load": lambda: bl.sketches.joined_section(SIDES["Flange"], beam=BEAM, load="w"),
    "plates": lambda: bl.sketches.joined_section(PLATED.joint("top"), lines=2, enlarged=True),
    "girder": lambda: bl.sketches.joined_section(GIRDER.joint("top_flange"), enlarged=True),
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


def test_one_glued_plank_stays_inside_the_picture():
    glued = bl.sketches.loose_planks(1).panels[0].marks[1]
    assert glued.at[1] + min(mark.points[:, 1].min() for mark in glued.marks if isinstance(mark, Fill)) > 0


def heights_of_fasteners(scene):
    lines = [mark for mark in scene.panels[0].marks if isinstance(mark, Line)]
    return sorted(line.points[0][1] for line in lines if (line.colour, line.width) == (INK, 2.5))


def test_a_section_alike_above_and_below_has_fasteners_in_both_joints():
    assert heights_of_fasteners(SKETCHES["plates"]()) == pytest.approx([-8.55, -8.55, 8.55, 8.55], abs=1e-3)
    tee = bl.sketches.joined_section(SIDES["Flange"], lines=1)
    assert heights_of_fasteners(tee) == pytest.approx([230 - 157.5], abs=1e-3)


def test_a_problem_gives_away_neither_the_piece_nor_an_unknown_load():
    def labels(name):
        return [mark.text for mark in SKETCHES[name]().panels[0].marks if isinstance(mark, Text)]

    assert "2 kN/m" in labels("problem")
    assert "*w*" in labels("unknown load") and "2 kN/m" not in labels("unknown load")
    other_side = bl.sketches.joined_section(SIDES["Web"], lines=1, beam=BEAM)
    assert SKETCHES["problem"]().alt == other_side.alt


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
        (lambda: bl.sketches.joined_section(SIDES["Web"], lines=0), "rows of fasteners"),
        (lambda: bl.sketches.joined_section(TEE), "joint"),
        (lambda: stepped(end_length="1.8 m"), "end zones meet"),
        (lambda: stepped(middle="0.14 mm"), "nails in a line"),
        (lambda: stepped(capacity="1.5 m"), "capacity"),
    ],
)
def test_bad_input_is_refused(draw, words):
    with pytest.raises(bl.InputError, match=words):
        draw()
