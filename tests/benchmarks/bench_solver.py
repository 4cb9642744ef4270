"""The solver beside its peers: build a beam, solve it, and find its peak shear, moment and deflection.

Spans are 6 m, each with a uniform load and four point loads. The loads change on every repeat. beamlib starts
from typed text; the others are handed plain numbers and run with their default settings.
"""

from __future__ import annotations

import random
import time
import tracemalloc
from importlib.util import find_spec
from itertools import pairwise

import numpy as np

import beamlib as bl

SPAN, EI = 6, 90_000  # m, kN·m²
TARGETS = {1: (1.0, 0.5), 5: (0.5, 0.2), 50: (0.5, 0.1)}  # spans: the most allowed, and the aim
rng = random.Random(0)


def loading(spans):
    """For each span: w, and four of (P, distance along the span)."""
    return [
        (
            rng.randint(500, 2000) / 100,
            [
                (rng.randint(1000, 9000) / 100, rng.randint(150 * i + 20, 150 * i + 130) / 100)
                for i in range(4)
            ],
        )
        for _ in range(spans)
    ]


def as_typed(loads):
    ends = [f"{SPAN * i} m" for i in range(len(loads) + 1)]
    uniform = [(f"{w} kN/m", ends[i], ends[i + 1]) for i, (w, _) in enumerate(loads)]
    points = [(f"{P} kN", f"{SPAN * i + a:.2f} m") for i, (_, four) in enumerate(loads) for P, a in four]
    return ends, uniform, points


def with_beamlib(typed):
    ends, uniform, points = typed
    loads = [bl.UniformLoad(*text) for text in uniform] + [bl.PointLoad(*text) for text in points]
    beam = bl.Beam(ends[-1], [bl.Pin(at) for at in ends], loads, EI=f"{EI} kN*m^2")
    return beam.shear.peak.value.m, beam.moment.peak.value.m, beam.deflection.peak.value.m / 1000


def with_pycba(loads):
    import pycba

    matrix = [[i, 1, w] for i, (w, _) in enumerate(loads, 1)]
    matrix += [[i, 2, P, a] for i, (_, four) in enumerate(loads, 1) for P, a in four]
    analysis = pycba.BeamAnalysis([SPAN] * len(loads), EI, [-1, 0] * (len(loads) + 1), matrix)
    analysis.analyze()
    results = analysis.beam_results.results
    return [np.abs(diagram).max() for diagram in (results.V, results.M, results.D)]


def with_anastruct(loads):
    from anastruct import SystemElements

    system = SystemElements(EI=EI)
    for i, (w, four) in enumerate(loads):
        marks = [SPAN * i + a for a in (0, *(a for _, a in four), SPAN)]
        for start, end in pairwise(marks):
            system.q_load(q=w, element_id=system.add_element([[start, 0], [end, 0]]))
        for node, (P, _) in enumerate(four, 5 * i + 2):
            system.point_load(node, Fy=P)
    for i in range(len(loads) + 1):
        system.add_support_hinged(5 * i + 1)
    system.solve()
    elements = system.get_element_results(verbose=True)
    return [max(np.abs(element[key]).max() for element in elements) for key in ("Q", "M", "wtot")]


def with_sympy(loads):
    """Its own search for peaks is unreliable, so its curves are sampled 100 times a span."""
    import sympy as sp
    from sympy.physics.continuum_mechanics.beam import Beam

    beam = Beam(SPAN * len(loads), EI, 1)
    reactions = [beam.apply_support(SPAN * i, "pin") for i in range(len(loads) + 1)]
    for i, (w, four) in enumerate(loads):
        beam.apply_load(-sp.Rational(str(w)), SPAN * i, 0, end=SPAN * (i + 1))
        for P, a in four:
            beam.apply_load(-sp.Rational(str(P)), SPAN * i + sp.Rational(str(a)), -1)
    beam.solve_for_reaction_loads(*reactions)
    x = np.linspace(1e-9, SPAN * len(loads) - 1e-9, 100 * len(loads))
    brackets = {"SingularityFunction": lambda x, a, n: (x > a) * (x - a) ** n}
    curves = beam.shear_force(), beam.bending_moment(), beam.deflection()
    return [np.abs(sp.lambdify(beam.variable, curve, [brackets, "numpy"])(x)).max() for curve in curves]


