"""Section properties, bar by bar. Fillets and roundings are left out."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from normcheck.expressions.calculations import Undecided
from normcheck.series.space_frames.arrays import Floats, Indices
from normcheck.series.space_frames.grid import Grid, require_all
from normcheck.series.space_frames.member_facts import Bar, Member, Members, OwnSection
from normcheck.text import Text

_NO_SUCH_BAR = Text(
    "a section is given to bar {bar}, but the last bar is {count}",
    "сечение назначено стержню {bar}, а последний стержень — {count}",
)


class Properties(NamedTuple):
    area: float
    radius: float
    """The least radius of gyration."""
    vertical_radius: float
    section_modulus: float | None
    perimeter: float | None


@dataclass(frozen=True, eq=False)
class BarSections:
    """`members` and `properties` have an entry for each section in use; `which` picks one for each bar."""

    members: list[Member]
    properties: list[Properties]
    which: Indices
    area: Floats
    net_area: Floats
    radius: Floats

    def per_bar(self, values: list[float]) -> Floats:
        return np.array(values, dtype=float)[self.which]


def tube(diameter: float, wall: float) -> Properties:
    area, radius = math.pi * wall * (diameter - wall), math.hypot(diameter, diameter - 2 * wall) / 4
    return Properties(area, radius, radius, 2 * area * radius**2 / diameter, math.pi * diameter)


def angle(leg: float, thickness: float) -> Properties:
    area = thickness * (2 * leg - thickness)
    centroid = thickness * (leg**2 + leg * thickness - thickness**2) / (2 * area)
    inertia = thickness * (leg**3 + (leg - thickness) * thickness**2) / 3 - area * centroid**2
    product = thickness**2 * (2 * leg**2 - thickness**2) / 4 - area * centroid**2
    least = math.sqrt((inertia - abs(product)) / area)
    return Properties(area, least, math.sqrt(inertia / area), inertia / (leg - centroid), 4 * leg)


def i_beam(depth: float, width: float, web: float, flange: float) -> Properties:
    clear = depth - 2 * flange
    area = 2 * width * flange + clear * web
    strong = (width * depth**3 - (width - web) * clear**3) / 12
    weak = (2 * flange * width**3 + clear * web**3) / 12
    radii = math.sqrt(min(weak, strong) / area), math.sqrt(strong / area)
    return Properties(area, *radii, 2 * strong / depth, 2 * depth + 4 * width - 2 * web)


def properties_of(member: Member) -> Properties:
    for sizes, shape in ((member.tube, tube), (member.angle, angle), (member.i_beam, i_beam)):
        if sizes:
            return shape(*sizes)
    assert member.area and member.radius_of_gyration
    radius = member.radius_of_gyration
    return Properties(member.area, radius, member.vertical_radius or radius, member.section_modulus, None)


def profile_of(member: Member) -> str | None:
    return member.shape() or member.profile


def sections_of(
    grid: Grid, members: Members, sections: list[OwnSection] | None, bars: list[Bar] | None
) -> BarSections:
    offered: list[Member] = [members.top, members.bottom, members.braces]
    which = grid.layers.copy()
    names = {}
    for section in sections or ():
        numbers = np.array(section.bars or [], dtype=np.intp)
        if numbers.max(initial=0) > grid.bar_count:
            raise Undecided(_NO_SUCH_BAR.format(bar=numbers.max(), count=grid.bar_count))
        which[numbers - 1] = names[section.name] = len(offered)
        offered.append(section)
    for index, bar in enumerate(bars or ()):
        if bar.section:
            which[index] = names[bar.section]
    in_use, which = np.unique(which, return_inverse=True)
    used = [offered[index] for index in in_use]
    require_all([(m, name) for m in used if not m.shape() for name in ("area", "radius_of_gyration")])
    found = [properties_of(member) for member in used]
    net = [min(member.net_area or own.area, own.area) for member, own in zip(used, found, strict=True)]
    area, radius = np.array([(own.area, own.radius) for own in found])[which].T
    return BarSections(used, found, which, area, np.array(net)[which], radius)
