"""Runs a series' cases, and holds them to cover every rule."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cache

from normcheck.audit.cases import Case, names_rule, selected
from normcheck.audit.expectations import unmet
from normcheck.audit.expressions import is_ordering, sits_on_a_limit
from normcheck.audit.result import Tally
from normcheck.audit.second_opinion import second_opinion
from normcheck.errors import InputError, ProductFault
from normcheck.expressions.evaluation import Facts
from normcheck.expressions.unknown import Unknown
from normcheck.expressions.walking import parts_of
from normcheck.inference.chaining import Inference, Run
from normcheck.loading.design import load_mapping
from normcheck.reports.compose import worded
from normcheck.reports.findings import FindingWriter
from normcheck.reports.presenter import presenter_for
from normcheck.rulebase.rules import Rule, RuleBase
from normcheck.status import Status
from normcheck.text import Text, same_in_both

_ON_LIMIT = "on_limit"
_NOT_REFUSED = Text("the design is not refused with “{said}”", "проект не отклонён с сообщением «{said}»")
_DISPUTED = Text("they differ on {what}", "расхождение: {what}")
_NO_CASE = Text("no case expects it", "нет теста с таким результатом")
_NEEDLESS = Text(
    "listed as unreachable, but reached or unknown", "числится недостижимым, но достигнут или неизвестен"
)
_NO_CASES = Text(
    "there are no cases; they go in rules/SERIES/cases/",
    "тестов нет; их записывают в папку rules/СЕРИЯ/cases/",
)
_NEVER_FIRES = Text("it fires in no case", "не срабатывает ни в одном тесте")


@dataclass
class CaseRun:
    case: Case
    problems: list[Text] = field(default_factory=list)
    shown: set[str] = field(default_factory=set)
    """What the case both expects and gets: a rule's id with a status, or with `on_limit`."""
    fired: set[str] = field(default_factory=set)
    disputed: list[str] = field(default_factory=list)


def rules_behind(base: RuleBase, case: Case) -> frozenset[str]:
    """The rules on which a case's expectations rest."""
    if case.written.verdict:
        return frozenset(base.rules)
    named = [r.id for r in base.rules.values() if any(names_rule(selector, r) for selector in case.selectors)]
    return frozenset(named).union(*(_sources(base, rule) for rule in named))


@cache
def _sources(base: RuleBase, rule: str) -> list[str]:
    return base.graph.sources(("rule", rule), "rule")


def run_case(base: RuleBase, case: Case) -> CaseRun:
    refused = case.written.refused
    try:
        design = load_mapping(case.design, base.packs).design
        if refused:
            return CaseRun(case, [_NOT_REFUSED.format(said=refused)])
        needed = rules_behind(base, case)
        part = replace(base, rules={name: rule for name, rule in base.rules.items() if name in needed})
        inference = replace(Run(part, Facts(design)).inference(), base=base)
        run = observed(case, inference)
        run.disputed = second_opinion(inference, part.rules.values())
        return run
    except InputError as error:
        said = Text(error.describe("en"), error.describe("ru"))
        return CaseRun(case, [] if refused and refused in str(error) else [said])
    except (ProductFault, LookupError) as error:
        return CaseRun(case, [same_in_both(repr(error))])


def observed(case: Case, inference: Inference) -> CaseRun:
    writer = FindingWriter(presenter_for(inference.base, "en", "document"), inference.facts)
    run = CaseRun(
        case, list(unmet(case.written, inference.outcomes, lambda outcome: worded(writer, outcome)))
    )
    for selector, status in case.written.expect.items():
        for outcome in selected(selector, inference.outcomes):
            if outcome.status == status:
                run.shown |= {f"{outcome.rule.id} {trial.status}" for trial in outcome.trials}
                if selector in case.written.on_limit and sits_on_a_limit(outcome):
                    run.shown.add(f"{outcome.rule.id} {_ON_LIMIT}")
    run.fired = {o.rule.id for o in inference.outcomes if any(trial.fired for trial in o.trials)}
    derived = {
        fact
        for fact, found in inference.facts.derived.items()
        if any(type(branch.value) is not Unknown for _, branches in found for branch in branches)
    }
    run.fired |= {rule.id for rule in inference.base.rules.values() if not derived.isdisjoint(rule.derive)}
    return run


def cases_hold(runs: Sequence[CaseRun]) -> Tally:
    title = Text("Every case gives what it expects", "Каждый тест даёт ожидаемый результат")
    defects = [(run.case.id, problem) for run in runs for problem in run.problems]
    return Tally(title, len(runs), defects, None if runs else _NO_CASES)


def evaluators_agree(runs: Sequence[CaseRun]) -> Tally:
    title = Text(
        "The matcher and the translated rules agree with the evaluator",
        "Сопоставитель и транслированные правила согласуются с вычислителем",
    )
    return Tally(
        title, len(runs), [(run.case.id, _DISPUTED.format(what=w)) for run in runs for w in run.disputed]
    )


def rules_are_tested(base: RuleBase, runs: Sequence[CaseRun]) -> Tally:
    tally = Tally(
        Text(
            "Every rule has cases that pass, break it and sit on its limit",
            "Для каждого правила есть тесты: выполнено, нарушено, на пределе",
        )
    )
    if not runs:
        return tally
    shown = set[str]().union(*(run.shown for run in runs))
    excused = {key for run in runs for key, why in run.case.file.unreachable.items() if why.strip()}
    wanted = [f"{rule.id} {what}" for rule in base.rules.values() if rule.provision for what in _wanted(rule)]
    for key in wanted:
        if key not in excused:
            tally.hold(key in shown, key, _NO_CASE)
    tally.defects += [(key, _NEEDLESS) for key in sorted(excused) if key in shown or key not in wanted]
    if excused:
        note = Text("recorded as unreachable: {keys}", "записаны как недостижимые: {keys}")
        tally.note = note.format(keys=", ".join(sorted(excused)))
    return tally


def _wanted(rule: Rule) -> list[str]:
    if not rule.require:
        return [Status.MANUAL if rule.manual else Status.INFO]
    return [Status.PASS, rule.otherwise] + [_ON_LIMIT] * any(map(is_ordering, parts_of(rule.require)))


def rules_can_fire(base: RuleBase, runs: Sequence[CaseRun]) -> Tally:
    """The proof that a rule can fire is a design for which it does."""
    tally = Tally(Text("Every rule can fire", "Каждое правило может сработать"))
    fired = set[str]().union(*(run.fired for run in runs))
    for name in base.rules if runs else ():
        tally.hold(name in fired, name, _NEVER_FIRES)
    return tally
