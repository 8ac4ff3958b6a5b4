"""Makes every check of the audit, and words the answer."""

from collections.abc import Iterable
from typing import Literal

from normcheck.audit import coverage, keys, redundancy, structure
from normcheck.audit.cases import load_cases
from normcheck.audit.claims import claims
from normcheck.audit.languages import languages
from normcheck.audit.result import Tally
from normcheck.queries.answer import Answer, Part
from normcheck.rulebase.catalogue import find_series, rule_base, series_ids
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


def audit(series: str | None = None, *, lang: Language = "en") -> Audit:
    bases = [find_series(series)] if series else [rule_base(each) for each in series_ids()]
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
    runs = [coverage.run_case(base, case) for case in load_cases(base)]
    return {
        "provisions": structure.provisions(base),
        "languages": languages(base),
        "usage": structure.usage(base),
        "claims": claims(base),
        "cases": coverage.cases_hold(runs),
        "coverage": coverage.rules_are_tested(base, runs),
        "firing": coverage.rules_can_fire(base, runs),
        "gaps": keys.keys_are_whole(base, keys.load_gaps(base.home)),
        "key_wording": keys.keys_are_worded(base),
        "redundancy": redundancy.tables_agree(base, redundancy.checks_of(base)),
    }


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
