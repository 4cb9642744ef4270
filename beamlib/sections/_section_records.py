"""What other packages may know of a section, its stresses and its joints: plain records, in SI units.

Users get quantities from the public attributes. Design, pictures and working need bare numbers, and they
ask for them here. Parts and outlines have their origin at the section's lower-left corner, and a cut's
height is measured from the neutral axis.
"""

from __future__ import annotations

from typing import NamedTuple, TypeAlias, overload

import numpy as np
from numpy.typing import NDArray

from beamlib.sections._composite import Composite
from beamlib.sections._composite_stress import CompositeStress, PartStress
from beamlib.sections._flanged import Flanged
from beamlib.sections._joint import Fastening, Joint
from beamlib.sections._materials import Material
from beamlib.sections._normal_stress import NormalStress, StressPlane
from beamlib.sections._outline import Edge, Outline, Part, Point
from beamlib.sections._section import Section, Turned
from beamlib.sections._slices import ABOVE, Cut
from beamlib.sections._solid import Round
from beamlib.sections._stress import Profile, ShearStress, WebShear
from beamlib.sections._transformed import MaterialZone, Weighted
from beamlib.units import Given, Kind, System, kinds

AnySection: TypeAlias = Section | Composite


class SectionRecord(NamedTuple):
    """A section's overall sizes and its properties."""

    system: System  # the units to answer in
    breadth: float
    depth: float
    area: float
    centroid: float  # the height of the neutral axis above the bottom fibre
    I: float
    S_top: float
    S_bottom: float
    weight: float  # per length, of a shape from a table; 0 for any other
    inner_radius: float  # of a tube; 0 for any other

    @property
    def radius(self) -> float:
        """The outer radius, if the section is round."""
        return self.depth / 2

    def size(self, length: float) -> str:
        """A length as text, in the section's own unit."""
        return self.system.text(length, kinds.SIZE)


class GeometryRecord(NamedTuple):
    """Where a section's material lies."""

    parts: tuple[Part, ...]  # the rows of its table of areas, and what a joint can cut free
    outlines: dict[str, Outline]  # the separate pieces by name; a section in one piece has the one name ""
    x: float  # of the centroid


class WallsRecord(NamedTuple):
    """The plates of an I, tee, channel, box or rolled shape."""

    tw: float  # one web
    tf: float  # one flange
    t: float  # all the webs together
    web: tuple[float, float]  # the heights of its ends above the bottom fibre
    places: tuple[float, ...]  # of each web: 0 at the left edge, 1 at the right
    flanges: int  # how many


class ProfileRecord(NamedTuple):
    """A bending or a shear stress over the depth."""

    load: float  # M or V
    system: System
    critical: list[Cut]  # in bending, the bottom and top fibres; in shear, the peak and the bottom fibre


class WebRecord(NamedTuple):
    """The shear in a web."""

    profile: ShearStress  # over the whole depth
    V: float
    system: System
    strongest: Cut
    weakest: Cut


class JointRecord(NamedTuple):
    """The seams round a freed piece."""

    Q: float  # of the piece, with no sign
    segments: list[Edge]  # every line of contact
    seams: int  # how many unbroken runs they make
    length: float  # of contact, in all


class FasteningRecord(NamedTuple):
    """A joint's fasteners under a shear force."""

    system: System
    V: float
    q: float  # through all the seams together
    capacity: float  # of one fastener
    required: float  # the widest safe spacing; infinite if there is no shear flow
    spacing: float  # the one used


class CompositeRecord(NamedTuple):
    """How a section of several materials is counted as one."""

    composite: Composite
    reference: str  # the name of the part whose material it is transformed to
    E: float  # of that part
    moduli: dict[str, float]  # of every part, by its full name


class LoadedRecord(NamedTuple):
    """What a composite's stresses are caused by."""

    whole: CompositeStress
    kind: Kind  # a moment or a force
    load: float
    system: System


class FieldRecord(NamedTuple):
    """The normal stress over a whole section."""

    plane: StressPlane
    points: list[Point]  # from the centroid, among which the stress is largest and smallest
    loads: str  # in words
    axis: str  # where the neutral axis lies, in words


def as_one(section: AnySection) -> Section:
    """The section itself or, for a composite, its real outline with the transformed section's A, Q and I."""
    return section._whole if isinstance(section, Composite) else section


@overload
def composite_record(section: Composite) -> CompositeRecord: ...
@overload
def composite_record(section: Section) -> CompositeRecord | None: ...
def composite_record(section: AnySection) -> CompositeRecord | None:
    """The record of a composite, or of a section transformed from one. Any other has none."""
    whole = as_one(section)
    if not isinstance(whole, Weighted):
        return None
    return CompositeRecord(whole._composite, whole._reference, whole._E, whole._composite._moduli)


