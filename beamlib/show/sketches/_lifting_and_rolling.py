"""Beams whose supports or loads can be moved: a pile in slings, and a wheel on a span."""

from __future__ import annotations

from dataclasses import replace

from beamlib.beams import (
    Beam,
    ForceRecord,
    MovingLoad,
    PointLoad,
    beam_record,
    curves_of,
    diagram_record,
    load_records,
)
from beamlib.show.canvas import (
    INK,
    MUTED,
    REACTION,
    WIDTH,
    Arrow,
    At,
    Dimension,
    Fill,
    Line,
    Mark,
    Scene,
    Text,
    rect,
    sketch,
    tint,
    xy,
)
from beamlib.show.figures import BeamDrawing, elevation_of, picture, symbols
from beamlib.units import Given, kinds, read


def lifted_pile(L: Given, w: Given) -> Scene:
    """A concrete pile hanging from a crane by two slings, each a distance a from its end."""
    length, system = read(L, kinds.SPAN, "L", positive=True)
    weight = system.text(read(w, kinds.LINE_LOAD, "w", positive=True)[0], kinds.LINE_LOAD)
    span, half, sling, bar = system.text(length, kinds.SPAN), 320, 250, 62
    marks: list[Mark] = [
        Line([(-sling, bar), (0, bar + 50), (sling, bar)], MUTED, 1.5),
        Arrow([(0, bar + 50), (0, bar + 84)], REACTION, 2.4, 11),
        Text((6, bar + 72), "to the crane", REACTION, "right"),
        Fill(rect(-sling - 8, bar - 4, 2 * sling + 16, 8), MUTED, INK, 1),
        Fill(rect(-half, -12, 2 * half, 24), tint(MUTED), INK),
        symbols.strokes([((x, bar - 4), (x, -14)) for x in (-sling, sling)], REACTION, 3.5),
        Text((0, 0), f"concrete pile, weighing {weight}"),
        Dimension((-half, -12), (-sling, -12), "*a* = ?", -22, INK),
        Dimension((sling, -12), (half, -12), "*a* = ?", -22, INK),
        Dimension((-half, -12), (half, -12), span, -46),
    ]
    alt = f"A pile {span} long, weighing {weight}, hangs level from two slings, each a from its end."
    return sketch([At((WIDTH / 2, 70), marks)], 222, alt)


def wheel_and_envelope(L: Given, W: Given, at: Given) -> Scene:
    """A simple span with a wheel `at` one place, and its diagrams inside the envelopes for every place."""
    beam = Beam.simple(L, PointLoad(W, at=at))
    envelope = Beam.simple(L).envelope(MovingLoad(W))
    scene, system = picture(beam), beam_record(beam).system
    wheels = [load for load in load_records(beam) if isinstance(load, ForceRecord)]
    panels = [BeamDrawing(elevation_of(beam, loads=(), wheels=wheels, reactions=True)).panel()]
    for panel, band in zip(scene.panels[1:], (envelope.shear, envelope.moment), strict=True):
        x, *edges = curves_of(band, 40)
        lines = [
            Line(
                xy(x / system.scale(kinds.SPAN), y / system.scale(diagram_record(band).kind)),
                MUTED,
                1.5,
                "--",
            )
            for y in edges
        ]
        panels.append(replace(panel, marks=[*lines, *panel.marks]))
    return replace(scene, panels=panels, alt=f"{scene.alt} Dashed lines show the envelopes.")
