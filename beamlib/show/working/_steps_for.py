"""Which working belongs to which kind of result."""

from functools import singledispatch
from typing import Any

from beamlib.show.working._steps import Steps
from beamlib.units import InputError


@singledispatch
def working(result: object, *args: Any, **options: Any) -> Steps:
    """The steps that lead to `result`."""
    raise InputError(f"A {type(result).__name__} has no steps. Ask its beam, section, joint or check.")
