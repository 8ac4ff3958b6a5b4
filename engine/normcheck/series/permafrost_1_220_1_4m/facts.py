"""What a design to this series says."""

from collections.abc import Iterator
from itertools import combinations, product
from typing import Annotated

from pydantic import AfterValidator, Field

from normcheck.errors import Refusal
from normcheck.facts.fields import (
    Distance,
    Factor,
    Force,
    FreeText,
    Length,
    Lengths,
    LineLoad,
    MemberMark,
    MomentSize,
    Position,
    Positions,
    Pressure,
    Temperature,
    YesNo,
)
from normcheck.facts.kinds import Choice, Measure, Whole
from normcheck.facts.sections import Design, Section, ask, part
from normcheck.files.parsed import KeyPath
from normcheck.quantities.marks import Mark
from normcheck.quantities.numbers import at_most
from normcheck.text import Text

_BACKWARDS = Text(
    "expected the near edge and then the far one, such as [6, 24]",
    "укажите ближнюю границу, затем дальнюю, например [6, 24]",
)
_BEYOND = Text(
    "number {number} lies beyond the plan, where the last is {last}",
    "номер {number} выходит за пределы плана: последний — {last}",
)
_ZONE_BEYOND = Text("the rigid zone reaches beyond the plan", "зона жёсткости выходит за пределы плана")
_TWO_GROUPS = Text(
    "some of these columns are already in group {other}", "часть этих колонн уже входит в группу {other}"
)
_PILE_COUNT = Text(
    "{positions} positions are given for {piles} piles", "число положений — {positions}, а свай — {piles}"
)
_SAME_SPOT = Text("two piles stand in one place", "две сваи стоят в одной точке")


def _rising(edges: list[float]) -> list[float]:
    if len(edges) != 2 or at_most(edges[1], edges[0]):
        raise Refusal(_BACKWARDS)
    return edges


Extent = Annotated[list[Distance], AfterValidator(_rising)]
Offset = Annotated[float, Measure("m", bare=True, least=-10, most=10)]
PileCount = Annotated[int, Whole(least=1, most=100)]
PileSide = Annotated[float, Measure("mm", above=0)]
Modulus = Annotated[float, Measure("tf/m2", always_shown_so=True, above=0)]
WindPressure = Annotated[float, Measure("kPa", above=0)]
Fraction = Annotated[float, Measure("", least=0, most=1)]
LevelForces = Annotated[list[Force], Field(min_length=1, max_length=50)]
GridLines = Annotated[Positions, Field(min_length=1)]
Direction = Annotated[str, Choice("X", "Y")]
Method = Annotated[
    str,
    Choice(
        simplified=("simplified", "упрощённый"),
        analogue=("by an analogue building", "по зданию-аналогу"),
        computer=("by computer", "на ЭВМ"),
    ),
]
ThermalSource = Annotated[
    str,
    Choice(
        analogue=("an analogue building", "здание-аналог"),
        nomograms=("the nomograms", "номограммы"),
        computer=("computer analysis", "расчёт на ЭВМ"),
        estimate=("our estimate", "наша оценка"),
    ),
]
DesignStage = Annotated[
    str, Choice(project=("project", "проект"), working=("working drawings", "рабочая документация"))
]
SoilState = Annotated[
    str,
    Choice(
        hard_frozen=("hard-frozen", "твёрдомёрзлый"),
        plastic_frozen=("plastic-frozen", "пластичномёрзлый"),
        loose_frozen=("loose-frozen", "сыпучемёрзлый"),
        thawed=("thawed", "талый"),
        other=("other", "иной"),
    ),
]
ToeSoil = Annotated[
    str,
    Choice(
        clay=("clay", "глина"),
        loam=("loam", "суглинок"),
        sandy_loam=("sandy loam", "супесь"),
        fine_sand=("fine sand", "песок мелкий"),
        silty_sand=("silty sand", "песок пылеватый"),
        other=("other", "иной"),
    ),
]
Grout = Annotated[
    str, Choice(clay_sand=("clay-sand", "глинисто-песчаный"), lime_sand=("lime-sand", "известково-песчаный"))
]
PlanShape = Annotated[
    str,
    Choice(
        rectangular=("rectangular", "прямоугольная"), square=("square", "квадратная"), other=("other", "иная")
    ),
]
Bearings = Annotated[str, Choice(sliding=("sliding", "скользящие"), mortar=("on mortar", "на растворе"))]
CapacitySource = Annotated[
    str, Choice(table=("the series' table", "таблица серии"), calculation=("own calculation", "свой расчёт"))
]


