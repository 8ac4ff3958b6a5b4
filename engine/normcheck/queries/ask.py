"""The answer to a question in plain words, and the provisions that bear on it."""

import os
import re
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, get_args

from normcheck.errors import Refusal
from normcheck.knowledge.readings import Reading
from normcheck.queries.answer import Answer, Part
from normcheck.queries.answering.reply import Reply
from normcheck.queries.answering.understanding import understand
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
    answer: Reply | None = None
    """None when the question states no case, or one that cannot be read surely."""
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
    """The answer and the provisions for a question in Russian or English. A design adds its findings."""
    if lang not in get_args(Language):
        raise ValueError("lang is 'en' or 'ru'")
    if design is None and not packs:
        searched = [_series_id(series)] if series else every_series()
        indexes = [stored_index(each) for each in searched]
        return _results(_usable(question, limit), indexes, [], lang, limit, None)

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
    return _results(question, indexes, findings, checker.language, limit, checker)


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


def language_of(question: str) -> Language | None:
    """The one that most of its words are in. Marks and units, such as `КЭ-4`, are in neither."""
    words = re.findall(r"(?<![\w-])[^\W\d_]{3,}(?![\w-]*\d)", question)
    russian = sum(len(re.findall("[а-яё]", word.lower())) * 2 > len(word) for word in words)
    return None if 2 * russian == len(words) else "ru" if 2 * russian > len(words) else "en"


def _results(
    question: str,
    indexes: Sequence[SeriesIndex],
    findings: Sequence[Finding],
    language: Language,
    limit: int,
    checker: "Checker | None",
) -> Results:
    ranking, reply = ranked(question, indexes), None
    hits = ranking.hits
    if understood := understand(question, indexes, ranking):
        from normcheck.queries.answering.replying import reply_to

        reply = reply_to(understood, language, checker)
    if reply:
        entries = {(index.series, e.provision): e for index in indexes for e in index.provisions}
        grounds = [(each.series, provision) for each in reply.by_series for provision in each.provisions]
        others = [hit for hit in hits if (hit.series, hit.entry.provision) not in grounds]
        hits = [*(Hit(ground[0], entries[ground], 0) for ground in grounds), *others]
    return Results(
        language=language,
        question=question,
        answer=reply,
        results=[_result(hit, ranking.question.marks, findings, language) for hit in hits[:limit]],
        message=None if hits else _NOTHING_FITS[language],
        unknown_words=[] if reply else ranking.question.unknown,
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
