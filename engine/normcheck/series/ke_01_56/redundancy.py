"""The tables, held against their own redundancy. Margins are in tf."""

from collections.abc import Iterator
from typing import Any

from normcheck.knowledge.figures import SOLE_FIELD, Cell
from normcheck.knowledge.redundancy import Comparisons, Tables, near, redundancy
from normcheck.quantities.known_units import GRAVITY

# The lever arm of a panel's load over its 12 m base, by height; fitted to sheet 4.
_LEVER_ARMS = {
    (6, "edge"): {10.8: 10.92, 12.6: 12.89, 14.4: 14.77, 16.2: 16.65, 18.0: 18.50},
    (6, "middle"): {10.8: 9.82, 12.6: 11.68, 14.4: 13.57, 16.2: 15.58, 18.0: 17.48},
    (12, "edge"): {10.8: 11.03, 12.6: 12.90, 14.4: 14.78, 16.2: 16.80, 18.0: 18.71},
    (12, "middle"): {10.8: 11.03, 12.6: 12.90, 14.4: 14.78, 16.2: 16.80, 18.0: 18.71},
}
# Height, span and number of spans where β sits at its floor.
_FLEXIBLE = [(height, span, 2) for height in (14.4, 16.2) for span in (30, 36)]
_FLEXIBLE += [(16.2, 30, 1), (16.2, 36, 1), (18, 24, 1), (18, 30, 1), (18, 36, 1)]
_PARTS: dict[str, list[float]] = {
    "С51": [866, 438, 438],
    "С52": [280, 125, 20, 310, 59, 30, 6, 472, 472],
    "С53": [280, 244, 49, 34, 5, 533, 533, 212, 212],
    "С54": [278, 24, 195, 60, 30.4, 5, 616, 616, 240, 240],
    "С56": [187, 110, 12, 11, 10.5, 8, 2.5],
    "С57": [11, 10.5, 228, 97, 11, 7, 2],
    "С58": [308, 110, 16, 16, 13, 11, 2.5],
    "С59": [199, 73, 464, 13, 10, 10, 6, 4.5],
    "С61": [261, 82, 600, 24, 17, 18, 7, 5],
    "С63": [230, 63, 560, 16, 15, 11, 8, 5],
    "С64": [260, 82, 716, 20, 17, 17, 7, 6],
    "С65": [232, 74, 25, 464, 20, 15, 10, 5, 6],
    "С66": [232, 74, 25, 490, 20, 15, 12, 5, 6],
    "С69": [93, 230, 78, 242, 45, 13, 27, 27, 6, 1, 5],
    "С71": [113, 392, 121, 426, 72, 21, 45, 45, 11, 2, 6],
    "С73": [9, 10, 3, 101, 1],
    "С73к": [22, 91, 1],
    "С74": [13, 99, 1],
    "С74к": [13, 89, 1],
    "С75": [13, 111, 1],
    "С75к": [13, 100, 1],
    "М30": [15.7, 14.1],
    "М31": [15.7, 18.1],
    "М32": [15.7, 22.0],
}
_PLATES = {"МС1": (0.27, 0.9), "МС2": (0.37, 1.0), "МС3": (0.57, 1.1)}
_WIRE = {"С5": 3.30, "С6": 4.14, "С7": 4.64, "С8": 5.52, "С9": 6.64}

_DRAWN_ELSEWHERE = ("М13", "М14", "С151", "С152", "С153")
_LOAD_FACTORS = (
    ("roof_loads", "roof", 1.1),
    ("roof_loads", "tracks", 1.1),
    ("roof_loads", "snow", 1.4),
    ("lightest_roof", SOLE_FIELD, 0.9),
    ("wall_weight", SOLE_FIELD, 1.1),
)


def _tonnes(cell: Cell, as_printed: bool = False) -> float:
    return float(cell.printed if as_printed else cell.value / GRAVITY)


@redundancy(
    "every keyed mark has a capacity and belongs to its seismicity",
    "каждая марка из ключа имеет несущую способность и относится к своей сейсмичности",
)
def keyed_marks(kb: Tables) -> Comparisons:
    for table, capacity in (("brace_key", "brace_capacity"), ("strut_key", "strut_capacity")):
        for cell in kb[table].cells():
            row = cell.key[3:4] if table == "brace_key" else ()
            yield (table, cell.key), kb[capacity].cell(cell.value, *row) is not None
            yield (table, cell.key), cell.value in kb.value("seismic_range", cell.key[0])