class Site(Section):
    soil_state: SoilState | None = ask("state of the soil", "состояние грунта")
    thaw_depth: Distance | None = ask("seasonal thaw depth", "глубина сезонного оттаивания", "H_т")
    temperature_change: Temperature | None = ask("temperature change", "температурный перепад", "Δt")
    toe_soil: ToeSoil | None = ask("soil at the pile toe", "грунт под нижним концом сваи")
    ice_content: Fraction | None = ask(
        "ice content at the pile toe", "льдистость под нижним концом сваи", "Л_в"
    )
    wind_pressure: WindPressure | None = ask("normative wind pressure", "нормативный скоростной напор", "q_0")


class Building(Section):
    type: MemberMark | None = ask("building type", "тип здания")
    storey_height: Length | None = ask("storey height", "высота этажа", "h")
    halls: YesNo | None = ask("halls", "зальные помещения")
    plan_shape: PlanShape | None = ask("plan shape", "форма плана")
    slab_spans: Lengths | None = ask("spans along the slabs (X)", "пролёты в направлении плит (X)")
    girder_spans: Lengths | None = ask("spans along the girders (Y)", "пролёты в направлении ригелей (Y)")
    floor_cut_into_compartments: YesNo | None = ask(
        "the floor over the crawl space is cut into compartments",
        "перекрытие над подпольем разрезано на отсеки",
    )


class RigidZone(Section):
    x: Extent | None = ask("edges along X, from the first axis", "границы по X, от первой оси")
    y: Extent | None = ask("edges along Y, from the first axis", "границы по Y, от первой оси")


class Capacity(Section):
    source: CapacitySource | None = ask(
        "source of the pile capacity", "откуда взята несущая способность сваи"
    )
    shaft: Force | None = ask(
        "tabulated adfreeze term Фсм/Кн", "табличное значение Фсм/Кн (смерзание)", "F_см"
    )
    toe: Force | None = ask("tabulated toe term Фо/Кн", "табличное значение Фо/Кн (нижний конец)", "F_о")
    total: Force | None = ask("capacity by own calculation", "несущая способность по своему расчёту", "Ф")


class Piles(Section):
    side: PileSide | None = ask("pile side", "сторона сечения сваи", "b")
    free_length: Distance | None = ask("free length above ground", "свободная длина сваи над грунтом", "l_0")
    design_length: Length | None = ask(
        "design length stated in the project", "расчётная длина сваи, указанная в проекте", "l_пр"
    )
    per_column: PileCount | None = ask("piles under a column", "число свай под колонной", "n")
    grout: Grout | None = ask("grout in the borehole", "раствор заполнения скважины")
    load: Force | None = ask("greatest design load on a pile", "наибольшая расчётная нагрузка на сваю", "N")
    capacity: Capacity = part(Capacity, "pile capacity", "несущая способность сваи")


class Moments(Section):
    mx: MomentSize | None = ask("moment about X", "момент относительно оси X")
    my: MomentSize | None = ask("moment about Y", "момент относительно оси Y")


class ColumnSection(Section):
    axial: Force | None = ask("design axial force", "расчётная продольная сила", "N")
    vertical: Moments = part(Moments, "from vertical load", "от вертикальной нагрузки")
    thermal: Moments = part(Moments, "from temperature, as in their source", "от температуры, по источнику")
    wind: Moments = part(Moments, "from wind, by the analogue or computer", "от ветра, по аналогу или ЭВМ")


