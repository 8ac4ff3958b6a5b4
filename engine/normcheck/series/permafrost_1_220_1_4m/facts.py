"""What a design to this series says."""

from collections.abc import Iterator
from itertools import combinations, product
from typing import Annotated

from pydantic import Field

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
    Pressure,
    Region,
    Temperature,
    YesNo,
)
from normcheck.facts.sections import Design, Section, ask, claim, of_design, of_site, part
from normcheck.files.parsed import KeyPath
from normcheck.quantities.marks import Mark
from normcheck.quantities.numbers import at_most
from normcheck.series.permafrost_1_220_1_4m.fields import (
    Bearings,
    CapacitySource,
    DesignStage,
    Direction,
    Extent,
    Fraction,
    GridLines,
    Grout,
    LevelForces,
    Method,
    Modulus,
    Offset,
    PileCount,
    PileSide,
    PlanShape,
    SoilState,
    ThermalSource,
    ToeSoil,
    WindPressure,
)
from normcheck.text import Text

_BEYOND = Text(
    "number {number} lies beyond the plan, where the last is {last}",
    "номер {number} выходит за пределы плана: последний — {last}",
)
_ZONE_BEYOND = Text("the rigid zone reaches beyond the plan", "зона жёсткости выходит за пределы плана")
_PART_BEYOND = Text("the central part reaches beyond the plan", "центральная часть выходит за пределы плана")
_TWO_GROUPS = Text(
    "some of these columns are already in group {other}", "часть этих колонн уже входит в группу {other}"
)
_PILE_COUNT = Text(
    "{positions} positions are given for {piles} piles", "число положений — {positions}, а свай — {piles}"
)
_SAME_SPOT = Text("two piles stand in one place", "две сваи стоят в одной точке")


class Site(Section):
    soil_state: SoilState | None = of_site("state of the soil", "состояние грунта")
    thaw_depth: Distance | None = of_site("seasonal thaw depth", "глубина сезонного оттаивания", "H_т")
    temperature_change: Temperature | None = claim("temperature change", "температурный перепад", "Δt")
    toe_soil: ToeSoil | None = of_site("soil at the pile toe", "грунт под нижним концом сваи")
    ice_content: Fraction | None = of_site(
        "ice content at the pile toe", "льдистость под нижним концом сваи", "Л_в"
    )
    wind_region: Region | None = of_site("wind region", "ветровой район")
    snow_region: Region | None = of_site("snow region", "снеговой район")
    wind_pressure: WindPressure | None = claim(
        "normative wind pressure", "нормативный скоростной напор", "q_0"
    )


class RigidZone(Section):
    x: Extent | None = of_design("edges along X, from the first axis", "границы по X, от первой оси")
    y: Extent | None = of_design("edges along Y, from the first axis", "границы по Y, от первой оси")


class StatedZone(RigidZone):
    """One that the design names but its drawings do not show."""

    x: Extent | None = claim("edges along X, from the first axis", "границы по X, от первой оси")
    y: Extent | None = claim("edges along Y, from the first axis", "границы по Y, от первой оси")


class Building(Section):
    type: MemberMark | None = of_design("building type", "тип здания")
    storey_height: Length | None = of_design("storey height", "высота этажа", "h")
    halls: YesNo | None = of_design("halls", "зальные помещения")
    plan_shape: PlanShape | None = of_design("plan shape", "форма плана")
    slab_spans: Lengths | None = of_design("spans along the slabs (X)", "пролёты в направлении плит (X)")
    girder_spans: Lengths | None = of_design(
        "spans along the girders (Y)", "пролёты в направлении ригелей (Y)"
    )
    floor_cut_into_compartments: YesNo | None = of_design(
        "the floor over the crawl space is cut into compartments",
        "перекрытие над подпольем разрезано на отсеки",
    )
    central_part: StatedZone | None = ask("central part of the plan", "центральная часть плана")


class Capacity(Section):
    source: CapacitySource | None = of_design(
        "source of the pile capacity", "откуда взята несущая способность сваи"
    )
    shaft: Force | None = claim(
        "tabulated adfreeze term Фсм/Кн", "табличное значение Фсм/Кн (смерзание)", "F_см"
    )
    toe: Force | None = claim("tabulated toe term Фо/Кн", "табличное значение Фо/Кн (нижний конец)", "F_о")
    total: Force | None = claim("capacity by own calculation", "несущая способность по своему расчёту", "Ф")


