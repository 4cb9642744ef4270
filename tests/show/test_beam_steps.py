"""Every equation printed in the working for a beam or an envelope must be true as it is printed."""

import math
import random
import re
import unicodedata
from itertools import pairwise

import pytest
import sympy as sp

import beamlib as bl
from beamlib import symbolic as bs
from tests.beams.cases import SI, US, stable_case
from tests.beams.exact import Exact
from tests.symbolic.twins import random_beam, some_values

NAMES = {"V": "shear", "M": "moment", "θ": "slope", "v": "deflection"}
UNIT = re.compile(r" (kip·ft|k?N·m|kip|k?N|mm|in)$")


def equations(page):
    """Each printed equation: how many segments have been announced, its sides, and its note."""
    announced = 0
    for line, markdown in zip(repr(page).splitlines(), page._repr_markdown_().split("\n\n"), strict=True):
        announced += line.startswith("From ")
        if markdown.startswith("$$"):
            equation, _, note = line.partition("   ")
            yield announced - 1, equation.split(" = "), note


def evaluate(side, known):
    """The value of printed mathematics, and how far its four figures may leave it out."""
    code = re.sub(r"(?<=\d)[,\s](?=\d{3}\b)", "", UNIT.sub("", side))
    code = re.sub(r"⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda power: f"**{power[0]}", code)
    code = unicodedata.normalize("NFKC", code).replace("−", "-").replace(" × ", "*")
    code = re.sub(r"√(\w+)", r"√(\1)", code).replace("√", "sqrt")
    code = re.sub(r"(?<=[\w)]) (?=[\w(])", "*", code)
    names = {"sqrt": math.sqrt, **known}
    sizes = {name: value if callable(value) else abs(value) for name, value in names.items()}
    return eval(code, names), 1.5e-3 * abs(eval(re.sub(r"(?<!\*\*)-", "+", code), sizes))


def check_working(page, case, force=1.0, length=1.0, sag=1.0, given=()):
    """Evaluate the whole page against the exact solution of `case`, in units of `force` and `length`."""
    exact, spans, lines = Exact(case), list(pairwise(case.breaks())), list(equations(page))
    known = dict(given)
    for letter, (R, M) in zip("ABCDEFG", exact.reactions, strict=False):
        known |= {f"R_{letter}": R / force, f"M_{letter}": M / force / length}
    steps = list(dict.fromkeys(EI / force / length**2 for *_, EI in case.EI))
    known = {"EI": steps[0], **{f"EI{n}": EI for n, EI in enumerate(steps, 1)}, **known}
    for _, (left, right, *_), _ in lines:
        if re.fullmatch("C[₀-₉]+", left) and not re.search("C[₀-₉]", right):
            known[unicodedata.normalize("NFKC", left)] = evaluate(right, known)[0]
    scale = max(abs(each) for pair in exact.reactions for each in pair) / force + 1e-3
    checked = 0
    for segment, sides, note in lines:
        if sides[0] in ("V", "M", "V_max", "M_max", "δ") or (sides[-1] == "0" and "(x)" in sides[0] and note):
            continue
        start, end = spans[segment % len(spans)]
        x = start + 0.7 * (end - start)
        units = {"V": force, "M": force * length, "θ": 1.0, "v": length if "EI" in sides[0] else sag}
        here = {"x": x / length, **known}
        if sides[0].startswith("M(") and sides[0] != "M(x)":  # beside a wall
            x = evaluate(sides[0][1:], here)[0] * length
            x = min(case.breaks(), key=lambda at: abs(at - x)) + (1e-9 if "right" in note else -1e-9)
        here |= {key: lambda _, k=key, x=x, u=units: exact(NAMES[k], x) / u[k] for key in NAMES}
        (first, doubt), *others = (evaluate(side, here) for side in sides)
        for value, more in others:
            assert value == pytest.approx(first, abs=doubt + more + 1e-7 * scale), sides
            checked += 1
    assert checked >= 7 * len(spans)
    assert page._repr_markdown_().count("$") % 2 == 0


def printed(page, left, known=()):
    """The value that each equation for `left` ends in, with its doubt."""
    return [evaluate(sides[-1], dict(known)) for _, sides, _ in equations(page) if sides[0] == left]


def assert_in_order(page, expected):
    lines = iter(repr(page).splitlines())
    for line in expected:
        assert line in lines, line


def test_the_working_for_an_overhanging_beam():
    beam = bl.Beam("4 m", [bl.Pin("0 m"), bl.Roller("3 m")], [bl.UniformLoad("12 kN/m")])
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
        "M changes sign at 2.667 m: a point of contraflexure.",
        "V = 16 - 36   cutting just left of 3 m",
        "V_max = 20 kN   negative, at 3 m",
        "V(x) = 16 - 12 x = 0   at x = 1.333 m",
        "M_max = 10.67 kN·m   sagging, at 1.333 m",
        "The greatest moment the other way is 6 kN·m, hogging, at 3 m.",
    ]
    assert_in_order(beam.steps(), expected)


