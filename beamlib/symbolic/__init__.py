"""Beams in symbols, solved by the textbook's hand method.

The classes and their arguments are those of the numeric beams, with SymPy expressions in place of quantities.
`DistributedLoad` adds a load of any shape, written in `x`, the distance from the left end.

>>> import sympy as sp
>>> from beamlib import symbolic as bs
>>> w, L, EI = sp.symbols("w L EI")
>>> bs.Beam.simple(L, bs.UniformLoad(w), EI=EI).deflection(L / 2)
-5*L**4*w/(384*EI)
"""

# A name imported "as" itself is for beamlib's own pictures and working, and is not part of `bs`.
from beamlib.symbolic._algebra import Expr as Expr
from beamlib.symbolic._algebra import X as X
from beamlib.symbolic._algebra import as_function as as_function
from beamlib.symbolic._algebra import exact as exact
from beamlib.symbolic._algebra import in_decimals as in_decimals
from beamlib.symbolic._algebra import integrated as integrated
from beamlib.symbolic._algebra import is_awkward as is_awkward
from beamlib.symbolic._algebra import like_terms as like_terms
from beamlib.symbolic._algebra import sign as sign
from beamlib.symbolic._algebra import value_at as value_at
from beamlib.symbolic._expressions import x
from beamlib.symbolic._hand_method import Condition as Condition
from beamlib.symbolic._hand_method import HandSolution as HandSolution
from beamlib.symbolic._hand_method import Hold as Hold
from beamlib.symbolic._hand_method import Question as Question
from beamlib.symbolic._hand_method import Spreading as Spreading
from beamlib.symbolic._hand_method import Unknown as Unknown
from beamlib.symbolic._loads_and_supports import (
    Couple,
    DistributedLoad,
    Fixed,
    LinearLoad,
    Pin,
    PointLoad,
    Roller,
    Spring,
    UniformLoad,
)
from beamlib.symbolic._segment_formulas import Formulas as Formulas
from beamlib.symbolic._segment_formulas import Landmark as Landmark
from beamlib.symbolic._symbolic_beam import Beam
from beamlib.symbolic._symbolic_records import SymbolicRecord as SymbolicRecord
from beamlib.symbolic._symbolic_records import symbolic_record as symbolic_record
from beamlib.symbolic._time_limit import in_good_time as in_good_time
from beamlib.symbolic._zeros import Undecided as Undecided

__all__ = [
    "Beam",
    "Couple",
    "DistributedLoad",
    "Fixed",
    "LinearLoad",
    "Pin",
    "PointLoad",
    "Roller",
    "Spring",
    "UniformLoad",
    "x",
]


def __dir__() -> list[str]:
    return __all__
