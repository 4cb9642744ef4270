"""Formulas in the order a textbook writes them.

SymPy sorts factors alphabetically and splits roots up, so VQ/It comes back as QV/It and √(16V/3πτ) as
4√3·√V/(3√π·√τ). `parse` and `arrange` give unevaluated SymPy whose arguments stand in reading order.
"""

import re
import unicodedata
from functools import cache
from typing import Any

import sympy as sp

from beamlib.show.working._grammar import FUNCTIONS, Term, term_of
from beamlib.units import InputError

_SPELT = {"abs": "Abs", "max": "Max", "min": "Min", "ceil": "ceiling", "%": "Mod"}
_IN_SYMPY = {
    name: getattr(sp, _SPELT.get(name, name), None) or sp.Function(name)
    for name in (*FUNCTIONS, "%")
    if name not in ("sqrt", "cbrt")
}
OPERATION_OF = {function: name for name, function in _IN_SYMPY.items()}
"""The grammar's name for each SymPy function that it has."""

# Constants and counts come first, then actions, material, section and lengths: C₁x, nF, VQ, EI, It, bh³, wLx.
_LETTERS = "C n k P W w q p R V M T F sigma tau gamma rho E G EI I J Q S A delta a b t h d r c L x y"
_ORDER = _LETTERS.split()


def plain_name(name: str) -> str:
    r"""A symbol's name as a keyword: `\tau_{\mathrm{max}}` and `τ_max` are both `tau_max`."""
    name = re.sub(r"\\(?:bar|overline)\s*\{?(\w)\}?", r"\1bar", name.replace("ȳ", "ybar"))
    name = re.sub(r"\\(?:mathrm|text|rm)|[\\{}\s]", "", name).replace(",", "_")
    name = re.sub(r"[₀-₉]+", lambda digits: "_" + unicodedata.normalize("NFKC", digits[0]), name)
    name = re.sub(r"[α-ωΑ-Ω]", _spell, name)
    return re.sub(r"(?<=[A-Za-z])(\d+)$", r"_\1", name)


def _spell(letter: re.Match[str]) -> str:
    word = unicodedata.name(letter[0]).split()[-1].replace("LAMDA", "LAMBDA")
    return word.capitalize() if letter[0].isupper() else word.lower()


def product(*factors: Any) -> Any:
    return factors[0] if len(factors) == 1 else sp.Mul(*factors, evaluate=False)


@cache
def parse(text: str) -> tuple[Any, ...]:
    """The sides of the equation in `text`, such as "tau = V*Q/(I*t)", exactly as written."""
    sides = text.split("=")
    if len(sides) < 2 or not all(side.strip() for side in sides):
        raise InputError(
            f'The formula "{text}" cannot be read. Write it like "tau = 4*V/(3*A)", with a name on its left.'
        )
    return tuple(expression(term_of(side)) for side in sides)


def expression(term: Term) -> Any:
    """A term of the grammar as unevaluated SymPy."""
    args = [expression(arg) for arg in term.args]
    match term.op:
        case "number":
            return sp.sympify(term.value)
        case "name":
            return sp.pi if term.value == "pi" else sp.Symbol(term.value)
        case "unary -":
            return _negated(args[0])
        case "+" | "-":
            last = _negated(args[1]) if term.op == "-" else args[1]
            return sp.Add(*sp.Add.make_args(args[0]), last, evaluate=False)
        case "*":  # a/b*c is a fraction, times c
            return product(*(args[:1] if term.args[0].op == "/" else sp.Mul.make_args(args[0])), args[1])
        case "/":
            return product(*sp.Mul.make_args(args[0]), sp.Pow(args[1], -1, evaluate=False))
        case "**":
            return sp.Pow(args[0], args[1].doit(), evaluate=False)
        case "sqrt" | "cbrt":
            return sp.Pow(args[0], sp.Rational(1, 2 if term.op == "sqrt" else 3), evaluate=False)
    return _IN_SYMPY[term.op](*args, evaluate=False)


def _negated(term: Any) -> Any:
    return product(sp.S.NegativeOne, *sp.Mul.make_args(term))


