"""The report, in one language. Its JSON form is described in docs/reports.md."""

from collections.abc import Mapping, Sequence
from typing import Any, Literal, get_args

from pydantic import BaseModel, ConfigDict, Field, SkipValidation

from normcheck.knowledge.readings import Reading
from normcheck.status import Status, Verdict
from normcheck.text import Language

Units = Literal["document", "si"]
Depth = Literal["remarks", "standard", "full"]
RAISED = (Status.FAIL, Status.OUT_OF_SCOPE, Status.UNDECIDED, Status.WARNING)
Unused = Literal["offered", "lapsed", "unbound", "unfitting"]
"""Why a decision is not applied: it awaits confirmation, its grounds changed or were never recorded, or it fits
no open finding."""
_MOST_INHERITED = 4


def depth_of(depth: Depth, full: bool) -> Depth:
    """`full=True` is the older way to ask for the greatest depth."""
    if depth not in get_args(Depth):
        raise ValueError(f"unknown depth {depth!r}; the depths are remarks, standard and full")
    return "full" if full else depth


class _Part(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True)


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


class CheckItem(_Part):
    """One item of a requirement that is a list."""

    title: str
    """Empty where the working speaks for itself."""
    status: Status
    working: str
    utilisation: float | None
    needs: Literal["all", "any"]
    items: list["CheckItem"]


class CarryOver(_Part):
    """Who confirmed that a decision on an earlier version of the design holds for this one."""

    by: str
    date: str | None = None


class Decision(_Part):
    outcome: str
    """confirmed, rejected or waived."""
    author: str
    reason: str
    date: str | None = None
    carried_over: CarryOver | None = None


class UnusedDecision(_Part):
    rule: str
    subject: str
    decision: Decision
    title: str = ""
    """Of its finding, or of its rule where the finding is gone."""
    why: Unused | None = None
    """None in reports stored before the cause was recorded."""


class Particulars(_Part):
    """What the review gives the title page."""

    number: str | None = None
    date: str | None = None
    code: str | None = None
    """The design's own reference, its шифр."""
    prepared_by: str | None = None
    checked_by: str | None = None


class Office(_Part):
    """What the office's profile gives the title page."""

    organisation: str | None = None
    address: str | None = None
    city: str | None = None
    approved_by: str | None = None
    prepared_by: str | None = None
    checked_by: str | None = None


class ReviewSummary(_Part):
    stale: bool
    """The review was written for another state of the design, so none of it is applied."""
    checker_verdict: Verdict
    """The verdict before the reviewer's decisions."""
    waived: int
    carried_over: int = 0
    """How many of the decisions applied were made on an earlier version."""
    unused: list[UnusedDecision]
    particulars: Particulars = Field(default_factory=Particulars)


class Finding(_Part):
    provision: str
    rule: str
    subject: str
    subject_title: str
    part: int | None = None
    """In a building of several parts, the number of the one that it is about; None for what lies between them."""
    status: Status
    title: str
    reason: str
    message: str
    """The title and the reason as one sentence."""
    found: str = ""
    """For a finding that raises a remark, what the design has against what is asked, in whole sentences."""
    clause: str
    citation: Citation
    working: str
    """A step a line."""
    values: dict[str, Value]
    tables: list[ResultTable]
    utilisation: float | None
    items: list[CheckItem] = Field(default_factory=list)
    needs: Literal["all", "any"] = "all"
    """Whether every item must be met, or one is enough."""
    missing: list[str]
    assumed: list[str]
    candidates: list[Candidate]
    ours: bool
    """Whether it rests on a model or figure of ours rather than the document's."""
    basis: bool = False
    """Whether the other checks rest on what it shows, as they do on the load combinations."""
    inherited: bool
    """Whether it is open only because a table or method gave out, as many findings may from one cause."""
    remedy: str | None
    note: str | None
    decision: Decision | None = None

    @property
    def key(self) -> tuple[str, str]:
        return self.rule, self.subject

    @property
    def standing(self) -> Status:
        """How the finding counts towards the verdict, once the reviewer has decided."""
        if self.decision is None:
            return self.status
        return Status.FAIL if self.decision.outcome == "rejected" else Status.PASS


class DesignIdentity(_Part):
    name: str
    series: str
    sha256: str


class DocumentIdentity(_Part):
    designation: str
    title: str


class BuildingPart(_Part):
    number: int
    name: str
    title: str
    """How findings name it."""
    series: str
    document: DocumentIdentity
    sha256: str | None
    """Of its own file, if it has one."""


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


