"""Where the diaphragms, zones and columns stand. Coordinates run from the first axes."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise, product

from normcheck.expressions.calculations import Missing, NotApplicable, OutOfScope, require
from normcheck.facts.fields import Area, Distance, Length
from normcheck.facts.sections import Section
from normcheck.quantities.numbers import at_most
from normcheck.series.permafrost_1_220_1_4m.facts import ColumnGroup, Diaphragm, Piles, RigidZone
from normcheck.series.permafrost_1_220_1_4m.fields import Direction
from normcheck.text import Text

Point = tuple[float, float]

_NO_COLUMNS = Text(
    "every column belongs to a diaphragm, and the method needs ordinary ones",
    "все колонны входят в диафрагмы, а способ предполагает рядовые колонны",
)
_ONLY_IN_DIAPHRAGMS = Text(
    "every column of this group belongs to a diaphragm", "все колонны этой группы входят в диафрагмы"
)


@dataclass(frozen=True)
class PlacedDiaphragm:
    number: int
    runs_along: Direction
    line: int
    span: Length
    pile_count: int | None
    ends: list[Point]


@dataclass(frozen=True)
class Column:
    crossing: tuple[int, int]
    at: Point
    area: Area


@dataclass(frozen=True)
class ZoneSize:
    size_x: Length
    size_y: Length


def axes(spans: Sequence[float]) -> list[float]:
    return [round(place, 6) for place in accumulate(spans, initial=0.0)]


def tributary_widths(spans: Sequence[float]) -> list[float]:
    """For each axis, half the bays on either side of it."""
    return [(before + after) / 2 for before, after in pairwise([0.0, *spans, 0.0])]


def require_of_each(sections: Sequence[Section], *names: str) -> None:
    if absent := [(each, name) for each in sections for name in names if getattr(each, name) is None]:
        raise Missing(*absent)


def place_diaphragms(
    diaphragms: list[Diaphragm], slab_spans: list[Length], girder_spans: list[Length]
) -> list[PlacedDiaphragm]:
    require_of_each(diaphragms, "direction", "frame", "bay")
    xs, ys = axes(slab_spans), axes(girder_spans)
    placed = []
    for number, wall in enumerate(diaphragms, 1):
        assert wall.direction and wall.frame and wall.bay
        if wall.direction == "X":
            span, ends = (
                slab_spans[wall.bay - 1],
                [(x, ys[wall.frame - 1]) for x in xs[wall.bay - 1 : wall.bay + 1]],
            )
        else:
            span, ends = (
                girder_spans[wall.bay - 1],
                [(xs[wall.frame - 1], y) for y in ys[wall.bay - 1 : wall.bay + 1]],
            )
        placed.append(PlacedDiaphragm(number, wall.direction, wall.frame, span, wall.piles, ends))
    return placed


def without_a_mirror_image(placed: list[PlacedDiaphragm], length: Length, width: Length) -> list[int]:
    """Diaphragms with no twin across one of the two central axes. One that an axis halves is its own twin."""

    def spot(points: list[Point]) -> frozenset[Point]:
        return frozenset((round(x, 4), round(y, 4)) for x, y in points)

    taken = Counter(spot(wall.ends) for wall in placed)
    return [
        wall.number
        for wall in placed
        if not taken[spot(wall.ends)]
        == taken[spot([(length - x, y) for x, y in wall.ends])]
        == taken[spot([(x, width - y) for x, y in wall.ends])]
    ]


def sharing_a_frame(diaphragms: list[Diaphragm]) -> list[int]:
    """Two in one frame are a breach wherever the others stand; only a clean result needs them all."""
    frames = [(wall.direction, wall.frame) for wall in diaphragms]
    sharing = [number for number, frame in enumerate(frames, 1) if all(frame) and frames.count(frame) > 1]
    if not sharing:
        require_of_each(diaphragms, "direction", "frame")
    return sharing


def is_within(point: Point, zone: RigidZone) -> bool:
    assert zone.x and zone.y
    return all(
        at_most(low, at) and at_most(at, high)
        for at, (low, high) in zip(point, (zone.x, zone.y), strict=True)
    )


def outside_the_zones(placed: list[PlacedDiaphragm], zones: list[RigidZone]) -> list[int]:
    """A diaphragm must lie wholly in one zone; the zone's edge counts as inside."""
    require_of_each(zones, "x", "y")
    return [
        wall.number
        for wall in placed
        if not any(all(is_within(end, zone) for end in wall.ends) for zone in zones)
    ]


