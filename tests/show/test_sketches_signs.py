"""The drawn sign convention is the one that the solver uses."""

import numpy as np

import beamlib as bl
from beamlib.show.canvas._scene import Arrow, At
from beamlib.show.canvas._style import DEFLECTION, LOAD, MAX_HEIGHT, MOMENT, REACTION, SHEAR
from tests.show.legibility import problems


def arrows(marks, colour):
    """The points of each arrow of one colour, in the order drawn: left to right."""
    for mark in marks:
        if isinstance(mark, At):
            yield from arrows(mark.marks, colour)
        elif isinstance(mark, Arrow) and mark.colour == colour:
            yield np.array(mark.points)


def senses(colour):
    """+1 for each arrow that points up or, if it is curved, turns counter-clockwise; otherwise −1."""
    found = []
    for points in arrows(bl.sketches.sign_convention().panels[0].marks, colour):
        (x1, y1), (x2, y2) = points[:2]
        found.append(np.sign(y2 - y1 if len(points) == 2 else x1 * y2 - x2 * y1))
    return found


def test_it_is_legible_and_fits_a_slide():
    scene = bl.sketches.sign_convention()
    assert problems(scene) == []
    assert scene.height <= MAX_HEIGHT


def test_the_arrows_point_the_positive_way():
    assert senses(LOAD) == [-1, 1]
    assert senses(REACTION) == [1, 1]
    assert senses(DEFLECTION) == [1]
    assert senses(SHEAR) == [1, -1]
    assert senses(MOMENT) == [-1, 1]


def test_the_solver_agrees():
    beam = bl.Beam.simple("4 m", bl.PointLoad("1 kN", at="2 m"), EI="1000 kN*m^2")
    positive = [beam.reactions[0].force, beam.shear("1 m"), beam.moment("1 m"), -beam.deflection("1 m")]
    turned = bl.Beam.simple("4 m", bl.Couple("1 kN*m", at="2 m"))
    section = bl.Rectangle(b="100 mm", h="200 mm")
    positive += [turned.reactions[0].force, section.bending_stress("1 kN*m")("-100 mm")]
    assert all(value.magnitude > 0 for value in positive)
