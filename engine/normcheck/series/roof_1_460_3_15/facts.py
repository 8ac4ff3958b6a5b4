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
    Period,
    Position,
    Positions,
    Pressure,
    Region,
    Seismicity,
    SignedForce,
    Soil,
    Thickness,
    YesNo,
)
from normcheck.facts.kinds import Choice, Measure
from normcheck.facts.sections import Design, Section, ask, bays_beyond, claim, of_design, of_site, part
from normcheck.files.parsed import KeyPath
from normcheck.quantities.numbers import steps_in
from normcheck.text import Text

_NO_SUCH_SPAN = Text(
    "there is no span {number}: the building has {count}", "пролёта {number} нет: в здании их {count}"
)
_NO_SUCH_ROW = Text(
    "there is no column row {number}: the building has {count}",
    "ряда колонн {number} нет: в здании их {count}",
)

Roof = Annotated[
    str,
    Choice(
        steel_deck=("steel deck", "профилированный настил"),
        concrete_slabs=("concrete slabs", "железобетонные плиты"),
    ),
]
TopBracing = Annotated[
    str,
    Choice(
        trusses=("ГФ trusses", "фермы ГФ"),
        diaphragms=("diaphragms", "диафрагмы Д"),
        none=("none", "отсутствуют"),
    ),
]
Terrain = Annotated[
    str,
    Choice(A=("A, open country", "А, открытая местность"), B=("B, towns and forests", "Б, города и леса")),
]
Weight = Annotated[float, Measure("kPa", above=0)]
Capacity = Annotated[float, Measure("kN", above=0)]
UnitForce = Annotated[float, Measure("", least=0)]
SomePositions = Annotated[Positions, Field(min_length=1)]


class Site(Section):
    seismicity: Seismicity | None = of_site("design seismicity", "расчётная сейсмичность в баллах")
    snow_region: Region | None = of_site("snow region", "снеговой район")
    soil: Soil | None = of_site("seismic soil category", "категория грунта по сейсмическим свойствам")
    wind_region: Region | None = of_site("wind region", "ветровой район")
    terrain: Terrain | None = of_site("type of terrain for wind", "тип местности для ветровой нагрузки")


class Building(Section):
    height: Length | None = of_design("height to the column tops", "высота до верха колонн", "H")
    spans: Lengths | None = of_design("spans", "пролёты")
    truss_step: Length | None = of_design("truss step", "шаг стропильных ферм", "B")
    roof: Roof | None = of_design("roof", "покрытие")
    slab_length: Length | None = of_design(
        "length of the 3 m wide roof slabs", "длина плит покрытия шириной 3 м"
    )
    columns: Material | None = of_design("column material", "материал колонн")
    upper_column_height: Length | None = of_design(
        "height of a column above the crane girder", "высота надкрановой части колонны", "h_u"
    )
    sub_trusses: YesNo | None = of_design("sub-trusses", "подстропильные фермы")
    bridge_cranes: YesNo | None = of_design("bridge cranes", "мостовые краны")
    very_heavy_duty_cranes: YesNo | None = of_design(
        "very heavy duty cranes", "краны весьма тяжёлого режима работы"
    )
    suspended_transport: YesNo | None = of_design("suspended transport", "подвесной транспорт")
    longitudinal_truss_rows: Positions | None = of_design(
        "column rows with a longitudinal bottom-chord truss",
        "ряды колонн с продольной связевой фермой по нижним поясам",
    )


class Seismic(Section):
    beta: Factor | None = claim(
        "dynamic factor from the frame analysis", "коэффициент динамичности из расчёта каркаса", "β"
    )
    period: Period | None = claim(
        "longitudinal period (where β is not given)", "период продольных колебаний (если не задан β)", "T"
    )
    k1: Factor | None = claim("factor for tolerated damage", "коэффициент допускаемых повреждений", "K_1")
    k2: Factor | None = claim(
        "factor for the structural scheme", "коэффициент конструктивного решения", "K_2"
    )
    k_psi: Factor | None = claim("damping factor", "коэффициент рассеяния энергии", "K_ψ")


class Loads(Section):
    design_roof: Weight | None = claim("design weight of the roof", "расчётная нагрузка от покрытия", "q_1")
    design_snow: Pressure | None = claim("design snow load", "расчётная нагрузка от снега", "q_2")
    walls: Weight | None = claim("wall weight", "вес стен", "g_w")
    other_loads: YesNo | None = of_design(
        "loads that the series does not list", "нагрузки, не оговорённые в серии"
    )