def zone_of(section: Composite, name: str) -> MaterialZone:
    """The parts that a name stands for."""
    return section._zone(name)


def zones_for(section: Composite, given: object, argument: str, example: str) -> dict[str, MaterialZone]:
    """The zone for each key of the user's dictionary, which is refused if it leaves a part out."""
    return section._zones_for(given, argument, example)


def part_weights(section: Composite, self_weight: object) -> dict[str, tuple[float, float]]:
    """The unit weight and the area of each part, from the user's `self_weight`."""
    return section._weights(self_weight)


def weight_of(section: Section, material: Material) -> float:
    """The weight per length of a section in this material."""
    return material._weight(section)


def loaded_record(stress: CompositeStress | PartStress) -> LoadedRecord:
    whole = stress._all if isinstance(stress, PartStress) else stress
    return LoadedRecord(whole, whole._kind, whole._load, whole._system)


def field_record(field: NormalStress) -> FieldRecord:
    return FieldRecord(field._plane, field._points, field._loads, field._about_the_axis)


def before_turning(section: Section) -> tuple[Section, float]:
    """The section as it was made, and the degrees that it has been turned through since."""
    return (section._original, section._degrees) if isinstance(section, Turned) else (section, 0.0)


def section_record(section: AnySection) -> SectionRecord:
    """A composite's are those of `as_one`. The record is kept, since a search asks for it many times."""
    section = as_one(section)
    record: SectionRecord | None = section.__dict__.get("_record")
    if record is None:
        record = SectionRecord(
            section._system,
            section._breadth,
            section._depth,
            section._area,
            section._centroid,
            section._I,
            section._S_top,
            section._S_bottom,
            section._weight,
            section._r1 if isinstance(section, Round) else 0.0,
        )
        section._set(_record=record)
    return record


def geometry_record(section: Section) -> GeometryRecord:
    return GeometryRecord(section._parts, section._outlines, section._across)


def walls_record(section: Flanged) -> WallsRecord:
    places = tuple(section._webs.values())
    return WallsRecord(section._tw, section._tf, section._t, section._web, places, section._flanges)


def profile_record(profile: Profile) -> ProfileRecord:
    return ProfileRecord(profile._load, profile._system, profile._critical())


def web_record(web: WebShear) -> WebRecord:
    return WebRecord(web._profile, web._V, web._system, web._strongest, web._weakest)


def joint_record(joint: Joint) -> JointRecord:
    return JointRecord(joint._Q, joint._seams.segments, joint._seams.count, joint._seams.length)


def fastening_record(nails: Fastening) -> FasteningRecord:
    return FasteningRecord(
        nails._system, nails._V, nails._q, nails._capacity, nails._required, nails._spacing
    )


def title_of(section: AnySection) -> str:
    """The section's name, or its kind and its dimensions."""
    return section._title


def restraint_notes(section: AnySection) -> tuple[str, ...]:
    """The assumption that a skew section is held sideways. There is none for any other section."""
    return as_one(section)._notes


def warn_if_skew(section: AnySection) -> None:
    """Warn the user if the section is being taken as held sideways."""
    as_one(section)._warn_if_skew()


def read_cut(section: Section, y: Given, side: str | None = None) -> Cut:
    """The cut at a height that the user typed, which is refused if it is outside the section."""
    return section._cut(y, side)


def cut_at(section: Section, y: float) -> Cut:
    """The cut at the height y. At a step in width it is the narrower."""
    return section._slices.cut(y)


def peak_cut(section: Section) -> Cut:
    """The cut with the largest Q/t, where the shear stress peaks."""
    return section._peak_cut


def peak_shear_per_force(section: Section) -> float:
    """The peak shear stress under a unit shear force."""
    return section._tau_per_V


def area_beyond(section: Section, y: float, side: int) -> float:
    """The exact area ABOVE or BELOW the height y, with any fillets that the steel table counts."""
    area = sum(disc.area_beyond(y, side) for disc in section._slices.discs)
    for band in section._slices.bands:
        low, high = (max(y, band.bottom), band.top) if side == ABOVE else (band.bottom, min(y, band.top))
        area += max(high - low, 0.0) * band.width((low + high) / 2)
    level = y + section._centroid
    low, high = sorted((level, level + side * section._depth))
    return area + sum(part.beyond_plates(low, high)[0] for part in section._parts)


def stress_at(profile: Profile, cut: Cut) -> float:
    """The stress at a cut, in pascals."""
    return profile._stress(cut)


def stress_curve(profile: Profile) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """Heights from bottom to top and the stress at each, with the peak and both sides of every jump."""
    return profile._curve()


def shares_equally(joint: Joint) -> bool:
    """Whether statics alone says that the seams carry equal shares of the shear flow."""
    return joint._seams.share_equally()
