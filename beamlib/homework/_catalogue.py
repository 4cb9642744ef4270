"""Finding a problem: by name in the bank, or by path in an instructor's own file."""

import os
import runpy
import traceback
from collections.abc import Iterable
from difflib import get_close_matches
from functools import cache
from importlib import import_module
from pathlib import Path
from pkgutil import iter_modules

from beamlib._base import checked
from beamlib.homework import _bank as _bank_folder
from beamlib.homework._drawings import scene
from beamlib.homework._problem import Problem
from beamlib.homework._template import Template
from beamlib.units import InputError


@checked
def names(lesson: int | None = None) -> list[str]:
    """The names of the problems in course order: all of them, or those of one lesson.

    Args:
        lesson: The number of a lesson, such as 4.

    Returns:
        The names, each of which `problem` takes.

    >>> names(lesson=8)
    ['channel-shear-centre', 'slit-tube', 'box-wall-flow']
    """
    wanted = str(lesson).lstrip("0")
    found = [name for name, each in _bank().items() if lesson is None or str(each.lesson) == wanted]
    if not found:
        raise InputError(f"lesson: {lesson!r} has no problems. Give a number from 1 to {len(_lessons())}.")
    return found


@checked
def problem(name: str | os.PathLike[str] | Template, student: str | int | None = None) -> Problem:
    """A problem with the numbers that belong to this `student` ID, or with practice numbers if there is none.

    The same ID always gets the same numbers.

    Args:
        name: One of `names()`, a template made with `define`, or the path of a file that holds one.
        student: Any ID, such as "s1234".

    Returns:
        The problem. On the last line of a cell it shows its answer boxes.

    >>> pin = problem("round-pin", student="s1234")
    >>> pin.title
    'The pin of a clevis'
    >>> pin.check(**pin.answers).correct
    True
    """
    return Problem(template(name), student)


def template(name: str | os.PathLike[str] | Template) -> Template:
    if isinstance(name, Template):
        return name
    if isinstance(name, os.PathLike) or str(name).endswith(".py"):
        return _load(Path(name))
    wanted = "-".join(str(name).lower().replace("_", " ").split())
    if wanted not in _bank():
        near = " or ".join(f'"{each}"' for each in get_close_matches(wanted, _bank(), n=2))
        guess = f"Did you mean {near}? " if near else ""
        if os.path.isfile(f"{name}.py"):
            guess = f'For your own file, give "{name}.py". '
        raise InputError(
            f'There is no problem called "{name}". {guess}'
            "The command 'beamlib problems' lists them all, as does homework.names()."
        )
    return _bank()[wanted]


@cache
def _bank() -> dict[str, Template]:
    modules = (import_module(f"{_bank_folder.__name__}.{name}") for name in _lessons())
    return {each.name: each for module in modules for each in _templates(vars(module).values())}


def _lessons() -> list[str]:
    """The bank's modules, in the order of their lessons."""
    return sorted(
        each.name for each in iter_modules(_bank_folder.__path__) if each.name.startswith("lesson_")
    )


def _templates(values: Iterable[object]) -> list[Template]:
    return [value for value in values if isinstance(value, Template)]


def _load(path: Path) -> Template:
    if not path.is_file():
        raise InputError(
            f"There is no file {path}. Give the path of a problem file, or a name from the bank."
        )
    try:
        found = _templates(runpy.run_path(str(path)).values())
        for each in found:
            if each._figure:  # tried now, so that a fault in it is reported with its line
                scene(each, Problem(each)._numbers)
    except Exception as error:  # whatever is wrong in the file, its author needs the line and the cause
        lines = [
            frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == str(path)
        ]
        where = f", line {lines[-1]}" if lines else ""
        raise InputError(f"{path.name}{where}: {error}") from None
    if len(found) != 1:
        raise InputError(
            f"{path.name} defines {len(found)} problems. It needs exactly one @homework.define(...)."
        )
    return found[0]