@redundancy(
    "the greatest numbers of spans are those of the column loads",
    "наибольшее число пролётов совпадает с таблицами нагрузок на колонны",
)
def tabulated_range(kb: Tables) -> Comparisons:
    tabulated = {key[:3] for key in kb["column_load"].rows}
    allowed = {(*cell.key, n) for cell in kb["most_spans"].cells() for n in range(1, cell.value + 1)}
    for building in sorted(tabulated | allowed):
        yield building, building in tabulated & allowed


@redundancy(
    "the snow share of sheet 2 gives the block length and the seismic coefficient",
    "доля снега на листе 2 даёт длину блока и коэффициент сейсмичности",
)
def snow_share(kb: Tables) -> Comparisons:
    """Where β sits at its floor, combinations I and II differ by 0.8 of the snow alone."""
    length, coefficient = kb.value("longest_block"), kb.value("seismic_coefficient", 8)
    for height, span, spans in _FLEXIBLE:
        first, second = (
            _tonnes(kb.cell("column_load", height, span, spans, 12, "edge", c, field="top"))
            for c in ("I", "II")
        )
        snow = kb.value("short_term_factor") * _tonnes(kb.cell("roof_loads", span, "normative", field="snow"))
        # The figures in use must fit; the printed 12 m and the coefficient of seismicity 7 must not.
        for block, factor, fits in (
            (length, coefficient, True),
            (12, coefficient, False),
            (length, 0.025, False),
        ):
            share = (
                factor
                * kb.value("least_beta")
                * snow
                * span
                * spans
                * block
                / ((spans + 1) * (block / 12 + 1))
            )
            yield (height, span, spans), near(first - second, share, margin=0.01 if fits else 0.1) == fits


@redundancy(
    "the edge and middle columns of sheet 2 differ by the wall of table 2",
    "разность нагрузок на крайнюю и среднюю колонны листа 2 отвечает весу стен по табл. 2",
)
def wall_share(kb: Tables) -> Comparisons:
    """A rigid roof props the edge column, and so hands on 3/8 of its wall's load."""
    wall = _tonnes(kb.cell("wall_weight", kb.value("tabulated_walls", 12), 12, "normative"))
    along = (
        kb.value("seismic_coefficient", 8) * kb.value("least_beta") * kb.value("wall_solidity") * wall * 12
    )
    for height, span, spans in (building for building in _FLEXIBLE if building[2] > 1):
        edge, middle = (
            _tonnes(kb.cell("column_load", height, span, spans, 12, row, "I", field="top"))
            for row in ("edge", "middle")
        )
        yield (height, span), near(middle - edge, 3 / 8 * height * along, margin=0.03)


@redundancy(
    "design loads are the normative ones times their load factors",
    "расчётные нагрузки равны нормативным с коэффициентами перегрузки",
)
def load_factors(kb: Tables) -> Comparisons:
    """The design figures are rounded. The crane beam mixes two factors and is left out."""
    for table, field, factor in _LOAD_FACTORS:
        for place in dict.fromkeys(key[:-1] for key in kb[table].rows):
            normative, design = (
                kb.value(table, *place, kind, field=field) for kind in ("normative", "design")
            )
            yield (table, field, place), near(design, factor * normative, 0.03)


@redundancy(
    "the factor on sheets 1 and 2 is the ratio of the seismic coefficients",
    "множитель к листам 1 и 2 равен отношению коэффициентов сейсмичности",
)
def halved_loads(kb: Tables) -> Comparisons:
    for cell in kb["column_load_factor"].cells():
        ratio = kb.value("seismic_coefficient", *cell.key) / kb.value("seismic_coefficient", 8)
        yield cell.key, near(cell.value, ratio)


@redundancy(
    "the keyed braces carry region I, and three of them just carry region IV",
    "связи по ключу воспринимают нагрузку I района, а три из них подобраны точно под IV",
)
def keyed_braces(kb: Tables) -> Comparisons:
    def sides(place: tuple[Any, ...], tier: str, region: str) -> tuple[float, float]:
        height, span, row, seismicity, step = place
        wind = kb.value("wind_factor", region) * kb.value("panel_wind", height, span, row)
        mark = kb.value("brace_key", seismicity, height, step, row, tier, field="mark")
        capacity = kb.value("braces_in_a_panel", step, row) * kb.value("brace_capacity", mark, row)
        return kb.value("panel_seismic", *place) + wind, capacity

    for place in kb["panel_seismic"].rows:
        for tier in ("upper", "lower"):
            load, capacity = sides(place, tier, "I")
            yield (place, tier), load <= capacity
    for row, step, tier in (("edge", 6, "upper"), ("edge", 12, "lower"), ("middle", 12, "upper")):
        yield (row, step, tier), near(*sides((10.8, 30, row, 8, step), tier, "IV"), 0.003)


