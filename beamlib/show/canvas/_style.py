"""One look for every picture: sizes in CSS pixels, and a colour for each quantity.

The hues are Okabe and Ito's colour-blind-safe set, darkened where they must serve as text on white.
"""

from functools import cache

from matplotlib.colors import to_hex, to_rgb

WIDTH = 760
MAX_HEIGHT = 480  # leaves room on a 1280 × 720 slide for a line of code and the sliders
TYPE = 14
SMALL_TYPE = 13
DENSITY = 1.5  # image pixels to a CSS pixel

INK = "#1f2429"
MUTED = "#5f6770"  # dimensions, axes and notes
FAINT = "#c9ced4"  # guides; too pale for text
WHITE = "#ffffff"

LOAD = "#c44e00"
REACTION = "#00795a"
SHEAR = "#0068a8"  # V, τ and q
MOMENT = "#a3417c"  # M and σ
DEFLECTION = "#8a6500"
Q_AREA = "#f2b134"
TIMBER = "#ecd6ae"
STEEL = "#c3ced9"
OK = "#00795a"
OVER = "#b3261e"

COLOUR_OF = {  # a diagram or a design criterion
    **dict.fromkeys(("bending", "moment", "tension", "compression"), MOMENT),
    "shear": SHEAR,
    **dict.fromkeys(("deflection", "slope"), DEFLECTION),
}


@cache
def tint(colour: str, strength: float = 0.2) -> str:
    """`colour` thinned with white, for the area under a curve."""
    red, green, blue = (1 - strength * (1 - channel) for channel in to_rgb(colour))
    return to_hex((red, green, blue))