def reference(loads):
    """The three peaks from the three-moment equation and the roots of each stretch's polynomial."""
    n, L = len(loads), SPAN
    left, right = (
        np.array(
            [w * L**3 / 4 + sum(P * arm(a) * (L**2 - arm(a) ** 2) / L for P, a in four) for w, four in loads]
        )
        for arm in (lambda a: L - a, lambda a: a)
    )
    matrix = L * (4 * np.eye(n - 1) + np.eye(n - 1, k=1) + np.eye(n - 1, k=-1))
    M = np.pad(np.linalg.solve(matrix, -right[:-1] - left[1:]), 1)
    x, peaks = np.polynomial.Polynomial([0, 1]), np.zeros(3)
    for i, (w, four) in enumerate(loads):
        V = w * L / 2 + sum(P * (L - a) / L for P, a in four) + (M[i + 1] - M[i]) / L
        v = -(left[i] + 2 * M[i] * L + M[i + 1] * L) / 6 * x + M[i] * x**2 / 2 + V * x**3 / 6 - w * x**4 / 24
        for (P, start), end in zip([(0, 0), *four], [*(a for _, a in four), L], strict=True):
            v = v - P * (x - start) ** 3 / 6
            for k, curve in enumerate((v.deriv(3), v.deriv(2), v / EI)):
                places = [start, end, *curve.deriv().roots().real.clip(start, end)]
                peaks[k] = max(peaks[k], np.abs(curve(np.array(places))).max())
    return peaks


def seconds(solver, inputs):
    start = time.process_time()
    for given in inputs:
        solver(given)
    return (time.process_time() - start) / len(inputs)


def race(peer, spans, rounds, repeats):
    """The best time of beamlib and of a peer, taking turns on the same fresh loads."""
    peer(loading(1))  # its imports are not timed
    times = []
    for _ in range(rounds):
        cases = [loading(spans) for _ in range(repeats)]
        times.append((seconds(with_beamlib, [as_typed(case) for case in cases]), seconds(peer, cases)))
    return np.min(times, axis=0)


def worst_error(solver, cases):
    return max(np.abs(np.abs(solver(case)) / reference(case) - 1).max() for case in cases)


def bytes_used(spans):
    typed = as_typed(loading(spans))
    tracemalloc.start()
    with_beamlib(typed)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def main() -> None:
    with_beamlib(as_typed(loading(1)))
    print("peer       spans  beamlib ms   peer ms    ratio  error in peaks (beamlib, peer)")
    for name, peer, sizes, rounds in (
        ("PyCBA", with_pycba, TARGETS, 9),
        ("anaStruct", with_anastruct, TARGETS, 2),
        ("SymPy", with_sympy, (1, 5), 1),
    ):
        if not find_spec(name.lower()):
            print(f"{name} is not installed: pip install -e '.[benchmark]'")
            continue
        for spans in sizes:
            quick = peer is with_pycba
            ours, theirs = race(peer, spans, rounds, max(4, 100 // spans) if quick else 1 + 4 // spans)
            cases = [loading(spans) for _ in range(5 if quick else 1)]
            errors = worst_error(lambda case: with_beamlib(as_typed(case)), cases), worst_error(peer, cases)
            target = "  target {}, aim {}".format(*TARGETS[spans]) if quick else ""
            print(
                f"{name:10} {spans:5} {1e3 * ours:11.2f} {1e3 * theirs:9.2f} {ours / theirs:8.2g}  "
                f"{errors[0]:.0e}, {errors[1]:.0e}{target}"
            )
    small, large = np.min(
        [
            [seconds(with_beamlib, [as_typed(loading(n)) for _ in range(1000 // n)]) for n in (50, 500)]
            for _ in range(5)
        ],
        axis=0,
    )
    memory = bytes_used(500) / bytes_used(50)
    print(
        f"500 spans against 50: {large / small:.1f} times the time, {memory:.1f} times the memory (target 15)"
    )


if __name__ == "__main__":
    main()
