"""Worked lines, tables and pages of steps."""

import math
import re

import pytest
import sympy as sp
from hypothesis import given, settings
from hypothesis import strategies as st

import beamlib as bl
from beamlib.show.working._formula import arrange
from beamlib.show.working._steps import Equation, Heading, Steps
from beamlib.show.working._typeset import Setter

V, Q, I, t, b, h, h_1, M, T, d, w, L, E, A, x = sp.symbols("V Q I t b h h_1 M T d w L E A x", positive=True)
tau, sigma, r_1, r_2 = sp.symbols("tau sigma r_1 r_2", positive=True)


def test_a_line_is_formula_then_numbers_then_result():
    line = bl.worked(sp.Eq(tau, 4 * V / (3 * A)), V="450 lb", A="5 in^2")
    assert repr(line) == "τ = 4 V/(3 A) = 4 × 450 lb/(3 × 5 in²) = 120 psi"
    assert line._repr_latex_() == (
        r"$\displaystyle \tau = \frac{4 V}{3 A}"
        r" = \frac{4 \times 450\ \mathrm{lb}}{3 \times 5\ \mathrm{in^{2}}} = 120\ \mathrm{psi}$"
    )
    assert line.value.m_as("psi") == pytest.approx(120)


@pytest.mark.parametrize(
    ("expr", "written"),
    [
        (V * Q / (I * t), "V Q/(I t)"),
        (5 * w * L**4 / (384 * E * I), "5 w L⁴/(384 E I)"),
        ((b * h**3 - b * h_1**3 + t * h_1**3) / 12, "(b h³ - b h₁³ + t h₁³)/12"),
        (r_2**2 + r_2 * r_1 + r_1**2, "r₂² + r₂ r₁ + r₁²"),
        (L - x, "L - x"),
        (sp.sqrt(16 * V / (3 * sp.pi * tau)), "√(16 V/(3 π τ))"),
        (sp.cbrt(32 * M / (sp.pi * sigma)), "∛(32 M/(π σ))"),
        ((32 * M / (sp.pi * sigma)) ** (1 / 3), "∛(32 M/(π σ))"),
        (sp.cbrt(16 * sp.sqrt(M**2 + T**2) / (sp.pi * tau)), "∛(16 √(M² + T²)/(π τ))"),
        (16 * sp.sqrt(M**2 + T**2) / (sp.pi * d**3), "16 √(M² + T²)/(π d³)"),
        (-sp.sqrt(6 * M / (b * sigma)), "-√(6 M/(σ b))"),
    ],
)
def test_formulas_read_as_in_a_textbook(expr, written):
    assert Setter()(arrange(expr)).text == written


def test_text_is_shown_in_the_order_typed():
    line = bl.worked("y = c*b - (a - b)", a=1, b=2, c=3)
    assert repr(line) == "y = c b - (a - b) = 3 × 2 - (1 - 2) = 7"


def test_negative_numbers_and_powers_of_units_are_bracketed():
    line = bl.worked("z = -M*y/I + M^2/(M*d^3)", M="-3 kN*m", y="-10 mm", I="1e6 mm^4", d="100 mm")
    assert "-(-3 kN·m) × (-10 mm)/(1 × 10⁶ mm⁴) + (-3 kN·m)²/((-3 kN·m) × (100 mm)³)" in repr(line)
    assert line.value.m_as("MPa") == pytest.approx(-33)


def _formulas():
    leaves = st.sampled_from([b, h, t, sp.pi, *map(sp.Rational, ["2", "3", "-1", "1/2", "-5/12"])])

    def grow(inner):
        return st.one_of(
            st.builds(sp.Add, inner, inner),
            st.builds(sp.Mul, inner, inner, inner),
            st.builds(
                sp.Pow,
                inner,
                st.sampled_from([*map(sp.Rational, ["-2", "-1", "2", "1/2", "-1/2", "1/3", "2/3"])]),
            ),
        )

    return st.recursive(leaves, grow, max_leaves=8)


def _as_python(text):
    """The printed numbers, read as a person with a calculator would read them."""
    text = re.sub(
        "[⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda m: "**" + m[0].translate(str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")), text
    )
    text = re.sub(r"([√∛∜])([\d.π]+)", r"\1(\2)", re.sub(r"(?<=\d) (?=\d)", "", text))
    for sign, python in {"×": "*", "^": "**", "√": "sqrt", "∛": "cbrt", "∜": "root4", "π": "pi"}.items():
        text = text.replace(sign, python)
    return eval(text, {**vars(math), "root4": lambda value: value**0.25})


