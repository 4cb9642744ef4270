"""The records that js/answer.js draws an answer box from, and marks it from when there is no Python."""

from collections.abc import Callable, Iterable, Sequence
from html import escape

from beamlib.show.widgets._live import Record
from beamlib.show.widgets._rich import rich_line, spoken, with_maths
from beamlib.units import InputError

# What a page with no Python can read. A box takes those of the right kind, and the unit that it shows.
_UNITS = """mm cm m in ft mm^2 cm^2 m^2 in^2 ft^2 mm^3 cm^3 m^3 in^3 ft^3 mm^4 cm^4 m^4 in^4 ft^4
    N kN MN lb lbf lbs kip kips Pa kPa MPa GPa N/mm^2 N/m^2 kN/m^2 psi ksi psf lb/in^2 lb/ft^2 kip/in^2
    N*mm N*m kN*mm kN*m MN*m lb*in lb*ft kip*in kip*ft in*lb ft*lb in*kip ft*kip
    N/mm N/m kN/m kN/mm lb/in lb/ft plf kip/in kip/ft N*mm^2 N*m^2 kN*m^2 lb*in^2 kip*in^2 kip*ft^2
    rad mrad deg degrees ° %"""


def answer_box(name: str, label: str, unit: str = "", options: Sequence[str] = ()) -> Record:
    """A box to type in, or a row of `options` to choose from.

    Args:
        name: What the answer is called in requests.
        label: What is asked for, in Markdown with mathematics.
        unit: The unit to suggest, as it is typed. With none, the box asks for a plain number.
        options: The choices, in Markdown. The answer is the text of the one chosen.
    """
    choices = [{"value": each, "html": rich_line(each), "spoken": spoken(each)} for each in options]
    return {"name": name, "html": rich_line(label), "spoken": spoken(label), "unit": unit, "options": choices}


def box_mark(typed: str, status: str, message: str) -> Record:
    """The verdict beside a box. It shows only while the box holds what was `typed`.

    `status` is "correct", "blank", "unreadable", or any other word for a wrong answer. The `message` is plain
    text, and may hold mathematics unless it repeats an unreadable answer.
    """
    html = escape(message) if status == "unreadable" else with_maths(message)
    return {"typed": typed, "status": status, "html": html}


def marking_table(
    known: Iterable[tuple[float, float, Record]],
    otherwise: Record,
    *,
    read: Callable[[str], float],
    unit: str = "",
    signed: bool = False,
) -> Record:
    """How a page with no Python marks a typed number.

    Args:
        known: A value, how far from it an answer may be, and its `box_mark`. The first to match is taken.
        otherwise: The mark for any other number.
        read: Turns text such as "1 kN" into a value on the same scale, or raises `InputError`.
        unit: The unit that the box suggests.
        signed: Whether the sign counts.
    """
    factors = {}
    for spelling in dict.fromkeys([unit, "", *_UNITS.split(), *_UNITS.lower().split()]):
        try:
            factors[spelling] = read(f"1 {spelling}".strip())
        except InputError:
            continue
    bands = [{"value": value, "within": within, "mark": mark} for value, within, mark in known]
    return {"unit": unit, "factors": factors, "signed": signed, "bands": bands, "otherwise": otherwise}


def choice_table(marks: Iterable[Record]) -> Record:
    """How a page with no Python marks a choice: from the `box_mark` of each option."""
    return {"choices": list(marks)}
