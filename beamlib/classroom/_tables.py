"""The rows of a CSV or Excel file, however it was saved."""

import codecs
import csv
import io
import re
import warnings
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from typing import Any

from beamlib.units import InputError

_LARGEST = 20_000_000  # bytes
_MOST_ROWS, _MOST_COLUMNS = 100_000, 200  # a formatted sheet can claim a million empty rows
_SAVE_AS = "Save it as CSV or as an Excel workbook (.xlsx)."
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF8: "utf-8",
}


@dataclass(frozen=True)
class Grid:
    """One way to read a file, with a `remark` if the reader should know which.

    For a text file, `records` holds each row just as it was written, and `codec` says how.
    """

    rows: list[list[str]]
    remark: str
    separator: str = ""
    records: list[str] = field(default_factory=list)
    codec: str = ""

    def filled(self, column: int, cells: Mapping[int, str]) -> bytes:
        """The file with new `cells`, by row, in one column. Every other byte is as it was."""
        return "".join(
            _with_cell(record, self.separator, column, cells[row]) if row in cells else record
            for row, record in enumerate(self.records)
        ).encode(self.codec)


def _with_cell(record: str, separator: str, column: int, text: str) -> str:
    body = record.rstrip("\r\n")
    # A cell as the csv module finds it: perhaps a quoted stretch, then whatever comes before a separator.
    cell = re.compile(rf'( *"(?:[^"]|"")*")?[^{re.escape(separator)}]*')
    start = 0
    for _ in range(column):
        start = next(cell.finditer(body, start)).end() + 1
        body += separator * (start > len(body))  # the row stopped short of the column
    old = next(cell.finditer(body, start))
    new = f'"{text}"' if old[1] or separator in text else text
    return body[:start] + new + body[old.end() :] + record[len(record.rstrip("\r\n")) :]


def tables(path: Path, encoding: str | None = None) -> Iterator[Grid]:
    """Each sheet of a workbook, or a text file split at each separator in turn."""
    if not path.is_file():
        raise InputError(f"There is no file {path}. Give a CSV or Excel (.xlsx) file.")
    if path.stat().st_size > _LARGEST:
        raise InputError(f"{path.name} is over 20 MB. Keep only the columns of IDs and names.")
    data = path.read_bytes()
    if data.startswith(b"PK\x03\x04"):
        yield from _sheets(data, path.name)
    elif data.startswith((b"\xd0\xcf\x11\xe0", b"%PDF")):
        raise InputError(f"{path.name} is an old Excel file, a locked one or a PDF. {_SAVE_AS}")
    else:
        text, codec, remark = _decoded(data, path.name, encoding)
        for separator in ",;\t|":
            try:
                rows, records = _split(text, separator)
                yield Grid(rows, remark, separator, records, codec)
            except csv.Error:
                raise InputError(
                    f"{path.name} has a quotation mark that is never closed. Remove it."
                ) from None


def _split(text: str, separator: str) -> tuple[list[list[str]], list[str]]:
    """The cells of each row, and its text. A row with a line break in quotes takes several lines."""
    lines = io.StringIO(text, newline="").readlines()
    unmarked = io.StringIO(text.removeprefix("\ufeff"), newline=None)
    reader = csv.reader(unmarked, delimiter=separator, skipinitialspace=True)
    rows, records, start = [], [], 0
    for row in reader:
        rows.append(row)
        records.append("".join(lines[start : reader.line_num]))
        start = reader.line_num
    return rows, records


def _decoded(data: bytes, name: str, encoding: str | None) -> tuple[str, str, str]:
    """The text with its byte-order mark, the codec, and a remark if that was a guess."""
    known = next((codec for mark, codec in _MARKS.items() if data.startswith(mark)), encoding)
    if not known and data[:200].count(0) > len(data[:200]) / 5:
        known = "utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"
    try:
        return data.decode(known or "utf-8"), known or "utf-8", ""
    except LookupError:
        raise InputError(f'--encoding: "{encoding}" is not known. Give one such as cp1250.') from None
    except UnicodeError:
        if known:
            raise InputError(f"{name} is not text in {known}. {_SAVE_AS}") from None
    text = data.decode("cp1252", errors="replace")
    advice = 'save the file as "CSV UTF-8" or .xlsx, or name its --encoding'
    # Other code pages, and UTF-8 mixed in, turn letters into signs that no name holds.
    if odd := re.search(r"\S*(\ufffd|[ÃÂ][^\x00-\x7fÀ-ÿ]|\w[‚ƒ„…†‡ˆ‰‹˜™›¡-©«-³µ-¿×÷]\w)[^\s,;]*", text):
        raise InputError(f'{name} is neither UTF-8 nor Windows-1252: it reads "{odd[0]}". Please {advice}.')
    sample = re.findall(r"\w*[^\x00-\x7f]\w*", text)[:3]
    return text, "cp1252", f"Read as Windows-1252. If the accents in {', '.join(sample)} are wrong, {advice}."


def _sheets(data: bytes, name: str) -> list[Grid]:
    from openpyxl import load_workbook

    try:
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions that are not needed
            book = load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            shown = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
            return [
                Grid(_rows(sheet), f'Read the sheet "{sheet.title}" only.' if len(shown) > 1 else "")
                for sheet in shown
            ]
    except Exception:  # a damaged workbook fails in the zip, the XML or openpyxl, each in its own way
        raise InputError(f"{name} is damaged, or is not an Excel workbook. {_SAVE_AS}") from None


def _rows(sheet: Any) -> list[list[str]]:
    sheet.reset_dimensions()  # some programs write the wrong size
    return [[_shown(cell) for cell in row[:_MOST_COLUMNS]] for row in islice(sheet.iter_rows(), _MOST_ROWS)]


def _shown(cell: Any) -> str:
    """A cell as Excel shows it, with the leading zeros that its format adds."""
    if isinstance(cell.value, int | float) and cell.value == int(cell.value):
        digits = len(cell.number_format) if set(cell.number_format) == {"0"} else 0
        return str(int(cell.value)).zfill(digits)
    return "" if cell.value is None else str(cell.value)
