"""The pictures and the working for a solution."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, NamedTuple

from beamlib.show.canvas import Scene, stacked
from beamlib.show.figures import picture
from beamlib.show.workbench._solving import Solved, other_extreme
from beamlib.show.working import Steps
from beamlib.show.working import working as steps_for
from beamlib.units import InputError

GIVENS, STRESSES, ANSWER = range(3)
_BOTH_WAYS = (
    "The beam both sags and hogs, and the section is not symmetric about its neutral axis. The greatest "
    "tension and the greatest compression come under different moments, so both are worked."
)


class Report(NamedTuple):
    """A scene, and how far it goes."""

    scene: Scene
    reach: int


def beam_view(solution: Solved) -> Report | None:
    if solution.beam is not None:
        scene = picture(solution.beam)
        return Report(replace(scene, ok=None if solution.check is None else solution.check.ok), ANSWER)
    if solution.sketch is not None:
        return Report(picture(solution.sketch, diagrams=[], reactions=False), GIVENS)
    return None


def section_view(solution: Solved) -> Report | None:
    if solution.design is not None:
        scenes = [picture(result) for result in dict.fromkeys([solution.design, solution.check])]
        return Report(replace(stacked(scenes), readout=scenes[0].readout, text=repr(solution.design)), ANSWER)
    if profiles := _profiles(solution):
        return Report(
            replace(stacked([picture(each) for each in profiles]), readout=_peaks(*profiles)), STRESSES
        )
    return None if solution.section is None else Report(picture(solution.section), GIVENS)


def _profiles(solution: Solved) -> list[Any]:
    beam, section = solution.beam, solution.section
    if beam is None or section is None:
        return []
    moments = [getattr(beam.moment, name) for name in ("peak", other_extreme(beam, section)) if name]
    bending = [section.bending_stress(moment.value) for moment in moments]
    return [*bending, section.shear_stress(beam.shear.peak.value)]


def _peaks(*profiles: Any) -> str:
    *bending, shear = profiles
    sigma = str(bending[0].peak.value)
    if len(bending) > 1:
        sigma = f"{max(each.max.value for each in bending)} and {min(each.min.value for each in bending)}"
    return f"Peak σ = {sigma}; τ = {shear.peak.value}"


def working(solution: Solved) -> Steps:
    """Every step from the reactions to the verdict, as far as the solution goes."""
    parts = {"The beam": solution.beam, "The section": solution.section, "The design": solution.design}
    page = Steps(*(_chapter(title, result) for title, result in parts.items() if result is not None))
    if solution.design is None and (profiles := _profiles(solution)):
        page += Steps(
            "### The stresses",
            _BOTH_WAYS if len(profiles) > 2 else "",
            *(steps_for(each, section_done=True) for each in profiles),
        )
    return page


def _chapter(title: str, result: Any) -> Steps:
    try:
        return Steps(f"### {title}", result.steps())
    except InputError as refusal:  # too many segments to write out
        return Steps(f"### {title}", str(refusal))
