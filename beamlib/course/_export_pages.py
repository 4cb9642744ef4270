"""One form of the site: a contents page, each notebook as a page of a book, and each lesson as slides."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from html import escape
from pathlib import Path
from urllib.parse import quote, unquote, urlsplit

from bs4 import BeautifulSoup
from jinja2 import Environment, FileSystemLoader, StrictUndefined
from nbformat import NotebookNode

from beamlib.course._export_cells import NEEDS_PYTHON, CellWriter, markdown, words
from beamlib.course._export_files import REVEAL, REVEAL_ONLINE, Store
from beamlib.course._slides import Slide, has_tag, headings, minutes, slide_type, slides
from beamlib.show.canvas import MATHJAX, MATHJAX_ONLINE
from beamlib.units import InputError

NOTEBOOK_ONLY = "notebook-only"

_TEMPLATES = Environment(
    loader=FileSystemLoader(Path(__file__).with_name("_export_templates")),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_HEADINGS = ["h1", "h2", "h3", "h4", "h5", "h6"]
_GIVES_AWAY = re.compile("answer|guess|hint|solution", re.IGNORECASE)  # in the summary of a fold


@dataclass(frozen=True)
class _Chapter:
    link: str
    slides: str  # their link, if it has any
    binder: str
    title: str
    body: str
    sections: list[tuple[str, str]]  # anchor and heading
    minutes: float
    needs_python: bool


def page_names(notebooks: Mapping[Path, NotebookNode]) -> list[str]:
    """The pages of either form."""
    decks = [_deck_name(path, notebook) for path, notebook in notebooks.items()]
    for path in notebooks:
        if f"{path.stem}.html" in decks:
            raise InputError(f"{path} would take the place of another lesson's slides. Give it another name.")
    return ["index.html", *(f"{path.stem}.html" for path in notebooks), *filter(None, decks)]


class Site:
    """The pages of one form.

    `local` names the files of MathJax and reveal.js that the site will hold. `binder` is what
    `binder_address` gave, or nothing.
    """

    def __init__(
        self, notebooks: Mapping[Path, NotebookNode], form: str, store: Store, local: set[str], binder: str
    ) -> None:
        self.form = form
        self._notebooks, self._binder = notebooks, binder
        self._writer = CellWriter(form, store)
        self._settings = {
            "instructor": form == "instructor",
            "mathjax": MATHJAX if MATHJAX in local else MATHJAX_ONLINE,
            "reveal": REVEAL if local - {MATHJAX} else REVEAL_ONLINE,
        }

    def pages(self) -> dict[str, str]:
        """The text of each page, by file name."""
        course = [self._chapter(path) for path in self._notebooks]
        files = {}
        for place, (path, page) in enumerate(zip(self._notebooks, course, strict=True)):
            before, _, after = [None, *course, None][place : place + 3]
            files[unquote(page.link)] = self._render("lesson.html", page=page, before=before, after=after)
            if page.slides:
                files[unquote(page.slides)] = self._render("slides.html", page=page, deck=self._deck(path))
        return files | {"index.html": self._render("index.html", course=course)}

    def _render(self, template: str, **values: object) -> str:
        return _TEMPLATES.get_template(template).render(self._settings, **values)

    def _cells(self, path: Path) -> list[NotebookNode]:
        """The cells, with those that this form leaves out emptied, so that one may still begin a slide."""
        return [
            NotebookNode(cell_type="raw", source="", metadata=cell.metadata)
            if self._leaves_out(cell)
            else cell
            for cell in self._notebooks[path].cells
        ]

    def _leaves_out(self, cell: NotebookNode) -> bool:
        for_instructor = slide_type(cell) == "notes" or has_tag(cell, "solution")
        return has_tag(cell, NOTEBOOK_ONLY) or (for_instructor and self.form != "instructor")

    def _chapter(self, path: Path) -> _Chapter:
        notebook, cells = self._notebooks[path], self._cells(path)
        soup = self._tidied("\n".join(map(self._writer.in_book, cells)))
        if not soup.h1:
            opening = [title for cell in notebook.cells[:1] for title in headings(cell)]
            soup.insert(0, BeautifulSoup(f"<h1>{escape([*opening, path.stem][0])}</h1>", "html.parser"))
        for notes in soup.select(".speaker details"):
            notes["open"] = ""
        _number_repeated_ids(soup)
        return _Chapter(
            link=f"{quote(path.stem)}.html",
            slides=quote(_deck_name(path, notebook)),
            binder=self._binder and self._binder + quote(path.name),
            title=soup.select("h1")[0].get_text(),
            body=str(soup),
            sections=[(str(heading["id"]), heading.get_text()) for heading in soup.select(".text > h2[id]")],
            minutes=sum(map(minutes, cells)),
            needs_python=bool(soup.select(f".{NEEDS_PYTHON}")),
        )

    def _deck(self, path: Path) -> list[dict[str, object]]:
        cells = self._cells(path)
        found = slides(NotebookNode(cells=cells))
        return [
            self._slide(slide) | {"notes": self._notes(notes)}
            for slide, notes in zip(found, _notes_for(found, cells), strict=True)
        ]

    def _slide(self, slide: Slide) -> dict[str, object]:
        steps = [self._tidied("".join(map(self._writer.on_slide, step))) for step in slide.steps]
        if slide.headed and (own := steps[0].find(_HEADINGS)):
            own.decompose()
        for step in steps:
            for heading in step.find_all(_HEADINGS):
                del heading["id"]
        return {
            "title": self._tidied(markdown(f"## {slide.title}")).get_text().strip(),
            "steps": list(map(str, steps)),
            "figure": self._writer.picture(slide.figure) if slide.figure else "",
        }

    def _notes(self, cells: Sequence[NotebookNode]) -> str:
        soup = self._tidied("".join(map(words, cells)))
        for fold in soup.select(".speaker > details"):
            if fold.summary:
                fold.summary.decompose()
            fold.unwrap()
        return str(soup)

    def _tidied(self, html: str) -> BeautifulSoup:
        soup = BeautifulSoup(html, "html.parser")
        for anchor in soup.find_all("a", class_="anchor-link"):
            anchor.decompose()
        for table in soup.find_all("table"):
            table.wrap(soup.new_tag("div", attrs={"class": "table"}))
        for fold in soup.find_all("details"):
            if fold.summary and _GIVES_AWAY.search(fold.summary.get_text()):
                fold["data-answer"] = ""
        _relink(soup, {path.stem for path in self._notebooks})
        return soup


def _deck_name(path: Path, notebook: NotebookNode) -> str:
    has_slides = any(slide_type(cell) in ("slide", "subslide") for cell in notebook.cells)
    return f"{path.stem}.slides.html" if has_slides else ""


def _notes_for(found: Sequence[Slide], cells: Sequence[NotebookNode]) -> list[list[NotebookNode]]:
    """The speaker notes of each slide. Notes close a part of a lesson, and belong to every slide in it."""
    openings = {id(slide.cells[0]) for slide in found}
    notes: list[list[NotebookNode]] = []
    part: list[NotebookNode] = []
    for cell in cells:
        if id(cell) in openings:
            part = [] if part and notes else part
            notes.append(part)
        elif slide_type(cell) == "notes" and cell.source:
            part.append(cell)
    return notes


def _number_repeated_ids(soup: BeautifulSoup) -> None:
    seen: Counter[str] = Counter()
    for heading in soup.find_all(_HEADINGS):
        if name := str(heading.get("id", "")):
            seen[name] += 1
            heading["id"] = name if seen[name] == 1 else f"{name}-{seen[name]}"


def _relink(soup: BeautifulSoup, names: set[str]) -> None:
    """Point links between notebooks at their pages. A link to a notebook with no page becomes plain text."""
    for link in soup.find_all("a", href=True):
        address = urlsplit(str(link["href"]))
        if address.netloc or not address.path.endswith(".ipynb"):
            continue
        name = unquote(address.path).removeprefix("./").removesuffix(".ipynb")
        if name in names:
            link["href"] = address._replace(path=f"{quote(name)}.html").geturl()
        else:
            link.unwrap()
