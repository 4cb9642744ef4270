"""The lightest adequate shape in a table."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cache
from itertools import groupby, pairwise
from operator import attrgetter

from beamlib._base import Shown, checked
from beamlib.beams import Beam, UniformLoad, amended, several, values_at
from beamlib.design._allowable import Limits
from beamlib.design._case import Case, Loaded, SelfWeight, require_any_section
from beamlib.design._check import Check, ratio_text
from beamlib.sections import (
    AnySection,
    Composite,
    Stuff,
    geometry_record,
    part_weights,
    section_record,
    shape,
    title_of,
    warn_if_skew,
    zone_of,
)
from beamlib.sections import shapes as table_of
from beamlib.units import RIGIDITY, SI, SPAN, InputError


class Selection(Shown):
    """The lightest adequate `shape`, and its `check`.

    `rejected` has the check of every lighter shape, lightest first, and each says why it fails. `ties` has
    the checks of other adequate shapes that weigh the same and have less in hand.

    >>> import beamlib as bl
    >>> beam = bl.Beam.simple("12 ft", bl.UniformLoad("100 lb/ft"))
    >>> choice = bl.lightest("2x", beam, bl.Allowable(bending="1200 psi"), self_weight=True)
    >>> choice.shape.name, choice.rejected[-1].section.name, choice.rejected[-1].governing
    ('2x10', '2x8', 'bending')
    """

    shape: AnySection
    check: Check
    rejected: tuple[Check, ...]
    ties: tuple[Check, ...]
    _candidates: tuple[Check, ...]  # lightest first; a check is worked out only when it is looked at

    def __init__(self, adequate: list[Check], rejected: list[Check], candidates: list[Check]) -> None:
        best, *ties = sorted(adequate, key=attrgetter("ratio"))
        self._set(shape=best.section, check=best, ties=tuple(ties), rejected=tuple(rejected))
        self._set(_candidates=tuple(candidates))

    @property
    def notes(self) -> tuple[str, ...]:
        """Anything assumed in the chosen shape's check that the reader should know.

        >>> import beamlib as bl
        >>> beam = bl.Beam.simple("12 ft", bl.UniformLoad("100 lb/ft"))
        >>> choice = bl.lightest("2x", beam, bl.Allowable(bending="1200 psi"), self_weight=True)
        >>> choice.notes
        ()
        """
        return self.check.notes

    def __repr__(self) -> str:
        lines = [f"Lightest adequate of {len(self._candidates)}: {self.check}"]
        if self.ties:
            lines.append(
                f"As light, with less in hand: {', '.join(title_of(tie.section) for tie in self.ties)}"
            )
        if self.rejected:
            nearest = self.rejected[:-4:-1]
            reasons = [f"{title_of(c.section)} ({c.governing} {ratio_text(c.ratio)})" for c in nearest]
            more = len(self.rejected) - len(nearest)
            lines.append(f"Lighter ones fail: {', '.join(reasons)}" + (f" and {more} more" if more else ""))
        return "\n".join(lines)


@checked
def lightest(
    shapes: Iterable[AnySection | str] | str,
    beam: Loaded,
    allowable: Limits,
    self_weight: SelfWeight = False,
    E: Stuff | None = None,
) -> Selection:
    """The lightest of some sections that passes its check.

    Note the order: `lightest` takes (self_weight, E), where `check`, `minimum_size` and `maximum_load` take
    (E, self_weight). Give both by name, and it cannot catch you out.

    Args:
        shapes: A list of sections or of their names, or the name of a series such as "W" or "lumber". Shapes
            from the tables are compared by weight, other sections by area, and composites by the weight of
            their materials.
        beam: A `bl.Beam`, or its envelope under a moving load.
        allowable: A `bl.Allowable` or, for composites, one for each part by its name.
        self_weight: True adds each candidate's own weight. It may be a material or a unit weight, as in
            `check`.
        E: A modulus such as "200 GPa", a material or its name. Deflection needs it, except in a composite.

    Returns:
        The selection: the chosen `.shape`, its `.check`, and the checks of those `.rejected` and of `.ties`.

    >>> import beamlib as bl
    >>> beam = bl.Beam.simple("16 ft", bl.UniformLoad("4.375 kip/ft"))
    >>> lightest(bl.shapes("W"), beam, bl.Allowable(bending="24 ksi", shear="14.5 ksi")).shape.name
    'W21x44'
    """
    case = Case(beam, allowable, E, self_weight, section_varies=True)
    checks = [Check(case, section) for section in _read_shapes(shapes)]
    weight = {
        check: float(f"{heft:.9g}") for check, heft in zip(checks, _hefts(checks), strict=True)
    }.__getitem__
    candidates = sorted(checks, key=weight)
    at_least = _lower_bound(case, has_modulus=bool(case.modulus(checks[0].section)))
    rejected: list[Check] = []
    for _, group in groupby(candidates, key=weight):
        equals = list(group)
        if adequate := [check for check in equals if at_least(check) <= 1 + 1e-9 and check.ok]:
            selection = Selection(adequate, rejected, candidates)
            warn_if_skew(selection.shape)
            return selection
        rejected += equals
    best = _nearest(candidates, at_least)
    raise InputError(
        f"shapes: none of the {len(candidates)} is adequate. The nearest is {title_of(best.section)}, with "
        f"{best._line(best.governing)}. Try a heavier series, a built-up section or a shorter span."
    )


def _read_shapes(shapes: Iterable[AnySection | str] | str) -> list[AnySection]:
    listed = table_of(shapes) if isinstance(shapes, str) else several(shapes)
    if not listed:
        raise InputError('shapes: the list is empty. Give some sections, such as bl.shapes("W").')
    sections = (shape(s) if isinstance(s, str) else require_any_section(s, "shapes") for s in listed)
    return list(dict.fromkeys(sections))


def _hefts(checks: list[Check]) -> list[float]:
    """A number for each candidate that puts them in order of weight."""
    sections = [check.section for check in checks]
    composites = [section for section in sections if isinstance(section, Composite)]
    if not composites:
        records = [section_record(section) for section in sections]
        tabulated = all(props.weight for props in records)
        return [props.weight if tabulated else props.area for props in records]
    if checks[0]._case.weighed:
        return [check._weight for check in checks]
    with suppress(InputError):  # unless some part has only a modulus
        return [sum(gamma * A for gamma, A in part_weights(each, True).values()) for each in composites]
    # Area will do if each one has at least as much of every material as the one before.
    amounts = [_areas_by_modulus(each) for each in composites]
    for less, more in pairwise(sorted(amounts, key=lambda areas: sum(areas.values()))):
        if any(area > more[E] * (1 + 1e-9) for E, area in less.items()):
            raise InputError(
                "shapes: which of these is lightest depends on what each material weighs. Give each E as a "
                'material, such as "timber" or "steel", or give self_weight={"wood": "5 kN/m^3", ...}.'
            )
    return [sum(areas.values()) for areas in amounts]


def _areas_by_modulus(composite: Composite) -> defaultdict[float, float]:
    areas: defaultdict[float, float] = defaultdict(float)
    for part in geometry_record(composite.section).parts:
        areas[zone_of(composite, part.name).E] += part.moments.A
    return areas


def _lower_bound(case: Case, has_modulus: bool) -> Callable[[Check], float]:
    """A quick floor under a candidate's ratio, which saves solving the beam again for every weight.

    Self-weight may move a peak, but the new peak is no less than the new value where the old one was.
    """
    if not (case.weighed and case.rigid):
        return lambda check: 0.0
    beam = case.beam
    steps = [
        (SI.quantity(a, SPAN), SI.quantity(b, SPAN), SI.quantity(EI, RIGIDITY)) for a, b, EI in case.layout.EI
    ]
    bare = Beam(beam.length, beam.supports, [UniformLoad("1 N/m")], beam.hinges, steps or None)
    bare = amended(bare, EI=1.0) if has_modulus else bare

    @cache
    def per_weight(criterion: str, x: float) -> list[float]:
        diagram = getattr(bare, criterion if criterion in ("shear", "deflection") else "moment")
        return [float(values_at(diagram, x, side)) for side in ("left", "right")]

    def at_least(check: Check) -> float:
        EI = case.stiffness(check.section) or 1.0
        floor = 0.0
        for finding in case.findings(check.section, 0.0):
            if finding.action:
                left, right = per_weight(finding.criterion, finding.at)
                share = check._weight / (EI if finding.span else 1.0) / finding.action
                floor = max(floor, finding.ratio * (1 + min(left * share, right * share)))
        return floor

    return at_least


def _nearest(candidates: list[Check], at_least: Callable[[Check], float]) -> Check:
    best, *others = sorted(candidates, key=at_least)
    for check in others:
        if at_least(check) < best.ratio and check.ratio < best.ratio:
            best = check
    return best
