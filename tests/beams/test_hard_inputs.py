"""Inputs that are easy to get wrong, and inputs that must be refused."""

import copy
import pickle

import numpy as np
import pint
import pytest

import beamlib as bl

EI = "9000 kN*m^2"
ENDS = [bl.Pin("0 m"), bl.Roller("6 m")]


def forces(beam):
    return [reaction.force.m_as("kN") for reaction in beam.reactions]


def exactly(expected):
    return pytest.approx(expected, rel=1e-12, abs=0)


def test_a_ramp_is_not_read_as_a_slope():
    assert forces(bl.Beam.simple("6 m", bl.LinearLoad("0 kN/m", "20 kN/m"))) == exactly([20, 40])


def test_a_couple_alone():
    beam = bl.Beam.simple("5 m", bl.Couple("10 kN*m", at="2.5 m"))
    assert forces(beam) == exactly([2, -2])
    assert [beam.moment("2.5 m", side).m_as("kN*m") for side in ("left", "right", None)] == exactly(
        [5, -5, 5]
    )
    assert repr(beam.moment) == "Moment: max 5 kN·m at 2.5 m; min -5 kN·m at 2.5 m"


def test_couples_at_the_ends():
    couples = bl.Couple("20 kN*m", at=0), bl.Couple("-20 kN*m", at="12 m")
    beam = bl.Beam.simple("12 m", bl.UniformLoad("5 kN/m"), *couples)
    assert beam.moment(["0 m", "6 m", "12 m"]).m_as("kN*m") == exactly([-20, 70, -20])
    assert beam.moment("0 m", side="left").m == beam.moment("12 m", side="right").m == 0


@pytest.mark.parametrize(("length", "at"), [("12 ft", "144 in"), ("144 in", "12 ft"), ("0.7 m", "700 mm")])
def test_equal_positions_in_other_units(length, at):
    beam = bl.Beam.cantilever(length, bl.PointLoad("1 kN", at=at), bl.UniformLoad(0, end=at))
    assert beam.shear(at).m_as("kN") == exactly(1)
    assert bl.Beam.simple(length, bl.PointLoad("1 kN", at=at)).shear.peak.value.m == 0


def test_a_load_on_a_support_is_in_the_reaction_and_not_in_the_shear():
    supports = [bl.Pin(0), bl.Roller("7 ft")]
    on_supports = [bl.PointLoad("50 kip", at=0), bl.PointLoad("70 kip", at="84 in")]
    beam = bl.Beam("9 ft", supports, [*on_supports, bl.PointLoad("2 kip", at="3.5 ft")])
    assert repr(beam.reactions) == "(51 kip at 0 ft, 71 kip at 7 ft)"
    assert repr(beam.shear.peak) == "1 kip at 0 ft"


def test_near_loads_act_as_one():
    beam = bl.Beam.simple("6 m", *(bl.PointLoad("5 kN", at=x) for x in ("3 m", "3.000001 m")), EI=EI)
    assert beam.moment.peak.value.m_as("kN*m") == exactly(15 - 2.5e-6)
    assert beam.deflection.peak.value.m_as("mm") == pytest.approx(-5, rel=1e-11)


def test_a_peak_between_samples():
    beam = bl.Beam.simple("10 m", bl.UniformLoad("1 kN/m"), bl.PointLoad("50 kN", at=10 * bl.u.m / 3))
    assert beam.moment.peak.value.m_as("kN*m") == exactly(1100 / 9)


def test_a_peak_at_an_end():
    beam = bl.Beam.cantilever("3 m", bl.PointLoad("10 kN", at="3 m"), EI=EI)
    assert repr(beam.deflection.peak) == "-10 mm at 3 m"
    assert repr(beam.reactions[0]) == "10 kN and 30 kN·m at 0 m"
    assert bl.Beam.cantilever("3 m", bl.LinearLoad("7 kN/m", 0)).moment.max.at.m == 3


def test_flat_stretches():
    bent = bl.Beam.simple("6.1 m", bl.Couple("-7.3 kN*m", at=0), bl.Couple("7.3 kN*m", at="6.1 m"))
    assert (repr(bent.moment.peak), repr(bent.shear.peak)) == ("7.3 kN·m at 0 m", "0 kN at 0 m")
    overhang = bl.Beam("8.3 m", ENDS, [bl.UniformLoad("1.7 kN/m", end="6 m")])
    assert (repr(overhang.moment.min), str(overhang.shear("7 m"))) == ("0 kN·m at 0 m", "0 kN")
    unloaded = bl.Beam.simple("6 m", EI=EI)
    for diagram in (unloaded.shear, unloaded.moment, unloaded.slope, unloaded.deflection):
        numbers = [diagram.max.value.m, diagram.min.value.m, diagram.peak.at.m, diagram("2 m").m]
        assert numbers == [0, 0, 0, 0] and not np.signbit(numbers).any()


