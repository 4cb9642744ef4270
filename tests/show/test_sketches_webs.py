import numpy as np
import pytest

import beamlib as bl
from beamlib.show.canvas._scene import Dots
from tests.show.legibility import problems
from tests.show.reading import labels, layout, marks

GIRDER = bl.IShape(b="450 mm", h="1860 mm", tw="15 mm", tf="30 mm")
SOLID = bl.IShape(b="100 mm", h="400 mm", tw="100 mm", tf="100 mm")

SKETCHES = {
    "girder": lambda: bl.sketches.plate_girder(GIRDER, L="14 m"),
    "US girder": lambda: bl.sketches.plate_girder(bl.shape("W36x135"), L="60 ft"),
    "cut": bl.sketches.web_cut,
    "force": bl.sketches.web_force_area,
    "pull": bl.sketches.flange_pull,
    "shares": lambda: bl.sketches.web_and_flange_shares(GIRDER),
    "box shares": lambda: bl.sketches.web_and_flange_shares(bl.Box("12 in", "12 in", "1 in", "1 in")),
    "W chart": lambda: bl.sketches.web_estimate_chart(bl.shapes("W")),
    "IPE chart": lambda: bl.sketches.web_estimate_chart(bl.shapes("IPE")),
}


@pytest.mark.parametrize("name", SKETCHES)
def test_it_is_legible(name):
    assert problems(SKETCHES[name]()) == []


def test_the_girder_is_labelled_with_what_it_was_given():
    assert {"L = 14 m", "h = 1860 mm", "b = 450 mm"} <= labels(SKETCHES["girder"]())


def test_the_middle_of_a_rectangle_has_its_known_shares():
    """A fraction k of the depth has k³ of the moment, and (3k − k³)/2 of the shear."""
    scene = bl.sketches.web_and_flange_shares(bl.IShape(b="1 in", h="10 in", tw="1 in", tf="3 in"))
    assert scene.text == "The web has 40.0% of the area, 6.4% of the moment, 56.8% of the shear"
    assert {"93.6%", "43.2%"} <= labels(scene)
    assert layout(scene) == layout(SKETCHES["shares"]())


def test_the_chart_places_each_shape():
    scene = bl.sketches.web_estimate_chart([SOLID, bl.IShape(b="6 in", h="12 in", tw="0.5 in", tf="0.75 in")])
    (dots,) = marks(scene.panels[0], Dots)
    np.testing.assert_allclose(dots.points, [(0.5, 0.75), (4.5 / 5.25, 5795 / 5714)], rtol=2e-4)
    assert scene.text.endswith("for 1 of 2 shapes")


@pytest.mark.parametrize(
    "draw",
    [
        lambda: bl.sketches.web_and_flange_shares(bl.Circle(d="1 m")),
        lambda: bl.sketches.plate_girder(bl.Circle(d="1 m"), L="5 m"),
        lambda: bl.sketches.web_estimate_chart([bl.Circle(d="1 m")]),
        lambda: bl.sketches.web_estimate_chart("W"),
        lambda: bl.sketches.web_estimate_chart([]),
    ],
)
def test_what_has_no_web_is_refused(draw):
    with pytest.raises(bl.InputError, match="steel shape"):
        draw()
