"""What a space-frame design says."""

from collections.abc import Iterator
from typing import Annotated

from pydantic import Field

from normcheck.facts.fields import Length, Region, Seismicity, Soil, Temperature, YesNo
from normcheck.facts.kinds import Choice, Whole
from normcheck.facts.sections import Design, Section, ask, claim, of_design, of_site, part
from normcheck.facts.tabular import Links, Points
from normcheck.files.parsed import KeyPath
from normcheck.quantities.numbers import at_most
from normcheck.series.space_frames.inputs.base_code import BaseCode
from normcheck.series.space_frames.inputs.consistency import hangers_outside, model_contradictions
from normcheck.series.space_frames.inputs.costs import Economy
from normcheck.series.space_frames.inputs.details import (
    BlockDetails,
    Cranes,
    Details,
    Lantern,
    NodeBolts,
    ShearBolts,
    TubeJoints,
    Variant,
)
from normcheck.series.space_frames.inputs.fans import Fan
from normcheck.series.space_frames.inputs.loads import Hanger, Loads, SupportSprings
from normcheck.series.space_frames.inputs.members import (
    MOST_BARS,
    MOST_NODES,
    Bar,
    Members,
    Node,
    OwnSection,
)
from normcheck.series.space_frames.inputs.seismic import Columns, Seismic, SeismicJoint, Sways, WallPosts
from normcheck.series.space_frames.inputs.slab import Slab
from normcheck.series.space_frames.inputs.stages import Erection, Fabrication, Tests
from normcheck.series.space_frames.inputs.topics import (
    CatalogueBlock,
    Eccentricities,
    Fire,
    Plasticity,
    Prestress,
)
from normcheck.series.space_frames.measures import (
    Modulus,
    Movement,
    Plan,
    RolledStrength,
    RoofLoad,
    Strength,
    Stress,
)
from normcheck.text import Text

__all__ = ["Hanger", "Loads", "Modulus", "Movement", "RoofLoad", "SpaceFrameDesign", "Strength", "Stress"]

_BOTH_WAYS = Text(
    "the supports cannot both yield and be immovable; leave out this or slab.immovable_supports",
    "опоры не могут быть и податливыми, и несмещаемыми; уберите этот ключ или slab.immovable_supports",
)
_SMALL_HOLE = Text("the hole is smaller than the bolt", "отверстие меньше болта")
_SMALL_BLOCK = Text("the block is smaller than the slab", "отсек меньше самой плиты")

Aggression = Annotated[
    str,
    Choice(
        none=("not aggressive", "неагрессивная"),
        weak=("weakly aggressive", "слабоагрессивная"),
        medium=("moderately aggressive", "среднеагрессивная"),
        strong=("strongly aggressive", "сильноагрессивная"),
    ),
]
Lanterns = Annotated[
    str,
    Choice(
        none=("none", "без фонарей"),
        rooflights=("rooflights", "зенитные"),
        aeration=("aeration", "светоаэрационные"),
    ),
]


class Site(Section):
    seismicity: Seismicity | None = of_site("seismicity", "сейсмичность в баллах")
    soil: Soil | None = of_site("seismic soil category", "категория грунта по сейсмическим свойствам")
    recurrence: Annotated[int, Whole(1, 3)] | None = of_site(
        "earthquake recurrence category", "категория повторяемости землетрясений"
    )
    snow_region: Region | None = of_site("snow region", "снеговой район")
    wind_region: Region | None = of_site("wind region", "ветровой район")
    winter_temperature: Temperature | None = of_site(
        "design winter temperature", "расчётная зимняя температура", "t"
    )
    permafrost: YesNo | None = of_site("permafrost", "вечномёрзлые грунты")
    subsiding_soil: YesNo | None = of_site("subsiding soil", "просадочные грунты")
    mined_ground: YesNo | None = of_site("mined ground", "горные выработки")


class Building(Section):
    height: Length | None = of_design("height to the slab underside", "высота до низа конструкции", "H")
    heated: YesNo | None = of_design("heated", "здание отапливается")
    bridge_cranes: YesNo | None = of_design("bridge cranes", "мостовые краны")
    suspended_cranes: YesNo | None = of_design("suspended cranes", "подвесные краны")
    multi_span: YesNo | None = of_design("several slabs or spans", "несколько плит или пролётов")
    block: Plan | None = of_design(
        "plan of a block of several slabs", "размеры в плане отсека из нескольких плит", "L_b"
    )
    seismic_joints: YesNo | None = of_design("seismic joints", "антисейсмические швы")
    roof_steps: YesNo | None = of_design("steps in the roof", "перепады высот кровли")
    lanterns: Lanterns | None = of_design("lanterns", "фонари")
    bearing_walls: YesNo | None = of_design("bearing walls meet the slab", "к плите примыкают несущие стены")
    wall_posts: YesNo | None = of_design("wall posts or partitions", "стойки фахверка или перегородки")
    aggression: Aggression | None = of_site("environment", "среда")
    high_heat: YesNo | None = of_site("high temperatures", "воздействие высоких температур")
    high_humidity: YesNo | None = of_site("high humidity", "повышенная влажность")
    especially_important: YesNo | None = of_design("especially important", "особо ответственное здание")
    auxiliary: YesNo | None = of_design(
        "auxiliary works, or a store without valuable equipment",
        "вспомогательное производство или склад без ценного оборудования",
    )


