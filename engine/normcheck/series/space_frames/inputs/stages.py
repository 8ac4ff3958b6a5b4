"""What was measured and done in the shop, on site and under test."""

from typing import Annotated

from pydantic import Field

from normcheck.facts.fields import (
    Area,
    Count,
    Factor,
    Force,
    Gap,
    Mass,
    Percentage,
    Position,
    Positions,
    Temperature,
    Thickness,
    YesNo,
)
from normcheck.facts.kinds import Choice, Measure, Whole
from normcheck.facts.sections import Section, ask, claim, of_design, part
from normcheck.series.space_frames.inputs.costs import SteelClass
from normcheck.series.space_frames.inputs.members import SectionArea, Sizes
from normcheck.series.space_frames.inputs.topics import Minutes
from normcheck.series.space_frames.measures import Movement, Plan, RoofLoad, Strength

# An empty list of measurements would meet every tolerance.
_MEASURED = Field(min_length=1, max_length=10_000)
Deviations = Annotated[list[Movement], _MEASURED]
Defects = Annotated[list[Gap], _MEASURED]
Angles = Annotated[list[Annotated[float, Measure("deg", least=-180, most=180)]], _MEASURED]
Shares = Annotated[list[Percentage], _MEASURED]
Counts = Annotated[list[Count], _MEASURED]
Temperatures = Annotated[list[Temperature], _MEASURED]
FireTimes = Annotated[list[Minutes], _MEASURED]
TestLoads = Annotated[list[RoofLoad], Field(min_length=1, max_length=200)]
Residuals = Annotated[list[Gap], Field(min_length=2, max_length=200)]
TubeSizes = Annotated[list[Thickness], Sizes("89x4 mm")]
Shifts = Annotated[int, Whole(1, 4)]
BarForce = Annotated[float, Measure("kN", above=0)]
ShopKind = Annotated[
    str,
    Choice(
        flattened_tubes=("tubes with flattened ends", "трубы со сплющенными концами"),
        screwed_tubes=("tubes screwed into nodes", "трубы на осевых болтах"),
        long_members=("long rolled members", "длинноразмерные прокатные элементы"),
        other=("other", "иные"),
    ),
]
Method = Annotated[
    str,
    Choice(
        whole_by_cranes=("whole roof, by one or two cranes", "целиком одним-двумя кранами"),
        at_the_spot=("blocks assembled at the lifting spot", "блоками со сборкой у места подъёма"),
        line=("blocks from an assembly line", "блоками со сборочной линии"),
        conveyor=("blocks from a conveyor", "блоками с конвейера"),
        other=("other", "иной"),
    ),
]
DeckLaid = Annotated[
    str,
    Choice(
        whole=("all of it", "весь"),
        part=("a part", "часть"),
        none=("none yet", "не уложен"),
        no_deck=("the roof has no steel deck", "стального настила в кровле нет"),
    ),
]
TestKind = Annotated[
    str,
    Choice(static=("static", "статические"), fire=("fire", "огневые"), dynamic=("dynamic", "динамические")),
]
TestKinds = Annotated[list[TestKind], Field(min_length=1)]
Failure = Annotated[
    str,
    Choice(
        none=("no failure", "без разрушения"),
        tension=("a bar failed in tension", "разрушение растянутого стержня"),
        strut=("a strut failed", "разрушение сжатого стержня"),
    ),
]


class Trade(Section):
    labour: Factor | None = claim("man-shifts a block", "трудоёмкость, чел.-смен на блок", "q")
    workers: Position | None = of_design("workers in a shift", "число рабочих в смену", "K")


Trades = Annotated[list[Trade], Field(min_length=1, max_length=20)]


