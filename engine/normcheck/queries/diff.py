"""What a resubmission fixed, broke and left."""

import json
import os
from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, get_args

from pydantic import PrivateAttr, ValidationError

from normcheck.api import Checker
from normcheck.errors import Refusal
from normcheck.files.parsed import unreadable
from normcheck.files.reader import read_bytes
from normcheck.queries.answer import Answer, Part
from normcheck.records.review import Review
from normcheck.reports.documents import DocumentFormat, written
from normcheck.reports.model import Finding, Report
from normcheck.reports.resubmission import Fate, followed, new_numbers
from normcheck.status import Status, Verdict, rank
from normcheck.text import Language, Text

Source = str | os.PathLike[str] | Mapping[str, Any] | Report
_OTHER_SERIES = Text(
    "the designs are of different series: {old} and {new}", "проекты относятся к разным сериям: {old} и {new}"
)
_HAS_ITS_REVIEW = Text(
    "a stored report already holds its review; give the design, or leave the review out",
    "сохранённый отчёт уже содержит решения эксперта; укажите сам проект или не указывайте файл решений",
)
_BAD_REPORT = Text(
    "not a whole report of a format that this Normcheck reads",
    "отчёт повреждён или записан в неизвестном формате",
)


class Change(Part):
    provision: str
    rule: str
    subject: str
    title: str
    before: Status | None
    after: Status | None
    working: str
    remedy: str | None


class ChangedInput(Part):
    key: str
    title: str
    before: str | None
    after: str | None


class EarlierRemark(Part):
    number: int
    rule: str | None
    """None for the request for missing inputs."""
    subject: str | None
    outcome: Fate
    new_number: int | None


class Diff(Answer):
    template = "queries/diff.txt"

    before: Verdict
    after: Verdict
    fixed: list[Change]
    broken: list[Change]
    left: list[Change]
    """Open before and open still, though perhaps for another reason: an input removed mends nothing."""
    no_longer_checked: list[Change]
    """Open before, and now not applicable, gone or on the checklist. Whether that is a cure is for the reviewer."""
    inputs: list[ChangedInput]
    remarks: list[EarlierRemark]
    new_remarks: list[int]
    """Their numbers in the new version's report."""
    _reports: tuple[Report, Report] = PrivateAttr()

    def document(self, format: DocumentFormat) -> bytes:
        """The reply to the resubmission, as an `html`, `docx` or `pdf` file."""
        from normcheck.reports.documents.reply import reply_outline

        if format not in get_args(DocumentFormat):
            raise ValueError(f"unknown format {format!r}; the formats are html, docx and pdf")
        changed = [(each.title, each.before, each.after) for each in self.inputs]
        return written(reply_outline(*self._reports, changed), format)


def diff(
    old: Source, new: Source, *, lang: Language = "en", packs: Iterable[str | os.PathLike[str]] = ()
) -> Diff:
    """Compare two designs, or stored JSON reports of them."""
    return compared(old, new, Checker.open(lang, packs=packs))


def compared(old: Source, new: Source, checker: Checker, old_review: Review | None = None) -> Diff:
    """The checker's review is of the new version. That of the old one bears on its remarks' numbers."""
    first = _report(old, replace(checker, review=old_review))
    second = _report(new, replace(checker, units=first.units), with_drawings=True)
    # Values are compared as they are shown, so both must be shown alike.
    alike = (
        second
        if second.language == first.language
        else _report(new, replace(checker, language=first.language, units=first.units))
    )
    if first.design.series != second.design.series:
        raise Refusal(_OTHER_SERIES, old=first.design.series, new=second.design.series)
    earlier, later = ({(f.rule, f.subject): f for f in report.findings} for report in (first, second))
    groups: dict[str, list[Change]] = {"fixed": [], "broken": [], "left": [], "no_longer_checked": []}
    for key in later | earlier:
        before, after = earlier.get(key), later.get(key)
        if group := _group(before, after, second):
            groups[group].append(_change(before, after))
    answer = Diff(
        language=checker.language,
        before=first.verdict,
        after=second.verdict,
        inputs=_inputs(first, alike, second),
        remarks=[
            EarlierRemark(
                number=each.number,
                rule=each.before.rule if each.before else None,
                subject=each.before.subject if each.before else None,
                outcome=each.fate,
                new_number=each.new_number,
            )
            for each in followed(first, second)
        ],
        new_remarks=new_numbers(first, second),
        **groups,
    )
    answer._reports = first, second
    return answer


def stored_report(content: bytes, file: str) -> Report | None:
    """None if the file is something else, such as a design."""
    try:
        stored = json.loads(content)
    except (ValueError, RecursionError):
        return None
    if not (isinstance(stored, dict) and "findings" in stored):
        return None
    try:
        return Report.model_validate(stored)
    except ValidationError:
        raise unreadable(file, None, _BAD_REPORT) from None


def _report(source: Source, checker: Checker, with_drawings: bool = False) -> Report:
    if isinstance(source, Report):
        return source
    path = None if isinstance(source, Mapping) else Path(source)
    if path and path.suffix.lower() == ".json" and (stored := stored_report(read_bytes(path), str(source))):
        if checker.review:
            raise unreadable(str(source), None, _HAS_ITS_REVIEW)
        return stored
    return checker.report(checker.opened(source), with_drawings)


def _is_open(finding: Finding | None) -> bool:
    return finding is not None and rank(finding.status) <= rank(Status.WARNING)


def _group(before: Finding | None, after: Finding | None, new: Report) -> str | None:
    if after and _is_open(after):
        has_worsened = (
            not before
            or not _is_open(before)
            or (after.status == Status.FAIL and before.status != Status.FAIL)
        )
        return "broken" if has_worsened else "left"
    if not before or not _is_open(before):
        return None
    # An absent list is reported for the whole design, and once given, for each of its items.
    successors = [after] if after else [f for f in new.findings if f.rule == before.rule and before.missing]
    if any(map(_is_open, successors)):
        return None
    is_checked = any(f.status not in (Status.NOT_APPLICABLE, Status.MANUAL) for f in successors)
    return "fixed" if is_checked else "no_longer_checked"


def _change(before: Finding | None, after: Finding | None) -> Change:
    shown = after or before
    assert shown
    return Change(
        provision=shown.provision,
        rule=shown.rule,
        subject=shown.subject,
        title=", ".join(filter(None, (shown.title, shown.subject_title))),
        before=before.status if before else None,
        after=after.status if after else None,
        working=(after.working.rpartition("\n")[2] or after.reason) if after else "",
        remedy=after.remedy if after else None,
    )


def _inputs(first: Report, alike: Report, second: Report) -> list[ChangedInput]:
    titles = {each.key: each.title for each in (*first.inputs, *second.inputs)}
    old, like, new = ({each.key: each.value for each in report.inputs} for report in (first, alike, second))
    changed = (key for key in titles if old.get(key) != like.get(key))
    return [
        ChangedInput(key=key, title=titles[key], before=old.get(key), after=new.get(key)) for key in changed
    ]
