"""Is this section adequate for this beam?"""

from __future__ import annotations

from functools import cached_property
from operator import attrgetter

from beamlib._base import Shown, checked
from beamlib.design._allowable import Allowable
from beamlib.design._case import Case, Finding, Loaded
from beamlib.design._materials import Stuff, require_section
from beamlib.sections import Section, restraint_notes, section_record, title_of, warn_if_skew
from beamlib.units import Quantity, System, kinds, number


def settled(ratio: float) -> float:
    """A ratio without its rounding error, so that a section exactly at its limit passes."""
    return float(f"{ratio:.11g}")


def ratio_text(ratio: float) -> str:
    """Three figures, or as many as it takes to show that a ratio just over 1 is over."""
    return next((text for n in range(3, 12) if (text := number(ratio, n)) != "1" or ratio <= 1), "1")


class Check(Shown):
    """A `section` on a beam, measured against what is `allowable`. It is true if the section is adequate."""

    section: Section
    allowable: Allowable
    _case: Case
    _system: System
    _weight: float

    def __init__(self, case: Case, section: Section) -> None:
        self._set(section=section, allowable=case.allowable, _case=case, _system=case.system)
        self._set(_weight=case.weight(section))

    @cached_property
    def _findings(self) -> list[Finding]:
        return self._case.findings(self.section, self._weight)

    @cached_property
    def _worst(self) -> dict[str, Finding]:
        return {
            name: max((f for f in self._findings if f.criterion == name), key=attrgetter("ratio"))
            for name in self.allowable._criteria
        }

    @cached_property
    def _ratios(self) -> dict[str, float]:
        return {name: settled(finding.ratio) for name, finding in self._worst.items()}

    @property
    def beam(self) -> Loaded:
        """The beam as it was checked: with this section's EI if E was given, and any self-weight."""
        E = self._case.E
        return self._case.solved(self._weight, E * section_record(self.section).I if E else None)

    @property
    def ratios(self) -> dict[str, float]:
        """For each criterion, the worst stress or deflection over its limit. Above 1 fails."""
        return dict(self._ratios)

    @property
    def ratio(self) -> float:
        """The largest of the ratios."""
        return max(self.ratios.values())

    @property
    def governing(self) -> str:
        """The criterion with the largest ratio."""
        ratios = self.ratios
        return max(ratios, key=ratios.__getitem__)

    @property
    def ok(self) -> bool:
        """Whether every criterion is met."""
        return self.ratio <= 1

    def __bool__(self) -> bool:
        return self.ok

    @property
    def values(self) -> dict[str, Quantity]:
        """The size of the stress or deflection behind each ratio."""
        return {name: self._quantity(name, finding.value) for name, finding in self._worst.items()}

    @property
    def limits(self) -> dict[str, Quantity]:
        """The limit behind each ratio. For deflection, it is that of the span with the largest ratio."""
        return {name: self._quantity(name, finding.limit) for name, finding in self._worst.items()}

    @property
    def notes(self) -> tuple[str, ...]:
        """Anything assumed that the reader should know: about stiffness, or about sideways restraint."""
        return (*self._case.stiffness_notes(self.section), *restraint_notes(self.section))

    def _quantity(self, criterion: str, value: float) -> Quantity:
        """A stress in the unit of the allowables, or a deflection in that of the beam."""
        if criterion == "deflection":
            return self._system.quantity(value, kinds.SIZE)
        return self.allowable._system.quantity(value, kinds.STRESS)

    def _line(self, criterion: str) -> str:
        return (
            f"{criterion} {self.values[criterion]} against {self.limits[criterion]} allowed, "
            f"ratio {ratio_text(self.ratios[criterion])}"
        )

    @property
    def _verdict(self) -> str:
        over = [name for name, ratio in self.ratios.items() if ratio > 1]
        return f"Over the limit in {' and '.join(over)}" if over else f"OK: {self.governing} governs"

    def __repr__(self) -> str:
        lines = [f"  {self._line(name)}" for name in self._worst]
        return "\n".join([f"{title_of(self.section)}. {self._verdict}", *lines, *self.notes])


@checked
def check(
    beam: Loaded,
    section: Section,
    allowable: Allowable,
    E: Stuff | None = None,
    self_weight: Stuff | bool = False,
) -> Check:
    """Compare the stresses and deflection of a beam, or of an envelope, with their limits.

    `E` is a modulus, a material or its name. With it the beam takes this section's EI; without it, the beam
    keeps its own. `self_weight=True` adds the weight of a rolled shape, or of the material given as `E`.
    It may also be a material, its name or a unit weight.

    >>> import beamlib as bl
    >>> beam = bl.Beam.simple("4 m", bl.UniformLoad("3 kN/m"))
    >>> limits = bl.Allowable(bending="10 MPa", shear="0.8 MPa", deflection="L/360")
    >>> check(beam, bl.Rectangle(b="100 mm", h="200 mm"), limits, E="10 GPa")
    Rectangle 100 mm wide, 200 mm deep. Over the limit in deflection
      bending 9 MPa against 10 MPa allowed, ratio 0.9
      shear 0.45 MPa against 0.8 MPa allowed, ratio 0.563
      deflection 15 mm against 11.11 mm allowed, ratio 1.35
    """
    case = Case(beam, allowable, E, self_weight)
    case.require_stiffness(section_varies=False)
    warn_if_skew(require_section(section))
    return Check(case, section)
