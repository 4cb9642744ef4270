"""Whatever a symbolic beam says must hold in numbers, for any positive values of its symbols."""

import os
import random
from contextlib import suppress

import numpy as np
import pytest
import sympy as sp

import beamlib as bl
from beamlib import symbolic as bs
from tests.beams.cases import DIAGRAMS, values
from tests.symbolic.twins import random_beam, some_values

COUNT = int(os.environ.get("BEAMLIB_RANDOM_BEAMS", "8"))


@pytest.mark.parametrize("seed", range(COUNT))
def test_a_random_beam_agrees_with_the_numeric_solver(seed):
    rng = random.Random(seed)
    beam, as_case = random_beam(rng, plain=seed % 2)
    peaks = {}
    for name in ("shear", "moment", "deflection"):
        for which in ("max", "min", "peak"):
            with suppress(bl.InputError):  # undecided
                peaks[name, which] = getattr(getattr(beam, name), which)
    crossings = None
    with suppress(bl.InputError):
        crossings = beam.moment.where(0)
    for _ in range(4):
        given = some_values(rng)
        case = as_case(given)
        twin, x = case.beam(), case.length * np.array([0.013, 0.29, 0.47, 0.71, 0.97])
        size = {name: abs(getattr(twin, name).peak.value.m_as(unit)) for name, unit in DIAGRAMS.items()}

        def number(expr, given=given):
            return float(expr.xreplace(given))

        for ours, theirs in zip(beam.reactions, twin.reactions, strict=True):
            assert number(ours.force) == pytest.approx(theirs.force.m_as("N"), rel=1e-6, abs=1e-5)
            assert number(ours.moment) == pytest.approx(theirs.moment.m_as("N*m"), rel=1e-6, abs=1e-5)
        for name in DIAGRAMS:
            curve = getattr(beam, name)(bs.x).xreplace(given)
            found = [float(curve.xreplace({bs.x: sp.Float(at)})) for at in x]
            assert found == pytest.approx(values(twin, name, x), abs=1e-6 * size[name] + 1e-10)
        for (name, which), peak in peaks.items():
            expected, close = (
                getattr(getattr(twin, name), which).value.m_as(DIAGRAMS[name]),
                1e-6 * size[name],
            )
            found = number(peak.value)
            assert (abs(found) if which == "peak" else found) == pytest.approx(
                abs(expected) if which == "peak" else expected, abs=close + 1e-10
            )
            at = min(round(number(peak.at), 11), case.length)
            sides = [float(values(twin, name, at, side)) for side in ("left", "right")]
            assert min(abs(side - found) for side in sides) <= close + 1e-10
        if crossings is not None and size["moment"] > 1e-6:
            expected = [at.m_as("m") for at in twin.moment.where(0)]
            assert [number(at) for at in crossings] == pytest.approx(expected, abs=1e-6)


def test_a_load_with_no_closed_form_agrees_with_many_short_ramps(monkeypatch):
    monkeypatch.setattr("beamlib.symbolic._integrals.SEARCH", 0.2)
    w, L, EI = sp.symbols("w L EI")
    shape = sp.exp(sp.sin(bs.x / L)) / (1 + bs.x**3 / L**3)
    beam = bs.Beam(L, [bs.Fixed(0), bs.Roller(L)], [bs.DistributedLoad(w * shape)], EI=EI)
    x = np.linspace(0, 2, 401)
    q = 1000 * sp.lambdify(bs.x, shape.subs(L, 2))(x)
    ramps = [
        bl.LinearLoad(f"{q[i]} N/m", f"{q[i + 1]} N/m", f"{x[i]} m", f"{x[i + 1]} m") for i in range(400)
    ]
    twin = bl.Beam("2 m", [bl.Fixed(0), bl.Roller("2 m")], ramps, EI="1e5 N*m^2")
    given = {w: 1000, L: 2, EI: 100_000}
    assert beam.reactions[1].force.has(sp.Integral)
    assert float(beam.reactions[1].force.subs(given)) == pytest.approx(twin.reactions[1].force.m, rel=1e-5)
    assert float(beam.deflection(L / 2).subs(given)) == pytest.approx(
        twin.deflection("1 m").m_as("m"), rel=1e-5
    )
