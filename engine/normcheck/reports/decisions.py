"""How a report words the reviewer's decisions, alike in every format."""

import re
from collections import Counter

from normcheck.reports.model import Decision, Report, Unused, UnusedDecision
from normcheck.text import Language, Text

_STALE = Text(
    "The review was written for another version of the design, so none of its decisions is applied.",
    "Решения эксперта относятся к другой редакции проекта, поэтому ни одно из них не учтено.",
)
_CARRIED = Text(
    "Decisions carried over from an earlier version and confirmed by the reviewer: {count}.",
    "Решений, перенесённых из прежней редакции и подтверждённых экспертом: {count}.",
)
_OFFERED = Text(
    "Decisions whose grounds are unchanged, which count once the reviewer confirms them: {count}.",
    "Решений с прежними основаниями, которые будут учтены после подтверждения экспертом: {count}.",
)
_LAPSED = Text(
    "Decisions that have lapsed because their grounds changed: {count}.",
    "Решений, утративших силу из-за изменения оснований: {count}.",
)
_CARRIED_BY = Text(
    "carried over from an earlier version by {by}",
    "перенесено из прежней редакции, перенос подтверждён: {by}",
)
WHY: dict[Unused, Text] = {
    "offered": Text(
        "its grounds are unchanged, and it counts once it is carried over",
        "основания прежние; решение будет учтено после подтверждения переноса",
    ),
    "lapsed": Text(
        "it has lapsed, as its grounds changed", "решение утратило силу: его основания изменились"
    ),
    "unbound": Text(
        "it was made on another version, and its grounds were not recorded",
        "решение принято по другой редакции, а его основания не записаны",
    ),
    "unfitting": Text("it fits no open finding", "решение не подходит ни к одному открытому выводу"),
}
_ISO_DATE = re.compile(r"(\d{4})-(\d\d)-(\d\d)")


def review_lines(report: Report) -> list[str]:
    """What stands beside the verdict when decisions come from another version of the design."""
    if report.review is None:
        return []
    unused = Counter(each.why for each in report.review.unused)
    counts = {_CARRIED: report.review.carried_over, _OFFERED: unused["offered"], _LAPSED: unused["lapsed"]}
    lines = [_STALE] * report.review.stale + [text.format(count=n) for text, n in counts.items() if n]
    return [line[report.language] for line in lines]


def signed(decision: Decision, language: Language) -> str:
    """Who decided and when, and who carried the decision over."""
    made = _by(decision.author, decision.date, language)
    if carry := decision.carried_over:
        return f"{made}; {_CARRIED_BY[language].format(by=_by(carry.by, carry.date, language))}"
    return made


def set_aside(unused: UnusedDecision, language: Language) -> str:
    """What a decision was about, and why it is not applied."""
    about = unused.title or f"{unused.rule}, {unused.subject}"
    return f"{about}: {WHY[unused.why][language]}." if unused.why else f"{about}."


def dated(date: str, language: Language) -> str:
    """A date as the language writes it; one typed in any other form stays as it is."""
    parts = _ISO_DATE.fullmatch(date)
    return ".".join(reversed(parts.groups())) if parts and language == "ru" else date


def _by(name: str, date: str | None, language: Language) -> str:
    return f"{name}, {dated(date, language)}" if date else name
