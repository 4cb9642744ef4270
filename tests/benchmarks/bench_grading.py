"""Grading beside nbformat reading the same files; and a class of 1,000 from one notebook to both uploads."""

import contextlib
import io
import json
import random
import subprocess
import sys
import tempfile
import time
import zipfile
from functools import cache, partial
from pathlib import Path
from unittest.mock import patch

import nbformat

from beamlib.classroom import _assigning as assigning
from beamlib.classroom import _papers as papers
from beamlib.classroom._grading import grade
from beamlib.classroom._key import KEY_FILE, Key, Paper, Question
from beamlib.classroom._pictures import png_tag
from beamlib.classroom._roster import Student
from beamlib.homework import HEADING, RAN, Step, handout, template
from tests.benchmarks.bench_lessons import PEAK
from tests.classroom.course import Shared, Sheet, read_csv

PROBLEMS = ("nailed-tee", "round-pin", "lightest-w-shape")
SIZES = (100, 1000)
ROUNDS = 3


def assign(folder: Path, size: int) -> None:
    students = [Student(f"s{number:04}", f"Student Number{number}") for number in range(size)]
    assigning.assign(students, [template(name) for name in PROBLEMS], folder)


def prepare(folder: Path, size: int) -> None:
    """A class and its submissions. To save minutes, all share one picture a problem and have no solutions."""
    picture = cache(lambda name: png_tag(handout(template(name), "", "")))
    nothing = {"solution": lambda *_: None, "write_solutions": lambda *_: None}
    with patch.multiple(papers, png_tag=lambda problem: picture(problem.name), **nothing):
        assign(folder, size)
    rng = random.Random(size)
    key = Key.read(folder / KEY_FILE)
    for paper in key.papers:
        sheet = Sheet(folder, paper.id)
        for question in key.questions:
            fill(sheet, question, paper, rng)
        sheet.save(folder / "in" / f"number{paper.id[1:]}student_77_{paper.id}.ipynb")


def fill(sheet: Sheet, question: Question, paper: Paper, rng: random.Random) -> None:
    """Answers of which 30% are wrong, a third of those in no known way, and half are computed."""
    numbers, texts = paper.numbers[question.name], {}
    for name, entry in question.parts.items():
        part, right = Step.from_json(entry), numbers[name]
        known = [value for _, value in part.wrong_values(numbers)]
        odd = right if part.options else right * rng.uniform(1.1, 1.9)
        texts[name] = str(part.value(rng.choices([right, rng.choice(known or [odd]), odd], [7, 2, 1])[0]))
    sheet.type(question.name, **texts)
    sheet.write(question.name, **{part: f"my_{part}," for part in texts if rng.random() < 0.5})
    cell = sheet.cell(question.name)
    shown = "\n".join([f"{HEADING}{question.name}:", *(f"{part} = {text}" for part, text in texts.items())])
    output = {"output_type": "display_data", "data": {"text/plain": shown}, "metadata": {RAN: cell["source"]}}
    cell.update(execution_count=1, outputs=[output])


def read_all(folder: Path) -> None:
    for path in (folder / "in").iterdir():
        nbformat.read(path, as_version=4)


def grade_all(folder: Path) -> None:
    with tempfile.TemporaryDirectory(dir=folder) as out:
        summary = grade(folder, folder / "in", Path(out))
    assert list(summary.statuses) == ["graded"], summary.statuses


def seconds(job) -> float:
    """Processor time, which other work on the machine disturbs least."""
    start = time.process_time()
    job()
    return time.process_time() - start


def command(*arguments: object) -> tuple[float, float]:
    """The processor time and the peak megabytes of a command, Python's start included."""
    run = f"from beamlib.course._cli import main\nassert main({json.dumps(list(map(str, arguments)))}) == 0"
    code = f"{run}\nimport time\nprint(time.process_time())\n{PEAK}"
    *_, taken, peak = subprocess.run(
        [sys.executable, "-c", code], capture_output=True, check=True
    ).stdout.split()
    return float(taken), int(peak) / 1e6


