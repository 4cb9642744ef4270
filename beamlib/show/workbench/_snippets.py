"""Values that carry the code that makes them, so that the results and the printed lines cannot disagree.

The code is only ever written. Nothing here runs it.
"""

from __future__ import annotations

import json
import operator
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from inspect import Parameter, Signature
from typing import Any, NamedTuple

from beamlib.units import Quantity, quantity

_LINE = 98  # characters that fit in the form
_OPERATORS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}


class Pending(NamedTuple):
    """A value that waits for the size or the load that is to be found."""

    given: Callable[[Quantity], Any]


@dataclass(frozen=True)
class Snippet:
    """A value and its code. Arithmetic writes no brackets, so a sum may only stand on the left of + or -."""

    value: Any
    code: str

    def given(self, unknown: Quantity) -> Any:
        return self.value.given(unknown) if isinstance(self.value, Pending) else self.value

    def __add__(self, other: Snippet) -> Snippet:
        return _arithmetic(self, "+", other)

    def __sub__(self, other: Snippet) -> Snippet:
        return _arithmetic(self, "-", other)

    def __mul__(self, other: Snippet) -> Snippet:
        return _arithmetic(self, "*", other)

    def __truediv__(self, other: Snippet) -> Snippet:
        return _arithmetic(self, "/", other)


def text(typed: str) -> Snippet:
    return Snippet(typed, json.dumps(typed, ensure_ascii=False))


def figure(number: float) -> Snippet:
    return Snippet(number, f"{number:.12g}")


def unknown(symbol: str) -> Snippet:
    return Snippet(Pending(lambda value: value), symbol)


def function_of(symbol: str, term: Snippet) -> Snippet:
    """A term that waits for the unknown, as a function of it."""

    def function(value: Quantity) -> Any:
        return term.given(value)

    # The name of the function's argument is the symbol that the answer is given under.
    function.__signature__ = Signature([Parameter(symbol, Parameter.POSITIONAL_ONLY)])  # type: ignore[attr-defined]
    return Snippet(function, f"lambda {symbol}: {term.code}")


def _derived(code: str, function: Callable[..., Any], *terms: Snippet) -> Snippet:
    """The function of the terms' values: now, unless one of them waits for the unknown."""
    if any(isinstance(term.value, Pending) for term in terms):
        return Snippet(Pending(lambda value: function(*(term.given(value) for term in terms))), code)
    return Snippet(function(*(term.value for term in terms)), code)


def _arithmetic(left: Snippet, sign: str, right: Snippet) -> Snippet:
    left, right = (call(quantity, term) if isinstance(term.value, str) else term for term in (left, right))
    return _derived(f"{left.code} {sign} {right.code}", _OPERATORS[sign], left, right)


def _applied(function: Snippet, arguments: Sequence[Snippet], named: Mapping[str, Snippet | None]) -> Snippet:
    given = {name: term for name, term in named.items() if term is not None}
    codes = [term.code for term in arguments]
    if all(name.isidentifier() for name in given):
        codes += [f"{name}={term.code}" for name, term in given.items()]
    else:
        codes.append(f"**{by_name(given).code}")

    def apply(target: Callable[..., Any], *values: Any) -> Any:
        return target(*values[: len(arguments)], **dict(zip(given, values[len(arguments) :], strict=True)))

    code = f"{function.code}({_laid_out(codes, max(26, len(function.code.splitlines()[-1])))})"
    return _derived(code, apply, function, *arguments, *given.values())


def call(function: Callable[..., Any], /, *arguments: Snippet, **named: Snippet | None) -> Snippet:
    """Call one of beamlib's public functions. Arguments that are None are left out."""
    return _applied(Snippet(function, f"bl.{function.__qualname__}"), arguments, named)


def method(term: Snippet, name: str, /, *arguments: Snippet, **named: Snippet | None) -> Snippet:
    return _applied(attribute(term, name), arguments, named)


def attribute(term: Snippet, name: str) -> Snippet:
    """`name` may have dots in it."""
    return _derived(f"{term.code}.{name}", operator.attrgetter(name), term)


def listed(terms: Sequence[Snippet]) -> Snippet | None:
    """A list, or None if it would be empty."""
    codes = _laid_out([term.code for term in terms], 16)
    return _derived(f"[{codes}]", lambda *values: list(values), *terms) if terms else None


def by_name(terms: Mapping[str, Snippet]) -> Snippet:
    codes = _laid_out([f'"{name}": {term.code}' for name, term in terms.items()], 16)
    return Snippet({name: term.value for name, term in terms.items()}, f"{{{codes}}}")


def _laid_out(codes: list[str], taken: int) -> str:
    """On one line if they fit beside what is `taken` already, and otherwise on a line each."""
    line = ", ".join(codes)
    if len(line) + taken <= _LINE and "\n" not in line:
        return line
    return "".join(f"\n{code}," for code in codes).replace("\n", "\n    ") + "\n"


class Script:
    """Lines of code, each giving a name to a term."""

    def __init__(self, *lines: str) -> None:
        self.lines = list(lines)

    def let(self, name: str, term: Snippet) -> Snippet:
        self.lines.append(f"{name} = {term.code}")
        return Snippet(term.value, name)

    def ending(self, last: str) -> str:
        return "\n".join(["import beamlib as bl", "", *self.lines, last])
