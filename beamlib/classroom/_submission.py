"""One file that was handed in: whose it says it is, and the answers in it."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from beamlib.classroom._collecting import LARGEST, Upload
from beamlib.classroom._downloads import Origin, origin
from beamlib.classroom._folders import one_line
from beamlib.classroom._key import STAMP, Question
from beamlib.classroom._notebook import CALL, IDS_USED, shown_id, typed_id
from beamlib.classroom._source import Argument, entries
from beamlib.homework import HEADING, RAN, is_blank

_KEPT = 250  # characters of an answer: more than can be read, so a longer one is still refused
_MOST_IDS = 5  # that one notebook was run with: each is another marking
_CALLED = re.compile(rf"{CALL}(?<!def {CALL})\s*\(")


@dataclass(frozen=True, slots=True)
class Answer:
    """An answer, or with a `fault` ("not run" or "stale") the code that should have given one."""

    text: str
    fault: str = ""


@dataclass(slots=True)
class Submission:
    """`flags` holds a note for the instructor under each status that applies.

    In the one notebook, `shown_id` is the ID as typed, and `ids_used` are those that its outputs were made
    with. `seats` holds any other numbers that the student may have seen, each with the classmate whose they
    are, or "". `theirs` is false where the file is on one student's row but was sent by another.
    """

    file: str
    modified: tuple[int, ...]
    origin: Origin
    stamps: list[str] = field(default_factory=list)
    shown_id: str = ""
    answers: dict[str, dict[str, Answer]] = field(default_factory=dict)
    flags: dict[str, str] = field(default_factory=dict)
    markable: bool = True
    theirs: bool = True
    ids_used: list[str] = field(default_factory=list)
    seats: dict[int, str] = field(default_factory=dict)

    def refuse(self, status: str, why: str) -> None:
        self.flags, self.markable = {status: f"{self.file} {why}."}, False

    @property
    def answered(self) -> int:
        return sum(not answer.fault for parts in self.answers.values() for answer in parts.values())


@dataclass(frozen=True)
class _Cell:
    source: str
    count: int  # when it was run, or 0
    outputs: list[Any]


def read_submission(upload: Upload, questions: Mapping[str, Question]) -> Submission:
    submission = Submission(one_line(upload.name), upload.modified, origin(upload.name))
    data = upload.read()
    notebook = _notebook(data) if upload.size <= LARGEST else None
    if notebook is None:
        submission.stamps = _stamps(data.decode("latin-1"))
        submission.refuse(*_why_unread(upload, data))
        return submission
    cells = [_cell(cell) for cell in notebook["cells"] if isinstance(cell, dict)]
    metadata = str(_dict(notebook.get("metadata")).get("beamlib"))
    submission.stamps = _stamps("\n".join([metadata, *(cell.source for cell in cells)]))
    ids = (read(cell.source) for read in (shown_id, typed_id) for cell in cells)
    submission.shown_id = one_line(next(filter(None, ids), "")[:_KEPT])
    submission.ids_used = _ids_used(cells)
    for place, cell in enumerate(cells):
        if CALL in cell.source and _CALLED.search(cell.source):
            _read_cell(submission, cell, cells[:place], questions)
    _flag_gaps(submission, questions, ran=any(cell.count or cell.outputs for cell in cells))
    return submission


def _notebook(data: bytes) -> dict[str, Any] | None:
    try:
        try:
            notebook = json.loads(data)
        except UnicodeDecodeError:  # saved again by a Windows editor
            notebook = json.loads(data.decode("cp1252"))
    except (ValueError, RecursionError):
        return None
    return notebook if isinstance(_dict(notebook).get("cells"), list) else None


def _why_unread(upload: Upload, data: bytes) -> tuple[str, str]:
    name = upload.name.lower()
    if name.endswith(".zip"):
        return "corrupt", "is a zip file that will not open, or is over 20 MB inside another"
    if ".ipynb" not in name[-12:] and b'"cells"' not in data[:100]:
        return "not a notebook", "is not a notebook"
    if upload.size > LARGEST:
        return "too large", "is over 20 MB"
    return "corrupt", "is damaged, or is not really a notebook" if data else "is empty or will not open"


def _stamps(text: str) -> list[str]:
    return list(dict.fromkeys(found[0] for found in STAMP.finditer(text)))


def _ids_used(cells: Sequence[_Cell]) -> list[str]:
    """The IDs whose numbers the one notebook has shown, the latest last."""
    outputs = (
        _dict(output) for cell in sorted(cells, key=lambda cell: cell.count) for output in cell.outputs
    )
    lists = (_dict(output.get("metadata")).get(IDS_USED) for output in outputs)
    ids = [one_line(str(id_)[:_KEPT]) for each in lists if isinstance(each, list) for id_ in each]
    return list(dict.fromkeys(reversed(ids)))[:_MOST_IDS][::-1]


def _dict(value: object) -> dict[str, Any]:
    return value if isinstance(value, dict) else {}


def _joined(text: object) -> str:
    """A notebook's text, which it may hold whole or as a list of lines."""
    return "".join(map(str, text)) if isinstance(text, list) else text if isinstance(text, str) else ""


