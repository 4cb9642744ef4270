"""The slips that could explain a part, each listed once, and the pairs of them that are worth trying."""

import random
from collections.abc import Hashable, Iterator, Sequence
from functools import cached_property
from itertools import combinations

import numpy as np

from beamlib.homework import _mistakes as kinds
from beamlib.homework._diagnosis import _formula_slips, _value_slips
from beamlib.homework._diagnosis._dossier import Dossier, tree
from beamlib.homework._diagnosis._places import Slip, places, root
from beamlib.homework._diagnosis._trials import Indices, Trials, Values
from beamlib.homework._formulas import evaluate
from beamlib.homework._scheme import Method
from beamlib.show.working import Term, term_of

_FORESEEN = 4.0  # the weight of a mistake that the author thought common enough to list
_NO_SECOND = 120.0  # the weight of making no second slip, so that a short working seldom holds two
_MOST_PAIRS = 2500
_RAREST = 2e-5  # a pair with a smaller share of all the weight could never fit well enough to count
_TWO_COMMON, _TWO_OTHERS = 6.0, 0.8  # how readily two foreseen slips go together, and any other two


class Suspects:
    """The slips in the `steps` that lead to a part, with a trial and a weight for each, and for pairs."""

    def __init__(self, dossier: Dossier, steps: Sequence[str], in_each: Sequence[Sequence[Slip]]) -> None:
        self._steps = [dossier.steps[name] for name in steps]
        worked = [name for name in steps if _is_worked(dossier, name)]
        everywhere = [place for name in worked for place in places(dossier, root(dossier, name))]
        self.slips = [slip for slips in in_each for slip in slips]
        self.slips += [*_made_again(self.slips), *_value_slips.slips_throughout(dossier, everywhere)]
        self.weights = np.array([slip.weight for slip in self.slips])
        self.step_of = np.array([list(steps).index(slip.step) for slip in self.slips])

    def rounds(self) -> Iterator[Trials]:
        """The foreseen slips, then the derived ones, then pairs. The first is often enough."""
        yield self._foreseen
        yield self._derived
        yield self._pairs

    def priors(self, chosen: Indices, weights: Values) -> Values:
        """The weight of each trial that has these slips `chosen`, given the `weights` of all the slips.

        A second slip is drawn like the first, but two foreseen ones meet more often than that allows.
        """
        if chosen.shape[1] == 1:
            return weights[chosen[:, 0]]
        together = np.where((self.weights[chosen] >= _FORESEEN).all(axis=1), _TWO_COMMON, _TWO_OTHERS)
        return np.asarray(together * weights[chosen].prod(axis=1) / (weights.sum() + _NO_SECOND))

    @cached_property
    def _foreseen(self) -> Trials:
        return Trials(self._steps, self.slips, np.argwhere([slip.by_author for slip in self.slips]))

    @cached_property
    def _derived(self) -> Trials:
        return Trials(self._steps, self.slips, np.argwhere([not slip.by_author for slip in self.slips]))

    @cached_property
    def _pairs(self) -> Trials:
        order = np.argsort(-self.weights, kind="stable")[:200]
        chosen = order[np.column_stack(np.triu_indices(len(order), 1))]
        # Two versions of one foreseen mistake are rivals in one step, and one slip made again in two.
        kind = np.unique([slip.kind for slip in self.slips], return_inverse=True)[1][chosen]
        chosen = chosen[(self.weights[chosen] < _FORESEEN).any(axis=1) | (kind[:, 0] != kind[:, 1])]
        priors = self.priors(chosen, self.weights)
        likeliest = np.argsort(-priors, kind="stable")[:_MOST_PAIRS]
        worth_trying = likeliest[priors[likeliest] > _RAREST * self.weights.sum()]
        return Trials(self._steps, self.slips, np.sort(chosen[worth_trying], axis=1))


def slips_in(dossier: Dossier, name: str) -> list[Slip]:
    """The slips in one step: those that its author foresaw, and those derived from its formula."""
    top = root(dossier, name)
    foreseen = [
        top.slip(
            method.kind, _weight(method), method.message, source=term_of(method.formula, logic=True)
        )._replace(foreseen=True, idea=method.kind)
        for method in dossier.steps[name].methods
    ]
    if not _is_worked(dossier, name):
        return foreseen
    inside = list(places(dossier, top))
    algebra = [slip for place in inside for slip in _formula_slips.slips_at(dossier, place)]
    derived = [*algebra, *_repeated(algebra), *_value_slips.slips_in_step(dossier, inside)]
    return _merged(dossier, name, [*foreseen, *derived])


def _weight(method: Method) -> float:
    if method.kind in (kinds.POWER_OF_TEN, kinds.ROUNDED_EARLY, kinds.UNSAFE_ROUNDING):
        return _FORESEEN / 8  # these are listed as a matter of course
    return _FORESEEN / 2 if method.optional else _FORESEEN


