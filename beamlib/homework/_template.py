"""How a problem is written: its givens, its parts, and the ways each part goes wrong."""

from __future__ import annotations

import keyword
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict, replace
from fractions import Fraction
from inspect import cleandoc
from itertools import combinations
from typing import Any

from beamlib._base import checked
from beamlib.homework import _mistakes as mistakes
from beamlib.homework._formulas import symbols
from beamlib.homework._scheme import Method, Step, is_us, kind_of, scale, work_out
from beamlib.homework._signs import rule
from beamlib.homework._vetting import vet
from beamlib.sections import RolledShape
from beamlib.sections import shape as rolled
from beamlib.show.working import settled, term_of
from beamlib.units import InputError, kinds, read

FIELD = re.compile(r"\$[^$]*\$|\{(\w+)(=?)\}")
"""A `{name}` or `{name=}` in a statement. Mathematics is matched too, so that its braces are passed over."""

# A rounding or a choice is never so close that an answer good to 1% could tip it the other way.
_MARGIN = 1.012
# A line break in the middle of a paragraph, as against one in a list, a table or a displayed equation.
_WRAP = re.compile(r"(?<=[^\s|])(?<!\$\$)(?<!\\) ?\n(?! *(?:[-*+>] |[|#\n]|\d+\. |\$\$)) *")
_SHAPE_COLUMNS = {"S": "S", "h": "h", "t_w": "tw", "t_f": "tf"}


