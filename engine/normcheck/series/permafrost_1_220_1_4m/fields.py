"""The kinds of value that a design to this series gives."""

from typing import Annotated

from pydantic import AfterValidator, Field

from normcheck.errors import Refusal
from normcheck.facts.fields import Distance, Force, Positions
from normcheck.facts.kinds import Choice, Measure, Whole
from normcheck.quantities.numbers import at_most
from normcheck.text import Text

_BACKWARDS = Text(
    "expected the near edge and then the far one, such as [6, 24]",
    "укажите ближнюю границу, затем дальнюю, например [6, 24]",
)


def _rising(edges: list[float]) -> list[float]:
    if len(edges) != 2 or at_most(edges[1], edges[0]):
        raise Refusal(_BACKWARDS)
    return edges


Extent = Annotated[list[Distance], AfterValidator(_rising)]
Offset = Annotated[float, Measure("m", bare=True, least=-10, most=10)]
PileCount = Annotated[int, Whole(least=1, most=100)]
PileSide = Annotated[float, Measure("mm", above=0)]
Modulus = Annotated[float, Measure("tf/m2", always_shown_so=True, above=0)]
WindPressure = Annotated[float, Measure("kPa", above=0)]
Fraction = Annotated[float, Measure("", least=0, most=1)]
LevelForces = Annotated[list[Force], Field(min_length=1, max_length=50)]
GridLines = Annotated[Positions, Field(min_length=1)]
Direction = Annotated[str, Choice("X", "Y")]
Method = Annotated[
    str,
    Choice(
        simplified=("simplified", "упрощённый"),
        analogue=("by an analogue building", "по зданию-аналогу"),
        computer=("by computer", "на ЭВМ"),
    ),
]
ThermalSource = Annotated[
    str,
    Choice(
        analogue=("an analogue building", "здание-аналог"),
        nomograms=("the nomograms", "номограммы"),
        computer=("computer analysis", "расчёт на ЭВМ"),
        estimate=("our estimate", "наша оценка"),
    ),
]
DesignStage = Annotated[
    str, Choice(project=("project", "проект"), working=("working drawings", "рабочая документация"))
]
SoilState = Annotated[
    str,
    Choice(
        hard_frozen=("hard-frozen", "твёрдомёрзлый"),
        plastic_frozen=("plastic-frozen", "пластичномёрзлый"),
        loose_frozen=("loose-frozen", "сыпучемёрзлый"),
        thawed=("thawed", "талый"),
        other=("other", "иной"),
    ),
]
ToeSoil = Annotated[
    str,
    Choice(
        clay=("clay", "глина"),
        loam=("loam", "суглинок"),
        sandy_loam=("sandy loam", "супесь"),
        fine_sand=("fine sand", "песок мелкий"),
        silty_sand=("silty sand", "песок пылеватый"),
        other=("other", "иной"),
    ),
]
Grout = Annotated[
    str, Choice(clay_sand=("clay-sand", "глинисто-песчаный"), lime_sand=("lime-sand", "известково-песчаный"))
]
PlanShape = Annotated[
    str,
    Choice(
        rectangular=("rectangular", "прямоугольная"), square=("square", "квадратная"), other=("other", "иная")
    ),
]
Bearings = Annotated[str, Choice(sliding=("sliding", "скользящие"), mortar=("on mortar", "на растворе"))]
CapacitySource = Annotated[
    str, Choice(table=("the series' table", "таблица серии"), calculation=("own calculation", "свой расчёт"))
]