class FlattenedTubes(Section):
    hot: YesNo | None = of_design("ends flattened hot", "концы сплющиваются в горячем состоянии")
    tube: TubeSizes | None = of_design("largest tube: diameter × wall", "наибольшая труба: диаметр × стенка")
    temperatures: Temperatures | None = of_design("heating temperature", "температура нагрева", "t")
    heated_length: Thickness | None = of_design("heated length", "длина нагреваемого участка", "l")
    steel_class: SteelClass | None = of_design("steel class", "класс стали")
    cross_cracks: YesNo | None = of_design(
        "bars with cracks other than lengthwise were kept", "оставлены стержни с непродольными трещинами"
    )
    taper: Factor | None = of_design(
        "run of the taper per unit of rise", "заложение уклона переходной части", "n"
    )
    press: Force | None = of_design("force of the press", "усилие пресса", "P")
    primer_coats: Count | None = of_design("coats of primer", "число слоёв грунтовки", "n")
    bare_ends: Defects | None = of_design(
        "length left unprimed at the ends", "длина негрунтованных концов", "l"
    )
    length: Deviations | None = of_design("deviation of bar length", "отклонение длины стержня", "Δ")
    flat_length: Deviations | None = of_design(
        "deviation of the flat length", "отклонение длины сплющенной части", "Δ"
    )
    twist: Angles | None = of_design("twist of the flat ends", "пропеллерность сплющенных концов", "Δ")
    angle: Angles | None = of_design(
        "deviation of the angle of cut and flattening", "отклонение угла реза и сплющивания", "Δ"
    )
    dents: Defects | None = of_design("depth of dents", "глубина вмятин", "Δ")
    wall_gap: Defects | None = of_design("gap between the flattened walls", "зазор между стенками", "Δ")


class ScrewedTubes(Section):
    assembled_length: Deviations | None = of_design(
        "deviation of the assembled length", "отклонение длины элемента в сборе", "Δ"
    )
    bow: Defects | None = of_design("bow per metre of bar", "искривление на 1 м длины стержня", "Δ")
    cleaned_width: Defects | None = of_design("width cleaned beside the weld", "ширина зачистки у шва", "b")
    bolt_class: Factor | None = of_design("strength class of the bolts", "класс прочности болтов")
    bolt_bow: Defects | None = of_design("bow of a bolt", "искривление стержня болта", "Δ")
    repeated_heat_treatments: Count | None = of_design(
        "repeats of the heat treatment", "число повторных термообработок", "n"
    )
    deep_tears: YesNo | None = of_design(
        "thread tears deeper than the pitch diameter", "рванины резьбы глубже среднего диаметра"
    )
    torn_thread: Shares | None = of_design(
        "torn share of the whole thread", "доля рванин в общей длине резьбы", "η"
    )
    torn_turn: Shares | None = of_design("torn share of one turn", "доля рванин в одном витке", "η")
    cast_sleeves: YesNo | None = of_design("sleeves are cast", "втулки литые")
    cavities: Counts | None = of_design(
        "cavities in each sleeve over 3 mm (raw faces) or 1.5 mm (machined)",
        "число раковин на втулке крупнее 3 мм (на обработанных поверхностях — 1,5 мм)",
        "n",
    )
    node_blanks: Deviations | None = of_design(
        "deviation of a node blank", "отклонение заготовки узлового элемента", "Δ"
    )
    bolt_capacity: Force | None = claim(
        "design capacity of a bolt", "расчётная несущая способность болта", "N_b"
    )
    bolt_test_load: Force | None = of_design(
        "test load on bolts and nodes", "испытательная нагрузка на болты и узлы", "P_t"
    )
    bar_tension: Force | None = claim(
        "design tension of a bar", "расчётное растягивающее усилие стержня", "N"
    )
    bar_test_load: Force | None = of_design("test load on bars", "испытательная нагрузка на стержни", "P_t")
    tested: Position | None = of_design("specimens tested", "испытано образцов", "n_1")
    failed: Count | None = of_design("specimens that failed", "не выдержали испытания")
    retested: Count | None = of_design("specimens in the retest", "испытано повторно", "n_2")
    failed_again: Count | None = of_design(
        "specimens that failed the retest", "не выдержали повторного испытания"
    )


