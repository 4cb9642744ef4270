"""`beamlib export`: write the course as linked web pages, for students and for the instructor."""

import argparse
import os
from collections.abc import Sequence
from pathlib import Path

from beamlib._files import write_atomically
from beamlib.course._lessons import lessons, lessons_folder, read_notebook
from beamlib.show.canvas import MATHJAX, MATHJAX_ONLINE
from beamlib.units import InputError

FORMS = ("student", "instructor")


def add_commands(subparsers: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    """Add `export` to the command line."""
    parser = subparsers.add_parser(
        "export",
        help="write the lessons as web pages to post or print",
        description="Write the lessons, with their saved outputs, as linked web pages. DIR/student has no "
        "solutions or speaker notes, and can be posted by itself; DIR/instructor has both.",
    )
    parser.add_argument(
        "folder",
        metavar="DIR",
        nargs="?",
        type=Path,
        default=Path("course-pages"),
        help="where to write (default: %(default)s)",
    )
    parser.add_argument("--form", choices=FORMS, help="write only this form (default: both)")
    parser.add_argument(
        "--lessons",
        metavar="FOLDER",
        type=Path,
        help="your own edited copy of the notebooks (default: the lessons that came with beamlib)",
    )
    parser.add_argument(
        "--mathjax",
        metavar="PATH",
        type=Path,
        help=f"copy MathJax 3 from here (its folder, or {MATHJAX}) so that formulas show offline; "
        "'npm install mathjax@3' puts it in node_modules/mathjax (default: the pages load it from the web)",
    )
    parser.add_argument("--force", action="store_true", help="replace pages that are already there")
    parser.set_defaults(run=_run)


def export(
    source: Path, folder: Path, forms: Sequence[str] = FORMS, mathjax: Path | None = None, force: bool = False
) -> None:
    """Write each form of the notebooks in `source` to a folder of its name. A refusal writes nothing."""
    from beamlib.course._export_pages import pages

    paths = _notebooks_in(source)
    script = {MATHJAX: _read_mathjax(mathjax)} if mathjax else {}
    notebooks = {path.stem: read_notebook(path) for path in paths}
    files: dict[Path, str | bytes] = {}
    for form in forms:
        written = pages(notebooks, form == "instructor", MATHJAX if script else MATHJAX_ONLINE)
        files |= {folder / form / name: content for name, content in (written | script).items()}
    _check_room(list(files), force)
    for path, content in files.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        write_atomically(path, content)


def _run(args: argparse.Namespace) -> None:
    forms = [args.form] if args.form else FORMS
    # The Windows shells leave ~ to the program.
    folder, source = args.folder.expanduser(), (args.lessons or lessons_folder()).expanduser()
    export(source, folder, forms, args.mathjax and args.mathjax.expanduser(), args.force)
    for form in forms:
        print(f"{form.capitalize()} pages: open {folder / form / 'index.html'}")


def _notebooks_in(source: Path) -> list[Path]:
    paths = lessons(source)
    if not paths:
        raise InputError(f"There are no notebooks in {source}. Give --lessons a folder of .ipynb files.")
    for path in paths:
        if path.stem.lower() == "index":
            raise InputError(f"{path} would take the place of the contents page. Give it another name.")
    return paths


def _read_mathjax(given: Path) -> bytes:
    for path in (given, given / MATHJAX, given / "es5" / MATHJAX):
        if path.name == MATHJAX and path.is_file():
            return path.read_bytes()
    raise InputError(
        f"--mathjax: there is no {MATHJAX} at {given}. "
        "Run 'npm install mathjax@3' and give node_modules/mathjax, or leave the option out."
    )


def _check_room(paths: list[Path], force: bool) -> None:
    for path in paths:
        for parent in path.parents:
            if parent.is_file():
                raise InputError(f"{parent} is a file. Give a folder for the pages, new or existing.")
        if os.path.lexists(path) and not force:
            raise InputError(
                f"{path} already exists. Add --force to replace the pages, or give another folder."
            )
