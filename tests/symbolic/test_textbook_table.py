"""The closed forms that every mechanics of materials textbook tabulates."""

import pytest
import sympy as sp
from sympy import Rational, cos, pi, sin, sqrt

import beamlib as bl
from beamlib import symbolic as bs

L, a, b, w, P, M0, EI, k, delta = sp.symbols("L a b w P M0 EI k delta")  # with no assumptions
x = bs.x
UNIFORM, CENTRAL = bs.UniformLoad(w), bs.PointLoad(P, at=L / 2)


def same(found, expected):
    return sp.simplify(found - expected) == 0


def propped(*loads, prop=None):
    return bs.Beam(L, [bs.Fixed(0), prop or bs.Roller(L)], loads, EI=EI)


def built_in(*loads, length=L, hinges=()):
    return bs.Beam(length, [bs.Fixed(0), bs.Fixed(length)], loads, hinges, EI=EI)


@pytest.mark.parametrize(
    ("load", "sag", "turn"),
    [
        (UNIFORM, w * L**4 / 8, w * L**3 / 6),
        (bs.PointLoad(P, at=L), P * L**3 / 3, P * L**2 / 2),
        (bs.Couple(-M0, at=L), M0 * L**2 / 2, M0 * L),
        (bs.UniformLoad(w, end=L / 2), 7 * w * L**4 / 384, w * L**3 / 48),
        (bs.LinearLoad(w, 0), w * L**4 / 30, w * L**3 / 24),
        (bs.LinearLoad(0, w), 11 * w * L**4 / 120, w * L**3 / 8),
        (bs.DistributedLoad(w * (1 - x**2 / L**2)), 19 * w * L**4 / 360, w * L**3 / 15),
        (
            bs.DistributedLoad(w * cos(pi * x / (2 * L))),
            2 * w * L**4 * (pi**3 - 24) / (3 * pi**4),
            w * L**3 * (pi**2 - 8) / pi**3,
        ),
    ],
    ids=repr,
)
def test_the_tip_of_a_cantilever(load, sag, turn):
    beam = bs.Beam.cantilever(L, load, EI=EI)
    assert same(beam.deflection.peak.value, -sag / EI) and beam.deflection.peak.at == L
    assert same(beam.slope(L), -turn / EI)


@pytest.mark.parametrize(
    ("load", "moment", "sag", "turn"),
    [
        (UNIFORM, w * L**2 / 8, 5 * w * L**4 / 384, w * L**3 / 24),
        (CENTRAL, P * L / 4, P * L**3 / 48, P * L**2 / 16),
        (bs.DistributedLoad(w * sin(pi * x / L)), w * L**2 / pi**2, w * L**4 / pi**4, w * L**3 / pi**3),
        (
            bs.DistributedLoad(4 * w * x * (L - x) / L**2),
            5 * w * L**2 / 48,
            61 * w * L**4 / 5760,
            w * L**3 / 30,
        ),
        (bs.DistributedLoad(w * (1 - abs(1 - 2 * x / L))), w * L**2 / 12, w * L**4 / 120, 5 * w * L**3 / 192),
    ],
    ids=repr,
)
def test_a_symmetric_simple_span(load, moment, sag, turn):
    """These are compared as they stand, since they must also be tidy."""
    beam = bs.Beam.simple(L, load, EI=EI)
    assert (beam.moment.peak.value, beam.moment.peak.at) == (moment, L / 2)
    assert (beam.deflection.peak.value, beam.deflection.peak.at) == (-sag / EI, L / 2)
    assert beam.slope(0) == -turn / EI


def test_a_triangular_load_peaks_off_centre():
    beam = bs.Beam.simple(L, bs.LinearLoad(0, w), EI=EI)
    assert [r.force for r in beam.reactions] == [w * L / 6, w * L / 3]
    assert (beam.moment.peak.value, beam.moment.peak.at) == (w * L**2 / (9 * sqrt(3)), L / sqrt(3))
    assert float(beam.deflection.peak.at / L) == pytest.approx(float(sqrt(1 - sqrt(Rational(8, 15)))))
    assert float(beam.deflection.peak.value * EI / (w * L**4)) == pytest.approx(-0.00652, abs=5e-6)


def test_a_point_load_anywhere():
    beam = bs.Beam.simple(a + b, bs.PointLoad(P, at=a), EI=EI)
    assert (beam.moment.peak.value, beam.moment.peak.at) == (P * a * b / (a + b), a)
    assert same(beam.deflection(a), -P * a**2 * b**2 / (3 * EI * (a + b)))
    assert (beam.shear(a, side="left"), beam.shear.min.value) == (P * b / (a + b), -P * a / (a + b))
    assert (beam.shear(0, side="left"), beam.shear(0)) == (0, P * b / (a + b))
    for undecided in (lambda: beam.shear.peak, lambda: beam.deflection.peak):
        with pytest.raises(bl.InputError, match=r"cannot be decided.*b = 2\*a"):
            undecided()
    with pytest.raises(bl.InputError, match='side="left"'):
        beam.shear(a)
    assert "Peak shear: cannot be decided" in repr(beam)


