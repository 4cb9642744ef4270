"""As much of a form as can be solved, and the lines of beamlib that solve it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

from beamlib.beams import Beam, Spring, UniformLoad, beam_record, system_of_beam, unsolved
from beamlib.design import Check, check, lightest, material, minimum_size
from beamlib.sections import Section
from beamlib.show.workbench._field_reading import NEEDED, NOTE, Flag, Place, Reading
from beamlib.show.workbench._form import CHECK, LIGHTEST, NONE, PARTS, SIZE, Form
from beamlib.show.workbench._snippets import Script, Snippet, attribute, call, listed, text, times
from beamlib.units import InputError, kinds, quantity

_ANY_EI = text("1000 kN*m^2")  # lets a beam on springs be made before its section is known
_CLEARLY = 1 + 1e-9  # more than by round-off
_MATERIAL = ("material", "E", "self_weight", "unit_weight")


@dataclass
class Solved:
    """What could be found. Each thing is None unless every field that it depends on is sound."""

    flags: dict[Place, Flag]
    sketch: Beam | None = None  # the parts that could be read, for drawing only: it may not stand up
    beam: Beam | None = None  # with the section's stiffness and weight, where those are known
    section: Section | None = None
    design: Any = None  # a check, a minimum size or a selection
    code: str = ""

    @property
    def check(self) -> Check | None:
        found: Check | None = getattr(self.design, "check", self.design)
        return found


def solve(form: Form) -> Solved:
    return _Solver(form).solve()


def other_extreme(beam: Beam, section: Section) -> str | None:
    """Which of the moment's max and min is not its peak and yet gives the most tension or compression."""
    moment = beam.moment
    name = "min" if moment.peak.value.magnitude > 0 else "max"
    peak, other = (section.bending_stress(each.value) for each in (moment.peak, getattr(moment, name)))
    beyond = other.max.value > _CLEARLY * peak.max.value or other.min.value < _CLEARLY * peak.min.value
    return name if beyond else None


