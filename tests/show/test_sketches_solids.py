"""The drawings in three dimensions: which way their forces act, and what hides what."""

import numpy as np
import pytest
import shapely

import beamlib as bl
from beamlib.show.canvas import MOMENT, SHEAR, Arrow, Arrows, At, Fill
from beamlib.show.sketches._prism import Oblique

TEE = bl.Tee(b="200 mm", h="230 mm", tw="30 mm", tf="30 mm")


def steps(scene, colour):
    """From tail to tip of each arrow of a colour, with the height of its tail."""
    marks = [mark for group in scene.panels[0].marks if isinstance(group, At) for mark in group.marks]
    found = []
    for mark in marks:
        if isinstance(mark, Arrow | Arrows) and mark.colour == colour:
            ends = [mark.points] if isinstance(mark, Arrow) else zip(mark.tails, mark.tips, strict=True)
            found += [(*(tip - tail), tail[1]) for tail, tip in ends]
    return np.array(found)


@pytest.mark.parametrize(("other_side", "way"), [(False, 1), (True, -1)])
def test_the_shear_flow_helps_the_smaller_end_force(other_side, way):
    """Above the axis a sagging moment pushes on the ends, and below it pulls."""
    scene = bl.sketches.freed_piece(TEE, joint="flange", other_side=other_side)
    smaller, *_, larger = np.sign(steps(scene, MOMENT)[:, 0])
    assert (smaller, larger) == (way, -way)
    assert set(np.sign(steps(scene, SHEAR)[:, 0])) == {way}


@pytest.mark.parametrize("sign", [1, -1])
def test_stress_arrows_follow_the_sign_convention(sign):
    scene = bl.sketches.stress_blocks(TEE, M=f"{sign} kN*m", V=f"{sign} kN")
    bottom, *_, top = np.sign(steps(scene, MOMENT)[:, 0])
    assert (bottom, top) == (sign, -sign)  # out of the right-hand face is tension
    assert set(np.sign(steps(scene, SHEAR)[:, 1])) == {-sign}


def test_the_peaks_are_those_found_by_hand():
    """With I = 60.125e6 mm⁴, the axis 157.5 mm up, and Q = 372.1e3 mm³ there."""
    scene = bl.sketches.stress_blocks(TEE, M="3.24 kN*m", V="3.6 kN", joint="flange")
    assert scene.readout == "3.907 MPa compression, 8.487 MPa tension, *τ*_max = 0.7426 MPa"


def test_no_load_draws_no_block():
    assert bl.sketches.stress_blocks(TEE, M=0, V=0).readout == "*σ* = 0, *τ*_max = 0 MPa"


def test_a_flange_hides_the_top_of_its_web_whichever_is_listed_first():
    web, flange = (shapely.box(0.09, 0, 0.11, 0.2), "#0000ff"), (shapely.box(0, 0.2, 0.2, 0.23), "#ff0000")
    view = Oblique([web[0], flange[0]], (120, 200))
    hidden = shapely.Point(view.at([(0.09, 0.195)], -100)[0])
    for pieces in ([web, flange], [flange, web]):
        fills = [mark for mark in view.prism(pieces, 130) if isinstance(mark, Fill)]
        over = [fill.colour for fill in fills if shapely.Polygon(fill.points).contains(hidden)]
        reddish = [colour[1:3] > colour[5:7] for colour in over]
        assert not all(reddish) and reddish[-1]
