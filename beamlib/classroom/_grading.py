"""`beamlib grade`: from a folder of submissions to a gradebook, feedback and a summary."""

from collections.abc import Iterator, Sequence
from datetime import datetime
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, is_zipfile

from beamlib.classroom._collecting import uploads
from beamlib.classroom._folders import Row, check_room, csv_file, drafted, file_stem, keep_from_git, progress
from beamlib.classroom._gradebook import Gradebook
from beamlib.classroom._in_notebook import plain_id
from beamlib.classroom._key import GRADES, HAND_OUT, KEY_FILE, PRIVATE, Key
from beamlib.classroom._owners import OTHER_ID, Owners
from beamlib.classroom._results import LATE, Result, result
from beamlib.classroom._submission import Submission, read_submission
from beamlib.classroom._summary import Summary
from beamlib.classroom._web import feedback_page, write_summary
from beamlib.units import InputError

IMPORT, FEEDBACK = "import.csv", "feedback.zip"
_REPORTS = ("gradebook.csv", "gradebook.xlsx", "answers.csv", "summary.html", FEEDBACK, IMPORT)
_ANSWER_COLUMNS = ("ID", "Name", "Problem", "Part", "Answer", "Right answer", "Verdict", "Mistake", "Points")


def grade(
    folder: Path,
    submissions: Path,
    out: Path,
    *,
    carried: float = 0.5,
    show_answers: bool = False,
    force: bool = False,
    gradebook: Path | None = None,
    column: str | None = None,
    encoding: str | None = None,
    due: datetime | None = None,
    accept: Sequence[str] = (),
) -> Summary:
    """Mark `submissions` against the key in `folder`, and write the reports to `out`."""
    key = Key.read(key_path(folder))
    accepted = set(map(plain_id, accept))
    if unknown := accepted - {plain_id(paper.id) for paper in key.papers}:
        raise InputError(f'--accept: no student has the ID "{min(unknown)}". Give one from gradebook.csv.')
    files = [*_REPORTS, *(_feedback_file(paper.id) for paper in key.papers)]
    check_room(out, files, force, "Add --force to grade again and replace it, or give another --out folder.")
    export = Gradebook(gradebook, key, column, encoding) if gradebook else None
    owners = Owners(key, export.students if export else ())
    skip = [out, *(folder / name for name in (PRIVATE, HAND_OUT, GRADES))]
    for submission in _submissions(key, submissions, skip):
        owners.add(submission)
        if submission.markable and (note := _lateness(submission, due)):
            submission.flags[LATE] = note
    if export:
        export.learn({student: _sender_ids(files) for student, files in owners.files.items()})

    def results() -> Iterator[Result]:
        for paper in progress(key.papers, "Marking", "students"):
            marked = result(
                key, paper, owners.files.pop(paper.id, []), carried, plain_id(paper.id) in accepted
            )
            if export:
                export.enter(marked)
                if note := export.lateness(paper.id):
                    marked.flags.setdefault(LATE, note)
            yield marked

    summary = Summary(key)
    with drafted(out, [".", "feedback"]) as draft:
        book = _write_results(draft, results(), summary, show_answers)
        for stray in owners.strays:
            stray.flags.pop(LATE, None)
            summary.statuses.update(list(stray.flags))
            book.append(_stray_row(key, stray))
        _write_gradebook(draft, key, book)
        if export:
            export.write(draft / IMPORT)
            summary.remarks += export.report()
        elif (out / IMPORT).exists():
            summary.remarks.append(f"{IMPORT} is from an earlier grading. To renew it, add --gradebook.")
        write_summary(draft / "summary.html", summary)
        keep_from_git(out, [f"/{name}" for name in (*_REPORTS, "feedback/", ".gitignore")])
    return summary


def key_path(folder: Path) -> Path:
    """The key of an assignment's folder, or of a folder that holds the key itself."""
    for path in (folder / KEY_FILE, folder / Path(KEY_FILE).name):
        if path.is_file():
            return path
    raise InputError(
        f"There is no key at {folder / KEY_FILE}. "
        "Give first the folder that you gave to assign --out, and then the submissions."
    )


def _feedback_file(student_id: str) -> str:
    return f"feedback/{file_stem(student_id)}.html"


def _submissions(key: Key, source: Path, skip: list[Path]) -> Iterator[Submission]:
    if not source.exists():
        raise InputError(f"There is no {source}. Give the folder or the zip file of submissions.")
    if source.is_file() and source.suffix.lower() == ".zip" and not is_zipfile(source):
        raise InputError(f"{source} is damaged or incomplete. Download it again.")
    total = sum(1 for _ in uploads(source, skip))
    if not total:
        raise InputError(f"There are no files in {source}. Put the students' notebooks there.")
    questions = {question.name: question for question in key.questions}
    for upload in progress(uploads(source, skip), "Reading", "files", total):
        yield read_submission(upload, questions)


def _lateness(submission: Submission, due: datetime | None) -> str:
    sent = submission.origin.sent
    if due and sent and sent.replace(second=0) > due:
        return f"It was handed in late, at {sent:%Y-%m-%d %H:%M}."
    return "The platform marked it late." if submission.origin.late else ""


def _sender_ids(files: Sequence[Submission]) -> list[str]:
    return [id_ for file in files if file.theirs and OTHER_ID not in file.flags for id_ in file.origin.ids]


def _write_results(
    folder: Path, results: Iterator[Result], summary: Summary, show_answers: bool
) -> list[Row]:
    """Write each student's answers and feedback, and return their rows of the gradebook."""
    book = []
    replies = {""}
    with (
        csv_file(folder / "answers.csv", _ANSWER_COLUMNS) as add,
        ZipFile(folder / FEEDBACK, "w", ZIP_DEFLATED) as archive,
    ):
        for marked in results:
            page = feedback_page(summary.key, marked, show_answers)
            (folder / _feedback_file(marked.paper.id)).write_bytes(page)
            if marked.reply not in replies:
                replies.add(marked.reply)
                archive.writestr(marked.reply.encode(errors="replace").decode(), page)
            elif marked.parts:
                summary.remarks.append(
                    f"{FEEDBACK} has no place for {marked.paper.id}. Send their page yourself."
                )
            summary.add(marked)
            book.append(_student_row(summary.key, marked))
            for row in _answer_rows(marked):
                add(row)
    return book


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
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell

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
