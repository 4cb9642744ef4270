"""The `beamlib` command: gathers the subcommands, and turns a user's error into one clear line."""

import argparse
import os
import sys
from collections.abc import Sequence
from contextlib import redirect_stderr, redirect_stdout
from importlib.metadata import version
from typing import NoReturn

from beamlib import classroom
from beamlib.course import _export, _lab, _refresh
from beamlib.course._code_pages import readable
from beamlib.units import InputError

_INTERRUPTED = 130  # What a shell reports for Ctrl-C.


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: {message}. See '{self.prog} --help'.\n")


def build_parser() -> argparse.ArgumentParser:
    """The parser of the whole command. Each subcommand sets `run` to a function of the parsed arguments."""
    parser: argparse.ArgumentParser = _Parser(
        prog="beamlib",
        description="Open, maintain and teach from the course on beam design.",
        epilog="Every command has its own help, for example: beamlib lab --help",
    )
    parser.add_argument("--version", action="version", version=f"beamlib {version('beamlib')}")
    subparsers = parser.add_subparsers(title="commands", metavar="COMMAND")
    for module in (_lab, _refresh, _export, classroom):
        module.add_commands(subparsers)
    parser.set_defaults(run=lambda _: parser.print_help())
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command line and return its exit status."""
    with redirect_stdout(readable(sys.stdout)), redirect_stderr(readable(sys.stderr)):
        return _run(argv)


def _run(argv: Sequence[str] | None) -> int:
    args = build_parser().parse_args(argv)
    try:
        status: int | None = args.run(args)
        sys.stdout.flush()
    except InputError as error:
        return _fail(str(error))
    except BrokenPipeError:  # As in `beamlib problems | head`: the reader has all it wants.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    except OSError as error:
        return _fail(f"{error.filename}: {error.strerror}" if error.filename else str(error))
    except KeyboardInterrupt:
        return _fail("interrupted", _INTERRUPTED)
    return status or 0


def _fail(message: str, status: int = 1) -> int:
    print("beamlib:", " ".join(message.splitlines()), file=sys.stderr)
    return status
