"""Finds where a design starts to pass, as one value changes.

Nothing is assumed about the function being searched, except that the values which pass lie together. It may
refuse some values (a tube narrower than its own walls), jump, or get worse again further on.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import partial

from beamlib.design._check import Check
from beamlib.units import InputError

EDGE = 1e-6  # a value this close to a refused one is the last that can be made
_FINER = 16  # points to each step of the grid, when looking for any value that is not refused


class Search:
    """Tries values along `grid`, which runs from the most daring value to the most cautious."""

    def __init__(self, trial: Callable[[float], Check | InputError], grid: Sequence[float]) -> None:
        self._trial, self.grid = trial, grid
        self.tried: dict[float, Check | InputError] = {}

    def at(self, x: float) -> Check | InputError:
        """The check at x, or the refusal of that value. Each is tried once."""
        if x not in self.tried:
            self.tried[x] = self._trial(x)
        return self.tried[x]

    def ratio(self, criterion: str | None, x: float) -> float:
        """The ratio for one criterion, or the largest of them all. A refused value is infinitely bad."""
        check = self.at(x)
        if isinstance(check, InputError):
            return math.inf
        return check.ratios[criterion] if criterion else check.ratio

    def first_to_pass(self, criterion: str | None) -> float | None:
        """The value nearest the start of the grid that passes, or None if none does."""
        ratio, grid = partial(self.ratio, criterion), list(self.grid)
        if all(ratio(x) == math.inf for x in grid):
            step = (grid[1] / grid[0]) ** (1 / _FINER)
            grid = [grid[0] * step**i for i in range(_FINER * (len(grid) - 1) + 1)]
        passing = next((x for x in grid if ratio(x) <= 1), None) or _lowest_point(ratio, grid)
        if ratio(passing) > 1:
            return None
        if passing == grid[0]:
            return passing
        before = [x for x in grid if (passing - x) * (grid[1] - grid[0]) > 0]
        return _boundary(ratio, before[-1], passing)


def _lowest_point(ratio: Callable[[float], float], grid: list[float]) -> float:
    """Close in on the best point of the grid, until a value passes or there is no room left."""
    for _ in range(30):
        i = min(range(len(grid)), key=lambda i: ratio(grid[i]))
        best, before, after = grid[i], grid[max(i - 1, 0)], grid[min(i + 1, len(grid) - 1)]
        level = max(ratio(before), ratio(after)) - ratio(best) < 1e-3 * (ratio(best) - 1)
        if level or not 1 < ratio(best) < math.inf:
            break
        grid = list(dict.fromkeys([before, math.sqrt(before * best), best, math.sqrt(best * after), after]))
    return best


def _boundary(ratio: Callable[[float], float], failing: float, passing: float) -> float:
    """The passing value next to the failing ones. Logarithms make a power law a line, found at once."""
    from scipy.optimize import brentq  # slow to load, so not until it is needed

    while ratio(failing) == math.inf:  # the edge of what is refused can only be found by halving
        if math.isclose(failing, passing, rel_tol=EDGE / 10):
            return passing
        middle = math.sqrt(failing * passing)
        failing, passing = (failing, middle) if ratio(middle) <= 1 else (middle, passing)
    ends, passed = {math.log(x): x for x in (failing, passing)}, [passing]

    def excess(log_x: float) -> float:
        x = ends.get(log_x) or math.exp(log_x)
        if (r := ratio(x)) <= 1:
            passed.append(x)
        # A ratio of exactly 1 at the passing end may be the far boundary, so it must not end the search.
        return math.log(min(max(r, 1e-30), 1e30)) - 1e-12 * (x == passing)

    root = math.exp(brentq(excess, min(ends), max(ends), xtol=1e-12, maxiter=200, disp=False))
    return min(passed, key=lambda x: abs(x - root))
