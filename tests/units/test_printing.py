import pickle

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import beamlib as bl
from beamlib.units import _kinds as kinds
from beamlib.units import latex
from beamlib.units._reading import read

q = bl.quantity
KINDS = [kind for kind in vars(kinds).values() if isinstance(kind, kinds.Kind)]


@pytest.mark.parametrize(
    ("quantity", "printed"),
    [
        (q("10.66667 kNm"), "10.67 kN·m"),
        (q("32400 in-lb"), "32,400 lb·in"),
        (q("1200 kN"), "1200 kN"),
        (q("18556 Nm"), "18 560 N·m"),
        (q("60.12499999999999e6 mm4"), "60.13 × 10⁶ mm⁴"),
        (q("999960 N"), "1 × 10⁶ N"),
        (q("0.001185 m3"), "0.001185 m³"),
        (-0.0 * bl.u.kN, "0 kN"),
        (q("140 k-ft") / q("24 ksi"), "70 in³"),
        (q("4 kNm") / q("400e3 mm3"), "10 MPa"),
        (q("3 m") / q("150 mm"), "20"),
        (q("2 kN/m") * q("3 m"), "6 kN"),
        (q("10 kW") / q("100 rpm"), "0.9549 kN·m"),
        ([1, 2.5] * bl.u.m, "[1, 2.5] m"),
    ],
    ids=str,
)
def test_printing(quantity, printed):
    assert str(quantity) == repr(quantity) == f"{quantity}" == printed


def test_formats():
    assert f"{q('10.66667 kNm'):.1f}" == "10.7 kN·m"
    assert latex(q("60.1e6 mm4")) == r"60.1 \times 10^{6}\ \mathrm{mm^{4}}"
    assert latex(q("12000 mm2")) == r"12\,000\ \mathrm{mm^{2}}"
    assert latex(q("32400 in-lb")) == r"32{,}400\ \mathrm{lb{\cdot}in}"


def test_a_pickled_pound_is_still_a_force():
    assert pickle.loads(pickle.dumps(q("450 lb"))) + q("1 kip") == q("1450 lb")


@pytest.mark.parametrize(
    ("span", "load", "units"),
    [
        ("4 m", "12 kN", ["m", "kN·m", "MPa"]),
        ("400 mm", "50 N", ["mm", "N·m", "MPa"]),
        ("16 ft", "3 kip", ["ft", "kip·ft", "ksi"]),
        ("12'6\"", "450 lb", ["ft", "lb·ft", "psi"]),
        ("72 in", "450 lb", ["in", "lb·in", "psi"]),
        ("4 m", "3 kip", ["m", "kN·m", "MPa"]),
    ],
)
def test_results_answer_in_the_units_of_the_question(span, load, units):
    system = read(span, kinds.SPAN, "L")[1] | read(load, kinds.FORCE, "P")[1]
    assert [system.label(kind) for kind in (kinds.SPAN, kinds.MOMENT, kinds.STRESS)] == units


@settings(derandomize=True, max_examples=1000, deadline=None)
@given(
    st.floats(1e-15, 1e15),
    st.sampled_from([1, -1]),
    st.sampled_from(KINDS),
    st.builds(kinds.System, st.booleans(), st.booleans(), st.booleans()),
)
def test_what_is_printed_reads_back(size, sign, kind, system):
    for printed in (system.text(sign * size, kind), str(system.quantity(sign * size, kind))):
        assert read(printed, kind, "it")[0] == pytest.approx(sign * size, rel=5.001e-4)
