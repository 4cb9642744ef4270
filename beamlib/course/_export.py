"""`beamlib export`: write the course as a web site with no Python, for students and for the instructor."""

import argparse
import tempfile
from collections.abc import Sequence
from pathlib import Path

from beamlib.course._export_binder import binder_address
from beamlib.course._export_files import Store, check_room, local_mathjax, local_reveal, write_form
from beamlib.course._lessons import lessons, lessons_folder, read_notebook
from beamlib.show.canvas import MATHJAX
from beamlib.units import InputError

FORMS = ("student", "instructor")


def add_commands(subparsers: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    """Add `export` to the command line."""
    parser = subparsers.add_parser(
        "export",
        help="write the lessons as web pages and slides, with live sliders and answer boxes",
        description="Run the lessons and write them as linked web pages and slides, whose sliders and answer "
        "boxes work with no Python. DIR/student has no solutions or speaker notes, and can be posted by "
        "itself; DIR/instructor has both. The notebooks are not changed.",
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
    parser.add_argument(
        "--reveal",
        metavar="PATH",
        type=Path,
        help="copy reveal.js 5 from this folder so that the slides work offline; 'npm install reveal.js@5' "
        "puts it in node_modules/reveal.js (default: the slides load it from the web)",
    )
    parser.add_argument(
        "--binder",
        metavar="REPOSITORY",
        help="add 'Open in Binder' links to your own copy on GitHub: OWNER/NAME if the lessons are in its "
        "notebooks folder, or else the address that GitHub shows for their folder",
    )
    parser.add_argument(
        "--saved",
        action="store_true",
        help="run nothing and use the saved outputs, so that sliders and answer boxes are only pictures",
    )
    parser.add_argument("--force", action="store_true", help="replace pages that are already there")
    parser.set_defaults(run=_run)


def export(
    source: Path,
    folder: Path,
    forms: Sequence[str] = FORMS,
    mathjax: Path | None = None,
    force: bool = False,
    *,
    reveal: Path | None = None,
    binder: str | None = None,
    saved: bool = False,
) -> None:
    """Write each form of the notebooks in `source` to a folder of its name.

    Nothing is written until every lesson has run, so a refusal or a failure leaves an earlier site whole.
    """
    from beamlib.course._export_pages import Site, page_names
    from beamlib.course._export_running import run_lessons
    from beamlib.show.widgets import page_assets

    paths = _notebooks_in(source)
    libraries = (local_mathjax(mathjax) if mathjax else {}) | (local_reveal(reveal) if reveal else {})
    shared = libraries | page_assets()
    in_binder = "" if binder is None else binder_address(binder)
    notebooks = {path: read_notebook(path) for path in paths}
    names = [*page_names(notebooks), *shared]
    check_room([folder / form / name for form in forms for name in names], force)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as staging:
        store = Store(Path(staging))
        if not saved:
            run_lessons(notebooks, forms, store)
        sites = [Site(notebooks, form, store, set(libraries), in_binder) for form in forms]
        for form, pages in [(site.form, site.pages()) for site in sites]:
            write_form(folder / form, shared | pages, store)


def _run(args: argparse.Namespace) -> None:
    forms = [args.form] if args.form else FORMS
    # The Windows shells leave ~ to the program.
    folder, source = args.folder.expanduser(), (args.lessons or lessons_folder()).expanduser()
    mathjax, reveal = (path and path.expanduser() for path in (args.mathjax, args.reveal))
    export(source, folder, forms, mathjax, args.force, reveal=reveal, binder=args.binder, saved=args.saved)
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
