"""The browser, the server and MathJax. What is missing is a skip, or a failure where CI requires it."""

import os
import shutil
from pathlib import Path

import pytest

from tests.browser import lab
from tests.notebooks.course import NOTEBOOKS


def lacking(reason):
    if os.environ.get("BEAMLIB_REQUIRE_BROWSER") == "1":
        pytest.fail(f"BEAMLIB_REQUIRE_BROWSER=1, but {reason}", pytrace=False)
    pytest.skip(reason)


# Not for the whole session: Playwright holds this thread's event loop, which later tests need for kernels.
@pytest.fixture(scope="module")
def browser():
    if lab.find_chromium() is None:
        lacking("there is no Chromium or Chrome on PATH. Install one to run the browser tests.")
    with lab.chromium() as browser:
        yield browser


@pytest.fixture(scope="module")
def server(browser, tmp_path_factory):
    """JupyterLab on a copy of the course."""
    folder = tmp_path_factory.mktemp("course")
    for path in NOTEBOOKS:
        shutil.copy(path, folder)
    with lab.jupyterlab(folder) as server:
        yield server


@pytest.fixture(scope="module")
def mathjax():
    if not os.environ.get("BEAMLIB_MATHJAX"):
        lacking(
            "there is no local MathJax. Run 'npm install mathjax@3' and set BEAMLIB_MATHJAX to its folder."
        )
    return Path(os.environ["BEAMLIB_MATHJAX"])
