"""A page of working: headings, sentences, equations, worked lines and tables."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any, TypeAlias

import sympy as sp

from beamlib._base import Frozen
from beamlib.show.working._formula import arrange, parse
from beamlib.show.working._table import Table
from beamlib.show.working._typeset import EQUALS, Ink, Setter, amount, chain, room_beside, symbol
from beamlib.show.working._worked import Worked
from beamlib.units import InputError, Quantity


@dataclass(frozen=True)
class Heading:
    text: str

    def _repr_markdown_(self) -> str:
        return f"#### {self.text}"

    def __repr__(self) -> str:
        return _plain(self.text)


class Equation(Frozen):
    """left = right, with a note beside it. Each side is SymPy or a quantity; floats show four figures.

    With no `right`, `left` is the whole equation as text, and is shown in the order typed.
    """

    left: Any
    right: Any
    note: str

    def __init__(self, left: Any, right: Any = None, note: str = "", *, ordered: bool = False) -> None:
        """An `ordered` equation is unevaluated SymPy whose terms are already in the order to show."""
        if right is None:
            (left, right), ordered = parse(left).args, True
        sides = [sp.Symbol(left) if isinstance(left, str) else left, right]
        sides = [side if isinstance(side, Quantity) else sp.sympify(side, strict=True) for side in sides]
        left, right = (side if ordered or isinstance(side, Quantity) else arrange(side) for side in sides)
        self._set(left=left, right=right, note=note)

    def _tex(self) -> str:
        left, setter = _ink(self.left), Setter(figures=4)
        right = (
            [_ink(self.right)]
            if isinstance(self.right, Quantity)
            else setter.pieces(self.right, room_beside(left))
        )
        if self.note:
            note = " ".join(
                rf"\text{{{part}}}" if i % 2 == 0 else part for i, part in enumerate(self.note.split("$"))
            )
            right.append(Ink(rf" \qquad {note}", "", len(_plain(self.note)) + 4))
        return chain(left, [right])

    def __repr__(self) -> str:
        return f"{(_ink(self.left) + EQUALS + _ink(self.right)).text}   {_plain(self.note)}".rstrip()

    def _repr_latex_(self) -> str:
        return rf"$\displaystyle {self._tex()}$"


def formula(equation: Any) -> Equation:
    """Show a SymPy equation in the order a textbook would write it. SymPy's own order is alphabetical.

    >>> w, L, E, I, delta = sp.symbols("w L E I delta")
    >>> formula(sp.Eq(delta, 5 * L**4 * w / (384 * E * I)))
    δ = 5 w L⁴/(384 E I)
    """
    if not isinstance(equation, sp.Equality):
        raise InputError(f"formula needs an equation, such as sp.Eq(tau, V / A). It was given {equation}.")
    return Equation(*equation.args)


Block: TypeAlias = "str | Heading | Equation | Worked | Table"


class Steps(Frozen):
    """Working laid out as it would be on paper. Pages join with `+`.

    Text is Markdown, with mathematics between dollar signs.
    """

    _blocks: tuple[Block, ...]

    def __init__(self, *parts: Block | Steps | None) -> None:
        pages = (part._blocks if isinstance(part, Steps) else (part,) for part in parts if part)
        self._set(_blocks=tuple(block for page in pages for block in page))

    def __add__(self, other: Block | Steps) -> Steps:
        return Steps(self, other)

    def __radd__(self, other: Block) -> Steps:
        return Steps(other, self)

    def _all(self, kind: type) -> list[Any]:
        """The blocks of one kind, in order."""
        return [block for block in self._blocks if isinstance(block, kind)]

    def _results(self, name: str) -> list[Quantity]:
        """The value of every worked line that finds `name`."""
        return [line.value for line in self._all(Worked) if line._name == name]

    def _repr_markdown_(self) -> str:
        return "\n\n".join(map(_markdown, self._blocks))

    def __repr__(self) -> str:
        return "\n".join(_plain(block) if isinstance(block, str) else repr(block) for block in self._blocks)


def _markdown(block: Block) -> str:
    if isinstance(block, Equation | Worked):
        return f"$${block._tex()}$$"
    return block if isinstance(block, str) else block._repr_markdown_()


def _ink(side: Any) -> Ink:
    return amount(side) if isinstance(side, Quantity) else Setter(figures=4)(side)


def _plain(markdown: str) -> str:
    """A sentence without its markup, for where mathematics cannot be set."""

    def spelt(maths: re.Match[str]) -> str:
        tex = re.sub(r"\\(?:mathrm|text)\{([^{}]*)\}", r"\1", maths[1]).replace(r"\bar{y}", "ȳ")
        tex = re.sub(r"\\([A-Za-z]+)", lambda word: _SIGNS.get(word[1]) or symbol(word[1]).text, tex)
        return re.sub(r"\\[ ,;]", " ", tex).replace("{", "").replace("}", "")

    return re.sub(r"\$+([^$]+)\$+", spelt, markdown).replace("**", "")


_SIGNS = {
    "le": "≤",
    "leq": "≤",
    "ge": "≥",
    "geq": "≥",
    "lt": "<",
    "gt": ">",
    "times": "×",
    "cdot": "·",
    "sum": "Σ",
}
