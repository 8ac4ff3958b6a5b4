"""Every input is declared as design, site or claim, and no claim is simply believed."""

from normcheck.audit.result import Tally
from normcheck.facts.declarations import declarations
from normcheck.rulebase.rules import RuleBase
from normcheck.text import Text

_UNDECLARED = Text(
    "it is not declared as design, site or claim",
    "не указано, что это: решение проекта, данные площадки или заявленная величина",
)
_BELIEVED = Text(
    "the claim has neither a `claim` rule nor a `trusted` group",
    "для заявленной величины нет ни правила `claim`, ни группы `trusted`",
)
_COUNTED = Text(
    "claims: {claims}; with a bound: {bounded}; always listed as taken on trust: {trusted}",
    "заявленных величин: {claims}; с граничным значением: {bounded}; всегда в списке принятых без проверки: {trusted}",
)


def claims(base: RuleBase) -> Tally:
    tally = Tally(
        Text(
            "Every input is declared, and every claim is bounded or listed as taken on trust",
            "Все исходные данные классифицированы; заявленные величины проверяются или перечислены как принятые",
        )
    )
    bounded = {key for rule in base.rules.values() for claim in rule.claims for key in claim.inputs}
    for key, declared in declarations(base.series.design).items():
        if declared.role == "claim":
            tally.hold(key in bounded or base.claims[key], key, _BELIEVED)
        else:
            tally.hold(declared.role, key, _UNDECLARED)
    tally.note = _COUNTED.format(
        claims=len(base.claims),
        bounded=len(bounded & base.claims.keys()),
        trusted=sum(map(bool, base.claims.values())),
    )
    return tally
