import math

import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import beamlib as bl
from beamlib.units import _kinds as kinds
from beamlib.units._reading import read

IN, FT, LB = 0.0254, 0.3048, 4.4482216152605

# Each row: the kind, the value in newtons and metres, and ways of typing it.
TYPED = [
    (
        kinds.SPAN,
        78 * IN,
        ["6 ft 6 in", "6 ft-6 in", "6'6\"", "6’6”", "6′ 6″", "6'-6\"", "6'6''", "6.5 feet"],
    ),
    (kinds.SPAN, 78 * IN, ["6 feet, 6 inches", "6 ft. 6 in.", "6½ ft", "6.5'", '78"', "6.5-ft"]),
    (kinds.SPAN, -78.5 * IN, ["-6 ft 6 1/2 in", "−6'-6½\"", "-6 ft 6.5 in"]),
    (kinds.SIZE, 2.5 * IN, ["2 1/2 in", "2-1/2 in", "2½ in", "2 ½ in", "2¹⁄₂ in", "5/2 in", "2.5 in."]),
    (kinds.SIZE, -2.5 * IN, ["-2 1/2 in", "−2-1/2 in"]),
    (kinds.SPAN, 2.5, ["2,5 m", "2.5 metres", "250 cm", "2500MM", " +2.5\u00a0m ", "2 500 mm", ".25e1 m"]),
    (
        kinds.LINE_LOAD,
        1200 * LB / FT,
        ["1,200 lb/ft", "1200 plf", "1.2 klf", "1.2 k/ft", "1200 lbs per foot"],
    ),
    (
        kinds.MOMENT,
        32400 * LB * IN,
        ["32,400 lb-in.", "2700 ft-lb", "2.7 k-ft", "2.7 kip·ft", "32.4 in.-kips"],
    ),
    (kinds.MOMENT, 18560, ["18 560 N·m", "18\u202f560 N⋅m", "18.56e6 Nmm", "18.560,0 Nm"]),
    (kinds.MOMENT, 5e3, ["5 kN*m", "5 kN-m", "5 kNm", "5 kN m", "5 kN·m", "5 kN.m", "5 KNM", "5 kN × m"]),
    (kinds.FORCE, 1.2e6, ["1,200,000 N", "1.2 MN", "1,200.0 kN", "1200,000 kN"]),
    (kinds.FORCE, 5e3, ["5 KN", "5kN", "5\u00a0kN", "5. kN"]),
    (kinds.FORCE, -5e3, ["−5 kN", "–5 kN", "- 5 kN"]),
    (kinds.FORCE, 2000 * LB, ["2 k", "2k", "2 kips", "2000 lbs", "2000 lbf", "2,000#"]),
    (kinds.STRESS, 0.75e6, ["0,750 MPa", "0.75 mpa", "0.75 N/mm2", "750 kN/m²", "0.75 N mm⁻²"]),
    (kinds.STRESS, 144 * LB / IN**2, ["144 psi", "0.144 ksi", "20736 psf", "144 lb/sq in"]),
    (kinds.INERTIA, 60.1e-6, ["60.1e6 mm^4", "60.1e6 mm**4", "60.1 × 10^6 mm4", "60.1x10⁶ mm⁴"]),
    (kinds.INERTIA, 1e-6, ["10^6 mm4", "10⁻⁶ m⁴", "1*10**-6 m^4", "1E6 mm^4", "1 × 10^(-6) m4"]),
    (kinds.INERTIA, 60.1e-6, ["60.1(10^6) mm4", "60.1 (10⁻⁶) m⁴"]),
    (kinds.RIGIDITY, 9e6, ["9000 kNm2", "9000 kN·m²", "9 MN m^2"]),
    (kinds.SPEED, 40 * math.pi, ["1200 rpm", "20 Hz"]),
    (kinds.POWER, 745.69987158227, ["1 hp"]),
    (kinds.FORCE, 0, [0, 0.0, "0", "-0 kN"]),
]


