"""Beams, sections and design checks, with units, pictures and every step shown.

>>> import beamlib as bl
>>> bl.Beam.simple("6 m", bl.UniformLoad("4 kN/m")).moment.peak
18 kN·m at 3 m
"""

from importlib import import_module
from typing import TYPE_CHECKING

from beamlib._base import checked as _checked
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
    Angle,
    Box,
    BuiltUp,
    Channel,
    Circle,
    Composite,
    IShape,
    Polygon,
    Rectangle,
    Section,
    Tee,
    Tube,
    shape,
    shapes,
)
from beamlib.units import InputError, Quantity, u
from beamlib.units import quantity as _quantity

quantity = _checked(_quantity)  # units cannot do this itself, since the checking is built on it

# These need matplotlib, SymPy or ipywidgets, so they load when first used.
_LATE = {
    "Choice": "beamlib.show.widgets",
    "Slider": "beamlib.show.widgets",
    "explore": "beamlib.show.widgets",
    "formula": "beamlib.show.working",
    "predict": "beamlib.show.widgets",
    "table": "beamlib.show.working",
    "workbench": "beamlib.show.workbench",
    "worked": "beamlib.show.working",
}

if TYPE_CHECKING:
    from beamlib.show import sketches
    from beamlib.show.widgets import Choice, Slider, explore, predict
    from beamlib.show.workbench import workbench
    from beamlib.show.working import formula, table, worked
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
    "Angle",
    "Beam",
    "Box",
    "BuiltUp",
    "Channel",
    "Choice",
    "Circle",
    "Composite",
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
    "predict",
    "quantity",
    "shape",
    "shapes",
    "sketches",
    "table",
    "u",
    "workbench",
    "worked",
]
