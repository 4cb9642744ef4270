"""As much of a form as can be solved, and the lines of beamlib that solve it."""

from __future__ import annotations

import warnings
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from beamlib.beams import (
    SAME_PLACE,
    Beam,
    Envelope,
    MovingLoad,
    Spring,
    UniformLoad,
    beam_record,
    system_of_beam,
    unsolved,
)
from beamlib.design import Check, check, lightest, material, maximum_load, minimum_size
from beamlib.sections import AnySection, CompositeStress, Fastening, Joint
from beamlib.show.workbench._field_reading import LOAD_UNITS, NEEDED, NOTE, Flag, Place
from beamlib.show.workbench._form import (
    CHECK,
    GIVEN,
    GLUE,
    GREATEST,
    LIGHTEST,
    NAILS,
    NONE,
    PARTS,
    SIZE,
    UP,
    Form,
    arrow_of,
)
from beamlib.show.workbench._section_reading import LIMITS, MATERIAL, SectionReading
from beamlib.show.workbench._snippets import (
    Pending,
    Script,
    Snippet,
    attribute,
    call,
    figure,
    function_of,
    listed,
    method,
    text,
)
from beamlib.units import InputError, Quantity, kinds, plain, quantity, read

ON_SUPPORT = "on_support"  # the place of the note that comes with the offer of a moving wheel
_ANY_EI = text("1000 kN*m^2")  # lets a beam on springs be made before its section is known
_STRAIGHT_DOWN = (
    "A point load exactly on a support goes straight into it, and causes no shear or bending. So the ratios "
    "leave it out, and may be far too low: just beside the support, nearly all of it is shear."
)
_CLEARLY = 1 + 1e-9  # more than by round-off


@dataclass
class Solved:
    """What could be found. Each thing is None unless every field that it depends on is sound."""

    flags: dict[Place, Flag]
    sketch: Beam | None = None  # the parts that could be read, for drawing only: it may not stand up
    beam: Beam | Envelope | None = None  # with the section's stiffness and weight, where those are known
    section: AnySection | None = None
    design: Any = None  # a check, a minimum size, a selection or a greatest load
    sought: str = ""  # the letter of that load
    bending: list[Any] = field(default_factory=list)  # with `shear`, the stresses when there is no design
    shear: Any = None
    joint: Joint | None = None
    V: Quantity | None = None  # on the joint
    fasteners: Fastening | None = None
    glue: Quantity | None = None  # the stress in it
    glue_limit: Quantity | None = None
    code: str = ""

    @property
    def check(self) -> Check | None:
        found: Check | None = getattr(self.design, "check", self.design)
        return found

    @property
    def joint_ok(self) -> bool | None:
        if self.glue is not None and self.glue_limit is not None:
            return bool(self.glue <= _CLEARLY * self.glue_limit)
        return self.fasteners.ok if self.fasteners else None


def solve(form: Form) -> Solved:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", UserWarning)  # the pictures and the steps carry the same words
        return _Solver(form).solve()


def _other_extreme(beam: Beam | Envelope, section: AnySection) -> str | None:
    """Which of the moment's max and min is not its peak and yet gives the most tension or compression."""
    name = "min" if beam.moment.peak.value.magnitude > 0 else "max"

    def extremes(M: Quantity) -> list[float]:
        stress = section.bending_stress(M)
        parts: list[Any] = (
            [stress[name] for name in stress] if isinstance(stress, CompositeStress) else [stress]
        )
        return [max(size.m_as("Pa"), 0) for part in parts for size in (part.max.value, -part.min.value)]

    peak, other = extremes(beam.moment.peak.value), extremes(getattr(beam.moment, name).value)
    noise = (_CLEARLY - 1) * max(peak)
    return name if any(new > old + noise for new, old in zip(other, peak, strict=True)) else None


