"""The provisions of each document, and how far a program checks them."""

import os
from collections.abc import Iterable
from typing import Literal

from normcheck.knowledge.readings import Reading
from normcheck.queries.answer import Answer, Part
from normcheck.rulebase.catalogue import find_series, packs_in, rule_base, series_ids
from normcheck.rulebase.packs import Packs
from normcheck.rulebase.rules import Rule, RuleBase
from normcheck.text import Language

Coverage = Literal["checked", "calculated", "manual"]


class ListedClause(Part):
    provision: str
    place: str
    title: str
    text: str
    force: str
    reading: Reading
    coverage: Coverage
    rules: list[str]


class ListedSeries(Part):
    series: str
    designation: str
    title: str
    counts: dict[Coverage, int]
    clauses: list[ListedClause]


class ClauseList(Answer):
    template = "queries/clauses.txt"

    documents: list[ListedSeries]


def clauses(
    series: str | None = None, *, lang: Language = "en", packs: Iterable[str | os.PathLike[str]] = ()
) -> ClauseList:
    """The provisions of one series, or of all."""
    return clause_list(series, lang, packs_in(packs))


def clause_list(series: str | None, lang: Language, packs: Packs) -> ClauseList:
    bases = [find_series(series, packs)] if series else [rule_base(each, packs) for each in series_ids(packs)]
    return ClauseList(language=lang, documents=[_listed(base, lang) for base in bases])


def rules_of(base: RuleBase, provision: str) -> list[Rule]:
    return sorted(
        (rule for rule in base.rules.values() if rule.provision == provision), key=lambda rule: rule.id
    )


def _listed(base: RuleBase, language: Language) -> ListedSeries:
    listed = [
        ListedClause(
            provision=provision,
            place=clause.place,
            title=clause.title[language],
            text=clause.text[language],
            force=clause.force,
            reading=clause.reading,
            coverage=_coverage(rules := rules_of(base, provision)),
            rules=[rule.id for rule in rules],
        )
        for provision, clause in base.clauses.items()
    ]
    kinds: tuple[Coverage, ...] = ("checked", "calculated", "manual")
    return ListedSeries(
        series=base.id,
        designation=base.document.designation,
        title=base.document.title[language],
        counts={kind: sum(clause.coverage == kind for clause in listed) for kind in kinds},
        clauses=listed,
    )


def _coverage(rules: list[Rule]) -> Coverage:
    if any(rule.require for rule in rules):
        return "checked"
    return "manual" if all(rule.manual for rule in rules) else "calculated"
