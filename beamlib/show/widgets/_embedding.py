"""Widgets in a web page with no Python: the same modules, with a stand-in where the kernel was."""

import hashlib
import json
import re
from base64 import b64decode
from pathlib import Path

from beamlib.show.widgets._live import Record, on_show
from beamlib.show.widgets._scripts import module, style_sheet, widget_modules

_INLINE_PICTURE = re.compile(r"data:image/png;base64,([A-Za-z0-9+/=]+)")


def embedded(model_id: str, folder: Path, url: str, *, solutions: bool = False) -> str | None:
    """The HTML that takes the place of an output's widget. Call it in the kernel that showed the widget.

    Args:
        model_id: From the output's widget view.
        folder: Where to write the widget's pictures, which the page loads as it needs them.
        url: That folder's address as seen from the page, such as "pictures".
        solutions: Whether worked solutions go into the page.

    Returns:
        The HTML. It is empty for an output that holds only more of a still, and so is to be dropped. For a
        widget that cannot run without Python it is None, and the still should stay.
    """

    def stored(picture: bytes) -> str:
        name = f"{hashlib.sha256(picture).hexdigest()[:16]}.{'webp' if picture[8:12] == b'WEBP' else 'png'}"
        folder.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(picture)
        return f"{url}/{name}"

    for live in on_show:
        if live.blank and live.blank.model_id == model_id:
            return ""
        if live.model_id == model_id and not live.needs_python:
            prepared = live.prepare(solutions)._asdict()
            if not solutions:
                prepared["data"] = _without_working(prepared["data"])
            records = json.dumps(prepared, default=stored, allow_nan=False, separators=(",", ":"))
            records = _INLINE_PICTURE.sub(lambda picture: stored(b64decode(picture[1])), records)
            inert = records.replace("<img ", "<img loading=lazy ").replace("<", r"\u003c")
            return (
                f'<div data-bl-widget="{live.script}"><script type="application/json">{inert}</script></div>'
            )
    return None


def _without_working(data: Record) -> Record:
    """`data` less the hints that are lines of working. One after another, those are the whole solution."""
    hints = [hint for hint in data.get("hints", []) if "bl-display" not in hint["html"]]
    if len(hints) == len(data.get("hints", [])):
        return data
    return data | {
        "hints": hints,
        "noMoreHints": "This page has no more hints. The notebook has the formulas.",
    }


def page_assets() -> dict[str, str]:
    """The script and style sheet that a page with `embedded` widgets must load, by file name.

    A browser will not import a module from a file on disk, but it will from text. So the script is a plain
    one that holds the modules as text.
    """
    modules = {name: module(name) for name in widget_modules()}
    address = f"'data:text/javascript;charset=utf-8,' + encodeURIComponent({json.dumps(module('standin'))})"
    script = f"import({address}).then((standIn) => standIn.start({json.dumps(modules)}));\n"
    return {"widgets.js": script, "widgets.css": style_sheet()}
