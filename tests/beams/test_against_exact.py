"""Random and awkward beams against the solver in exact fractions."""

import random
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest

import beamlib as bl
from tests.beams.cases import DIAGRAMS, Case, any_case, stable_case, values
from tests.beams.exact import Exact, Mechanism

UNIFORM = [(0.0, 10.0, 2e7)]
LOADS = {"forces": [(2.5, 5e4), (8.0, 1e4)], "spreads": [(0.0, 10.0, 1e3, 4e3)]}


def pins(*places):
    return [(x, "pin", 0.0) for x in places]


def assert_agrees(case):
    beam, exact = case.beam(), Exact(case)
    breaks = case.breaks()
    inside = [a + t * (b - a) for a, b in pairwise(breaks) for t in (0.31, 0.77)]
    for name, unit in DIAGRAMS.items():
        sides = {"left": breaks[1:], "right": breaks[:-1] + inside}
        expected = np.array([exact(name, x, side) for side, places in sides.items() for x in places])
        found = np.concatenate([values(beam, name, places, side) for side, places in sides.items()])
        tolerance = 1e-9 * np.abs(expected).max() + 1e-20
        assert found == pytest.approx(expected, rel=0, abs=tolerance), name
        diagram = getattr(beam, name)
        high, low = diagram.max.value.m_as(unit), diagram.min.value.m_as(unit)
        dense = values(beam, name, np.linspace(0, case.length, 2001))
        assert low - tolerance <= min(expected.min(), dense.min())
        assert high + tolerance >= max(expected.max(), dense.max())
        assert abs(diagram.peak.value.m_as(unit)) == pytest.approx(max(high, -low), abs=tolerance)
        for peak in (diagram.max, diagram.min):
            there = [exact(name, peak.at.m_as("m"), side) for side in sides]
            assert np.abs(peak.value.m_as(unit) - np.array(there)).min() <= tolerance
    found = np.array([(r.force.m_as("N"), r.moment.m_as("N*m")) for r in beam.reactions])
    assert found == pytest.approx(np.array(exact.reactions), abs=1e-9 * np.abs(exact.reactions).max())


@pytest.mark.parametrize("seed", range(150))
def test_a_random_beam(seed):
    assert_agrees(stable_case(random.Random(seed)))


def test_a_beam_is_refused_exactly_when_its_equations_are_singular():
    rng, refused = random.Random(1), 0
    for _ in range(500):
        case = any_case(rng).bare()
        try:
            Exact(case)
        except Mechanism:
            refused += 1
            with pytest.raises(bl.InputError, match="mechanism"):
                case.beam()
        else:
            assert len(case.beam().reactions) == len(case.supports)
    assert 50 < refused < 450


@pytest.mark.parametrize("gap", [1e-3, 1e-6, 1e-9])
def test_near_positions(gap):
    for changes in [
        {"supports": pins(0.0, 5.0, 5.0 + gap, 10.0)},
        {"supports": pins(5.0 - gap, 5.0, 5.0 + gap)},
        {"supports": pins(0.0, gap)},
        {"supports": [(0.0, "fixed", 0.0), *pins(gap, 10.0 - gap)]},
        {"supports": pins(0.0, 5.0, 10.0), "hinges": [5.0 + gap]},
        {"supports": [(0.0, "fixed", 0.0), (10.0, "fixed", 0.0)], "hinges": [4.0, 4.0 + gap]},
        {"forces": [(3.0, 1e4), (3.0 + gap, 1e4)]},
        {"spreads": [(3.0, 3.0 + gap, 0.0, 1e4 / gap), (0.0, 10.0, 1e3, 2e3)]},
        {"EI": [(0.0, 4.0, 2e7), (4.0, 4.0 + gap, 1e3), (4.0 + gap, 10.0, 2e7)]},
    ]:
        assert_agrees(replace(Case(10.0, pins(0.0, 6.0, 10.0), UNIFORM, **LOADS), **changes))


@pytest.mark.parametrize("k", [1e-18, 1e-9, 1e-3, 1e3, 1e12, 1e25])
def test_very_soft_and_very_stiff_springs(k):
    springs = [(x, "spring", k) for x in (0.0, 4.0, 7.0, 10.0)]
    for supports in (springs, springs[::3], [*pins(0.0), *springs[1:]], [(0.0, "fixed", 0.0), springs[2]]):
        assert_agrees(Case(10.0, supports, UNIFORM, **LOADS))


@pytest.mark.parametrize("ratio", [1e-12, 1e-6, 1e6, 1e12])
def test_a_nearly_rigid_or_nearly_limp_stretch(ratio):
    EI = [(0.0, 3.0, 2e7), (3.0, 7.0, 2e7 * ratio), (7.0, 10.0, 2e7)]
    assert_agrees(Case(10.0, [(0.0, "fixed", 0.0), *pins(4.0, 5.0, 6.0, 10.0)], EI, **LOADS))


@pytest.mark.parametrize(("L", "EI"), [(1e-6, 1e-15), (1e-3, 1e-6), (1e4, 1e18)])
def test_very_small_and_very_large_beams(L, EI):
    supports = [(0.0, "fixed", 0.0), *pins(0.4 * L, 0.9 * L)]
    assert_agrees(Case(L, supports, [(0.0, L, EI)], [(L, 1.0)], spreads=[(0.0, L, 1 / L, 3 / L)]))
