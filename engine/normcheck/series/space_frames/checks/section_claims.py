"""What the sizes of a section, and the bars that have it, say of the figures that a design states."""

import math
from dataclasses import dataclass

import numpy as np

from normcheck.expressions.calculations import NotApplicable, TableReader
from normcheck.facts.fields import Force, Thickness
from normcheck.series.space_frames.analysis.model import Model
from normcheck.series.space_frames.checks.bars import SlendernessLimits, slenderness_limits
from normcheck.series.space_frames.inputs.base_code import BaseCode
from normcheck.series.space_frames.inputs.members import SectionArea
from normcheck.series.space_frames.measures import Strength
from normcheck.series.space_frames.steel.buckling import BucklingCurve
from normcheck.series.space_frames.steel.profiles import Properties
from normcheck.series.space_frames.steel.resistance import Resistance
from normcheck.series.space_frames.steel.sections import BarSections, profile_of
from normcheck.text import Text

_NO_SIZES = Text(
    "the sizes of the section are not given, and do not follow from its area and radius of gyration",
    "размеры сечения не заданы и не определяются по его площади и радиусу инерции",
)


@dataclass(frozen=True)
class Walls:
    """`flat_width` is of the plate that buckles first: a tube's radius, a side, a leg, or a flange's outstand."""

    outer_width: Thickness
    thinnest_wall: Thickness
    flat_width: Thickness
    flat_thickness: Thickness
    web_ratio: float = 0.0


@dataclass(frozen=True)
class Strut:
    slenderness: float
    bar_capacity: Force


def walls_of(sections: BarSections, bar: int) -> Walls:
    index = sections.which[bar - 1]
    profile, own = profile_of(sections.members[index]) or "tube", sections.properties[index]
    sizes: tuple[float, ...] = own.sizes or _implied_sizes(profile, own)
    depth, wall = sizes[0], sizes[-1]
    if profile in ("i_beam", "channel"):
        outstand = (sizes[1] - sizes[2]) / (2 if profile == "i_beam" else 1)
        return Walls(depth, min(sizes[2:]), outstand, wall, (depth - 2 * wall) / sizes[2])
    outer = max(sizes[:-1])
    # A fillet or a bend takes about a wall's thickness more from each edge of a flat.
    flat = {"tube": (outer - wall) / 2, "square_tube": outer - 4 * wall}.get(profile, outer - 2 * wall)
    return Walls(outer, wall, flat, wall)


def _implied_sizes(profile: str, own: Properties) -> tuple[float, float]:
    """Only one round or square tube has a given area and radius of gyration."""
    if profile not in ("tube", "square_tube"):
        raise NotApplicable(_NO_SIZES)
    mean, half = (
        (8 * own.radius**2, 2 * own.area / math.pi)
        if profile == "tube"
        else (6 * own.radius**2, own.area / 2)
    )
    outer, inner = math.sqrt(mean + half), math.sqrt(max(mean - half, 0))
    return outer, (outer - inner) / 2


def strut_of(resistance: Resistance, bar: int) -> Strut:
    return Strut(float(resistance.slenderness[bar - 1]), float(resistance.compression[bar - 1]))


def nearest_area(sections: BarSections, area: SectionArea) -> SectionArea:
    return min((own.area for own in sections.properties), key=lambda own: abs(own - area))


def greatest_capacity(resistance: Resistance) -> Force:
    return float(resistance.tension.max())


def phi_gain(sections: BarSections, resistance: Resistance, area: SectionArea, strength: Strength) -> float:
    """The most by which φ at the design resistance exceeds φ at this strength, among the bars of one area."""
    own = sections.area == nearest_area(sections, area)
    stronger = resistance.curve(resistance.slenderness[own], strength / resistance.modulus)
    return float(np.max(resistance.phi[own] / stronger))


def table_excess(resistance: Resistance, formulas: BucklingCurve) -> float:
    return float(
        np.max(resistance.phi / formulas(resistance.slenderness, resistance.ry / resistance.modulus))
    )


def code_slenderness(
    model: Model, table: TableReader, least_use: float, main_ties: float, other_ties: float
) -> SlendernessLimits:
    return slenderness_limits(model, table, BaseCode(), least_use, main_ties, other_ties)
