"""Slips in the values put into a formula: one length for another, a misread size, a unit left unconverted.

The weights are judgements of how common each slip is, beside 0.5 for a term left out.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from beamlib.homework import _mistakes as kinds
from beamlib.homework._diagnosis._dossier import LENGTH, LINE_LOAD, PLAIN, Dossier, named, number, stem, tree
from beamlib.homework._diagnosis._places import Edit, Place, Slip
from beamlib.homework._scheme import is_angle, scale
from beamlib.show.working import Term, term_of

_DECADES = {1: 0.15, 2: 0.08, 3: 0.5, 4: 0.02, 6: 0.3, 9: 0.1, 12: 0.1}  # and the weight of each
_FEET = {1: 0.4, 2: 0.15, 3: 0.1, 4: 0.03}  # powers of 12


class _Misreading(NamedTuple):
    """A wrong value for a name: `source`, or else the name's own value times `scale`."""

    kind: str
    weight: float
    words: str
    source: Term | None = None
    scale: float = 1.0

    def at(self, uses: Sequence[Place], share: float = 1.0) -> Slip:
        """The slip of reading it so at each of `uses`."""
        edits = tuple(Edit(use.site, self.source, self.scale) for use in uses)
        terms = (uses[0].term, self.source or uses[0].term)
        arm = uses[0].arm if all(use.arm for use in uses) else None
        weight = share * self.weight * (2 if arm else 1)
        return Slip(self.kind, weight, edits, self.words, terms, arm, idea=(terms, self.scale))


def slips_in_step(dossier: Dossier, places: Sequence[Place]) -> Iterator[Slip]:
    """Every misreading within one step, given its places with the root first."""
    step, uses = places[0].step, _uses(places)
    known = [*dossier.givens, *list(dossier.steps)[: list(dossier.steps).index(step)]]
    sums = _sums(dossier, known)
    for name, spots in uses.items():
        holders = [_holder(spot, places).term for spot in spots]
        for reading in (
            *_others(dossier, name, known, sums),
            *_resized(dossier, name),
            *_unconverted(dossier, name, step),
        ):
            # Not L − a for the a in L − a, which is only a roundabout way to say a for L − a.
            open_to_it = [
                spot for spot, holder in zip(spots, holders, strict=True) if holder != reading.source
            ]
            if open_to_it == spots:
                yield reading.at(spots)
            if len(spots) > 1 and reading.weight >= 0.03:
                yield from (_only_at(reading.at([spot], 0.5), spot, places) for spot in open_to_it)
        for reading in _measured_otherwise(dossier, name):
            yield reading.at(spots)
    yield from _swaps(dossier, uses, known)
    for place in places[1:]:
        if place.starts_sum:
            yield from _one_name_for_a_sum(dossier, place, _holder(place, places), known)
    yield from _in_the_result(dossier, places[0])


def slips_throughout(dossier: Dossier, places: Sequence[Place]) -> Iterator[Slip]:
    """A given misread once, and so used wrongly in each of several steps."""
    uses = {name: spots for name, spots in _uses(places).items() if name in dossier.givens}
    sums = _sums(dossier, list(dossier.givens))
    for name, spots in uses.items():
        if len({spot.step for spot in spots}) > 1:
            others = _others(dossier, name, list(dossier.givens), sums)
            readings = (*others, *_resized(dossier, name), *_unconverted(dossier, name, spots[-1].step))
            yield from (reading.at(spots) for reading in (*readings, *_undone(name, sums)))
    swaps = _swaps(dossier, uses, list(uses))
    yield from (swap for swap in swaps if len({edit.site[0] for edit in swap.edits}) > 1)


def _uses(places: Sequence[Place]) -> dict[str, list[Place]]:
    uses: dict[str, list[Place]] = {}
    for place in places:
        if place.term.op == "name" and place.term.names:
            uses.setdefault(place.term.value, []).append(place)
    return uses


def _only_at(slip: Slip, spot: Place, places: Sequence[Place]) -> Slip:
    """The slip, saying which term it is in."""
    return slip._replace(words=f"{slip.words} in {{2}}", terms=(*slip.terms, _holder(spot, places).term))


def _holder(spot: Place, places: Sequence[Place]) -> Place:
    """The smallest sum or product that has `spot` inside it."""
    way = spot.site[1]
    above = [each for each in places if each is not spot and way[: len(each.site[1])] == each.site[1]]
    return next((each for each in reversed(above) if each.starts_product or each.starts_sum), places[0])


