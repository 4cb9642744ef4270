"""Homework with each student's own numbers, and a checker that says what went wrong.

>>> from beamlib import homework
>>> problem = homework.problem("nailed-tee", student="s1234")
>>> problem.check(V=2 * problem.answers["V"]).marks["V"].kind
'total load for V'
"""

from beamlib.homework._answers import is_blank as is_blank
from beamlib.homework._answers import keyed as keyed
from beamlib.homework._catalogue import names, problem
from beamlib.homework._catalogue import template as template
from beamlib.homework._exercise import exercise
from beamlib.homework._feedback import Feedback
from beamlib.homework._formulas import symbols as symbols
from beamlib.homework._handout import Handout as Handout
from beamlib.homework._handout import handout as handout
from beamlib.homework._handout import marking_scheme as marking_scheme
from beamlib.homework._marking import Marker as Marker
from beamlib.homework._piece import piece
from beamlib.homework._problem import Problem
from beamlib.homework._recording import HEADING as HEADING
from beamlib.homework._recording import RAN as RAN
from beamlib.homework._recording import answer_sheet
from beamlib.homework._scheme import Step as Step
from beamlib.homework._template import Template, define
from beamlib.homework._trainer import diagrams

__all__ = [
    "Feedback",
    "Problem",
    "Template",
    "answer_sheet",
    "define",
    "diagrams",
    "exercise",
    "names",
    "piece",
    "problem",
]


def __dir__() -> list[str]:
    """What a user may rely on. The other names here are for `classroom`."""
    return __all__