@redundancy(
    "sheet 9 has just the connectors, embeds and meshes that the keys add to issue II",
    "на листе 9 есть те и только те элементы и сетки, которые ключи добавляют к выпуску II",
)
def parts_of_sheet_9(kb: Tables) -> Comparisons:
    keyed = {cell.value for cell in kb["connector_key"].cells()}
    keyed |= {mark for cell in kb["embed_key"].cells() for mark in cell.value if mark not in _DRAWN_ELSEWHERE}
    members = kb.value("seismic_range", 8)
    drawn = {mark for (mark,) in kb["steel_mass"].rows if mark.removesuffix("к") not in members}
    for mark in sorted(keyed | drawn):
        yield mark, mark in keyed & drawn


@redundancy("the strut of note 3 is the keyed one", "распорка из примечания 3 совпадает с указанной в ключе")
def restricted_strut(kb: Tables) -> Comparisons:
    for cell in kb["restricted_strut"].cells():
        yield cell.key, cell.value == kb.value("strut_key", *cell.key, "middle")


@redundancy(
    "a family of struts is what the key uses with those columns",
    "группа распорок совпадает с назначаемыми ключом для этих колонн",
)
def strut_families(kb: Tables) -> Comparisons:
    keyed: dict[tuple[Any, ...], set[Any]] = {}
    for cell in kb["strut_key"].cells():
        seismicity, height, step, *_ = cell.key
        keyed.setdefault(tuple(kb.value("strut_family", seismicity, step, height)), set()).add(cell.value)
    for family, marks in keyed.items():
        yield family, set(family) == marks


@redundancy("table 1 takes the snow of region IV", "в табл. 1 принят снег IV района")
def snow_region(kb: Tables) -> Comparisons:
    for span, kind in kb["roof_loads"].rows:
        if kind == "normative":
            yield span, near(kb.value("roof_loads", span, kind, field="snow"), kb.value("snow_weight", "IV"))


def sheet_4_from_sheet_3(kb: Tables, as_printed: bool) -> Iterator[tuple[str, object, bool]]:
    for height, span, row, step in kb["foundation_wind"].rows:
        place = height, span, row
        for action in (7, 8, "wind"):
            if action == "wind":
                panel, loads = kb.cell("panel_wind", *place), kb["foundation_wind"].rows[*place, step]
            else:
                panel = kb.cell("panel_seismic", *place, action, step)
                loads = kb["foundation_seismic"].rows[*place, step, action]
            force, at = _tonnes(panel, as_printed), (*place, step, action)
            supports = 4 if (step, row) == (6, "edge") and action != 8 else 2
            base = kb.value("braces_in_a_panel", step, row) * kb.value("column_step", step, row)
            lifting = force * _LEVER_ARMS[step, row][height] / base
            yield (
                "horizontal",
                at,
                near(_tonnes(loads["horizontal"], as_printed), force / supports, margin=0.1),
            )
            yield "vertical", at, near(_tonnes(loads["vertical"], as_printed), lifting, 0.01, 0.2)


@redundancy("the forces of sheet 4 follow from sheet 3", "силы листа 4 следуют из листа 3")
def foundation_loads(kb: Tables) -> Comparisons:
    return (((at, force), holds) for force, at, holds in sheet_4_from_sheet_3(kb, as_printed=False))


@redundancy("a middle row takes twice the wind", "на средний ряд приходится вдвое больше ветра")
def wind_by_row(kb: Tables) -> Comparisons:
    for place in dict.fromkeys(key[:2] for key in kb["panel_wind"].rows):
        edge, middle = (_tonnes(kb.cell("panel_wind", *place, row)) for row in ("edge", "middle"))
        yield place, near(middle, 2 * edge, margin=0.11)


@redundancy("a mark weighs what its parts, plate or wire do", "масса марки равна массе её деталей")
def masses(kb: Tables) -> Comparisons:
    for mark, parts in _PARTS.items():
        share, margin = (0, 1) if mark[:3] in ("С73", "С74", "С75") else (0.005, 0)
        yield mark, near(kb.value("steel_mass", mark), sum(parts), share, margin)
    for mark, (width, length) in _PLATES.items():
        yield mark, near(kb.cell("steel_mass", mark).candidates[-1], 7850 * 0.01 * width * length, margin=0.1)
    for mark, wire in _WIRE.items():
        yield mark, 0 <= kb.value("steel_mass", mark) - 0.222 * wire < 0.1
