"""What a provision rests on, with the near told from the far.

A check of a bar rests on nearly every input, by way of the analysis. Its reader wants those that its own
formulas name, then those one derived fact away, and so on while the list stays short.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from normcheck.expressions.calculations import Calculated
from normcheck.expressions.nodes import Literal, Node
from normcheck.expressions.references import Derived, Every, Lookup, Named
from normcheck.expressions.walking import parts_of
from normcheck.facts.declarations import declarations
from normcheck.knowledge.figures import Table
from normcheck.queries.clauses import rules_of
from normcheck.rulebase.rules import RuleBase

_MOST_INPUTS = 20


@dataclass(frozen=True)
class Basis:
    inputs: list[str]
    other_inputs: list[str]
    tables: list[str]
    other_tables: list[str]
    facts: set[str]
    calculations: list[str]


def basis_of(base: RuleBase, provision: str, given: Mapping[str, int] | None = None) -> Basis:
    """`given` counts a design's values under each key without positions."""
    leaves = declarations(base.series.design)

    def length(keys: set[str]) -> int:
        return sum(1 if given is None else given.get(key, 0) for key in keys & leaves.keys())

    rules = rules_of(base, provision)
    near = dict.fromkeys(node for rule in rules for node in rule.nodes)
    # Only the check itself is followed back, not the conditions under which it is made.
    roots = (
        root for rule in rules for root in (rule.require, *(named.expression for named in rule.definitions))
    )
    ring = [node for root in roots for node in parts_of(root)]
    while ring:
        admitted = []
        for fact in (node for node in ring if isinstance(node, Derived | Every)):
            behind = [node for node in _behind([fact]) if node not in near]
            listed = _inputs(near)
            if length(listed | _inputs(behind)) <= max(_MOST_INPUTS, length(listed)):
                near |= dict.fromkeys(behind)
                admitted += behind
        ring = admitted
    inputs, tables = _inputs(near), {table.name for node in near if (table := _table(node))}
    facts = [node for node in near if isinstance(node, Derived | Every)]
    # What gave a fact that is named is worth knowing, even where its inputs are too many to list.
    called = (node.calculation.name for node in (*near, *_behind(facts)) if isinstance(node, Calculated))
    every_input = set(base.graph.sources(("provision", provision), "input"))
    return Basis(
        inputs=[key for key in leaves if key in inputs],
        other_inputs=[key for key in leaves if key in every_input - inputs],
        tables=sorted(tables),
        other_tables=[
            name for name in base.graph.sources(("provision", provision), "table") if name not in tables
        ],
        facts={fact.name for fact in facts},
        calculations=list(dict.fromkeys(called)),
    )


def made_of(definition: Named) -> Iterator[Node]:
    """A definition's parts, through the local names that it uses."""
    for part in parts_of(definition.expression):
        yield part
        if isinstance(part, Named):
            yield from made_of(part)


def _behind(nodes: Iterable[Node]) -> list[Node]:
    facts = (node for node in nodes if isinstance(node, Derived | Every))
    return list(dict.fromkeys(part for fact in facts for part in made_of(fact.definition)))


def _inputs(nodes: Iterable[Node]) -> set[str]:
    """A section that a calculation takes whole is not spelt out."""
    return {key for node in nodes for key in node.inputs}


def _table(node: Node) -> Table | None:
    if isinstance(node, Literal) and isinstance(node.constant, Table):
        return node.constant
    return node.table if isinstance(node, Lookup) else None
