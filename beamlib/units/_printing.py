"""Numbers and units as an engineer prints them. All plain text from here reads back."""

import math
from decimal import ROUND_HALF_UP, Context

from beamlib.units._spelling import US_SYMBOLS, Powers

_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def _digits(value: float, figures: int, separator: str) -> tuple[str, int]:
    """The digits to print, and the power of ten that follows them."""
    if value == 0 or not math.isfinite(value):
        return str(abs(value) if value == 0 else value).removesuffix(".0"), 0
    # Rounding off the noise first makes 60.125 print the same on every machine.
    rounded = Context(figures, ROUND_HALF_UP).normalize(Context(20).create_decimal(f"{value:.11e}"))
    size = rounded.adjusted()
    if -4 <= size < 6:
        return (f"{rounded:,f}".replace(",", separator) if size >= 4 else f"{rounded:f}"), 0
    power = size // 3 * 3
    return f"{rounded.scaleb(-power):f}", power


def number(value: float, figures: int = 4, separator: str = " ") -> str:
    """`value` to so many significant figures, with a power of ten when it is very large or small.

    >>> number(10.6667), number(18556), number(60.125e6)
    ('10.67', '18 560', '60.13 × 10⁶')
    """
    digits, power = _digits(value, figures, separator)
    return f"{digits} × 10{str(power).translate(_RAISED)}" if power else digits


def unit_text(powers: Powers) -> str:
    """A unit in plain text, such as kN·m² or lb/ft."""

    def product(sign: int) -> list[str]:
        own = [(symbol, power * sign) for symbol, power in powers if power * sign > 0]
        return [symbol + (f"{power:g}".translate(_RAISED) if power != 1 else "") for symbol, power in own]

    top, bottom = "·".join(product(1)), product(-1)
    if not bottom:
        return top
    return f"{top}/{bottom[0]}" if len(bottom) == 1 else f"{top}/({'·'.join(bottom)})"


def _separator(powers: Powers) -> str:
    """Thousands take a comma in US units only: beside an SI unit it could be a decimal mark."""
    return "," if any(symbol in US_SYMBOLS for symbol, _ in powers) else " "


def text(value: float, powers: Powers, figures: int = 4) -> str:
    return f"{number(value, figures, _separator(powers))} {unit_text(powers)}".rstrip()


def tex_text(value: float, powers: Powers, figures: int = 4) -> str:
    digits, power = _digits(value, figures, _separator(powers))
    tex = digits.replace(",", "{,}").replace(" ", r"\,") + (rf" \times 10^{{{power}}}" if power else "")
    unit = unit_text(powers).replace("·", r"{\cdot}")
    for digit in "123456789":
        unit = unit.replace(digit.translate(_RAISED), f"^{{{digit}}}")
    return rf"{tex}\ \mathrm{{{unit}}}" if unit else tex
