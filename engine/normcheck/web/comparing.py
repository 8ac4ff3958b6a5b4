"""The open design against an earlier submission: what became of each remark, and the reply to send."""

from dataclasses import replace

from pydantic import BaseModel

from normcheck.api import Checker
from normcheck.errors import Refusal
from normcheck.queries.diff import ChangedInput, Diff, compared, stored_report
from normcheck.records.review import load_review
from normcheck.reports.model import Report
from normcheck.reports.render import report_words
from normcheck.text import Text
from normcheck.web.opening import sorted_out
from normcheck.web.work import SentFile, Work

_NO_EARLIER = Text(
    "choose the earlier design too, or its JSON report", "выберите также прежний проект или его отчёт в JSON"
)


class Versions(BaseModel):
    work: Work
    earlier: Work | list[SentFile]
    """As the browser keeps it; or a design with its review, or a stored report."""


class Remark(BaseModel):
    number: int
    title: str
    fate: str
    fate_title: str
    new_number: int | None


class Comparison(BaseModel):
    earlier_name: str
    before: str
    after: str
    remarks: list[Remark]
    new_remarks: list[int]
    inputs: list[ChangedInput]


def comparison(versions: Versions, checker: Checker) -> tuple[Comparison, Diff]:
    checker = replace(checker, units=versions.work.units)
    first = _earlier(versions.earlier, checker)
    # Values are compared as they are shown, so a stored report sets the language and the units.
    alike = replace(checker, language=first.language, units=first.units)
    second = versions.work.papers(checker.packs).checked(alike).report
    answer = compared(first, second, alike)
    words = report_words(checker.language) | report_words(checker.language, "documents")
    titles = [" · ".join(filter(None, (f.title, f.subject_title))) for f in first.remarks] + [words["needed"]]
    remarks = [
        Remark(
            number=each.number,
            title=titles[each.number - 1],
            fate=each.outcome,
            fate_title=words[f"fate_{each.outcome}"],
            new_number=each.new_number,
        )
        for each in answer.remarks
    ]
    shown = Comparison(
        earlier_name=first.design.name,
        before=first.conclusion_name,
        after=second.conclusion_name,
        remarks=remarks,
        new_remarks=answer.new_remarks,
        inputs=answer.inputs,
    )
    return shown, answer


def _earlier(earlier: Work | list[SentFile], checker: Checker) -> Report:
    if isinstance(earlier, Work):
        return earlier.papers(checker.packs).checked(checker).report
    files = [file.upload() for file in earlier]
    # It is the report as it was sent, so it stands for the design and the review that were archived with it.
    for file in files:
        if report := stored_report(file.content, file.name):
            return report
    chosen = sorted_out(files)
    if chosen.design is None:
        raise Refusal(_NO_EARLIER)
    checker = replace(checker, review=load_review(chosen.review.parsed()) if chosen.review else None)
    design = chosen.design
    return checker.report(checker.uploaded(design.content, design.name, design.beside), with_drawings=False)
