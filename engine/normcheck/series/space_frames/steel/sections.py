"""Section properties, bar by bar."""

from dataclasses import dataclass

import numpy as np

from normcheck.expressions.calculations import TableReader, Undecided
from normcheck.series.space_frames.arrays import LAYERS, Floats, Indices
from normcheck.series.space_frames.geometry.grid import Grid, require_all
from normcheck.series.space_frames.inputs.members import Bar, Layer, Member, Members, OwnSection
from normcheck.series.space_frames.inputs.section_names import parse_name
from normcheck.series.space_frames.steel.profiles import Catalogue, Properties, angle, i_beam, tube
from normcheck.text import Text

_NO_SUCH_BAR = Text(
    "a section is given to bar {bar}, but the last bar is {count}",
    "сечение назначено стержню {bar}, а последний стержень — {count}",
)


@dataclass(frozen=True, eq=False)
class BarSections:
    """`members` and `properties` have an entry for each section in use; `which` picks one for each bar."""

    members: list[Member]
    properties: list[Properties]
    positions: list[int]
    """In the design's `sections`, from 1; 0 for the section of a layer."""
    which: Indices
    area: Floats
    net_area: Floats
    radius: Floats

    def per_bar(self, values: list[float]) -> Floats:
        return np.array(values, dtype=float)[self.which]


def properties_of(member: Member, catalogue: Catalogue) -> Properties:
    if member.section:
        return catalogue.properties(parse_name(member.section))
    for sizes, shape in ((member.tube, tube), (member.angle, angle), (member.i_beam, i_beam)):
        if sizes:
            return shape(*sizes)
    assert member.area and member.radius_of_gyration
    radius = member.radius_of_gyration
    return Properties(member.area, radius, member.vertical_radius or radius, member.section_modulus, None)


def profile_of(member: Member) -> str | None:
    return member.shape() or member.profile


@dataclass(frozen=True)
class SectionUse:
    bar_count: int
    bar_layer: Layer
    """Of several, the top chords come first and the braces last."""


def use_of(grid: Grid, section: OwnSection, bars: list[Bar] | None) -> SectionUse:
    named = [index for index, bar in enumerate(bars or ()) if bar.section and bar.section == section.name]
    layers = grid.layers[named + [number - 1 for number in section.bars or () if number <= grid.bar_count]]
    return SectionUse(len(layers), LAYERS[layers.min(initial=len(LAYERS) - 1)])


def sections_of(
    grid: Grid,
    members: Members,
    sections: list[OwnSection] | None,
    bars: list[Bar] | None,
    angles: TableReader,
    i_beams: TableReader,
    channels: TableReader,
    corners: TableReader,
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
    require_all([(member, name) for member in used for name in member.keys_for_a_section()])
    found = [properties_of(member, Catalogue(angles, i_beams, channels, corners)) for member in used]
    net = [min(member.net_area or own.area, own.area) for member, own in zip(used, found, strict=True)]
    positions = np.maximum(in_use + 1 - len(LAYERS), 0).tolist()
    area, radius = np.array([(own.area, own.radius) for own in found])[which].T
    return BarSections(used, found, positions, which, area, np.array(net)[which], radius)
