"""The pictures and the working for a solution."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, NamedTuple

from beamlib.sections import CompositeStress
from beamlib.show.canvas import Scene, stacked
from beamlib.show.figures import picture
from beamlib.show.workbench._solving import ON_SUPPORT, Solved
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
        ok = None if solution.check is None else solution.check.ok
        if solution.sought and solution.design is not None:
            scene = replace(scene, readout=f"*{solution.sought}* = {solution.design.value}. {scene.readout}")
        if solution.joint_ok is False:
            scene, ok = replace(scene, readout=f"At the joint. {scene.readout}"), False
        return Report(replace(scene, ok=ok), ANSWER)
    if solution.sketch is not None:
        return Report(picture(solution.sketch, diagrams=[], reactions=False), GIVENS)
    return None


def section_view(solution: Solved) -> Report | None:
    if solution.design is not None:
        scenes = [picture(result) for result in dict.fromkeys([solution.design, solution.check])]
        return Report(replace(stacked(scenes), readout=scenes[0].readout, text=repr(solution.design)), ANSWER)
    if profiles := _profiles(solution):
        return Report(
            replace(stacked([picture(each) for each in profiles]), readout=_peaks(solution)), STRESSES
        )
    return None if solution.section is None else Report(picture(solution.section), GIVENS)


def joint_view(solution: Solved) -> Report | None:
    if solution.fasteners is not None:
        return Report(picture(solution.fasteners), ANSWER)
    if solution.joint is None or solution.V is None:
        return None
    scene = picture(solution.joint)
    if solution.glue is None:
        return Report(scene, GIVENS)
    readout = f"*q* = {abs(solution.joint.shear_flow(solution.V))}. {_in_the_glue(solution)}"
    return Report(replace(scene, readout=readout, ok=solution.joint_ok), ANSWER)


def _in_the_glue(solution: Solved) -> str:
    limit = "" if solution.glue_limit is None else f", against {solution.glue_limit} allowed"
    return f"The glue carries τ = {solution.glue}{limit}"


def _profiles(solution: Solved) -> list[Any]:
    return [each for each in (*solution.bending, solution.shear) if each is not None]


def _peaks(solution: Solved) -> str:
    def peaks(profiles: list[Any]) -> str:
        if isinstance(profiles[0], CompositeStress):
            return ", ".join(f"{peaks([each[name] for each in profiles])} ({name})" for name in profiles[0])
        if len(profiles) == 1:
            return str(profiles[0].peak.value)
        return f"{max(each.max.value for each in profiles)} and {min(each.min.value for each in profiles)}"

    found = {"σ": solution.bending, "τ": [] if solution.shear is None else [solution.shear]}
    return "Peak " + "; ".join(f"{sign} = {peaks(profiles)}" for sign, profiles in found.items() if profiles)


def working(solution: Solved) -> Steps:
    """Every step from the reactions to the verdict, as far as the solution goes."""
    parts = {"The beam": solution.beam, "The section": solution.section, "The design": solution.design}
    page = Steps(*(_chapter(title, result) for title, result in parts.items() if result is not None))
    if profiles := _profiles(solution):
        page += Steps(
            "### The stresses",
            _BOTH_WAYS if len(solution.bending) > 1 else "",
            *(
                each.steps() if isinstance(each, CompositeStress) else steps_for(each, section_done=True)
                for each in profiles
            ),
        )
    cautions = {flag.message for (_, name), flag in solution.flags.items() if name == ON_SUPPORT}
    return Steps(page, *(cautions if solution.beam else ()), _joint_steps(solution))


def working_once(solution: Solved) -> str:
    """The working as Markdown. Later chapters may open with the section's own steps, which are said once."""
    page = working(solution)._repr_markdown_()
    if solution.section is None:
        return page
    before, own, after = page.partition(solution.section.steps()._repr_markdown_())
    return before + own + (after.replace(own, "") if own else "")


def _joint_steps(solution: Solved) -> Steps | None:
    if solution.fasteners is not None:
        return _chapter("The joint", solution.fasteners)
    if solution.joint is None:
        return None
    verdict = {None: "", True: ": **OK**", False: ": **over the limit**"}[solution.joint_ok]
    glued = solution.glue is not None
    steps = solution.joint.steps(V=solution.V if glued else None)
    return Steps("### The joint", steps, f"{_in_the_glue(solution)}{verdict}." * glued)


def _chapter(title: str, result: Any) -> Steps:
    try:
        return Steps(f"### {title}", result.steps())
    except InputError as refusal:  # too many segments to write out
        return Steps(f"### {title}", str(refusal))
