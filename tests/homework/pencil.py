"""A student with a pencil: statics that owes nothing to the solver, and slips made one at a time."""

from itertools import pairwise

import numpy as np
from numpy.polynomial import Polynomial

import beamlib as bl


def metres(quantity, default=None):
    return default if quantity is None else round(quantity.m_as("m"), 9)


class Pencil:
    """A determinate beam in kN and m, solved from equilibrium and M = 0 at each hinge."""

    def __init__(self, beam):
        self.length = length = metres(beam.length)
        self.forces, self.couples, self.spreads = [], [], []  # upward, clockwise and downward
        for load in beam.loads:
            if isinstance(load, bl.PointLoad):
                self.forces.append((metres(load.at), -load.P.m_as("kN")))
            elif isinstance(load, bl.Couple):
                self.couples.append((metres(load.at), -load.M.m_as("kN*m")))
            else:
                ends = (load.w, load.w) if isinstance(load, bl.UniformLoad) else (load.w_start, load.w_end)
                a, b, (first, last) = (
                    metres(load.start, 0),
                    metres(load.end, length),
                    [w.m_as("kN/m") for w in ends],
                )
                self.spreads.append((a, b, first + (last - first) / (b - a) * Polynomial([-a, 1])))
        self.supports = [metres(each.at) for each in beam.supports]
        self.walls = [metres(each.at) for each in beam.supports if isinstance(each, bl.Fixed)]
        self.hinges = [metres(x) for x in beam.hinges]
        cuts = [*self.hinges, length + 1]
        rows = [[max(x - a, 0) for a in self.supports] + [x > a for a in self.walls] for x in cuts]
        rows.append([1] * len(self.supports) + [0] * len(self.walls))
        loading = [*(self.cut(x)[1] for x in cuts), self.cut(length + 1)[0]]
        found = np.linalg.solve(np.array(rows, float), -np.array(loading)).tolist()
        self.forces += zip(self.supports, found, strict=False)
        self.couples += zip(self.walls, found[len(self.supports) :], strict=True)
        places = [x for x, _ in self.forces + self.couples] + [x for *ends, _ in self.spreads for x in ends]
        self.spans = list(pairwise(sorted({0, length, *self.hinges, *places})))

    def cut(self, x, right=False):
        """V and M just left of x, or just right of it, from everything on the left."""
        forces = [(a, F) for a, F in self.forces if a < x or (right and a == x)]
        V = sum(F for _, F in forces)
        M = sum(F * (x - a) for a, F in forces) + sum(
            C for a, C in self.couples if a < x or (right and a == x)
        )
        for a, b, w in self.spreads:
            if a < x:
                V -= w.integ(lbnd=a)(min(b, x))
                M -= (w * Polynomial([x, -1])).integ(lbnd=a)(min(b, x))
        return round(float(V), 7), round(float(M), 7)

    def rows(self, which):
        """[start, end, shape] for each segment of V (0) or M (1). A shape is read off the middle."""
        rows = []
        for a, b in self.spans:
            start, end = self.cut(a, right=True)[which], self.cut(b)[which]
            bow = self.cut((a + b) / 2)[which] - (start + end) / 2
            rows.append([start, end, "straight" if abs(bow) < 1e-5 else "hump" if bow > 0 else "dip"])
        return rows

    def peaks(self):
        """(x, M) wherever V passes through zero inside a segment."""
        found = []
        for a, b in self.spans:
            x = np.linspace(a, b, 5)[1:-1]
            roots = Polynomial.fit(x, [self.cut(each)[0] for each in x], 2).trim(1e-5).roots()
            found += [r.real for r in roots if not r.imag and a + (b - a) / 100 < r.real < b - (b - a) / 100]
        return [(x, self.cut(x)[1]) for x in found]


def shifted(rows, k, by):
    """The rows with value number k out `by` so much, and every later one drawn on from it."""
    return [[a + by * (2 * i >= k), b + by * (2 * i + 1 >= k), shape] for i, (a, b, shape) in enumerate(rows)]


def carried_into(moment, shear, wrong_shear, spans):
    """M as it comes from the areas under a wrong V."""
    moment = [list(row) for row in moment]
    for i, (right, wrong, (a, b)) in enumerate(zip(shear, wrong_shear, spans, strict=True)):
        moment = shifted(moment, 2 * i + 1, (sum(wrong[:2]) - sum(right[:2])) / 2 * (b - a))
        if abs((wrong[0] - wrong[1]) - (right[0] - right[1])) > 1e-6:
            fall = round(wrong[0] - wrong[1], 6)
            moment[i][2] = "straight" if not fall else "hump" if fall > 0 else "dip"
    return moment


