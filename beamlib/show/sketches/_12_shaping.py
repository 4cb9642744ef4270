"""Lesson 12: a beam whose depth varies, a beam with cover plates, and the plan of a floor."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from beamlib._base import checked
from beamlib.beams import Beam, beam_record
from beamlib.show.canvas import (
    INK,
    LOAD,
    MOMENT,
    MUTED,
    OK,
    OVER,
    Q_AREA,
    STEEL,
    TIMBER,
    Array,
    At,
    Dimension,
    Dots,
    Fill,
    Line,
    Mark,
    Panel,
    Scene,
    Text,
    rect,
    sketch,
    tint,
    xy,
)
from beamlib.show.figures import (
    BREADTH,
    HALF_DEPTH,
    LEFT,
    BeamDrawing,
    DrawnLength,
    elevation_of,
    symbols,
)
from beamlib.show.sketches._symbol_key import symbol_key
from beamlib.units import Given, InputError, System, kinds, quantity, read, u

__all__ = ["cover_plates", "floor_plan", "symbol_key", "tapered_beam"]

_DEEPEST = 64  # pixels
_CHART = 150  # the height of the graph under a beam
_STATIONS = 1201


@checked
def tapered_beam(
    beam: Beam, depths: Sequence[Given], *, b: Given | None = None, timber: bool = False, stress: bool = False
) -> Scene:
    """A beam whose depth changes along its length. The depth is drawn to a larger scale than the length.

    Args:
        beam: A statically determinate beam, with its loads. Its moments do not depend on its shape.
        depths: Depths at equal steps from end to end, such as ["50 mm", "150 mm"] for a straight taper.
        b: The width of a rectangular section, such as "30 mm". Without it, the depths are diameters.
        timber: True colours it as timber, and False as steel.
        stress: True adds a graph of the bending stress M/S, with its largest value.

    Returns:
        The drawing.

    >>> import beamlib as bl
    >>> arm = bl.Beam("1.2 m", [bl.Fixed("1.2 m")], [bl.PointLoad("12 kN", at="0 m")])
    >>> tapered_beam(arm, ["50 mm", "150 mm"], b="30 mm", stress=True)
    The largest bending stress is 144 MPa, at x = 0.6 m.
    """
    layout = beam_record(beam)
    system, kinds_held = layout.system, sorted(each.kind for each in layout.supports)
    if layout.hinges or kinds_held not in (["fixed"], ["pin", "roller"]):
        raise InputError("beam: give a cantilever, or a beam on a pin and a roller, with no hinge.")
    if isinstance(depths, str) or len(depths) < 2:
        raise InputError('depths: give one for each end at least, as in ["50 mm", "150 mm"].')
    sizes = np.array([read(depth, kinds.SIZE, "depths", positive=True)[0] for depth in depths])
    width = None if b is None else read(b, kinds.SIZE, "b", positive=True)[0]
    x = np.linspace(0, layout.length, _STATIONS)
    h = np.interp(x, np.linspace(0, layout.length, len(sizes)), sizes)
    along = x / system.scale(kinds.SPAN)

    letter = "d" if width is None else "h"
    places = [0, -1] if len(sizes) == 2 else [0, int(np.argmax(h))]
    names = [f"*{letter}*_0", f"*{letter}*_L" if len(sizes) == 2 else f"*{letter}*_max"]
    labels = {i: f"{name} = {system.text(h[i], kinds.SIZE)}" for i, name in zip(places, names, strict=True)}
    drawing = _shaped(beam, along, h, labels, TIMBER if timber else STEEL, centred=width is None)
    words = f"A loaded beam {beam.length} long, with {' and '.join(labels.values())}.".replace("*", "")
    if not stress:
        return Scene([drawing], drawing.box[3], words)

    S = np.pi * h**3 / 32 if width is None else width * h**2 / 6
    sigma = np.abs(_moments(beam, x)) / S
    worst = int(np.argmax(sigma))
    peak, curve = system.text(sigma[worst], kinds.STRESS), xy(along, sigma / system.scale(kinds.STRESS))
    marks: list[Mark] = [
        *_area(curve),
        Dots([curve[worst]], MOMENT),
        Text(tuple(curve[worst]), peak, MOMENT, "above", movable=True),
    ]
    even = np.mean(sigma > 0.9999 * sigma[worst]) > 0.1  # a plateau has no one place to name
    place = "" if even else f", at x = {system.text(x[worst], kinds.SPAN)}"
    found = f"The largest bending stress is {peak}{place}."
    chart = _chart(drawing, marks, system, f"σ ({system.label(kinds.STRESS)})", curve[worst, 1])
    return _with_chart(drawing, chart, words, found)


def _shaped(beam: Beam, x: Array, h: Array, labels: dict[int, str], colour: str, centred: bool) -> Panel:
    """The loads, the outline and the supports. A beam under a distributed load keeps a flat top."""
    elevation = elevation_of(beam)
    drawing, deep = BeamDrawing(elevation), _DEEPEST * h / h.max()
    top = HALF_DEPTH + (deep - deep[0]) / 2 * (centred and not drawing.layers)
    bottom = top - deep
    marks: list[Mark] = [
        *drawing.spreads(),
        Fill(np.vstack([xy(x, top), xy(x, bottom)[::-1]]), colour, INK),
        *(_raised(mark, x, top) for mark in drawing.points()),
    ]
    for support in elevation.supports:
        low, high = (float(np.interp(support.at, x, edge)) for edge in (bottom, top))
        if support.kind == "fixed":
            wall = symbols.wall(1 if support.at else -1, _DEEPEST // 2 + 12)
            marks.append(At((support.at, (low + high) / 2), wall))
        else:
            rest = symbols.pin() if support.kind == "pin" else symbols.roller()
            marks.append(At((support.at, low + HALF_DEPTH), rest))
    row = bottom.min() - 24
    for i, label in labels.items():
        inwards = {0: 1, -1: -1, len(x) - 1: -1}.get(i, 0)
        marks.append(Line([(x[i], top[i]), (x[i], bottom[i])], MUTED, 1))
        marks.append(Text((x[i], row), label, MUTED, offset=(48 * inwards, 0)))
    marks += [
        Dimension((each.start, row - 32), (each.end, row - 32), each.label) for each in elevation.lengths
    ]
    low = row - 42
    return Panel(marks, (LEFT, 0, BREADTH, drawing.high - low), xlim=(0, x[-1]), ylim=(low, drawing.high))


def _raised(load: Mark, x: Array, top: Array) -> Mark:
    """A point load, moved to stand on the top edge."""
    assert isinstance(load, At)
    return replace(load, at=(load.at[0], float(np.interp(load.at[0], x, top)) - HALF_DEPTH))


@checked
def cover_plates(
    beam: Beam, length: Given | None = None, *, bare: Given | None = None, plated: Given | None = None
) -> Scene:
    """A beam with a plate on each flange, centred on its length.

    Args:
        beam: The beam, with its loads.
        length: The length of the plates, such as "9 ft". Without it, that is drawn as the unknown.
        bare: The allowable moment of the beam alone, such as "145 kip*ft".
        plated: The allowable moment with the plates. Give all three to graph these over the moment.

    Returns:
        The drawing. The graph does not allow for the length that anchors each end of a plate.

    >>> import beamlib as bl
    >>> beam = bl.Beam.simple("6 m", bl.PointLoad("80 kN", at="3 m"))
    >>> cover_plates(beam, "2 m", bare="90 kN*m", plated="150 kN*m")
    Where the plates stop, M = 80 kN·m. The beam is strong enough everywhere.
    """
    layout = beam_record(beam)
    system, span, unit = layout.system, layout.length, layout.system.scale(kinds.SPAN)
    if (bare, plated) != (None, None) and None in (length, bare, plated):
        raise InputError("length, bare and plated: the graph needs all three.")
    long = 0.4 * span if length is None else read(length, kinds.SPAN, "length", positive=True)[0]
    if long > span * (1 + 1e-9):
        raise InputError(f"length: the plates are longer than the beam. Give {beam.length} at most.")
    start, end = max((span - long) / 2, 0), min((span + long) / 2, span)
    label = "plates: ?" if length is None else f"plates: {system.text(long, kinds.SPAN)}"
    elevation = elevation_of(beam, letters=True)
    sizes = [DrawnLength(start / unit, end / unit, label), *(e._replace(row=1) for e in elevation.lengths)]
    drawing = BeamDrawing(replace(elevation, lengths=sizes)).panel()
    plates = [
        Fill(rect(start / unit, y, long / unit, 4), Q_AREA, INK, 1) for y in (HALF_DEPTH - 2, -HALF_DEPTH - 2)
    ]
    drawing = replace(drawing, marks=[*drawing.marks, *plates])
    words = f"A loaded beam {beam.length} long, with cover plates over its middle part."
    if bare is None or plated is None:
        return Scene([drawing], drawing.box[3], words)

    weak, strong = (
        read(M, kinds.MOMENT, n, positive=True)[0] for n, M in (("bare", bare), ("plated", plated))
    )
    x, scale = np.union1d(np.linspace(0, span, _STATIONS), [start, end]), system.scale(kinds.MOMENT)
    M, allowed = np.abs(_moments(beam, x)), np.where((start < x) & (x < end), strong, weak)
    ok = bool(np.all(M <= allowed * (1 + 1e-9)))  # noqa: SIM300
    excess = np.vstack([xy(x / unit, np.maximum(M, allowed) / scale), xy(x / unit, allowed / scale)[::-1]])
    steps = np.array([(0, weak), (start, weak), (start, strong), (end, strong), (end, weak), (span, weak)])
    marks: list[Mark] = [
        *_area(xy(x / unit, M / scale)),
        Fill(excess, OVER),
        Line(steps / (unit, scale), OK, 2),
        Text((0, weak / scale), f"bare: {system.text(weak, kinds.MOMENT)}", OK, "above right", backing=True),
        Text((span / 2 / unit, strong / scale), f"plated: {system.text(strong, kinds.MOMENT)}", OK, "above"),
    ]
    at_ends = system.text(np.abs(_moments(beam, np.array([start, end]))).max(), kinds.MOMENT)
    verdict = "The beam is strong enough everywhere." if ok else "The beam is overstressed."
    chart = _chart(
        drawing, marks, system, f"*M* ({system.label(kinds.MOMENT)})", max(strong, M.max()) / scale
    )
    return replace(
        _with_chart(drawing, chart, words, f"Where the plates stop, M = {at_ends}. {verdict}"), ok=ok
    )


def _moments(beam: Beam, x: Array) -> Array:
    return np.asarray(beam.moment(x * u.m).m_as("N*m"))


def _area(curve: Array) -> list[Mark]:
    under = np.vstack([curve, [(curve[-1, 0], 0), (0, 0)]])
    return [Fill(under, tint(MOMENT)), Line(curve, MOMENT, 2)]


def _chart(drawing: Panel, marks: list[Mark], system: System, ylabel: str, highest: float) -> Panel:
    """A graph in line beneath the beam."""
    box, xlabel = (LEFT, drawing.box[3] + 10, BREADTH, _CHART), f"*x* ({system.label(kinds.SPAN)})"
    return Panel(marks, box, xlim=drawing.xlim, ylim=(0, 1.25 * highest or 1), xlabel=xlabel, ylabel=ylabel)


def _with_chart(drawing: Panel, chart: Panel, words: str, found: str) -> Scene:
    return Scene([drawing, chart], chart.box[1] + _CHART + 48, f"{words} {found}", text=found, readout=found)


@checked
def floor_plan(p: Given, s: Given, joists: Sequence[Given], girder: Given) -> Scene:
    """A floor seen from above. Its joists run from a wall on each side to a girder, which stands on posts.

    Args:
        p: The load on each unit of floor area, such as "50 psf".
        s: The spacing of the joists, such as "16 in".
        joists: The spans of the joists to the left and to the right, such as ["12 ft", "12 ft"].
        girder: The span of the girder, such as "12 ft".

    Returns:
        The drawing, which is not to scale and gives no load on a member.

    >>> floor_plan("50 psf", "16 in", ["12 ft", "10 ft"], "12 ft")
    A floor carries 50 psf. Joists 16 in apart span 12 ft and 10 ft to a girder, which spans 12 ft.
    """
    if isinstance(joists, str) or len(joists) != 2:
        raise InputError('joists: give the span on each side of the girder, as in ["12 ft", "10 ft"].')
    for name, given, kind in (("p", p, kinds.STRESS), ("s", s, kinds.SIZE), ("girder", girder, kinds.SPAN)):
        read(given, kind, name, positive=True)
    first, second = (read(span, kinds.SPAN, "joists", positive=True)[0] for span in joists)
    p, s, girder, one, other = map(quantity, (p, s, girder, *joists))
    left, right, low, high = 160, 600, 46, 206
    middle = left + (right - left) * float(np.clip(first / (first + second), 0.3, 0.7))
    rows = np.linspace(low, high, 9).tolist()
    marks: list[Mark] = [
        *(Fill(rect(x, low - 8, 12, high - low + 16), None, INK, hatch="////") for x in (left - 12, right)),
        *(Fill(rect(left, y - 2, right - left, 4), TIMBER, INK, 0.8) for y in rows),
        Fill(rect(middle - 7, low, 14, high - low), TIMBER, INK),
        *(Fill(rect(middle - 8, y - 8, 16, 16), INK) for y in (low, high)),
        Dimension((left, low - 8), (middle, low - 8), f"{one}", -24),
        Dimension((middle, low - 8), (right, low - 8), f"{other}", -24),
        Dimension((right + 12, low), (right + 12, high), f"{girder}", -28),
        *symbols.height_dimension(left - 12, rows[4], rows[5], "", -14),
        Text((left - 32, (rows[4] + rows[5]) / 2), f"*s* = {s}", MUTED, "left"),
        Text((left - 14, high - 10), "wall", side="left"),
        Text(((left + middle) / 2, rows[4] + 10), "joists"),
        Text((middle + 9, rows[4] + 10), "girder", side="right"),
        Text((middle, high + 9), "post", side="above"),
        Text((left, high + 9), f"*p* = {p}", LOAD, "above right"),
        Text((right, high + 9), "seen from above", MUTED, "above left"),
    ]
    words = f"A floor carries {p}. Joists {s} apart span {one} and {other} to a girder, which spans {girder}."
    return sketch(marks, 244, words)