class Trusted(Input):
    """A claim that was not verified."""

    provisions: list[str]
    group: str
    why: str
    part: int | None = None


class DoubtfulReading(_Part):
    title: str
    place: str
    reading: Reading
    ours: bool
    printed: str | None
    used: str | None
    evidence: str
    settled_by: str | None
    """Who read it from a paper copy; `evidence` then names the copy."""
    figure: str | None
    at: list[str]
    """With `figure`, how a readings file names it."""
    provisions: list[str]


class Report(_Part):
    format: Literal[1] = 1
    verdict: Verdict
    manual_items: int
    counts: dict[Status, int]
    design: DesignIdentity
    document: DocumentIdentity
    parts: list[BuildingPart] = Field(default_factory=list)
    """Empty for a single design."""
    kb_version: str
    packs: list[str]
    review: ReviewSummary | None = None
    office: Office | None = None
    language: Language
    units: Units
    notice: str
    stages: list[str]
    unreviewed_stages: list[str] = Field(default_factory=list)
    """Those that the design gives data for, but does not put under review."""
    assumptions: list[Assumption]
    trusted: list[Trusted] = Field(default_factory=list)
    sources: list[str]
    """How tables, drawings and a guessed code page were read."""
    omitted_topics: list[str]
    needed: list[NeededInput]
    findings: list[Finding]
    inputs: list[Input]
    readings: list[DoubtfulReading]
    drawings: SkipValidation[Sequence[Any]] = Field(default_factory=list, exclude=True, repr=False)
    """For the documents: drawn when first read, and not stored in JSON."""
    worksheets: SkipValidation[Mapping[tuple[str, str], Any]] = Field(
        default_factory=dict, exclude=True, repr=False
    )
    """The typeset working of each finding, by its rule and subject; likewise for the documents only."""
    key_titles: SkipValidation[Mapping[str, str]] = Field(default_factory=dict, exclude=True, repr=False)
    """What the documents say in place of the design file's keys."""

    viewpoints: SkipValidation[Mapping[tuple[str, str], Any]] = Field(
        default_factory=dict, exclude=True, repr=False
    )
    """For BCF: where each finding lies in the model that the design names."""

    def having(self, *statuses: Status | str) -> list[Finding]:
        """The findings with these statuses, in the order given."""
        return [finding for status in statuses for finding in self.findings if finding.status == status]

    @property
    def remarks(self) -> list[Finding]:
        """What the designer has to answer, worst first: not what was waived, but what the reviewer rejected.

        Of the findings that only inherit their status, the first few stand for the rest.
        """
        remarks = []
        for status in RAISED:
            standing = [finding for finding in self.findings if finding.standing == status]
            remarks += [finding for finding in standing if finding.decision or not finding.inherited]
            causes: dict[int | None, dict[str, Finding]] = {}
            for finding in standing:
                if finding.inherited and not finding.decision:
                    causes.setdefault(finding.part, {}).setdefault(finding.reason, finding)
            for part, of_part in causes.items():
                # Between parts, each open finding has a cause of its own.
                remarks += list(of_part.values())[: None if self.parts and not part else _MOST_INHERITED]
        return remarks

    @property
    def remark_numbers(self) -> dict[tuple[str, str], int]:
        """By `Finding.key`, alike in every format. A request for missing inputs takes the next number."""
        return {finding.key: number for number, finding in enumerate(self.remarks, 1)}

    @property
    def grouped_remarks(self) -> list[list[Finding]]:
        """The remarks, with those that ask the same of several subjects put together."""
        groups: dict[object, list[Finding]] = {}
        for f in self.remarks:
            groups.setdefault((f.rule, f.status, f.reason, f.found, f.remedy, f.decision), []).append(f)
        return list(groups.values())

    @property
    def also_open(self) -> list[str]:
        """The provisions of the findings that `remarks` folds away."""
        listed = set(map(id, self.remarks))
        folded = (f.provision for f in self.findings if f.standing in RAISED and id(f) not in listed)
        return list(dict.fromkeys(folded))

    @property
    def verdict_name(self) -> str:
        """The key of the verdict's wording; a pass that rests on a waiver never reads as a plain pass."""
        return (
            "pass_with_waivers"
            if self.verdict == Verdict.PASS and self.review and self.review.waived
            else self.verdict
        )

    @property
    def conclusion_name(self) -> str:
        """The same for one report's reader, to whom a pass with an open checklist must not read as plain either."""
        if self.verdict != Verdict.PASS or not self.manual_items:
            return self.verdict_name
        return "pass_with_checklist" if self.verdict_name == Verdict.PASS else "waivers_with_checklist"
