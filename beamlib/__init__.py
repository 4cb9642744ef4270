"""Beams, sections and design checks, with units, pictures and every step shown."""

from importlib import import_module
from typing import Any

from beamlib.beams import *  # noqa: F403
from beamlib.design import *  # noqa: F403
from beamlib.sections import *  # noqa: F403
from beamlib.units import *  # noqa: F403

# These need matplotlib, SymPy or ipywidgets, so they load when first used.
_LATE = {
    "Choice": "beamlib.show._explore",
    "Slider": "beamlib.show._explore",
    "explore": "beamlib.show._explore",
    "formula": "beamlib.show._steps._page",
    "table": "beamlib.show._worked",
    "workbench": "beamlib.show._workbench",
    "worked": "beamlib.show._worked",
}


def __getattr__(name: str) -> Any:
    if name == "sketches":
        return import_module("beamlib.show.sketches")
    if name in _LATE:
        return getattr(import_module(_LATE[name]), name)
    raise AttributeError(f"beamlib has nothing called {name!r}")
