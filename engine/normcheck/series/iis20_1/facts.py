"""What a design to this series says."""

from collections.abc import Iterator
from typing import Annotated

from pydantic import Field

from normcheck.facts.fields import (
    Area,
    Count,
    Distance,
    Force,
    Gap,
    Length,
    Lengths,
    Mass,
    MemberMark,
    MomentSize,
    Percentage,
    Position,
    Positions,
    Pressure,
    Region,
    Seismicity,
    SignedForce,
    Temperature,
    Thickness,
    YesNo,
)
from normcheck.facts.kinds import Choice, Measure
from normcheck.facts.sections import Design, Section, ask, bays_beyond, claim, of_design, of_site, part
from normcheck.files.parsed import KeyPath
from normcheck.quantities.numbers import steps_in
from normcheck.text import Text

Aggression = Annotated[
    str,
    Choice(
        none=("not aggressive", "неагрессивная"),
        weak=("weakly aggressive", "слабоагрессивная"),
        medium=("moderately aggressive", "среднеагрессивная"),
        strong=("strongly aggressive", "сильноагрессивная"),
    ),
]
Walls = Annotated[
    str,
    Choice(
        hung=("hung", "навесные"),
        masonry=("masonry on tie beams", "кладка по обвязочным балкам"),
        self_bearing=("self-bearing", "самонесущие"),
        load_bearing=("load-bearing", "несущие"),
    ),
]
DynamicFactor = Annotated[float, Measure("", least=1)]
Level = Annotated[float, Measure("m", bare=True, least=-100, most=100)]
Strength = Annotated[float, Measure("MPa", always_shown_so=True, above=0)]

_ABOVE_THE_ROOF = Text(
    "there is no floor over storey {storey}: the building has {count} storeys",
    "перекрытия над этажом {storey} нет: число этажей здания — {count}",
)


class Site(Section):
    seismicity: Seismicity | None = of_site("design seismicity", "расчётная сейсмичность в баллах")
    wind_region: Region | None = of_site("wind region", "ветровой район")
    snow_region: Region | None = of_site("snow region", "снеговой район")
    winter_temperature: Temperature | None = of_site(
        "temperature of the coldest five days", "температура наиболее холодной пятидневки", "t"
    )
    collapsible_soil: YesNo | None = of_site("collapsible soil", "просадочные грунты")
    soil_measures_stated: YesNo | None = claim(
        "the project has the measures of СНиП II-Б.2-62 (collapsible soil)",
        "в проекте есть мероприятия по СНиП II-Б.2-62 (при просадочных грунтах)",
    )


class Building(Section):
    spans: Lengths | None = of_design("spans", "пролёты")
    frame_step: Length | None = of_design("frame step", "шаг рам", "b")
    floor_type: Position | None = of_design(
        "floor type (1: slabs on the beam ledges; 2: on top of the beams)",
        "тип перекрытий (1 — плиты на полках ригелей, 2 — поверх ригелей)",
    )
    storeys: Lengths | None = of_design("storey heights, bottom up", "высоты этажей снизу вверх")
    heated: YesNo | None = of_design("heated building", "здание отапливается")
    service_temperature: Temperature | None = claim(
        "highest service temperature", "наибольшая температура эксплуатации", "t_max"
    )
    aggression: Aggression | None = of_design("medium", "среда")
    corrosion_measures_stated: YesNo | None = claim(
        "the project has the measures of СН 262-67 (aggressive medium)",
        "в проекте есть мероприятия по СН 262-67 (при агрессивной среде)",
    )
    allowed_crack_width: Thickness | None = claim(
        "crack width that СН 262-67 allows (aggressive medium)",
        "допустимая по СН 262-67 ширина раскрытия трещин (при агрессивной среде)",
        "a_lim",
    )
    walls: Walls | None = of_design("walls", "стены")
    ribbon_glazing: YesNo | None = of_design(
        "ribbon glazing all round", "ленточное остекление по всему периметру"
    )
    hung_equipment: YesNo | None = of_design(
        "equipment hung through the floors", "оборудование, провисающее сквозь перекрытия"
    )


class SettingOut(Section):
    flat_roof: YesNo | None = of_design("the roof is flat", "кровля плоская")
    column_offset: Gap | None = of_design(
        "offset of the edge columns from the long axes", "привязка крайних колонн к продольным осям", "a_c"
    )
    wall_offset: Gap | None = of_design(
        "greatest offset of a side or end wall from its axis",
        "наибольшая привязка продольных и торцевых стен к осям",
        "a_w",
    )
    end_shift: Gap | None = of_design(
        "shift of the end and joint columns off their axes", "смещение колонн у торцов и швов с осей", "a_e"
    )
    joints_combined: YesNo | None = of_design(
        "the seismic joints are also the thermal joints", "антисейсмические швы совмещены с температурными"
    )


