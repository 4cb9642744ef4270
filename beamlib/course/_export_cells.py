"""A cell that has been run, as HTML: its words, its code and its outputs."""

import json
import re
from base64 import b64decode
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from html import escape
from io import BytesIO
from typing import Any

from bs4 import BeautifulSoup
from nbconvert.filters.ansi import strip_ansi
from nbconvert.filters.markdown_mistune import IPythonRenderer, MarkdownWithMath
from nbformat import NotebookNode
from PIL import Image, ImageOps

from beamlib.course._export_files import Store
from beamlib.course._export_running import STAND_INS
from beamlib.course._slides import FOLDED, PROJECTED, has_tag, slide_type

NEEDS_PYTHON = "needs-python"
"""The class of the note under a widget that no web page can run."""

_PICTURES = {"image/png": "png", "image/jpeg": "jpeg", "image/svg+xml": "svg"}
_MARGIN = 8  # pixels left beside a trimmed picture
_STILL_NOTICE = re.compile(r"This is a still\. Run the notebook to [^.]*\.")
_POSES = re.compile(r"\b(exercise|predict|piece)\(|\.(ask|choose|mistake|explain)\(")


@dataclass(frozen=True)
class CellWriter:
    """Writes cells for one form of the site, and puts their pictures and data in `store`."""

    form: str
    store: Store

    def in_book(self, cell: NotebookNode) -> str:
        if cell.cell_type != "code":
            return words(cell)
        listing = self._listing(cell)
        fold = listing and f'<details class="source"><summary>Python</summary>{listing}</details>'
        return self._with_outputs(cell, fold)

    def on_slide(self, cell: NotebookNode) -> str:
        if cell.cell_type != "code":
            return words(cell)
        return self._with_outputs(cell, self._listing(cell) if has_tag(cell, PROJECTED) else "")

    def picture(self, output: NotebookNode) -> str:
        kind = next(kind for kind in _PICTURES if kind in output.data)
        content, about = output.data[kind], output.metadata.get(kind, {})
        file = content.encode() if "svg" in kind else b64decode(content)
        if kind == "image/png" and {"width", "height"} <= about.keys():
            file, share = _trimmed(file)
            about = about | {"width": round(share * about["width"])}
        address = self.store.add(file, _PICTURES[kind])
        alt = _STILL_NOTICE.sub("", about.get("alt") or output.data.get("text/plain", "")).strip()
        size = "".join(
            f' {side}="{escape(str(about[side]))}"' for side in ("width", "height") if side in about
        )
        return f'<div class="bl-picture"><img alt="{escape(alt)}"{size} loading="lazy" src="{address}"></div>'

    def _listing(self, cell: NotebookNode) -> str:
        """The code. A student gets none that the lesson folds or that poses a question: it holds answers."""
        if self.form == "student" and (has_tag(cell, FOLDED) or _POSES.search(cell.source)):
            return ""
        return str(IPythonRenderer().block_code(cell.source, "python"))

    def _with_outputs(self, cell: NotebookNode, code: str) -> str:
        if not cell.source.strip():
            return ""
        outputs = "".join(
            f'<div class="output">{html}</div>' for html in map(self._output, cell.outputs) if html
        )
        return f'<div class="code{_answer_class(cell)}">{code}{outputs}</div>' if code or outputs else ""

    def _output(self, output: NotebookNode) -> str:
        if STAND_INS not in output.get("metadata", {}):
            return self._still(output)
        stand_in = output.metadata[STAND_INS][self.form]
        if stand_in is not None:
            return stand_in and self._with_data_apart(stand_in)
        picture = self.picture(output) if _PICTURES.keys() & output.data.keys() else ""
        return f'<p class="banner {NEEDS_PYTHON}">The controls that belong here need Python.</p>{picture}'

    def _with_data_apart(self, stand_in: str) -> str:
        """Move a widget's frames and marks to a file, which is loaded only when the reader comes to it."""
        widget = BeautifulSoup(stand_in, "html.parser")
        assert widget.script is not None
        records = json.loads(widget.script.text)
        if records["data"]:
            data = json.dumps(records.pop("data"), separators=(",", ":"))
            records["source"] = self.store.add(f"document.currentScript.prepared={data};".encode(), "js")
        widget.script.string = json.dumps(records, separators=(",", ":")).replace("<", r"\u003c")
        return str(widget)

    def _still(self, output: NotebookNode) -> str:
        """The richest form of an output that needs no kernel."""
        if output.output_type == "stream":
            return _plain(output.text)
        if output.output_type == "error":
            return _plain(f"{output.ename}: {output.evalue}")
        data = output.data
        if "text/html" in data:
            return str(data["text/html"])
        if "text/markdown" in data:
            return markdown(data["text/markdown"])
        if "text/latex" in data:
            return escape(data["text/latex"])
        if _PICTURES.keys() & data.keys():
            return self.picture(output)
        return _plain(data.get("text/plain", ""))


def words(cell: NotebookNode) -> str:
    """A Markdown cell. A raw one gives nothing."""
    if cell.cell_type != "markdown" or not cell.source.strip():
        return ""
    kind = "speaker" if slide_type(cell) == "notes" else "text"
    return f'<div class="{kind}{_answer_class(cell)}">{markdown(cell.source, cell.get("attachments"))}</div>'


def markdown(source: str, attachments: NotebookNode | None = None) -> str:
    """HTML as Jupyter would make it, with the mathematics left for MathJax."""
    return (_converter(attachments) if attachments else _USUAL_CONVERTER).render(source)


def _converter(attachments: Mapping[str, Any]) -> MarkdownWithMath:
    return MarkdownWithMath(renderer=IPythonRenderer(escape=False, attachments=dict(attachments)))


_USUAL_CONVERTER = _converter({})


@lru_cache(maxsize=512)  # A picture is wanted for the book and the slides of each form.
def _trimmed(png: bytes) -> tuple[bytes, float]:
    """A picture without the white at its sides, and the share of its width that is left.

    On a phone, or beside a slide's words, that white would take the room and leave the drawing tiny.
    """
    picture, file = Image.open(BytesIO(png)), BytesIO()
    left, _, right, _ = ImageOps.invert(picture.convert("L")).getbbox() or (0, 0, picture.width, 0)
    left, right = max(0, left - _MARGIN), min(picture.width, right + _MARGIN)
    picture.crop((left, 0, right, picture.height)).save(file, "png")
    return file.getvalue(), (right - left) / picture.width


def _answer_class(cell: NotebookNode) -> str:
    """A solution that has no fold of its own to keep it off the paper."""
    return " bare-solution" if has_tag(cell, "solution") and "<details" not in cell.source else ""


def _plain(text: str) -> str:
    return f"<pre>{escape(strip_ansi(text))}</pre>"
