"""Which tests run, and in what order. pyproject.toml loads this as a plugin of pytest.

The slow groups (browser, fem and install) run with --all, with -m, or when their file is named. A test joins
one by its marker. So does all of tests/browser, and any file that imports a group's library at its top; such
a file is not even imported otherwise. In a file of both sorts, mark the test and import inside it.
"""

import re
from functools import cache
from pathlib import Path

import pytest

TESTS = Path(__file__).parent
SLOW = ("install", "browser", "fem")  # longest first
LIBRARIES = {"browser": r"playwright|axe_playwright_python|tests\.browser", "fem": "sectionproperties"}


def pytest_addoption(parser):
    parser.addoption("--all", action="store_true", help="add the browser, finite-element and install tests")


@cache
def groups_of(path):
    """The slow groups to which a whole file or folder belongs."""
    if path.is_relative_to(TESTS / "browser"):
        return ["browser"]
    source = path.read_text(encoding="utf-8") if path.suffix == ".py" and path.is_relative_to(TESTS) else ""
    return [
        group for group, names in LIBRARIES.items() if re.search(rf"^(from|import) ({names})\b", source, re.M)
    ]


def asked_for(path, config):
    if config.option.all or config.option.markexpr:
        return True
    named = [(config.invocation_params.dir / word.partition("::")[0]).resolve() for word in config.args]
    return any(
        each == path or (groups_of(each) and (each in path.parents or path in each.parents)) for each in named
    )


def pytest_ignore_collect(collection_path, config):
    return True if groups_of(collection_path) and not asked_for(collection_path, config) else None


def slow_groups(item):
    return [group for group in SLOW if item.get_closest_marker(group)]


@pytest.hookimpl(tryfirst=True)  # The markers must be there before -m looks at them.
def pytest_collection_modifyitems(config, items):
    items += _checks_of_controls(items)
    for item in items:
        for group in groups_of(item.path):
            item.add_marker(group)
    unwanted = {item for item in items if slow_groups(item) and not asked_for(item.path, config)}
    config.hook.pytest_deselected(items=list(unwanted))
    files = {}
    for item in items:
        if item not in unwanted:
            files.setdefault(item.path, []).append(item)
    items[:] = [item for file in sorted(files.values(), key=_turn) for item in file]


def _checks_of_controls(items):
    last_cells = {item.path: item for item in items if item.path.suffix == ".ipynb"}
    if not last_cells:
        return []
    from tests.notebooks.course import LESSONS
    from tests.notebooks.last_cell import controls_after, ends

    return [controls_after(last) for path, last in last_cells.items() if path in LESSONS and ends(last)]


def _turn(file):
    """A worker takes a whole file. The long ones go first, so that none is left running alone at the end."""
    first = file[0]
    starts_kernels = first.path.suffix == ".ipynb" or first.path.name == "test_solutions.py"
    return min((SLOW.index(group) for group in slow_groups(first)), default=len(SLOW) + (not starts_kernels))
