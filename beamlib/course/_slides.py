"""How a lesson divides into slides, and how they look on a projector."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from nbformat import NotebookNode

# jupyterlab-slideshow applies the CSS kept under this key of a notebook's metadata, so the styling
# travels with the file to Binder or a hub and needs no setting there.
STYLE_KEY = "@deathbeds/jupyterlab-fonts"

_DRAWS = '.jp-CodeCell:has(.jp-OutputArea img):not([data-jpf-cell-tags*="show-input"])'
_TAGGED = '.jp-CodeCell[data-jpf-cell-tags*="hide-input"]'
_PROJECTED = {
    ".jp-Notebook": {
        "--jp-content-font-size1": "20px",
        "--jp-content-line-height": "1.4",
        "--jp-content-heading-margin-top": "0.3em",
        "--jp-content-heading-margin-bottom": "0.4em",
        "--jp-code-font-size": "16px",
    },
    ".jp-RenderedHTMLCommon p": {"margin-bottom": "0.5em"},
    ".jp-RenderedHTMLCommon table": {"font-size": "18px"},
    ".jp-RenderedImage img": {"max-height": "70vh", "object-fit": "contain", "object-position": "left"},
    "img.jupyter-widgets": {"max-height": "62vh", "object-fit": "contain", "object-position": "left"},
    # The code behind a picture is folded, not removed, so that Enter still opens it for editing.
    **{
        f"{cell} .jp-Cell-inputWrapper:not(:focus-within)": {"height": "0", "overflow": "hidden"}
        for cell in (_DRAWS, _TAGGED)
    },
}
_FOLDED = {
    "& .jp-RenderedMarkdown summary": {"cursor": "pointer", "color": "var(--jp-content-link-color)"},
    "& .jp-RenderedMarkdown details": {"border-left": "3px solid #8884", "padding-left": "0.7em"},
    "& .jp-RenderedMarkdown details.notes:not([open])": {
        "border": "0",
        "font-size": "11px",
        "opacity": "0.6",
        "text-align": "right",
    },
}
STYLE = {"styles": {":root": _FOLDED | {f"&.jp-Deck {part}": rules for part, rules in _PROJECTED.items()}}}


def slide_type(cell: NotebookNode) -> str | None:
    """The cell's part in the slide show: "" if it continues a slide, None if it has no part set."""
    kind: str | None = cell.metadata.get("slideshow", {}).get("slide_type")
    return kind


def minutes(cell: NotebookNode) -> float:
    """The lecture time that a cell of speaker notes allows, written as "**5 min.**"; otherwise 0."""
    timing = re.search(r"\*\*(\d+(?:\.\d+)?) min", cell.source)
    return float(timing[1]) if timing and slide_type(cell) == "notes" else 0


def style_slides(notebook: NotebookNode) -> None:
    """Give a notebook that has slides the course's projector styling."""
    if any(slide_type(cell) == "slide" for cell in notebook.cells):
        notebook.metadata[STYLE_KEY] = STYLE
