"""Every provision has its rule and citation, and nothing is declared in vain."""

from normcheck.audit.result import Tally
from normcheck.expressions.references import Lookup
from normcheck.expressions.walking import parts_of
from normcheck.facts.declarations import declarations
from normcheck.rulebase.rules import RuleBase
from normcheck.text import Text

_NO_RULE = Text("no rule serves it", "для него нет правила")
_NO_PLACE = Text("its place in the document is not given", "не указано место в документе")
_UNREAD = Text("no provision rests on it", "не используется ни в одном пункте")


def provisions(base: RuleBase) -> Tally:
    tally = Tally(Text("Every provision has a rule and a citation", "У каждого пункта есть правило и ссылка"))
    served = {rule.provision for rule in base.rules.values()}
    for name, clause in base.clauses.items():
        tally.hold(name in served and clause.place.strip(), name, _NO_PLACE if name in served else _NO_RULE)
    return tally


def _tables_of_admissible(base: RuleBase) -> set[str]:
    return {
        part.table.name
        for node in base.admissible.values()
        for part in parts_of(node)
        if isinstance(part, Lookup)
    }


def usage(base: RuleBase) -> Tally:
    tally = Tally(
        Text(
            "Every input, table and calculation is used",
            "Все исходные данные, таблицы и расчёты используются",
        )
    )
    # A fact that no provision reads is no use of its inputs.
    serving = {rule.id for rule in base.rules.values() if rule.provision}
    serving.update(*(base.graph.sources(("rule", rule), "rule") for rule in serving))
    uses = [base.rules[rule].uses for rule in serving]
    for prefix, declared, used in (
        ("", list(declarations(base.series.design)), [use.inputs for use in uses]),
        ("kb.", list(base.tables), [use.tables for use in uses] + [_tables_of_admissible(base)]),
        ("", [each.__name__ for each in base.series.calculations], [use.calculations for use in uses]),
    ):
        read = set[str]().union(*used)
        for name in declared:
            tally.hold(name in read, prefix + name, _UNREAD)
    return tally
