"""The web pages: feedback, the class summary and worked solutions. Each is one file, to send or print."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path

from jinja2 import Environment, PackageLoader, StrictUndefined

from beamlib.classroom._key import Key, Paper
from beamlib.classroom._results import Result
from beamlib.classroom._summary import Summary
from beamlib.homework import Problem
from beamlib.show.canvas import MATHJAX_ONLINE
from beamlib.show.working import Steps

# A student is told these. The gradebook's notes can name other students, so they stay with the instructor.
_NOTICES = {
    "missing": "No notebook of yours was found among the submissions.",
    "corrupt": "A file of yours was damaged and could not be read.",
    "too large": "A notebook of yours was over 20 MB and was not read.",
    "not a notebook": "The file that you handed in is not a notebook. Hand in the .ipynb file itself.",
    "other assignment": "A notebook that you handed in belongs to another assignment.",
    "out of date": "A notebook that you handed in is an earlier version of this assignment.",
    "unidentified": "A notebook that you handed in is not the one that you were given.",
    "doubled": "You handed in more than one notebook. The one with most answers counts, then the newest.",
    "no answers": "Your notebook holds no answers. Did you save it before handing it in?",
    "cell missing": "The answer cell of a problem is missing from your notebook.",
    "answered twice": "You answered a part in two cells. The lower one counts.",
    "run out of order": "You ran your working again after an answer cell. What that cell showed counts.",
}
_VERDICTS = {
    "correct": "Correct",
    "carried": "Carried error",
    "mistake": "Known mistake",
    "wrong": "Not right",
    "unreadable": "Unreadable",
    "not run": "Not run",
    "stale": "Stale",
    "blank": "Blank",
}


def write_feedback(path: Path, key: Key, result: Result, show_answers: bool) -> None:
    notices = [_NOTICES[status] for status in result.flags if status in _NOTICES]
    _write(path, "feedback", key=key, result=result, notices=notices, show_answers=show_answers)


def write_summary(path: Path, summary: Summary) -> None:
    _write(path, "summary", key=summary.key, summary=summary)


def write_solution(
    path: Path, title: str, paper: Paper, problems: Sequence[Problem], figures: Sequence[str]
) -> None:
    from nbconvert.filters.markdown import markdown2html_mistune as to_html

    sections = []
    for problem, figure in zip(problems, figures, strict=True):
        solution = problem.solution()
        question, working = to_html(problem.statement), to_html(solution._repr_markdown_())
        plain = f"{Steps(problem.statement)!r}\n\n{solution!r}"
        sections.append((problem.title, question, figure, working, plain))
    _write(path, "solution", title=title, paper=paper, sections=sections, mathjax=MATHJAX_ONLINE)


def _write(path: Path, page: str, **values: object) -> None:
    path.write_bytes(_pages().get_template(f"{page}.html").render(values, verdicts=_VERDICTS).encode())


@cache
def _pages() -> Environment:
    loader = PackageLoader("beamlib.classroom", "pages")
    return Environment(
        loader=loader, autoescape=True, trim_blocks=True, undefined=StrictUndefined, auto_reload=False
    )
