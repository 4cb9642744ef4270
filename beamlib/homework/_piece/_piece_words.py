"""The statement, the hints and the worked solution."""

from __future__ import annotations

import math

from beamlib.homework._piece._regions import Chosen, Regions
from beamlib.sections import RolledShape, Round, joint_record, restraint_notes, shape, shares_equally
from beamlib.show.working import Block, Heading, Steps, table, worked
from beamlib.units import Quantity, kinds


def statement(regions: Regions, lines: int) -> Steps:
    """The question. It names no part, since that would be the answer."""
    size, parted = regions.props.size, regions.parted
    if parted.joint:
        seams = joint_record(parted.joint).seams
        line = "the seam marked in blue" if seams == 1 else f"the {seams} seams marked in blue"
        event = f"Imagine the beam parted along {line}, and nowhere else."
    else:
        height = f"{size(abs(parted.y))} {'above' if parted.y > 0 else 'below'}" if parted.y else "at"
        event = f"Imagine the beam cut lengthwise on the blue line, {height} the neutral axis."
    facts = [f"The neutral axis, where $y$ = 0, is {size(regions.axis)} above the bottom."]
    if lines:
        facts.append("Each fastener drawn is a row along the beam, and counts once for each seam it crosses.")
    facts += _rolled_parts(regions)
    return Steps(
        f"**Choose the piece.** {event} What would slide free? Either side will do.",
        " ".join([*facts, *restraint_notes(regions.section)]),
    )


def _rolled_parts(regions: Regions) -> list[str]:
    """What the figure does not show of any rolled shape in a built-up section."""
    size, text, facts = regions.props.size, regions.props.system.text, []
    for name in dict.fromkeys(region.part.rolled for region in regions.all if region.part.rolled):
        if isinstance(rolled := shape(name), RolledShape):
            facts.append(f"A {name} has flanges {rolled.b} by {rolled.tf} and a web {rolled.tw} thick.")
    for region in regions.all:
        if region.part.rolled and not math.isclose(region.A, region.shape.area, rel_tol=1e-6):
            A = text(region.A, kinds.AREA)
            facts.append(f"To allow for fillets, take “{region.name}” as {A} at $y$ = {size(region.y)}.")
    return facts


def hints(regions: Regions, lines: int) -> list[tuple[str, str]]:
    """Each hint, after the name of the part that it is for. None holds a value."""
    arm = (
        r"**For d.** Find the centroid of the piece alone, and measure to it from the neutral axis. For "
        r"several areas, $d = \sum A\bar y / \sum A$."
    )
    if isinstance(regions.section, Round):
        arm += (
            r" The segment of a circle beyond $y$ has $A = r^2 \arccos(y/r) - y\sqrt{r^2 - y^2}$ and "
            r"$A\bar y = \tfrac23 (r^2 - y^2)^{3/2}$. Take away that of any hole."
        )
    last = (
        "**For n.** Count every place where a fastener crosses blue. One that crosses twice counts twice."
        if lines
        else "**For t.** Add up the lengths of thick blue line: only there does material hold the piece."
    )
    return [
        ("piece", "**For the piece.** Saw along the blue, the whole length of the beam. What comes away?"),
        ("piece", "Start beside the blue line, and take all that you can reach without crossing blue."),
        ("d", arm),
        ("Q", "**For Q.** $Q = Ad$, with the area of the piece and its own lever arm."),
        ("n" if lines else "t", last),
    ]


def solution(regions: Regions, side: Chosen, last: Quantity | str | int) -> Steps:
    """The working for one of the two right pieces. `last` is t or n."""
    quantity, joint = regions.props.system.quantity, regions.parted.joint
    rows: list[dict[str, object]] = [
        {
            "region": region.name,
            "$A$": quantity(region.A, kinds.AREA),
            r"$\bar y$": quantity(region.y, kinds.SIZE),
            r"$A\bar y$": quantity(region.A * region.y, kinds.FIRST_MOMENT),
        }
        for region in regions.among(side)
    ]
    A, arm = regions.area_and_arm(side)
    area, Q = quantity(A, kinds.AREA), quantity(abs(A * arm), kinds.FIRST_MOMENT)
    if len(rows) > 1:
        rows.append({"region": "sum", "$A$": area, r"$A\bar y$": Q if arm > 0 else -Q})
    other_A, other_arm = regions.area_and_arm(frozenset.union(*regions.sides) - side)
    blocks: list[Block] = [
        Heading("Solution"),
        r"The piece is all that is on one side of the blue. Measure each $\bar y$ up from the neutral axis.",
        table(rows),
        rf"$Q$ is the size of $\sum A\bar y$, which is **{Q}**. The lever arm follows:",
        worked("d = Q/A", unit=regions.props.system.label(kinds.SIZE), Q=Q, A=area),
        f"The other side has $A$ = {quantity(other_A, kinds.AREA)} and $d$ = "
        f"{quantity(abs(other_arm), kinds.SIZE)}, and so the same $Q$.",
    ]
    if isinstance(last, int):
        blocks.append(f"Fasteners cross the blue in $n$ = **{last}** {'place' if last == 1 else 'places'}.")
        blocks.append("At a spacing $s$, each carries $qs/n$, where $q = VQ/I$.")
    else:
        blocks.append(rf"The blue passes through $t$ = **{last}** of material, so $\tau = VQ/(It)$ there.")
    if joint and not shares_equally(joint):
        blocks.append("These seams are not a mirror-image pair, so that is only an average over them.")
    return Steps(*blocks)
