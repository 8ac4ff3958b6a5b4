"""Makes every check of the audit, and words the answer."""

import os
from collections.abc import Iterable
from dataclasses import replace
from typing import Literal

from normcheck.audit import coverage, examples, keys, redundancy, structure
from normcheck.audit.cases import cases_of_pack, load_cases
from normcheck.audit.claims import claims
from normcheck.audit.languages import languages
from normcheck.audit.result import Tally
from normcheck.audit.symbols import explanations
from normcheck.projects.offers import linked_base
from normcheck.queries.answer import Answer, Part
from normcheck.rulebase.catalogue import find_series, packs_in, rule_base, series_ids
from normcheck.rulebase.packs import blamed_on
from normcheck.rulebase.rules import RuleBase
from normcheck.text import Language, Text

Standing = Literal["failed", "not_checked", "passed"]
_WORST_FIRST: dict[Standing, Text] = {
    "failed": Text("FAILED", "НЕ ПРОЙДЕНО"),
    "not_checked": Text("NOT CHECKED", "НЕ ПРОВЕРЕНО"),
    "passed": Text("passed", "пройдено"),
}
_CONCLUSIONS: dict[Standing, Text] = {
    "failed": Text("The audit found defects.", "Аудит выявил дефекты."),
    "not_checked": Text("Some checks could not be made.", "Часть проверок выполнить не удалось."),
    "passed": Text("The audit found no defect.", "Аудит не выявил дефектов."),
}


class Defect(Part):
    place: str
    message: str


class Check(Part):
    name: str
    title: str
    status: Standing
    examined: int
    defects: list[Defect]
    note: str | None


class AuditedSeries(Part):
    series: str
    designation: str
    kb_version: str
    checks: list[Check]


class Audit(Answer):
    template = "queries/audit.txt"

    status: Standing
    documents: list[AuditedSeries]

    def label(self, status: Standing) -> str:
        return _WORST_FIRST[status][self.language]

    def conclusion(self) -> str:
        return _CONCLUSIONS[self.status][self.language]


def audit(
    series: str | None = None, *, lang: Language = "en", packs: Iterable[str | os.PathLike[str]] = ()
) -> Audit:
    """With packs, only the series that they serve, and of those only what they add."""
    opened = packs_in(packs)
    chosen = dict.fromkeys(each for pack in opened for each in pack.series) or series_ids()
    bases = [find_series(series, opened)] if series else [rule_base(each, opened) for each in chosen]
    documents = [
        AuditedSeries(
            series=base.id,
            designation=base.document.designation,
            kb_version=base.version,
            checks=[_worded(name, tally, lang) for name, tally in _tallies(base).items()],
        )
        for base in bases
    ]
    status = _worst(check.status for document in documents for check in document.checks)
    return Audit(language=lang, status=status, documents=documents)


def _tallies(base: RuleBase) -> dict[str, Tally]:
    if base.packs:
        return _tallies_of_packs(base)
    return with_cases(base, [coverage.run_case(base, case) for case in load_cases(base)])


def with_cases(base: RuleBase, runs: list[coverage.CaseRun]) -> dict[str, Tally]:
    return _of_rules(base) | _of_cases(base, runs) | _of_tables(base)


def without_cases(base: RuleBase) -> dict[str, Tally]:
    return _of_rules(base) | _of_tables(base)


def _tallies_of_packs(base: RuleBase) -> dict[str, Tally]:
    tallies = without_cases(base)
    if not base.holder:
        known = without_cases(rule_base(base.id))
        added = {
            name: tally.beyond(known[name]) if name in known else tally for name, tally in tallies.items()
        }
        tallies = {name: tally for name, tally in added.items() if tally.examined or tally.defects}
    if (tally := examples.examples(base)).examined:
        tallies["examples"] = tally
    runs = [coverage.run_case(base, case) for pack in base.packs for case in cases_of_pack(base, pack)]
    return tallies | _of_cases(replace(base, rules={n: r for n, r in base.rules.items() if r.pack}), runs)


def _of_rules(base: RuleBase) -> dict[str, Tally]:
    # A fault under `as_part` would otherwise show only when a project has such a part.
    linked_base(base)
    return {
        "provisions": structure.provisions(base),
        "languages": languages(base),
        "usage": structure.usage(base),
        "claims": claims(base),
        "explanations": explanations(base),
    }


def _of_cases(base: RuleBase, runs: list[coverage.CaseRun]) -> dict[str, Tally]:
    return {
        "cases": coverage.cases_hold(runs),
        "evaluators": coverage.evaluators_agree(runs),
        "coverage": coverage.rules_are_tested(base, runs),
        "firing": coverage.rules_can_fire(base, runs),
    }


def _of_tables(base: RuleBase) -> dict[str, Tally]:
    if not any(table.keys for table in base.tables.values()):
        return {}
    gaps = {} if base.holder else keys.load_gaps(base.home)
    for pack in base.packs:
        with blamed_on((pack,)):
            gaps |= keys.load_gaps(pack.rules(base.id))
    tallies = {"gaps": keys.keys_are_whole(base, gaps), "key_wording": keys.keys_are_worded(base)}
    # Redundancy checks are Python, which a document that is only data cannot have.
    if base.document.package:
        tallies["redundancy"] = redundancy.tables_agree(base, redundancy.checks_of(base))
    return tallies


def _worded(name: str, tally: Tally, language: Language) -> Check:
    return Check(
        name=name,
        title=tally.title[language],
        status="failed" if tally.defects else "passed" if tally.examined else "not_checked",
        examined=tally.examined,
        defects=[Defect(place=place, message=message[language]) for place, message in tally.defects],
        note=tally.note[language] if tally.note else None,
    )


def _worst(statuses: Iterable[Standing]) -> Standing:
    return min(statuses, key=list(_WORST_FIRST).index)
