"""What can be read from a marking scheme: the formulas, what rests on what, units, and words for things."""

import re
from collections.abc import Collection, Mapping
from functools import cache
from typing import Any

from beamlib.homework._formulas import symbols
from beamlib.homework._scheme import Step, is_us, kind_of, scale
from beamlib.homework._working_units import WorkingUnits, usual_units
from beamlib.show.working import OPERATIONS, Term, evaluator, term_of, written

Dimensions = tuple[float, float]
"""The exponents of force and of length."""
PLAIN, LENGTH, AREA, FIRST_MOMENT, INERTIA = ((0.0, float(n)) for n in range(5))
FORCE, MOMENT, LINE_LOAD = (1.0, 0.0), (1.0, 1.0), (1.0, -1.0)

# A format 1 key does not keep the units of its givens, so they are judged from the course's notation.
# A wrong guess costs only the slips that depend on it.
_USUAL_UNITS = {
    "L a x": ("m", "ft"),
    "b c d D e h r s t y Delta delta": ("mm", "in"),
    "F P R V W": ("kN", "lb"),
    "w": ("kN/m", "lb/ft"),
    "q": ("kN/m", "lb/in"),
    "M T": ("kN·m", "lb·ft"),
    "p": ("kPa", "psf"),
    "sigma tau": ("MPa", "psi"),
    "E G": ("GPa", "ksi"),
    "A": ("mm²", "in²"),
    "Q S": ("mm³", "in³"),
    "I J": ("mm⁴", "in⁴"),
    "omega": ("rpm", "rpm"),
    "alpha beta phi theta": ("deg", "deg"),
}


class Dossier:
    """A problem's `steps` in order, its `givens`, and both together as `names`."""

    def __init__(self, scheme: Mapping[str, Any]) -> None:
        self.steps = {data["name"]: Step.from_json(data) for data in scheme["steps"]}
        self.us = any(is_us(step.unit) for step in self.steps.values())
        self.formulas = [step.formula for step in self.steps.values()]
        self.formulas += [method.formula for step in self.steps.values() for method in step.methods]
        used = sorted(set().union(*map(symbols, self.formulas)) - self.steps.keys())
        stored = scheme.get("givens", {})
        self.givens = {
            name: Step(name, **stored[name]) if name in stored else Step(name, self._usual_unit(name))
            for name in used
        }
        self.names = self.givens | self.steps
        self.dimensions = cache(self._dimensions)
        self.written = cache(self._written)
        self.working_units = cache(self._working_units)

    def _usual_unit(self, name: str) -> str:
        return next((units[self.us] for key, units in _USUAL_UNITS.items() if stem(name) in key.split()), "")

    def behind(self, name: str, stopping_at: Collection[str] = ()) -> list[str]:
        """The steps that `name` rests on, in order, going back no further than those in `stopping_at`."""
        needed = set(symbols(self.steps[name].formula))
        for step in reversed(self.steps.values()):
            if step.name in needed and step.name not in stopping_at:
                needed |= symbols(step.formula)
        return [each for each in self.steps if each in needed]

    def is_diameter(self, name: str) -> bool:
        """d is also a lever arm and a depth, so it counts as a diameter only where something is round."""
        words = " ".join([*self.formulas, *(step.what for step in self.steps.values())])
        return stem(name) in ("d", "D") and bool(re.search(r"\b(pi|diameter|radius)\b", words))

    def is_load(self, name: str) -> bool:
        is_force = name in self.givens and self.dimensions(named(name)) in (FORCE, LINE_LOAD)
        return is_force and stem(name) in ("w", "P", "W")

    def _dimensions(self, term: Term) -> Dimensions:
        if not term.names:
            return PLAIN
        if term.op == "name":
            force, length, _ = kind_of(self.names[term.value].unit).dimensions
            return float(force), float(length)
        force, length = self.dimensions(term.args[0])
        if term.op in ("*", "/"):
            other, sign = self.dimensions(term.args[1]), 1 if term.op == "*" else -1
            return force + sign * other[0], length + sign * other[1]
        if power := exponent(term):
            return round(force * power, 6), round(length * power, 6)
        return (force, length) if OPERATIONS[term.op].units == "same" else PLAIN

    def _working_units(self, name: str) -> dict[WorkingUnits, float]:
        """How likely a student is to work this step in each set of units: likelier if it prints them."""
        step = self.steps[name]
        printed = " ".join(self.names[each].unit for each in (name, *symbols(step.formula)))
        seen = set(re.findall(r"[A-Za-z]+", printed))
        for stress, units in {"MPa": "N mm", "GPa": "N mm", "psi": "lb in", "ksi": "kip in"}.items():
            seen |= set(units.split()) if stress in seen else set()
        small = bool(seen & {"mm", "in"})  # then the section's sizes decide, and spans are converted
        return {
            units: (1.0 if units.force in seen or units.force in ("N", "lb") else 0.3)
            * (1.0 if (units.length in ("mm", "in")) == small else 0.25)
            for units in usual_units(self.us)
        }

    def unit_sizes(self, name: str, term: Term) -> dict[float, float]:
        """The units, as sizes in SI, that `term` may be written down in, and how likely each is.

        A slip that breaks the dimensions, such as h² for h³, gives a number that depends on this.
        """
        sizes: dict[float, float] = {}
        for units, chance in self.working_units(name).items():
            size = units.size(*self.dimensions(term))
            sizes[size] = max(chance, sizes.get(size, 0))
        if term.op == "name" and term.names:
            printed = scale(self.names[term.value].unit)
            sizes[printed] = max(0.7, sizes.get(printed, 0))
        return sizes

    def _written(self, term: Term) -> str:
        """A term in the symbols that the student sees."""
        return written(self._lettered(term))

    def _lettered(self, term: Term) -> Term:
        if term.op == "name" and term.names:
            return term._replace(value=self.names[term.value].letter)
        return term._replace(args=tuple(map(self._lettered, term.args)))

    def called(self, term: Term) -> str:
        """A term in symbols, followed by the solution's own words for it if it has any."""
        text = self.written(term)
        if term.op in ("+", "-"):
            return f"({text})"
        step = self.steps.get(term.value) if term.op == "name" else None
        words = re.split(r"[,:.]", step.what)[0] if step else ""
        is_a_noun = re.fullmatch(r"[Tt]he (?!same)((?! is ).){3,60}", words)
        return f"{text} (t{words[1:]})" if is_a_noun else text


def stem(name: str) -> str:
    """A name less its subscript."""
    return name.partition("_")[0]


def named(name: str) -> Term:
    return Term("name", value=name)


def number(value: float) -> Term:
    return Term("number", value=value)


def tree(step: Step) -> Term:
    return term_of(step.formula, logic=True)


def exponent(term: Term) -> float | None:
    """The power that `term` raises its first argument to, if it is a fixed power or a root."""
    if term.op == "**" and not term.args[1].names:
        return float(evaluator(term.args[1])({}))
    return {"sqrt": 1 / 2, "cbrt": 1 / 3}.get(term.op)
