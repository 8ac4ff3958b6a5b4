"""The reviewer's decisions. They come in a file of their own, so a design can waive nothing itself."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import Field, field_validator

from normcheck.facts.fields import FreeText
from normcheck.facts.kinds import Choice
from normcheck.facts.sections import Section
from normcheck.files.parsed import Parsed
from normcheck.records.grounds import Binding
from normcheck.records.stored import Stated, UpToFormatTwo, read_stored
from normcheck.reports.model import (
    CarryOver,
    Decision,
    Finding,
    Particulars,
    Report,
    ReviewSummary,
    Unused,
    UnusedDecision,
)
from normcheck.status import Status, verdict_of

REVIEW_FORMAT = 2
OUTCOMES = Choice(
    confirmed=("confirmed", "подтверждено"), rejected=("rejected", "отклонено"), waived=("waived", "допущено")
)
ALLOWED: dict[Status, tuple[str, ...]] = {
    Status.MANUAL: ("confirmed", "rejected"),
    Status.UNDECIDED: ("confirmed", "rejected"),
    Status.FAIL: ("waived",),
    Status.OUT_OF_SCOPE: ("waived",),
    Status.WARNING: ("waived",),
}
"""A missing input is supplied, never decided upon."""


class Confirmation(Section):
    by: Stated
    date: FreeText | None = None


class Entry(Section):
    rule: Stated
    subject: FreeText = "design"
    outcome: Annotated[str, OUTCOMES]
    author: Stated
    reason: Stated
    date: FreeText | None = None
    grounds: FreeText | None = None
    """The digest of what the finding rested on. Without it the decision cannot be carried over."""
    made_for: FreeText | None = None
    """Either digest of the design that it was made on, where that is not the one of the whole review."""
    carried_over: Confirmation | None = None

    @property
    def decision(self) -> Decision:
        return Decision(
            outcome=self.outcome,
            author=self.author,
            reason=self.reason,
            date=self.date,
            carried_over=CarryOver(**dict(self.carried_over)) if self.carried_over else None,
        )


class Review(Section):
    format: UpToFormatTwo = 1
    design_sha256: Stated
    content_sha256: FreeText | None = None
    number: FreeText | None = None
    date: FreeText | None = None
    code: FreeText | None = None
    prepared_by: FreeText | None = None
    checked_by: FreeText | None = None
    decisions: list[Entry | None] = Field(default_factory=list)

    @field_validator("decisions", mode="before")
    @classmethod
    def _blank_items_stay_open(cls, given: Any) -> Any:
        def is_blank(item: Any) -> bool:
            return (
                isinstance(item, dict)
                and item.keys() <= Entry.model_fields.keys()
                and not item.get("outcome")
            )

        return [None if is_blank(item) else item for item in given] if isinstance(given, list) else given

    @property
    def particulars(self) -> Particulars:
        return Particulars(**{name: getattr(self, name) for name in Particulars.model_fields})

    def version(self, entry: Entry | None = None) -> list[str]:
        """The digests of the design that the review, or one decision, was written for; the content's first."""
        digests = [entry.made_for] if entry and entry.made_for else [self.content_sha256, self.design_sha256]
        return [digest.lower() for digest in digests if digest]


@dataclass(frozen=True)
class Standing:
    """What has become of a decision."""

    entry: Entry
    finding: Finding | None
    why: Unused | None
    """None for one that counts."""


def load_review(parsed: Parsed) -> Review:
    return read_stored(parsed, Review)


def reviewed(report: Report, review: Review, grounds: Binding) -> Report:
    """The report with the decisions beside their findings. No finding's status changes."""
    found = list(standings(report, review, grounds))
    decided = {id(each.finding): each.entry.decision for each in found if each.why is None}
    findings = [
        f.model_copy(update={"decision": decided[id(f)]}) if id(f) in decided else f for f in report.findings
    ]
    versions = [review.version(each.entry) for each in found] or [review.version()]
    particulars = review.particulars
    if not is_about(review.version(), report, grounds):
        # The number and date are those of the opinion on the other version.
        particulars = Particulars(code=particulars.code)
    summary = ReviewSummary(
        stale=not any(is_about(version, report, grounds) for version in versions),
        checker_verdict=report.verdict,
        waived=sum(decision.outcome == "waived" for decision in decided.values()),
        carried_over=sum(decision.carried_over is not None for decision in decided.values()),
        unused=[_unused(each, report) for each in found if each.why],
        particulars=particulars,
    )
    statuses = [finding.standing for finding in findings]
    changes = {"verdict": verdict_of(statuses), "manual_items": statuses.count(Status.MANUAL)}
    return report.model_copy(update={**changes, "findings": findings, "review": summary})


def is_about(version: list[str], report: Report, grounds: Binding) -> bool:
    return report.design.sha256 in version or grounds.content in version


def standings(report: Report, review: Review, grounds: Binding) -> Iterator[Standing]:
    """In the review's order. A finding has one decision at most, be it applied or offered."""
    found = [_standing(entry, report, review, grounds) for entry in review.decisions if entry]
    live = [each for each in found if each.why in (None, "offered")]
    # One that counts comes before one that is offered; then a rejection; then the first.
    live.sort(key=lambda each: (each.why is not None, each.entry.outcome != "rejected"))
    chosen = {id(each.finding): each for each in reversed(live)}
    for each in found:
        is_outranked = each.why in (None, "offered") and chosen[id(each.finding)] is not each
        yield Standing(each.entry, each.finding, "unfitting") if is_outranked else each


def _standing(entry: Entry, report: Report, review: Review, grounds: Binding) -> Standing:
    named = [f for f in report.findings if entry.rule in (f.rule, f.provision) and entry.subject == f.subject]
    fitting = [finding for finding in named if entry.outcome in ALLOWED.get(finding.status, ())]
    if len(fitting) > 1:
        # A provision may have gained rules since the review was written; the rule of that very name is meant.
        fitting = [finding for finding in fitting if finding.rule == entry.rule]
    is_current = is_about(review.version(entry), report, grounds)
    if len(fitting) != 1:
        finding = named[0] if len(named) == 1 else None
        has_changed = finding is not None and finding.status in ALLOWED and not is_current
        return Standing(entry, finding, _changed(entry) if has_changed else "unfitting")
    (finding,) = fitting
    holds = entry.grounds is not None and entry.grounds.lower() == grounds.of(finding.rule, finding.subject)
    # New rules or readings may change a figure of the same design. Only a rejection outlives that.
    if is_current and (holds or entry.grounds is None or entry.outcome == "rejected"):
        return Standing(entry, finding, None)
    return Standing(entry, finding, "offered" if holds else _changed(entry))


def _changed(entry: Entry) -> Unused:
    return "lapsed" if entry.grounds else "unbound"


def _unused(standing: Standing, report: Report) -> UnusedDecision:
    entry, finding = standing.entry, standing.finding
    about = finding or next((f for f in report.findings if entry.rule in (f.rule, f.provision)), None)
    names = [f"{about.provision}. {about.title}", finding.subject_title if finding else ""] if about else []
    return UnusedDecision(
        rule=entry.rule,
        subject=entry.subject,
        decision=entry.decision,
        title=", ".join(filter(None, names)),
        why=standing.why,
    )
