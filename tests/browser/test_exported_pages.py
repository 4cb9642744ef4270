"""The exported course in a browser with no network."""

from urllib.parse import unquote, urldefrag

import pytest

from beamlib.course._export import FORMS, export
from beamlib.course._lessons import lessons_folder
from tests.browser.lab import new_page
from tests.notebooks.course import NOTEBOOKS, each

PRINTED_WIDTH = 657  # pixels between the margins of an A4 page

STICKING_OUT = """() => [...document.querySelectorAll("main :is(img, table, pre, p, mjx-container > svg)")]
    .filter((node) => node.getBoundingClientRect().right > innerWidth + 1)
    .map((node) => node.parentNode.textContent.slice(0, 60))"""


@pytest.fixture(scope="module")
def site(browser, mathjax, tmp_path_factory):
    folder = tmp_path_factory.mktemp("pages")
    export(lessons_folder(), folder, mathjax=mathjax)
    return folder


@pytest.fixture
def page(browser):
    with new_page(browser) as page:
        yield page


def visit(page, path):
    page.goto(path.as_uri())
    page.evaluate("MathJax.startup.promise.then(() => null)")


@each(NOTEBOOKS)
def test_a_page_renders_offline_and_prints_whole(site, page, path):
    failures = []
    page.on("requestfailed", lambda request: failures.append(request.url))
    page.on("pageerror", lambda error: failures.append(error.message))
    visit(page, site / "instructor" / f"{path.stem}.html")  # It holds all that the student's page does.
    assert failures == []
    assert page.evaluate("texFaults(document.body)") == []
    assert page.evaluate("[...document.images].every((image) => image.naturalWidth && image.alt)")

    folded = page.locator("details:not([open])").count()
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    page.emulate_media(media="print")
    page.set_viewport_size({"width": PRINTED_WIDTH, "height": 1000})
    assert page.locator("details:not([open])").count() == 0
    assert page.evaluate(STICKING_OUT) == []
    page.evaluate("dispatchEvent(new Event('afterprint'))")
    assert page.locator("details:not([open])").count() == folded


@pytest.mark.parametrize("form", FORMS)
def test_every_link_is_alive(site, browser, form):
    anchors, links = {}, set()
    with browser.new_context(java_script_enabled=False) as context:  # Typesetting is slow and adds no link.
        page = context.new_page()
        for path in (site / form).glob("*.html"):
            page.goto(path.as_uri(), timeout=0)
            anchors[page.url] = {
                "",
                *page.evaluate("[...document.querySelectorAll('[id]')].map((n) => n.id)"),
            }
            links |= set(page.evaluate("[...document.links].map((link) => link.href)"))
    local = [urldefrag(link) for link in links if link.startswith("file:")]
    assert {link.url for link in local} == set(anchors), "every page is linked to, and nothing else"
    assert [link for link in local if not {link.fragment, unquote(link.fragment)} & anchors[link.url]] == []


def test_a_page_says_so_when_mathjax_is_out_of_reach(page, tmp_path):
    export(lessons_folder(), tmp_path, ["student"], mathjax=None)
    page.route("https://**", lambda route: route.abort())
    page.goto((tmp_path / "student" / "index.html").as_uri())
    assert page.get_by_text("MathJax, which did not load").is_visible()
