"""`beamlib grade`: from a folder of submissions to a gradebook, feedback and a summary."""

from collections.abc import Iterator
from pathlib import Path
from zipfile import is_zipfile

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell

from beamlib.classroom._collecting import uploads
from beamlib.classroom._folders import Row, check_room, csv_file, drafted, file_stem, progress
from beamlib.classroom._key import GRADES, HAND_OUT, KEY_FILE, PRIVATE, Key
from beamlib.classroom._owners import Owners
from beamlib.classroom._results import Result, result
from beamlib.classroom._submission import Submission, read_submission
from beamlib.classroom._summary import Summary
from beamlib.classroom._web import write_feedback, write_summary
from beamlib.units import InputError

_REPORTS = ("gradebook.csv", "gradebook.xlsx", "answers.csv", "summary.html")
_ANSWER_COLUMNS = ("ID", "Name", "Problem", "Part", "Answer", "Right answer", "Verdict", "Mistake", "Points")


def grade(
    folder: Path,
    submissions: Path,
    out: Path,
    *,
    carried: float = 0.5,
    show_answers: bool = False,
    force: bool = False,
) -> Summary:
    """Mark `submissions` against the key in `folder`, and write the reports to `out`."""
    key = Key.read(_key_path(folder))
    if not 0 <= carried <= 1:
        raise InputError(f"--carried: {carried:g} is not a share of a point. Give a number from 0 to 1.")
    files = [*_REPORTS, *(_feedback_file(paper.id) for paper in key.papers)]
    check_room(out, files, force, "Add --force to grade again and replace it, or give another --out folder.")
    owners = _collect(key, submissions, skip=[out, *(folder / name for name in (PRIVATE, HAND_OUT, GRADES))])
    summary = Summary(key)
    book: list[Row] = []
    with drafted(out, [".", "feedback"]) as draft:
        with csv_file(draft / "answers.csv", _ANSWER_COLUMNS) as add:
            for paper in progress(key.papers, "Marking", "students"):
                marked = result(key, paper, owners.files.pop(paper.id, []), carried)
                write_feedback(draft / _feedback_file(paper.id), key, marked, show_answers)
                summary.add(marked)
                book.append(_student_row(key, marked))
                for row in _answer_rows(marked):
                    add(row)
        for stray in owners.strays:
            summary.statuses.update(list(stray.flags))
            book.append(_stray_row(key, stray))
        _write_gradebook(draft, key, book)
        write_summary(draft / "summary.html", summary)
    return summary


def _key_path(folder: Path) -> Path:
    for path in (folder / KEY_FILE, folder / Path(KEY_FILE).name):
        if path.is_file():
            return path
    raise InputError(
        f"There is no key at {folder / KEY_FILE}. "
        "Give first the folder that you gave to assign --out, and then the submissions."
    )


def _feedback_file(student_id: str) -> str:
    return f"feedback/{file_stem(student_id)}.html"


def _collect(key: Key, submissions: Path, skip: list[Path]) -> Owners:
    if not submissions.exists():
        raise InputError(f"There is no {submissions}. Give the folder or the zip file of submissions.")
    if submissions.is_file() and submissions.suffix.lower() == ".zip" and not is_zipfile(submissions):
        raise InputError(f"{submissions} is damaged or incomplete. Download it again.")
    total = sum(1 for _ in uploads(submissions, skip))
    if not total:
        raise InputError(f"There are no files in {submissions}. Put the students' notebooks there.")
    owners = Owners(key)
    questions = {question.name: question for question in key.questions}
    for upload in progress(uploads(submissions, skip), "Reading", "files", total):
        owners.add(read_submission(upload, questions))
    return owners


def _student_row(key: Key, marked: Result) -> Row:
    """With nothing to mark the score is left empty, so that it is not taken for an earned zero."""
    scores = marked.scores
    score, percent = (marked.score, round(100 * marked.score / key.out_of, 1)) if scores else (None, None)
    who = [marked.paper.id, marked.paper.name, ", ".join(marked.statuses)]
    by_problem = (scores.get(question.name) for question in key.questions)
    return [*who, score, key.out_of, percent, *by_problem, marked.file, " ".join(marked.flags.values())]


def _stray_row(key: Key, stray: Submission) -> Row:
    shows = f" It shows the ID {stray.shown_id}." if stray.shown_id else ""
    no_scores = [None] * (3 + len(key.questions))
    return ["", "", ", ".join(stray.flags), *no_scores, stray.file, " ".join(stray.flags.values()) + shows]


def _answer_rows(marked: Result) -> Iterator[Row]:
    paper = marked.paper
    for problem, parts in marked.parts.items():
        for part in parts:
            right = paper.answers[problem][part.name]
            yield (
                paper.id,
                paper.name,
                problem,
                part.name,
                part.typed,
                right,
                part.status,
                part.kind,
                part.points,
            )


def _write_gradebook(folder: Path, key: Key, rows: list[Row]) -> None:
    """As CSV, and as a workbook, since Excel drops an ID's leading zeros from any CSV file."""
    problems = [question.name for question in key.questions]
    header = ["ID", "Name", "Status", "Score", "Out of", "Percent", *problems, "File", "Notes"]
    with csv_file(folder / "gradebook.csv", header) as add:
        for row in rows:
            add(row)
    book = Workbook(write_only=True)
    sheet = book.create_sheet("Gradebook")
    sheet.freeze_panes = "C2"
    for letter, width in zip("ABC", (14, 28, 24), strict=True):
        sheet.column_dimensions[letter].width = width

    def text(value: str) -> object:
        cell = WriteOnlyCell(sheet, value)
        cell.data_type = "s"  # or "=..." would be saved as a formula
        return cell

    for row in (header, *rows):
        sheet.append([text(x) if isinstance(x, str) and x.startswith(("=", "#")) else x for x in row])
    book.save(folder / "gradebook.xlsx")
