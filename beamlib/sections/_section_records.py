"""What other packages may know of a section, its stresses and its joints: plain records, in SI units.

Users get quantities from the public attributes. Design, pictures and working need bare numbers, and they
ask for them here. Parts and outlines have their origin at the section's lower-left corner, and a cut's
height is measured from the neutral axis.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from beamlib.sections._flanged import Flanged
from beamlib.sections._joint import Fastening, Joint
from beamlib.sections._outline import Edge, Outline, Part
from beamlib.sections._rolled import RolledShape
from beamlib.sections._section import Section
from beamlib.sections._slices import ABOVE, Cut
from beamlib.sections._solid import Round
from beamlib.sections._stress import Profile, ShearStress, WebShear
from beamlib.units import Given, System, kinds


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
    weight: float  # per length, of a rolled shape; 0 for any other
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


def section_record(section: Section) -> SectionRecord:
    """The record is kept with the section, since a search asks for it many times."""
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
            section._weight if isinstance(section, RolledShape) else 0.0,
            section._r1 if isinstance(section, Round) else 0.0,
        )
        section._set(_record=record)
    return record


def geometry_record(section: Section) -> GeometryRecord:
    return GeometryRecord(section._parts, section._outlines, section._moments.x)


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


def title_of(section: Section) -> str:
    """The section's name, or its kind and its dimensions."""
    return section._title


def restraint_notes(section: Section) -> tuple[str, ...]:
    """The assumption that a skew section is held sideways. There is none for any other section."""
    return section._notes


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
    return area + sum(
        part.fillets(*sorted((level, level + side * section._depth))) for part in section._parts
    )


def stress_at(profile: Profile, cut: Cut) -> float:
    return profile._stress(cut)


def stress_curve(profile: Profile) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """Heights from bottom to top and the stress at each, with the peak and both sides of every jump."""
    return profile._curve()


def shares_equally(joint: Joint) -> bool:
    """Whether statics alone says that the seams carry equal shares of the shear flow."""
    return joint._seams.share_equally()
