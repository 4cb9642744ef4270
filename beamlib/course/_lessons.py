"""Where the lessons are, and how a notebook file is read."""

import warnings
from pathlib import Path
from typing import TYPE_CHECKING

from beamlib.units import InputError

if TYPE_CHECKING:
    from nbformat import NotebookNode

FIRST_LESSON = "00_start_here.ipynb"
PACKAGED = Path(__file__).resolve().parent / "lessons"  # A wheel carries notebooks/ here.


def lessons_folder() -> Path:
    """The course's own notebooks: inside an installed wheel, or notebooks/ of a checkout."""
    return PACKAGED if PACKAGED.is_dir() else PACKAGED.parents[2] / "notebooks"


def lessons(folder: Path | None = None) -> list[Path]:
    """The notebooks of the course, or of another folder, in reading order."""
    found = (folder or lessons_folder()).glob("*.ipynb")
    return sorted(path for path in found if not path.name.startswith("."))


def read_notebook(path: Path) -> "NotebookNode":
    """Read a notebook, refusing a file that is not one."""
    import nbformat

    content = path.read_bytes()
    try:
        with warnings.catch_warnings(action="ignore"):  # nbformat mends missing or doubled cell ids aloud.
            notebook: NotebookNode = nbformat.convert(nbformat.reader.reads(content.decode("utf-8-sig")), 4)
            nbformat.validate(notebook, relax_add_props=True)
    except (ValueError, TypeError, LookupError, AttributeError, nbformat.ValidationError) as error:
        raise InputError(
            f"{path} is not a notebook, or is damaged. Give an .ipynb file that opens in JupyterLab."
        ) from error
    return notebook