class DiaphragmSection(Section):
    vertical: MomentSize | None = ask("moment from vertical load", "момент от вертикальной нагрузки", "M_v")
    thermal: MomentSize | None = ask(
        "thermal moment, as in its source", "момент от температуры, по источнику", "M_t0"
    )
    wind: MomentSize | None = ask(
        "wind moment, by the analogue or computer", "момент от ветра, по аналогу или ЭВМ"
    )


TIER_1 = ("tier 1, at pile fixity", "ярус 1, в заделке свай")
TIER_2 = ("tier 2, at the column base", "ярус 2, в заделке колонны")


class Diaphragm(Section):
    direction: Direction | None = ask("direction", "направление")
    frame: Position | None = ask("grid line that it stands on", "номер оси, по которой она стоит")
    bay: Position | None = ask("bay along that line", "номер пролёта вдоль этой оси")
    piles: PileCount | None = ask("piles under the diaphragm", "число свай под диафрагмой", "n")
    tier_1: DiaphragmSection = part(DiaphragmSection, *TIER_1)
    tier_2: DiaphragmSection = part(DiaphragmSection, *TIER_2)


class PilePosition(Section):
    x: Offset | None = ask("offset along X", "смещение по X")
    y: Offset | None = ask("offset along Y", "смещение по Y")


class TableLoads(Section):
    roof: Force | None = ask("from the roof", "от покрытия", "G_п")
    snow: Force | None = ask("from snow", "от снега", "S")
    walls: Force | None = ask("from the walls", "от стен", "G_ст")
    own_weight: Force | None = ask("weight of the column", "вес колонны", "G_к")
    floor: Force | None = ask("from the floor over the crawl space", "от перекрытия над подпольем", "G_пер")
    cap: Force | None = ask("weight of the pile cap", "вес ростверка", "G_р")
    plinth: Force | None = ask(
        "design load from the plinth and lowest wall", "расчётная нагрузка от цоколя и низа стен", "G_ц"
    )
    area_factor: Factor | None = ask("ratio of tributary areas", "отношение грузовых площадей", "k_A")
    wall_factor: Factor | None = ask("ratio of wall lengths", "отношение длин стен", "k_ст")
    snow_factor: Factor | None = ask("ratio of snow loads", "отношение снеговых нагрузок", "k_S")


class ColumnGroup(Section):
    name: FreeText | None = ask("name of the group", "наименование группы")
    x_lines: GridLines | None = ask("grid lines, counted along X", "номера осей, считая вдоль X")
    y_lines: GridLines | None = ask("grid lines, counted along Y", "номера осей, считая вдоль Y")
    piles: PileCount | None = ask("piles under a column of the group", "число свай под колонной группы", "n")
    pile_positions: Annotated[list[PilePosition], Field(min_length=1, max_length=100)] | None = ask(
        "pile positions from the column's axis", "положение свай относительно оси колонны"
    )
    least_axial: Force | None = ask(
        "least design axial force on the cluster", "наименьшая расчётная продольная сила на куст", "N_1min"
    )
    table_loads: TableLoads | None = ask(
        "normative loads on the column by issue 0-1", "нормативные нагрузки на колонну по выпуску 0-1"
    )
    tier_1: ColumnSection = part(ColumnSection, *TIER_1)
    tier_2: ColumnSection = part(ColumnSection, *TIER_2)

    def crossings(self) -> set[tuple[int, int]]:
        return set(product(self.x_lines or (), self.y_lines or ()))


class Wind(Section):
    X: LevelForces | None = ask(
        "wind along X, from the pile head up", "ветер вдоль X, от верха свай вверх", "P"
    )
    Y: LevelForces | None = ask(
        "wind along Y, from the pile head up", "ветер вдоль Y, от верха свай вверх", "P"
    )


class FaceWidths(Section):
    X: Length | None = ask("width that wind along X meets", "ширина фасада при ветре вдоль X", "B")
    Y: Length | None = ask("width that wind along Y meets", "ширина фасада при ветре вдоль Y", "B")


