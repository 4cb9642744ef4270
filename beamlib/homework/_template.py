"""How a problem is written: its givens, its parts, and the ways each part goes wrong."""

from __future__ import annotations

import keyword
import math
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict, replace
from fractions import Fraction
from inspect import cleandoc
from itertools import combinations
from typing import Any

from beamlib.homework import _mistakes as mistakes
from beamlib.homework._formulas import evaluate, settled, symbols
from beamlib.homework._scheme import Method, Step, is_us, kind_of, scale, work_out
from beamlib.homework._signs import rule
from beamlib.sections import RolledShape
from beamlib.sections import shape as rolled
from beamlib.units import InputError, read

FIELD = re.compile(r"\$[^$]*\$|\{(\w+)(=?)\}")
"""A `{name}` or `{name=}` in a statement. Mathematics is matched too, so that its braces are passed over."""

# A rounding or a choice is never so close that an answer good to 1% could tip it the other way.
_MARGIN = 1.012
_SHAPE_COLUMNS = {"S": "S", "h": "h", "t_w": "tw", "t_f": "tf"}


class Template:
    """A problem before its numbers are drawn. `define` makes one, and shows how it is filled in.

    Formulas are text in the problem's own names, with `+ - * / **`, `pi`, `sqrt`, `abs`, `min` and `max`.
    They hold no unit conversions: every name stands for its quantity, whatever unit it is shown in.
    """

    def __init__(self, name: str, title: str, lesson: int | None = None) -> None:
        if not re.fullmatch(r"[a-z0-9]+(-[a-z0-9]+)*", name):
            raise InputError(f'name: "{name}" must be lower-case words joined by hyphens, like "nailed-tee".')
        self.name, self.title, self.lesson = name, title, lesson
        self._steps: dict[str, Step] = {}
        self._choices: dict[str, tuple[float, ...]] = {}
        self._conditions: list[str] = []
        self._candidates: tuple[RolledShape, ...] = ()
        self._statement = self._plan = self._alt = ""
        self._figure: Callable[[Any], object] | None = None

    def __repr__(self) -> str:
        return f"{self.name}: {self.title}"

    @property
    def parts(self) -> tuple[str, ...]:
        """The names of the parts asked for, in order."""
        return tuple(name for name, step in self._steps.items() if step.asked)

    @property
    def system(self) -> str:
        """The units that the problem is set in: "SI" or "US"."""
        return "US" if any(is_us(step.unit) for step in self._steps.values()) else "SI"

    def statement(self, text: str, *, plan: str = "") -> None:
        """The question, in Markdown. `{L}` becomes "3 m" and `{L=}` "L = 3 m". `plan` is the first hint."""
        self._statement = cleandoc(text)
        self._plan = " ".join(plan.split())

    def figure(self, draw: Callable[[Any], object], alt: str = "") -> None:
        """`draw(v)` makes a beam, a section or a list of them from the givens `v.L`, `v.b`, ...

        Only loads and dimensions are drawn, so the figure gives nothing away.
        """
        self._figure, self._alt = draw, alt or self.title

    def given(
        self,
        name: str,
        unit: str,
        values: float | Sequence[float],
        *,
        to: float | None = None,
        by: float = 1,
        symbol: str = "",
    ) -> None:
        """A number in the question: one value, a list to draw from, or a range such as `3, to=5, by=0.5`."""
        listed = list(values) if isinstance(values, Sequence) else _ladder(values, to, by)
        if not listed:
            raise InputError(f"{name} has no values to draw from. Give a list, or a range that runs upwards.")
        self._add(Step(name, unit, symbol=symbol))
        self._choices[name] = tuple(value * scale(unit) for value in listed)

    def step(self, name: str, formula: str, unit: str, what: str = "", *, symbol: str = "") -> None:
        """A line of working that is not asked for. The solution shows it under the words `what`."""
        self._add(Step(name, unit, formula, what, symbol=symbol))

    def ask(
        self,
        name: str,
        formula: str,
        unit: str,
        what: str,
        how: str = "",
        *,
        symbol: str = "",
        signed: bool = False,
    ) -> None:
        """A part to find. `what` names it, and `how` is its hint. Its sign counts only if it is `signed`."""
        self._add(Step(name, unit, formula, what, how, symbol, asked=True, signed=signed))
        if signed:
            message = f"{mistakes.MESSAGES[mistakes.WRONG_SIGN]} {rule(unit)}".strip()
            self.mistake(mistakes.WRONG_SIGN, f"-{name}", message)
        self.mistake(mistakes.POWER_OF_TEN, f"{1000 if unit else 100}*{name}", optional=True)

    def ask_stock(
        self, name: str, formula: str, increment: str, what: str, *, down: bool = False, symbol: str = ""
    ) -> None:
        """A size rounded up, or a spacing rounded `down`, to a multiple of the given called `increment`."""
        self._known(increment)
        safe, unsafe = ("down", "up") if down else ("up", "down")
        how = f"Round {safe} to a whole number of steps, since that is the safe side."
        rounded, unit = f"{safe}({formula}, {increment})", self._steps[increment].unit
        self._add(Step(name, unit, rounded, what, how, symbol, asked=True, exact=formula))
        self.mistake(mistakes.UNSAFE_ROUNDING, f"{unsafe}({formula}, {increment})")
        self.require(
            f"{_MARGIN}*down({formula}, {increment}) < {formula} < up({formula}, {increment})/{_MARGIN}"
        )

    def ask_criterion(self, name: str, criteria: Mapping[str, str], *, smallest: bool = False) -> None:
        """Which limit governs: the one whose formula in `criteria` is largest or, for a load, `smallest`."""
        formula = f"{'least' if smallest else 'most'}({', '.join(criteria.values())})"
        how = f"Every limit must hold, so the {'smallest' if smallest else 'largest'} of the values decides."
        self._add(Step(name, "", formula, "the limit that governs", how, asked=True, options=tuple(criteria)))
        for shift in range(1, len(criteria)):
            self.mistake(mistakes.WRONG_CRITERION, f"({name} + {shift}) % {len(criteria)}")
        for a, b in combinations(criteria.values(), 2):
            self.require(f"max({a}, {b}) > 1.05*min({a}, {b})")

    def ask_shape(self, name: str, required: str, candidates: Sequence[str], *, trap: bool = False) -> None:
        """The lightest of the rolled `candidates` with at least the section modulus called `required`.

        The statement gets a table of them, and later formulas may use the choice's `S`, `h`, `t_w` and `t_f`.
        With `trap`, the numbers are drawn so that the shape with the closest S is not the lightest.
        """
        self._known(required)
        self._candidates = tuple(rolled(text) for text in candidates)
        shapes = sorted(self._candidates, key=lambda shape: (settled(shape._weight), -shape._S_top))
        moduli = [settled(shape._S_top) for shape in shapes]
        how = "Of the shapes that have at least the S required, take the one that weighs least."
        formula = f"first_above({required}, {_listed(moduli)})"
        options = tuple(shape.name for shape in shapes)
        self._add(Step(name, "", formula, "the lightest shape", how, asked=True, options=options))
        by_modulus = sorted(range(len(shapes)), key=moduli.__getitem__)
        closest = f"pick(first_above({required}, {_listed(sorted(moduli))}), {_listed(by_modulus)})"
        self.mistake(mistakes.SMALLEST_S, closest, optional=not trap)
        for place, S in enumerate(moduli):
            self.mistake(mistakes.TOO_WEAK, f"only_if({S} < {required}, {place})", optional=True)
            self.mistake(mistakes.TOO_HEAVY, f"only_if({S} >= {required}, {place})", optional=True)
            self.require(f"max({S}, {required}) > {_MARGIN}*min({S}, {required})")
        modulus = self._steps[required].unit
        for letter, attribute in _SHAPE_COLUMNS.items():
            unit = modulus if letter == "S" else "in" if is_us(modulus) else "mm"
            column = [settled(read(getattr(shape, attribute), kind_of(unit), letter)[0]) for shape in shapes]
            self._add(Step(letter, unit, f"pick({name}, {_listed(column)})", looked_up=True))

    def mistake(self, kind: str, formula: str, message: str = "", *, optional: bool = False) -> None:
        """A wrong method for the part asked last. The bank's own kinds need no `message`.

        Numbers are drawn again until every mistake can be told from the others, so a new mistake can change
        a student's numbers. An `optional` one never does: it is passed over where it would clash.
        """
        if not self.parts:
            raise InputError(f'The mistake "{kind}" comes before any part. Put it after the part it spoils.')
        if not message and kind not in mistakes.MESSAGES:
            known = ", ".join(sorted(mistakes.MESSAGES))
            raise InputError(f'The mistake "{kind}" needs a message. Those that have one already: {known}.')
        self._known(formula)
        part = self._steps[self.parts[-1]]
        method = Method(kind, formula, message or mistakes.MESSAGES[kind], optional)
        self._steps[part.name] = replace(part, methods=(*part.methods, method))

    def require(self, condition: str) -> None:
        """Draw again unless `condition` holds, such as "10 < L/h < 25". Bare numbers are in N and m."""
        self._known(condition)
        self._conditions.append(condition)

    def _add(self, step: Step) -> None:
        if not step.name.isidentifier() or keyword.iskeyword(step.name) or step.name in (*self._steps, "pi"):
            raise InputError(f'name: "{step.name}" must be a new name of letters, digits and underscores.')
        kind_of(step.unit)
        if step.formula:
            self._known(step.formula)
        self._steps[step.name] = step

    def _known(self, formula: str) -> None:
        if missing := sorted(symbols(formula) - self._steps.keys()):
            raise InputError(f'"{formula}" uses {missing[0]}, which no earlier line of {self.name} defines.')

    def _check(self) -> None:
        if not (self._statement and self.parts):
            raise InputError(f"{self.name} needs a statement(...) and at least one ask(...).")
        for name, _ in FIELD.findall(self._statement):
            if name and (name in self.parts or name not in self._steps):
                raise InputError(f"The statement of {self.name} shows {{{name}}}, which is not a given.")
        self._check_shown()
        self._check_units()

    def _check_shown(self) -> None:
        """Without a figure, only the statement can tell a student the numbers that were drawn."""
        shown = {name for name, _ in FIELD.findall(self._statement)}
        used = {name for step in self._working() for name in symbols(step.formula)}
        for name, values in self._choices.items():
            if self._figure is None and len(values) > 1 and name in used - shown:
                raise InputError(f"Students are never told {name}. Put {{{name}=}} in the statement.")

    def _check_units(self) -> None:
        """A formula with the right dimensions still holds when force, length and time are rescaled."""
        numbers = work_out(self._steps.values(), {name: values[-1] for name, values in self._choices.items()})
        rescaled = {
            name: numbers[name] * math.prod(map(pow, (2, 3, 5), kind_of(step.unit).dimensions))
            for name, step in self._steps.items()
        }
        for step in self._working():
            again = evaluate(step.formula, rescaled)
            if (
                step.continuous
                and not step.looked_up
                and abs(again - rescaled[step.name]) > 1e-6 * abs(again)
            ):
                raise InputError(
                    f'{step.name} = {step.formula} does not come out in "{step.unit}". Check the formula, '
                    "and put any constant that has a unit in a given of its own."
                )

    def _working(self) -> list[Step]:
        """The parts, and the other steps that they rest on, in order."""
        needed = set(self.parts)
        for step in reversed(self._steps.values()):
            if step.name in needed and step.formula:
                needed |= symbols(step.formula)
        return [step for step in self._steps.values() if step.name in needed and step.formula]

    def _scheme(self) -> dict[str, Any]:
        """All that a `Marker` needs besides a student's numbers, as JSON data."""
        return {"steps": [asdict(step) for step in self._working()]}


