"""Checks on an author's formulas, made as the problem is defined so that none fails later in class."""

import math
from collections.abc import Mapping, Sequence

from beamlib.homework._formulas import Numbers, evaluate, symbols
from beamlib.homework._lines import worked_lines
from beamlib.homework._scheme import Step, kind_of
from beamlib.show.working import OPERATIONS, term_of
from beamlib.units import TURNING, InputError


def vet(working: Sequence[Step], steps: Mapping[str, Step], numbers: Numbers) -> None:
    """Refuse a step of the `working` that has the wrong units, or that a solution could not show."""
    # A formula with the right dimensions still holds when force, length and time are rescaled.
    rescaled = {
        name: numbers[name] * math.prod(map(pow, (2, 3, 5), kind_of(step.unit).dimensions))
        for name, step in steps.items()
    }
    for step in working:
        if not step.continuous or step.looked_up:
            continue
        again = evaluate(step.formula, rescaled)
        if abs(again - rescaled[step.name]) > 1e-6 * abs(again):
            raise InputError(
                f'{step.name} = {step.formula} does not come out in "{step.unit}". Check the formula, '
                "and put any constant that has a unit in a given of its own."
            )
        terms = list(term_of(step.formula).walk())
        spins = any(steps[name].unit in ("rpm", "Hz") for name in symbols(step.formula))
        if spins and any(term.value == "pi" for term in terms):
            raise InputError(f"{step.name} = {step.formula}: {TURNING} Find the torque in a step of its own.")
        if math.isfinite(again) and any(OPERATIONS[each.op].units == "plain" for each in terms if each.args):
            worked_lines(step, steps, numbers)  # which refuses such things as sin(30), meant as degrees
