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
    catalogue = Catalogue(angles, i_beams, channels, corners)
    profiles = {profile_of(member) or "tube" for member in sections.members}
    return Stock({each: _family(each, tubes, squares, catalogue) for each in profiles})


def stock_of_profile(
    profile: str,
    tubes: list[list[Thickness]],
    squares: list[list[Thickness]],
    angles: TableReader,
    i_beams: TableReader,
    channels: TableReader,
    corners: TableReader,
) -> Stock:
    """For a member that has no section yet."""
    return Stock({profile: _family(profile, tubes, squares, Catalogue(angles, i_beams, channels, corners))})


def _family(
    profile: str, tubes: list[list[float]], squares: list[list[float]], catalogue: Catalogue
) -> list[tuple[SectionName, Properties]]:
    if profile in ("i_beam", "channel"):
        table = catalogue.i_beams if profile == "i_beam" else catalogue.channels
        names = [SectionName(profile, number=str(number)) for (number,) in table.listed_keys()]
    else:
        by_profile: dict[str, Sequence[Sequence[float]]] = {
            "tube": tubes,
            "square_tube": [[side, side, wall] for side, wall in squares],
            "angle": catalogue.angles.listed_keys(),
            "paired_angles": catalogue.angles.listed_keys(),
        }
        sizes = by_profile.get(profile, ())
        names = [SectionName(profile, tuple(round(1000 * size, 3) for size in each)) for each in sizes]
    return sorted(((name, catalogue.properties(name)) for name in names), key=lambda each: each[1].area)
