"""What each bar can carry, by the base steel code."""

from dataclasses import dataclass

import numpy as np

from normcheck.expressions.calculations import TableReader
from normcheck.series.space_frames.arrays import BRACES, TOP, Flags, Floats, Indices
from normcheck.series.space_frames.geometry.grid import Grid
from normcheck.series.space_frames.inputs.members import Ends, Member
from normcheck.series.space_frames.measures import Modulus, Strength
from normcheck.series.space_frames.steel.buckling import BucklingCurve
from normcheck.series.space_frames.steel.sections import BarSections, profile_of
from normcheck.series.space_frames.steel.unbroken import unbroken_spans


@dataclass(frozen=True, eq=False)
class Resistance:
    """An entry for each bar. Capacities are positive, in kN, and include the working-condition factors."""

    curve: BucklingCurve
    ry: float
    modulus: float
    length_factor: Floats
    slenderness: Floats
    phi: Floats
    gamma_strength: Floats
    gamma_buckling: Floats
    tension: Floats
    compression: Floats
    is_held_sideways: Flags
    spans: Indices
    """Of the unbroken chord that the bar is a part of."""


def resistance_of(
    grid: Grid,
    sections: BarSections,
    ry: Strength,
    modulus: Modulus,
    curve: BucklingCurve,
    working_factors: TableReader,
    length_factors: TableReader,
    angle_lengths: TableReader,
    deck_on_chords: bool,
    fixings: TableReader,
) -> Resistance:
    held = (
        deck_on_chords
        & (grid.layers == TOP)
        & (sections.per_bar([bool(m.held_by_deck) for m in sections.members]) > 0)
    )
    vertical = sections.per_bar([own.vertical_radius for own in sections.properties])
    bare = grid.lengths / np.where(held, vertical, sections.radius)
    length_factor, spans = np.ones(grid.bar_count), unbroken_spans(grid, sections)
    for index, member in enumerate(sections.members):
        own = sections.which == index
        is_brace = grid.layers[own] == BRACES
        length_factor[own] = _length_factor(
            member, bare[own], is_brace, spans[own], length_factors, angle_lengths, fixings
        )
    slenderness = length_factor * bare
    phi = curve(slenderness, ry / modulus)
    members = sections.members
    strength = sections.per_bar([member.working_factor or 1 for member in members])
    buckling = sections.per_bar(
        [m.working_factor or working_factors.get(profile_of(m) or "tube") for m in members]
    )
    tension = sections.net_area * ry * strength
    compression = np.minimum(phi * sections.area * ry * buckling, tension)
    return Resistance(
        curve,
        ry,
        modulus,
        length_factor,
        slenderness,
        phi,
        strength,
        buckling,
        tension,
        compression,
        held,
        spans,
    )


def code_length_factor(
    grid: Grid,
    sections: BarSections,
    resistance: Resistance,
    bar: int,
    ends: Ends,
    factors: TableReader,
    angles: TableReader,
    fixings: TableReader,
) -> float:
    index, layer = sections.which[bar - 1], grid.layers[bar - 1]
    own = (sections.which == index) & (grid.layers == layer)
    member = sections.members[index].model_copy(update={"length_factor": None, "ends": ends})
    bare = (resistance.slenderness / resistance.length_factor)[own]
    is_brace, spans = grid.layers[own] == BRACES, resistance.spans[own]
    return float(np.max(_length_factor(member, bare, is_brace, spans, factors, angles, fixings)))


def _length_factor(
    member: Member,
    bare: Floats,
    is_brace: Flags,
    spans: Indices,
    factors: TableReader,
    angles: TableReader,
    fixings: TableReader,
) -> Floats | float:
    """No fixing lengthens a bar, so one that is not stated counts as pinned."""
    if member.length_factor:
        return member.length_factor
    ends = member.ends or "pinned"
    counts = np.where(is_brace, fixings.get(ends, field="braces"), fixings.get(ends, field="chords"))
    if ends == "continuous":
        counts &= spans > 1
    if not fixings.get(ends, field="single_angles"):
        return np.asarray(np.where(counts, factors.get(ends), 1.0), dtype=float)
    if profile_of(member) != "angle":
        return 1.0
    bands = sorted(key[0] for key in angles.listed_keys())
    within = [counts & (bare <= band) & (is_brace | angles.get(band, field="chords")) for band in bands]
    return np.asarray(
        np.select(within, [float(angles.get(band, field=ends)) for band in bands], 1.0), dtype=float
    )
