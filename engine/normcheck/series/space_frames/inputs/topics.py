"""What a design says of fire, prestress, eccentric joints, plasticity and a catalogue block."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Annotated

from pydantic import Field

from normcheck.facts.fields import Force, Gap, MemberMark, Temperature, Thickness, YesNo
from normcheck.facts.kinds import Choice, Measure, Whole
from normcheck.facts.sections import Section, ask, claim, of_design, part
from normcheck.files.parsed import KeyPath
from normcheck.series.space_frames.inputs.loads import Point
from normcheck.series.space_frames.inputs.members import SectionArea
from normcheck.series.space_frames.measures import Modulus, Movement, RolledStrength, RoofLoad, Strength
from normcheck.text import Text

Minutes = Annotated[float, Measure("min", always_shown_so=True, least=0, most=1440)]

_UNEQUAL = Text("give a temperature for each time", "каждому моменту времени нужна своя температура")
_NOT_RISING = Text("the values must rise from one to the next", "значения должны возрастать")
_CURVE_TWICE = Text("there is already a curve for this thickness", "кривая для этой толщины уже задана")


class HeatingCurve(Section):
    thickness: Thickness | None = claim("reduced thickness", "приведённая толщина", "δ_red")
    times: Annotated[list[Minutes], Field(min_length=2, max_length=500)] | None = claim(
        "times from the start of the fire", "время от начала пожара"
    )
    temperatures: Annotated[list[Temperature], Field(min_length=2, max_length=500)] | None = claim(
        "steel temperatures at those times", "температура стали в эти моменты"
    )


class HeatedPerimeters(Section):
    top: Thickness | None = claim("heated perimeter of top chords", "обогреваемый периметр верхних поясов")
    bottom: Thickness | None = claim(
        "heated perimeter of bottom chords", "обогреваемый периметр нижних поясов"
    )
    braces: Thickness | None = claim("heated perimeter of braces", "обогреваемый периметр раскосов")


class Fire(Section):
    required_time: Annotated[float, Measure("min", always_shown_so=True, above=0)] | None = claim(
        "required fire resistance", "требуемый предел огнестойкости", "τ_req"
    )
    yield_strength: RolledStrength | None = claim(
        "normative yield strength", "нормативный предел текучести", "σ_т"
    )
    perimeters: HeatedPerimeters = part(
        HeatedPerimeters,
        "heated perimeters, if not the whole outline",
        "обогреваемые периметры, если обогревается не весь контур",
    )
    curves: Annotated[list[HeatingCurve], Field(min_length=1, max_length=50)] | None = ask(
        "heating curves of the steel, with any protection", "кривые прогрева стали с учётом огнезащиты"
    )

    def contradictions(self) -> Iterator[tuple[KeyPath, Text]]:
        seen = set()
        for position, curve in enumerate(self.curves or ()):
            path = ("fire", "curves", position)
            if curve.times and curve.temperatures and len(curve.times) != len(curve.temperatures):
                yield (*path, "temperatures"), _UNEQUAL
            for name in ("times", "temperatures"):
                if any(later <= earlier for earlier, later in pairwise(getattr(curve, name) or ())):
                    yield (*path, name), _NOT_RISING
            if curve.thickness and curve.thickness in seen:
                yield (*path, "thickness"), _CURVE_TWICE
            seen.add(curve.thickness)


TieKind = Annotated[
    str,
    Choice(
        bar=("bar", "стержень"), wires=("wire bundle", "пучок проволоки"), rope=("rope", "стальной канат")
    ),
]
Anchors = Annotated[
    str,
    Choice(
        nuts=("tight nuts", "плотно завинченные гайки"),
        wedges=("wedge plugs", "клиновидные пробки"),
        shims=("shims", "прокладки"),
    ),
]


class Tie(Section):
    start: Point | None = of_design("x, y, z of the first node", "координаты x, y, z начального узла")
    end: Point | None = of_design("x, y, z of the second node", "координаты x, y, z конечного узла")
    kind: TieKind | None = of_design("what the tie is made of", "вид затяжки")
    anchors: Anchors | None = of_design("anchors", "анкеры")
    area: SectionArea | None = of_design("area of the tie", "площадь сечения затяжки", "A")
    modulus: Modulus | None = claim("modulus of the tie", "модуль упругости затяжки", "E")
    resistance: Strength | None = claim(
        "design resistance of the tie", "расчётное сопротивление затяжки", "R"
    )
    force: Force | None = claim(
        "prestress after losses", "усилие предварительного напряжения после потерь", "P"
    )
    controlled_force: Force | None = of_design(
        "force read while tensioning", "контролируемое усилие по проекту", "P_con"
    )


class SupportOffset(Section):
    at: Point | None = of_design("x, y, z of the supported node", "координаты x, y, z опорного узла")
    lowered: Movement | None = of_design("how far it is lowered", "понижение опоры", "Δ")


class Prestress(Section):
    ties: Annotated[list[Tie], Field(max_length=200)] | None = ask("ties", "затяжки")
    offsets: Annotated[list[SupportOffset], Field(max_length=1000)] | None = ask(
        "support offsets", "осадки опор"
    )
    load_at_tensioning: RoofLoad | None = claim(
        "normative roof load while prestressing", "нормативная нагрузка в момент напряжения", "q_0"
    )
    in_stages: YesNo | None = of_design("prestressed in several stages", "многоступенчатое напряжение")


class Eccentricities(Section):
    top: Gap | None = of_design("eccentricity of top chords", "эксцентриситет верхних поясов")
    bottom: Gap | None = of_design("eccentricity of bottom chords", "эксцентриситет нижних поясов")
    braces: Gap | None = of_design("eccentricity of braces", "эксцентриситет раскосов")


class Plasticity(Section):
    imperfection: Annotated[float, Measure("", least=50, most=100_000)] | None = claim(
        "bar length over its initial eccentricity",
        "отношение длины стержня к начальному эксцентриситету",
        "l/e",
    )
    yield_strength: RolledStrength | None = claim(
        "actual yield strength, for a second run that decides nothing",
        "фактический предел текучести для справочного расчёта",
        "σ_т",
    )


class CatalogueBlock(Section):
    mark: MemberMark | None = of_design("mark of the block", "марка блока")
    at_wall_or_joint: YesNo | None = of_design(
        "long side at a wall or movement joint", "длинная сторона у стены или температурного шва"
    )
    lantern_or_step: YesNo | None = of_design(
        "under an aeration lantern or at a step in the roof",
        "под светоаэрационным фонарём или у перепада высот",
    )
    equivalent_load: RoofLoad | None = claim(
        "album's equivalent of fans, cranes and drifts",
        "эквивалентная нагрузка от вентиляторов, кранов и снеговых мешков по альбому",
        "q_eq",
    )
    column_force: Force | None = claim(
        "horizontal force at the top of a column", "горизонтальная сила на верху колонны", "H"
    )
    blocks_on_column: Annotated[int, Whole(1, 4)] | None = of_design(
        "blocks on that column", "число блоков на этой колонне", "n"
    )
    allowed_force: Force | None = claim(
        "horizontal force that the album allows", "горизонтальная сила, допускаемая альбомом", "H_u"
    )
