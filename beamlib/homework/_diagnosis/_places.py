"""The places in a formula where a slip can happen, and what a slip is."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from typing import NamedTuple

from beamlib.homework._diagnosis._dossier import (
    FIRST_MOMENT,
    FORCE,
    INERTIA,
    LENGTH,
    MOMENT,
    Dossier,
    exponent,
    stem,
    tree,
)
from beamlib.show.working import Term

Site = tuple[str, tuple[int, ...]]
"""The name of a step, and the way down its formula's tree: which argument to take at each turn."""


class Edit(NamedTuple):
    """The value at `site` becomes scale × value^power. With a `source`, that is taken as the value."""

    site: Site
    source: Term | None = None
    scale: float = 1.0
    power: float = 1.0


class Slip(NamedTuple):
    """One thing that a student might do wrong.

    `weight` is how common it is, beside 0.5 for a term left out. `words` says
    what happened, with {0}, {1}, ... for its `terms`; for a `foreseen` slip it is a whole message. `arm` is
    the lever arm that it spoils, if any. Slips in different steps that share an `idea` are one
    misunderstanding, so that each bears the other out. A `twin` is another way to tell the same change.
    """

    kind: str
    weight: float
    edits: tuple[Edit, ...]
    words: str
    terms: tuple[Term, ...] = ()
    arm: Term | None = None
    idea: Hashable = None
    foreseen: bool = False
    twin: Slip | None = None

    @property
    def by_author(self) -> bool:
        """Whether the problem lists it, as against a slip of units that is foreseen in every problem."""
        return self.foreseen and self.idea is not None

    @property
    def step(self) -> str:
        """The first step that it spoils."""
        return self.edits[0].site[0]


class Place(NamedTuple):
    """A `term` at its `site`, with the operation above it and the lever arm that it is part of."""

    term: Term
    site: Site
    above: str = ""
    arm: Term | None = None

    @property
    def step(self) -> str:
        return self.site[0]

    def inside(self, index: int) -> Place:
        return Place(self.term.args[index], (self.step, (*self.site[1], index)), self.term.op, self.arm)

    def slip(
        self,
        kind: str,
        weight: float,
        words: str,
        *others: Term,
        source: Term | None = None,
        scale: float = 1.0,
        power: float = 1.0,
    ) -> Slip:
        """A slip here. In `words`, {0} is this term, and {1}, {2}, ... are the `others`."""
        edit = Edit(self.site, source, scale, power)
        return Slip(kind, weight, (edit,), words, (self.term, *others), self.arm)

    def summands(self) -> list[Place]:
        """The terms of the sum that starts here."""
        if self.term.op not in ("+", "-"):
            return [self]
        return [*self.inside(0).summands(), self.inside(1)]

    def factors(self, side: int = 1) -> list[tuple[Place, int]]:
        """The factors of the product that starts here, with 1 if above the line and −1 if below."""
        if self.term.op == "unary -":
            return self.inside(0).factors(side)
        if self.term.op not in ("*", "/"):
            return [(self, side)]
        return self.inside(0).factors(side) + self.inside(1).factors(side if self.term.op == "*" else -side)

    @property
    def starts_sum(self) -> bool:
        return self.term.op in ("+", "-") and not (self.above in ("+", "-") and self.site[1][-1] == 0)

    @property
    def starts_product(self) -> bool:
        return self.term.op in ("*", "/") and self.above not in ("*", "/")


def root(dossier: Dossier, name: str) -> Place:
    return Place(tree(dossier.steps[name]), (name, ()))


def places(dossier: Dossier, place: Place, arms: tuple[Site, ...] = ()) -> Iterator[Place]:
    """`place` and every place inside it, but for exponents, which slip with their powers."""
    if place.starts_product and (arm := _lever_arm(dossier, place)):
        arms = (*arms, arm.site)
    if place.site in arms:
        place = place._replace(arm=place.term)
    yield place
    for index in range(1 if place.term.op == "**" else len(place.term.args)):
        yield from places(dossier, place.inside(index), arms)


def _lever_arm(dossier: Dossier, product: Place) -> Place | None:
    """The lever arm in a force × distance, an area × distance or an Ad², which is written last."""
    above = [each for each, side in product.factors() if side > 0 and each.term.names]
    if len(above) < 2:
        return None
    last, dimensions = above[-1], dossier.dimensions(product.term)
    if dimensions == INERTIA and exponent(last.term) == 2:
        last = last.inside(0)
    elif dimensions in (FORCE, MOMENT):
        if not any(dossier.dimensions(each.term) == FORCE for each in above):
            return None
    elif dimensions != FIRST_MOMENT or stem(product.step) == "S":
        return None
    return last if dossier.dimensions(last.term) == LENGTH else None