def test_supports_that_settle_in_a_line_cause_no_moment():
    supports = [bl.Pin(f"{x} m", settlement=f"{3 + 1.7 * x} mm") for x in (0, 2.3, 4.9, 7.1)]
    beam = bl.Beam("7.1 m", supports, EI=EI)
    assert forces(beam) == [0, 0, 0, 0] and beam.moment.peak.value.m == beam.shear.peak.value.m == 0


def test_a_rigid_beam_that_settles_still_carries_its_load():
    supports = [bl.Pin(0), bl.Roller("6 m", settlement="20 mm")]
    beam = bl.Beam("6 m", supports, [bl.UniformLoad("2 kN/m")], EI="1e20 kN*m^2")
    assert beam.moment.peak.value.m_as("kN*m") == exactly(9)


@pytest.mark.parametrize("L", [0.7, 3.3, 9.1, 12.7])
def test_of_equal_peaks_the_leftmost_is_given(L):
    beam = bl.Beam.simple(f"{L} m", *(bl.PointLoad("3.7 kN", at=f"{L * t} m") for t in (0.3, 0.7)))
    assert (beam.moment.peak.at.m, beam.shear.peak.at.m) == exactly((0.3 * L, 0))


def test_a_hinge():
    supports = [bl.Fixed("0 m"), bl.Fixed("8 m")]
    beam = bl.Beam("8 m", supports, [bl.UniformLoad("6 kN/m")], hinges=["4 m"], EI=EI)
    assert forces(beam) == exactly([24, 24])
    assert beam.moment(["0 m", "4 m", "8 m"]).m_as("kN*m") == exactly([-48, 0, -48])
    assert [reaction.moment.m_as("kN*m") for reaction in beam.reactions] == exactly([48, -48])
    assert [beam.slope("4 m", side).m for side in ("left", "right")] == exactly([-64 / 9000, 64 / 9000])


def test_settlement():
    beam = bl.Beam("5 m", [bl.Fixed(0), bl.Roller("5 m", settlement="20 mm")], EI="25000 kN*m^2")
    assert forces(beam) == exactly([12, -12])


def test_an_indeterminate_beam_with_no_stiffness_is_taken_as_uniform():
    beam = bl.Beam("6 m", [bl.Roller("6 m"), bl.Fixed(0)], bl.UniformLoad("8 kN/m"))
    assert forces(beam) == exactly([30, 18])


def test_results_come_in_the_units_of_the_input():
    loads = [bl.UniformLoad("1200 lb/ft"), bl.PointLoad("3000 lb", at="8 ft")]
    beam = bl.Beam("16 ft", [bl.Pin("0 ft"), bl.Roller("12 ft")], loads)
    assert [str(reaction.force.units) for reaction in beam.reactions] == ["lb", "lb"]
    assert beam.shear("12 ft").m == exactly(-10000)
    assert beam.shear("12 ft", side="right").m == exactly(4800)
    assert (str(beam.length), str(beam.loads[1].at), beam.loads[0].end) == ("16 ft", "8 ft", None)


def test_many_positions_at_once():
    moment = bl.Beam.simple("6 m", bl.UniformLoad("2 kN/m")).moment
    other = pint.UnitRegistry()
    for x in (["1 m", "300 cm"], np.array([1e3, 3e3]) * bl.u.mm, other.Quantity([1, 3], "m")):
        assert moment(x).m_as("kN*m") == exactly([5, 9])
    assert moment(moment.peak.at).m == exactly(9) and type(moment("1 m").m) is float


def test_parts_print_as_they_are_typed():
    for part in (
        "Roller(at='5 m', settlement='20 mm')",
        "Pin(at='0 ft')",
        "Spring(at='2 m', stiffness='500 kN/m')",
        "Couple(M='-10 kN·m', at='1 m')",
        "LinearLoad(w_start='0 kN/m', w_end='20 kN/m', end='4 m')",
    ):
        assert repr(eval(part, vars(bl))) == part


def test_a_beam_cannot_change_but_can_be_copied():
    loads = [bl.UniformLoad("2 kN/m")]
    beam = bl.Beam("6 m", ENDS, loads)
    loads.append(bl.PointLoad("5 kN", at="1 m"))
    with pytest.raises(AttributeError):
        beam.loads = ()
    for same in (beam, copy.deepcopy(beam), pickle.loads(pickle.dumps(beam))):
        assert forces(same) == exactly([6, 6])


