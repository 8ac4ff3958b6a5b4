"""Groups of bars, and the lightest stock section for each under today's forces."""

from dataclasses import dataclass
from itertools import combinations

import numpy as np

from normcheck.expressions.calculations import NotApplicable
from normcheck.facts.fields import Thickness
from normcheck.series.space_frames.analysis.model import Model
from normcheck.series.space_frames.arrays import LAYERS, Floats, Indices
from normcheck.series.space_frames.checks.bars import BarChecks, SlendernessLimits
from normcheck.series.space_frames.checks.remedies import of_family, serving
from normcheck.series.space_frames.inputs.members import Ends, Profile
from normcheck.series.space_frames.inputs.section_names import SectionName
from normcheck.series.space_frames.steel.resistance import Resistance
from normcheck.series.space_frames.steel.sections import profile_of
from normcheck.series.space_frames.steel.stock import Stock
from normcheck.text import Text

_ONE_SIZE = Text("one size to a layer is as light", "с одним сечением на слой конструкция не тяжелее")
_MOST_SIZES_A_LAYER = 3
_LEAST_SAVING = 0.05
"""The share of a layer's steel that a further size must save, to be worth its marks and its risk of a mix-up."""


@dataclass(frozen=True, eq=False)
class Needs:
    model: Model
    stock: Stock
    places: Indices
    """For each bar, the place in its family of the lightest section that serves; if none does, of the last."""


@dataclass(frozen=True)
class Group:
    """An entry of `sections` that still lacks its section. The rest is as its layer states it."""

    name: str
    profile: Profile | None
    ends: Ends | None
    held_by_deck: bool | None
    length_factor: float | None
    working_factor: float | None
    bolt: Thickness | None
    bolt_count: int | None
    bars: list[int]


def offered(stock: Stock) -> list[str]:
    return [_typed(name) for family in stock.families.values() for name, _ in family]


def needs_of(
    model: Model,
    resistance: Resistance,
    stock: Stock,
    checks: BarChecks,
    in_quake: BarChecks | None,
    limits: SlendernessLimits,
    dynamic_limits: SlendernessLimits | None,
) -> Needs:
    places = np.zeros(model.grid.bar_count, dtype=np.intp)
    for profile in (profile for profile, family in stock.families.items() if family):
        situations = [(checks, limits), (in_quake, limits), (checks, dynamic_limits)]
        serves = np.all(
            [
                serving(model, resistance, each, rule, stock, profile)
                for each, rule in situations
                if each and rule
            ],
            axis=0,
        )
        # A group takes the section of its neediest bar, so no heavier one may fail the others.
        from_here = np.logical_and.accumulate(serves[::-1] | ~serves.any(axis=0), axis=0)[::-1]
        lightest = np.where(
            from_here.any(axis=0) & serves.any(axis=0), from_here.argmax(axis=0), len(serves) - 1
        )
        places = np.where(of_family(model, profile), lightest, places)
    return Needs(model, stock, places)


def section_needed(needs: Needs, position: int, layer: str, offer: list[str]) -> str:
    """For an entry of `sections`, or with position 0 for the bars that keep their layer's section."""
    sections = needs.model.sections
    is_own = sections.per_bar(list(sections.positions)) == position
    if not position:
        is_own &= needs.model.grid.layers == LAYERS.index(layer)
    return offer[int(needs.places[is_own].max(initial=0))]


def lighter_groups(needs: Needs) -> list[Group]:
    """The neediest bars of a layer keep its section."""
    grid, sections, groups = needs.model.grid, needs.model.sections, []
    for layer in np.unique(grid.layers):
        bars = np.flatnonzero(grid.layers == layer)
        member, places = sections.members[sections.which[bars[0]]], needs.places[bars]
        areas = np.array([own.area for _, own in needs.stock.families[profile_of(member) or "tube"]])
        tops = _best_tops(areas, np.bincount(places, grid.lengths[bars]).astype(float))
        bands = np.searchsorted(tops, places)
        for number, band in enumerate(reversed(range(len(tops) - 1)), 2):
            groups.append(
                Group(
                    f"{LAYERS[layer]}-{number}",
                    member.profile,
                    member.ends,
                    member.held_by_deck,
                    member.length_factor,
                    member.working_factor,
                    member.bolt,
                    member.bolt_count,
                    (bars[bands == band] + 1).tolist(),
                )
            )
    if not groups:
        raise NotApplicable(_ONE_SIZE)
    return groups


def _best_tops(areas: Floats, lengths: Floats) -> list[int]:
    """The sections to keep, by their places. `lengths` is that of the bars that need each."""
    *lighter, heaviest = np.flatnonzero(lengths).tolist()

    def volume(tops: list[int]) -> float:
        return float(areas[tops][np.searchsorted(tops, np.arange(len(lengths)))] @ lengths)

    best = [heaviest]
    for count in range(1, min(_MOST_SIZES_A_LAYER - 1, len(lighter)) + 1):
        rival = min(([*some, heaviest] for some in combinations(lighter, count)), key=volume)
        if volume(rival) <= (1 - _LEAST_SAVING) * volume(best):
            best = rival
    return best


def _typed(name: SectionName) -> str:
    """A round tube goes under the key `tube`, and any other section under `section`."""
    return "×".join(f"{size:g}" for size in name.sizes) + " mm" if name.profile == "tube" else str(name)
