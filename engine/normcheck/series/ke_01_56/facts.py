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
from normcheck.facts.sections import Design, Section, ask, bays_beyond, part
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
    seismicity: Seismicity | None = ask("seismicity", "сейсмичность в баллах")
    wind_region: Region | None = ask("wind region", "ветровой район")


class Building(Section):
    height: Length | None = ask("height to the rafter underside", "отметка низа стропильных конструкций", "H")
    spans: Lengths | None = ask("spans", "пролёты")
    rafter_step: Length | None = ask("rafter step", "шаг стропильных конструкций", "b")
    rafters: Material | None = ask("rafter material", "материал стропильных конструкций")
    walls: Walls | None = ask("walls", "стены")
    bridge_cranes: YesNo | None = ask("bridge cranes", "мостовые краны")


class BracedBays(Section):
    edge: Positions | None = ask("in the edge rows", "в крайних рядах")
    middle: Positions | None = ask("in the middle rows", "в средних рядах")


class Block(Section):
    length: Length | None = ask("block length", "длина блока", "L")
    braced_bays: BracedBays = part(BracedBays, "numbers of the braced bays", "номера связевых шагов")


class Loads(Section):
    roof: Pressure | None = ask("roof weight", "вес покрытия", "g")
    snow: Pressure | None = ask("snow", "снег", "s")
    tracks: Pressure | None = ask("suspended tracks", "подвесные пути", "p_t")
    crane_beam: Pressure | None = ask("loaded crane beam", "кран-балка с грузом", "p_c")
    walls: Pressure | None = ask("wall weight", "вес стен", "g_w")
    k_factor: Factor | None = ask(
        "factor K on the foundation loads", "коэффициент K к нагрузкам на фундаменты", "K"
    )


class Row(Section):
    key_mark: MemberMark | None = ask("column by the issue I key", "колонна по ключу выпуска I")
    key_wind_region: Region | None = ask(
        "wind region of the key used", "ветровой район использованного ключа"
    )
    column: MemberMark | None = ask("ordinary column", "рядовая колонна")
    braced_column: MemberMark | None = ask("braced column", "связевая колонна")
    embeds: Annotated[list[MemberMark], Field(max_length=50)] | None = ask(
        "embeds, meshes and bars of a braced column", "закладные элементы, сетки и стержни связевой колонны"
    )
    upper_brace: MemberMark | None = ask("upper brace", "верхняя связь")
    lower_brace: MemberMark | None = ask("lower brace", "нижняя связь")
    strut: MemberMark | None = ask("strut", "распорка")
    end_strut: MemberMark | None = ask("end strut", "концевая распорка")
    connector: MemberMark | None = ask("connecting element", "соединительный элемент")
    stiffness: Stiffness | None = ask(
        "longitudinal stiffness of one row (for an own calculation)",
        "продольная жёсткость одного ряда (для собственного расчёта)",
        "C",
    )


class Rows(Section):
    edge: Row = part(Row, "edge row", "крайний ряд")
    middle: Row = part(Row, "middle row", "средний ряд")


class Details(Section):
    force_share: WorseShare | None = ask(
        "share of the force on the worse side of the panel",
        "доля силы с более нагруженной стороны панели",
        "ξ",
    )
    struts_in_every_bay: YesNo | None = ask("struts in every bay", "распорки в каждом шаге")
    brace_joints: Joints | None = ask("joints of the braces", "крепление связей")
    erection_weld: Thickness | None = ask("erection weld", "высота монтажного шва", "h")
    weld_change_stated: YesNo | None = ask(
        "the project states the enlarged welds (seismicity 7)",
        "увеличение швов оговорено в проекте (при 7 баллах)",
    )
    connector_weld: Thickness | None = ask("weld at the column head", "высота шва у оголовка колонны", "h")
    electrode: MemberMark | None = ask("electrode", "электрод")
    brace_section_increase: Percentage | None = ask(
        "increase of brace sections", "увеличение сечений связей", "ΔA"
    )
    bars_spliced_in_one_section: Percentage | None = ask(
        "share of bars spliced in one section", "доля стержней, стыкуемых в одном сечении", "a"
    )


class LoadsUsed(Section):
    horizontal: Force | None = ask("horizontal force used", "принятая горизонтальная сила", "H_d")
    vertical: Force | None = ask("vertical force used", "принятая вертикальная сила", "V_d")
    moment: MomentSize | None = ask("moment used", "принятый момент", "M_d")


class LoadsOfIssueOne(Section):
    horizontal: Force | None = ask("horizontal force of issue I", "горизонтальная сила по выпуску I", "H_I")
    vertical: Force | None = ask("vertical force of issue I", "вертикальная сила по выпуску I", "V_I")
    moment: MomentSize | None = ask("moment of issue I", "момент по выпуску I", "M_I")


class Foundation(Section):
    issue_1: LoadsOfIssueOne = part(LoadsOfIssueOne, "across, by issue I", "поперёк, по выпуску I")
    transverse: LoadsUsed = part(LoadsUsed, "across, as used", "поперёк, в проекте")
    longitudinal: LoadsUsed = part(LoadsUsed, "along, from earthquake and wind", "вдоль, от сейсмики и ветра")


class Foundations(Section):
    edge: Foundation = part(Foundation, "edge row", "крайний ряд")
    middle: Foundation = part(Foundation, "middle row", "средний ряд")


class Sway(Section):
    weight: Weight | None = ask(
        "weight at the rafter underside", "вес в уровне низа стропильных конструкций", "Q"
    )
    column_weight: Force | None = ask("weight of all columns", "вес всех колонн", "G_c")
    wall_weight: Force | None = ask(
        "weight of solid walls within the columns' height",
        "вес сплошных стен в пределах высоты колонн",
        "G_w",
    )
    flexibility: Flexibility | None = ask(
        "sway of the block under a unit force", "перемещение блока от единичной силы", "δ"
    )
    alpha: Factor | None = ask("damping factor", "коэффициент затухания", "α")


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
        "own seismic calculation of a block", "собственный сейсмический расчёт блока"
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
