"""The notebooks that are handed out. They need nothing but Jupyter, so they also work without beamlib."""

import html
import inspect
import json
import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

from beamlib.classroom import _in_notebook as inside
from beamlib.classroom._key import FORMAT, STAMP, Paper
from beamlib.homework import Handout, Step, keyed

Cell = dict[str, Any]
CALL = "record_answers"
IDS_USED = "beamlib_ids"
"""The entry in an output's metadata that lists the IDs whose numbers have been shown."""

_SHOWN_ID = re.compile(r"\*\*Student ID:\*\*(.*)")
_TYPED_ID = re.compile(r"^[ \t]*student_id[ \t]*=(.*)", re.MULTILINE)
_BLANK_LINE = re.compile(
    rf"""|\#\ (Your\ working\ for|YOUR\ ANSWERS\ to)\ problem\ \d+[.,][ A-Za-z,.]+|\#\ YOUR\ ID\..*
    |student_id\ =\ ""|joined_late\ =\ "no".*|{CALL}\(|"[\w-]+",\ \ \#.*|\w+="",\ \ \#.*
    |\)\ \ \#[ a-z]+:\ {STAMP.pattern}""",
    re.VERBOSE,
)
_DOLLAR = "<span>&#36;</span>"  # MathJax passes over this
_FIXED = {"editable": False, "deletable": False}
_FOLDED = _FIXED | {"jupyter": {"source_hidden": True}}
_GOES_ON = {"tags": ["raises-exception"]}  # a slip in this cell does not stop Run All, and hide the problems

_OWN_START = """\
The numbers in this notebook are yours alone, so hand in this file and no one else's.

1. Run the first code cell: click it and press Shift+Enter."""

_SHARED_START = """\
Everyone gets this file, and your {asked} gives you your own numbers.

1. Type your {asked} between the quotes in the cell below. Then choose **Run All Cells** from the
   **Run** menu (on Colab, Runtime, then Run all). Your problems appear. Do this each time you come back."""

_INSTRUCTIONS = """\
2. Work each problem on paper, or in the cell for working. Add more cells if you like.
3. In the cell marked **YOUR ANSWERS**, type each answer between its quotes, with its unit.
   - Typed, it looks like `L="2.5 m"`
   - To give a value that you computed, put its name in place of the quotes: `L=my_length`
4. Run that cell with Shift+Enter. It shows what will be marked, and tells you if a number or a unit
   is missing.
5. Run every cell once more from the top, **save**, and hand in the `.ipynb` file. On Binder or Colab,
   download it first (File, then Download): Binder keeps nothing after you leave."""

_ID_CELL = """\
# YOUR ID. Type your {asked} between the quotes, then choose Run All Cells from the Run menu.
student_id = ""
joined_late = "no"  # leave this unless the notebook tells you to change it"""

_SETUP = """\
# {purpose} There is nothing to change in it.
from __future__ import annotations


{functions}

_parts = {{
{forms}
}}
try:
    import beamlib as bl
    from beamlib import homework

    {call} = homework.answer_sheet(_parts)
except ImportError:  # beamlib is not installed here, as on Colab
    {call} = plain_sheet(_parts)"""


def own_notebook(title: str, paper: Paper, problems: Sequence[Handout], figures: Sequence[str]) -> str:
    """The text of one student's .ipynb file. The `figures` are HTML."""
    name = f"**Name:** {_escaped(paper.name)}\n\n" if paper.name else ""
    start = f"{name}**Student ID:** {_escaped(paper.id)}\n\n{_OWN_START}"
    setup = _setup("Run this cell first.", ("plain_sheet",), problems)
    cells = [_opening(title, start, paper.stamp), _code(setup, _FOLDED)]
    for number, (problem, picture) in enumerate(zip(problems, figures, strict=True), start=1):
        cells.append(_text(f"## Problem {number}. {problem.title}\n\n{problem.statement}"))
        cells += [_text(picture)] if picture else []
        cells += _cells_to_fill(number, problem, f"from your own notebook: {paper.stamp}", {})
    return _file(cells, paper.stamp)


