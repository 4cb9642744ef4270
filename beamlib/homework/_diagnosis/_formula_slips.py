"""Slips in the shape of a formula: its terms, constants, powers, brackets and functions.

The weights are judgements of how common each slip is, beside 0.5 for a term left out.
"""

import math
from collections.abc import Iterator
from fractions import Fraction

from beamlib.homework import _mistakes as kinds
from beamlib.homework._diagnosis._dossier import (
    AREA,
    FIRST_MOMENT,
    INERTIA,
    MOMENT,
    PLAIN,
    Dossier,
    exponent,
    named,
    number,
    stem,
)
from beamlib.homework._diagnosis._places import Place, Slip
from beamlib.show.working import Term

_TEXTBOOK_CONSTANTS = (2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 384)
_SHAPE_FACTORS = (Fraction(3, 2), Fraction(4, 3), Fraction(2, 3), Fraction(3, 4))
_RAISED = {1: "left as it is", 2: "squared", 3: "cubed", 4: "raised to the fourth power"}
_ROOTS = {1: "no root", 2: "a square root", 3: "a cube root", 4: "a fourth root"}
_CONFUSED = {
    "max": ("min",),
    "min": ("max",),
    "sin": ("cos", "tan"),
    "cos": ("sin",),
    "tan": ("cot", "sin"),
    "atan": ("asin", "tan"),
    "asin": ("acos",),
    "acos": ("asin",),
}


def slips_at(dossier: Dossier, place: Place) -> Iterator[Slip]:
    """Every slip of algebra at one place."""
    if not place.above:
        yield from _in_the_result(place)
    if place.starts_sum:
        yield from _in_a_sum(dossier, place)
    if place.starts_product:
        yield from _in_constants(place)
        yield from _in_factors(dossier, place)
    if power := exponent(place.term):
        yield from _in_a_power(dossier, place, power)
    yield from _in_a_function(place)


def _in_the_result(place: Place) -> Iterator[Slip]:
    words = "the result is doubled: something is counted twice, or a half is missing"
    yield place.slip(kinds.WRONG_FACTOR, 0.17, words, scale=2)
    words = "the result is halved: only one of two is counted, or there is a half too many"
    yield place.slip(kinds.WRONG_FACTOR, 0.17, words, scale=0.5)
    for factor in (*_SHAPE_FACTORS, Fraction(4), Fraction(1, 4)):
        words = f"a factor of {factor} has come in that does not belong"
        for_a_peak = factor in _SHAPE_FACTORS[:2] and stem(place.step) == "tau"
        words += ", as from the formula for another shape" * for_a_peak
        yield place.slip(kinds.WRONG_FACTOR, 0.4 if for_a_peak else 0.03, words, scale=float(factor))


def _in_a_sum(dossier: Dossier, total: Place) -> Iterator[Slip]:
    summands = total.summands()
    for each in summands:
        role, is_load = _role(dossier, each)
        where = " in {1}" if total.above and len(list(total.term.walk())) < 12 else ""
        kind = kinds.LOAD_LEFT_OUT if is_load else kinds.TERM_LEFT_OUT
        if each.above == "-" and each.site[1][-1] == 1:
            missing, flipped = "has not been taken off", "has been added where it should be taken off"
        else:
            missing, flipped = "has been left out", "has been taken off where it should be added"
        first = each is summands[0]
        yield each.slip(kind, 0.25 if first else 0.5, f"{role} {missing}{where}", total.term, scale=0)
        yield each.slip(
            kinds.SIGN_FLIPPED, 0.08 if first else 0.3, f"{role} {flipped}{where}", total.term, scale=-1
        )
        cause = _CAUSES.get(dossier.dimensions(each.term), "") if each.term.args else ""
        if each.term.args:
            weight, told = (
                0.31 if cause else 0.2,
                (f"{role} is twice what it should be", f"{role} is half what it should be"),
            )
        else:
            weight, told = 0.1, (f"{role} has been counted twice", f"only half of {role} has been counted")
        for scale, words in zip((2, 0.5), told, strict=True):
            yield each.slip(kinds.WRONG_FACTOR, weight, f"{words}{where}{cause}", total.term, scale=scale)
    if len(summands) == 2:
        yield from _powers_merged(total, summands[0].term, summands[1].term)


_CAUSES = {
    MOMENT: ", from a wrong lever arm or the formula for another load",
    FIRST_MOMENT: ", from a wrong area or a wrong lever arm",
    INERTIA: ", as when a piece or a space is counted the wrong number of times",
}