@settings(max_examples=250, derandomize=True, deadline=None)
@given(_formulas())
def test_the_printed_numbers_and_the_value_both_agree_with_sympy(expr):
    numbers = {s: value for s, value in {b: 1.5, h: 7, t: 0.25}.items() if expr.has(s)}
    bases = [power.base.subs(numbers) for power in expr.atoms(sp.Pow)]
    if not numbers or expr.has(sp.I, sp.zoo, sp.nan) or not all(base.is_positive for base in bases):
        return
    expected = float(expr.subs(numbers))
    line = bl.worked(sp.Eq(x, expr, evaluate=False), **{s.name: value for s, value in numbers.items()})
    assert line.value.magnitude == pytest.approx(expected, rel=1e-9, abs=1e-12)
    assert _as_python(repr(line).split(" = ")[2]) == pytest.approx(expected, rel=1e-9, abs=1e-12)


@pytest.mark.parametrize(
    ("name", "keyword"),
    [
        (r"\tau_{\mathrm{max}}", "tau_max"),
        ("τ_max", "tau_max"),
        (r"\sigma_\text{allow}", "sigma_allow"),
        ("h_1", "h1"),
        ("h₁", "h_1"),
        ("M_{max}", "M_max"),
        (r"\bar{y}", "y_bar"),
    ],
)
def test_a_symbol_is_found_however_it_is_spelt(name, keyword):
    assert bl.worked(sp.Eq(x, 2 * sp.Symbol(name)), **{keyword: 3}).value == 6


@pytest.mark.parametrize(
    ("formula", "values", "result"),
    [
        ("d = cbrt(32*M/(pi*sigma))", {"M": "32400 lb*in", "sigma": "1900 psi"}, "5.58 in"),
        ("S = M/sigma", {"M": "140 kip*ft", "sigma": "24 ksi"}, "70 in³"),
        ("M = P*L", {"P": "450 lb", "L": "6 ft"}, "2700 lb·ft"),
        ("M = P*L", {"P": "450 lb", "L": "6 ft", "unit": "lb-in"}, "32,400 lb·in"),
        ("s = n*F/q", {"n": 1, "F": "1.5 kN", "q": "20 kN/m"}, "75 mm"),
        ("a = 2*M/V", {"M": "30 kN*m", "V": "10 kN"}, "6 m"),
        ("L = 2*M/V", {"M": "3 kN*m", "V": "10 kN"}, "0.6 m"),
        ("q = V*Q/I", {"V": "1000 lb", "Q": "10 in^3", "I": "100 in^4"}, "100 lb/in"),
        ("w = P/L", {"P": "1000 lb", "L": "10 ft"}, "100 lb/ft"),
        ("theta = M*L/(E*I)", {"M": "2 kN*m", "L": "1 m", "E": "200 GPa", "I": "1e6 mm^4"}, "0.01 rad"),
        ("T = P/omega", {"P": "10 kW", "omega": "1000 rpm", "unit": "N*m"}, "95.49 N·m"),
        ("V = P*sin(alpha)", {"P": "10 kN", "alpha": "30 deg"}, "5 kN"),
        ("k = 1/A", {"A": "2 in^2"}, "0.5 /in²"),
        ("d = k*b", {"k": sp.sqrt(2), "b": "100 mm"}, "141.4 mm"),
        ("r = a/b", {"a": "1 ft", "b": "3 in"}, "4"),
        ("M = M_0 + P*L", {"M_0": 0, "P": "1 kN", "L": "2 m"}, "2 kN·m"),
        ("A = b*h", {"b": "2.5 m", "h": "4 m"}, "10 m²"),
        ("A = b*h", {"b": "10 ft", "h": "12 ft"}, "120 ft²"),
        ("A = b*h", {"b": "0.1 m", "h": "0.2 m"}, "20 000 mm²"),
        ("p = P/A", {"P": "125 lb", "A": "48 in^2"}, "2.604 psi"),
        ("p = P/A", {"P": "125 lb", "A": "48 in^2", "unit": "lb/in^2"}, "2.604 lb/in²"),
        ("p = P/A", {"P": "10 kN", "A": "4 m^2"}, "2.5 kPa"),
        ("p = w/s", {"w": "80 lb/ft", "s": "2 ft"}, "40 psf"),
        ("M = P*L", {"P": "0.1 kN", "L": "50 mm"}, "5 N·m"),
        ("M = sigma*S", {"sigma": "5 MPa", "S": "1000 mm^3"}, "5 N·m"),
        ("a = atan(x)", {"x": 0.5}, "0.4636 rad"),
        ("a = arcsin(x)/2", {"x": 0.5, "unit": "deg"}, "15 deg"),
        ("a = atan2(y, x) + b", {"y": "1 ft", "x": "12 in", "b": "5 deg"}, "50 deg"),
        ("k = exp(ln(x)) + log10(100)", {"x": 3}, "5"),
        ("c = L % a", {"L": "1 m", "a": "300 mm"}, "100 mm"),
        ("d = up(a, s)", {"a": "123 mm", "s": "1 cm"}, "130 mm"),
        ("R = a + b - c", {"a": "0.1 N", "b": "0.2 N", "c": "0.3 N"}, "0 N"),
    ],
)
def test_the_result_is_in_the_unit_an_engineer_would_write(formula, values, result):
    assert str(bl.worked(formula, **values).value) == result


