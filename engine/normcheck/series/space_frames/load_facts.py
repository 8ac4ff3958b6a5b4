"""What a design says of the loads on its slab."""

from typing import Annotated

from normcheck.facts.fields import Force, Temperature, YesNo
from normcheck.facts.kinds import Choice
from normcheck.facts.sections import Section, ask, claim, part
from normcheck.series.space_frames.measures import RoofLoad
from normcheck.series.space_frames.member_facts import Coordinate


class Load(Section):
    normative: RoofLoad | None = claim("normative load", "нормативная нагрузка")
    design: RoofLoad | None = claim("design load", "расчётная нагрузка")


class Heating(Section):
    top: Temperature | None = ask(
        "temperature change of the top chords", "изменение температуры верхних поясов", "Δt_t"
    )
    bottom: Temperature | None = ask(
        "the same of the bottom chords", "изменение температуры нижних поясов", "Δt_b"
    )


class Loads(Section):
    add_self_weight: YesNo | None = ask("add the bars' own weight", "добавить собственный вес стержней")
    permanent: Load = part(Load, "permanent load", "постоянная нагрузка")
    long_term: Load = part(Load, "long-term load", "длительная нагрузка")
    snow: Load = part(Load, "snow", "снег")
    temperature: Heating | None = ask("thermal action", "температурное воздействие")


class Hanger(Section):
    x: Coordinate | None = ask("coordinate x", "координата x")
    y: Coordinate | None = ask("coordinate y", "координата y")
    chord: Annotated[str, Choice(top=("top", "верхний"), bottom=("bottom", "нижний"))] | None = ask(
        "chord that carries it", "пояс, к которому крепится"
    )
    force: Force | None = ask("design force", "расчётная сила", "P")
    clamped: YesNo | None = ask("on a clamp, with no welding", "на хомуте, без сварки")