@pytest.mark.parametrize(("kind", "value", "text"), [(k, v, t) for k, v, texts in TYPED for t in texts])
def test_typed_quantities_mean_what_an_engineer_means(kind, value, text):
    assert read(text, kind, "it")[0] == pytest.approx(value, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("1,200 kN", "1200 or 1.200"),
        (5, "no unit"),
        ("5", "no unit"),
        ("5 kg", "mass"),
        ("2 ton", "mass"),
        ("5 m", "it is a length"),
        ("nan kN", "number"),
        (math.nan, "finite"),
        (math.inf * bl.u.kN, "finite"),
        (10**5000, "finite"),
        ("1e999 kN", "too large"),
        ("1e40 kN", "too large"),
        ("10 kN/2 m", "one number"),
        ("2*5 kN", "one number"),
        ("5 5 kN", "one number"),
        ("5-10 kN", "one number"),
        ("6'6", "inches need their mark"),
        ("five kN", "start with a number"),
        ("", "start with a number"),
        ("1,20,0 kN", "commas"),
        ("1.2.3 kN", "commas"),
        ("1/0 kN", "zero"),
        ("2 3/2 kN", "less than 1"),
        ("5 mN", "meganewtons"),
        ("5 km", "not a unit"),
        ("5 kN/m m", "brackets"),
        ("1" * 200 + " kN", "200 characters"),
        (None, "single number"),
        (True, "single number"),
        ([1, 2] * bl.u.kN, "single number"),
    ],
    ids=lambda value: value[:20] if isinstance(value, str) else type(value).__name__,
)
def test_a_refusal_names_the_argument_the_cause_and_the_fix(text, says):
    with pytest.raises(bl.InputError, match=says) as refusal:
        read(text, kinds.FORCE, "the load P")
    assert "for the load P" in str(refusal.value)
    assert 'such as "20 kN"' in str(refusal.value)


@pytest.mark.parametrize("text", ["6'6", "6 ft 6", "5'3", "6 ft 2"])
def test_inches_without_their_mark_are_not_a_power_of_feet(text):
    with pytest.raises(bl.InputError):
        bl.quantity(text)


@pytest.mark.parametrize("text", ["0 mm", "-1 in", 0, "1e-200 m"])
def test_a_size_must_be_positive(text):
    with pytest.raises(bl.InputError, match="greater than zero"):
        read(text, kinds.SIZE, "b", positive=True)


def test_quantities_from_another_registry():
    other = pint.UnitRegistry()
    value, system = read(3 * other.kip * other.ft, kinds.MOMENT, "M")
    assert value == pytest.approx(3000 * LB * FT)
    assert system.us
    assert read(2 * other.bar, kinds.STRESS, "p")[0] == pytest.approx(2e5)
    assert read(2 * other.kg * other.standard_gravity, kinds.FORCE, "P")[0] == pytest.approx(19.6133)
    assert read(2 * other.lb * other.standard_gravity, kinds.FORCE, "P")[0] == pytest.approx(2 * LB)
    for wrong in (450 * other.lb, 3 * other.kelvin, 3 * other.m):
        with pytest.raises(bl.InputError):
            read(wrong, kinds.FORCE, "P")


def test_text_given_straight_to_pint_gets_the_same_reading():
    assert bl.u("2 1/2 in").m_as("in") == 2.5
    assert bl.u.Quantity("1,5 m").m_as("mm") == pytest.approx(1500)
    assert (2 * bl.u.kN * 3 * bl.u.m).m_as("kNm") == 6
    assert (450 * bl.u.lb).m_as("N") == pytest.approx(450 * LB)


PIECES = [*"0123456789 ,./-+e^*x'\"()½⁴·", "ft", "in", "kN", "m", "10", "lb"]


@settings(derandomize=True, max_examples=1500, deadline=None)
@given(st.text() | st.lists(st.sampled_from(PIECES), max_size=10).map("".join))
def test_any_text_gives_a_quantity_or_a_refusal(text):
    try:
        result = bl.quantity(text)
    except bl.InputError as refusal:
        assert "\n" not in str(refusal)
    else:
        assert math.isfinite(result.magnitude)


@pytest.mark.parametrize("dot", "⸱⸳‧・･·⋅•∙ꞏᐧ⦁∗✕\u0387\uf0d7\u2062‐‑‒–—−\u00ad")
def test_any_dot_or_dash_from_a_textbook_joins_two_units(dot):
    assert str(bl.quantity(f"400 kip{dot}in.")) == "400 kip·in"


@pytest.mark.parametrize("dash", "‐‑‒–—―−⁃˗﹣－\u00ad\uf02d")
def test_any_dash_before_a_number_is_a_minus(dash):
    assert str(bl.quantity(f"{dash}5 kN")) == "-5 kN"


@pytest.mark.parametrize("space", "\u00a0\u2002\u2007\u2009\u200a\u202f\u205f\u3000\u2060\u200b")
def test_any_space_may_group_digits(space):
    assert bl.quantity(f"\u202a19{space}170{space}mm⁴\u202c").m_as("mm^4") == 19170


@pytest.mark.parametrize("ring", "°º˚")
def test_any_ring_is_a_degree(ring):
    assert str(bl.quantity(f"30{ring}")) == "30 deg"