def _role(dossier: Dossier, summand: Place) -> tuple[str, bool]:
    """What a term of a sum stands for, and whether that is a load."""
    term = summand.term
    loads = list(filter(dossier.is_load, term.names))
    if len(loads) == 1:
        load = f"the {'distributed ' * (stem(loads[0]) == 'w')}load {dossier.givens[loads[0]].letter}"
        if not term.args:
            return load, True
        return (
            f"{'the moment of' if dossier.dimensions(term) == MOMENT else 'the term for'} {load}, {{0}},",
            True,
        )
    if dossier.dimensions(term) == INERTIA and term.args:
        factors = [each.term for each, _ in summand.factors()]
        if any(exponent(each) == 2 and dossier.dimensions(each) == AREA for each in factors):
            return "the parallel-axis term {0}", False
        if number(12) in factors:
            return "a piece's own second moment, {0},", False
    return "the term {0}" if term.args else "{0}", False


def _powers_merged(total: Place, first: Term, second: Term) -> Iterator[Slip]:
    """R⁴ − r⁴ taken as (R − r)⁴, and so too √(a² + b²) as a + b."""
    if second.op == "**" and (first == number(1) or (first.op == "**" and first.args[1] == second.args[1])):
        merged = Term(
            "**",
            (Term(total.term.op, (first.args[0] if first.args else first, second.args[0])), second.args[1]),
        )
        words = "{0} has been taken as {1}, but each must be raised to the power before they are combined"
        yield total.slip(kinds.WRONG_BRACKETS, 0.3, words, merged, source=merged)


def _in_constants(product: Place) -> Iterator[Slip]:
    factors = product.factors()
    constants = [(each, side) for each, side in factors if each.term.op == "number" and each.term.value]
    for each, side in constants:
        right = each.term.value
        words = "the division by {0} in {1} is missing" if side < 0 else "the factor {0} in {1} is missing"
        words += ", as when only one of the two is counted" * (right == 2 and side > 0)
        yield each.slip(kinds.WRONG_FACTOR, 0.3 if right < 6 else 0.15, words, product.term, source=number(1))
        for other in _TEXTBOOK_CONSTANTS:
            if other != right and 1 / 8 <= other / right <= 8:
                weight = 0.16 if other / right in (2, 0.5) else 0.1 if (right, other) == (12, 3) else 0.04
                words = "{2} stands in place of the {0} in {1}"
                yield each.slip(
                    kinds.WRONG_CONSTANT, weight, words, product.term, number(other), source=number(other)
                )
    if {side for _, side in constants} == {1, -1}:
        ratio = Fraction(math.prod(Fraction(str(each.term.value)) ** side for each, side in constants))
        yield product.slip(
            kinds.WRONG_FACTOR, 0.3, f"the factor {ratio} in {{0}} is missing", scale=float(1 / ratio)
        )
        for instead in {1 / ratio, *_SHAPE_FACTORS} - {ratio} if 1 / 2 < ratio < 2 else ():
            words = f"{instead} stands in place of the factor {ratio} in {{0}}"
            yield product.slip(kinds.WRONG_CONSTANT, 0.12, words, scale=float(instead / ratio))
    for each, _ in factors:
        if each.term == named("pi"):
            yield each.slip(kinds.WRONG_FACTOR, 0.15, "π is missing from {1}", product.term, source=number(1))


def _in_factors(dossier: Dossier, product: Place) -> Iterator[Slip]:
    factors = [(each, side) for each, side in product.factors() if each.term.names]
    for each, side in factors if len(factors) > 1 else ():
        ratio = dossier.dimensions(each.term) == PLAIN
        for size, chance in dossier.unit_sizes(product.step, each.term).items():
            words = "the division by {0} is missing from {1}" if side < 0 else "{0} is missing from {1}"
            yield each.slip(
                kinds.FACTOR_LEFT_OUT,
                chance * (0.4 if ratio else 0.12),
                words,
                product.term,
                source=number(size),
            )
            words = (
                "{0} multiplies where it should divide"
                if side < 0
                else "{0} divides where it should multiply"
            )
            yield each.slip(
                kinds.RATIO_INVERTED, chance * (0.15 if ratio else 0.03), words, scale=size**2, power=-1
            )
        if each.term.op in ("+", "-"):
            yield from _bracket_dropped(dossier, product, each)
    if any(side < 0 for _, side in factors):
        for size, chance in dossier.unit_sizes(product.step, product.term).items():
            yield product.slip(
                kinds.RATIO_INVERTED, 0.15 * chance, "{0} is upside down", scale=size**2, power=-1
            )
    above, below = ([each for each, side in factors if side == wanted] for wanted in (1, -1))
    for top, bottom in ((a, b) for a in above for b in below):
        if dossier.dimensions(top.term) == dossier.dimensions(bottom.term):
            words = "{0} and {1} have changed places, so their ratio is upside down"
            slip = top.slip(kinds.RATIO_INVERTED, 0.15, words, bottom.term, source=bottom.term)
            yield slip._replace(edits=slip.edits + bottom.slip("", 0, "", source=top.term).edits, arm=None)


