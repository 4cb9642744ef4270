"""Arithmetic as a student writes it. The expected values are worked by hand."""

import math
import pickle

import numpy as np
import pint
import pytest
import sympy as sp

import beamlib as bl

q = bl.quantity
x = sp.Symbol("x")
BEAM = bl.Beam.simple("4 m", bl.UniformLoad("2 kN/m"))  # M = 4 kN·m and V = ±4 kN
JOIST = bl.Rectangle(b="100 mm", h="200 mm")  # S = 666,667 mm³
M, V = BEAM.moment.peak, BEAM.shear.min
SIGMA = JOIST.bending_stress(M).max
DEPTH = bl.minimum_size(lambda h: bl.Rectangle(b="100 mm", h=h), BEAM, bl.Allowable("6 MPa"))  # 200 mm


@pytest.mark.parametrize(
    ("result", "printed"),
    [
        (lambda: round(M.value / JOIST.S, 2), "6 MPa"),
        (lambda: round((6 * M.value / q("12 MPa") / q("100 mm")) ** 0.5), "141 mm"),
        (lambda: round(np.sqrt(6 * M.value / q("12 MPa") / q("100 mm"))), "141 mm"),
        (lambda: round(q("4 m") / q("300 mm"), 2), "13.33"),
        (lambda: np.ceil(q("4 m") / q("70 mm")), "58"),
        (lambda: round((q("140 k-ft") / q("24 ksi")).magnitude, 9), "70.0"),
        (lambda: 5 * q("2 kN/m") * q("4 m") ** 4 / (384 * q("10 GPa") * JOIST.I), "10 mm"),
        (lambda: q("1 kip") * q("1 ft") ** 3 / q("1 ksi"), "1728 in⁵"),
        (lambda: f"{JOIST.I:>17}", "  66.67 × 10⁶ mm⁴"),
        (lambda: M.value / "12 MPa", "333 300 mm³"),
        (lambda: "2 m" * q("2 kN"), "4 kN·m"),
        (lambda: "4 m" / q("200 mm"), "20"),
        (lambda: "1 m" - q("200 mm"), "800 mm"),
        (lambda: 1 / q("2 m"), "0.5 /m"),
        (lambda: q("5 kN") * q("10 ft"), "11.24 kip·ft"),
        (lambda: M / JOIST.S, "6 MPa"),
        (lambda: M / SIGMA, "666 700 mm³"),
        (lambda: q("8 kN m") - M, "4 kN·m"),
        (lambda: np.float64(2) * M, "8 kN·m"),
        (lambda: np.array([1, 2]) * M, "[4, 8] kN·m"),
        (lambda: SIGMA * 2, "12 MPa"),
        (lambda: abs(V), "4 kN"),
        (lambda: round(DEPTH / 3), "67 mm"),
        (lambda: max(BEAM.shear.max, V), "4 kN at 0 m"),
        (lambda: M.to("N m"), "4000 N·m"),
        (lambda: f"{M:.1f} {M}", "4.0 kN·m 4 kN·m at 2 m"),
        (lambda: 2 * bl.worked("A = b*h", b="2 in", h="3 in"), "12 in²"),
        (lambda: sp.pi * q("10 mm") ** 2 / 4, "78.54 mm²"),
        (lambda: sp.Rational(3, 2) * V / JOIST.area, "-0.3 MPa"),
        (lambda: q("5 mm") * sp.sqrt(2), "7.071 mm"),
        (lambda: q("10 kW") / q("20 Hz").to("rad/s"), "0.07958 kN·m"),
        (lambda: bl.Quantity("1,5 m") + bl.Quantity(50, "cm"), "2 m"),
        (lambda: bl.Quantity(450, "lb") * q("6 ft"), "2700 lb·ft"),
    ],
)
def test_arithmetic(result, printed):
    assert str(result()) == printed


def test_comparisons_with_text_and_results():
    assert q("4 kN m") == "4000 N m"
    assert q("4 kN m") != "a word"
    assert SIGMA < "6.1 MPa"
    assert not SIGMA < "5.9 MPa"
    assert q("3 kN m") < M
    assert BEAM.shear.max == "4 kN"
    assert V < 0


def test_equal_lengths_in_other_units_are_equal():
    assert q("12 in") == q("1 ft")
    assert q("1 ft") <= q("12 in") <= q("1 ft")
    assert not q("12 in") < q("1 ft")
    assert q("12.000001 in") > q("1 ft")


def test_a_ratio_is_a_plain_number_to_sympy():
    ratio = q("1 m") / q("500 mm")
    assert [float(each.subs(x, 3)) for each in (ratio * x, ratio + x, x / ratio)] == [6, 5, 1.5]


