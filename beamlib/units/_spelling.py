"""Units as people type them: `kNm`, `kN-m`, `ft·lb`, `N/mm2`, `in.`, `kips`."""

import re
from functools import lru_cache

from beamlib.units._errors import InputError

Powers = tuple[tuple[str, int], ...]
"""A unit as symbols with their exponents: kN/m is (("kN", 1), ("m", -1))."""

_SPELLINGS = {
    "m": "meter meters metre metres",
    "mm": "millimeter millimeters millimetre millimetres",
    "cm": "centimeter centimeters centimetre centimetres",
    "in": 'inch inches ins "',
    "ft": "foot feet '",
    "yd": "yard yards",
    "N": "newton newtons",
    "kN": "kilonewton kilonewtons",
    "MN": "meganewton meganewtons",
    "lb": "lbs lbf pound pounds pound_force force_pound #",
    "kip": "k kips",
    "Pa": "pascal pascals",
    "kPa": "kilopascal kilopascals",
    "MPa": "megapascal megapascals",
    "GPa": "gigapascal gigapascals",
    "psi": "pound_force_per_square_inch",
    "ksi": "kip_per_square_inch",
    "psf": "",
    "ksf": "",
    "rad": "radian radians",
    "deg": "degree degrees °",
    "s": "sec second seconds",
    "rpm": "revolutions_per_minute",
    "Hz": "hertz",
    "W": "watt watts",
    "kW": "kilowatt kilowatts",
    "hp": "horsepower",
}
_FORCES, _LENGTHS = ("N", "kN", "MN", "lb", "kip"), ("m", "mm", "cm", "in", "ft", "yd")
US_SYMBOLS = frozenset(["in", "ft", "yd", "lb", "kip", "psi", "ksi", "psf", "ksf", "hp"])

_WORDS: dict[str, Powers] = {
    word.lower(): ((symbol, 1),)
    for symbol, others in _SPELLINGS.items()
    for word in [symbol, *others.split()]
}
# Moments run together. They are listed, not guessed, or `km` would be read as kip·m.
_WORDS |= {(f + d).lower(): ((f, 1), (d, 1)) for f in ("N", "kN", "MN") for d in ("m", "mm", "cm")}
_WORDS |= {
    word: ((symbol, 1), (d, 1))
    for f, symbol in {"lb": "lb", "lbs": "lb", "lbf": "lb", "kip": "kip", "kips": "kip", "k": "kip"}.items()
    for d in ("ft", "in")
    for word in (f + d, d + f)
}
_WORDS |= {
    "plf": (("lb", 1), ("ft", -1)),
    "klf": (("kip", 1), ("ft", -1)),
    "pli": (("lb", 1), ("in", -1)),
    "pcf": (("lb", 1), ("ft", -3)),
}
_MASSES = "kg kgs kgf g gram grams kilogram kilograms t ton tons tonne tonnes lbm slug slugs"
_PREFIX_POWER = {"sq": 2, "square": 2, "cu": 3, "cubic": 3}
_FACTOR = re.compile(
    r"(?:(?P<prefix>sq|square|cu|cubic)[ .]+)?(?P<word>[a-z_]+|['\"#°])\.?"
    r"(?:(?: ?(?:\^|\*\*) ?)?(?P<power>-?[1-9])(?!\d))?(?: ?[-*.·×] ?| x | )?",
    re.IGNORECASE,
)


@lru_cache(maxsize=512)
def read_unit(text: str) -> Powers:
    """The unit that `text` spells, once `_parsing.plain` has tidied its characters."""
    top, *bottoms = (part.strip() for part in re.split(r"/|\bper\b", text))
    factors = [] if bottoms and top in ("", "1") else _product(top)
    for bottom in bottoms:
        if bottom.startswith("(") and bottom.endswith(")"):
            divisors = _product(bottom[1:-1].strip())
        elif len(divisors := _product(bottom)) > 1:
            raise InputError(f'it is not clear how much of "{bottom}" is under the line: add brackets')
        factors += [(symbol, -power) for symbol, power in divisors]
    totals: dict[str, int] = {}
    for symbol, power in factors:
        totals[symbol] = totals.get(symbol, 0) + power
    return tuple((symbol, power) for symbol, power in totals.items() if power)


def _product(text: str) -> list[tuple[str, int]]:
    factors: list[tuple[str, int]] = []
    position = 0
    while position < len(text) or not factors:
        match = _FACTOR.match(text, position)
        if not match:
            raise InputError("it is not one number followed by one unit")
        if match["power"] and match["word"] in "'\"":
            raise InputError("the inches need their mark, as in 6'6\"")
        *first, (symbol, power) = _word(match["word"])
        power *= int(match["power"] or 1) * _PREFIX_POWER.get((match["prefix"] or "").lower(), 1)
        factors += [*first, (symbol, power)]
        position = match.end()
    return factors


def _word(word: str) -> Powers:
    lower = word.lower()
    if lower in _MASSES.split():
        raise InputError(f"{word} is a mass: give its weight (1 kg weighs 9.81 N; a US ton is 2000 lb)")
    if lower.startswith("mn") and not word.startswith("M"):
        raise InputError(f'"{word}" could be meganewtons or newton metres: write MN or N·m')
    if lower not in _WORDS:
        raise InputError(f'"{word}" is not a unit that beamlib knows')
    return _WORDS[lower]


_STRESSES_WITH_NAMES = {(("kN", 1), ("mm", -2)), (("lb", 1), ("in", -2)), (("kip", 1), ("in", -2))}


def is_mixed(powers: Powers) -> bool:
    """Whether arithmetic has left a unit nobody would write, such as kN·m/MPa."""
    symbols = [symbol for symbol, _ in powers]
    forces, lengths = sum(s in _FORCES for s in symbols), sum(s in _LENGTHS for s in symbols)
    if powers in _STRESSES_WITH_NAMES or (forces and lengths and len(US_SYMBOLS & set(symbols)) == 1):
        return True  # V/A is meant in MPa, psi or ksi, and kN·ft is in two systems
    if len(powers) == 1:
        return not (forces or lengths) and powers[0][1] != 1
    return not (forces == lengths == 1 and len(powers) == 2) and set(symbols) != {"rad", "s"}
