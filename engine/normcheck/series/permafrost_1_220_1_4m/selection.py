"""What `select` fills in. The marks of this series come from graphs that we do not hold."""

from dataclasses import dataclass
from itertools import product

from normcheck.facts.fields import Length
from normcheck.rulebase.recipe import Beyond, Pick, Recipe
from normcheck.series.permafrost_1_220_1_4m.layout import axes
from normcheck.text import Text

_MOST_LINE_PAIRS = 6
_ZONE_SIZES = Text(
    "the sizes of a rigid zone are in document 02 and issue 0-1, which we do not hold",
    "размеры зоны жёсткости даны в документе 02 и выпуске 0-1, которых у нас нет",
)
_GRAPHS = Text(
    "columns, piles and diaphragms are chosen by the capacity graphs of part 2, which we do not hold",
    "колонны, сваи и диафрагмы подбирают по графикам несущей способности части 2, которой у нас нет",
)
_CAPACITY = Text(
    "the table of pile capacities is lost in our copy",
    "таблица несущей способности свай в имеющейся копии утрачена",
)
_LAYOUT_ONLY = Text(
    "the layout only: their strength is checked by the graphs of part 2",
    "только расстановка: прочность проверяют по графикам части 2",
)


@dataclass(frozen=True)
class Place:
    direction: str
    frame: int
    bay: int


def diaphragm_layouts(slab_spans: list[Length], girder_spans: list[Length]) -> list[list[Place]]:
    """Two each way, on opposite lines: those that share no column first, then those nearest the centre."""
    xs, ys = axes(slab_spans), axes(girder_spans)

    def ends(wall: Place) -> list[tuple[float, float]]:
        if wall.direction == "X":
            return [(x, ys[wall.frame - 1]) for x in xs[wall.bay - 1 : wall.bay + 1]]
        return [(xs[wall.frame - 1], y) for y in ys[wall.bay - 1 : wall.bay + 1]]

    def merit(layout: list[Place]) -> tuple[bool, float]:
        points = [point for wall in layout for point in ends(wall)]
        return len(set(points)) < len(points), sum(
            abs(x - xs[-1] / 2) + abs(y - ys[-1] / 2) for x, y in points
        )

    pairs = _pairs("X", len(slab_spans), len(ys)), _pairs("Y", len(girder_spans), len(xs))
    return sorted(([*along_x, *along_y] for along_x, along_y in product(*pairs)), key=merit)


def _pairs(direction: str, bays: int, lines: int) -> list[list[Place]]:
    bay = (bays + 1) // 2
    return [
        [Place(direction, line, bay), Place(direction, lines + 1 - line, bays + 1 - bay)]
        for line in range(lines // 2, 0, -1)[:_MOST_LINE_PAIRS]
    ]


RECIPE = Recipe(
    steps=(
        Beyond("rigid_zones", "PF-2c/zones", _ZONE_SIZES),
        Pick(
            "position",
            "diaphragms",
            "PF-04n",
            among="diaphragm_layouts(building.slab_spans, building.girder_spans)",
            meets=("PF-2b", "PF-04m"),
            unless_broken=("PF-04a/symmetry", "PF-04p"),
            note=_LAYOUT_ONLY,
        ),
        Pick("detail", "details.sliding_zone_bearings", "PF-2d"),
        Pick("detail", "details.steel_braced_diaphragms", "PF-2f"),
        Pick("detail", "details.make_up_panels", "PF-2h"),
        Pick("detail", "details.staggered_joints", "PF-2h"),
        *(Pick("detail", f"analysis.{member}_modulus", "PF-04v") for member in ("pile", "column", "girder")),
        Beyond("piles.capacity", "PF-03a/stated", _CAPACITY),
        Beyond("column_groups", "PF-04l/marks", _GRAPHS),
    ),
    loads=("PF-01b/length", "PF-04b", "PF-04i", "PF-04j"),
    calculations=(diaphragm_layouts,),
)
