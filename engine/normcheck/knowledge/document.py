"""A document and its clauses."""

import re
from functools import cache
from pathlib import Path
from typing import Literal

from pydantic import RootModel, model_validator

from normcheck.errors import ProductFault
from normcheck.knowledge.datafiles import Entry, data_files, read_data
from normcheck.knowledge.readings import Reading
from normcheck.text import Text

_PLACE_WORDS = {
    "п.": "cl.",
    "пп.": "cl.",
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


class Document(Entry):
    designation: str
    title: Text
    aliases: tuple[str, ...] = ()
    package: str
    """The series' package under normcheck.series."""
    example: str
    """A complete design among its examples."""
    units: tuple[str, ...] = ()
    """The units in which the document gives its figures."""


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
            raise ValueError(f"a clause read as {self.reading} needs its evidence")
        return self


def load_document(folder: Path) -> Document:
    return read_data(folder / "document.yaml", Document)[0]


def load_clauses(folder: Path) -> dict[str, Clause]:
    """Clauses by provision, in the order of the document."""
    clauses: dict[str, Clause] = {}
    for path in data_files(folder, "clauses*"):
        found = read_data(path, RootModel[dict[str, Clause]])[0].root
        if repeated := sorted(found.keys() & clauses.keys()):
            raise ProductFault(f"{path}: {', '.join(repeated)} already worded in another file")
        clauses |= found
    return clauses


@cache
def place_text(place: str) -> Text:
    """A place as the document is cited in Russian, and in English."""
    english = re.sub(r"[а-я]+(?: [а-я]+)*\.?", lambda word: _PLACE_WORDS.get(word[0], word[0]), place)
    return Text(_BEFORE_SEVERAL.sub(r"\1s", english), place)
