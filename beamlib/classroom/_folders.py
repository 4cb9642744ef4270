"""Writing a folder of results safely, from names and answers that other people typed."""

import csv
import hashlib
import os
import re
import shutil
import unicodedata
import uuid
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TypeVar

from tqdm import tqdm

from beamlib.units import InputError

T = TypeVar("T")
Row = Sequence[str | float | None]

_PLAIN_NAME = re.compile(r"[A-Za-z0-9]([A-Za-z0-9_.@-]*[A-Za-z0-9])?")
_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)


def one_line(text: str) -> str:
    """`text` with single spaces, accents spelled one way, and nothing that cannot be seen or saved."""
    text = " ".join(unicodedata.normalize("NFC", text).split())
    return text if text.isprintable() else "".join(filter(str.isprintable, text)).strip()


def unaccented(text: str) -> str:
    return "".join(sign for sign in unicodedata.normalize("NFKD", text) if not unicodedata.combining(sign))


def words(text: str) -> list[str]:
    """The runs of letters and digits in `text`, without capitals or accents."""
    return re.findall(r"[^\W_]+", (text if text.isascii() else unaccented(text)).casefold())


def could_be_one_person(first: str, second: str) -> bool:
    """Whether two names have a word in common, or one is not given."""
    ours, theirs = set(words(first)), set(words(second))
    return not (ours and theirs and ours.isdisjoint(theirs))


def file_stem(student_id: str) -> str:
    """A file name that is safe on every system, and that no other ID has.

    >>> file_stem("s0042"), file_stem("../2027/14")
    ('s0042', '2027-14~6b6e8b59a7')
    """
    if _PLAIN_NAME.fullmatch(student_id) and not _WINDOWS_DEVICE.fullmatch(student_id):
        return student_id
    readable = "-".join(re.findall(r"[A-Za-z0-9]+", unaccented(student_id)))[:40] or "student"
    return f"{readable}~{hashlib.sha256(student_id.encode()).hexdigest()[:10]}"


def check_room(folder: Path, names: Iterable[str], force: bool, advice: str) -> None:
    """Refuse, before any work is done, if writing these files would replace something or fail."""
    paths = [folder / name for name in names]
    for parent in {parent for each in {path.parent for path in paths} for parent in (each, *each.parents)}:
        if parent.is_file():
            raise InputError(f"{parent} is a file. Give --out a folder, new or existing.")
    for path in paths:
        if not force and os.path.lexists(path):
            raise InputError(f"{path} already exists. {advice}")


@contextmanager
def drafted(folder: Path, subfolders: Sequence[str]) -> Iterator[Path]:
    """A scratch folder whose files move into `folder` once all are written, in the order of `subfolders`."""
    # Not from tempfile: on Windows, files keep its owner-only permissions when they are moved out.
    scratch = folder / f".draft-{uuid.uuid4().hex[:12]}"
    draft = scratch / "files"
    try:
        draft.mkdir(parents=True)
        keep_from_git(scratch, ["*"])  # in case the run is killed, and leaves it behind
        for name in subfolders:
            (draft / name).mkdir(exist_ok=True)
        yield draft
        for name in subfolders:
            (folder / name).mkdir(exist_ok=True)
            for path in filter(Path.is_file, sorted((draft / name).iterdir())):
                _move(path, folder / name / path.name)
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


def keep_from_git(folder: Path, patterns: Sequence[str]) -> None:
    """Have git ignore these files of `folder`. Whatever its .gitignore already says is kept."""
    path = folder / ".gitignore"
    lines = path.read_bytes().decode(errors="replace").splitlines() if path.exists() else []
    if missing := [pattern for pattern in patterns if pattern not in lines]:
        with path.open("a", encoding="utf-8") as file:
            print(
                "", "# Keeps answers and marks out of a published repository.", *missing, sep="\n", file=file
            )


def _move(draft: Path, path: Path) -> None:
    try:
        draft.replace(path)
    except OSError as error:
        raise InputError(
            f"Cannot replace {path}: {error.strerror}. If it is open, close it and run again with --force."
        ) from None


@contextmanager
def csv_file(path: Path, header: Row) -> Iterator[Callable[[Row], object]]:
    """A function that adds a row. The byte-order mark is what makes Excel read accents."""
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(map(_inert, header))
        yield lambda row: writer.writerow(map(_inert, row))


def _inert(cell: str | float | None) -> str:
    """A cell that no spreadsheet takes for a formula, even one that splits lines at semicolons."""
    if isinstance(cell, str):
        return re.sub(r'(^|;)(?=[\s"]*[=+@-])', r"\1'", cell)
    return "" if cell is None else f"{cell:g}"


def progress(items: Iterable[T], doing: str, unit: str, total: int | None = None) -> Iterable[T]:
    return tqdm(items, desc=doing, unit=f" {unit}", total=total, mininterval=0.25)
