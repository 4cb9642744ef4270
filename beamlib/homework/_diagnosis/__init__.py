"""Finding the slip behind a wrong number, from the solution's own formulas.

1. `_formula_slips` and `_value_slips` list what a student might do to each formula, and how often.
   `_suspects` gathers those that lead to a part, with the mistakes that its author foresaw.
2. `_trials` reworks the problem under every slip, and under the likelier pairs, all at once in arrays.
3. `_evidence` weighs each against the typed figures, against the others, and against "none of these".
4. `_wording` says what went wrong, as surely as the evidence allows.
"""

from beamlib.homework._diagnosis._dossier import Dossier
from beamlib.homework._diagnosis._evidence import Attempt, Detective, Explanation, History
from beamlib.homework._diagnosis._wording import GUESS, explained, listed

__all__ = ["GUESS", "Attempt", "Detective", "Dossier", "Explanation", "History", "explained", "listed"]