def test_a_simple_span_in_symbols_is_integrated_as_in_the_textbook():
    w, L, EI = sp.symbols("w L EI")
    expected = [
        "EI θ(x) = w L x²/4 - w x³/6 + C₁",
        "EI v(x) = w L x³/12 - w x⁴/24 + C₁ x + C₂",
        "C₂ = 0   v = 0 at A",
        "w L⁴/24 + C₁ L + C₂ = 0   v = 0 at B",
        "C₁ = -w L³/24",
        "δ = 5 w L⁴/(384 EI)   down, at L/2",
    ]
    assert_in_order(bs.Beam.simple(L, bs.UniformLoad(w), EI=EI).steps(), expected)


def test_an_indeterminate_beam_shows_its_compatibility_equation():
    page = bl.Beam("6 m", [bl.Fixed(0), bl.Roller("6 m")], [bl.UniformLoad("10 kN/m")]).steps()
    expected = [
        "M_A = 180 - 6 R_B",
        "C₁ = 0   θ = 0 at A",
        "-1620 + 72 R_B = 0   v = 0 at B",  # −wL⁴/8 + R L³/3
        "R_B = 22.5 kN",
        "M_A = 45 kN·m   counter-clockwise",
        "M(0) = -M_A = -45 kN·m   hogging, just right of A",
    ]
    assert_in_order(page, expected)
    assert "Take R_B as the redundant" in repr(page) and "EI cancels" in repr(page)


def test_a_wall_on_the_right_has_a_bending_moment_of_the_same_sign_as_its_couple():
    page = bl.Beam("3 m", [bl.Fixed("3 m")], [bl.UniformLoad("10 kN/m")]).steps()
    expected = ["M_A = -45 kN·m   so it is clockwise", "M(3) = M_A = -45 kN·m   hogging, just left of A"]
    assert_in_order(page, expected)


def test_a_curved_load_is_replaced_by_its_area_at_its_centroid():
    w, L = sp.symbols("w L")
    text = repr(bs.Beam.simple(L, bs.DistributedLoad(w * bs.x**2 / L**2)).steps())
    assert "W = ∫[0 to L] (w x²/L²) dx = w L/3" in text and "= 3 L/4" in text and "R_A = w L/12" in text
    text = repr(bs.Beam.simple(L, bs.DistributedLoad(w * sp.sin(2 * sp.pi * bs.x / L))).steps())
    assert "no net force" in text and "R_A = w L/(2 π)" in text


@pytest.mark.parametrize("seed", range(12))
def test_the_working_in_numbers_is_true_line_by_line(seed):
    case, units = stable_case(random.Random(seed)), (SI, US)[seed % 2]
    (_, force), (_, length) = units
    beam, sag = case.beam(units), 0.0254 if units is US else 0.001
    page = beam.steps()
    check_working(page, case, force, length, sag)
    unknowns = sum(1 + (kind == "fixed") for _, kind, _ in case.supports)
    assert ("compatibility equation" in repr(page)) == (unknowns > 2 + len(case.hinges))
    for symbol in "VM":
        peak = getattr(beam, NAMES[symbol]).peak.value.m
        ((total, doubt),) = printed(page, symbol)
        assert total == pytest.approx(peak, abs=doubt + 1e-9)
        assert printed(page, f"{symbol}_max")[0][0] == pytest.approx(abs(peak), rel=1e-3)
    assert printed(page, "δ")[0][0] == pytest.approx(abs(beam.deflection.peak.value.m), rel=1e-3)


@pytest.mark.parametrize("seed", range(1, 5))
def test_the_working_in_symbols_is_true_line_by_line(seed):
    rng = random.Random(100 + seed)
    beam, as_case = random_beam(rng)
    values = some_values(rng)
    given = {str(symbol).replace("delta", "δ"): value for symbol, value in values.items()}
    check_working(beam.steps(), as_case(values), given=given)


@pytest.mark.parametrize("seed", range(4))
def test_the_working_for_an_envelope_reaches_its_peaks(seed):
    train = bl.MovingLoad("20000 N", "35000 N", spacing=["1 m"])
    envelope = stable_case(random.Random(seed)).beam().envelope(train)
    page = envelope.steps()
    for symbol in "VM":
        peak = getattr(envelope, NAMES[symbol]).peak.value.m
        ((total, doubt),) = printed(page, symbol)
        assert abs(total) == pytest.approx(abs(peak), abs=doubt)
        assert printed(page, f"{symbol}_max")[0][0] == pytest.approx(abs(peak), rel=1e-3)
    assert printed(page, "δ")[0][0] == pytest.approx(abs(envelope.deflection.peak.value.m), rel=1e-3)


def test_a_wheel_beside_a_support_shows_no_rounding_error():
    text = repr(bl.Beam.simple("10 m").envelope(bl.MovingLoad("20 kN")).steps())
    for line in ("R_A = 20 kN", "R_B = 0 kN", "V_max = 20 kN", "10 R_B - 20 × 5 = 0", "M_max = 50 kN·m"):
        assert line in text
    assert "just beside the cut" in text and not re.search(r"\de-|10⁻", text)


def test_spans_typed_in_millimetres_are_worked_in_metres():
    text = repr(bl.Beam.simple("4000 mm", bl.UniformLoad("2 kN/m")).steps())
    assert "kN and m," in text and "M(x) = 4 x - x²" in text


def test_too_many_segments_to_write_out():
    beam = bl.Beam.simple("100 m", [bl.PointLoad("1 kN", at=f"{at} m") for at in range(100)])
    with pytest.raises(bl.InputError, match="100 segments"):
        beam.steps()
