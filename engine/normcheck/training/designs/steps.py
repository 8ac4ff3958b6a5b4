"""An expression as it worked out for one design: its value, its parts, and the input that it stands for."""

from collections import deque
from collections.abc import Iterator
from functools import cached_property
from typing import Any

from normcheck.expressions.calculations import Calculated
from normcheck.expressions.evaluation import Evaluation
from normcheck.expressions.nodes import (
    Call,
    Conditional,
    First,
    Listing,
    Logic,
    Loop,
    Node,
    Quantifier,
    Variable,
)
from normcheck.expressions.references import (
    Assumed,
    Derived,
    DesignRoot,
    Every,
    Field,
    Item,
    Lookup,
    Named,
    Probe,
    RowField,
    SubjectValue,
)
from normcheck.expressions.unknown import Unknown

_MOST_PASSES = 40
_MOST_STEPS = 1200
_Bound = dict[Node, tuple[Any, str | None]]
"""Each loop variable's value, and its key if it is an input."""


class Step:
    def __init__(self, node: Node, evaluation: Evaluation, bound: _Bound | None = None) -> None:
        self.node = node
        self.evaluation = evaluation
        self._bound = bound or {}

    @classmethod
    def of(cls, node: Node, evaluation: Evaluation) -> "Step":
        """Looks into an evaluation without adding to its grounds."""
        return cls(node, evaluation.fresh())

    @cached_property
    def value(self) -> Any:
        self.evaluation.variables = {variable: value for variable, (value, _) in self._bound.items()}
        try:
            return self.node.untraced(self.evaluation)
        except (ArithmeticError, LookupError, ValueError, RuntimeError):
            # The rule itself never came here: an earlier operand guards this one.
            return Unknown()

    @property
    def is_known(self) -> bool:
        return type(self.value) is not Unknown

    def part(self, node: Node) -> "Step":
        return Step(node, self.evaluation, self._bound)

    @cached_property
    def origin(self) -> "Step":
        """What it is, behind the names that it goes by and the branch that was taken."""
        match self.node:
            case Named() | Derived() | Assumed() if self.parts:
                return self.parts[0].origin
            case Conditional() if len(self.parts) == 2:
                return self.parts[1].origin
        return self

    @cached_property
    def key(self) -> str | None:
        """The key in the design file, given or not; None for anything worked out."""
        match self.node:
            case DesignRoot():
                return ""
            case Variable():
                return self._bound[self.node][1]
            case Field(container=container, name=name):
                return _within(self.part(container), name)
            case Item(container=container, key=key):
                return _within(self.part(container), self.part(key).value)
            case SubjectValue(each=each, name=name):
                return _within(self.part(each), self.evaluation.keys.get(name))
        return None

    @cached_property
    def parts(self) -> list["Step"]:
        match self.node:
            case Named(expression=expression):
                inner = self.part(expression)
                inner.value = self.value
                return [inner]
            case Derived(name=name) | Every(name=name):
                return list(self._definitions(name))
            case Conditional(test=test, if_true=yes, if_false=no):
                tested = self.part(test)
                return [tested, self.part(yes if tested.value else no)] if tested.is_known else [tested]
            case Assumed(given=given, stand_in=stand_in):
                stated = self.part(given)
                return [stated] if stated.is_known else [stated, self.part(stand_in)]
            case Loop(items=items):
                return [self.part(items), *(step for one in self.passes for step in one if step)]
        return [self.part(node) for node in self._operands()]

    @cached_property
    def passes(self) -> list[tuple["Step | None", "Step | None"]]:
        """Of a loop: the filter for each item, and the body for each item kept."""
        loop = self.node
        assert isinstance(loop, Loop)
        items, passes = self.part(loop.items), []
        for number, item in enumerate(items.value[:_MOST_PASSES] if items.is_known else (), 1):
            inside = Step(
                loop, self.evaluation, self._bound | {loop.variable: (item, _within(items, number))}
            )
            kept = inside.part(loop.condition) if loop.condition else None
            is_kept = kept is None or (kept.is_known and kept.value)
            passes.append((kept, inside.part(loop.body) if is_kept else None))
        return passes

    def beneath(self) -> Iterator["Step"]:
        """Itself and all that it rests on, nearest first."""
        waiting, seen = deque([self]), set()
        for _ in range(_MOST_STEPS):
            if not waiting:
                return
            step = waiting.popleft()
            if isinstance(step.node, Named):
                if step.identity in seen:
                    continue
                seen.add(step.identity)
            yield step
            waiting += step.parts

    @property
    def identity(self) -> tuple[Node, tuple[tuple[str, str | int], ...]]:
        """The same for one name and one subject, however it was reached."""
        return self.node, tuple(self.evaluation.keys.items())

    def _definitions(self, fact: str) -> Iterator["Step"]:
        own = self.evaluation.keys
        try:
            # Not get(): an untraced check derives a fact only when it is indexed.
            derivations = self.evaluation.facts.derived[fact]
        except KeyError:
            return
        for keys, branches in derivations:
            if all(own.get(subject, key) == key for subject, key in keys.items()):
                source = branches[0].evaluation
                named = [
                    node
                    for node, (value, _) in source.named.items()
                    if isinstance(node, Named) and value is branches[0].value
                ]
                definition = getattr(self.node, "definition", None)
                if named:
                    yield Step.of(definition if definition in named else named[-1], source)

    def _operands(self) -> list[Node]:
        match self.node:
            case Call(operands=nodes) | Logic(operands=nodes) | Listing(items=nodes) | Lookup(key=nodes):
                return nodes
            case Calculated(arguments=arguments):
                return list(arguments.values())
            case Quantifier(loop=node) | Probe(operand=node) | RowField(row=node):
                return [node]
            case First(loop=loop, otherwise=otherwise):
                return [loop, otherwise]
            case Item(container=container, key=key):
                return [key] if self.key else [container, key]
            case Field(container=node) | SubjectValue(each=node) if not self.key:
                return [node]
        return []


def _within(container: Step, child: object) -> str | None:
    outer = container.origin.key
    if outer is None and container.is_known:
        outer = container.evaluation.facts.key_of(container.value)
    if outer is None or not isinstance(child, str | int):
        return None
    if isinstance(child, int) and child < 1:
        child = len(container.value) + child + 1 if container.is_known else 1
    return f"{outer}.{child}" if outer else str(child)


def nodes_of(*roots: Node | None) -> Iterator[Node]:
    """Every node of a rule's own expressions, whichever branch a design takes."""
    for root in filter(None, roots):
        yield root
        for held in () if isinstance(root, Derived) else vars(root).values():
            children = held.values() if isinstance(held, dict) else held if isinstance(held, list) else [held]
            yield from nodes_of(*(child for child in children if isinstance(child, Node)))
