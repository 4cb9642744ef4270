"""The web pages: feedback, the class summary and worked solutions. Each is one file, to send or print."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from jinja2 import Environment, PackageLoader, StrictUndefined

from beamlib.classroom._key import Key, Paper
from beamlib.classroom._results import LATE, Result
from beamlib.classroom._summary import Summary
from beamlib.homework import Handout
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
    "mistyped ID": "The ID in your notebook is missing or mistyped. Your answers were marked all the same.",
    LATE: "This was handed in late.",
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


class SolutionText(NamedTuple):
    """A problem and its working, as HTML and as the plain text that stands in until MathJax arrives."""

    title: str
    question: str
    figure: str
    working: str
    plain: str


def notices(result: Result) -> list[str]:
    return [_NOTICES[status] for status in result.flags if status in _NOTICES]


def feedback_page(key: Key, result: Result, show_answers: bool) -> bytes:
    return _page("feedback", key=key, result=result, notices=notices(result), show_answers=show_answers)


def write_summary(path: Path, summary: Summary) -> None:
    path.write_bytes(_page("summary", key=summary.key, summary=summary))


def solution(problem: Handout, figure: str) -> SolutionText:
    from nbconvert.filters.markdown import markdown2html_mistune as to_html

    steps = problem.solution()
    plain = f"{Steps(problem.statement)!r}\n\n{steps!r}"
    return SolutionText(
        problem.title, to_html(problem.statement), figure, to_html(steps._repr_markdown_()), plain
    )


def write_solutions(path: Path, title: str, paper: Paper, sections: Sequence[SolutionText]) -> None:
    path.write_bytes(_page("solution", title=title, paper=paper, sections=sections, mathjax=MATHJAX_ONLINE))


def _page(name: str, **values: object) -> bytes:
    return _pages().get_template(f"{name}.html").render(values, verdicts=_VERDICTS).encode()


@cache
def _pages() -> Environment:
    loader = PackageLoader("beamlib.classroom", "pages")
    return Environment(
        loader=loader, autoescape=True, trim_blocks=True, undefined=StrictUndefined, auto_reload=False
    )
