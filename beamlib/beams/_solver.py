"""The solver: exact for any straight beam, in a time proportional to its number of loads and supports.

It is double integration, arranged so that determinate and indeterminate beams are all alike.

1. The *state* at a point is (v, θ, M, V). Under a load that is uniform or a ramp, integrating dV/dx = −w,
   dM/dx = V, EI dθ/dx = M and dv/dx = θ gives polynomials. So the state at one point gives the state further
   along, and a point load or a couple only makes V or M jump on the way. That is `_march`.
2. Marching stops where something unknown happens: at a support, a hinge or an end. These places, and steps
   in EI, are the *nodes*. They cut the beam into *members*, and changes of loading cut those into *pieces*.
   The unknowns are the four values of the state at the start of each member.
3. Each node gives four equations between the members on its two sides. At a pin, for example, v = 0 on the
   left, v = 0 on the right, θ carries on, and M carries on. V is free to jump. That is `_node_equations`.
4. An imaginary member of no length lies off each end, with M = V = 0. The ends are then nodes like any
   other, and there are as many equations as unknowns. `_solve` solves them.
5. Marching from each starting state gives the four diagrams. The reactions are the jumps in V and M at the
   supports.
"""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Callable
from functools import cached_property, lru_cache
from itertools import pairwise
from math import inf
from typing import NamedTuple

import numpy as np

from beamlib.beams._polynomials import NOISE, Array, Indices, Piecewise, clean

State = tuple[float, float, float, float]
Piece = tuple[float, float, float, State]  # length; w at its start; dw/dx; the jump in the state at its end

STATE = ("deflection", "slope", "moment", "shear")
NO_JUMP: State = (0.0, 0.0, 0.0, 0.0)
MOST_DENSE = 64  # unknowns; up to here a full matrix is as quick, and SciPy need not be loaded
BAND = 7  # diagonals on each side of the matrix's main one that can hold a factor
# M = 0 and V = 0 off each end, in the form of a node's equations
# fmt: off
OFF_THE_LEFT =  [0.0, 0.0, 1.0, 0.0,   0.0, 0.0, 0.0, 0.0,   0.0,
                 0.0, 0.0, 0.0, 1.0,   0.0, 0.0, 0.0, 0.0,   0.0]
OFF_THE_RIGHT = [0.0, 0.0, 0.0, 0.0,   0.0, 0.0, 1.0, 0.0,   0.0,
                 0.0, 0.0, 0.0, 0.0,   0.0, 0.0, 0.0, 1.0,   0.0]
# fmt: on
POWERS = np.arange(6.0)
FACTORIALS = np.array([1.0, 1.0, 2.0, 6.0, 24.0, 120.0])


class Restraint(NamedTuple):
    """How a node is held."""

    stiffness: float = 0.0  # infinite for a rigid support
    settlement: float = 0.0
    clamped: bool = False


FREE = Restraint()


class Model(NamedTuple):
    """A stable beam in SI floats. Positions that are meant to be the same are exactly equal."""

    length: float
    restraints: dict[float, Restraint]  # from left to right
    hinges: frozenset[float]
    rigidity: dict[float, float]  # EI, by where each stretch starts
    jumps: dict[float, State]  # what point loads and couples add to the state
    spreads: list[tuple[float, float, float, float]]  # start, end, w at the start, w at the end

    def nodes(self) -> list[float]:
        """The ends of all the members."""
        return sorted({0.0, self.length, *self.restraints, *self.hinges, *self.rigidity})

    def typical(self, nodes: list[float]) -> tuple[float, float]:
        """A typical length of member, and a typical deflection per unit of force."""
        h = self.length / (len(nodes) - 1)
        softest = min([restraint.stiffness for restraint in self.restraints.values()])
        return h, h**3 / min(self.rigidity.values()) + 1 / softest

    def breaks(self) -> list[float]:
        """The ends of all the pieces."""
        return sorted({*self.nodes(), *self.jumps, *(x for spread in self.spreads for x in spread[:2])})


def add_jump(jumps: dict[float, State], x: float, P: float = 0.0, C: float = 0.0) -> None:
    """A downward force lowers the shear, and a counter-clockwise couple lowers the moment."""
    v, theta, M, V = jumps.get(x, NO_JUMP)
    jumps[x] = (v, theta, M - C, V - P)


def polynomials(table: Array, name: str) -> Array:
    """One diagram on each piece of a solution's table, as a polynomial in t = (x − start) / length.

    Each of v, θ, M, V, −w and −dw/dx is the derivative of the one before (but for EI), so a row of the table
    holds the diagram's Taylor series: M = M₀ + V₀ h t − w₀ (h t)²/2 − ..., where h is the piece's length.
    """
    order = STATE.index(name)
    derivatives, h = table[..., order:6], table[..., 7:]
    coefficients: Array = derivatives * h ** POWERS[: 6 - order] / FACTORIALS[: 6 - order]
    if order < 2:
        coefficients[..., 2 - order :] /= table[..., 6:7]
    return coefficients