class Wind(Section):
    pressure: Weight | None = claim("normative wind pressure", "нормативный скоростной напор ветра", "p_0")
    lantern_factor: Factor | None = claim(
        "height factor at the lantern", "коэффициент высоты на уровне фонаря", "k_f"
    )
    top_factor: Factor | None = claim(
        "height factor at the top chords", "коэффициент высоты на уровне верхних поясов", "k_t"
    )
    bottom_factor: Factor | None = claim(
        "height factor for the wall below", "коэффициент высоты для стены ниже ферм", "k_b"
    )


class Lantern(Section):
    span: Position | None = of_design("number of the lantern's span", "номер пролёта с фонарём")
    bays: SomePositions | None = of_design("bays under the lantern", "шаги, занятые фонарём")
    broken_at_diaphragm: YesNo | None = of_design(
        "the lantern is broken at the intermediate diaphragm", "фонарь прерван у промежуточной диафрагмы"
    )


class Block(Section):
    length: Length | None = of_design("block length", "длина блока", "L_b")
    top_bracing: TopBracing | None = of_design(
        "transverse bracing of the top chords", "поперечные связи по верхним поясам"
    )
    top_bracing_bays: Positions | None = of_design(
        "bays with a diaphragm or ГФ truss", "шаги с диафрагмами Д или фермами ГФ"
    )
    diaphragms_suffice: YesNo | None = claim(
        "sheets 34 and 35 allow diaphragms here", "диафрагмы допускаются по листам 34, 35"
    )
    bottom_truss_bays: Positions | None = of_design(
        "bays with a transverse bottom-chord truss", "шаги с поперечной связевой фермой по нижним поясам"
    )
    vertical_brace_bays: Positions | None = of_design(
        "bays with vertical braces in the column rows", "шаги с вертикальными связями по рядам колонн"
    )
    column_brace_bays: Positions | None = of_design(
        "bays with column bracing (with cranes: above the crane girders)",
        "шаги со связями по колоннам (при кранах — в надкрановой части)",
    )
    lanterns: Annotated[list[Lantern], Field(max_length=200)] | None = ask("lanterns", "фонари")


class TrussMember(Section):
    capacity: Capacity | None = claim(
        "capacity by sheets 36 and 37", "несущая способность по листам 36, 37", "N_u"
    )
    roof: UnitForce | None = claim(
        "force from a unit roof load (sheets 70, 71)",
        "усилие от единичной нагрузки с покрытия (листы 70, 71)",
        "u_1",
    )
    wall: UnitForce | None = claim(
        "force from a unit end-wall load (sheets 70, 71)",
        "усилие от единичной нагрузки с торцевой стены (листы 70, 71)",
        "u_w",
    )
    lantern: UnitForce | None = claim(
        "force from a unit lantern load (sheets 70, 71)",
        "усилие от единичной нагрузки с фонаря (листы 70, 71)",
        "u_1ф",
    )
    panels: UnitForce | None = claim(
        "force from a unit side-panel load (sheets 70, 71)",
        "усилие от единичной нагрузки с фонарных панелей (листы 70, 71)",
        "u_2",
    )
    front: UnitForce | None = claim(
        "force from a unit load before the lantern (sheets 70, 71)",
        "усилие от единичной нагрузки перед фонарём (листы 70, 71)",
        "u_3",
    )
    beside: UnitForce | None = claim(
        "force from a unit load beside the lantern (sheets 70, 71)",
        "усилие от единичной нагрузки вне фонарной зоны (листы 70, 71)",
        "u_4",
    )


class TrussMembers(Section):
    chord: TrussMember = part(TrussMember, "chord", "пояс")
    diagonal: TrussMember = part(TrussMember, "diagonal", "раскос")
    tie: TrussMember = part(TrussMember, "member У", "элемент У")


class TopTruss(Section):
    strongest_chord: Capacity | None = claim(
        "strongest chord of sheets 36 and 37 (6 m step)",
        "наибольшая несущая способность пояса по листам 36, 37 (шаг 6 м)",
        "[N]",
    )
    gusset: Thickness | None = of_design("gusset thickness", "толщина узловой фасонки", "t")
    members: TrussMembers = part(TrussMembers, "members", "элементы")


class EndMember(Section):
    mark: MemberMark | None = of_design("mark", "марка")
    wind_mark: MemberMark | None = claim(
        "mark that issue 1 gives for wind", "марка по расчёту на ветер (выпуск 1)"
    )


class EndMembers(Section):
    support_diagonal: EndMember = part(EndMember, "support diagonal", "опорный раскос")
    diagonal: EndMember = part(EndMember, "other diagonals", "остальные раскосы")
    chord: EndMember = part(EndMember, "chord (12 m step)", "пояс (шаг ферм 12 м)")


class BottomTruss(Section):
    extra_diagonal: YesNo | None = of_design(
        "an extra diagonal in the support panel", "дополнительный раскос в опорной панели"
    )
    members: EndMembers = part(EndMembers, "members", "элементы")


