"""The working shown for a beam or an envelope must evaluate to its results."""

import random
import re
from itertools import pairwise

import pytest
import sympy as sp

import beamlib as bl
from beamlib.show.working._steps import Equation
from tests.beams.cases import SI, US, stable_case
from tests.beams.exact import Exact

x = sp.Symbol("x")
NAMES = {"V": "shear", "M": "moment", "v": "deflection"}


def right_sides(page, left):
    return [equation.right for equation in page._all(Equation) if str(equation.left) == left]


def check_statics(page):
    """The reactions shown satisfy the equations shown, and each cut adds up to the peak after it."""
    equations = page._all(Equation)
    shown = {e.left: e.right.m for e in equations if re.fullmatch("[RM]_[A-Z]", str(e.left))}
    balances = [e.left for e in equations if e.left.free_symbols <= set(shown) and e.right is sp.S.Zero]
    scale = max(abs(value) for value in shown.values()) + 1
    assert len(balances) >= 2
    for balance in balances:
        assert float(balance.doit().subs(shown)) == pytest.approx(0, abs=1e-5 * scale)
    return balances, shown


def test_the_working_for_an_overhanging_beam():
    beam = bl.Beam("4 m", [bl.Pin("0 m"), bl.Roller("3 m")], [bl.UniformLoad("12 kN/m")])
    lines = repr(beam.steps()).splitlines()
    expected = [
        "The distributed load from 0 m to 4 m amounts to 48 kN at 2 m.",
        "R_A + R_B - 48 = 0",
        "3 R_B - 48 × 2 = 0",
        "R_A = 16 kN",
        "R_B = 32 kN",
        "V(x) = 16 - 12 x",
        "M(x) = 16 x - 6 x²",
        "V(x) = 48 - 12 x",
        "M(x) = -96 + 48 x - 6 x²",
        "V = 16 - 36   cutting just left of 3 m",
        "V_max = 20 kN   negative, at 3 m",
        "M_max = 10.67 kN·m   sagging, at 1.333 m",
        "The greatest moment the other way is 6 kN·m, hogging, at 3 m.",
    ]
    assert [line for line in lines if line in expected] == expected


@pytest.mark.parametrize("seed", range(30))
def test_the_working_evaluates_to_the_exact_results(seed):
    case, units = stable_case(random.Random(seed)), (SI, US)[seed % 2]
    (_, force), (_, length) = units
    beam, exact = case.beam(units), Exact(case)
    page = beam.steps()
    balances, shown = check_statics(page)
    assert len(balances) == 2 + len(case.hinges)
    assert ("statically indeterminate" in repr(page)) == (len(shown) > len(balances))
    forces = [value * force for symbol, value in shown.items() if symbol.name.startswith("R")]
    assert forces == pytest.approx([R for R, _ in exact.reactions], abs=1e-6 * max(map(abs, forces)) + 1e-9)
    for symbol, scale in (("V", force), ("M", force * length), ("v", 0.0254 if units is US else 0.001)):
        peak = getattr(beam, NAMES[symbol]).peak._value
        for formula, (a, b) in zip(right_sides(page, f"{symbol}(x)"), pairwise(case.breaks()), strict=True):
            for at in (a + 0.2 * (b - a), a + 0.9 * (b - a)):
                found = float(formula.subs(x, at / length)) * scale
                assert found == pytest.approx(exact(NAMES[symbol], at), abs=1e-8 * abs(peak) + 1e-15)
        if symbol != "v":
            assert float(right_sides(page, symbol)[0].doit()) * scale == pytest.approx(peak, rel=1e-6)
        size = right_sides(page, "delta" if symbol == "v" else f"{symbol}_max")[0]
        assert size.m * scale == pytest.approx(abs(peak))
    assert page._repr_markdown_().count("$") % 2 == 0


@pytest.mark.parametrize("seed", range(15))
def test_the_working_for_an_envelope_reaches_its_peaks(seed):
    train = bl.MovingLoad("20000 N", "35000 N", spacing=["1 m"])
    envelope = stable_case(random.Random(seed)).beam().envelope(train)
    page = envelope.steps()
    for symbol in "VM":
        peak = getattr(envelope, NAMES[symbol]).peak.value.m
        assert abs(float(right_sides(page, symbol)[0].doit())) == pytest.approx(abs(peak), rel=1e-6)
        assert right_sides(page, f"{symbol}_max")[0].m == pytest.approx(abs(peak), rel=1e-6)
    assert right_sides(page, "delta")[0].m == pytest.approx(abs(envelope.deflection.peak.value.m), rel=1e-6)


def test_a_wheel_beside_a_support_shows_no_rounding_error():
    text = repr(bl.Beam.simple("10 m").envelope(bl.MovingLoad("20 kN")).steps())
    for line in ("R_A = 20 kN", "R_B = 0 kN", "V_max = 20 kN", "10 R_B - 20 × 5 = 0", "M_max = 50 kN·m"):
        assert line in text
    assert "just beside the cut" in text and not re.search(r"\de-|10⁻", text)


def test_spans_typed_in_millimetres_are_worked_in_metres():
    text = repr(bl.Beam.simple("4000 mm", bl.UniformLoad("2 kN/m")).steps())
    assert "kN and m," in text and "M(x) = 4 x - x²" in text


def test_an_indeterminate_beam_says_what_compatibility_asks():
    text = repr(bl.Beam("5 m", [bl.Fixed(0), bl.Roller("5 m")], [bl.UniformLoad("8 kN/m")]).steps())
    assert "v = 0 and θ = 0 at A; v = 0 at B" in text and "EI cancels" in text and "R_B = 15 kN" in text


def test_too_many_segments_to_write_out():
    beam = bl.Beam.simple("100 m", [bl.PointLoad("1 kN", at=f"{at} m") for at in range(100)])
    with pytest.raises(bl.InputError, match="100 segments"):
        beam.steps()