class _Solver(SectionReading):
    def solve(self) -> Solved:
        self.script, self.last = Script(), ""
        solution, task = Solved(self.flags, self._sketch()), self.form.choice("task")
        section = None if task == SIZE else self.section()
        if section is not None:
            solution.section, section = section.value, self.script.let("section", section)
            self.last = "section  # section.steps() gives the working"
        if task == GIVEN:
            self._given_actions(solution, section)
        else:
            self._on_a_beam(solution, task, section)
        solution.sought = self.sought[0] if self.sought else ""
        solution.code = self.script.ending(self.last) if self.last else ""
        return solution

    def _on_a_beam(self, solution: Solved, task: str, section: Snippet | None) -> None:
        allowable, trial = self.allowable(), self._beam(self.fields.get("EI", _ANY_EI))
        design = self._task(task, section, solution.sketch)
        self._ask_for_the_rest(task, design, allowable)
        if trial:
            self._note_loads_on_supports()
        if trial and design and allowable and self.sound("EI", *MATERIAL):
            self._design(solution, design, allowable, section)
        if trial and solution.design is None and not self.sought:
            self._analyse(solution, section if self.sound(*MATERIAL) else None)

    def _given_actions(self, solution: Solved, section: Snippet | None) -> None:
        M, V = self.fields.get("M"), self.fields.get("V")
        if self.form.section is None:
            self.flag("shape", "Choose a section.", NEEDED)
        if not (M or V):
            self.flag("M", "Give M, V or both.", NEEDED)
        elif not V and self.form.choice("fixing") != NONE and "fixing" in self.form.in_use:
            self.flag("V", "The joint needs the shear force V.", NEEDED)
        if section and (M or V) and self.sound("M", "V"):
            self._stresses(solution, section, {"sigma": M} if M else {}, V)
            self.last = f"{'sigma' if M else 'tau'}  # its .steps() gives the working"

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
            [term.value for term in self._group(group).values() if not isinstance(term.value, Pending)]
            for group in ("supports", "loads", "hinges")
        )
        return unsolved(self.fields["length"].value, supports, loads, hinges)

    def _make_beam(
        self, EI: Snippet | None, weight: Snippet | None = None, without: int | None = None
    ) -> Snippet:
        groups = {name: [*self._group(name, without).values()] for name in ("supports", "loads", "hinges")}
        groups["loads"] += [call(UniformLoad, weight)] if weight else []
        beam = call(Beam, self.fields["length"], **{name: listed(g) for name, g in groups.items()}, EI=EI)
        if wheels := self._group("wheels"):
            gaps = listed([self.gaps[index] for index in list(wheels)[1:]])
            beam = method(beam, "envelope", call(MovingLoad, *wheels.values(), spacing=gaps))
        if self.sought:
            beam.given(quantity(f"1 {LOAD_UNITS[self.sought[1]][0]}"))  # any load shows whether it stands up
        return beam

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

    def _note_loads_on_supports(self) -> None:
        length = read(self.fields["length"].value, kinds.SPAN, "length")[0]
        parts = {index: self.form.parts[index] for index in self.parts}
        at = {i: read(plain(p.typed["at"]), kinds.SPAN, "at")[0] for i, p in parts.items() if "at" in p.typed}
        rigid = [at[index] for index in self._group("supports") if parts[index].kind != "Spring"]
        for index in (index for index in parts if parts[index].kind == "Point load"):
            if any(abs(at[index] - support) <= SAME_PLACE * length for support in rigid):
                lifts = parts[index].typed.get(arrow_of("P")) == UP  # as no wheel does
                self.flag("" if lifts else ON_SUPPORT, _STRAIGHT_DOWN, NOTE, index)

    def _task(self, task: str, section: Snippet | None, sketch: Beam | None) -> Callable[..., Snippet] | None:
        """A function that does the task, given the beam, the limits and the material."""
        if task == LIGHTEST:
            candidates = self.candidates(metric=sketch is not None and not system_of_beam(sketch).us)
            return partial(call, lightest, candidates) if candidates else None
        if task == SIZE:
            symbol = self.form.unknown
            if symbol is None or not (family := self.section()) or not self.sound("round_to"):
                return None
            return partial(
                call, minimum_size, function_of(symbol, family), round_to=self.fields.get("round_to")
            )
        if section is None:
            return None
        if task == CHECK:
            return lambda beam, allowable, **material: call(check, beam, section, allowable, **material)
        if self.sought and sketch is not None:
            kind = self.sought[1]
            unit = self.fields.get("unit", text(LOAD_UNITS[kind][bool(system_of_beam(sketch).us)]))
            with self.blaming("unit"):
                read(f"1 {unit.value}", kind, "the answer")
                return lambda beam, limits, **rest: call(
                    maximum_load, beam, section, limits, unit=unit, **rest
                )
        return None

    def _ask_for_the_rest(self, task: str, design: object, allowable: Snippet | None) -> None:
        if task == SIZE and self.form.unknown is None:
            self.flag("shape", "Choose a section with a dimension to find, such as a rectangle.", NEEDED)
        if task == GREATEST and not self.sought:
            self.flag("parts", "Type a letter, such as W or q, as the size of the load to be found.", NEEDED)
        if task == GREATEST and self.form.section is None:
            self.flag("shape", "Choose the section that is to carry the load.", NEEDED)
        if design and not allowable and self.sound(*LIMITS):
            level, aim = (NOTE, "a verdict") if task == CHECK else (NEEDED, "an answer")
            self.flag("bending", f"Give at least one allowable to have {aim}.", level)
        own_EI = "EI" in self.fields and task in (CHECK, GREATEST)
        if design and not (self.E or own_EI or self.form.mixed):
            if "deflection" in self.fields:
                self.flag("E", "Deflection depends on stiffness: choose a material or type E.", NEEDED)
            elif self._yielding:
                self.flag("E", "With a spring or a settlement, choose a material or type E.", NEEDED)

    def _EI_of(self, section: Snippet | None) -> Snippet | None:
        """The section's own stiffness if that is known, or else the one typed."""
        if section is None or not (self.E or self.form.mixed):
            return self.fields.get("EI")
        if "EI" in self.fields:
            self.flag("EI", "This EI is not used, as the section and E give one.", NOTE)
        if self.E is None:
            return attribute(section, "EI")
        E = self.E if "E" in self.fields else attribute(call(material, self.E), "E")
        return E * attribute(section, "I")

    def _design(
        self, solution: Solved, design: Callable[..., Snippet], allowable: Snippet, section: Snippet | None
    ) -> None:
        def attempt(EI: Snippet | None, script: Script) -> Snippet:
            made = self._make_beam(EI)
            beam = script.let("beam", function_of(self.sought[0], made) if self.sought else made)
            limits = script.let("allowable", allowable)
            return script.let("result", design(beam, limits, E=self.E, self_weight=self.weight))

        script = Script(*self.script.lines)
        EI = self._EI_of(section) if self._yielding or "EI" in self.fields else None
        try:
            if EI is None and self._yielding:
                # Any EI gives the same answer. That of the answer itself leaves nothing to explain.
                solved = attempt(_ANY_EI, Script()).value.check.beam
                layout = beam_record(solved.beam if isinstance(solved, Envelope) else solved)
                EI = text(layout.system.text(layout.EI[0][2], kinds.RIGIDITY))
                script.lines.append("# Each trial section puts its own EI in place of this one.")
            result = attempt(EI, script)
        except InputError as cause:
            self.flag(self.named_in(str(cause), otherwise="task"), str(cause))
            return
        self.script, solution.design = script, result.value
        found = result if solution.check is solution.design else attribute(result, "check")
        beam, section = attribute(found, "beam"), attribute(found, "section")
        solution.beam, solution.section = beam.value, section.value
        self.last = f"result  # {beam.code} gives the diagrams, result.steps() the working"
        self._joint(solution, section, attribute(beam, "shear.peak.value"))

    def _analyse(self, solution: Solved, section: Snippet | None) -> None:
        """Solve the beam with no verdict."""
        EI = self._EI_of(section)
        if EI is None and self._yielding:
            message = "A spring or a settlement needs the stiffness: type EI, or give a section and E below."
            self.flag("EI", message, NEEDED)
        if not self.sound("EI"):
            return
        weight = self._weight_of(section) if section and self.weight and not self.form.mixed else None
        if self.weight and not weight:
            missing = "the allowables are given" if section else "the section and its weight are known"
            self.flag("parts", f"Self-weight is left out until {missing}.", NOTE)
        beam = self.script.let("beam", self._make_beam(EI, weight))
        solution.beam, self.last = beam.value, "beam  # beam.steps() gives the working"
        if solution.section is not None:
            peaks = {"sigma": "peak", "sigma_other": _other_extreme(beam.value, solution.section)}
            moments = {name: attribute(beam, f"moment.{peak}.value") for name, peak in peaks.items() if peak}
            named = Snippet(solution.section, "section")
            self._stresses(solution, named, moments, attribute(beam, "shear.peak.value"))

    def _stresses(
        self, solution: Solved, section: Snippet, moments: dict[str, Snippet], V: Snippet | None
    ) -> None:
        for name, M in moments.items():
            solution.bending.append(self.script.let(name, method(section, "bending_stress", M)).value)
        if V:
            solution.shear = self.script.let("tau", method(section, "shear_stress", V)).value
            self._joint(solution, section, V)

    def _joint(self, solution: Solved, section: Snippet, V: Snippet) -> None:
        listing, fixing, given = self.form.section, self.form.choice("fixing"), self.fields.get
        if listing is None or not listing.held or fixing == NONE:
            return
        joint = self.script.let("joint", method(section, "joint", *map(text, listing.held)))
        solution.joint, solution.V = joint.value, quantity(V.value)
        if fixing == GLUE and self.sound("glue"):
            solution.glue = abs(self.script.let("glue", method(joint, "glue_stress", V)).value)
            solution.glue_limit = quantity(self.fields["glue"].value) if given("glue") else None
            self.script.lines.append('print("Stress in the glue:", abs(glue))')
        if fixing == NAILS and self.sound("capacity", "spacing", "spacing_step"):
            lines = figure(int(self.form.choice("rows")) * listing.seams)
            options = {"lines": lines, "spacing": given("spacing"), "round_to": given("spacing_step")}
            with self.blaming("spacing_step" if given("spacing_step") else "spacing"):
                fasteners = method(joint, "fastened", V, capacity=given("capacity"), **options)
                solution.fasteners = self.script.let("fasteners", fasteners).value
                self.script.lines.append("print(fasteners)")
        if solution.joint_ok is False and self.form.choice("task") != CHECK and solution.design is not None:
            self.flag(
                "task", "The answer is for the section alone. With it the joint is over its limit.", NOTE
            )

    def _weight_of(self, section: Snippet) -> Snippet:
        if "unit_weight" in self.fields:
            return self.fields["unit_weight"] * attribute(section, "area")
        if (name := self.form.choice("material")) == NONE:
            return attribute(section, "weight")
        return method(call(material, text(name)), "weight", section)
