"""What the rules need to know of the sections in use: profiles, tube sizes, lengths and joint forces."""

from dataclasses import dataclass

import numpy as np

from normcheck.expressions.calculations import Missing
from normcheck.facts.fields import Distance, Force, Length, Thickness
from normcheck.series.space_frames.analysis.envelopes import Envelope
from normcheck.series.space_frames.analysis.places import hung_weights, nearest_node
from normcheck.series.space_frames.arrays import BOTTOM, BRACES, LAYERS, TOP, as_ranges, first_greatest
from normcheck.series.space_frames.geometry.grid import Grid, require_all
from normcheck.series.space_frames.inputs.loads import Hanger
from normcheck.series.space_frames.inputs.members import Layer, Member, OwnSection, Profile, SectionArea
from normcheck.series.space_frames.measures import RoofLoad
from normcheck.series.space_frames.steel.resistance import Resistance
from normcheck.series.space_frames.steel.sections import BarSections, profile_of
from normcheck.text import Text


@dataclass(frozen=True)
class Profiles:
    top_profiles: list[Profile]
    bottom_profiles: list[Profile]
    all_profiles: list[Profile]
    has_loose_i_beams: bool
    has_held_chords: bool


@dataclass(frozen=True)
class Tubes:
    chord_diameters: list[Thickness]
    brace_diameters: list[Thickness]
    chord_walls: list[Thickness]
    brace_walls: list[Thickness]


@dataclass(frozen=True)
class BarGroup:
    """The bars of one section within one layer."""

    bar_layer: Layer
    section_name: str
    member: Member
    may_be_tube: bool
    bar_number: int
    gross_area: SectionArea
    greatest_tension: Force
    greatest_compression: Force
    tension_combination: Text
    governing_combination: Text
    """Of the greater of the two forces."""
    strut_number: int
    """The most compressed bar."""
    group_profile: Profile
    """A tube, if it is not stated."""
    section_position: int


@dataclass(frozen=True)
class LengthRow:
    bar_layer: Layer
    bar_number: int
    bar_length: Length
    length_factor: float
    effective_length: Length
    slenderness: float
    phi: float


@dataclass(frozen=True)
class HangerPlace:
    off_node: Distance
    node_load: Force
    equivalent_load: RoofLoad
    is_on_support: bool


def _members_of(grid: Grid, sections: BarSections, *layers: int) -> list[Member]:
    return [sections.members[index] for index in np.unique(sections.which[np.isin(grid.layers, layers)])]


def profiles_of(grid: Grid, sections: BarSections, is_of_tubes: bool) -> Profiles:
    if not is_of_tubes and (unnamed := [member for member in sections.members if not profile_of(member)]):
        raise Missing(*((member, "profile") for member in unnamed))
    top, bottom = _members_of(grid, sections, TOP), _members_of(grid, sections, BOTTOM)
    named = [
        sorted({profile_of(member) or "tube" for member in some}) for some in (top, bottom, sections.members)
    ]
    is_loose = any(profile_of(member) == "i_beam" and not member.held_by_deck for member in top)
    return Profiles(named[0], named[1], named[2], is_loose, any(member.held_by_deck for member in top))


def tubes_of(grid: Grid, sections: BarSections) -> Tubes:
    require_all([(member, "tube") for member in sections.members if member.shape() != "tube"])
    kinds = [
        [sections.properties[index].sizes for index in np.unique(sections.which[bars])]
        for bars in (grid.layers != BRACES, grid.layers == BRACES)
    ]
    return Tubes(*(sorted({sizes[place] for sizes in kind}) for place in (0, 1) for kind in kinds))


def bar_groups_of(grid: Grid, sections: BarSections, envelope: Envelope) -> list[BarGroup]:
    groups = []
    codes = grid.layers * len(sections.members) + sections.which
    for code in np.unique(codes).tolist():
        (layer, index), bars = divmod(code, len(sections.members)), np.flatnonzero(codes == code)
        bar, member = int(bars[first_greatest(envelope.greatest[bars])]), sections.members[index]
        forces = max(float(envelope.greatest[bar]), 0.0), max(float(-envelope.least[bars].min()), 0.0)
        strut, pulling = int(bars[first_greatest(-envelope.least[bars])]), envelope.describe(bar, 1)
        name = f" ({member.name or as_ranges(bars[:1])})" if isinstance(member, OwnSection) else ""
        groups.append(
            BarGroup(
                LAYERS[layer],
                name,
                member,
                profile_of(member) in ("tube", None),
                bar + 1,
                sections.properties[index].area,
                *forces,
                pulling,
                pulling if forces[0] >= forces[1] else envelope.describe(strut, -1),
                strut + 1,
                profile_of(member) or "tube",
                sections.positions[index],
            )
        )
    return groups


def effective_lengths_of(grid: Grid, resistance: Resistance) -> list[LengthRow]:
    rows = []
    for layer in np.unique(grid.layers):
        bar = first_greatest(np.where(grid.layers == layer, resistance.slenderness, 0))
        length, factor = float(grid.lengths[bar]), float(resistance.length_factor[bar])
        slenderness, phi = float(resistance.slenderness[bar]), float(resistance.phi[bar])
        rows.append(LengthRow(LAYERS[layer], bar + 1, length, factor, length * factor, slenderness, phi))
    return rows


def hung_load_of(grid: Grid, hangers: list[Hanger], by_worst_node: bool) -> RoofLoad:
    """The hangers as an even load: by the heaviest node, or else their mean over the roof."""
    require_all([(each, name) for each in hangers for name in ("x", "y", "chord", "force")])
    weights = hung_weights(grid, hangers)
    if not by_worst_node:
        return float(weights.sum() / grid.roof_area)
    return float((weights / np.where(grid.areas > 0, grid.areas, grid.areas.max())).max())


def place_of_hanger(grid: Grid, hanger: Hanger, hangers: list[Hanger]) -> HangerPlace:
    require_all([(each, name) for each in hangers for name in ("x", "y", "chord", "force")])
    node, distance = nearest_node(grid, hanger)
    force = sum(each.force or 0 for each in hangers if nearest_node(grid, each)[0] == node)
    area = float(grid.areas[node] or grid.areas.max())
    return HangerPlace(round(distance, 3), force, force / area, bool(grid.fixed[node, 2]))
