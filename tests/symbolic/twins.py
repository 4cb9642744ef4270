"""Random beams in symbols, each with its twin in numbers for any values of those symbols."""

import random
from functools import partial
from itertools import accumulate

import sympy as sp

import beamlib as bl
from beamlib import symbolic as bs
from tests.beams.cases import Case

a, b, P, w, M0, EI, k, delta = sp.symbols("a b P w M0 EI k delta")


def some_values(rng: random.Random) -> dict:
    """Values in newtons and metres, whose ratios range widely."""
    typical = {a: 1, b: 1, P: 1000, w: 1000, M0: 1000, EI: 1e6, k: 1e6, delta: 0.001}
    return {symbol: size * 10 ** rng.uniform(-1, 1) for symbol, size in typical.items()}


def _any_beam(rng: random.Random, plain: bool):
    gaps = rng.choices([a, 2 * a, a / 2, *rng.choice([[], [b, b]])], k=rng.randint(2, 3))
    places = list(accumulate(gaps, initial=sp.S.Zero))
    supports = []
    for at in rng.sample(places, rng.randint(1, 3)):
        kind = rng.choice([bs.Pin, bs.Roller, bs.Roller, bs.Fixed, bs.Fixed if plain else bs.Spring])
        sinks = rng.choice([0, 0, 0, 0 if plain else delta])
        supports.append(kind(at, k if kind is bs.Spring else sinks))
    hinges = rng.sample(places[1:-1], rng.choice([0, 0, 1]))
    start, end = (places[i] for i in sorted(rng.sample(range(len(places)), 2)))
    loads = [
        bs.PointLoad(rng.choice([P, P, -2 * P]), rng.choice(places)),
        bs.Couple(rng.choice([M0, -M0]), rng.choice(places)),
        bs.UniformLoad(w, start, end),
        bs.LinearLoad(*rng.sample([0, w, 3 * w], 2), start, end),
    ]
    stepped = [(0, places[1], 2 * EI), (places[1], places[-1], EI)]
    stiffness = stepped if rng.random() < 0.3 else [(0, places[-1], EI)]
    loads = rng.sample(loads, rng.choice([1, 1, 2]))
    return bs.Beam(places[-1], supports, loads, hinges, stiffness), stiffness


def random_beam(rng: random.Random, plain: bool = False):
    """A stable beam, and a function from the values of its symbols to the same beam as a Case."""
    while True:
        try:
            beam, stiffness = _any_beam(rng, plain)
        except bl.InputError as refusal:
            assert any(cause in str(refusal) for cause in ("mechanism", "hinge"))
        else:
            return beam, partial(_as_case, beam, stiffness)


def _as_case(beam, stiffness, values) -> Case:
    def numbers(*expressions):
        return tuple(float(sp.sympify(each).subs(values)) for each in expressions)

    def place(at):
        return round(numbers(at)[0], 11)

    def of(kind):
        return [load for load in beam.loads if isinstance(load, kind)]

    kinds = {bs.Pin: "pin", bs.Roller: "pin", bs.Fixed: "fixed", bs.Spring: "spring"}
    return Case(
        place(beam.length),
        [
            (place(s.at), kinds[type(s)], *numbers(s.stiffness if isinstance(s, bs.Spring) else s.settlement))
            for s in beam.supports
        ],
        [(place(start), place(end), *numbers(value)) for start, end, value in stiffness],
        [(place(load.at), *numbers(load.P)) for load in of(bs.PointLoad)],
        [(place(load.at), *numbers(load.M)) for load in of(bs.Couple)],
        [(place(q.start), place(q.end), *numbers(q.w, q.w)) for q in of(bs.UniformLoad)]
        + [(place(q.start), place(q.end), *numbers(q.w_start, q.w_end)) for q in of(bs.LinearLoad)],
        [place(at) for at in beam.hinges],
    )
