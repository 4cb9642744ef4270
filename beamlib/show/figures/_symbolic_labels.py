"""A SymPy expression as a label on one line, such as 5wL⁴/384EI."""

from __future__ import annotations

from collections.abc import Collection

import sympy as sp
from sympy.core.function import AppliedUndef
from sympy.printing.conventions import split_super_sub
from sympy.printing.pretty.pretty_symbology import greek_unicode

from beamlib.show.canvas import literal
from beamlib.symbolic import Expr, in_decimals, is_awkward


def label_of(expr: Expr, first: Collection[Expr]) -> str:
    """`expr` in the canvas's markup, with the symbols in `first` leading each product.

    A number that would be long to write, such as 39 + 55√33, is given to four figures.
    """
    return _written(in_decimals(expr) if is_awkward(expr) else expr, first)


def _written(expr: Expr, first: Collection[Expr]) -> str:
    if expr.is_Add:
        terms = sorted(expr.as_ordered_terms(), key=lambda term: term.could_extract_minus_sign())
        return " + ".join(_written(term, first) for term in terms).replace("+ −", "− ")
    if expr.could_extract_minus_sign():
        return "−" + _written(-expr, first)
    above, below = sp.fraction(expr)
    if below != 1 and not isinstance(expr, sp.exp):
        return f"{_product(above, first)}/{_product(below, first)}"
    if expr.is_Mul:
        return _product(expr, first)
    if expr.is_Pow:
        base = _written(expr.base, first)
        base = base if expr.base.is_Atom and "/" not in base else f"({base})"
        power = str(expr.exp).replace("**", "^").replace("*", "")
        return f"√{base}" if expr.exp is sp.S.Half else f"{base}^{{{power}}}"
    if expr.is_Function:
        name = f"*{expr.name}*" if isinstance(expr, AppliedUndef) else f" {expr.func.__name__}"
        return f"{name}({', '.join(_written(each, first) for each in expr.args)})"
    if expr.is_Symbol or expr is sp.pi:
        name, _, below = split_super_sub(str(expr).replace("\\", "").replace("{", "").replace("}", ""))
        return (greek_unicode.get(name) or f"*{literal(name)}*") + f"_{{{','.join(below)}}}" * bool(below)
    return f"{float(expr):.4g}" if expr.is_Float else literal(str(expr))


def _product(expr: Expr, first: Collection[Expr]) -> str:
    def place(factor: Expr) -> tuple[bool, bool, bool, bool, str]:
        base = factor.as_base_exp()[0]
        return not factor.is_Number, not factor.is_number, not base.is_Symbol, base not in first, str(base)

    words = ""
    for factor in sorted(sp.Mul.make_args(expr), key=place):
        written = _written(factor, first)
        words += f"({written})" if factor.is_Add else written + " " * written.startswith("√")
    return words.strip()
