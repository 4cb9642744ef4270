"""The one drawing of a beam, from a real one or from labels alone."""

import numpy as np
from pytest import approx

import beamlib as bl
from beamlib.show.canvas import LOAD, TIMBER, Fill, Line, Scene, Text
from beamlib.show.figures import (
    BeamDrawing,
    DrawnForce,
    DrawnLength,
    DrawnReaction,
    DrawnSpread,
    DrawnSupport,
    Elevation,
    picture,
)
from tests.show.legibility import problems
from tests.show.reading import labels, marks

RAMPS = bl.Beam.simple(
    "6 m", bl.LinearLoad(0, "2 kN/m", end="2 m"), bl.LinearLoad("2 kN/m", "10 kN/m", start="2 m")
)


def load_edges(scene):
    return [np.array(line.points) for line in marks(scene.panels[0], Line) if line.colour == LOAD]


def test_distributed_loads_share_one_scale():
    first, second = load_edges(picture(RAMPS))
    base = first[0, 1]
    assert first[-1] == approx(second[0])
    assert [mark.text for mark in marks(picture(RAMPS).panels[0], Text)] == ["2 kN/m", "10 kN/m"]
    assert (second[-1, 1] - base) / (second[0, 1] - base) == approx(5)


def test_a_load_keeps_its_size_as_the_cut_of_a_free_body_moves():
    whole = load_edges(picture(RAMPS))[0]
    for at in ("2 m", "3 m", "5 m"):
        assert load_edges(bl.sketches.free_body(RAMPS, at))[0] == approx(whole)


def test_a_load_too_slight_for_arrows_still_says_which_way_it_acts():
    beam = bl.Beam.simple("6 m", bl.UniformLoad("-0.2 kN/m"), bl.UniformLoad("20 kN/m", start="1 m"))
    assert {"0.2 kN/m up", "20 kN/m"} <= set(labels(picture(beam)))
    assert problems(beam) == []


def test_a_timber_beam_in_symbols_with_a_curved_load():
    elevation = Elevation(
        1.0,
        [DrawnSupport("pin", 0, "A"), DrawnSupport("roller", 1, "B")],
        [DrawnSpread(0, 1, ["*w*₀"], np.linspace(0, 1, 41) ** 2), DrawnForce(0.5, "*P* = 5 kN")],
        [DrawnLength(0, 0.5, "*L*/2"), DrawnLength(0, 1, "*L*", row=1)],
        [DrawnReaction(0, "*R*_A")],
        colour=TIMBER,
    )
    panel = BeamDrawing(elevation).panel()
    scene = Scene([panel], panel.box[3], "A beam")
    (edge,) = load_edges(scene)
    x, height = edge[:, 0], edge[:, 1] - edge[0, 1]
    assert height / height[-1] == approx(x**2)
    assert any(isinstance(mark, Fill) and mark.colour == TIMBER for mark in panel.marks)
    assert len(labels(scene)) == 7
    assert problems(scene) == []
