"""What the form holds: nothing but text, exactly as it was typed or picked."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from beamlib.beams import Couple, Fixed, LinearLoad, Pin, PointLoad, Roller, Spring, UniformLoad
from beamlib.design import TYPICAL
from beamlib.sections import Box, Channel, Circle, IShape, Rectangle, Tee, Tube
from beamlib.units import Kind, kinds

UP, DOWN, CLOCKWISE, COUNTER_CLOCKWISE = "↑ up", "↓ down", "↻ clockwise", "↺ counter-clockwise"
CHECK, SIZE, LIGHTEST = "Check a section", "Size a section", "Pick the lightest shape"
NONE, TABLE, YES = "none", "Table shape", "yes"


class Field(NamedTuple):
    """One box, menu or tick. `blank` is shown in an empty box."""

    label: str
    kind: Kind | None = None
    blank: str = ""
    required: bool = False
    positive: bool = False
    arrows: tuple[str, ...] = ()  # the positive direction, then the negative
    options: tuple[str, ...] = ()


class PartKind(NamedTuple):
    """Something to add to the beam: the argument of Beam that takes it, and its own arguments."""

    group: str
    make: Callable[..., Any] | None
    fields: Mapping[str, Field]


def _load(label: str, kind: Kind, blank: str, arrows: tuple[str, str] = (DOWN, UP)) -> Field:
    return Field(label, kind, blank, required=True, arrows=arrows)


_AT = {"at": Field("at", kinds.SPAN, "e.g. 2 m", required=True)}
_RIGID = _AT | {"settlement": Field("settlement", kinds.SIZE, "none", arrows=(DOWN, UP))}
_STIFFNESS = Field("stiffness", kinds.STIFFNESS, "e.g. 500 kN/m", required=True, positive=True)
_EXTENT = {"start": Field("from", kinds.SPAN, "left end"), "end": Field("to", kinds.SPAN, "right end")}
_RAMP = {
    "w_start": _load("w₁", kinds.LINE_LOAD, "e.g. 0"),
    "w_end": _load("w₂", kinds.LINE_LOAD, "e.g. 4 kN/m"),
}
_MOMENT = _load("M", kinds.MOMENT, "e.g. 8 kN m", (COUNTER_CLOCKWISE, CLOCKWISE))

PARTS = {
    "Pin": PartKind("supports", Pin, _RIGID),
    "Roller": PartKind("supports", Roller, _RIGID),
    "Fixed": PartKind("supports", Fixed, _RIGID),
    "Spring": PartKind("supports", Spring, _AT | {"stiffness": _STIFFNESS}),
    "Hinge": PartKind("hinges", None, _AT),
    "Point load": PartKind("loads", PointLoad, {"P": _load("P", kinds.FORCE, "e.g. 5 kN")} | _AT),
    "Uniform load": PartKind(
        "loads", UniformLoad, {"w": _load("w", kinds.LINE_LOAD, "e.g. 4 kN/m")} | _EXTENT
    ),
    "Linear load": PartKind("loads", LinearLoad, _RAMP | _EXTENT),
    "Couple": PartKind("loads", Couple, {"M": _MOMENT} | _AT),
}

_FLANGED = ("b", "h", "tw", "tf")
SECTIONS: dict[str, tuple[Callable[..., Any], tuple[str, ...]]] = {
    "Rectangle": (Rectangle, ("b", "h")),
    "Circle": (Circle, ("d",)),
    "Tube": (Tube, ("d", "t")),
    "I": (IShape, _FLANGED),
    "Tee": (Tee, _FLANGED),
    "Box": (Box, _FLANGED),
    "Channel": (Channel, _FLANGED),
}
DIMENSIONS = {"b": "width", "h": "depth", "d": "diameter", "t": "wall", "tw": "web", "tf": "flange"}
STRESSES = ("bending", "shear", "tension", "compression")

FIELDS = {
    "length": Field("Length", kinds.SPAN, "e.g. 6 m", required=True, positive=True),
    "EI": Field("EI", kinds.RIGIDITY, "optional", positive=True),
    "task": Field("Task", options=(CHECK, SIZE, LIGHTEST)),
    "find": Field("find", options=tuple(DIMENSIONS)),
    "round_to": Field("round up to", kinds.SIZE, "e.g. 10 mm", positive=True),
    "shape": Field("Section", options=(NONE, *SECTIONS, TABLE)),
    **{
        name: Field(f"{word} {name}", kinds.SIZE, "e.g. 50 mm", required=True, positive=True)
        for name, word in DIMENSIONS.items()
    },
    "name": Field("name", blank="e.g. W8x28 or IPE 300", required=True),
    "among": Field("Choose from", blank="W, S, C, IPE, HEA, HEB, W12, or a list of names", required=True),
    **{name: Field(name, kinds.STRESS, "not checked", positive=True) for name in STRESSES[:2]},
    **{name: Field(name, kinds.STRESS, "as bending", positive=True) for name in STRESSES[2:]},
    "deflection": Field("deflection", blank="e.g. L/360"),
    "material": Field("Material", options=(NONE, *TYPICAL)),
    "E": Field("E", kinds.MODULUS, "optional", positive=True),
    "self_weight": Field("add self-weight"),
    "unit_weight": Field("unit weight", kinds.UNIT_WEIGHT, "optional", positive=True),
}


def arrow_of(name: str) -> str:
    """The name under which a field's direction is kept."""
    return f"{name}_arrow"


class FormPart(NamedTuple):
    """A support, hinge or load: its key in PARTS, and the text of its fields."""

    kind: str
    typed: Mapping[str, str]


class Form(NamedTuple):
    """The text of the FIELDS, and the parts in the order shown. Whatever is left out is blank."""

    typed: Mapping[str, str]
    parts: tuple[FormPart, ...] = ()

    def choice(self, name: str) -> str:
        return self.typed.get(name) or FIELDS[name].options[0]

    @property
    def dimensions(self) -> tuple[str, ...]:
        shape = self.choice("shape")
        return SECTIONS[shape][1] if shape in SECTIONS and self.choice("task") != LIGHTEST else ()

    @property
    def unknown(self) -> str | None:
        """The dimension to find, if the task is to find one."""
        if self.choice("task") != SIZE or not self.dimensions:
            return None
        return next(name for name in (self.typed.get("find"), "h", "d") if name in self.dimensions)

    @property
    def rolled(self) -> bool:
        return self.choice("task") == LIGHTEST or self.choice("shape") == TABLE

    @property
    def in_use(self) -> set[str]:
        """The fields that bear on this task and section. The others keep their text, out of sight."""
        lightest = self.choice("task") == LIGHTEST
        conditions = {
            **{name: name in self.dimensions and name != self.unknown for name in DIMENSIONS},
            **dict.fromkeys(("find", "round_to"), self.unknown is not None),
            "shape": not lightest,
            "among": lightest,
            "name": self.choice("task") == CHECK and self.rolled,
            "unit_weight": bool(self.typed.get("self_weight")) and not self.rolled,
        }
        return {name for name in FIELDS if conditions.get(name, True)}
