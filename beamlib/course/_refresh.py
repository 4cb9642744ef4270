"""`beamlib refresh`: rerun notebooks and save them in normal form."""

import argparse
from pathlib import Path

from beamlib._files import write_atomically
from beamlib.course._lessons import PACKAGED, lessons, lessons_folder, read_notebook
from beamlib.units import InputError


def add_commands(subparsers: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    """Add `refresh` to the command line."""
    parser = subparsers.add_parser(
        "refresh",
        help="rerun notebooks and save their outputs",
        description="Rerun notebooks from top to bottom and save their outputs, without timings or widget "
        "state, so that a second refresh changes nothing. A notebook with a failing cell is left as it was.",
    )
    parser.add_argument(
        "notebooks",
        metavar="NOTEBOOK",
        nargs="*",
        type=Path,
        help="a notebook, or a folder of them (default: every lesson in the project's notebooks folder)",
    )
    parser.set_defaults(run=_run)


def refresh(path: Path) -> bool:
    """Rerun and normalise one notebook, and say whether the file changed."""
    import nbformat

    from beamlib.course._normalising import normalise
    from beamlib.course._running import run_notebook

    before = path.read_bytes()
    notebook = read_notebook(path)
    run_notebook(notebook, path)
    normalise(notebook)
    after = f"{nbformat.writes(notebook)}\n".encode()
    if path.read_bytes() != before:
        raise InputError(f"{path} was edited while it ran, and the edit is kept. Refresh it again.")
    if after != before:
        write_atomically(path, after)
    return after != before


def _run(args: argparse.Namespace) -> None:
    if not args.notebooks and lessons_folder() == PACKAGED:
        raise InputError("Name the notebooks or the folder to refresh, as in: beamlib refresh beam-course")
    paths = [path for given in args.notebooks or [lessons_folder()] for path in _notebooks_at(given)]
    for path in paths:
        print(f"{path.name}: {'updated' if refresh(path) else 'unchanged'}", flush=True)


def _notebooks_at(given: Path) -> list[Path]:
    if not given.exists():
        raise InputError(f"There is no notebook or folder called {given}. Check the name and the folder.")
    found = lessons(given) if given.is_dir() else [given]
    if not found:
        raise InputError(f"There are no notebooks in {given}. Give an .ipynb file or a folder of them.")
    return found
