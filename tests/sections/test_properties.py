"""What must hold for any section, tried on random ones."""

import math
from itertools import pairwise

import numpy as np
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from scipy.integrate import quad

import beamlib as bl

pytestmark = pytest.mark.filterwarnings("ignore:This section has no")
repeatable = settings(max_examples=80, deadline=None, derandomize=True, database=None)

sizes = st.integers(20, 400).map(lambda n: n / 4)
shares = st.integers(2, 45).map(lambda n: n / 100)


@st.composite
def stars(draw):
    """Corners at rising angles round the origin, which never cross."""
    radii = draw(st.lists(sizes, min_size=3, max_size=12))
    turn = draw(st.sampled_from([0, 0.3, math.pi / 2]))
    angles = [turn + 2 * math.pi * k / len(radii) for k in range(len(radii))]
    return [(r * math.cos(a), r * math.sin(a)) for r, a in zip(radii, angles, strict=True)]


@st.composite
def recipes(draw):
    """A function that builds one section from lengths written by `u`."""
    b, h, tw, tf, corners = draw(sizes), draw(sizes), draw(shares), draw(shares), draw(stars())
    kind = draw(st.sampled_from([bl.IShape, bl.Tee, bl.Box, bl.Channel]))

    def flanged(u):
        return kind(b=u(b), h=u(h), tw=u(b * tw), tf=u(h * tf))

    def pierced(u):
        hole = bl.Circle(d=u(min(b, h) / 2)).at(u(b * tw), u(h * tf))
        return bl.Polygon([(0, 0), (u(b), 0), (u(b * 1.5), u(h)), (0, u(h))], holes=[hole])

    def side_by_side(u):
        return bl.BuiltUp(a=bl.Rectangle(u(b), u(h)), b=bl.Rectangle(u(h), u(b)).at(u(b), u(h * tf)))

    makers = [
        flanged,
        pierced,
        side_by_side,
        lambda u: bl.Circle(d=u(h)),
        lambda u: bl.Tube(d=u(h), t=u(h * tw)),
        lambda u: bl.Polygon([(u(x), u(y)) for x, y in corners]),
        lambda u: bl.BuiltUp.stack(a=flanged(u), b=bl.Rectangle(u(h), u(b)), c=bl.Rectangle(u(h * tw), u(h))),
    ]
    return draw(st.sampled_from(makers))


def in_mm(length):
    return f"{length!r} mm"


def in_inches(length):
    return f"{length / 25.4!r} in"


def resultant(profile, power):
    """The integral of stress × width × y**power over the depth, in SI units."""
    slices = profile.section._slices

    def integrand(y):
        cut = slices.cut(y)
        return profile._stress(cut) * cut.t * y**power

    return sum(quad(integrand, a, b, epsabs=1e-7)[0] for a, b in pairwise(slices.levels))


@repeatable
@given(recipes())
def test_shear_stress_adds_up_to_V_and_bending_stress_to_M(make):
    section = make(in_mm)
    assert resultant(section.shear_stress("-7 kN"), 0) == approx(-7000, rel=1e-7)
    assert resultant(section.bending_stress("3 N*m"), 1) == approx(-3, rel=1e-6)
    assert resultant(section.bending_stress("3 N*m"), 0) == approx(0, abs=1e-3)


@repeatable
@given(recipes())
def test_si_and_us_units_agree(make):
    def figures(section):
        values = [section.area, section.centroid, section.I, section.S_top, section.Q()]
        return [q.to_base_units().magnitude for q in (*values, section.shear_stress("1 kN").peak.value)]

    assert figures(make(in_inches)) == approx(figures(make(in_mm)), rel=1e-9, abs=0)


@repeatable
@given(recipes())
def test_the_peak_is_reached_and_never_passed(make):
    tau = make(in_mm).shear_stress("1 kN")
    slices, peak = tau.section._slices, tau.peak.value.m_as("Pa")
    heights = np.linspace(slices.levels[0], slices.levels[-1], 600).tolist()
    assert max(tau._stress(slices.cut(y)) for y in heights) <= peak * (1 + 1e-9)
    assert tau(tau.peak.at).m_as("Pa") == approx(peak, rel=1e-9)


@repeatable
@given(stars(), st.integers(1, 96))
def test_Q_and_width_against_clipping(corners, percent):
    section, figure = bl.Polygon(corners, unit="mm"), shapely.Polygon(corners)
    left, bottom, right, top = figure.bounds
    level, axis = bottom + (top - bottom) * (percent + 0.137) / 100, figure.centroid.y
    above = figure & shapely.box(left, level, right, top)
    chord = figure & shapely.LineString([(left, level), (right, level)])
    assert section.Q(in_mm(level - axis)).m_as("mm^3") == approx(above.area * (above.centroid.y - axis))
    assert section.width(in_mm(level - axis)).m_as("mm") == approx(chord.length)