def _cell(cell: dict[str, Any]) -> _Cell:
    count, outputs = cell.get("execution_count"), cell.get("outputs")
    source = _joined(cell.get("source"))
    return _Cell(source, count if isinstance(count, int) else 0, outputs if isinstance(outputs, list) else [])


def _read_cell(
    submission: Submission, cell: _Cell, above: Sequence[_Cell], questions: Mapping[str, Question]
) -> None:
    """Add a cell's answers. Where a part is answered twice, the lower answer counts."""
    for problem, parts in entries(cell.source).items():
        if problem not in questions:
            continue
        answers = submission.answers.setdefault(problem, {})
        saved = _saved(cell, problem, parts) if any(entry.is_code for entry in parts.values()) else {}
        for part, entry in parts.items():
            where = f"{part} of {problem}"
            if part not in questions[problem].parts:
                submission.flags["unknown part"] = f"There is no part {one_line(where)[:_KEPT]}."
                continue
            answer = _answer(entry, saved.get(part), questions[problem].parts[part]["options"])
            if is_blank(answer.text) or (answer.fault and part in answers):
                continue
            if part in answers and answers[part] != answer and not answers[part].fault:
                submission.flags["answered twice"] = f"Two cells differ on {where}. The lower one counts."
            if entry.is_code and not answer.fault and _overtaken(entry.text, cell, above):
                note = (
                    f"The working for {where} was run again after the answer cell. The saved answer counts."
                )
                submission.flags["run out of order"] = note
            answers[part] = answer


def _saved(cell: _Cell, problem: str, parts: Mapping[str, Argument]) -> dict[str, Answer]:
    """The answers in a cell's saved output. One is stale if its line has changed since the cell ran."""
    saved = {}
    for output in map(_dict, cell.outputs):
        heading, *lines = _joined(_dict(output.get("data")).get("text/plain")).split("\n")
        if one_line(heading) == f"{HEADING}{problem}:":
            ran = _joined(_dict(output.get("metadata")).get(RAN))
            then = entries(ran).get(problem, {}) if ran and ran != cell.source else parts
            for part, _, text in (line.partition(" = ") for line in lines):
                saved[part] = Answer(text, "" if then.get(part) == parts.get(part) else "stale")
    return saved


def _answer(entry: Argument, saved: Answer | None, options: Sequence[str]) -> Answer:
    text, fault = entry.text, ""
    if entry.is_code:
        if saved and not saved.fault:
            text = saved.text
        elif entry.evident:
            text = entry.evident
        elif text.casefold() not in map(
            str.casefold, options
        ):  # a choice typed without quotes looks like code
            fault = "stale" if saved else "not run"
    return Answer(one_line(text[:_KEPT]), fault)


def _overtaken(code: str, cell: _Cell, above: Sequence[_Cell]) -> bool:
    """Whether a cell above, run later than this one, sets a name that `code` uses."""
    later = [other.source for other in above if other.count > cell.count > 0]
    names = set(re.findall(r"\w+", code)) if later else set()
    return any(names.intersection(re.findall(r"^(\w+) *=", source, re.MULTILINE)) for source in later)


def _flag_gaps(submission: Submission, questions: Mapping[str, Question], ran: bool) -> None:
    flags = submission.flags
    if lost := [name for name in questions if name not in submission.answers]:
        flags["cell missing"] = f"There is no answer cell for {', '.join(lost)}."
    if not any(submission.answers.values()):
        flags["no answers"] = "No part is answered. It may have been handed in without saving."
    elif not ran:
        flags["never run"] = "The notebook was never run, or its outputs were cleared. Typed answers count."
    if parts := ", ".join(_faulty(submission, "not run")):
        flags["not run"] = f"Computed, but with no saved result: {parts}."
    if parts := ", ".join(_faulty(submission, "stale")):
        flags["stale"] = f"Changed after the cell last ran: {parts}."


def _faulty(submission: Submission, fault: str) -> Iterator[str]:
    for problem, answers in submission.answers.items():
        yield from (f"{part} of {problem}" for part, answer in answers.items() if answer.fault == fault)
