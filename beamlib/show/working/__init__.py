"""Formulas, worked lines, tables, and the steps behind each kind of result."""

from beamlib.show.working import (  # noqa: F401 (each registers its steps)
    _beam_steps,
    _check_steps,
    _joint_steps,
    _section_steps,
    _shaft_steps,
    _sizing_steps,
)
from beamlib.show.working._grammar import (
    OPERATIONS,
    Evaluator,
    Term,
    calculate,
    evaluator,
    settled,
    symbols,
    term_of,
)
from beamlib.show.working._plain import plain_text
from beamlib.show.working._steps import Block, Equation, Heading, Steps, formula
from beamlib.show.working._steps_for import working
from beamlib.show.working._table import table
from beamlib.show.working._typeset import figures_for, symbol, written
from beamlib.show.working._worked import worked

__all__ = [
    "OPERATIONS",
    "Block",
    "Equation",
    "Evaluator",
    "Heading",
    "Steps",
    "Term",
    "calculate",
    "evaluator",
    "figures_for",
    "formula",
    "plain_text",
    "settled",
    "symbol",
    "symbols",
    "table",
    "term_of",
    "worked",
    "working",
    "written",
]
