"""What a design to this series says."""

from collections.abc import Iterator
from typing import Annotated

from pydantic import Field

from normcheck.facts.fields import (
    Factor,
    Force,
    Joints,
    Length,
    Lengths,
    Material,
    MemberMark,
    MomentSize,
    Percentage,
    Positions,
    Pressure,
    Region,
    Seismicity,
    Stiffness,
    Thickness,
    YesNo,
)
from normcheck.facts.kinds import Choice, Measure
from normcheck.facts.sections import Design, Section, ask, bays_beyond, claim, of_design, of_site, part
from normcheck.files.parsed import KeyPath
from normcheck.quantities.numbers import steps_in
from normcheck.text import Text

MIDDLE_COLUMN_STEP = 12.0
"""Middle columns stand at this step whatever the rafters'; it defines how their bays are numbered."""

Walls = Annotated[
    str,
    Choice(
        hung=("hung", "навесные"),
        self_bearing=("self-bearing", "самонесущие"),
        load_bearing=("load-bearing", "несущие"),
    ),
]
WorseShare = Annotated[float, Measure("", least=0.5, most=1)]
Weight = Annotated[float, Measure("kN", above=0)]
Flexibility = Annotated[float, Measure("m/kN", above=0)]


class Site(Section):
    seismicity: Seismicity | None = of_site("seismicity", "сейсмичность в баллах")
    wind_region: Region | None = of_site("wind region", "ветровой район")
    snow_region: Region | None = of_site("snow region", "снеговой район")


class Building(Section):
    height: Length | None = of_design(
        "height to the rafter underside", "отметка низа стропильных конструкций", "H"
    )
    spans: Lengths | None = of_design("spans", "пролёты")
    rafter_step: Length | None = of_design("rafter step", "шаг стропильных конструкций", "b")
    rafters: Material | None = of_design("rafter material", "материал стропильных конструкций")
    walls: Walls | None = of_design("walls", "стены")
    bridge_cranes: YesNo | None = of_design("bridge cranes", "мостовые краны")


class BracedBays(Section):
    edge: Positions | None = of_design("in the edge rows", "в крайних рядах")
    middle: Positions | None = of_design("in the middle rows", "в средних рядах")


class Block(Section):
    length: Length | None = of_design("block length", "длина блока", "L")
    braced_bays: BracedBays = part(BracedBays, "numbers of the braced bays", "номера связевых шагов")


class Loads(Section):
    roof: Pressure | None = claim("roof weight", "вес покрытия", "g")
    snow: Pressure | None = claim("snow", "снег", "s")
    tracks: Pressure | None = claim("suspended tracks", "подвесные пути", "p_t")
    crane_beam: Pressure | None = claim("loaded crane beam", "кран-балка с грузом", "p_c")
    walls: Pressure | None = claim("wall weight", "вес стен", "g_w")
    k_factor: Factor | None = claim(
        "factor K on the foundation loads", "коэффициент K к нагрузкам на фундаменты", "K"
    )


class Row(Section):
    key_mark: MemberMark | None = claim("column by the issue I key", "колонна по ключу выпуска I")
    key_wind_region: Region | None = of_design(
        "wind region of the key used", "ветровой район использованного ключа"
    )
    column: MemberMark | None = of_design("ordinary column", "рядовая колонна")
    braced_column: MemberMark | None = of_design("braced column", "связевая колонна")
    embeds: Annotated[list[MemberMark], Field(max_length=50)] | None = of_design(
        "embeds, meshes and bars of a braced column", "закладные элементы, сетки и стержни связевой колонны"
    )
    upper_brace: MemberMark | None = of_design("upper brace", "верхняя связь")
    lower_brace: MemberMark | None = of_design("lower brace", "нижняя связь")
    strut: MemberMark | None = of_design("strut", "распорка")
    end_strut: MemberMark | None = of_design("end strut", "концевая распорка")
    connector: MemberMark | None = of_design("connecting element", "соединительный элемент")
    stiffness: Stiffness | None = claim(
        "longitudinal stiffness of one row (for an own calculation)",
        "продольная жёсткость одного ряда (для собственного расчёта)",
        "C",
    )


class Rows(Section):
    edge: Row = part(Row, "edge row", "крайний ряд")
    middle: Row = part(Row, "middle row", "средний ряд")


class WallDetails(Section):
    sliding_fixings: YesNo | None = of_design(
        "fixings let the frame move along the wall and add no stiffness",
        "крепления не мешают смещению каркаса вдоль стены и не добавляют жёсткости",
    )
    seismic_joints: YesNo | None = of_design(
        "horizontal seismic joints all round, at the panel seats",
        "горизонтальные антисейсмические швы по всему периметру на уровне опорных столиков",
    )


class PlateDetails(Section):
    steel: MemberMark | None = of_design("steel of the plates", "сталь соединительных и закладных элементов")
    electrode: MemberMark | None = of_design("electrode for the plates", "электрод для закладных элементов")
    weld: Thickness | None = of_design("weld of the plates", "высота швов закладных элементов", "h")
    meshes_spot_welded: YesNo | None = of_design("meshes are spot-welded", "сетки сварены точечной сваркой")


