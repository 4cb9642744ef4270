"""Every file that was handed in, through folders and zip files. Nothing is unpacked to disk."""

import io
import lzma
import os
import zipfile
import zlib
from collections.abc import Callable, Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from functools import partial
from pathlib import Path
from typing import IO

LARGEST = 20 * 2**20  # bytes in a notebook
_DEEPEST = 3  # zip files within zip files
_OPENING = 2**16  # bytes: enough to hold the first cell, which says whose notebook it is
_SAYS_UTF8 = 0x800
_CLUTTER = {"__macosx", "__pycache__", "thumbs.db", "desktop.ini"}
_ZIP_FAULTS = (OSError, EOFError, RuntimeError, ValueError, zipfile.BadZipFile, zlib.error, lzma.LZMAError)


@dataclass(frozen=True)
class Upload:
    """A file, named by its path among the submissions."""

    name: str
    size: int
    modified: tuple[int, ...]
    open: Callable[[], IO[bytes]]

    def read(self) -> bytes:
        """The contents: only the opening of a file that is too large, and nothing if it will not open."""
        try:
            with self.open() as file:
                return file.read(self.size if self.size <= LARGEST else _OPENING)
        except _ZIP_FAULTS:
            return b""


def uploads(source: Path, skip: Collection[Path] = ()) -> Iterator[Upload]:
    """The files of a folder or a zip file, or one file alone. Read each before asking for the next."""
    if not source.is_dir():
        yield from _unpacked(_on_disk(source, source.name), prefix="")
        return
    skipped = {path.resolve() for path in skip}
    for parent, folders, files in os.walk(source):
        here = Path(parent)
        folders[:] = sorted(x for x in folders if not _is_clutter(x) and (here / x).resolve() not in skipped)
        prefix = "".join(f"{part}/" for part in here.relative_to(source).parts)
        for name in sorted(files):
            if not _is_clutter(name) and (path := here / name).is_file():
                yield from _unpacked(_on_disk(path, prefix + name), f"{prefix}{name}/")


def _on_disk(path: Path, name: str) -> Upload:
    status = path.stat()
    modified = datetime.fromtimestamp(max(status.st_mtime, 86400)).timetuple()[:6]
    return Upload(name, status.st_size, modified, lambda: path.open("rb"))


def _name(member: zipfile.ZipInfo) -> str:
    """Many programs write UTF-8 without saying so, and Python then reads it as the IBM PC's code page."""
    if not member.flag_bits & _SAYS_UTF8:
        with suppress(UnicodeError):
            return member.filename.encode("cp437").decode()
    return member.filename


def _is_clutter(name: str) -> bool:
    return (name.startswith(".") and name not in (".", "..")) or name.lower() in _CLUTTER


def _unpacked(upload: Upload, prefix: str, depth: int = 0) -> Iterator[Upload]:
    """The files in `upload` if it is a zip file that opens, and otherwise `upload` itself."""
    if not upload.name.lower().endswith(".zip") or depth == _DEEPEST:
        yield upload
        return
    try:
        with io.BytesIO(upload.read()) if depth else upload.open() as file, zipfile.ZipFile(file) as archive:
            for member in archive.infolist():
                name = _name(member).replace("\\", "/")
                if not name.endswith("/") and not any(map(_is_clutter, name.split("/"))):
                    opener = partial(archive.open, member)
                    inner = Upload(prefix + name, member.file_size, member.date_time, opener)
                    yield from _unpacked(inner, f"{inner.name}/", depth + 1)
    except _ZIP_FAULTS:
        yield upload
