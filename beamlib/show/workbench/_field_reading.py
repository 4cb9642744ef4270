"""From the text of each field to a term, or to a flag beside the field."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple, TypeAlias

from beamlib.beams import SAME_PLACE
from beamlib.design import Allowable
from beamlib.sections import shape
from beamlib.show.workbench._form import (
    DIMENSIONS,
    FIELDS,
    GIVEN,
    GREATEST,
    PARTS,
    Field,
    Form,
    FormPart,
    arrow_of,
)
from beamlib.show.workbench._snippets import Snippet, call, figure, text, unknown
from beamlib.units import InputError, Kind, kinds, plain, read

WRONG, NEEDED, NOTE = "wrong", "needed", "note"
Place: TypeAlias = tuple[int | None, str]
"""The index of a part, or None for the rest of the form, and the name of a field."""

# The units in which a load of each kind is found, unless others are asked for: SI, then US.
LOAD_UNITS = {kinds.FORCE: ("kN", "lb"), kinds.LINE_LOAD: ("kN/m", "lb/ft"), kinds.MOMENT: ("kN*m", "lb*ft")}

_NUMBER = r"(\d{1,4}(?:\.\d{1,6})?|\.\d{1,6})"
_MULTIPLE = rf"(?:{_NUMBER} ?[*×x·]? ?)?(%s)(?: ?/ ?{_NUMBER})?"
_OF_A_DIMENSION = re.compile(_MULTIPLE % "|".join(DIMENSIONS), re.ASCII)
_OF_A_LOAD = re.compile(_MULTIPLE % "[PWFQMpqw]", re.ASCII)  # none of these letters is a unit of load
# What the library's messages say to a programmer: the argument's name, and other functions to call.
_FOR_PROGRAMMERS = re.compile(
    r"^\w+: |; bl\.shapes\(.*(?=\.$)| For a single shape use .*| To lay it flat.*"
    r"|that the function uses its argument, and |(?<= )round_to = "
)


class Flag(NamedTuple):
    level: str
    message: str


class Multiple(NamedTuple):
    """A dimension or a load typed as a multiple of another, such as 3b, d/10 or 2P."""

    factor: float
    of: str
    divisor: float

    @classmethod
    def typed(cls, pattern: re.Pattern[str], typed: str) -> Multiple | None:
        match = pattern.fullmatch(typed)
        return cls(float(match[1] or 1), match[2], float(match[3] or 1)) if match else None

    def term(self, base: Snippet) -> Snippet:
        scaled = base if self.factor == 1 else figure(self.factor) * base
        return scaled if self.divisor == 1 else scaled / figure(self.divisor)


class Reading:
    """Reads every field of a form, whatever is wrong with the others."""

    def __init__(self, form: Form) -> None:
        self.form = form
        self.flags: dict[Place, Flag] = {}
        self.multiples: dict[str, Multiple] = {}
        self.fields: dict[str, Snippet] = {}
        self.gaps: dict[int, Snippet] = {}  # from each wheel to the one before
        self.sought: tuple[str, Kind] | None = None  # the letter and the kind of the load to be found
        for name in filter(form.in_use.__contains__, FIELDS):
            self._read_field(name, plain(form.typed.get(name, "")))
        self._check_multiples()
        parts = () if form.choice("task") == GIVEN else form.parts
        read_parts = {index: self._read_part(index, part) for index, part in enumerate(parts)}
        self.parts = {index: term for index, term in read_parts.items() if term is not None}

    def flag(self, name: str, message: str, level: str = WRONG, part: int | None = None) -> None:
        message = _FOR_PROGRAMMERS.sub("", message)
        if message.split()[0] not in DIMENSIONS:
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
        if name in DIMENSIONS and (multiple := Multiple.typed(_OF_A_DIMENSION, typed)):
            self.multiples[name] = multiple
            return
        with self.blaming(name):
            if field.kind:
                read(typed, field.kind, "the length" if name == "length" else field.label, field.positive)
            elif name == "deflection":
                Allowable(deflection=typed)
            stocked = name in ("name", "lumber")
            self.fields[name] = call(shape, text(shape(typed).name)) if stocked else text(typed)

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
        kind, fields = PARTS[part.kind], self.form.fields_of(index)
        typed = {name: plain(part.typed.get(name, "")) for name in fields}
        if not any(typed.values()):
            self.flag("", "Left out until you fill it in.", NOTE, index)
            return None
        terms, values = {}, {}
        for name, field in fields.items():
            against = bool(field.arrows) and part.typed.get(arrow_of(name)) == field.arrows[1]
            with self.blaming(name, index):
                if field.kind in LOAD_UNITS and (multiple := Multiple.typed(_OF_A_LOAD, typed[name])):
                    terms[name] = self._to_be_found(multiple, field.kind, against)
                elif self._given(typed[name], name, field, index):
                    values[name] = self._measure(typed[name], field)
                    terms[name] = text("-" * (against and values[name] > 0) + typed[name].lstrip("+- "))
        if self.sound(*fields, part=index) and "start" in fields:
            self._check_extent(index, values)
        if not self.sound(*fields, part=index):
            return None
        if "gap" in terms:
            self.gaps[index] = terms["gap"]
        first = terms.pop(next(iter(fields)))
        ramp = [terms.pop("w_end")] if "w_end" in terms else []
        return call(kind.make, first, *ramp, **terms) if kind.make else first

    def _to_be_found(self, load: Multiple, kind: Kind, against: bool) -> Snippet:
        if self.form.choice("task") != GREATEST:
            raise InputError(f'Give a number and its unit. Or, to find {load.of}, set Task to "{GREATEST}".')
        if not (load.factor and load.divisor):
            raise InputError("The load to be found must be greater than zero.")
        self.sought = self.sought or (load.of, kind)
        if self.sought != (load.of, kind):
            raise InputError(
                f"Only one load can be found, and that is {self.sought[0]}. Give this one a number, or a "
                f"multiple such as 2{self.sought[0]} if it is a load of the same kind."
            )
        return load._replace(factor=-load.factor if against else load.factor).term(unknown(load.of))

    def _length(self) -> float | None:
        return read(self.fields["length"].value, kinds.SPAN, "length")[0] if "length" in self.fields else None

    def _measure(self, typed: str, field: Field) -> float:
        assert field.kind is not None
        position = field.kind is kinds.SPAN and not field.positive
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
