"""The sections on offer, family by family, and the lightest of them that serves each bar."""

from collections.abc import Sequence
from dataclasses import dataclass

from normcheck.expressions.calculations import TableReader
from normcheck.facts.fields import Thickness
from normcheck.series.space_frames.inputs.section_names import SectionName
from normcheck.series.space_frames.steel.profiles import Catalogue, Properties
from normcheck.series.space_frames.steel.sections import BarSections, profile_of


@dataclass(frozen=True, eq=False)
class Stock:
    families: dict[str, list[tuple[SectionName, Properties]]]
    """By profile, the lightest first."""


def stock_of(
    sections: BarSections,
    tubes: list[list[Thickness]],
    squares: list[list[Thickness]],
    angles: TableReader,
    i_beams: TableReader,
    channels: TableReader,
    corners: TableReader,
) -> Stock:
    """Only the families in use are read."""
    profiles = {profile_of(member) or "tube" for member in sections.members}
    return Stock(
        {each: family_of(each, tubes, squares, angles, i_beams, channels, corners) for each in profiles}
    )


def family_of(
    profile: str,
    tubes: list[list[Thickness]],
    squares: list[list[Thickness]],
    angles: TableReader,
    i_beams: TableReader,
    channels: TableReader,
    corners: TableReader,
) -> list[tuple[SectionName, Properties]]:
    if profile in ("i_beam", "channel"):
        table = i_beams if profile == "i_beam" else channels
        names = [SectionName(profile, number=str(number)) for (number,) in table.listed_keys()]
    else:
        by_profile: dict[str, Sequence[Sequence[float]]] = {
            "tube": tubes,
            "square_tube": [[side, side, wall] for side, wall in squares],
            "angle": angles.listed_keys(),
            "paired_angles": angles.listed_keys(),
        }
        sizes = by_profile.get(profile, ())
        names = [SectionName(profile, tuple(round(1000 * size, 3) for size in each)) for each in sizes]
    catalogue = Catalogue(angles, i_beams, channels, corners)
    return sorted(((name, catalogue.properties(name)) for name in names), key=lambda each: each[1].area)