def download(folder: Path, path: Path) -> None:
    """Canvas's zip of the one notebook, filled in by every student, with pictures among its outputs."""
    key, rng = Key.read(folder / KEY_FILE), random.Random(1)
    sheet = Shared(folder).start(key.papers[0].id)
    for cell in sheet.cells:
        if "\nshow_problem(" in cell["source"]:
            cell["outputs"] = sheet.shown[1:]
    blank = [cell["source"] for cell in sheet.cells]
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for number, paper in enumerate(key.papers):
            for cell, source in zip(sheet.cells, blank, strict=True):
                cell["source"] = source
            sheet.retype(f'"{paper.id}"').shown[1]["metadata"]["beamlib_ids"] = [paper.id]
            for question in key.questions:
                fill(sheet, question, paper, rng)
            archive.writestr(f"number{number}student_{7000 + number}_9{number}_homework.ipynb", sheet.text())


def three_steps(scratch: Path, size: int) -> None:
    export, folder, submissions = scratch / "canvas.csv", scratch / "one", scratch / "submissions.zip"
    rows = (f'"Number{n}, Student",{7000 + n},s{n:04},user{n},A,\n' for n in range(size))
    export.write_text(
        "Student,ID,SIS User ID,SIS Login ID,Section,HW (5)\nPoints Possible,,,,,10\n" + "".join(rows)
    )
    results = {
        "assign --one-notebook": command(
            "assign", export, "--problems", *PROBLEMS, "--out", folder, "--one-notebook"
        )
    }
    download(folder, submissions)
    results["grade with both uploads"] = command("grade", folder, submissions, "--gradebook", export)
    assert {row["Status"] for row in read_csv(folder / "grades" / "gradebook.csv")} == {"graded"}
    assert all(row["HW (5)"] for row in read_csv(folder / "grades" / "import.csv"))
    with zipfile.ZipFile(folder / "grades" / "feedback.zip") as archive:
        assert len(archive.namelist()) == size
    for name, (taken, peak) in results.items():
        print(f"{name}, {size} students: {taken:.0f} s (limit: 60), peak memory {peak:.0f} MB (limit: 500)")
    print(f"The one notebook is {(folder / 'hand-out' / 'one.ipynb').stat().st_size / 1e3:.0f} kB.")


def main() -> None:
    small, large = SIZES
    with tempfile.TemporaryDirectory() as scratch, contextlib.redirect_stderr(io.StringIO()):
        folders = {size: Path(scratch, str(size)) for size in SIZES}
        for size, folder in folders.items():
            prepare(folder, size)
        jobs = {(job, size): partial(job, folders[size]) for size in SIZES for job in (read_all, grade_all)}
        rounds = [{name: seconds(job) for name, job in jobs.items()} for _ in range(ROUNDS)]
        best = {name: min(each[name] for each in rounds) for name in jobs}
        memory = {size: command("grade", folder, folder / "in")[1] for size, folder in folders.items()}
        assign(Path(scratch, "warm"), 1)
        each = seconds(partial(assign, Path(scratch, "timed"), 20)) / 20
    print(f"{len(PROBLEMS)} problems a student. Processor time, best of {ROUNDS}, without Python's start.")
    for size in SIZES:
        reading, grading = best[read_all, size], best[grade_all, size]
        print(
            f"{size:>5} students: grade {grading:.2f} s, nbformat.read {reading:.2f} s, "
            f"ratio {grading / reading:.1f} (target: at most 5); peak memory {memory[size]:.0f} MB"
        )
    growth = best[grade_all, large] / best[grade_all, small]
    print(f"{large} against {small}: time x{growth:.1f} (target: at most 12), ", end="")
    print(f"memory x{memory[large] / memory[small]:.2f} (target: nearly flat)")
    print(f"assign, with pictures and solutions: {each:.2f} s a student, so {200 * each:.0f} s for 200")
    with tempfile.TemporaryDirectory() as scratch:
        three_steps(Path(scratch), large)
