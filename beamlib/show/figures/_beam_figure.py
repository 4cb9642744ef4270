"""A beam or an envelope, with its diagrams in line beneath it."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from beamlib.beams import (
    Along,
    Band,
    Beam,
    CoupleRecord,
    Diagram,
    Envelope,
    ForceRecord,
    InfluenceLine,
    InSymbols,
    LoadRecord,
    Peak,
    axles_at,
    beam_record,
    diagram_record,
    load_records,
    system_of_beam,
)
from beamlib.show.canvas import Panel, Scene
from beamlib.show.figures._beam_drawing import BeamDrawing
from beamlib.show.figures._diagram_panels import SYMBOLS, chosen_diagrams, diagram_panel, stack
from beamlib.show.figures._elevation import elevation_of
from beamlib.show.figures._picture import picture
from beamlib.units import System, kinds


@picture.register
def _beam(beam: Beam, diagrams: Sequence[str] | None = None, reactions: bool = True) -> Scene:
    drawing = BeamDrawing(elevation_of(beam, reactions=reactions, letters=True)).panel()
    chosen = _chosen(beam, beam, diagrams)
    alt = _describe(beam, with_loads=True)
    return _scene(drawing, chosen, alt, repr(beam) if chosen or reactions else alt)


@picture.register
def _in_symbols(result: InSymbols, diagrams: Sequence[str] | None = None, reactions: bool = True) -> Scene:
    from beamlib.show.figures._symbolic_figure import symbolic_scene  # it loads SymPy

    return symbolic_scene(result, diagrams, reactions)


@picture.register
def _envelope(envelope: Envelope, diagrams: Sequence[str] | None = None) -> Scene:
    chosen = _chosen(envelope, envelope.beam, diagrams)
    alt = f"{_describe(envelope.beam, with_loads=True)} A moving load crosses it."
    return _scene(_crossing(envelope, envelope.moment), chosen, alt, repr(envelope) if chosen else alt)


@picture.register
def _diagram(diagram: Diagram) -> Scene:
    beam = diagram_record(diagram).beam
    loaded = not isinstance(diagram, InfluenceLine)
    drawing = BeamDrawing(elevation_of(beam, loads=None if loaded else (), reactions=loaded)).panel()
    return _scene(drawing, [diagram], _describe(beam, with_loads=loaded), repr(diagram))


@picture.register
def _band(band: Band) -> Scene:
    envelope = diagram_record(band).envelope
    assert envelope is not None
    return _scene(_crossing(envelope, band), [band], _describe(envelope.beam, with_loads=True), repr(band))


def _crossing(envelope: Envelope, band: Band) -> Panel:
    """The beam with the axles where they cause the peak of `band`."""
    axles, length = axles_at(envelope, band.peak) or axles_at(envelope), beam_record(envelope.beam).length
    wheels = [axle for axle in axles if 0 <= axle.at <= length * (1 + 1e-9)]
    return BeamDrawing(elevation_of(envelope.beam, system_of_beam(envelope), wheels=wheels)).panel()


def _chosen(result: Beam | Envelope, beam: Beam, names: Sequence[str] | None) -> list[Along]:
    known = [name for name in SYMBOLS if hasattr(type(result), name)]
    names = chosen_diagrams(beam_record(beam).effects if names is None else names, known)
    return [getattr(result, name) for name in names]


def _scene(drawing: Panel, diagrams: Sequence[Along], alt: str, text: str) -> Scene:
    panels, height = stack(drawing, [partial(diagram_panel, along) for along in diagrams])
    peaks = [(diagram_record(along), Peak.__repr__(along.peak)) for along in diagrams]
    return Scene(
        panels,
        height,
        " ".join([alt, *(f"{along.title}: the peak is {peak}." for along, peak in peaks)]),
        text=text,
        readout="Peak " + "; ".join(f"{SYMBOLS.get(a.name, 'value')} = {peak}" for a, peak in peaks)
        if peaks
        else "",
    )


def _describe(beam: Beam, with_loads: bool) -> str:
    def some(words: list[str]) -> str:
        return ", ".join(words[:6]) + (f" and {len(words) - 6} more" if len(words) > 6 else "")

    layout = beam_record(beam)
    text = layout.system.text
    supports = [f"{each.kind} at {text(each.at, kinds.SPAN)}" for each in layout.supports]
    loads = [_in_words(load, layout.system) for load in load_records(beam) if with_loads]
    description = f"A beam {text(layout.length, kinds.SPAN)} long. Supports: {some(supports)}."
    return f"{description} Loads: {some(loads)}." if loads else description


def _in_words(load: LoadRecord, system: System) -> str:
    text = system.text
    if isinstance(load, ForceRecord):
        return f"{text(load.P, kinds.FORCE)} at {text(load.at, kinds.SPAN)}"
    if isinstance(load, CoupleRecord):
        return f"a couple of {text(load.M, kinds.MOMENT)} at {text(load.at, kinds.SPAN)}"
    sizes = dict.fromkeys(text(w, kinds.LINE_LOAD) for w in (load.w_start, load.w_end))
    return (
        f"{' changing to '.join(sizes)} from {text(load.start, kinds.SPAN)} to {text(load.end, kinds.SPAN)}"
    )
