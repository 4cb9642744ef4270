"""Saved notebooks as web pages. A page carries its own pictures and styles, and needs only MathJax."""

import base64
from collections.abc import Mapping
from dataclasses import dataclass
from html import escape
from pathlib import Path
from urllib.parse import quote, unquote, urlsplit

from bs4 import BeautifulSoup
from jinja2 import Environment, FileSystemLoader, StrictUndefined
from nbconvert.filters.ansi import strip_ansi
from nbconvert.filters.markdown_mistune import IPythonRenderer, MarkdownWithMath
from nbformat import NotebookNode

from beamlib.course._slides import minutes, slide_type

_TEMPLATES = Environment(
    loader=FileSystemLoader(Path(__file__).with_name("_export_templates")),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_PICTURES = ("image/png", "image/jpeg", "image/svg+xml")


@dataclass(frozen=True)
class _Page:
    link: str
    title: str
    body: str
    sections: list[tuple[str, str]]  # anchor and heading
    minutes: float


def pages(notebooks: Mapping[str, NotebookNode], instructor: bool, mathjax: str) -> dict[str, str]:
    """An index and a page for each notebook, by file name. `mathjax` is the address of its script."""
    course = [_page(name, notebooks, instructor) for name in notebooks]
    shared = {"instructor": instructor, "mathjax": mathjax}
    files = {"index.html": _TEMPLATES.get_template("index.html").render(shared, course=course)}
    for before, page, after in zip([None, *course], course, [*course[1:], None], strict=False):
        lesson = _TEMPLATES.get_template("lesson.html")
        files[unquote(page.link)] = lesson.render(shared, page=page, before=before, after=after)
    return files


def _page(name: str, notebooks: Mapping[str, NotebookNode], instructor: bool) -> _Page:
    cells = [cell for cell in notebooks[name].cells if instructor or not _for_instructor(cell)]
    soup = BeautifulSoup("\n".join(map(_cell, cells)), "html.parser")
    for anchor in soup.select("a.anchor-link"):
        anchor.decompose()
    for notes in soup.select(".speaker details"):
        notes["open"] = ""
    _relink(soup, notebooks)
    return _Page(
        link=f"{quote(name)}.html",
        title=soup.h1.get_text() if soup.h1 else name,
        body=str(soup),
        sections=[(str(heading["id"]), heading.get_text()) for heading in soup.select(".text > h2[id]")],
        minutes=sum(map(minutes, cells)),
    )


def _for_instructor(cell: NotebookNode) -> bool:
    return slide_type(cell) == "notes" or "solution" in cell.metadata.get("tags", [])


def _relink(soup: BeautifulSoup, notebooks: Mapping[str, NotebookNode]) -> None:
    """Point links between notebooks at their pages. A link to a notebook with no page becomes plain text."""
    for link in soup.select("a[href]"):
        address = urlsplit(str(link["href"]))
        if address.netloc or not address.path.endswith(".ipynb"):
            continue
        name = unquote(address.path).removeprefix("./").removesuffix(".ipynb")
        if name in notebooks:
            link["href"] = address._replace(path=f"{quote(name)}.html").geturl()
        else:
            link.unwrap()


def _cell(cell: NotebookNode) -> str:
    if cell.cell_type == "raw" or not cell.source.strip():
        return ""
    if cell.cell_type == "markdown":
        kind = "speaker" if slide_type(cell) == "notes" else "text"
        return f'<div class="{kind}">{_markdown(cell.source, cell.get("attachments"))}</div>'
    live = "explore(" in cell.source
    outputs = "".join(f'<div class="output">{_output(output, live)}</div>' for output in cell.outputs)
    return f'<div class="code">{IPythonRenderer().block_code(cell.source, "python")}{outputs}</div>'


def _markdown(source: str, attachments: NotebookNode | None = None) -> str:
    renderer = IPythonRenderer(escape=False, attachments=attachments or {})
    return MarkdownWithMath(renderer=renderer).render(source)


def _output(output: NotebookNode, live: bool) -> str:
    """The richest form of an output that needs no kernel."""
    if output.output_type == "stream":
        return _plain(output.text)
    if output.output_type == "error":
        return _plain(f"{output.ename}: {output.evalue}")
    data = output.data
    if "text/html" in data:
        return str(data["text/html"])
    if "text/markdown" in data:
        return _markdown(data["text/markdown"])
    if "text/latex" in data:
        return escape(data["text/latex"])
    if kind := next((kind for kind in _PICTURES if kind in data), None):
        return f"<figure>{_picture(output, kind)}{_caption(output) if live else ''}</figure>"
    return _plain(data.get("text/plain", ""))


def _picture(output: NotebookNode, kind: str) -> str:
    content, about = output.data[kind], output.metadata.get(kind, {})
    encoded = base64.b64encode(content.encode()).decode() if "svg" in kind else "".join(content.split())
    alt = about.get("alt") or output.data.get("text/plain", "")
    width = f' width="{escape(str(about["width"]))}"' if "width" in about else ""
    return f'<img alt="{escape(alt)}"{width} src="data:{kind};base64,{encoded}">'


def _caption(output: NotebookNode) -> str:
    """An exploration's text opens with the positions of its controls."""
    settings = escape(output.data.get("text/plain", "").partition("\n")[0])
    return f"<figcaption>Shown for {settings}. In the notebook you can move these.</figcaption>"


def _plain(text: str) -> str:
    return f"<pre>{escape(strip_ansi(text))}</pre>"
