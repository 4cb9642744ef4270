"""Grading beside nbformat reading the same files, at two sizes of class; and the time to assign."""

import contextlib
import io
import json
import random
import subprocess
import sys
import tempfile
import time
from functools import cache, partial
from pathlib import Path
from unittest.mock import patch

import nbformat

from beamlib.classroom import _assigning as assigning
from beamlib.classroom import _notebook as notebook
from beamlib.classroom._grading import grade
from beamlib.classroom._key import KEY_FILE, Key
from beamlib.classroom._roster import Student
from beamlib.homework._catalogue import template
from beamlib.homework._problem import Problem
from beamlib.homework._recording import HEADING, RAN
from tests.benchmarks.bench_lessons import PEAK
from tests.classroom.course import Sheet

PROBLEMS = ("nailed-tee", "round-pin", "lightest-w-shape")
SIZES = (100, 1000)
ROUNDS = 3


def assign(folder: Path, size: int) -> None:
    students = [Student(f"s{number:04}", f"Student Number{number}") for number in range(size)]
    assigning.assign(students, [template(name) for name in PROBLEMS], folder)


def prepare(folder: Path, size: int) -> None:
    """A class and its submissions. To save minutes, all share one picture a problem and have no solutions."""
    picture = cache(lambda name: notebook.figure(Problem(template(name))))
    with patch.multiple(
        assigning, figure=lambda problem: picture(problem.name), write_solution=lambda *_: None
    ):
        assign(folder, size)
    rng = random.Random(size)
    key = Key.read(folder / KEY_FILE)
    for paper in key.papers:
        sheet = Sheet(folder, paper.id)
        for name in PROBLEMS:
            fill(sheet, Problem(template(name), paper.id, key.secret), rng)
        sheet.save(folder / "in" / f"number{paper.id[1:]}student_77_{paper.id}.ipynb")


def fill(sheet: Sheet, problem: Problem, rng: random.Random) -> None:
    """Answers of which 30% are wrong, a third of those in no known way, and half are computed."""
    texts = {}
    for part, right in problem.answers.items():
        known = [mistake.value for mistake in problem.mistakes if mistake.part == part]
        odd = right if isinstance(right, str) else right * rng.uniform(1.1, 1.9)
        texts[part] = str(rng.choices([right, rng.choice(known or [odd]), odd], [7, 2, 1])[0])
    sheet.type(problem.name, **texts)
    sheet.write(problem.name, **{part: f"my_{part}," for part in texts if rng.random() < 0.5})
    cell = sheet.cell(problem.name)
    shown = "\n".join([f"{HEADING}{problem.name}:", *(f"{part} = {text}" for part, text in texts.items())])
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


def peak_megabytes(folder: Path) -> float:
    arguments = json.dumps(["grade", str(folder), str(folder / "in")])
    code = f"from beamlib.course._cli import main\nassert main({arguments}) == 0\n{PEAK}"
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, check=True)
    return int(done.stdout.split()[-1]) / 1e6


def main() -> None:
    small, large = SIZES
    with tempfile.TemporaryDirectory() as scratch, contextlib.redirect_stderr(io.StringIO()):
        folders = {size: Path(scratch, str(size)) for size in SIZES}
        for size, folder in folders.items():
            prepare(folder, size)
        jobs = {(job, size): partial(job, folders[size]) for size in SIZES for job in (read_all, grade_all)}
        rounds = [{name: seconds(job) for name, job in jobs.items()} for _ in range(ROUNDS)]
        best = {name: min(each[name] for each in rounds) for name in jobs}
        memory = {size: peak_megabytes(folder) for size, folder in folders.items()}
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