class Steel(Section):
    ry: RolledStrength | None = claim(
        "design resistance of the steel", "расчётное сопротивление стали", "R_y"
    )
    modulus: Modulus | None = claim("modulus of elasticity", "модуль упругости", "E")


class SpaceFrameDesign(Design):
    site: Site = part(Site, "site", "площадка")
    building: Building = part(Building, "building", "здание")
    seismic: Seismic = part(Seismic, "seismic design", "расчёт на сейсмику")
    slab: Slab = part(Slab, "slab", "структурная плита")
    members: Members = part(Members, "sections by layer", "сечения по слоям")
    sections: Annotated[list[OwnSection], Field(max_length=1000)] | None = ask(
        "sections of particular bars", "сечения отдельных стержней"
    )
    nodes: (
        Annotated[list[Node], Field(min_length=4, max_length=MOST_NODES), Points(directions="support")] | None
    ) = ask("own nodes, in place of the generated lattice", "свои узлы вместо решётки по параметрам")
    bars: (
        Annotated[
            list[Bar],
            Field(min_length=1, max_length=MOST_BARS),
            Links("nodes", named_by_layer=("layer", "section"), numbered_in=(("sections", "bars"),)),
        ]
        | None
    ) = ask("own bars", "свои стержни")
    steel: Steel = part(Steel, "steel", "сталь")
    loads: Loads = part(Loads, "loads on the roof", "нагрузки на покрытие")
    hangers: Annotated[list[Hanger], Field(max_length=500)] | None = ask(
        "hung equipment", "подвески оборудования"
    )
    fans: Annotated[list[Fan], Field(max_length=100)] | None = ask("roof fans", "крышные вентиляторы")
    node_bolts: NodeBolts = part(NodeBolts, "high-strength node bolts", "высокопрочные болты узлов")
    shear_bolts: ShearBolts = part(ShearBolts, "normal-precision bolts", "болты нормальной точности")
    tube_joints: TubeJoints = part(
        TubeJoints, "flattened and bath-welded tubes", "сплющенные трубы и ванная сварка"
    )
    cranes: Cranes = part(Cranes, "cranes, if any", "краны, если они есть")
    lantern: Lantern = part(Lantern, "lantern, if any", "фонарь, если он есть")
    details: Details = part(Details, "details", "конструктивные решения")
    block_details: BlockDetails = part(BlockDetails, "details of TsNIISK blocks", "узлы блоков «ЦНИИСК»")
    variant: Variant = part(Variant, "details of the special systems", "особенности специальных систем")
    columns: Columns = part(Columns, "columns, at seismicity 7 to 9", "колонны, при 7–9 баллах")
    sway: Sways = part(Sways, "column stiffness", "жёсткость колонн")
    seismic_joint: SeismicJoint = part(
        SeismicJoint, "seismic joint, if any", "антисейсмический шов, если он есть"
    )
    wall_posts: WallPosts = part(WallPosts, "wall posts, if any", "стойки фахверка, если они есть")
    base_code: BaseCode = part(BaseCode, "own figures of the base code", "свои значения по СНиП II-23-81")
    springs: SupportSprings | None = ask("supports as springs", "упругие опоры")
    fire: Fire | None = ask("fire resistance", "огнестойкость")
    prestress: Prestress | None = ask("prestress", "предварительное напряжение")
    eccentricities: Eccentricities | None = ask("eccentricities at the joints", "эксцентриситеты в узлах")
    large_displacements: YesNo | None = of_design(
        "analyse the deformed shape", "расчёт по деформированной схеме"
    )
    plasticity: Plasticity | None = ask("elastoplastic design", "учёт пластических деформаций")
    catalogue_block: CatalogueBlock | None = ask("block from the album", "типовой блок по альбому")
    economy: Economy | None = ask("costs", "технико-экономические данные")
    fabrication: Fabrication = part(Fabrication, "fabrication stage", "стадия изготовления")
    erection: Erection = part(Erection, "erection stage", "стадия монтажа")
    tests: Tests = part(Tests, "testing stage", "стадия испытаний")

    def contradictions(self) -> Iterator[tuple[KeyPath, Text]]:
        yield from model_contradictions(self.slab, self.members, self.sections or [], self.nodes, self.bars)
        yield from hangers_outside(self.slab, self.nodes, [(each.x, each.y) for each in self.hangers or ()])
        if self.base_code.buckling:
            yield from self.base_code.buckling.contradictions()
        if self.shear_bolts.hole and self.shear_bolts.hole < (self.shear_bolts.diameter or 0):
            yield ("shear_bolts", "hole"), _SMALL_HOLE
        if not all(map(at_most, sorted(self.slab.plan or ()), sorted(self.building.block or ()))):
            yield ("building", "block"), _SMALL_BLOCK
        if self.fire:
            yield from self.fire.contradictions()
        if self.springs and self.springs.from_columns and self.slab.immovable_supports:
            yield ("springs", "from_columns"), _BOTH_WAYS