class WindByPressure(Section):
    pressure: Pressure | None = ask(
        "design pressure, all factors in", "расчётное давление со всеми коэффициентами", "q"
    )
    heights: Lengths | None = ask("tributary heights of the levels", "грузовые высоты уровней")
    parapet_pressure: Pressure | None = ask(
        "design pressure on the parapet", "расчётное давление на парапет", "q_п"
    )
    parapet_height: Distance | None = ask("parapet height", "высота парапета", "h_п")
    width: FaceWidths = part(FaceWidths, "widths of the faces", "ширина фасадов")


class Loads(Section):
    wind: Wind = part(Wind, "design wind forces", "расчётные ветровые силы")
    wind_by_pressure: WindByPressure | None = ask(
        "wind pressure, in place of the forces", "давление ветра, вместо сосредоточенных сил"
    )
    floor: Pressure | None = ask(
        "normative live load over the crawl space", "нормативная временная нагрузка над подпольем", "p"
    )
    floor_finish: Pressure | None = ask("normative weight of the floor finish", "нормативный вес пола", "g_f")
    roofing: Pressure | None = ask(
        "design weight of the roof without slabs", "расчётный вес покрытия без плит", "g_r"
    )
    roof_slabs: Pressure | None = ask(
        "normative weight of the roof slabs", "нормативный вес плит покрытия", "g_s"
    )
    snow: Pressure | None = ask("normative snow load", "нормативная снеговая нагрузка", "s")


class Ratings(Section):
    floor_slab: Pressure | None = ask(
        "rating of the floor slabs", "несущая способность плит перекрытия", "q_u"
    )
    roof_slab: Pressure | None = ask("rating of the roof slabs", "несущая способность плит покрытия", "q_u")
    edge_roof_girder: LineLoad | None = ask(
        "rating of the edge roof girders", "несущая способность крайних ригелей покрытия", "w_u"
    )
    middle_roof_girder: LineLoad | None = ask(
        "rating of the middle roof girders", "несущая способность средних ригелей покрытия", "w_u"
    )


class Details(Section):
    sliding_zone_bearings: Bearings | None = ask(
        "bearings outside the rigid zones", "опоры ригелей, плит и цокольных балок вне зон жёсткости"
    )
    steel_braced_diaphragms: YesNo | None = ask(
        "diaphragms have steel bracing in the upper storeys",
        "диафрагмы с металлическими связями в верхних этажах",
    )
    make_up_panels: YesNo | None = ask(
        "make-up panels in long diaphragms", "доборные панели в длинных диафрагмах"
    )
    staggered_joints: YesNo | None = ask(
        "their vertical joints alternate by storey", "их вертикальные стыки чередуются по этажам"
    )


class Analysis(Section):
    design_stage: DesignStage | None = ask("design stage", "стадия проектирования")
    thermal_source: ThermalSource | None = ask(
        "source of the thermal forces", "источник температурных усилий"
    )
    gives_extreme_forces: YesNo | None = ask(
        "the program gives extreme member forces", "программа выдаёт экстремальные усилия в элементах"
    )
    pile_modulus: Modulus | None = ask("modulus of the piles", "модуль упругости свай", "E_св")
    column_modulus: Modulus | None = ask("modulus of the columns", "модуль упругости колонн", "E_к")
    girder_modulus: Modulus | None = ask("modulus of the girders", "модуль упругости ригелей", "E_р")


Zones = Annotated[list[RigidZone], Field(max_length=50)]


class Analogue(Section):
    type: MemberMark | None = ask("type of the analogue", "тип аналога")
    storey_height: Length | None = ask("storey height of the analogue", "высота этажа аналога", "h_a")
    slab_spans: Lengths | None = ask("spans of the analogue along X", "пролёты аналога вдоль X")
    girder_spans: Lengths | None = ask("spans of the analogue along Y", "пролёты аналога вдоль Y")
    rigid_zones: Zones | None = ask("rigid zones of the analogue", "зоны жёсткости аналога")
    pile_length: Length | None = ask(
        "pile design length of the analogue", "расчётная длина свай аналога", "l_a"
    )
    pile_side: PileSide | None = ask("pile side of the analogue", "сторона сечения свай аналога", "b_a")
    pile_count: Position | None = ask("piles in the analogue's plan", "число свай в плане аналога", "n_a")
    wind_pressure: WindPressure | None = ask(
        "wind pressure of the analogue", "скоростной напор для аналога", "q_a"
    )


