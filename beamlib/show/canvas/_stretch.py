"""Fitting a scene to paper of another size.

The whole picture is first zoomed, type and all, until it fills the paper one way. What is left the other way
goes to the charts. Margins and drawings to scale take none of it, so a circle stays round.
"""

from collections.abc import Sequence
from itertools import pairwise
from math import isclose

import numpy as np

from beamlib.show.canvas._frames import Frame
from beamlib.show.canvas._limits import in_pixels
from beamlib.show.canvas._marks import Box, Panel, Point, Range, Text

Gap = tuple[float, float]
"""Room to open for a heading: its height on the page, and how many pixels of the paper it needs."""


def fitted(
    panels: Sequence[Panel], frames: Sequence[Frame], page: Point, paper: Point, gaps: Sequence[Gap]
) -> tuple[float, list[Box]]:
    """The zoom from `page` to `paper`, and each frame's (left, bottom, right, top) in zoomed pixels."""
    left_over = paper[0], max(paper[1] - sum(room for _, room in gaps), paper[1] / 2)
    zoom = round(min(left_over[0] / page[0], left_over[1] / page[1]), 9)
    moved = []
    for way in (0, 1):
        spans = [(frame.box[way], frame.box[way + 2]) for frame in frames]
        rigid = [_is_rigid(panel, frame, way) for panel, frame in zip(panels, frames, strict=True)]
        moved.append(_stretched(spans, rigid, left_over[way] / zoom - page[way]))
    boxes = []
    for frame, (left, right), (bottom, top) in zip(frames, *moved, strict=True):
        lift = sum(room / zoom for height, room in gaps if height <= (frame.box[1] + frame.box[3]) / 2)
        boxes.append((left, bottom + lift, right, top + lift))
    return zoom, boxes


def _is_rigid(panel: Panel, frame: Frame, way: int) -> bool:
    if all(isinstance(mark, Text) for mark in panel.marks):
        return False
    to_scale = panel.equal or (not frame.has_axes and isclose(*frame.view.scale, rel_tol=1e-3))
    return to_scale or (way == 1 and in_pixels(panel))


def _stretched(spans: list[Range], rigid: list[bool], spare: float) -> list[Range]:
    """Share `spare` among the stretches that only flexible spans cover. With none, centre the whole."""
    edges = sorted({edge for span in spans for edge in span})
    growth = [0.0]
    for start, end in pairwise(edges):
        covering = {stiff for (a, b), stiff in zip(spans, rigid, strict=True) if a <= start and end <= b}
        growth.append(end - start if covering == {False} else 0.0)
    # Stretching a mere sliver would only pull the picture apart.
    stretches = edges and sum(growth) > 0.2 * (edges[-1] - edges[0])
    shifts = np.cumsum(growth) / sum(growth) if stretches else np.full(len(growth), 0.5)
    moved = {edge: edge + spare * float(shift) for edge, shift in zip(edges, shifts, strict=False)}
    return [(moved[start], moved[end]) for start, end in spans]