def test_a_worked_line_feeds_the_next_unrounded():
    area = bl.worked("A = pi*d**2/4", d="1 in")
    assert bl.worked("d = sqrt(4*A/pi)", A=area).value.m_as("in") == pytest.approx(1, rel=1e-14)


@pytest.mark.parametrize(
    ("formula", "values", "message"),
    [
        ("tau = V/A", {"V": "1 kN"}, "A has no value"),
        ("tau = V/A", {"V": "1 kN", "A": "1 m^2", "I": "1 m^4"}, "I is not in it"),
        ("tau = V/A", {"V": "1 kg", "A": "1 m^2"}, "V: .*mass"),
        ("tau = V/A", {"V": "1 kN", "A": "0 m^2"}, "divides by A"),
        ("tau = V/A", {"V": "1 kN", "A": "1 m", "unit": "MPa"}, "force per length, but .* is a stress"),
        ("tau = V/A", {"V": "1 kN", "A": "1 m^2", "unit": "bananas"}, "for unit"),
        ("tau = V/A", {"V": "450 lb", "A": 5}, "A has no unit"),
        ("sigma_max = M/I", {"M": "1 kN*m", "I": "1 m^4"}, "sigma_max is a stress, but"),
        ("tau = V/A", {"V": 450, "A": "5 in^2"}, "V has no unit"),
        ("M = P*L + w*L", {"P": "1 kN", "L": "1 m", "w": "1 kN/m"}, "P L is a moment but w L is a force"),
        ("d = sqrt(A)", {"A": "-1 m^2"}, "negative"),
        ("d = sqrt(S)", {"S": "1 m^3"}, "no unit"),
        ("y = sin(L)", {"L": "1 m"}, "L must be a plain number"),
        ("y = h_1", {"h_1": 1, "h1": 2}, "given twice"),
        ("tau = 4V/3A", {}, "cannot be read"),
        ("tau = print(1)", {}, "no function called print"),
        ("a = atan(x, 2)", {"x": 1}, "atan takes one value"),
        ("a = asin(x)", {"x": 2}, "has no value for 2"),
        ("a = atan(L)", {"L": "1 m"}, "L must be a plain number"),
        ("x = L % P", {"L": "1 m", "P": "1 N"}, "do not agree"),
        ("V/A", {}, "name on its left"),
        (V / A, {}, "needs an equation"),
        (sp.Eq(sigma, M / sp.I, evaluate=False), {}, "sp.I"),
        (sp.Eq(Q, sp.Integral(sp.Function("f")(x), (x, 0, h))), {"h": "1 m"}, "doit"),
    ],
)
def test_refusals_name_the_cause(formula, values, message):
    with pytest.raises(bl.InputError, match=message):
        bl.worked(formula, **values)


