"""Former calculations of the geometry and the steel."""

import math
from dataclasses import dataclass

import numpy as np

from normcheck.expressions.calculations import TableReader
from normcheck.facts.fields import Length
from normcheck.series.space_frames.arrays import BRACES
from normcheck.series.space_frames.former.register import ADAPTERS
from normcheck.series.space_frames.geometry import shape
from normcheck.series.space_frames.geometry.grid import Grid
from normcheck.series.space_frames.inputs.members import Bar, Ends, Members, OwnSection
from normcheck.series.space_frames.measures import Modulus, Strength
from normcheck.series.space_frames.steel.buckling import BucklingCurve, curve_of
from normcheck.series.space_frames.steel.resistance import Resistance, code_length_factor, resistance_of
from normcheck.series.space_frames.steel.sections import BarSections, sections_of

ADAPTERS.call("widest_gap_of")(shape.widest_gap_of)


@ADAPTERS.call("spread_of_supports")
def spread_of_supports(grid: Grid) -> Length:
    held = grid.support_places
    return float(np.ptp(held, axis=0).max()) if len(held) else 0.0


@ADAPTERS.call("stands_on_corners")
def stands_on_corners(grid: Grid) -> bool:
    return shape.support_count_of(grid) <= 4 and not shape.overhang_of(grid)


@ADAPTERS.field(shape.ModelSizes, "model_length")
def model_length(sizes: shape.ModelSizes) -> Length:
    return max(sizes.model_plan)


@ADAPTERS.field(shape.ModelSizes, "least_span")
def least_span(sizes: shape.ModelSizes) -> Length:
    """The middle of a square on its corners is the farthest that a node can be from a support."""
    from scipy.spatial import KDTree

    grid = sizes.grid
    if not len(grid.support_places):
        return 0.0
    return math.sqrt(2) * float(np.max(KDTree(grid.support_places).query(grid.plan[grid.reach == 0])[0]))


@dataclass(frozen=True)
class Fixings:
    has_own_factors: bool
    has_butt_welds: bool
    has_unbroken_chords: bool


@ADAPTERS.call("fixings_of")
def fixings_of(grid: Grid, sections: BarSections) -> Fixings:
    chords = [sections.members[index] for index in np.unique(sections.which[grid.layers != BRACES])]
    return Fixings(
        any(member.length_factor or member.working_factor for member in sections.members),
        any(member.ends == "butt_welded" for member in sections.members),
        any(member.ends == "continuous" for member in chords),
    )


@ADAPTERS.call("curve_by_formulas")
def curve_by_list(constants: list[float], *, constant_names: list[str]) -> BucklingCurve:
    return curve_of(dict(zip(constant_names, constants, strict=True)).__getitem__)


@ADAPTERS.call("sections_of")
def sections_without_catalogues(
    grid: Grid,
    members: Members,
    sections: list[OwnSection] | None,
    bars: list[Bar] | None,
    *,
    angles: TableReader,
    i_beams: TableReader,
    channels: TableReader,
    corners: TableReader,
) -> BarSections:
    return sections_of(grid, members, sections, bars, angles, i_beams, channels, corners)


@ADAPTERS.call("resistance_of")
def resistance_without_fixings(
    grid: Grid,
    sections: BarSections,
    ry: Strength,
    modulus: Modulus,
    curve: BucklingCurve,
    working_factors: TableReader,
    length_factors: TableReader,
    angle_lengths: TableReader,
    deck_on_chords: bool,
    *,
    fixings: TableReader,
) -> Resistance:
    tables = working_factors, length_factors, angle_lengths
    return resistance_of(grid, sections, ry, modulus, curve, *tables, deck_on_chords, fixings)


@ADAPTERS.call("code_length_factor")
def length_factor_without_fixings(
    grid: Grid,
    sections: BarSections,
    resistance: Resistance,
    bar: int,
    ends: Ends,
    factors: TableReader,
    angles: TableReader,
    *,
    fixings: TableReader,
) -> float:
    return code_length_factor(grid, sections, resistance, bar, ends, factors, angles, fixings)