class Solution:
    """The reactions and the four diagrams of a model.

    `table` has a row for each piece: v, θ, M, V, −w and −dw/dx at its start, then its EI and its length.
    """

    def __init__(self, model: Model) -> None:
        self.model = model
        self.nodes, self.breaks = model.nodes(), model.breaks()
        index = {x: i for i, x in enumerate(self.breaks)}
        pieces = _pieces(model, self.breaks, index)
        steps = sorted(model.rigidity)
        # A member of no length lies off each end, so that the end nodes are like any other.
        members = [[(0.0, 0.0, 0.0, model.jumps.get(0.0, NO_JUMP))]]
        members += [pieces[index[a] : index[b]] for a, b in pairwise(self.nodes)]
        EIs = [model.rigidity[steps[bisect_right(steps, x) - 1]] for x in [0.0, *self.nodes[:-1]]]
        self.starts = _starting_states(model, self.nodes, members, EIs)
        rows: list[float] = []
        self.ends = [_march(*member, rows) for member in zip(self.starts, members, EIs, strict=False)]
        self.table: Array = np.fromiter(rows, float, len(rows)).reshape(-1, 8)[1:]

    @cached_property
    def moment(self) -> Piecewise:
        model, noise = self.model, 0.0
        if not (model.jumps or model.spreads):  # settlement along a straight line leaves only rounding error
            h, flexibility = model.typical(self.nodes)
            noise = NOISE * h / flexibility * max(abs(r.settlement) for r in model.restraints.values())
        return Piecewise(self.breaks, polynomials(self.table, "moment"), noise)

    @cached_property
    def shear(self) -> Piecewise:
        return Piecewise(self.breaks, polynomials(self.table, "shear"), self.moment.noise / self.model.length)

    @cached_property
    def deflection(self) -> Piecewise:
        return Piecewise(self.breaks, polynomials(self.table, "deflection"))

    @cached_property
    def slope(self) -> Piecewise:
        return Piecewise(
            self.breaks, polynomials(self.table, "slope"), self.deflection.noise / self.model.length
        )

    def reactions(self) -> list[tuple[float, float]]:
        """The force and moment at each support: the jumps in V and M that the loads do not explain."""
        return [
            (
                clean(right[3] - left[3], self.shear.noise),
                clean(left[2] - right[2], self.moment.noise) if self.model.restraints[x].clamped else 0.0,
            )
            for x, left, right in zip(self.nodes, self.ends, self.starts[1:], strict=True)
            if x in self.model.restraints
        ]


def _pieces(model: Model, breaks: list[float], index: dict[float, int]) -> list[Piece]:
    """The loading between each break and the next."""
    x, w, rate = np.array(breaks), np.zeros(len(breaks) - 1), np.zeros(len(breaks) - 1)
    for start, end, w_start, w_end in model.spreads:
        covered = slice(index[start], index[end])
        w[covered] += w_start
        if w_end != w_start:
            k = (w_end - w_start) / (end - start)
            w[covered] += k * (x[covered] - start)
            rate[covered] += k
    jumps = [model.jumps.get(end, NO_JUMP) for end in breaks[1:]]
    return list(zip((x[1:] - x[:-1]).tolist(), w.tolist(), rate.tolist(), jumps, strict=True))


def _march(state: State, pieces: list[Piece], EI: float, rows: list[float] | None = None) -> State:
    """Carry a state along a member, by dV/dx = −w, dM/dx = V, EI dθ/dx = M and dv/dx = θ.

    If `rows` is given, each piece adds its state, its load, its EI and its length to it.
    """
    v, theta, M, V = state
    for h, w, k, (dv, dtheta, dM, dV) in pieces:
        if rows is not None:
            rows += (v, theta, M, V, -w, -k, EI, h)
        v += dv + h * (theta + h * (M / 2.0 + h * (V / 6.0 - h * (w / 24.0 + h * k / 120.0))) / EI)
        theta += dtheta + h * (M + h * (V / 2.0 - h * (w / 6.0 + h * k / 24.0))) / EI
        M += dM + h * (V - h * (w / 2.0 + h * k / 6.0))
        V += dV - h * (w + h * k / 2.0)
    return v, theta, M, V


