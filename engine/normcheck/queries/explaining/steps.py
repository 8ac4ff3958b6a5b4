"""Lays a rule out: conditions as lists, decision tables as tables, and each calculation with its method."""

from collections.abc import Iterable, Iterator

from pydantic import Field

from normcheck.expressions.decisions import Decision, Test
from normcheck.expressions.lists import Checklist, Guarded
from normcheck.expressions.nodes import Call, Conditional, Literal, Logic, Node, Quantifier
from normcheck.expressions.references import Derived, Every, Named
from normcheck.expressions.walking import parts_of
from normcheck.facts.sections import STAGES
from normcheck.facts.types import Flag
from normcheck.queries.answer import Part
from normcheck.queries.explaining.basis import made_of
from normcheck.queries.explaining.calls import Calls
from normcheck.queries.explaining.shapes import is_alias
from normcheck.queries.explaining.wording import RuleWording
from normcheck.queries.rule_text import is_a_range
from normcheck.reports.grounds import key_title
from normcheck.reports.model import ResultTable
from normcheck.reports.notation import stopped
from normcheck.reports.presenter import Presenter
from normcheck.reports.render import report_words
from normcheck.rulebase.rules import Rule
from normcheck.text import Text, capitalised

_WORDS = {
    "stage": Text("the stage “{0}”", "стадия «{0}»"),
    "topic": Text("designs that submit the topic “{0}”", "представлен раздел «{0}»"),
    "all": Text("all of these:", "всё перечисленное:"),
    "any": Text("at least one of these:", "хотя бы одно из перечисленного:"),
    "none": Text("none of these:", "ничто из перечисленного:"),
    "not all": Text("at least one of these does not hold:", "не выполняется хотя бы одно из перечисленного:"),
    "for all": Text("for each {0}:", "для каждого {0}:"),
    "for any": Text("for at least one {0}:", "хотя бы для одного {0}:"),
    "if": Text("if {0}:", "если {0}:"),
    "else": Text("otherwise:", "иначе:"),
    "cases": Text("depends on the case:", "в зависимости от случая:"),
    "table": Text("by this table:", "по таблице:"),
    "whatever": Text("any", "любое"),
    "rest": Text("in any other case", "в остальных случаях"),
    "result": Text("result", "результат"),
    "means": Text("“{0}” means:", "«{0}» означает:"),
    "call": Text("Calculation {0}", "Расчёт {0}"),
    "as before": Text("The same method as in calculation {0}.", "Тот же способ, что в расчёте {0}."),
    "takes": Text("It takes: {0}.", "Исходные величины: {0}."),
    "claim": Text("Claim", "Заявленная величина"),
    "claimed": Text(
        "{0}. The figure was worked out elsewhere; the checks use it as stated, and this rule holds it against "
        "what the other inputs give.",
        "{0}. Она получена вне программы; проверки выполняются по ней, а это правило сверяет её с тем, "
        "что следует из остальных данных.",
    ),
    "bound": Text("It is accepted if", "Принимается, если"),
    "breach": Text("Otherwise", "Иначе"),
}
_SIGNS = {"<=": "≤ ", ">=": "≥ ", "<": "< ", ">": "> ", "==": "", "in": ""}
_LONGEST_LINE = 70
_MOST_SHARED = 12


class Step(Part):
    label: str | None = None
    text: str
    items: list["Step"] = Field(default_factory=list)
    table: ResultTable | None = None


