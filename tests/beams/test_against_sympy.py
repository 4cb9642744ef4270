"""Random beams against SymPy's beam module."""

import random

import pytest
import sympy as sp
from sympy.physics.continuum_mechanics.beam import Beam

from tests.beams.cases import DIAGRAMS, Case, stable_case, values


def plain_case(rng):
    """Rigid supports that have not settled, no hinge and one EI: what SymPy solves reliably."""
    while True:
        case = stable_case(rng)
        if not case.hinges and all(kind != "spring" for _, kind, _ in case.supports):
            EI = [(0.0, case.length, 5e6)]
            return Case(case.length, case.bare().supports, EI, case.forces, case.couples, case.spreads)


def solved_by_sympy(case):
    """SymPy is given upward forces and clockwise couples. Its V and M then have the opposite sign to ours."""
    R = sp.Rational
    beam, unknowns = Beam(R(case.length), R(case.EI[0][2]), 1), []
    for x, kind, _ in case.supports:
        for order, conditions in [(-1, beam.bc_deflection), (-2, beam.bc_slope)][: 1 + (kind == "fixed")]:
            unknowns.append(sp.Dummy())
            beam.apply_load(unknowns[-1], R(x), order)
            conditions.append((R(x), 0))
    for x, P in case.forces:
        beam.apply_load(-R(P), R(x), -1)
    for x, M in case.couples:
        beam.apply_load(-R(M), R(x), -2)
    for a, b, w0, w1 in (map(R, spread) for spread in case.spreads):
        beam.apply_load(-w0, a, 0, end=b)
        if w1 != w0:
            beam.apply_load((w0 - w1) / (b - a), a, 1, end=b)
    beam.solve_for_reaction_loads(*unknowns)
    curves = (-beam.shear_force(), -beam.bending_moment(), beam.slope(), beam.deflection())
    return beam.variable, dict(zip(DIAGRAMS, curves, strict=True))


@pytest.mark.parametrize("seed", range(8))
def test_diagrams_agree(seed):
    case = plain_case(random.Random(seed))
    x, curves = solved_by_sympy(case)
    places = [case.length * t for t in (0.0731, 0.3137, 0.5519, 0.9343)]
    for name, curve in curves.items():
        expected = [float(curve.subs(x, sp.Rational(place))) for place in places]
        tolerance = 1e-9 * max(map(abs, expected))
        assert values(case.beam(), name, places) == pytest.approx(expected, abs=tolerance), name
