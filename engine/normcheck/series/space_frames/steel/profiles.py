"""The properties of one section: from its sizes, or from the catalogue."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from normcheck.expressions.calculations import OutOfScope, TableReader
from normcheck.series.space_frames.inputs.section_names import SectionName
from normcheck.text import Text

_NOT_LISTED = Text(
    "our catalogue has no {name}; give this section by its sizes, or by its area and radius of gyration",
    "в нашем сортаменте нет профиля {name}; задайте сечение размерами либо площадью и радиусом инерции",
)
_MM = 1e-3


class Properties(NamedTuple):
    area: float
    radius: float
    """The least radius of gyration."""
    vertical_radius: float
    section_modulus: float | None
    perimeter: float | None
    sizes: tuple[float, ...] = ()
    """As the profile is written: the depth first, a wall or flange last. Empty if they are not known."""


def tube(diameter: float, wall: float) -> Properties:
    area, radius = math.pi * wall * (diameter - wall), math.hypot(diameter, diameter - 2 * wall) / 4
    return Properties(
        area, radius, radius, 2 * area * radius**2 / diameter, math.pi * diameter, (diameter, wall)
    )


def angle(leg: float, thickness: float) -> Properties:
    """Without the fillet, as is an I-beam by its sizes."""
    area = thickness * (2 * leg - thickness)
    centroid = thickness * (leg**2 + leg * thickness - thickness**2) / (2 * area)
    inertia = thickness * (leg**3 + (leg - thickness) * thickness**2) / 3 - area * centroid**2
    product = thickness**2 * (2 * leg**2 - thickness**2) / 4 - area * centroid**2
    return _angle(leg, thickness, area, inertia, inertia - abs(product), centroid)


def i_beam(depth: float, width: float, web: float, flange: float) -> Properties:
    clear = depth - 2 * flange
    strong = (width * depth**3 - (width - web) * clear**3) / 12
    weak = (2 * flange * width**3 + clear * web**3) / 12
    return _flanged(depth, width, web, flange, 2 * width * flange + clear * web, strong, weak)


def hollow(depth: float, width: float, wall: float, corner: float) -> Properties:
    """`corner` is the outer radius of the bends."""
    (area, upright), (_, flat) = (
        [outer - inner for outer, inner in zip(*rings, strict=True)]
        for rings in (
            (_rounded(h, b, corner), _rounded(h - 2 * wall, b - 2 * wall, corner - wall))
            for h, b in ((depth, width), (width, depth))
        )
    )
    radii = math.sqrt(min(upright, flat) / area), math.sqrt(upright / area)
    perimeter = 2 * (depth + width) - (8 - 2 * math.pi) * corner
    return Properties(area, *radii, 2 * upright / depth, perimeter, (depth, width, wall))


@dataclass(frozen=True)
class Catalogue:
    angles: TableReader
    i_beams: TableReader
    channels: TableReader
    corners: TableReader

    def properties(self, name: SectionName) -> Properties:
        sizes = [size * _MM for size in name.sizes]
        if name.profile == "tube":
            return tube(*sizes)
        if name.profile == "square_tube":
            depth, width, wall = sizes
            return hollow(depth, width, wall, min(wall * self.corners.get(wall), depth / 2, width / 2))
        if name.number:
            table = self.i_beams if name.profile == "i_beam" else self.channels
            fields = ("depth", "width", "web", "flange", "area", "strong", "weak")
            return _flanged(*_row(table, name, [name.number], fields))
        one = _angle(*sizes, *_row(self.angles, name, [*sizes], ("area", "inertia", "least", "centroid")))
        if name.profile == "angle":
            return one
        # Back to back, a pair is weakest about the axis along its flat legs, whatever the gap.
        modulus, radius = 2 * (one.section_modulus or 0), one.vertical_radius
        return Properties(2 * one.area, radius, radius, modulus, 2 * (one.perimeter or 0), one.sizes)


def _row(
    table: TableReader, name: SectionName, key: list[float | str], fields: tuple[str, ...]
) -> list[float]:
    if not table.has(*key, field="area"):
        raise OutOfScope(_NOT_LISTED.format(name=str(name)))
    return [table.get(*key, field=field) for field in fields]


def _angle(
    leg: float, thickness: float, area: float, inertia: float, least: float, centroid: float
) -> Properties:
    radii = math.sqrt(least / area), math.sqrt(inertia / area)
    return Properties(area, *radii, inertia / (leg - centroid), 4 * leg, (leg, thickness))


def _flanged(
    depth: float, width: float, web: float, flange: float, area: float, strong: float, weak: float
) -> Properties:
    radii = math.sqrt(min(weak, strong) / area), math.sqrt(strong / area)
    return Properties(
        area, *radii, 2 * strong / depth, 2 * depth + 4 * width - 2 * web, (depth, width, web, flange)
    )


def _rounded(depth: float, width: float, corner: float) -> tuple[float, float]:
    """The area and moment of inertia of a solid rectangle with round corners."""
    arm = depth / 2 - corner
    quarters = math.pi * corner**2 * (corner**2 / 4 + arm**2) + 8 / 3 * arm * corner**3
    squares = 4 * corner * ((depth / 2) ** 3 - arm**3) / 3
    return depth * width - (4 - math.pi) * corner**2, width * depth**3 / 12 - squares + quarters
