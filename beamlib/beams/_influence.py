"""Influence lines, by Müller-Breslau's principle.

The influence line of an effect is the shape the unloaded beam takes when it is given a unit movement
against that effect: a lift at the support, a slip at the cut for shear, a kink at the cut for moment.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from beamlib.beams._diagram import Diagram, check_side
from beamlib.beams._polynomials import SAME_PLACE, Piecewise
from beamlib.beams._solver import Model, Solution
from beamlib.units import Given, InputError, kinds, read

if TYPE_CHECKING:
    from beamlib.beams._beam import Beam

MOVEMENTS = {"shear": (1.0, 0.0, 0.0, 0.0), "moment": (0.0, -1.0, 0.0, 0.0)}
HAIR = 1e-15  # how far beside a node the cut is made, as a fraction of the beam's length


class InfluenceLine(Diagram):
    """One effect at one place, per unit of a downward load. Call it with the position of the load.

    It is made by `beam.influence(...)`. Its values are lengths for a moment, and plain numbers otherwise.

    >>> import beamlib as bl
    >>> bl.Beam.simple("10 m").influence("moment", at="4 m")("7 m")
    1.2 m
    """

    _effect: str
    _at: float
    _place: str

    def __init__(self, beam: Beam, effect: str, at: Given, side: str | None) -> None:
        if effect not in ("moment", "shear", "reaction"):
            raise InputError(
                f'effect: there is no influence line for {effect!r}. Use "moment", "shear" or "reaction".'
            )
        check_side(side)
        x, length = read(at, kinds.SPAN, "at")[0], beam._length
        x = next((node for node in beam._model.nodes() if abs(node - x) <= SAME_PLACE * length), x)
        place = beam._system.text(x, kinds.SPAN)
        if not 0 <= x <= length:
            raise beam._off_the_beam("at", place)
        restraints = {x: r._replace(settlement=0.0) for x, r in beam._model.restraints.items()}
        bare = beam._model._replace(restraints=restraints, jumps={}, spreads=[])
        if effect != "reaction":
            bare.jumps[_cut(bare, effect, x, side, place)] = MOVEMENTS[effect]
        elif x in restraints:
            restraints[x] = restraints[x]._replace(settlement=-1.0)
        else:
            nearest = beam._system.text(min(restraints, key=lambda support: abs(support - x)), kinds.SPAN)
            raise InputError(
                f"at: there is no support at {place} to give a reaction. The nearest is at {nearest}."
            )
        shape = Solution(bare).deflection
        wide = np.diff(shape.x) > 2 * HAIR * length
        breaks = [x if abs(b - x) <= 2 * HAIR * length else b for b in (*shape.x[:-1][wide].tolist(), length)]
        noise = SAME_PLACE * (length / len(breaks) if effect == "moment" else 1.0)
        kind = kinds.SPAN if effect == "moment" else kinds.RATIO
        super().__init__(beam, "influence", Piecewise(breaks, shape.coefficients[wide], noise), kind)
        self._set(_effect=effect, _at=x, _place=f"just {side} of {place}" if side else f"at {place}")

    @property
    def _title(self) -> str:
        return f"Influence line for the {self._effect} {self._place}"


def _cut(model: Model, effect: str, x: float, side: str | None, place: str) -> float:
    """Where to cut the beam: at `x`, or a hair to one side if that is a node."""
    if x not in model.nodes():
        return x
    inward = {0.0: "right", model.length: "left"}.get(x)
    if inward and side not in (None, inward):
        raise InputError(f"side: there is no beam to the {side} of {place}. Leave the side out.")
    if not (side or inward) and x in model.restraints and (effect == "shear" or model.restraints[x].clamped):
        raise InputError(
            f'side: the {effect} differs on the two sides of the support at {place}. Add side="left" or '
            'side="right".'
        )
    return x + HAIR * model.length * (1 if (side or inward) == "right" else -1)