class Framing(Section):
    rigid_across: YesNo | None = of_design(
        "all joints of the transverse frames are rigid", "все узлы поперечных рам жёсткие"
    )
    rigid_along: YesNo | None = of_design(
        "longitudinal frames have cast-in-place beams and rigid joints",
        "продольные рамы — с монолитными ригелями и жёсткими узлами",
    )
    splice_height: Length | None = of_design(
        "height of a column splice above the corbel", "высота стыка колонн над верхом консоли", "h_j"
    )
    splice_gap: Gap | None = of_design(
        "gap between spliced columns", "зазор между торцами стыкуемых колонн", "δ"
    )
    socket_level: Level | None = of_design("level of the socket top", "отметка верха стакана", "z_s")


class BracedBays(Section):
    edge: Positions | None = of_design("in the edge rows", "в крайних рядах")
    middle: Positions | None = of_design("in the middle rows", "в средних рядах")


class Block(Section):
    length: Length | None = of_design("block length", "длина блока", "L")
    braced_bays: BracedBays = part(
        BracedBays,
        "bays with temporary braces (delayed grouting)",
        "номера шагов с временными связями (при отложенном замоноличивании)",
    )


class Joint(Section):
    width: Gap | None = of_design("width of the seismic joint", "ширина антисейсмического шва", "a")
    sways: Annotated[list[Gap], Field(min_length=2, max_length=2)] | None = claim(
        "sways of the two blocks, this design's first (calculated if left out)",
        "перемещения двух смежных блоков, первым — своего (если не заданы, вычисляются)",
    )


class Loads(Section):
    floor: Pressure | None = claim(
        "long-term live load on a floor", "временная длительная нагрузка на перекрытие", "p"
    )
    full_on_all_floors: YesNo | None = claim(
        "the full live load acts on all floors at once", "полная нагрузка действует на всех перекрытиях сразу"
    )
    floor_finish: Pressure | None = claim(
        "weight of floor finish and partitions", "вес пола и перегородок", "g_f"
    )
    roofing: Pressure | None = claim("weight of roofing, without slabs", "вес кровли без плит", "g_r")
    walls: Pressure | None = claim("wall weight", "вес стен", "g_w")
    hoist: Mass | None = of_design(
        "capacity of the hoist under the roof (0 t if none)",
        "грузоподъёмность подвесного транспорта покрытия (0 т, если его нет)",
        "Q_h",
    )
    floor_vehicle: Mass | None = of_design(
        "capacity of floor vehicles (0 kg if none)",
        "грузоподъёмность напольного транспорта (0 кг, если его нет)",
        "Q_v",
    )
    ledge_point_load: Force | None = claim(
        "greatest point load on the beam ledges, earthquake included",
        "наибольшая сосредоточенная нагрузка на полки ригеля с учётом сейсмики",
        "P",
    )
    rib_hole_load: Force | None = claim(
        "greatest load on a hole in a slab rib", "наибольшая нагрузка на отверстие в ребре плиты", "P_h"
    )
    dynamic_factor: DynamicFactor | None = claim(
        "dynamic factor of the loads (1 if static)",
        "коэффициент динамичности нагрузок (1 для статических)",
        "k_d",
    )
    moving_or_vibrating: YesNo | None = claim(
        "moving or vibrating loads act directly on the members",
        "подвижные или вибрационные нагрузки действуют непосредственно на конструкции",
    )


class ColumnPair(Section):
    edge: MemberMark | None = of_design("edge column", "крайняя колонна")
    middle: MemberMark | None = of_design("middle column", "средняя колонна")


class BeamPair(Section):
    edge: MemberMark | None = of_design("beam of an edge span", "ригель крайнего пролёта")
    middle: MemberMark | None = of_design("beam of a middle span", "ригель среднего пролёта")


class Beams(Section):
    first_floor: BeamPair = part(BeamPair, "floor over storey 1", "перекрытие над 1-м этажом")
    upper_floors: BeamPair = part(BeamPair, "upper floors", "вышележащие перекрытия")
    roof: BeamPair = part(BeamPair, "roof", "покрытие")


class FrameMarks(Section):
    columns: Annotated[list[ColumnPair], Field(min_length=1, max_length=50)] | None = ask(
        "columns, bottom piece first", "колонны по ярусам снизу вверх"
    )
    beams: Beams = part(Beams, "transverse beams", "поперечные ригели")


