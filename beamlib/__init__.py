"""Beams, sections and design checks, with units, pictures and every step shown.

>>> import beamlib as bl
>>> bl.Beam.simple("6 m", bl.UniformLoad("4 kN/m")).moment.peak
18 kN·m at 3 m
"""

from importlib import import_module
from typing import TYPE_CHECKING

from beamlib.beams import (
    Beam,
    Couple,
    Fixed,
    LinearLoad,
    MovingLoad,
    Pin,
    PointLoad,
    Roller,
    Spring,
    UniformLoad,
)
from beamlib.design import (
    Allowable,
    Material,
    Shaft,
    Torque,
    check,
    lightest,
    material,
    maximum_load,
    minimum_size,
)
from beamlib.sections import (
    Box,
    BuiltUp,
    Channel,
    Circle,
    IShape,
    Polygon,
    Rectangle,
    Section,
    Tee,
    Tube,
    shape,
    shapes,
)
from beamlib.units import InputError, Quantity, quantity, u

# These need matplotlib, SymPy or ipywidgets, so they load when first used.
_LATE = {
    "Choice": "beamlib.show._explore",
    "Slider": "beamlib.show._explore",
    "explore": "beamlib.show._explore",
    "formula": "beamlib.show._steps._page",
    "table": "beamlib.show._table",
    "workbench": "beamlib.show._workbench",
    "worked": "beamlib.show._worked",
}

if TYPE_CHECKING:
    from beamlib.show import sketches
    from beamlib.show._explore import Choice, Slider, explore
    from beamlib.show._steps._page import formula
    from beamlib.show._table import table
    from beamlib.show._workbench import workbench
    from beamlib.show._worked import worked
else:

    def __getattr__(name: str) -> object:
        if name == "sketches":
            return import_module("beamlib.show.sketches")
        if name in _LATE:
            return getattr(import_module(_LATE[name]), name)
        raise AttributeError(f"beamlib has nothing called {name!r}")


def __dir__() -> list[str]:
    return __all__


__all__ = [
    "Allowable",
    "Beam",
    "Box",
    "BuiltUp",
    "Channel",
    "Choice",
    "Circle",
    "Couple",
    "Fixed",
    "IShape",
    "InputError",
    "LinearLoad",
    "Material",
    "MovingLoad",
    "Pin",
    "PointLoad",
    "Polygon",
    "Quantity",
    "Rectangle",
    "Roller",
    "Section",
    "Shaft",
    "Slider",
    "Spring",
    "Tee",
    "Torque",
    "Tube",
    "UniformLoad",
    "check",
    "explore",
    "formula",
    "lightest",
    "material",
    "maximum_load",
    "minimum_size",
    "quantity",
    "shape",
    "shapes",
    "sketches",
    "table",
    "u",
    "workbench",
    "worked",
]
