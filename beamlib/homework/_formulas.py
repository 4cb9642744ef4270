"""A problem's numbers, and its formulas worked out from them.

One text, such as "w*L**2/8", gives the answer, the line in the worked solution, and the entry in an
instructor's key. `beamlib.show.working` holds the grammar.
"""

from collections.abc import Mapping

from beamlib.show.working import calculate as evaluate
from beamlib.show.working import symbols

__all__ = ["Numbers", "evaluate", "symbols"]

Numbers = Mapping[str, float]
"""A value in N, m and s for each name."""
