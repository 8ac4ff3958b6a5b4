"""The names that an expression may use, and a record of those that it did."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from typing import Protocol

from normcheck.expressions.calculations import Calculation
from normcheck.expressions.nodes import Node
from normcheck.expressions.references import Derived
from normcheck.facts.sections import Design
from normcheck.facts.types import Term
from normcheck.knowledge.figures import Table


class Former(Protocol):
    """What a series offered packs in an earlier release, and has since changed. None: it never had this."""

    lists: Collection[str]

    def call(
        self, name: str, positional: list[Node], named: dict[str, Node], scope: "Scope"
    ) -> Node | None: ...

    def field(self, container: Node, name: str, scope: "Scope") -> Node | None: ...


@dataclass(frozen=True)
class Vocabulary:
    """What a whole series offers its rules."""

    design: type[Design]
    tables: Mapping[str, Table]
    calculations: Mapping[str, Calculation]
    terms: Mapping[str, Term]
    derived: Callable[[str], Derived | None]
    homes: Mapping[str, str]
    """The file and line of each derived fact, for the messages that name one."""
    subjects: Collection[str] = ()
    is_a_guest: bool = False
    """For the rules that a pack adds. They must load however the series' own terms change between releases."""
    former: Former | None = None


@dataclass
class Uses:
    """A rule's edges in the dependency graph."""

    inputs: set[str] = field(default_factory=set)
    tables: set[str] = field(default_factory=set)
    facts: set[str] = field(default_factory=set)
    calculations: set[str] = field(default_factory=set)

    def include(self, other: "Uses") -> None:
        self.inputs |= other.inputs
        self.tables |= other.tables
        self.facts |= other.facts
        self.calculations |= other.calculations


@dataclass
class Scope:
    vocabulary: Vocabulary
    subjects: tuple[str, ...] = ()
    names: dict[str, Node] = field(default_factory=dict)
    """Subjects, lets and loop variables."""
    uses: Uses = field(default_factory=Uses)

    def with_name(self, name: str, node: Node) -> "Scope":
        return Scope(self.vocabulary, self.subjects, {**self.names, name: node}, self.uses)