class BottomChord(Section):
    span: Length | None = of_design("span of the roof truss", "пролёт стропильной фермы", "L")
    panel: Position | None = of_design(
        "number of the 6 m panel, from the support", "номер панели длиной 6 м от опоры"
    )
    next_truss: YesNo | None = of_design(
        "the panel is of the truss next to the end one (6 m step)",
        "панель фермы, смежной с торцевой (шаг 6 м)",
    )
    roof_force: Force | None = claim(
        "tension from 0.9 of the roof weight, without snow",
        "растяжение от 0,9 веса покрытия, без снега",
        "N_g",
    )
    tension_capacity: Capacity | None = claim(
        "tension capacity by issue 1", "несущая способность на растяжение по выпуску 1", "N_ut"
    )
    compression_capacity: Force | None = claim(
        "compression capacity", "несущая способность на сжатие", "N_uc"
    )
    slenderness: Factor | None = claim("slenderness", "гибкость", "λ")
    joint_force: Capacity | None = claim(
        "force that the connections are designed for", "усилие, на которое рассчитано прикрепление", "N_j"
    )


class Brace(Section):
    mark: MemberMark | None = of_design("mark", "марка")
    force: Force | None = claim("compression in the basic combination", "сжатие при основном сочетании", "N")
    seismic_force: Force | None = claim(
        "compression in the seismic combination", "сжатие при особом сочетании", "N_s"
    )


class SheetLoads(Section):
    top: Force | None = claim(
        "seismic Sв on a brace by sheets 58–60", "сейсмическая Sв на связь по листам 58–60", "S_в0"
    )
    bottom: SignedForce | None = claim(
        "seismic Sн on a brace by sheets 58–60", "сейсмическая Sн на связь по листам 58–60", "S_н"
    )
    strut: Force | None = claim(
        "N in a bottom strut by sheets 58–60", "N в нижней распорке по листам 58–60", "N"
    )
    post: Force | None = claim("R on one post by sheets 58–60", "R на одну стойку по листам 58–60", "R")
    wind_top: Force | None = claim(
        "wind Sв on a brace by sheets 58–60", "ветровая Sв на связь по листам 58–60", "W_в"
    )
    wind_bottom: SignedForce | None = claim(
        "wind Sн on a brace by sheets 58–60", "ветровая Sн на связь по листам 58–60", "W_н"
    )
    wind_strut: Force | None = claim(
        "wind N in a bottom strut by sheets 58–60", "ветровое N в нижней распорке по листам 58–60", "N_w"
    )
    wind_post: Force | None = claim(
        "wind R on one post by sheets 58–60", "ветровая R на одну стойку по листам 58–60", "R_w"
    )


class Row(Section):
    vertical_brace: MemberMark | None = of_design("vertical brace", "вертикальная связь")
    top_strut: MemberMark | None = of_design(
        "strut at the post tops (slab roofs)", "распорка по верху стоек (при плитах)"
    )
    strut: MemberMark | None = of_design("strut at the bottom chords", "распорка по нижним поясам")
    post: MemberMark | None = of_design("post that loads the column bracing", "связевая опорная стойка")
    end_post: MemberMark | None = of_design(
        "post at the end braces (slab roofs)", "стойка у торцевых связей (при плитах)"
    )
    posts: Position | None = claim(
        "posts that share the load (with cranes: of one braced panel)",
        "число стоек, передающих нагрузку (при кранах — с одной связевой панели)",
        "n_p",
    )
    frame_reaction: Force | None = claim(
        "frame reaction that acts with R and Sв", "реакция в плоскости рамы совместно с R и Sв", "H_x"
    )
    frame_reaction_alone: Force | None = claim(
        "greatest frame reaction without them", "наибольшая реакция в плоскости рамы без R и Sв", "H_x0"
    )
    slab_fixings: Position | None = claim(
        "slab fixings to posts in a line of slabs", "число креплений ряда плит к стойкам", "m"
    )
    sheet_loads: SheetLoads = part(
        SheetLoads,
        "loads by the lost sheets 58–60 (where no formula survives)",
        "нагрузки по утраченным листам 58–60 (где формулы не сохранились)",
    )


class Rows(Section):
    edge: Row = part(Row, "edge row", "крайний ряд")
    middle: Row = part(Row, "middle row", "средний ряд")