class Piles(Section):
    side: PileSide | None = of_design("pile side", "сторона сечения сваи", "b")
    free_length: Distance | None = of_design(
        "free length above ground", "свободная длина сваи над грунтом", "l_0"
    )
    design_length: Length | None = claim(
        "design length stated in the project", "расчётная длина сваи, указанная в проекте", "l_пр"
    )
    per_column: PileCount | None = of_design("piles under a column", "число свай под колонной", "n")
    grout: Grout | None = of_design("grout in the borehole", "раствор заполнения скважины")
    load: Force | None = claim("greatest design load on a pile", "наибольшая расчётная нагрузка на сваю", "N")
    capacity: Capacity = part(Capacity, "pile capacity", "несущая способность сваи")


class Moments(Section):
    mx: MomentSize | None = claim("moment about X", "момент относительно оси X", "M_x")
    my: MomentSize | None = claim("moment about Y", "момент относительно оси Y", "M_y")


class ColumnSection(Section):
    axial: Force | None = claim("design axial force", "расчётная продольная сила", "N")
    vertical: Moments = part(Moments, "from vertical load", "от вертикальной нагрузки")
    thermal: Moments = part(Moments, "from temperature, as in their source", "от температуры, по источнику")
    wind: Moments = part(Moments, "from wind, by the analogue or computer", "от ветра, по аналогу или ЭВМ")


class DiaphragmSection(Section):
    vertical: MomentSize | None = claim("moment from vertical load", "момент от вертикальной нагрузки", "M_v")
    thermal: MomentSize | None = claim(
        "thermal moment, as in its source", "момент от температуры, по источнику", "M_t0"
    )
    wind: MomentSize | None = claim(
        "wind moment, by the analogue or computer", "момент от ветра, по аналогу или ЭВМ"
    )


TIER_1 = ("tier 1, at pile fixity", "ярус 1, в заделке свай")
TIER_2 = ("tier 2, at the column base", "ярус 2, в заделке колонны")


class PilePosition(Section):
    x: Offset | None = of_design("offset along X", "смещение по X")
    y: Offset | None = of_design("offset along Y", "смещение по Y")


PilePositions = Annotated[list[PilePosition], Field(min_length=1, max_length=100)]


class Diaphragm(Section):
    direction: Direction | None = of_design("direction", "направление")
    frame: Position | None = of_design("grid line that it stands on", "номер оси, по которой она стоит")
    bay: Position | None = of_design("bay along that line", "номер пролёта вдоль этой оси")
    piles: PileCount | None = of_design("piles under the diaphragm", "число свай под диафрагмой", "n")
    pile_positions: PilePositions | None = ask(
        "pile positions from the diaphragm's centre", "положение свай относительно центра диафрагмы"
    )
    axial: Force | None = claim(
        "greatest design axial force on its piles",
        "наибольшая расчётная продольная сила на сваи диафрагмы",
        "N_д",
    )
    least_axial: Force | None = claim(
        "least design axial force on its piles",
        "наименьшая расчётная продольная сила на сваи диафрагмы",
        "N_дmin",
    )
    tier_1: DiaphragmSection = part(DiaphragmSection, *TIER_1)
    tier_2: DiaphragmSection = part(DiaphragmSection, *TIER_2)


class TableLoads(Section):
    roof: Force | None = claim("from the roof", "от покрытия", "G_п")
    snow: Force | None = claim("from snow", "от снега", "S")
    walls: Force | None = claim("from the walls", "от стен", "G_ст")
    own_weight: Force | None = claim("weight of the column", "вес колонны", "G_к")
    floor: Force | None = claim("from the floor over the crawl space", "от перекрытия над подпольем", "G_пер")
    cap: Force | None = claim("weight of the pile cap", "вес ростверка", "G_р")
    plinth: Force | None = claim(
        "design load from the plinth and lowest wall", "расчётная нагрузка от цоколя и низа стен", "G_ц"
    )
    area_factor: Factor | None = claim("ratio of tributary areas", "отношение грузовых площадей", "k_A")
    wall_factor: Factor | None = claim("ratio of wall lengths", "отношение длин стен", "k_ст")
    snow_factor: Factor | None = claim("ratio of snow loads", "отношение снеговых нагрузок", "k_S")