def test_changing_an_array_changes_what_is_computed_from_it():
    stresses = np.array([4.0, 8.0]) * bl.u.kN * q("1 m") / q("1e6 mm^3")
    stresses[0] = q("1 MPa")
    assert (2 * stresses).m_as("MPa") == pytest.approx([2, 16])


def test_a_remainder_in_place_is_not_forgotten():
    S = before = q("4 kN*m") / "12 MPa"
    S %= q("100000 mm^3")
    assert (str(S * 1), str(before * 1)) == ("33 330 mm³", "333 300 mm³")
    assert q("1 m") % "300 mm" == "100 mm"
    assert q("1 m") // "300 mm" == 3


def test_a_unit_changed_in_place_stays_changed():
    S = q("4 kN*m") / "8 MPa"
    S.ito("cm^3")
    assert str(S * 2) == "1000 cm³"
    with pytest.raises(bl.InputError, match="measures something else"):
        S.ito("kN")


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        (lambda a: a.sort(), [2, 4, 8]),
        (lambda a: a[1:].__setitem__(0, q("1 MPa")), [8, 1, 2]),
        (lambda a: a.fill(q("3 MPa")), [3, 3, 3]),
        (lambda a: a.put([2], q("5 MPa")), [8, 4, 5]),
        (lambda a: a.magnitude.__imul__(10), [80, 40, 20]),
        (lambda a: a.ito_base_units(), [8, 4, 2]),
    ],
)
def test_no_change_to_an_array_leaves_a_stale_copy(change, expected):
    stresses = np.array([8.0, 4.0, 2.0]) * bl.u.kN * q("1 m") / q("1e6 mm^3")
    change(stresses)
    assert (stresses * 1).m_as("MPa") == pytest.approx(expected)
    assert (q("1 mm^2") * stresses).m_as("N") == pytest.approx(expected)


@pytest.mark.parametrize(
    ("slip", "advice"),
    [
        (lambda: M + V, "Cannot add 4 kN·m and -4 kN"),
        (lambda: M.value + 2, "give every number its unit"),
        (lambda: SIGMA > 3, "Cannot compare 6 MPa and 3"),
        (lambda: M.to("kN"), "measures something else"),
        (lambda: M.to("bananas"), "no such unit"),
        (lambda: math.sqrt(JOIST.area), r"\*\* 0.5"),
        (lambda: x * q("5 kN"), "bl.worked"),
        (lambda: q("5 kN") * x, "bl.worked"),
        (lambda: (x**2).subs(x, q("5 m")), "bl.worked"),
        (lambda: JOIST.bending_stress(BEAM.moment), r"its \.peak"),
        (lambda: JOIST.shear_stress(BEAM.reactions[0]), r"its \.force"),
        (lambda: q("10 kW") / (2 * math.pi * q("20 Hz")), "count twice"),
        (lambda: q("10 kW") / (2 * math.pi * 20 * bl.u.Hz), "count twice"),
        (lambda: q("1200 rpm") * 2 * 3.14 / 60, "count twice"),
        (lambda: bl.worked("T = P/(2*pi*f)", P="10 kW", f="20 Hz"), "count twice"),
        (lambda: bl.worked("T = 60*P/(2*pi*n)", P="10 kW", n="1200 rpm"), "count twice"),
        (lambda: bl.worked("V = P*sin(a)", P="1 kN", a=30), "30 deg"),
        (lambda: bl.worked("V = P*sin(30)", P="1 kN"), "30 deg"),
        (lambda: bl.worked("I = b*h^3/12", b=100, h="200 mm"), "b has no unit"),
        (lambda: bl.Allowable(deflection="1/2"), "no unit"),
    ],
)
def test_slips_are_refused(slip, advice):
    with pytest.raises(bl.InputError, match=advice):
        slip()


def test_pint_still_recognises_a_clash_of_units():
    assert not q("1 m").is_compatible_with("kN")
    with pytest.raises(pint.DimensionalityError) as caught:
        q("1 m").to("kN")
    assert str(pickle.loads(pickle.dumps(caught.value))) == str(caught.value)


@pytest.mark.parametrize(("force", "printed"), [("125 lb", "2.604 psi"), ("125 kip", "2.604 ksi")])
def test_a_force_on_square_inches_is_a_stress_by_its_usual_name(force, printed):
    stress = bl.quantity(force) / "48 in^2"
    assert str(stress) == printed
    assert str(stress * "48 in^2") == force


def test_a_symbol_where_a_quantity_belongs_points_to_beams_in_symbols():
    with pytest.raises(bl.InputError, match=r"beamlib\.symbolic"):
        bl.Beam.simple(sp.Symbol("L"))
    with pytest.raises(bl.InputError, match=r"beamlib\.symbolic"):
        2.5 * sp.Symbol("w") * bl.u.kN
