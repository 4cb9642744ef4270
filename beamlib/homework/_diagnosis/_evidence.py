"""Weighing the explanations of a wrong number against each other, by Bayes' rule.

An explanation's strength is how common its slip is, times how well its value fits the figures typed. Its
chance is its share of all the strength, counting that of "a slip that is not on the list". So four matching
figures say more than three, a rare slip needs a closer match, and in a crowd no one slip is sure.
"""

import math
from collections.abc import Hashable, Mapping
from functools import cache
from typing import NamedTuple

import numpy as np

from beamlib.homework import _mistakes as kinds
from beamlib.homework._diagnosis._dossier import Dossier
from beamlib.homework._diagnosis._places import Slip
from beamlib.homework._diagnosis._suspects import Suspects, slips_in
from beamlib.homework._diagnosis._trials import Values
from beamlib.homework._formulas import Numbers
from beamlib.homework._scheme import Step, work_out

# How far a student's own rounding moves an answer beyond its last figure, and how often it moves that far.
_DRIFTS, _DRIFT_SHARES = np.array([0.0001, 0.001, 0.003, 0.01]), np.array([0.55, 0.35, 0.08, 0.02])
# Where an unlisted slip lands: the width of each band, in natural logarithms of the answer, and its share.
_STRAYS = ((0.02, 0.02), (1.5, 0.78), (5.0, 0.2))
_UNLISTED = 1.2  # the odds of an unlisted slip, set high enough that few random numbers are given a name
_NOT_CARRIED = 0.3  # how often a part is worked from the right value of one that was typed wrong
_SIGN_IGNORED = 0.1  # how often a size that comes out negative is typed without a second thought
_BORNE_OUT = 20  # how much likelier a slip is, once it is certain in another part
_DECISIVE = 10  # slips that outweigh the unlisted by this much leave no need to try rarer ones


class Attempt(NamedTuple):
    """A value that a student gave, in SI; whether it was right; and its `spread` from rounding."""

    value: float
    right: bool
    spread: float = 0.0


History = dict[str, list[Attempt]]
"""The attempts at each part, the latest last."""


class Explanation(NamedTuple):
    """One or two slips that give the `value` typed. `carried` if a wrong earlier answer plays a part too."""

    slips: tuple[Slip, ...]
    value: float
    carried: bool
    chance: float


class _Hearing(NamedTuple):
    """The explanations of one part with their strengths, and the strength of "none of these"."""

    explanations: list[Explanation]
    unlisted: float

    def normalised(self) -> list[Explanation]:
        total = self.unlisted + sum(each.chance for each in self.explanations)
        return [each._replace(chance=each.chance / total) for each in self.explanations]


class Detective:
    """Explains wrong answers to one problem. What it derives is kept for the next student."""

    def __init__(self, dossier: Dossier) -> None:
        self.dossier = dossier
        self._slips_in = cache(lambda name: slips_in(dossier, name))
        self._suspects = cache(
            lambda steps: Suspects(dossier, steps, [self._slips_in(name) for name in steps])
        )
        self._behind = cache(dossier.behind)

    def explain(self, numbers: Numbers, latest: Mapping[str, Attempt]) -> dict[str, list[Explanation]]:
        """For each wrong number among the `latest` attempts, its explanations, the likeliest first."""
        cases = {
            name: self._case(self.dossier.steps[name], numbers, latest)
            for name, attempt in latest.items()
            if self.dossier.steps[name].continuous and attempt.value and not attempt.right
        }
        support = {name: _support(case) for name, case in cases.items()}
        explained = {}
        for name, case in cases.items():
            others = [each for other, each in support.items() if other != name]
            stronger = [
                each._replace(chance=each.chance * _borne_out(each, others)) for each in case.explanations
            ]
            explained[name] = _distinct(_Hearing(stronger, case.unlisted).normalised())
        return explained

    def _case(self, part: Step, numbers: Numbers, latest: Mapping[str, Attempt]) -> _Hearing:
        # A slip is sought only since the last parts that were typed, so none that is right is blamed.
        behind = self._behind(part.name, frozenset(latest))
        steps = (*(name for name in behind if name not in latest), part.name)
        typed = {name: latest[name] for name in behind if name in latest}
        attempt = latest[part.name]
        own, spread = self._own_working(part, steps, numbers, typed)
        expected = own[part.name] if own[part.name] and math.isfinite(own[part.name]) else numbers[part.name]
        if part.near(attempt.value, expected):
            return _Hearing([], 1.0)
        suspects = self._suspects(steps)
        weights = suspects.weights * self._credence(steps, latest)[suspects.step_of]
        unlisted = _UNLISTED * (weights.sum() + 5) * _stray_density(attempt.value, expected)
        workings = [(numbers, 1.0)] if own is numbers else [(numbers, _NOT_CARRIED), (own, 1.0)]
        found: list[Explanation] = []
        alone = np.empty((len(workings), len(weights)))  # what each slip gives by itself
        for trials in suspects.rounds():
            values = [trials.run(working) for working, _ in workings]
            for (working, share), value, singly in zip(workings, values, alone, strict=True):
                if trials.chosen.shape[1] == 1:
                    singly[trials.chosen[:, 0]] = value
                near, fit = _fit(part, value, attempt.value, attempt.spread + spread)
                strengths = share * fit * suspects.priors(trials.chosen[near], weights)
                for trial, strength in zip(near.tolist(), strengths.tolist(), strict=True):
                    chosen = trials.chosen[trial].tolist()
                    idle = [working[part.name], *(singly[chosen] if len(chosen) > 1 else ())]
                    if strength > unlisted / 300 and not any(math.isclose(value[trial], x) for x in idle):
                        carried = not math.isclose(value[trial], values[0][trial])
                        slips = tuple(suspects.slips[each] for each in chosen)
                        found.append(Explanation(slips, float(value[trial]), carried, strength))
            if sum(each.chance for each in found) >= _DECISIVE * unlisted:
                break
        return _Hearing(found, unlisted)

    def _own_working(
        self, part: Step, steps: tuple[str, ...], numbers: Numbers, typed: Mapping[str, Attempt]
    ) -> tuple[Numbers, float]:
        """The problem reworked from the student's wrong answers, and how far their rounding could move it."""
        chain = [self.dossier.steps[name] for name in steps]
        wrong = {name: each.value for name, each in typed.items() if not each.right}
        own = work_out(chain, numbers, wrong) if wrong else numbers
        rounded = (
            work_out(chain, numbers, {name: each.value for name, each in typed.items()}) if typed else own
        )
        moved = abs(rounded[part.name] / own[part.name] - 1) if own[part.name] else 0.0
        spread = sum(typed[name].spread for name in wrong) / 2 + (moved if math.isfinite(moved) else 0.0)
        return own, min(spread, 0.005)

    def _credence(self, steps: tuple[str, ...], latest: Mapping[str, Attempt]) -> Values:
        """For each step, how far a slip in it can be believed, given the right answers that rest on it."""
        cleared = {step for name, each in latest.items() if each.right for step in self._behind(name)}
        doubt = [(0.03 if self.dossier.steps[n].asked else 0.2) if n in cleared else 0.8 for n in steps[:-1]]
        return np.array([*doubt, 1.0])


