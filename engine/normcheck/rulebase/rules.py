"""Compiled rules, and the rule base of one series."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from normcheck.expressions.nodes import Node
from normcheck.expressions.phrases import Phrase
from normcheck.expressions.references import Named, SubjectValue
from normcheck.expressions.scope import Uses
from normcheck.expressions.walking import parts_of
from normcheck.facts.sections import Design
from normcheck.facts.types import Term
from normcheck.knowledge.document import Clause, Document
from normcheck.knowledge.figures import Table
from normcheck.knowledge.readings import Reading
from normcheck.quantities.marks import fold
from normcheck.rulebase.format import AsPartFormat
from normcheck.rulebase.graph import DependencyGraph
from normcheck.rulebase.packs import Pack, Packs
from normcheck.rulebase.recipe import Recipe
from normcheck.rulebase.written import Written
from normcheck.status import Status
from normcheck.text import Text


@dataclass(frozen=True)
class Series:
    """What a package under normcheck.series offers, as its SERIES."""

    design: type[Design]
    calculations: Sequence[Callable[..., Any]] = ()
    draw: Callable[[Any], Sequence[Any]] | None = None
    """Takes a normcheck.reports.view.CheckView and returns the report's drawings."""
    optimise: Callable[[Any], Any] | None = None
    """Takes a CheckView and returns a normcheck.reports.optimum.Optimum."""
    select: Recipe | None = None
    scene: Callable[[Any], Any] | None = None
    """Takes a CheckView and returns a normcheck.drawing.scene.Scene, or None."""


@dataclass(frozen=True)
class Supplement:
    """Checks of our own that may join those of any series."""

    folder: str
    """Under kb/ and under rules/."""
    calculations: tuple[Callable[..., Any], ...]


@dataclass(frozen=True, eq=False)
class SubjectKind:
    """Something that rules are run for each of: blocks, rows, storeys."""

    name: str
    scope: tuple[str, ...]
    """The subjects that it lies within, and then itself."""
    value: SubjectValue
    where: Node | None
    title: Phrase
    uses: Uses


@dataclass(frozen=True, eq=False)
class Topic:
    """An optional part of a document, switched on by its section in the design."""

    name: str
    title: Text
    when: Node
    uses: Uses


@dataclass(frozen=True, eq=False)
class Claim:
    """The stated figure that a rule bounds."""

    inputs: tuple[str, ...]
    node: Node | None
    """The figure of the subject in hand; None where the rule bounds the input wherever it stands."""


@dataclass(frozen=True, eq=False)
class TrustGroup:
    title: Text
    why: Text


@dataclass(frozen=True, eq=False)
class Rule:
    id: str
    place: str
    """Its file and line."""
    pack: Pack | None
    provision: str | None
    reading: Reading
    """Of its clause."""
    claims: tuple[Claim, ...]
    title: Text | None
    scope: tuple[str, ...]
    stage: str
    topic: Topic | None
    when: Node | None
    lets: tuple[Named, ...]
    derive: dict[str, Named]
    show: tuple[Named, ...]
    require: Node | None
    otherwise: Status
    provided: Node | None
    manual: bool
    ours: bool
    basis: bool
    """Whether what it shows, such as the load combinations, stands in a document of standard depth."""
    has_utilisation: bool
    remedy: Phrase | None
    note: Phrase | None
    uses: Uses

    def __repr__(self) -> str:
        # Its nodes share their parts, so written out in full they would run to gigabytes.
        return f"<rule {self.id}>"

    @cached_property
    def definitions(self) -> list[Named]:
        return list(dict.fromkeys((*self.lets, *self.derive.values(), *self.show)))

    @cached_property
    def nodes(self) -> list[Node]:
        """All that its conditions and definitions are made of, but not what other rules' names stand for."""
        roots = (
            self.when,
            *self.definitions,
            *(n.expression for n in self.definitions),
            self.require,
            self.provided,
        )
        return list(dict.fromkeys(part for root in roots for part in parts_of(root)))

    @cached_property
    def results(self) -> tuple[Named, ...]:
        return *self.derive.values(), *self.show


@dataclass(frozen=True, eq=False)
class RuleBase:
    id: str
    version: str
    """A digest of the series' kb/ and rules/."""
    home: Path
    """The folder that holds its examples/, cases/, audit/ and training/."""
    examples: Mapping[str, Path]
    """By file name. Those of a pack may be of any of its series."""
    packs: Packs
    """Those that serve it, the one that holds it among them."""
    series: Series
    document: Document
    clauses: Mapping[str, Clause]
    tables: Mapping[str, Table]
    terms: Mapping[str, Term]
    words: Mapping[str, Text]
    subjects: Mapping[str, SubjectKind]
    topics: Mapping[str, Topic]
    rules: Mapping[str, Rule]
    """By id, each after those whose facts it reads."""
    graph: DependencyGraph
    claims: Mapping[str, TrustGroup | None]
    """Every claimed input, with the group under which it is always listed as taken on trust, if it has one."""
    admissible: Mapping[str, Node]
    """The values that an absent input may have, where they are fewer than its type allows."""
    methods: Mapping[str, Text]
    """How each calculation works."""
    homes: Mapping[tuple[str, str], str]
    """The file and line of each entry of its rule files, by the section and the name."""
    as_part: Sequence[Written[AsPartFormat]] = ()
    """What its rule files say of it as a part of a building. Only `catalogue.part_base` compiles that."""
    supplement: Supplement | None = None

    @property
    def holder(self) -> Pack | None:
        """The pack whose own document this is."""
        return next((pack for pack in self.packs if self.id in pack.documents), None)

    def is_called(self, typed: str) -> bool:
        return fold(typed) in map(fold, (self.id, self.document.designation, *self.document.aliases))

    def __repr__(self) -> str:
        return f"<rule base {self.id}>"

    @cached_property
    def in_document_order(self) -> list[Rule]:
        """The rules that serve a provision."""
        order = {provision: position for position, provision in enumerate(self.clauses)}
        serving = [rule for rule in self.rules.values() if rule.provision]
        return sorted(serving, key=lambda rule: (order[rule.provision or ""], rule.id))

    @cached_property
    def document_positions(self) -> dict[Rule, int]:
        return {rule: position for position, rule in enumerate(self.in_document_order)}

    @cached_property
    def producers(self) -> dict[str, Rule]:
        return {fact: rule for rule in self.rules.values() for fact in rule.derive}

    @cached_property
    def inputs_behind(self) -> dict[str, frozenset[str]]:
        """By rule id, the inputs that the rule reads itself or through derived facts."""
        behind: dict[str, frozenset[str]] = {}
        for name, rule in self.rules.items():
            sources = (behind[self.producers[fact].id] for fact in rule.uses.facts)
            behind[name] = frozenset(rule.uses.inputs).union(*sources)
        return behind
