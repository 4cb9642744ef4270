"""From the fields that have been read to the section, its materials and its limits."""

from __future__ import annotations

import re

from beamlib.design import Allowable
from beamlib.sections import Composite, Lumber, section_record, shape, shapes
from beamlib.show.workbench._field_reading import NEEDED, NOTE, Reading
from beamlib.show.workbench._form import DIMENSIONS, NONE, STRESSES, Form
from beamlib.show.workbench._snippets import Snippet, by_name, call, listed, text, unknown
from beamlib.units import InputError

MATERIAL = ("material", "E", "E_2", "unit_weight", "unit_weight_2")
LIMITS = (*STRESSES, "deflection", "bending_2", "shear_2")
_TRUE = Snippet(True, "True")


class SectionReading(Reading):
    """A field of the second material has the name of the first's, with "_2" after it."""

    def __init__(self, form: Form) -> None:
        super().__init__(form)
        self.E = None if form.mixed else self._property("E")
        self.moduli = self._each("E", "Each material needs its stiffness: choose a kind or type E.")
        self.weight = self._self_weight()
        if form.section and form.mixed:
            first, second = form.section.materials
            self.flag(
                "material_2", f"The second material is the {second}'s, and the first the {first}'s.", NOTE
            )

    def _property(self, name: str, ending: str = "") -> Snippet | None:
        """What is typed, or else the material that is chosen."""
        kind = self.form.choice(f"material{ending}")
        return self.fields.get(name + ending, None if kind == NONE else text(kind))

    def _each(self, name: str, if_missing: str) -> Snippet | None:
        """A property of both materials, by part."""
        terms = {ending: self._property(name, ending) for ending in ("", "_2") if self.form.mixed}
        return self._by_part(name, terms, if_missing)

    def _by_part(self, name: str, terms: dict[str, Snippet | None], if_missing: str) -> Snippet | None:
        for ending in (ending for ending, term in terms.items() if term is None):
            self.flag(name + ending, if_missing, NEEDED)
        section, first, second = self.form.section, terms.get(""), terms.get("_2")
        if not (section and first and second and self.sound(name, f"{name}_2")):
            return None
        return by_name(dict(zip(section.materials, (first, second), strict=True)))

    def _self_weight(self) -> Snippet | None:
        if not (self.form.typed.get("self_weight") and "self_weight" in self.form.in_use):
            return None
        if_missing = "For self-weight, choose a material or type its unit weight."
        if self.form.mixed:
            return self._each("unit_weight", if_missing)
        weight = self._property("unit_weight") or (_TRUE if self.form.stocked else None)
        if weight is None:
            self.flag("unit_weight", if_missing, NEEDED)
        return weight

    def allowable(self) -> Snippet | None:
        """The limits, if any are given and all can be read."""
        given = {name: self.fields[name] for name in LIMITS if name in self.fields}
        if not (given and self.sound(*LIMITS)):
            return None
        second = {name.removesuffix("_2"): given.pop(name) for name in LIMITS[-2:] if name in given}
        with self.blaming("bending"):
            first = call(Allowable, **given) if given else None
            if not self.form.mixed or (not second and set(given) == {"deflection"}):
                return first
            both = {"": first, "_2": call(Allowable, **second) if second else None}
            return self._by_part("bending", both, "For a verdict, give each material an allowable.")
        return None

    def named_in(self, refusal: str, otherwise: str) -> str:
        """The field that a refusal of the section or of the design is about."""
        match = re.search(r"^round_to|\b(t|tw|tf)(?= = )", refusal)
        return match[0] if match and match[0] in self.form.in_use else otherwise

    def section(self) -> Snippet | None:
        """The section, if there is one and it can be made. It waits for any dimension that is to be found."""
        listing = self.form.section
        if listing is None or not self.sound(*listing.fields) or (self.form.mixed and not self.moduli):
            return None
        terms = {name: self.fields.get(name, unknown(name)) for name in listing.fields}
        terms |= {name: multiple.term(terms[multiple.of]) for name, multiple in self.multiples.items()}
        try:
            made = listing.make(**terms)
            if DIMENSIONS.keys().isdisjoint(terms):
                self._require_its_material(made.value)
            return call(Composite, made, E=self.moduli) if self.moduli else made
        except InputError as cause:
            self.flag(self.named_in(str(cause), otherwise="shape"), str(cause))
        return None

    def candidates(self, metric: bool) -> Snippet | None:
        """A series of shapes, or those in a list of names."""
        if "among" not in self.fields:
            return None
        names = re.split(r" ?[,;] ?(?=[A-Za-z]|\d+ ?[xX×✕*])", self.fields["among"].value.rstrip(",; "))
        with self.blaming("among"):
            if len(names) > 1 or re.search(r"[xX×✕*] ?\d", names[0]):
                self._require_its_material(*map(shape, names))
                return listed([text(shape(name).name) for name in names])
            self._require_its_material(sample := shapes(names[0])[0])
            return call(
                shapes, text(names[0]), metric=_TRUE if metric and section_record(sample).system.us else None
            )
        return None

    def _require_its_material(self, *stock: object) -> None:
        chosen = self.form.choice("material")
        for each in stock:
            what, own = ("Lumber is", "timber") if isinstance(each, Lumber) else ("Table shapes are", "steel")
            if chosen not in (NONE, own):
                self.flag("material", f"{what} {own}, not {chosen}. Choose {own}, or none and type E.")