class Marks(Section):
    ordinary: FrameMarks | None = ask("ordinary frame", "рядовая рама")
    braced: FrameMarks | None = ask("braced frame", "связевая рама")
    end: FrameMarks | None = ask("end frame", "торцевая рама")
    joint: FrameMarks | None = ask("frame at a seismic joint", "рама у антисейсмического шва")


class SlabPair(Section):
    main: MemberMark | None = of_design("ordinary slab", "рядовая плита")
    end: MemberMark | None = of_design("slab at an end or a joint", "плита у торца или шва")


class SlabMarks(Section):
    floor: SlabPair = part(SlabPair, "floors", "перекрытия")
    roof: SlabPair = part(SlabPair, "roof", "покрытие")


class Slabs(Section):
    album: MemberMark | None = of_design("album of the slabs", "серия плит")
    pierced: YesNo | None = of_design(
        "some slabs are pierced or carry roof fans", "есть плиты с проёмами или под крышные вентиляторы"
    )
    pierced_album: MemberMark | None = of_design("album of the pierced slabs", "серия плит с проёмами")
    finish_thickness: Thickness | None = of_design(
        "thickness of the floor finish (floor vehicles)", "толщина пола (при напольном транспорте)"
    )
    marks: SlabMarks = part(SlabMarks, "slab marks", "марки плит")


class Grades(Section):
    a1: MemberMark | None = of_design("bars of class А-I", "арматура класса А-I")
    a2: MemberMark | None = of_design(
        "bars of class А-II over 16 mm", "арматура класса А-II диаметром свыше 16 мм"
    )
    a3: MemberMark | None = of_design("bars of class А-III", "арматура класса А-III")
    rolled: MemberMark | None = of_design("rolled steel of the inserts", "прокат закладных деталей")


class Steel(Section):
    grades: Grades = part(Grades, "in the concrete members", "в железобетонных элементах")
    steelwork: MemberMark | None = of_design(
        "steel of posts, brackets and braces", "сталь стоек фахверка, консолей и связей"
    )
    loops: MemberMark | None = of_design("steel of the lifting loops", "сталь монтажных петель")


class Details(Section):
    embedment: Thickness | None = of_design(
        "depth of a column in its socket", "глубина заделки колонны в стакан", "h_s"
    )
    socket_grout_grade: Count | None = of_design(
        "grade of the socket fill", "марка бетона заполнения стаканов"
    )
    splice_grout_grade: Count | None = of_design(
        "grade of the grout in column splices", "марка бетона и раствора в стыках колонн"
    )


class Splice(Section):
    force: Force | None = claim("design force on the splice", "расчётная сила в стыке", "N")
    eccentricity: Gap | None = claim("eccentricity of the force", "эксцентриситет силы", "e_0")
    bar_area: Area | None = of_design("area of all splice bars", "площадь всех накладок", "F")
    bar_resistance: Strength | None = claim(
        "design resistance of the bars", "расчётное сопротивление накладок", "R_a"
    )
    lever_arm: Thickness | None = claim(
        "distance between compressed and stretched bars",
        "расстояние между сжатыми и растянутыми накладками",
        "Z",
    )


class Erection(Section):
    grouted_at_once: YesNo | None = of_design("joints are grouted at once", "узлы замоноличиваются сразу")
    temperature: Temperature | None = claim(
        "lowest erection temperature", "наименьшая температура монтажа", "t_e"
    )
    braces: Annotated[list[MemberMark], Field(min_length=1, max_length=200)] | None = of_design(
        "temporary braces by storey, bottom up (delayed grouting)",
        "временные связи по этажам снизу вверх (при отложенном замоноличивании)",
    )
    struts_in_every_row: YesNo | None = of_design(
        "temporary struts in every column row (delayed grouting)",
        "временные распорки в каждом ряду колонн (при отложенном замоноличивании)",
    )
    splice: Splice | None = ask("column splice before grouting", "стык колонн до замоноличивания")
    in_winter: YesNo | None = claim("erection in winter", "монтаж в зимнее время")
    socket_strength_first_floor: Percentage | None = claim(
        "strength of the socket fill when the first floor goes up",
        "прочность бетона в стаканах к монтажу первого перекрытия",
    )
    socket_strength_second_floor: Percentage | None = claim(
        "strength of the socket fill when the second floor goes up",
        "прочность бетона в стаканах к монтажу второго перекрытия",
    )
    joint_strength: Percentage | None = claim(
        "strength of the cast concrete when the next storey goes up",
        "прочность монолитного бетона к монтажу следующего этажа",
    )
    column_strength: Percentage | None = claim(
        "strength of the columns when erected", "прочность бетона колонн при монтаже"
    )
    cold_load_share: Percentage | None = claim(
        "load in hard frost, as a share of the design load", "нагрузка в сильный мороз в долях расчётной"
    )
    cold_load_static: YesNo | None = claim(
        "only static loads act in hard frost", "в сильный мороз действует только статическая нагрузка"
    )


