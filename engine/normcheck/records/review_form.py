"""Writes the file in which a reviewer records decisions, with those of an earlier review brought forward."""

import json
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from normcheck.records.grounds import Binding
from normcheck.records.review import (
    ALLOWED,
    OUTCOMES,
    REVIEW_FORMAT,
    Confirmation,
    Review,
    Standing,
    is_about,
    standings,
)
from normcheck.reports.decisions import WHY, signed
from normcheck.reports.model import Finding, Particulars, Report
from normcheck.text import Language, Text, printable

_HEADER = Text(
    "# Fill in outcome, author and reason, then run: normcheck check DESIGN --review THIS_FILE\n"
    "# An item with a blank outcome stays open. Leave the digests as they are.\n"
    "# For a resubmission: normcheck review NEW_DESIGN --from THIS_FILE --confirm YOUR_NAME -o NEW_FILE",
    "# Заполните outcome, author и reason и выполните: normcheck check ПРОЕКТ --review ЭТОТ_ФАЙЛ\n"
    "# Пункт с пустым outcome остаётся открытым. Контрольные суммы не меняйте.\n"
    "# Для новой редакции: normcheck review НОВЫЙ_ПРОЕКТ --from ЭТОТ_ФАЙЛ --confirm ФАМИЛИЯ -o НОВЫЙ_ФАЙЛ",
)
_PARTICULARS = {
    "number": Text("number of the opinion", "номер заключения"),
    "date": Text("its date", "дата заключения"),
    "code": Text("the design's reference", "шифр проекта"),
    "prepared_by": Text("who prepared it", "составил"),
    "checked_by": Text("who checked it", "проверил"),
}
_EARLIER = Text(
    "Earlier: {outcome} ({signed}): {reason} — {why}.", "Ранее: {outcome} ({signed}): {reason} — {why}."
)
_AWAITING = Text(
    "not applied until confirmed with --confirm; to decide afresh, delete this line",
    "не учитывается до подтверждения ключом --confirm; чтобы решить заново, удалите эту строку",
)
_TALLY = {
    "kept": Text("Decisions kept as they were: {count}.", "Решений сохранено без изменений: {count}."),
    "carried": Text("Carried over and confirmed: {count}.", "Перенесено и подтверждено: {count}."),
    "offered": Text(
        "Offered for carrying over: {count}. They count once you confirm them with --confirm YOUR_NAME.",
        "Предложено к переносу: {count}. Они будут учтены после подтверждения ключом --confirm ФАМИЛИЯ.",
    ),
    "lapsed": Text(
        "Lapsed, as their grounds changed: {count}.", "Утратили силу, так как основания изменились: {count}."
    ),
    "unbound": Text(
        "Cannot be carried over, as their grounds were not recorded: {count}. "
        "To record them, first run this command on the design for which they were made.",
        "Нельзя перенести, так как основания не записаны: {count}. "
        "Чтобы записать их, сначала выполните эту команду для той редакции, по которой они приняты.",
    ),
    "unfitting": Text("No longer needed: {count}.", "Больше не нужны: {count}."),
}


@dataclass(frozen=True)
class ReviewForm:
    text: str
    account: list[str]
    """What became of the earlier decisions."""


def review_form(
    report: Report, grounds: Binding, earlier: Review | None = None, confirmation: Confirmation | None = None
) -> ReviewForm:
    """An item for every finding that can be decided upon. `report` is without decisions."""
    language, items = report.language, report.having(*ALLOWED)
    found = list(standings(report, earlier, grounds)) if earlier else []
    lines = [
        _HEADER[language],
        f"format: {REVIEW_FORMAT}",
        f"design_sha256: {report.design.sha256}",
        f"content_sha256: {grounds.content}",
        *_particulars(report, grounds, earlier),
        "decisions:",
    ]
    for finding in items:
        own = [each for each in found if each.finding is finding]
        live = next((each for each in own if each.why in (None, "offered")), None)
        lines += _opening(finding, [each for each in own if each is not live], language)
        lines.append(f"    grounds: {_quoted(grounds.of(finding.rule, finding.subject))}")
        lines += (
            _filled(live, earlier, confirmation, language) if live and earlier else _blank(finding, language)
        )
    listed = set(map(id, items))
    for each in (each for each in found if id(each.finding) not in listed):
        lines.append(
            f"\n  # {printable(f'{each.entry.rule}, {each.entry.subject}')}. {_earlier(each, language)}"
        )
    fates = Counter(
        "carried" if each.why == "offered" and confirmation else each.why or "kept" for each in found
    )
    account = [text[language].format(count=fates[fate]) for fate, text in _TALLY.items() if fates[fate]]
    return ReviewForm("\n".join(lines) + "\n", account)


def _particulars(report: Report, grounds: Binding, earlier: Review | None) -> Iterator[str]:
    given = earlier.particulars if earlier else Particulars()
    if earlier and not is_about(earlier.version(), report, grounds):
        given = given.model_copy(update={"number": None, "date": None})
    for name, value in given:
        yield f"{name}: {_quoted(value) if value else ''}   # {_PARTICULARS[name][report.language]}"


def _opening(finding: Finding, lapsed: list[Standing], language: Language) -> Iterator[str]:
    yield f"\n  # {printable(finding.message)}"
    yield f"  # {printable(finding.remedy or finding.note or finding.clause)}"
    yield from (f"  # {_earlier(each, language)}" for each in lapsed)
    yield f"  - rule: {finding.rule}"
    yield f"    subject: {_quoted(finding.subject)}"


def _blank(finding: Finding, language: Language) -> Iterator[str]:
    wordings = (OUTCOMES.words[outcome][language] for outcome in ALLOWED[finding.status])
    yield f"    outcome:    # {' / '.join(wordings)}"
    yield "    author:\n    reason:"


def _filled(
    standing: Standing, review: Review, confirmation: Confirmation | None, language: Language
) -> Iterator[str]:
    entry, is_offered = standing.entry, standing.why == "offered"
    yield f"    outcome: {OUTCOMES.words[entry.outcome][language]}"
    for name in ("author", "reason", "date"):
        if value := getattr(entry, name):
            yield f"    {name}: {_quoted(value)}"
    if is_offered and not confirmation:
        yield f"    made_for: {_quoted(review.version(entry)[0])}   # {_AWAITING[language]}"
    elif carried := confirmation if is_offered else entry.carried_over:
        yield f"    carried_over: {{{', '.join(f'{k}: {_quoted(v)}' for k, v in carried if v)}}}"


def _earlier(standing: Standing, language: Language) -> str:
    entry = standing.entry
    said = _EARLIER.format(
        outcome=OUTCOMES.words[entry.outcome],
        signed=signed(entry.decision, language),
        reason=entry.reason,
        why=WHY[standing.why or "unfitting"],
    )
    return printable(said[language])


def _quoted(text: str) -> str:
    """JSON's strings are YAML's, once the characters that YAML will not hold are escaped too."""
    written = json.dumps(text, ensure_ascii=False)
    return "".join(c if c.isprintable() else f"\\U{ord(c):08x}" for c in written)