def test_the_greatest_sag_is_decided_once_the_load_is_known_to_be_past_the_middle():
    c, positive = sp.Symbol("c"), {P: 1, EI: 1, b: 2, sp.Symbol("c"): 3}
    span, peak = 2 * b + c, bs.Beam.simple(2 * b + c, bs.PointLoad(P, at=b + c), EI=EI).deflection.peak
    sag = P * b * (span**2 - b**2) ** Rational(3, 2) / (9 * sqrt(3) * span * EI)
    assert same(peak.value.subs(positive), -sag.subs(positive))
    assert same(peak.at.subs(positive), sqrt((span**2 - b**2) / 3).subs(positive))


def test_two_loads_give_a_term_each():
    peak = bs.Beam.simple(L, UNIFORM, CENTRAL, EI=EI).deflection.peak
    assert peak.value == -5 * w * L**4 / (384 * EI) - P * L**3 / (48 * EI)


def test_a_propped_cantilever():
    beam = propped(UNIFORM)
    wall, prop = beam.reactions
    assert (wall.force, wall.moment, prop.force, prop.moment) == (
        5 * w * L / 8,
        w * L**2 / 8,
        3 * w * L / 8,
        0,
    )
    assert (beam.moment(0), beam.moment.max.value, beam.moment.max.at) == (
        -wall.moment,
        9 * w * L**2 / 128,
        5 * L / 8,
    )
    assert beam.moment.where(0) == (L / 4,)
    assert beam.deflection(x) == -w * x**2 * (L - x) * (3 * L - 2 * x) / (48 * EI)
    assert same(beam.deflection.peak.at, (15 - sqrt(33)) * L / 16)
    assert propped(CENTRAL).reactions[1].force == 5 * P / 16


def test_a_prop_that_gives_way():
    on_a_spring = propped(UNIFORM, prop=bs.Spring(L, k)).reactions[1].force
    assert same(on_a_spring, 3 * w * L / 8 / (1 + 3 * EI / (k * L**3)))
    assert propped(prop=bs.Roller(L, settlement=delta)).reactions[1].force == -3 * EI * delta / L**3


def test_both_ends_built_in():
    beam = built_in(UNIFORM)
    assert [r.moment for r in beam.reactions] == [w * L**2 / 12, -w * L**2 / 12]
    assert (beam.moment.max.value, beam.deflection.peak.value) == (w * L**2 / 24, -w * L**4 / (384 * EI))
    assert all(map(same, beam.moment.where(0), (L / 2 - L / sqrt(12), L / 2 + L / sqrt(12))))
    assert built_in(CENTRAL).deflection.peak.value == -P * L**3 / (192 * EI)
    assert built_in(bs.PointLoad(P, a), length=a + b).reactions[0].moment == P * a * b**2 / (a + b) ** 2
    assert built_in(bs.DistributedLoad(w * sin(pi * x / L))).reactions[0].moment == 2 * w * L**2 / pi**3


def test_a_hinge_has_two_slopes():
    beam = built_in(UNIFORM, length=2 * L, hinges=[L])
    assert (beam.hinges, beam.moment(L), beam.moment.peak.value) == ((L,), 0, -w * L**2 / 2)
    assert [beam.slope(L, side) for side in ("left", "right")] == [-w * L**3 / (6 * EI), w * L**3 / (6 * EI)]


def test_continuous_beams():
    two, three = (bs.Beam(n * L, [bs.Pin(i * L) for i in range(n + 1)], [UNIFORM]) for n in (2, 3))
    assert [r.force / (w * L) * 8 for r in two.reactions] == [3, 10, 3]
    assert [r.force / (w * L) * 10 for r in three.reactions] == [4, 11, 11, 4]
    assert (three.moment.peak.value, three.moment.peak.at) == (-w * L**2 / 10, L)


def test_stiffness_in_steps_and_as_E_and_I():
    E, I = sp.symbols("E I")
    beam = bs.Beam.cantilever(L, bs.PointLoad(P, at=L), E=E, I=[(0, L / 2, 2 * I), (L / 2, L, I)])
    assert beam.deflection(L) == -3 * P * L**3 / (16 * E * I)


@pytest.mark.parametrize(
    ("load", "force", "moment"),
    [
        (w * sqrt(1 - x**2 / L**2), pi * w * L / 4, w * L**2 / 3),
        (w * sqrt(x / L), 2 * w * L / 3, 2 * w * L**2 / 5),
        (w * (x / L) ** k, w * L / (k + 1), w * L**2 / (k + 2)),
        (w * sp.exp(-x / L), w * L * (1 - 1 / sp.E), w * L**2 * (1 - 2 / sp.E)),
        (w * sin(2 * pi * x / L), 0, -w * L**2 / (2 * pi)),
        (sp.Piecewise((w, x < L / 2), (2 * w, True)), 3 * w * L / 2, 7 * w * L**2 / 8),
        (w * sp.Heaviside(x - L / 2), w * L / 2, 3 * w * L**2 / 8),
    ],
    ids=str,
)
def test_the_wall_under_a_load_of_any_shape(load, force, moment):
    (wall,) = bs.Beam.cantilever(L, bs.DistributedLoad(load)).reactions
    assert same(wall.force, force) and same(wall.moment, moment)


def test_where_a_diagram_reaches_a_value():
    moment = bs.Beam.simple(L, UNIFORM).moment
    assert moment.where(3 * w * L**2 / 32) == (L / 4, 3 * L / 4)
    assert (moment.where(w * L**2 / 8), moment.where(w * L**2), moment.where(0)) == ((L / 2,), (), ())
    assert bs.Beam.simple(L, CENTRAL).shear.where(0) == (L / 2,)