def shared_notebook(title: str, stamp: str, problems: Sequence[Handout], asked: str, packed: str) -> str:
    """The text of the one notebook for all, which asks for the student's `asked` and unpacks `packed`."""
    functions = ("plain_sheet", "plain_id", "fingerprint", "set_number", "open_assignment")
    setup = _setup("This cell checks your ID when you run it.", functions, problems)
    cells = [
        _opening(title, _SHARED_START.format(asked=asked), stamp),
        _code(_ID_CELL.format(asked=asked), {"deletable": False} | _GOES_ON),
        _code(f'{setup}\n\nshow_problem = open_assignment(globals(), "{packed}")', _FOLDED),
    ]
    for number, problem in enumerate(problems, start=1):
        show = f"# Problem {number} appears below once you have typed your ID and run all the cells."
        cells.append(_text(f"## Problem {number}. {problem.title}"))
        cells.append(_code(f"{show}\nshow_problem({number})", _FOLDED))
        cells += _cells_to_fill(number, problem, f"from this assignment: {stamp}", _GOES_ON)
    return _file(cells, stamp)


def shown_id(source: str) -> str:
    """The student ID that a cell of a student's own notebook shows, if it shows one."""
    found = _SHOWN_ID.search(source)
    return html.unescape(found[1].replace(_DOLLAR, "$")).strip() if found else ""


def typed_id(source: str) -> str:
    """The ID typed in a cell of the one notebook, even if its quotes went astray."""
    lines = _TYPED_ID.findall(source) if "student_id" in source else []
    return re.split(r"\s#", lines[-1].strip())[0].strip("\"'“”‘’ \t") if lines else ""


def is_worked_in(data: bytes) -> bool:
    """Whether a file in the hand-out folder holds anything that `assign` did not put there."""
    try:
        cells = json.loads(data)["cells"]
        editable = ("".join(cell["source"]) for cell in cells if cell["metadata"].get("editable", True))
        lines = (line.strip() for source in editable for line in source.splitlines())
        return any(cell.get("outputs") for cell in cells) or not all(map(_BLANK_LINE.fullmatch, lines))
    except (ValueError, LookupError, TypeError, AttributeError):
        return True


def _escaped(text: str) -> str:
    """`text` as Markdown that shows it unchanged, and that `shown_id` reads back."""
    return re.sub(r"[^\w ,.'@$-]|\b_|_\b", lambda sign: f"&#{ord(sign[0])};", text).replace("$", _DOLLAR)


def _opening(title: str, start: str, stamp: str) -> Cell:
    return _text(f"# {_escaped(title)}\n\n{start}\n{_INSTRUCTIONS}\n\n<!-- {stamp} -->")


def _setup(purpose: str, functions: tuple[str, ...], problems: Sequence[Handout]) -> str:
    forms = {
        problem.name: {part.name: sorted(part.options) or part.unit for part in problem.parts}
        for problem in problems
    }
    lines = (f'    "{name}": {json.dumps(parts, ensure_ascii=False)},' for name, parts in forms.items())
    return _SETUP.format(purpose=purpose, functions=_sources(functions), forms="\n".join(lines), call=CALL)


@cache
def _sources(functions: tuple[str, ...]) -> str:
    return "\n\n".join(inspect.getsource(getattr(inside, name)) for name in functions)


def _cells_to_fill(number: int, problem: Handout, origin: str, metadata: dict[str, Any]) -> Iterator[Cell]:
    yield _text(problem.task)
    working = f"# Your working for problem {number}, if you want to do it here. It is not marked.\n"
    yield _code(working, metadata)
    lines = [
        f"# YOUR ANSWERS to problem {number}. Type between the quotes, then run this cell.",
        f'{CALL}(\n    "{problem.name}",  # leave this line as it is',
        *(f'    {part.name}="",  # {_reminder(part)}' for part in problem.parts),
        f")  # {origin}",
    ]
    yield _code("\n".join(lines), {"deletable": False} | metadata)


def _reminder(part: Step) -> str:
    what = " ".join(part.what.split())
    return f"{what}, with a unit such as {keyed(part.unit)}" if part.unit and not part.options else what


def _text(source: str) -> Cell:
    return {"cell_type": "markdown", "metadata": _FIXED, "source": source.splitlines(keepends=True)}


def _code(source: str, metadata: dict[str, Any]) -> Cell:
    cell = _text(source) | {"cell_type": "code", "metadata": metadata}
    return cell | {"execution_count": None, "outputs": []}


def _file(cells: Sequence[Cell], stamp: str) -> str:
    metadata = {
        "beamlib": {"format": FORMAT, "stamp": stamp},
        "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
        "language_info": {"name": "python"},
    }
    numbered = [cell | {"id": f"cell-{number}"} for number, cell in enumerate(cells)]
    content = {"cells": numbered, "metadata": metadata, "nbformat": 4, "nbformat_minor": 5}
    return json.dumps(content, ensure_ascii=False, indent=1) + "\n"
