"""`beamlib lab`: give the student their own copy of the lessons and open it in JupyterLab."""

import argparse
import os
import sysconfig
from pathlib import Path

from beamlib._files import write_atomically
from beamlib.course._lessons import FIRST_LESSON, lessons
from beamlib.units import InputError

_DEFAULT_FOLDER = "beam-course"


def add_commands(subparsers: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    """Add `lab` to the command line."""
    parser = subparsers.add_parser(
        "lab",
        help="copy the lessons to a folder and open them in JupyterLab",
        description="Copy the lessons to a folder and open the first in JupyterLab. A lesson that is already "
        "there is never overwritten: to get a fresh copy, rename or delete yours and run this again.",
    )
    parser.add_argument(
        "folder",
        metavar="DIR",
        nargs="?",
        type=Path,
        help=f"where your copy lives (default: this folder if it holds the course, else {_DEFAULT_FOLDER})",
    )
    parser.add_argument("--no-browser", action="store_true", help="print the address without opening it")
    parser.add_argument("--port", type=int, help="the port to serve on (default: the first free from 8888)")
    parser.set_defaults(run=_run)


def copy_lessons(folder: Path) -> list[Path]:
    """Copy the lessons that `folder` lacks, and return those."""
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{folder} is a file. Give a folder for the lessons, new or existing.")
    folder.mkdir(parents=True, exist_ok=True)
    missing = [lesson for lesson in lessons() if not os.path.lexists(folder / lesson.name)]
    for lesson in missing:
        write_atomically(folder / lesson.name, lesson.read_bytes())
    return missing


def _run(args: argparse.Namespace) -> None:
    if args.port is not None and not 0 < args.port < 2**16:
        raise InputError(f"--port must be from 1 to 65535, not {args.port}. Try 8888.")
    folder = args.folder or Path("." if Path(FIRST_LESSON).exists() else _DEFAULT_FOLDER)
    folder = folder.expanduser().resolve()  # The Windows shells leave ~ to the program.
    if copied := copy_lessons(folder):
        print(f"Copied {len(copied)} of the course's {len(lessons())} notebooks.")
    print(f"Your work is saved in {folder}")
    print("Starting JupyterLab. Keep this window open while you work; press Ctrl-C here to stop.", flush=True)
    _serve(folder, args.port, browser=not args.no_browser)


def _serve(folder: Path, port: int | None, browser: bool) -> None:
    # This environment's kernel must win over any other called python3, and its commands work in a terminal.
    os.environ["JUPYTER_PREFER_ENV_PATH"] = "1"
    _prepend("PATH", sysconfig.get_path("scripts"))
    _prepend("JUPYTER_CONFIG_PATH", str(Path(__file__).parent))  # For labconfig/: no news pop-up.
    _prepend(
        "JUPYTER_PATH", str(Path(__file__).parent)
    )  # For labextensions/, fresher than an installed copy.

    import zmq
    from jupyterlab.labapp import LabApp

    options = [
        "--ServerApp.ip=127.0.0.1",
        f"--ServerApp.root_dir={folder}",
        f"--ServerApp.open_browser={browser}",
        f"--LabApp.open_browser={browser}",
        f"--LabApp.default_url=/lab/tree/{FIRST_LESSON}",
        "--ServerApp.allow_root=True",  # Containers have no other user.
        "--ServerApp.answer_yes=True",  # One Ctrl-C stops it.
        "--ServerApp.log_level=ERROR",
        "--LabApp.log_level=ERROR",
    ]
    if zmq.has("curve"):  # Without this, every kernel warns the student of eavesdroppers.
        options.append("--MappingKernelManager.transport_encryption=auto")
    if _browser_is_walled_off():
        options.append("--ServerApp.use_redirect_file=False")
    if port is not None:
        options.append(f"--ServerApp.port={port}")
    server = LabApp.initialize_server(options)
    if not server.identity_provider.token_generated:  # Jupyter prints the address only with its own token.
        print(f"The address is {server.local_url}", flush=True)
    server.start()


def _browser_is_walled_off() -> bool:
    """Jupyter logs in through a private file, which Ubuntu's Firefox and browsers outside WSL cannot read."""
    return "WSL_DISTRO_NAME" in os.environ or Path("/snap/bin/firefox").exists()


def _prepend(variable: str, folder: str) -> None:
    os.environ[variable] = os.pathsep.join(filter(None, [folder, os.environ.get(variable)]))
