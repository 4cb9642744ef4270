"""A page of working: headings, sentences, equations, worked lines and tables."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

import sympy as sp

from beamlib._base import Frozen, checked
from beamlib.show.working._formula import arrange, expression, parse
from beamlib.show.working._grammar import term_of
from beamlib.show.working._plain import plain_text
from beamlib.show.working._table import Table
from beamlib.show.working._typeset import EQUALS, Ink, Setter, amount, chain, joined, room_beside
from beamlib.show.working._worked import Worked
from beamlib.units import InputError, Quantity, Valued

_RELATIONS = {
    "==": EQUALS,
    "<=": Ink(r" \le ", " ≤ ", 3),
    ">=": Ink(r" \ge ", " ≥ ", 3),
    "<": Ink(r" \lt ", " < ", 3),
    ">": Ink(r" \gt ", " > ", 3),
    "!=": Ink(r" \ne ", " ≠ ", 3),
}


@dataclass(frozen=True)
class Heading:
    """The title of one stage of the working."""

    text: str

    def _repr_markdown_(self) -> str:
        return f"#### {self.text}"

    def __repr__(self) -> str:
        return plain_text(self.text)


class Equation(Frozen):
    """left = right, with a note beside it. Each side is SymPy or a quantity; floats show four figures.

    With no `right`, `left` is the whole equation as text, and is shown in the order typed. The sides in
    `then` carry the chain on: left = right = .... An `ordered` equation is unevaluated SymPy whose terms
    are already in the order to show. `relation`, such as "<=", replaces the first equals sign.
    """

    left: Any
    right: Any
    note: str
    _then: tuple[Any, ...]
    _relation: Ink

    def __init__(
        self,
        left: Any,
        right: Any = None,
        note: str = "",
        *,
        ordered: bool = False,
        then: Sequence[Any] = (),
        relation: str = "==",
    ) -> None:
        if right is None:
            first = list(parse(left))
        else:
            first = [
                _side(side, ordered) for side in (sp.Symbol(left) if isinstance(left, str) else left, right)
            ]
        left, right, *others = *first, *(_side(side, ordered) for side in then)
        self._set(left=left, right=right, note=note, _then=tuple(others), _relation=_RELATIONS[relation])

    def _tex(self) -> str:
        left, setter = _ink(self.left), Setter(figures=4)
        sides = [
            [_ink(side)] if isinstance(side, Quantity) else setter.pieces(side, room_beside(left))
            for side in (self.right, *self._then)
        ]
        if self.note:
            note = " ".join(
                rf"\text{{{part}}}" if i % 2 == 0 else part for i, part in enumerate(self.note.split("$"))
            )
            sides[-1].append(Ink(rf" \qquad {note}", "", len(plain_text(self.note)) + 4))
        return chain(left, sides, self._relation)

    def __repr__(self) -> str:
        line = _ink(self.left) + self._relation + joined(map(_ink, (self.right, *self._then)), EQUALS)
        return f"{line.text}   {plain_text(self.note)}".rstrip()

    def _repr_latex_(self) -> str:
        return rf"$\displaystyle {self._tex()}$"


def _side(side: Any, ordered: bool) -> Any:
    if isinstance(side, Valued | Quantity):
        return side.value if isinstance(side, Valued) else side
    if isinstance(side, str):
        return expression(term_of(side))
    try:
        expr = sp.sympify(side, strict=True)
    except sp.SympifyError:
        expr = None
    if not isinstance(expr, sp.Expr):
        raise InputError(f"{side} cannot be one side of an equation. Give a SymPy expression or a quantity.")
    return expr if ordered else arrange(expr)


@checked
def formula(equation: Any, *then: Any) -> Equation:
    """Show an equation, or a chain of them, in a textbook's order. SymPy's own order is alphabetical.

    Nothing is worked out: `sp.Integral`, `sp.Sum` and `sp.Derivative` are set as they stand, with their
    limits, and `sp.SingularityFunction` as Macaulay's brackets.

    Args:
        equation: A SymPy `Eq` or inequality; or text such as "tau = V*Q/(I*t)", which is shown in the order
            typed; or just the left side, if the others follow.
        *then: Further sides, each set after an equals sign: SymPy, text, a number, a quantity in any unit,
            or a worked line.

    Returns:
        The equation. A notebook typesets it, and `print` gives plain text.

    >>> w, L, E, I, delta = sp.symbols("w L E I delta")
    >>> formula(sp.Eq(delta, 5 * L**4 * w / (384 * E * I)))
    δ = 5 w L⁴/(384 E I)
    >>> Q, A, b, h, y = sp.symbols("Q A b h y")
    >>> strips = sp.Integral(b * y, (y, 0, h / 2))
    >>> formula(Q, sp.Integral(y, A), strips, strips.doit())
    Q = ∫ y dA = ∫[0 to h/2] b y dy = b h²/8
    """
    if isinstance(equation, sp.Rel):
        return Equation(*equation.args, then=then, relation=equation.rel_op)
    if isinstance(equation, str) and "=" in equation:
        return Equation(equation, then=then)
    if not then or then[0] is None:
        raise InputError(f"formula needs an equation, such as sp.Eq(tau, V / A). It was given {equation}.")
    left = expression(term_of(equation)) if isinstance(equation, str) else equation
    return Equation(left, then[0], then=then[1:])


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
        return "\n".join(
            plain_text(block) if isinstance(block, str) else repr(block) for block in self._blocks
        )


def _markdown(block: Block) -> str:
    if isinstance(block, Equation | Worked):
        return f"$${block._tex()}$$"
    return block if isinstance(block, str) else block._repr_markdown_()


def _ink(side: Any) -> Ink:
    return amount(side) if isinstance(side, Quantity) else Setter(figures=4)(side)
