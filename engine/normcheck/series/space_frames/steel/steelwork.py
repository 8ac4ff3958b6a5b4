"""The steel in the bars, section by section."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from normcheck.facts.fields import Length
from normcheck.facts.kinds import Measure
from normcheck.quantities.known_units import GRAVITY
from normcheck.series.space_frames.arrays import LAYERS
from normcheck.series.space_frames.geometry.grid import Grid
from normcheck.series.space_frames.inputs.members import Layer
from normcheck.series.space_frames.inputs.section_names import SectionName
from normcheck.series.space_frames.steel.sections import BarSections

Tonnes = Annotated[float, Measure("t", always_shown_so=True)]


@dataclass(frozen=True)
class SteelRow:
    bar_layer: Layer
    written_section: str | None
    bar_count: int
    total_length: Length
    steel_mass: Tonnes


@dataclass(frozen=True)
class Steelwork:
    steel_rows: list[SteelRow]
    steel_mass: Tonnes
    mass_per_area: Annotated[float, Measure("kg/m2", always_shown_so=True)]


def steelwork_of(
    grid: Grid, sections: BarSections, unit_weight: Annotated[float, Measure("kN/m3")]
) -> Steelwork:
    groups = grid.layers * len(sections.members) + sections.which
    counts, lengths = np.bincount(groups), np.bincount(groups, grid.lengths)
    rows = []
    for group in np.flatnonzero(counts).tolist():
        layer, index = divmod(group, len(sections.members))
        mass = float(1000 * unit_weight / GRAVITY * sections.properties[index].area * lengths[group])
        rows.append(
            SteelRow(
                LAYERS[layer], _written(sections, index), int(counts[group]), float(lengths[group]), mass
            )
        )
    total = sum(row.steel_mass for row in rows)
    return Steelwork(rows, total, total / grid.roof_area)


def _written(sections: BarSections, index: int) -> str | None:
    member, sizes = sections.members[index], sections.properties[index].sizes
    if member.section or not (shape := member.shape()):
        return member.section
    return str(SectionName(shape, tuple(round(1000 * size, 3) for size in sizes)))
