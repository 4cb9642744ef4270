"""The smallest section that will do, and the largest load that a section will carry."""

from __future__ import annotations

import inspect
import math
from collections.abc import Callable
from typing import Any

from beamlib._base import Shown, formerly
from beamlib.design._allowable import Limits, criteria_of
from beamlib.design._case import Case, Loaded, SelfWeight, require_any_section
from beamlib.design._check import Check
from beamlib.design._search import EDGE, Search
from beamlib.sections import AnySection, Stuff, warn_if_skew
from beamlib.units import (
    ArgumentError,
    Given,
    InputError,
    Powers,
    Quantity,
    Valued,
    kinds,
    make,
    measure,
    powers_of,
    quantity,
    read,
)

_SIZES = [1e-5 * 4**i for i in range(12)]  # 0.01 mm to 42 m
_LOADS = [1e12 / 1000**i for i in range(7)]  # in SI units


class Limit(Valued, Shown):
    """A value at which a design just passes.

    `value` is the one to use: `exact`, rounded to the safe side if that was asked for. `by` has what each
    criterion alone would give, `governing` names the one that decides, and `check` is made at `value`.

    >>> import beamlib as bl
    >>> beam = bl.Beam.simple("4 m", bl.UniformLoad("3 kN/m"))
    >>> size = bl.minimum_size(bl.Circle, beam, bl.Allowable("10 MPa", "1 MPa"), round_to="10 mm")
    >>> size.value, size.exact, size.governing
    (190 mm, 182.8 mm, 'bending')
    """

    value: Quantity
    exact: Quantity
    by: dict[str, Quantity]
    governing: str
    check: Check
    _value: float
    _exact: float
    _by: dict[str, float]
    _step: float | None
    _symbol: str  # the name of the function's argument
    _unit: Powers
    _search: Search

    _title: str
    _safe_side: int  # 1 if more is safer, −1 if less is
    _unbounded: float  # the value for a criterion that never governs

    def __init__(
        self, search: Search, criteria: list[str], symbol: str, unit: Powers, step: float | None
    ) -> None:
        self._set(_search=search, _unit=unit, _step=step, _symbol=symbol)
        by = {name: self._first_to_pass(name) for name in criteria}
        governing = max(by, key=lambda name: by[name] * self._safe_side)
        exact = by[governing]
        if search.ratio(None, exact) > 1:  # one criterion has got worse again by the time another is met
            exact = self._first_to_pass(None)
            governing = self._check_at(exact).governing
        if exact == search.grid[0]:
            raise self._always_passes()
        if isinstance(search.at(exact * (1 - EDGE * self._safe_side)), InputError):
            governing = "geometry"
        by = {name: self._unbounded if x == search.grid[0] else x for name, x in by.items()}
        value = exact if step is None else self._rounded(exact, step)
        self._set(_value=value, _exact=exact, _by=by, governing=governing, check=self._check_at(value))
        self._set(value=self._quantity(value), exact=self._quantity(exact))
        self._set(by={name: self._quantity(x) for name, x in by.items()})

    @property
    def _noun(self) -> str:
        if self._safe_side > 0:
            return "size"
        return "length" if measure(self._unit)[1] == kinds.SPAN.dimensions else "load"

    def _quantity(self, x: float) -> Quantity:
        """Fourteen figures keep a round number round, as 3 × 0.1 is not."""
        return make(float(f"{x / measure(self._unit)[0]:.14g}"), self._unit)

    def _check_at(self, x: float) -> Check:
        check = self._search.at(x)
        if isinstance(check, InputError):
            raise check
        return check

    def _first_to_pass(self, criterion: str | None) -> float:
        search = self._search
        if (x := search.first_to_pass(criterion)) is not None:
            return x
        search.first_to_pass(None)
        nearest = min(search.tried, key=lambda x: search.ratio(None, x))
        if search.ratio(None, nearest) < math.inf:
            raise self._never_passes(nearest)
        x = search.grid[len(search.grid) // 2]
        raise InputError(f"Every {self._noun} is refused. With {self._quantity(x)}: {search.at(x)}")

    def _rounded(self, exact: float, step: float) -> float:
        """The nearest multiple of `step` on the safe side that passes a check of its own."""
        first = self._safe_side * math.ceil(self._safe_side * exact / step - EDGE * exact / step)
        for n in range(first, first + 20 * self._safe_side, self._safe_side):
            if n > 0 and self._search.ratio(None, n * step) <= 1:
                return n * step
        raise InputError(
            f"round_to: {self._quantity(exact)} is adequate, but no multiple of {self._quantity(step)} "
            "near it is. Use a smaller increment."
        )

    def _always_passes(self) -> InputError:
        raise NotImplementedError

    def _never_passes(self, nearest: float) -> InputError:
        raise NotImplementedError

    def _by_text(self, criterion: str) -> str:
        return "no limit" if self._by[criterion] == self._unbounded else str(self.by[criterion])

    @property
    def notes(self) -> tuple[str, ...]:
        """Anything the reader should know besides the number, as sentences.

        >>> import beamlib as bl
        >>> beam = bl.Beam.simple("4 m", bl.UniformLoad("3 kN/m"))
        >>> size = bl.minimum_size(bl.Circle, beam, bl.Allowable("10 MPa", "1 MPa"), round_to="10 mm")
        >>> size.notes
        ()
        """
        edge = f"The function refuses any {self._noun} beyond {self.exact}, so no criterion is at its limit."
        return (*[edge] * (self.governing == "geometry"), *self.check.notes)

    def __repr__(self) -> str:
        rounded = f"; use {self.value}" if self._step else ""
        each = ", ".join(f"{name} {self._by_text(name)}" for name in self.by)
        answer = f"{self._title} {self._symbol} = {self.exact}: {self.governing} governs{rounded}"
        return "\n".join([answer, *[f"  by {each}"] * (len(self.by) > 1), *self.notes])


class MinimumSize(Limit):
    """The result of `minimum_size`. A criterion that any size would meet has 0 in `by`.

    >>> import beamlib as bl
    >>> beam = bl.Beam.simple("4 m", bl.UniformLoad("3 kN/m"))
    >>> size = bl.minimum_size(bl.Circle, beam, bl.Allowable("10 MPa", "1 MPa"), round_to="10 mm")
    >>> size.by
    {'bending': 182.8 mm, 'shear': 100.9 mm}
    """

    _title, _safe_side, _unbounded = "Minimum", 1, 0.0

    @property
    def section(self) -> AnySection:
        """The section at `value`.

        >>> import beamlib as bl
        >>> beam = bl.Beam.simple("4 m", bl.UniformLoad("3 kN/m"))
        >>> size = bl.minimum_size(bl.Circle, beam, bl.Allowable("10 MPa", "1 MPa"), round_to="10 mm")
        >>> size.section.area
        28 350 mm²
        """
        return self.check.section

    def _always_passes(self) -> InputError:
        return InputError(
            f"There is no minimum: even a size of {self._quantity(self._search.grid[0])} is adequate. "
            "See that the beam is loaded, and that the section gets stronger as the size grows."
        )

    def _never_passes(self, nearest: float) -> InputError:
        check = self._check_at(nearest)
        return InputError(
            f"No size is adequate. The nearest is {self._quantity(nearest)}, with "
            f"{check._line(check.governing)}. Change another dimension, the shape or the supports."
        )


class MaximumLoad(Limit):
    """The result of `maximum_load`. A criterion that no load would reach has infinity in `by`.

    >>> import beamlib as bl
    >>> span = lambda w: bl.Beam.simple("4 m", bl.UniformLoad(w))
    >>> load = bl.maximum_load(span, bl.Circle("200 mm"), bl.Allowable("10 MPa", "1 MPa"), unit="kN/m")
    >>> load.by
    {'bending': 3.927 kN/m, 'shear': 11.78 kN/m}
    """

    _title, _safe_side, _unbounded = "Maximum", -1, math.inf

    @property
    def beam(self) -> Loaded:
        """The beam under `value`.

        >>> import beamlib as bl
        >>> span = lambda w: bl.Beam.simple("4 m", bl.UniformLoad(w))
        >>> load = bl.maximum_load(span, bl.Circle("200 mm"), bl.Allowable("10 MPa", "1 MPa"), unit="kN/m")
        >>> load.beam.moment.peak
        7.854 kN·m at 2 m
        """
        return self.check.beam

    @property
    def notes(self) -> tuple[str, ...]:
        """Anything the reader should know besides the number, such as a least load that is needed as well.

        >>> import beamlib as bl
        >>> span = lambda w: bl.Beam.simple("4 m", bl.UniformLoad(w))
        >>> load = bl.maximum_load(span, bl.Circle("200 mm"), bl.Allowable("10 MPa", "1 MPa"), unit="kN/m")
        >>> load.notes
        ()
        """
        search = self._search
        if not 1 < search.ratio(None, search.grid[-1]) < math.inf:
            return super().notes
        safest = min(search.tried, key=lambda x: search.ratio(None, x))
        least = Search(search.at, [search.grid[-1], safest]).first_to_pass(None) or self._exact
        relief = f"It must also be at least {self._quantity(least)}: without it the other loads are too much."
        return (relief, *super().notes)

    def _always_passes(self) -> InputError:
        return InputError(
            f"There is no maximum: the {self._noun} never brings the beam to a limit. "
            "See that the function uses its argument, and that the load does not sit on a support."
        )

    def _never_passes(self, nearest: float) -> InputError:
        unloaded, best = self._search.at(self._search.grid[-1]), self._check_at(nearest)
        message = f"No {self._noun} is permissible."
        cause = "The dead load alone" if self._noun == "load" else "Even the shortest"
        if isinstance(unloaded, Check):
            message += f" {cause} exceeds the limit: {unloaded._line(unloaded.governing)}."
        if not isinstance(unloaded, Check) or best.ratio < 0.999 * unloaded.ratio:
            message += f" The nearest is {self._quantity(nearest)}, with {best._line(best.governing)}."
        return InputError(f"{message} Use a stronger section{' or a shorter span' * (self._noun == 'load')}.")


@formerly(section="make_section")
def minimum_size(
    make_section: Callable[[Quantity], AnySection],
    beam: Loaded,
    allowable: Limits,
    E: Stuff | None = None,
    self_weight: SelfWeight = False,
    round_to: Given | None = None,
) -> MinimumSize:
    """The least size that makes a section adequate. It tries sizes from 0.01 mm to 42 m, and closes in.

    Args:
        make_section: A function from one length to a section or a composite, such as
            `lambda d: bl.Circle(d=d)`. The name of its argument becomes the symbol for the answer.
        beam: A `bl.Beam`, or its envelope under a moving load.
        allowable: A `bl.Allowable` or, for a composite, one for each part by its name.
        E: A modulus such as "200 GPa", a material or its name. Deflection needs it, except in a composite.
        self_weight: True adds each trial's own weight. It may be a material or a unit weight, as in `check`.
        round_to: A stock increment, such as "5 mm". The size is rounded up to a multiple of it.

    Returns:
        The size: its `.value` and `.exact` length, what is `.governing`, what each criterion needs in `.by`,
        and the `.section` with its `.check`.

    >>> import beamlib as bl
    >>> pole = bl.Beam.cantilever("6 ft", bl.PointLoad("450 lb", at="6 ft"))
    >>> limits = bl.Allowable(bending="1900 psi", shear="120 psi")
    >>> minimum_size(lambda d: bl.Circle(d=d), pole, limits, round_to="1/4 in")
    Minimum d = 5.58 in: bending governs; use 5.75 in
      by bending 5.58 in, shear 2.523 in
    """
    symbol = _argument_of(make_section, "section", "lambda d: bl.Circle(d=d)")
    case = Case(beam, allowable, E, self_weight, section_varies=True)
    step, system = (None, case.system) if round_to is None else read(round_to, kinds.SIZE, "round_to", True)

    def trial(x: float) -> Check | InputError:
        try:
            made = make_section(system.quantity(x, kinds.SIZE))
        except ArgumentError:
            raise  # a slip in the function itself, whatever the value
        except InputError as refusal:
            return refusal
        return Check(case, require_any_section(made, "section (what the function returns)"))

    size = MinimumSize(
        Search(trial, _SIZES), case.criteria, symbol, powers_of(system.quantity(1, kinds.SIZE)), step
    )
    warn_if_skew(size.section)
    return size


@formerly(beam="make_beam")
def maximum_load(
    make_beam: Callable[[Quantity], Loaded],
    section: AnySection,
    allowable: Limits,
    unit: Any = None,
    E: Stuff | None = None,
    self_weight: SelfWeight = False,
    round_to: Given | None = None,
) -> MaximumLoad:
    """The greatest load that a section can carry, or the longest span.

    Args:
        make_beam: A function from one load to a beam or an envelope, such as
            `lambda w: bl.Beam.simple("6 m", bl.UniformLoad(w))`. Its argument may be the span instead.
        section: Any section, or a `bl.Composite`.
        allowable: A `bl.Allowable` or, for a composite, one for each part by its name.
        unit: The unit of the function's argument, such as "kN", "lb/ft" or, for a span, "m". It is required.
        E: A modulus such as "200 GPa", a material or its name, as in `check`.
        self_weight: True adds the section's own weight. It may be a material or a unit weight, as in `check`.
        round_to: An increment, such as "0.5 kN". The load is rounded down to a multiple of it.

    Returns:
        The load, in `unit`: its `.value` and `.exact` size, what is `.governing`, what each criterion allows
        in `.by`, and the `.beam` with its `.check`.

    >>> import beamlib as bl
    >>> limits = bl.Allowable(bending="16 ksi", shear="8.5 ksi")
    >>> cantilever = lambda w: bl.Beam.cantilever("6.5 ft", bl.UniformLoad(w))
    >>> maximum_load(cantilever, bl.shape("W10x12"), limits, unit="lb/ft")
    Maximum w = 688 lb/ft: bending governs
      by bending 688 lb/ft, shear 2178 lb/ft
    """
    symbol = _argument_of(make_beam, "beam", 'lambda w: bl.Beam.simple("6 m", bl.UniformLoad(w))')
    warn_if_skew(require_any_section(section))
    powers = _read_unit(unit)
    scale, dimensions = measure(powers)
    kind = kinds.Kind("an increment of the load", f'"1 {unit}"', "", "", dimensions)
    step = None if round_to is None else read(round_to, kind, "round_to", positive=True)[0]

    def trial(x: float) -> Check | InputError:
        try:
            made = make_beam(make(x / scale, powers))
        except ArgumentError:
            raise  # a slip in the function itself, whatever the value
        except InputError as refusal:
            return refusal
        return Check(Case(made, allowable, E, self_weight, section_varies=False), section)

    return MaximumLoad(Search(trial, _LOADS), criteria_of(allowable), symbol, powers, step)


def _argument_of(function: Any, argument: str, example: str) -> str:
    """The name that the function gives to its one argument, which becomes the symbol for the answer."""
    try:
        return next(iter(inspect.signature(function).bind(None).arguments))
    except (TypeError, ValueError):
        raise InputError(
            f"make_{argument}: give a function of one value that makes the {argument}, such as {example}."
        ) from None


def _read_unit(unit: Any) -> Powers:
    try:
        return powers_of(quantity(f"1 {'' if unit is None else unit}"))
    except InputError:
        raise InputError('unit: give the unit of the load, such as unit="kN" or unit="lb/ft".') from None
