"""What a design says for the seismic checks."""

from typing import Annotated

from normcheck.facts.fields import Force, Gap, Length, Material, Period, Position, Stiffness, YesNo
from normcheck.facts.kinds import Measure, Whole
from normcheck.facts.sections import Section, ask, claim, of_design, part
from normcheck.series.space_frames.inputs.members import Radius
from normcheck.series.space_frames.measures import Modulus, RoofLoad

DamageFactor = Annotated[float, Measure("", above=0, most=1)]


class TimeHistory(Section):
    peak: Annotated[float, Measure("cm/s2", always_shown_so=True, above=0)] | None = claim(
        "least peak acceleration of the records", "наименьшая амплитуда расчётных акселерограмм", "a"
    )
    k1: DamageFactor | None = claim(
        "damage factor in that analysis", "коэффициент повреждений в этом расчёте", "K_1"
    )
    sway: Gap | None = claim("greatest sway of the column tops", "наибольшее перемещение верха колонн", "Δ_t")
    deflection: Gap | None = claim("greatest seismic deflection", "наибольший сейсмический прогиб", "w_t")


class Seismic(Section):
    k1: DamageFactor | None = claim(
        "factor for tolerated damage", "коэффициент допускаемых повреждений", "K_1"
    )
    k2: Annotated[float, Measure("", above=0, most=10)] | None = claim(
        "structural factor, if refined by tests",
        "коэффициент конструктивного решения, если уточнён испытаниями",
        "K_2",
    )
    modes: Annotated[int, Whole(1, 50)] | None = of_design("modes to combine", "число учитываемых форм", "n")
    vertical_period: Period | None = claim(
        "vertical period in the project's own analysis",
        "период вертикальных колебаний по расчёту проекта",
        "T_p",
    )
    vertical_on_supports: YesNo | None = claim(
        "capitals, column joints, brackets and overturning are checked with the vertical load",
        "капители, опорные узлы, крановые консоли и опрокидывание проверены с вертикальной составляющей",
    )
    time_history: TimeHistory | None = ask("time-history analysis", "расчёт на акселерограммы")


class Columns(Section):
    count: Position | None = claim("columns in the block", "число колонн в отсеке", "n")
    material: Material | None = of_design("column material", "материал колонн")
    modulus: Modulus | None = claim("modulus of the columns", "модуль упругости колонн", "E_c")
    height: Length | None = of_design(
        "column height; with capitals, to the roof's centre of mass",
        "высота колонн; при капителях — до центра масс покрытия",
        "h_c",
    )
    bracket_height: Length | None = of_design(
        "height to the top of the crane bracket", "высота до верха крановой консоли"
    )
    weight_below_roof: Force | None = claim(
        "combined weight of columns, walls, crane girders and cranes",
        "вес колонн, стен, подкрановых балок и кранов в особом сочетании",
        "G",
    )
    walls_stiffen: YesNo | None = claim("the walls stiffen the frame", "стены влияют на жёсткость каркаса")


class Sway(Section):
    inertia: Annotated[float, Measure("cm4", always_shown_so=True, above=0)] | None = claim(
        "moment of inertia of a column", "момент инерции колонны", "I"
    )
    radius_of_gyration: Radius | None = claim(
        "radius of gyration of a steel column", "радиус инерции стальной колонны", "i"
    )
    size: Length | None = of_design(
        "size of a concrete column that way", "размер сечения железобетонной колонны", "b_c"
    )
    stiffness: Stiffness | None = claim(
        "stiffness of the block, if braced or of unequal columns",
        "жёсткость отсека при связях или разных колоннах",
        "C",
    )


class Sways(Section):
    transverse: Sway = part(Sway, "across the building", "поперёк здания")
    longitudinal: Sway = part(Sway, "along the building", "вдоль здания")


class SeismicJoint(Section):
    width: Gap | None = of_design("width of the seismic joint", "ширина антисейсмического шва", "a")
    neighbour_sway: Gap | None = claim("seismic sway of the next block", "перемещение смежного отсека", "Δ_2")
    tilt: Gap | None = claim("closing of the joint by tilt", "взаимное смещение от кренов", "Δ_0")
    full_height: YesNo | None = of_design("runs the full height", "шов выполнен на всю высоту")
    is_settlement_joint: YesNo | None = of_design("is a settlement joint too", "шов совпадает с осадочным")
    through_foundation: YesNo | None = of_design("cuts the foundation", "шов разрезает фундамент")


class WallPosts(Section):
    wall_weight: RoofLoad | None = claim(
        "combined weight of the hung walls", "вес навесных стен в особом сочетании", "g_w"
    )
    spacing: Length | None = of_design("post spacing", "шаг стоек фахверка", "s")
    span: Length | None = claim("longest span of a post", "наибольший пролёт стойки", "l_p")
    moment_capacity: Annotated[float, Measure("kN*m", above=0)] | None = claim(
        "bending capacity of a post", "несущая способность стойки на изгиб", "M_u"
    )
