"""A second beam solver, in exact fractions, that shares neither code nor method with beamlib's.

It uses Macaulay's brackets: M(x) is a sum of terms c⟨x − a⟩ⁿ/n!, and the unknowns are the reactions, the kink
at each hinge, and the slope and deflection at x = 0.
"""

from fractions import Fraction
from math import factorial

from tests.beams.cases import Case

ORDER = {"shear": -1, "moment": 0, "slope": 1, "deflection": 2}


class Mechanism(Exception):
    """The equations have no single solution."""


def bracket(x, a, n, side):
    if n < 0 or x < a or (x == a and side == "left"):
        return 0
    return (x - a) ** n / factorial(n)


def eliminate(rows):
    """Gauss-Jordan elimination on rows that end with their right-hand sides."""
    for i in range(len(rows)):
        pivot = next((r for r in range(i, len(rows)) if rows[r][i]), None)
        if pivot is None:
            raise Mechanism
        rows[i], rows[pivot] = rows[pivot], rows[i]
        top = [Fraction(entry) / rows[i][i] for entry in rows[i]]
        rows = [[a - row[i] * b for a, b in zip(row, top, strict=True)] if row[i] else row for row in rows]
        rows[i] = top
    return [row[-1] for row in rows]


class Exact:
    """A term is (c, a, n). With n = −2 it is a kink of c at a, and with n = −3 a lift of the whole beam."""

    def __init__(self, case: Case):
        F = Fraction
        self.stretches = [tuple(map(F, stretch)) for stretch in case.EI]
        loads = [(-F(P), F(x), 1) for x, P in case.forces] + [(-F(M), F(x), 0) for x, M in case.couples]
        for a, b, w0, w1 in (map(F, spread) for spread in case.spreads):
            k = (w1 - w0) / (b - a)
            loads += [(-w0, a, 2), (-k, a, 3), (w1, b, 2), (k, b, 3)]
        clamps = [F(x) for x, kind, _ in case.supports if kind == "fixed"]
        unknowns = [(1, F(x), 1) for x, _, _ in case.supports] + [(-1, x, 0) for x in clamps]
        unknowns += [(1, F(x), -2) for x in (0, *case.hinges)] + [(1, 0, -3)]

        def equation(name, x, target=0):
            row = [self.effect([term], name, F(x)) for term in unknowns]
            return [*row, target - self.effect(loads, name, F(x))]

        rows = []
        for i, (x, kind, value) in enumerate(case.supports):
            rows.append(equation("deflection", x, 0 if kind == "spring" else -F(value)))
            rows[i][i] += 1 / F(value) if kind == "spring" else 0
        rows += [equation("slope", x) for x in clamps]
        rows += [equation("moment", x) for x in (*case.hinges, case.length)]
        found = eliminate([*rows, equation("shear", case.length)])
        self.terms = loads + [(c * size, a, n) for size, (c, a, n) in zip(found, unknowns, strict=True)]
        moments = dict(zip(clamps, found[len(case.supports) :], strict=False))
        self.reactions = [
            (float(R), float(moments.get(x, 0))) for R, (x, _, _) in zip(found, case.supports, strict=False)
        ]

    def effect(self, terms, name, x, side="right"):
        order = ORDER[name]

        def integral(times, upto, side="right"):
            return sum(c * bracket(upto, a, n + times, side) for c, a, n in terms if n >= 0)

        if order <= 0:
            return integral(order, x, side)
        total = sum(c * bracket(x, a, order - 1, side) for c, a, n in terms if n == -2)
        total += sum(c for c, _, n in terms if n == -3 and order == 2)
        for start, end, EI in self.stretches:
            if start < x:
                end = min(end, x)
                first, last = integral(1, start), integral(1, end)
                sag = integral(2, end) - integral(2, start) - first * (end - start)
                total += (last - first if order == 1 else sag + (last - first) * (x - end)) / EI
        return total

    def __call__(self, name: str, x: float, side: str = "right") -> float:
        return float(self.effect(self.terms, name, Fraction(x), side))
