"""Holds the outcomes of a case to what the case expects."""

from collections.abc import Callable, Iterator, Sequence

from normcheck.audit.cases import CaseFormat, selected
from normcheck.audit.expressions import sits_on_a_limit
from normcheck.inference.judging import Outcome
from normcheck.quantities.numbers import split_number
from normcheck.quantities.units import internal_unit, parse_unit
from normcheck.reports.model import Finding
from normcheck.status import verdict_of, worst
from normcheck.text import Text

_NOTHING = Text("{selector} selects nothing", "{selector}: такого результата нет")
_OTHER = Text("{what}: expected {expected}, found {found}", "{what}: ожидалось {expected}, получено {found}")
_OFF_LIMIT = Text("{selector} is not on its limit", "{selector}: значение не равно предельному")
_UNMENTIONED = Text("{selector} does not mention “{text}”", "{selector}: нет упоминания «{text}»")
_NOISE = 1e-12
"""What passes for zero, where a relative tolerance allows nothing."""


def unmet(
    case: CaseFormat, outcomes: Sequence[Outcome], word: Callable[[Outcome], Finding]
) -> Iterator[Text]:
    """The cheap expectations come first; only the findings that the rest name are worded."""
    for selector, status in case.expect.items():
        found = selected(selector, outcomes)
        if not found:
            yield _NOTHING.format(selector=selector)
        elif (actual := worst(outcome.status for outcome in found)) != status:
            yield _OTHER.format(what=selector, expected=status, found=actual)
    if case.verdict and (verdict := verdict_of(outcome.status for outcome in outcomes)) != case.verdict:
        yield _OTHER.format(what="verdict", expected=case.verdict, found=verdict)
    for selector in case.on_limit:
        if not any(map(sits_on_a_limit, selected(selector, outcomes))):
            yield _OFF_LIMIT.format(selector=selector)
    for selector, values in case.values.items():
        findings = [word(outcome) for outcome in selected(selector, outcomes)]
        for name, expected in values.items():
            for one in expected if isinstance(expected, list) else [expected]:
                number, unit = split_number(one)
                numbers = numbers_named(name, unit, findings)
                if not any(abs(n - number) <= max(case.tolerance * abs(number), _NOISE) for n in numbers):
                    yield _OTHER.format(what=f"{selector} {name}", expected=one, found=numbers)
    for selector, texts in case.mentions.items():
        said = "".join(word(outcome).model_dump_json() for outcome in selected(selector, outcomes))
        yield from (_UNMENTIONED.format(selector=selector, text=text) for text in texts if text not in said)


def numbers_named(name: str, unit_name: str, findings: Sequence[Finding]) -> list[float]:
    """In the given unit; none if they measure something else."""
    unit = parse_unit(unit_name)
    values = [finding.values[name] for finding in findings if name in finding.values]
    if any(value.unit != internal_unit(unit.dimension).name for value in values):
        return []
    return [n / unit.size for v in values for n in (v.value if isinstance(v.value, list) else [v.value])]
