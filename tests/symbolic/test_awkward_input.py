"""What students really type, and what they are told when it cannot be used."""

import subprocess
import sys
import threading

import pytest
import sympy as sp
from sympy.physics import units

import beamlib as bl
from beamlib import symbolic as bs
from beamlib.symbolic._time_limit import within

L, a, b, w, P, EI = sp.symbols("L a b w P EI")
x = bs.x


def simple(*loads, **stiffness):
    return bs.Beam.simple(L, *loads, **stiffness)


REFUSED = [
    (lambda: simple(bs.PointLoad(P, at=a)), r"a or L\?.*L = a \+ b"),
    (lambda: bs.Beam.simple(a + b, bs.PointLoad(P, a), bs.PointLoad(P, b)), r"b or a\?"),
    (lambda: simple(bs.UniformLoad(w)).moment(a), r"L = a \+ b"),
    (lambda: simple(bs.PointLoad(P, at=2 * L)), "off the beam"),
    (lambda: simple(bs.UniformLoad(w)).moment(-L), "off the beam"),
    (lambda: bs.Beam.simple("2.5 m", bs.UniformLoad(w)), "for length.*not text or units.*bl.Beam"),
    (lambda: bs.UniformLoad(bl.quantity("2.5 kN/m")), "no units.*bl.Beam"),
    (lambda: bs.PointLoad(P, at=0.5 * L * units.meter), "no units"),
    (lambda: simple(bl.UniformLoad("2.5 kN/m")), "has numbers and units"),
    (lambda: bl.Beam.simple("4 m", bs.UniformLoad(w)), r"bl\.PointLoad"),
    (lambda: bs.UniformLoad("w"), r"sp\.symbols"),
    (lambda: bs.DistributedLoad(lambda x: x), "not a SymPy expression"),
    (lambda: bs.UniformLoad(w * x / L), r"bs\.DistributedLoad"),
    (lambda: bs.PointLoad(float("nan"), 0), "not finite"),
    (lambda: bs.PointLoad(float("inf"), 0), "not finite"),
    (lambda: bs.Beam.simple(-L), "greater than zero"),
    (lambda: simple(E=sp.Symbol("E"), I=sp.I), "sp.I is"),
    (lambda: simple(E=sp.E, I=sp.Symbol("I")), "sp.E is"),
    (lambda: simple(E=sp.Symbol("E")), "has E but no I"),
    (lambda: simple(EI=EI * x), "cannot vary with x"),
    (lambda: simple(EI=EI, I=a), "not both"),
    (lambda: simple(EI=[(0, L / 2, EI)]), "leave a gap from L/2 to L"),
    (lambda: simple(EI=[EI, 2 * EI]), r"\(start, end, EI\)"),
    (lambda: simple(bs.UniformLoad(w)).deflection, "Give the beam EI"),
    (lambda: bs.Beam(L, [bs.Fixed(0), bs.Spring(L, a)]), "Give the beam EI"),
    (lambda: bs.Beam(L, [bs.Pin(0)]), "mechanism.*from 0 to L"),
    (lambda: bs.Beam(L, [bs.Pin(0), bs.Pin(L), bs.Roller(L)]), "two supports at L"),
    (lambda: bs.Beam(L, [bs.Fixed(0), bs.Pin(L)], [bs.Couple(P, L / 2)], [L / 2]), "on a hinge"),
    (lambda: simple(bs.UniformLoad(w, L, L / 2)), "covers no length"),
    (lambda: simple(bs.PointLoad(P, sp.Symbol("L", positive=True) / 2)), "two different symbols called L"),
    (lambda: simple(bs.DistributedLoad(w * L / x)), "real, finite force"),
    (lambda: simple(bs.DistributedLoad(w * L / (x - L / 3))), "real, finite force"),
    (lambda: simple(bs.DistributedLoad(w * sp.sqrt(x / L - 2))), "real, finite force"),
    (lambda: simple(bs.DistributedLoad(sp.Piecewise((w, x < L / 2)))), r"\(0, True\)"),
    (lambda: bs.DistributedLoad(w * (x + L) ** 10**6), "power is too high"),
    (lambda: bs.DistributedLoad(P * sp.DiracDelta(x - a)), r"bs\.PointLoad"),
    (lambda: simple([bs.PointLoad(P, L / n) for n in range(1, 60)]), "at most 40"),
    (lambda: bs.PointLoad(P, x=a), "no argument called x"),
]