class Details(Section):
    brace_joints: Joints | None = of_design("joints of the braces", "крепление связей")
    top_chords_welded_to_posts: YesNo | None = of_design(
        "top chords are welded to the posts", "верхние пояса приварены к опорным стойкам"
    )
    top_struts_and_ties: YesNo | None = of_design(
        "struts and ties on the top chords (with deck: under lanterns)",
        "распорки и растяжки по верхним поясам (при настиле — под фонарями)",
    )
    bottom_struts_and_ties: YesNo | None = of_design(
        "struts and ties on the bottom chords", "распорки и растяжки по нижним поясам"
    )
    top_joint_force: Force | None = of_design(
        "force that top struts and ties are fixed for", "усилие крепления верхних распорок и растяжек", "N_j"
    )
    bottom_joints_for_capacity: YesNo | None = of_design(
        "bottom struts and diagonals are fixed for their capacity",
        "нижние распорки и раскосы закреплены по несущей способности",
    )
    deck_fixed_in_every_corrugation: YesNo | None = of_design(
        "diaphragm deck is fixed in every corrugation at every support",
        "настил диафрагм закреплён в каждой волне на всех опорах",
    )
    diaphragm_openings: YesNo | None = of_design("openings in the diaphragms", "отверстия в диафрагмах")
    braking_beams: YesNo | None = of_design("braking beams", "тормозные балки")
    column_head_embeds: YesNo | None = of_design(
        "embeds in the column heads for bearing and horizontal reactions",
        "закладные детали в оголовках колонн для опорных давлений и горизонтальных реакций",
    )
    offcut_flange: Thickness | None = of_design(
        "flange of the I-beam offcut in ГФ joints", "полка обрезка двутавра в узлах ГФ", "t_f"
    )
    slab_weld_capacity: Capacity | None = claim(
        "capacity of a slab's end weld by sheet 29",
        "несущая способность торцевого шва плиты по листу 29",
        "S_u",
    )


class RoofDesign(Design):
    site: Site = part(Site, "site", "площадка")
    building: Building = part(Building, "building", "здание")
    seismic: Seismic = part(Seismic, "seismic factors", "коэффициенты сейсмической нагрузки")
    loads: Loads = part(Loads, "loads", "нагрузки")
    wind: Wind = part(
        Wind,
        "wind on the end wall (needed for steel columns with cranes)",
        "ветер на торец (обязателен при стальных колоннах с кранами)",
    )
    blocks: Annotated[list[Block], Field(min_length=1, max_length=50)] | None = ask(
        "seismic blocks", "сейсмические блоки"
    )
    top_trusses: Annotated[list[TopTruss], Field(min_length=1, max_length=200)] | None = ask(
        "ГФ trusses, one for each span in order", "фермы ГФ, по одной записи на каждый пролёт"
    )
    bottom_truss: BottomTruss = part(
        BottomTruss, "end bracing truss at the bottom chords", "торцевая связевая ферма по нижним поясам"
    )
    bottom_chords: Annotated[list[BottomChord], Field(min_length=1, max_length=200)] | None = ask(
        "bottom chords of the roof trusses in the end bracing",
        "нижние пояса стропильных ферм в торцевой связевой ферме",
    )
    rows: Rows = part(Rows, "column rows", "ряды колонн")
    braces: Annotated[list[Brace], Field(min_length=1, max_length=200)] | None = ask(
        "other struts and diagonals with known forces", "прочие распорки и раскосы с известными усилиями"
    )
    details: Details = part(Details, "details", "узлы и детали")

    def contradictions(self) -> Iterator[tuple[KeyPath, Text]]:
        spans = len(self.building.spans or ())
        for row in self.building.longitudinal_truss_rows or ():
            if spans and row > spans + 1:
                yield (
                    ("building", "longitudinal_truss_rows"),
                    _NO_SUCH_ROW.format(number=row, count=spans + 1),
                )
        for position, block in enumerate(self.blocks or ()):
            for index, lantern in enumerate(block.lanterns or ()):
                if spans and lantern.span and lantern.span > spans:
                    yield (
                        ("blocks", position, "lanterns", index, "span"),
                        _NO_SUCH_SPAN.format(number=lantern.span, count=spans),
                    )
            yield from self._stray_bays(("blocks", position), block)

    def _stray_bays(self, path: KeyPath, block: Block) -> Iterator[tuple[KeyPath, Text]]:
        if not (block.length and self.building.truss_step):
            return
        count = steps_in(block.length, self.building.truss_step)
        if self.building.roof != "concrete_slabs":
            yield from bays_beyond((*path, "top_bracing_bays"), block.top_bracing_bays, count)
        yield from bays_beyond((*path, "bottom_truss_bays"), block.bottom_truss_bays, count)
        yield from bays_beyond((*path, "vertical_brace_bays"), block.vertical_brace_bays, count)
        yield from bays_beyond((*path, "column_brace_bays"), block.column_brace_bays, count)
        for index, lantern in enumerate(block.lanterns or ()):
            yield from bays_beyond((*path, "lanterns", index, "bays"), lantern.bays, count)
