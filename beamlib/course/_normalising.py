"""The one form in which a lesson is saved, so that two runs give the same bytes."""

import hashlib
from collections import Counter

from nbformat import NotebookNode

from beamlib.course._saving import strip_widgets
from beamlib.course._slides import style_slides

_KERNEL = {
    "kernelspec": {"display_name": "Python 3 (ipykernel)", "language": "python", "name": "python3"},
    "language_info": {"name": "python", "pygments_lexer": "ipython3"},
}
# Cell metadata that editors leave behind: records of one sitting, and defaults spelt out.
_TRACES = {"ExecuteTime", "collapsed", "execution", "lines_to_next_cell", "scrolled", "trusted"}
_DEFAULTS = {"editable": True, "tags": []}


def normalise(notebook: NotebookNode) -> None:
    """Remove whatever depends on the machine, the editor or the moment of the run."""
    strip_widgets(notebook)
    notebook.nbformat_minor = 5  # The first with cell ids.
    notebook.metadata.pop("jupytext", None)
    notebook.metadata.update(_KERNEL)
    style_slides(notebook)
    _name_cells(notebook.cells)
    for cell in notebook.cells:
        cell.metadata = {key: value for key, value in cell.metadata.items() if _matters(key, value)}
        if cell.cell_type == "code":
            cell.outputs = _merge_streams(cell.outputs)


def _matters(key: str, value: object) -> bool:
    return key not in _TRACES and (key, value) not in _DEFAULTS.items()


def _name_cells(cells: list[NotebookNode]) -> None:
    """Take each id from the cell's text, so adding a cell or converting the file renames no other."""
    seen: Counter[str] = Counter()
    for cell in cells:
        name = hashlib.sha256(cell.source.encode("utf-8")).hexdigest()[:8]
        seen[name] += 1
        cell.id = name if seen[name] == 1 else f"{name}-{seen[name]}"


def _merge_streams(outputs: list[NotebookNode]) -> list[NotebookNode]:
    """Join printed text that arrived in pieces, keeping its place among the pictures."""
    merged: list[NotebookNode] = []
    for output in outputs:
        if merged and output.output_type == "stream" and merged[-1].get("name") == output.name:
            merged[-1].text += output.text
        else:
            merged.append(output)
    return merged
