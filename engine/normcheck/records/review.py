"""The reviewer's decisions. They come in a file of their own, so a design can waive nothing itself."""

import json
from collections.abc import Iterator
from typing import Annotated, Any

from pydantic import Field, field_validator

from normcheck.facts.fields import FreeText
from normcheck.facts.kinds import Choice
from normcheck.facts.sections import Section
from normcheck.files.parsed import Parsed
from normcheck.records.stored import FormatOne, Stated, read_stored
from normcheck.reports.model import Decision, Finding, Report, ReviewSummary, UnusedDecision
from normcheck.status import Status, verdict_of
from normcheck.text import Text, printable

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

_FORM_HEADER = Text(
    "# Fill in outcome, author and reason, then run: normcheck check DESIGN --review THIS_FILE\n"
    "# An item with a blank outcome stays open. The decisions lapse when the design file changes.",
    "# Заполните outcome, author и reason и выполните: normcheck check ПРОЕКТ --review ЭТОТ_ФАЙЛ\n"
    "# Пункт с пустым outcome остаётся открытым. При изменении файла проекта решения теряют силу.",
)


class Entry(Section):
    rule: Stated
    subject: FreeText = "design"
    outcome: Annotated[str, OUTCOMES]
    author: Stated
    reason: Stated
    date: FreeText | None = None


class Review(Section):
    format: FormatOne = 1
    design_sha256: Stated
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


def load_review(parsed: Parsed) -> Review:
    return read_stored(parsed, Review)


def reviewed(report: Report, review: Review) -> Report:
    """The report with the decisions beside their findings. No finding's status changes."""
    is_stale = review.design_sha256.lower() != report.design.sha256
    findings = list(report.findings)
    unused = []
    for entry in filter(None, review.decisions):
        decision = Decision(outcome=entry.outcome, author=entry.author, reason=entry.reason, date=entry.date)
        fitting = [] if is_stale else [i for i, finding in enumerate(findings) if _fits(entry, finding)]
        # Of two decisions on one item the later is set aside, unless it is the stricter.
        if len(fitting) == 1 and (findings[fitting[0]].decision is None or entry.outcome == "rejected"):
            findings[fitting[0]] = findings[fitting[0]].model_copy(update={"decision": decision})
        else:
            unused.append(UnusedDecision(rule=entry.rule, subject=entry.subject, decision=decision))
    summary = ReviewSummary(
        stale=is_stale,
        checker_verdict=report.verdict,
        waived=sum(f.decision is not None and f.decision.outcome == "waived" for f in findings),
        unused=unused,
    )
    statuses = [finding.standing for finding in findings]
    changes = {"verdict": verdict_of(statuses), "manual_items": statuses.count(Status.MANUAL)}
    return report.model_copy(update={**changes, "findings": findings, "review": summary})


def _fits(entry: Entry, finding: Finding) -> bool:
    return (
        entry.rule in (finding.rule, finding.provision)
        and entry.subject == finding.subject
        and entry.outcome in ALLOWED.get(finding.status, ())
    )


def review_form(report: Report) -> str:
    """A review file with an item for every finding that can be decided upon."""
    lines = [
        _FORM_HEADER[report.language],
        "format: 1",
        f"design_sha256: {report.design.sha256}",
        "decisions:",
    ]
    for finding in report.having(*ALLOWED):
        lines += _form_item(finding, report)
    return "\n".join(lines) + "\n"


def _form_item(finding: Finding, report: Report) -> Iterator[str]:
    wordings = (OUTCOMES.words[outcome][report.language] for outcome in ALLOWED[finding.status])
    yield f"\n  # {printable(finding.message)}"
    yield f"  # {printable(finding.remedy or finding.note or finding.clause)}"
    yield f"  - rule: {finding.rule}"
    yield f"    subject: {json.dumps(finding.subject, ensure_ascii=False)}"
    yield f"    outcome:    # {' / '.join(wordings)}"
    yield "    author:\n    reason:"
