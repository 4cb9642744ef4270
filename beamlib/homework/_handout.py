"""What `classroom` needs of a problem, as plain records."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from beamlib.homework import _pages
from beamlib.homework._problem import Problem
from beamlib.homework._scheme import Step
from beamlib.homework._template import Template
from beamlib.show.working import Steps

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(frozen=True)
class Handout:
    """A problem with one set of numbers: what its student reads, and what the key keeps.

    `statement` and `task` are Markdown. `numbers` holds every step in SI, and `givens` names those that
    were drawn. `plot` is None for a problem with no figure.
    """

    name: str
    title: str
    statement: str
    task: str
    parts: tuple[Step, ...]
    givens: tuple[str, ...]
    numbers: dict[str, float]
    answers: dict[str, str]
    alt: str
    plot: Callable[[], "Figure"] | None
    solution: Callable[[], Steps]


def handout(template: Template, student: str, secret: str) -> Handout:
    """The problem as `student` gets it in the assignment that has this `secret`."""
    problem = Problem(template, student, secret)
    return Handout(
        name=template.name,
        title=template.title,
        statement=problem.statement,
        task=_pages.task(template),
        parts=tuple(template._steps[name] for name in template.parts),
        givens=tuple(template._choices),
        numbers=problem._numbers,
        answers={part: str(answer) for part, answer in problem.answers.items()},
        alt=template._alt,
        plot=problem.plot if template._figure else None,
        solution=problem.solution,
    )


def marking_scheme(template: Template) -> dict[str, Any]:
    """All that a `Marker` needs besides a student's numbers, as JSON data."""
    return template._scheme()