@pytest.mark.parametrize(("make", "message"), REFUSED, ids=[message for _, message in REFUSED])
def test_a_refusal_names_the_fix(make, message):
    with pytest.raises(bl.InputError, match=message):
        make()


def test_decimals_become_fractions():
    beam = simple(bs.PointLoad(1.5 * P, at=1 / 3 * L), bs.PointLoad(0, at=0.25 * L))
    assert beam.moment.peak.value == P * L / 3 and not beam.moment(x).has(sp.Float)


def test_plain_numbers_can_stand_beside_symbols():
    assert bs.Beam.simple(6, bs.UniformLoad(w), EI=2e17).deflection.peak.value == -135 * w / (16 * 10**17)


def test_results_are_in_the_readers_own_symbols_whatever_their_assumptions():
    length, own_x = sp.Symbol("L", positive=True), sp.Symbol("x", real=True)
    up = sp.Symbol("q", negative=True)
    beam = bs.Beam.cantilever(length, bs.DistributedLoad(up * own_x / length))
    assert sp.expand(beam.shear(own_x) - up * (length**2 - own_x**2) / (2 * length)) == 0
    assert (beam.moment.max.value, beam.moment.max.at) == (-up * length**2 / 3, 0)


def test_a_symbol_may_share_its_name_with_an_unknown():
    M_A, C1 = sp.symbols("M_A C1")
    beam = bs.Beam.cantilever(L, bs.Couple(M_A, at=L), bs.PointLoad(C1, at=L), EI=EI)
    assert beam.reactions[0].moment == C1 * L - M_A
    assert "M_A,r = " in repr(beam.steps())


def test_one_position_written_two_ways_is_one_position():
    beam = bs.Beam(
        2 * (a + b), [bs.Pin(0), bs.Pin(2 * a + 2 * b)], [bs.PointLoad(P, (a**2 - b**2) / (a - b))]
    )
    assert sp.expand(beam.moment.peak.value - P * (a + b) / 2) == 0


def test_a_load_that_is_an_unknown_function_gives_integrals():
    q = sp.Function("q")
    wall = bs.Beam.cantilever(L, bs.DistributedLoad(q(x))).reactions[0]
    assert sp.expand(wall.moment.replace(q, lambda s: w * s).doit()) == w * L**3 / 3


def test_endless_algebra_is_stopped_and_leaves_nothing_running():
    def endless():
        while True:
            sp.expand((a + b) ** 3)

    before = threading.active_count()
    with pytest.raises(TimeoutError):
        within(0.1, endless)
    assert threading.active_count() == before


def test_heavy_algebra_is_refused_with_a_way_out(monkeypatch):
    spans = sp.symbols("a1:8")
    beam = bs.Beam(sum(spans), [bs.Pin(sum(spans[:n])) for n in range(8)], [bs.UniformLoad(w)])
    monkeypatch.setattr("beamlib.symbolic._time_limit.LONGEST", 0.2)
    with pytest.raises(bl.InputError, match="Use fewer symbols"):
        repr(beam)


def test_sympy_is_not_loaded_for_a_first_numeric_picture():
    code = """
import sys, beamlib as bl
bl.Beam.simple("6 m", bl.LinearLoad(0, "4 kN/m"), EI="9000 kN*m^2").plot()
assert "sympy" not in sys.modules
from beamlib import symbolic
assert dir(symbolic) == symbolic.__all__
"""
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


def test_a_wall_between_two_spans_keeps_them_apart():
    """Here some terms of the compatibility equations cancel."""
    supports = [bs.Roller(0), bs.Fixed(L / 2), bs.Pin(L)]
    beam = bs.Beam(L, supports, [bs.PointLoad(P, at=0), bs.UniformLoad(w, start=L / 2)])
    assert (beam.reactions[0].force, beam.reactions[2].force) == (P, 3 * w * L / 16)


@pytest.mark.parametrize(
    "design",
    [
        lambda beam: bl.check(beam, bl.Circle("1 m"), bl.Allowable(bending="9 MPa")),
        lambda beam: bl.minimum_size(bl.Circle, beam, bl.Allowable(bending="9 MPa")),
        lambda beam: bl.lightest(bl.shapes("W8"), beam, bl.Allowable(bending="9 MPa")),
        bl.Shaft,
    ],
)
def test_design_says_that_it_needs_numbers(design):
    with pytest.raises(bl.InputError, match="is in symbols, and design needs numbers"):
        design(bs.Beam.simple(L, bs.UniformLoad(w)))
