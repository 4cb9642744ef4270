"""A problem as a file: JSON that holds the text of the form, under a format name and a version.

The browser writes the file, so that it can be saved even after the kernel has gone. Only this reads one.
The names of the fields and parts, and the words in the menus, are part of the format.
"""

from __future__ import annotations

import json
from collections.abc import Mapping
from typing import Any

from beamlib.show.workbench._form import FIELDS, PARTS, Field, Form, FormPart
from beamlib.units import InputError

FORMAT, VERSION = "beamlib workbench problem", 1
LARGEST = 200_000  # bytes
_NOT_OURS = "It is not a problem saved from the workbench."


def as_record(form: Form) -> dict[str, Any]:
    parts = [{"kind": part.kind, "fields": dict(part.typed)} for part in form.parts]
    return {"fields": dict(form.typed), "parts": parts}


def from_record(record: Any) -> Form:
    """The form, if all of it is understood. To skip what is not would be to solve some other problem."""
    parts = []
    for number, part in enumerate(_entries(record, "the problem", fields=dict, parts=list)["parts"], 1):
        kind = _entries(part, f"part {number}", kind=str, fields=dict)["kind"]
        if kind not in PARTS:
            raise _damaged(f"part {number} is a {kind!r:.40}, which the form does not have")
        parts.append(FormPart(kind, _typed(part["fields"], PARTS[kind].controls, f"part {number}")))
    return Form(_typed(record["fields"], FIELDS, "the form"), tuple(parts))


def from_file(data: bytes) -> Form:
    if len(data) > LARGEST:
        raise InputError(f"{_NOT_OURS} It is far too large.")
    try:
        record = json.loads(data, object_pairs_hook=_once_each)
    except UnicodeError:
        raise InputError(f"{_NOT_OURS} If it was, and has been edited, save it again as UTF-8.") from None
    except InputError:
        raise
    except (ValueError, RecursionError) as cause:
        if FORMAT.encode() not in data.replace(b"\0", b""):
            raise InputError(_NOT_OURS) from None
        raise _damaged(f"it is cut short or garbled at line {getattr(cause, 'lineno', 1)}") from None
    if not isinstance(record, dict) or record.pop("format", None) != FORMAT:
        raise InputError(_NOT_OURS)
    version = record.pop("version", None)
    if type(version) is not int or version < 1:
        raise _damaged("its version is not a whole number from 1 up")
    if version > VERSION:
        raise InputError(
            f"It was saved by a newer course, in version {version} of the format, and this one reads up to "
            f"version {VERSION}. Open it in the newer course."
        )
    return from_record(record)


def _damaged(how: str) -> InputError:
    return InputError(f"It is damaged: {how}. Try another copy, or read its numbers in a text editor.")


def _once_each(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(record := dict(pairs)) < len(pairs):
        raise _damaged("it gives one field twice")
    return record


def _entries(record: Any, what: str, /, **types: type) -> Any:
    if not isinstance(record, dict) or {name: type(value) for name, value in record.items()} != types:
        raise _damaged(f"{what} should hold just its {' and '.join(types)}")
    return record


def _typed(typed: dict[str, Any], fields: Mapping[str, Field], what: str) -> dict[str, str]:
    for name, value in typed.items():
        if name not in fields:
            raise _damaged(f"{what} has no field called {name!r:.40}")
        one_line = isinstance(value, str) and not set(value) & set("\r\n")  # a box would join 1 and 2 as 12
        if not one_line or (fields[name].options and value not in ("", *fields[name].options)):
            raise _damaged(f'"{name}" in {what} cannot be {value!r:.40}')
    return typed