def _node_equations(restraint: Restraint, hinged: bool, h: float, EI: float, loaded: State) -> list[float]:
    """Four equations, each as 4 factors on the state before the node, 4 on the next, and a constant.

    The member before the node has length `h`, and would end in the state `loaded` if it started from zero.
    From any other start it ends in `loaded` plus (v + θh + Mb + Vc, θ + Ma + Vb, M + Vh, V), and those are
    the factors on the left below.
    """
    k, settlement, clamped = restraint
    v, theta, M, V = loaded
    a, b, c = h / EI, h * h / (2 * EI), h * h * h / (6 * EI)
    # fmt: off
    # factors on   v    θ    M    V       v    θ    M    V       constant
    if k == inf:  # the support sets v on both sides
        vertical = [1.0, h,   b,   c,     0.0, 0.0, 0.0, 0.0,    -settlement - v,
                    0.0, 0.0, 0.0, 0.0,   1.0, 0.0, 0.0, 0.0,    -settlement]
    else:  # v carries on, and V jumps by the force in the spring, if there is one
        vertical = [1.0, h,   b,   c,    -1.0, 0.0, 0.0, 0.0,    -v,
                    0.0, 0.0, 0.0, 1.0,  -k,   0.0, 0.0, -1.0,   k * settlement - V]
    if clamped:  # θ = 0 on both sides
        turning = [0.0, 1.0, a,   b,      0.0, 0.0, 0.0, 0.0,    -theta,
                   0.0, 0.0, 0.0, 0.0,    0.0, 1.0, 0.0, 0.0,    0.0]
    elif hinged:  # M = 0 on both sides
        turning = [0.0, 0.0, 1.0, h,      0.0, 0.0, 0.0, 0.0,    -M,
                   0.0, 0.0, 0.0, 0.0,    0.0, 0.0, 1.0, 0.0,    0.0]
    else:  # θ and M carry on
        turning = [0.0, 1.0, a,   b,      0.0, -1.0, 0.0, 0.0,   -theta,
                   0.0, 0.0, 1.0, h,      0.0, 0.0, -1.0, 0.0,   -M]
    # fmt: on
    return vertical + turning


def _starting_states(
    model: Model, nodes: list[float], members: list[list[Piece]], EIs: list[float]
) -> list[State]:
    """The state at the start of every member, including the two that lie off the ends."""
    rows: list[float] = [*OFF_THE_LEFT]
    for before, x, pieces, EI in zip([0.0, *nodes], nodes, members, EIs, strict=False):
        loaded = _march(NO_JUMP, pieces, EI)
        rows += _node_equations(model.restraints.get(x, FREE), x in model.hinges, x - before, EI, loaded)
    # In these units every unknown is a force, and no equation has a factor above one.
    h, flexibility = model.typical(nodes)
    units = (flexibility, flexibility / h, h, 1.0)
    rows += OFF_THE_RIGHT
    equations = np.fromiter(rows, float, len(rows)).reshape(-1, 9) * (*units, *units, 1.0)
    equations /= np.abs(equations[:, :8]).max(axis=1, keepdims=True)
    states: list[State] = (_solve(equations).reshape(-1, 4) * units).tolist()
    return states


@lru_cache(maxsize=32)
def _places(n: int) -> tuple[Indices, Indices]:
    """The row of each of `n` equations, and the columns of the eight unknowns that it ties together."""
    rows = np.arange(n)[:, None]
    node = np.clip((rows - 2) // 4, 0, n // 4 - 2)
    return rows, 4 * node + np.arange(8)


def _solve(equations: Array) -> Array:
    """The unknowns that satisfy the equations."""
    factors, constants, columns = equations[:, :8], equations[:, 8], _places(len(equations))[1]
    solve = _dense_solver(factors) if len(equations) <= MOST_DENSE else _banded_solver(factors)
    unknowns = solve(constants)
    # Solving again for what is left over wins back the digits lost to very close or very soft supports.
    for _ in range(2):
        correction = solve(constants - np.vecdot(factors, unknowns.take(columns)))
        unknowns += correction
        if correction.dot(correction) <= NOISE**2 * unknowns.dot(unknowns):
            break
    return unknowns


def _dense_solver(factors: Array) -> Callable[[Array], Array]:
    """A function from the constants to the unknowns, by the inverse of the whole matrix."""
    matrix = np.zeros((len(factors), len(factors)))
    matrix[_places(len(factors))] = factors
    return np.linalg.inv(matrix).dot


def _banded_solver(factors: Array) -> Callable[[Array], Array]:
    """The same for a long beam. An equation ties only neighbours, so the matrix is zero outside a band."""
    from scipy.linalg.lapack import dgbtrf, dgbtrs  # LU factors of a band matrix, and solving with them

    rows, columns = _places(len(factors))
    diagonals = np.zeros((3 * BAND + 1, len(factors)), order="F")  # a row each, under BAND rows of workspace
    diagonals[2 * BAND + rows - columns, columns] = factors
    lu, pivots, _ = dgbtrf(diagonals, BAND, BAND, overwrite_ab=True)
    return lambda constants: dgbtrs(lu, BAND, BAND, constants, pivots)[0]
