"""A line chart in the course's style."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from beamlib.show._scene import Dots, Line, Mark, Panel, Rule, Scene, Text, xy
from beamlib.show._style import COLOUR_OF, INK, LOAD, MUTED, REACTION, WIDTH
from beamlib.units import InputError, Quantity, quantity
from beamlib.units._kinds import kind_of
from beamlib.units._printing import number, unit_text
from beamlib.units._reading import Given, read

_CRITERIA = ("bending", "shear", "deflection")
_OTHERS = (INK, LOAD, REACTION, MUTED)
_POINTS = 61


class _Axis:
    """An axis that takes its unit from a sample value."""

    def __init__(self, name: str, sample: Any) -> None:
        sample = quantity(sample) if isinstance(sample, str) else getattr(sample, "value", sample)
        self.name, self.unit = name, ""
        if isinstance(sample, Quantity):
            self.unit = unit_text(sample._printed()[1])
        self.label = f"{name} ({self.unit})" if self.unit else name

    def given(self, value: float) -> Any:
        return value * quantity(f"1 {self.unit}") if self.unit else value

    def place(self, value: Any) -> float:
        if not self.unit:
            return float(getattr(value, "value", value))
        one = self.given(1.0)
        kind = kind_of(one)
        if kind is None:
            return float(value / one)
        return read(value, kind, self.name)[0] / read(one, kind, self.name)[0]

    def text(self, value: float) -> str:
        return f"{number(value)} {self.unit}".rstrip()


def chart(
    curves: Mapping[str, Callable[[Any], Any]],
    between: Sequence[Given],
    *,
    x: str,
    y: str,
    levels: Mapping[str, Given] | None = None,
    at: Given | None = None,
) -> Scene:
    """Named functions drawn `between` two values, on axes called `x` and `y`.

    `levels` are named horizontal lines, such as a limit. `at` marks one x and reads every curve there.

    >>> chart({"bending": lambda r: r / 10}, (2, 20), x="L / h", y="ratio", levels={"limit": 1}, at=5)
    ratio against L / h, from 2 to 20. bending: 0.2 to 2. At 5: bending 0.5.
    """
    if not curves or len(between) != 2:
        raise InputError('chart: give curves and a range, as in chart({"M": f}, ("1 m", "5 m"), x=, y=).')
    across = _Axis(x, between[1])
    xs = np.linspace(across.place(between[0]), across.place(between[1]), _POINTS).tolist()
    up = _Axis(y, next(iter(curves.values()))(across.given(xs[-1])))
    here = None if at is None else across.place(at)
    marks: list[Mark] = [] if here is None else [Rule(x=here, dash=":")]
    ranges, readings = [], []
    for name, value in (levels or {}).items():
        level = up.place(value)
        marks += [Line([(xs[0], level), (xs[-1], level)], MUTED, 1.3, "--")]
        marks += [Text((xs[-1], level), name, MUTED, "right", movable=True)]
    for index, (name, function) in enumerate(curves.items()):
        colour = next(
            (COLOUR_OF[key] for key in _CRITERIA if key in name.lower()), _OTHERS[index % len(_OTHERS)]
        )
        ys = [up.place(function(across.given(each))) for each in xs]
        marks += [Line(xy(xs, ys), colour, 2.5), Text((xs[-1], ys[-1]), name, colour, "right", movable=True)]
        ranges.append(f"{name}: {up.text(ys[0])} to {up.text(ys[-1])}.")
        if here is not None:
            point = (here, up.place(function(across.given(here))))
            marks += [
                Dots([point], colour, 4.5),
                Text(point, up.text(point[1]), colour, "above", movable=True),
            ]
            readings.append(f"{name} {up.text(point[1])}")
    readout = "" if here is None else f"At {across.text(here)}: {', '.join(readings)}."
    summary = " ".join(
        [f"{y} against {x}, from {across.text(xs[0])} to {across.text(xs[-1])}.", *ranges, readout]
    )
    room = 20 + 8 * max(len(name.replace("*", "")) for name in [*curves, *(levels or {})])
    panel = Panel(
        marks, (84, 12, WIDTH - 84 - min(room, 220), 260), xlabel=across.label, ylabel=up.label, grid=True
    )
    return Scene([panel], 318, summary.replace("*", "").strip(), readout=readout)