def test_a_long_line_is_broken_and_keeps_every_term():
    terms = " + ".join(f"A_{i}*y_{i}" for i in range(8))
    values = {f"A_{i}": "6123.5 mm^2" for i in range(8)} | {f"y_{i}": f"12{i}.5 mm" for i in range(8)}
    rows = bl.worked(f"ybar = ({terms})/A", A="48988 mm^2", **values)._repr_latex_().split(r"\\")
    assert max(row.count("6123.5") for row in rows) == 3  # three such terms are 650 px wide
    assert sum(row.count("6123.5") for row in rows) == 8
    assert all(
        row.count("{") == row.count("}") and row.count(r"\left") == row.count(r"\right") for row in rows
    )


def test_a_table_puts_units_in_its_header():
    q = bl.quantity
    rows = [
        {"shape": "a|b", "tau_max": q("2 ksi"), "V_web/V": 0.94213, "n": 12345, "ok": True},
        {"shape": "c", "tau_max": bl.worked("tau = V/A", V="500 lb", A="1 in^2"), "ok": False},
    ]
    assert bl.table(rows)._repr_markdown_().splitlines() == [
        r"| shape | $\tau_{\mathrm{max}}$ (ksi) | $V_{\mathrm{web}}/V$ | $n$ | ok |",
        "| :-- | --: | --: | --: | :-- |",
        r"| a\|b | 2 | 0.94213 | 12345 | yes |",
        "| c | 0.5 |  |  | no |",
    ]
    assert repr(bl.table(rows, units={"tau_max": "psi"}, figures=2)).splitlines()[:2] == [
        "shape  τ_max (psi)  V_web/V      n  ok",
        "a|b           2000     0.94  12345  yes",
    ]


def test_a_cell_may_be_a_formula_or_a_check():
    check = bl.check(bl.Beam.simple("1 m"), bl.Circle(d="1 m"), bl.Allowable(bending="1 MPa"))
    row = bl.table([{"formula": V * Q / (I * t), "verdict": check}])._repr_markdown_().splitlines()[-1]
    assert row == r"| $\displaystyle \frac{V Q}{I t}$ | OK: bending governs |"


def test_si_and_us_rows_keep_their_own_units():
    shown = repr(bl.table({"V": bl.quantity(V)} for V in ("30 kip", "125 kN")))
    assert shown.split() == ["V", "30", "kip", "125", "kN"]


@pytest.mark.parametrize(
    ("rows", "units"),
    [([], None), ([1, 2], None), (3, None), ([{"a": 1.0}], {"b": "m"}), ([{"a": 1 * bl.u.m}], {"a": "kN"})],
)
def test_a_bad_table_is_refused(rows, units):
    with pytest.raises(bl.InputError):
        bl.table(rows, units)


def test_pages_join_and_keep_their_mathematics():
    moment = Equation(sp.Function("M")(x), 16.00001 * x - 6.0 * x**2 - 3, note=r"for $0 \le x \le 3$ m")
    first = Steps(Heading("Moment"), None, moment)
    page = first + Steps(
        r"So **$\sigma_{\mathrm{max}}$** is", bl.worked("sigma = M/S", M="1 N*m", S="1 cm^3")
    )
    assert repr(page).splitlines() == [
        "Moment",
        "M(x) = -3 + 16 x - 6 x²   for 0 ≤ x ≤ 3 m",
        "So σ_max is",
        "σ = M/S = 1 N·m/(1 cm³) = 1 MPa",
    ]
    assert page._repr_markdown_().startswith("#### Moment\n\n$$M")
    assert page._all(Equation)[0].right.subs(x, 1) == pytest.approx(7.00001)
    assert page._results("sigma")[0].m_as("MPa") == pytest.approx(1)
    assert len(first._blocks) == 2


def test_an_exact_result_reads_the_same_when_the_next_line_uses_it():
    M = bl.worked("M = P*L", P="1875 lb", L="270 in")
    assert repr(M).endswith("= 506,250 lb·in")
    assert "506,250 lb·in" in repr(bl.worked("S = M/sigma", M=M, sigma="7500 psi"))


y, a, P, i, n = sp.symbols("y a P i n")
v, bracket = sp.Function("v")(x), sp.SingularityFunction


