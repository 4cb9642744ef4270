"""Sets a formula in TeX and in plain text at once, with symbols or with numbers in their places.

SymPy's own printer sorts what it prints, so a formula and its numbers would come out in different orders.
"""

import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cache
from typing import Any

import sympy as sp
from sympy.core.evalf import prec_to_dps

from beamlib.show.working._formula import OPERATION_OF, arrange, expression, plain_name, product
from beamlib.show.working._grammar import Term
from beamlib.show.working._plain import LOWERED, RAISED, plain_maths
from beamlib.units import Quantity, latex, make, powers_of
from beamlib.units import text as printed

LINE = 82  # what fits in 700 px; widths are counted in digits

_GREEK = {plain_name(letter): letter for letter in "αβγδΔεηθκλμνξπρσΣτφψω"}
_TEX_HAS = ("max", "min", "sin", "cos", "tan", "cot", "sec", "sinh", "cosh", "tanh", "exp", "ln")


class Binding(IntEnum):
    """How tightly a piece holds together, which decides where brackets go."""

    SIGNED = 0  # a sum, or anything that starts with a minus
    FRACTION = 1
    PRODUCT = 2  # a number with its unit is one too
    POWER = 3
    ATOM = 4


@dataclass(frozen=True)
class Ink:
    """A piece of mathematics in both forms, and about how wide its TeX is."""

    tex: str
    text: str
    width: float
    binding: Binding = Binding.ATOM

    def __add__(self, other: "Ink") -> "Ink":
        return Ink(self.tex + other.tex, self.text + other.text, self.width + other.width, Binding.PRODUCT)

    def within(self, binding: Binding) -> "Ink":
        """In brackets, unless it already holds together as tightly as `binding`."""
        if self.binding >= binding:
            return self
        return Ink(rf"\left({self.tex}\right)", f"({self.text})", self.width + 2)


NOTHING = Ink("", "", 0)
EQUALS = Ink(" = ", " = ", 3)
_PLUS, _MINUS, _SIGN = Ink(" + ", " + ", 2.5), Ink(" - ", " - ", 2.5), Ink("-", "-", 1.5)
_TIMES, _BESIDE = Ink(r" \times ", " × ", 2.5), Ink(" ", " ", 0)


def is_symbol(name: str) -> bool:
    """Whether a name such as `h_1` or `tau_max` is mathematics, as `shape` is not."""
    letter = plain_name(name).partition("_")[0].removesuffix("bar")
    return name.isidentifier() and (len(letter) == 1 or letter in _GREEK)


@cache
def symbol(name: str) -> Ink:
    """A symbol, with a word in its subscript set upright."""
    if re.search(r"\\(sum|int)|\^", name):  # TeX for a whole expression, standing as one symbol
        return Ink(name, plain_maths(name), 1.4 * len(plain_maths(name)))
    letter, _, below = re.sub(r"_bar(?![a-z])", "bar", plain_name(name)).partition("_")
    barred = len(letter) == 4 and letter.endswith("bar")
    text = plain_maths(rf"\bar{{{letter[0]}}}") if barred else _GREEK.get(letter, letter)
    tex, width = sp.latex(sp.Symbol(letter)), 1.4 * len(text) + 0.9 * len(below)
    if below in _GREEK:
        tex, text = f"{tex}_{{{sp.latex(sp.Symbol(below))}}}", f"{text}_{_GREEK[below]}"
    elif below:
        words = below.replace("_", ",")
        tex += rf"_{{\mathrm{{{words}}}}}" if len(below) > 1 else f"_{{{below}}}"
        text += below.translate(LOWERED) if below.isdigit() else f"_{words}"
    return Ink(name if "\\" in name else tex, text, width)


def figures_for(value: Quantity) -> int:
    """A short exact number such as 60.125 or 506,250 is shown in full; any other is rounded."""
    return 6 if math.isclose(float(f"{value.magnitude:.6g}"), value.magnitude, rel_tol=1e-12) else 4


