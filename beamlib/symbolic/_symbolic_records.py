"""What pictures and working may know of a symbolic beam."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from beamlib.symbolic._hand_method import HandSolution
from beamlib.symbolic._posed_beam import Posed
from beamlib.symbolic._segment_formulas import Formulas
from beamlib.symbolic._symbolic_beam import Beam
from beamlib.symbolic._symbolic_diagram import Diagram


class SymbolicRecord(NamedTuple):
    """A beam and its solution, in the positive twins of the reader's symbols."""

    beam: Beam
    posed: Posed
    solution: HandSolution
    effects: tuple[str, ...]  # the diagrams to show: all that matter in design, or the one that was asked for
    formulas: Callable[[str], Formulas]  # of a diagram, by its name


def symbolic_record(result: Beam | Diagram) -> SymbolicRecord:
    beam = result._beam if isinstance(result, Diagram) else result
    effects = (result._formulas.name,) if isinstance(result, Diagram) else beam._effects
    return SymbolicRecord(
        beam, beam._posed, beam._solution, effects, lambda name: getattr(beam, name)._formulas
    )
