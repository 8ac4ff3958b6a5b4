"""Compiles the rules of a series, each after the facts and subjects that it names."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from functools import reduce
from typing import Any

from normcheck.errors import ProductFault
from normcheck.expressions.calculations import Calculation
from normcheck.expressions.compiler import compile_condition, compile_expression
from normcheck.expressions.names import attribute, term_for, unknown_name
from normcheck.expressions.nodes import Node
from normcheck.expressions.phrases import Phrase, compile_phrase
from normcheck.expressions.references import Derived, Named, SubjectValue
from normcheck.expressions.scope import Former, Scope, Vocabulary
from normcheck.expressions.typing_rules import ExpressionError, common, item_of
from normcheck.facts.types import ListOf, Record, Term, fields_of, innermost
from normcheck.knowledge.document import Clause
from normcheck.knowledge.figures import Table
from normcheck.knowledge.readings import Reading
from normcheck.rulebase.format import Formula, RuleFormat, SubjectFormat, TopicFormat
from normcheck.rulebase.formulas import compile_check, compile_value
from normcheck.rulebase.rules import Rule, Series, SubjectKind, Topic
from normcheck.rulebase.trust import Foreign, compile_claim
from normcheck.rulebase.written import Written
from normcheck.status import Status
from normcheck.text import Text

_DERIVED = Text(
    "“{name}” is already derived by {rule}, in {home}", "«{name}» уже вычисляется правилом {rule} в {home}"
)
_CYCLE = Text(
    "the rules depend on each other in a cycle: {circle}", "правила зависят друг от друга по кругу: {circle}"
)
_TAKEN = Text("the name “{name}” is already taken", "имя «{name}» уже занято")
_BY_A_FACT = Text(" by the fact derived in {home}", " величиной, которая вычисляется в {home}")


class Linker:
    def __init__(
        self,
        series: Series,
        clauses: Mapping[str, Clause],
        tables: Mapping[str, Table],
        terms: Mapping[str, Term],
        subjects: Mapping[str, Written[SubjectFormat]],
        topics: Mapping[str, Written[TopicFormat]],
        rules: Mapping[str, Written[RuleFormat]],
        foreign: Foreign,
        former: Former | None,
        former_terms: Mapping[str, Term],
    ) -> None:
        calculations = {function.__name__: Calculation(function) for function in series.calculations}
        if len(calculations) < len(set(series.calculations)):
            twins = (f.__name__ for f in series.calculations if calculations[f.__name__].function is not f)
            raise ProductFault(f"two calculations share the name {next(twins)}")
        homes: dict[str, str] = {}
        self.vocabulary = Vocabulary(
            series.design, tables, calculations, terms, self._derived, homes, subjects, former=former
        )
        self._for_guests = replace(self.vocabulary, terms={**former_terms, **terms}, is_a_guest=True)
        self._written_subjects, self._written_topics, self._written_rules = subjects, topics, rules
        self._clauses, self._foreign = clauses, foreign
        self._subjects: dict[str, SubjectKind] = {}
        self._topics: dict[str, Topic] = {}
        self._rules: dict[str, Rule] = {}
        self._in_hand: list[str] = []
        self._producers: dict[str, str] = {}
        for rule, written in rules.items():
            for fact in written.content.derive:
                if self._producers.setdefault(fact, rule) != rule:
                    cause = _DERIVED.format(name=fact, rule=self._producers[fact], home=homes[fact])
                    raise written.fault(cause, "derive", fact)
                homes[fact] = written.inner("derive", fact).place

    def rule(self, name: str) -> Rule:
        if name not in self._rules:
            with self._no_cycle(name):
                self._rules[name] = self._compile_rule(self._written_rules[name])
        return self._rules[name]

    def subject(self, name: str) -> SubjectKind:
        if name not in self._written_subjects:
            raise unknown_name("subject", name, self._written_subjects)
        if name not in self._subjects:
            with self._no_cycle(f"for {name}"):
                self._subjects[name] = self._compile_subject(name, self._written_subjects[name])
        return self._subjects[name]

    def topic(self, name: str) -> Topic:
        if name not in self._written_topics:
            raise unknown_name("topic", name, self._written_topics)
        if name not in self._topics:
            written, scope = self._written_topics[name], Scope(self.vocabulary)
            with written.at("when"):
                when = compile_condition(written.content.when, scope)
            self._topics[name] = Topic(name, written.content.title, when, scope.uses)
        return self._topics[name]

    @contextmanager
    def _no_cycle(self, name: str) -> Iterator[None]:
        if name in self._in_hand:
            circle = [*self._in_hand[self._in_hand.index(name) :], name]
            raise ExpressionError(_CYCLE.format(circle=" → ".join(circle)))
        self._in_hand.append(name)
        yield
        self._in_hand.pop()

    def _derived(self, name: str) -> Derived | None:
        if name not in self._producers:
            return None
        rule = self.rule(self._producers[name])
        definition = rule.derive[name]
        return Derived(
            definition.type, name, rule.scope, definition, term=definition.term, inputs=definition.inputs
        )

    def _scope(self, subjects: list[str], written: Written[Any]) -> Scope:
        names = tuple(dict.fromkeys(outer for name in subjects for outer in self.subject(name).scope))
        vocabulary = self._for_guests if written.pack in self._foreign.packs else self.vocabulary
        scope = Scope(vocabulary, names, {name: self.subject(name).value for name in names})
        for name in names:
            scope.uses.include(self.subject(name).uses)
        return scope

    def _compile_subject(self, name: str, written: Written[SubjectFormat]) -> SubjectKind:
        content = written.content
        with written.at():
            scope = self._scope([content.within] if content.within else [], written)
            each = compile_expression(content.each, scope)
            if isinstance(each.type, Record):
                members = [attribute(each, field, scope) for field in fields_of(each.type)]
                kind = reduce(common, (member.type for member in members))
                inputs = tuple(key for member in members for key in member.inputs)
            else:
                kind, inputs = item_of(each.type), each.inputs
            value = SubjectValue(
                kind, name, each, (*scope.subjects, name), term=Term(name, content.term), inputs=inputs
            )
            scope.subjects += (name,)
            scope.names[name] = value
            where = compile_condition(content.where, scope) if content.where else None
            return SubjectKind(
                name, scope.subjects, value, where, compile_phrase(content.title, scope), scope.uses
            )

    def _compile_rule(self, written: Written[RuleFormat]) -> Rule:
        content = written.content
        with written.at():
            scope = self._scope(content.subjects, written)
            topic = self.topic(content.topic) if content.topic else None
        if topic:
            scope.uses.include(topic.uses)

        def define(section: str, definitions: dict[str, Formula]) -> dict[str, Named]:
            named = {}
            for name, source in definitions.items():
                with written.at(section, name):
                    scope.names[name] = named[name] = self._named(name, source, scope, section == "derive")
            return named

        def condition(key: str, source: Formula | None) -> Node | None:
            with written.at(key):
                return compile_check(source, scope) if source else None

        def phrase(key: str, text: Text | None) -> Phrase | None:
            with written.at(key):
                return compile_phrase(text, scope) if text else None

        lets = define("let", content.let)
        derive, show = define("derive", content.derive), define("show", content.show)
        for name, shown in show.items():
            with written.at("show", name):
                _hold_to_showable(name, shown, scope)
        remedy = None
        for option in reversed(content.remedy):
            with written.at("remedy"):
                wording = compile_phrase(Text(option.en, option.ru), scope)
            remedy = Phrase(wording.parts, condition("remedy", option.when), remedy)
        with written.at("claim"):
            hidden = self._foreign.hidden_from(written)
            claims = tuple(compile_claim(source, scope, hidden) for source in content.claim)
        clause = self._clauses.get(content.provision or "")
        return Rule(
            id=content.id,
            place=written.place,
            pack=written.pack,
            provision=content.provision,
            reading=clause.reading if clause else Reading.CLEAR,
            claims=claims,
            title=content.title,
            scope=scope.subjects,
            stage=content.stage,
            topic=topic,
            when=condition("when", content.when),
            lets=tuple(lets.values()),
            derive=derive,
            show=tuple(show.values()),
            require=condition("require", content.require),
            otherwise=Status.UNDECIDED if claims else Status(content.otherwise),
            provided=condition("provided", content.provided),
            manual=content.manual,
            ours=content.ours,
            basis=content.basis,
            has_utilisation=content.utilisation,
            remedy=remedy,
            note=phrase("note", content.note),
            uses=scope.uses,
        )

    def _named(self, name: str, source: Formula, scope: Scope, is_fact: bool) -> Named:
        is_alias = isinstance(source.source, str) and source.source.strip() == name and not is_fact
        # A pack's local name may hide one that the series gained after the pack was written.
        may_hide = scope.vocabulary.is_a_guest and not is_fact
        taken = name in scope.names or (name in self.vocabulary.design.model_fields and not may_hide)
        if not is_alias and name in self._producers and not (is_fact or may_hide):
            raise ExpressionError(
                _TAKEN.format(name=name) + _BY_A_FACT.format(home=self.vocabulary.homes[name])
            )
        if not is_alias and taken:
            raise ExpressionError(_TAKEN.format(name=name))
        expression = compile_value(source, scope)
        if is_alias and not source.title and isinstance(expression, Named):
            return expression
        if source.title:
            term: Term | None = Term(name, source.title, source.symbol)
        else:
            term = term_for(name, expression.type, scope, expression.term)
        if term and source.formerly:
            term = replace(term, formerly=source.formerly)
        return Named(expression.type, expression, term=term, inputs=expression.inputs)


def _hold_to_showable(name: str, shown: Named, scope: Scope) -> None:
    """A list of records is shown as a table, so it and each of its fields need wording."""
    record = innermost(shown.type)
    if shown.term is None or (isinstance(record, Record) and shown.type != ListOf(record)):
        raise ExpressionError(
            Text(
                f"“{name}” needs its wording under `terms`, and to be a value or a list",
                f"«{name}» должно иметь название в `terms` и быть значением или списком",
            )
        )
    if isinstance(record, Record):
        for field in fields_of(record):
            attribute(Node(record), field, scope)
