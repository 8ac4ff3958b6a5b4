"""The provisions that bear on a question in plain words."""

import os
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, get_args

from normcheck.errors import Refusal
from normcheck.knowledge.readings import Reading
from normcheck.queries.answer import Answer, Part
from normcheck.queries.search.index import SeriesIndex
from normcheck.queries.search.ranking import Hit, ranked
from normcheck.queries.search.store import every_series, stored_index
from normcheck.reports.model import Finding
from normcheck.text import Language, Text

if TYPE_CHECKING:
    from normcheck.api import Checker
    from normcheck.loading.design import Submission
    from normcheck.rulebase.packs import Packs

_LONGEST_QUESTION = 1000
_NO_QUESTION = Text("the question is empty", "вопрос пуст")
_TOO_LONG = Text(
    f"the question is longer than {_LONGEST_QUESTION} characters",
    f"вопрос длиннее {_LONGEST_QUESTION} знаков",
)
_OTHER_SERIES = Text(
    "the design is of series {own}, not {asked}", "проект выполнен по серии {own}, а не {asked}"
)
_NOTHING_FITS = Text(
    "No provision fits this question. Try other words, a mark or a clause number.",
    "Подходящих пунктов не найдено. Попробуйте другие слова, марку или номер пункта.",
)


class Result(Part):
    provision: str
    series: str
    title: str
    clause: str
    designation: str
    place: str
    reading: Reading
    """Of the clause's wording; a limit states its own."""
    limits: list[str]
    findings: list[Finding]


class Results(Answer):
    template = "queries/ask.txt"

    question: str
    results: list[Result]
    """Best first; empty when nothing fits."""
    message: str | None
    """Says so when nothing fits."""
    unknown_words: list[str]
    """Words of the question that the documents searched never use."""


def ask(
    question: str,
    design: str | os.PathLike[str] | Mapping[str, Any] | None = None,
    *,
    series: str | None = None,
    lang: Language = "en",
    limit: int = 5,
    packs: Iterable[str | os.PathLike[str]] = (),
) -> Results:
    """Provisions ranked for a question in Russian or English. With a design, only its series, with its findings."""
    if lang not in get_args(Language):
        raise ValueError("lang is 'en' or 'ru'")
    if design is None and not packs:
        searched = [_series_id(series)] if series else every_series()
        return _results(_usable(question, limit), [stored_index(each) for each in searched], [], lang, limit)

    from normcheck.api import Checker

    checker = Checker.open(lang, packs=packs)
    submission = None if design is None else checker.submitted(design)
    return answered(question, submission, checker, series=series, limit=limit)


def answered(
    question: str,
    submission: "Submission | None",
    checker: "Checker",
    *,
    series: str | None = None,
    limit: int = 5,
) -> Results:
    """As `ask`, for a design that is already loaded, and with the checker's readings and packs."""
    from normcheck.queries.search.indexing import index_of
    from normcheck.rulebase.catalogue import rule_base, series_ids

    packs = checker.packs
    question, asked = _usable(question, limit), _series_id(series, packs) if series else None
    if submission and asked not in (None, submission.base.id):
        raise Refusal(_OTHER_SERIES, own=submission.base.id, asked=asked)
    searched = [submission.base.id] if submission else [asked] if asked else series_ids(packs)
    indexes = [
        index_of(rule_base(each, packs)) if any(each in pack.series for pack in packs) else stored_index(each)
        for each in searched
    ]
    findings = checker.report(submission, with_drawings=False).findings if submission else []
    return _results(question, indexes, findings, checker.language, limit)


def _series_id(typed: str, packs: "Packs" = ()) -> str:
    if typed in every_series():
        return typed
    from normcheck.rulebase.catalogue import find_series

    return find_series(typed, packs).id


def _usable(question: str, limit: int) -> str:
    if limit < 1:
        raise ValueError("limit is at least 1")
    if len(question) > _LONGEST_QUESTION or not question.strip():
        raise Refusal(_TOO_LONG if question.strip() else _NO_QUESTION)
    return " ".join(question.encode(errors="replace").decode().split())


def _results(
    question: str, indexes: Sequence[SeriesIndex], findings: Sequence[Finding], language: Language, limit: int
) -> Results:
    ranking = ranked(question, indexes)
    return Results(
        language=language,
        question=question,
        results=[_result(hit, ranking.question.marks, findings, language) for hit in ranking.hits[:limit]],
        message=None if ranking.hits else _NOTHING_FITS[language],
        unknown_words=ranking.question.unknown,
    )


def _result(hit: Hit, marks: set[str], findings: Sequence[Finding], language: Language) -> Result:
    entry = hit.entry
    return Result(
        provision=entry.provision,
        series=hit.series,
        title=entry.title[language],
        clause=entry.clause[language],
        designation=entry.designation,
        place=entry.place,
        reading=entry.reading,
        limits=[each.wording[language] for each in entry.limits if not each.marks or marks & {*each.marks}],
        findings=[finding for finding in findings if finding.provision == entry.provision],
    )
