"""Values that carry the code that makes them, so that the results and the printed lines cannot disagree.

The code is only ever written. Nothing here runs it.
"""

from __future__ import annotations

import json
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

_LINE = 98  # characters that fit in the form


class Snippet(NamedTuple):
    value: Any
    code: str


def text(typed: str) -> Snippet:
    return Snippet(typed, json.dumps(typed, ensure_ascii=False))


def call(function: Callable[..., Any], /, *arguments: Snippet, **named: Snippet | None) -> Snippet:
    """Call one of beamlib's public functions. Arguments that are None are left out."""
    given = {name: term for name, term in named.items() if term is not None}
    value = function(*(term.value for term in arguments), **{name: t.value for name, t in given.items()})
    return Snippet(value, written(function, *arguments, **given))


def written(function: Callable[..., Any], /, *arguments: Snippet, **named: Snippet) -> str:
    """The code for a call, without making it."""
    codes = [*(term.code for term in arguments), *(f"{name}={term.code}" for name, term in named.items())]
    return f"bl.{function.__qualname__}({_laid_out(codes, 26)})"


def listed(terms: Sequence[Snippet]) -> Snippet | None:
    """A list, or None if it would be empty."""
    codes = _laid_out([term.code for term in terms], 16)
    return Snippet([term.value for term in terms], f"[{codes}]") if terms else None


def attribute(term: Snippet, name: str) -> Snippet:
    return Snippet(getattr(term.value, name), f"{term.code}.{name}")


def times(left: Snippet, right: Snippet) -> Snippet:
    return Snippet(left.value * right.value, f"{left.code} * {right.code}")


def _laid_out(codes: list[str], taken: int) -> str:
    """On one line if they fit beside what is `taken` already, and otherwise on a line each."""
    line = ", ".join(codes)
    if len(line) + taken <= _LINE and "\n" not in line:
        return line
    return "".join(f"\n{code}," for code in codes).replace("\n", "\n    ") + "\n"


class Script:
    """Lines of code, each giving a name to a term."""

    def __init__(self) -> None:
        self.lines: list[str] = []

    def let(self, name: str, term: Snippet) -> Snippet:
        self.lines.append(f"{name} = {term.code}")
        return Snippet(term.value, name)

    def ending(self, last: str) -> str:
        return "\n".join(["import beamlib as bl", "", *self.lines, last])
