"""What a design says of its costs. Money is a plain number, in any one currency."""

from typing import Annotated

from pydantic import Field

from normcheck.facts.fields import Distance, Factor, Mass, Percentage, SignedForce, YesNo
from normcheck.facts.kinds import Choice, Measure, Whole
from normcheck.facts.sections import Section, ask, claim, of_design, of_site
from normcheck.series.space_frames.measures import RolledStrength, RoofLoad

Money = Annotated[float, Measure("", least=0)]
SignedLength = Annotated[float, Measure("m", bare=True, least=-10_000, most=10_000)]
SteelClass = Annotated[str, Choice("С38/23", "С44/29", "С46/33", "С52/40", "С60/45", "С70/60", "С85/75")]
ZoneBars = Annotated[
    str,
    Choice(
        along=("chords along a", "пояса вдоль a"),
        across=("chords along b", "пояса вдоль b"),
        end_truss=("end truss chords", "пояса торцевых ферм"),
        braces=("braces", "раскосы"),
    ),
]
CellShape = Annotated[
    str,
    Choice(
        rectangular=("rectangular cell", "прямоугольная ячейка"),
        square=("square cell", "квадратная ячейка"),
        equal_bars=("all bars of one length", "все стержни одной длины"),
    ),
]


class Zone(Section):
    """Bars of one section. Their number is area/(a·b) + along/a + across/b + extra; terms may be left out."""

    bars: ZoneBars | None = of_design("kind of bars", "вид стержней")
    area: Annotated[float, Measure("m2", least=0)] | None = claim(
        "number of bars: the term over a·b", "число стержней: слагаемое, делимое на a·b"
    )
    along: SignedLength | None = claim("the term over a", "слагаемое, делимое на a")
    across: SignedLength | None = claim("the term over b", "слагаемое, делимое на b")
    extra: Annotated[int, Whole(-1000, 1000)] | None = claim("the constant term", "постоянное слагаемое")
    force: SignedForce | None = claim(
        "force at the slab's own cell and depth, tension positive",
        "усилие при проектных ячейке и высоте, растяжение со знаком плюс",
    )
    paired_force: SignedForce | None = claim(
        "force in the paired brace of an end truss", "усилие в парном раскосе торцевой фермы"
    )
    end_length: Distance | None = of_design("length of end truss in the zone", "длина торцевой фермы в зоне")
    resistance: RolledStrength | None = claim(
        "design resistance, if its own", "расчётное сопротивление, если своё"
    )
    steel_class: SteelClass | None = of_design("steel class, if its own", "класс стали, если свой")
    slenderness: Factor | None = claim("slenderness, if that sizes the bars", "гибкость, если подбор по ней")
    specific_radius: Factor | None = claim("radius of gyration over √A", "удельный радиус инерции", "ρ")
    roof_load: RoofLoad | None = claim(
        "roof load that bends a continuous chord", "нагрузка от кровли, изгибающая неразрезной пояс"
    )
    specific_modulus: Factor | None = claim(
        "plastic modulus over A^1.5", "удельный пластический момент сопротивления", "w_p"
    )


class Economy(Section):
    cell_shape: CellShape | None = of_design("what the search may vary", "форма ячейки при поиске")
    steel_class: SteelClass | None = of_design("steel class", "класс стали")
    steel_cost: Money | None = claim("cost of a tonne of bars", "стоимость тонны стержней", "C_m")
    node_cost: Money | None = claim("cost of a node", "стоимость узла", "C_u")
    bar_cost: Money | None = claim("cost of making and fixing a bar", "стоимость передела на стержень", "C_s")
    deck_cost: Money | None = claim(
        "cost of 1 m² of roofing per metre of its span", "стоимость 1 м² кровли на метр её пролёта", "C_k"
    )
    wall_cost: Money | None = claim("cost of 1 m² of wall", "стоимость 1 м² стены", "C_st")
    wall_length: Distance | None = of_design("length of wall per slab", "длина стен на одну плиту", "L")
    upkeep: Percentage | None = claim("yearly renewal and repair", "годовые отчисления и ремонт", "H_n")
    heating_cost: Money | None = claim(
        "yearly cost of heating and ventilating 1 m³", "годовые расходы на отопление и вентиляцию 1 м³", "P_n"
    )
    far_north: YesNo | None = of_site("in the Far North", "Крайний Север или приравненная местность")
    node_mass: Mass | None = claim("mass of a node with its bolts", "масса узла с болтами", "m_u")
    node_class: Annotated[int, Whole(1, 4)] | None = of_design(
        "class of the node by complexity", "класс сложности узловой детали"
    )
    sections_from_optimisation: YesNo | None = claim(
        "sections or forces taken from the optimisation",
        "сечения или усилия взяты из оптимизационного расчёта",
    )
    zones: Annotated[list[Zone], Field(min_length=1, max_length=200)] | None = ask(
        "own zones, in place of those of the bar model", "свои зоны унификации вместо зон стержневой модели"
    )