class BraceDetails(Section):
    steel: MemberMark | None = of_design("steel of the braces and struts", "сталь связей и распорок")
    hole: Thickness | None = of_design("holes, unless noted", "диаметр неоговорённых отверстий", "d")
    weld: Thickness | None = of_design("shop welds, unless noted", "высота неоговорённых заводских швов", "h")
    edge_distance: Thickness | None = of_design("edge distances, unless noted", "неоговорённые обрезы", "e")


class Details(Section):
    force_share: WorseShare | None = claim(
        "share of the force on the worse side of the panel",
        "доля силы с более нагруженной стороны панели",
        "ξ",
    )
    struts_in_every_bay: YesNo | None = of_design("struts in every bay", "распорки в каждом шаге")
    brace_joints: Joints | None = of_design("joints of the braces", "крепление связей")
    erection_weld: Thickness | None = of_design("erection weld", "высота монтажного шва", "h")
    weld_change_stated: YesNo | None = of_design(
        "the project states the enlarged welds (seismicity 7)",
        "увеличение швов оговорено в проекте (при 7 баллах)",
    )
    connector_weld: Thickness | None = of_design(
        "weld at the column head", "высота шва у оголовка колонны", "h"
    )
    electrode: MemberMark | None = of_design("electrode", "электрод")
    brace_section_increase: Percentage | None = of_design(
        "increase of brace sections", "увеличение сечений связей", "ΔA"
    )
    bars_spliced_in_one_section: Percentage | None = of_design(
        "share of bars spliced in one section", "доля стержней, стыкуемых в одном сечении", "a"
    )
    seismic_joint: Thickness | None = of_design(
        "width of the seismic joint between blocks", "ширина антисейсмического шва между блоками", "a_j"
    )
    walls: WallDetails | None = ask("fixings and joints of the walls", "крепления и швы стен")
    plates: PlateDetails | None = ask(
        "making of connecting elements, embeds and meshes",
        "изготовление соединительных и закладных элементов, сеток",
    )
    braces: BraceDetails | None = ask("making of braces and struts", "изготовление связей и распорок")


class LoadsUsed(Section):
    horizontal: Force | None = claim("horizontal force used", "принятая горизонтальная сила", "H_d")
    vertical: Force | None = claim("vertical force used", "принятая вертикальная сила", "V_d")
    moment: MomentSize | None = claim("moment used", "принятый момент", "M_d")


class LoadsOfIssueOne(Section):
    horizontal: Force | None = claim("horizontal force of issue I", "горизонтальная сила по выпуску I", "H_I")
    vertical: Force | None = claim("vertical force of issue I", "вертикальная сила по выпуску I", "V_I")
    moment: MomentSize | None = claim("moment of issue I", "момент по выпуску I", "M_I")


class Foundation(Section):
    issue_1: LoadsOfIssueOne = part(LoadsOfIssueOne, "across, by issue I", "поперёк, по выпуску I")
    transverse: LoadsUsed = part(LoadsUsed, "across, as used", "поперёк, в проекте")
    longitudinal: LoadsUsed = part(LoadsUsed, "along, from earthquake and wind", "вдоль, от сейсмики и ветра")


class Foundations(Section):
    edge: Foundation = part(Foundation, "edge row", "крайний ряд")
    middle: Foundation = part(Foundation, "middle row", "средний ряд")


class Sway(Section):
    weight: Weight | None = claim(
        "weight at the rafter underside", "вес в уровне низа стропильных конструкций", "Q"
    )
    column_weight: Force | None = claim("weight of all columns", "вес всех колонн", "G_c")
    wall_weight: Force | None = claim(
        "weight of solid walls within the columns' height",
        "вес сплошных стен в пределах высоты колонн",
        "G_w",
    )
    flexibility: Flexibility | None = claim(
        "sway of the block under a unit force", "перемещение блока от единичной силы", "δ"
    )
    alpha: Factor | None = claim("damping factor", "коэффициент затухания", "α")


class Seismic(Section):
    transverse: Sway = part(Sway, "across the building", "поперёк здания")
    longitudinal: Sway = part(Sway, "along the building", "вдоль здания")


class ColumnsDesign(Design):
    site: Site = part(Site, "site", "площадка")
    building: Building = part(Building, "building", "здание")
    blocks: Annotated[list[Block], Field(min_length=1, max_length=50)] | None = ask("blocks", "блоки")
    loads: Loads = part(Loads, "normative loads", "нормативные нагрузки")
    rows: Rows = part(Rows, "column rows", "ряды колонн")
    details: Details = part(Details, "details", "узлы и детали")
    foundations: Foundations | None = ask("loads on the foundations", "нагрузки на фундаменты")
    seismic: Seismic | None = ask(
        "own seismic calculation of the longest block", "собственный сейсмический расчёт наибольшего блока"
    )

    def column_step(self, row: str) -> float | None:
        return self.building.rafter_step if row == "edge" else MIDDLE_COLUMN_STEP

    def contradictions(self) -> Iterator[tuple[KeyPath, Text]]:
        for position, block in enumerate(self.blocks or ()):
            for row, bays in block.braced_bays:
                step = self.column_step(row)
                if block.length and step:
                    count = steps_in(block.length, step)
                    yield from bays_beyond(("blocks", position, "braced_bays", row), bays, count)
