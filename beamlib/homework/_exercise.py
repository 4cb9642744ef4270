"""`exercise`: a question of a lesson's own, with fixed numbers and the same boxes as a problem."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from inspect import cleandoc, isfunction
from numbers import Real
from typing import Any, Self

from beamlib._base import Shown, checked
from beamlib.beams import Beam
from beamlib.homework import _mistakes as mistakes
from beamlib.homework import _pages
from beamlib.homework._drawings import _question
from beamlib.homework._drawings._view import Givens
from beamlib.homework._formulas import Numbers, evaluate, symbols
from beamlib.homework._problem import Problem
from beamlib.homework._scheme import Step, kind_of, scale
from beamlib.homework._template import FIELD, Template
from beamlib.sections import Composite, Section
from beamlib.show.canvas import Scene, untouched_scene
from beamlib.show.working import Block, Equation, Heading, Steps, term_of
from beamlib.units import InputError, Quantity, powers_of, quantity, read, unit_text

_ROUNDING = re.compile(r"(?P<way>up|down)\((?P<exact>.+),\s*\w+\)")


@checked
def exercise(
    statement: str, /, *, title: str = "Your turn", figure: Any = None, plan: str = "", **givens: Any
) -> Exercise:
    """An exercise with fixed numbers, to which `.ask`, `.choose`, `.worked` and the rest add a line each.

    It is marked and diagnosed as a problem is, and has the same `.check()`, `.hint()` and `.solution()`.

    Args:
        statement: The question, in Markdown. `{L}` becomes "4 m", and `{L=}` "L = 4 m".
        title: Its heading.
        figure: A beam, a section, a sketch or a list of them, or a function that makes one from the givens,
            such as `lambda v: bl.Rectangle(b=v.b, h=v.h)`. Only loads and dimensions are drawn.
        plan: The first hint, which also opens the solution.
        **givens: The numbers, by the names that the formulas use: text such as "4 m", a quantity, a plain
            number, or a result with a `.value`. Any that the statement does not show are listed under it.

    Returns:
        The exercise. So does each method that adds to it, so a cell may end with any of them.

    >>> import beamlib as bl
    >>> joist = bl.Beam.simple("4 m", bl.UniformLoad("6 kN/m"))
    >>> turn = (
    ...     exercise("The joist has {S=}.", figure=joist, L="4 m", w="6 kN/m", S="1.2e6 mm^3")
    ...     .worked("M = w*L**2/8", "kN*m", "The largest moment is at midspan.")
    ...     .ask("sigma = M/S", "MPa", "the largest stress", hint="Use the flexure formula.")
    ...     .choose("fibre", "Which face is in tension?", ["top", "bottom"], answer="bottom")
    ...     .explain("The joist sags everywhere.", joist)
    ... )
    >>> turn.check(sigma="10 MPa", fibre="bottom").correct
    True
    """
    template = Template("exercise", title)
    shown = {name for name, _ in FIELD.findall(statement)}
    listed = ", ".join(f"{{{name}=}}" for name in givens if name not in shown)
    template.statement(cleandoc(statement) + (f"\n\nGiven: {listed}." if listed else ""), plan=plan)
    for name, given in givens.items():
        value = _value(given, name)
        if isinstance(value, Quantity):
            template.given(name, unit_text(powers_of(value)), float(value.magnitude))
        else:
            template.given(name, "", value)
    return Exercise(template, figure)


class Exercise(Problem):
    """What `exercise` returns. Its formulas are written as for `bl.worked`, in the names that came before."""

    _shown: list[Block]  # the lines that are worked already
    _stated: dict[
        str, str
    ]  # the steps whose value is simply stated, each with any equation that it came from
    _reasons: dict[str, str]
    _afterword: list[Any]

    def __init__(self, template: Template, figure: Any) -> None:
        super().__init__(template)
        self._set(_shown=[], _stated={}, _reasons={}, _afterword=[])
        if figure is not None:
            drawn = figure(Givens(template, self._numbers)) if isfunction(figure) else figure
            scenes = [_unanswered(each) for each in (drawn if isinstance(drawn, list | tuple) else [drawn])]
            template.figure(lambda _: scenes, " ".join(scene.alt for scene in scenes))

    def worked(self, equation: str, unit: str, words: str = "") -> Self:
        """Add a line that is worked already, and shown above the boxes.

        Args:
            equation: Such as "M = w*L**2/8". It may use only givens and other worked lines.
            unit: The unit of the result, or "" for a plain number.
            words: A sentence to stand above it.

        Returns:
            The same exercise, so that calls can be chained.

        >>> turn = exercise("A pin has {d=}.", d="20 mm").worked("r = d/2", "mm")
        >>> turn.ask("A = pi*r**2", "mm^2", "its area").parts
        ('A',)
        """
        name, formula = _sides(equation)
        steps = self._template._steps
        if hidden := sorted(each for each in symbols(formula) if each in steps and steps[each].formula):
            raise InputError(f'"{equation}" would give {hidden[0]} away. Add it with .step() instead.')
        self.step(equation, unit, words)
        self._shown.extend([words, *self._lines(steps[name])])
        # From here on it is a given, so no hint repeats it and no slip is looked for in it.
        steps[name] = replace(steps[name], formula="")
        self._template._choices[name] = (self._numbers[name],)
        return self

    def step(self, equation: str, unit: str, words: str = "", *, value: Any = None) -> Self:
        """Add a line of working that is not asked for, and appears only in the hints and the solution.

        Args:
            equation: Such as "r = d/2"; or, with `value`, only the name.
            unit: The unit of the result, or "" for a plain number.
            words: A sentence to stand above it.
            value: Its value, where the student is to look it up, as in a table of shapes.

        Returns:
            The same exercise, so that calls can be chained.

        >>> turn = exercise("A pin has {d=}.", d="20 mm").step("r = d/2", "mm")
        >>> turn.ask("A = pi*r**2", "mm^2", "its area").answers
        {'A': 314.2 mm²}
        """
        name, formula, number = self._solved(equation, unit, value)
        self._template.step(name, formula, unit, words)
        if name in self._stated:  # so no hint shows a formula for it
            self._template._steps[name] = replace(self._template._steps[name], looked_up=True)
        self._numbers[name] = number
        return self

    def ask(
        self, equation: str, unit: str, what: str, hint: str = "", *, signed: bool = False, value: Any = None
    ) -> Self:
        """Add a part with a box. Slips are looked for in its formula, so write that as a student would.

        Args:
            equation: Such as "sigma = M/S"; or, with `value`, only the name. "h = up(h_req, Delta)" and
                "s = down(s_max, Delta)" ask for a stock size, which must be exact.
            unit: The unit to suggest, or "" for a plain number. The student may answer in any other.
            what: Its name in words, such as "the largest stress".
            hint: The idea, which is offered before the formula.
            signed: Whether its sign counts. The sign of a negative answer always does.
            value: The answer, where it comes from a result such as `beam.moment.peak` and not a formula.

        Returns:
            The same exercise, so that calls can be chained.

        >>> exercise("A 3 m cantilever carries 2 kN at its tip.").ask(
        ...     "M", "kN*m", "the moment at the wall", value="-6 kN*m"
        ... ).check(M="6 kN*m").correct
        False
        """
        name, formula, answer = self._solved(equation, unit, value)
        self._template.ask(name, formula, unit, what or name, hint, signed=signed or answer < 0)
        if term_of(formula).op in ("up", "down") and (rounding := _ROUNDING.fullmatch(formula)):
            steps, unsafe = self._template._steps, "down" if rounding["way"] == "up" else "up"
            steps[name] = replace(steps[name], exact=rounding["exact"])
            wrong = formula.replace(rounding["way"], unsafe, 1)
            self._template.mistake(mistakes.UNSAFE_ROUNDING, wrong, optional=True)
        return self._asking(name, answer)

    def choose(
        self,
        name: str,
        question: str,
        options: Iterable[str] | Mapping[str, str],
        *,
        answer: str,
        hint: str = "",
        why: str = "",
    ) -> Self:
        """Add a part that is a choice among words.

        Args:
            name: What `.check()` calls it.
            question: What is asked.
            options: Two or more, in the order to show. Give a dict to say of each wrong one why it is wrong.
            answer: The right option, written as it is in `options`.
            hint: Its hint.
            why: The reason, for the solution.

        Returns:
            The same exercise, so that calls can be chained.

        >>> faces = {"top": "That is so in a simple span, but a cantilever hogs.", "bottom": ""}
        >>> turn = exercise("A cantilever carries its own weight.")
        >>> turn.choose("face", "Which face is compressed?", faces, answer="bottom").check(face="top").correct
        False
        """
        listed = () if isinstance(options, str) else tuple(map(str, options))
        if len(listed) < 2 or len({option.casefold() for option in listed}) < len(listed):
            raise InputError(f'{name} needs a list of at least two different options, such as ["yes", "no"].')
        if str(answer) not in listed:
            raise InputError(f'"{answer}" is not an option. Write it as one of these: {", ".join(listed)}.')
        reasons = [*options.values()] if isinstance(options, Mapping) else [""] * len(listed)
        right = listed.index(str(answer))
        self._template._add(Step(name, "", str(right), question, hint, asked=True, options=listed))
        for place, reason in enumerate(reasons):
            if place != right:
                self._template.mistake("wrong choice", str(place), reason or "Not that one.")
        self._reasons[name] = why or reasons[right]
        return self._asking(name, right)

    def mistake(self, formula: str, message: str) -> Self:
        """Add a wrong method for the part asked last, to be explained in your own words.

        Args:
            formula: The value that it gives, such as "w*L**2/2".
            message: What the student is told; or the name of one of the bank's kinds, such as "J for I".

        Returns:
            The same exercise, so that calls can be chained.

        >>> turn = exercise("A pin has {d=}.", d="20 mm").ask("A = pi*d**2/4", "mm^2", "its area")
        >>> turn.mistake("pi*d**2", "That takes d for the radius.").check(A="1257 mm^2").marks["A"].message
        'That takes d for the radius.'
        """
        wrong = self._value_of(formula)
        if self.parts and self._asked[-1].near(wrong, self._numbers[self.parts[-1]]):
            raise InputError(
                f'With these numbers the mistake "{formula}" gives the right answer. Change a given.'
            )
        kind, words = (message, "") if message in mistakes.MESSAGES else (formula, message)
        self._template.mistake(kind, formula, words)
        self.__dict__.pop("_marker", None)
        return self

    def explain(self, *things: Any) -> Self:
        """Add words and pictures to the end of the solution.

        Args:
            *things: Markdown text, working such as `section.steps()`, or anything with a picture. A beam
                now shows its diagrams.

        Returns:
            The same exercise, so that calls can be chained.

        >>> turn = exercise("A pin has {d=}.", d="20 mm").ask("r = d/2", "mm", "its radius")
        >>> str(turn.explain("Most formulas for a circle want r.").solution()).splitlines()[-1]
        'Most formulas for a circle want r.'
        """
        for thing in things:
            kinds = ("_repr_mimebundle_", "_repr_markdown_", "_repr_latex_")
            if not (isinstance(thing, str) or any(hasattr(thing, kind) for kind in kinds)):
                raise InputError(
                    f"A solution cannot show a {type(thing).__name__}. Give words, steps or a picture."
                )
        self._afterword.extend(things)
        return self

    def solution(self) -> Steps:
        """The working, and whatever `explain` added.

        Returns:
            A page of working. In a notebook it shows its pictures too.

        >>> print(exercise("A pin has {d=}.", d="20 mm").ask("r = d/2", "mm", "its radius").solution())
        Solution
        Its radius.
        r = d/2 = 20 mm/2 = 10 mm
        """
        return _Illustrated(self._solution_pages())

    def _solution_pages(self) -> Sequence[Any]:
        blocks: list[Block] = [Heading("Solution"), self._template._plan]
        for step in self._template._steps.values():
            if step.asked:
                heading = step.what[0].upper() + step.what[1:] + ("" if step.what[-1] in ".?" else ".")
                blocks.append(f"**{heading}** {step.how}".strip())
            if step.formula:
                blocks += [
                    "" if step.asked else step.what,
                    *self._lines(step),
                    self._reasons.get(step.name, ""),
                ]
        return [Steps(*blocks), *self._afterword]

    def _lines(self, step: Step) -> list[Block]:
        value = step.value(self._numbers[step.name])
        if step.options:
            return [f"The answer: **{value}**"]
        if step.name in self._stated:
            equation = self._stated[step.name]
            return [Equation(equation) if equation else "", f"{_pages._maths(step)} = {value}."]
        return _pages._lines(self._template, step, self._numbers)

    def _value_of(self, formula: str) -> float:
        self._template._known(formula)
        value = evaluate(formula, self._numbers)
        if not math.isfinite(value):
            raise InputError(f'"{formula}" has no value with these numbers. Check it and the givens.')
        return value

    def _solved(self, equation: str, unit: str, value: Any) -> tuple[str, str, float]:
        """The name, formula and value of a line. Where its terms cancel, it is stated to be exactly zero."""
        if value is not None:
            if "=" in equation:
                raise InputError(f'"{equation}" has both a formula and a value. Give only one of them.')
            name, given = equation.strip(), _value(value, equation)
            number = given if isinstance(given, float) and not unit else read(given, kind_of(unit), name)[0]
            return name, self._stating(name, unit, number), number
        name, formula = _sides(equation)
        number = self._value_of(formula)
        if _cancels(formula, self._numbers):
            return name, self._stating(name, unit, 0.0, equation), 0.0
        return name, formula, number

    def _stating(self, name: str, unit: str, number: float, equation: str = "") -> str:
        """A formula for a step whose value is simply `number`, in SI."""
        source = f"{name}_stated"
        self._template.given(source, unit, number / scale(unit), symbol=name)
        self._numbers[source], self._stated[name] = number, equation
        return source

    def _asking(self, name: str, answer: float) -> Self:
        self._template._check()
        self._numbers[name] = float(answer)
        self._set(parts=self._template.parts)
        self.__dict__.pop("_marker", None)
        return self

    def _stages(self, parts: Sequence[str], *, plan: bool) -> list[_pages.Stage]:
        stages = super()._stages(parts, plan=plan)
        return [
            (name, depth) for name, depth in stages if name not in self._stated or depth != _pages._FORMULA
        ]

    def _ipython_display_(self) -> None:
        if not self.parts:
            raise InputError("This exercise asks for nothing yet. Add a part with .ask() or .choose().")
        super()._ipython_display_()

    @property
    def _opening(self) -> Steps:
        return Steps(f"**{self.title}**", self.statement)

    @property
    def _begun(self) -> Steps:
        return Steps(*self._shown)


class _Illustrated(Steps):
    """A page of working that, in a notebook, shows pictures among its words."""

    _pieces: Sequence[Any]

    def __init__(self, pieces: Sequence[Any]) -> None:
        super().__init__(*(piece for piece in pieces if not hasattr(piece, "_repr_mimebundle_")))
        self._set(_pieces=pieces)

    def _ipython_display_(self) -> None:
        from IPython.display import display

        display(*(Steps(piece) if isinstance(piece, str) else piece for piece in self._pieces))


def _sides(equation: str) -> tuple[str, str]:
    name, _, formula = (side.strip() for side in str(equation).partition("="))
    if not formula:
        raise InputError(f'"{equation}" needs a name and a formula, as in "M = w*L**2/8".')
    return name, formula


def _value(given: Any, name: str) -> Quantity | float:
    """A given as a quantity, or as a plain number."""
    if not isinstance(given, Quantity):
        given = getattr(given, "value", given)
    if isinstance(given, Real) and math.isfinite(given):
        return float(given)
    try:
        return quantity(given)
    except InputError as cause:
        raise InputError(f"{name}: {cause}") from None


def _cancels(formula: str, numbers: Numbers) -> bool:
    """Whether a formula's terms cancel, leaving only the computer's rounding where the answer is zero."""
    value = evaluate(formula, numbers)
    nudged = (evaluate(formula, {**numbers, name: numbers[name] * (1 + 1e-6)}) for name in symbols(formula))
    return any(abs(value) < 1e-6 * abs(other - value) for other in nudged)


def _unanswered(drawn: Any) -> Scene:
    """The picture of a beam, a section or a sketch, with no results on it."""
    if isinstance(drawn, Shown) and not isinstance(drawn, Beam | Section | Composite):
        raise InputError(
            f"The picture of a {type(drawn).__name__} shows its results. "
            "Give figure= a beam or a section, and put this in the solution with .explain()."
        )
    return _question((hasattr(drawn, "savefig") and untouched_scene(drawn)) or drawn)
