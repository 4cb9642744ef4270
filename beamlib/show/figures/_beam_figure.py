"""A beam or an envelope, with its diagrams in line beneath it."""

from __future__ import annotations

from collections.abc import Sequence

from beamlib.beams import (
    Along,
    Band,
    Beam,
    Couple,
    Diagram,
    DistributedLoad,
    Envelope,
    InfluenceLine,
    Load,
    Peak,
    PointLoad,
)
from beamlib.show.canvas import Panel, Scene
from beamlib.show.figures._beam_drawing import BeamDrawing
from beamlib.show.figures._diagram_panels import SYMBOLS, diagram_panel
from beamlib.show.figures._picture import picture
from beamlib.units import InputError, kinds

_HEIGHTS = {1: 150, 2: 108, 3: 80, 4: 80}  # of each diagram, by how many there are
_GAP, _AXIS = 12, 42


@picture.register
def _beam(beam: Beam, diagrams: Sequence[str] | None = None, reactions: bool = True) -> Scene:
    """`diagrams=[]` with `reactions=False` draws the question without its answers."""
    drawing = BeamDrawing(beam, beam._system, beam.loads).panel(reactions, letters=True)
    chosen = _chosen(beam, beam, diagrams)
    alt = _describe(beam, with_loads=True)
    return _scene(drawing, chosen, alt, repr(beam) if chosen or reactions else alt)


@picture.register
def _envelope(envelope: Envelope, diagrams: Sequence[str] | None = None) -> Scene:
    chosen = _chosen(envelope, envelope.beam, diagrams)
    alt = f"{_describe(envelope.beam, with_loads=True)} A moving load crosses it."
    return _scene(_crossing(envelope, envelope.moment), chosen, alt, repr(envelope) if chosen else alt)


@picture.register
def _diagram(diagram: Diagram) -> Scene:
    beam = diagram._beam
    loaded = not isinstance(diagram, InfluenceLine)
    drawing = BeamDrawing(beam, beam._system, beam.loads if loaded else ()).panel(reactions=loaded)
    return _scene(drawing, [diagram], _describe(beam, with_loads=loaded), repr(diagram))


@picture.register
def _band(band: Band) -> Scene:
    alt = _describe(band._beam, with_loads=True)
    return _scene(_crossing(band._envelope, band), [band], alt, repr(band))


def _crossing(envelope: Envelope, band: Band) -> Panel:
    """The beam with the axles where they cause the peak of `band`."""
    beam, load = envelope.beam, envelope.load
    places = getattr(band.peak, "_axles", ()) or load._offsets
    wheels = [
        (x, P) for x, P in zip(places, load._forces, strict=True) if 0 <= x <= beam._length * (1 + 1e-9)
    ]
    return BeamDrawing(beam, envelope._system, beam.loads, wheels).panel(reactions=False)


def _chosen(result: Beam | Envelope, beam: Beam, names: Sequence[str] | None) -> list[Along]:
    if names is None:
        names = ["shear", "moment", "deflection"] if beam._EI else ["shear", "moment"]
    names = [names] if isinstance(names, str) else list(dict.fromkeys(names))
    known = [name for name in SYMBOLS if hasattr(type(result), name)]
    for name in names:
        if name not in known:
            raise InputError(f"diagrams: there is no {name!r} diagram. Choose from {', '.join(known)}.")
    return [getattr(result, name) for name in names]


def _scene(drawing: Panel, diagrams: Sequence[Along], alt: str, text: str) -> Scene:
    panels, top = [drawing], drawing.box[3]
    for along in diagrams:
        height = _HEIGHTS[len(diagrams)]
        panels.append(diagram_panel(along, top + _GAP, height, last=along is diagrams[-1]))
        top += _GAP + height
    peaks = [(along, Peak.__repr__(along.peak)) for along in diagrams]
    return Scene(
        panels,
        top + (_AXIS if diagrams else 4),
        " ".join([alt, *(f"{along._title}: the peak is {peak}." for along, peak in peaks)]),
        text=text,
        readout="Peak " + "; ".join(f"{SYMBOLS.get(a._name, 'value')} = {peak}" for a, peak in peaks)
        if peaks
        else "",
    )


def _describe(beam: Beam, with_loads: bool) -> str:
    def some(words: list[str]) -> str:
        return ", ".join(words[:6]) + (f" and {len(words) - 6} more" if len(words) > 6 else "")

    text = beam._system.text
    supports = [f"{type(each).__name__.lower()} at {text(each._at, kinds.SPAN)}" for each in beam.supports]
    loads = [_in_words(load, beam) for load in beam.loads if with_loads]
    description = f"A beam {text(beam._length, kinds.SPAN)} long. Supports: {some(supports)}."
    return f"{description} Loads: {some(loads)}." if loads else description


def _in_words(load: Load, beam: Beam) -> str:
    text = beam._system.text
    if isinstance(load, PointLoad):
        return f"{text(load._P, kinds.FORCE)} at {text(load._at, kinds.SPAN)}"
    if isinstance(load, Couple):
        return f"a couple of {text(load._M, kinds.MOMENT)} at {text(load._at, kinds.SPAN)}"
    assert isinstance(load, DistributedLoad)
    sizes = dict.fromkeys(text(w, kinds.LINE_LOAD) for w in (load._w_start, load._w_end))
    start, end = (text(x, kinds.SPAN) for x in load._extent(beam._length))
    return f"{' changing to '.join(sizes)} from {start} to {end}"