def _is_worked(dossier: Dossier, name: str) -> bool:
    """Whether a step is arithmetic, as against a choice, a rounding or a look-up."""
    return dossier.steps[name].continuous and not dossier.steps[name].looked_up


def _repeated(slips: Sequence[Slip]) -> Iterator[Slip]:
    """The same slip in every term of the same shape: whoever leaves one d unsquared leaves them all."""

    def shape(term: Term) -> Hashable:
        return term.value if term.op == "number" else (term.op, *map(shape, term.args))

    groups: dict[Hashable, list[Slip]] = {}
    for slip in slips:
        edit, term = slip.edits[0], slip.terms[0]
        if len(slip.edits) == 1 and term.op != "name":
            source = shape(edit.source) if edit.source and edit.source.args else edit.source
            likeness = slip.kind if slip.kind in (kinds.RADIANS, kinds.WRONG_FUNCTION) else shape(term)
            groups.setdefault((slip.kind, likeness, source, edit.scale, edit.power), []).append(slip)
    for first, *others in groups.values():
        edits = {edit.site: edit for slip in (first, *others) for edit in slip.edits}
        if len(edits) > 1:
            words = f"{first.words}, and likewise in the other term{'s' * (len(edits) > 2)} of that kind"
            yield first._replace(
                edits=tuple(edits.values()), words=words, weight=1.5 * first.weight, arm=None
            )


def _made_again(slips: Sequence[Slip]) -> Iterator[Slip]:
    """One foreseen mistake in several steps: whoever forgets the hole in I forgets it in Q too."""
    alike: dict[Hashable, dict[str, Slip]] = {}
    for slip in slips:
        if slip.foreseen and slip.weight >= _FORESEEN and slip.kind not in kinds.IN_UNITS:
            alike.setdefault(slip.kind, {}).setdefault(slip.step, slip)
    for in_steps in alike.values():
        for count in (2, 3):
            for group in combinations(in_steps.values(), count):
                edits = tuple(edit for slip in group for edit in slip.edits)
                yield group[0]._replace(edits=edits, weight=_FORESEEN / 3, twin=None)


def _merged(dossier: Dossier, name: str, slips: list[Slip]) -> list[Slip]:
    """One slip for each group that always gives the same value, told as the likeliest of them is.

    Trying a few sets of arbitrary numbers shows which those are. A foreseen mistake takes on the edits of
    a derived twin, which touch only the term at fault, so that it can pair with a slip in another term.
    """
    step, rng = dossier.steps[name], random.Random(0)
    probes = [{each: rng.uniform(0.2, 0.95) for each in dossier.names} for _ in range(4)]
    trials = Trials([step], slips, np.arange(len(slips))[:, None])
    values = np.column_stack([trials.run(probe) for probe in probes])
    with np.errstate(all="ignore"):
        ratios = values / np.array([evaluate(step.formula, probe) for probe in probes])
        telling = np.isfinite(ratios).any(axis=1) & ~np.isclose(ratios, 1, rtol=1e-9, atol=0).any(axis=1)
        fractions, powers = np.frexp(np.nan_to_num(ratios))
    keys = np.column_stack([fractions.round(9), powers]).tolist()
    groups: dict[Hashable, list[Slip]] = {}
    for index, slip in enumerate(slips):
        proved = telling[index] and not any(map(_branches, (tree(step), slip.edits[0].source)))
        groups.setdefault(tuple(keys[index]) if proved else index, []).append(slip)
    merged = []
    for group in groups.values():
        foreseen = [slip for slip in group if slip.by_author]
        lead, *rest = sorted(group, key=lambda slip: (slip not in foreseen, not slip.foreseen, -slip.weight))
        derived = [slip for slip in (lead, *rest) if slip not in foreseen]
        weight = lead.weight + 0.5 * sum(slip.weight for slip in derived if slip is not lead)
        twin = next((slip for slip in derived if _adds_to(slip, lead)), None)
        merged.append(lead._replace(edits=(derived or [lead])[0].edits, weight=weight, twin=twin))
        merged += [slip for slip in foreseen if slip is not lead]
    return merged


def _branches(term: Term | None) -> bool:
    """Whether `term` chooses or rounds, so that a few sets of numbers may not show all that it can do."""
    return term is not None and any(
        each.op in ("max", "min", "up", "down", "only_if") for each in term.walk()
    )


def _adds_to(slip: Slip, lead: Slip) -> bool:
    """Whether `slip` is common enough to mention beside `lead`, and points to a term that `lead` does not."""
    site = slip.edits[0].site
    if not lead.foreseen and (
        lead.edits[0].scale == 0 or slip.words == lead.words or slip.kind == kinds.WRONG_VALUE
    ):
        return False
    return slip.weight >= 0.15 and not slip.foreseen and bool(site[1]) and site != lead.edits[0].site
