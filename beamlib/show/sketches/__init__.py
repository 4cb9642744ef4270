"""The drawings that the lessons use, in a module for each lesson, so that no lesson holds plotting code."""

from beamlib.show.sketches import (
    _00_signs,
    _01_diagrams,
    _02_stresses,
    _03_design,
    _04_circles,
    _05_webs,
    _06_nails,
    _07_deflection,
    _08_thin_walls,
    _09_shafts,
    _10_materials,
    _11_two_ways,
    _12_shaping,
)
from beamlib.show.sketches._00_signs import *  # noqa: F403
from beamlib.show.sketches._01_diagrams import *  # noqa: F403
from beamlib.show.sketches._02_stresses import *  # noqa: F403
from beamlib.show.sketches._03_design import *  # noqa: F403
from beamlib.show.sketches._04_circles import *  # noqa: F403
from beamlib.show.sketches._05_webs import *  # noqa: F403
from beamlib.show.sketches._06_nails import *  # noqa: F403
from beamlib.show.sketches._07_deflection import *  # noqa: F403
from beamlib.show.sketches._08_thin_walls import *  # noqa: F403
from beamlib.show.sketches._09_shafts import *  # noqa: F403
from beamlib.show.sketches._10_materials import *  # noqa: F403
from beamlib.show.sketches._11_two_ways import *  # noqa: F403
from beamlib.show.sketches._12_shaping import *  # noqa: F403
from beamlib.show.sketches._parting import Parting as Parting
from beamlib.show.sketches._parting import between as between
from beamlib.show.sketches._parting import parting as parting
from beamlib.show.sketches._solids import freed_piece, stress_blocks
from beamlib.show.sketches._span_chart import load_against_span

__all__ = ["freed_piece", "load_against_span", "stress_blocks"]
__all__ += _00_signs.__all__
__all__ += _01_diagrams.__all__
__all__ += _02_stresses.__all__
__all__ += _03_design.__all__
__all__ += _04_circles.__all__
__all__ += _05_webs.__all__
__all__ += _06_nails.__all__
__all__ += _07_deflection.__all__
__all__ += _08_thin_walls.__all__
__all__ += _09_shafts.__all__
__all__ += _10_materials.__all__
__all__ += _11_two_ways.__all__
__all__ += _12_shaping.__all__


def __dir__() -> list[str]:
    """What a user may rely on. The other names here are for `homework`."""
    return __all__
