"""Beams seen from the side. Positions are formulas in the givens, such as "L + a"."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from beamlib.beams import Beam, Envelope, Fixed, MovingLoad, Pin, PointLoad, Roller, UniformLoad
from beamlib.homework._drawings._view import Givens, View
from beamlib.show.canvas import INK, MUTED, STEEL, TIMBER, Arrow, Dimension, Line, Mark
from beamlib.show.figures import (
    HALF_DEPTH,
    BeamDrawing,
    DrawnForce,
    DrawnLength,
    DrawnSpread,
    DrawnSupport,
    Elevation,
    symbols,
)
from beamlib.units import Quantity

_BREADTH = 340
_ARROWS = 19


def beam(
    v: Givens,
    *,
    overhang: str = "",
    fixed: bool = False,
    prop: bool = False,
    uniform: str = "",
    points: Sequence[tuple[str, str]] = (),
    lengths: Sequence[str] = (),
    letters: bool = False,
    timber: bool = False,
    nails: bool = False,
    wheels: Sequence[tuple[str, str]] = (),
) -> View:
    """A span L. `points` and `wheels` are (load, position), and `lengths` a chain of dimensions."""
    if v._answers:
        v._beams.append(_solved(v, overhang, fixed, prop, uniform, points, wheels))
    scale = _BREADTH / v._si(f"L + {overhang or 0}")
    span, row = scale * v._si("L"), int(bool(lengths))
    supports = [DrawnSupport("fixed" if fixed else "pin", 0, "A" * letters)]
    if prop or not fixed:
        supports.append(DrawnSupport("roller", span, "B" * letters))
    loads: list[DrawnForce | DrawnSpread] = [DrawnSpread(0, _BREADTH, [v._label(uniform)])] if uniform else []
    loads += [DrawnForce(scale * v._si(at), v._label(load)) for load, at in points]
    loads += [DrawnForce(scale * v._si(at), v._label(load), wheel=True) for load, at in wheels]
    sizes = [*_chain(v, lengths, scale), DrawnLength(0, span, v._label("L"), row)]
    if overhang:
        sizes.append(DrawnLength(span, _BREADTH, v._label(overhang), row))
    colour = TIMBER if timber or nails else STEEL
    drawing = BeamDrawing(Elevation(_BREADTH, supports, loads, sizes, colour=colour), _ARROWS)
    right, top = _BREADTH + (48 if points or letters else 22), drawing.high + (4 if points or wheels else -15)
    return View([*drawing.marks(), *(_nails() if nails else ())], (-30, drawing.low - 7, right, top))


def third_points(v: Givens, uniform: str = "", *, timber: bool = False) -> View:
    return beam(v, uniform=uniform, timber=timber, points=[("P", "L/3"), ("P", "2*L/3")], lengths=["L/3"] * 3)


def bridge(v: Givens, axles: int, *, timber: bool = False) -> View:
    """A span with wheels W on it, a apart, and an arrow to show that they move."""
    places = ["L/5", "L/5 + a"][:axles]
    marks, box = beam(v, uniform="w" * v._has("w"), timber=timber, wheels=[("W", at) for at in places])
    first, last = (_BREADTH * v._si(f"({at})/L") for at in (places[0], places[-1]))
    moving = Arrow([(last + 14, 38), (last + 48, 38)], MUTED, 1.3, 8)
    apart = [Dimension((first, 32), (last, 32), v._label("a"))] if axles == 2 else []
    return View([*marks, moving, *apart], box)


def _solved(
    v: Givens,
    overhang: str,
    fixed: bool,
    prop: bool,
    uniform: str,
    points: Sequence[tuple[str, str]],
    wheels: Sequence[tuple[str, str]],
) -> Beam | Envelope:
    """The beam that is drawn, with any load that was to be found put in. A prop sinks by Delta."""

    def place(formula: str) -> Quantity:
        return v._steps["L"].quantity(v._si(formula))

    settlement = v.Delta if prop and v._has("Delta") else None
    supports = [Fixed(0) if fixed else Pin(0), *([Roller(v.L, settlement)] if prop or not fixed else [])]
    loads: list[UniformLoad | PointLoad] = [UniformLoad(v._found(uniform))] if uniform else []
    loads += [PointLoad(v._found(load), place(at)) for load, at in points]
    EI = v.E * v.I if v._has("E") and v._has("I") else None
    loaded = Beam(place(f"L + {overhang or 0}"), supports, loads, EI=EI)
    if not wheels:
        return loaded
    gaps = [place(f"({ahead}) - ({behind})") for (_, behind), (_, ahead) in pairwise(wheels)]
    return loaded.envelope(MovingLoad(*(v._found(load) for load, _ in wheels), spacing=gaps))


def _nails() -> list[Mark]:
    shanks = symbols.strokes([((x, HALF_DEPTH), (x, -2)) for x in range(9, _BREADTH, 18)], INK, 1.2)
    return [Line([(0, 1.5), (_BREADTH, 1.5)], MUTED, 0.8), shanks]


def _chain(v: Givens, lengths: Sequence[str], scale: float) -> Iterator[DrawnLength]:
    """Dimensions end to end. An empty one is a gap that takes up the rest of the span."""
    rest = v._si(" - ".join(["L", *filter(None, lengths)]))
    start = 0.0
    for length in lengths:
        end = start + scale * (v._si(length) if length else rest)
        if length:
            yield DrawnLength(start, end, v._label(length))
        start = end
