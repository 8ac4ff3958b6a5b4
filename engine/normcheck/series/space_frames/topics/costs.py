"""The yearly cost of a slab as a function of its cell a × b and depth h."""

import math
from dataclasses import dataclass
from typing import Annotated, NamedTuple

import numpy as np

from normcheck.expressions.calculations import TableReader, require
from normcheck.facts.fields import Mass
from normcheck.facts.kinds import Measure
from normcheck.series.space_frames.analysis.envelopes import Envelope
from normcheck.series.space_frames.analysis.model import Model
from normcheck.series.space_frames.arrays import BOTTOM, BRACES
from normcheck.series.space_frames.inputs.costs import Economy, Zone
from normcheck.series.space_frames.inputs.slab import Slab
from normcheck.series.space_frames.measures import Strength

Density = Annotated[float, Measure("kg/m3")]
Size = tuple[float, float, float]

_TONNE = 1000
_TABLE_SCALE = 1e-4
_RATES = (
    "steel_cost",
    "node_cost",
    "bar_cost",
    "deck_cost",
    "wall_cost",
    "wall_length",
    "upkeep",
    "heating_cost",
)


class BarGroup(NamedTuple):
    """A zone in numbers. Forces are positive in the sense that sizes the bars."""

    kind: str
    number: tuple[float, float, float, float]
    """The terms over a·b, over a and over b, and the constant."""
    force: float
    resistance: float
    buckling: float
    """k/ρ², which times l² is the area added against buckling."""
    paired_force: float
    end_length: float = 0
    bending: float = 0
    """The roof load over w_p."""


@dataclass(frozen=True, eq=False)
class Zones:
    groups: list[BarGroup]


class Costs(NamedTuple):
    """Per square metre of plan."""

    yearly: float
    mass: float
    structure: float


class CostModel:
    def __init__(self, slab: Slab, economy: Economy, zones: Zones, efficiency: float, density: float) -> None:
        require(slab, "lattice", "plan", "cell", "depth")
        require(economy, "cell_shape", *_RATES)
        assert slab.plan and slab.cell and slab.depth and economy.cell_shape
        self.is_folded, self.shape = slab.lattice == "long_chord", economy.cell_shape
        self.sides = sorted(slab.plan, reverse=True) if self.is_folded else slab.plan
        self.drawn: Size = (slab.cell, slab.cell, slab.depth)
        self._rates = {name: float(getattr(economy, name)) for name in _RATES}
        self._groups, self._efficiency, self._density = zones.groups, efficiency, density

    def counts(self, a: float, b: float) -> tuple[float, float]:
        """Nodes and bars."""
        along, across = self.sides[0] / a, self.sides[1] / b
        bars = 6 * along * across + 3 * (along + across) - 4 if self.is_folded else 8 * along * across
        return 2 * along * across + along + across + 1, bars

    def at(self, size: Size) -> Costs:
        (a, b, h), rates, plan = size, self._rates, self.sides[0] * self.sides[1]
        nodes, bars = self.counts(a, b)
        mass = self._density * sum(self._volume(group, size) for group in self._groups)
        structure = (
            rates["steel_cost"] * mass / _TONNE + rates["node_cost"] * nodes + rates["bar_cost"] * bars
        )
        built = structure + rates["deck_cost"] * plan * b + rates["wall_cost"] * rates["wall_length"] * h
        yearly = (rates["upkeep"] + self._efficiency) * built + rates["heating_cost"] * plan * h
        return Costs(yearly / plan, mass / plan, structure / plan)

    def _volume(self, group: BarGroup, size: Size) -> float:
        """Forces per unit width stay as drawn (7.29, 7.30); areas follow (7.23) and (7.24)."""
        (a, b, h), (a0, b0, h0) = size, self.drawn
        by_area, by_length, by_width, extra = group.number
        count = max(0.0, by_area / (a * b) + by_length / a + by_width / b + extra)
        if group.kind == "braces":
            length = math.hypot(a / 2, b / 2, h)
            slope = h0 / h * length / math.hypot(a0 / 2, b0 / 2, h0)
            shared = (group.force + group.paired_force) / 2 * b / b0
            at_the_end = group.end_length / b * (group.force - group.paired_force)
            pulled = max(0.0, count * shared + at_the_end) * slope / group.resistance
            return length * (pulled + count * group.buckling * length**2)
        if group.kind == "along":
            length, width, spread = a, b, b / b0
        else:
            length, width, spread = b, a, a / a0 if group.kind == "across" else 1
        force = group.force * spread * h0 / h
        area = force / group.resistance + group.buckling * length**2
        if group.bending and force:
            area += 2 / 3 * group.bending * width * length**2 / 12 / math.sqrt(force * group.resistance)
        return count * length * area