class LongMembers(Section):
    drilled_in_jig: YesNo | None = of_design(
        "all holes drilled in a jig", "все отверстия просверлены по кондуктору"
    )
    loose_bars: Deviations | None = of_design(
        "deviation in size of a loose bar", "отклонение размера стержня, отправляемого россыпью", "Δ"
    )
    clearance: Gap | None = of_design(
        "nominal hole less bolt diameter", "номинальная разность диаметров отверстия и болта", "δ"
    )
    holes: Deviations | None = of_design("deviation of hole diameter", "отклонение диаметра отверстия", "Δ")
    brace_groups: Deviations | None = of_design(
        "deviation between hole groups in braces", "отклонение между группами отверстий в раскосах", "Δ"
    )
    chord_groups: Deviations | None = of_design(
        "deviation between hole groups in chords", "отклонение между группами отверстий в поясах", "Δ"
    )
    within_groups: Deviations | None = of_design(
        "deviation between holes of a group", "отклонение между отверстиями в группе", "Δ"
    )
    hole_to_bevel: Deviations | None = of_design(
        "deviation from the end hole to the bevel", "отклонение от крайнего отверстия до скоса", "Δ"
    )
    blocks_made: Position | None = of_design("blocks of one type made", "изготовлено однотипных блоков")
    trial_assembled: Positions | None = of_design(
        "serial numbers of the blocks trial-assembled", "номера блоков, прошедших контрольную сборку"
    )


class Fabrication(Section):
    kind: ShopKind | None = of_design(
        "kind of members, if the system does not say", "вид элементов, если он не следует из системы"
    )
    flattened_tubes: FlattenedTubes = part(
        FlattenedTubes, "tubes with flattened ends", "трубы со сплющенными концами"
    )
    screwed_tubes: ScrewedTubes = part(ScrewedTubes, "tubes screwed into nodes", "трубы на осевых болтах")
    long_members: LongMembers = part(LongMembers, "long rolled members", "длинноразмерные прокатные элементы")


class AssemblyLine(Section):
    blocks: Position | None = of_design("blocks in all", "общее число блоков", "n")
    shifts: Shifts | None = of_design("shifts a day", "число смен в сутки", "A")
    days: Factor | None = of_design("days allowed", "заданная продолжительность, дней", "T_0")
    trades: Trades | None = ask(
        "steelwork, services and building work",
        "сборка металлоконструкций, монтаж коммуникаций, строительные работы",
    )
    stock: Percentage | None = of_design("stock of members in store", "запас конструкций на складе", "η")


class Deck(Section):
    at_lifting: DeckLaid | None = of_design(
        "steel deck fixed before lifting", "настил, закреплённый до подъёма"
    )
    laid: Plan | None = of_design("size of the part laid", "размеры уложенной части")
    symmetric: YesNo | None = of_design("laid symmetrically", "настил уложен симметрично")
    chord_number: Factor | None = of_design(
        "number of the I-beam of the top chords", "номер двутавра верхних поясов"
    )
    bundle: Mass | None = of_design(
        "heaviest bundle of sheets put on the block", "наибольшая масса пачки настила на блоке", "m"
    )
    crane_too_small: YesNo | None = of_design(
        "the crane cannot lift a decked block", "грузоподъёмность крана недостаточна для блока с настилом"
    )
    rivet_pitch: Thickness | None = of_design(
        "greatest pitch of the sheet rivets", "наибольший шаг заклёпок между листами", "s"
    )
    screwed_in_every_trough: YesNo | None = of_design(
        "screwed in every trough to every I chord",
        "настил закреплён в каждой волне на каждом двутавровом поясе",
    )
    insulated: YesNo | None = of_design("deck comes with its insulation", "настил с утеплителем")
    plug_welded: YesNo | None = of_design("deck fixed by plug welds", "настил крепится электрозаклёпками")