def amount(value: Quantity, figures: int = 4) -> Ink:
    """A number with its unit, if it has one."""
    magnitude, powers = value.magnitude, powers_of(value)
    written = printed(magnitude, powers, figures)
    binding = Binding.PRODUCT if powers or "×" in written else Binding.ATOM
    width = len(written) + 0.3 * sum(map(str.isalpha, written))
    return Ink(latex(value, figures), written, width, Binding.SIGNED if magnitude < 0 else binding)


def joined(pieces: Iterable[Ink], between: Ink = NOTHING) -> Ink:
    first, *rest = pieces
    for piece in rest:
        first += between + piece
    return first


class Setter:
    """Sets expressions with their arguments in the order they stand, and `numbers` in place of symbols."""

    def __init__(self, numbers: Mapping[Any, Ink] | None = None, figures: int = 6) -> None:
        self.numbers, self.figures = numbers or {}, figures

    def __call__(self, expr: Any) -> Ink:
        if expr in self.numbers:
            return self.numbers[expr]
        if expr.is_Symbol or expr is sp.pi:
            return symbol(str(expr))
        if expr.is_Integer or expr.is_Float:
            # A float from evalf(4) holds four figures, and what lies beyond them is noise.
            figures = min(self.figures, prec_to_dps(expr._prec)) if expr.is_Float else 12
            return amount(make(float(expr), ()), figures)
        if expr.is_Add:
            return replace(
                joined(sign + self(term) for sign, term in self._terms(expr)), binding=Binding.SIGNED
            )
        if expr.is_Mul or expr.is_Rational or _divides(expr):
            return self._fraction(expr)
        if expr.is_Pow:
            return self._power(*expr.args)
        if isinstance(expr, sp.Mod):
            sides = (self(side).within(Binding.POWER) for side in expr.args)
            return replace(joined(sides, Ink(r" \bmod ", " mod ", 5)), binding=Binding.SIGNED)
        if expr.func in OPERATION_OF or isinstance(expr, sp.core.function.AppliedUndef):
            return self._call(expr)
        if isinstance(expr, sp.Integral | sp.Sum):
            return self._accumulated(expr)
        if isinstance(expr, sp.Derivative):
            return self._derivative(expr)
        if isinstance(expr, sp.SingularityFunction):
            return self._macaulay(*expr.args)
        return Ink(sp.latex(expr), str(expr), len(str(expr)), Binding.PRODUCT)

    def _terms(self, total: Any) -> list[tuple[Ink, Any]]:
        """Each term of a sum with the sign before it. A product of one factor keeps its brackets."""
        terms: list[tuple[Ink, Any]] = []
        for term in total.args:
            negative, above, below = _split(term)
            if not terms and not negative:
                terms.append((NOTHING, term))
                continue
            sign = _PLUS if not negative else _MINUS if terms else _SIGN
            inverses = [sp.Pow(factor, -1, evaluate=False) for factor in below]
            terms.append((sign, sp.Mul(sp.S.One, *above, *inverses, evaluate=False)))
        return terms

    def _factors(self, factors: list[Any]) -> list[tuple[Ink, Any]]:
        """Each factor with what stands before it: nothing between letters, × between numbers."""
        signs = [_TIMES if self.numbers or _starts_with_digit(f) else _gap_before(f) for f in factors[1:]]
        return list(zip([NOTHING, *signs], factors, strict=True))

    def _product(self, factors: list[Any]) -> Ink:
        if len(factors) == 1:
            return self(factors[0])
        return joined(sign + self._factor(factor) for sign, factor in self._factors(factors))

    def _factor(self, factor: Any) -> Ink:
        ink = self(factor).within(Binding.FRACTION)
        return replace(ink, text=ink.within(Binding.PRODUCT).text)

    def _fraction(self, expr: Any) -> Ink:
        negative, above, below = _split(expr)
        top = self._product(above)
        if below:
            bottom = self._product(below)
            per = re.search(r"/[A-Za-z]+[²³⁴]?$", top.text)  # or kN/m over 2 would read as kN/m/2
            numerator = top.within(Binding.POWER if per else Binding.PRODUCT)
            text = f"{numerator.text}/{bottom.within(Binding.POWER).text}"
            width = max(top.width, bottom.width) + 1
            top = Ink(rf"\frac{{{top.tex}}}{{{bottom.tex}}}", text, width, Binding.FRACTION)
        top = top.within(Binding.FRACTION)
        return replace(_SIGN + top, binding=Binding.SIGNED) if negative else top

    def _power(self, base: Any, power: Any) -> Ink:
        inner = self(base)
        if power.is_Rational and power.p == 1 and power.q in (2, 3, 4):
            index, sign = "" if power.q == 2 else f"[{power.q}]", "√∛∜"[power.q - 2]
            text = sign + inner.within(Binding.ATOM).text
            return Ink(rf"\sqrt{index}{{{inner.tex}}}", text, inner.width + 2.5, Binding.POWER)
        return self._raised(inner.within(Binding.ATOM), power)

    def _raised(self, inner: Ink, power: Any) -> Ink:
        raised = self(power)
        text = raised.text.translate(RAISED) if power.is_Integer else "^" + raised.within(Binding.ATOM).text
        tex = raised.text if power.is_Rational else raised.tex
        return Ink(f"{inner.tex}^{{{tex}}}", inner.text + text, inner.width + raised.width, Binding.POWER)

    def _call(self, expr: Any) -> Ink:
        inner = joined(map(self, expr.args), Ink(r",\ ", ", ", 1.5))
        if expr.func is sp.Abs:
            return Ink(rf"\left\lvert {inner.tex}\right\rvert ", f"|{inner.text}|", inner.width + 1.5)
        if word := OPERATION_OF.get(expr.func):
            word = "ln" if word == "log" else word
            name = Ink(f"\\{word}" if word in _TEX_HAS else rf"\operatorname{{{word}}}", word, len(word) + 1)
        else:
            name = symbol(expr.func.__name__)
        return name + replace(inner, binding=Binding.SIGNED).within(Binding.ATOM)

    def _accumulated(self, expr: Any) -> Ink:
        """An integral or a sum, with its limits. An integral with one limit is over that region."""
        ink = self._factor(arrange(expr.function))
        for variable, *limits in expr.limits:
            ends = [self(arrange(limit)) for limit in limits]
            if isinstance(expr, sp.Sum):
                sign, after = Ink(r"\sum", "Σ", 3), NOTHING
                ends[0] = self(variable) + Ink("=", " = ", 1) + ends[0]
            else:
                sign, after = Ink(r"\int", "∫", 2), Ink(r"\, d", " d", 1.7) + self(variable)
            tex = "".join(f"{place}{{{end.tex}}}" for place, end in zip("_^", ends, strict=False))
            text = f"[{' to '.join(end.text for end in ends)}]" if ends else ""
            width = 0.7 * max((end.width for end in ends), default=0)
            ink = sign + Ink(f"{tex} ", f"{text} ", width) + ink + after
        return ink

    def _derivative(self, expr: Any) -> Ink:
        """dM/dx for a symbol or a named function, and d/dx (...) for anything longer."""
        d = Ink("d", "d", 1.4)
        top = d if expr.derivative_count == 1 else self._raised(d, expr.derivative_count)
        below = [d + (self(x) if n == 1 else self._raised(self(x), n)) for x, n in expr.variable_count]
        bottom, inner = joined(below, Ink(r"\, ", " ", 0.3)), self(arrange(expr.expr))
        if expr.expr.is_Symbol or isinstance(expr.expr, sp.core.function.AppliedUndef):
            top, after = top + symbol(expr.expr.name), NOTHING
        else:
            after = _BESIDE + inner.within(Binding.ATOM)
        width = max(top.width, bottom.width) + 1
        return Ink(rf"\frac{{{top.tex}}}{{{bottom.tex}}}", f"{top.text}/{bottom.text}", width) + after

    def _macaulay(self, x: Any, start: Any, power: Any) -> Ink:
        inner = self(x) if start == 0 else self(x) + _MINUS + self(arrange(start)).within(Binding.FRACTION)
        tex = rf"\left\langle {inner.tex}\right\rangle "
        return self._raised(Ink(tex, f"⟨{inner.text}⟩", inner.width + 2), power)

    def pieces(self, expr: Any, room: float) -> list[Ink]:
        """`expr` cut before its signs, into pieces no wider than `room` where that can be done."""
        whole = self(expr)
        if whole.width <= room:
            return [whole]
        if expr.is_Add:
            return [p for sign, term in self._terms(expr) for p in _led_by(sign, self.pieces(term, room - 2))]
        if expr.is_Pow and not _divides(expr):
            power = self(expr.exp).text
            return self._bracketed(expr.base, room, Ink(f"^{{{power}}}", "", len(power)))
        if not (expr.is_Mul or expr.is_Pow):
            return [whole]
        negative, above, below = _split(expr)
        pieces = []
        if below and self._product(below).width < room:
            above = [sp.Pow(product(*below), -1, evaluate=False), *above]
        elif below:
            pieces = _led_by(Ink(r" \div ", "", 2.5), self._bracketed(product(*below), room))
        cut = [
            piece
            for sign, factor in self._factors(above)
            for piece in _led_by(sign, self._factor_pieces(factor, room - 2))
        ]
        return _led_by(_SIGN if negative else NOTHING, cut + pieces)

    def _factor_pieces(self, factor: Any, room: float) -> list[Ink]:
        ink = self._factor(factor)
        if ink.width <= room or factor.is_Atom:
            return [ink]
        return self.pieces(factor, room) if factor.is_Pow else self._bracketed(factor, room)

    def _bracketed(self, expr: Any, room: float, after: Ink = NOTHING) -> list[Ink]:
        *start, end = _led_by(Ink(r"\Big[", "", 1), self.pieces(expr, room - 2))
        return [*start, end + Ink(r"\Big]", "", 1) + after]


