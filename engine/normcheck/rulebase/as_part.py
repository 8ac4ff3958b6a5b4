"""Lays a series' `as_part` sections over its rules, for a design that is a part of a building."""

from collections.abc import Iterable
from dataclasses import replace

from normcheck.expressions.names import unknown_name
from normcheck.rulebase.format import AmendmentFormat, AsPartFormat, Formula, RuleFormat
from normcheck.rulebase.written import Written
from normcheck.text import Text

_DEFINED = Text("“{name}” is already defined in {place}", "«{name}» уже определено в {place}")
_NOT_ITS_RULE = Text("a pack amends only its own rules", "пакет может уточнять только собственные правила")

_Rules = dict[str, Written[RuleFormat]]


def offered_fact(offer: str) -> str:
    """The derived fact that holds an offer such as `roof.spans`."""
    return f"offered_{offer.replace('.', '_')}"


def add_part_rules(sections: Iterable[Written[AsPartFormat]], rules: _Rules) -> None:
    for section in sections:
        content = section.content
        added = [((*section.path, "rules", n), rule) for n, rule in enumerate(content.rules)]
        added += [
            ((*section.path, "offers", offer), _offering(offer, formula))
            for offer, formula in content.offers.items()
        ]
        for path, rule in added:
            entry = Written(rule, section.file, path, section.pack)
            if (earlier := rules.setdefault(rule.id, entry)) is not entry:
                raise entry.fault(_DEFINED.format(name=rule.id, place=earlier.place))
        for name, amendment in content.amends.items():
            rules[name] = _amended(name, amendment, section.inner("amends", name), rules)


def _offering(offer: str, formula: Formula) -> RuleFormat:
    """It needs no wording of its own, since the rule that takes it words it."""
    return RuleFormat(derive={offered_fact(offer): formula.model_copy(update={"en": offer, "ru": offer})})


def _amended(
    name: str, amendment: AmendmentFormat, place: Written[AsPartFormat], rules: _Rules
) -> Written[RuleFormat]:
    if name not in rules:
        raise place.fault(unknown_name("rule", name, rules).cause)
    rule = rules[name]
    if rule.pack is not place.pack:
        raise place.fault(_NOT_ITS_RULE)
    changes = {"when": amendment.when or rule.content.when, "derive": rule.content.derive | amendment.derive}
    return replace(rule, content=rule.content.model_copy(update=changes))
