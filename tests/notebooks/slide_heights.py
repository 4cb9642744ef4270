"""About how tall a slide is, with no browser. The browser tests measure it exactly."""

import base64
import re
from io import BytesIO
from math import ceil

from PIL import Image

from beamlib.course._slides import PROJECTED, has_tag
from tests.notebooks.course import explores, takes_an_answer

# All in pixels, on the stage that show.css lays out.
TALLEST = 864  # A slide this tall shrinks to fit 720, and its type to 20.
TITLE_AND_MARGINS = 98
WIDTH, WIDTH_BESIDE_A_FIGURE = 1184, 640
LINE, LETTER, GAP = 32, 12.4, 9
FRACTION = 28  # more than a line
TALLEST_PICTURE, PICTURE_ZOOM = 400, 1.25
CONTROLS = 100  # of a slider or an answer box


def rough_height(slide):
    width = WIDTH_BESIDE_A_FIGURE if slide.figure else WIDTH
    cells = sum(GAP + _cell(cell, width) for cell in slide.cells)
    return round(TITLE_AND_MARGINS + cells - slide.headed * (LINE + GAP))


def _cell(cell, width):
    if cell.cell_type == "markdown":
        return _words(cell.source, width)
    code = 27 * len(cell.source.splitlines()) if has_tag(cell, PROJECTED) else 0
    controls = CONTROLS if explores(cell) or (takes_an_answer(cell) and "predict(" not in cell.source) else 0
    return code + controls + sum(_output(output, width) for output in cell.outputs)


def _output(output, width):
    data = output.get("data", {})
    if "image/png" in data:
        picture = Image.open(BytesIO(base64.b64decode(data["image/png"])))
        wide = min(output.metadata.get("image/png", {}).get("width", picture.width), width / PICTURE_ZOOM)
        return PICTURE_ZOOM * min(TALLEST_PICTURE, picture.height * wide / picture.width)
    if "text/latex" in data:
        return _maths(data["text/latex"])
    words = data.get("text/markdown") or data.get("text/plain") or output.get("text", "")
    return _words(re.sub(r".*This is a still.*", "", words), width)


def _maths(tex):
    return sum(LINE + FRACTION * bool(re.search(r"\\(d?frac|int|sum)", row)) for row in tex.split(r"\\"))


def _words(markdown, width):
    displayed = re.compile(r"\$\$.*?\$\$", re.S)
    height = sum(2 * GAP + _maths(tex) for tex in displayed.findall(markdown))
    for block in displayed.sub("", markdown).split("\n\n"):
        for line in re.split(r"\n(?= *(?:[-|#]|\d+\.))", block.strip()):
            letters = re.sub(r"\]\([^)]*\)|</?\w+>|\\(?:text|mathrm|d?frac)|[$*`{}_^]", "", line)
            letters = re.sub(r"\\[a-zA-Z]+", "x", letters)
            if letters.strip("|-: "):
                height += LINE * ceil(len(letters) * LETTER / width) + FRACTION * ("\\dfrac" in line)
                height += GAP * line.startswith("|")
        height += GAP * bool(block.strip())
    return height
