"""A stress profile, as a panel that shares its y axis with the section beside it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

import numpy as np

from beamlib.sections import BendingStress, Cut, Profile, cut_at, profile_record, stress_at, stress_curve
from beamlib.show.canvas import (
    INK,
    MOMENT,
    MUTED,
    SHEAR,
    SMALL_TYPE,
    Arrows,
    Box,
    Dots,
    Fill,
    Line,
    Mark,
    Panel,
    Point,
    Rule,
    Side,
    Text,
    tint,
    xy,
)
from beamlib.units import System, kinds

_MOST_JUMPS = 4  # that can be labelled
_BEHIND = 16  # pixels of a shear stress's axis beyond zero


class ProfileDrawing:
    """Marks with the stress across and y up, each in the unit of its axis."""

    def __init__(self, profile: Profile, sizes: System) -> None:
        self.profile, self.sizes = profile, sizes
        self.load, self.system, self.critical = profile_record(profile)
        self.bending = isinstance(profile, BendingStress)
        self.colour, self.symbol = (MOMENT, "σ") if self.bending else (SHEAR, "τ")
        self.units = self.system.scale(kinds.STRESS), sizes.scale(kinds.SIZE)
        y, stress = stress_curve(profile)
        self.curve = xy(stress, y) / self.units

    def point(self, cut: Cut) -> Point:
        return stress_at(self.profile, cut) / self.units[0], cut.y / self.units[1]

    def value(self, cut: Cut) -> str:
        return self.system.text(stress_at(self.profile, cut), kinds.STRESS)

    def panel(self, marks: Sequence[Mark], box: Box, title: str, pad: float, y_axis: bool = True) -> Panel:
        """The curve with further `marks`. Its heights are those of the scene's first panel."""
        bottom, top = self.curve[0, 1], self.curve[-1, 1]
        outline = np.vstack([[(0, bottom)], self.curve, [(0, top)]])
        return Panel(
            [
                Fill(outline, tint(self.colour)),
                *self._arrows(),
                Rule(y=0, colour=INK, dash="-."),
                Line(outline, self.colour, 2),
                Line([(0, bottom), (0, top)], INK, 1.2),
                *marks,
            ],
            box,
            xlim=self._one_sided(box[2], pad),
            share_y=0,
            xlabel=f"{self.symbol} ({self.system.label(kinds.STRESS)})",
            ylabel=f"*y* ({self.sizes.label(kinds.SIZE)})" if y_axis else None,
            title=title,
            pad=(pad, 0),
        )

    def _one_sided(self, width: float, pad: float) -> tuple[float, float] | None:
        """Shear stress has one sign, so its axis needs `pad` pixels for labels on that side alone."""
        peak = max(self.curve[:, 0], key=abs)
        if self.bending or not peak:
            return None
        per_pixel = peak / (width - pad - _BEHIND)
        low, high = sorted((-_BEHIND * per_pixel, peak + pad * per_pixel))
        return low, high

    def label(self, at: Point, text: str, side: Side | None = None, bold: bool = False) -> Text:
        """Words at a point of the curve, by default on the side away from zero."""
        side = side or ("left" if at[0] < 0 else "right")
        clear = ({"left": -2, "right": 2}.get(side, 0), 0)
        return Text(at, text, self.colour, side, offset=clear, size=SMALL_TYPE, bold=bold, movable=True)

    def marked(self, at: Point, text: str, side: Side | None = None) -> list[Mark]:
        return [Dots([at], self.colour), self.label(at, text, side, bold=True)]

    def landmarks(self, brief: bool = False) -> list[Mark]:
        """Both fibres of a bending stress; or the peak of a shear stress, and both sides of each jump.

        A small panel takes them `brief`: the peaks alone, with their unit left to the axis.
        """
        cuts = self.critical[: 2 if self.bending else 1]
        marks: list[Mark] = []
        for cut in cuts:
            at = self.point(cut)
            marks += self.marked(at, self._bare(at[0]) if brief else self.value(cut))
        if self.bending:
            return marks + [self._sense(*self.point(cut)) for cut in cuts if self.load]
        if brief:
            return marks
        return [*marks, *self._axis_label(cuts[0]), *self.jump_labels(but=self.point(cuts[0]))]

    def _axis_label(self, peak: Cut) -> list[Mark]:
        """When a step in width takes the peak, the stress at the neutral axis is worth a label too."""
        steps = [y for (_, y), _ in self._jumps()]
        if self.point(peak)[1] not in steps or any(abs(y) < 1e-9 * self.curve[-1, 1] for y in steps):
            return []
        at = self.point(cut_at(self.profile.section, 0.0))
        return [Dots([at], self.colour, 2.3), replace(self.label(at, self._bare(at[0])), backing=True)]

    def jump_labels(self, but: Point | None = None, larger: bool = True) -> list[Text]:
        marks = []
        for before, after in self._jumps():
            small, large = sorted((before, after), key=lambda point: abs(point[0]))
            sides: tuple[Side, ...] = ("below right", "above right", "below left", "above left")
            marks.append(
                self.label(small, self._bare(small[0]), sides[(small is after) + 2 * (large[0] < 0)])
            )
            if larger and not (but and np.allclose(large, but, rtol=1e-9, atol=0)):
                marks.append(self.label(large, self._bare(large[0])))
        return marks

    def _bare(self, stress: float) -> str:
        """A stress from the axis, printed as its system prints it but without the unit."""
        return self.system.text(stress * self.units[0], kinds.STRESS).rpartition(" ")[0]

    def _jumps(self) -> list[tuple[Point, Point]]:
        """The points below and above each jump, unless there are too many to label."""
        jumps = []
        for y, run in groupby(self.curve.tolist(), lambda point: point[1]):
            below, *rest = (stress for stress, _ in run)
            above = max(rest, key=lambda stress: abs(stress - below), default=below)
            if abs(above - below) > 1e-6 * abs(below):
                jumps.append(((below, y), (above, y)))
        return jumps if len(jumps) <= _MOST_JUMPS else []

    def _sense(self, stress: float, y: float) -> Text:
        """The word for a fibre's stress, on the empty side of the zero line."""
        sides: tuple[Side, ...] = ("above right", "below right", "above left", "below left")
        word = "tension" if stress > 0 else "compression"
        return Text((0, y), word, MUTED, sides[(y > 0) + 2 * (stress > 0)], size=SMALL_TYPE, movable=True)

    def _arrows(self) -> list[Mark]:
        """Bending stress pulls and pushes on the face of the cut."""
        if not self.bending:
            return []
        tips = np.linspace(self.curve[0], self.curve[-1], 13)[1:-1]
        tips = tips[abs(tips[:, 0]) > 0.15 * abs(tips[:, 0]).max()]
        return [Arrows(tips * (0, 1), tips, self.colour, 1, 6)] if len(tips) else []
