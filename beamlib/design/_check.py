"""Is this section adequate for this beam?"""

from __future__ import annotations

from functools import cached_property
from operator import attrgetter

from beamlib._base import Shown, checked
from beamlib.design._allowable import Limits
from beamlib.design._case import Case, Finding, Loaded, SelfWeight, require_any_section
from beamlib.sections import AnySection, Stuff, restraint_notes, title_of, warn_if_skew
from beamlib.units import Quantity, System, kinds, number


def settled(ratio: float) -> float:
    """A ratio without its rounding error, so that a section exactly at its limit passes."""
    return float(f"{ratio:.11g}")


def ratio_text(ratio: float) -> str:
    """Three figures, or as many as it takes to show that a ratio just over 1 is over."""
    return next((text for n in range(3, 12) if (text := number(ratio, n)) != "1" or ratio <= 1), "1")


class Check(Shown):
    """A `section` on a beam, measured against what is `allowable`. Make one with `bl.check`.

    It is true if the section is adequate. Its criteria are "bending" (or "tension" and "compression"),
    "shear" and "deflection". In a composite, each stress has its part's name first, as in "plate bending".

    >>> import beamlib as bl
    >>> beam = bl.Beam.simple("4 m", bl.UniformLoad("3 kN/m"))
    >>> result = bl.check(beam, bl.Rectangle("100 mm", "200 mm"), bl.Allowable("10 MPa", "0.9 MPa"))
    >>> bool(result)
    True
    """

    section: AnySection
    allowable: Limits
    _case: Case
    _system: System
    _weight: float

    def __init__(self, case: Case, section: AnySection) -> None:
        case.admit(section)
        self._set(section=section, allowable=case.allowable, _case=case, _system=case.system)
        self._set(_weight=case.weight(section))

    @cached_property
    def _findings(self) -> list[Finding]:
        return self._case.findings(self.section, self._weight)

    @cached_property
    def _worst(self) -> dict[str, Finding]:
        return {
            name: max((f for f in self._findings if f.name == name), key=attrgetter("ratio"))
            for name in self._case.criteria
        }

    @cached_property
    def _ratios(self) -> dict[str, float]:
        return {name: settled(finding.ratio) for name, finding in self._worst.items()}

    @property
    def beam(self) -> Loaded:
        """The beam as it was checked: with this section's EI if E was given, and any self-weight.

        >>> import beamlib as bl
        >>> beam = bl.Beam.simple("4 m", bl.UniformLoad("3 kN/m"))
        >>> result = bl.check(beam, bl.Rectangle("100 mm", "200 mm"), bl.Allowable("10 MPa", "0.9 MPa"))
        >>> result.beam.moment.peak
        6 kN·m at 2 m
        """
        return self._case.solved(self._weight, self._case.stiffness(self.section))

    @property
    def ratios(self) -> dict[str, float]:
        """For each criterion, the worst stress or deflection over its limit. A number above 1 fails.

        >>> import beamlib as bl
        >>> beam = bl.Beam.simple("4 m", bl.UniformLoad("3 kN/m"))
        >>> result = bl.check(beam, bl.Rectangle("100 mm", "200 mm"), bl.Allowable("10 MPa", "0.9 MPa"))
        >>> result.ratios
        {'bending': 0.9, 'shear': 0.5}
        """
        return dict(self._ratios)

    @property
    def ratio(self) -> float:
        """The largest of the ratios.

        >>> import beamlib as bl
        >>> beam = bl.Beam.simple("4 m", bl.UniformLoad("3 kN/m"))
        >>> result = bl.check(beam, bl.Rectangle("100 mm", "200 mm"), bl.Allowable("10 MPa", "0.9 MPa"))
        >>> result.ratio
        0.9
        """
        return max(self.ratios.values())

    @property
    def governing(self) -> str:
        """The name of the criterion with the largest ratio.

        >>> import beamlib as bl
        >>> beam = bl.Beam.simple("4 m", bl.UniformLoad("3 kN/m"))
        >>> result = bl.check(beam, bl.Rectangle("100 mm", "200 mm"), bl.Allowable("10 MPa", "0.9 MPa"))
        >>> result.governing
        'bending'
        """
        ratios = self.ratios
        return max(ratios, key=ratios.__getitem__)

    @property
    def ok(self) -> bool:
        """Whether every criterion is met.

        >>> import beamlib as bl
        >>> beam = bl.Beam.simple("4 m", bl.UniformLoad("3 kN/m"))
        >>> result = bl.check(beam, bl.Rectangle("100 mm", "200 mm"), bl.Allowable("10 MPa", "0.9 MPa"))
        >>> result.ok
        True
        """
        return self.ratio <= 1

    def __bool__(self) -> bool:
        return self.ok

    @property
    def values(self) -> dict[str, Quantity]:
        """The size of the stress or deflection behind each ratio, as a quantity.

        >>> import beamlib as bl
        >>> beam = bl.Beam.simple("4 m", bl.UniformLoad("3 kN/m"))
        >>> result = bl.check(beam, bl.Rectangle("100 mm", "200 mm"), bl.Allowable("10 MPa", "0.9 MPa"))
        >>> result.values
        {'bending': 9 MPa, 'shear': 0.45 MPa}
        """
        return {name: self._quantity(name, finding.value) for name, finding in self._worst.items()}

    @property
    def limits(self) -> dict[str, Quantity]:
        """The limit behind each ratio. For deflection, it is that of the span with the largest ratio.

        >>> import beamlib as bl
        >>> beam = bl.Beam.simple("4 m", bl.UniformLoad("3 kN/m"))
        >>> result = bl.check(beam, bl.Rectangle("100 mm", "200 mm"), bl.Allowable("10 MPa", "0.9 MPa"))
        >>> result.limits
        {'bending': 10 MPa, 'shear': 0.9 MPa}
        """
        return {name: self._quantity(name, finding.limit) for name, finding in self._worst.items()}

    @property
    def notes(self) -> tuple[str, ...]:
        """Anything assumed that the reader should know: about stiffness, or about sideways restraint.

        >>> import beamlib as bl
        >>> beam = bl.Beam.simple("4 m", bl.UniformLoad("3 kN/m"))
        >>> result = bl.check(beam, bl.Rectangle("100 mm", "200 mm"), bl.Allowable("10 MPa", "0.9 MPa"))
        >>> result.notes
        ()
        """
        return (*self._case.stiffness_notes(self.section), *restraint_notes(self.section))

    def _quantity(self, criterion: str, value: float) -> Quantity:
        """A stress in the unit of the allowables, or a deflection in that of the beam."""
        if criterion == "deflection":
            return self._system.quantity(value, kinds.SIZE)
        return self._case.stresses.quantity(value, kinds.STRESS)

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
    section: AnySection,
    allowable: Limits,
    E: Stuff | None = None,
    self_weight: SelfWeight = False,
) -> Check:
    """Compare a beam's stresses and deflection with their limits.

    Both outer fibres are checked under both the largest sagging and the largest hogging moment.

    Args:
        beam: A `bl.Beam`, or its envelope under a moving load.
        section: Any section, or a `bl.Composite`.
        allowable: A `bl.Allowable`. A composite takes one for each part, as {"wood": ..., "plate": ...}. A
            part with E = 0 may be left out, and the strictest limit on deflection holds for the whole.
        E: A modulus such as "200 GPa", a material or its name. With it the beam takes this section's EI;
            without it, the beam keeps its own. Leave it out for a composite, which brings its own EI.
        self_weight: True adds the weight of the material given as E, or else that of a shape from the
            tables. It may also be a material, its name or a unit weight such as "5 kN/m^3", and for a
            composite a dictionary of those by part.

    Returns:
        The check, with `.ok`, `.governing`, `.ratios`, `.values`, `.limits` and `.notes`.

    >>> import beamlib as bl
    >>> beam = bl.Beam.simple("4 m", bl.UniformLoad("3 kN/m"))
    >>> limits = bl.Allowable(bending="10 MPa", shear="0.8 MPa", deflection="L/360")
    >>> check(beam, bl.Rectangle(b="100 mm", h="200 mm"), limits, E="10 GPa")
    Rectangle 100 mm wide, 200 mm deep. Over the limit in deflection
      bending 9 MPa against 10 MPa allowed, ratio 0.9
      shear 0.45 MPa against 0.8 MPa allowed, ratio 0.563
      deflection 15 mm against 11.11 mm allowed, ratio 1.35
    """
    result = Check(Case(beam, allowable, E, self_weight, section_varies=False), require_any_section(section))
    warn_if_skew(section)
    return result
