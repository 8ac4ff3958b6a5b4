"""A roof fan."""

from typing import Annotated

from normcheck.facts.fields import Factor, Force, YesNo
from normcheck.facts.kinds import Measure
from normcheck.facts.sections import Section, claim, of_design
from normcheck.series.space_frames.inputs.members import Coordinate

Frequency = Annotated[float, Measure("Hz", always_shown_so=True, above=0, most=200)]


class Fan(Section):
    number: Factor | None = of_design("fan number", "номер вентилятора", "№")
    isolated: YesNo | None = of_design("on vibration isolators", "на виброизоляторах")
    standard: YesNo | None = of_design(
        "a КЦ4-84В placed as in figure 2.23", "вентилятор КЦ4-84В, установленный по рис. 2.23"
    )
    dynamic_check: YesNo | None = claim(
        "bars checked for the dynamic load of a fan without isolators",
        "стержни проверены на динамическую нагрузку от вентилятора без виброизоляции",
    )
    frequency: Frequency | None = claim("frequency of the fan", "частота вентилятора", "f")
    force: Force | None = claim(
        "amplitude of the vertical force passed to the roof",
        "амплитуда вертикальной силы, передаваемой на покрытие",
        "F",
    )
    x: Coordinate | None = of_design("coordinate x", "координата x")
    y: Coordinate | None = of_design("coordinate y", "координата y")
