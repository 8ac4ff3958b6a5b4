"""The report, in one language. Its JSON form is described in docs/reports.md."""

from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, Field

from normcheck.knowledge.readings import Reading
from normcheck.status import Status, Verdict
from normcheck.text import Language

Units = Literal["document", "si"]


class _Part(BaseModel):
    model_config = ConfigDict(frozen=True)


class Citation(_Part):
    document: str
    place: str
    reading: Reading
    """The weakest reading that the finding rests on."""


class Value(_Part):
    value: float | list[float]
    unit: str
    title: str
    symbol: str | None = None
    shown: str
    """As people see it, in the report's language and units."""
    source: str | None = None
    """The table and key that it was taken from."""


class ResultTable(_Part):
    title: str
    columns: list[str]
    rows: list[list[str]]


class Candidate(_Part):
    """What a finding comes to under one choice of unsettled readings."""

    readings: str
    status: Status
    working: str


class Finding(_Part):
    provision: str
    rule: str
    subject: str
    subject_title: str
    status: Status
    title: str
    reason: str
    message: str
    """The title and the reason as one sentence."""
    clause: str
    citation: Citation
    working: str
    """A step a line."""
    values: dict[str, Value]
    tables: list[ResultTable]
    utilisation: float | None
    missing: list[str]
    assumed: list[str]
    candidates: list[Candidate]
    ours: bool
    """Whether it rests on a model or figure of ours rather than the document's."""
    remedy: str | None
    note: str | None


class DesignIdentity(_Part):
    name: str
    series: str
    sha256: str


class DocumentIdentity(_Part):
    designation: str
    title: str


class Input(_Part):
    key: str
    title: str
    value: str


class NeededInput(_Part):
    key: str
    title: str
    provisions: list[str]


class Assumption(Input):
    source: str


class DoubtfulReading(_Part):
    title: str
    place: str
    reading: Reading
    ours: bool
    printed: str | None
    used: str | None
    evidence: str
    provisions: list[str]


class Report(_Part):
    format: Literal[1] = 1
    verdict: Verdict
    manual_items: int
    counts: dict[Status, int]
    design: DesignIdentity
    document: DocumentIdentity
    kb_version: str
    language: Language
    units: Units
    notice: str
    stages: list[str]
    assumptions: list[Assumption]
    omitted_topics: list[str]
    needed: list[NeededInput]
    findings: list[Finding]
    inputs: list[Input]
    readings: list[DoubtfulReading]
    drawings: list[Any] = Field(default_factory=list, exclude=True, repr=False)
    """For the HTML report; not stored in JSON."""

    def having(self, *statuses: Status | str) -> list[Finding]:
        """The findings with these statuses, in the order given."""
        return [finding for status in statuses for finding in self.findings if finding.status == status]