def _one_name_for_a_sum(
    dossier: Dossier, total: Place, holder: Place, known: Sequence[str]
) -> Iterator[Slip]:
    """A size taken straight from the figure where one had to be worked out: a for L − a, y for (c + y)/2."""
    weight, words = 0.2 if total.arm else 0.04, "{1} has been used in place of {0}"
    halved = any(each.term == number(2) and side < 0 for each, side in holder.factors())
    for other in map(named, _alike(dossier, total.term, known)):
        yield total.slip(kinds.WRONG_VALUE, weight, words, other, source=other)
        if halved and total.arm:
            yield total.slip(kinds.WRONG_VALUE, weight, f"{words}/2", other, source=other, scale=2)


def _alike(dossier: Dossier, term: Term, names: Sequence[str]) -> list[str]:
    """The other names that are the same kind of thing as `term`."""
    increments = {tree(step).args[1].value for step in dossier.steps.values() if step.exact}
    return [
        name
        for name in names
        if name != term.value and name not in increments and dossier.names[name].continuous
        if dossier.dimensions(named(name)) == dossier.dimensions(term)
    ]


def _sums(dossier: Dossier, known: Sequence[str]) -> list[Term]:
    """The short sums, such as L − a, that the solution and its known mistakes make of `known` names."""
    terms = (term for formula in dossier.formulas for term in term_of(formula, logic=True).walk())
    sums = (term for term in terms if term.op in ("+", "-") and len(list(term.walk())) <= 5)
    return [term for term in dict.fromkeys(sums) if term.names and term.names <= set(known)]


def _others(dossier: Dossier, name: str, known: Sequence[str], sums: Sequence[Term]) -> Iterator[_Misreading]:
    """Something else from the problem in place of `name`: likelier if it looks alike, or has few rivals."""
    words = "{1} has been used in place of {0}"
    others = _alike(dossier, named(name), known)
    for other in others:
        related = stem(other) == stem(name) or any(
            a in dossier.steps and b in tree(dossier.steps[a]).names
            for a, b in ((name, other), (other, name))
        )
        yield _Misreading(
            kinds.WRONG_VALUE, (0.5 if related else 0.2) / math.sqrt(1 + len(others)), words, named(other)
        )
    for total in sums:
        if dossier.dimensions(total) == dossier.dimensions(named(name)):
            yield _Misreading(kinds.WRONG_VALUE, 0.1 if name in total.names else 0.015, words, total)


def _resized(dossier: Dossier, name: str) -> Iterator[_Misreading]:
    if dossier.is_diameter(name):
        yield _Misreading(kinds.RADIUS, 0.3, "the radius has been used in place of {0}", scale=0.5)
        yield _Misreading(kinds.RADIUS, 0.2, "{0} has been taken as a radius", scale=2)
    elif stem(name) == "r":
        yield _Misreading(kinds.RADIUS, 0.35, "the diameter has been used in place of {0}", scale=2)
        yield _Misreading(kinds.RADIUS, 0.1, "{0} has been taken as a diameter", scale=0.5)
    else:
        weight = 0.08 if dossier.dimensions(named(name)) == LENGTH else 0.04
        yield _Misreading(
            kinds.WRONG_VALUE, weight, "half of {0} has been used in place of all of it", scale=0.5
        )
        yield _Misreading(kinds.WRONG_VALUE, weight, "{0} has been counted twice", scale=2)
    if dossier.is_load(name):
        yield _Misreading(kinds.LOAD_LEFT_OUT, 0.5, "the load {0} has been left out", scale=0)
    if is_angle(dossier.names[name].unit):
        other = Term("-", (number(math.pi / 2), named(name)))
        yield _Misreading(
            kinds.WRONG_VALUE, 0.5, "the angle {0} has been measured from the other axis", other
        )


def _measured_otherwise(dossier: Dossier, name: str) -> Iterator[_Misreading]:
    """A length taken to another face of a wall, or from the other end."""
    if dossier.dimensions(named(name)) != LENGTH or stem(name) == "t":
        return
    words = "{1} has been used in place of {0}"
    for other in _alike(dossier, named(name), list(dossier.givens)):
        if stem(other) == "t":
            for form, weight in {"{}": 0.015, "2*{}": 0.01, "{}/2": 0.005}.items():
                for sign in "+-":
                    yield _Misreading(
                        kinds.WRONG_VALUE, weight, words, term_of(f"{name} {sign} {form.format(other)}")
                    )
        elif (stem(other), stem(name)) in (("L", "a"), ("L", "x"), ("L", "c"), ("h", "y"), ("h", "c")):
            yield _Misreading(
                kinds.WRONG_VALUE,
                0.08,
                "{0} has been measured from the other end",
                term_of(f"{other} - {name}"),
            )


