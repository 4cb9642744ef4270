"""A student's notebook. It needs nothing but Jupyter, so it also works where beamlib is not installed."""

import html
import json
import re
from collections.abc import Iterator, Sequence
from typing import Any

from beamlib.classroom._key import FORMAT, Paper
from beamlib.homework import HEADING, RAN, Problem, Step, keyed

Cell = dict[str, Any]
CALL = "record_answers"

_SHOWN_ID = re.compile(r"\*\*Student ID:\*\*(.*)")
_DOLLAR = "<span>&#36;</span>"  # MathJax passes over this
_FIXED = {"editable": False, "deletable": False}

_INSTRUCTIONS = """\
The numbers in this notebook are yours alone, so hand in this file and no one else's.

1. Run the first code cell: click it and press Shift+Enter.
2. Work each problem on paper, or in the cell for working. Add more cells if you like.
3. In the cell marked **YOUR ANSWERS**, type each answer between its quotes, with its unit.
   - Typed, it looks like `L="2.5 m"`
   - To give a value that you computed, put its name in place of the quotes: `L=my_length`
4. Run that cell. It shows what will be marked, and tells you if an answer cannot be read.
5. Run every cell once more from the top, **save**, and hand in the `.ipynb` file. On Binder or Colab,
   download it first (File, then Download): Binder keeps nothing after you leave."""

_SETUP = """\
# Run this cell first. There is nothing to change in it.
try:
    import beamlib as bl
    from beamlib import homework

    {call} = homework.answer_sheet({{
{forms}
    }})
except ImportError:  # beamlib is not installed here, as on Colab

    def {call}(problem, /, **answers):
        lines = [f"{heading}{{problem}}:"] + [f"{{part}} = {{answer}}" for part, answer in answers.items()]
        display({{"text/plain": "\\n".join(lines)}}, raw=True, metadata={{"{ran}": In[-1]}})"""


def notebook(title: str, paper: Paper, problems: Sequence[Problem], figures: Sequence[str]) -> str:
    """The text of the .ipynb file."""
    name = f"**Name:** {_escaped(paper.name)}\n\n" if paper.name else ""
    opening = f"# {_escaped(title)}\n\n{name}**Student ID:** {_escaped(paper.id)}\n\n{_INSTRUCTIONS}"
    cells = [_text(f"{opening}\n\n<!-- {paper.stamp} -->"), _setup(problems)]
    for number, (problem, picture) in enumerate(zip(problems, figures, strict=True), start=1):
        cells += _problem_cells(number, problem, picture, paper.stamp)
    metadata = {
        "beamlib": {"format": FORMAT, "stamp": paper.stamp},
        "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
        "language_info": {"name": "python"},
    }
    cells = [cell | {"id": f"cell-{number}"} for number, cell in enumerate(cells)]
    content = {"cells": cells, "metadata": metadata, "nbformat": 4, "nbformat_minor": 5}
    return json.dumps(content, ensure_ascii=False, indent=1) + "\n"


def figure(problem: Problem) -> str:
    """The picture as HTML. Colab does not show a cell's attachments, so the picture is in the tag itself."""
    if not problem._template._figure:
        return ""
    picture: Any = problem.plot()
    data, metadata = picture._repr_mimebundle_()
    width, alt = metadata["image/png"]["width"], html.escape(problem._alt)
    return f'<img alt="{alt}" width="{width}" src="data:image/png;base64,{data["image/png"]}">'


def shown_id(source: str) -> str:
    """The student ID that a cell shows, if it shows one."""
    found = _SHOWN_ID.search(source)
    return html.unescape(found[1].replace(_DOLLAR, "$")).strip() if found else ""


def _escaped(text: str) -> str:
    """`text` as Markdown that shows it unchanged, and that `shown_id` reads back."""
    return re.sub(r"[^\w ,.'@$-]|\b_|_\b", lambda sign: f"&#{ord(sign[0])};", text).replace("$", _DOLLAR)


def _setup(problems: Sequence[Problem]) -> Cell:
    forms = {
        problem.name: {part.name: sorted(part.options) or part.unit for part in problem._asked}
        for problem in problems
    }
    lines = (f'        "{name}": {json.dumps(parts, ensure_ascii=False)},' for name, parts in forms.items())
    source = _SETUP.format(call=CALL, forms="\n".join(lines), heading=HEADING, ran=RAN)
    return _code(source, _FIXED | {"jupyter": {"source_hidden": True}})


def _problem_cells(number: int, problem: Problem, picture: str, stamp: str) -> Iterator[Cell]:
    yield _text(f"## Problem {number}. {problem.title}\n\n{problem.statement}")
    if picture:
        yield _text(picture)
    yield _text(problem._task)
    yield _code(f"# Your working for problem {number}, if you want to do it here. It is not marked.\n", {})
    lines = [
        f"# YOUR ANSWERS to problem {number}. Type between the quotes, then run this cell.",
        f'{CALL}(\n    "{problem.name}",  # leave this line as it is',
        *(f'    {part.name}="",  # {_reminder(part)}' for part in problem._asked),
        f")  # from your own notebook: {stamp}",
    ]
    yield _code("\n".join(lines), {"deletable": False})


def _reminder(part: Step) -> str:
    what = " ".join(part.what.split())
    return f"{what}, with a unit such as {keyed(part.unit)}" if part.unit and not part.options else what


def _text(source: str) -> Cell:
    return {"cell_type": "markdown", "metadata": _FIXED, "source": source.splitlines(keepends=True)}


def _code(source: str, metadata: dict[str, Any]) -> Cell:
    cell = _text(source) | {"cell_type": "code", "metadata": metadata}
    return cell | {"execution_count": None, "outputs": []}
