"""The lightest adequate shape in a table."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import cache
from itertools import groupby
from operator import attrgetter

from beamlib._base import Shown, checked
from beamlib.beams import Beam, UniformLoad, amended, several, values_at
from beamlib.design._allowable import Allowable
from beamlib.design._case import Case, Loaded
from beamlib.design._check import Check, ratio_text
from beamlib.design._materials import Stuff, require_section
from beamlib.sections import RolledShape, Section, section_record, shape, title_of, warn_if_skew
from beamlib.sections import shapes as table_of
from beamlib.units import RIGIDITY, SI, SPAN, InputError


class Selection(Shown):
    """The lightest adequate `shape`, and its `check`.

    `rejected` has the check of every lighter shape, lightest first, and each says why it fails. `ties` has
    the checks of other adequate shapes that weigh the same and have less in hand.
    """

    shape: Section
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
        """Anything assumed in the chosen shape's check that the reader should know."""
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
    shapes: Iterable[Section | str] | str,
    beam: Loaded,
    allowable: Allowable,
    self_weight: Stuff | bool = False,
    E: Stuff | None = None,
) -> Selection:
    """The lightest of `shapes` that passes its check.

    `shapes` is a list of sections or of names, or the name of a series. Sections that are not all rolled are
    compared by area. `self_weight=True` adds each candidate's own weight; it and `E` are as for `check`.

    >>> import beamlib as bl
    >>> beam = bl.Beam.simple("16 ft", bl.UniformLoad("4.375 kip/ft"))
    >>> lightest(bl.shapes("W"), beam, bl.Allowable(bending="24 ksi", shear="14.5 ksi")).shape.name
    'W21x44'
    """
    case = Case(beam, allowable, E, self_weight)
    case.require_stiffness(section_varies=True)
    sections = _read_shapes(shapes)
    measure = "weight" if all(isinstance(s, RolledShape) for s in sections) else "area"

    @cache
    def weight(check: Check) -> float:
        return float(f"{getattr(section_record(check.section), measure):.9g}")

    candidates = sorted((Check(case, section) for section in sections), key=weight)
    at_least = _lower_bound(case)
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


def _read_shapes(shapes: Iterable[Section | str] | str) -> list[Section]:
    listed = table_of(shapes) if isinstance(shapes, str) else several(shapes)
    if not listed:
        raise InputError('shapes: the list is empty. Give some sections, such as bl.shapes("W").')
    sections = (shape(s) if isinstance(s, str) else require_section(s, "shapes") for s in listed)
    return list(dict.fromkeys(sections))


def _lower_bound(case: Case) -> Callable[[Check], float]:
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
    bare = amended(bare, EI=1.0) if case.E else bare

    @cache
    def per_weight(criterion: str, x: float) -> list[float]:
        diagram = getattr(bare, criterion if criterion in ("shear", "deflection") else "moment")
        return [float(values_at(diagram, x, side)) for side in ("left", "right")]

    def at_least(check: Check) -> float:
        EI = case.E * section_record(check.section).I if case.E else 1.0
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
