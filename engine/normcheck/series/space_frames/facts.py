"""What a space-frame design says."""

from collections.abc import Iterator
from typing import Annotated

from pydantic import Field

from normcheck.facts.fields import Force, Length, Region, Seismicity, Soil, Temperature, YesNo
from normcheck.facts.kinds import Choice, Measure, Whole
from normcheck.facts.sections import Design, Section, ask, part
from normcheck.files.parsed import KeyPath
from normcheck.series.space_frames.consistency import model_contradictions
from normcheck.series.space_frames.member_facts import (
    MOST_BARS,
    MOST_NODES,
    Bar,
    Coordinate,
    Members,
    Node,
    OwnSection,
)
from normcheck.series.space_frames.slab_facts import Slab
from normcheck.series.space_frames.topics.fan_facts import Fan
from normcheck.text import Text

RoofLoad = Annotated[float, Measure("Pa", always_shown_so=True, least=0)]
Stress = Annotated[float, Measure("MPa", always_shown_so=True, least=0)]
Strength = Annotated[float, Measure("MPa", always_shown_so=True, least=10, most=3000)]
Modulus = Annotated[float, Measure("MPa", always_shown_so=True, least=1000, most=1_000_000)]
Movement = Annotated[float, Measure("mm", always_shown_so=True)]


class Site(Section):
    seismicity: Seismicity | None = ask("seismicity", "сейсмичность в баллах")
    soil: Soil | None = ask("seismic soil category", "категория грунта по сейсмическим свойствам")
    recurrence: Annotated[int, Whole(1, 3)] | None = ask(
        "earthquake recurrence category", "категория повторяемости землетрясений"
    )
    snow_region: Region | None = ask("snow region", "снеговой район")
    wind_region: Region | None = ask("wind region", "ветровой район")
    winter_temperature: Temperature | None = ask(
        "design winter temperature", "расчётная зимняя температура", "t"
    )
    permafrost: YesNo | None = ask("permafrost", "вечномёрзлые грунты")


class Building(Section):
    height: Length | None = ask("height to the slab underside", "высота до низа конструкции", "H")
    heated: YesNo | None = ask("heated", "здание отапливается")
    bridge_cranes: YesNo | None = ask("bridge cranes", "мостовые краны")
    suspended_cranes: YesNo | None = ask("suspended cranes", "подвесные краны")
    multi_span: YesNo | None = ask("several slabs or spans", "несколько плит или пролётов")


class Steel(Section):
    ry: Strength | None = ask("design resistance of the steel", "расчётное сопротивление стали", "R_y")
    modulus: Modulus | None = ask("modulus of elasticity", "модуль упругости", "E")


class Load(Section):
    normative: RoofLoad | None = ask("normative load", "нормативная нагрузка")
    design: RoofLoad | None = ask("design load", "расчётная нагрузка")


class Loads(Section):
    add_self_weight: YesNo | None = ask("add the bars' own weight", "добавить собственный вес стержней")
    permanent: Load = part(Load, "permanent load", "постоянная нагрузка")
    long_term: Load = part(Load, "long-term load", "длительная нагрузка")
    snow: Load = part(Load, "snow", "снег")


class Hanger(Section):
    x: Coordinate | None = ask("coordinate x", "координата x")
    y: Coordinate | None = ask("coordinate y", "координата y")
    chord: Annotated[str, Choice(top=("top", "верхний"), bottom=("bottom", "нижний"))] | None = ask(
        "chord that carries it", "пояс, к которому крепится"
    )
    force: Force | None = ask("design force", "расчётная сила", "P")


class Seismic(Section):
    k1: Annotated[float, Measure("", above=0, most=1)] | None = ask(
        "factor for tolerated damage", "коэффициент допускаемых повреждений", "K_1"
    )


class SpaceFrameDesign(Design):
    site: Site = part(Site, "site", "площадка")
    building: Building = part(Building, "building", "здание")
    seismic: Seismic = part(Seismic, "seismic design", "расчёт на сейсмику")
    slab: Slab = part(Slab, "slab", "структурная плита")
    members: Members = part(Members, "sections by layer", "сечения по слоям")
    sections: Annotated[list[OwnSection], Field(max_length=1000)] | None = ask(
        "sections of particular bars", "сечения отдельных стержней"
    )
    nodes: Annotated[list[Node], Field(min_length=4, max_length=MOST_NODES)] | None = ask(
        "own nodes, in place of the generated lattice", "свои узлы вместо решётки по параметрам"
    )
    bars: Annotated[list[Bar], Field(min_length=1, max_length=MOST_BARS)] | None = ask(
        "own bars", "свои стержни"
    )
    steel: Steel = part(Steel, "steel", "сталь")
    loads: Loads = part(Loads, "loads on the roof", "нагрузки на покрытие")
    hangers: Annotated[list[Hanger], Field(max_length=500)] | None = ask(
        "hung equipment", "подвески оборудования"
    )
    fans: Annotated[list[Fan], Field(max_length=100)] | None = ask("roof fans", "крышные вентиляторы")

    def contradictions(self) -> Iterator[tuple[KeyPath, Text]]:
        return model_contradictions(self.slab, self.members, self.sections or [], self.nodes, self.bars)
