"""Markdown and TeX as plain text, for `print` and wherever else mathematics cannot be set."""

import re
import unicodedata
from collections.abc import Iterator
from itertools import takewhile

RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")

_SIGNS = {
    "le": "≤",
    "leq": "≤",
    "ge": "≥",
    "geq": "≥",
    "lt": "<",
    "gt": ">",
    "ne": "≠",
    "approx": "≈",
    "pm": "±",
    "times": "×",
    "div": "÷",
    "cdot": "·",
    "to": "→",
    "infty": "∞",
    "circ": "°",
    "sum": "Σ",
    "int": "∫",
    "langle": "⟨",
    "rangle": "⟩",
    "lvert": "|",
    "rvert": "|",
    "quad": " ",
    "qquad": "  ",
    "lambda": "λ",
    "varepsilon": "ε",
    **dict.fromkeys(("left", "right", "displaystyle", "mathrm", "mathbf", "text", "operatorname"), ""),
}
_TOKEN = re.compile(r"\\sum *|\\[A-Za-z]+|\\.|\S|\s+")


def plain_text(markdown: str) -> str:
    r"""A sentence without its markup.

    >>> plain_text(r"The **sum** $\sum A\bar{y}$ gives $\frac{b h_1^{3}}{12}$.")
    'The sum ΣAȳ gives (b h₁³)/12.'
    """
    text = re.sub(r"\$+([^$]+)\$+", lambda maths: plain_maths(maths[1]), markdown)
    text = re.sub(r"(?<![\w)*])(\*\*?)(?=\S)([^*]+)\1(?![\w(*])", r"\2", text)
    return re.sub(r"(?m)^#+ ", "", text)


def plain_maths(tex: str) -> str:
    """TeX as plain text."""
    return _piece("{", iter(_TOKEN.findall(tex))).strip()


def _piece(token: str, rest: Iterator[str]) -> str:
    """The text for `token`, together with whatever it takes from the `rest`."""

    def argument() -> str:
        return _piece(next((each for each in rest if each.strip()), ""), rest)

    match token.strip():
        case "{":
            return "".join(_piece(each, rest) for each in takewhile("}".__ne__, rest))
        case r"\frac" | r"\dfrac" | r"\tfrac":
            return f"{_as_one(argument())}/{_as_one(argument())}"
        case r"\sqrt":
            return f"√{_as_one(argument())}"
        case r"\bar" | r"\overline":
            return unicodedata.normalize("NFC", f"{argument()}\N{COMBINING MACRON}")
        case "^":
            power = argument()
            return power.translate(RAISED) if re.fullmatch(r"-?\d+|°", power) else f"^{_as_one(power)}"
        case "_":
            index = argument()
            return index.translate(LOWERED) if index.isdigit() else f"_{index}"
        case "\\" | r"\," | r"\;":
            return " "
    return _sign(token[1:].strip()) if token.startswith("\\") else token


def _as_one(text: str) -> str:
    return text if re.fullmatch(r"[\w.]+", text) else f"({text})"


def _sign(word: str) -> str:
    if word in _SIGNS:
        return _SIGNS[word]
    try:
        return unicodedata.lookup(f"GREEK {'CAPITAL' if word[0].isupper() else 'SMALL'} LETTER {word}")
    except KeyError:
        return word