def test_the_most_loads_a_beam_takes():
    n = 19_998
    loads = [bl.PointLoad("1 kN", at=f"{6 * (i + 0.5) / n} m") for i in range(n)]
    assert bl.Beam("6 m", ENDS, loads).moment.peak.value.m_as("kN*m") == pytest.approx(n * 6 / 8, rel=1e-10)
    with pytest.raises(bl.InputError, match="at most 20,000"):
        bl.Beam("6 m", ENDS, [*loads, loads[0]])


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"length": "0 m"}, "length.*greater than zero"),
        ({"length": 6}, "length.*no unit"),
        ({"loads": [bl.PointLoad("1 kN", at="6.001 m")]}, "loads: PointLoad.*6.001 m.* off the beam.*6 m"),
        ({"loads": [bl.Couple("1 kN*m", at="-1 m")]}, "off the beam"),
        ({"loads": [bl.UniformLoad("1 kN/m", end="7 m")]}, "off the beam"),
        ({"loads": [bl.UniformLoad("1 kN/m", start="6 m")]}, "covers no length"),
        ({"loads": ["5 kN"]}, "loads: '5 kN' does not belong"),
        ({"loads": [bl.Pin("1 m")]}, "loads: Pin"),
        ({"supports": [bl.Pin(0), bl.Roller("7 m")]}, "supports: Roller.*off the beam"),
        ({"supports": ["0 m", "6 m"]}, "supports: '0 m' does not belong"),
        ({"supports": []}, "mechanism"),
        ({"supports": [bl.Pin("3 m")]}, "mechanism"),
        ({"hinges": ["3 m"]}, "mechanism.*remove a hinge"),
        ({"supports": [bl.Pin(f"{x} m") for x in range(4)], "hinges": "5 m"}, "from 5 m to 6 m it can move"),
        ({"supports": [*ENDS, bl.Fixed("6000 mm")]}, "two supports at 6 m"),
        ({"hinges": ["6 m"]}, "at an end"),
        ({"hinges": ["8 m"]}, "hinges: 8 m is off the beam"),
        ({"hinges": ["2 m", "200 cm"]}, "twice"),
        ({"supports": [*ENDS, bl.Fixed("3 m")], "hinges": ["3 m"]}, "on a fixed support"),
        (
            {"supports": [*ENDS, bl.Pin("2 m")], "hinges": ["3 m"], "loads": [bl.Couple("1 kN*m", "3 m")]},
            "exactly on a hinge",
        ),
        ({"EI": [(0, "2 m", EI), ("3 m", "6 m", EI)]}, "gap from 2 m to 3 m"),
        ({"EI": [(0, "5 m", EI)]}, "gap from 5 m to 6 m"),
        ({"EI": [(0, "4 m", EI), ("3 m", "6 m", EI)]}, "overlap from 3 m to 4 m"),
        ({"EI": [("6 m", 0, EI)]}, "does not end after it starts"),
        ({"EI": ("200 GPa", "60e6 mm^4")}, r"\(start, end, EI\)"),
        ({"EI": "200 GPa"}, "EI"),
        ({"EI": "-5 kN*m^2"}, "greater than zero"),
        ({"supports": [bl.Pin(0), bl.Spring("6 m", "5 kN/m")]}, "EI: .*Spring"),
        ({"supports": [bl.Fixed(0), bl.Pin("6 m", settlement="5 mm")]}, "EI: .*settlement='5 mm'"),
    ],
)
def test_a_beam_that_is_refused(changes, words):
    with pytest.raises(bl.InputError, match=words):
        bl.Beam(**{"length": "6 m", "supports": ENDS, **changes})


@pytest.mark.parametrize(
    ("attempt", "words"),
    [
        (lambda beam: beam.deflection, "EI: the deflection"),
        (lambda beam: beam.slope, "EI: the slope"),
        (lambda beam: beam.moment("7 m"), "x: 7 m is off the beam"),
        (lambda beam: beam.moment(np.array([1, np.nan]) * bl.u.m), "x"),
        (lambda beam: beam.moment(np.array([1.0, 2.0])), "no unit"),
        (lambda beam: beam.moment(np.array([1.0, 2.0]) * bl.u.kN), "a force"),
        (lambda beam: beam.shear("1 m", side="above"), '"left" or "right"'),
        (lambda beam: bl.UniformLoad("1 kN/m", start="4 m", end="2 m"), "end: .* does not end after"),
        (lambda beam: bl.UniformLoad("1 kN"), "force per length"),
        (lambda beam: bl.Spring("1 m", stiffness=0), "greater than zero"),
        (lambda beam: bl.Beam.simple("6 kN"), "length"),
    ],
)
def test_other_refusals(attempt, words):
    with pytest.raises(bl.InputError, match=words):
        attempt(bl.Beam.simple("6 m"))