class Equipment(Section):
    storey: Position | None = of_design(
        "storey under the carrying floor", "этаж, над которым расположено перекрытие"
    )
    weight: Force | None = claim("weight of the equipment", "вес оборудования", "Q")
    force: Force | None = claim(
        "horizontal force used for the grillage", "горизонтальная сила, принятая для балочной клетки", "S_d"
    )
    area: Area | None = of_design(
        "floor area that carries it (optional)",
        "площадь перекрытия, на которую оно опирается (необязательно)",
        "A",
    )
    supports: Position | None = of_design(
        "points at which its grillage bears on the ledges (optional)",
        "число точек опирания его балочной клетки на полки ригелей (необязательно)",
        "n_s",
    )
    height: Distance | None = of_design(
        "height of its centre of gravity above those points (optional)",
        "высота его центра тяжести над точками опирания (необязательно)",
        "z",
    )
    base: Length | None = of_design(
        "distance between the outer points, the shorter way (optional)",
        "расстояние между крайними точками опирания, меньшее из двух (необязательно)",
        "b_s",
    )


class ForcesUsed(Section):
    axial: Force | None = claim("greatest axial force used", "наибольшая принятая нормальная сила", "N_d")
    least_axial: SignedForce | None = claim(
        "least axial force used (minus for uplift)",
        "наименьшая принятая нормальная сила (отрыв — со знаком минус)",
        "N_d,min",
    )
    moment_across: MomentSize | None = claim("moment used, across", "принятый момент поперёк здания", "Mx_d")
    moment_along: MomentSize | None = claim("moment used, along", "принятый момент вдоль здания", "My_d")
    shear_across: Force | None = claim(
        "shear used, across", "принятая поперечная сила поперёк здания", "Qx_d"
    )
    shear_along: Force | None = claim("shear used, along", "принятая поперечная сила вдоль здания", "Qy_d")


class Footing(Section):
    wind: ForcesUsed = part(
        ForcesUsed, "basic and additional combinations", "основное и дополнительное сочетания"
    )
    seismic: ForcesUsed = part(ForcesUsed, "seismic combination", "особое сочетание")


class Footings(Section):
    edge: Footing = part(Footing, "edge row", "крайний ряд")
    middle: Footing = part(Footing, "middle row", "средний ряд")


class Foundations(Section):
    ordinary: Footings = part(Footings, "ordinary and braced frames", "рядовые и связевые рамы")
    end: Footings = part(Footings, "end frames", "торцевые рамы")
    joint: Footings = part(Footings, "frames at a seismic joint", "рамы у антисейсмического шва")


class FramesDesign(Design):
    site: Site = part(Site, "site", "площадка")
    building: Building = part(Building, "building", "здание")
    setting_out: SettingOut = part(SettingOut, "setting out (optional)", "привязки (необязательно)")
    framing: Framing = part(Framing, "structural scheme (optional)", "конструктивная схема (необязательно)")
    blocks: Annotated[list[Block], Field(min_length=1, max_length=50)] | None = ask(
        "blocks along the building", "блоки по длине здания"
    )
    joint: Joint | None = ask("seismic joint", "антисейсмический шов")
    loads: Loads = part(Loads, "normative loads", "нормативные нагрузки")
    marks: Marks = part(Marks, "marks by kind of frame", "марки элементов по типам рам")
    slabs: Slabs = part(Slabs, "slabs", "плиты")
    steel: Steel = part(Steel, "steel grades", "марки стали")
    details: Details = part(Details, "details", "узлы и детали")
    erection: Erection = part(Erection, "erection", "монтаж")
    equipment: Annotated[list[Equipment], Field(min_length=1, max_length=200)] | None = ask(
        "equipment on grillages", "оборудование на балочных клетках"
    )
    foundations: Foundations | None = ask(
        "design forces from the columns used for the footings",
        "расчётные усилия от колонн, принятые для фундаментов",
    )

    def contradictions(self) -> Iterator[tuple[KeyPath, Text]]:
        step, storeys = self.building.frame_step, self.building.storeys
        for position, block in enumerate(self.blocks or ()):
            if block.length and step:
                count = steps_in(block.length, step)
                for row, bays in block.braced_bays:
                    yield from bays_beyond(("blocks", position, "braced_bays", row), bays, count)
        for position, item in enumerate(self.equipment or ()):
            if storeys and item.storey and item.storey > len(storeys):
                reason = _ABOVE_THE_ROOF.format(storey=item.storey, count=len(storeys))
                yield ("equipment", position, "storey"), reason
