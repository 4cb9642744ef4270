"""The course's notebooks, for tests that run once on each."""

import pytest

from beamlib.course._lessons import lessons

NOTEBOOKS = lessons()
LESSONS = [path for path in NOTEBOOKS if path.name[0].isdigit()]  # The workbench is not lectured from.


def each(paths):
    return pytest.mark.parametrize("path", paths, ids=[path.stem for path in paths])


def explores(cell) -> bool:
    return cell.cell_type == "code" and "explore(" in cell.source
