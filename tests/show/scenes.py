"""Scenes for the tests of drawing and sliders."""

from io import BytesIO

import numpy as np
from PIL import Image

from beamlib.show.canvas._scene import (
    Arrow,
    Arrows,
    At,
    Dimension,
    Dots,
    Fill,
    Line,
    Panel,
    Rule,
    Scene,
    Text,
    arc,
    rect,
    xy,
)
from beamlib.show.canvas._style import INK, LOAD, MOMENT, TIMBER, tint


def hill(peak: float = 50, radius: float = 40) -> Scene:
    """Every kind of mark, in a pixel panel, a chart, and a panel drawn to scale."""
    x = np.linspace(0, 10, 41)
    curve = xy(x, peak * x * (10 - x) / 25)
    above = [
        Arrows(xy(40 * x[::4], 50), xy(40 * x[::4], 20), LOAD),
        Arrow(arc((430, 35), 20, -60, 200), both=True),
        At((0, 20), [Fill(rect(-10, -12, 20, 12), None, hatch="////")]),
        Text((200, 50), "*w* = 2 kN/m", LOAD, "above", backing=True),
    ]
    chart = [
        Fill(curve, tint(MOMENT), alpha=0.7),
        Line(curve, MOMENT, 2),
        Rule(y=0, dash="--"),
        Dots([(5, peak)], MOMENT),
        Text((5, peak), f"*M*_max = {peak:g} kN·m", MOMENT, "above", movable=True),
    ]
    tube = [
        Fill(arc((0, 0), radius), TIMBER, INK, holes=[arc((0, 0), radius / 2)]),
        Dimension((-radius, -radius), (radius, -radius), f"{2 * radius:g} mm", -12),
    ]
    panels = [
        Panel.pixels(above, (80, 10, 460, 80)),
        Panel(chart, (80, 110, 400, 140), xlabel="*x* (m)", ylabel="*M* (kN·m)", grid=True),
        Panel(tube, (540, 90, 200, 200), equal=True, pad=(35, 35), title="Section"),
    ]
    return Scene(panels, 300, "A hill", text=f"peak {peak:g}", readout=f"*M*_max = {peak:g}", ok=peak <= 60)


def decoded(png: bytes) -> np.ndarray:
    return np.asarray(Image.open(BytesIO(png)).convert("RGBA")).astype(int)
