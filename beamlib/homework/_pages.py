"""A problem in words and mathematics: its statement, its hints and its worked solution."""

import re
from collections.abc import Sequence

from beamlib.homework._answers import keyed
from beamlib.homework._formulas import Numbers, evaluate, symbols
from beamlib.homework._lines import equation, worked_lines
from beamlib.homework._scheme import Step
from beamlib.homework._signs import rule
from beamlib.homework._template import FIELD, Template
from beamlib.show.working import Block, Equation, Heading, Steps, symbol, table

Stage = tuple[str, int]
"""A hint: the name of a part, and how far it goes."""
_PLAN, _IDEA, _FORMULA = range(3)


def statement(template: Template, numbers: Numbers) -> str:
    def filled(field: re.Match[str]) -> str:
        if not field[1]:
            return field[0]
        step = template._steps[field[1]]
        value = str(step.value(numbers[step.name]))
        words = f"{_maths(step)} = {value}" if field[2] else value
        return words.replace(" ", "\N{NO-BREAK SPACE}")

    text = FIELD.sub(filled, template._statement)
    return f"{text}\n\n{_shape_table(template)}" if template._candidates else text


def _shape_table(template: Template) -> str:
    """The candidates, with the columns that the problem needs."""
    used = [step for step in template._steps.values() if step.name == "S" or step in template._working()]
    choice = next(step for step in used if step.formula.startswith("first_above"))
    rows = []
    for shape in template._candidates:
        chosen = {choice.name: choice.options.index(shape.name)}
        columns = {
            step.name: step.quantity(evaluate(step.formula, chosen)) for step in used if step.looked_up
        }
        rows.append({"shape": shape.name, "weight": shape.weight, **columns})
    return table(rows)._repr_markdown_()


def task(template: Template) -> str:
    """The parts to find, and how to type them."""
    parts = [template._steps[name] for name in template.parts]
    rows = [
        f"| `{part.name}` | {part.what}{', with its sign' if part.signed else ''} | {_pattern(part)} |"
        for part in parts
    ]
    signs = "Signs are ignored."
    if conventions := dict.fromkeys(rule(part.name, part.unit) for part in parts if part.signed):
        signs = " ".join(["A sign counts only where the table asks for it.", *filter(None, conventions)])
    exactly = ", but a stock size must be exact" if any(part.exact for part in parts) else ""
    rules = f"Any unit will do, and an answer within 1% is right{exactly}. {signs}"
    return "\n".join(["| Part | Find | Type it as |", "|:--|:--|:--|", *rows, "", rules])


def _pattern(part: Step) -> str:
    if part.formula.startswith("first_above"):
        return "its name, in quotes"
    if part.options:
        return " or ".join(f'`"{option}"`' for option in part.options)
    return f'`"... {keyed(part.unit)}"`' if part.unit else "a plain number"


def hint_stages(template: Template, parts: Sequence[str], *, plan: bool) -> list[Stage]:
    stages = [("", _PLAN)] if plan and parts and template._plan else []
    for part in (template._steps[name] for name in parts):
        stages += [(part.name, _IDEA)] if part.how else []
        stages += [(part.name, _FORMULA)] if part.continuous else []
    return stages


def hints(template: Template, stages: Sequence[Stage], *, more: bool) -> Steps:
    """The hints so far. They hold words and formulas, never a value."""
    if not stages:
        return Steps("There is nothing left to hint at. Compare your working with `.solution()`.")
    blocks: list[Block] = []
    shown: list[Step] = []
    for name, depth in stages:
        if depth == _PLAN:
            blocks.append(f"**Plan.** {template._plan}")
        elif depth == _IDEA:
            blocks.append(f"**For {name}.** {template._steps[name].how}")
        else:
            fresh = [step for step in _leading_to(template, name) if step not in shown]
            blocks += [Equation(equation(step, template._steps)) for step in fresh]
            shown += fresh
    last = "That is every hint. `.solution()` shows the whole working."
    return Steps(*blocks, "Run this again for another hint." if more else last)


def _leading_to(template: Template, name: str) -> list[Step]:
    """A part, after the unasked steps that its formula rests on."""
    needed = {name}
    steps: list[Step] = []
    for step in reversed(template._working()):
        if step.name == name or (step.name in needed and not step.asked and not step.looked_up):
            needed |= symbols(step.formula)
            steps.insert(0, step)
    return steps


def solution(template: Template, numbers: Numbers) -> Steps:
    """Every step as formula = numbers = result."""
    blocks: list[Block] = [Heading(f"Solution: {template.title}"), template._plan]
    for step in template._working():
        blocks.append(
            f"**{step.what[0].upper()}{step.what[1:]}.** {step.how}".strip() if step.asked else step.what
        )
        blocks += _lines(template, step, numbers)
    return Steps(*blocks)


def _lines(template: Template, step: Step, numbers: Numbers) -> list[Block]:
    value = step.value(numbers[step.name])
    if step.options:
        return [f"Here that is **{value}**."]
    if step.exact:
        exact = step.quantity(evaluate(step.exact, numbers))
        return [f"So {exact} becomes **{value}**."]
    if step.looked_up:
        return [f"From the table, {_maths(step)} = {value}."]
    return worked_lines(step, template._steps, numbers)


def _maths(step: Step) -> str:
    return f"${symbol(step.letter).tex}$"
