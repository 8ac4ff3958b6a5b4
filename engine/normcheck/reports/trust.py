"""The claims and selected values that a report takes on trust, each with the provisions that rest on it."""

from collections.abc import Iterator
from functools import cache
from typing import Any

from normcheck.facts.selected import selected_values
from normcheck.facts.types import inputs_of
from normcheck.inference.chaining import Inference
from normcheck.inference.claims import taken_on_trust
from normcheck.inference.deciding import Decided
from normcheck.reports.grounds import key_title
from normcheck.reports.model import Trusted
from normcheck.reports.presenter import Presenter
from normcheck.rulebase.rules import Rule, RuleBase, TrustGroup
from normcheck.status import Status
from normcheck.text import Text, capitalised

_MOST_LISTED = 24
_SUMMED_UP = Text("{count} values", "всего значений: {count}")
_UNBOUNDED = TrustGroup(
    Text("figures that could not be bounded", "величины, которые не удалось проверить"),
    Text(
        "This design gives too little to derive a bound for them. Hold them against the project's calculations.",
        "Данных проекта недостаточно, чтобы вычислить для них граничные значения. Сверьте их с расчётами проекта.",
    ),
)
_SELECTED = TrustGroup(
    Text("values selected by the program", "значения, подобранные программой"),
    Text(
        "They are what the series calls for, and were not read from the project. Hold each against its drawings.",
        "Они назначены по серии, а не взяты из проекта. Сверьте каждое с его чертежами.",
    ),
)


def trusted(inference: Inference, presenter: Presenter) -> list[Trusted]:
    """A group's entries stand together."""
    base = inference.base
    passing = {o.rule for o in inference.outcomes if o.status == Status.PASS}
    applying = {o.rule for o in inference.outcomes if o.status != Status.NOT_APPLICABLE}
    groups: dict[TrustGroup, list[Trusted]] = {}
    for group, key, stated in _unverified(inference):
        readers = _readers(base, key)
        # A claim may also do its work by ruling a check out.
        resting = [r for r in readers if r in passing] or [r for r in readers if r in applying] or readers
        kind = inputs_of(base.series.design)[key][0]
        if len(stated) > _MOST_LISTED:
            shown = [(key, presenter.say(_SUMMED_UP, count=len(stated)))]
        else:
            shown = [(full, presenter.value(value, kind, digits=6)) for full, value in stated]
        groups.setdefault(group, []).extend(
            Trusted(
                key=full,
                title=key_title(full, presenter),
                value=value,
                provisions=list(dict.fromkeys(rule.provision or "" for rule in resting)),
                group=capitalised(presenter.say(group.title)),
                why=presenter.say(group.why),
            )
            for full, value in shown
        )
    return [entry for entries in groups.values() for entry in entries]


def trusted_keys(decided: Decided, presenter: Presenter) -> dict[str, list[str]]:
    """The keys of the same entries, by the title of their group."""
    groups: dict[TrustGroup, list[str]] = {}
    for group, key, stated in _unverified(decided):
        keys = [key] if len(stated) > _MOST_LISTED else [full for full, _ in stated]
        groups.setdefault(group, []).extend(keys)
    return {capitalised(presenter.say(group.title)): keys for group, keys in groups.items()}


def _unverified(checked: Inference | Decided) -> Iterator[tuple[TrustGroup, str, list[tuple[str, Any]]]]:
    """A claim that was selected is not the designer's, so it is listed only as selected."""
    selected = checked.facts.design.selected_keys or ()
    yield from ((_SELECTED, key, stated) for key, stated in selected_values(checked.facts.design))
    for key, stated in taken_on_trust(checked.base, checked.facts, checked.bounds):
        if claimed := [each for each in stated if each[0] not in selected]:
            yield checked.base.claims[key] or _UNBOUNDED, key, claimed


@cache
def _readers(base: RuleBase, key: str) -> list[Rule]:
    """The checks that read the input, or else the rules that only bound it."""
    readers = [rule for rule in base.in_document_order if key in base.inputs_behind[rule.id]]
    return [rule for rule in readers if not any(key in claim.inputs for claim in rule.claims)] or readers