def written(rows, unit):
    return [(f"{a:.6f} {unit}", f"{b:.6f} {unit}", shape) for a, b, shape in rows]


def check(task, shear, moment, peaks=None):
    peaks = peaks and [(f"{x:.6f} m", f"{M:.6f} kN*m") for x, M in peaks]
    return task.check(written(shear, "kN"), written(moment, "kN*m"), peaks)


def wrong_drawings(beam):
    """(kind, name of the place, V, M, peaks) for each slip that can be made on this beam."""
    pencil = Pencil(beam)
    V, M, spans = pencil.rows(0), pencil.rows(1), pencil.spans

    def in_shear(kind, k, by):
        wrong = shifted(V, k, by)
        return kind, f"V{k // 2 + 1} {('start', 'end')[k % 2]}", wrong, carried_into(M, V, wrong, spans), None

    def in_moment(kind, k, by):
        return kind, f"M{k // 2 + 1} {('start', 'end')[k % 2]}", V, shifted(M, k, by), None

    for i, (a, b) in enumerate(spans):
        force = round(sum(F for x, F in pencil.forces if x == a), 6)
        couple = round(sum(C for x, C in pencil.couples if x == a), 6)
        for slip, jump in ((in_shear, force), (in_moment, couple)):
            if jump:
                yield slip("missing jump", 2 * i, -jump)
                yield slip("reversed jump", 2 * i, -2 * jump)
        if couple and abs(couple) not in (abs(force), 2 * abs(force)):  # or it would be two slips at once
            yield in_shear("couple in shear", 2 * i, couple)
        if a in pencil.supports:
            yield in_shear("wrong reaction", 2 * i, 0.37 * force + 0.55)
        if a in pencil.walls:
            yield in_moment("wrong reaction", 2 * i, 0.37 * couple + 0.55)
        if force and not couple:
            yield in_moment("false jump", 2 * i, force)
        if fall := V[i][0] - V[i][1]:
            yield in_shear("load left out", 2 * i + 1, fall)
            yield in_shear("slope against load", 2 * i + 1, 2 * fall)
            if V[i][2] != "straight":
                yield in_shear("wrong load area", 2 * i + 1, -fall)
        elif b < pencil.length:
            yield in_shear("slope without load", 2 * i + 1, 3)
        if (rise := M[i][1] - M[i][0]) and not (b == pencil.length and M[i][0] == rise):
            yield in_moment("slope against V", 2 * i + 1, -2 * rise)
        if V[i][0] and not V[i][1] and V[i][2] == "straight" and (b < pencil.length or M[i][1] + rise):
            yield in_moment("wrong area", 2 * i + 1, rise)  # a triangle taken as a rectangle
        if rise and (b == pencil.length or b in pencil.hinges):
            kind = "moment at hinge" if b in pencil.hinges else "not closed"
            yield in_moment(kind, 2 * i + 1, np.sign(rise) * (7.3 * abs(rise) + 1.7))
        if fall and b == pencil.length:
            yield in_shear("not closed", 2 * i + 1, -np.sign(fall) * (7.3 * abs(fall) + 1.7))
        for letter, rows in (("V", V), ("M", M)):
            for shape in {"straight", "hump", "dip"} - {rows[i][2]}:
                kind = {shape: "curved the wrong way", "straight": "must curve"}[shape]
                wrong = [*rows[:i], [*rows[i][:2], shape], *rows[i + 1 :]]
                pair = (wrong, M) if letter == "V" else (V, wrong)
                yield (
                    "must be straight" if rows[i][2] == "straight" else kind,
                    f"{letter}{i + 1} shape",
                    *pair,
                    None,
                )
    opposite = {"hump": "dip", "dip": "hump", "straight": "straight"}
    if len(spans) > 2:
        yield "upside down", "M", V, [[-a, -b, opposite[shape]] for a, b, shape in M], None
    if len(peaks := pencil.peaks()) == 1:
        [(x, peak)] = peaks
        n, (a, b) = next((n, span) for n, span in enumerate(spans, 1) if span[0] < x < span[1])
        elsewhere = a + (b - a) * (0.9 if x < (a + b) / 2 else 0.1)
        yield "peak misplaced", f"M{n} peak1 x", V, M, [(elsewhere, pencil.cut(elsewhere)[1])]
        yield "wrong peak", f"M{n} peak1 value", V, M, [(x, peak + 2.5)]