class Template:
    """A problem before its numbers are drawn. `define` makes one, and shows how it is filled in.

    Formulas are text in the problem's own names, in the grammar of `bl.worked`: `+ - * / %`, `**` or `^`,
    `pi`, `sqrt`, `abs`, `min`, `max`, `sin`, `atan` and the other usual functions. They hold no unit
    conversions: every name stands for its quantity, whatever unit it is shown in. So an angle given in "deg"
    goes straight into `sin`, and a part asked for in "deg" comes straight out of `atan`.

    The checker derives most slips from these formulas, so write them as a student would, a step at a time.

    Args:
        name: Lower-case words joined by hyphens. A student's numbers depend on it.
        title: The heading that students see.
        lesson: The number of the lesson that it goes with, if any.

    >>> p = Template("purlin", "A purlin on a sloping roof")
    >>> p.given("alpha", "deg", [15, 20, 25])
    >>> p.given("M", "kN·m", 2, to=4)
    >>> p.ask("M_side", "M*sin(alpha)", "kN·m", "the moment about the weak axis")
    >>> p.parts, p.system
    (('M_side',), 'SI')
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
        """Set the question.

        Args:
            text: Markdown, in which `{L}` becomes "3 m" and `{L=}` "L = 3 m".
            plan: The first hint, which also opens the solution.

        >>> Template("shelf", "A shelf").statement("A shelf spans {L=}.", plan="Cut it at midspan.")
        """
        self._statement = _WRAP.sub(" ", cleandoc(text))
        self._plan = " ".join(plan.split())

    def figure(self, draw: Callable[[Any], object], alt: str = "") -> None:
        """Give the problem a figure. Only loads and dimensions are drawn, so it gives nothing away.

        Args:
            draw: `draw(v)` makes a beam, a section or a list of them from the givens `v.L`, `v.b`, ...,
                which are quantities.
            alt: What the figure shows, for those who cannot see it. The default is the title.

        >>> import beamlib as bl
        >>> Template("shelf", "A shelf").figure(lambda v: bl.Rectangle(b=v.b, h=v.h), "The shelf in section.")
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
        """Add a number to the question.

        Args:
            name: What formulas call it.
            unit: The unit that it is shown in, such as "kN/m" or "deg", or "" for a plain number.
            values: In that unit: one value, a list to draw from, or the start of a range.
            to: The end of the range.
            by: The step of the range.
            symbol: How it is written in mathematics, if not as `name`.

        >>> Template("shelf", "A shelf").given("L", "m", 0.8, to=1.2, by=0.1)
        """
        listed = list(values) if isinstance(values, Sequence) else _ladder(values, to, by)
        if not listed:
            raise InputError(f"{name} has no values to draw from. Give a list, or a range that runs upwards.")
        self._add(Step(name, unit, symbol=symbol))
        self._choices[name] = tuple(value * scale(unit) for value in listed)

    def step(self, name: str, formula: str, unit: str, what: str = "", *, symbol: str = "") -> None:
        """Add a line of working that is not asked for.

        Args:
            name: What later formulas call it.
            formula: Its value, from earlier names.
            unit: The unit that the solution shows it in.
            what: A sentence to stand above it, such as "The area of the flange."
            symbol: How it is written in mathematics, if not as `name`.

        >>> p = Template("pin", "A pin")
        >>> p.given("d", "mm", [20, 25])
        >>> p.step("r", "d/2", "mm", "The radius.")
        """
        term_of(formula)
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
        """Add a part for the student to find. An answer within 1% is right.

        Args:
            name: What the student and later formulas call it.
            formula: Its value, from earlier names.
            unit: The unit that is suggested and shown. The student may answer in any other.
            what: Its name in words, such as "the largest moment".
            how: Its hint.
            symbol: How it is written in mathematics, if not as `name`.
            signed: Whether its sign counts.

        >>> p = Template("pin", "A pin")
        >>> p.given("d", "mm", [20, 25])
        >>> p.ask("A", "pi*d**2/4", "mm²", "the area of the pin")
        """
        term_of(formula)
        self._add(Step(name, unit, formula, what, how, symbol, asked=True, signed=signed))
        if signed:
            message = f"{mistakes.MESSAGES[mistakes.WRONG_SIGN]} {rule(name, unit)}".strip()
            self.mistake(mistakes.WRONG_SIGN, f"-{name}", message)
        self.mistake(mistakes.POWER_OF_TEN, f"{1000 if unit else 100}*{name}", optional=True)

    def ask_stock(
        self, name: str, formula: str, increment: str, what: str, *, down: bool = False, symbol: str = ""
    ) -> None:
        """Ask for a size or a spacing rounded to the safe side. The answer must be exact.

        Args:
            name: What the student and later formulas call it.
            formula: The value before rounding. Ask for that too, or a wrong size cannot be diagnosed.
            increment: The name of the given that it must be a multiple of. It takes that given's unit.
            what: Its name in words.
            down: Round down, as for a spacing, and not up.
            symbol: How it is written in mathematics, if not as `name`.

        >>> p = Template("pin", "A pin")
        >>> p.given("d", "mm", [21.5, 23.5])
        >>> p.given("Delta", "mm", 5)
        >>> p.ask_stock("d_stock", "d", "Delta", "the bar to order")
        """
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
        """Ask which limit governs.

        Args:
            name: What the student calls it.
            criteria: The word for each limit, with a formula for what it demands. All are of one kind.
            smallest: Whether the smallest governs, as for a load, and not the largest.

        >>> p = Template("flitch", "A flitch beam")
        >>> p.given("M_wood", "kN·m", [8, 12])
        >>> p.given("M_steel", "kN·m", 10)
        >>> p.ask_criterion("governs", {"wood": "M_wood", "steel": "M_steel"}, smallest=True)
        """
        formula = f"{'least' if smallest else 'most'}({', '.join(criteria.values())})"
        how = f"Every limit must hold, so the {'smallest' if smallest else 'largest'} of the values decides."
        self._add(Step(name, "", formula, "the limit that governs", how, asked=True, options=tuple(criteria)))
        for shift in range(1, len(criteria)):
            self.mistake(mistakes.WRONG_CRITERION, f"({name} + {shift}) % {len(criteria)}")
        for a, b in combinations(criteria.values(), 2):
            self.require(f"max({a}, {b}) > 1.05*min({a}, {b})")

    def ask_shape(self, name: str, required: str, candidates: Sequence[str], *, trap: bool = False) -> None:
        """Ask for the lightest rolled shape that is strong enough.

        The statement gets a table of them, and later formulas may use the choice's `S`, `h`, `t_w` and `t_f`.

        Args:
            name: What the student calls it.
            required: The name of the step that is the section modulus required.
            candidates: The names of the shapes.
            trap: Draw the numbers so that the shape with the closest S is not the lightest.

        >>> p = Template("beam", "A beam")
        >>> p.given("S_req", "in³", 40, to=55)
        >>> p.ask_shape("shape", "S_req", ["W14x34", "W16x31", "W18x35"])
        """
        self._known(required)
        self._candidates = tuple(rolled(text) for text in candidates)
        shapes = sorted(
            self._candidates, key=lambda shape: (_listing(shape, "weight"), -_listing(shape, "S"))
        )
        moduli = [_listing(shape, "S") for shape in shapes]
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
            column = [_listing(shape, attribute) for shape in shapes]
            self._add(Step(letter, unit, f"pick({name}, {_listed(column)})", looked_up=True))

    def mistake(self, kind: str, formula: str, message: str = "", *, optional: bool = False) -> None:
        """Add a wrong method for the part asked last, to be explained in your own words.

        Numbers are drawn again until every mistake can be told from the others, so a new mistake can change
        a student's numbers. An `optional` one never does: it is passed over where it would clash.

        Args:
            kind: A short name, under which the class summary counts it.
            formula: The value that it gives.
            message: What the student is told. The bank's own kinds need none.
            optional: Whether to leave the drawing of numbers alone.

        >>> p = Template("pin", "A pin")
        >>> p.given("d", "mm", [20, 25])
        >>> p.ask("A", "pi*d**2/4", "mm²", "the area of the pin")
        >>> p.mistake("radius for diameter", "pi*d**2")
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
        """Draw the numbers again unless a condition holds.

        Args:
            condition: A comparison, such as "10 < L/h < 25". Bare numbers are in N, m and radians.

        >>> p = Template("pin", "A pin")
        >>> p.given("d", "mm", 10, to=40)
        >>> p.require("d > 0.015")
        """
        self._known(condition)
        self._conditions.append(condition)

    def _add(self, step: Step) -> None:
        if not step.name.isidentifier() or keyword.iskeyword(step.name) or step.name in (*self._steps, "pi"):
            raise InputError(f'name: "{step.name}" must be a new name of letters, digits and underscores.')
        if not step.letter.isidentifier() or keyword.iskeyword(step.letter) or step.letter in ("pi", "unit"):
            raise InputError(f'"{step.letter}" cannot be a symbol. Give one such as symbol="tau_max".')
        kind_of(step.unit)
        if step.formula:
            self._known(step.formula)
            letters = [self._steps[name].letter for name in symbols(step.formula)]
            if len(set(letters)) < len(letters):
                raise InputError(f'Two names in "{step.formula}" have the same symbol. Change one of them.')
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
        steps = self._steps
        vet(self._working(), steps, work_out(steps.values(), {n: v[-1] for n, v in self._choices.items()}))

    def _check_shown(self) -> None:
        """Without a figure, only the statement can tell a student the numbers that were drawn."""
        shown = {name for name, _ in FIELD.findall(self._statement)}
        used = {name for step in self._working() for name in symbols(step.formula)}
        for name, values in self._choices.items():
            if self._figure is None and len(values) > 1 and name in used - shown:
                raise InputError(f"Students are never told {name}. Put {{{name}=}} in the statement.")

    def _working(self) -> list[Step]:
        """The parts, and the other steps that they rest on, in order."""
        needed = set(self.parts)
        for step in reversed(self._steps.values()):
            if step.name in needed and step.formula:
                needed |= symbols(step.formula)
        return [step for step in self._steps.values() if step.name in needed and step.formula]

    def _scheme(self) -> dict[str, Any]:
        """All that a `Marker` needs besides a student's numbers, as JSON data."""
        working = self._working()
        others = [step for step in self._steps.values() if step not in working]
        return {
            "steps": [asdict(step) for step in working],
            "givens": {step.name: {"unit": step.unit, "symbol": step.symbol} for step in others},
        }


