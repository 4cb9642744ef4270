"""Axes hold still under a slider, but not so long that the curve becomes a sliver."""

import numpy as np
import pytest

import beamlib as bl
from beamlib.show.canvas._limits import Limits
from beamlib.show.figures import picture
from tests.show.scenes import hill

BEAM = bl.Beam.simple("4 m", bl.UniformLoad("3 kN/m"))
DRAG = [*range(200, 90, -10), *range(110, 310, 10), *range(290, 190, -10)]  # mm


def limits_through(scenes):
    limits = Limits()
    return [limits.of(scene) for scene in scenes]


@pytest.fixture(scope="module")
def checks():
    allowable = bl.Allowable(bending="10 MPa", shear="0.8 MPa")
    return {h: picture(bl.check(BEAM, bl.Rectangle(b="100 mm", h=f"{h} mm"), allowable)) for h in set(DRAG)}


def test_after_a_full_drag_the_stresses_are_at_least_half_their_first_width(checks):
    first, *_, last = limits_through(checks[h] for h in DRAG)
    for panel in (1, 2):  # bending and shear
        assert round(np.ptp(first[panel][0]) / np.ptp(last[panel][0]), 9) >= 0.5


def test_the_stress_always_fits_and_the_axis_seldom_moves(checks):
    across = [limits[1][0] for limits in limits_through(checks[h] for h in DRAG)]
    for h, (low, high) in zip(DRAG, across, strict=True):
        assert low < -6e6 / (100 * h**2 / 6) and high > 6e6 / (100 * h**2 / 6)
    assert len(set(across)) <= len(DRAG) / 5


def test_the_same_order_gives_the_same_limits():
    peaks = np.random.default_rng(1).uniform(-500, 500, 30)
    assert limits_through(map(hill, peaks)) == limits_through(map(hill, peaks))


def test_a_curve_that_shrinks_from_where_it_began_is_seen_to_shrink():
    limits = limits_through(map(hill, (50, 500, 40, 20, 5, 0)))
    assert limits[0][1] == limits[2][1] == limits[-1][1]
