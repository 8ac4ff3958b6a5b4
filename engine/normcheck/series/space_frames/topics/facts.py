"""The sections that switch the optional topics on."""

from collections.abc import Iterator

from normcheck.facts.fields import YesNo
from normcheck.facts.sections import ask, part
from normcheck.files.parsed import KeyPath
from normcheck.series.space_frames.facts import SpaceFrameDesign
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


class TopicsDesign(SpaceFrameDesign):
    fire: Fire | None = ask("fire resistance", "огнестойкость")
    prestress: Prestress | None = ask("prestress", "предварительное напряжение")
    eccentricities: Eccentricities | None = ask("eccentricities at the joints", "эксцентриситеты в узлах")
    large_displacements: YesNo | None = ask("analyse the deformed shape", "расчёт по деформированной схеме")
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
