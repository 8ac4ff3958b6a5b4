"""How results read in a summary."""

from collections import Counter
from collections.abc import Iterator
from functools import cache

from normcheck.batch.digest import MOST_BRIEF_REMARKS
from normcheck.batch.results import Checked, Result, Unchecked
from normcheck.reports.render import report_words
from normcheck.status import Status
from normcheck.text import Language, Text, printable

_WORDS = {
    "verdict_bad_input": Text("Bad input", "Ошибка в данных"),
    "verdict_fault": Text("Fault in Normcheck", "Сбой программы"),
    "files": Text("Files in all", "Всего файлов"),
    "file": Text("File", "Файл"),
    "name": Text("Design", "Проект"),
    "status": Text("Status", "Результат"),
    "provision": Text("Provision", "Требование"),
    "place": Text("Place in the document", "Место в документе"),
    "finding": Text("Finding", "Замечание"),
    "working": Text("Working", "Расчёт"),
    "provisions": Text("Provisions with findings", "Требования с замечаниями"),
    "problems": Text("Why it was not checked", "Почему не проверен"),
    "designs": Text("Designs", "Проекты"),
    "findings": Text("Findings", "Замечания"),
    "more_findings": Text("More findings in its report", "Других замечаний в отчёте"),
    "totals": Text("Totals", "Итоги"),
}
OUTCOMES = ("pass", "pass_with_waivers", "incomplete", "out_of_scope", "fail", "bad_input", "fault")


@cache
def summary_words(language: Language) -> dict[str, str]:
    return report_words(language) | {name: text[language] for name, text in _WORDS.items()}


def outcome_of(result: Result) -> str:
    """One of OUTCOMES."""
    return result.digest.verdict_name if isinstance(result, Checked) else result.error


def headline(result: Result, language: Language, bracketed: bool = False) -> str:
    """A verdict always comes with the number of items left for the reviewer."""
    words = summary_words(language)
    verdict = words[f"verdict_{outcome_of(result)}"]
    verdict = f"[{verdict.upper()}]" if bracketed else verdict
    if isinstance(result, Unchecked):
        return verdict
    return (
        f"{verdict}{'' if bracketed else ';'} {words['manual_left']}: {result.digest.counts[Status.MANUAL]}"
    )


def details(result: Result, language: Language, briefly: bool = False) -> Iterator[str]:
    """Lines that are safe for a terminal and for XML. `briefly`: the worst findings only, a line each."""
    return map(printable, _details(result, language, briefly))


def _details(result: Result, language: Language, briefly: bool) -> Iterator[str]:
    if isinstance(result, Unchecked):
        yield from (problem.describe(language) for problem in result.problems)
        return
    words, digest = summary_words(language), result.digest
    shown = digest.remarks[: MOST_BRIEF_REMARKS if briefly else None]
    for remark in shown:
        yield f"[{words[remark.status].upper()}] {remark.provision}, {remark.place}. {remark.message}"
        if not briefly:
            yield from (f"    {step}" for step in remark.working.splitlines())
        if remark.remedy and not briefly:
            yield f"    {words['remedy']}: {remark.remedy}"
    if len(shown) < digest.remark_count:
        yield f"{words['more_findings']}: {digest.remark_count - len(shown)}"
    lists = {
        "needed": digest.needed,
        "assumptions": digest.assumed,
        "trusted": list(digest.trusted),
        "omitted": digest.omitted_topics,
    }
    yield from (f"{words[name]}: {'; '.join(items)}" for name, items in lists.items() if items)


def tally(outcomes: Counter[str], language: Language) -> str:
    words = summary_words(language)
    parts = [f"{words[f'verdict_{name}']}: {outcomes[name]}" for name in OUTCOMES if outcomes[name]]
    return ". ".join([f"{words['files']}: {outcomes.total()}", *parts]) + "."
