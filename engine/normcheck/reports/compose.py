"""Puts a report together."""

from collections import Counter
from itertools import groupby
from typing import Any

from normcheck.drawing.shapes import Drawing
from normcheck.errors import ProductFault
from normcheck.expressions.evaluation import Evaluation
from normcheck.facts.sections import STAGES
from normcheck.inference.chaining import Inference, fault_in
from normcheck.inference.deciding import Decided
from normcheck.inference.judging import Outcome
from normcheck.inference.subjects import WHOLE_DESIGN
from normcheck.loading.design import Submission
from normcheck.reports import grounds
from normcheck.reports.deferred import DeferredList
from normcheck.reports.findings import FindingWriter
from normcheck.reports.model import DesignIdentity, DocumentIdentity, Finding, Report
from normcheck.reports.notice import notice_of
from normcheck.reports.presenter import Presenter, presenter_for
from normcheck.reports.trust import trusted
from normcheck.reports.view import CheckView
from normcheck.status import Status


def compose(
    submission: Submission, inference: Inference, presenter: Presenter, with_drawings: bool
) -> Report:
    base, design = inference.base, submission.design
    writer = FindingWriter(presenter, inference.facts)
    # Figures round differently in other units, and the findings must be the same in all.
    neutral = FindingWriter(presenter_for(base, "en", "document"), inference.facts)
    findings = []
    for _, outcomes in groupby(inference.outcomes, key=lambda outcome: outcome.rule):
        findings += _findings_of_a_rule(writer, neutral, list(outcomes))
    counts = Counter(finding.status for finding in findings)
    return Report(
        verdict=inference.verdict,
        manual_items=counts[Status.MANUAL],
        counts={status: counts[status] for status in Status},
        design=DesignIdentity(name=submission.name, series=base.id, sha256=submission.sha256),
        document=DocumentIdentity(
            designation=base.document.designation, title=presenter.say(base.document.title)
        ),
        kb_version=base.version,
        packs=[pack.name for pack in base.packs],
        language=presenter.language,
        units=presenter.units,
        notice=notice_of(base, presenter.language),
        stages=[stage for stage in STAGES.words if stage == "design" or stage in design.stages],
        assumptions=grounds.assumptions(inference, presenter),
        trusted=trusted(inference, presenter),
        unreviewed_stages=list(inference.unreviewed_stages),
        sources=[presenter.say(source) for source in submission.sources],
        omitted_topics=omitted_topics(inference, presenter),
        needed=grounds.needed(findings, presenter),
        findings=findings,
        inputs=grounds.inputs(inference, presenter),
        readings=grounds.doubtful_readings(inference, presenter),
        **(_for_documents(inference, presenter) if with_drawings else {}),
    )


def _for_documents(inference: Inference, presenter: Presenter) -> dict[str, Any]:
    from normcheck.reports.key_titles import key_titles
    from normcheck.reports.viewpoints import viewpoints_of
    from normcheck.reports.worksheets import worksheets_of

    return {
        "drawings": DeferredList(lambda: _drawings(inference, presenter)),
        "worksheets": worksheets_of(inference, presenter),
        "viewpoints": viewpoints_of(inference, presenter),
        "key_titles": key_titles(presenter),
    }


def omitted_topics(inference: Inference | Decided, presenter: Presenter) -> list[str]:
    topics = inference.base.topics.values()
    return [presenter.say(t.title) for t in topics if t.when.value(Evaluation(inference.facts, {})) is False]


def worded(writer: FindingWriter, outcome: Outcome, with_working: bool = True) -> Finding:
    try:
        return writer.finding(outcome, with_working)
    except Exception as error:
        raise fault_in(outcome.rule, outcome.subject, error) from error


def _findings_of_a_rule(
    writer: FindingWriter, neutral: FindingWriter, outcomes: list[Outcome]
) -> list[Finding]:
    """A rule that is ruled out for every subject alike says so once."""
    is_ruled_out = len(outcomes) > 1 and all(outcome.status == Status.NOT_APPLICABLE for outcome in outcomes)
    if not is_ruled_out or len(set(map(neutral.reason, outcomes))) > 1:
        return [worded(writer, outcome) for outcome in outcomes]
    first = worded(writer, outcomes[0])
    whole = {"subject": WHOLE_DESIGN.path, "subject_title": "", "message": f"{first.title}: {first.reason}"}
    return [first.model_copy(update=whole)]


def _drawings(inference: Inference, presenter: Presenter) -> list[Drawing]:
    draw = inference.base.series.draw
    try:
        return list(draw(CheckView(inference, presenter))) if draw else []
    except Exception as error:
        raise ProductFault(f"the drawings of {inference.base.id}: {error!r}") from error