class _Solver(Reading):
    def solve(self) -> Solved:
        self.script = Script()
        solution = Solved(self.flags, self._sketch())
        task, allowable = self.form.choice("task"), self.allowable()
        self.E, self.weight = self._modulus(), self._self_weight()
        section = self.section() if task == CHECK else None
        trial = self._beam(self.fields.get("EI", _ANY_EI))
        design = self._task(task, section, solution.sketch)
        if section is not None:
            solution.section, section = section.value, self.script.let("section", section)
        self._ask_for_the_rest(task, design, allowable)
        if trial and design and allowable and self.sound("EI", *_MATERIAL):
            self._design(solution, design, allowable, section)
        if trial and solution.design is None:
            self._analyse(solution, section if self.sound(*_MATERIAL) else None)
        if section is not None and not solution.code:
            solution.code = self.script.ending("section  # section.steps() gives the working")
        return solution

    def _group(self, group: str, without: int | None = None) -> dict[int, Snippet]:
        return {
            index: term
            for index, term in self.parts.items()
            if PARTS[self.form.parts[index].kind].group == group and index != without
        }

    def _sketch(self) -> Beam | None:
        if "length" not in self.fields:
            return None
        supports, loads, hinges = (
            [term.value for term in self._group(group).values()] for group in ("supports", "loads", "hinges")
        )
        return unsolved(self.fields["length"].value, supports, loads, hinges)

    def _make_beam(
        self, EI: Snippet | None, weight: Snippet | None = None, without: int | None = None
    ) -> Snippet:
        groups = {name: [*self._group(name, without).values()] for name in ("supports", "loads", "hinges")}
        groups["loads"] += [call(UniformLoad, weight)] if weight else []
        return call(Beam, self.fields["length"], **{name: listed(g) for name, g in groups.items()}, EI=EI)

    def _beam(self, EI: Snippet) -> Snippet | None:
        """The beam if it is whole and stands up, or else None and a flag on the part at fault."""
        if not self.sound("length") or any(
            part is not None and flag.level != NOTE for (part, _), flag in self.flags.items()
        ):
            return None
        if not self._group("supports"):
            added = any(PARTS[part.kind].group == "supports" for part in self.form.parts)
            message = "Add the supports: two or more, or one that is fixed."
            self.flag("parts", "Type where each support is." if added else message, NEEDED)
            return None
        try:
            return self._make_beam(EI)
        except InputError as cause:
            culprit = None if "mechanism" in str(cause) else self._culprit(EI, str(cause))
            if culprit is None:
                self.flag("parts", str(cause))
            else:
                placed = "at" in PARTS[self.form.parts[culprit].kind].fields
                self.flag("at" if placed else "end", str(cause), part=culprit)
            return None

    def _culprit(self, EI: Snippet, refusal: str) -> int | None:
        """The last part, of those the refusal is about, without which the refusal goes away."""
        for index in sorted(self._group(refusal.partition(":")[0]), reverse=True):
            try:
                self._make_beam(EI, without=index)
            except InputError as cause:
                if str(cause) == refusal:
                    continue
            return index
        return None

    @property
    def _yielding(self) -> bool:
        supports = (term.value for term in self._group("supports").values())
        return any(isinstance(each, Spring) or each.settlement for each in supports)

    def _modulus(self) -> Snippet | None:
        name = self.form.choice("material")
        if self.form.rolled and name not in (NONE, "steel"):
            self.flag("material", f"Table shapes are steel, not {name}. Choose steel, or none and type E.")
        return self.fields.get("E", None if name == NONE else text(name))

    def _self_weight(self) -> Snippet | None:
        name = self.form.choice("material")
        if "self_weight" not in self.fields:
            return None
        if self.form.rolled:
            return Snippet(True, "True")
        if "unit_weight" not in self.fields and name == NONE:
            self.flag("unit_weight", "For self-weight, choose a material or type its unit weight.", NEEDED)
        return self.fields.get("unit_weight", text(name))

    def _task(self, task: str, section: Snippet | None, sketch: Beam | None) -> Callable[..., Snippet] | None:
        """A function that does the task, given the beam, the limits and the material."""
        if task == LIGHTEST:
            candidates = self.candidates(metric=sketch is not None and not system_of_beam(sketch).us)
            return partial(call, lightest, candidates) if candidates else None
        if task == SIZE:
            symbol = self.form.unknown
            if symbol is None or not self.sound("round_to", *self.form.dimensions):
                return None
            return partial(call, minimum_size, self.family(symbol), round_to=self.fields.get("round_to"))
        if section is None:
            return None
        named = Snippet(section.value, "section")
        return lambda beam, allowable, **material: call(check, beam, named, allowable, **material)

    def _ask_for_the_rest(self, task: str, design: object, allowable: Snippet | None) -> None:
        if task == SIZE and self.form.unknown is None:
            self.flag("shape", "Choose a section with a dimension to find, such as a rectangle.", NEEDED)
        if design and not allowable and self.sound("shear", "tension", "compression", "deflection"):
            level, aim = (NOTE, "a verdict") if task == CHECK else (NEEDED, "an answer")
            self.flag("bending", f"Give at least one allowable to have {aim}.", level)
        own_EI = "EI" in self.fields and task == CHECK
        if design and not (self.E or own_EI):
            if "deflection" in self.fields:
                self.flag("E", "Deflection depends on stiffness: choose a material or type E.", NEEDED)
            elif self._yielding:
                self.flag("E", "With a spring or a settlement, choose a material or type E.", NEEDED)

    def _EI_of(self, section: Snippet | None) -> Snippet | None:
        """The section's own stiffness if that is known, or else the one typed."""
        if section is None or self.E is None:
            return self.fields.get("EI")
        if "EI" in self.fields:
            self.flag("EI", "This EI is not used, as the section and E give one.", NOTE)
        E = call(quantity, self.E) if "E" in self.fields else attribute(call(material, self.E), "E")
        return times(E, attribute(section, "I"))

    def _design(
        self, solution: Solved, design: Callable[..., Snippet], allowable: Snippet, section: Snippet | None
    ) -> None:
        def attempt(EI: Snippet | None, script: Script) -> Snippet:
            beam, limits = script.let("beam", self._make_beam(EI)), script.let("allowable", allowable)
            return script.let("result", design(beam, limits, E=self.E, self_weight=self.weight))

        script = Script()
        script.lines += self.script.lines
        EI = self._EI_of(section) if self._yielding or "EI" in self.fields else None
        try:
            if EI is None and self._yielding:
                # Any EI gives the same answer. That of the answer itself leaves nothing to explain.
                layout = beam_record(attempt(_ANY_EI, Script()).value.check.beam)
                EI = text(layout.system.text(layout.EI[0][2], kinds.RIGIDITY))
                script.lines.append("# Each trial section puts its own EI in place of this one.")
            solution.design = attempt(EI, script).value
        except InputError as cause:
            self.flag(self.named_in(str(cause), otherwise="task"), str(cause))
            return
        found: Any = solution.check
        solution.beam, solution.section = found.beam, found.section
        diagrams = "result.beam" if found is solution.design else "result.check.beam"
        solution.code = script.ending(f"result  # {diagrams} gives the diagrams, result.steps() the working")

    def _analyse(self, solution: Solved, section: Snippet | None) -> None:
        """Solve the beam with no verdict."""
        EI = self._EI_of(section)
        if EI is None and self._yielding:
            message = "A spring or a settlement needs the stiffness: type EI, or give a section and E below."
            self.flag("EI", message, NEEDED)
        if not self.sound("EI"):
            return
        weight = self._weight_of(section) if section and self.weight else None
        if self.weight and not weight:
            self.flag("parts", "Self-weight is left out until the section and its weight are known.", NOTE)
        solution.beam = self.script.let("beam", self._make_beam(EI, weight)).value
        if solution.section is not None:
            self.script.lines.append("sigma = section.bending_stress(beam.moment.peak)")
            if extreme := other_extreme(solution.beam, solution.section):
                self.script.lines.append(f"sigma_other = section.bending_stress(beam.moment.{extreme})")
            self.script.lines.append("tau = section.shear_stress(beam.shear.peak)")
        solution.code = self.script.ending("beam  # beam.steps() gives the working")

    def _weight_of(self, section: Snippet) -> Snippet:
        if self.form.rolled:
            return attribute(section, "weight")
        if "unit_weight" in self.fields:
            return times(call(quantity, self.fields["unit_weight"]), attribute(section, "area"))
        stuff = call(material, text(self.form.choice("material")))
        return Snippet(stuff.value.weight(section.value), f"{stuff.code}.weight({section.code})")
