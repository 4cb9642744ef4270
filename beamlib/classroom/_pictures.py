"""A problem's figure, in the forms that hand-outs and solutions hold."""

import base64
import html
import io
import re
from typing import Any

from beamlib.homework import Handout

_NO_CREDITS = dict.fromkeys(["Creator", "Date", "Format", "Type"])


def png_tag(problem: Handout) -> str:
    """The picture as HTML. Colab does not show a cell's attachments, so the picture is in the tag itself."""
    if not problem.plot:
        return ""
    picture: Any = problem.plot()
    data, metadata = picture._repr_mimebundle_()
    width, alt = metadata["image/png"]["width"], html.escape(problem.alt)
    return f'<img alt="{alt}" width="{width}" src="data:image/png;base64,{data["image/png"]}">'


def svg(problem: Handout) -> str:
    """The picture as SVG. Those of one problem differ so little that a hundred pack into the room of ten."""
    from matplotlib import rc_context

    if not problem.plot:
        return ""
    file = io.StringIO()
    with rc_context({"svg.hashsalt": "beamlib", "svg.fonttype": "path"}):
        problem.plot().savefig(file, format="svg", metadata=_NO_CREDITS)
    return re.sub(r' d="[^"]*"', _to_a_tenth, file.getvalue())


def svg_tag(text: str, alt: str) -> str:
    source = f"data:image/svg+xml;base64,{base64.b64encode(text.encode()).decode()}"
    return f'<img alt="{html.escape(alt)}" src="{source}">' if text else ""


def _to_a_tenth(path: re.Match[str]) -> str:
    """A path's coordinates to a tenth of a point. The further digits would be most of the packed file."""
    return re.sub(r"(\.\d)\d+", r"\1", path[0])
