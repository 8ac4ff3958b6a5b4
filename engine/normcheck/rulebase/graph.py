"""The graph of what depends on what: inputs, tables, calculations, facts, rules and clauses."""

from collections.abc import Iterable
from typing import Literal

import networkx as nx

from normcheck.errors import ProductFault
from normcheck.expressions.scope import Uses

Kind = Literal["input", "table", "calculation", "fact", "rule", "provision"]
Vertex = tuple[Kind, str]


class DependencyGraph:
    """Edges run with the data: from an input to the rule that reads it, and on to its clause."""

    def __init__(self) -> None:
        self._graph: nx.DiGraph[Vertex] = nx.DiGraph()

    def declare(self, kind: Kind, names: Iterable[str]) -> None:
        self._graph.add_nodes_from((kind, name) for name in names)

    def add_rule(self, rule: str, uses: Uses, facts: Iterable[str], provision: str | None) -> None:
        vertex: Vertex = ("rule", rule)
        self._graph.add_node(vertex)
        sources: dict[Kind, set[str]] = {
            "input": uses.inputs,
            "table": uses.tables,
            "calculation": uses.calculations,
            "fact": uses.facts,
        }
        self._graph.add_edges_from(
            ((kind, name), vertex) for kind, names in sources.items() for name in names
        )
        self._graph.add_edges_from((vertex, ("fact", fact)) for fact in facts)
        if provision:
            self._graph.add_edge(vertex, ("provision", provision))

    def rule_order(self) -> list[str]:
        """Each rule after those that it depends on, and otherwise by id, so that file order is nothing."""
        try:
            ordered = list(nx.lexicographical_topological_sort(self._graph))
        except nx.NetworkXUnfeasible:
            circle = " → ".join(edge[0][1] for edge in nx.find_cycle(self._graph))
            raise ProductFault(f"the rules depend on each other in a cycle: {circle}") from None
        return [name for kind, name in ordered if kind == "rule"]

    def sources(self, vertex: Vertex, kind: Kind) -> list[str]:
        """What something rests on, such as the inputs of a provision."""
        return sorted(name for found, name in nx.ancestors(self._graph, vertex) if found == kind)

    def consequences(self, vertex: Vertex, kind: Kind) -> list[str]:
        """What something affects, such as the provisions that an input bears on."""
        return sorted(name for found, name in nx.descendants(self._graph, vertex) if found == kind)

    def unconnected(self, kind: Kind) -> list[str]:
        """Provisions that no rule serves; or inputs, tables and calculations that no rule reads."""
        return sorted(name for found, name in nx.isolates(self._graph) if found == kind)
