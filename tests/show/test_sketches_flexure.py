"""The drawings of lesson 2: they are legible, and their free bodies could be at rest."""

import numpy as np
import pytest
import shapely

import beamlib as bl
from beamlib.show.canvas._scene import Arrows, Fill
from tests.show.legibility import problems

sketches = bl.sketches


def view(scene, index, kind):
    return [mark for mark in scene.panels[0].marks[index].marks if isinstance(mark, kind)]


@pytest.mark.parametrize(
    "name", ["plane_sections", "stress_on_strip", "slice_above_cut", "shear_element", "parallel_axes"]
)
def test_it_is_legible(name):
    assert problems(getattr(sketches, name)()) == []


def test_the_lintel_shows_its_span_and_load():
    lintel = sketches.tee_lintel("10 ft", "300 lb/ft")
    assert "spans 10 ft under 300 lb/ft" in repr(lintel)
    assert problems(lintel) == []


def test_the_drawn_neutral_axis_passes_through_the_centroid():
    outline = view(sketches.stress_on_strip(), 0, Fill)[0]
    assert shapely.Polygon(outline.points).centroid.y == pytest.approx(0)


def test_sagging_pushes_on_both_faces_above_the_axis_and_pulls_below():
    left, right = view(sketches.slice_above_cut(), 1, Arrows)
    for outward, arrows in ((-1, left), (1, right)):
        pull = outward * (arrows.tips - arrows.tails)[:, 0]
        assert (np.sign(pull) == -np.sign(arrows.tips[:, 1])).all()


def test_the_sheared_square_neither_moves_nor_spins():
    (arrows,) = view(sketches.shear_element(), 1, Arrows)
    (x, y), (F_x, F_y) = arrows.tails.T, (arrows.tips - arrows.tails).T
    assert (F_x.sum(), F_y.sum(), (x * F_y - y * F_x).sum()) == (0, 0, 0)
    assert F_y[np.argmin(x)] > 0  # positive shear is up on the left face
