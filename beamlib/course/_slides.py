"""How a lesson divides into slides, and which of its code is on view.

A cell's slide type says what it begins: "slide" a slide, and "fragment" the next key press. Any other cell
appears with the one before it, except that "skip" and "notes" stay off the screen. A cell with nothing to
show costs no press. A slide's title is the heading that it opens with, or else the last one shown.

Three tags do the rest:

    hide-input    the code is folded in the notebook
    show-input    the code is shown on its slide, where all other code is hidden
    keep-figure   on a slide's first cell: the last figure is shown again, beside this slide

labextensions/beamlib/static/slides.js follows the same rules in JupyterLab.
"""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from nbformat import NotebookNode

FOLDED, PROJECTED, KEEP_FIGURE = "hide-input", "show-input", "keep-figure"

# Older copies of the lessons keep a style sheet here, for an extension that they no longer need.
_OLD_STYLE = "@deathbeds/jupyterlab-fonts"


@dataclass
class Slide:
    """One slide. Each of its `steps` is the cells that one key press reveals."""

    title: str
    headed: bool  # whether its first cell opens with the title
    figure: NotebookNode | None  # an earlier output, to show again beside it
    steps: list[list[NotebookNode]] = field(default_factory=list)

    @property
    def cells(self) -> list[NotebookNode]:
        return [cell for step in self.steps for cell in step]


def slides(notebook: NotebookNode) -> list[Slide]:
    """The slides of a notebook that has been run."""
    found: list[Slide] = []
    title, figure, keeps_figure = "", None, False
    opening = "slide"  # what the next cell with something to show will begin
    for cell in notebook.cells:
        kind = slide_type(cell)
        if kind in ("slide", "subslide"):
            opening, keeps_figure = "slide", has_tag(cell, KEEP_FIGURE)
        elif kind == "fragment":
            opening = opening or "step"
        if kind in ("skip", "notes") or not shows_something(cell):
            continue
        own = headings(cell)
        if opening == "slide":
            headed = bool(own) and cell.source.lstrip().startswith("#")
            found.append(Slide(own[0] if headed else title, headed, figure if keeps_figure else None))
        if opening:
            found[-1].steps.append([])
        found[-1].steps[-1].append(cell)
        opening = ""
        title = own[-1] if own else title
        pictures = [output for output in cell.get("outputs", []) if "image/png" in output.get("data", {})]
        figure = pictures[-1] if pictures else figure
    return found


def slide_type(cell: NotebookNode) -> str | None:
    """The cell's part in the slide show: "" if it continues a slide, None if it has no part set."""
    kind: str | None = cell.metadata.get("slideshow", {}).get("slide_type")
    return kind


def has_tag(cell: NotebookNode, tag: str) -> bool:
    """Whether the cell carries this tag."""
    return tag in cell.metadata.get("tags", [])


def shows_something(cell: NotebookNode) -> bool:
    """Whether the cell would put anything on a slide."""
    if cell.cell_type == "code":
        return bool(cell.outputs) or has_tag(cell, PROJECTED)
    return cell.cell_type == "markdown" and bool(cell.source.strip())


def headings(cell: NotebookNode) -> list[str]:
    """The text of each heading in a cell."""
    if cell.cell_type != "markdown":
        return []
    return re.findall(r"(?m)^#{1,6} +(.+)$", re.sub(r"(?ms)^```.*?^```", "", cell.source.strip()))


def minutes(cell: NotebookNode) -> float:
    """The lecture time that a cell of speaker notes allows, written as "**5 min.**"; otherwise 0."""
    timing = re.search(r"\*\*(\d+(?:\.\d+)?) min", cell.source)
    return float(timing[1]) if timing and slide_type(cell) == "notes" else 0


def style_slides(notebook: NotebookNode) -> None:
    """Fold the code that is tagged for it, in the terms of each editor, and drop an old copy's styling."""
    if "jp-Deck" in str(notebook.metadata.get(_OLD_STYLE)):
        del notebook.metadata[_OLD_STYLE]
    for cell in notebook.cells:
        if cell.cell_type == "code" and has_tag(cell, FOLDED):
            cell.metadata.setdefault("jupyter", {})["source_hidden"] = True
            cell.metadata["cellView"] = "form"  # Colab's word for it