@pytest.mark.parametrize(
    ("sides", "text", "tex"),
    [
        (
            (Q, sp.Integral(y, A), sp.Integral(y * b, (y, h_1, h / 2))),
            "Q = ∫ y dA = ∫[h₁ to h/2] b y dy",
            r"Q = \int y\, dA = \int_{h_{1}}^{\frac{h}{2}} b y\, dy",
        ),
        (
            (sp.Eq(tau, V * sp.Integral(y, (A, sp.Symbol("A_1"))) / (I * t)),),
            "τ = V ∫[A₁] y dA/(I t)",
            r"\tau = \frac{V \int_{A_{1}} y\, dA}{I t}",
        ),
        ((Q, sp.Sum(A * y, (i, 1, n))), "Q = Σ[i = 1 to n] A y", r"Q = \sum_{i=1}^{n} A y"),
        ((E * I * v.diff(x, 2), M), "E I d²v/dx² = M", r"E I \frac{d^{2}v}{dx^{2}} = M"),
        (
            (M, P * x - w * bracket(x, a + b, 2) / 2 - P * bracket(x, a, 1)),
            "M = P x - P ⟨x - a⟩¹ - w ⟨x - (a + b)⟩²/2",
            r"P \left\langle x - a\right\rangle ^{1}",
        ),
        ((sp.Le(M / A, sigma), bl.quantity("9 MPa")), "M/A ≤ σ = 9 MPa", r"\frac{M}{A} \le \sigma = 9"),
        (("q = V*Q/I = tau*t",), "q = V Q/I = τ t", r"q = \frac{V Q}{I} = \tau t"),
    ],
)
def test_a_derivation_is_set_as_mathematics(sides, text, tex):
    shown = bl.formula(*sides)
    assert repr(shown) == text
    assert tex in shown._repr_latex_()


def test_a_worked_integral_is_shown_before_and_after_it_is_done():
    line = bl.worked(sp.Eq(Q, sp.Integral(b * y, (y, 0, h / 2))), b="2 in", h="4 in")
    assert repr(line) == "Q = ∫[0 to h/2] b y dy = b h²/8 = 2 in × (4 in)²/8 = 4 in³"


@pytest.mark.parametrize(("at", "moment"), [("1 m", 0), ("2 m", 0), ("5 m", 18)])
def test_macaulays_bracket_is_nothing_until_its_load_is_reached(at, moment):
    line = bl.worked(sp.Eq(M, w * bracket(x, a, 2) / 2), w="4 kN/m", a="2 m", x=at)
    assert line.value.m_as("kN*m") == pytest.approx(moment)


def test_printed_steps_hold_no_markup():
    beam = bl.Beam.simple("4 m", bl.UniformLoad("5 kN/m"), EI="9000 kN*m^2")
    tee = bl.Tee(b="200 mm", h="230 mm", tw="30 mm", tf="30 mm")
    allowable = bl.Allowable(bending="10 MPa", shear="1 MPa")
    results = [beam, tee, tee.shear_stress("5 kN"), bl.check(beam, tee, allowable)]
    results.append(bl.lightest(bl.shapes("W"), beam, allowable))
    for result in results:
        assert not re.search(r"[\\${}^]|\*\*|bar\b|sum[A-Z]", repr(result.steps()))
    assert "ȳ = ΣAȳ/ΣA" in repr(tee.steps())


def test_a_formula_needs_an_equation():
    with pytest.raises(bl.InputError, match="needs an equation"):
        bl.formula(V / A)


def test_a_constant_leads_its_term_and_a_greek_subscript_is_a_letter():
    C, x = sp.symbols("C_1 x")
    shown = bl.formula(sp.Eq(sp.Symbol("sigma_alpha"), x * C))
    assert repr(shown) == "σ_α = C₁ x"
    assert r"\sigma_{\alpha}" in shown._repr_latex_()


def test_a_left_side_given_as_text_is_a_formula_and_not_one_symbol():
    assert bl.formula("I_glued/I_loose", 9)._repr_latex_().count(r"\frac") == 1


def test_a_unit_with_a_stroke_is_bracketed_before_it_is_divided():
    assert "= (12 kN/m)/2 =" in repr(bl.worked("w_1 = w/2", w="12 kN/m"))


def test_a_subscript_that_begins_with_bar_is_no_bar():
    assert repr(bl.formula("M_bare = y_bar*P")) == "M_bare = ȳ P"


def test_a_rounded_float_shows_no_more_figures_than_it_holds():
    assert str(bl.table([{"x": (sp.Symbol("L") * sp.sqrt(2)).evalf(4)}])).endswith("1.414 L")