def _undone(name: str, sums: Sequence[Term]) -> Iterator[_Misreading]:
    """Where the solution finds h − 2t, the given h read as if it were that clear depth; and the reverse."""
    for total in sums:
        if total.args[0] == named(name):
            source = total._replace(op="-" if total.op == "+" else "+")
            words = "the size {0} has been misread, so that {1} is used in its place"
            yield _Misreading(kinds.SIZE_MISREAD, 0.2, words, source)


def _swaps(dossier: Dossier, uses: dict[str, list[Place]], known: Sequence[str]) -> Iterator[Slip]:
    for a, b in combinations(uses, 2):
        others = _alike(dossier, named(a), known)
        if b in others:
            edits = [Edit(spot.site, named(new)) for old, new in ((a, b), (b, a)) for spot in uses[old]]
            weight = (0.6 if {a, b} == {"b", "h"} else 0.25) / math.sqrt(1 + len(others))
            words, terms = "{0} and {1} have changed places", (named(a), named(b))
            yield Slip(kinds.VALUES_SWAPPED, weight, tuple(edits), words, terms, idea=frozenset(terms))


def _unconverted(dossier: Dossier, name: str, step: str) -> Iterator[_Misreading]:
    """The number as it is printed, put in among values in other units."""
    unit, dimensions = dossier.names[name].unit, dossier.dimensions(named(name))
    if dimensions == PLAIN and unit != "rpm":
        return
    for units, chance in dossier.working_units(step).items():
        factor = units.size(*dimensions) / scale(unit)
        if not math.isclose(factor, 1):
            decades = math.log10(factor)
            kind = kinds.FEET_LEFT_IN if "ft" in f"{unit} {units}" or unit == "psf" else kinds.UNITS_MIXED
            kind = kinds.POWER_OF_TEN if math.isclose(decades, round(decades), abs_tol=1e-9) else kind
            words = f"{{0}} has been left in {unit} while the rest is worked in {units}"
            yield _Misreading(kind, 0.25 * chance**2, words, scale=factor)
            yield _Misreading(kind, 0.02 * chance**2, "{0} has been converted the wrong way", scale=factor**2)


def _in_the_result(dossier: Dossier, root: Place) -> Iterator[Slip]:
    step = dossier.steps[root.step]
    share = 1.0 if step.asked else 0.3
    factors = [
        (kinds.POWER_OF_TEN, 10.0**n, weight) for n, weight in _DECADES.items() if step.asked or n % 3 == 0
    ]
    factors += [
        (kinds.FEET_LEFT_IN, 12.0**n, weight) for n, weight in _FEET.items() if dossier.us and step.unit
    ]
    for kind, factor, weight in factors:
        for each in (factor, 1 / factor):
            yield root.slip(kind, share * weight, kinds.MESSAGES[kind], scale=each)._replace(foreseen=True)
    for other in _alike(dossier, named(step.name), list(dossier.names)):
        yield root.slip(
            kinds.WRONG_QUANTITY,
            0.1,
            "the value is that of {1}, which is another quantity",
            named(other),
            source=named(other),
        )
    for stock in dossier.steps.values():
        if stock.exact and step.name in tree(stock).names:
            rounded = tree(stock)._replace(args=(named(step.name), tree(stock).args[1]))
            slip = root.slip(kinds.ROUNDED_EARLY, 0.5, kinds.MESSAGES[kinds.ROUNDED_EARLY], source=rounded)
            yield slip._replace(foreseen=True)
    yield from _extra_lengths(dossier, root)


def _extra_lengths(dossier: Dossier, root: Place) -> Iterator[Slip]:
    """The result divided or multiplied by a size that has no business there."""
    own = named(root.step)
    for name, given in dossier.givens.items():
        if dossier.dimensions(named(name)) != LENGTH:
            continue
        as_printed = Term("/", (named(name), number(scale(given.unit))))
        for sign, done in (("/", "divided"), ("*", "multiplied")):
            weight, words = 0.01, f"the result has been {done} by {{1}} once too often"
            if sign == "/" and stem(name) == "t" and dossier.dimensions(own) == LINE_LOAD:
                weight, words = (
                    0.8,
                    "the result has been divided by {1}, which gives a stress and not a shear flow",
                )
            yield root.slip(
                kinds.EXTRA_FACTOR, weight, words, named(name), source=Term(sign, (own, as_printed))
            )