class Account:
    def __init__(self, rule: Rule, presenter: Presenter, calls: Calls) -> None:
        self.rule, self.presenter, self.calls = rule, presenter, calls
        self.wording = RuleWording(rule, presenter, calls)
        self._labels = report_words(presenter.language) | report_words(presenter.language, "queries")
        self._defined = [named for named in rule.definitions if not is_alias(named, rule)]

    def steps(self) -> list[Step]:
        return list(self.with_calculations(self._own_steps()))

    def switches(self) -> list[str]:
        rule, say = self.rule, self.presenter.say
        stage = [self._say("stage", say(STAGES.words[rule.stage]))] if rule.stage != "design" else []
        return stage + ([self._say("topic", say(rule.topic.title))] if rule.topic else [])

    def definitions(self) -> list[str]:
        return [self._on_one_line(named) for named in self._defined]

    def with_calculations(self, steps: Iterable[Step]) -> Iterator[Step]:
        """Each calculation is told just before the step that first needs it."""
        for step in steps:
            told = {}
            while self.calls.untold:
                call = self.calls.untold.pop(0)
                number, name = self.calls.number(call), call.calculation.name
                first, method = self.calls.first_numbers[name], self.presenter.base.methods.get(name)
                account = stopped(self.presenter.say(method)) if method else ""
                kinds = call.calculation.signature[0]
                taken = [self.wording.argument(each, kinds[key].type) for key, each in call.arguments.items()]
                parts = [
                    account if first == number else self._say("as before", first),
                    self._say("takes", "; ".join(dict.fromkeys(taken))) if taken else "",
                ]
                told[number] = Step(label=self._say("call", number), text=" ".join(filter(None, parts)))
            yield from told.values()
            yield step

    def definition(self, named: Named) -> Step:
        expression, name = self.wording.shown(named.expression), self.wording.name(named)
        has_cases = isinstance(expression, Conditional) and not self.wording.stated(expression)
        if isinstance(named.type, Flag) and not expression.term and not isinstance(expression, Decision):
            return self._led(self._say("means", capitalised(name)), self._condition(expression))
        if not has_cases:
            return Step(text=self._on_one_line(named))
        with self.wording.defining(named):
            step = self._cases(expression, named)
        return step.model_copy(update={"text": f"{capitalised(name)} — {step.text}"})

    def _own_steps(self) -> Iterator[Step]:
        rule, labels = self.rule, self._labels
        if switches := self.switches():
            yield Step(label=labels["applies_when"], text="; ".join(switches))
        if rule.claims:
            claimed = (key_title(key, self.presenter) for claim in rule.claims for key in claim.inputs)
            yield Step(label=self._say("claim"), text=self._say("claimed", "; ".join(claimed)))
        asked = {n for part in parts_of(rule.when) if isinstance(part, Named) for n in (part, *made_of(part))}
        yield from (self.definition(named) for named in self._defined if named in asked)
        if rule.when:
            yield self._labelled(labels["and_when" if switches else "applies_when"], rule.when)
        yield from (self.definition(named) for named in self._defined if named not in asked)
        if rule.require:
            yield self._labelled(self._say("bound") if rule.claims else labels["requires"], rule.require)
            yield Step(label=self._say("breach"), text=labels[rule.otherwise].lower())
        if rule.provided:
            yield self._labelled(labels["valid_if"], rule.provided)

    def _on_one_line(self, named: Named) -> str:
        name = self.wording.name(named)
        written, is_a_source = self.wording.defined_as(named, named.expression)
        return capitalised(name if written == name else f"{name} {'—' if is_a_source else '='} {written}")

    def _labelled(self, label: str, condition: Node) -> Step:
        return self._condition(condition).model_copy(update={"label": label})

    def _condition(self, node: Node) -> Step:
        node = self.wording.shown(node)
        if isinstance(node, Decision):
            return self._table(node, None)
        written = self.wording.write(node)
        if isinstance(node, Checklist):
            items = [self._titled(item, node.titles.get(item)) for item in node.operands]
            return (
                items[0]
                if len(items) == 1
                else Step(text=self._say("any" if node.is_or else "all"), items=items)
            )
        match node:
            case (
                Guarded(test=test, if_true=check)
                | Conditional(test=test, if_true=check, if_false=Literal(constant=True))
            ):
                return self._led(self._say("if", self.wording.write(test)), self._condition(check))
            case Logic(is_or=is_or) if (
                len(operands := self.wording.alternatives(node)) > 1
                and not is_a_range(node)
                and (len(written) > _LONGEST_LINE or "—" in written or ":" in written)
            ):
                return Step(
                    text=self._say("any" if is_or else "all"), items=list(map(self._condition, operands))
                )
            case _ if len(written) <= _LONGEST_LINE:
                return Step(text=written)
            case Call(name="not", operands=[Logic() as logic]) if (
                len(operands := self.wording.alternatives(logic)) > 1
            ):
                opening = self._say("none" if logic.is_or else "not all")
                return Step(text=opening, items=list(map(self._condition, operands)))
            case Quantifier(is_any=is_any, loop=loop):
                opening = self._say("for any" if is_any else "for all", self.wording.over(loop))
                return self._led(opening, self._condition(loop.body))
            case Conditional() if not self.wording.stated(node):
                return self._cases(node, None)
        return Step(text=written)

    def _titled(self, item: Node, title: Text | None) -> Step:
        step = self._condition(item)
        return self._led(f"{self.presenter.say(title)}:", step) if title else step

    def _cases(self, node: Node, named: Named | None) -> Step:
        if isinstance(node, Decision):
            return self._table(node, named)
        cases = []
        while (
            isinstance(node, Conditional) and not isinstance(node, Decision) and not self.wording.stated(node)
        ):
            cases.append(
                self._led(self._say("if", self.wording.write(node.test)), self._result(node.if_true, named))
            )
            node = self.wording.shown(node.if_false)
        return Step(
            text=self._say("cases"), items=[*cases, self._led(self._say("else"), self._result(node, named))]
        )

    def _result(self, node: Node, named: Named | None) -> Step:
        if named is None:
            return self._condition(node)
        if isinstance(shown := self.wording.shown(node), Conditional) and not self.wording.stated(shown):
            return self._cases(shown, named)
        return Step(text=self.wording.defined_as(named, node)[0])

    def _table(self, decision: Decision, named: Named | None) -> Step:
        table, wording = decision.table, self.wording

        def result(node: Node) -> str:
            return wording.defined_as(named, node)[0] if named else wording.write(node)

        with wording.defining(None):
            headings = [*map(wording.write, table.by), wording.name(named) if named else self._say("result")]
        rows = [[*map(self._test, row.tests, table.by), result(row.result)] for row in table.rows]
        if table.otherwise:
            rows.append([self._say("rest"), *[""] * (len(table.by) - 1), result(table.otherwise)])
        content = ResultTable(title="", columns=list(map(capitalised, headings)), rows=rows)
        return Step(text=self._say("table"), table=content)

    def _test(self, test: Test, column: Node) -> str:
        with self.wording.defining(None):
            parts = [_SIGNS[sign] + self.wording.write(figure, column.type) for sign, figure in test]
        return ", ".join(parts) or self._say("whatever")

    def _led(self, opening: str, step: Step) -> Step:
        return step.model_copy(update={"text": f"{opening} {step.text}"})

    def _say(self, name: str, *parts: object) -> str:
        return _WORDS[name][self.presenter.language].format(*parts)


def shared_steps(rules: list[Rule], presenter: Presenter, calls: Calls) -> list[Step]:
    """Defines the facts that the rules name and no provision derives, since no other explanation would."""
    producers, steps = presenter.base.producers, []
    named = (node for rule in rules for node in rule.nodes if isinstance(node, Derived | Every))
    facts = {node.name: node.definition for node in named if not producers[node.name].provision and node.term}
    for fact, definition in list(facts.items())[:_MOST_SHARED]:
        account = Account(producers[fact], presenter, calls)
        needed = {definition, *made_of(definition)}
        own = [
            each
            for each in producers[fact].definitions
            if each in needed and not is_alias(each, producers[fact])
        ]
        items = list(account.with_calculations(map(account.definition, own)))
        if legend := account.wording.symbols_used():
            items.append(Step(text=f"{report_words(presenter.language)['where']} {'; '.join(legend)}"))
        assert definition.term
        steps.append(Step(text=capitalised(presenter.say(definition.term.title)), items=items))
    return steps
