"""What the words of a clause already say."""

import re
from typing import Any

from normcheck.facts.types import Term, Type
from normcheck.reports.presenter import Presenter, presenter_for
from normcheck.rulebase.rules import RuleBase

_BOUND = re.compile(r"\b(least|most|no|not|up to|within|exceeds?|less|more)\b")
_EMPTY_STEMS = {"desi", "each", "from", "that", "this", "with"}


def is_in_the_clause(base: RuleBase, provision: str, value: Any, kind: Type) -> bool:
    """In either language, and however it may be rounded there."""
    return any(
        prints(presenter, provision, shown)
        for presenter in (presenter_for(base, "en", "document"), presenter_for(base, "ru", "document"))
        for digits in (2, 3, 6)
        for shown in _spellings(presenter.value(value, kind, digits))
    )


def prescribes(base: RuleBase, provision: str, value: float, kind: Type) -> bool:
    """The clause gives this figure, or a range about it, as the one to use, and not as a bound."""
    shown = " ".join(presenter_for(base, "en", "document").value(value, kind).split())
    phrases = re.split(r"[;:]|[.,] ", " ".join(base.clauses[provision].text.en.split()))
    number, _, unit = shown.partition(" ")
    ranges = (
        re.findall(rf"(\d+)(?: to |–)(\d+) {re.escape(unit)}\b", " ".join(phrases))
        if number.isdigit()
        else []
    )
    is_in_a_range = any(int(low) <= int(number) <= int(high) for low, high in ranges)
    return is_in_a_range or any(f" {shown}" in phrase and not _BOUND.search(phrase) for phrase in phrases)


def _spellings(shown: str) -> list[str]:
    """In “100, 200 and 400 mm” only the last has its unit. A lone digit would be found anywhere."""
    return [shown, *re.findall(r"^\d[\d.,]+(?=\s)", shown)]


def speaks_of_a_loss(base: RuleBase, provision: str) -> bool:
    """Its text is our note on a lost sheet, and no requirement to teach."""
    return bool(re.search(r"\blost\b", base.clauses[provision].text.en))


def speaks_of(base: RuleBase, provision: str, term: Term) -> bool:
    """The clause and the quantity's title have a word in common."""
    clause = base.clauses[provision]
    return not stems(term.title.en).isdisjoint(stems(f"{clause.title.en} {clause.text.en}"))


def stems(words: str) -> set[str]:
    return set(re.findall(r"\b[a-z]{4}", words.lower())) - _EMPTY_STEMS


def prints(presenter: Presenter, provision: str, shown: str) -> bool:
    clause = presenter.base.clauses[provision]
    words = " ".join(f"{presenter.say(clause.title)} {presenter.say(clause.text)}".split())
    return bool(re.search(rf"(?<![\w.,−-]){re.escape(' '.join(shown.split()))}(?!\w|[.,-]\d)", words, re.I))
