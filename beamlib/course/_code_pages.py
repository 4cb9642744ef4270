"""Readable output where the encoding is narrow. Redirected on Windows it is cp1252, which has no τ or ⁴."""

import re
import unicodedata
from typing import Any, TextIO, cast

_SIGNS = {"−": "-", "≤": "<=", "≥": ">=", "≈": "~", "≠": "!=", "→": "->", "′": "'", "″": '"', "⁄": "/"}
_SIGNS |= {"\u0304": "_bar", "✓": "OK", "✗": "X"}
_WORDS = {"Σ": "sum", "∑": "sum", "√": "sqrt", "∫": "integral", "∞": "infinity", "λ": "lambda"}
# A power or an index is taken whole: cp1252 has the ¹ of 10¹⁵, but not the ⁵.
_PIECE = re.compile("(?P<power>[⁺⁻⁰¹²³⁴-⁹]+)|(?P<index>[₀-₉]+)|[^\x00-\x7f]")


def spelt_out(text: str, encoding: str) -> str:
    """`text` with the characters that `encoding` lacks written as on a keyboard.

    >>> spelt_out("I = πr⁴/4", "cp1252")
    'I = pi r^4/4'
    """

    def spell(match: re.Match[str]) -> str:
        piece = match[0]
        if piece.encode(encoding, "ignore").decode(encoding) == piece:
            return piece
        if word := _word(piece):
            before, after = text[: match.start()][-1:], text[match.end() :][:1]
            gap_before = before.isalnum() and not _word(before)
            return " " * gap_before + word + " " * (after.isalpha() or after.isdecimal())
        mark = "^" if match["power"] else "_" if match["index"] else ""
        parts = [_SIGNS.get(part, part) for part in _SIGNS.get(piece) or unicodedata.normalize("NFKD", piece)]
        bare = "".join(part for part in parts if not unicodedata.combining(part[0]))
        return mark + bare.encode(encoding, "backslashreplace").decode(encoding)

    return _PIECE.sub(spell, text)


def _word(piece: str) -> str:
    """The name of a Greek letter or a sign that is read as a word, or else nothing."""
    greek = re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (\w+)", unicodedata.name(piece[0], ""))
    if piece in _WORDS or not greek:
        return _WORDS.get(piece, "")
    return greek[2].lower() if greek[1] == "SMALL" else greek[2].title()


class _SpellingStream:
    def __init__(self, stream: TextIO) -> None:
        self._stream = stream

    def write(self, text: str) -> int:
        self._stream.write(spelt_out(text, self._stream.encoding))
        return len(text)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)


def readable(stream: TextIO) -> TextIO:
    """`stream`, made to spell out whatever it cannot encode."""
    return cast(TextIO, _SpellingStream(stream)) if getattr(stream, "encoding", None) else stream