Contradictions = Iterator[tuple[KeyPath, Text]]


class PermafrostDesign(Design):
    method: Method | None = ask("method of analysis", "способ расчёта")
    site: Site = part(Site, "site", "площадка")
    building: Building = part(Building, "building", "здание")
    rigid_zones: Zones | None = ask("rigid zones", "зоны жёсткости")
    piles: Piles = part(Piles, "piles", "сваи")
    diaphragms: Annotated[list[Diaphragm], Field(max_length=50)] | None = ask("diaphragms", "диафрагмы")
    column_groups: Annotated[list[ColumnGroup], Field(min_length=1, max_length=50)] | None = ask(
        "groups of ordinary columns", "группы рядовых колонн"
    )
    loads: Loads = part(Loads, "loads", "нагрузки")
    ratings: Ratings = part(Ratings, "ratings of slabs and girders", "несущая способность плит и ригелей")
    details: Details = part(Details, "details", "узлы и детали")
    analysis: Analysis = part(Analysis, "analysis", "расчёт")
    analogue: Analogue = part(Analogue, "analogue building", "здание-аналог")

    def contradictions(self) -> Contradictions:
        # Members that the type must not have are reported by a rule, wherever they stand.
        kind = self.building.type
        if kind != Mark("1с"):
            yield from self._diaphragms_beyond_the_plan()
        if kind not in (Mark("3т"), Mark("4т")):
            yield from self._zones_beyond_the_plan()
        yield from self._groups_at_odds()

    def _diaphragms_beyond_the_plan(self) -> Contradictions:
        spans = self.building.slab_spans, self.building.girder_spans
        for position, wall in enumerate(self.diaphragms or ()):
            if wall.direction:
                along, across = spans if wall.direction == "X" else spans[::-1]
                yield from _beyond(("diaphragms", position, "bay"), wall.bay, along and len(along))
                yield from _beyond(("diaphragms", position, "frame"), wall.frame, across and len(across) + 1)

    def _zones_beyond_the_plan(self) -> Contradictions:
        for position, zone in enumerate(self.rigid_zones or ()):
            for key, edges, spans in (
                ("x", zone.x, self.building.slab_spans),
                ("y", zone.y, self.building.girder_spans),
            ):
                if edges and spans and not at_most(edges[1], sum(spans)):
                    yield ("rigid_zones", position, key), _ZONE_BEYOND

    def _groups_at_odds(self) -> Contradictions:
        groups = list(enumerate(self.column_groups or ()))
        for position, group in groups:
            path = ("column_groups", position)
            for key, lines, spans in (
                ("x_lines", group.x_lines, self.building.slab_spans),
                ("y_lines", group.y_lines, self.building.girder_spans),
            ):
                yield from _beyond((*path, key), max(lines or [0]), spans and len(spans) + 1)
            spots = group.pile_positions or []
            if spots and group.piles and len(spots) != group.piles:
                yield (*path, "pile_positions"), _PILE_COUNT.format(positions=len(spots), piles=group.piles)
            whole = [(spot.x, spot.y) for spot in spots if None not in (spot.x, spot.y)]
            if len(set(whole)) < len(whole):
                yield (*path, "pile_positions"), _SAME_SPOT
        for (earlier, first), (position, second) in combinations(groups, 2):
            if first.crossings() & second.crossings():
                yield ("column_groups", position), _TWO_GROUPS.format(other=earlier + 1)


def _beyond(path: KeyPath, number: int | None, last: object) -> Contradictions:
    if number and isinstance(last, int) and number > last:
        yield path, _BEYOND.format(number=number, last=last)
