"""The course's notebooks, for tests that run once on each."""

import re

import pytest

from beamlib.course._lessons import lessons

NOTEBOOKS = lessons()
LESSONS = [path for path in NOTEBOOKS if path.name[0].isdigit()]  # The rest are not lectured from.


def each(paths):
    return pytest.mark.parametrize("path", paths, ids=[path.stem for path in paths])


def explores(cell) -> bool:
    return cell.cell_type == "code" and "explore(" in cell.source


def predicts(cell) -> bool:
    return cell.cell_type == "code" and "predict(" in cell.source


def takes_an_answer(cell) -> bool:
    """Whether the cell shows a prediction, answer boxes, the diagram trainer or a piece to choose."""
    if cell.cell_type != "code" or not cell.outputs or explores(cell):
        return False
    words = "".join(output.get("data", {}).get("text/markdown", "") for output in cell.outputs)
    return "This is a still" in words or bool(
        re.search(r"\b(predict|exercise|problem|diagrams|piece)\(", cell.source)
    )