def _listed(values: Sequence[float]) -> str:
    return ", ".join(map(repr, values))


def _ladder(first: float, last: float | None, by: float) -> list[float]:
    """`first` to `last` in exact decimal steps."""
    if last is None:
        return [first]
    start, end, rung = (Fraction(str(x)) for x in (first, last, by))
    return [float(start + i * rung) for i in range((end - start) // rung + 1)] if rung > 0 else []


def define(
    name: str, title: str, *, lesson: int | None = None
) -> Callable[[Callable[[Template], None]], Template]:
    """Turn a function that fills in a `Template` into a problem.

    Save one such function in a file, and give the file's path wherever a problem's name is wanted.

    >>> from beamlib import homework
    >>> @homework.define("shelf", "A loaded shelf")
    ... def shelf(p):
    ...     p.statement("A shelf spans {L=} and carries {w=}.")
    ...     p.given("L", "m", 0.8, to=1.2, by=0.1)
    ...     p.given("w", "N/m", [200, 250, 300])
    ...     p.ask("M", "w*L**2/8", "N·m", "the largest moment", "Cut the shelf at midspan.")
    ...     p.mistake("wrong moment formula", "w*L**2/2")
    >>> problem = homework.problem(shelf, student="s1234")
    >>> problem.check(M=4 * problem.answers["M"]).marks["M"].kind
    'wrong moment formula'
    """

    def build(fill: Callable[[Template], None]) -> Template:
        template = Template(name, title, lesson)
        fill(template)
        template._check()
        return template

    return build
