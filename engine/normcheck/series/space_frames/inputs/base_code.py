"""A design's own figures, in place of those of the base codes that we could not verify."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Annotated

from pydantic import Field

from normcheck.facts.fields import Factor
from normcheck.facts.kinds import Measure
from normcheck.facts.sections import Section, ask, claim
from normcheck.files.parsed import KeyPath
from normcheck.text import Text

_UNEQUAL = Text("give one φ for each slenderness", "каждой гибкости должно отвечать одно значение φ")
_NOT_RISING = Text("the slenderness must rise", "гибкости должны возрастать")
_NOT_FALLING = Text("φ cannot rise with the slenderness", "φ не может расти с гибкостью")

Ratio = Annotated[float, Measure("", least=10, most=2000)]
Reduction = Annotated[float, Measure("", above=0, most=1)]
LoadFactor = Annotated[float, Measure("", least=1, most=2)]
Expansion = Annotated[float, Measure("1/degC", bare=True, least=1e-6, most=1e-4)]


class BucklingTable(Section):
    slenderness: Annotated[list[Ratio], Field(min_length=2, max_length=100)] | None = claim(
        "slenderness, rising", "гибкости по возрастанию"
    )
    phi: Annotated[list[Reduction], Field(min_length=2, max_length=100)] | None = claim(
        "buckling factor at each", "коэффициент продольного изгиба при каждой из них"
    )

    def contradictions(self) -> Iterator[tuple[KeyPath, Text]]:
        path = ("base_code", "buckling")
        if self.slenderness and self.phi and len(self.slenderness) != len(self.phi):
            yield (*path, "phi"), _UNEQUAL
        if any(later <= earlier for earlier, later in pairwise(self.slenderness or ())):
            yield (*path, "slenderness"), _NOT_RISING
        if any(later > earlier for earlier, later in pairwise(self.phi or ())):
            yield (*path, "phi"), _NOT_FALLING


class BaseCode(Section):
    deflection_ratio: Ratio | None = claim(
        "span over the allowed deflection", "отношение пролёта к предельному прогибу"
    )
    crane_deflection_ratio: Ratio | None = claim(
        "span over the allowed deflection with suspended cranes",
        "отношение пролёта к предельному прогибу при подвесных кранах",
    )
    chord_slenderness: Ratio | None = claim(
        "slenderness limit of compressed chords and support braces",
        "предельная гибкость сжатых поясов и опорных раскосов",
    )
    brace_slenderness: Ratio | None = claim(
        "slenderness limit of other compressed bars", "предельная гибкость прочих сжатых стержней"
    )
    tension_slenderness: Ratio | None = claim(
        "slenderness limit in tension", "предельная гибкость растянутых стержней"
    )
    dynamic_slenderness: Ratio | None = claim(
        "slenderness limit in tension under fans or suspended cranes",
        "предельная гибкость растянутых стержней при вентиляторах или подвесных кранах",
    )
    buckling: BucklingTable | None = ask("table of φ for this steel", "таблица φ для этой стали")
    self_weight_factor: LoadFactor | None = claim(
        "load factor on steelwork", "коэффициент перегрузки для веса стальных конструкций", "γ_f"
    )
    overhang_span_factor: Factor | None = claim(
        "span of an overhang over its reach", "отношение расчётного пролёта консоли к вылету", "k_c"
    )
    bolted_joint_factor: Reduction | None = claim(
        "working-condition factor of a bolted joint", "коэффициент условий работы болтового соединения", "γ_b"
    )
    thermal_expansion: Expansion | None = claim(
        "thermal expansion of steel", "коэффициент линейного расширения стали", "α_t"
    )