def _fit(part: Step, values: Values, typed: float, spread: float) -> tuple[np.ndarray, Values]:
    """The trials whose values come near `typed`, and the density of the chance of typing it after each."""
    errors = np.abs(values - typed if part.signed else np.abs(values) - abs(typed))
    widths = _DRIFTS + spread
    near = np.flatnonzero(errors <= widths[-1] * abs(typed))
    density = (errors[near, None] <= widths * abs(typed)) @ (_DRIFT_SHARES / (2 * widths))
    return near, density * np.where(values[near] * typed < 0, _SIGN_IGNORED, 1.0)


def _stray_density(typed: float, expected: float) -> float:
    distance = abs(math.log(abs(typed / expected))) if expected else 1.0
    return sum(share * math.exp(-distance / width) / (2 * width) for width, share in _STRAYS) + 1e-3


def _idea(slip: Slip) -> Hashable:
    return slip.idea or slip.edits


def _support(case: _Hearing) -> dict[Hashable, float]:
    """The chance of each misunderstanding, on the evidence of one part alone."""
    support: dict[Hashable, float] = {}
    for each in case.normalised():
        for idea in {_idea(slip) for slip in each.slips}:
            support[idea] = support.get(idea, 0.0) + each.chance
    return support


def _borne_out(explanation: Explanation, others: list[dict[Hashable, float]]) -> float:
    return math.prod(
        1 + _BORNE_OUT * max((each.get(_idea(slip), 0.0) for each in others), default=0.0)
        for slip in explanation.slips
    )


def _distinct(explanations: list[Explanation]) -> list[Explanation]:
    """The explanations, likeliest first, with any that retell a likelier one counted as that one."""
    distinct: list[Explanation] = []
    for each in sorted(explanations, key=lambda each: -each.chance * (5 if _drops_a_term(each) else 1)):
        place = next((i for i, other in enumerate(distinct) if _retells(each, other)), None)
        if place is None:
            distinct.append(each)
        else:
            distinct[place] = distinct[place]._replace(chance=distinct[place].chance + each.chance)
    return sorted(distinct, key=lambda each: -each.chance)


def _drops_a_term(explanation: Explanation) -> bool:
    return len(explanation.slips) == 1 and explanation.slips[0].edits[0].scale == 0


def _retells(story: Explanation, other: Explanation) -> bool:
    """Whether two explanations give one value by what a student would call the same slip."""
    if story.slips == other.slips:
        return True
    if (
        _drops_a_term(other)
        and not story.slips[0].idea
        and math.isclose(story.value, other.value, rel_tol=1e-3)
    ):
        return True  # there are many ways to make a term too small to matter
    if not math.isclose(abs(story.value), abs(other.value), rel_tol=1e-9):
        return False
    if len(story.slips) != len(other.slips):
        # A long way round to the same place, unless it is made of mistakes that are common.
        return len(story.slips) > len(other.slips) and not all(slip.by_author for slip in story.slips)
    return all(
        (a.terms[:1] == b.terms[:1] and a.step == b.step and not a.foreseen)  # d for r is twice r
        or (a.kind == b.kind and (a.kind in kinds.IN_UNITS or _idea(a) == _idea(b)))
        or (a.step == b.step and not a.foreseen and (b.foreseen or a.kind == b.kind))
        for a, b in zip(story.slips, other.slips, strict=True)
    )
