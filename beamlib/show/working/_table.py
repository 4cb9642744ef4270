"""A table of computed quantities, with the units in its header."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from numbers import Integral
from typing import Any

import numpy as np
import sympy as sp

from beamlib._base import Frozen, checked
from beamlib.design import Check, verdict_of
from beamlib.show.working._evaluate import as_quantity
from beamlib.show.working._formula import arrange, plain_name
from beamlib.show.working._plain import plain_text
from beamlib.show.working._typeset import Ink, Setter, amount, figures_for, is_symbol, symbol
from beamlib.units import InputError, Quantity, kinds, make, powers_of, unit_text


class Table(Frozen):
    """Rows of values under named columns."""

    _rows: list[dict[str, Any]]
    _columns: dict[str, tuple[str, list[str | Ink]]]  # name: (unit, cells)

    def __init__(self, rows: list[dict[str, Any]], units: Mapping[str, str], figures: int | None) -> None:
        names = dict.fromkeys(name for row in rows for name in row)
        if unknown := [name for name in units if name not in names]:
            raise InputError(f"units names {unknown[0]}, which is not a column. Use {', '.join(names)}.")
        columns = {n: _column(n, [row.get(n) for row in rows], units.get(n), figures) for n in names}
        self._set(_rows=rows, _columns=columns)

    def _is_numeric(self, name: str) -> bool:
        return any(isinstance(row.get(name), Quantity) for row in self._rows)

    def _repr_markdown_(self) -> str:
        columns = [
            [
                _header(name, unit, maths=True),
                "--:" if self._is_numeric(name) else ":--",
                *map(_typeset, cells),
            ]
            for name, (unit, cells) in self._columns.items()
        ]
        lines = (" | ".join(cell.replace("|", r"\|") for cell in row) for row in zip(*columns, strict=True))
        return "\n".join(f"| {line} |" for line in lines)

    def __repr__(self) -> str:
        columns = []
        for name, (unit, cells) in self._columns.items():
            column = [_header(name, unit, maths=False), *map(_printed, cells)]
            pad = str.rjust if self._is_numeric(name) else str.ljust
            columns.append([pad(cell, max(map(len, column))) for cell in column])
        return "\n".join("  ".join(row).rstrip() for row in zip(*columns, strict=True))


@checked
def table(
    rows: Iterable[Mapping[str, Any]], units: Mapping[str, str] | None = None, figures: int | None = None
) -> Table:
    """A table with one row for each dictionary, and a column for each key.

    Args:
        rows: Dictionaries. A key such as "tau_max" is set as mathematics. A cell is a quantity in any unit,
            a number, text, a SymPy expression, True or False, a check, or a result with a `.value`.
        units: The unit for any column, such as {"A": "in^2"}. Others take the unit of their first cell.
        figures: Significant figures, from 1 to 12. Without it, numbers are rounded as `worked` rounds them.

    Returns:
        The table, with the units in its header. A notebook typesets it, and `print` gives plain text.

    >>> from beamlib import u
    >>> table({"d": d * u.mm, "A": np.pi * (d * u.mm) ** 2 / 4, "stocked": d < 60} for d in (50, 100))
    d (mm)  A (mm²)  stocked
        50     1963  yes
       100     7854  no
    """
    listed = list(rows) if isinstance(rows, Iterable) else []
    if not listed or not all(isinstance(row, Mapping) and row for row in listed):
        raise InputError('rows must be a list of dictionaries, such as [{"d": d, "A": A}, ...].')
    if figures is not None and not (isinstance(figures, int) and 1 <= figures <= 12):
        raise InputError(f"figures is {figures}. Give a whole number from 1 to 12.")
    cells = [{str(name): _cell(value, str(name)) for name, value in row.items()} for row in listed]
    return Table(cells, units or {}, figures)


def _cell(value: Any, name: str) -> Quantity | Ink | str | None:
    value = getattr(value, "value", value)
    if isinstance(value, bool | np.bool_):
        return "yes" if value else "no"
    if isinstance(value, Integral):
        return make(int(value), ())
    if isinstance(value, Quantity) and np.all(np.isinf(value.magnitude)):
        return "no limit"
    if hasattr(value, "magnitude") or isinstance(value, float):
        return as_quantity(value, name)
    if isinstance(value, sp.Expr):
        return Setter()(arrange(value))
    if isinstance(value, Check):
        return verdict_of(value)
    return None if value is None else " ".join(str(getattr(value, "name", value)).split())


def _typeset(cell: str | Ink) -> str:
    return rf"$\displaystyle {cell.tex}$" if isinstance(cell, Ink) else cell


def _printed(cell: str | Ink) -> str:
    return cell.text if isinstance(cell, Ink) else plain_text(cell)


def _column(
    name: str, cells: list[Any], unit: str | None, figures: int | None
) -> tuple[str, list[str | Ink]]:
    """The unit for the header, and the cells as text. SI and US rows together keep their own units."""
    quantities = [cell for cell in cells if isinstance(cell, Quantity)]
    alike = len({(q.dimensionality, kinds.system_of(powers_of(q), None).us) for q in quantities}) == 1
    common = quantities[0] if alike else None
    if unit is not None:
        common = as_quantity(f"1 {unit}", f"units for {name}")
        if wrong := [q for q in quantities if q.dimensionality != common.dimensionality]:
            raise InputError(
                f'Column {name} holds {wrong[0]}, which cannot be given in "{unit}". Change units.'
            )
    label = "" if common is None else unit_text(powers_of(common))

    def written(cell: Any) -> str | Ink:
        if not isinstance(cell, Quantity):
            return cell or ""
        if isinstance(cell.magnitude, int):
            return str(cell.magnitude)
        shown = cell if common is None else cell.to(common.units)
        return (
            amount(shown, figures or figures_for(shown))
            .text.removesuffix(label)
            .rstrip()
            .replace(" ", "\u00a0")
        )

    return label, [written(cell) for cell in cells]


def _header(name: str, unit: str, maths: bool) -> str:
    """A name made of symbols, such as `V_web/V`, is mathematics. Words are left as they are."""
    parts = re.split("(/)", name)
    if all(map(is_symbol, parts[::2])):
        inks = [symbol(plain_name(part)) for part in parts[::2]]
        name = f"${'/'.join(ink.tex for ink in inks)}$" if maths else "/".join(ink.text for ink in inks)
    elif not maths:
        name = plain_text(name)
    return f"{name} ({unit})" if unit else name
