"""A site's files: the pictures and data that its pages load, its copies of libraries, and their writing."""

import hashlib
import os
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path

from beamlib._files import write_atomically
from beamlib.show.canvas import MATHJAX
from beamlib.units import InputError

PREPARED = "prepared"
REVEAL_ONLINE = "https://cdn.jsdelivr.net/npm/reveal.js@5.2.1"
REVEAL = "reveal"
_REVEAL_FILES = ("dist/reveal.js", "dist/reveal.css", "plugin/notes/notes.js", "LICENSE")
_STORED = re.compile(rf"{PREPARED}/([0-9a-f]{{16}}\.(?:png|webp|jpeg|svg|js))\b")


@dataclass(frozen=True)
class Store:
    """The pictures and data of both forms, named by content. A form gets only those that it refers to."""

    folder: Path

    def add(self, content: bytes, suffix: str) -> str:
        """Keep a file, and give its address as seen from a page."""
        name = f"{hashlib.sha256(content).hexdigest()[:16]}.{suffix}"
        (self.folder / name).write_bytes(content)
        return f"{PREPARED}/{name}"


def local_mathjax(given: Path) -> dict[str, bytes]:
    """MathJax's one script, by its name in the site."""
    for path in (given, given / MATHJAX, given / "es5" / MATHJAX):
        if path.name == MATHJAX and path.is_file():
            return {MATHJAX: path.read_bytes()}
    raise InputError(
        f"--mathjax: there is no {MATHJAX} at {given}. "
        "Run 'npm install mathjax@3' and give node_modules/mathjax, or leave the option out."
    )


def local_reveal(given: Path) -> dict[str, bytes]:
    """The files of reveal.js that the slides need, by their names in the site."""
    for folder in (given, given.parent, given.parent.parent):
        if given.exists() and all((folder / name).is_file() for name in _REVEAL_FILES):
            return {f"{REVEAL}/{name}": (folder / name).read_bytes() for name in _REVEAL_FILES}
    raise InputError(
        f"--reveal: there is no reveal.js 5 at {given}. "
        "Run 'npm install reveal.js@5' and give node_modules/reveal.js, or leave the option out."
    )


def check_room(paths: Iterable[Path], force: bool) -> None:
    """Refuse to write where a folder is needed and a file stands, or, unless forced, over any file."""
    for path in paths:
        for parent in (*path.parents, path.with_name(PREPARED)):
            if parent.is_file():
                raise InputError(f"{parent} is a file. Give a folder for the pages, new or existing.")
        if os.path.lexists(path) and not force:
            raise InputError(
                f"{path} already exists. Add --force to replace the pages, or give another folder."
            )


def write_form(folder: Path, files: Mapping[str, str | bytes], store: Store) -> None:
    """Write one form. What a page needs is written before it, so an interruption breaks no page."""
    prepared = folder / PREPARED
    pages = [content for content in files.values() if isinstance(content, str)]
    for name in _needed(pages, store.folder):
        prepared.mkdir(parents=True, exist_ok=True)
        write_atomically(prepared / name, (store.folder / name).read_bytes())
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        write_atomically(folder / name, content)
    # An earlier export's pictures would pile up, and may show what has since been made a solution.
    in_use = _needed(map(_text, folder.glob("*.html")), prepared)
    for path in prepared.glob("*"):
        if _STORED.fullmatch(f"{PREPARED}/{path.name}") and path.name not in in_use:
            path.unlink()


def _needed(texts: Iterable[str], folder: Path) -> set[str]:
    """The files in `folder` that these texts refer to, themselves or through a file of data."""
    names = {name for text in texts for name in _STORED.findall(text) if (folder / name).is_file()}
    data = [_text(folder / name) for name in names if name.endswith(".js")]
    return names | _needed(data, folder) if data else names


def _text(path: Path) -> str:
    return path.read_text(encoding="utf-8", errors="replace")
