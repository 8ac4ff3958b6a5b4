"""Which places in a design a rule can read, for one subject.

The graph knows that a rule reads `blocks.length`. This knows that for block 2 it reads `blocks.2.length`,
and that of a rule which derives several facts only the one that was asked for matters.
"""

from collections.abc import Iterator

from normcheck.expressions.evaluation import SubjectKeys
from normcheck.expressions.nodes import Call, Literal, Loop, Node
from normcheck.expressions.phrases import Phrase
from normcheck.expressions.references import (
    Derived,
    DesignRoot,
    Every,
    Field,
    Item,
    Named,
    Probe,
    SubjectKey,
    SubjectValue,
)
from normcheck.expressions.walking import children_of
from normcheck.facts.types import Word
from normcheck.rulebase.rules import Rule, RuleBase

Place = tuple[str, ...]
"""The parts of a key, with items counted from 1. It stands for all that lies under it."""
ANY, SIZE = "*", "#"
"""Any item or field; and, as the last part, only that a section is there or how long a list is."""


def reach_of(base: RuleBase, rule: Rule, keys: SubjectKeys) -> set[Place]:
    reach = _Reach(base, keys, set(), {})
    reach.conditions(rule)
    titles = [base.subjects[name].title for name in rule.scope]
    worded = [node for phrase in (*titles, rule.note, rule.remedy) for node in _placeholders(phrase)]
    for node in (rule.require, *rule.derive.values(), *rule.show, *worded):
        reach.use(node)
    return reach.read


def _placeholders(phrase: Phrase | None) -> Iterator[Node]:
    while phrase:
        parts = (phrase.when, *(part for parts in phrase.parts.values() for part in parts))
        yield from (part for part in parts if isinstance(part, Node))
        phrase = phrase.otherwise


class _Reach:
    def __init__(
        self, base: RuleBase, keys: SubjectKeys, read: set[Place], seen: dict[object, set[Place]]
    ) -> None:
        self.base, self.keys, self.read, self._seen = base, keys, read, seen

    def use(self, node: Node | None) -> None:
        if node is not None:
            self.read.update(self._places(node))

    def conditions(self, rule: Rule) -> None:
        for name in rule.scope:
            subject = self.base.subjects[name]
            self._places(subject.value)
            self.use(subject.where)
        for condition in (rule.topic.when if rule.topic else None, rule.when, rule.provided):
            self.use(condition)

    def _places(self, node: Node) -> set[Place]:
        """The places that the node merely points at. What it works anything out from is added to `read`."""
        asked = node, tuple(self.keys)
        if asked not in self._seen:
            self._seen[asked] = self._pointed_at(node)
        return self._seen[asked]

    def _pointed_at(self, node: Node) -> set[Place]:
        match node:
            case DesignRoot():
                return {()}
            case Field(container=container, name=name):
                return self._within(container, name)
            case Item(container=container, key=key):
                self.use(key)
                return {place for part in self._options(key) for place in self._within(container, part)}
            case SubjectValue(name=name, each=each):
                if name not in self.keys:
                    self._count(each)
                return self._within(each, str(self.keys.get(name, ANY)))
            case Named(expression=expression):
                return self._places(expression)
            case Derived(name=name):
                producer, definition = self._producer(name)
                return producer._places(definition)
            case Every(name=name):
                producer, definition = self._producer(name)
                producer.use(definition)
            case Probe(operand=whole) | Call(name="len", operands=[whole]):
                self._count(whole)
            case Loop(variable=variable, items=items, condition=condition, body=body):
                self._count(items)
                self._seen[variable, tuple(self.keys)] = self._within(items, ANY)
                self.use(condition)
                self.use(body)
            case _:
                for child in children_of(node):
                    self.use(child)
        return set()

    def _within(self, container: Node, part: str) -> set[Place]:
        return {(*place, part) for place in self._places(container)}

    def _count(self, whole: Node) -> None:
        self.read.update(self._within(whole, SIZE))

    def _options(self, key: Node) -> list[str]:
        """The items or fields that a subscript may pick."""
        match key:
            case SubjectKey(name=name) if name in self.keys:
                return [str(self.keys[name])]
            case Literal(constant=constant) if isinstance(constant, str) or constant > 0:
                return [str(constant)]
        return list(key.type.choices) if isinstance(key.type, Word) and key.type.choices else [ANY]

    def _producer(self, fact: str) -> tuple["_Reach", Named]:
        """A fact is derived with only its own subjects in hand."""
        rule = self.base.producers[fact]
        keys = {name: key for name, key in self.keys.items() if name in rule.scope}
        producer = _Reach(self.base, keys, self.read, self._seen)
        producer.conditions(rule)
        return producer, rule.derive[fact]