def zone_sizes(zones: list[RigidZone]) -> list[ZoneSize]:
    require_of_each(zones, "x", "y")
    sizes = [(round(z.x[1] - z.x[0], 6), round(z.y[1] - z.y[0], 6)) for z in zones if z.x and z.y]
    return [ZoneSize(*size) for size in sorted(sizes)]


def _every_column(slab_spans: list[Length], girder_spans: list[Length]) -> list[Column]:
    along, across = (
        list(enumerate(zip(axes(spans), tributary_widths(spans), strict=True), 1))
        for spans in (slab_spans, girder_spans)
    )
    return [Column((i, j), (x, y), a * b) for (i, (x, a)), (j, (y, b)) in product(along, across)]


def ordinary_columns(
    slab_spans: list[Length], girder_spans: list[Length], placed: list[PlacedDiaphragm]
) -> list[Column]:
    """A column at every crossing of the grid, less those at the ends of diaphragms."""
    taken = {end for wall in placed for end in wall.ends}
    columns = [column for column in _every_column(slab_spans, girder_spans) if column.at not in taken]
    if not columns:
        raise OutOfScope(_NO_COLUMNS)
    return columns


def cluster_piles(columns: list[Column], groups: list[ColumnGroup] | None, piles: Piles) -> list[int]:
    """The piles under each column: its group's, or the general number for a column in no group."""
    require_of_each(groups or [], "x_lines", "y_lines", "piles")
    own = {crossing: group.piles for group in groups or () for crossing in group.crossings()}
    counts = [own.get(column.crossing, piles.per_column) for column in columns]
    if None in counts:
        raise Missing((piles, "per_column"))
    return [count for count in counts if count]


def ungrouped_columns(columns: list[Column], groups: list[ColumnGroup]) -> list[str]:
    require_of_each(groups, "x_lines", "y_lines")
    grouped = {crossing for group in groups for crossing in group.crossings()}
    return ["{}/{}".format(*column.crossing) for column in columns if column.crossing not in grouped]


def columns_of_group(columns: list[Column], group: ColumnGroup) -> list[Column]:
    require(group, "x_lines", "y_lines")
    crossings = group.crossings()
    return [column for column in columns if column.crossing in crossings]


def columns_in_zones(columns: list[Column], zones: list[RigidZone]) -> list[Column]:
    require_of_each(zones, "x", "y")
    return [column for column in columns if any(is_within(column.at, zone) for zone in zones)]


def farthest_from_centre(columns: list[Column], length: Length, width: Length) -> list[Distance]:
    """Along X and along Y."""
    return [
        max((abs(column.at[axis] - size / 2) for column in columns), default=0.0)
        for axis, size in enumerate((length, width))
    ]


def half_spread(columns: list[Column]) -> list[Distance]:
    """Half the distance between the outermost of them, along X and along Y."""
    places = [[column.at[axis] for column in columns] or [0.0] for axis in (0, 1)]
    return [(max(along) - min(along)) / 2 for along in places]


def tributary_areas(columns: list[Column]) -> list[Area]:
    """Each size once, the least first."""
    if not columns:
        raise NotApplicable(_ONLY_IN_DIAPHRAGMS)
    return sorted({round(column.area, 9) for column in columns})


def greatest_area_a_pile(columns: list[Column], piles: list[int]) -> Area:
    return max(column.area / count for column, count in zip(columns, piles, strict=True))


def diaphragm_areas(
    placed: list[PlacedDiaphragm], slab_spans: list[Length], girder_spans: list[Length]
) -> list[Area]:
    """What the two end columns of each carry. A column that ends several diaphragms is shared equally."""
    along, across = (
        dict(zip(axes(spans), tributary_widths(spans), strict=True)) for spans in (slab_spans, girder_spans)
    )
    users = Counter(end for wall in placed for end in wall.ends)
    return [sum(along[x] * across[y] / users[x, y] for x, y in wall.ends) for wall in placed]
