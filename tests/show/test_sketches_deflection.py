"""The sketches of beams that bend."""

import pytest

import beamlib as bl
from tests.show.legibility import problems

EI = "20000 kN*m^2"
LOAD = bl.UniformLoad("10 kN/m")
PROPPED = bl.Beam("6 m", supports=[bl.Fixed("0 m"), bl.Roller("6 m")], loads=[LOAD], EI=EI)
RELEASED = bl.Beam.cantilever("6 m", LOAD, EI=EI)
PUSHED = bl.Beam.cantilever("6 m", bl.PointLoad("-22.5 kN", at="6 m"), EI=EI)


def two_loads():
    loads = [bl.UniformLoad("0.5 kip/ft"), bl.PointLoad("5 kip", at="10 ft")]
    beams = [bl.Beam.simple("20 ft", *some, EI="6e6 kip*in^2") for some in (loads, loads[:1], loads[1:])]
    return bl.sketches.superposition(*beams, at="10 ft")


def two_spans():
    load, supports = bl.UniformLoad("12 kN/m"), [bl.Pin("0 m"), bl.Roller("5 m"), bl.Roller("10 m")]
    parts = [bl.Beam.simple("10 m", each, EI=EI) for each in (load, bl.PointLoad("-75 kN", at="5 m"))]
    whole = bl.Beam("10 m", supports=supports, loads=[load], EI=EI)
    return bl.sketches.superposition(whole, *parts, at="5 m")


SKETCHES = {
    "floor": lambda: bl.sketches.sagging_floor("4.5 m", "1.2 kN/m"),
    "curve": lambda: bl.sketches.elastic_curve(),
    "cases": lambda: bl.sketches.standard_deflections(),
    "prop": lambda: bl.sketches.superposition(PROPPED, RELEASED, PUSHED, at="6 m"),
    "two loads": two_loads,
    "two spans": two_spans,
}


@pytest.mark.parametrize("name", SKETCHES)
def test_it_is_legible(name):
    assert problems(SKETCHES[name]()) == []


def test_the_standard_cases_have_the_textbook_fractions():
    assert "δ = PL³ / 3EI; δ = wL⁴ / 8EI; δ = PL³ / 48EI; δ = 5wL⁴ / 384EI" in repr(SKETCHES["cases"]())


def test_the_prop_undoes_the_fall():
    fall = 1e3 * 10 * 6**4 / (8 * 20000)
    assert repr(SKETCHES["prop"]()) == f"At 6 m, v = 0 mm: the sum of {-fall:g} mm and {fall:g} mm"


def test_two_loads_add():
    spread, post = -5 * (0.5 / 12) * 240**4 / (384 * 6e6), -5 * 240**3 / (48 * 6e6)
    assert (
        repr(two_loads())
        == f"At 10 ft, v = {spread + post:.4g} in: the sum of {spread:.4g} in and {post:.4g} in"
    )


@pytest.mark.parametrize("second", [RELEASED, bl.Beam.cantilever("5 m", LOAD, EI=EI)], ids=["load", "length"])
def test_beams_that_do_not_add_up_are_refused(second):
    with pytest.raises(bl.InputError, match="sum of the other two"):
        bl.sketches.superposition(PROPPED, RELEASED, second, at="3 m")
