"""Answers a pack that uses a name, or a form of a call, that its series no longer has.

A series keeps what it once offered in two places: the module `former` of its package has an adapter for each
calculation and result field, and `audit/former.yaml` beside its rules has the facts and terms. A check without
a pack reads neither.
"""

import inspect
import re
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import Any, TypeVar

from pydantic import Field

from normcheck.expressions.calculations import Calculation
from normcheck.expressions.calls import calculated
from normcheck.expressions.compiler import compile_expression
from normcheck.expressions.names import term_for
from normcheck.expressions.nodes import Node
from normcheck.expressions.scope import Scope
from normcheck.expressions.typing_rules import ExpressionError
from normcheck.facts.types import Record, Term
from normcheck.files.parsed import Parsed
from normcheck.knowledge.datafiles import Entry, read_data
from normcheck.rulebase.format import RuleFormat, TermFormat
from normcheck.rulebase.written import Written
from normcheck.text import Text

Function = TypeVar("Function", bound=Callable[..., Any])


@dataclass
class Adapters:
    """What a series' `former` module offers, as its ADAPTERS."""

    supplied: Mapping[str, str] = field(default_factory=dict)
    """An adapter's keyword-only argument of one of these names is no pack's to give: this expression gives it."""
    calls: dict[str, list[Callable[..., Any]]] = field(default_factory=lambda: defaultdict(list))
    fields: dict[tuple[type, str], Callable[..., Any]] = field(default_factory=dict)

    def call(self, name: str) -> Callable[[Function], Function]:
        def register(function: Function) -> Function:
            self.calls[name].append(function)
            return function

        return register

    def field(self, record: type, *names: str) -> Callable[[Function], Function]:
        """The function takes the record."""

        def register(function: Function) -> Function:
            self.fields |= {(record, name): function for name in names}
            return function

        return register


class FormerFile(Entry):
    lists: frozenset[str] = frozenset()
    """Tables with one key that were a plain list of the same figures."""
    terms: dict[str, TermFormat] = Field(default_factory=dict)
    rules: list[RuleFormat] = Field(default_factory=list)


class FormerNames:
    def __init__(self, package: str | None, rules_folder: Path) -> None:
        self._module = f"normcheck.series.{package}.former" if package else None
        path = rules_folder / "audit" / "former.yaml"
        self._file: Parsed | None
        self._content, self._file = read_data(path, FormerFile) if path.is_file() else (FormerFile(), None)
        self.lists: Collection[str] = self._content.lists

    def rules_for(self, files: Iterable[Path], taken: Collection[str]) -> dict[str, Written[RuleFormat]]:
        """Those that derive a fact which these rule files name, and which nothing else defines."""
        words = {
            word for path in files for word in re.findall(rb"\w+", path.read_bytes().replace(b"\0", b""))
        }
        return {
            rule.id: Written(rule, self._file, ("rules", place))
            for place, rule in enumerate(self._content.rules)
            if self._file and any(fact.encode() in words and fact not in taken for fact in rule.derive)
        }

    def terms(self, names: Collection[str], rules: Iterable[RuleFormat]) -> dict[str, Term]:
        """Most terms of the first release now stand beside a definition of their name."""
        found = {
            name: Term(name, formula.title, formula.symbol)
            for rule in (*rules, *self._content.rules)
            for name, formula in (*rule.let.items(), *rule.derive.items(), *rule.show.items())
            if name in names and formula.title
        }
        return found | {n: Term(n, Text(t.en, t.ru), t.symbol) for n, t in self._content.terms.items()}

    def call(self, name: str, positional: list[Node], named: dict[str, Node], scope: Scope) -> Node | None:
        for function in self._adapters.calls.get(name, ()):
            try:
                return self._adapted(name, function, positional, named, scope)
            except ExpressionError:
                # Where the name lives on, its present form is the one to advise.
                if name not in scope.vocabulary.calculations:
                    raise
        return None

    def field(self, container: Node, name: str, scope: Scope) -> Node | None:
        kind = container.type
        if not isinstance(kind, Record) or not (function := self._adapters.fields.get((kind.model, name))):
            return None
        node = self._adapted(name, function, [container], {}, scope)
        node.term = term_for(name, node.type, scope)
        return node

    @cached_property
    def _adapters(self) -> Adapters:
        if not (self._module and find_spec(self._module)):
            return Adapters()
        adapters: Adapters = import_module(self._module).ADAPTERS
        return adapters

    def _adapted(
        self,
        name: str,
        function: Callable[..., Any],
        positional: list[Node],
        named: dict[str, Node],
        scope: Scope,
    ) -> Node:
        # The pack's own local names must not hide the series' here.
        outside = Scope(scope.vocabulary)
        supplied = {
            key: compile_expression(self._adapters.supplied[key], outside)
            for key, parameter in inspect.signature(function).parameters.items()
            if parameter.kind is parameter.KEYWORD_ONLY
        }
        node = calculated(Calculation(function, name), positional, named | supplied, scope)
        scope.uses.include(outside.uses)
        return node
