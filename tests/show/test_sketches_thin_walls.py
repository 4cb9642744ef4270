from math import cos, pi, radians, sin

import numpy as np
import pytest
from pytest import approx

import beamlib as bl
from beamlib.sections import ThinSection
from beamlib.show.canvas._scene import Fill
from beamlib.show.sketches._wall_drawing import WallDrawing
from tests.show.legibility import problems
from tests.show.reading import labels, layout

SHAPES = ["I", "box", "channel"]
SIZES = [(0.08, 0.16), (0.3, 0.1), (0.01, 0.5)]
GAPS = [0, 40, 180, 270]


def flow(shape, b="80 mm"):
    return bl.sketches.wall_flow(shape, b=b, h="160 mm", V="8 kN")


def twist(at):
    return bl.sketches.channel_twist(b="100 mm", h="150 mm", P="5 kN", at=at)


def tube(gap):
    return bl.sketches.open_tube_flow(r="2 in", V="100 lb", gap=gap)


@pytest.mark.parametrize(("b", "h"), SIZES)
@pytest.mark.parametrize("shape", SHAPES)
def test_the_flows_add_up_to_V_and_to_nothing_sideways(shape, b, h):
    section = ThinSection.flanged(shape, b, h)
    assert sum(map(section.force, section.walls)) == approx(-1j, abs=1e-12)


@pytest.mark.parametrize("shape", SHAPES)
def test_what_flows_into_a_junction_flows_out_and_a_free_edge_has_none(shape):
    section, balance = ThinSection.flanged(shape, 0.08, 0.16), {}
    for wall in section.walls:
        for end, sign in ((0, -1), (-1, 1)):
            at = np.round(wall.points[end], 9)
            balance[at] = balance.get(at, 0) + sign * section.flow(wall)[end]
    assert list(balance.values()) == approx([0] * len(balance), abs=1e-12)


@pytest.mark.parametrize(("b", "h"), SIZES)
@pytest.mark.parametrize(("shape", "webs"), [("I", 1), ("box", 2), ("channel", 1)])
def test_the_peak_flow_is_that_of_a_solid_section_with_very_thin_walls(shape, webs, b, h):
    t = 1e-6
    solid = {"I": bl.IShape, "box": bl.Box, "channel": bl.Channel}[shape](*(x * bl.u.m for x in (b, h, t, t)))
    section = ThinSection.flanged(shape, b, h)
    peak = max(section.flow(wall).max() for wall in section.walls)
    assert peak == approx(solid.shear_stress("1 N")(0).m_as("Pa") * t, rel=1e-3)
    assert sum(section.flow(wall).max() == approx(peak) for wall in section.walls) == webs


@pytest.mark.parametrize(("b", "h"), SIZES)
def test_only_the_channel_has_its_shear_centre_off_the_origin(b, h):
    centres = [ThinSection.flanged(shape, b, h).e for shape in SHAPES]
    assert centres == approx([0, 0, 3 * b**2 / (6 * b + h)], abs=1e-12)
    assert ThinSection.flanged("channel", b, h).centroid == approx(b**2 / (2 * b + h))


@pytest.mark.parametrize("gap", GAPS)
def test_an_open_tube_against_its_closed_form(gap):
    section, half = ThinSection.open_tube(3.0, radians(gap)), pi - radians(gap) / 2
    assert section.force(*section.walls) == approx(-1j, abs=1e-6)
    assert section.e == approx(6 * (sin(half) - half * cos(half)) / (half - sin(half) * cos(half)), rel=1e-6)


@pytest.mark.parametrize(("shape", "inwards"), [("I", True), ("box", False), ("channel", True)])
def test_the_arrows_run_down_the_web_and_the_right_way_along_the_flanges(shape, inwards):
    arrows = WallDrawing(ThinSection.flanged(shape, 80, 160)).arrows()
    for tail, tip in zip(arrows.tails, arrows.tips, strict=True):
        (x, y), (dx, dy) = (tail + tip) / 2, tip - tail
        if abs(y) == approx(80):
            assert dy == approx(0)
            assert (x * dx * y < 0) == inwards
        else:
            assert dx == approx(0)
            assert dy < 0


@pytest.mark.parametrize(
    ("shape", "numbers"),
    [
        ("I", {"18.75", "37.5", "56.25", "0.375", "8"}),
        ("box", {"15", "30", "0.3", "4"}),
        ("channel", {"37.5", "56.25", "1.5", "8"}),
    ],
)
def test_the_flows_and_forces_are_labelled(shape, numbers):
    assert {words for words in labels(flow(shape)) if words[0].isdigit()} == numbers
    assert any(words.endswith("the vertical ones 8 kN.") for words in labels(flow(shape)))
    assert layout(flow(shape, "140 mm")) == layout(flow("I"))


@pytest.mark.parametrize(
    ("at", "says", "lean"),
    [
        ("0 mm", "over the web: T = 0.2 kN·m, and the channel twists clockwise", 1),
        ("-40 mm", "40 mm left of the web: T = 0 kN·m, and the channel does not twist", 0),
        ("-100 mm", "100 mm left of the web: T = 0.3 kN·m, and the channel twists counter-clockwise", -1),
    ],
)
def test_the_channel_turns_the_way_its_load_turns_about_the_shear_centre(at, says, lean):
    scene = twist(at)
    before, after = (np.array(m.points) for m in scene.panels[0].marks[0].marks if isinstance(m, Fill))
    sideways = (after - before)[:, 0]
    assert np.sign(round(sideways[before[:, 1] > 0].mean() - sideways[before[:, 1] < 0].mean(), 6)) == lean
    assert scene.text == f"Load {says}"
    assert ("S" in labels(scene)) == (lean == 0)


def test_the_tube_is_labelled():
    assert {"31.83", "e = 4 in"} <= labels(tube(0))
    assert "e = 2.546 in" in labels(tube(180))


SKETCHES = {
    **{
        name: getattr(bl.sketches, name) for name in ("twisting_cantilever", "flange_slice", "channel_couple")
    },
    **{name: getattr(bl.sketches, name) for name in ("slit_tube_angle", "shear_centres")},
    **{f"{s} {b}": lambda s=s, b=b: flow(s, b) for s in SHAPES for b in ("40 mm", "140 mm")},
    **{f"load at {at}": lambda at=at: twist(at) for at in ("-100 mm", "-40 mm", "100 mm")},
    **{f"gap {gap}": lambda gap=gap: tube(gap) for gap in (0, 270)},
    "wide US box": lambda: bl.sketches.wall_flow("box", b="12 in", h="4 in", V="12,500 lb"),
}


@pytest.mark.parametrize("name", SKETCHES)
def test_it_is_legible(name):
    assert problems(SKETCHES[name]()) == []


@pytest.mark.parametrize(
    ("draw", "message"),
    [
        (lambda: flow("zed"), "shape"),
        (lambda: flow("I", "0 mm"), "b"),
        (lambda: twist("2 m"), "within 150 mm"),
        (lambda: tube(360), "gap"),
        (lambda: tube("wide"), "gap"),
    ],
)
def test_refusals(draw, message):
    with pytest.raises(bl.InputError, match=message):
        draw()
