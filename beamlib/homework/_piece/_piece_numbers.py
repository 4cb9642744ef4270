"""The lever arm, Q, and t or n for one choice of regions, as a problem for the usual marker."""

from __future__ import annotations

from dataclasses import replace
from statistics import fmean

import shapely

from beamlib.homework._mistakes import POWER_OF_TEN
from beamlib.homework._piece._regions import Chosen, Regions
from beamlib.homework._problem import Problem
from beamlib.homework._scheme import scale
from beamlib.homework._template import Template
from beamlib.sections import cut_at, joint_record
from beamlib.units import kinds

_HOW = {
    "d": "Measure from the neutral axis to the centroid of the piece.",
    "Q": "Multiply the area of the piece by its lever arm.",
    "n": "Count the places where a fastener crosses the blue.",
    "t": "Add up the lengths of thick blue line.",
}
_MESSAGES = {
    "lever arm from the bottom": "That lever arm is the height of the piece's centroid above the bottom "
    "face. In Q = Ad it is measured from the neutral axis.",
    "lever arm of the other side": "That lever arm belongs to the other side. Either side will do, but the "
    "area and the lever arm must come from the same one.",
    "lever arm to the near edge": "That lever arm runs from the neutral axis only as far as the blue line. "
    "It must go on to the centroid of the piece.",
    "centroid at the middle of the piece": "That puts the piece's centroid halfway up it. Its width varies, "
    "so the centroid is nearer to the wider end.",
    "whole section": "Q is zero only for the whole section, or at a free face. Take just the piece.",
    "whole area in Q": "That multiplies the lever arm by the area of the whole section. Take just the piece.",
    "area down to the neutral axis": "That is Q at the neutral axis, the largest in the section. Here the "
    "area stops at the blue line.",
    "Q halved": "That is half of Q. Keep the whole piece in Q: its shear flow is shared out afterwards, by t "
    "or by n.",
    "overall width for t": "That is the overall width. t is only the material that the blue line passes "
    "through.",
    "one seam of two": "That counts one seam. The piece hangs on every marked seam, and Q is for them all.",
}


def numbers_for(regions: Regions, chosen: Chosen, lines: int, drawn: int) -> Problem:
    """The problem that a student who has `chosen` that piece is solving.

    `lines` of fasteners cross the joint, of the `drawn` in the whole section. With none, t is asked for.
    """
    props, parted = regions.props, regions.parted
    size, area, moment = map(props.system.label, (kinds.SIZE, kinds.AREA, kinds.FIRST_MOMENT))
    template = Template("piece", "Choose the piece")

    def given(name: str, unit: str, value: float) -> str:
        template.given(name, unit, value / scale(unit))
        return name

    def mistakes(formulas: dict[str, str]) -> None:
        """Add the wrong methods of the part asked last and, unless it is a count, its slips in units."""
        name = template.parts[-1]
        slips = [(POWER_OF_TEN, f"{factor}*{name}") for factor in (10, 0.1, 0.001) if name != "n"]
        for kind, formula in (*formulas.items(), *slips):
            template.mistake(kind, formula, _MESSAGES.get(kind, ""), optional=True)

    def wrong(unit: str, values: dict[str, float]) -> dict[str, str]:
        """Each wrong value that is not zero, as a formula."""
        stem = f"wrong{len(template.parts)}"
        return {
            kind: given(f"{stem}_{i}", unit, abs(value))
            for i, (kind, value) in enumerate(values.items())
            if abs(value) > 1e-9 * scale(unit)
        }

    A, arm = regions.area_and_arm(chosen)
    given("A", area, A)
    arms = wrong(size, _wrong_arms(regions, chosen))
    template.ask("d", given("d_stated", size, abs(arm)), size, "the lever arm of the piece", _HOW["d"])
    mistakes(arms)

    _, bottom, _, top = shapely.total_bounds(parted.free) - regions.axis
    wrong_moments = {
        "area down to the neutral axis": cut_at(regions.section, 0).Q,
        "Q of the wrong piece": cut_at(regions.section, min(bottom, top, key=abs)).Q,
        "whole area in Q": props.area * arm,
    }
    moments = wrong(moment, wrong_moments) | {kind: f"A*{formula}" for kind, formula in arms.items()}
    if len(parted.faces) == 2:
        moments = {"Q halved": "A*d/2"} | moments
    template.ask("Q", "A*d", moment, "its first moment about the neutral axis", _HOW["Q"])
    mistakes(moments | {"whole section": "0"})

    runs = len(parted.faces)
    if lines:
        counts = {"one seam of two": lines / runs, "rows of fasteners forgotten": runs if runs < lines else 1}
        slips = wrong("", counts | {"too many fasteners counted": drawn})
        what = "the number of rows of fasteners that hold it"
        template.ask("n", given("n_stated", "", lines), "", what, _HOW["n"])
    else:
        t = joint_record(parted.joint).length if parted.joint else cut_at(regions.section, parted.y).t
        widths = {"one seam of two" if parted.joint else "one wall of a box": t / runs}
        has_web = any("web" in region.part.name or region.part.rolled for region in regions.all)
        flange = has_web and not parted.joint
        widths["flange width for web thickness" if flange else "overall width for t"] = props.breadth
        slips = wrong(size, widths)
        template.ask(
            "t", given("t_stated", size, t), size, "the width that carries its shear flow", _HOW["t"]
        )
    mistakes(slips)
    # These come from the figure. The formulas only hold their values, so no slip is to be derived from them.
    for name in template.parts:
        template._steps[name] = replace(template._steps[name], looked_up=True)
    return Problem(template)


def _wrong_arms(regions: Regions, chosen: Chosen) -> dict[str, float]:
    """What each wrong way of measuring gives."""
    arm, among, seam = regions.area_and_arm(chosen)[1], regions.among(chosen), regions.parted.y
    _, bottom, _, top = shapely.total_bounds([region.shape for region in among]) - regions.axis
    return {
        "lever arm to the seam": arm - seam,
        "lever arm from the bottom": arm + regions.axis,
        "lever arm to the outer fibre": top if arm > 0 else bottom,
        "lever arm to the near edge": seam,
        "lever arm of the other side": regions.area_and_arm(frozenset.union(*regions.sides) - chosen)[1],
        "centroid at the middle of the piece": (bottom + top) / 2,
        "areas not weighted": fmean(region.y for region in among),
        "centroid at mid-depth": arm + regions.axis - regions.props.depth / 2,
    }
