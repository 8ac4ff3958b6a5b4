"""A document and its clauses."""

import re
from functools import cache
from pathlib import Path
from typing import Literal

from pydantic import RootModel, field_validator, model_validator

from normcheck.errors import Refusal
from normcheck.knowledge.datafiles import Entry, data_files, fault_at, read_data
from normcheck.knowledge.readings import Reading
from normcheck.quantities.units import parse_unit
from normcheck.text import Text

_PLACE_WORDS = {
    "п.": "cl.",
    "пп.": "cl.",
    "пункт": "cl.",
    "таблица": "table",
    "раздел": "section",
    "приложение": "app.",
    "примечание": "note",
    "стр.": "p.",
    "лист": "sheet",
    "листы": "sheets",
    "табл.": "table",
    "прим.": "note",
    "прил.": "app.",
    "разд.": "section",
    "гл.": "ch.",
    "док.": "doc.",
    "этап": "stage",
    "формула": "formula",
    "рис.": "fig.",
    "пример": "example",
    "узлы": "joints",
    "титул": "title page",
    "содержание": "contents",
    "указания к узлам": "notes on the joints",
    "указания к схемам связей": "notes on the bracing layouts",
}
_BEFORE_SEVERAL = re.compile(r"\b(note|table|section)(?= [\d.]+(?:, |–)\d)")
"""Russian abbreviations have no plural."""
_WORDED_TWICE = Text("already worded in another file", "пункт уже изложен в другом файле")


class Document(Entry):
    designation: str
    title: Text
    aliases: tuple[str, ...] = ()
    historical: bool = False
    """Whether it is no longer in force."""
    origin: Text
    """Where our figures of it came from, and how far they were checked; every report says so."""
    package: str | None = None
    """The series' package under normcheck.series, if it has Python of its own."""
    example: str | None = None
    """A complete design among its examples."""
    units: tuple[str, ...] = ()
    """The units in which the document gives its figures."""

    @field_validator("units")
    @classmethod
    def _are_known(cls, units: tuple[str, ...]) -> tuple[str, ...]:
        for unit in units:
            parse_unit(unit)
        return units


class Clause(Entry):
    document: str | None = None
    """What to cite, if not the series' own document."""
    place: str
    title: Text
    text: Text
    force: Literal["shall", "should", "may"] = "shall"
    reading: Reading = Reading.CLEAR
    evidence: Text | None = None

    @model_validator(mode="after")
    def _doubt_has_evidence(self) -> "Clause":
        if self.reading != Reading.CLEAR and not self.evidence:
            raise Refusal(
                Text(
                    f"a clause read as {self.reading} needs its evidence",
                    f"при прочтении {self.reading} нужно обоснование (`evidence`)",
                )
            )
        return self


def load_document(folder: Path) -> Document:
    return read_data(folder / "document.yaml", Document)[0]


def load_clauses(folder: Path) -> dict[str, Clause]:
    """Clauses by provision, in the order of the document."""
    clauses: dict[str, Clause] = {}
    for path in data_files(folder, "clauses*"):
        found, parsed = read_data(path, RootModel[dict[str, Clause]])
        if repeated := sorted(found.root.keys() & clauses.keys()):
            raise fault_at(parsed, (repeated[0],), _WORDED_TWICE)
        clauses |= found.root
    return clauses


@cache
def place_text(place: str) -> Text:
    """A place as the document is cited in Russian, and in English."""
    english = re.sub(r"[а-я]+(?: [а-я]+)*\.?", lambda word: _PLACE_WORDS.get(word[0], word[0]), place)
    return Text(_BEFORE_SEVERAL.sub(r"\1s", english), place)
