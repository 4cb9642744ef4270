"""A problem reworked under thousands of slips at once.

Each trial is one element of an array. The formulas are worked out once, on whole arrays, and at every place
the elements whose trial has a slip there are changed. So a slip is carried down the later steps, and two
slips act together, with no more said.
"""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from beamlib.homework._diagnosis._dossier import tree
from beamlib.homework._diagnosis._places import Edit, Site, Slip
from beamlib.homework._scheme import Step
from beamlib.show.working import OPERATIONS, Evaluator, Term, evaluator

Indices = NDArray[np.intp]
Values = NDArray[np.float64]


class _SiteEdits(NamedTuple):
    """What happens at one site: which trials take another source, which a power, and every trial's scale."""

    sources: list[tuple[Evaluator, Indices]]
    raised: Indices
    powers: Values
    scales: Values

    def applied(self, value: Any, values: Mapping[str, Any]) -> Values:
        changed = np.empty(len(self.scales))
        changed[:] = value
        for source, trials in self.sources:
            instead = source(values)
            changed[trials] = instead[trials] if getattr(instead, "ndim", 0) else instead
        if len(self.raised):
            changed[self.raised] **= self.powers
        return changed * self.scales


class Trials:
    """The `steps`, worked once for each row of `chosen`, which holds the places in `slips` of its slips."""

    def __init__(self, steps: Sequence[Step], slips: Sequence[Slip], chosen: Indices) -> None:
        self.chosen = chosen
        edits: dict[Site, dict[int, Edit]] = {}
        for index in np.unique(chosen).tolist():
            for edit in slips[index].edits:
                edits.setdefault(edit.site, {})[index] = edit
        self._edits = {site: self._gathered(here, len(slips)) for site, here in edits.items()}
        self._steps = [(step.name, self._inside(tree(step), (step.name, ()))) for step in steps]

    def run(self, numbers: Mapping[str, Any]) -> Values:
        """The last step's value in each trial, or NaN where it has none."""
        values = dict(numbers)
        with np.errstate(all="ignore"):
            for name, work_out in self._steps:
                values[name] = work_out(values)  # set first, as a known mistake may be written as "2*I"
                if edits := self._edits.get((name, ())):
                    values[name] = edits.applied(values[name], values)
        return np.full(len(self.chosen), values[self._steps[-1][0]], dtype=float)

    def _gathered(self, edits: dict[int, Edit], count: int) -> _SiteEdits:
        scales, powers, source = np.ones(count), np.ones(count), np.full(count, -1)
        sources: dict[Term, int] = {}
        for index, edit in edits.items():
            scales[index], powers[index] = edit.scale, edit.power
            if edit.source:
                source[index] = sources.setdefault(edit.source, len(sources))
        scales, powers = scales[self.chosen].prod(axis=1), powers[self.chosen].prod(axis=1)
        source = source[self.chosen].max(axis=1)
        taken = [(evaluator(term, arrays=True), np.flatnonzero(source == i)) for term, i in sources.items()]
        raised = np.flatnonzero(powers != 1)
        return _SiteEdits(taken, raised, powers[raised], scales)

    def _inside(self, term: Term, site: Site) -> Evaluator:
        """How to work out `term`, with the slips inside it but not those at its own `site`."""
        if not term.args:
            return evaluator(term)
        apply = OPERATIONS[term.op].on_arrays
        args = [self._slipped(arg, (site[0], (*site[1], index))) for index, arg in enumerate(term.args)]
        return lambda values: apply(*[arg(values) for arg in args])

    def _slipped(self, term: Term, site: Site) -> Evaluator:
        inside, edits = self._inside(term, site), self._edits.get(site)
        return (lambda values: edits.applied(inside(values), values)) if edits else inside
