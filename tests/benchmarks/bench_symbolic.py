"""Textbook beams in symbols, beside SymPy's own beam module.

The work is to find the reactions and the deflection curve. The last two columns add what only beamlib does:
the peaks, and the written working. SymPy's cache is cleared before each timing.
"""

from __future__ import annotations

import time

import sympy as sp
from sympy.core.cache import clear_cache
from sympy.physics.continuum_mechanics.beam import Beam

from beamlib import symbolic as bs

L, a, b, w, P, E, I = sp.symbols("L a b w P E I", positive=True)  # SymPy's module needs them positive
UNIFORM = (w, 0, 0)

# The length, the supports as (position, kind), and the loads as SymPy's (size, start, order).
BEAMS = {
    "simple, uniform load": (L, [(0, "pin"), (L, "pin")], [UNIFORM]),
    "simple, triangular load": (L, [(0, "pin"), (L, "pin")], [(w / L, 0, 1)]),
    "simple, P at a": (a + b, [(0, "pin"), (a + b, "pin")], [(P, a, -1)]),
    "cantilever, parabolic load": (L, [(0, "fixed")], [(w / L**2, 0, 2)]),
    "overhang, w and P": (3 * L / 2, [(0, "pin"), (L, "pin")], [UNIFORM, (P, 3 * L / 2, -1)]),
    "propped, uniform load": (L, [(0, "fixed"), (L, "pin")], [UNIFORM]),
    "built in, P at a": (a + b, [(0, "fixed"), (a + b, "fixed")], [(P, a, -1)]),
    "three spans, uniform load": (3 * L, [(n * L, "pin") for n in range(4)], [UNIFORM]),
}


def with_beamlib(length, supports, loads):
    beam = bs.Beam(
        length,
        [{"pin": bs.Pin, "fixed": bs.Fixed}[kind](at) for at, kind in supports],
        [bs.PointLoad(size, at) if n < 0 else bs.DistributedLoad(size * bs.x**n) for size, at, n in loads],
        E=E,
        I=I,
    )
    return beam.reactions, beam.deflection(bs.x), beam


def with_sympy(length, supports, loads):
    beam = Beam(length, E, I)
    reactions = sp.flatten([beam.apply_support(at, kind) for at, kind in supports])
    for size, at, n in loads:
        beam.apply_load(-size, at, n)
    beam.solve_for_reaction_loads(*reactions)
    return beam.reaction_loads, beam.deflection()


def seconds(work, question):
    """The better of two runs."""
    times = []
    for _ in range(2):
        clear_cache()
        start = time.process_time()
        work(*question)
        times.append(time.process_time() - start)
    return min(times)


def main() -> None:
    print(f"{'beam':28} beamlib s  SymPy s  ratio  with peaks s  with steps s  (aim: about 1 s)")
    for name, question in BEAMS.items():
        ours = seconds(with_beamlib, question)
        try:
            theirs = seconds(with_sympy, question)
            comparison = f"{theirs:8.2f} {ours / theirs:6.2f}"
        except ZeroDivisionError:  # SymPy 1.14 cannot solve the built-in beam
            comparison = f"{'fails':>8} {'':6}"
        peaks = seconds(lambda *given: repr(with_beamlib(*given)[2]), question)
        steps = seconds(lambda *given: with_beamlib(*given)[2].steps(), question)
        print(f"{name:28} {ours:9.2f} {comparison} {peaks:13.2f} {steps:13.2f}")


if __name__ == "__main__":
    main()
