"""Compares a result with a value as a book prints it."""

from decimal import Decimal

import beamlib as bl


def agrees(result, printed: str) -> None:
    """Assert that `result` rounds to `printed`, such as "10.67 kN*m": within half a unit of its last digit.

    Every digit counts, zeros too: 2180 to three figures is written 2.18e3.
    """
    digits, _, unit = printed.partition(" ")
    result = getattr(result, "value", result)
    found = bl.quantity(result).m_as(unit) if unit else float(result)
    expected = Decimal(digits.replace(",", ""))
    half = 0.5 * 10.0 ** expected.as_tuple().exponent
    assert abs(found - float(expected)) <= half * (1 + 1e-9), f"{found} {unit} does not round to {printed}"
