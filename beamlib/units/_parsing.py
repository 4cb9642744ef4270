"""Numbers as people type them: `2 1/2`, `1,200`, `2,5`, `60.1 × 10⁶`, `29(10³)`, `6'-6"`.

Typed text never goes to pint, which reads `2 1/2 in` as 1 in and `1,5 m` as 15 m. Nothing is evaluated.
"""

import math
import re
import unicodedata
from functools import lru_cache

from beamlib.units._errors import InputError
from beamlib.units._spelling import US_SYMBOLS, Powers, read_unit

LONGEST = 200

_SUPERSCRIPTS = re.compile("[⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_VULGAR = re.compile("[¼-¾⅐-⅞]|[⁰¹²³⁴⁵⁶⁷⁸⁹]+[/⁄][₀-₉]+")
# What textbooks, PDFs and word processors put for each character. The codes from F000 are the Symbol font's.
_LOOKALIKES = {
    "-": "−–—‐‑‒―⁃˗➖⸺﹘\u00ad\uf02d",  # some PDFs write their minus as a soft hyphen
    "'": "‘’‛′´`ʹʼ",
    '"': "“”‟″ʺ",
    "·": "⋅•∙⸱⸳‧・ꞏᐧ⦁●◦\u0387\uf0b7\uf0d7",
    "×": "✕✖⨉⨯\uf0b4",
    "*": "∗⁎",
    "/": "⁄∕⧸",
    "°": "º˚\uf0b0",
    " ": "\u2062\u2063\u2064\u2800\uf020",  # an equation's invisible times, comma and plus; blanks
    "": "\u180e\u200b\u200c\u200d\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2060\u2061"
    "\u2066\u2067\u2068\u2069\ufe0f\ufeff",  # marks of no width
}
_TO_PLAIN = {ord(odd): usual for usual, odds in _LOOKALIKES.items() for odd in odds}

_DIGITS = r"\d{1,3}(?: \d{3})+(?![\d/])(?:[.,]\d+)?|\d+(?:[.,]\d+)*\.?|\.\d+"
_FRACTION = r"(?:\d+[ -])?\d+ ?/ ?\d+"
_TEN_TO = r"10 ?(?:\^|\*\*) ?\(?(?P<{}>[-+]?\d+)\)?"
_SIMPLE = re.compile(r"(-?\d+(?:\.\d+)?(?:e[-+]?\d+)?) ([a-zA-Z][a-zA-Z/*^2-4]*)", re.ASCII)
_QUANTITY = re.compile(
    rf"(?P<sign>[-+]?) ?(?:{_TEN_TO.format('alone')}|(?P<fraction>{_FRACTION})|(?P<digits>{_DIGITS})"
    rf"(?:e(?P<e>[-+]?\d+)| ?[x×*·] ?{_TEN_TO.format('times')}| ?\({_TEN_TO.format('bracket')}\))?)"
    r" ?(?P<unit>.*)",
    re.ASCII | re.IGNORECASE,
)
_FEET_AND_INCHES = re.compile(
    r"([-+]?) ?(\d+) ?(?:ft\.?|feet|foot|')[ ,-]*(\d[\d ./-]*(?:in\.?|inch|inches|\"))",
    re.ASCII | re.IGNORECASE,
)


def plain(text: str) -> str:
    """`text` with word-processor characters replaced by the ones on a keyboard."""
    if not text.isascii():
        text = _VULGAR.sub(r" \g<0>", text.translate(_TO_PLAIN))  # or 2½ would become 21/2
        text = _VULGAR.sub(lambda match: unicodedata.normalize("NFKC", match[0]), text)
        text = unicodedata.normalize("NFKC", _SUPERSCRIPTS.sub(r"^\g<0>", text)).translate(_TO_PLAIN)
    return " ".join(text.replace("''", '"').split())


@lru_cache(maxsize=4096)  # under a slider, most of a beam is typed the same in every frame
def parse(text: str) -> tuple[float, Powers]:
    """The number and the unit in `text`. An InputError gives the cause, to be set in a full sentence."""
    if len(text) > LONGEST:
        raise InputError(f"it is longer than {LONGEST} characters")
    if simple := _SIMPLE.fullmatch(text):
        value, unit = float(simple[1]), read_unit(simple[2])
    else:
        value, unit = _parse_in_full(plain(text))
    if not math.isfinite(value):
        raise InputError("the number is too large")
    return value + 0.0, unit


def in_feet_and_inches(given: object) -> bool:
    return isinstance(given, str) and bool(_FEET_AND_INCHES.fullmatch(plain(given)))


def _parse_in_full(text: str) -> tuple[float, Powers]:
    if mixed := _FEET_AND_INCHES.fullmatch(text):
        inches, unit = _parse_in_full(mixed[3])
        return (-1 if mixed[1] == "-" else 1) * (12 * int(mixed[2]) + inches), unit
    match = _QUANTITY.fullmatch(text)
    if not match:
        raise InputError("it does not start with a number")
    if match["unit"].startswith("/"):
        unit = read_unit(match["unit"])
    else:
        unit = read_unit(match["unit"].removeprefix("-")) if match["unit"] else ()
    if match["fraction"]:
        value = _fraction(match["fraction"])
    else:
        exponent = match["alone"] or match["e"] or match["times"] or match["bracket"] or "0"
        value = float(f"{_decimal(match['digits'] or '1', unit)}e{exponent}")
    return (-value if match["sign"] == "-" else value), unit


def _fraction(text: str) -> float:
    *whole, top, bottom = map(int, re.findall(r"\d+", text))
    if bottom == 0:
        raise InputError("it divides by zero")
    if whole and top >= bottom:
        raise InputError(f"the fraction after {whole[0]} must be less than 1")
    return sum(whole) + top / bottom


def _decimal(digits: str, unit: Powers) -> str:
    """`digits` with no separators and a decimal point, deciding what each comma means."""
    if "," not in digits and digits.count(".") <= 1:
        return digits.replace(" ", "")
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits) and not any(s in US_SYMBOLS for s, _ in unit):
        readings = f"{digits.replace(',', '')} or {digits.replace(',', '.')}"
        raise InputError(f"the comma could mean {readings}: type the one you mean")
    if re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+(\.\d*)?", digits):
        return digits.replace(",", "")
    if re.fullmatch(r"([\d ]+|[1-9]\d{0,2}(\.\d{3})+),\d+", digits):
        return digits.replace(" ", "").replace(".", "").replace(",", ".")
    raise InputError(f"the commas and points in {digits} do not make a number")