def _listing(shape: RolledShape, attribute: str) -> float:
    """An entry in the table of shapes, in SI."""
    kind = {"weight": kinds.LINE_LOAD, "S": kinds.FIRST_MOMENT}.get(attribute, kinds.SIZE)
    return settled(read(getattr(shape, attribute), kind, attribute)[0])


def _listed(values: Sequence[float]) -> str:
    return ", ".join(map(repr, values))


def _ladder(first: float, last: float | None, by: float) -> list[float]:
    """`first` to `last` in exact decimal steps."""
    if last is None:
        return [first]
    start, end, rung = (Fraction(str(x)) for x in (first, last, by))
    return [float(start + i * rung) for i in range((end - start) // rung + 1)] if rung > 0 else []


@checked
def define(
    name: str, title: str, *, lesson: int | None = None
) -> Callable[[Callable[[Template], None]], Template]:
    """Turn a function that fills in a `Template` into a problem.

    Save one such function in a file, and give the file's path wherever a problem's name is wanted.

    Args:
        name: Lower-case words joined by hyphens. A student's numbers depend on it.
        title: The heading that students see.
        lesson: The number of the lesson that it goes with, if any.

    Returns:
        A decorator, which calls the function with an empty `Template`, checks its formulas and their
        units, and gives back the filled `Template`.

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
