"""Homework with each student's own numbers, and a checker that says what went wrong.

>>> from beamlib import homework
>>> problem = homework.problem("nailed-tee", student="s1234")
>>> problem.check(V=2 * problem.answers["V"]).marks["V"].kind
'total load for V'
"""

from beamlib.homework._catalogue import names, problem
from beamlib.homework._classroom.recording import answer_sheet
from beamlib.homework._feedback import Feedback
from beamlib.homework._problem import Problem
from beamlib.homework._template import Template, define

__all__ = ["Feedback", "Problem", "Template", "answer_sheet", "define", "names", "problem"]
