"""A skew section is taken as held sideways, and every result that relies on that says so."""

import pytest

import beamlib as bl
from beamlib.show.figures import picture
from tests.show.legibility import problems
from tests.show.reading import labels

LIMITS = bl.Allowable(bending="20 ksi", deflection="0.03 in")
E = "30e6 psi"


def angle(skew):
    """A 3 × 3 in angle or, with its leg moved to the middle, a tee."""
    t, side = bl.quantity("0.25 in"), bl.quantity("3 in")
    leg = bl.Rectangle(t, side - t).at(0 if skew else (side - t) / 2, t)
    return bl.BuiltUp(foot=bl.Rectangle(side, t), leg=leg)


def built_in(P="100 lb"):
    return bl.Beam("10 ft", [bl.Fixed(0), bl.Fixed("10 ft")], [bl.PointLoad(P, at="5 ft")])


RESULTS = {
    "check": lambda skew: bl.check(built_in(), angle(skew), LIMITS, E=E),
    "size": lambda skew: bl.minimum_size(
        lambda b: bl.Polygon([(0, 0), (b, 0), (0 if skew else b / 2, b)]), built_in(), LIMITS, E=E
    ),
    "load": lambda skew: bl.maximum_load(built_in, angle(skew), LIMITS, unit="lb", E=E),
    "selection": lambda skew: bl.lightest([angle(skew)], built_in(), LIMITS, E=E),
    "bending": lambda skew: angle(skew).bending_stress("1 kip*in"),
    "shear": lambda skew: angle(skew).shear_stress("1 kip"),
    "joint": lambda skew: angle(skew).joint("leg"),
    "fasteners": lambda skew: angle(skew).joint("leg").fastened("1 kip", "2 kip"),
}


@pytest.mark.parametrize("name", RESULTS)
def test_the_assumption_stands_in_the_notes_the_picture_and_the_steps(name):
    with pytest.warns(UserWarning, match="sideways restraint") as caught:
        result = RESULTS[name](True)
    assert caught[0].filename == __file__
    for words in (" ".join(result.notes), " ".join(labels(picture(result))), repr(result.steps())):
        assert words.count("sideways restraint") == 1
    assert problems(result) == []


@pytest.mark.parametrize("name", RESULTS)
def test_a_symmetric_section_needs_no_such_note(name):
    assert RESULTS[name](False).notes == ()
