"""One step of a problem as mathematics: its formula, and its working with every change of unit shown."""

import math
import re
from collections.abc import Mapping
from dataclasses import replace

from beamlib.homework._answers import keyed
from beamlib.homework._formulas import Numbers, evaluate, symbols
from beamlib.homework._scheme import Step, is_angle, is_us, scale
from beamlib.homework._working_units import WorkingUnits, usual_units
from beamlib.show.working import Block, Equation, figures_for, symbol, worked
from beamlib.units import latex

_AWKWARD = {"Pa", "kPa", "psf", "m^3", "m^4", "ft^3", "ft^4", "kip/ft^2"}
_TRIGONOMETRY = re.compile(r"\b(a|arc)?(sin|cos|tan|cot|sec)2?\s*\(")


def equation(step: Step, steps: Mapping[str, Step]) -> str:
    """The step as text for `worked`, with each name as it is written in mathematics."""
    lettered = re.sub(
        r"\b\w+\b(?!\s*\()", lambda word: steps[word[0]].letter if word[0] in steps else word[0], step.formula
    )
    return f"{step.letter} = {lettered}"


def worked_lines(step: Step, steps: Mapping[str, Step], numbers: Numbers) -> list[Block]:
    """Formula = numbers = result, such that a calculator gives the result from the numbers as printed."""
    shown = [step, *(steps[name] for name in sorted(symbols(step.formula)))]
    units = _units_to_work_in(shown, numbers)
    result, *values = [_converted(each, units, step) for each in shown] if units else shown
    changes = [
        _change(old, new, numbers[old.name]) for old, new in zip(shown[1:], values, strict=True) if old != new
    ]
    given = {each.letter: each.quantity(numbers[each.name]) for each in values}
    line = worked(equation(step, steps), unit=result.unit, **given)
    blocks: list[Block] = [f"In {units}: {'; '.join(changes)}.", line] if changes else [line]
    if result != step:
        blocks.append(Equation(step.letter, line.value, then=[step.quantity(numbers[step.name])]))
    return blocks


def _change(old: Step, new: Step, value: float) -> str:
    before, after = (latex(each, figures_for(each)) for each in (old.quantity(value), new.quantity(value)))
    return f"${symbol(old.letter).tex} = {before} = {after}$"


def _units_to_work_in(shown: list[Step], numbers: Numbers) -> WorkingUnits | None:
    """The set that needs the fewest conversions, or None if the step and its values agree as they are."""
    step = shown[0]
    printed = {
        each.name: numbers[each.name] / (1 if _stays(each, step) else scale(each.unit)) for each in shown
    }
    if math.isclose(evaluate(step.formula, printed), printed[step.name], rel_tol=1e-9):
        return None

    def trouble(units: WorkingUnits) -> int:
        changed = [new for each in shown if (new := _converted(each, units, step)) != each]
        awkward = [new.unit in _AWKWARD or abs(numbers[new.name]) < 0.01 * scale(new.unit) for new in changed]
        return len(changed) + 2 * sum(awkward)

    return min(usual_units(any(is_us(each.unit) for each in shown)), key=trouble)


def _stays(value: Step, step: Step) -> bool:
    """An angle needs no converting where a sine or a tangent takes it or gives it."""
    return is_angle(value.unit) and bool(_TRIGONOMETRY.search(step.formula))


def _converted(value: Step, units: WorkingUnits, step: Step) -> Step:
    unit = units.unit_for(value.unit)
    same = _stays(value, step) or unit == keyed(value.unit)
    return value if same else replace(value, unit=unit)