def arrange(expr: Any) -> Any:
    """The same expression with its factors and terms in textbook order, and its roots put back together."""
    if expr.is_Add:
        return _arrange_sum(expr)
    if expr.is_Mul:
        return _arrange_product([_exact_power(factor) for factor in expr.args])
    if expr.is_Pow:
        base, power = _exact_power(expr).as_base_exp()
        return sp.Pow(arrange(base), power, evaluate=False)
    if expr.func in OPERATION_OF:
        return expr.func(*map(arrange, expr.args), evaluate=False)
    return expr


def _exact_power(factor: Any) -> Any:
    """Python turns the 1/3 of `x**(1/3)` into 0.333...; turn it back."""
    if factor.is_Pow and factor.exp.is_Float:
        exact = sp.Rational(factor.exp).limit_denominator(12)
        if abs(exact - factor.exp) < 1e-12:
            return sp.Pow(factor.base, exact, evaluate=False)
    return factor


def _rank(factor: Any) -> tuple[float, str, float]:
    base, power = factor.as_base_exp()
    size = -abs(float(power)) if power.is_Number else 0.0
    if factor.is_number:
        return (-2 if factor.is_Number else -1, "", 0)
    if isinstance(base, sp.Integral | sp.Sum | sp.Derivative):  # last, so that it is clear what it acts on
        return (len(_ORDER) + 2, str(base), size)
    if not base.is_Symbol:
        return (len(_ORDER) + 1, str(base), size)
    letter, _, subscript = plain_name(base.name).partition("_")
    if letter == "r" and subscript == "1":
        subscript = "3"  # the outer radius r₂ comes first
    place = _ORDER.index(letter) if letter in _ORDER else len(_ORDER)
    return (place, f"{letter}_{subscript}", size)


def _arrange_sum(expr: Any) -> Any:
    below = {sp.denom(term.as_coeff_Mul(rational=True)[0]) for term in expr.args}
    if len(below) == 1 and (common := below.pop()) != 1:
        return product(sp.Rational(1, common), _arrange_sum(sp.Add(*(term * common for term in expr.args))))
    terms = sorted(expr.args, key=lambda t: sorted(_rank(f) for f in sp.Mul.make_args(t) if not f.is_number))
    if expr.has(sp.SingularityFunction):
        terms.sort(key=_along_the_beam)
    elif len(expr.free_symbols) == 1 and expr.is_polynomial() and expr.has(sp.Float):
        terms.sort(
            key=lambda term: sp.total_degree(term, *expr.free_symbols)
        )  # M(x) is written in rising powers of x
    else:
        lead = next((term for term in terms if not term.could_extract_minus_sign()), terms[0])
        terms.sort(key=lambda term: term is not lead)
    return sp.Add(*map(arrange, terms), evaluate=False)


def _along_the_beam(term: Any) -> tuple[int, float]:
    """Macaulay's terms go in the order that they start, as far as that can be told; constants go last."""
    brackets = term.atoms(sp.SingularityFunction)
    if not brackets:
        return (2 * any(re.fullmatch(r"C_\d", plain_name(each.name)) for each in term.free_symbols), 0)
    start = max(brackets, key=str).args[1]
    guess = start.subs({each: 10 if each.name == "L" else 1 for each in start.free_symbols})
    return (1, float(guess) if guess.is_real else 0)


def _arrange_product(factors: list[Any]) -> Any:
    rooted = [f for f in factors if f.is_Pow and f.exp.is_Rational and not f.exp.is_Integer]
    indices = [f.exp.q for f in rooted if not f.is_number]
    if len(rooted) < 2 or not indices:
        return product(*map(arrange, sorted(factors, key=_rank)))
    index = min(indices)
    outside = [f for f in factors if f not in rooted]
    inside = [f.base ** (f.exp * index) for f in rooted]
    if all(f.is_number for f in outside):  # the coefficient came out of the root too
        coefficient = sp.Mul(*outside)
        inside.append(abs(coefficient) ** index)
        outside = [sp.S.NegativeOne] if coefficient.is_negative else []
    root = sp.Pow(arrange(sp.Mul(*inside)), sp.Rational(1, index), evaluate=False)
    return product(*map(arrange, sorted(outside, key=_rank)), root)