class ColumnGroup(Section):
    name: FreeText | None = of_design("name of the group", "наименование группы")
    x_lines: GridLines | None = of_design("grid lines, counted along X", "номера осей, считая вдоль X")
    y_lines: GridLines | None = of_design("grid lines, counted along Y", "номера осей, считая вдоль Y")
    piles: PileCount | None = of_design(
        "piles under a column of the group", "число свай под колонной группы", "n"
    )
    pile_positions: PilePositions | None = ask(
        "pile positions from the column's axis", "положение свай относительно оси колонны"
    )
    least_axial: Force | None = claim(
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
    X: LevelForces | None = claim(
        "wind along X, from the pile head up", "ветер вдоль X, от верха свай вверх", "P_x"
    )
    Y: LevelForces | None = claim(
        "wind along Y, from the pile head up", "ветер вдоль Y, от верха свай вверх", "P_y"
    )


class FaceWidths(Section):
    X: Length | None = claim("width that wind along X meets", "ширина фасада при ветре вдоль X", "B_x")
    Y: Length | None = claim("width that wind along Y meets", "ширина фасада при ветре вдоль Y", "B_y")


class WindByPressure(Section):
    pressure: Pressure | None = claim(
        "design pressure, all factors in", "расчётное давление со всеми коэффициентами", "q"
    )
    heights: Lengths | None = claim("tributary heights of the levels", "грузовые высоты уровней")
    parapet_pressure: Pressure | None = claim(
        "design pressure on the parapet", "расчётное давление на парапет", "q_п"
    )
    parapet_height: Distance | None = of_design("parapet height", "высота парапета", "h_п")
    width: FaceWidths = part(FaceWidths, "widths of the faces", "ширина фасадов")


class Loads(Section):
    wind: Wind = part(Wind, "design wind forces", "расчётные ветровые силы")
    wind_by_pressure: WindByPressure | None = ask(
        "wind pressure, in place of the forces", "давление ветра, вместо сосредоточенных сил"
    )
    floor: Pressure | None = claim(
        "normative live load over the crawl space", "нормативная временная нагрузка над подпольем", "p"
    )
    floor_finish: Pressure | None = claim(
        "normative weight of the floor finish", "нормативный вес пола", "g_f"
    )
    floor_slabs: Pressure | None = claim(
        "normative weight of the floor slabs", "нормативный вес плит перекрытий", "g_п"
    )
    upper_floors: Pressure | None = claim(
        "design load on an upper floor without its slabs",
        "расчётная нагрузка на междуэтажное перекрытие без веса плит",
        "q_м",
    )
    roofing: Pressure | None = claim(
        "design weight of the roof without slabs", "расчётный вес покрытия без плит", "g_r"
    )
    roof_slabs: Pressure | None = claim(
        "normative weight of the roof slabs", "нормативный вес плит покрытия", "g_s"
    )
    snow: Pressure | None = claim("normative snow load", "нормативная снеговая нагрузка", "s")


class Ratings(Section):
    floor_slab: Pressure | None = claim(
        "rating of the floor slabs", "несущая способность плит перекрытия", "q_u"
    )
    roof_slab: Pressure | None = claim("rating of the roof slabs", "несущая способность плит покрытия", "q_u")
    edge_roof_girder: LineLoad | None = claim(
        "rating of the edge roof girders", "несущая способность крайних ригелей покрытия", "w_u"
    )
    middle_roof_girder: LineLoad | None = claim(
        "rating of the middle roof girders", "несущая способность средних ригелей покрытия", "w_u"
    )


class Details(Section):
    sliding_zone_bearings: Bearings | None = of_design(
        "bearings outside the rigid zones", "опоры ригелей, плит и цокольных балок вне зон жёсткости"
    )
    steel_braced_diaphragms: YesNo | None = of_design(
        "diaphragms have steel bracing in the upper storeys",
        "диафрагмы с металлическими связями в верхних этажах",
    )
    make_up_panels: YesNo | None = of_design(
        "make-up panels in long diaphragms", "доборные панели в длинных диафрагмах"
    )
    staggered_joints: YesNo | None = of_design(
        "the panels' vertical joints alternate by storey", "вертикальные стыки панелей чередуются по этажам"
    )


class Analysis(Section):
    design_stage: DesignStage | None = of_design("design stage", "стадия проектирования")
    thermal_source: ThermalSource | None = of_design(
        "source of the thermal forces", "источник температурных усилий"
    )
    gives_extreme_forces: YesNo | None = of_design(
        "the program gives extreme member forces", "программа выдаёт экстремальные усилия в элементах"
    )
    pile_modulus: Modulus | None = of_design("modulus of the piles", "модуль упругости свай", "E_св")
    column_modulus: Modulus | None = of_design("modulus of the columns", "модуль упругости колонн", "E_к")
    girder_modulus: Modulus | None = of_design("modulus of the girders", "модуль упругости ригелей", "E_р")


Zones = Annotated[list[RigidZone], Field(max_length=50)]
StatedZones = Annotated[list[StatedZone], Field(max_length=50)]


class Analogue(Section):
    type: MemberMark | None = claim("type of the analogue", "тип аналога")
    storey_height: Length | None = claim("storey height of the analogue", "высота этажа аналога", "h_a")
    slab_spans: Lengths | None = claim("spans of the analogue along X", "пролёты аналога вдоль X")
    girder_spans: Lengths | None = claim("spans of the analogue along Y", "пролёты аналога вдоль Y")
    rigid_zones: StatedZones | None = ask("rigid zones of the analogue", "зоны жёсткости аналога")
    pile_length: Length | None = claim(
        "pile design length of the analogue", "расчётная длина свай аналога", "l_a"
    )
    pile_side: PileSide | None = claim("pile side of the analogue", "сторона сечения свай аналога", "b_a")
    pile_count: Position | None = claim("piles in the analogue's plan", "число свай в плане аналога", "n_a")
    wind_pressure: WindPressure | None = claim(
        "wind pressure of the analogue", "скоростной напор для аналога", "q_a"
    )


Contradictions = Iterator[tuple[KeyPath, Text]]


class PermafrostDesign(Design):
    method: Method | None = of_design("method of analysis", "способ расчёта")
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
            for position, zone in enumerate(self.rigid_zones or ()):
                yield from self._beyond_the_plan(("rigid_zones", position), zone, _ZONE_BEYOND)
        yield from self._beyond_the_plan(
            ("building", "central_part"), self.building.central_part, _PART_BEYOND
        )
        yield from self._groups_at_odds()
        for position, wall in enumerate(self.diaphragms or ()):
            yield from _piles_at_odds(("diaphragms", position), wall)

    def _diaphragms_beyond_the_plan(self) -> Contradictions:
        spans = self.building.slab_spans, self.building.girder_spans
        for position, wall in enumerate(self.diaphragms or ()):
            if wall.direction:
                along, across = spans if wall.direction == "X" else spans[::-1]
                yield from _beyond(("diaphragms", position, "bay"), wall.bay, along and len(along))
                yield from _beyond(("diaphragms", position, "frame"), wall.frame, across and len(across) + 1)

    def _beyond_the_plan(self, path: KeyPath, zone: RigidZone | None, cause: Text) -> Contradictions:
        for key, spans in (("x", self.building.slab_spans), ("y", self.building.girder_spans)):
            edges = zone and getattr(zone, key)
            if edges and spans and not at_most(edges[1], sum(spans)):
                yield (*path, key), cause

    def _groups_at_odds(self) -> Contradictions:
        groups = list(enumerate(self.column_groups or ()))
        for position, group in groups:
            path = ("column_groups", position)
            for key, lines, spans in (
                ("x_lines", group.x_lines, self.building.slab_spans),
                ("y_lines", group.y_lines, self.building.girder_spans),
            ):
                yield from _beyond((*path, key), max(lines or [0]), spans and len(spans) + 1)
            yield from _piles_at_odds(path, group)
        for (earlier, first), (position, second) in combinations(groups, 2):
            if first.crossings() & second.crossings():
                yield ("column_groups", position), _TWO_GROUPS.format(other=earlier + 1)


def _beyond(path: KeyPath, number: int | None, last: object) -> Contradictions:
    if number and isinstance(last, int) and number > last:
        yield path, _BEYOND.format(number=number, last=last)


def _piles_at_odds(path: KeyPath, cap: ColumnGroup | Diaphragm) -> Contradictions:
    spots = cap.pile_positions or []
    if spots and cap.piles and len(spots) != cap.piles:
        yield (*path, "pile_positions"), _PILE_COUNT.format(positions=len(spots), piles=cap.piles)
    whole = [(spot.x, spot.y) for spot in spots if None not in (spot.x, spot.y)]
    if len(set(whole)) < len(whole):
        yield (*path, "pile_positions"), _SAME_SPOT
