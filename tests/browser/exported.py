"""Opening an exported site from disk, with no network, and looking for faults in its pages."""

import os
from pathlib import Path

import pytest
from axe_playwright_python.sync_playwright import Axe

from tests.browser import lab
from tests.browser.conftest import lacking

PHONE = {"width": 375, "height": 700}
PAPER = {"width": 657, "height": 1000}  # between the margins of an A4 page

READY = """!document.querySelector("[data-bl-widget] > script, .reveal:not(.ready)")
    && [...document.querySelectorAll(".bl-maths")].every((tex) => tex.children.length || !tex.offsetWidth)"""
STICKING_OUT = """() => [...document.querySelectorAll("main :is(img, table, pre, p, mjx-container > svg)")]
    .filter((node) => node.checkVisibility() && node.getBoundingClientRect().right > innerWidth + 1)
    .map((node) => node.parentNode.textContent.slice(0, 60))"""


def local_reveal():
    if not os.environ.get("BEAMLIB_REVEAL"):
        lacking(
            "there is no local reveal.js. Run 'npm install reveal.js@5' and set BEAMLIB_REVEAL to its folder."
        )
    return Path(os.environ["BEAMLIB_REVEAL"])


@pytest.fixture
def page(browser):
    """A page on which no script may fail."""
    with lab.new_page(browser) as page:
        errors = []
        page.on("pageerror", lambda error: errors.append(error.message))
        yield page
    assert errors == []


def visit(page, path, place=""):
    """Open a page, and wait until its widgets are drawn and its formulas set."""
    page.goto(path.as_uri() + place)
    page.evaluate("MathJax.startup.promise.then(() => null)")
    page.wait_for_function(READY, polling=200)


def resize(page, size):
    page.set_viewport_size(size)
    for _ in range(3):  # The page looks for what is too wide in the frame after it hears of the change.
        page.evaluate("new Promise(requestAnimationFrame)")


def serious_faults(page):
    """What axe calls serious or critical."""
    found = Axe().run(page, options={"resultTypes": ["violations"], "preload": False}).response["violations"]
    serious = [fault for fault in found if fault["impact"] in ("serious", "critical")]
    return [(fault["id"], node["html"][:120]) for fault in serious for node in fault["nodes"]]
