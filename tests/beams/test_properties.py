"""Laws that every beam obeys, whatever its supports and loads."""

import random
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from beamlib.beams import peak_between
from tests.beams.cases import DIAGRAMS, US, stable_case, values

cases = st.integers(0, 2**32).map(lambda seed: stable_case(random.Random(seed)))
fractions = st.integers(0, 1000).map(lambda n: n / 1000)
law = settings(max_examples=60, deadline=None, derandomize=True, database=None)


def between_breaks(case):
    return case.length * np.linspace(0.00713, 0.99391, 23)


def close_to(expected, *others):
    scale = max(np.abs(array).max() for array in (expected, *others))
    return pytest.approx(expected, rel=0, abs=1e-9 * scale + 1e-15)


@law
@given(cases)
def test_equilibrium(case):
    forces = [(r.at.m_as("m"), r.force.m_as("N")) for r in case.beam().reactions]
    forces += [(x, -P) for x, P in case.forces]
    for a, b, w0, w1 in case.spreads:  # each is two triangles
        forces += [((2 * a + b) / 3, -w0 * (b - a) / 2), ((a + 2 * b) / 3, -w1 * (b - a) / 2)]
    moments = [r.moment.m_as("N*m") for r in case.beam().reactions] + [M for _, M in case.couples]
    moments += [x * F for x, F in forces]
    assert abs(sum(F for _, F in forces)) <= 1e-10 * sum(abs(F) for _, F in forces)
    assert abs(sum(moments)) <= 1e-10 * sum(map(abs, moments))


@law
@given(cases, st.sampled_from([-2.0, 0.5, 3.0]))
def test_superposition(case, factor):
    both = replace(case, forces=[(x, factor * P) for x, P in case.forces]).beam()
    forces, rest = replace(case.bare(), forces=case.forces).beam(), replace(case, forces=[]).beam()
    for name in DIAGRAMS:
        total, first, second = (values(beam, name, between_breaks(case)) for beam in (both, forces, rest))
        assert total == close_to(factor * first + second, first, second)


@law
@given(cases)
def test_mirror_symmetry(case):
    beam, mirror, x = case.beam(), case.mirrored().beam(), between_breaks(case)
    for name, sign in zip(DIAGRAMS, (-1, 1, -1, 1), strict=True):
        assert sign * values(mirror, name, case.length - x) == close_to(values(beam, name, x))
        assert abs(getattr(mirror, name).peak.value.m) == close_to(abs(getattr(beam, name).peak.value.m))


@law
@given(cases, fractions, fractions)
def test_reciprocity(case, first, second):
    a, b = first * case.length, second * case.length
    at_a, at_b = (replace(case.bare(), forces=[(x, 1e4)]).beam() for x in (a, b))
    peaks = [beam.deflection.peak.value.m_as("m") for beam in (at_a, at_b)]
    assert values(at_a, "deflection", b) == close_to(values(at_b, "deflection", a), *peaks)


@law
@given(cases)
def test_the_same_answer_in_si_and_us_units(case):
    si, us = case.beam(), case.beam(US)
    assert "kip·ft" in str(us.moment.peak)
    for name, unit in DIAGRAMS.items():
        assert values(us, name, case.breaks()) == close_to(values(si, name, case.breaks()))
        ours, theirs = getattr(si, name).peak, getattr(us, name).peak
        assert theirs.value.m_as(unit) == close_to(ours.value.m_as(unit))
        assert theirs.at.m_as("m") == pytest.approx(ours.at.m_as("m"), abs=1e-6)


@law
@given(cases, fractions, fractions)
def test_the_peak_over_a_stretch_is_the_largest_value_in_it(case, first, second):
    a, b = sorted((first * case.length, (second + 0.0005) % 1 * case.length))
    beam = case.beam()
    peak = peak_between(beam.deflection, a, b)
    dense = np.abs(values(beam, "deflection", np.linspace(a, b, 500)))
    assert a <= peak._at <= b + 1e-12
    assert peak._value == close_to(values(beam, "deflection", peak._at), beam.deflection.peak._value)
    assert abs(peak._value) >= dense.max() - 1e-9 * abs(beam.deflection.peak._value)


@law
@given(cases)
def test_the_drawn_curve_lies_on_the_diagram_and_reaches_its_peaks(case):
    for diagram in (getattr(case.beam(), name) for name in DIAGRAMS):
        x, y = diagram._curve(50)
        assert (x[0], x[-1]) == (0, case.length) and (np.diff(x) >= 0).all()
        assert [y.min(), y.max()] == close_to([diagram.min._value, diagram.max._value])
        misses = [np.abs(y - diagram._values(x, side)) for side in ("left", "right")]
        assert np.minimum(*misses).max() <= 1e-9 * np.abs(y).max()