class Erection(Section):
    method: Method | None = of_design("how the roof is assembled and lifted", "способ сборки и монтажа")
    fully_finished: YesNo | None = of_design(
        "lifted fully finished, not as bare steelwork", "поднимается в полной строительной готовности"
    )
    roof_area: Area | None = of_design("area of the whole roof", "площадь всего покрытия", "A")
    cutting: YesNo | None = of_design("members cut on site", "резка элементов на монтаже")
    undesigned_welding: YesNo | None = of_design(
        "site welding that the design does not show", "сварка на монтаже, не предусмотренная проектом"
    )
    blocks_a_day: Factor | None = of_design(
        "blocks erected a day", "интенсивность монтажа, блоков в сутки", "i"
    )
    assembly_supports: Deviations | None = of_design(
        "deviation in level of the assembly supports", "отклонение отметок сборочных опор", "Δ"
    )
    column_levels: Deviations | None = of_design(
        "deviation in level of the column tops", "отклонение отметок верха колонн", "Δ"
    )
    column_plumb: Deviations | None = of_design(
        "deviation of the column tops from plumb", "отклонение верха колонн от вертикали", "Δ"
    )
    line: AssemblyLine = part(AssemblyLine, "assembly line or conveyor", "сборочная линия или конвейер")
    deck: Deck = part(Deck, "steel deck", "стальной настил")


class StaticTest(Section):
    loads: TestLoads | None = claim(
        "load after each step, from the first", "нагрузка после каждой ступени, начиная с первой"
    )
    hold: Minutes | None = of_design("shortest hold at a step", "наименьшая выдержка на ступени", "τ")
    rest: Minutes | None = of_design(
        "rest before the residual deflection is read",
        "выдержка без нагрузки до замера остаточного прогиба",
        "τ",
    )
    both_patterns: YesNo | None = of_design(
        "loaded both symmetrically and on one side", "выполнены симметричное и одностороннее загружения"
    )
    deflection: Gap | None = claim(
        "deflection under the full normative load", "прогиб при полной нормативной нагрузке", "f"
    )
    residuals: Residuals | None = claim(
        "residual deflection after each loading", "остаточный прогиб после каждого нагружения", "f_r"
    )
    before_production: YesNo | None = of_design(
        "tested before series production and after each major change",
        "испытана до серийного выпуска и после каждого существенного изменения",
    )
    failure: Failure | None = of_design("how the test ended", "чем закончилось испытание")
    overload: Factor | None = claim(
        "load reached over the design load", "отношение достигнутой нагрузки к расчётной", "K_ф"
    )
    actual_strength: Strength | None = claim(
        "actual yield strength of the governing bar",
        "фактический предел текучести определяющего стержня",
        "σ_ф",
    )
    design_area: SectionArea | None = claim(
        "design area of the governing bar", "проектная площадь определяющего стержня", "F_d"
    )
    actual_area: SectionArea | None = claim(
        "actual area of the governing bar", "фактическая площадь определяющего стержня", "F_ф"
    )
    design_phi: Factor | None = claim(
        "buckling factor at the design strength", "коэффициент φ при расчётном сопротивлении", "φ_d"
    )
    actual_phi: Factor | None = claim(
        "buckling factor at the actual strength", "коэффициент φ при фактическом сопротивлении", "φ_ф"
    )
    bar_force: BarForce | None = claim(
        "force in the governing bar at the load reached",
        "усилие в определяющем стержне при достигнутой нагрузке",
        "N_q",
    )
    bar_capacity: Force | None = claim(
        "design capacity of the governing bar", "предельное расчётное усилие определяющего стержня", "N_u"
    )


class Tests(Section):
    kinds: TestKinds | None = of_design("tests carried out", "проведённые испытания")
    fire_times: FireTimes | None = claim(
        "time to failure of each specimen", "время до разрушения каждого образца", "τ"
    )
    static: StaticTest = part(StaticTest, "static test", "статическое испытание")
