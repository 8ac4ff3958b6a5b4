"""The part of a report that a summary shows."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import groupby

from normcheck.api import Checker
from normcheck.batch.choices import Format, Threshold
from normcheck.inference.deciding import Decided
from normcheck.knowledge.document import place_text
from normcheck.loading.design import Submission
from normcheck.reports import grounds
from normcheck.reports.compose import omitted_topics, worded
from normcheck.reports.findings import FindingWriter
from normcheck.reports.model import Assumption, Finding, Report
from normcheck.reports.notice import notice_of
from normcheck.reports.presenter import presenter_for
from normcheck.reports.render import report_words
from normcheck.reports.trust import trusted_keys
from normcheck.status import Status, Verdict, rank
from normcheck.text import Language

OPEN = (Status.FAIL, Status.OUT_OF_SCOPE, Status.MISSING, Status.UNDECIDED, Status.WARNING, Status.MANUAL)
_REMARKED = (Status.FAIL, Status.OUT_OF_SCOPE, Status.UNDECIDED, Status.WARNING)
_BREACHES = (Status.FAIL, Status.WARNING)
MOST_BRIEF_REMARKS = 8
_MOST_WORDED = {Format.CSV: 0, Format.TEXT: MOST_BRIEF_REMARKS}


@dataclass(frozen=True)
class Remark:
    status: Status
    provision: str
    place: str
    message: str
    working: str
    remedy: str


@dataclass(frozen=True)
class Digest:
    name: str
    series: str
    designation: str
    sha256: str
    kb_version: str
    verdict: Verdict
    verdict_name: str
    counts: dict[Status, int]
    """Of the open findings, as they stand after the reviewer's decisions."""
    waived: int
    provisions: list[str]
    """Those with remarks, in the order of the document."""
    remarks: list[Remark]
    """Worst first; only as many as the format shows."""
    needed: list[str]
    assumed: list[str]
    trusted: dict[str, list[str]]
    """The keys of the claims taken on trust, by the title of their group."""
    omitted_topics: list[str]
    notice: str

    @property
    def remark_count(self) -> int:
        return sum(self.counts[status] for status in _REMARKED)

    def counted_as(self, threshold: Threshold) -> Verdict:
        """`fail`, `incomplete` or `pass`: how the design weighs in the exit status."""
        causes = (
            (Threshold.FAIL, self.verdict in (Verdict.FAIL, Verdict.OUT_OF_SCOPE), Verdict.FAIL),
            (Threshold.WARNING, self.counts[Status.WARNING], Verdict.FAIL),
            (Threshold.INCOMPLETE, self.verdict == Verdict.INCOMPLETE, Verdict.INCOMPLETE),
            (Threshold.MANUAL, self.counts[Status.MANUAL], Verdict.INCOMPLETE),
        )
        reached = (verdict for level, holds, verdict in causes if holds and threshold.takes_in(level))
        return next(reached, Verdict.PASS)


def digest_of(report: Report) -> Digest:
    designation = report.document.designation
    return Digest(
        name=report.design.name,
        series=report.design.series,
        designation=designation,
        sha256=report.design.sha256,
        kb_version=report.kb_version,
        verdict=report.verdict,
        verdict_name=report.verdict_name,
        counts=_counted(finding.standing for finding in report.findings),
        waived=report.review.waived if report.review else 0,
        provisions=list(dict.fromkeys(f.provision for f in report.findings if f.standing in _REMARKED)),
        remarks=_remarks(report.findings, designation, report.language),
        needed=sorted(needed.key for needed in report.needed),
        assumed=_assumed(report.assumptions),
        trusted={group: [e.key for e in each] for group, each in groupby(report.trusted, lambda e: e.group)},
        omitted_topics=report.omitted_topics,
        notice=report.notice,
    )


def quick_digest(checker: Checker, submission: Submission, decided: Decided, format: Format) -> Digest:
    """The same, tracing and wording only what this format shows; that is most of a full report's cost."""
    base, verdict = decided.base, decided.verdict
    presenter = presenter_for(base, checker.language, checker.units)
    writer = FindingWriter(presenter, decided.values)
    remarked = [ruling for ruling in decided.open if ruling.status in _REMARKED]
    worst_first = sorted(remarked, key=lambda ruling: (rank(ruling.status), ruling.is_inherited))
    findings = []
    for ruling in worst_first[: _MOST_WORDED.get(format)]:
        with_working = format != Format.TEXT and not ruling.is_inherited
        outcome = decided.traced(ruling, with_grounds=with_working or ruling.status not in _BREACHES)
        findings.append(worded(writer, outcome, with_working))
    return Digest(
        name=submission.name,
        series=base.id,
        designation=base.document.designation,
        sha256=submission.sha256,
        kb_version=base.version,
        verdict=verdict,
        verdict_name=verdict,
        counts=_counted(ruling.status for ruling in decided.open),
        waived=0,
        provisions=list(dict.fromkeys(ruling.rule.provision or "" for ruling in remarked)),
        remarks=_remarks(findings, base.document.designation, checker.language),
        needed=sorted({key for ruling in decided.open for key in ruling.missing}),
        assumed=_assumed(grounds.assumptions(decided, presenter)),
        trusted=trusted_keys(decided, presenter),
        omitted_topics=omitted_topics(decided, presenter),
        notice=notice_of(base, checker.language),
    )


def _counted(statuses: Iterable[Status]) -> dict[Status, int]:
    counts = Counter(statuses)
    return {status: counts[status] for status in OPEN}


def _assumed(assumptions: list[Assumption]) -> list[str]:
    return [f"{assumption.key} = {assumption.value}" for assumption in assumptions]


def _remarks(findings: list[Finding], designation: str, language: Language) -> list[Remark]:
    """Worst first, and causes before their consequences."""
    raised = [finding for finding in findings if finding.standing in _REMARKED]
    raised.sort(key=lambda finding: (rank(finding.standing), finding.inherited))
    return [_remark(finding, designation, language) for finding in raised]


def _remark(finding: Finding, designation: str, language: Language) -> Remark:
    message = finding.message
    if finding.decision:
        message += f". {report_words(language)[finding.decision.outcome]}: {finding.decision.reason}"
    place = place_text(finding.citation.place)[language]
    if finding.citation.document != designation:
        place = f"{finding.citation.document}, {place}"
    # Where a table gave out, the working is only a row of question marks.
    working = "" if finding.inherited else finding.working
    return Remark(finding.standing, finding.provision, place, message, working, finding.remedy or "")
