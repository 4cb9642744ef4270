"""What the form holds: nothing but text, exactly as it was typed or picked."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from beamlib.beams import Couple, Fixed, LinearLoad, Pin, PointLoad, Roller, Spring, UniformLoad
from beamlib.design import TYPICAL
from beamlib.show.workbench._section_list import LUMBER, SECTIONS, TABLE, ListedSection
from beamlib.units import Kind, kinds

UP, DOWN, CLOCKWISE, COUNTER_CLOCKWISE = "↑ up", "↓ down", "↻ clockwise", "↺ counter-clockwise"
CHECK, SIZE, LIGHTEST = "Check a section", "Size a section", "Pick the lightest shape"
GREATEST, GIVEN = "Find the greatest load", "Stresses from a given M and V"
NONE, YES, NAILS, GLUE = "none", "yes", "Nails or bolts", "Glue"
TICK = ("", YES)
WHEEL = "Moving wheel"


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

    @property
    def controls(self) -> dict[str, Field]:
        """The fields, with a menu of arrows after each that has a direction."""
        controls = {}
        for name, field in self.fields.items():
            controls[name] = field
            if field.arrows:
                controls[arrow_of(name)] = Field(f"direction of {field.label}", options=field.arrows)
        return controls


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
_AXLE = {
    "P": Field("P", kinds.FORCE, "e.g. 20 kN", required=True, positive=True),
    "gap": Field("from the last wheel", kinds.SPAN, "e.g. 4 m", required=True, positive=True),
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
    WHEEL: PartKind("wheels", None, _AXLE),
}

DIMENSIONS = {
    "b": "width",
    "h": "depth",
    "d": "diameter",
    "t": "thickness",
    "bf": "flange width",
    "tf": "flange thickness",
    "hw": "web depth",
    "tw": "web thickness",
    "bp": "plate width",
    "hp": "plate depth",
    "tp": "plate thickness",
}
STRESSES = ("bending", "shear", "tension", "compression")

_MATERIAL = {
    "material": Field("kind", options=(NONE, *TYPICAL)),
    "E": Field("E", kinds.MODULUS, "e.g. 10 GPa", positive=True),
    "unit_weight": Field("unit weight", kinds.UNIT_WEIGHT, "optional", positive=True),
}
_LIMITS = {name: Field(name, kinds.STRESS, "not checked", positive=True) for name in STRESSES[:2]}
_NAILING = {
    "capacity": Field("each carries", kinds.FORCE, "e.g. 1.5 kN", required=True, positive=True),
    "rows": Field("rows in each seam", options=tuple("123456")),
    "spacing": Field("spacing", kinds.SIZE, "find it", positive=True),
    "spacing_step": Field("round down to", kinds.SIZE, "e.g. 5 mm", positive=True),
}

# The form from top to bottom: its bands, the titled rows in each, and their fields.
BANDS: dict[str, dict[str, dict[str, Field]]] = {
    "problem": {
        "Task": {
            "task": Field("Task", options=(CHECK, SIZE, LIGHTEST, GREATEST, GIVEN)),
            "unit": Field("answer in", blank="e.g. kN"),
        },
    },
    "beam": {
        "Beam": {
            "length": Field("length", kinds.SPAN, "e.g. 6 m", required=True, positive=True),
            "EI": Field("EI", kinds.RIGIDITY, "optional", positive=True),
        },
    },
    "section": {
        "Given": {
            "M": Field("sagging moment M", kinds.MOMENT, "e.g. 8 kN m"),
            "V": Field("shear force V", kinds.FORCE, "e.g. 5 kN"),
        },
        "Section": {
            "shape": Field("Section", options=(NONE, *SECTIONS)),
            "among": Field("choose from", blank="W, S, C, IPE, HEA, W12, lumber, or a list", required=True),
            "name": Field("name", blank="W8x28, IPE 300", required=True),
            "lumber": Field("nominal size", blank="e.g. 2x10", required=True),
            **{
                name: Field(f"{words} {name}", kinds.SIZE, "e.g. 50 mm", required=True, positive=True)
                for name, words in DIMENSIONS.items()
            },
            "two_materials": Field("two materials", options=TICK),
        },
        "Find": {
            "find": Field("Find", options=tuple(dict.fromkeys(["h", *DIMENSIONS]))),
            "round_to": Field("round up to", kinds.SIZE, "e.g. 10 mm", positive=True),
        },
        "Allowable": {
            **_LIMITS,
            **{name: Field(name, kinds.STRESS, "as bending", positive=True) for name in STRESSES[2:]},
            "deflection": Field("deflection", blank="e.g. L/360"),
        },
        "Material": _MATERIAL | {"self_weight": Field("add self-weight", options=TICK)},
        "Second material": {f"{name}_2": field for name, field in _MATERIAL.items()},
        "Second allowable": {f"{name}_2": field for name, field in _LIMITS.items()},
    },
    "joint": {
        "Joint": {
            "fixing": Field("Joint", options=(NONE, NAILS, GLUE)),
            **_NAILING,
            "glue": Field("allowable shear", kinds.STRESS, "not checked", positive=True),
        },
    },
}
FIELDS = {name: field for band in BANDS.values() for row in band.values() for name, field in row.items()}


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
    def section(self) -> ListedSection | None:
        return None if self.choice("task") == LIGHTEST else SECTIONS.get(self.choice("shape"))

    @property
    def dimensions(self) -> tuple[str, ...]:
        return tuple(name for name in (self.section.fields if self.section else ()) if name in DIMENSIONS)

    @property
    def unknown(self) -> str | None:
        """The dimension to find, if the task is to find one."""
        if self.choice("task") != SIZE or not self.dimensions:
            return None
        return next(
            name for name in (self.typed.get("find"), "h", "hw", "tp", "d", "t") if name in self.dimensions
        )

    @property
    def stocked(self) -> bool:
        return self.choice("task") == LIGHTEST or self.choice("shape") in (TABLE, LUMBER)

    @property
    def mixed(self) -> bool:
        """Whether the section is of two materials."""
        section = self.section
        return bool(section and section.materials and (section.mixed or self.typed.get("two_materials")))

    @property
    def in_use(self) -> set[str]:
        """The fields that bear on this task and section. The others keep their text, out of sight."""
        task, section, mixed = self.choice("task"), self.section, self.mixed
        fixing = self.choice("fixing") if section and section.held else None
        beam, wanted = task != GIVEN, section.fields if section and (task != SIZE or self.unknown) else ()
        weighed = beam and bool(self.typed.get("self_weight"))
        conditions = {
            **{name: name in wanted and name != self.unknown for name in (*DIMENSIONS, "name", "lumber")},
            **dict.fromkeys(("find", "round_to"), self.unknown is not None),
            **dict.fromkeys(("length", "EI", *STRESSES, "deflection", "self_weight"), beam),
            **dict.fromkeys(("M", "V"), not beam),
            **dict.fromkeys(("material", "E"), beam or mixed),
            **dict.fromkeys(("material_2", "E_2"), mixed),
            **dict.fromkeys(("bending_2", "shear_2"), mixed and beam),
            **dict.fromkeys(_NAILING, fixing == NAILS),
            "spacing_step": fixing == NAILS and not self.typed.get("spacing", "").strip(),
            "glue": fixing == GLUE,
            "fixing": fixing is not None,
            "two_materials": bool(section and section.materials and not section.mixed),
            "shape": task != LIGHTEST,
            "among": task == LIGHTEST,
            "unit": task == GREATEST,
            "unit_weight": weighed,
            "unit_weight_2": weighed and mixed,
        }
        return {name for name in FIELDS if conditions.get(name, True)}

    def fields_of(self, index: int) -> dict[str, Field]:
        """A part's fields. The first wheel has none before it to be measured from."""
        leads = all(part.kind != WHEEL for part in self.parts[:index])
        fields = PARTS[self.parts[index].kind].fields
        return {name: field for name, field in fields.items() if not (name == "gap" and leads)}
