"""What a design says of the loads on its slab."""

from typing import Annotated

from pydantic import AfterValidator, Field

from normcheck.errors import Refusal
from normcheck.facts.fields import Force, FreeText, SignedForce, Stiffness, Temperature, YesNo
from normcheck.facts.kinds import Choice
from normcheck.facts.sections import Section, ask, claim, of_design, part
from normcheck.series.space_frames.inputs.base_code import LoadFactor
from normcheck.series.space_frames.inputs.members import Coordinate
from normcheck.series.space_frames.measures import RoofLoad
from normcheck.text import Text

_NO_AREA = Text("these corners enclose no area", "эти углы не ограничивают площади")
_CROSSED = Text(
    "the sides cross; list the corners in order round the area",
    "стороны пересекаются; перечислите углы по порядку обхода",
)
_LEAST_AREA = 1e-4
_Corner = list[float]


def _turn(a: _Corner, b: _Corner, c: _Corner) -> float:
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


def _enclosing(corners: list[_Corner]) -> list[_Corner]:
    """Crossed sides would cancel a part of the load."""
    first, last = corners[0], corners[-1]
    ring = corners if len(corners) > 2 else [first, [last[0], first[1]], last, [first[0], last[1]]]
    sides = list(zip(ring, [*ring[1:], first], strict=True))
    for a, b in sides:
        if any(_turn(a, b, c) * _turn(a, b, d) < 0 and _turn(c, d, a) * _turn(c, d, b) < 0 for c, d in sides):
            raise Refusal(_CROSSED)
    if abs(sum(_turn(first, a, b) for a, b in sides)) / 2 < _LEAST_AREA:
        raise Refusal(_NO_AREA)
    return corners


Point = Annotated[list[Coordinate], Field(min_length=3, max_length=3)]
Corners = Annotated[
    list[Annotated[list[Coordinate], Field(min_length=2, max_length=2)]],
    Field(min_length=2, max_length=100),
    AfterValidator(_enclosing),
]
Duration = Annotated[
    str,
    Choice(
        permanent=("permanent", "постоянная"),
        long_term=("long-term", "длительная"),
        short_term=("short-term", "кратковременная"),
    ),
]


class Load(Section):
    normative: RoofLoad | None = claim("normative load", "нормативная нагрузка")
    design: RoofLoad | None = claim("design load", "расчётная нагрузка")


class Heating(Section):
    top: Temperature | None = claim(
        "temperature change of the top chords", "изменение температуры верхних поясов", "Δt_t"
    )
    bottom: Temperature | None = claim(
        "the same of the bottom chords", "изменение температуры нижних поясов", "Δt_b"
    )


class Drift(Section):
    normative: RoofLoad | None = claim("normative load above the even snow", "нормативная добавка к снегу")
    design: RoofLoad | None = claim("design load above the even snow", "расчётная добавка к снегу")
    area: Corners | None = of_design(
        "x, y of two opposite corners, or of all in order",
        "координаты x, y двух противоположных углов или всех по порядку",
    )


class Wind(Section):
    direction: FreeText | None = of_design(
        "name shared by the wind loads that act together", "имя, общее для одновременно действующих нагрузок"
    )
    suction: Load | None = ask("suction on the roof", "отсос на покрытии")
    pressure: Load | None = ask("pressure on the roof", "давление на покрытие")
    force: Annotated[list[SignedForce], Field(min_length=2, max_length=2)] | None = claim(
        "design force in the roof's plane, along x and y", "расчётная сила в плоскости покрытия по x и y", "W"
    )
    area: Corners | None = of_design(
        "x, y of the corners, if not the whole roof", "координаты x, y углов, если не всё покрытие"
    )


class NodalLoad(Section):
    at: Point | None = of_design("x, y, z of the node", "координаты x, y, z узла")
    force: Annotated[list[SignedForce], Field(min_length=3, max_length=3)] | None = claim(
        "design force along x, y and z, which is upward", "расчётная сила по x, y и z (z — вверх)", "F"
    )
    duration: Duration | None = claim("duration of the load", "длительность нагрузки")
    load_factor: LoadFactor | None = claim("design over normative force", "коэффициент перегрузки", "n")
    reversible: YesNo | None = of_design("acts in the opposite way too", "действует и в обратную сторону")


class Loads(Section):
    add_self_weight: YesNo | None = of_design("add the bars' own weight", "добавить собственный вес стержней")
    permanent: Load = part(Load, "permanent load", "постоянная нагрузка")
    long_term: Load = part(Load, "long-term load", "длительная нагрузка")
    snow: Load = part(Load, "snow", "снег")
    temperature: Heating | None = ask("thermal action", "температурное воздействие")
    drifts: Annotated[list[Drift], Field(max_length=100)] | None = ask("snow drifts", "снеговые мешки")
    wind: Annotated[list[Wind], Field(max_length=100)] | None = ask("wind loads", "ветровые нагрузки")
    nodal: Annotated[list[NodalLoad], Field(max_length=500)] | None = ask("nodal loads", "узловые нагрузки")


class Hanger(Section):
    x: Coordinate | None = of_design("coordinate x", "координата x")
    y: Coordinate | None = of_design("coordinate y", "координата y")
    chord: Annotated[str, Choice(top=("top", "верхний"), bottom=("bottom", "нижний"))] | None = of_design(
        "chord that carries it", "пояс, к которому крепится"
    )
    force: Force | None = claim("design force", "расчётная сила", "P")
    clamped: YesNo | None = of_design("on a clamp, with no welding", "на хомуте, без сварки")


class SupportSprings(Section):
    from_columns: YesNo | None = of_design(
        "the supports yield in plan as the stated columns bend",
        "опоры податливы в плане по жёсткости заданных колонн",
    )
    vertical: Stiffness | None = claim(
        "vertical stiffness of a support, if not rigid",
        "вертикальная жёсткость опоры, если она податлива",
        "c_z",
    )
