import numpy as np
import pytest

import beamlib as bl
from beamlib.show._scene import Line
from tests.show.legibility import problems


def test_a_chart_with_units_draws_the_function():
    moment = {"bending": lambda L: bl.Beam.simple(L, bl.UniformLoad("8 kN/m")).moment.peak}
    scene = bl.sketches.chart(
        moment, ("100 cm", "5 m"), x="*L*", y="*M*", levels={"limit": "2e4 Nm"}, at="3 m"
    )
    (panel,) = scene.panels
    limit, curve = (np.array(mark.points) for mark in panel.marks if isinstance(mark, Line))
    assert (panel.xlabel, panel.ylabel) == ("*L* (m)", "*M* (kN·m)")
    np.testing.assert_allclose(curve[:, 1], curve[:, 0] ** 2)
    np.testing.assert_allclose(limit, [(1, 20), (5, 20)])
    assert scene.readout == "At 3 m: bending 9 kN·m."
    assert problems(scene) == []


def test_curves_of_different_kinds_are_refused():
    with pytest.raises(bl.InputError, match="it is a force"):
        bl.sketches.chart({"a": lambda r: r * bl.u.m, "b": lambda r: r * bl.u.kN}, (1, 2), x="r", y="size")
