"""The pictures of a task: the beam with no reactions, and empty axes whose scale gives nothing away."""

from dataclasses import replace
from math import floor, log10

from beamlib.beams import CoupleRecord, ForceRecord
from beamlib.homework._trainer._segments import KINDS, Statics
from beamlib.show.canvas import FAINT, INK, WIDTH, Panel, Rule, Scene
from beamlib.show.figures import BREADTH, LEFT, BeamDrawing, elevation_of, picture
from beamlib.units import kinds

_AXES, _GAP, _FOOT = 110, 14, 42  # pixels: the height of a pair of axes, and the room above and below


def beam_alone(statics: Statics, width: int) -> Scene:
    """The beam, so many pixels wide. Its margins keep their proportion, and its lettering its size."""
    panel = BeamDrawing(elevation_of(statics.beam, letters=True), arrows=width // 25).panel()
    box = (LEFT * width / WIDTH, 0, BREADTH * width / WIDTH, panel.box[3])
    return Scene(
        [replace(panel, box=box)],
        box[3],
        picture(statics.beam, diagrams=[], reactions=False).alt,
        width=width,
    )


def with_empty_axes(statics: Statics) -> Scene:
    """The beam over axes with no scale, to print and draw on."""
    beam, system = beam_alone(statics, WIDTH), statics.layout.system
    guides = [Rule(x=x / system.scale(kinds.SPAN), colour=FAINT, dash=":") for x in statics.stations]
    axes = [
        Panel(
            [*guides, Rule(y=0, colour=INK)],
            (LEFT, beam.height + _GAP + i * (_AXES + _GAP), BREADTH, _AXES),
            share_x=0,
            ylim=(-1, 1),
            yticks=[0],
            ylabel=f"*{letter}* ({system.label(kind)})",
            xlabel=f"*x* ({system.label(kinds.SPAN)})" if i else None,
        )
        for i, (letter, kind) in enumerate(KINDS.items())
    ]
    height = beam.height + 2 * (_AXES + _GAP) + _FOOT
    return Scene([*beam.panels, *axes], height, f"{beam.alt} Under it are empty axes for V and M.")


def first_reach(statics: Statics) -> dict[str, float]:
    """How far the axes go at first, in SI. It rests on the sizes of the loads, not on where they stand."""
    length, force, couple = statics.layout.length, 0.0, 0.0
    for load in statics.loads:
        if isinstance(load, CoupleRecord):
            couple += abs(load.M)
        elif isinstance(load, ForceRecord):
            force += abs(load.P)
        else:
            force += (abs(load.w_start) + abs(load.w_end)) / 2 * (load.end - load.start)
    sizes = {"V": force + couple / length, "M": force * length / 3 + couple}
    units = {letter: statics.layout.system.scale(kind) for letter, kind in KINDS.items()}
    return {letter: _round_above(sizes[letter] / unit or 1.0) * unit for letter, unit in units.items()}


def _round_above(size: float) -> float:
    decade = 10.0 ** floor(log10(size))
    return next(step * decade for step in (2, 4, 10, 20) if step * decade > 1.1 * size)
