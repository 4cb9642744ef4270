"""The course's sign convention: as a problem states it, and as students write it in words."""

import re

from beamlib.homework._scheme import kind_of
from beamlib.units import kinds

_RULES = {
    kinds.FORCE.dimensions: "Shear is positive when the forces left of the cut add up to an upward force.",
    kinds.MOMENT.dimensions: "A sagging moment is positive, and a hogging one negative.",
    kinds.STRESS.dimensions: "Tension is positive, and compression negative.",
}
_RULES_BY_LETTER = {  # where the unit alone does not say what a part is
    ("R", kinds.FORCE.dimensions): "A reaction is positive upwards.",
    ("N", kinds.FORCE.dimensions): _RULES[kinds.STRESS.dimensions],
    ("v", kinds.SIZE.dimensions): "A deflection is positive upwards.",
}

_VERTICAL = ("up|upwards?|↑", "down|downwards?|↓")
_WORDS = {  # for the positive sense, then the negative
    kinds.FORCE.dimensions: _VERTICAL,
    kinds.SIZE.dimensions: _VERTICAL,
    kinds.MOMENT.dimensions: ("sagging", "hogging"),
    kinds.STRESS.dimensions: ("t|(in )?tension|tensile", "c|(in )?compression|compressive"),
}


def rule(name: str, unit: str) -> str:
    """The convention for a part with this name and unit, if there is one.

    >>> rule("R_A", "kN")
    'A reaction is positive upwards.'
    """
    dimensions = kind_of(unit).dimensions
    return _RULES_BY_LETTER.get((name.partition("_")[0], dimensions)) or _RULES.get(dimensions, "")


def without_sense(text: str, unit: str) -> tuple[str, int]:
    """An answer less a closing word for its sense, and the sign that the word gives, or 0.

    >>> without_sense("35 MPa (C)", "MPa"), without_sense("35 MPa", "MPa")
    (('35 MPa', -1), ('35 MPa', 0))
    """
    for words, sign in zip(_WORDS.get(kind_of(unit).dimensions, ()), (1, -1), strict=False):
        if found := re.search(rf"(,? ({words})| ?\(({words})\))$", text, re.IGNORECASE):
            return text[: found.start()], sign
    return text, 0