def cost_model_of(
    slab: Slab, economy: Economy, zones: Zones, efficiency: float, density: Density
) -> CostModel:
    return CostModel(slab, economy, zones, efficiency, density)


def stated_zones(economy: Economy, ry: Strength, buckling: TableReader) -> Zones:
    return Zones([_stated(zone, economy, ry, buckling) for zone in economy.zones or ()])


def model_zones(model: Model, envelope: Envelope, slab: Slab, ry: Strength, buckling: float) -> Zones:
    """A zone for each section and direction, sized by its worst bar."""
    require(slab, "lattice", "plan", "cell")
    assert slab.plan and slab.cell
    grid, sections, is_folded = model.grid, model.sections, slab.lattice == "long_chord"
    long_axis = int(is_folded and slab.plan[1] > slab.plan[0])
    is_along = np.abs(np.diff(grid.plan[grid.bars], axis=1)[:, 0]).argmax(axis=1) == long_axis
    crosswise = np.where(is_folded & (grid.layers == BOTTOM), "end_truss", "across")
    kinds = np.where(grid.layers == BRACES, "braces", np.where(is_along, "along", crosswise))
    groups = []
    for which, kind in sorted(set(zip(sections.which.tolist(), kinds.tolist(), strict=True))):
        bars, own = (sections.which == which) & (kinds == kind), sections.properties[which]
        pull, thrust = max(0.0, envelope.greatest[bars].max()), max(0.0, -envelope.least[bars].min())
        added = buckling * _TABLE_SCALE * own.area / own.radius**2
        is_strut = thrust > 0 and thrust / ry + added * grid.lengths[bars].max() ** 2 > pull / ry
        force, number = float(thrust if is_strut else pull), int(bars.sum())
        count = (0, 0, number * slab.cell, 0) if kind == "end_truss" else (number * slab.cell**2, 0, 0, 0)
        groups.append(BarGroup(kind, count, force, ry, added if is_strut else 0, force))
    return Zones(groups)


def mass_of_bars(model: Model, density: Density) -> Mass:
    return float(density * (model.sections.area * model.grid.lengths).sum())


def _stated(zone: Zone, economy: Economy, ry: float, buckling: TableReader) -> BarGroup:
    require(zone, "bars", "force")
    assert zone.bars and zone.force is not None
    count = (zone.area or 0, zone.along or 0, zone.across or 0, zone.extra or 0)
    if not any(count):
        require(zone, "area")
    added = bending = 0.0
    if zone.slenderness:
        added = zone.slenderness**-2
    elif zone.force <= 0:
        if not zone.steel_class:
            require(economy, "steel_class")
        added = buckling.get(zone.steel_class or economy.steel_class) * _TABLE_SCALE
    if added:
        require(zone, "specific_radius")
        added /= (zone.specific_radius or 1) ** 2
    if zone.roof_load:
        require(zone, "specific_modulus")
        bending = zone.roof_load / (zone.specific_modulus or 1)
    paired = zone.force
    if zone.paired_force is not None:
        require(zone, "end_length")
        paired = zone.paired_force
    sense = -1 if zone.force < 0 else 1
    resistance = zone.resistance or ry
    return BarGroup(
        zone.bars, count, abs(zone.force), resistance, added, sense * paired, zone.end_length or 0, bending
    )