def written(term: Term) -> str:
    """A term of the grammar in plain text, such as w L²/8."""
    return Setter()(expression(term)).text


def _led_by(sign: Ink, pieces: list[Ink]) -> list[Ink]:
    return [sign + pieces[0], *pieces[1:]]


def _divides(factor: Any) -> bool:
    return bool(factor.is_Pow and factor.exp.is_Number and factor.exp < 0)


def _gap_before(factor: Any) -> Ink:
    """A differential such as dx stands a little apart from the letters before it."""
    differential = (
        factor.is_Symbol and len(factor.name) == 2 and factor.name[0] == "d" and factor.name.isalpha()
    )
    return Ink(r"\, ", " ", 0.3) if differential else _BESIDE


def _starts_with_digit(factor: Any) -> bool:
    return bool(factor.is_Number or (factor.is_Pow and factor.base.is_Number and factor.exp.is_Integer))


def _split(expr: Any) -> tuple[bool, list[Any], list[Any]]:
    """Whether a product is negative, and its factors above and below the line."""
    negative, above, below = False, [], []
    for factor in sp.Mul.make_args(expr):
        if factor.is_Number:
            negative ^= bool(factor < 0)
            top, bottom = (sp.Integer(abs(factor.p)), factor.q) if factor.is_Rational else (abs(factor), 1)
            above += [top] * (top != 1)
            below += [sp.Integer(bottom)] * (bottom != 1)
        elif _divides(factor):
            below.append(
                factor.base if factor.exp == -1 else sp.Pow(factor.base, -factor.exp, evaluate=False)
            )
        else:
            above.append(factor)
    return negative, above or [sp.S.One], below


def chain(left: Ink, sides: list[list[Ink]], relation: Ink = EQUALS) -> str:
    """TeX for left = side = side..., on one line if it fits and otherwise aligned on the equals signs.

    `relation` stands in place of the first of those signs.
    """
    flat = left + relation + joined(map(joined, sides), EQUALS) if sides else left
    if flat.width <= LINE or not sides:
        return flat.tex
    rows: list[Ink] = []
    for first, *rest in sides:
        rows.append(Ink(f"&{(EQUALS if rows else relation).tex.lstrip()}", "", 3) + first)
        for piece in rest:
            if left.width + rows[-1].width + piece.width > LINE:
                rows.append(Ink(r"&\qquad {}", "", 4))
            rows[-1] += piece
    return rf"\begin{{aligned}} {left.tex} " + r" \\[4pt] ".join(row.tex for row in rows) + r" \end{aligned}"


def room_beside(left: Ink) -> float:
    """How wide a piece can be on a line that starts with `left`."""
    return max(LINE - left.width - 4, LINE / 2)
