"""From the text of each field to a term, or to a flag beside the field."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from inspect import Parameter, Signature
from typing import Any, NamedTuple, TypeAlias

from beamlib.beams import SAME_PLACE
from beamlib.design import Allowable
from beamlib.sections import section_record, shape, shapes
from beamlib.show.workbench._form import FIELDS, PARTS, SECTIONS, STRESSES, Field, Form, FormPart, arrow_of
from beamlib.show.workbench._snippets import Snippet, call, listed, text, written
from beamlib.units import InputError, Quantity, kinds, plain, quantity, read

WRONG, NEEDED, NOTE = "wrong", "needed", "note"
Place: TypeAlias = tuple[int | None, str]
"""The index of a part, or None for the rest of the form, and the name of a field."""

_NUMBER = r"(\d{1,4}(?:\.\d{1,6})?|\.\d{1,6})"
_MULTIPLE = re.compile(rf"(?:{_NUMBER} ?[*×x·]? ?)?(b|h|d|t|tw|tf)(?: ?/ ?{_NUMBER})?", re.ASCII)
# What the library's messages say to a programmer: the argument's name, and other functions to call.
_FOR_PROGRAMMERS = re.compile(r"^\w+: |; bl\.shapes\(.*(?=\.$)| For a single shape use .*")


class Flag(NamedTuple):
    level: str
    message: str


class Multiple(NamedTuple):
    """A dimension typed as a multiple of another, such as 3b or d/10."""

    factor: float
    of: str
    divisor: float

    def term(self, base: Snippet) -> Snippet:
        before = f"{self.factor:.12g} * " * (self.factor != 1)
        after = f" / {self.divisor:.12g}" * (self.divisor != 1)
        return Snippet(self.factor * base.value / self.divisor, before + base.code + after)


class Reading:
    """Reads every field of a form, whatever is wrong with the others."""

    def __init__(self, form: Form) -> None:
        self.form = form
        self.flags: dict[Place, Flag] = {}
        self.multiples: dict[str, Multiple] = {}
        self.fields: dict[str, Snippet] = {}
        for name in filter(form.in_use.__contains__, FIELDS):
            self._read_field(name, plain(form.typed.get(name, "")))
        self._check_multiples()
        read_parts = {index: self._read_part(index, part) for index, part in enumerate(form.parts)}
        self.parts = {index: term for index, term in read_parts.items() if term is not None}

    def flag(self, name: str, message: str, level: str = WRONG, part: int | None = None) -> None:
        message = _FOR_PROGRAMMERS.sub("", message)
        if not message.startswith(("tw", "tf")):
            message = message[0].upper() + message[1:]
        self.flags.setdefault((part, name), Flag(level, message))

    @contextmanager
    def blaming(self, name: str, part: int | None = None) -> Iterator[None]:
        """Turn a refusal into a flag beside this field."""
        try:
            yield
        except InputError as cause:
            self.flag(name, str(cause), part=part)

    def sound(self, *names: str, part: int | None = None) -> bool:
        """Whether none of these fields is wrong or missing."""
        return all(self.flags[part, name].level == NOTE for name in names if (part, name) in self.flags)

    def _given(self, typed: str, name: str, field: Field, part: int | None = None) -> bool:
        if not typed and field.required:
            self.flag(name, f'Fill in "{field.label}".', NEEDED, part)
        return bool(typed)

    def _read_field(self, name: str, typed: str) -> None:
        field = FIELDS[name]
        if field.options or not self._given(typed, name, field):
            return
        if name in self.form.dimensions and (match := _MULTIPLE.fullmatch(typed)):
            self.multiples[name] = Multiple(float(match[1] or 1), match[2], float(match[3] or 1))
            return
        with self.blaming(name):
            if field.kind:
                read(
                    typed, field.kind, f"the {field.label.lower()}" if name == "length" else field.label, True
                )
            elif name == "deflection":
                Allowable(deflection=typed)
            self.fields[name] = text(typed)

    def _check_multiples(self) -> None:
        for name, multiple in self.multiples.items():
            if not (multiple.factor and multiple.divisor):
                self.flag(name, f"{FIELDS[name].label} must be greater than zero.")
            elif multiple.of not in self.form.dimensions or multiple.of in self.multiples:
                self.flag(
                    name,
                    f"Give {name} as a length, or as a multiple of a dimension of this section that is "
                    "not a multiple itself.",
                )

    def _read_part(self, index: int, part: FormPart) -> Snippet | None:
        kind = PARTS[part.kind]
        typed = {name: plain(part.typed.get(name, "")) for name in kind.fields}
        if not any(typed.values()):
            self.flag("", "Left out until you fill it in.", NOTE, index)
            return None
        terms, values = {}, {}
        for name, field in kind.fields.items():
            if self._given(typed[name], name, field, index):
                with self.blaming(name, index):
                    values[name] = self._measure(typed[name], field)
                    against = bool(field.arrows) and part.typed.get(arrow_of(name)) == field.arrows[1]
                    terms[name] = text("-" * (against and values[name] > 0) + typed[name].lstrip("+- "))
        if self.sound(*kind.fields, part=index) and "start" in kind.fields:
            self._check_extent(index, values)
        if not self.sound(*kind.fields, part=index):
            return None
        first = terms.pop(next(iter(kind.fields)))
        ramp = [terms.pop("w_end")] if "w_end" in terms else []
        return call(kind.make, first, *ramp, **terms) if kind.make else first

    def _length(self) -> float | None:
        return read(self.fields["length"].value, kinds.SPAN, "length")[0] if "length" in self.fields else None

    def _measure(self, typed: str, field: Field) -> float:
        assert field.kind is not None
        position = field.kind is kinds.SPAN
        value, _ = read(typed, field.kind, "the position" if position else field.label, field.positive)
        if field.arrows and value < 0:
            raise InputError(
                "Leave out the minus sign. Type the size, and pick its direction with the arrow."
            )
        if position and value < 0:
            raise InputError(f"{typed} is off the beam. Measure positions from the left end, which is 0.")
        if position and (length := self._length()) and value > length * (1 + SAME_PLACE):
            raise InputError(
                f"{typed} is off the beam, which is {self.fields['length'].value} long. "
                "Measure positions from the left end."
            )
        return value

    def _check_extent(self, index: int, values: dict[str, float]) -> None:
        length = self._length()
        end = values.get("end", length)
        if end is not None and end - values.get("start", 0.0) <= SAME_PLACE * (length or 0.0):
            message = 'The load must end after it starts. Measure "from" and "to" from the left end.'
            self.flag("end" if "end" in values else "start", message, part=index)

    def allowable(self) -> Snippet | None:
        """The limits, if any are given and all can be read."""
        names = (*STRESSES, "deflection")
        given = {name: self.fields[name] for name in names if name in self.fields}
        if given and self.sound(*names):
            with self.blaming("bending"):
                return call(Allowable, **given)
        return None

    def _sizes(self, unknown: Snippet | None = None) -> dict[str, Snippet]:
        """Each dimension, with `unknown` for the one that is to be found."""
        sizes = {name: self.fields.get(name, unknown) for name in self.form.dimensions}
        for name, multiple in self.multiples.items():
            base = call(quantity, self.fields[multiple.of]) if multiple.of in self.fields else unknown
            sizes[name] = base and multiple.term(base)
        return {name: term for name, term in sizes.items() if term}

    def family(self, symbol: str) -> Snippet:
        """The section as a function of its unknown dimension."""
        make = SECTIONS[self.form.choice("shape")][0]

        def section(size: Quantity) -> Any:
            return make(**{name: term.value for name, term in self._sizes(Snippet(size, symbol)).items()})

        # The name of the function's argument is the symbol that the answer is given under.
        section.__signature__ = Signature([Parameter(symbol, Parameter.POSITIONAL_ONLY)])  # type: ignore[attr-defined]
        return Snippet(section, f"lambda {symbol}: {written(make, **self._sizes(Snippet(1.0, symbol)))}")

    def named_in(self, refusal: str, otherwise: str) -> str:
        """The field that a refusal of the section or of the design is about."""
        match = re.search(r"^round_to|\b(t|tw|tf)(?= = )", refusal)
        return match[0] if match and match[0] in self.form.in_use else otherwise

    def section(self) -> Snippet | None:
        """The section to check, if there is one and it can be made."""
        if "name" in self.fields:
            with self.blaming("name"):
                return call(shape, text(shape(self.fields["name"].value).name))
        elif self.form.dimensions and self.sound(*self.form.dimensions):
            try:
                return call(SECTIONS[self.form.choice("shape")][0], **self._sizes())
            except InputError as cause:
                self.flag(self.named_in(str(cause), otherwise="shape"), str(cause))
        return None

    def candidates(self, metric: bool) -> Snippet | None:
        """A series of shapes, or those in a list of names."""
        if "among" not in self.fields:
            return None
        names = re.split(r" ?[,;] ?(?=[A-Za-z])", self.fields["among"].value.rstrip(",; "))
        with self.blaming("among"):
            if len(names) > 1 or re.search("[x×✕*]", names[0], re.IGNORECASE):
                return listed([text(shape(name).name) for name in names])
            american = section_record(shapes(names[0])[0]).system.us
            return call(shapes, text(names[0]), metric=Snippet(True, "True") if metric and american else None)
        return None
