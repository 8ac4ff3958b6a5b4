"""What a design to this series says."""

from collections.abc import Iterator
from typing import Annotated

from pydantic import Field

from normcheck.facts.fields import (
    Area,
    Count,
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
from normcheck.facts.sections import Design, Section, ask, bays_beyond, part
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
Strength = Annotated[float, Measure("MPa", always_shown_so=True, above=0)]

_ABOVE_THE_ROOF = Text(
    "there is no floor over storey {storey}: the building has {count} storeys",
    "перекрытия над этажом {storey} нет: число этажей здания — {count}",
)


class Site(Section):
    seismicity: Seismicity | None = ask("design seismicity", "расчётная сейсмичность в баллах")
    wind_region: Region | None = ask("wind region", "ветровой район")
    snow_region: Region | None = ask("snow region", "снеговой район")
    winter_temperature: Temperature | None = ask(
        "temperature of the coldest five days", "температура наиболее холодной пятидневки", "t"
    )
    collapsible_soil: YesNo | None = ask("collapsible soil", "просадочные грунты")
    soil_measures_stated: YesNo | None = ask(
        "the project has the measures of СНиП II-Б.2-62 (collapsible soil)",
        "в проекте есть мероприятия по СНиП II-Б.2-62 (при просадочных грунтах)",
    )


class Building(Section):
    spans: Lengths | None = ask("spans", "пролёты")
    frame_step: Length | None = ask("frame step", "шаг рам", "b")
    floor_type: Position | None = ask(
        "floor type (1: slabs on the beam ledges; 2: on top of the beams)",
        "тип перекрытий (1 — плиты на полках ригелей, 2 — поверх ригелей)",
    )
    storeys: Lengths | None = ask("storey heights, bottom up", "высоты этажей снизу вверх")
    heated: YesNo | None = ask("heated building", "здание отапливается")
    service_temperature: Temperature | None = ask(
        "highest service temperature", "наибольшая температура эксплуатации", "t_max"
    )
    aggression: Aggression | None = ask("medium", "среда")
    corrosion_measures_stated: YesNo | None = ask(
        "the project has the measures of СН 262-67 (aggressive medium)",
        "в проекте есть мероприятия по СН 262-67 (при агрессивной среде)",
    )
    allowed_crack_width: Thickness | None = ask(
        "crack width that СН 262-67 allows (aggressive medium)",
        "допустимая по СН 262-67 ширина раскрытия трещин (при агрессивной среде)",
        "a_lim",
    )
    walls: Walls | None = ask("walls", "стены")
    ribbon_glazing: YesNo | None = ask("ribbon glazing all round", "ленточное остекление по всему периметру")
    hung_equipment: YesNo | None = ask(
        "equipment hung through the floors", "оборудование, провисающее сквозь перекрытия"
    )


class BracedBays(Section):
    edge: Positions | None = ask("in the edge rows", "в крайних рядах")
    middle: Positions | None = ask("in the middle rows", "в средних рядах")


class Block(Section):
    length: Length | None = ask("block length", "длина блока", "L")
    braced_bays: BracedBays = part(
        BracedBays,
        "bays with temporary braces (delayed grouting)",
        "номера шагов с временными связями (при отложенном замоноличивании)",
    )


class Joint(Section):
    width: Gap | None = ask("width of the seismic joint", "ширина антисейсмического шва", "a")
    sways: Annotated[list[Gap], Field(min_length=2, max_length=2)] | None = ask(
        "sways of the two blocks (calculated if left out)",
        "перемещения двух смежных блоков (если не заданы, вычисляются)",
    )


class Loads(Section):
    floor: Pressure | None = ask(
        "long-term live load on a floor", "временная длительная нагрузка на перекрытие", "p"
    )
    full_on_all_floors: YesNo | None = ask(
        "the full live load acts on all floors at once", "полная нагрузка действует на всех перекрытиях сразу"
    )
    floor_finish: Pressure | None = ask(
        "weight of floor finish and partitions", "вес пола и перегородок", "g_f"
    )
    roofing: Pressure | None = ask("weight of roofing, without slabs", "вес кровли без плит", "g_r")
    walls: Pressure | None = ask("wall weight", "вес стен", "g_w")
    hoist: Mass | None = ask(
        "capacity of the hoist under the roof (0 t if none)",
        "грузоподъёмность подвесного транспорта покрытия (0 т, если его нет)",
        "Q_h",
    )
    floor_vehicle: Mass | None = ask(
        "capacity of floor vehicles (0 kg if none)",
        "грузоподъёмность напольного транспорта (0 кг, если его нет)",
        "Q_v",
    )
    ledge_point_load: Force | None = ask(
        "greatest point load on the beam ledges, earthquake included",
        "наибольшая сосредоточенная нагрузка на полки ригеля с учётом сейсмики",
        "P",
    )
    rib_hole_load: Force | None = ask(
        "greatest load on a hole in a slab rib", "наибольшая нагрузка на отверстие в ребре плиты", "P_h"
    )
    dynamic_factor: DynamicFactor | None = ask(
        "dynamic factor of the loads (1 if static)",
        "коэффициент динамичности нагрузок (1 для статических)",
        "k_d",
    )
    moving_or_vibrating: YesNo | None = ask(
        "moving or vibrating loads act directly on the members",
        "подвижные или вибрационные нагрузки действуют непосредственно на конструкции",
    )


class ColumnPair(Section):
    edge: MemberMark | None = ask("edge column", "крайняя колонна")
    middle: MemberMark | None = ask("middle column", "средняя колонна")


class BeamPair(Section):
    edge: MemberMark | None = ask("beam of an edge span", "ригель крайнего пролёта")
    middle: MemberMark | None = ask("beam of a middle span", "ригель среднего пролёта")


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
    main: MemberMark | None = ask("ordinary slab", "рядовая плита")
    end: MemberMark | None = ask("slab at an end or a joint", "плита у торца или шва")


class SlabMarks(Section):
    floor: SlabPair = part(SlabPair, "floors", "перекрытия")
    roof: SlabPair = part(SlabPair, "roof", "покрытие")


class Slabs(Section):
    album: MemberMark | None = ask("album of the slabs", "серия плит")
    pierced: YesNo | None = ask(
        "some slabs are pierced or carry roof fans", "есть плиты с проёмами или под крышные вентиляторы"
    )
    pierced_album: MemberMark | None = ask("album of the pierced slabs", "серия плит с проёмами")
    finish_thickness: Thickness | None = ask(
        "thickness of the floor finish (floor vehicles)", "толщина пола (при напольном транспорте)"
    )
    marks: SlabMarks = part(SlabMarks, "slab marks", "марки плит")


class Grades(Section):
    a1: MemberMark | None = ask("bars of class А-I", "арматура класса А-I")
    a2: MemberMark | None = ask("bars of class А-II over 16 mm", "арматура класса А-II диаметром свыше 16 мм")
    a3: MemberMark | None = ask("bars of class А-III", "арматура класса А-III")
    rolled: MemberMark | None = ask("rolled steel of the inserts", "прокат закладных деталей")


class Steel(Section):
    grades: Grades = part(Grades, "in the concrete members", "в железобетонных элементах")
    steelwork: MemberMark | None = ask(
        "steel of posts, brackets and braces", "сталь стоек фахверка, консолей и связей"
    )
    loops: MemberMark | None = ask("steel of the lifting loops", "сталь монтажных петель")


class Details(Section):
    embedment: Thickness | None = ask(
        "depth of a column in its socket", "глубина заделки колонны в стакан", "h_s"
    )
    socket_grout_grade: Count | None = ask("grade of the socket fill", "марка бетона заполнения стаканов")
    splice_grout_grade: Count | None = ask(
        "grade of the grout in column splices", "марка бетона и раствора в стыках колонн"
    )


class Splice(Section):
    force: Force | None = ask("design force on the splice", "расчётная сила в стыке", "N")
    eccentricity: Gap | None = ask("eccentricity of the force", "эксцентриситет силы", "e_0")
    bar_area: Area | None = ask("area of all splice bars", "площадь всех накладок", "F")
    bar_resistance: Strength | None = ask(
        "design resistance of the bars", "расчётное сопротивление накладок", "R_a"
    )
    lever_arm: Thickness | None = ask(
        "distance between compressed and stretched bars",
        "расстояние между сжатыми и растянутыми накладками",
        "Z",
    )


class Erection(Section):
    grouted_at_once: YesNo | None = ask("joints are grouted at once", "узлы замоноличиваются сразу")
    temperature: Temperature | None = ask(
        "lowest erection temperature", "наименьшая температура монтажа", "t_e"
    )
    braces: Annotated[list[MemberMark], Field(min_length=1, max_length=200)] | None = ask(
        "temporary braces by storey, bottom up (delayed grouting)",
        "временные связи по этажам снизу вверх (при отложенном замоноличивании)",
    )
    struts_in_every_row: YesNo | None = ask(
        "temporary struts in every column row (delayed grouting)",
        "временные распорки в каждом ряду колонн (при отложенном замоноличивании)",
    )
    splice: Splice | None = ask("column splice before grouting", "стык колонн до замоноличивания")
    in_winter: YesNo | None = ask("erection in winter", "монтаж в зимнее время")
    socket_strength_first_floor: Percentage | None = ask(
        "strength of the socket fill when the first floor goes up",
        "прочность бетона в стаканах к монтажу первого перекрытия",
    )
    socket_strength_second_floor: Percentage | None = ask(
        "strength of the socket fill when the second floor goes up",
        "прочность бетона в стаканах к монтажу второго перекрытия",
    )
    joint_strength: Percentage | None = ask(
        "strength of the cast concrete when the next storey goes up",
        "прочность монолитного бетона к монтажу следующего этажа",
    )
    column_strength: Percentage | None = ask(
        "strength of the columns when erected", "прочность бетона колонн при монтаже"
    )
    cold_load_share: Percentage | None = ask(
        "load in hard frost, as a share of the design load", "нагрузка в сильный мороз в долях расчётной"
    )
    cold_load_static: YesNo | None = ask(
        "only static loads act in hard frost", "в сильный мороз действует только статическая нагрузка"
    )


class Equipment(Section):
    storey: Position | None = ask(
        "storey under the carrying floor", "этаж, над которым расположено перекрытие"
    )
    weight: Force | None = ask("weight of the equipment", "вес оборудования", "Q")
    force: Force | None = ask(
        "horizontal force used for the grillage", "горизонтальная сила, принятая для балочной клетки", "S_d"
    )


class ForcesUsed(Section):
    axial: Force | None = ask("greatest axial force used", "наибольшая принятая нормальная сила", "N_d")
    least_axial: SignedForce | None = ask(
        "least axial force used (minus for uplift)",
        "наименьшая принятая нормальная сила (отрыв — со знаком минус)",
        "N_d,min",
    )
    moment_across: MomentSize | None = ask("moment used, across", "принятый момент поперёк здания", "Mx_d")
    moment_along: MomentSize | None = ask("moment used, along", "принятый момент вдоль здания", "My_d")
    shear_across: Force | None = ask("shear used, across", "принятая поперечная сила поперёк здания", "Qx_d")
    shear_along: Force | None = ask("shear used, along", "принятая поперечная сила вдоль здания", "Qy_d")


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