def _bracket_dropped(dossier: Dossier, product: Place, bracket: Place) -> Iterator[Slip]:
    """(a + b)/2 keyed in as a + b/2, and 2(a + b) as 2a + b."""
    constants = [
        (each, side) for each, side in product.factors() if each.term.op == "number" and each.term.value
    ]
    for constant, side in constants:
        missed = bracket.inside(0 if side < 0 else 1)
        words = "the {1} has not been applied to {0} in {2}"
        scale = constant.term.value**-side
        yield missed.slip(kinds.WRONG_BRACKETS, 0.05, words, constant.term, product.term, scale=scale)


def _in_a_power(dossier: Dossier, place: Place, power: float) -> Iterator[Slip]:
    base = place.term.args[0]
    if power in (2, 3, 4):
        others = {n: 0.2 if n == power - 1 else 0.08 if n == power + 1 else 0.04 for n in _RAISED}
        says = {n: f"{{1}} is {_RAISED[n]} where it should be {_RAISED[int(power)]}" for n in _RAISED}
        says[1] = f"{{1}} has not been {_RAISED[int(power)]}"
        kind, tried = kinds.WRONG_POWER, {float(n): (others[n], says[n]) for n in _RAISED}
    elif (index := round(1 / power, 6)) in (2, 3, 4):
        kind, right = kinds.WRONG_ROOT, _ROOTS[int(index)]
        tried = {
            1 / n: (0.08 if n == 4 else 0.3, f"{root} has been taken where {right} is needed")
            for n, root in _ROOTS.items()
        }
    else:
        return
    for other, (weight, words) in tried.items():
        for size, chance in dossier.unit_sizes(place.step, base).items() if abs(other - power) > 1e-6 else ():
            scale = size ** (power - other)
            yield place.slip(kind, weight * chance, words, base, scale=scale, power=other / power)
    if base.op in ("+", "-") and power > 1:
        spread = Term(base.op, tuple(Term("**", (arg, number(power))) for arg in base.args))
        yield place.slip(kinds.WRONG_BRACKETS, 0.08, "{0} has been taken as {1}", spread, source=spread)
    if base.op == "+" and power == 1 / 2:
        added = Term("+", tuple(Term("sqrt", (arg,)) for arg in base.args))
        words = "the parts of {0} have been added as plain numbers, where they combine by their squares"
        yield place.slip(kinds.WRONG_BRACKETS, 0.3, words, source=added)
    if base.op in ("*", "/") and power > 1:
        for each, side in place.inside(0).factors():
            if each.term.op == "number" and each.term.value:
                words = "the power in {0} has not been applied to the {1}"
                scale = each.term.value ** (side * (1 - power))
                yield place.slip(kinds.WRONG_BRACKETS, 0.15, words, each.term, scale=scale)


def _in_a_function(place: Place) -> Iterator[Slip]:
    term = place.term
    for other in _CONFUSED.get(term.op, ()):
        instead = term._replace(op=other)
        if other in ("min", "max"):
            words = f"the {'smaller' if other == 'min' else 'larger'} value has been taken in {{0}}"
            yield place.slip(kinds.WRONG_CRITERION, 0.5, words, source=instead)
        else:
            weight = 0.8 if other == _CONFUSED[term.op][0] else 0.15
            slip = place.slip(
                kinds.WRONG_FUNCTION, weight, "{1} stands in place of {0}", instead, source=instead
            )
            yield slip._replace(idea=frozenset((term.op, other)))
    if term.op in ("sin", "cos", "tan"):
        words = "the angle {0} is in degrees, but the calculator was set to radians"
        slip = place.inside(0).slip(kinds.RADIANS, 0.4, words, scale=180 / math.pi)
        yield slip._replace(idea=kinds.RADIANS)
    if term.op in ("asin", "acos", "atan", "atan2"):
        words = "the angle has come out in radians, and been read as degrees"
        yield place.slip(kinds.RADIANS, 0.4, words, scale=math.pi / 180)._replace(idea=kinds.RADIANS)
        rest = Term("-", (number(math.pi / 2), Term("abs", (term,))))
        yield place.slip(
            kinds.RATIO_INVERTED,
            0.5,
            "the angle is measured from the other axis, as when the ratio is upside down",
            source=rest,
        )
