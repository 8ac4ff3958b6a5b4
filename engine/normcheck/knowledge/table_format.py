"""Tables as they are written in kb/."""

from typing import Any

from pydantic import Field

from normcheck.knowledge.datafiles import Entry
from normcheck.knowledge.readings import Reading
from normcheck.text import Text


class Doubt(Entry):
    """What is known of a figure beyond its print."""

    value: Any = None
    candidates: list[Any] | None = Field(default=None, min_length=1)
    range: tuple[Any, Any] | None = None
    reading: Reading | None = None
    printed: str | None = None
    evidence: Text | None = None


class Erratum(Doubt):
    at: list[str]
    evidence: Text


class FieldFormat(Entry):
    unit: str = ""
    symbol: str | None = None
    en: str
    ru: str


class TableFormat(Doubt):
    title: Text | None = None
    """Left out where a table continues one begun in another file."""
    symbol: str | None = None
    place: str = ""
    unit: str | None = ""
    ours: bool = False
    error: tuple[Any, Any] | None = None
    """For the factor from our model's result to the true one: the least and greatest that were measured."""
    keys: dict[str, str | None] = Field(default_factory=dict)
    fields: dict[str, FieldFormat] = Field(default_factory=dict)
    columns: list[list[str] | str] = Field(default_factory=list)
    rows: list[list[Any]] = Field(default_factory=list)
    errata: list[Erratum] = Field(default_factory=list)
