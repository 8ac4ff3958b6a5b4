"""Field types shared by every series, for design sections and calculations alike."""

from itertools import pairwise
from typing import Annotated

from pydantic import AfterValidator, Field

from normcheck.errors import Refusal
from normcheck.facts.kinds import Boolean, Choice, Measure, Typed, Whole
from normcheck.quantities.marks import Mark
from normcheck.text import Text

_REPEATED = Text("number {number} is listed twice", "номер {number} указан дважды")


def _each_once(numbers: list[int]) -> list[int]:
    ordered = sorted(numbers)
    for number, following in pairwise(ordered):
        if number == following:
            raise Refusal(_REPEATED, number=number)
    return ordered


Length = Annotated[float, Measure("m", bare=True, above=0, most=10_000)]
Distance = Annotated[float, Measure("m", bare=True, least=0, most=10_000)]
Lengths = Annotated[list[Length], Field(min_length=1, max_length=200)]
Thickness = Annotated[float, Measure("mm", always_shown_so=True, above=0)]
Gap = Annotated[float, Measure("mm", always_shown_so=True, least=0)]
Area = Annotated[float, Measure("m2", above=0)]
Force = Annotated[float, Measure("kN", least=0)]
SignedForce = Annotated[float, Measure("kN")]
LineLoad = Annotated[float, Measure("kN/m", least=0)]
Stiffness = Annotated[float, Measure("kN/m", above=0)]
Moment = Annotated[float, Measure("kN*m")]
MomentSize = Annotated[float, Measure("kN*m", least=0)]
Pressure = Annotated[float, Measure("kPa", least=0)]
Mass = Annotated[float, Measure("kg", least=0)]
Period = Annotated[float, Measure("s", above=0)]
Temperature = Annotated[float, Measure("degC", bare=True, least=-100, most=1500)]
Factor = Annotated[float, Measure("", above=0)]
Percentage = Annotated[float, Measure("%", always_shown_so=True, least=0)]
Count = Annotated[int, Whole()]
Position = Annotated[int, Whole(least=1)]
Positions = Annotated[list[Position], AfterValidator(_each_once)]
YesNo = Annotated[bool, Boolean()]
MemberMark = Annotated[Mark, Typed("mark")]
FreeText = Annotated[str, Typed("text")]

Seismicity = Annotated[int, Whole(least=0, most=12)]
Region = Annotated[str, Choice("I", "II", "III", "IV", "V", "VI", "VII", "VIII")]
Soil = Annotated[str, Choice("I", "II", "III")]
Material = Annotated[str, Choice(concrete=("reinforced concrete", "железобетон"), steel=("steel", "сталь"))]
Joints = Annotated[str, Choice(bolted=("bolted", "на болтах"), welded=("welded", "на сварке"))]
