"""The sections that switch the optional topics on."""

from collections.abc import Iterator

from normcheck.facts.fields import YesNo
from normcheck.facts.sections import ask, of_design, part
from normcheck.files.parsed import KeyPath
from normcheck.series.space_frames.facts import SpaceFrameDesign
from normcheck.series.space_frames.load_facts import SupportSprings
from normcheck.series.space_frames.topics.analysis_facts import (
    CatalogueBlock,
    Eccentricities,
    Fire,
    Plasticity,
    Prestress,
)
from normcheck.series.space_frames.topics.cost_facts import Economy
from normcheck.series.space_frames.topics.stage_facts import Erection, Fabrication, Tests
from normcheck.text import Text

_BOTH_WAYS = Text(
    "the supports cannot both yield and be immovable; leave out this or slab.immovable_supports",
    "опоры не могут быть и податливыми, и несмещаемыми; уберите этот ключ или slab.immovable_supports",
)


class TopicsDesign(SpaceFrameDesign):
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
        yield from super().contradictions()
        if self.fire:
            yield from self.fire.contradictions()
        if self.springs and self.springs.from_columns and self.slab.immovable_supports:
            yield ("springs", "from_columns"), _BOTH_WAYS
