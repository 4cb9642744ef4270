"""Formulas, worked lines, tables, and the steps behind each kind of result."""

from beamlib.show.working import (  # noqa: F401 (each registers its steps)
    _beam_steps,
    _check_steps,
    _joint_steps,
    _section_steps,
    _shaft_steps,
    _sizing_steps,
)
from beamlib.show.working._steps import Block, Equation, Heading, Steps, formula
from beamlib.show.working._steps_for import working
from beamlib.show.working._table import table
from beamlib.show.working._typeset import symbol
from beamlib.show.working._worked import worked

__all__ = ["Block", "Equation", "Heading", "Steps", "formula", "symbol", "table", "worked", "working"]
