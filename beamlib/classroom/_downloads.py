"""What a learning platform says of a file, by the path that it gives it in a download."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime

_FEEDBACK = "feedback.html"
_LONGEST = 255  # characters in the name of a file or a folder
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")

# Each matches the start of a file's or a folder's name.
_MOODLE = re.compile(r"(?P<name>.*)_(?P<id>\d+)_assignsubmission_[a-z]+_?")
_BLACKBOARD = re.compile(r"(?P<title_and_id>.+_.+)_attempt_(?P<time>\d{4}(-\d\d){5})")
_BRIGHTSPACE = re.compile(r"\d+-\d+ - (?P<name>.+?) - (?P<time>[^-]*\d{4}[^-]*?)($| - )")
_CANVAS = re.compile(r"(?P<name>[^_ ]*)_(?P<late>late_)?(?P<id>\d+)_(?P<attachment>\d+)_", re.IGNORECASE)
_BRIGHTSPACE_TIME = re.compile(r"([a-z]{3})\w*\.? (\d\d?), (\d{4}) (\d\d?)\D?(\d\d)\s?([ap])m", re.IGNORECASE)


@dataclass(frozen=True)
class Origin:
    """Who sent a file and when, as far as its path tells.

    `rest` is the part of the path that the student chose. `reply` is the path that the platform's bulk
    upload wants for the feedback. A `receipt` is the platform's own file, and not a submission.
    """

    rest: str
    reply: str
    name: str = ""
    ids: tuple[str, ...] = ()  # the likeliest first
    sent: datetime | None = None
    attachment: int = 0  # Canvas numbers its files in the order that they arrive
    late: bool = False
    receipt: bool = False


def origin(path: str) -> Origin:
    """Read a path with / between its folders. Folders outside the platform's own are passed over."""
    parts = [part[:_LONGEST] for part in path.split("/") if part not in ("", ".", "..")] or [""]
    for depth in range(len(parts)):
        if found := _from_platform(parts[depth], "/".join(parts[depth + 1 :])):
            return found
    reply = re.sub(r"(\.\w{1,5})?$", ".html", "/".join(parts), count=1)
    return Origin("/".join(parts), reply, receipt=parts[-1] == "index.html" and len(parts) <= 2)


def _from_platform(part: str, below: str) -> Origin | None:
    def rest(found: re.Match[str]) -> str:
        return f"{part[found.end() :]}/{below}"

    def reply(found: re.Match[str]) -> str:
        """In the same folder or, where there are no folders, under the same start."""
        return f"{part}/{_FEEDBACK}" if found.end() == len(part) else f"{found[0]}{_FEEDBACK}"

    if found := _MOODLE.match(part):
        return Origin(rest(found), reply(found), found["name"], (found["id"],))
    if found := _BLACKBOARD.match(part):
        ids, sent = tuple(_endings(found["title_and_id"])), _time(*found["time"].split("-"))
        receipt = part[found.end() :] == ".txt"
        return Origin(rest(found), f"{found[0]}_{_FEEDBACK}", ids=ids, sent=sent, receipt=receipt)
    if found := _BRIGHTSPACE.match(part):
        return Origin(rest(found), reply(found), found["name"], sent=_brightspace_time(found["time"]))
    if "." in part and (found := _CANVAS.match(part)):  # Canvas makes no folders
        number, late = int(found["attachment"]), bool(found["late"])
        return Origin(rest(found), reply(found), found["name"], (found["id"],), attachment=number, late=late)
    return None


def _endings(title_and_id: str) -> Iterator[str]:
    """Both an assignment's title and a user name may hold underscores."""
    pieces = title_and_id.split("_")
    return ("_".join(pieces[start:]) for start in range(1, len(pieces)))


def _brightspace_time(text: str) -> datetime | None:
    found = _BRIGHTSPACE_TIME.match(text)
    if not found or found[1].lower() not in _MONTHS:
        return None
    month, day, year, hour, minute, half = (piece.lower() for piece in found.groups())
    return _time(year, _MONTHS.index(month) + 1, day, int(hour) % 12 + 12 * (half == "p"), minute)


def _time(*fields: str | int) -> datetime | None:
    year, month, day, hour, minute, *second = map(int, fields)
    with suppress(ValueError):
        return datetime(year, month, day, hour, minute, sum(second))
    return None
