"""Where a diagram has a given value, and a beam's stiffness given as E and I."""

import random
from math import sqrt

import numpy as np
import pytest

import beamlib as bl
from tests.beams.cases import DIAGRAMS, stable_case, values


def metres(places):
    return pytest.approx([place.m_as("m") for place in places], abs=1e-9)


def test_a_parabola_reaches_a_value_twice_once_or_never():
    moment = bl.Beam.simple("10 m", bl.UniformLoad("12 kN/m")).moment
    assert [5 - sqrt(25 / 3), 5 + sqrt(25 / 3)] == metres(moment.where("100 kN*m"))
    assert metres(moment.where(moment.peak)) == [5]
    assert moment.where("151 kN*m") == moment.where("-1 kN*m") == ()


def test_zero_gives_contraflexure_and_not_the_ends():
    load = bl.UniformLoad("8 kN/m")
    assert bl.Beam.simple("6 m", load).moment.where(0) == ()
    assert (
        bl.Beam.cantilever("6 m", load).moment.where("0 kN*m") == bl.Beam.simple("6 m").moment.where(0) == ()
    )
    assert metres(bl.Beam("6 m", [bl.Fixed(0), bl.Roller("6 m")], [load]).moment.where(0)) == [1.5]
    built_in = [bl.Fixed(0), bl.Fixed("6 m")]
    assert [3 - sqrt(3), 3 + sqrt(3)] == metres(bl.Beam("6 m", built_in, [load]).moment.where(0))
    assert bl.Beam("6 m", built_in, [load], hinges=["3 m"]).moment.where(0) == ()  # it only touches


def test_jumps_and_flat_stretches():
    beam = bl.Beam.simple("9 ft", bl.PointLoad("2 kip", at="3 ft"), bl.PointLoad("2 kip", at="6 ft"))
    assert repr(beam.moment.where("6 kip*ft")) == repr(beam.shear.where(0)) == "(3 ft, 6 ft)"
    assert repr(beam.shear.where("1 kip")) == "(3 ft,)"
    assert metres(bl.Beam.simple("5 m", bl.Couple("10 kN*m", at="2 m")).moment.where(0)) == [2]


def test_influence_lines_and_envelopes():
    beam = bl.Beam.simple("10 m")
    assert metres(beam.influence("reaction", at=0).where(0.25)) == [7.5]
    wheel = beam.envelope(bl.MovingLoad("20 kN"))
    assert metres(wheel.moment.where("32 kN*m")) == [2, 8]  # P x (L − x) / L
    assert metres(wheel.shear.where("-5 kN") + wheel.shear.where("5 kN")) == [2.5, 7.5]


@pytest.mark.parametrize("seed", range(10))
def test_every_crossing_of_a_fine_grid_is_found(seed):
    case = stable_case(random.Random(seed))
    beam, x = case.beam(), np.linspace(0, case.length, 2003)
    for name, unit in DIAGRAMS.items():
        y = values(beam, name, x)
        level = float(0.63 * y.min() + 0.37 * y.max())
        found = np.array([at.m for at in getattr(beam, name).where(f"{level!r} {unit}")])
        crossed = x[:-1][np.diff(y > level)]
        assert all(np.abs(found - at).min() <= 1.001 * x[1] for at in crossed)
        for at in found:
            sides = [values(beam, name, at, side) for side in ("left", "right")]
            assert min(sides) - 1e-9 * np.abs(y).max() <= level <= max(sides) + 1e-9 * np.abs(y).max()


def test_a_value_of_the_wrong_kind_is_refused():
    with pytest.raises(bl.InputError, match=r"for value: it is a force\. Give a moment"):
        bl.Beam.simple("6 m").moment.where("5 kN")


def test_stiffness_as_E_and_I():
    tip, steps = bl.PointLoad("10 kN", at="3 m"), [(0, "1.5 m", "90e6 mm^4"), ("1.5 m", "3 m", "45e6 mm^4")]
    for beam in (
        bl.Beam.cantilever("3 m", tip, E="200 GPa", I="45e6 mm^4"),
        bl.Beam("3 m", [bl.Fixed(0)], [tip], E="200 GPa", I=bl.Rectangle(b="20 mm", h="300 mm").I),
    ):
        assert beam.deflection.peak.value.m_as("mm") == pytest.approx(-10)  # PL³/3EI
    stepped = bl.Beam.cantilever("3 m", tip, E="200 GPa", I=steps)
    assert stepped.deflection.peak.value.m_as("mm") == pytest.approx(-5.625)  # 3PL³/16EI


@pytest.mark.parametrize(
    ("stiffness", "message"),
    [
        ({"E": "200 GPa"}, "has E but no I"),
        ({"I": "45e6 mm^4"}, "has I but no E"),
        ({"EI": "9000 kN*m^2", "E": "200 GPa"}, "not both"),
        ({"E": "45e6 mm^4", "I": "200 GPa"}, "for E: it is a second moment"),
        ({"E": "200 GPa", "I": ["45e6 mm^4"]}, r"\(start, end, I\)"),
    ],
)
def test_stiffness_given_wrongly(stiffness, message):
    with pytest.raises(bl.InputError, match=message):
        bl.Beam.simple("3 m", **stiffness)
